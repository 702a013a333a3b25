"""One run's violation ratio, with its interval and the values that it is compared with."""

import math
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.analysis.comparison.clairvoyant import unavoidable_misses
from sumo_evcc.analysis.comparison.scope import outside_the_model
from sumo_evcc.analysis.comparison.synthetic import Synthetic
from sumo_evcc.analysis.comparison.theory_values import model_of, predicted
from sumo_evcc.analysis.comparison.useful_meetings import UsefulMeetings
from sumo_evcc.analysis.intervals import against_beta, violation_ratio
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import MATTERS_ABOVE, ObservedRun
from sumo_evcc.analysis.run_length import RunLength

CURVE_POINTS = 41


def violation(run: ObservedRun) -> dict[str, Any]:
    """The `violation` section of `compare`'s summary alone, for a fraction of the work."""
    return json_ready(ViolationEstimates(run).section())


class ViolationEstimates:
    """All values of one run's violation ratio. The run's own policy is never called.

    An unknown figure is NaN.

    Attributes:
        measured: The ratio of the run's policy.
        beta: That of BETA in the run's `ideal` cloud, which is what the theory speaks of.
        bound, rayleigh, exact: Theorem 2, Corollary 1 and BETA's exact value, for `model`.
        model: The paper's model at the measured fleet and rate; None if those are unknown.
        theory: The same three values at each of `times`, from 0 to the run's deadline.
        two_moment: The two-moment bound, from the meetings that `useful` counts.
        length: Whether the run is long enough for its intervals.
        outside: The run's settings that the paper's model leaves out, in words.
    """

    def __init__(self, run: ObservedRun) -> None:
        tasks = run.scenario.tasks
        self.run = run
        self.history = history = run.history
        self.length = RunLength.of(history)
        self.outside = outside_the_model(run.scenario)
        self.model = model_of(history, tasks, history.rate)
        self.times = np.linspace(0, tasks.longest_deadline, CURVE_POINTS)
        self.theory = predicted(self.model, tasks, self.times)
        self.bound, self.rayleigh, self.exact = self.theory.iloc[-1]
        self.measured = violation_ratio(run.tasks)
        balanced = run.ideal.beta_tasks
        self.beta = self.measured if balanced is run.tasks else violation_ratio(balanced)
        self.useful = UsefulMeetings(run, run.ideal.trips)
        self.two_moment = self.useful.bound(tasks.longest_deadline)
        self.synthetic = Synthetic(run.ideal) if len(run.tasks) and len(history) else None

    @cached_property
    def misses(self) -> pd.Series:
        """By RSU, the tasks that a policy that knew the future would miss in the ideal run."""
        return unavoidable_misses(self.run.ideal)

    @property
    def calibrated(self) -> float:
        """BETA's ratio on synthetic traffic that is fitted to the run, if that is ideal."""
        return self.synthetic.calibrated if self.synthetic and self.run.is_ideal else math.nan

    @property
    def bound_broken(self) -> bool | None:
        """Whether BETA's whole interval lies above Theorem 2; None if either is unknown."""
        return None if math.isnan(self.beta.low + self.bound) else bool(self.beta.low > self.bound)

    @property
    def two_moment_broken(self) -> bool | None:
        """Whether BETA's ratio is clearly above the two-moment bound; None if that is unknown."""
        ratio, low, _ = self.beta
        if math.isnan(low + self.two_moment):
            return None
        return bool(low > self.two_moment and ratio > self.two_moment + MATTERS_ABOVE)

    @property
    def has_short_deadline(self) -> bool | None:
        """Whether the deadline is below the model's mean return time; None if that is unknown."""
        if not self.model:
            return None
        return self.model.rsus * self.model.rate * self.run.scenario.tasks.longest_deadline < 1

    def anchored(self, ratio: float) -> float:
        """A synthetic ratio, on the scale where the paper's own traffic gives the exact value.

        That takes out the chance which the steps share, and the small error of letting each
        meeting bring a new vehicle. Ratios of 0 and 1 stay as they are.
        """
        assert self.synthetic
        if self.outside or math.isnan(self.exact) or ratio in (0, 1):
            return ratio
        return float(np.interp(ratio, [0, self.synthetic.even, 1], [0, self.exact, 1]))

    def section(self) -> dict[str, Any]:
        """The summary's section `violation`, without the counts."""
        tasks = len(self.run.tasks)
        return {
            "measured": self.measured.value,
            "ci95": self.measured.interval,
            "too_short": self.length.too_short,
            "seconds_needed": self.length.seconds_needed,
            "bound": self.bound,
            "rayleigh": self.rayleigh,
            "exact": self.exact,
            "two_moment": self.two_moment,
            "calibrated": self.calibrated,
            "clairvoyant": self.misses.sum() / tasks if tasks and self.run.is_ideal else None,
            "bound_broken": self.bound_broken,
            "two_moment_broken": self.two_moment_broken,
            **against_beta(self.run),
            **({} if self.run.is_ideal else {"ideal": self.beta.value}),
        }
