"""The RSUs of a scenario on the network of a running SUMO."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import pandas as pd

from sumo_evcc.roads import demand
from sumo_evcc.roads.network import Edge, Network
from sumo_evcc.rsus import placement, sites
from sumo_evcc.scenario import Scenario


def layouts(
    scenarios: Sequence[Scenario],
    network: Network,
    route_files: Sequence[Path],
    begin: float,
    end: float | None,
) -> list[pd.DataFrame]:
    """The table `rsu, x, y, radius` of each scenario. All share their traffic."""

    @cache
    def load() -> dict[Edge, float]:
        # A closed fleet's routes change with seed and density, and its RSUs should not.
        if scenarios[0].traffic.network and network.loop:
            return placement.by_road_class(network.loop)
        by_routes = demand.vehicles_per_edge(network, route_files, begin, end)
        return by_routes or placement.by_road_class(network.car_edges)

    return [
        sites.read(scenario, network)
        if scenario.rsus.file or scenario.rsus.junctions
        else placement.on_network(scenario, network, load())
        for scenario in scenarios
    ]
