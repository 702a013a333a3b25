"""SUMO configs as people have them."""

import gzip
import os
import shutil

import pytest
import town

from sumo_evcc import InputError, Result, RunError, Scenario, run
from sumo_evcc.core import limits
from sumo_evcc.studies.sweep import inputs as sweep_inputs

DETECTOR = '<inductionLoop id="{}" lane="A1B1_0" pos="9" period="60" file="{}"/>'


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_an_awkward_folder_and_packed_latin_1_files_change_nothing(tmp_path, town_run):
    config = town.build(tmp_path / "Straße 1, -- 50% TIME")
    net = config.with_name("town.net.xml")
    text = (
        net.read_text().replace("UTF-8", "ISO-8859-1").replace('id="A0A1" ', 'id="A0A1" name="ß" ')
    )
    config.with_name("tö wn.net.xml.gz").write_bytes(gzip.compress(text.encode("latin-1")))
    net.unlink()
    for empty in (config.with_name("none.rou.xml"), tmp_path / "far.rou.xml"):
        empty.write_text("<routes/>")
    edit(config, "town.net.xml", "tö wn.net.xml.gz")
    edit(config, "town.rou.xml", f"town.rou.xml , none.rou.xml, {tmp_path}/far.rou.xml")
    config = config.rename(config.with_name("town.sumo.cfg"))
    assert Scenario.load(config).traffic.sumocfg == str(config)
    assert run(town.scenario_of(config)).contacts.equals(town_run.contacts)


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("prefix", ["", "mine_", "../results/mine_"])
def test_outputs_land_in_the_run_folder_and_nowhere_else(tmp_path, town_run, backend, prefix):
    inputs = tmp_path / "in"
    (inputs / "sub/deep").mkdir(parents=True)
    config = town.build(
        inputs,
        additional=DETECTOR.format(1, "sub/deep/out.xml") + DETECTOR.format(2, inputs / "far.xml"),
        options=f'<output-prefix value="{prefix}"/><tripinfo value="sub/out.xml"/>'
        '<summary-output value="/no/such/folder/out.xml"/><queue-output value="NUL"/>'
        '<log value="log.txt"/><verbose value="true"/><remote-port value="8813"/>',
    )
    before = town.files_in(tmp_path)
    result = run(town.scenario_of(config), backend=backend)
    assert town.files_in(tmp_path) == before
    assert result.contacts.equals(town_run.contacts)
    outputs = town.files_in(result.save(tmp_path / "out", report=False) / "sumo")
    names = {path.name.removeprefix("mine_"): content for path, content in outputs.items()}
    assert len(names) == 5
    assert b"<interval" in names["out.xml"] and b"<interval" in names["far.xml"]
    assert [name for name in names if b"<tripinfo " in names[name]] == ["tripinfo-output.out.xml"]


def test_a_random_config_records_the_seed_that_repeats_it(tmp_path):
    scenario = town.scenario_of(town.build(tmp_path, options='<random value="true"/>'))
    first, second = run(scenario), run(scenario)
    assert not first.contacts.equals(second.contacts)
    assert run(first.scenario).contacts.equals(first.contacts)


def test_without_a_seed_sumo_keeps_its_configs(tmp_path, config, town_run):
    seeded = run(town.scenario_of(town.build(tmp_path, options='<seed value="5"/>')))
    assert seeded.contacts.equals(run(town.scenario_of(config, seed=5)).contacts)
    assert not seeded.contacts.equals(town_run.contacts)


def test_with_no_end_it_runs_until_the_last_vehicle_has_left(tmp_path):
    config = town.build(tmp_path, begin=57600, end=None)
    plain = town.sumo_tool("sumo", "-c", config, "--verbose")
    result = run(town.scenario_of(config))
    assert f"Simulation ended at time: {result.trace.end:.2f}" in plain.stdout
    assert result.vehicles["arrive"].notna().all()
    assert result.tasks["release"].min() == 57600


@pytest.mark.parametrize(
    "flows",
    [
        '<flow id="f" end="1e9" period="5" from="A1B1" to="C1D1"/>',
        '<vehicle id="v" depart="0"><route edges="A0B0 B0B1 B1A1 A1A0" repeat="9999"/></vehicle>',
        '<trip id="v" depart="0" from="A1B1" to="B1C1"><stop edge="B1C1" duration="1e8"/></trip>',
    ],
)
def test_a_config_that_never_ends_gets_a_message(tmp_path, flows, monkeypatch):
    monkeypatch.setattr(limits, "OPEN_ENDED_SECONDS", 10_000)
    with pytest.raises(InputError, match=r"has no end.*traffic\.end"):
        run(town.scenario_of(town.build(tmp_path, flows=flows, end=None)))


def test_the_mesoscopic_model_is_refused_with_a_way_out(tmp_path, town_run):
    config = town.build(tmp_path, options='<mesosim value="true"/>')
    with pytest.raises(InputError, match="mesoscopic"):
        run(town.scenario_of(config))
    micro = run(town.scenario_of(config, traffic__sumo_args=["--mesosim", "false"]))
    assert micro.contacts.equals(town_run.contacts)


@pytest.mark.parametrize("removing", [[], ["--time-to-teleport.remove"]])
def test_frequent_teleports_give_a_warning(config, removing):
    result = run(town.scenario_of(config, traffic__sumo_args=["--time-to-teleport", 5, *removing]))
    assert any("teleported" in text for text in result.analysis.counted["warnings"])


def test_bicycles_trams_and_ships_are_recorded_but_take_no_part_and_persons_are_not(tmp_path):
    others = "".join(
        f'<vType id="my_{kind}" vClass="{kind}"/>'
        f'<vehicle id="{kind}" type="my_{kind}" depart="0" route="across"/>'
        for kind in ("bicycle", "tram", "ship")
    )
    others += '<person id="walker" depart="0"><walk edges="A1B1 B1C1"/></person>'
    result = run(town.scenario_of(town.build(tmp_path, vehicles=others)))
    kinds = {"bicycle", "tram", "ship", "walker"}
    assert kinds & set(result.contacts["vehicle"]) == kinds - {"walker"}
    assert not kinds & {*result.analysis.run.meetings["vehicle"], *result.tasks["vehicle"]}


def test_files_in_sumo_args_are_relative_to_the_scenario(tmp_path):
    town.build(tmp_path)
    (tmp_path / "one.rou.xml").write_text(
        '<routes><trip id="t" depart="0" from="A1B1" to="B1C1"/></routes>'
    )
    (tmp_path / "s.toml").write_text(
        '[traffic]\nsumocfg="town.sumocfg"\nsumo_args=["-r", "one.rou.xml"]'
    )
    assert run(Scenario.load(tmp_path / "s.toml")).vehicles["vehicle"].tolist() == ["t"]


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_sumos_errors_come_in_its_own_words(tmp_path, backend, capfd):
    config = town.build(tmp_path, additional='<busStop id="s" lane="nowhere_0"/>')
    with pytest.raises(InputError, match=r"(?s)town\.sumocfg.*nowhere_0"):
        run(town.scenario_of(config), backend=backend)
    broken = '<vehicle id="lost" depart="100"><route edges="A0B0 C3D3"/></vehicle>'
    with pytest.raises(RunError, match=r"(?s)mid-run.*'lost' has no valid route"):
        run(town.scenario_of(town.build(tmp_path, vehicles=broken)), backend=backend)
    assert capfd.readouterr() == ("", "")


def test_a_missing_route_file_or_an_unknown_option_is_named(tmp_path):
    config = town.build(tmp_path)
    with pytest.raises(InputError, match="No option with the name 'scael'"):
        run(town.scenario_of(config, traffic__sumo_args=["--scael", "2"]))
    config.with_name("town.rou.xml").unlink()
    with pytest.raises(InputError, match=r"town\.rou\.xml, which does not exist"):
        run(town.scenario_of(config))


def test_another_sumo_on_the_machine_is_not_used(cli, config, town_run, tmp_path):
    (other := tmp_path / "other/bin").mkdir(parents=True)
    shutil.copy(shutil.which("false"), other / "sumo")
    env = {"SUMO_HOME": str(other.parent), "PATH": f"{other}{os.pathsep}{os.environ['PATH']}"}
    cli("run", *town.arguments(config), "--no-report", "--backend", "traci", "-o", "out", env=env)
    assert Result.load(tmp_path / "out").contacts.equals(town_run.contacts)
    assert "proj.db" not in (tmp_path / "out/sumo.log").read_text()


@pytest.mark.parametrize(
    ("complaint", "advice"),
    [
        ("DLL load failed while importing _libsumo", "pip install eclipse-sumo=="),
        ("libGL.so.1: cannot open shared object file", "sudo apt-get install libgl1"),
    ],
)
def test_a_libsumo_that_cannot_be_loaded(cli, config, tmp_path, complaint, advice):
    (tmp_path / "libsumo.py").write_text(f"raise ImportError({complaint!r})")
    done = cli("run", *town.arguments(config), "--no-report")
    assert f"slower TraCI socket. This mends it: {advice}" in " ".join(done.stdout.split())


def test_a_comma_in_a_networks_name_changes_nothing(config, tmp_path):
    plain = config.with_name("town.net.xml")
    awkward = shutil.copy(plain, tmp_path / "my, town.net.xml")
    settings = {"traffic.density": 5, "traffic.end": 60, "traffic.warmup": 0, "rsus.count": 2}
    first, second = (
        Scenario().replace(settings | {"traffic.network": n}) for n in (plain, awkward)
    )
    assert run(second).contacts.equals(run(first).contacts)
    assert sweep_inputs.digest(plain) in sweep_inputs.of_traffic(second)
