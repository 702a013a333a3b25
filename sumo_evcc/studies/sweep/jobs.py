"""What a sweep's workers do."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, Literal

from sumo_evcc.analysis.comparison.scope import NOT_IDEAL
from sumo_evcc.analysis.intervals import against_beta, violation_ratio
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.run_length import RunLength
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.coverage import Deployment, deploy, on_tracks, with_samples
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
    *("replicas", "airtime", "airtime_max", "broken", "wasted_compute", "energy", "server_ghz"),
    *("minus_beta_low", "minus_beta_high"),
)

# How much is worked out for a point. Each level adds to the one before: the measured ratio with its
# interval; the paired difference from BETA, and whether the run is long enough; the theory.
Detail = Literal["measured", "paired", "theory"]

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


def evaluate(
    trace: Trace,
    scenarios: Sequence[Scenario],
    detail: Detail,
    traffic: Trace | None,
    deploy: Deploy,
) -> list[Any]:
    """Each point's figures, or its error. `traffic` is given if a point needs its tracks."""
    answers: list[Any] = []
    for scenario in scenarios:
        try:
            if traffic and traffic.tracks and trace.samples is None:
                trace = _sampled(trace, scenario, traffic, deploy)
            answers.append(_figures(trace, scenario, detail))
        except Exception as error:
            answers.append(worker.as_ours(error))
    return answers


def _sampled(trace: Trace, scenario: Scenario, traffic: Trace, deploy: Deploy) -> Trace:
    """Only the samples stay. With tracks, the summary would also compare the radio with discs."""
    whole = replace(trace, tracks=traffic.tracks, road_map=deploy(traffic, scenario).road_map)
    return replace(trace, samples=with_samples(scenario, whole, for_policy=True).samples)


def _figures(trace: Trace, scenario: Scenario, detail: Detail) -> dict[str, Any]:
    """The `FIGURES`, each class's ratio, the `warnings`, and the warning `too_short` apart."""
    analysis = Result.of(scenario, trace).analysis
    run, summary, too_short = analysis.run, analysis.measured, None
    warnings = list(summary["warnings"])
    found = summary["traffic"] | summary["meetings"] | summary.get("cost", {})
    found |= summary["violation"] | json_ready({"ci95": violation_ratio(run.tasks).interval})
    if detail != "measured":
        too_short = RunLength.of(run.history).warning()
    if detail == "paired":
        found |= against_beta(run)
    if detail == "theory":
        from sumo_evcc.analysis.comparison.violation import violation

        found |= violation(run)
        warnings += [] if run.is_ideal else [NOT_IDEAL]
    found["ci95_low"], found["ci95_high"] = found["ci95"] or (None, None)
    found["minus_beta_low"], found["minus_beta_high"] = found.get("minus_beta_ci95") or (None, None)
    figures = {name: found.get(name) for name in FIGURES}
    for name, of_class in summary.get("classes", {}).items():
        figures[f"measured.{name}"] = of_class["measured"]
    return figures | {"warnings": warnings, "too_short": too_short}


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
