"""From positions at each step to contacts, for SUMO and for recorded traces alike."""

import math
from collections.abc import Callable, Sequence
from itertools import chain

import numpy as np
import pandas as pd

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.trace import Contact
from sumo_evcc.radio.zone_map import Zone, ZoneMap

Point = Sequence[float]

# A move of more than JUMP metres beyond what TOP_SPEED allows is a teleport, announced or not.
JUMP = 100.0
TOP_SPEED = 150.0
NOWHERE = (-1073741824.0, -1073741824.0)  # SUMO's position of a vehicle that is teleporting
SLACK = 8.0  # metres that a vehicle may gain by changing lanes, or on a lane drawn too long

# What is known of a vehicle since it was last asked. Positions are complex numbers.
_TRACK = np.dtype(
    [
        ("position", complex),
        ("clearance", float),
        ("stride", float),
        ("rest", float),
        ("due", float),
    ]
)


class Tracker:
    """Follows vehicles through the zones of one or more layouts of RSUs.

    At each step, `remove` those that vanished, `move` the rest, and `add` those that appeared.
    One that teleported has both vanished and appeared.

    Asking for positions is most of the cost. So a vehicle whose stride is known rests until the
    last step at which it can't yet have reached a zone's edge.
    """

    def __init__(self, layouts: Sequence[pd.DataFrame]) -> None:
        self.contacts: list[list[Contact]] = [[] for _ in layouts]  # of each layout
        self.vehicles: list[str] = []
        self.time = math.nan  # of the last step
        self.surprises = 0  # vehicles that outran their stride, and may have crossed an edge unseen
        self._map = ZoneMap(layouts)
        self._tracks = np.zeros(64, _TRACK)  # in the order of `vehicles`
        self._slots: dict[str, int] = {}
        self._open: dict[str, dict[Zone, Contact]] = {}
        self._step = 0

    def __contains__(self, vehicle: str) -> bool:
        return vehicle in self._slots

    def remove(self, vehicle: str) -> None:
        """The vehicle was last seen at the last step."""
        self._vanish(vehicle)
        last = self.vehicles[-1]
        slot = self._slots[last] = self._slots[vehicle]
        self.vehicles[slot], self._tracks[slot] = last, self._tracks[len(self.vehicles) - 1]
        del self._slots[vehicle], self.vehicles[-1]

    def move(self, time: float, locate: Callable[[str], Point]) -> list[str]:
        """Take a step to `time`. Vehicles that are `NOWHERE` are removed, and returned."""
        self._step += 1
        slots = (self._tracks["due"][: len(self.vehicles)] <= self._step).nonzero()[0]
        lost = self._ask(slots, time, locate) if len(slots) else []
        for vehicle in lost:
            self.remove(vehicle)
        self.time = time
        return lost

    def add(self, vehicle: str, position: Point, stride: float = math.inf) -> None:
        """The vehicle is first seen at this step. It moves at most `stride` metres in each."""
        slot = self._slots[vehicle] = len(self.vehicles)
        self.vehicles.append(vehicle)
        if slot == len(self._tracks):
            self._tracks = np.resize(self._tracks, 2 * slot)
        self._tracks[slot] = (complex(*position), 0, stride, 0, 0)
        self._appear(vehicle, complex(*position), self.time)

    def close(self) -> None:
        """End the open contacts at the last step."""
        for vehicle in list(self.vehicles):
            self.remove(vehicle)

    def _ask(self, slots: np.ndarray, time: float, locate: Callable[[str], Point]) -> list[str]:
        tracks, lost = self._tracks, []
        vehicles = list(map(self.vehicles.__getitem__, slots.tolist()))
        coordinates = chain.from_iterable(map(locate, vehicles))
        positions = np.fromiter(coordinates, float, 2 * len(slots)).view(complex)
        before, clearances = tracks["position"][slots], self._map.clearances(positions)
        # A move crosses no edge if it is shorter than the clearance at either of its ends.
        lengths = abs(positions - before)
        strayed = lengths >= tracks["clearance"][slots]
        near = (strayed & (lengths >= clearances)).nonzero()[0]
        moves = zip(near.tolist(), before[near].tolist(), positions[near].tolist(), strict=True)
        for number, start, stop in moves:
            if stop.real == NOWHERE[0]:
                lost.append(vehicles[number])
                strayed[number] = False
            else:
                self._move(vehicles[number], start, stop, time)
        self.surprises += int(np.count_nonzero(tracks["rest"][slots[strayed]] > 1))
        rest = np.floor((clearances - SLACK) / tracks["stride"][slots])
        tracks["position"][slots], tracks["clearance"][slots] = positions, clearances
        tracks["rest"][slots], tracks["due"][slots] = rest, rest + self._step
        return lost

    def _vanish(self, vehicle: str) -> None:
        for contact in self._open.pop(vehicle).values():
            contact.leave = self.time

    def _appear(self, vehicle: str, position: complex, time: float) -> None:
        self._open[vehicle] = {}
        for zone in self._map.near(position, 0):
            if abs(position - zone.centre) <= zone.radius:
                self._enter(vehicle, zone, time)

    def _move(self, vehicle: str, start: complex, stop: complex, time: float) -> None:
        length = abs(stop - start)
        if length > JUMP + TOP_SPEED * (time - self.time):
            self._vanish(vehicle)
            self._appear(vehicle, stop, time)
        elif length:
            for zone in self._map.near(stop, length):
                outside_by = abs(stop - zone.centre) - zone.radius
                if abs(outside_by) <= length + 1e-6:
                    self._cross(vehicle, zone, start, stop, outside_by <= 0, time)

    def _cross(
        self, vehicle: str, zone: Zone, start: complex, stop: complex, inside: bool, time: float
    ) -> None:
        """Open and close contacts where the straight line from start to stop cuts the circle."""
        contacts = self._open[vehicle]
        was_inside = zone in contacts
        if was_inside and inside:
            return
        # Scaled and turned so that the move leads from 0 to 1, the centre is at `nearest` along
        # the line, and the circle cuts it `half` a chord before and after that.
        centre = (zone.centre - start) / (stop - start)
        nearest, half_squared = centre.real, (zone.radius / abs(stop - start)) ** 2 - centre.imag**2
        if not (was_inside or inside or (half_squared > 0 and 0 < nearest < 1)):
            return
        half, step = math.sqrt(max(half_squared, 0)), time - self.time
        if not was_inside:
            self._enter(vehicle, zone, to_millisecond(self.time + max(nearest - half, 0) * step))
        if not inside:
            contacts.pop(zone).leave = to_millisecond(self.time + min(nearest + half, 1) * step)

    def _enter(self, vehicle: str, zone: Zone, time: float) -> None:
        contact = self._open[vehicle][zone] = Contact(vehicle, zone.rsu, time)
        self.contacts[zone.layout].append(contact)
