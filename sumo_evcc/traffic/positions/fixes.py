"""Fixes as arrays. A fix is one record of where one vehicle was at one time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags, Floats, Ints

MARGIN_SECONDS = 900.0  # kept on both sides of a stretch, to see where its first vehicles come from


@dataclass
class Fixes:
    """One array for each column, with a row for each fix.

    A recording can fill much of the memory, so the methods change the arrays one at a time.

    Attributes:
        vehicle: The vehicle's number.
        time: Seconds, to the millisecond.
        x, y: Metres, or longitude and latitude until they are projected.
        speed: As the file gives it, and NaN where it does not.
        row: How many fixes were read before this one.
    """

    vehicle: NDArray[np.int32]
    time: Floats
    x: Floats
    y: Floats
    speed: Floats
    row: NDArray[np.int32]

    def __len__(self) -> int:
        return len(self.time)

    def keep(self, rows: Flags | Ints) -> None:
        """Keep only these rows, in this order."""
        if rows.dtype == bool and rows.all():
            return
        self.forget_moves()
        for column in fields(self):
            setattr(self, column.name, getattr(self, column.name)[rows])

    def sort(self) -> None:
        """Put the fixes in the order of their vehicles, and each vehicle's in the order of time."""
        ticks = ((self.time - self.time.min()) * 1000 + 0.5).astype(np.int64)
        span = int(ticks.max()) + 1
        if span * (int(self.vehicle.max()) + 1) < 2**63:  # one key sorts much faster than two
            ticks += self.vehicle * np.int64(span)
            if (ticks[1:] < ticks[:-1]).any():
                self.keep(np.argsort(ticks, kind="stable"))
        else:
            self.keep(np.lexsort((ticks, self.vehicle)))

    @cached_property
    def follows(self) -> Flags:
        """For each fix, whether the one before is of the same vehicle."""
        return np.append(False, self.vehicle[1:] == self.vehicle[:-1])[: len(self)]

    @cached_property
    def seconds(self) -> Floats:
        """For each fix, the time since the one before."""
        seconds = _differences(self.time)
        return seconds.round(3, out=seconds)

    @cached_property
    def lengths(self) -> Floats:
        """For each fix, the distance from the one before."""
        east, north = _differences(self.x), _differences(self.y)
        east *= east
        east += np.square(north, out=north)
        return np.sqrt(east, out=east)

    def forget_moves(self) -> None:
        """Have `follows`, `seconds` and `lengths` worked out again, after a change of the fixes."""
        for name in ("follows", "seconds", "lengths"):
            vars(self).pop(name, None)


def _differences(values: Floats) -> Floats:
    differences = np.zeros(len(values))
    np.subtract(values[1:], values[:-1], out=differences[1:])
    return differences


@dataclass(frozen=True)
class Stretch:
    """The time to use, in seconds: from `begin` up to `end`, which is not part of it."""

    begin: float = -math.inf
    end: float = math.inf

    def holds(self, times: Floats) -> Flags:
        """For each time, whether it is within the stretch."""
        return (times >= self.begin) & (times < self.end)

    def widened(self, seconds: float) -> Self:
        """The stretch with this much more time on both sides."""
        return type(self)(self.begin - seconds, self.end + seconds)


class FixCollector:
    """Gathers the fixes of a stretch from any number of files, and lets go of all the others.

    Attributes:
        ids: Each vehicle's number.
        types: The type of each number that has one.
        earliest, latest: The first and last time that was seen, within the stretch or not.
        incomplete: How many rows had no vehicle, no time or no position.
    """

    def __init__(self, stretch: Stretch, max_gap: float | None) -> None:
        self.ids: dict[str, int] = {}
        self.types: dict[int, str] = {}
        self.earliest, self.latest = math.inf, -math.inf
        self.incomplete = 0
        self.count = 0
        self.stretch, self._kept = stretch, stretch.widened(max(max_gap or 0, MARGIN_SECONDS))
        self._columns: list[list[np.ndarray]] = [[], [], [], [], []]

    def numbers(self, ids: Sequence[str]) -> NDArray[np.int32]:
        """The numbers of the vehicles with these ids. An empty id has the number -1."""
        known = self.ids
        return np.array([known.setdefault(i, len(known)) if i else -1 for i in ids], np.int32)

    def add(
        self, vehicle: NDArray[np.int32], time: Floats, x: Floats, y: Floats, speed: Floats
    ) -> None:
        """Take in some fixes, whose columns are those of `Fixes`."""
        whole = (vehicle >= 0) & np.isfinite(time) & np.isfinite(x) & np.isfinite(y)
        self.incomplete += int((~whole & (self.stretch.holds(time) | np.isnan(time))).sum())
        self.earliest = time[whole].min(initial=self.earliest)
        self.latest = time[whole].max(initial=self.latest)
        wanted = whole & self._kept.holds(time)
        self.count += int(wanted.sum())
        way_out = "Choose a stretch with traffic.begin and traffic.end."
        limits.check(self.count, limits.FIXES, "fixes", way_out)
        columns: list[np.ndarray] = [vehicle, time.round(3), x, y, speed]
        for parts, column in zip(self._columns, columns, strict=True):
            parts.append(column[wanted])

    def finish(self) -> Fixes:
        """All fixes, in the order in which they came."""
        vehicle, time, x, y, speed = (np.concatenate(self._columns.pop(0)) for _ in range(5))
        return Fixes(vehicle, time, x, y, speed, np.arange(len(time), dtype=np.int32))
