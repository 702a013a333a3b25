"""Another policy beside BETA, on the same meetings."""

from typing import Any

from sumo_evcc.analysis.intervals import paired_difference
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun, share_late


def against_beta(run: ObservedRun) -> dict[str, Any]:
    """`beta`, `minus_beta` and `minus_beta_ci95` of the summary; all None for a run of BETA."""
    if not run.has_another_policy:
        return dict.fromkeys(("beta", "minus_beta", "minus_beta_ci95"))
    difference = paired_difference(run.tasks, run.beta_tasks)
    figures = {"minus_beta": difference.value, "minus_beta_ci95": difference.interval}
    return json_ready({"beta": share_late(run.beta_tasks), **figures})
