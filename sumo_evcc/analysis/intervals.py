"""95% confidence intervals, by leaving out one block of time after another (the jackknife).

Tasks of one round, and rounds close in time, share vehicles; blocks far apart hardly do. Traffic
can remember for longer than a block, so the blocks are also joined in pairs, and the wider of the
two intervals is kept. An interval is NaN where the run has fewer than two blocks. `run_length.py`
tells whether the blocks are long enough.
"""

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import scipy
from numpy.typing import ArrayLike

from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun, share_late
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.core.arrays import Flags, Floats, Ints

BLOCKS = 10


class Estimate(NamedTuple):
    """A measured value, with the ends of its 95% interval. What is unknown is NaN."""

    value: float
    low: float = math.nan
    high: float = math.nan

    @property
    def interval(self) -> tuple[float, float]:
        """The lower and the upper end."""
        return self.low, self.high


def student_quantile(samples: ArrayLike) -> Floats:
    """How many standard errors a 95% interval reaches from the mean of so many samples.

    It is NaN for fewer than two samples.
    """
    return scipy.special.stdtrit(np.subtract(samples, 1.0), 0.975)


def violation_ratio(tasks: pd.DataFrame) -> Estimate:
    """The share of a table's tasks that were not on time."""
    return violation_ratios(tasks, [~tasks["on_time"].to_numpy(bool)])[0]


def violation_ratios(tasks: pd.DataFrame, late: Iterable[Flags]) -> list[Estimate]:
    """The share of the tasks flagged in each row of `late`."""
    block = _blocks(tasks)
    totals, rounds = np.bincount(block), _separate_rounds(tasks) * tasks["rsu"].nunique()
    return [_share(np.bincount(block, flags), totals, rounds) for flags in late]


def paired_difference(tasks: pd.DataFrame, baseline: pd.DataFrame) -> Estimate:
    """The violation ratio of `tasks` minus that of `baseline`: two policies, the same meetings."""
    keys = ["rsu", "round", "task"]
    pairs = tasks.merge(baseline[[*keys, "on_time"]], on=keys, suffixes=("", "_baseline"))
    if not len(pairs) == len(tasks) == len(baseline):
        raise ValueError("A paired difference needs two runs of the same tasks.")
    block, worse = _blocks(pairs), pairs["on_time_baseline"].astype(float) - pairs["on_time"]
    mean, error, quantile = _jackknife(np.bincount(block, worse), np.bincount(block))
    return Estimate(mean, *np.clip([mean - quantile * error, mean + quantile * error], -1, 1))


def against_beta(run: ObservedRun) -> dict[str, Any]:
    """`beta`, `minus_beta` and `minus_beta_ci95` of the summary; all None for a run of BETA."""
    if not run.has_another_policy:
        return dict.fromkeys(("beta", "minus_beta", "minus_beta_ci95"))
    difference = paired_difference(run.tasks, run.beta_tasks)
    figures = {"minus_beta": difference.value, "minus_beta_ci95": difference.interval}
    return json_ready({"beta": share_late(run.beta_tasks), **figures})


def rates(history: MeetingHistory) -> tuple[Estimate, list[Estimate]]:
    """Meetings per second of one vehicle with one RSU: over all RSUs, and at each."""
    if not history.stays:
        return Estimate(math.nan), [Estimate(math.nan)] * history.rsus
    counts = meetings_by_block(history, BLOCKS)
    seconds = np.full(BLOCKS, history.vehicle_seconds / BLOCKS)
    return _rate(counts.sum(axis=0), seconds * history.rsus), [_rate(c, seconds) for c in counts]


def meetings_by_block(history: MeetingHistory, blocks: int) -> Ints:
    """Each RSU's meetings in consecutive blocks that hold equal shares of the traffic."""
    block = np.minimum((history.progress * blocks).astype(int), blocks - 1)
    cells = np.bincount(history.rsu * blocks + block, minlength=history.rsus * blocks)
    return cells.reshape(history.rsus, blocks)


def _blocks(tasks: pd.DataFrame) -> Ints:
    """Each task's block: a stretch of rounds that lasts for a deadline at least."""
    releases, rank = np.unique(tasks["release"], return_inverse=True)
    return rank * min(BLOCKS, _separate_rounds(tasks)) // max(1, len(releases))


def _separate_rounds(tasks: pd.DataFrame) -> int:
    """The most rounds of one RSU that don't overlap."""
    releases = tasks["release"].unique()
    if not len(releases):
        return 0
    return min(len(releases), 1 + int(np.ptp(releases) / tasks["deadline"].max() + 1e-6))


def _jackknife(parts: Floats | Ints, wholes: Floats | Ints) -> tuple[float, float, float]:
    """The ratio of the blocks' sums, its standard error, and Student's quantile for that error."""
    part, whole = parts.sum(), wholes.sum()
    if len(wholes) < 2:
        return float(part / whole) if whole else math.nan, math.nan, math.nan

    def with_blocks_of(joined: int) -> tuple[float, float]:
        firsts = np.arange(0, len(wholes), joined)
        rest = (part - np.add.reduceat(parts, firsts)) / (whole - np.add.reduceat(wholes, firsts))
        return math.sqrt((len(rest) - 1) * rest.var()), float(student_quantile(len(rest)))

    sizes = (1, 2) if len(wholes) == BLOCKS else (1,)
    error, quantile = max(map(with_blocks_of, sizes), key=math.prod)
    return float(part / whole), error, quantile


def _share(late: Floats | Ints, tasks: Ints, rounds: int) -> Estimate:
    """Wilson's interval, for the number of independent tasks that has the jackknife's error."""
    share, error, quantile = _jackknife(late, tasks)
    if math.isnan(error):
        return Estimate(share)
    variance = share * (1 - share)
    # If all blocks fare alike, they tell nothing about the error: count each round as one.
    effective_n = variance / error**2 if error > 1e-9 else rounds
    z2_over_n = quantile**2 / effective_n
    middle, margin = share + z2_over_n / 2, math.sqrt(z2_over_n * variance + z2_over_n**2 / 4)
    low, high = (middle - margin) / (1 + z2_over_n), (middle + margin) / (1 + z2_over_n)
    return Estimate(share, min(max(low, 0.0), share), max(min(high, 1.0), share))


def _rate(meetings: Ints, seconds: Floats) -> Estimate:
    """The interval is symmetric on a logarithmic scale, so that it stays above zero."""
    rate, error, quantile = _jackknife(meetings, seconds)
    if not rate:
        return Estimate(0.0, 0.0, -math.log(0.025) / seconds.sum())  # Poisson's, for no event
    factor = math.exp(quantile * error / rate)
    return Estimate(rate, rate / factor, rate * factor)
