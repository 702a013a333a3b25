"""The two-moment bound of a run."""

from dataclasses import replace

import numpy as np
import pytest
from analysis.traces import TASKS, observe, traffic, written

from sumo_evcc import theory
from sumo_evcc.analysis.comparison.compare import compare
from sumo_evcc.analysis.comparison.violation import violation


@pytest.fixture(scope="module")
def trace():
    return traffic(0, end=900, platoon=3)


def useful_by_brute_force(run, rsu, delay=0):
    meetings = run.meetings.to_dict("records")
    counts = dict.fromkeys(run.tasks["release"], 0)
    for given in (meeting for meeting in meetings if meeting["rsu"] == rsu):
        later = (
            m for m in meetings if m["vehicle"] == given["vehicle"] and m["time"] > given["time"]
        )
        if back := next(later, None):
            home = back["time"] + delay * (back["rsu"] != rsu)
            for release in counts:
                counts[release] += release <= given["time"] and home <= release + 60
    return list(counts.values())


@pytest.mark.parametrize(("delay", "interval"), [(0, 60), (15, 100)])
def test_each_rsus_moments_are_those_of_a_plain_count(trace, delay, interval):
    tasks = TASKS | {"interval": interval, "rsus": ["1", "3"]}
    run = observe(trace, backhaul={"delay": delay}, tasks=tasks)
    summary, bounds = compare(run).summary, []
    for rsu, figures in summary["rsus"].items():
        counts = useful_by_brute_force(run, rsu, delay)
        moments = np.mean(counts), np.var(counts, ddof=1)
        assert (figures["useful_mean"], figures["useful_variance"]) == pytest.approx(moments)
        assert figures["most_tasks"]["0.1"] == theory.most_tasks(*moments, 0.1)
        bounds.append(theory.two_moment_bound(*moments, 5))
    assert [figures["two_moment"] for figures in summary["rsus"].values()] == pytest.approx(bounds)
    assert summary["violation"]["two_moment"] == pytest.approx(np.mean(bounds))


@pytest.mark.parametrize(
    ("fault", "settings"),
    [
        ({"platoon": 5}, {}),
        ({"shape": 8}, {}),
        ({"busy": 6}, {"compute": {"time": 20}}),
        ({}, {"backhaul": {"loss": 0.4}}),
        ({"platoon": 2}, {"tasks": {"arrival_rate": 0.03, "deadline": 60}}),
    ],
)
def test_it_lies_a_little_above_beta_on_traffic_that_the_paper_does_not_cover(fault, settings):
    figures = violation(observe(traffic(1, **fault), **settings))
    assert -0.02 < figures["two_moment"] - figures["measured"] < 0.15


def test_rigid_platoons_that_outnumber_the_tasks_break_it():
    """A round is served by a whole platoon or not at all, which no negative binomial describes."""
    figures = violation(observe(traffic(1, platoon=10, vehicles=200), tasks=TASKS | {"count": 2}))
    assert figures["ci95"][0] > figures["two_moment"] + 0.02


def test_a_road_that_is_closed_now_and_then_breaks_it_and_the_user_is_told():
    open_rounds = [number for number in range(100) if number % 5]
    trips = [(f"{n}-{car}", 60 * n + car) for n in open_rounds for car in range(40)]
    contacts = [(car, "AB"[i], time + 5 * i, time + 5 * i) for car, time in trips for i in (0, 1)]
    found = compare(observe(written(contacts, 6000), tasks=TASKS | {"rsus": ["A"]}))
    assert found.summary["violation"]["measured"] == pytest.approx(0.2)
    assert found.summary["violation"]["two_moment"] < 0.03
    assert any("breaks the two-moment bound" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("settings", "reason"),
    [
        ({"tasks": TASKS | {"interval": 30}}, "overlapping rounds"),
        (
            {"tasks": {"classes": {"a": TASKS, "b": {"count": 1, "deadline": 9}}}},
            "unequal deadlines",
        ),
        ({"compute": {"time": 5, "capacity": 1}}, "a limit on a vehicle's replicas"),
        ({"tasks": {"count": 5, "deadline": 500}}, "fewer than two rounds"),
    ],
)
def test_where_it_is_not_defined_the_user_is_told_why(trace, settings, reason):
    found = compare(observe(trace, **settings))
    assert found.summary["violation"]["two_moment"] is None
    assert found.summary["rsus"]["0"]["most_tasks"] is None
    assert f"The two-moment bound is not defined for a run with {reason}." in found.warnings


def test_it_needs_no_presence_data(trace):
    blind, full = violation(observe(replace(trace, vehicles=None))), violation(observe(trace))
    assert blind["bound"] is None
    assert blind["two_moment"] == full["two_moment"] > 0
