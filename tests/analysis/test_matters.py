"""Whether a departure from an assumption changes the answer."""

from dataclasses import replace

import numpy as np
import pytest
from analysis.traces import RSUS, TASKS, fresh_fleets, observe, traffic

from sumo_evcc import theory
from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.report import labels


def analysis_of(trace, **sections):
    return RunAnalysis(observe(trace, **sections), trace, [])


def judged(trace, **sections):
    return analysis_of(trace, **sections).validation.summary["assumptions"]


def those_that_matter(assumptions):
    return {name for name, test in assumptions.items() if test["matters"]}


def test_in_the_papers_own_traffic_nothing_matters():
    assert those_that_matter(judged(fresh_fleets(0))) == set()


@pytest.mark.parametrize(
    ("fault", "culprits"),
    [
        ({"busy": 6}, {"equal_rsus"}),
        ({"shape": 8}, {"exponential_returns", "exponential_meetings"}),
        ({"wave": 60}, {"poisson_arrivals", "exponential_meetings"}),
    ],
)
def test_only_the_fault_that_was_put_in_matters_and_it_leads(fault, culprits):
    summary = analysis_of(traffic(0, stay=None, **fault)).summary
    assumptions = summary["assumptions"]
    assert those_that_matter(assumptions) == culprits
    assert {name for name, _ in labels.by_importance(summary)[: len(culprits)]} == culprits
    for name in culprits:
        assert (
            f"adds {100 * assumptions[name]['shift']:.1f} points"
            in assumptions[name]["matters_in_words"]
        )


@pytest.mark.parametrize(("vehicles", "matters"), [(3, True), (60, False)])
def test_a_closed_fleet_always_fails_but_matters_only_if_it_is_small(vehicles, matters):
    rate, tasks = 0.06 / vehicles, TASKS | {"count": 1}
    analysis = analysis_of(traffic(0, stay=None, vehicles=vehicles, rate=rate), tasks=tasks)
    test = analysis.summary["assumptions"]["poisson_fleet"]
    # With only three vehicles the test has too little data, but the shift is still worked out.
    model = theory.Model(vehicles, analysis.summary["meetings"]["rate"], RSUS, 1)
    shift = theory.exact(replace(model, fixed_fleet=True), 60) - theory.exact(model, 60)
    assert test["shift"] == pytest.approx(shift, abs=0.004)
    assert (abs(shift) > 0.02) == matters
    assert test["matters"] is (None if test["verdict"] == "too little data" else matters)


def test_the_shift_of_unequal_vehicles_is_near_what_they_do_in_a_simulation():
    equal, unequal = (traffic(0, stay=None, end=6000, eager=eager) for eager in (1, 9))
    ratios = [1 - observe(trace).tasks["on_time"].mean() for trace in (equal, unequal)]
    test = judged(unequal)["equal_vehicles"]
    assert test["shift"] == pytest.approx(np.diff(ratios).item(), abs=0.04)
    assert test["matters"] is True
    assert "takes off" in test["matters_in_words"]


def test_without_the_theory_nothing_is_said_to_matter_or_not():
    assumptions = judged(replace(traffic(0, end=900, busy=6), vehicles=None))
    assert assumptions["equal_rsus"]["verdict"] == "fails"
    assert {test["matters"] for test in assumptions.values()} == {None}
