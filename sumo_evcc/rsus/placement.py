"""Where to put a given number of RSUs.

The rules `busiest` and `spread` yield the numbers of places in the order in which they take them.
A plan uses them too, as the simple rules that it is compared with.
"""

from collections.abc import Callable, Iterator
from itertools import islice

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import SPOT_SPACING, NetworkPlan, RoadMap
from sumo_evcc.roads import tunnels
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.rsus import RsuSettings

TooClose = Callable[[int], Flags | Ints]  # the places that an RSU at this place rules out

BUSY_SHARE = 1 / 20  # of the greatest load; `spread` takes a quieter spot only as a last resort


def by_count(scenario: Scenario, road_map: RoadMap, reach: float) -> pd.DataFrame:
    """The table `rsu, x, y, radius` of `rsus.count` RSUs, placed as `rsus.placement` says.

    "busiest" goes by `reach`, in metres. The other placements are the same for every radio.
    """
    settings, network = scenario.rsus, road_map.network
    by_load = network and settings.placement != "even" and not np.isnan(network.load).all()
    if network and not (network.for_cars.any() or by_load):
        raise InputError(f"{network.name} has no road for cars. Give the RSUs in rsus.file.")
    if network and settings.placement == "even":
        return _layout(scenario, _even(network, settings.count))
    points, _ = spots(road_map, all_roads=settings.placement == "random")
    if settings.count > len(points):
        raise InputError(
            f"rsus.count is {settings.count}, but the roads have room for {len(points)} RSUs."
        )
    if settings.placement == "random":
        shuffled = random_draws.generator(scenario.seed, "placement").permutation(len(points))
        return _layout(scenario, points[shuffled[: settings.count]])
    reach = reach if settings.placement == "busiest" else settings.radius
    return _layout(scenario, points[_by_load(settings, road_map, reach)])


def spots(road_map: RoadMap, *, all_roads: bool = False) -> tuple[Floats, Floats]:
    """Points along the roads that have traffic, as rows of x and y, and how busy each is.

    With `all_roads`, a network's roads for cars are taken whether they have traffic or not.
    """
    if (network := road_map.network) is None:
        assert road_map.spots is not None
        return road_map.spots[:, :2], road_map.spots[:, 2]
    for_cars = all_roads and network.for_cars.any()
    offsets = _spot_offsets(road_map, network.for_cars if for_cars else ~np.isnan(network.load))
    points = list(map(network.along_edge, offsets, offsets.values()))
    return np.concatenate(points), np.repeat(network.load[list(offsets)], list(map(len, points)))


def busiest(traffic: Floats | Ints, free: Flags, too_close: TooClose) -> Iterator[int]:
    """Each time, the place with the most traffic that is `free` and not too close to another."""
    free = free.copy()
    for place in np.argsort(-traffic, kind="stable").tolist():
        if free[place]:
            yield place
            free[too_close(place)] = False


def spread(
    points: Floats,
    loads: Floats,
    free: Flags,
    too_close: TooClose,
    standing: Floats,
    *,
    may_overlap: bool = False,
) -> Iterator[int]:
    """Each time, the busy and `free` spot with the most load times distance to the nearest RSU.

    `standing` has the x and y of RSUs that are there already. When no busy spot is free, the rule
    takes a quiet one that is free or, if zones `may_overlap`, any spot.
    """
    free, busy = free.copy(), loads >= BUSY_SHARE * loads.max()
    distance = np.full(len(points), np.inf)
    for point in standing:
        distance = np.minimum(distance, np.hypot(*(points - point).T))
    while may_overlap or free.any():
        allowed = free & busy if (free & busy).any() else free | may_overlap
        merit = loads if np.isinf(distance[0]) else loads * distance
        yield (spot := int(np.where(allowed, merit, -1).argmax()))
        distance = np.minimum(distance, np.hypot(*(points - points[spot]).T))
        free[too_close(spot)] = False


def _by_load(settings: RsuSettings, road_map: RoadMap, reach: float) -> list[int]:
    """The spots of "busiest" or "spread". If the first runs out of room, the second goes on."""
    points, loads = spots(road_map)

    def too_close(spot: int) -> Flags:
        return np.hypot(*(points - points[spot]).T) < 2 * reach

    free, chosen = np.ones(len(points), bool), list[int]()
    if settings.placement == "busiest":
        chosen += islice(busiest(_driven_within(reach, road_map), free, too_close), settings.count)
        free[:] = False
    rest = spread(points, loads, free, too_close, points[chosen], may_overlap=True)
    return [*chosen, *islice(rest, settings.count - len(chosen))]


def _driven_within(reach: float, road_map: RoadMap) -> Floats:
    """For each spot, how far vehicles drive within `reach` metres of it, in any unit."""
    from scipy.spatial import KDTree  # loading SciPy takes longer than many a run

    points, driven = spots(road_map)
    if network := road_map.network:  # its loads count vehicles; a recording's count metres
        offsets = _spot_offsets(road_map, ~np.isnan(network.load))
        driven = driven * np.concatenate(list(offsets.values())).clip(max=SPOT_SPACING)
    tree = KDTree(points)
    return np.array([driven[tree.query_ball_point(point, reach)].sum() for point in points])


def _spot_offsets(road_map: RoadMap, wanted: Flags) -> dict[int, Floats]:
    """For each edge that is wanted, how far its spots lie from its start. Tunnels have none."""
    network = road_map.network
    assert network
    offsets = {
        edge: np.arange(max(network.edge_lengths[edge], 0.1), 0, -SPOT_SPACING)
        for edge in np.flatnonzero(wanted).tolist()
    }
    if not road_map.tunnels:
        return offsets
    points = list(map(network.along_edge, offsets, offsets.values()))
    is_free = ~tunnels.lie_above(np.concatenate(points), road_map)
    by_edge = np.split(is_free | ~is_free.any(), np.cumsum(list(map(len, points)))[:-1])
    return {edge: offsets[edge][free] for edge, free in zip(offsets, by_edge, strict=True)}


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
