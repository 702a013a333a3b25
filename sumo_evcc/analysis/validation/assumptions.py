"""A test for each of the paper's assumptions. None stands for too little data.

Each statistic is ranked among those of traces on which the assumption is true, simulated with the
same vehicles on the map at the same times. So the p-values allow for censoring, for fitted rates
and for samples that depend on each other.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from sumo_evcc.analysis.intervals import meetings_by_block
from sumo_evcc.analysis.meeting_history import MeetingHistory, Stays
from sumo_evcc.analysis.validation.inter_meeting_times import InterMeetingTimes
from sumo_evcc.core.arrays import Floats, Ints

FEWEST_EVENTS = 10  # that the model must expect, for a test to be made
SIMULATED_TRACES = 200


class Evidence(NamedTuple):
    """A test's p-value, and the size of the departure as a number and as a sentence."""

    p_value: float
    effect: float
    effect_in_words: str


def exponential_gaps(
    history: MeetingHistory, stream: Generator, *, same_rsu: bool
) -> Evidence | None:
    """Do as many gaps end by each age as the measured rate implies?"""
    if not history.stays:
        return None
    rates = history.counts / history.vehicle_seconds

    def scaled(history: MeetingHistory) -> InterMeetingTimes:
        """The gaps in units of the model's mean. Uneven RSUs have a test of their own."""
        gaps = InterMeetingTimes.of(history, same_rsu=same_rsu)
        return InterMeetingTimes(
            gaps.length * (rates[history.rsu] if same_rsu else rates.sum()), gaps.ended
        )

    gaps = scaled(history)
    if (expected := gaps.length.sum()) < FEWEST_EVENTS:
        return None
    chance = _draw(history, lambda: _surplus(scaled(history.redrawn(stream))))
    curve = gaps.curve(np.linspace(0, gaps.reach, 1000))
    model = np.exp(-curve["time"])
    worst = (curve["survival"] - model).abs().argmax()
    back, back_in_model = 1 - curve["survival"][worst], 1 - model[worst]
    seconds = curve["time"][worst] / (rates[history.rsu].mean() if same_rsu else rates.sum())
    where = "the same RSU" if same_rsu else "an RSU"
    words = (
        f"After about {seconds:,.0f} s, {back:.0%} of the vehicles have met {where} again, "
        f"against {back_in_model:.0%} in the model."
        if gaps.ended.any()
        else f"No vehicle meets {where} again; the model expects {expected:,.0f} such meetings."
    )
    return Evidence(_rank(_surplus(gaps), chance), abs(back - back_in_model), words)


def poisson_arrivals(
    history: MeetingHistory, stream: Generator, deadline: float
) -> Evidence | None:
    """Do an RSU's meetings vary as a Poisson count does, over a deadline and over a moment?"""
    busy = history.counts > 0
    if len(history) < FEWEST_EVENTS * max(2, busy.sum()) or not (history.stays or busy.sum() > 1):
        return None
    finest = len(history) // busy.sum() // 2  # two meetings in a window, on average
    windows = [int(np.clip(round(history.duration / deadline), 2, finest)), finest]

    def dispersion(rsu: Ints, progress: Floats) -> list[float]:
        ratios = []
        for count in windows:
            cells = rsu * count + np.minimum((progress * count).astype(int), count - 1)
            meetings = np.bincount(cells, minlength=history.rsus * count).reshape(-1, count)[busy]
            ratios.append(np.mean(meetings.var(axis=1, ddof=1) / meetings.mean(axis=1)))
        return ratios

    def redrawn() -> list[float]:
        if history.stays:
            return dispersion(history.rsu, stream.random(len(history)))
        return dispersion(stream.permutation(history.rsu), history.progress)

    slow, fast = dispersion(history.rsu, history.progress)
    roots = np.cbrt(np.vstack([[slow, fast], _draw(history, redrawn)]))  # about normal
    scores = (np.abs(roots - roots.mean(axis=0)) / (roots.std(axis=0) + 1e-12)).max(axis=1)
    long, short = (history.duration / count for count in windows)
    words = f"Meetings at an RSU have {slow:.2f} times the Poisson variance over {long:,.0f} s"
    words += f", and {fast:.2f} times over {short:,.1f} s." if short < long else "."
    return Evidence(_rank(scores[0], scores[1:]), slow, words)


def poisson_fleet(history: MeetingHistory, stream: Generator, rounds: int) -> Evidence | None:
    """Does the fleet's size vary as much as if vehicles came and went independently?"""
    stays = history.stays
    if not stays or rounds < 3 or np.count_nonzero(stays.lengths) < FEWEST_EVENTS:
        return None
    times = (np.arange(200) + 0.5) / 200 * history.duration
    variance = stays.vehicles_at(times).var()
    changing = (stays.lengths > 0) & (stays.lengths < history.duration)
    if closed := changing.sum() < 0.05 * history.vehicles:
        # A fleet that nobody joins or leaves is judged against a fresh one for each round.
        variances = stream.poisson(history.vehicles, (2 * SIMULATED_TRACES, min(rounds, 200))).var(
            axis=1
        )
    else:
        variances = _fleet_noise(stays, times, stream).var(axis=1)
    if not variances.any():
        return None
    p_value = min(1, 2 * _rank(variance, variances), 2 * _rank(-variance, -variances))
    ratio = variance / variances.mean()
    words = f"The {'closed ' * int(closed)}fleet's size has {ratio:.2f} times the Poisson variance."
    return Evidence(p_value, ratio, words)


def equal_rsus(history: MeetingHistory, stream: Generator) -> Evidence | None:
    """Are the same RSUs the busier ones, block after block of time?"""
    if history.rsus < 2 or len(history) < 2 * FEWEST_EVENTS:
        return None
    blocks, counts = meetings_by_block(history, 20), history.counts
    shuffled = [
        np.sum(stream.permuted(blocks, axis=0).sum(axis=1) ** 2) for _ in range(SIMULATED_TRACES)
    ]
    spread = counts.std() / counts.mean()
    words = (
        f"The RSUs' rates differ by {spread:.0%} of their mean: "
        f"the busiest has {counts.max():,} meetings and the quietest {counts.min():,}."
    )
    return Evidence(_rank(float(np.sum(counts**2)), np.array(shuffled)), spread, words)


def equal_vehicles(history: MeetingHistory, stream: Generator) -> Evidence | None:
    """Do the vehicles' numbers of meetings differ by more than their stays and chance explain?"""
    if not history.stays or np.count_nonzero(history.stays.lengths) < 2:
        return None
    shares = history.stays.lengths / history.vehicle_seconds
    expected = len(history) * shares
    if (pairs := np.sum(expected**2)) < 2 * FEWEST_EVENTS:
        return None

    def excess(counts: Ints) -> float:
        """An estimate of the variance of the vehicles' rates, over their mean squared."""
        return np.sum((counts - expected) ** 2 - counts) / pairs

    found = excess(np.bincount(history.vehicle, minlength=len(shares)))
    chance = _draw(history, lambda: excess(stream.multinomial(len(history), shares)))
    spread = np.sqrt(max(0, found - chance.mean()))
    words = f"Beyond chance, the vehicles' rates differ by {spread:.0%} of their mean."
    return Evidence(_rank(found, chance), spread, words)


def _surplus(gaps: InterMeetingTimes) -> float:
    """The most, over all ages, by which the ends so far differ from the time at risk so far."""
    width = gaps.length.mean() / 32
    bins = np.minimum(gaps.length / width, 255).astype(int)
    passing = len(bins) - np.bincount(bins).cumsum()
    at_risk = np.bincount(bins, gaps.length - bins * width) + passing * width
    return np.abs(np.cumsum(np.bincount(bins, gaps.ended) - at_risk)).max()


def _fleet_noise(stays: Stays, times: Floats, stream: Generator) -> Ints:
    """How a Poisson fleet's size strays from its mean: each stay occurs a Poisson(1) times."""
    spans = np.ravel_multi_index(
        (times.searchsorted(stays.depart), times.searchsorted(stays.arrive)), (len(times) + 1,) * 2
    )
    spans, counts = np.unique(spans, return_counts=True)
    first, last = np.divmod(spans, len(times) + 1)
    changes = np.zeros((2 * SIMULATED_TRACES, len(times) + 1), int)
    for row in changes:
        extra = stream.poisson(counts) - counts
        row[:] = np.bincount(first, extra, len(row)) - np.bincount(last, extra, len(row))
    return changes.cumsum(axis=1)[:, :-1]


def _draw(history: MeetingHistory, simulate: Callable[[], object]) -> Floats:
    """Long traces get fewer draws. Any multiple of 20 keeps the 5% level."""
    draws = SIMULATED_TRACES if len(history) < 5_000 else 100 if len(history) < 100_000 else 40
    return np.array([simulate() for _ in range(draws)])


def _rank(found: float, simulated: Floats) -> float:
    """The chance of a statistic at least as large."""
    return (1 + np.count_nonzero(simulated >= found)) / (1 + len(simulated))
