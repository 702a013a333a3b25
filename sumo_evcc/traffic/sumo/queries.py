"""Asking a running SUMO, whatever its back end and version.

A probe is the fastest way to ask one back end about every vehicle at every step. The rest works
around what an older SUMO can't answer or understand as the newest does.
"""

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from typing import Any
from uuid import uuid4

from traci import constants

from sumo_evcc.traffic.sumo import install
from sumo_evcc.traffic.sumo.process import is_cut_off

# What can be asked, by the name of TraCI's `get` function, and its number in a subscription.
_VARIABLES = {
    "Position": constants.VAR_POSITION,
    "Speed": constants.VAR_SPEED,
    "Distance": constants.VAR_DISTANCE,
    "TypeID": constants.VAR_TYPE,
    "VehicleClass": constants.VAR_VEHICLECLASS,
}
_AROUND = (constants.CMD_GET_VEHICLE_VARIABLE, 1e8)  # all vehicles within this many metres


class Calls:
    """A call for each vehicle, which inside one process is cheaper than a subscription."""

    def __init__(self, connection: Any) -> None:
        self._connection = connection

    def getter(self, variable: str) -> Callable[[str], Any]:
        """The function that gives this variable for a vehicle's id."""
        core = getattr(self._connection, "_libsumo", None)  # spares a Python frame for each call
        wrapped = getattr(self._connection.vehicle, f"get{variable}")
        return getattr(core, f"vehicle_get{variable}", wrapped)

    def refresh(self) -> None:
        """Nothing has to be fetched after a step."""

    def close(self) -> None:
        """Nothing was put into SUMO."""


class Subscription:
    """One answer for each step: an invisible point of interest subscribes to all around it."""

    def __init__(self, connection: Any, variables: Sequence[str]) -> None:
        self._connection, self._poi = connection, f"sumo-evcc-{uuid4().hex[:8]}"
        self._numbers = [_VARIABLES[variable] for variable in variables]
        self._seen: dict[str, dict[int, Any]] = {}
        add_poi(connection, self._poi, (0, 0), (0, 0, 0, 0))
        connection.poi.subscribeContext(self._poi, *_AROUND, self._numbers)

    def getter(self, variable: str) -> Callable[[str], Any]:
        """The function that gives this variable for a vehicle's id."""
        number, ask = _VARIABLES[variable], getattr(self._connection.vehicle, f"get{variable}")
        return lambda vehicle: seen[number] if (seen := self._seen.get(vehicle)) else ask(vehicle)

    def refresh(self) -> None:
        """Take the answer that came with the last step."""
        self._seen = self._connection.poi.getContextSubscriptionResults(self._poi) or {}

    def close(self) -> None:
        """Take the point of interest out again."""
        if is_cut_off(self._connection):
            return
        poi = self._connection.poi
        with suppress(Exception):  # a SUMO that was closed or reloaded has forgotten it
            if self._poi in poi.getIDList():
                # Loading a state ends all subscriptions, and ending one twice is an error.
                poi.subscribeContext(self._poi, *_AROUND, self._numbers)
                poi.unsubscribeContext(self._poi, *_AROUND)
                poi.remove(self._poi)


Probe = Calls | Subscription


def probe_for(connection: Any, variables: Sequence[str]) -> Probe:
    """The probe that suits the connection, for these names of variables."""
    in_process = hasattr(connection, "isLibsumo") and connection.isLibsumo()
    return Calls(connection) if in_process else Subscription(connection, variables)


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
