"""What a run says would help is what a replay with that change gives."""

import pytest

from sumo_evcc import replay
from sumo_evcc.pipeline.remedies import remedies
from sumo_evcc.report import answers


@pytest.mark.parametrize(
    "work",
    [
        {"compute.time": 4},
        {"tasks.size": [1, 3], "tasks.cycles": 10},
        {"tasks": {"classes": {"a": {"count": 4, "deadline": 20}, "b": {"arrival_rate": 0.1}}}},
    ],
)
def test_each_remedy_is_what_a_replay_gives(town_run, work):
    result = replay(town_run, {"rsus": {"count": 3, "radius": 40}} | work)
    found = remedies(result.analysis.run, result.trace)
    assert {"placement", "tasks"} <= set(found)
    for remedy in found.values():
        tasks = replay(result, remedy["changes"]).tasks
        assert remedy["measured"] == pytest.approx(1 - tasks["on_time"].mean())


def test_sites_that_the_user_chose_are_not_moved(town_run):
    assert "placement" not in remedies(town_run.analysis.run, town_run.trace)


@pytest.mark.parametrize(("moved", "is_the_cause"), [(0.2, True), (0.4, False)])
def test_the_placement_is_the_main_cause_if_it_costs_half_of_the_misses(moved, is_the_cause):
    sites = {
        "changes": {},
        "measured": moved,
        "ci95": [0.1, 0.45],
        "reached": 0.7,
        "reached_before": 0.9,
    }
    summary = {
        "violation": {"measured": 0.6},
        "limits": {"no_way_back": 0.6, "largest": "no_way_back"},
        "remedies": {"placement": sites},
    }
    said = answers.main_cause(summary) if is_the_cause else answers.what_helps(summary)
    assert "rsus.placement=busiest" in said and "70% of the vehicles instead of 90%" in said
    assert ("placement" in answers.main_cause(summary)) == is_the_cause
