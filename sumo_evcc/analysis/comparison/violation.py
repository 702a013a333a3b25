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
from sumo_evcc.analysis.intervals import Estimate, paired_difference, violation_ratio
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.cloud.engine import play
from sumo_evcc.cloud.policies.built_in import beta


def violation(run: ObservedRun) -> dict[str, Any]:
    """The `violation` section of `compare`'s summary, for half the work."""
    return json_ready(ViolationEstimates(run).section())


class ViolationEstimates:
    """An unknown figure is NaN. The run's own policy is never called."""

    def __init__(self, run: ObservedRun) -> None:
        tasks = run.scenario.tasks
        self.run = run
        self.history = history = MeetingHistory.of(run)
        self.outside = outside_the_model(run.scenario)
        self.model = model_of(history, tasks, history.rate)
        self.times = np.linspace(0, tasks.longest_deadline, 41)
        self.theory = predicted(self.model, tasks, self.times)
        self.bound, self.rayleigh, self.exact = self.theory.iloc[-1]
        self.measured = self.beta = violation_ratio(run.tasks)
        self.minus_beta: Estimate | None = None
        if tasks.policy != "beta":
            replayed = play(run.link, run.scenario, beta)
            self.beta = violation_ratio(replayed)
            self.minus_beta = paired_difference(run.tasks, replayed)
        self.synthetic = Synthetic(run, history) if len(run.tasks) and len(history) else None

    @cached_property
    def misses(self) -> pd.Series:
        return unavoidable_misses(self.run, self.history)

    @property
    def calibrated(self) -> float:
        return self.anchored(self.synthetic.calibrated) if self.synthetic else math.nan

    @property
    def bound_broken(self) -> bool | None:
        return None if math.isnan(self.beta.low + self.bound) else bool(self.beta.low > self.bound)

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
        tasks, difference = len(self.run.tasks), self.minus_beta
        return {
            "measured": self.measured.value,
            "ci95": self.measured.interval,
            "bound": self.bound,
            "rayleigh": self.rayleigh,
            "exact": self.exact,
            "calibrated": self.calibrated,
            "clairvoyant": self.misses.sum() / tasks if tasks else None,
            "bound_broken": self.bound_broken,
            "beta": difference and self.beta.value,
            "minus_beta": difference and difference.value,
            "minus_beta_ci95": difference and difference.interval,
        }
