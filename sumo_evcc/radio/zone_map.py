"""Quick answers to which zones are near a point, and how far their edges are.

Points are complex numbers, x + iy.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from math import floor

import numpy as np
import pandas as pd

REACH = 50.0  # metres within which `near` looks up the zones, instead of giving all
HORIZON = 400.0  # the greatest clearance
PIXELS = 1000  # across the map, at most


@dataclass(frozen=True, slots=True, eq=False)
class Zone:
    centre: complex
    radius: float
    rsu: str
    layout: int


class ZoneMap:
    def __init__(self, layouts: Sequence[pd.DataFrame]) -> None:
        self._zones = [
            Zone(complex(x, y), radius, rsu, number)
            for number, layout in enumerate(layouts)
            for rsu, x, y, radius in layout[["rsu", "x", "y", "radius"]].itertuples(index=False)
        ]
        self._cell = max(100.0, *(zone.radius for zone in self._zones))
        self._by_cell: dict[tuple[int, ...], list[Zone]] = defaultdict(list)
        for zone in self._zones:
            ends = np.floor(_box(zone, REACH) / self._cell).astype(int).T
            for cell in product(*(range(first, last + 1) for first, last in ends)):
                self._by_cell[cell].append(zone)

        # A picture of the distance to the nearest edge, less what it can differ within a pixel.
        corners = np.vstack([_box(zone, HORIZON) for zone in self._zones])
        self._origin = corners.min(axis=0)
        self._pixel = max(np.ptp(corners, axis=0).max() / PIXELS, 2.0)
        self._last = np.floor(np.ptp(corners, axis=0) / self._pixel)
        self._picture = np.full(self._last.astype(int) + 1, HORIZON)
        for zone in self._zones:
            (left, right), (bottom, top) = self._pixels(_box(zone, HORIZON))
            columns, rows = np.ogrid[left : right + 1, bottom : top + 1]
            middles = complex(*self._origin) + self._pixel * (columns + 0.5 + 1j * (rows + 0.5))
            window = self._picture[left : right + 1, bottom : top + 1]
            np.minimum(window, abs(abs(middles - zone.centre) - zone.radius), out=window)
        self._picture -= 0.71 * self._pixel

    def near(self, point: complex, distance: float) -> Sequence[Zone]:
        """At least all zones that come within the distance of the point."""
        if distance > REACH:
            return self._zones
        return self._by_cell.get(
            (floor(point.real / self._cell), floor(point.imag / self._cell)), ()
        )

    def clearances(self, points: np.ndarray) -> np.ndarray:
        """For each point, a distance within which no zone has its edge."""
        columns, rows = self._pixels(points.view(float).reshape(-1, 2))
        return self._picture[columns, rows]

    def _pixels(self, points: np.ndarray) -> np.ndarray:
        """The columns and the rows. A point off the picture is further out than its border."""
        pixels = np.minimum(np.maximum((points - self._origin) / self._pixel, 0), self._last)
        return pixels.astype(int).T


def _box(zone: Zone, margin: float) -> np.ndarray:
    """Two corners of a square around the zone."""
    reach = zone.radius + margin
    return np.array([zone.centre.real, zone.centre.imag]) + np.array([[-reach], [reach]])
