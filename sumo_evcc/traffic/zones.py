"""From positions at each step to contacts, for SUMO and for recorded traces alike."""

import math
from collections.abc import Sequence
from itertools import compress, count, product
from math import floor
from operator import ge
from typing import Any, NamedTuple

import pandas as pd

from sumo_evcc.clock import to_millisecond
from sumo_evcc.trace import Contact

Point = Sequence[float]

# A move of more than JUMP metres beyond what TOP_SPEED allows is a teleport, announced or not.
JUMP = 100.0
TOP_SPEED = 150.0
NOWHERE = (-1073741824.0, -1073741824.0)  # SUMO's position of a vehicle that is teleporting


class Zone(NamedTuple):
    centre: Point
    radius: float
    rsu: str
    layout: int


class Tracker:
    """Follows vehicles through the zones of one or more layouts of RSUs.

    At each step, `remove` those that vanished, `move` the rest, and `add` those that appeared.
    One that teleported has both vanished and appeared.

    Each vehicle has an anchor, and a clearance within which of the anchor no zone's edge lies.
    While it stays that near, which is most of the time, a step costs it one distance.
    """

    def __init__(self, layouts: Sequence[pd.DataFrame]) -> None:
        self.contacts: list[list[Contact]] = [[] for _ in layouts]  # of each layout
        self.time = math.nan  # of the last step
        self._zones = [
            Zone((x, y), radius, rsu, number)
            for number, layout in enumerate(layouts)
            for rsu, x, y, radius in layout[["rsu", "x", "y", "radius"]].itertuples(index=False)
        ]
        self._cell = max(200.0, *(zone.radius for zone in self._zones))
        self._near: dict[tuple[int, ...], list[Zone]] = {}
        for zone in self._zones:
            reach = zone.radius + self._cell
            ends = ((floor((c + r) / self._cell) for r in (-reach, reach)) for c in zone.centre)
            for cell in product(*(range(first, last + 1) for first, last in ends)):
                self._near.setdefault(cell, []).append(zone)
        self._open: dict[str, dict[Zone, Contact]] = {}
        # Lists that share one order, so that a step is a few calls of `map`.
        self.vehicles: list[str] = []
        self._positions: list[Point] = []
        self._anchors: list[Point] = []
        self._clearances: list[float] = []
        self._slots: dict[str, int] = {}

    def __contains__(self, vehicle: str) -> bool:
        return vehicle in self._slots

    def remove(self, vehicle: str) -> None:
        """The vehicle was last seen at the last step."""
        for contact in self._open.pop(vehicle).values():
            contact.leave = self.time
        slot = self._slots[self.vehicles[-1]] = self._slots[vehicle]
        del self._slots[vehicle]
        columns: list[list[Any]] = [self.vehicles, self._positions, self._anchors, self._clearances]
        for column in columns:
            column[slot] = column[-1]
            column.pop()

    def move(self, time: float, positions: list[Point]) -> list[str]:
        """Take a step: `positions` are those of `self.vehicles` at `time`.

        Vehicles that are `NOWHERE` are removed, and returned.
        """
        strayed = map(ge, map(math.dist, positions, self._anchors), self._clearances)
        before, self._positions, lost = self._positions, positions, []
        for slot in compress(count(), strayed):
            if positions[slot] == NOWHERE:
                lost.append(self.vehicles[slot])
            else:
                self._move(slot, before[slot], positions[slot], time)
        for vehicle in lost:
            self.remove(vehicle)
        self.time = time
        return lost

    def add(self, vehicle: str, position: Point) -> None:
        """The vehicle is first seen at this step."""
        self._slots[vehicle] = len(self.vehicles)
        self.vehicles.append(vehicle)
        self._positions.append(position)
        self._anchors.append(position)
        self._clearances.append(0.0)
        self._appear(vehicle, position, self.time)

    def close(self) -> None:
        """End the open contacts at the last step."""
        for vehicle in list(self.vehicles):
            self.remove(vehicle)

    def _zones_near(self, point: Point) -> Sequence[Zone]:
        """At least all zones that come within a cell's width of the point."""
        return self._near.get((floor(point[0] / self._cell), floor(point[1] / self._cell)), ())

    def _appear(self, vehicle: str, position: Point, time: float) -> None:
        for contact in self._open.get(vehicle, {}).values():
            contact.leave = self.time
        self._open[vehicle] = {}
        for zone in self._zones_near(position):
            if math.dist(position, zone.centre) <= zone.radius:
                self._enter(vehicle, zone, time)

    def _move(self, slot: int, start: Point, stop: Point, time: float) -> None:
        length = math.dist(start, stop)
        if length > JUMP and length > JUMP + TOP_SPEED * (time - self.time):
            self._appear(self.vehicles[slot], stop, time)
            self._clearances[slot] = 0.0
            return
        clearance = self._cell
        for zone in self._zones_near(stop) if length < clearance else self._zones:
            outside_by = math.dist(stop, zone.centre) - zone.radius
            gap = abs(outside_by)
            if gap < clearance:
                clearance = gap
            if gap <= length + 1e-6:
                self._cross(self.vehicles[slot], zone, start, stop, outside_by <= 0, time)
        self._anchors[slot] = stop
        self._clearances[slot] = clearance - 1e-6

    def _cross(
        self, vehicle: str, zone: Zone, start: Point, stop: Point, inside: bool, time: float
    ) -> None:
        """Open and close contacts where the straight line from start to stop cuts the circle."""
        contacts = self._open[vehicle]
        was_inside = zone in contacts
        dx, dy = stop[0] - start[0], stop[1] - start[1]
        squared = dx * dx + dy * dy
        if (was_inside and inside) or not squared:
            return
        x, y = start[0] - zone.centre[0], start[1] - zone.centre[1]
        # Shares of the step: where the line comes nearest to the centre, and half its chord.
        nearest = -(x * dx + y * dy) / squared
        half_squared = nearest * nearest - (x * x + y * y - zone.radius**2) / squared
        if not (was_inside or inside or (half_squared > 0 and 0 < nearest < 1)):
            return
        half = math.sqrt(max(half_squared, 0))
        step = time - self.time
        if not was_inside:
            self._enter(vehicle, zone, to_millisecond(self.time + max(nearest - half, 0) * step))
        if not inside:
            contacts.pop(zone).leave = to_millisecond(self.time + min(nearest + half, 1) * step)

    def _enter(self, vehicle: str, zone: Zone, time: float) -> None:
        contact = self._open[vehicle][zone] = Contact(vehicle, zone.rsu, time)
        self.contacts[zone.layout].append(contact)
