"""Which points share a trace, and which traces one pass over the traffic."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from sumo_evcc.cloud.policies.built_in import BUILT_IN
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.pipeline import run as runs
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.sweep import inputs
from sumo_evcc.studies.sweep.store import key


@dataclass
class Layout:
    """One trace: a traffic, seen by one layout of RSUs."""

    scenario: Scenario
    files: list[str]  # fingerprints: of the traffic's files, then of the layout's
    traffic: str
    name: str
    points: dict[int, Scenario] = field(default_factory=dict)  # by row of the table


def layouts(scenarios: Sequence[Scenario]) -> list[Layout]:
    fingerprints: dict[str, list[str]] = {}
    found: dict[str, Layout] = {}
    for row, scenario in enumerate(scenarios):
        settings = runs.traffic_settings(scenario)
        traffic, zones = key(settings), runs.layout_settings(scenario)
        if (name := key(traffic, zones)) not in found:
            source = key(settings | {"seed": scenario.seed is None})  # the same files for any seed
            if source not in fingerprints:
                fingerprints[source] = inputs.of_traffic(scenario)
            files = [*fingerprints[source], inputs.of_layout(scenario)]
            found[name] = Layout(scenario, files, traffic, key(name, files))
        found[name].points[row] = scenario
    for layout in found.values():
        if any(map(policy_loader.wants_estimates, layout.points.values())):
            layout.scenario = layout.scenario.replace({"traffic.route_estimates": True})
            layout.name = key(layout.name, "with estimates")
    return list(found.values())


def point_name(layout: Layout, scenario: Scenario, report: bool) -> str | None:
    """The name under which a point is kept. None for the user's own policy, which may change."""
    policy = scenario.tasks.policy
    if isinstance(policy, str) and policy in BUILT_IN:
        return key(layout.name, scenario.model_dump(), list(scenario.tasks.by_class), report)
    return None
