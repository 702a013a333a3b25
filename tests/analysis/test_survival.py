from dataclasses import replace

import numpy as np
import pytest
import scipy.stats
from analysis.traces import observe, written
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc.analysis.comparison import returns
from sumo_evcc.analysis.validation import laws
from sumo_evcc.analysis.validation.inter_meeting_times import InterMeetingTimes
from sumo_evcc.analysis.validation.validate import validate
from sumo_evcc.scenario.sections.cloud import TaskSettings


def censored(draw, count=4000, watched=150):
    rng = np.random.default_rng(1)
    true, limit = draw(rng, count), rng.exponential(watched, count)
    return InterMeetingTimes(np.minimum(true, limit), true <= limit)


@given(st.lists(st.tuples(st.integers(0, 2), st.sampled_from("AB"), st.integers(0, 9)), min_size=1))
def test_a_gap_runs_to_the_next_strictly_later_meeting_or_until_the_vehicle_goes(rows):
    stays = [(0, 0, 9), (1, 0, 12), (2, 0, None)]
    history = observe(written([(*row, row[2]) for row in rows], 20, stays)).history
    meetings = list(zip(history.vehicle, history.rsu, history.time, strict=True))
    for same_rsu in (False, True):
        gaps = InterMeetingTimes.of(history, same_rsu=same_rsu)
        for (vehicle, rsu, time), *gap in zip(meetings, gaps.length, gaps.ended, strict=True):
            times = [t for v, r, t in meetings if v == vehicle and (r == rsu or not same_rsu)]
            later = [t for t in times if t > time]
            assert gap == [min(later, default=(9, 12, 20)[vehicle]) - time, bool(later)]


@pytest.mark.filterwarnings("ignore:The confidence interval is undefined")
def test_the_curve_and_its_band_are_those_of_scipy():
    gaps = censored(lambda rng, n: rng.gamma(2, 30, n), count=300)
    gaps = replace(gaps, length=gaps.length.round())  # with ties
    data = scipy.stats.CensoredData.right_censored(gaps.length, ~gaps.ended)
    reference, times = scipy.stats.ecdf(data).sf, np.arange(10.0, 120)
    curve, band = gaps.curve(times), reference.confidence_interval()
    assert curve["survival"].to_numpy() == pytest.approx(reference.evaluate(times))
    assert curve["low"].to_numpy() == pytest.approx(band.low.evaluate(times), abs=1e-4)
    assert curve["high"].to_numpy() == pytest.approx(band.high.evaluate(times), abs=1e-4)


@pytest.mark.parametrize("shape", [1, 4])
def test_censoring_biases_neither_mean_nor_variation(shape):
    gaps = censored(lambda rng, n: rng.gamma(shape, 60 / shape, n))
    assert gaps.ends.mean() < 56
    assert gaps.mean_and_cv() == pytest.approx((60, shape**-0.5), rel=0.05)


@pytest.mark.parametrize(
    ("law", "parameters", "draw"),
    [
        ("gamma", [3, 20], lambda rng, n: rng.gamma(3, 20, n)),
        ("Weibull", [3, 70], lambda rng, n: 70 * rng.weibull(3, n)),
        ("log-normal", [0.8, 50], lambda rng, n: rng.lognormal(np.log(50), 0.8, n)),
        ("shifted exponential", [25, 40], lambda rng, n: 25 + rng.exponential(40, n)),
    ],
)
def test_the_true_law_fits_best(law, parameters, draw):
    best = laws.fits(censored(draw))[0]
    assert best.law == law
    assert list(best.parameters.values()) == pytest.approx(parameters, rel=0.06)


def test_the_exponential_tail_is_found_where_it_starts():
    def bunched_then_exponential(rng, n):
        return np.where(rng.random(n) < 0.5, rng.uniform(15, 20, n), 20 + rng.exponential(100, n))

    tail = laws.exponential_tail(censored(bunched_then_exponential))
    assert 19 < tail["start"] < 40
    assert tail["rate"] == pytest.approx(0.01, rel=0.1)
    assert laws.exponential_tail(censored(lambda rng, n: rng.exponential(60, n)))["start"] == 0
    assert laws.exponential_tail(censored(lambda rng, n: rng.uniform(0, 60, n))) is None


def test_a_vehicle_that_left_is_told_from_one_still_driving():
    contacts = [("back", "A", 1, 1), ("back", "B", 5, 5), ("gone", "A", 2, 2)]
    stays = [("back", 0, None), ("gone", 0, 10)]
    found = validate(observe(written(contacts, 20, stays))).summary["laws"]["returns"]
    assert (found["ended"], found["left_map"], found["still_driving"]) == (1, 1, 1)
    assert found["never_share"] == 0.5


def test_each_rsu_has_its_own_return_law_in_which_leaving_is_never_returning():
    contacts = [(v, "A", 0, 0) for v in "wxyz"] + [("w", "B", 10, 13), ("x", "B", 30, 30)]
    history = observe(written(contacts, 100)).history
    law = returns.measured(history, TaskSettings(deadline=100))
    drawn = law(np.array([0, 0, 0, 1]), np.array([0.2, 0.3, 0.6, 0.01]))
    assert drawn.after.tolist() == [10, 30, np.inf, np.inf]
    assert (drawn.rsu[0], drawn.dwell[0]) == (1, 3)
