"""The measured violation ratio beside the theory, and why they differ."""

import math
from dataclasses import dataclass
from typing import Any

import pandas as pd

from sumo_evcc import theory
from sumo_evcc.analysis.comparison.deadline_curve import DeadlineCurve, not_back_by
from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.headline import (
    headline,
    interval_warnings,
    notes_on_formulas,
    where_the_bound_holds,
)
from sumo_evcc.analysis.comparison.limits import limits
from sumo_evcc.analysis.comparison.theory_values import FORMULAS, at_flows, model_of, predicted
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.intervals import violation_ratio
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import MATTERS_ABOVE, ObservedRun, measure
from sumo_evcc.core.trace import table

TARGET_RATIOS = (0.01, 0.05, 0.1)  # for which the summary gives the most tasks of each RSU
_OF_EACH_RSU = (*FORMULAS, "two_moment", "clairvoyant", "useful_mean", "useful_variance")


@dataclass(frozen=True)
class Comparison:
    """One run's violation ratio beside the theory, and why they differ. Intervals are 95%.

    In the tables an unknown figure is NaN, and in the summary it is None.

    Attributes:
        finding: A few sentences that sum it up.
        summary: The sections `finding`, `violation`, `bound_holds`, `deadline_curve`, `from_speed`,
            `gap`, `gap_detail`, `limits`, `scope`, `classes` and `rsus` of `summary.json`, which
            the page on run folders describes.
        warnings: Sentences on what limits the comparison.
        deadlines: The share of tasks not back by each `deadline`, from 0 to beyond the run's own:
            `measured`, `low`, `high`, `bound`, `rayleigh`, `exact`, `bound_from_speed` and
            `two_moment`. Unless the run is BETA's in the ideal cloud, the first three end at its
            own deadline, and the column `beta` goes on with that.
        steps: The waterfall, from `step` "exact" through the parts of the gap to "measured":
            `label`, `before`, `after`, `change` (after − before) and `meaning` (a phrase). The
            first and last rows are totals, with `before` 0. Empty if the gap is unknown.
        rsus: For each RSU with tasks: `rsu`, `tasks`, `measured`, `low`, `high`, `clairvoyant`;
            `bound`, `rayleigh` and `exact` at that RSU's own flow of vehicles; and `two_moment`,
            from the `useful_mean` and `useful_variance` of its useful meetings in a round.
        estimates, gap: What all this was worked out from.
    """

    finding: str
    summary: dict[str, Any]
    warnings: tuple[str, ...]
    deadlines: pd.DataFrame
    steps: pd.DataFrame
    rsus: pd.DataFrame
    estimates: ViolationEstimates
    gap: Gap


def compare(run: ObservedRun) -> Comparison:
    """Set a run's violation ratio beside the theory, at its own deadline and at others."""
    found, settings = ViolationEstimates(run), run.scenario.tasks
    from_speed = model_of(found.history, settings, measure(run)["meetings"]["rate_from_speed"])
    gap, curve, rsus = Gap.of(found), DeadlineCurve.of(found, from_speed), _by_rsu(found)
    notes = notes_on_formulas(found)
    summary = {
        "finding": headline(found, gap, curve),
        "violation": found.section(),
        "bound_holds": curve.bound_holds(),
        "deadline_curve": {
            "longest": curve.longest,
            "finding": where_the_bound_holds(found, curve),
        },
        "from_speed": predicted(from_speed, settings).iloc[0].to_dict(),
        "gap": gap.parts,
        "gap_detail": {
            name: getattr(gap, name) for name in ("total", "noise", "largest", "policy", "settings")
        },
        "limits": limits(found),
        "scope": {
            "outside": found.outside,
            "notes": notes,
            "short_deadline": found.has_short_deadline,
            "broken_elsewhere": bool(curve.bound_breaks(by=MATTERS_ABOVE)),
        },
        "rsus": {
            row["rsu"]: {"measured": row["measured"], "ci95": (row["low"], row["high"])}
            | {name: row[name] for name in _OF_EACH_RSU}
            | {"most_tasks": _most_tasks(row["useful_mean"], row["useful_variance"])}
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
        warnings=(*notes, *interval_warnings(found)),
        deadlines=_by_deadline(found, curve),
        steps=gap.steps(),
        rsus=rsus,
        estimates=found,
        gap=gap,
    )


def _by_deadline(found: ViolationEstimates, curve: DeadlineCurve) -> pd.DataFrame:
    run, rows = found.run, curve.table.copy()
    if run.has_another_policy or not run.is_ideal:
        rows["beta"] = rows["measured"]
        rows[["measured", "low", "high"]] = not_back_by(run.tasks, found.times)
    return rows


def _most_tasks(mean: float, variance: float) -> dict[str, int] | None:
    if math.isnan(mean):
        return None
    return {str(ratio): theory.most_tasks(mean, variance, ratio) for ratio in TARGET_RATIOS}


def _by_rsu(found: ViolationEstimates) -> pd.DataFrame:
    run, counts = found.run, found.history.counts
    floors = found.misses if run.is_ideal else found.misses * math.nan
    rows = (
        (rsu, len(tasks), *violation_ratio(tasks), floors[rsu] / len(tasks))
        for rsu, tasks in run.tasks.groupby("rsu", sort=False)
    )
    rsus = table(rows, rsu=str, tasks=int, measured=float, low=float, high=float, clairvoyant=float)
    met = counts[pd.Index(run.trace.rsus["rsu"]).get_indexer(rsus["rsu"])]
    rsus = rsus.join(at_flows(found.model, run.scenario.tasks, met / (counts.mean() or 1)))
    useful = found.useful.by_rsu(run.scenario.tasks.longest_deadline).reindex(rsus["rsu"])
    return rsus.join(useful.reset_index(drop=True))
