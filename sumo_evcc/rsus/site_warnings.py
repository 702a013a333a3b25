"""What a user must know about where RSUs stand, whatever the radio."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError, some_of
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.roads import tunnels

SIDE_BY_SIDE = 0.2  # the distance between two RSUs, as a share of the shorter range
NOTABLE_SCALE = 0.02  # by which a map's unit may differ from a metre on the ground


def of_layout(rsus: pd.DataFrame, ranges: Floats, road_map: RoadMap, *, given: bool) -> list[str]:
    """The warnings for RSUs that reach so far. They are `given` if the user chose their sites."""
    points = shapely.points(rsus[["x", "y"]].to_numpy(float))
    names = rsus["rsu"].to_numpy()
    return [
        *_units(road_map),
        *_above_tunnels(names, points, ranges, road_map),
        *(_side_by_side(names, points, ranges) if given else ()),
    ]


def _units(road_map: RoadMap) -> Iterator[str]:
    """SUMO drives in the map's units too, so longer radii alone would not mend them."""
    if not road_map.projection or road_map.roads.empty:
        return
    with suppress(InputError):  # an unknown projection
        metres = road_map.projection.metres_per_unit(road_map.roads[["x", "y"]].mean().to_numpy())
        if np.abs(metres - 1).max() > NOTABLE_SCALE:
            size = " to ".join(dict.fromkeys(f"{length:.2f}" for length in metres))
            yield (
                f"The map is not in metres: in its projection ({road_map.projection.parameters}), "
                f"one unit is {size} m on the ground. Radii, distances and speeds are all in these "
                "units. Build the network with netconvert's --proj.utm."
            )


def _above_tunnels(
    names: np.ndarray, points: np.ndarray, ranges: Floats, road_map: RoadMap
) -> Iterator[str]:
    if (bores := tunnels.long_ones(road_map)).is_empty:
        return
    if above := names[shapely.dwithin(bores, points, ranges)].tolist():
        yield (
            f"A tunnel lies within the range of {some_of(above)}. Vehicles in it are treated as if "
            "they were in the open, so an RSU outside the tunnel gets too many contacts."
        )


def _side_by_side(names: np.ndarray, points: np.ndarray, ranges: Floats) -> Iterator[str]:
    near = SIDE_BY_SIDE * ranges
    one, other = shapely.STRtree(points).query(points, "dwithin", near)
    gaps = shapely.distance(points[one], points[other])
    if len(pairs := np.flatnonzero((one < other) & (gaps <= near[other]))):
        pair = pairs[gaps[pairs].argmin()]
        others = f", and {len(pairs) - 1:,} more pairs are about as close" * (len(pairs) > 1)
        yield (
            f'"{names[one[pair]]}" and "{names[other[pair]]}" stand only {gaps[pair]:.0f} m apart'
            f"{others}. A vehicle can take a task from one and hand the result to the other at "
            "once. If they are cells of one mast, keep one of them."
        )
