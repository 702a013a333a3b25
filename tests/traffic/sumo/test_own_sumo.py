"""Running beside another SUMO, and with the user's own."""

import json
import os
from dataclasses import replace
from importlib import metadata
from pathlib import Path

import pytest
import town

from sumo_evcc import InputError, Overlay, Plan, Result, RunError, Scenario, run, sweep
from sumo_evcc.traffic.sumo import install

pytestmark = pytest.mark.oldest


def script(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path


def own_sumo(folder):
    """The real SUMO behind a script that notes its calls, and adds options to a simulation."""
    body = f'echo "$@" >> "{folder}/calls"\ncase "$*" in *remote-port*) more="--scale 0.5";; esac\n'
    return script(folder / "bin/sumo", f'{body}exec "{install.program("sumo")}" "$@" $more')


@pytest.fixture(scope="module")
def half_the_traffic(config):
    return run(town.scenario_of(config, traffic__sumo_args=["--scale", "0.5"]))


def test_the_command_runs_the_sumo_that_is_named(cli, config, half_the_traffic, tmp_path):
    own_sumo(tmp_path / "my sumo")
    cli("run", *town.arguments(config), "--sumo", "my sumo/bin/sumo", "-o", "out", "--no-report")
    assert Result.load(tmp_path / "out").contacts.equals(half_the_traffic.contacts)
    assert "my sumo" not in (tmp_path / "out/scenario.toml").read_text()


def test_a_plan_simulates_both_seeds_with_the_sumo_that_is_named(cli, config, tmp_path):
    binary = own_sumo(tmp_path)
    flags = ["--rsus", 2, "--tasks", 4, "--deadline", 40, "--jobs", 2, "--no-report"]
    cli("plan", config, *flags, "--sumo", binary, "-o", "out")
    halved = Scenario.load(tmp_path / "out/scenario.toml").replace(
        {"traffic.sumo_args": ["--scale", "0.5"]}
    )
    figures = Plan.load(tmp_path / "out").summary["plan"]
    for seed, part in ((1, "fitted"), (2, "held_out")):
        assert figures[part] == (~run(halved.replace({"seed": seed})).tasks["on_time"]).mean()


def test_it_is_found_by_its_folder_its_home_or_its_name_on_the_path(tmp_path, monkeypatch):
    binary = own_sumo(tmp_path)
    monkeypatch.setenv("PATH", f"{binary.parent}{os.pathsep}{os.environ['PATH']}")
    for name in (binary.parent, tmp_path, "sumo"):
        with install.using(name):
            assert install.current().binary == binary
    assert not install.current().is_own


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("Eclipse SUMO sumo Version 1.14.1", "SUMO 1.14.1, and 1.15 or newer"),
        ("Eclipse SUMO Version 1.4.0", "SUMO 1.4.0, and 1.15 or newer"),
        ("Eclipse SUMO sumo Version v1_9_2+0123-abcdef", "1.15 or newer"),
        ("Eclipse SUMO netconvert 1.28.0", "does not answer as"),
        (None, "is no program"),
    ],
)
def test_a_program_that_will_not_do_is_refused_at_once(config, tmp_path, answer, said):
    if answer:
        script(tmp_path / "old", f"echo '{answer}'")
    with pytest.raises(InputError, match=said):
        run(town.scenario_of(config), sumo=tmp_path / "old")


def test_it_is_refused_where_nothing_is_simulated(town_folder):
    with pytest.raises(InputError, match="nothing is simulated"):
        sweep(town_folder, sumo=install.program("sumo"))


def test_a_sweep_keeps_the_traffic_of_each_sumo_apart(config, town_run, half_the_traffic, tmp_path):
    def vehicles(**options):
        scenario = town.scenario_of(config)
        return sweep(scenario, folder=tmp_path / "s", report=False, jobs=1, **options).vehicles[0]

    binary = own_sumo(tmp_path)
    whole, half = (
        result.analysis.counted["traffic"]["vehicles"] for result in (town_run, half_the_traffic)
    )
    assert [vehicles(), vehicles(sumo=binary), vehicles(sumo=binary)] == [whole, half, half]
    assert (tmp_path / "calls").read_text().count("remote-port") == 1


@pytest.fixture
def programs_of(monkeypatch):
    """Let pip's programs pass for those of another version."""

    def pretend(version):
        sumo = replace(install.current(), version=version)
        monkeypatch.setattr(install, "_from_pip", lambda: sumo)

    return pretend


def test_an_older_libsumo_simulates_and_is_on_record(config, town_run, programs_of):
    programs_of("9.0.0")
    result = run(town.scenario_of(config))
    assert result.trace.warnings == town_run.trace.warnings
    assert result.analysis.measured["versions"]["sumo"] == metadata.version("libsumo")


@town.needs_equal_versions
def test_a_newer_libsumo_gives_way_to_the_programs(config, town_run, monkeypatch):
    import libsumo

    monkeypatch.setattr(libsumo, "getVersion", lambda: (21, "SUMO 9.0.0"))
    monkeypatch.delattr(libsumo, "start")
    result = run(town.scenario_of(config))
    assert result.contacts.equals(town_run.contacts)
    assert f"pip install eclipse-sumo=={town_run.trace.sumo} " in result.trace.warnings[0]


def test_what_an_older_libsumo_cannot_load_runs_over_the_socket(config, programs_of, monkeypatch):
    import libsumo

    start = libsumo.start
    monkeypatch.setattr(libsumo, "start", lambda command: start([*command, "--a-newer-option"]))
    programs_of("9.0.0")
    result = run(town.scenario_of(config))
    assert result.contacts.equals(run(town.scenario_of(config), backend="traci").contacts)
    assert "can't load this scenario" in result.trace.warnings[0]


@pytest.mark.parametrize(
    ("library", "advice"),
    [("libgeos_c-e683d5c0.so.1.11.2", "pip install .* sumo-data=="), ("libGL.so.1", "apt-get")],
)
def test_a_missing_library_is_traced_to_its_package(library, advice):
    with pytest.raises(RunError, match=advice):
        install.check_libraries(f"sumo: error: {library}: cannot open shared object file")


@town.needs_equal_versions
def test_the_socket_works_where_traci_stands_for_libsumo(cli, config, town_run):
    arguments = ("run", *town.arguments(config), "--backend", "traci", "--json", "--no-report")
    done = cli(*arguments, env={"LIBSUMO_AS_TRACI": "1"})
    assert json.loads(done.stdout) == town_run.analysis.counted


def test_client_and_program_may_be_of_different_versions(tmp_path):
    """`.ci/oldest` runs this with the newest client and the oldest program, and the reverse."""
    import traci

    binary = os.environ.get("OTHER_SUMO") or pytest.skip("OTHER_SUMO names no second SUMO")
    config = town.build(tmp_path, options='<time-to-teleport value="5"/>')
    result = run(town.scenario_of(config), sumo=Path(binary))
    with install.using(binary), install.environment():
        plain = town.sumo_tool("sumo", "-c", config, "--verbose").stdout
        traci.start([binary, "-c", str(config), "--no-warnings"])
    with Overlay(traci, town.scenario_of(config)) as overlay:
        while traci.simulation.getTime() < 300:
            traci.simulationStep()
    traci.close()
    assert result.trace.sumo != install.current().version
    assert f"Teleports: {result.trace.teleports} " in plain
    assert overlay.result().contacts.equals(result.contacts)
