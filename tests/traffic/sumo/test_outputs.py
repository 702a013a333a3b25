"""A run writes the outputs that plain SUMO writes, but all of them into its own folder."""

import gzip
import re
import tempfile

import pytest
import town

from sumo_evcc import InputError, run

LOOP = '<inductionLoop id="{}" lane="A1B1_0" pos="9" period="20" file="{}"/>'


def without_heading(content):
    """An output without its comment, which holds the time of day and the options."""
    return re.sub(rb"<!--.*?-->", b"", content, flags=re.DOTALL)


def outputs_of_run(config, tmp_path, **options):
    """The files in the run folder's sumo/, by name. The run must write nowhere else."""
    before = town.files_in(tmp_path)
    result = run(town.scenario_of(config), **options)
    assert town.files_in(tmp_path) == before
    found = town.files_in(result.save(tmp_path / "out", report=False) / "sumo")
    return {path.as_posix(): without_heading(content) for path, content in found.items()}


def outputs_of_plain_sumo(config):
    before = town.files_in(config.parent)
    town.sumo_tool("sumo", "-c", config, cwd=config.parent)
    new = {path: data for path, data in town.files_in(config.parent).items() if path not in before}
    return {path.as_posix(): without_heading(content) for path, content in new.items()}


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.oldest
@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_every_kind_of_output_is_the_one_that_plain_sumo_writes(tmp_path, backend):
    folder = tmp_path / "in"
    for name in ("north", "south", "parts"):
        (folder / name).mkdir(parents=True)
    for working_folder in (tmp_path, folder):
        (working_folder / "edges.txt").write_text("edge:A1B1")
    (folder / "parts/more.xml.gz").write_bytes(
        gzip.compress(
            "<?xml version='1.0' encoding='ISO-8859-1'?><additional>"
            f"{LOOP.format('süd', '../south/loop.xml')}<!-- {LOOP.format(9, 'no.xml')} -->"
            "<edgeData id='e' edgesFile='edges.txt' file = 'R&amp;D.xml'/></additional>".encode(
                "latin-1"
            )
        )
    )
    watched = (
        '<vehicle id="{}" depart="0" route="across"><param key="has.ssm.device" value="true"/>{}'
        "</vehicle>"
    )
    config = town.build(
        folder,
        end=60,
        vehicles=watched.format("plain", "")
        + watched.format("named", f'<param key="device.ssm.file" value="{folder}/north/ssm.xml"/>'),
        additional=LOOP.format(1, "north/loop.xml")
        + LOOP.format(2, folder / "north/loop.xml")
        + LOOP.format(3, "NUL")
        + '<timedEvent type="SaveTLSStates" source="B1" dest="lights.xml"/>'
        '<tlLogic id="B1" type="actuated" programID="own"><param key="file" value="waiting.xml"/>'
        f'<phase duration="30" minDur="5" maxDur="40" state="{"g" * 12}"/></tlLogic>'
        '<include href="parts/more.xml.gz"/>',
        options='<tripinfo-output value="north/trips.xml"/>'
        '<queue-output value="south/trips.xml"/>'
        '<save-state.period value="10"/><save-state.period.keep value="2"/>'
        '<save-state.suffix value=".xml"/>',
    )
    ours, plain = outputs_of_run(config, tmp_path, backend=backend), outputs_of_plain_sumo(config)
    renamed = {
        "north/loop.xml": "north.loop.xml",
        "south/loop.xml": "south.loop.xml",
        "north/ssm.xml": "ssm.xml",
        "north/trips.xml": "tripinfo-output.trips.xml",
        "south/trips.xml": "trips.xml",
        "parts/R&D.xml": "R&D.xml",
    }
    plain = {renamed.get(name, name): content for name, content in plain.items()}
    states = ["state_40.00.xml", "state_50.00.xml"]
    assert {*states, "ssm_plain.xml", "lights.xml", "waiting.xml", *renamed.values()} == set(plain)
    assert ours.keys() == plain.keys()
    assert [name for name in plain if ours[name] != plain[name] and name not in states] == []


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("name", ["RUNTIME TIME", "a, b", "50%25 ä"])
def test_the_name_of_the_temporary_folder_does_not_matter(
    tmp_path, tmp_path_factory, monkeypatch, backend, name
):
    options = '<tripinfo-output value="trips.xml"/>'
    config = town.build(tmp_path, end=30, additional=LOOP.format(1, "loop.xml"), options=options)
    (scratch := tmp_path_factory.mktemp("scratch") / name).mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    assert outputs_of_run(config, tmp_path, backend=backend).keys() == {"loop.xml", "trips.xml"}


def test_environment_variables_in_paths_are_filled_in(tmp_path, monkeypatch):
    config = town.build(tmp_path / "in", end=30, additional=LOOP.format(1, "loop.xml"))
    config.write_text(config.read_text().replace("town.", "${TOWN}/town."))
    monkeypatch.setenv("TOWN", str(config.parent))
    assert outputs_of_run(config, tmp_path).keys() == {"loop.xml"}


def test_an_error_in_a_file_with_outputs_names_the_users_file(tmp_path):
    config = town.build(tmp_path, additional=LOOP.format(1, "loop.xml") + "\n\n<broken")
    with pytest.raises(InputError, match=rf"(?s){tmp_path}/town\.add\.xml.*line/column 4"):
        run(town.scenario_of(config))
