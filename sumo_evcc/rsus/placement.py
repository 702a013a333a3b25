"""Where to put a given number of RSUs."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.errors import InputError
from sumo_evcc.roads.network import Edge, Network, capacity, points_along
from sumo_evcc.scenario import Scenario

SPOT_SPACING = 25.0  # metres between the spots on a road that are considered
LIGHTS = 2.0  # how much busier a road is taken to be where it ends at traffic lights


def on_network(scenario: Scenario, network: Network, load: Mapping[Edge, float]) -> pd.DataFrame:
    """Place RSUs on a network, given how busy its edges are."""
    if not (network.car_edges or (load and scenario.rsus.placement != "even")):
        raise InputError(f"{network.path} has no road for cars. Give the RSUs in rsus.file.")
    if scenario.rsus.placement == "even":
        return _layout(scenario, _even(network, scenario.rsus.count))
    if scenario.rsus.placement == "random":
        load = dict.fromkeys(network.car_edges or load, 1.0)
    spots = [
        points_along(edge, np.arange(max(edge.getLength(), 0.1), 0, -SPOT_SPACING)) for edge in load
    ]
    weights = np.repeat(list(load.values()), [len(points) for points in spots])
    return among_spots(scenario, np.concatenate(spots), weights)


def by_road_class(edges: list[Edge]) -> dict[Edge, float]:
    """How busy edges are likely to be, where no routes say so."""
    return {edge: capacity(edge) * (LIGHTS if edge.getTLS() else 1) for edge in edges}


def among_spots(scenario: Scenario, spots: np.ndarray, weights: np.ndarray) -> pd.DataFrame:
    """Place RSUs `spread` or `random` on some of the spots, each as busy as its weight."""
    count = scenario.rsus.count
    if count > len(spots):
        raise InputError(f"rsus.count is {count}, but the roads have room for {len(spots)} RSUs.")
    if scenario.rsus.placement == "random":
        chosen = random_draws.generator(scenario.seed, "placement").permutation(len(spots))[:count]
        return _layout(scenario, spots[chosen])
    return _layout(scenario, _spread(spots, weights, count, scenario.rsus.radius))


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


def _even(network: Network, count: int) -> np.ndarray:
    """Equal steps along the longest road, half a step from each of its ends."""
    roads = (_straight_on(network, edge) for edge in network.car_edges)
    road = max(roads, key=lambda road: round(sum(edge.getLength() for edge in road)))
    starts = np.cumsum([0, *(edge.getLength() for edge in road)])
    offsets = (np.arange(count) + 0.5) * starts[-1] / count
    numbers = np.searchsorted(starts, offsets, side="right") - 1
    return np.concatenate(
        [points_along(road[n], offsets[numbers == n] - starts[n]) for n in np.unique(numbers)]
    )


def _straight_on(network: Network, edge: Edge) -> list[Edge]:
    """The road from an edge on: straight ahead, or wherever the only way leads, but never back."""
    road = {edge: None}
    while True:
        turns = {to: way for to, way in network.turns[edge].items() if way.lower() != "t"}
        ahead = [to for to, way in turns.items() if way == "s" or len(turns) == 1]
        edge = max(ahead, key=capacity, default=None)
        if edge is None or edge in road:
            return list(road)
        road[edge] = None


def _layout(scenario: Scenario, points: np.ndarray) -> pd.DataFrame:
    x, y = points.round(2).T
    names = [f"rsu{number}" for number in range(len(points))]
    return pd.DataFrame({"rsu": names, "x": x, "y": y, "radius": scenario.rsus.radius})
