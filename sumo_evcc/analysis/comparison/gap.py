"""Why the measured ratio is not the exact value: one assumption is dropped after another."""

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
        "return times change during the run or go together, as in a jam or a platoon",
        "return times change during the run or go together, in the tasks' favour",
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
    """An unknown figure is NaN."""

    exact: float
    parts: dict[str, float]
    noise: float = math.nan  # a smaller part may be chance
    policy: float = math.nan  # within the remainder: the policy against BETA
    settings: float = math.nan  # and the settings outside the paper's model

    @classmethod
    def of(cls, found: ViolationEstimates) -> Self:
        steps, exact, measured = found.synthetic, found.exact, found.measured
        if not steps or math.isnan(exact):
            return cls(exact, dict.fromkeys(PARTS, math.nan))
        ratios = (steps.even, steps.uneven, steps.calibrated, steps.real_arrivals)
        levels = [found.anchored(ratio) for ratio in ratios]
        changes = np.diff(levels).tolist()
        changes.append(measured.value - exact - sum(changes))
        margin = measured.value - (measured.low if measured.value > exact else measured.high)
        return cls(
            exact,
            dict(zip(PARTS, changes, strict=True)),
            noise=math.hypot(margin, steps.noise),
            policy=measured.value - found.beta.value,
            settings=levels[0] - exact if found.outside else 0.0,
        )

    @property
    def total(self) -> float:
        return sum(self.parts.values())

    @property
    def largest(self) -> str | None:
        name = max(self.parts, key=lambda name: abs(self.parts[name]))
        return name if abs(self.parts[name]) > self.noise else None

    def meaning(self, name: str) -> str:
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
