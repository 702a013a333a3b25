"""Distributions of the return time, from which synthetic vehicles draw their next meeting.

A return time is the time from a vehicle's meeting with an RSU to its next meeting with any RSU.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from sumo_evcc.analysis.kaplan_meier import kaplan_meier
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.scenario.sections.cloud import TaskSettings


class Returns(NamedTuple):
    """The next meeting of each of some vehicles."""

    after: Floats  # the return time in seconds; infinite for a vehicle that never returns
    rsu: Ints  # the RSU that it meets
    dwell: Floats  # the seconds for which that contact goes on


# It takes the RSUs that vehicles have just met, and a uniform draw from [0, 1) for each vehicle.
# The draw is the quantile of the return time, so equal draws at one RSU give equal return times.
ReturnLaw = Callable[[Ints, Floats], Returns]


def exponential(rates: Floats, stream: Generator) -> ReturnLaw:
    """The paper's law, for a vehicle that meets each RSU at the given rate per second."""

    def draw(rsu: Ints, quantiles: Floats) -> Returns:
        where = stream.choice(len(rates), len(rsu), p=rates / rates.sum())
        return Returns(-np.log1p(-quantiles) / rates.sum(), where, np.zeros(len(rsu)))

    return draw


def measured(history: MeetingHistory, tasks: TaskSettings) -> ReturnLaw:
    """Each RSU's own distribution of return times, by the Kaplan-Meier estimate.

    A vehicle is followed to the end of the round in which it met the RSU, since what happens later
    helps no task. Where rounds overlap, it is followed to the end of the run. One that leaves the
    map is followed just as long, and so counts as never returning.
    """
    horizon = np.full(len(history), history.duration)
    if tasks.period >= tasks.longest_deadline:
        round_ends = (np.floor(history.time / tasks.period + 1e-9) + 1) * tasks.period
        horizon = np.minimum(horizon, round_ends.round(3))
    following = history.following()
    ended = (following >= 0) & (history.time[following] <= horizon)
    length = (np.where(ended, history.time[following], horizon) - history.time).round(3)
    order, _, survival = kaplan_meier(length, ended, group=history.rsu)
    length, following = length[order], following[order]
    # RSU number n has its distribution function between 2n and 2n + 1: one search serves them all.
    stacked_cdfs = 2 * history.rsu[order] + 1 - survival

    def draw(rsu: Ints, quantiles: Floats) -> Returns:
        row = stacked_cdfs.searchsorted(2 * rsu + quantiles, "right")
        back = row < history.counts.cumsum()[rsu]
        row = np.where(back, row, 0)
        then = following[row]
        return Returns(np.where(back, length[row], np.inf), history.rsu[then], history.dwell[then])

    return draw
