"""The one recorder, which every source of positions feeds: who was on the map, where, how fast."""

import math
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats, Ints, stable_order
from sumo_evcc.core.trace import table
from sumo_evcc.core.track_block import BLOCK_ROWS, TrackBlock

# A move of more than JUMP_METRES beyond what TOP_SPEED allows is a teleport, announced or not.
JUMP_METRES = 100.0
TOP_SPEED = 150.0  # metres per second
NOWHERE = (-1073741824.0, -1073741824.0)  # SUMO's position of a vehicle that is teleporting


@dataclass(slots=True)
class Stay:
    """One vehicle's time on the map, in seconds. `arrive` is NaN while it is there."""

    id: str  # as the source calls it
    name: str  # the same, or `id#2` and so on if an earlier stay had that name
    number: int  # as the tracks call it
    type: str
    depart: float
    arrive: float = math.nan


class _Snapshot(NamedTuple):
    """The vehicles in view at one time step."""

    time: float
    track: Ints
    points: Floats  # x and y of the first vehicle, then of the second, and so on


_NOBODY = _Snapshot(math.nan, np.zeros(0, int), np.zeros(0))


class Recorder:
    """Collects stays, speeds and tracks. The tracks go to `on_block`, a block at a time.

    A source that goes step by step tells who `depart`s onto the map and who `arrive`s at its
    destination, `show`s each vehicle when it gets a position and `hide`s it when it loses it, and
    then `record`s the positions of those `in_view`. One that teleports is hidden and shown again.
    """

    def __init__(self, on_block: Callable[[TrackBlock], object]) -> None:
        self.stays: dict[str, Stay] = {}  # by name
        self.names: list[str] = []  # by number
        self.on_map: dict[str, Stay] = {}  # by id
        self.in_view: list[str] = []  # the ids of the vehicles that have a position
        self._on_block = on_block
        self._places: dict[str, int] = {}  # in `in_view`
        self._tracks = array("q")  # the track of each vehicle in view
        self._vehicle_of_track = array("q")
        self._snapshots = [_NOBODY]  # the last one of the block before, and all since
        self._rows = 0
        self._last_two = [_NOBODY, _NOBODY]
        # By period and type: how many speeds were sampled, and their sum.
        self._speeds: dict[float, dict[str, list[float]]] = defaultdict(
            lambda: defaultdict(lambda: [0, 0.0])
        )

    def depart(self, vehicle: str, type_: str, time: float) -> Stay:
        """Begin a stay of the vehicle with this id."""
        name, count = vehicle, 1
        while name in self.stays:
            name = f"{vehicle}#{(count := count + 1)}"
        stay = Stay(vehicle, name, len(self.names), type_, time)
        self.stays[name] = self.on_map[vehicle] = stay
        self.names.append(name)
        return stay

    def arrive(self, vehicle: str, time: float) -> None:
        """End the vehicle's stay. `time` is that of the first step without it."""
        self.hide(vehicle)
        self.on_map.pop(vehicle).arrive = time

    def show(self, vehicle: str) -> None:
        """Begin a track of the vehicle with the next positions that are recorded."""
        self._places[vehicle] = len(self.in_view)
        self.in_view.append(vehicle)
        self._tracks.append(len(self._vehicle_of_track))
        self._vehicle_of_track.append(self.on_map[vehicle].number)

    def hide(self, vehicle: str) -> None:
        """End the vehicle's track, if it has one, at the positions that were recorded last."""
        if (place := self._places.pop(vehicle, None)) is not None:
            other, track = self.in_view.pop(), self._tracks.pop()
            if other != vehicle:
                self.in_view[place], self._tracks[place], self._places[other] = other, track, place

    def record(self, time: float, points: Floats) -> None:
        """Take the positions of one step: x and y of each vehicle `in_view`, in that order."""
        snapshot = _Snapshot(time, np.array(self._tracks), points.ravel())
        self._snapshots.append(snapshot)
        self._last_two = [self._last_two[1], snapshot]
        self._rows += len(snapshot.track) + 100  # a step's own memory, in rows
        if self._rows >= BLOCK_ROWS:
            self._flush()

    def close(self) -> None:
        """End all tracks, and hand over what is left of them."""
        self._snapshots.append(_NOBODY)
        self._last_two = [self._last_two[1], _NOBODY]
        self._flush()

    def last_step(self) -> TrackBlock:
        """What the last `record` or `close` added to the tracks, for those who can't wait."""
        return self._block(self._last_two)

    def add_speeds(self, period: float, vehicles: Iterable[str], speeds: Iterable[float]) -> None:
        """Count a speed, in m/s, for each of these ids in the period that starts at this time."""
        sums, on_map = self._speeds[period], self.on_map
        for vehicle, speed in zip(vehicles, speeds, strict=True):
            count_and_sum = sums[on_map[vehicle].type]
            count_and_sum[0] += 1
            count_and_sum[1] += speed

    def vehicles(self) -> pd.DataFrame:
        """The stays, as `Traffic.vehicles` holds them."""
        stays = ((s.name, s.type or None, s.depart, s.arrive) for s in self.stays.values())
        vehicles = table(stays, vehicle=str, type=str, depart=float, arrive=float)
        return vehicles.sort_values(["depart", "vehicle"], ignore_index=True)

    def speeds(self) -> pd.DataFrame:
        """The mean speeds, as `Traffic.speeds` holds them."""
        means = (
            (period, type_, count, round(total / count, 4))
            for period, sums in sorted(self._speeds.items())
            for type_, (count, total) in sorted(sums.items())
        )
        return table(means, time=float, type=str, samples=int, speed=float)

    def _flush(self) -> None:
        block = self._block(self._snapshots)
        self._snapshots, self._rows = self._snapshots[-1:], 0
        self._on_block(block)

    def _block(self, snapshots: Sequence[_Snapshot]) -> TrackBlock:
        """The tracks through these steps, of which the first was in the block before."""
        sizes = [len(snapshot.track) for snapshot in snapshots]
        track = np.concatenate([snapshot.track for snapshot in snapshots])
        order = stable_order(track)
        track = track[order]
        time = np.repeat([snapshot.time for snapshot in snapshots], sizes)[order]
        points = np.concatenate([snapshot.points for snapshot in snapshots])
        x, y = (np.round(points[axis::2], 3)[order] for axis in (0, 1))

        breaks = np.ones(len(track) + 1, bool)  # before each row, and after the last
        breaks[1:-1] = track[1:] != track[:-1]
        squared = np.diff(x) ** 2 + np.diff(y) ** 2
        far = np.flatnonzero(squared > JUMP_METRES**2)
        allowed = JUMP_METRES + TOP_SPEED * (time[far + 1] - time[far])
        breaks[far[squared[far] > allowed**2] + 1] = True
        first = breaks[:-1] & (order >= sizes[0])
        last = breaks[1:] & (order < len(track) - sizes[-1])
        vehicle = np.frombuffer(self._vehicle_of_track, np.int64)[track]
        return TrackBlock(vehicle, time, x, y, first, last)
