"""Following a SUMO that a user's script steps, as under an `Overlay`.

`Listener` is called after each of the script's steps. `ScriptChanges` notices what the script has
done to the vehicles in between, since SUMO does not announce that.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from enum import Enum, auto
from typing import Any, NamedTuple

from traci.step import StepListener

from sumo_evcc.traffic.recorder import NOWHERE
from sumo_evcc.traffic.sumo.queries import Probe

VARIABLES = ("Position", "Speed", "Distance", "TypeID", "VehicleClass")
SIDESTEP_METRES = 10.0  # that a vehicle may gain on its speed, by changing lanes or unparking


def current_connection(connection: Any) -> Any:
    """The module `traci` stands for whichever connection is current. Hold on to that one."""
    if hasattr(connection, "getLabel") and hasattr(connection, "getConnection"):
        return connection.getConnection(connection.getLabel())
    return connection


class Listener(StepListener):  # type: ignore[misc]
    """Calls `after_step` with the time that the script asked to step to, or 0 for one step."""

    def __init__(self, connection: Any, after_step: Callable[[float], None]) -> None:
        self._connection = connection
        self._after_step: Callable[[float], None] | None = after_step
        self._stepping = False
        self._id = connection.addStepListener(self)

    def step(self, t: float = 0) -> bool:
        """TraCI calls this after each step, and drops the listener if the answer is False."""
        if self._after_step:
            self._stepping = True
            try:
                self._after_step(t)
            finally:
                self._stepping = False
        return self._after_step is not None

    def cleanUp(self) -> None:
        """TraCI calls this when the connection closes."""
        self._after_step = None

    def remove(self) -> None:
        """While listeners are being called, their list must not change: `step` then says so."""
        if self._after_step and not self._stepping:
            self._connection.removeStepListener(self._id)
        self._after_step = None


class Change(Enum):
    """What a script did to a vehicle."""

    REPLACED = auto()  # removed it, and added another with the same id
    MOVED = auto()  # put it somewhere else
    RETYPED = auto()  # gave it another type or class


class _Look(NamedTuple):
    position: tuple[float, float]
    speed: float
    odometer: float
    type: str
    vehicle_class: str


class ScriptChanges:
    """Compares each look at the simulation with the one before."""

    def __init__(self, connection: Any, probe: Probe) -> None:
        self._connection = connection
        self._getters = [probe.getter(variable) for variable in VARIABLES]
        self._looks: dict[str, _Look] = {}
        self._last_moves: dict[str, float] = {}  # in metres
        self._departures: dict[str, float] = {}
        self._inserted = self._inserted_total()
        self._metres = self._squared_metres = 0.0

    @property
    def stride(self) -> float:
        """Metres between two looks that were several steps apart, on average over the way."""
        return self._squared_metres / self._metres if self._metres else 0.0

    def was_reloaded(self, since: float) -> bool:
        """Whether SUMO has gone back behind the time `since`, by a `load` or a `loadState`."""
        simulation, ask = self._connection.simulation, self._connection.vehicle
        departed = simulation.getDepartedIDList()
        expected, self._inserted = self._inserted + len(departed), self._inserted_total()
        if math.isnan(expected):  # SUMO before 1.21 does not tell its count
            still_there = set(departed).intersection(ask.getIDList()) if departed else ()
            return any(0 <= ask.getDeparture(vehicle) < since for vehicle in still_there)
        return self._inserted < expected  # it is more if the script itself put vehicles on a lane

    def since_last_look(
        self, vehicles: Iterable[str], steps: int, step_length: float
    ) -> Iterator[tuple[str, Change]]:
        """The changes to the vehicles that are on the map now, `steps` after the last look."""
        vehicles, before = list(vehicles), self._looks
        columns = (map(get, vehicles) for get in self._getters)
        self._looks = dict(zip(vehicles, map(_Look, *columns), strict=True))
        departed = set(self._connection.simulation.getDepartedIDList())
        earlier_moves, self._last_moves = self._last_moves, {}
        for vehicle in before.keys() - self._looks.keys():
            del self._departures[vehicle]
        for vehicle, new in self._looks.items():
            if (old := before.get(vehicle)) is None:
                self._departures[vehicle] = self._connection.vehicle.getDeparture(vehicle)
                continue
            if NOWHERE in (old.position, new.position):
                continue
            length = self._last_moves[vehicle] = math.dist(old.position, new.position)
            leapt = length > max(old.speed, new.speed) * step_length + SIDESTEP_METRES
            if steps == 1:
                odd = not _odometer_fits(old, new, step_length)
            else:
                odd = new.odometer - old.odometer < length - SIDESTEP_METRES
            if (odd or (leapt and steps == 1) or vehicle in departed) and self._is_another(vehicle):
                yield vehicle, Change.REPLACED
                continue
            if steps > 1:
                self._metres += length
                self._squared_metres += length * length
            # A vehicle that the script places anew at every step is being driven by it.
            elif odd and leapt and length > 2 * earlier_moves.get(vehicle, 0):
                yield vehicle, Change.MOVED
            if (old.type, old.vehicle_class) != (new.type, new.vehicle_class):
                yield vehicle, Change.RETYPED

    def _is_another(self, vehicle: str) -> bool:
        known = self._departures[vehicle]
        self._departures[vehicle] = self._connection.vehicle.getDeparture(vehicle)
        return self._departures[vehicle] != known

    def _inserted_total(self) -> float:
        total = self._connection.simulation.getParameter("", "stats.vehicles.inserted")
        return float(total or "nan")


def _odometer_fits(old: _Look, new: _Look, step_length: float) -> bool:
    """Whether the way driven is what the speed gives, by either of SUMO's two ways to move."""
    driven = new.odometer - old.odometer
    speeds = (new.speed, (old.speed + new.speed) / 2)
    return any(abs(driven - speed * step_length) < 0.01 for speed in speeds)
