"""What `compare` finds. In the tables an unknown figure is NaN; in the summary it is None."""

from dataclasses import dataclass
from typing import Any

import pandas as pd


@dataclass(frozen=True)
class Comparison:
    """One run's violation ratio beside the theory, and why they differ. Intervals are 95%.

    Attributes:
        finding: One or two sentences that sum it up.
        summary: Sections of `summary.json`.
            finding: as above.
            violation: `measured`, `ci95`, `bound`, `rayleigh`, `exact`, `calibrated`,
                `clairvoyant`; `bound_broken` (BETA's whole interval lies above `bound`); and, for
                another policy than BETA, `beta` (its ratio on the same meetings), `minus_beta`
                (policy − BETA) and `minus_beta_ci95`, which are None otherwise.
            from_speed: `bound`, `rayleigh` and `exact` at the paper's rate V/S.
            gap: `uneven_rsus`, `return_times`, `arrival_pattern`, `remainder`, and nothing else.
                They add up to measured − exact, or are all None.
            gap_detail: `total`; `noise` (a smaller part may be chance); `largest` (a part's name,
                None if all are within the noise); and what the remainder holds of `policy`
                (policy − BETA) and of `settings` (those outside the paper's model).
            classes.NAME: `ci95`. Only with classes of tasks.
            rsus.ID: `measured`, `ci95`, `bound`, `rayleigh`, `exact`, `clairvoyant`.
        warnings: Sentences on what limits the comparison.
        deadlines: The share of tasks not back by each `deadline`, from 0 to the run's own:
            `measured`, `low`, `high`, `bound`, `rayleigh`, `exact`, `bound_from_speed`.
        steps: The waterfall, from `step` "exact" through the four parts of the gap to "measured":
            `label`, `before`, `after`, `change` (after − before) and `meaning` (a phrase). The
            first and last rows are totals, with `before` 0. Empty if the gap is unknown.
        rsus: For each RSU with tasks: `rsu`, `tasks`, `measured`, `low`, `high`, `clairvoyant`,
            and `bound`, `rayleigh` and `exact` at that RSU's own flow of vehicles.
    """

    finding: str
    summary: dict[str, Any]
    warnings: tuple[str, ...]
    deadlines: pd.DataFrame
    steps: pd.DataFrame
    rsus: pd.DataFrame
