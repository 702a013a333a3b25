"""Laws of the return time, from which synthetic vehicles draw their next meeting."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.random import Generator

from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.core.arrays import Floats, Ints


class Returns(NamedTuple):
    after: Floats  # seconds; infinite for never
    rsu: Ints
    dwell: Floats


# In: the RSUs that vehicles have just met, and a draw from [0, 1) for each.
ReturnLaw = Callable[[Ints, Floats], Returns]


def exponential(rates: Floats, stream: Generator) -> ReturnLaw:
    """The paper's law, for a vehicle that meets each RSU at the given rate."""

    def draw(rsu: Ints, shares: Floats) -> Returns:
        where = stream.choice(len(rates), len(rsu), p=rates / rates.sum())
        return Returns(-np.log1p(-shares) / rates.sum(), where, np.zeros(len(rsu)))

    return draw


def measured(history: MeetingHistory, horizon: Floats) -> ReturnLaw:
    """Each RSU's Kaplan-Meier law, from meetings that are each followed up to their `horizon`.

    A vehicle that leaves the map stays at risk until then, and so counts as never returning.
    """
    following = history.following()
    ended = (following >= 0) & (history.time[following] <= horizon)
    length = (np.where(ended, history.time[following], horizon) - history.time).round(3)
    order = np.lexsort((~ended, length, history.rsu))
    origin, length, following = history.rsu[order], length[order], following[order]
    at_risk = history.counts.cumsum()[origin] - np.arange(len(order))
    survival = pd.Series(1 - ended[order] / at_risk).groupby(origin).cumprod().to_numpy()
    ladder = 2 * origin + 1 - survival  # all the distribution functions, one above the other

    def draw(rsu: Ints, shares: Floats) -> Returns:
        row = ladder.searchsorted(2 * rsu + shares, "right")
        back = row < history.counts.cumsum()[rsu]
        row = np.where(back, row, 0)
        then = following[row]
        return Returns(np.where(back, length[row], np.inf), history.rsu[then], history.dwell[then])

    return draw
