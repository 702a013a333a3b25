"""The theory at a run's figures. What is unknown, or too large to compute, is NaN."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pandas as pd
import scipy

from sumo_evcc import theory
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.scenario.sections.cloud import TaskSettings

FORMULAS = ["bound", "rayleigh", "exact"]


def model_of(
    history: MeetingHistory, tasks: TaskSettings, rate: float | None
) -> theory.Model | None:
    """The paper's model with the run's mean fleet and this rate; None if either is unknown."""
    if rate is None or not history.stays:
        return None
    return theory.Model(history.vehicles, rate, history.rsus, max(1, round(tasks.per_round)))


def predicted(
    model: theory.Model | None,
    tasks: TaskSettings,
    times: Floats | None = None,
    *,
    exact: bool = True,
) -> pd.DataFrame:
    """The share of tasks not back by each time; by default, by their deadline.

    The columns are `FORMULAS`. Each class of tasks counts as if the whole round had its deadline.
    The exact value takes the most time, and is NaN unless `exact` is set.
    """
    times = np.array([tasks.longest_deadline]) if times is None else times
    kinds = tasks.by_class.values()
    deadlines = np.minimum.outer([kind.deadline for kind in kinds], times).ravel().tolist()
    values = np.full((len(FORMULAS), len(deadlines)), np.nan)
    if model:
        values[0] = [theory.bound(model, deadline) for deadline in deadlines]
        values[1] = [theory.rayleigh(model, deadline) for deadline in deadlines]
        with suppress(theory.TooLarge):
            values[2] = theory.exact_curve(model, deadlines) if exact else np.nan
    weights = [kind.mean_count(tasks.period) / tasks.per_round for kind in kinds]
    means = np.average(values.reshape(len(FORMULAS), len(kinds), -1), axis=1, weights=weights)
    return pd.DataFrame(means.T, columns=FORMULAS)


def at_flows(model: theory.Model | None, tasks: TaskSettings, flows: Floats) -> pd.DataFrame:
    """The theory for RSUs that see these multiples of the mean flow of vehicles.

    The fleet is scaled and not the rate, since a busy RSU's results come back no sooner.
    """
    if not model or not len(flows):
        return pd.DataFrame(np.nan, range(len(flows)), FORMULAS)
    fleets = model.vehicles * flows
    rows = [predicted(replace(model, vehicles=fleet), tasks, exact=False) for fleet in fleets]
    exact = ExactByFleet(model, tasks, fleets).poisson(fleets)
    return pd.concat(rows, ignore_index=True).assign(exact=exact)


class ExactByFleet:
    """The exact value for many sizes of the fleet, from a spline through a few of them.

    `fleets` are the sizes, or mean sizes, that it must cover. If any of them is too large for the
    exact value, all values are NaN.
    """

    def __init__(self, model: theory.Model, tasks: TaskSettings, fleets: Floats) -> None:
        # The square root of a Poisson count has a standard deviation of about a half.
        low, high = math.sqrt(fleets.min()), math.sqrt(fleets.max())
        roots = np.linspace(max(0, low - 2.5), high + 2.5, min(24, 8 + int(high - low) // 2))
        solved = np.unique((roots**2).round())
        values = [
            predicted(replace(model, vehicles=size, fixed_fleet=True), tasks)["exact"].item()
            for size in solved
        ]
        self._sizes = np.arange(solved[0], solved[-1] + 1)
        self._values = np.full(len(self._sizes), np.nan)
        if not np.isnan(values).any():
            self._values = scipy.interpolate.CubicSpline(solved, values)(self._sizes).clip(0, 1)

    def fixed(self, sizes: Ints) -> Floats:
        """The exact value for a fleet of each of these very sizes."""
        return np.interp(sizes, self._sizes, self._values)

    def poisson(self, means: Floats) -> Floats:
        """The exact value for a Poisson fleet of each of these mean sizes."""
        log_factorials = scipy.special.gammaln(self._sizes + 1)
        logs = (scipy.special.xlogy(self._sizes, mean) - log_factorials for mean in means)
        averages = [np.sum(self._values * scipy.special.softmax(row)) for row in logs]
        return np.clip(averages, 0, 1)
