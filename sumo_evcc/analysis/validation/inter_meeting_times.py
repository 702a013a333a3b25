"""The times between a vehicle's meetings, called gaps for short.

A gap that is still open when its vehicle is last seen is *censored*: we know only that it is
longer than what was watched. Leaving such gaps out would make the others look too short.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd

from sumo_evcc.analysis.kaplan_meier import kaplan_meier
from sumo_evcc.analysis.meeting_history import MeetingHistory, capped_sum
from sumo_evcc.core.arrays import Flags, Floats


@dataclass(frozen=True)
class InterMeetingTimes:
    """The gaps that follow a run's meetings, in seconds. A gap's age is how long it has lasted."""

    length: Floats  # for how long each was watched
    ended: Flags  # whether a meeting ended it

    @classmethod
    def of(cls, history: MeetingHistory, *, same_rsu: bool) -> Self:
        """The gap after each meeting, for as long as the vehicle stays on the map."""
        assert history.stays
        following = history.following(same_rsu=same_rsu)
        ended = following >= 0
        until = np.where(ended, history.time[following], history.stays.arrive[history.vehicle])
        return cls((until - history.time).clip(0), ended)

    @cached_property
    def ends(self) -> Floats:
        """The lengths of those that ended, in order."""
        return np.sort(self.length[self.ended])

    def at_risk(self, times: Floats) -> Floats:
        """How many gaps are still open and watched at each age."""
        return len(self.length) - np.sort(self.length).searchsorted(times).astype(float)

    def time_at_risk(self, times: Floats) -> Floats:
        """For how long, in all, gaps no older than each time were watched."""
        return capped_sum(self.length, times)

    def beyond(self, age: float) -> Self:
        """What is left of the gaps that grew older than this."""
        older = self.length > age
        return type(self)(self.length[older] - age, self.ended[older])

    @cached_property
    def steps(self) -> pd.DataFrame:
        """The Kaplan-Meier estimate from each `time` on: `survival`, with Greenwood's `error`."""
        order, at_risk, survival = kaplan_meier(self.length, self.ended)
        ended = self.ended[order]
        error = survival * np.sqrt(np.cumsum(ended / at_risk / (at_risk - 1).clip(1)))
        time, ties = np.unique(self.ends, return_counts=True)
        last_of_ties = np.flatnonzero(ended)[ties.cumsum() - 1]
        survival, error = survival[last_of_ties], error[last_of_ties]
        columns = {"time": np.r_[0, time], "survival": np.r_[1, survival], "error": np.r_[0, error]}
        return pd.DataFrame(columns)

    def curve(self, times: Floats) -> pd.DataFrame:
        """The survival curve at these times, with its pointwise 95% band."""
        rows = self.steps.iloc[self.steps["time"].searchsorted(times, "right") - 1]
        survival, margin = rows["survival"].to_numpy(), 1.96 * rows["error"].to_numpy()
        low, high = (survival - margin).clip(0), (survival + margin).clip(max=1)
        return pd.DataFrame({"time": times, "survival": survival, "low": low, "high": high})

    def quantiles(self, shares: Floats) -> Floats:
        """The time by which each share has ended; NaN if the trace doesn't reach that far."""
        rows = (1 - self.steps["survival"]).searchsorted(shares - 1e-12)
        return np.append(self.steps["time"], np.nan)[rows]

    @property
    def reach(self) -> float:
        """The age up to which enough gaps were watched for the curve to be worth reading."""
        enough = min(max(30, len(self.length) // 100), (len(self.length) + 1) // 2)
        return float(np.sort(self.length)[-enough]) if enough else 0.0

    def mean_and_cv(self) -> tuple[float, float]:
        """Past the last end the curve goes on as an exponential. NaN if that is over half of it."""
        time, survival = self.steps["time"].to_numpy(), self.steps["survival"].to_numpy()
        last, rest = time[-1], survival[-1]
        if rest > 0.5:
            return np.nan, np.nan
        scale, masses = -last / np.log(rest) if rest else 0, -np.diff(survival)
        mean = np.sum(masses * time[1:]) + rest * (last + scale)
        tail = (last + scale - mean) ** 2 + scale**2
        return mean, np.sqrt(np.sum(masses * (time[1:] - mean) ** 2) + rest * tail) / mean
