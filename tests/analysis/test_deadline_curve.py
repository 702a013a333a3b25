"""The violation ratio at other deadlines than the run's, and where Theorem 2 holds."""

from dataclasses import replace

import pytest
from analysis.traces import TASKS, fresh_fleets, observe, traffic

from sumo_evcc.analysis.comparison.compare import compare
from sumo_evcc.analysis.comparison.violation import violation


@pytest.fixture(scope="module")
def regular():
    """Return times of about 83 s: none is short enough for short deadlines, and none is long."""
    return traffic(0, stay=None, shape=8, end=2000)


@pytest.fixture(scope="module")
def found(regular):
    return compare(observe(regular))


def test_past_its_own_deadline_the_curve_gives_what_a_longer_run_measures(regular, found):
    curve = found.deadlines.set_index("deadline")
    for tasks in ({"deadline": 120}, {"deadline": 90, "interval": 120}):
        longer = violation(observe(regular, tasks=TASKS | tasks))
        row = curve.loc[tasks["deadline"]]
        # With the shorter deadline, one more round fits into the run.
        margin = 1e-6 if tasks["deadline"] == 120 else 0.02
        for key in ("measured", "bound", "exact", "two_moment"):
            assert row[key] == pytest.approx(longer[key], abs=margin)


def test_it_ends_once_nearly_all_tasks_are_on_time(found):
    curve = found.deadlines.set_index("deadline")["measured"]
    assert found.summary["deadline_curve"]["longest"] == curve.index[-1] == 240
    assert curve[240] <= 0.01 < curve[120]


def test_the_bound_holds_only_past_the_least_travel_time(found):
    ((first, last),) = found.summary["bound_holds"]
    assert 83 < first < last == 240
    rows = found.deadlines.iloc[1:]
    assert ((rows["measured"] <= rows["bound"]) == rows["deadline"].between(first, last)).all()


def test_the_headline_tells_of_a_break_at_other_deadlines(regular):
    finding = compare(observe(regular, tasks=TASKS | {"deadline": 200})).finding
    assert "within the paper's upper bound" in finding
    assert "But the bound is broken for deadlines up to 1" in finding


def test_in_the_papers_own_traffic_the_bound_is_nowhere_broken():
    source = {"pve": {"vehicles": 60, "rate": 0.003}}
    summary = compare(observe(fresh_fleets(0), traffic=source)).summary
    assert "At no deadline up to 60 s is the ratio clearly above it" in summary["finding"]
    assert "a fleet of its own" in summary["deadline_curve"]["finding"]
    assert summary["bound_holds"][-1][1] == 60


def test_another_policys_curve_is_carried_on_by_beta(regular, found):
    other = compare(observe(regular, tasks=TASKS | {"policy": "random"}))
    assert other.deadlines["beta"].equals(found.deadlines["measured"].rename("beta"))
    curve = other.deadlines.set_index("deadline")["measured"].dropna()
    assert curve.index[-1] == 60
    assert curve[60] == other.summary["violation"]["measured"]
    assert other.summary["bound_holds"] == found.summary["bound_holds"]


def test_a_short_run_says_that_it_is_too_short():
    curve = compare(observe(traffic(0, end=400, vehicles=10))).summary["deadline_curve"]
    assert curve["longest"] == 120
    assert "too short" in curve["finding"]


def test_no_range_is_claimed_where_the_curve_or_the_bound_is_unknown():
    short = traffic(0, end=400)
    for run in (
        observe(short, tasks=TASKS | {"interval": 20}),
        observe(replace(short, vehicles=None)),
    ):
        assert compare(run).summary["bound_holds"] is None
