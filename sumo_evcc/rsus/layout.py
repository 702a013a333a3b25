"""The RSUs of a scenario, on the map of its traffic."""

from pathlib import Path

import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.rsus import placement, site_files, sites
from sumo_evcc.scenario import Scenario


def place(scenario: Scenario, road_map: RoadMap) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The table `rsu, x, y, radius` in the map's metres, and notes on how the sites were read."""
    if road_map.network is None:
        _refuse_what_needs_a_network(scenario)
    if scenario.rsus.file or scenario.rsus.junctions:
        return sites.read_with_notes(scenario, road_map)
    return placement.by_count(scenario, road_map), ()


def check_without_network(scenario: Scenario) -> None:
    """Refuse, before a long recording is read, RSUs that could not be placed on it."""
    _refuse_what_needs_a_network(scenario)
    if scenario.rsus.file:
        site_files.read(Path(scenario.rsus.file), scenario.rsus, None)


def _refuse_what_needs_a_network(scenario: Scenario) -> None:
    if scenario.rsus.junctions:
        raise InputError(
            "Recorded positions have no junctions for rsus.junctions. Give positions in rsus.file."
        )
    if scenario.rsus.placement == "even" and not scenario.rsus.file:
        raise InputError(
            'rsus.placement = "even" follows a road, and recorded positions have no network. '
            'Choose "spread" or "random", or give positions in rsus.file.'
        )
