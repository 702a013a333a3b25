"""From clean fixes to what every source of positions hands over: stays, speeds and tracks."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats, Ints, stable_order
from sumo_evcc.core.trace import SPEED_PERIOD, table
from sumo_evcc.core.track_block import BLOCK_ROWS, TrackBlock
from sumo_evcc.traffic.positions.fixes import Fixes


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
        for own in self._rows_by_time():
            # A track that comes from an earlier block starts by repeating its last position there.
            goes_on = np.flatnonzero(self.joined[own] & (np.diff(own, prepend=-2) > 1))
            rows = np.insert(own, goes_on, own[goes_on] - 1)
            first = np.insert(~self.joined[own], goes_on, False)
            x, y = fixes.x[rows].round(3), fixes.y[rows].round(3)
            yield TrackBlock(stay[rows].astype(np.int64), fixes.time[rows], x, y, first, last[rows])

    def _rows_by_time(self) -> list[Ints]:
        time, spacing = self.fixes.time, 100
        edges = np.unique(np.sort(time[::spacing])[:: BLOCK_ROWS // spacing])[1:]
        block = np.searchsorted(edges, time, side="right")
        return np.split(stable_order(block), np.bincount(block).cumsum()[:-1])
