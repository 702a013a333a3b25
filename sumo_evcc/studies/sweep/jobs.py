"""What a sweep's workers do."""

import pickle
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import cloudpickle

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.coverage import Deployment, deploy, on_tracks
from sumo_evcc.pipeline.result import Result
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies import worker
from sumo_evcc.studies.sweep import inputs

# The columns of sweep.csv that follow the varied keys and the seed.
FIGURES = (
    *("measured", "ci95_low", "ci95_high"),
    *("bound", "rayleigh", "exact", "calibrated", "clairvoyant"),
    *("vehicles", "speed", "density", "teleports", "rate", "rate_from_speed", "two_moment"),
    "seconds_needed",
)

Deploy = Callable[[Trace, Scenario], Deployment]  # puts a scenario's RSUs on a trace's map


def afresh(trace: Trace, scenario: Scenario) -> Deployment:
    """Place the RSUs as a fresh run does, which reads a file of buildings as it now is."""
    assert trace.road_map
    return deploy(scenario, replace(trace.road_map, building_file=None))


def simulate(scenarios: Sequence[Scenario], fingerprints: list[list[str]]) -> list[Trace]:
    """One pass over the traffic, for the RSUs of all the scenarios.

    `fingerprints` are those of the traffic's files, and then those of each scenario's coverage.
    """

    def found() -> list[list[str]]:
        return [inputs.of_traffic(scenarios[0]), *map(inputs.of_coverage, scenarios)]

    _check_inputs(found, fingerprints)
    traces = make_traces(scenarios)
    _check_inputs(found, fingerprints)
    if any(scenario.traffic.tracks for scenario in scenarios):
        return traces
    return [replace(trace, tracks=None) for trace in traces]


def cover(
    traffic: Trace, scenarios: Sequence[Scenario], fingerprints: list[list[str]], deploy: Deploy
) -> list[Trace]:
    """One pass over stored tracks, for the RSUs of all the scenarios."""
    deployments = [deploy(traffic, scenario) for scenario in scenarios]
    if any(fingerprints):
        _check_inputs(lambda: list(map(inputs.of_coverage, scenarios)), fingerprints)
    return [replace(trace, tracks=None) for trace in on_tracks(traffic, deployments)]


def evaluate(trace: Trace, scenarios: Sequence[Scenario], report: bool) -> list[Any]:
    """Each point's figures, or its error. With `report`, the figures include the theory."""
    answers: list[Any] = []
    for scenario in scenarios:
        try:
            own = pickle.loads(cloudpickle.dumps(scenario))  # a policy's state stays with its point
            answers.append(_figures(trace, own, report))
        except Exception as error:
            answers.append(worker.as_ours(error))
    return answers


def _figures(trace: Trace, scenario: Scenario, report: bool) -> dict[str, Any]:
    # With tracks, the summary would also compare the radio with discs, which has no column here.
    analysis = Result.of(scenario, replace(trace, tracks=None)).analysis
    summary = analysis.measured
    found = summary["traffic"] | summary["meetings"] | summary["violation"]
    if report:
        from sumo_evcc.analysis.comparison.violation import violation

        found |= violation(analysis.run)
        found["ci95_low"], found["ci95_high"] = found["ci95"] or (None, None)
    classes = {f"measured.{k}": own["measured"] for k, own in summary.get("classes", {}).items()}
    warnings = " ".join(summary["warnings"]) or None
    return {name: found.get(name) for name in FIGURES} | classes | {"warnings": warnings}


def _check_inputs(take: Callable[[], list[list[str]]], fingerprints: list[list[str]]) -> None:
    advice = (
        "Each worker reads the input files itself, at the same paths, and they must not change."
    )
    try:
        found = take()
    except InputError as error:
        raise RunError(f"A worker can't read its input. {error} {advice}") from None
    if found != fingerprints:
        raise RunError(
            "A worker found other input files, or another version of SUMO, than the sweep began "
            f"with. {advice}"
        )
