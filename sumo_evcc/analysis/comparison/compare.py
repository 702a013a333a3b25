"""The measured violation ratio beside the theory, and why they differ."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.headline import headline, warnings
from sumo_evcc.analysis.comparison.theory_values import FORMULAS, at_flows, model_of, predicted
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.intervals import violation_ratio, violation_ratios
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun, measure
from sumo_evcc.core.trace import table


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


def compare(run: ObservedRun) -> Comparison:
    found, settings = ViolationEstimates(run), run.scenario.tasks
    gap, rsus = Gap.of(found), _by_rsu(found)
    from_speed = model_of(found.history, settings, measure(run)["meetings"]["rate_from_speed"])
    at_speed = predicted(from_speed, settings, found.times)
    summary = {
        "finding": headline(found, gap),
        "violation": found.section(),
        "from_speed": at_speed.iloc[-1].to_dict(),
        "gap": gap.parts,
        "gap_detail": {
            name: getattr(gap, name) for name in ("total", "noise", "largest", "policy", "settings")
        },
        "rsus": {
            row["rsu"]: {"measured": row["measured"], "ci95": (row["low"], row["high"])}
            | {name: row[name] for name in (*FORMULAS, "clairvoyant")}
            for row in rsus.to_dict("records")
        },
    }
    if settings.classes:
        summary["classes"] = {
            name: {"ci95": violation_ratio(run.tasks[run.tasks["class"] == name]).interval}
            for name in settings.classes
        }
    return Comparison(
        finding=summary["finding"],
        summary=json_ready(summary),
        warnings=tuple(warnings(found)),
        deadlines=_by_deadline(found).assign(bound_from_speed=at_speed["bound"]),
        steps=gap.steps(),
        rsus=rsus,
    )


def _by_deadline(found: ViolationEstimates) -> pd.DataFrame:
    """BETA takes no notice of the deadline, so one run also tells about every shorter one."""
    tasks = found.run.tasks
    delays = (tasks["finished"] - tasks["release"]).where(tasks["on_time"]).round(3).to_numpy(float)
    late = (~(delays <= time + 1e-9) for time in found.times)
    measured = pd.DataFrame(violation_ratios(tasks, late), columns=["measured", "low", "high"])
    return pd.concat([pd.Series(found.times, name="deadline"), measured, found.theory], axis=1)


def _by_rsu(found: ViolationEstimates) -> pd.DataFrame:
    run, counts = found.run, found.history.counts
    rows = (
        (rsu, len(tasks), *violation_ratio(tasks), found.misses[rsu] / len(tasks))
        for rsu, tasks in run.tasks.groupby("rsu", sort=False)
    )
    rsus = table(rows, rsu=str, tasks=int, measured=float, low=float, high=float, clairvoyant=float)
    own = counts[pd.Index(run.trace.rsus["rsu"]).get_indexer(rsus["rsu"])]
    return rsus.join(at_flows(found.model, run.scenario.tasks, own / (counts.mean() or 1)))
