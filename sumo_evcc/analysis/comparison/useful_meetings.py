"""A run's useful meetings, and the two-moment bound that follows from them.

A meeting is useful if its vehicle would bring a result back by the deadline. That depends on the
traffic, the computing time and the backhaul, but not on the policy or the number of tasks.
"""

import math

import numpy as np
import pandas as pd

from sumo_evcc.analysis.comparison.scope import unlike_rounds
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.core.arrays import Floats
from sumo_evcc.theory.two_moment import two_moment_bounds


def why_no_two_moment_bound(run: ObservedRun) -> str | None:
    """What keeps the bound from being defined for this run, or None if nothing does."""
    if not run.is_ideal:
        return "a shared channel" if run.scenario.channel == "shared" else "tasks.cycles"
    if reasons := unlike_rounds(run.scenario):
        return " and ".join(reasons)
    if run.scenario.compute.capacity:
        return "a limit on a vehicle's replicas"
    return "fewer than two rounds" if run.tasks["release"].nunique() < 2 else None


class UsefulMeetings:
    """Counts the useful meetings of each round, for the run's deadline or any shorter one.

    Args:
        run: A run. If the bound is not defined for it, all figures are NaN.
        trips: Its round trips `rsu, given, back`: when a replica given at a meeting gets back.
    """

    def __init__(self, run: ObservedRun, trips: pd.DataFrame) -> None:
        self._is_defined = not why_no_two_moment_bound(run)
        rsu, self._rsus = pd.factorize(run.tasks["rsu"])
        releases, release = np.unique(run.tasks["release"].to_numpy(float), return_inverse=True)
        self._shape = len(self._rsus), len(releases)
        self._tasks = self._by_round(rsu * len(releases) + release)

        rsu = self._rsus.get_indexer(pd.Index(trips["rsu"]))
        release = releases.searchsorted(trips["given"].to_numpy(), "right") - 1
        counted = (rsu >= 0) & (release >= 0)
        self._round = (rsu * len(releases) + release)[counted]
        self._back_after = (trips["back"].to_numpy()[counted] - releases[release[counted]]).round(3)

    def by_rsu(self, deadline: float) -> pd.DataFrame:
        """`useful_mean`, `useful_variance` and `two_moment` for each RSU that has tasks."""
        columns = ("useful_mean", "useful_variance", "two_moment")
        return pd.DataFrame(dict(zip(columns, self._figures(deadline), strict=True)), self._rsus)

    def bound(self, deadline: float) -> float:
        """The two-moment bound, as the mean over the RSUs that have tasks."""
        if not self._is_defined:
            return math.nan
        return float(np.average(self._figures(deadline)[2], weights=self._tasks.sum(axis=1)))

    def _figures(self, deadline: float) -> tuple[Floats, Floats, Floats]:
        if not self._is_defined:
            unknown = np.full(len(self._rsus), np.nan)
            return unknown, unknown, unknown
        useful = self._by_round(self._round[self._back_after <= deadline + 1e-9])
        # With a random number of tasks, a round may have none, and each has a bound of its own.
        has_tasks = self._tasks > 0
        mean = useful.mean(axis=1, where=has_tasks, keepdims=True)
        squares = np.sum((useful - mean) ** 2, axis=1, where=has_tasks, keepdims=True)
        variance = squares / (has_tasks.sum(axis=1, keepdims=True) - 1).clip(1)
        bounds = two_moment_bounds(mean, variance, self._tasks.clip(1))
        return mean[:, 0], variance[:, 0], np.average(bounds, axis=1, weights=self._tasks)

    def _by_round(self, rounds: np.ndarray) -> np.ndarray:
        """How often each round is named, with a row for each RSU and a column for each release."""
        return np.bincount(rounds, minlength=math.prod(self._shape)).reshape(self._shape)
