"""What a sweep's workers do."""

import pickle
from collections.abc import Sequence
from typing import Any

import cloudpickle

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import run as runs
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies import worker
from sumo_evcc.studies.sweep import inputs

ANALYTIC = ("bound", "rayleigh", "exact", "calibrated", "clairvoyant")
FIGURES = (
    *("measured", "ci95_low", "ci95_high", *ANALYTIC),
    *("vehicles", "speed", "density", "teleports", "rate", "rate_from_speed"),
)


def simulate(scenarios: Sequence[Scenario], fingerprint: list[str]) -> list[Trace]:
    """One pass over the traffic, for all its layouts of RSUs, from the files fingerprinted."""
    _check_inputs(scenarios, fingerprint)
    traces = runs.traces(scenarios)
    _check_inputs(scenarios, fingerprint)
    return traces


def evaluate(trace: Trace, scenarios: Sequence[Scenario], report: bool) -> list[Any]:
    """Each point's figures, or its error."""
    answers: list[Any] = []
    for scenario in scenarios:
        try:
            own = pickle.loads(cloudpickle.dumps(scenario))  # a policy's state stays with its point
            answers.append(_figures(trace, own, report))
        except Exception as error:
            answers.append(worker.as_ours(error))
    return answers


def _figures(trace: Trace, scenario: Scenario, report: bool) -> dict[str, Any]:
    findings = runs.on_trace(scenario, trace)._findings
    summary = findings.counted
    found = summary["traffic"] | summary["meetings"] | summary["violation"]
    if report:
        from sumo_evcc.analysis.comparison.violation import violation

        found |= violation(findings.run)
        found["ci95_low"], found["ci95_high"] = found["ci95"] or (None, None)
    classes = {f"measured.{k}": own["measured"] for k, own in summary.get("classes", {}).items()}
    warnings = " ".join(summary["warnings"]) or None
    return {name: found.get(name) for name in FIGURES} | classes | {"warnings": warnings}


def _check_inputs(scenarios: Sequence[Scenario], fingerprint: list[str]) -> None:
    advice = (
        "Each worker reads the input files itself, at the same paths, and they must not change."
    )
    try:
        found = inputs.of_traffic(scenarios[0]) + [inputs.of_layout(s) for s in scenarios]
    except InputError as error:
        raise RunError(f"A worker can't read its input. {error} {advice}") from None
    if found != fingerprint:
        raise RunError(f"A worker found other input files than the sweep began with. {advice}")
