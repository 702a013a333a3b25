import os
import subprocess
import sys

import pytest
import town
from hypothesis import settings

from sumo_evcc import run
from sumo_evcc.roads.network import Network
from sumo_evcc.roads.network_map import road_map
from sumo_evcc.scenario import bundled

settings.register_profile("quick", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("quick")


@pytest.fixture
def cli(tmp_path):
    """Run the command as a user does, in an empty folder, and check its exit status."""

    def call(*arguments, status=0, env=None, **options):
        done = subprocess.run(
            [sys.executable, "-m", "sumo_evcc", *map(str, arguments)],
            capture_output=True,
            text=True,
            timeout=300,
            env=os.environ | {"COLUMNS": "100"} | (env or {}),
            **{"cwd": tmp_path} | options,
        )
        assert done.returncode == status, done.stdout + done.stderr
        assert "Traceback" not in done.stderr
        return done

    return call


@pytest.fixture(scope="session")
def config(tmp_path_factory):
    """The test town's SUMO config. Tests leave its folder as it is."""
    return town.build(tmp_path_factory.mktemp("town"))


@pytest.fixture(scope="session")
def town_run(config):
    return run(town.scenario_of(config))


@pytest.fixture(scope="session")
def town_folder(town_run, tmp_path_factory):
    return town_run.save(tmp_path_factory.mktemp("runs") / "town", report=False)


@pytest.fixture
def save(tmp_path):
    """Write a file exactly as given, and return its path."""

    def write(content, name="input.csv"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture(scope="session")
def berlin():
    return road_map(Network(bundled.NETWORKS["berlin"]))
