"""How many walls lie between an RSU and a point, and how many metres indoors.

The count is exact, and made on the ground plan. To make it fast, the view from each RSU is cut
into narrow sectors, and each sector lists the few walls that reach into it.
"""

from typing import NamedTuple

import numpy as np
import shapely

from sumo_evcc.core.arrays import Floats, Ints, ranges, stable_order

SECTORS = 1024
_SLACK = 1e-6  # against rounding, in sectors and in metres
_OFF_WALL_METRES = 1e-4  # by which an antenna that stands exactly on a wall is moved


class _View(NamedTuple):
    """What one RSU sees, or several, one after the other."""

    walls: Floats  # rows of x, y, x, y as seen from the RSU; the building is on the left
    listed: Ints  # the rows of the walls in the first sector, then in the second, and so on
    counts: Ints  # for each sector, how many walls it lists
    clear: Floats  # for each sector, the distance up to which it has no wall
    dark: Floats  # for each sector, the distance past which the walls let no link through


class Walls:
    """The walls around some RSUs.

    Args:
        buildings: An array of valid Shapely polygons.
        centres: The RSUs' positions, as rows of x and y.
        reach: For each RSU, a row of the most metres that its link spans through no wall, one
            wall, two walls and so on. Walls that no link can get to are left out.

    Attributes:
        around: For each RSU, the number of buildings that it stands in.
        clear, dark: For each sector, the metres up to which no wall stands, and the metres past
            which no link is possible.
    """

    def __init__(self, buildings: np.ndarray, centres: Floats, reach: Floats) -> None:
        tree = shapely.STRtree(buildings)
        eyes = np.array([_off_the_walls(tree, centre) for centre in centres])
        self._x, self._y = eyes.T.copy()
        inside = tree.query(shapely.points(eyes), "within")[0]
        self.around = np.bincount(inside, minlength=len(eyes))
        boxes = shapely.box(*(eyes - reach[:, :1]).T, *(eyes + reach[:, :1]).T)
        rsu, building = tree.query(boxes)
        nearby, building = np.unique(building, return_inverse=True)
        walls, starts = _walls_of(buildings[nearby])
        views = []
        for number, seen in enumerate(np.split(building, rsu.searchsorted(range(1, len(eyes))))):
            seen = np.sort(seen)  # sums then have one order, whichever other RSUs there are
            rows = ranges(starts[seen], starts[seen + 1] - starts[seen])[1]
            views.append(_view(walls[rows] - np.tile(eyes[number], 2), reach[number]))
        whole = _View(*map(np.concatenate, zip(*views, strict=True)))
        self._corners, self._listed = whole.walls.T.copy(), whole.listed
        self._first_wall = np.cumsum([0, *(len(view.walls) for view in views)])
        self._counts, self._starts = whole.counts, whole.counts.cumsum() - whole.counts
        self.clear, self.dark = whole.clear, whole.dark

    def sector(self, rsu: Ints, x: Floats, y: Floats) -> Ints:
        """The sector in which each RSU sees its point. All RSUs' sectors are numbered in a row."""
        bearing = _bearing(x - self._x[rsu], y - self._y[rsu]).astype(np.int64)
        return rsu * SECTORS + (bearing & (SECTORS - 1))

    def between(self, sector: Ints, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The walls and the metres indoors on the way to each point, from its sector's RSU.

        A corner that lies exactly on the line counts as lying to its right. So a line through a
        corner or along a wall is treated like one just beside it, and leaves what it enters.
        """
        rsu = sector // SECTORS
        east, north = x - self._x[rsu], y - self._y[rsu]
        point, entry = ranges(self._starts[sector], self._counts[sector])
        wall = self._listed[entry] + self._first_wall[rsu][point]
        x0, y0, x1, y1 = (column[wall] for column in self._corners)
        dx, dy = east[point], north[point]
        left0, left1 = dx * y0 - dy * x0, dx * y1 - dy * x1
        with np.errstate(divide="ignore", invalid="ignore"):
            share = (x0 * y1 - y0 * x1) / (left1 - left0)  # of the way, at which it meets the wall
        enters = left0 > 0
        hit = np.flatnonzero((enters != (left1 > 0)) & (share > 0) & (share < 1))
        # Entering a building puts the rest of the way indoors, and leaving it takes that back.
        rest = np.where(enters[hit], 1 - share[hit], share[hit] - 1)
        indoors = self.around[rsu] + np.bincount(point[hit], rest, len(x))
        walls = np.bincount(point[hit], minlength=len(x)).astype(float)
        return walls, indoors * np.sqrt(east * east + north * north)


def _bearing(east: Floats, north: Floats) -> Floats:
    """A direction, from 0 to `SECTORS` anticlockwise. It grows with the angle, and is cheaper."""
    lean = east / (np.abs(east) + np.abs(north) + 1e-300)
    return np.where(north >= 0, 1 - lean, 3 + lean) * (SECTORS / 4)


def _off_the_walls(tree: shapely.STRtree, centre: Floats) -> Floats:
    """The antenna's position. One that is mounted on a wall is put just outside it."""
    near = tree.geometries[tree.query(shapely.Point(centre), "dwithin", _OFF_WALL_METRES)]
    if not (shapely.distance(shapely.boundary(near), shapely.Point(centre)) < _SLACK).any():
        return centre
    angles = 0.1 + np.arange(16) * np.pi / 8
    tried = centre + _OFF_WALL_METRES * np.column_stack([np.cos(angles), np.sin(angles)])
    return tried[shapely.intersects_xy(near[:, None], *tried.T).sum(axis=0).argmin()]


def _walls_of(buildings: np.ndarray) -> tuple[Floats, Ints]:
    """All walls, each with its building on its left, and the row at which each building starts."""
    parts, building = shapely.get_parts(shapely.normalize(buildings), return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    joined = np.flatnonzero((ring[1:] == ring[:-1]) & (corners[1:] != corners[:-1]).any(axis=1))
    walls = np.hstack([corners[joined + 1], corners[joined]])  # `normalize` runs clockwise
    return walls, building[part[ring[joined]]].searchsorted(np.arange(len(buildings) + 1))


def _view(walls: Floats, reach: Floats) -> _View:
    """Sort the walls around an RSU, which stands at (0, 0), into its sectors."""
    x0, y0, x1, y1 = walls.T
    dx, dy = x1 - x0, y1 - y0
    foot = (-(x0 * dx + y0 * dy) / (dx * dx + dy * dy)).clip(0, 1)
    nearest = np.hypot(x0 + foot * dx, y0 + foot * dy) - _SLACK
    farthest = np.maximum(np.hypot(x0, y0), np.hypot(x1, y1)) + 2 * _OFF_WALL_METRES
    order = np.argsort(farthest, kind="stable")
    order = order[nearest[order] <= reach[0]]
    walls, nearest, farthest = walls[order], nearest[order], farthest[order]

    # A wall is seen under less than half a turn: anticlockwise from `start`, `width` sectors wide.
    one, other = _bearing(*walls.T[:2]), _bearing(*walls.T[2:])
    turn = (other - one) % SECTORS
    start, width = np.where(turn < SECTORS / 2, one, other), np.minimum(turn, SECTORS - turn)
    first, last = np.floor([start - _SLACK, start + width + _SLACK]).astype(np.int64)
    wall, sector = ranges(first, last - first + 1)
    fills_sector = (sector > start[wall] + _SLACK) & (sector + 1 < (start + width)[wall] - _SLACK)
    by_sector = stable_order(sector := sector % SECTORS)
    wall, sector, fills_sector = wall[by_sector], sector[by_sector], fills_sector[by_sector]

    # Past the k-th wall that fills a sector, every line in it has crossed at least k walls.
    filled, filling = sector[fills_sector], wall[fills_sector]
    crossed = np.minimum(np.arange(len(filled)) - filled.searchsorted(filled) + 1, len(reach) - 1)
    clear, dark = np.full((2, SECTORS), np.inf)
    np.minimum.at(dark, filled, np.maximum(farthest[filling], reach[crossed]))
    np.minimum.at(clear, sector, nearest[wall] - _OFF_WALL_METRES)
    matters = nearest[wall] <= dark[sector] + _OFF_WALL_METRES
    used, listed = np.unique(wall[matters], return_inverse=True)
    counts = np.bincount(sector[matters], minlength=SECTORS)
    return _View(walls[used], listed.astype(np.int32), counts, clear, dark)
