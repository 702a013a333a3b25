"""The map of a running SUMO: its roads, how busy they will be, and its buildings."""

from collections.abc import Sequence
from pathlib import Path

from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.roads import buildings, demand, network_map
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario.sections.traffic import TrafficSettings


def road_map(
    traffic: TrafficSettings,
    network: Network,
    additional_files: Sequence[Path],
    route_files: Sequence[Path],
    begin: float,
    end: float,
) -> RoadMap:
    """The map for a simulation of these files from `begin` to `end`, in seconds."""
    # A closed fleet's routes change with seed and density, and its RSUs should not.
    if traffic.network and network.loop:
        roads = network_map.road_map(network, usable=network.loop)
    else:
        load = demand.vehicles_per_edge(network, [*additional_files, *route_files], begin, end)
        roads = network_map.road_map(network, load)
    return buildings.with_those_of_simulation(roads, additional_files)
