from pathlib import Path

import pytest
import sumo

from sumo_evcc.traffic.network import Network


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
    return Network(Path(sumo.SUMO_HOME, "tools/game/DRT/osm.net.xml"))
