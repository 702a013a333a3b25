"""Where to put a given number of RSUs."""

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import SPOT_SPACING, NetworkPlan, RoadMap
from sumo_evcc.scenario import Scenario


def by_count(scenario: Scenario, road_map: RoadMap) -> pd.DataFrame:
    """The table `rsu, x, y, radius` of `rsus.count` RSUs, placed as `rsus.placement` says."""
    settings, network = scenario.rsus, road_map.network
    by_load = network and settings.placement != "even" and not np.isnan(network.load).all()
    if network and not (network.for_cars.any() or by_load):
        raise InputError(f"{network.name} has no road for cars. Give the RSUs in rsus.file.")
    if network and settings.placement == "even":
        return _layout(scenario, _even(network, settings.count))
    points, weights = spots(road_map, all_roads=settings.placement == "random")
    if settings.count > len(points):
        raise InputError(
            f"rsus.count is {settings.count}, but the roads have room for {len(points)} RSUs."
        )
    if settings.placement == "random":
        shuffled = random_draws.generator(scenario.seed, "placement").permutation(len(points))
        return _layout(scenario, points[shuffled[: settings.count]])
    return _layout(scenario, _spread(points, weights, settings.count, settings.radius))


def spots(road_map: RoadMap, *, all_roads: bool = False) -> tuple[Floats, Floats]:
    """Points along the roads that have traffic, as rows of x and y, and how busy each is.

    With `all_roads`, a network's roads for cars are taken whether they have traffic or not.
    """
    if (network := road_map.network) is None:
        assert road_map.spots is not None
        return road_map.spots[:, :2], road_map.spots[:, 2]
    for_cars = all_roads and network.for_cars.any()
    edges = np.flatnonzero(network.for_cars if for_cars else ~np.isnan(network.load))
    offsets = (
        np.arange(max(length, 0.1), 0, -SPOT_SPACING) for length in network.edge_lengths[edges]
    )
    points = list(map(network.along_edge, edges.tolist(), offsets))
    return np.concatenate(points), np.repeat(network.load[edges], list(map(len, points)))


def _spread(spots: np.ndarray, weights: np.ndarray, count: int, radius: float) -> np.ndarray:
    """The busiest spot, then each time the one with most traffic times distance to the others.

    Zones overlap only when no spot with a twentieth of the greatest traffic is left apart.
    """
    chosen = [int(weights.argmax())]
    distance = np.full(len(spots), np.inf)
    busy = weights >= weights.max() / 20
    while len(chosen) < count:
        distance = np.minimum(distance, np.hypot(*(spots - spots[chosen[-1]]).T))
        score = weights * distance
        apart = busy & (distance >= 2 * radius)
        chosen.append(int((score * apart if apart.any() else score).argmax()))
    return spots[chosen]


def _even(network: NetworkPlan, count: int) -> np.ndarray:
    """Equal steps along the longest road, half a step from each of its ends."""
    road = network.longest_road
    starts = np.cumsum([0, *network.edge_lengths[road]])
    offsets = (np.arange(count) + 0.5) * starts[-1] / count
    numbers = np.searchsorted(starts, offsets, side="right") - 1
    return np.concatenate(
        [
            network.along_edge(road.item(n), offsets[numbers == n] - starts[n])
            for n in np.unique(numbers)
        ]
    )


def _layout(scenario: Scenario, points: np.ndarray) -> pd.DataFrame:
    x, y = points.round(2).T
    names = [f"rsu{number}" for number in range(len(points))]
    return pd.DataFrame({"rsu": names, "x": x, "y": y, "radius": scenario.rsus.radius})
