"""Counting teleports as SUMO does, in any version of it."""

from typing import Any

from sumo_evcc.traffic.sumo import install

FIRST_VERSION_THAT_TELLS = (1, 21)


class TeleportCount:
    """How often SUMO has teleported a vehicle that was stuck or had collided.

    Attributes:
        total: The count so far. Call `update` after each call that steps SUMO.
        is_exact: Whether this is SUMO's own count. An older SUMO does not tell it, so the teleports
            that start are added up. That counts a planned jump too, and it misses a vehicle that
            SUMO removes in place of teleporting it.
    """

    def __init__(self, connection: Any) -> None:
        self._simulation = connection.simulation
        release = install.release(connection.getVersion()[1])
        self.is_exact = not () < release < FIRST_VERSION_THAT_TELLS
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
