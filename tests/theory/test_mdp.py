import math
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest

from sumo_evcc.core.errors import InputError
from sumo_evcc.theory import Mdp, Model, TooLarge, exact, exact_mdp

MODEL = Model(vehicles=20, rate=0.01, rsus=5, tasks=2, fixed_fleet=True)


def fewest(replicas, seconds_left):
    return -replicas


def most(replicas, seconds_left):
    return replicas


def soonest(replicas, seconds_left):
    return -seconds_left


@pytest.mark.parametrize(
    ("tasks", "rate", "expected"), [(2, 0.005, 0.619004), (2, 0.01, 0.226964), (3, 0.01, 0.380452)]
)
def test_reference_values(tasks, rate, expected):
    mdp = Mdp(replace(MODEL, tasks=tasks, rate=rate), 20)
    assert mdp.optimum() == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("tasks", [2, 3, 4])
def test_beta_is_optimal_and_piling_replicas_up_is_not(tasks):
    mdp = Mdp(replace(MODEL, tasks=tasks), 12)
    assert mdp.beta() == pytest.approx(mdp.optimum(), abs=1e-12)
    assert mdp.violation(most) > mdp.optimum() + 0.02


@pytest.mark.parametrize("slot", [1, 15])
def test_the_best_action_is_the_unfinished_task_with_fewer_replicas(slot):
    first, second = Mdp(replace(MODEL, rate=0.005), 20).actions(slot)
    one, two = np.indices((20, 20))
    assert (first[:20, :20] == (one <= two)).all()
    assert (second[:20, :20] == (two <= one)).all()
    assert not first[-1].any()
    assert second[-1, :-1].all()


def test_unequal_deadlines_agree_with_searching_the_tree_of_outcomes():
    due, arrival, back = (2, 4, 5), 0.4, 0.15

    @cache
    def on_time(slot, replicas, meeting):
        if slot == max(due):
            return 0
        live = [n for n, count in enumerate(replicas) if count is not None and slot < due[n]]
        if meeting and live:
            more = [(*replicas[:n], replicas[n] + 1, *replicas[n + 1 :]) for n in live]
            return max(on_time(slot, choice, False) for choice in more)
        total = 0
        for ends in product((False, True), repeat=len(live)):
            done = {n for n, end in zip(live, ends, strict=True) if end}
            chance = math.prod(abs((n not in done) - back * replicas[n]) for n in live)
            after = tuple(None if n in done else count for n, count in enumerate(replicas))
            met, not_met = (on_time(slot + 1, after, comes) for comes in (True, False))
            total += chance * (len(done) + arrival * met + (1 - arrival) * not_met)
        return total

    mdp = Mdp(Model(8, 0.1, 3, 3, fixed_fleet=True), [slots / 2 for slots in due], slot=0.5)
    assert mdp.optimum() == pytest.approx(1 - on_time(0, (0, 0, 0), True) / 3, abs=1e-12)


@pytest.mark.parametrize("model", [MODEL, Model(6, 0.05, 1, 3, True), Model(5, 0.03, 4, 2)])
def test_in_continuous_time_no_policy_beats_beta_at_equal_deadlines(model):
    assert exact_mdp(model, 20) == pytest.approx(exact(model, 20), abs=1e-5)


def test_with_unequal_deadlines_the_optimum_beats_both_simple_policies():
    model, deadlines = replace(MODEL, tasks=3), [10, 20, 40]
    simple = [exact_mdp(model, deadlines, priority) for priority in (fewest, soonest)]
    assert exact_mdp(model, deadlines) < min(simple) - 0.02


def test_a_task_with_no_time_is_lost_and_takes_no_vehicle():
    alone = exact(replace(MODEL, tasks=1), 20)
    assert exact_mdp(MODEL, [0, 20], soonest) == pytest.approx((1 + alone) / 2, abs=1e-5)


@pytest.mark.parametrize("solve", [Mdp, exact_mdp])
@pytest.mark.parametrize(("tasks", "deadline"), [(8, 20), (10**12, 20), (2, 10**9)])
def test_a_size_that_would_not_finish_is_refused(solve, tasks, deadline):
    with pytest.raises(TooLarge):
        solve(replace(MODEL, tasks=tasks), deadline)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: Mdp(replace(MODEL, fixed_fleet=False), 20), "fixed fleet"),
        (lambda: Mdp(MODEL, 20, slot=10), "below 5 s"),
        (lambda: Mdp(MODEL, 20.5), "whole slots"),
        (lambda: Mdp(MODEL, 20).actions(20), "no slot 20"),
        (lambda: exact_mdp(MODEL, [1, 2, 3]), "3 deadlines"),
        (lambda: exact_mdp(MODEL, [1, -2]), "deadline"),
    ],
)
def test_bad_settings_are_explained(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
