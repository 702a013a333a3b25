"""Showing the cloud in sumo-gui: the zones, and who carries a replica."""

import math
from collections.abc import Collection
from typing import Any

import pandas as pd

ZONE = (0, 114, 178)
CARRYING = (255, 140, 0, 255)
EMPTY = (150, 160, 170, 255)


class Painter:
    def __init__(self, connection: Any, rsus: pd.DataFrame) -> None:
        self._connection, self._rsus = connection, rsus
        self._carrying: dict[str, bool] = {}
        angles = [math.tau * corner / 64 for corner in range(65)]
        for number, (rsu, x, y, radius) in enumerate(rsus.itertuples(index=False)):
            name = f"sumo-evcc-zone-{number}"
            if name not in connection.polygon.getIDList():
                circle = [(x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles]
                connection.polygon.add(name, circle, (*ZONE, 70), fill=True, layer=-1)
                connection.poi.add(name, x, y, (*ZONE, 255), poiType=rsu, layer=200)

    def zoom_to_zones(self) -> None:
        centres, margin = self._rsus[["x", "y"]], 3 * self._rsus["radius"].max()
        view = self._connection.gui.getIDList()[0]
        self._connection.gui.setBoundary(view, *(centres.min() - margin), *(centres.max() + margin))

    def paint(self, vehicles: Collection[str], carriers: Collection[str]) -> None:
        carrying = {vehicle: vehicle in carriers for vehicle in vehicles}
        for vehicle, carries in carrying.items() - self._carrying.items():
            self._connection.vehicle.setColor(vehicle, CARRYING if carries else EMPTY)
        self._carrying = carrying
