from itertools import product

import pytest
from analysis.traces import TASKS, observe, traffic, written
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc.analysis.comparison.clairvoyant import unavoidable_misses
from sumo_evcc.cloud.play import play

CLASSES = {"soon": {"count": 1, "deadline": 5}, "late": {"count": 1, "deadline": 12}}
SETTINGS = [
    {},
    {"tasks": {"count": 1, "deadline": 8, "interval": 4}},
    {"tasks": {"classes": CLASSES}},
    {"tasks": {"arrival_rate": 0.2, "deadline": 12}},
    {"backhaul": {"delay": 3}},
    {"backhaul": {"delay": 2, "loss": 0.3, "collect": "interval"}},
    {"compute": {"time": 3, "law": "exponential"}},
]


def fewest_misses(run):
    """Try every choice at every meeting with RSU A."""

    def misses(choices):
        def policy(tasks, meeting):
            return tasks[next(choices) % len(tasks)]

        return (~play(run.link, run.scenario, policy)["on_time"]).sum()

    options = range(max(2, len(run.tasks)))
    visits = (run.meetings["rsu"] == "A").sum()
    return min(misses(iter(choices)) for choices in product(options, repeat=visits))


def visits(rsu, most):
    times = st.tuples(st.sampled_from("xyz"), st.integers(0, 12), st.integers(0, 3))
    return st.lists(times.map(lambda v: (v[0], rsu, v[1], v[1] + v[2])), min_size=3, max_size=most)


@pytest.mark.parametrize("settings", SETTINGS)
@given(visits("A", 4), visits("B", 6))
def test_the_floor_is_the_best_that_any_choices_achieve(settings, home, away):
    tasks = settings.get("tasks", {"count": 2, "deadline": 12}) | {"rsus": "A"}
    run = observe(written(home + away, 12), **settings | {"tasks": tasks})
    assert unavoidable_misses(run).sum() == fewest_misses(run)


@pytest.mark.parametrize("policy", ["beta", "random", "no-replication", "earliest-deadline"])
def test_no_policy_gets_below_the_floor_when_capacity_binds(policy):
    tasks = TASKS | {"interval": 40, "policy": policy}
    run = observe(traffic(0, end=600), tasks=tasks, compute={"time": 10, "capacity": 1})
    missed = (~run.tasks["on_time"]).groupby(run.tasks["rsu"]).sum()
    assert (unavoidable_misses(run) <= missed).all()
