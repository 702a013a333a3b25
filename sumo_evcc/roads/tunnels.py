"""The tunnels of a map that are long enough to keep a signal out."""

import shapely

from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.core.road_map import RoadMap

SHORTEST_METRES = 50.0  # a signal gets through an underpass
HALF_WIDTH_METRES = 12.0  # from the middle of the road to its outermost lane


def long_ones(road_map: RoadMap) -> shapely.MultiLineString:
    """Their lines. A map often has one tunnel in several pieces, which are joined first."""
    pieces = road_map.tunnels
    lines = [pieces[number] for number in range(len(pieces))] if pieces else []
    joined = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(lines)))
    return shapely.MultiLineString([line for line in joined if line.length > SHORTEST_METRES])


def lie_above(points: Floats, road_map: RoadMap) -> Flags:
    """For each row of x and y, whether such a tunnel runs there."""
    return shapely.dwithin(long_ones(road_map), shapely.points(points), HALF_WIDTH_METRES)
