"""An RSU's coverage as polygons, for drawing. Contacts are never worked out from these."""

from itertools import pairwise

import contourpy
import numpy as np
import shapely

from sumo_evcc.core.arrays import Floats
from sumo_evcc.radio.link_budget import LinkBudget

Polygon = list[Floats]  # the outer ring and then the holes; each is closed, as rows of x and y

_MOST_CELLS_ACROSS, _FEWEST_CELLS_ACROSS = 500, 40
_CELLS_IN_ALL = 4_000_000  # shared among the RSUs, so that many take no longer than a few
_EVEN_CELLS_METRES = 400.0  # up to about this far from the RSU, the cells are of one size
_SPECK_CELLS = 3  # a patch or a hole with less area than this many of those is not drawn


def of_discs(centres: Floats, radii: Floats) -> list[list[Polygon]]:
    """For each RSU, its circle."""
    circles = shapely.buffer(shapely.points(centres), radii, quad_segs=16)
    return [[circle] for circle in rings_of_each(circles)]


def of_signals(budget: LinkBudget) -> list[list[Polygon]]:
    """For each RSU, the patches in which its link is up, traced on a grid around it."""
    count = len(budget.centres)
    across = int(np.clip(np.sqrt(_CELLS_IN_ALL / count), _FEWEST_CELLS_ACROSS, _MOST_CELLS_ACROSS))
    return [_traced(budget, rsu, across) for rsu in range(count)]


def rings_of_each(polygons: np.ndarray) -> list[Polygon]:
    """The rings of an array of Shapely polygons: the outer anticlockwise, the holes clockwise."""
    oriented = shapely.reverse(shapely.normalize(polygons))
    rings, owner = shapely.get_rings(oriented, return_index=True)
    corners = np.split(shapely.get_coordinates(rings), shapely.get_num_points(rings).cumsum()[:-1])
    starts = owner.searchsorted(np.arange(len(polygons) + 1)).tolist()
    return [corners[start:stop] for start, stop in pairwise(starts)]


def _traced(budget: LinkBudget, rsu: int, across: int) -> list[Polygon]:
    centre, limit = budget.centres[rsu], budget.limits[rsu]
    # Cells grow with the distance. Streets matter near the RSU, and shadowing reaches far out.
    growth = np.arcsinh(limit / _EVEN_CELLS_METRES)
    offsets = _EVEN_CELLS_METRES * np.sinh(np.linspace(-growth, growth, across))
    cell = np.diff(offsets).min()
    x, y = np.meshgrid(centre[0] + offsets, centre[1] + offsets)
    up = np.hypot(offsets[:, None], offsets) <= limit
    up[up] = budget.is_up(np.full(up.sum(), rsu), x[up], y[up])
    contours = contourpy.contour_generator(x, y, up.astype(float), fill_type="OuterOffset")
    patches = []
    for corners, starts in zip(*contours.filled(0.5, 2), strict=True):
        outer, *holes = np.split(corners, starts[1:-1])
        if _area(outer) >= _SPECK_CELLS * cell**2:
            holes = [hole for hole in holes if _area(hole) >= _SPECK_CELLS * cell**2]
            patches.append(shapely.Polygon(outer, holes).simplify(0.7 * cell))
    return rings_of_each(np.array(patches, object))


def _area(ring: Floats) -> float:
    x, y = (ring - ring[0]).T
    return float(abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2)
