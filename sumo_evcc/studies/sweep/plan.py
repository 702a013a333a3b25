"""Which points share a trace, and which traces share their traffic."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from sumo_evcc.cloud.policies import loader
from sumo_evcc.pipeline.coverage import coverage_settings, needs_samples
from sumo_evcc.pipeline.replay import needs_new_contacts
from sumo_evcc.pipeline.result import Result
from sumo_evcc.pipeline.traces import traffic_settings
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.sweep import inputs
from sumo_evcc.studies.sweep.jobs import Detail
from sumo_evcc.studies.sweep.store import key


@dataclass
class TraceGroup:
    """The points that share one trace: the same traffic, seen by the same RSUs and radio.

    Attributes:
        scenario: The settings from which the trace is made.
        traffic, name: What the traffic and the trace are kept under. Each is a hash of all that
            it depends on.
        traffic_files, coverage_files: The fingerprints of the files that they are made from.
        needs_sumo: Whether the trace has route estimates, which stored tracks can't give.
        points: The points' scenarios, by their row in the sweep's table.
    """

    scenario: Scenario
    traffic: str
    name: str
    traffic_files: list[str] = field(default_factory=list)
    coverage_files: list[str] = field(default_factory=list)
    needs_sumo: bool = False
    points: dict[int, Scenario] = field(default_factory=dict)


def groups(scenarios: Sequence[Scenario]) -> list[TraceGroup]:
    """The groups of a sweep that makes its own traffic."""
    fingerprints: dict[str, list[str]] = {}
    found: dict[str, TraceGroup] = {}
    for row, scenario in enumerate(scenarios):
        settings = traffic_settings(scenario)
        coverage = coverage_settings(scenario)
        if loader.wants_estimates(scenario) and scenario.max_break:
            coverage["link.max_break"] = scenario.max_break  # an estimate is of the next visit
        if (name := key(settings, coverage)) not in found:
            source = key(settings | {"seed": scenario.seed is None})  # the same files for any seed
            if source not in fingerprints:
                fingerprints[source] = inputs.of_traffic(scenario)
            files, sites = fingerprints[source], inputs.of_coverage(scenario)
            traffic = key(settings, files)
            found[name] = TraceGroup(scenario, traffic, key(name, files, sites), files, sites)
        found[name].points[row] = scenario
    for group in found.values():
        wanting = next(filter(loader.wants_estimates, group.points.values()), None)
        if wanting and not wanting.is_recorded:
            group.scenario = wanting.replace({"traffic.route_estimates": True})
            group.name, group.needs_sumo = key(group.name, "with estimates"), True
        if not group.scenario.traffic.tracks and any(
            p.traffic.tracks for p in group.points.values()
        ):
            group.scenario = group.scenario.replace({"traffic.tracks": True})
    return list(found.values())


def groups_on_run(
    run: Result, scenarios: Sequence[Scenario], keys: Collection[str]
) -> list[TraceGroup]:
    """The groups of a sweep on a finished run. `keys` are those that the user set or varied.

    The group that keeps the run's own contacts has the traffic's name.
    """
    traffic = key(inputs.of_trace(run.trace))
    found: dict[str, TraceGroup] = {}
    for row, scenario in enumerate(scenarios):
        name = traffic
        if needs_new_contacts(run, scenario, keys):
            files = [inputs.digest(f) for f in inputs.coverage_inputs(scenario) if f.is_file()]
            wanted = loader.wants_estimates(scenario)
            name = key(traffic, coverage_settings(scenario), files, sorted(keys), wanted)
        found.setdefault(name, TraceGroup(scenario, traffic, name)).points[row] = scenario
    if run.trace.tracks and found.keys() - {traffic}:
        run.trace.tracks.check()
    return list(found.values())


def rows_on_samples(scenarios: Sequence[Scenario]) -> set[int]:
    """The points that read the signal or the vehicles' motion from the tracks.

    Each policy is loaded for this, so a mistake in it shows before the slow part.
    """
    with_policy = {id(scenario.tasks.policy): scenario for scenario in scenarios}
    chooses = {which: loader.chooses(loader.policy_for(it)) for which, it in with_policy.items()}
    return {
        row
        for row, scenario in enumerate(scenarios)
        if needs_samples(scenario, chooses[id(scenario.tasks.policy)])
    }


def point_name(group: TraceGroup, scenario: Scenario, detail: Detail) -> str | None:
    """The name under which a point is kept. None for the user's own policy, which may change."""
    if loader.is_built_in(scenario):
        return key(group.name, scenario.model_dump(), list(scenario.tasks.by_class), detail)
    return None
