"""The stages up to the contacts: from a scenario's traffic, or from stored tracks, to traces."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from sumo_evcc.core import limits
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Progress, Trace
from sumo_evcc.core.tracks import TOO_MANY_TRACKS
from sumo_evcc.pipeline.coverage import deploy, on_tracks
from sumo_evcc.rsus import layout, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import REPLAYABLE
from sumo_evcc.traffic import pve
from sumo_evcc.traffic.sources import source_of


def make_traces(
    scenarios: Sequence[Scenario],
    progress: Progress | None = None,
    on_map: Callable[[RoadMap], object] | None = None,
) -> list[Trace]:
    """The trace of each scenario, from one pass over the traffic that they share.

    If SUMO simulates it, `on_map` is called with the map before the first step, and may refuse it.
    """
    source = source_of(scenarios[0])
    if source.is_sumo:
        from sumo_evcc.pipeline.observer import simulate_traces  # replays do not wait for SUMO

        return simulate_traces(scenarios, progress, on_map)
    if not source.has_positions:
        return [
            source.read_contacts(scenario, partial(sites.without_map, settings=scenario.rsus))
            for scenario in scenarios
        ]
    for scenario in scenarios:
        layout.check_without_network(scenario.rsus)
    traffic = source.read_positions(scenarios[0], progress)
    assert traffic.tracks and traffic.road_map
    traces = on_tracks(traffic, [deploy(scenario, traffic.road_map) for scenario in scenarios])
    if traffic.tracks.size > limits.TRACK_BYTES:
        return [replace(t, tracks=None, warnings=(*t.warnings, TOO_MANY_TRACKS)) for t in traces]
    return traces


def traffic_settings(scenario: Scenario) -> dict[str, Any]:
    """The settings that decide where the vehicles are, by their dotted keys."""
    traffic = scenario.traffic.as_used()
    settings = {f"traffic.{key}": value for key, value in traffic.items() if key not in REPLAYABLE}
    if not scenario.traffic.source or source_of(scenario).is_random:
        settings["seed"] = scenario.seed
    if scenario.traffic.pve:
        settings["fleets"] = pve.fleet_changes(scenario)
    return settings
