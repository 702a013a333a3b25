"""A run folder and a plan, just as version 0.2.0 wrote them, go on opening."""

import json
from pathlib import Path

import pytest

from sumo_evcc import InputError, Plan, Result, replay

STORED = Path(__file__).parents[1] / "data/version-0.2.0"


def test_the_run_opens_whole_and_its_tracks_give_its_contacts_again():
    result = Result.load(STORED / "run")
    stored = json.loads((STORED / "run/summary.json").read_text())
    assert len(result.contacts) == stored["meetings"]["contacts"]
    assert len(result.tasks) == stored["violation"]["tasks"]
    assert len(result.tracks) == 340 * stored["traffic"]["vehicles"]  # a closed fleet, for 340 s
    assert replay(result).tasks.equals(result.tasks)
    there_and_back = replay(replay(result, {"rsus.radius": 60}), {"rsus.radius": 170})
    assert there_and_back.contacts.equals(result.contacts)
    assert "132 buildings" in there_and_back.analysis.counted["radio"]["in_words"]


def test_a_plan_in_the_place_of_a_run_is_named_as_such():
    with pytest.raises(InputError, match="is a plan's folder"):
        replay(STORED / "plan")


def test_the_plan_opens_and_its_sites_give_its_fitted_figure():
    plan = Plan.load(STORED / "plan")
    assert plan.rsus["role"].tolist() == ["chosen"] * 3
    assert plan.settings.rsus.file == str(STORED / "plan/rsus.csv")
    tasks = replay(STORED / "run", {"rsus.file": plan.settings.rsus.file}).tasks
    assert 1 - tasks["on_time"].mean() == pytest.approx(plan.summary["plan"]["fitted"])
