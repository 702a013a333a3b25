"""The RSUs of a scenario, on the map of its traffic."""

import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.rsus import placement, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.rsus import RsuSettings


def place(scenario: Scenario, road_map: RoadMap) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The table `rsu, x, y, radius` in the map's metres, and notes on how the sites were read."""
    settings = scenario.rsus
    if road_map.network is None:
        _refuse_what_needs_a_network(settings)
    if settings.file or settings.junctions:
        return sites.read_with_notes(settings, road_map)
    return placement.by_count(scenario, road_map), ()


def check_without_network(settings: RsuSettings) -> None:
    """Refuse, before a long recording is read, RSUs that could not be placed on it."""
    _refuse_what_needs_a_network(settings)
    if settings.file:
        sites.check_file(settings)


def _refuse_what_needs_a_network(settings: RsuSettings) -> None:
    if settings.junctions:
        raise InputError(
            "Recorded positions have no junctions for rsus.junctions. Give positions in rsus.file."
        )
    if settings.placement == "even" and not settings.file:
        raise InputError(
            'rsus.placement = "even" follows a road, and recorded positions have no network. '
            'Choose "spread" or "random", or give positions in rsus.file.'
        )
