import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.linalg import expm
from scipy.stats import poisson

from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta, earliest_deadline
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario
from sumo_evcc.theory import Model, TooLarge, bound, exact, exact_curve, exact_mdp, rayleigh
from sumo_evcc.traffic import pve


# From a separate implementation, at the paper's 10 km of road.
@pytest.mark.parametrize(
    ("density", "tasks", "rsus", "deadline", "expected"),
    [
        (30, 50, 10, 80, (0.595884, 0.400682, 0.450573)),
        (60, 50, 10, 80, (0.531953, 0.380033, 0.367902)),
        (90, 50, 10, 80, (0.650295, 0.567285, 0.566182)),
        (120, 50, 10, 80, (0.897700, 0.886090, 0.890907)),
        (60, 50, 10, 40, (0.824029, 0.785155, 0.802126)),
        (60, 50, 10, 160, (0.171649, 0.020859, 0.000075)),
        (60, 50, 1, 80, (0.914904, 0.907783, 0.907612)),
        (60, 50, 30, 80, (0.341042, 0.054886, 0.034280)),
        (60, 10, 10, 80, (0.042596, 0.007927, 0.000112)),
        (60, 200, 10, 80, (0.854021, 0.785155, 0.834785)),
        (60, 1, 10, 20, (0.067341, 0.048634, 0.067341)),
    ],
)
def test_reference_values(density, tasks, rsus, deadline, expected):
    model = Model(10 * density, 100 / 3.6 * (1 - density / 140) / 10_000, rsus, tasks)
    values = [formula(model, deadline) for formula in (bound, rayleigh, exact)]
    assert values == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("fixed", "expected"), [(True, 0.796484), (False, 0.797310)])
def test_reference_values_of_a_small_fleet(fixed, expected):
    assert exact(Model(20, 0.005, 5, 2, fixed), 20) == pytest.approx(expected, abs=1e-6)


def brute_force(vehicles, rsus, tasks, time):
    """Follow what each vehicle carries, with no use of symmetry or balance."""

    def meet(state, vehicle, at_home):
        carried, unfinished = state
        unfinished -= {carried[vehicle]}
        carried = [task if task in unfinished else None for task in carried]
        if at_home and unfinished:
            carried[vehicle] = min(unfinished, key=carried.count)
        return tuple(carried), unfinished

    states, moves = [((None,) * vehicles, frozenset(range(tasks)))], []
    for source, state in enumerate(states):
        for vehicle in range(vehicles):
            for at_home, rate in ((True, 1), (False, rsus - 1)):
                if (target := meet(state, vehicle, at_home)) not in states:
                    states.append(target)
                moves.append((source, states.index(target), rate))
    generator = np.zeros((len(states),) * 2)
    for source, target, rate in moves:
        generator[source, target] += rate
        generator[source, source] -= rate
    return expm(generator * time)[0] @ [len(unfinished) / tasks for _, unfinished in states]


@pytest.mark.parametrize("size", [(1, 2, 3), (4, 1, 2), (4, 3, 3), (2, 6, 4)])
def test_the_chain_agrees_with_following_every_vehicle(size):
    vehicles, rsus, tasks = size
    deadlines = [1.5, 0, 0.2, 6]
    curve = exact_curve(Model(vehicles, 1, rsus, tasks, fixed_fleet=True), deadlines)
    assert curve == pytest.approx([brute_force(*size, time) for time in deadlines], abs=1e-9)


@pytest.mark.parametrize(("mean", "deadline"), [(0.3, 2), (3, 40), (12, 3), (40, 0.3)])
def test_a_poisson_fleet_is_the_mixture_of_fixed_ones(mean, deadline):
    sizes = range(int(poisson.isf(1e-9, mean)) + 1)
    fixed = [exact(Model(size, 1, 3, 8, fixed_fleet=True), deadline) for size in sizes]
    mixture = poisson.pmf(sizes, mean) @ fixed
    assert exact(Model(mean, 1, 3, 8), deadline) == pytest.approx(mixture, abs=1e-7)


def test_with_endless_time_only_an_empty_road_fails():
    assert exact(Model(3, 1, 10, 5), 1e12) == pytest.approx(math.exp(-3), abs=1e-7)


def test_a_city_with_tasks_to_spare_finishes_one_for_each_return():
    """No task gets a second replica, so each vehicle just alternates between empty and loaded."""
    vehicles, rsus, tasks, time = 10_000, 100, 500, 0.02
    returns = vehicles * (time + math.expm1(-rsus * time) / rsus)
    value = exact(Model(vehicles, 1, rsus, tasks), time)
    assert value == pytest.approx(1 - returns / tasks, abs=1e-6)


@settings(max_examples=25, derandomize=True, deadline=None, database=None)
@given(
    st.builds(Model, st.integers(0, 40), st.just(1), *[st.integers(1, 8)] * 2, st.booleans()),
    st.floats(0, 2),
)
def test_the_exact_value_is_bounded_and_monotone(model, deadline):
    value, later = exact_curve(model, [deadline, 1.2 * deadline])
    assert value <= bound(model, deadline) + 1e-7
    assert later <= value + 1e-7
    assert exact(replace(model, rsus=model.rsus + 1), deadline) <= value + 1e-7
    assert exact(replace(model, tasks=model.tasks + 1), deadline) >= value - 1e-7


@pytest.mark.parametrize(
    "model",
    [Model(1e6, 1e-4, 1000, 50_000), Model(1, 1e3, 10**6, 1000), Model(1e22, 1e-14, 1, 1)],
)
def test_a_size_that_would_not_finish_is_refused(model):
    with pytest.raises(TooLarge):
        exact(model, 500)


def assert_engine_gives(expected, model, policy, **tasks):
    fleet = {"vehicles": model.vehicles, "rate": model.rate, "fixed_fleet": model.fixed_fleet}
    scenario = Scenario(
        seed=1,
        traffic={"pve": fleet, "end": 2000 * 40},
        rsus={"count": model.rsus},
        tasks={"rsus": ["rsu0"], **tasks},
    )
    late = (
        1
        - play(link.meetings(pve.read(scenario), scenario), scenario, policy)
        .groupby("round")["on_time"]
        .mean()
    )
    assert late.sem() < 0.012
    assert late.mean() == pytest.approx(expected, abs=3.5 * late.sem())


@pytest.mark.parametrize(
    "model",
    [
        Model(10, 0.005, 4, 1),
        Model(12, 0.02, 1, 4),
        Model(30, 0.008, 4, 8),
        Model(2, 0.06, 2, 3),
        Model(2, 0.06, 2, 3, fixed_fleet=True),
    ],
)
def test_the_engine_agrees_with_the_exact_value(model):
    assert_engine_gives(exact(model, 40), model, beta, count=model.tasks, deadline=40)


@pytest.mark.parametrize(
    ("policy", "priority"),
    [(beta, lambda replicas, left: -replicas), (earliest_deadline, lambda replicas, left: -left)],
)
def test_the_engine_agrees_with_the_mdp_when_deadlines_differ(policy, priority):
    model = Model(8, 0.02, 2, 2, fixed_fleet=True)
    classes = {"soon": {"count": 1, "deadline": 25}, "later": {"count": 1, "deadline": 40}}
    assert_engine_gives(exact_mdp(model, [25, 40], priority), model, policy, classes=classes)
