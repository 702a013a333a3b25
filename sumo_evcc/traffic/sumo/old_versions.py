"""What an older SUMO can't answer or understand as the newest does, and the way around it."""

from collections.abc import Collection
from typing import Any

from traci import constants

from sumo_evcc.traffic.sumo import install


class TeleportCount:
    """How often SUMO has teleported a vehicle that was stuck or had collided.

    Attributes:
        total: The count so far. Call `update` after each call that steps SUMO.
        is_exact: Whether this is SUMO's own count. Before 1.21 SUMO does not tell it, so the
            teleports that start are added up. That counts a planned jump too, and it misses a
            vehicle that SUMO removes in place of teleporting it.
    """

    def __init__(self, connection: Any) -> None:
        self._simulation = connection.simulation
        self.is_exact = not _is_before(connection, 1, 21)
        self.total = 0
        if self.is_exact:
            self.update()

    def update(self) -> int:
        """Take in what SUMO has just done, and return the total."""
        if self.is_exact:
            self.total = int(self._simulation.getParameter("", "stats.teleports.total"))
        else:
            self.total += self._simulation.getStartingTeleportNumber()
        return self.total


def teleporting_at_start(connection: Any) -> Collection[str]:
    """The vehicles that are in mid-teleport after the first step, as far as SUMO can list them."""
    if _is_before(connection, 1, 18):
        return ()
    return connection.vehicle.getTeleportingIDList()


def add_poi(
    connection: Any,
    name: str,
    position: tuple[float, float],
    colour: tuple[int, int, int, int],
    kind: str = "",
    layer: int = 0,
) -> None:
    """Add a point of interest. Newer clients send an icon with it, which SUMO 1.18 refuses."""
    if hasattr(connection.poi, "_setCmd") and _is_before(connection, 1, 19):
        connection.poi._setCmd(constants.ADD, name, "tscio", 4, kind, colour, layer, position)
    else:
        connection.poi.add(name, *position, colour, poiType=kind, layer=layer)


def _is_before(connection: Any, *release: int) -> bool:
    return () < install.release(connection.getVersion()[1]) < release
