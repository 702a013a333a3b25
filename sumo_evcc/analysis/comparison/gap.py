"""The gap between the measured violation ratio and the exact value of the paper's model.

One assumption after another is replaced by what was measured. Each step's change is one part of
the gap, and the last step ends at the run itself. So the parts add up to the gap.
"""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.core.trace import table

# Each part's label, and what it means when it raises the ratio and when it lowers it.
PARTS = {
    "uneven_rsus": (
        "uneven RSUs",
        "the quiet RSUs see too few vehicles",
        "the RSUs with tasks see more vehicles than the average one",
    ),
    "return_times": (
        "return times",
        "vehicles reach their next RSU later than the model has it, or never",
        "vehicles reach their next RSU in time more often than the model has it",
    ),
    "arrival_pattern": (
        "the arrival pattern",
        "vehicles come in bunches or waves, so some rounds starve",
        "vehicles come more evenly than at random, or at better moments",
    ),
    "remainder": (
        "the remainder",
        "vehicles that pass together are delayed together, as at a red light or in a jam",
        "return times depend on when vehicles pass, in a way that favours the tasks",
    ),
    "processors": (
        "the processors",
        "replicas take time to compute, and wait for each other",
        "results that are ready later happen to find a better way back",
    ),
    "channel": (
        "the channel",
        "transfers take time, and wait for each other",
        "vehicles that stay in range take tasks that the ideal channel does not offer them",
    ),
}
_STEPS = {
    "step": str,
    "label": str,
    "before": float,
    "after": float,
    "change": float,
    "meaning": str,
}


@dataclass(frozen=True)
class Gap:
    """The measured ratio less the exact value, in parts. An unknown figure is NaN.

    Attributes:
        exact: BETA's exact value in the paper's model, at the measured fleet and rate.
        parts: The change from each step. `uneven_rsus`: each RSU gets its own rate.
            `return_times`: each vehicle draws its return time, on its own, from the measured ones.
            `arrival_pattern`: vehicles come when they really came. `remainder`: each vehicle
            returns when it really did, and the run's own policy and settings apply. A run that is
            not ideal also has `processors` and `channel`; its other parts are of its ideal cloud.
        noise: The size below which a part may be chance.
        policy: What the remainder holds of the difference between the run's policy and BETA.
        settings: What it holds of the settings that lie outside the paper's model.
    """

    exact: float
    parts: dict[str, float]
    noise: float = math.nan
    policy: float = math.nan
    settings: float = math.nan

    @classmethod
    def of(cls, found: ViolationEstimates) -> Self:
        """Split a run's gap, by simulating BETA on the traffic of each step."""
        steps, exact, measured = found.synthetic, found.exact, found.measured
        of_traffic, queues = list(PARTS)[:4], found.run.queues
        if not steps or math.isnan(exact):
            return cls(exact, dict.fromkeys(of_traffic, math.nan) | queues)
        ratios = (steps.even, steps.uneven, steps.real_returns, steps.real_arrivals)
        levels = [found.anchored(ratio) for ratio in ratios]
        changes, queued = np.diff(levels).tolist(), sum(queues.values())
        changes.append(measured.value - exact - sum(changes) - queued)
        margin = max(
            abs(ratio.value - (ratio.low if ratio.value > exact else ratio.high))
            for ratio in ([measured, found.beta] if queues else [measured])
        )
        return cls(
            exact,
            dict(zip(of_traffic, changes, strict=True)) | queues,
            noise=math.hypot(margin, steps.noise),
            policy=measured.value - found.beta.value - queued,
            settings=levels[0] - exact if found.outside else 0.0,
        )

    @property
    def total(self) -> float:
        """The measured ratio less the exact value."""
        return sum(self.parts.values())

    @property
    def largest(self) -> str | None:
        """The name of the largest part, or None if even that one may be chance."""
        name = max(self.parts, key=lambda name: abs(self.parts[name]))
        return name if abs(self.parts[name]) > self.noise else None

    def meaning(self, name: str) -> str:
        """What the part with this name says about the run, as a phrase."""
        change = self.parts[name]
        if not abs(change) > self.noise:
            return "too small to tell from chance"
        if name == "remainder":
            traffic = abs(change - self.policy - self.settings)
            if abs(self.policy) > max(traffic, abs(self.settings)):
                return f"the policy does {'worse' if self.policy > 0 else 'better'} than BETA"
            if abs(self.settings) > traffic:
                return "the settings lie outside the paper's model"
        return PARTS[name][1 if change > 0 else 2]

    def steps(self) -> pd.DataFrame:
        """The rows of a waterfall chart from `exact` to `measured`; none if the gap is unknown."""
        if math.isnan(self.total):
            return table([], **_STEPS)
        level = self.exact
        rows = [("exact", "exact value", 0.0, level, level, "BETA in the paper's model")]
        for name, change in self.parts.items():
            label = PARTS[name][0].removeprefix("the ")
            rows.append((name, label, level, level + change, change, self.meaning(name)))
            level += change
        rows.append(("measured", "measured", 0.0, level, level, "this run"))
        return table(rows, **_STEPS)
