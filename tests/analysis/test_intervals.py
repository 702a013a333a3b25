import numpy as np
import pandas as pd
import pytest
from analysis.traces import RATE, TASKS, fresh_fleets, observe, traffic

from sumo_evcc import theory
from sumo_evcc.analysis.intervals import paired_difference, rates, violation_ratio
from sumo_evcc.analysis.meeting_history import MeetingHistory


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
    assert covered([rates(MeetingHistory.of(run))[0] for run in runs], RATE) >= 0.9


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
