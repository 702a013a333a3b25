"""The simplest coverage: an RSU can be reached from every point within its radius."""

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.core.coverage import Crossings
from sumo_evcc.radio.nearby import points_near


class Discs:
    """The `Coverage` of the RSUs in a table with the columns `x`, `y` and `radius`."""

    def __init__(self, rsus: pd.DataFrame) -> None:
        self._centres = rsus[["x", "y"]].to_numpy(float)
        self._radii = rsus["radius"].to_numpy(float)

    def reached(self, x: Floats, y: Floats) -> tuple[Ints, Ints]:
        """Every pair of a point and an RSU whose disc holds it. The edge belongs to the disc."""
        found = points_near(x, y, self._centres, self._radii)
        return _pairs(
            [(rsu, near[self._beyond_edge(x[near], y[near], rsu) <= 0]) for rsu, near in found]
        )

    def margins(self, rsu: Ints, x: Floats, y: Floats) -> Floats:
        """The power falls as in free space, and equals the sensitivity at the disc's edge."""
        east, north = x - self._centres[rsu, 0], y - self._centres[rsu, 1]
        squared = np.maximum(east * east + north * north, 1e-6)
        return np.maximum(10 * np.log10(self._radii[rsu] ** 2 / squared), 0)

    def crossings(self, x: Floats, y: Floats, moves: Ints) -> Crossings:
        """Where each straight move cuts a circle. One move can both enter and leave a disc."""
        move, rsu = self._moves_near_edges(x, y, moves)
        x0, y0, x1, y1 = x[move - 1], y[move - 1], x[move], y[move]
        was_inside = self._beyond_edge(x0, y0, rsu) <= 0
        is_inside = self._beyond_edge(x1, y1, rsu) <= 0
        # Measured in lengths of the move, its line comes nearest to the centre at `nearest`, and
        # cuts the circle half a chord before and after that.
        dx, dy, (east, north) = x1 - x0, y1 - y0, self._centres[rsu].T - (x0, y0)
        squared_length = dx * dx + dy * dy
        nearest = (east * dx + north * dy) / squared_length
        aside = (north * dx - east * dy) / squared_length
        squared_half = self._radii[rsu] ** 2 / squared_length - aside * aside
        half_chord = np.sqrt(np.maximum(squared_half, 0))
        touches = was_inside | is_inside | ((squared_half > 0) & (nearest > 0) & (nearest < 1))
        enters, leaves = touches & ~was_inside, touches & ~is_inside
        return Crossings(
            np.concatenate([move[enters], move[leaves]]),
            np.concatenate([rsu[enters], rsu[leaves]]),
            np.append((nearest - half_chord)[enters], (nearest + half_chord)[leaves]).clip(0, 1),
            np.repeat([True, False], [enters.sum(), leaves.sum()]),
        )

    def _moves_near_edges(self, x: Floats, y: Floats, moves: Ints) -> tuple[Ints, Ints]:
        """The pairs of a move and a circle that lies within the move's length of its end."""
        stop_x, stop_y = x[moves], y[moves]
        lengths = np.sqrt((stop_x - x[moves - 1]) ** 2 + (stop_y - y[moves - 1]) ** 2) + 1e-6
        reach, found = self._radii + lengths.max(initial=0), []
        for rsu, near in points_near(stop_x, stop_y, self._centres, reach):
            from_edge = np.abs(self._beyond_edge(stop_x[near], stop_y[near], rsu))
            found.append((rsu, moves[near[from_edge <= lengths[near]]]))
        return _pairs(found)

    def _beyond_edge(self, x: Floats, y: Floats, rsu: int | Ints) -> Floats:
        east, north = x - self._centres[rsu, 0], y - self._centres[rsu, 1]
        return np.sqrt(east * east + north * north) - self._radii[rsu]


def _pairs(found: list[tuple[int, Ints]]) -> tuple[Ints, Ints]:
    """From a list of points for each RSU, the two columns of a table of pairs."""
    rsus = np.repeat(np.array([rsu for rsu, _ in found], int), [len(near) for _, near in found])
    return np.concatenate([np.zeros(0, int), *(near for _, near in found)]), rsus
