"""Showing the cloud in sumo-gui: the RSUs' coverage, the buildings, and who carries a replica."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats
from sumo_evcc.traffic.sumo.queries import add_poi

Colour = tuple[int, int, int, int]
Polygon = Sequence[Floats]  # closed rings, as rows of x and y: the outer one, and then the holes

# Red, green, blue and, where given, opacity. They mean the same as on the moving map.
ZONE = (0, 114, 178)
BUILDING = (233, 226, 214, 255)
HELPS = (230, 159, 0, 255)  # a vehicle with a replica that can still help
SPENT = (90, 104, 118, 255)  # one whose replicas no longer can
EMPTY = (190, 198, 206, 255)  # one without a replica
SENDING = (142, 59, 156, 255)  # one that has an RSU's shared channel


class Painter:
    """Draws into the sumo-gui behind a TraCI connection.

    Args:
        rsus: The table `rsu, x, y, radius`.
        coverage: For each RSU, the patches in which it can be reached.
        buildings: Those that the radio model uses.
    """

    def __init__(
        self,
        connection: Any,
        rsus: pd.DataFrame,
        coverage: Sequence[Sequence[Polygon]],
        buildings: Iterable[Polygon],
    ) -> None:
        self._connection, self._rsus = connection, rsus
        self._colours: dict[str, Colour] = {}
        drawn = set(connection.polygon.getIDList())
        for number, (rsu, x, y) in enumerate(rsus[["rsu", "x", "y"]].itertuples(index=False)):
            if (name := f"sumo-evcc-zone-{number}") not in drawn:
                shape = _one_outline(list(chain.from_iterable(coverage[number]))) or [[x, y]]
                connection.polygon.add(name, shape, (*ZONE, 70), fill=True, layer=0)
                add_poi(connection, name, (x, y), (*ZONE, 255), rsu, 200)
                connection.poi.setParameter(name, "rsu", rsu)  # view.xml shows this as its label
        for number, building in enumerate(buildings):
            if (name := f"sumo-evcc-building-{number}") not in drawn:
                connection.polygon.add(name, _one_outline(building), BUILDING, fill=True, layer=-2)

    def zoom_to_zones(self) -> None:
        """Let the window show all RSUs, and the roads around them."""
        centres, margin = self._rsus[["x", "y"]], 3 * self._rsus["radius"].max()
        view = self._connection.gui.getIDList()[0]
        self._connection.gui.setBoundary(view, *(centres.min() - margin), *(centres.max() + margin))

    def paint(self, colours: dict[str, Colour]) -> None:
        """Give the vehicles, by SUMO's id, these colours."""
        for vehicle, colour in colours.items() - self._colours.items():
            self._connection.vehicle.setColor(vehicle, colour)
        self._colours = colours


def _one_outline(rings: Sequence[Floats]) -> list[list[float]]:
    """Closed rings as one polygon, since SUMO's have no holes or islands.

    The outline goes out to each ring and comes back the same way, which encloses nothing more.
    """
    trips = [np.vstack([ring, rings[0][:1]]) for ring in rings]
    return np.vstack(trips).tolist() if trips else []
