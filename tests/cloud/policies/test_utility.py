"""`utility` and `route`, on worked examples and beside the theory."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import Meeting, Scenario, Task, replay, run
from sumo_evcc.analysis.comparison.clairvoyant import unavoidable_misses
from sumo_evcc.cloud.policies import risks
from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.cloud.policies.return_time_learner import STEPS, Law, ReturnLaws
from sumo_evcc.core.trace import Contact
from sumo_evcc.theory.mdp import exact_mdp
from sumo_evcc.theory.model import Model


def tell(learner, meeting):
    """A meeting in a contact of no length."""
    contact = Contact(meeting.vehicle, meeting.rsu, meeting.time, meeting.time)
    learner.observe_contact(meeting.time, contact, meeting)


def violation(result):
    return 1 - result.tasks["on_time"].mean()


def pve(vehicles, end, **tasks):
    traffic = {"pve": {"vehicles": vehicles, "rate": 0.002, "fixed_fleet": True}, "end": end}
    return run(Scenario(seed=7, traffic=traffic, tasks=tasks))


def teach(learner, returns):
    """A vehicle for each return time, from RSU a to RSU b, all long before the time 10,000."""
    meetings = [Meeting(number, f"v{number}", "a") for number in range(len(returns))]
    meetings += [
        Meeting(number + seconds, f"v{number}", "b")
        for number, seconds in enumerate(returns)
        if seconds < math.inf
    ]
    for meeting in [*sorted(meetings), Meeting(9000, "last", "c")]:
        tell(learner, meeting)
    return learner


def given_at(policy, task, *meetings):
    for meeting in meetings:
        tell(policy, meeting)
        task.meetings.append(meeting)
        task.replicas += 1
    return task


def task(index):
    return Task("a", 0, index, release=10_000, deadline=80, due=10_080)


def choice(policy, tasks, time):
    tell(policy, meeting := Meeting(time, "new", "a"))
    return policy(tasks, meeting)


@pytest.mark.parametrize(
    ("changes", "still_out"),
    [
        ({}, [1, 0.75, 0.75, 0.5]),
        ({"backhaul.delay": 10}, [1, 1, 0.75, 0.5]),
        ({"backhaul.loss": 0.2}, [1, 0.8, 0.8, 0.6]),
        ({"compute.time": 30}, [1, 1, 1, 0.75]),
    ],
)
def test_the_learnt_law_counts_vehicles_that_are_late_or_never_return(changes, still_out):
    laws = ReturnLaws(Scenario().replace(changes), estimates=False)
    law = teach(laws, [20, 50, 500, math.inf] * 250).at("a")
    assert [law.still_out(age) for age in (10, 25, 40, 80)] == pytest.approx(still_out, abs=0.005)


def test_route_learns_how_far_estimates_can_be_trusted():
    laws = ReturnLaws(Scenario(), estimates=True)
    for start in range(0, 20_000, 100):  # all say 20 s, and take 45 s
        tell(laws, Meeting(start, f"v{start}", "a", start + 20))
        tell(laws, Meeting(start + 45, f"v{start}", "b", math.inf))
    law = laws.of(Meeting(20_000, "next", "a", 20_020))
    assert (law.still_out(40), law.still_out(50)) == pytest.approx((1, 0), abs=0.01)


@pytest.mark.parametrize(("collect", "chosen"), [("immediate", 0), ("interval", 1)])
def test_overdue_replicas_count_for_nothing_unless_their_results_may_be_in(collect, chosen):
    policy = BUILT_IN["utility"](Scenario(backhaul={"collect": collect}))
    teach(policy, [20, math.inf] * 200)
    overdue = given_at(policy, task(0), Meeting(10_000, "x", "a"), Meeting(10_001, "y", "a"))
    fresh = given_at(policy, task(1), Meeting(10_035, "z", "a"))
    assert choice(policy, [overdue, fresh], 10_040).index == chosen


def test_route_replicates_the_task_whose_carriers_are_leaving():
    policy = BUILT_IN["route"](Scenario())
    safe = given_at(policy, task(0), Meeting(10_000, "x", "a", 10_030))
    leaving = (Meeting(10_001, name, "a", math.inf) for name in "yz")
    assert choice(policy, [safe, lost := given_at(policy, task(1), *leaving)], 10_002) is lost


@given(st.floats(1, 80), st.floats(0.01, 0.5))
def test_a_lone_task_can_expect_a_thinned_poisson_stream(left, meetings):
    ages, rate = np.linspace(0, 80, STEPS + 1), 0.02
    law = Law(np.exp(-rate * ages), 80 / STEPS)
    expected = meetings * (left - (1 - math.exp(-rate * left)) / rate)
    found = risks.chance_no_later_replica_returns(
        {left: [1.0]}, law, meetings, next_round=math.inf
    )[left]
    # The law is read in whole steps, which can move the time left by one of them.
    one_step = meetings * law.step * (1 - math.exp(-rate * (left + law.step)))
    assert -math.log(found) == pytest.approx(expected, abs=1.01 * one_step)


def test_under_pve_with_equal_deadlines_utility_matches_beta():
    beta = pve(60, 8_000, count=4, deadline=80)
    difference, (low, high) = replay(beta, policy="utility").minus(beta)
    assert low <= 0 <= high
    assert abs(difference) < 0.005


def test_with_unequal_deadlines_utility_beats_both_rivals_and_nears_the_optimum():
    classes = {"short": {"count": 1, "deadline": 20}, "long": {"count": 2, "deadline": 60}}
    beta = pve(60, 18_000, classes=classes)
    utility = replay(beta, policy="utility")
    for rival in (beta, replay(beta, policy="earliest-deadline")):
        assert utility.minus(rival)[1][1] < 0
    optimum = exact_mdp(Model(60, 0.002, 10, 3, fixed_fleet=True), [20, 60, 60])
    assert violation(utility) == pytest.approx(optimum, abs=0.015)


def test_utility_does_not_starve_short_deadlines_when_long_ones_can_wait():
    classes = {"short": {"count": 5, "deadline": 40}, "long": {"count": 5, "deadline": 100}}
    urgent_first = replay(pve(500, 1_000, classes=classes), policy="earliest-deadline")
    assert violation(replay(urgent_first, policy="utility")) < violation(urgent_first) + 0.01


def test_on_city_blocks_route_closes_half_of_the_distance_to_the_floor():
    changes = {"seed": 7, "traffic.density": 8, "traffic.end": 1400, "tasks.count": 4}
    route = run(Scenario.load("grid").replace(changes | {"tasks.deadline": 120}), policy="route")
    beta = violation(replay(route, policy="beta"))
    observed = route.analysis.run
    floor = unavoidable_misses(observed).sum() / len(route.tasks)
    assert beta > floor + 0.03
    assert floor <= violation(route) < (beta + floor) / 2


def test_the_backhaul_loses_nothing_of_a_vehicle_that_returns_to_the_same_rsu():
    laws = ReturnLaws(Scenario(backhaul={"loss": 0.8}), estimates=False)
    for start in range(0, 40_000, 100):
        tell(laws, Meeting(start, f"v{start}", "a"))
        tell(laws, Meeting(start + 10, f"v{start}", "a"))
    assert laws.at("a").still_out(20) == pytest.approx(0.5, abs=0.01)  # second visits end nowhere
