"""The fastest way to ask each back end where its vehicles are, and how fast they go."""

from contextlib import suppress
from typing import Any
from uuid import uuid4

from traci.constants import CMD_GET_VEHICLE_VARIABLE, VAR_POSITION, VAR_SPEED


class Calls:
    """A call for each vehicle, which in-process is cheaper than a subscription."""

    def __init__(self, connection: Any) -> None:
        # libsumo's own functions, without the Python frame that wraps each.
        core, vehicle = getattr(connection, "_libsumo", None), connection.vehicle
        self.position = getattr(core, "vehicle_getPosition", vehicle.getPosition)
        self.speed = getattr(core, "vehicle_getSpeed", vehicle.getSpeed)

    def refresh(self) -> None:
        pass

    def close(self) -> None:
        pass


class Subscription:
    """One answer for each step: an invisible POI of our own subscribes to all around it."""

    def __init__(self, connection: Any) -> None:
        self._connection, self._poi = connection, f"sumo-evcc-{uuid4().hex[:8]}"
        self._seen: dict[str, dict[int, Any]] = {}
        connection.poi.add(self._poi, 0, 0, (0, 0, 0, 0))
        variables = (VAR_POSITION, VAR_SPEED)
        connection.poi.subscribeContext(self._poi, CMD_GET_VEHICLE_VARIABLE, 1e8, variables)

    def refresh(self) -> None:
        self._seen = self._connection.poi.getContextSubscriptionResults(self._poi) or {}

    def position(self, vehicle: str) -> tuple[float, float]:
        seen = self._seen.get(vehicle)
        return seen[VAR_POSITION] if seen else self._connection.vehicle.getPosition(vehicle)

    def speed(self, vehicle: str) -> float:
        seen = self._seen.get(vehicle)
        return seen[VAR_SPEED] if seen else self._connection.vehicle.getSpeed(vehicle)

    def close(self) -> None:
        with suppress(Exception):  # a SUMO that was closed or reloaded has forgotten the POI
            if self._poi in self._connection.poi.getIDList():
                self._connection.poi.unsubscribeContext(self._poi, CMD_GET_VEHICLE_VARIABLE, 1e8)
                self._connection.poi.remove(self._poi)


def for_connection(connection: Any) -> Calls | Subscription:
    in_process = hasattr(connection, "isLibsumo") and connection.isLibsumo()
    return Calls(connection) if in_process else Subscription(connection)
