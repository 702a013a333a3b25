"""A text that is missing is an empty cell, whichever pandas is installed."""

import csv

import pytest

from sumo_evcc import Result, replay, sweep

pytestmark = [pytest.mark.oldest, pytest.mark.filterwarnings("error::UserWarning")]


def cells(path, *columns):
    with path.open(newline="") as file:
        return [[row[name] for name in columns] for row in csv.DictReader(file)]


def test_a_task_without_a_result_names_no_vehicle(town_run, town_folder):
    rows = cells(town_folder / "tasks.csv", "finished", "vehicle", "via")
    assert {(vehicle, via) for finished, vehicle, via in rows if not finished} == {("", "")}
    assert town_run.tasks["vehicle"].isna().equals(town_run.tasks["finished"].isna())
    assert replay(town_folder).tasks.equals(Result.load(town_folder).tasks)


def test_a_point_that_did_not_fail_has_no_error(town_folder, tmp_path):
    table = sweep(town_folder, {"tasks.count": [2, 3]}, folder=tmp_path, jobs=1, report=False)
    assert table["error"].isna().all()
    assert cells(tmp_path / "sweep.csv", "error") == [[""], [""]]
