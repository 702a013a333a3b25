"""Saving, opening and replaying runs, and what faults leave behind."""

import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import town

from sumo_evcc import InputError, Result, RunError, Scenario, replay, run, sweep
from sumo_evcc.report import html

FORMAT_1 = Path(__file__).parents[1] / "data/format-1"
TABLES = ("rsus.csv", "vehicles.csv", "contacts.csv", "tasks.csv")


@pytest.fixture
def folder(town_folder, tmp_path):
    return Path(shutil.copytree(town_folder, tmp_path / "run"))


def test_the_same_scenario_gives_the_same_bytes(config, town_folder, tmp_path):
    again = run(Scenario.load(town_folder / "scenario.toml")).save(tmp_path / "again", report=False)
    for name in (*TABLES, "summary.json", "scenario.toml"):
        assert (again / name).read_bytes() == (town_folder / name).read_bytes()
    given_back = run(town.scenario_of(config, rsus__file=town_folder / "rsus.csv"))
    assert given_back.contacts.equals(Result.load(town_folder).contacts)


def test_what_is_saved_is_what_is_loaded(town_run, town_folder):
    loaded = Result.load(town_folder)
    for name in ("rsus", "vehicles", "contacts", "tasks"):
        pd.testing.assert_frame_equal(
            getattr(loaded, name), getattr(town_run, name), check_exact=True
        )
    assert loaded.summary == town_run.summary


def test_a_replay_needs_neither_sumo_nor_the_inputs(cli, tmp_path):
    config = town.build(tmp_path / "inputs")
    run(town.scenario_of(config, link__success=0.8)).save(tmp_path / "first", report=False)
    shutil.rmtree(config.parent)
    for module in ("libsumo", "traci", "sumolib"):
        (tmp_path / f"{module}.py").write_text("raise ImportError")
    cli("replay", "first", "-o", "second", "--no-report")
    for name in TABLES:
        assert (tmp_path / "second" / name).read_bytes() == (tmp_path / "first" / name).read_bytes()


@pytest.mark.parametrize(
    "changes",
    [
        {"tasks.deadline": 25, "traffic.warmup": 30},
        {"traffic.equipped": 0.5, "tasks.policy": "round-robin"},
        {"tasks.classes.a.deadline": 20, "tasks.classes.b.arrival_rate": 0.05},
    ],
)
def test_a_replay_with_changes_equals_a_run_with_them(config, town_folder, tmp_path, changes):
    fresh, replayed = run(town.scenario_of(config).replace(changes)), replay(town_folder, changes)
    assert replayed.tasks.equals(fresh.tasks)
    assert replayed.analysis.counted == fresh.analysis.counted
    assert replay(replayed.save(tmp_path / "out", report=False)).tasks.equals(fresh.tasks)


def test_an_interval_that_was_given_stays_when_the_deadline_changes(town_run, tmp_path):
    stored = replay(town_run, {"tasks.interval": 40}).save(tmp_path / "out", report=False)
    assert replay(stored, {"tasks.deadline": 20}).tasks["release"].unique()[1] == 40


def test_a_default_interval_goes_on_following_the_deadline(town_folder):
    assert (
        Scenario.load(town_folder / "scenario.toml").replace({"tasks.deadline": 9}).tasks.period
        == 9
    )


def test_which_types_take_part_can_change_in_a_replay(tmp_path):
    bikes = '<flow id="bike" type="bike" route="across" end="200" number="5"/>'
    stored = run(town.scenario_of(town.build(tmp_path, vehicles=bikes))).save(
        tmp_path / "o", report=False
    )

    def takers(types):
        meetings = replay(stored, {"traffic.types": types}).analysis.run.meetings
        return set(meetings["vehicle"].str.partition(".")[0])

    assert takers(None) == takers("car") == takers("passenger") == {"a", "u", "r"}
    assert takers(["bicycle"]) == takers("bus, bike") == {"bike"}
    assert (
        'Did you mean "bike"'
        in replay(stored, {"traffic.types": "bkie"}).analysis.counted["warnings"][0]
    )


@pytest.mark.parametrize("key", ["traffic.end", "seed"])
def test_a_change_that_needs_new_traffic_is_refused(town_run, key):
    with pytest.raises(InputError, match=f"{key}.*needs new traffic"):
        replay(town_run, {key: 77})


def test_pve_needs_new_traffic_only_when_its_rounds_move():
    result = run(Scenario(traffic={"pve": {"vehicles": 20, "rate": 0.001}}, tasks={"count": 2}))
    assert len(replay(result, {"tasks.count": 3}).tasks) == 100 * 10 * 3
    with pytest.raises(InputError, match="fleet of its own"):
        replay(result, {"tasks.deadline": 100})


def test_a_run_is_replaced_only_by_force_and_other_files_never(town_run, folder):
    other, before = replay(town_run, {"tasks.count": 1}), town.files_in(folder)
    with pytest.raises(InputError, match="--force"):
        other.save(folder, report=False)
    (folder / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match=r"notes\.txt"):
        other.save(folder, force=True, report=False)
    with pytest.raises(InputError, match="no run folder"):
        other.save(folder.parent, force=True, report=False)
    (folder / "notes.txt").unlink()
    assert town.files_in(folder) == before
    assert Result.load(other.save(folder, force=True, report=False)).tasks.equals(other.tasks)
    assert not (folder / "sumo.log").exists()


def test_force_spares_the_runs_own_input_and_what_only_sumo_can_write(config, tmp_path):
    live = run(town.scenario_of(config, traffic__sumo_args=["--fcd-output", "fcd.xml"]))
    folder = live.save(tmp_path / "out", report=False)
    outputs = town.files_in(folder / "sumo")
    with pytest.raises(InputError, match=r"this run's input, fcd\.xml"):
        run(Scenario.load(folder / "sumo/fcd.xml")).save(folder, force=True, report=False)
    replay(folder, {"tasks.count": 1}).save(folder, force=True, report=False)
    assert town.files_in(folder / "sumo") == outputs != {}


def test_a_failing_report_costs_neither_the_new_contacts_nor_the_old_run(
    town_run, folder, monkeypatch
):
    monkeypatch.setattr(html, "write", lambda *_: 1 / 0)
    before = town.files_in(folder)
    with pytest.raises(RunError, match=r"(?s)ZeroDivisionError.*safe in .*run-tables"):
        town_run.save(folder, force=True)
    assert town.files_in(folder) == before
    with pytest.raises(RunError, match=r"safe in .*new"):
        town_run.save(folder.with_name("new"))
    for name in ("run-tables", "new"):
        assert Result.load(folder.with_name(name)).contacts.equals(town_run.contacts)


def test_a_newer_format_is_refused(folder):
    (folder / "summary.json").write_text(json.dumps({"format": 2}))
    with pytest.raises(InputError, match=r"format 2.*upgrade"):
        Result.load(folder)


def test_a_table_that_was_cut_short_is_noticed(folder):
    lines = (folder / "contacts.csv").read_text().splitlines(keepends=True)
    (folder / "contacts.csv").write_text("".join(lines[:-3]))
    with pytest.raises(InputError, match=r"contacts\.csv has \d+ rows"):
        Result.load(folder)


def test_random_damage_gives_a_result_or_a_clear_error(folder):
    random, refused = np.random.default_rng(1), 0
    for name, whole in sorted(town.files_in(folder).items()) * 8:
        damaged = bytearray(whole + b" ")
        at = random.integers(len(damaged))
        damaged[at : at + random.integers(3)] = random.choice(
            [b"", b",", b"\n", b'"', b"\xff", b"-", b"9e9"]
        )
        (folder / name).write_bytes(damaged)
        try:
            json.dumps(replay(folder).analysis.counted, allow_nan=False)
        except InputError:
            refused += 1
        (folder / name).write_bytes(whole)
    assert refused > 10


def test_a_run_folder_of_format_1_opens_whole():
    result = Result.load(FORMAT_1 / "run")
    assert (len(result.contacts), len(result.tasks)) == (59, 24)
    assert result.rsus["rsu"].tolist() == ["007", "NA", "=1+1"]
    assert result.summary == json.loads((FORMAT_1 / "run/summary.json").read_text())
    assert replay(result).tasks.equals(result.tasks)
    assert replay(result, policy="route").tasks["on_time"].any()  # it has route estimates
    assert result.analysis.counted["meetings"].items() <= result.summary["meetings"].items()


def test_a_sweep_folder_of_format_1_is_taken_up_again(tmp_path):
    folder = shutil.copytree(FORMAT_1 / "sweep", tmp_path / "sweep")
    stored = pd.read_csv(folder / "sweep.csv")
    table = sweep(
        FORMAT_1 / "run", {"tasks.policy": ["beta", "random"]}, folder=folder, report=False
    )
    assert table["measured"].tolist() == pytest.approx(stored["measured"].tolist())
