from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from analysis.traces import RATE, TASKS, fresh_fleets, observe, traffic, written

from sumo_evcc import theory
from sumo_evcc.analysis.intervals import paired_difference, rates, student_quantile, violation_ratio
from sumo_evcc.analysis.run_length import RunLength


def rounds(late, interval=60):
    """One RSU's tasks, from a row of flags for each round."""
    number, task = np.indices(np.shape(late)).reshape(2, -1)
    columns = {"round": number, "task": task, "release": interval * number, "deadline": 60}
    return pd.DataFrame({"rsu": "A", **columns, "on_time": ~np.ravel(late).astype(bool)})


def covered(estimates, truth):
    return np.mean([estimate.low <= truth <= estimate.high for estimate in estimates])


def test_intervals_cover_the_truth_on_pve():
    exact = theory.exact(theory.Model(60, RATE, 4, TASKS["count"]), TASKS["deadline"])
    runs = [observe(fresh_fleets(seed, end=1200)) for seed in range(40)]
    assert covered([violation_ratio(run.tasks) for run in runs], exact) >= 0.9
    runs = [observe(traffic(seed, end=600)) for seed in range(40)]
    assert covered([rates(run.history)[0] for run in runs], RATE) >= 0.9


def test_tasks_that_share_their_fate_count_as_one():
    rng = np.random.default_rng(0)
    spells = [(rng.random((40, 1)) < 0.3).repeat(3, axis=0).repeat(20, axis=1) for _ in range(100)]
    estimates = [violation_ratio(rounds(late)) for late in spells]
    assert covered(estimates, 0.3) >= 0.9
    width = np.mean([estimate.high - estimate.low for estimate in estimates])
    assert width == pytest.approx(2 * 1.96 * np.sqrt(0.3 * 0.7 / 40), rel=0.35)


def test_seeing_no_miss_does_not_prove_that_there_is_none():
    ratio, low, high = violation_ratio(rounds(np.zeros((100, 5))))
    assert ratio == low == 0
    assert 3 / 100 < high < 0.1  # the rule of three


def test_rounds_that_all_overlap_give_no_interval():
    assert np.isnan(violation_ratio(rounds(np.eye(10), interval=5)).interval).all()


def test_a_paired_difference_cancels_what_the_policies_share():
    late = np.arange(10) < np.random.default_rng(0).integers(0, 10, (50, 1))
    one_more = np.c_[np.ones(50), late[:, :-1]]
    assert paired_difference(rounds(one_more), rounds(late)[::-1]) == pytest.approx((0.1,) * 3)
    with pytest.raises(ValueError, match="same tasks"):
        paired_difference(rounds(late), rounds(late[1:]))


def test_students_quantile_is_that_of_the_printed_tables():
    assert student_quantile([2, 5, 31]) == pytest.approx([12.706, 2.776, 2.042], abs=1e-3)
    assert np.isnan(student_quantile([0, 1])).all()


def length_of(trace):
    return RunLength.of(observe(trace).history)


@pytest.mark.parametrize(("stay", "too_short"), [(75, False), (900, True), (4000, True)])
def test_exponential_stays_need_a_run_of_twenty_stays(stay, too_short):
    length = length_of(traffic(0, stay=stay, vehicles=200, rate=1e-4))
    assert length.seconds_needed == pytest.approx(20 * stay, rel=0.2)
    assert length.too_short is too_short
    assert bool(length.warning()) is too_short


def test_with_equal_stays_a_vehicle_on_the_map_has_half_of_its_stay_left():
    departures = np.random.default_rng(0).uniform(-200, 1500, 2000)
    stays = [(n, max(0, t), t + 200 if t < 1300 else None) for n, t in enumerate(departures)]
    length = length_of(written([], 1500, stays))
    assert length.correlation_seconds == pytest.approx(100, rel=0.03)
    assert (
        f"about {length.seconds_needed:,.0f} s after the warm-up and has 1,500 s"
        in length.warning()
    )


def test_a_fleet_whose_size_cannot_drift_is_never_too_short():
    one_replaced = [*((n, 0, None) for n in range(50)), ("lost", 0, 100), ("new", 200, None)]
    recorded = [(n, n % 7, 299 - n % 5) for n in range(50)]  # fixes begin late and end early
    for trace in (
        traffic(0, stay=None, end=300),
        traffic(0, stay=900, fixed_fleet=True, end=300),
        written([], 300, one_replaced),
        written([], 300, recorded),
    ):
        assert length_of(trace).too_short is False


def test_without_presence_the_length_needed_is_unknown():
    length = length_of(replace(traffic(0, end=300), vehicles=None))
    assert length.too_short is length.warning() is None
