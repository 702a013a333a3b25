"""Tracks: that they are SUMO's positions, and that a replay on them equals a fresh run."""

import pickle
import shutil
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
import town
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import InputError, Result, Scenario, replay, run, sweep
from sumo_evcc.core import limits
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.traffic import recorder

ROOT = Path(__file__).parents[2]
LAYOUTS = {
    "radius": {"rsus.count": 3, "rsus.radius": 35},
    "even": {"rsus.count": 2, "rsus.placement": "even"},
    "random": {"rsus.count": 6, "rsus.placement": "random"},
    "junctions": {"rsus.junctions": ["B1", "C2"]},
}


@pytest.fixture
def folder(town_folder, tmp_path):
    return Path(shutil.copytree(town_folder, tmp_path / "run"))


@pytest.mark.oldest
def test_the_tracks_are_sumos_own_positions_to_the_millimetre(config, town_run, tmp_path):
    town.sumo_tool("sumo", "-c", config, "--fcd-output", tmp_path / "f.xml", "--precision", 6)
    rows = [
        (seen.get("id"), float(step.get("time")), float(seen.get("x")), float(seen.get("y")))
        for step in ElementTree.parse(tmp_path / "f.xml").getroot()
        for seen in step
    ]
    found = town_run.tracks.sort_values(["vehicle", "time"], ignore_index=True)
    expected = pd.DataFrame(sorted(rows), columns=["vehicle", "time", "x", "y"])
    pd.testing.assert_frame_equal(found, expected, rtol=0, atol=0.000501)


def test_the_recipe_in_the_docs_opens_the_tracks_with_numpy_alone(town_run, folder, monkeypatch):
    page = (ROOT / "docs/reference/run-folder.md").read_text("utf-8")
    names = {}
    monkeypatch.chdir(folder)
    exec(page.partition("```python\n")[2].partition("```")[0], names)
    found = set(zip(*(names[name].tolist() for name in town_run.tracks), strict=True))
    assert found == set(town_run.tracks.itertuples(index=False, name=None))


@given(st.integers(0, 10**6), st.sampled_from([1e-2, 1e3, 1e9]))
def test_any_positions_come_back_exactly(seed, scale):
    random, writer = np.random.default_rng(seed), TrackWriter()
    time, x, y = (random.uniform(-1, 1, (3, 50)) * scale).round(3)
    block = TrackBlock(random.integers(3, size=50), time, x, y, *(random.random((2, 50)) < 0.3))
    writer.add(block)
    tracks = pickle.loads(pickle.dumps(writer.finish(["a", "=b", "ü"])))
    assert tracks.vehicles() == ["a", "=b", "ü"]
    (back,) = tracks.blocks()
    for name in ("vehicle", "time", "x", "y", "first", "last"):
        assert np.array_equal(getattr(back, name), getattr(block, name))


def test_the_size_of_the_blocks_changes_nothing(config, town_run, monkeypatch):
    monkeypatch.setattr(recorder, "BLOCK_ROWS", 300)
    result = run(town.scenario_of(config))
    assert len(list(result.trace.tracks.blocks())) > 50
    assert result.tracks.equals(town_run.tracks)
    assert result.contacts.equals(town_run.contacts)
    assert replay(result, LAYOUTS["radius"]).contacts.equals(
        replay(town_run, LAYOUTS["radius"]).contacts
    )


@pytest.mark.parametrize("changes", LAYOUTS.values(), ids=LAYOUTS)
def test_a_replay_with_other_rsus_gives_the_bytes_of_a_fresh_run(tmp_path, changes):
    scenario = town.scenario_of(town.build(tmp_path / "inputs"))
    stored = run(scenario).save(tmp_path / "stored", report=False)
    fresh = town.files_in(run(scenario.replace(changes)).save(tmp_path / "fresh", report=False))
    shutil.rmtree(tmp_path / "inputs")
    again = town.files_in(replay(stored, changes).save(tmp_path / "again", report=False))
    assert fresh[Path("contacts.csv")] != (stored / "contacts.csv").read_bytes()
    for files in (fresh, again):  # only SUMO writes a log, and the manifest lists it
        files.pop(Path("sumo.log"), None)
        files[Path("manifest.json")] = files[Path("manifest.json")].replace(
            b'    "sumo.log",\n', b""
        )
    assert again == fresh


@pytest.mark.oldest
def test_recorded_positions_are_replayed_alike(config, tmp_path):
    town.sumo_tool("sumo", "-c", config, "--fcd-output", tmp_path / "f.xml")
    scenario = Scenario.load(tmp_path / "f.xml").replace({"rsus.count": 2, "tasks.count": 3})
    stored = run(scenario).save(tmp_path / "stored", report=False)
    for changes in (LAYOUTS["radius"], LAYOUTS["random"] | {"seed": 5}):
        fresh, again = run(scenario.replace(changes)), replay(stored, changes)
        assert again.rsus.equals(fresh.rsus)
        assert again.tasks.equals(fresh.tasks)
        assert again.analysis.counted == fresh.analysis.counted


def test_a_file_of_sites_is_read_again_only_if_it_is_named_again(config, town_run, tmp_path):
    (sites := tmp_path / "sites.csv").write_text("rsu,x,y\nA,150,150\n")
    first = replay(town_run, {"rsus.file": sites})
    sites.write_text("rsu,x,y\nA,300,150\n")
    assert replay(first, {"tasks.count": 1}).rsus["x"].tolist() == [150]
    assert replay(first, {"rsus.file": sites}).rsus["x"].tolist() == [300]


def test_a_sweep_moves_rsus_on_a_run_folder_and_on_its_own_stored_tracks(config, folder, tmp_path):
    def missed(radius):
        changes = {"rsus__count": 3, "rsus__radius": radius}
        return 1 - run(town.scenario_of(config, **changes)).tasks["on_time"].mean()

    expected = [missed(20), missed(90)]
    vary = {"rsus.count": [3], "rsus.radius": [20, 90]}
    assert sweep(folder, vary, report=False, jobs=1)["measured"].tolist() == pytest.approx(expected)

    scenario, kept = town.scenario_of(config), tmp_path / "sweep"
    sweep(scenario, {"rsus.count": [2]}, folder=kept, report=False, jobs=1)
    (tracks,) = kept.glob("traces/*/tracks.npz")
    written = tracks.stat().st_mtime_ns
    table = sweep(scenario, vary, folder=kept, report=False, jobs=1)
    assert table["measured"].tolist() == pytest.approx(expected)
    assert tracks.stat().st_mtime_ns == written, "the traffic was simulated again"


def test_a_sweep_serves_no_point_that_other_code_computed(folder, tmp_path, monkeypatch):
    def measured():
        table = sweep(folder, {"tasks.count": [4]}, folder=tmp_path / "sweep", report=False)
        return table["measured"].item()

    truth = measured()
    (point,) = tmp_path.glob("sweep/points/*.json")
    point.write_text('{"measured": 2.0}')
    assert measured() == 2
    monkeypatch.setattr("sumo_evcc.studies.sweep.store.code_fingerprint", lambda: "edited")
    assert measured() == truth


@pytest.mark.parametrize("name", ["tracks.npz", "map.npz"])
@pytest.mark.parametrize("damage", ["missing", "cut short", "one byte", "of another run"])
def test_damaged_tracks_are_named_and_the_contacts_still_open(town_run, folder, name, damage):
    content = bytearray((path := folder / name).read_bytes())
    content[len(content) // 2] ^= 1
    path.unlink()
    if damage == "of another run":
        np.savez(path, vehicles=["a"], spans=np.zeros((0, 2)))
    elif damage != "missing":
        path.write_bytes(content[:500] if damage == "cut short" else content)
    result = Result.load(folder)
    assert result.contacts.equals(town_run.contacts)
    for needs_them in (
        lambda: result.tracks,
        lambda: replay(folder, {"rsus.count": 2}),
        lambda: sweep(folder, {"rsus.count": [2]}),
    ):
        with pytest.raises(InputError, match=rf"{name}.*contacts can still be replayed"):
            needs_them()
    saved = Result.load(replay(folder, {"tasks.count": 2}).save(folder / "../new", report=False))
    assert saved.tracks is None
    assert "The tracks were left out" in saved.trace.warnings[0]


def test_without_tracks_a_replay_says_what_to_run(config, town_run, tmp_path):
    result = run(town.scenario_of(config, traffic__tracks=False))
    assert result.tracks is None
    assert result.tasks.equals(town_run.tasks)
    assert not list(result.save(tmp_path / "out", report=False).glob("*.npz"))
    for source in (result, ROOT / "tests/data/format-1/run"):
        with pytest.raises(InputError, match=r"rsus.radius .*no tracks.*sumo-evcc run"):
            replay(source, {"rsus.radius": 5})


def test_past_the_limit_the_run_goes_on_without_tracks(config, town_run, monkeypatch):
    monkeypatch.setattr(recorder, "BLOCK_ROWS", 3000)
    monkeypatch.setattr(limits, "TRACK_BYTES", 5000)
    result = run(town.scenario_of(config))
    assert result.tracks is None
    assert result.tasks.equals(town_run.tasks)
    assert "were not stored" in result.analysis.counted["warnings"][0]


def test_route_estimates_belong_to_one_layout(config):
    routed = run(town.scenario_of(config), policy="route")
    with pytest.raises(InputError, match="belong to the run's own RSUs"):
        replay(routed, {"rsus.count": 3})
    mine = replay(routed, {"rsus.count": 3}, policy=lambda tasks, meeting: tasks[0])
    assert "this replay has none" in mine.analysis.counted["warnings"][0]
