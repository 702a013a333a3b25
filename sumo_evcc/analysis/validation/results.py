"""What `validate` finds. In the tables an unknown figure is NaN; in the summary it is None."""

from dataclasses import dataclass
from typing import Any

import pandas as pd


@dataclass(frozen=True)
class Validation:
    """Whether the paper's assumptions hold in one run's traffic.

    A gap's `kind` is "meetings" (to the vehicle's next meeting with the same RSU) or "returns"
    (with any RSU). Times are in seconds, and every interval and band is 95%.

    Attributes:
        summary: Sections of `summary.json`.
            assumptions.NAME: `verdict`, `p_value`, `effect` (a number), `effect_in_words`, and
                `advice` (one sentence).
            meetings: `rate_ci95`.
            rsus.ID: `meetings`, `rate`, `rate_ci95`.
            laws.KIND: the counts `ended`, `left_map` and `still_driving`; `never_share` (of the
                gaps whose fate is known, those whose vehicle left the map); `mean` and `cv`;
                `best` (a name in `fits`); `fits.LAW` with its parameters and `delta_aic`; `tail`
                (`start`, `share` of all gaps, `rate`; None if no tail is exponential); and
                `in_words`. A kind is None without presence data.
        warnings: Sentences about the data.
        survival: `kind`, `time`, `survival` (the share of gaps longer than `time`, while the
            vehicle stays on the map), its band `low` and `high`, `exponential` (the paper's law at
            the measured rate), `best_fit`, and `at_risk` (the gaps still watched).
        quantiles: The Q-Q points: `kind`, `share`, `measured`, `exponential`.
        rsus: `rsu`, `meetings`, `rate` (per vehicle and second), `rate_low`, `rate_high`.
        fleet: `time`, `vehicles`: the number on the map, warm-up included.

    `survival`, `quantiles` and `fleet` are empty without presence data.
    """

    summary: dict[str, Any]
    warnings: tuple[str, ...]
    survival: pd.DataFrame
    quantiles: pd.DataFrame
    rsus: pd.DataFrame
    fleet: pd.DataFrame
