"""Fixes as arrays: as they are gathered from files, sorted, and joined by straight lines.

A fix is one record of where one vehicle was at one time.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from enum import Enum, auto
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags, Floats, Ints, stable_order
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import SPEED_PERIOD, table
from sumo_evcc.core.track_block import BLOCK_ROWS, TrackBlock
from sumo_evcc.traffic import vehicle_types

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


class Origin(Enum):
    """What kind of fixes a file holds."""

    MEASURED = auto()  # a table; its fixes may be lost or wrong
    SUMO_EXPORT = auto()  # SUMO's steps in ns-2's words; a gap is no lost fix
    MOVEMENTS = auto()  # ns-2 movements; the lines between the fixes are the true ways


@dataclass(frozen=True)
class Reading:
    """What a reader tells of the fixes that it has handed to the collector.

    Attributes:
        words: What gave the vehicle, the type and the time. They end with what gave the place.
        says_degrees: Whether the coordinates are titled longitude and latitude.
        length_unit: The unit that the coordinates' titles give, if they are lengths.
        utc_offset: How many seconds east of UTC the dates' time zone is.
        unused: The titles of a table's other columns, as they are shown to the user.
        has_bare_times: Whether the times are numbers that were only presumed to be seconds.
        has_dates: Whether the times tell the day too.
    """

    origin: Origin
    words: str
    says_degrees: bool = False
    length_unit: str = ""
    utc_offset: float | None = None
    unused: tuple[str, ...] = ()
    has_bare_times: bool = False
    has_dates: bool = True
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class LoadedFixes:
    """Sorted fixes, which reach a little beyond their stretch, and what the files said of them.

    Attributes:
        ids, types: Of each vehicle, by its number.
        earliest, latest: The first and last time in the files, in seconds.
        figures: The first entries of `Traffic.recording`.
        nothing_in_stretch: The error to raise if no track turns out to be within the stretch.
    """

    fixes: Fixes
    stretch: Stretch
    reading: Reading
    ids: list[str]
    types: list[str]
    earliest: float
    latest: float
    figures: dict[str, float]
    nothing_in_stretch: InputError


class FixCollector:
    """Gathers the fixes of a stretch from any number of files, and lets go of all the others.

    Attributes:
        types: The type of each vehicle, by its number. It is empty if unknown.
        earliest, latest: The first and last time that was seen, within the stretch or not.
        incomplete: How many rows had no vehicle, no time or no position.
    """

    def __init__(self, stretch: Stretch, max_gap: float | None) -> None:
        self.stretch, self._kept = stretch, stretch.widened(max(max_gap or 0, MARGIN_SECONDS))
        self.clear()

    def clear(self) -> None:
        """Forget all fixes, so that the files can be read again in another way."""
        self._parts: dict[str, dict[str, int]] = {}  # the numbers of each id
        self.types: list[str] = []
        self.earliest, self.latest = math.inf, -math.inf
        self.incomplete = 0
        self.count = 0
        self._columns: list[list[np.ndarray]] = [[], [], [], [], []]

    def numbers(
        self, ids: Sequence[str], types: Sequence[str] = (), *, each_type_apart: bool = False
    ) -> NDArray[np.int32]:
        """The numbers of the vehicles with these ids and types. An empty id has the number -1.

        A vehicle keeps its first type. But what an id does on foot or by bicycle is a vehicle of
        its own, and with `each_type_apart` that holds for all types.
        """
        numbers = []
        for name, type_ in zip(ids, types or [""] * len(ids), strict=True):
            parts = self._parts.setdefault(name, {})
            part = type_ if each_type_apart or vehicle_types.unmotorised(type_) else ""
            if not (type_ or each_type_apart):
                part = next(iter(parts), "")
            if name and part not in parts:
                parts[part] = len(self.types)
                self.types.append(type_)
            numbers.append(parts[part] if name else -1)
        return np.array(numbers, np.int32)

    @property
    def ids(self) -> list[str]:
        """Each number's id. The parts of one id are told apart by their types, as `7 (walk)`."""
        names = {
            number: f"{name} ({part})" if part and len(parts) > 1 else name
            for name, parts in self._parts.items()
            for part, number in parts.items()
        }
        return [names[number] for number in range(len(names))]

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


@dataclass
class JoinedFixes:
    """Sorted fixes in metres, and which of them are joined by a straight line.

    Attributes:
        departs: For each fix, whether a stay on the map begins with it.
        joined: For each fix, whether a line leads to it from the one before. Within a stay that
            is so unless the vehicle jumps.
    """

    fixes: Fixes
    departs: Flags
    joined: Flags

    def keep(self, rows: Flags) -> None:
        """Keep only these rows. A stay that loses its first fixes begins with the next."""
        before = np.append(False, rows[:-1])
        self.departs, self.joined = (self.departs | ~before)[rows], (self.joined & before)[rows]
        self.fixes.keep(rows)

    def cut(self, begin: float, end: float) -> None:
        """Keep what lies from `begin` to `end`. A line across either gets a fix there."""
        fixes = self.fixes
        for moment in (begin, end):
            earlier = np.append(False, fixes.time[:-1] < moment)
            rows = np.flatnonzero(self.joined & earlier & (fixes.time > moment))
            if not len(rows):
                continue
            share = (moment - fixes.time[rows - 1]) / (fixes.time[rows] - fixes.time[rows - 1])
            for name in (column.name for column in fields(fixes)):
                column = getattr(fixes, name)
                new = column[rows]
                if name in ("x", "y"):
                    new = column[rows - 1] + share * (new - column[rows - 1])
                setattr(fixes, name, np.insert(column, rows, moment if name == "time" else new))
            fixes.forget_moves()
            self.departs = np.insert(self.departs, rows, False)
            self.joined = np.insert(self.joined, rows, True)
        self.keep((fixes.time >= begin) & (fixes.time <= end))

    def stays(self, ids: Sequence[str], types: Sequence[str]) -> pd.DataFrame:
        """The table `vehicle, type, depart, arrive`, with the times of the first and last fix.

        `ids` and `types` are by vehicle number. A vehicle's later stays are `id#2` and so on.
        """
        numbers = self.fixes.vehicle[self.departs].tolist()
        taken, counts, names = set(ids), Counter[int](), []
        for number in numbers:
            name = ids[number]
            counts[number] += 1
            while counts[number] > 1 and (name := f"{ids[number]}#{counts[number]}") in taken:
                counts[number] += 1
            names.append(name)
        departs, arrives = self.fixes.time[self.departs], self.fixes.time[np.roll(self.departs, -1)]
        rows = zip(names, (types[n] or None for n in numbers), departs, arrives, strict=True)
        return table(rows, vehicle=str, type=str, depart=float, arrive=float)

    def speeds(self, speed: Floats, weight: Floats, types: Sequence[str]) -> pd.DataFrame:
        """The table `Traffic.speeds`, from each fix's m/s and how many samples it counts as.

        Both arrays are overwritten where the speed is NaN.
        """
        begin = self.fixes.time.min()
        labels, type_of_vehicle = np.unique(types, return_inverse=True)
        unknown = np.isnan(speed)
        weight[unknown] = speed[unknown] = 0
        group = ((self.fixes.time - (begin - 0.0005)) / SPEED_PERIOD).astype(np.int64)
        if len(labels) > 1:
            group = group * len(labels) + type_of_vehicle[self.fixes.vehicle]
        groups = np.arange(min(group.max(), len(group)) + 1)
        if group.max() > len(group):  # most periods are empty, so only the others get a number
            group, groups = pd.factorize(group, sort=True)
        samples, total = np.bincount(group, weight), np.bincount(group, weight * speed)
        groups, total, samples = groups[samples > 0], total[samples > 0], samples[samples > 0]
        return pd.DataFrame(
            {
                "time": (begin + groups // len(labels) * SPEED_PERIOD).round(3),
                "type": labels[groups % len(labels)].tolist(),
                "samples": np.maximum(1, np.rint(samples)).astype(int),
                "speed": (total / samples).round(4),
            }
        )

    def blocks(self) -> Iterator[TrackBlock]:
        """The tracks, in blocks that each cover a short time. Stays are numbered in their order."""
        fixes, stay = self.fixes, self.departs.cumsum(dtype=np.int32) - 1
        last = np.append(~self.joined[1:], True)
        for inside in self._rows_by_time():
            # A track that comes from an earlier block starts by repeating its last position there.
            goes_on = np.flatnonzero(self.joined[inside] & (np.diff(inside, prepend=-2) > 1))
            rows = np.insert(inside, goes_on, inside[goes_on] - 1)
            first = np.insert(~self.joined[inside], goes_on, False)
            x, y = fixes.x[rows].round(3), fixes.y[rows].round(3)
            yield TrackBlock(stay[rows].astype(np.int64), fixes.time[rows], x, y, first, last[rows])

    def _rows_by_time(self) -> list[Ints]:
        time, spacing = self.fixes.time, 100
        edges = np.unique(np.sort(time[::spacing])[:: BLOCK_ROWS // spacing])[1:]
        block = np.searchsorted(edges, time, side="right")
        return np.split(stable_order(block), np.bincount(block).cumsum()[:-1])
