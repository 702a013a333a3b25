"""From tracks to contacts, for any coverage.

The link between a vehicle and an RSU goes up where the vehicle's track begins in the RSU's
coverage or enters it. It goes down where the track leaves the coverage or ends. Each time from up
to down is one contact.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats, Ints, stable_order
from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.trace import Contact, in_order
from sumo_evcc.core.track_block import TrackBlock


class LinkChanges(NamedTuple):
    """When links go up or down. Those of one vehicle and RSU do so in turns, and are in order."""

    vehicle: Ints
    rsu: Ints
    time: Floats


class ContactArrays(NamedTuple):
    """Contacts with vehicles and RSUs as numbers, sorted by vehicle, then RSU, then time."""

    vehicle: Ints
    rsu: Ints
    enter: Floats
    leave: Floats


def link_changes(block: TrackBlock, coverage: Coverage) -> LinkChanges:
    """The changes of all links within one block of tracks."""

    def in_reach(rows: Ints) -> tuple[Ints, Ints, Floats]:
        point, rsu = coverage.reached(block.x[rows], block.y[rows])
        return rows[point], rsu, block.time[rows[point]]

    move, rsu, share, _ = coverage.crossings(block.x, block.y, block.moves)
    start, stop = block.time[move - 1], block.time[move]
    crossed = move, rsu, np.round(start + share * (stop - start), 3)
    parts = in_reach(np.flatnonzero(block.first)), crossed, in_reach(np.flatnonzero(block.last))
    rows, rsus, times = zip(*parts, strict=True)
    row, rsu, time = np.concatenate(rows), np.concatenate(rsus), np.concatenate(times)
    order = np.argsort(row, kind="stable")
    return LinkChanges(block.vehicle[row[order]], rsu[order], time[order])


class ContactFinder:
    """Takes all the blocks of a run in their order, and then gives its contacts."""

    def __init__(self, coverage: Coverage) -> None:
        self._coverage = coverage
        self._changes = [LinkChanges(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]

    def add(self, block: TrackBlock) -> None:
        """Take in the next block."""
        self._changes.append(link_changes(block, self._coverage))

    def arrays(self) -> ContactArrays:
        """The contacts, once every track has ended."""
        vehicle, rsu, time = map(np.concatenate, zip(*self._changes, strict=True))
        order = stable_order(rsu)
        order = order[stable_order(vehicle[order])]
        up, down = order[::2], order[1::2]
        if not (np.array_equal(vehicle[up], vehicle[down]) and np.array_equal(rsu[up], rsu[down])):
            raise RuntimeError("The coverage's crossings disagree with the points that it reaches.")
        return ContactArrays(vehicle[up], rsu[up], time[up], time[down])

    def table(self, vehicles: Sequence[str], rsus: Sequence[str]) -> pd.DataFrame:
        """The same as the sorted table `vehicle, rsu, enter, leave`, with the given names."""
        found = self.arrays()
        names = {
            "vehicle": pd.Series(vehicles, dtype=str).array.take(found.vehicle),
            "rsu": pd.Series(rsus, dtype=str).array.take(found.rsu),
        }
        return in_order(pd.DataFrame(found._asdict() | names))


class LiveContacts:
    """The contacts of a simulation that still runs. An open contact has no `leave` yet.

    `vehicles` and `rsus` give the names for the numbers. The first list may grow.
    """

    def __init__(self, coverage: Coverage, vehicles: Sequence[str], rsus: Sequence[str]) -> None:
        self.contacts: list[Contact] = []
        self._coverage, self._vehicles, self._rsus = coverage, vehicles, rsus
        self._open: dict[tuple[int, int], Contact] = {}

    def add(self, block: TrackBlock) -> list[Contact]:
        """Take in the next block, and return the contacts that begin in it."""
        begun = []
        changes = (column.tolist() for column in link_changes(block, self._coverage))
        for vehicle, rsu, time in zip(*changes, strict=True):
            if contact := self._open.pop((vehicle, rsu), None):
                contact.leave = time
            else:
                begun.append(Contact(self._vehicles[vehicle], self._rsus[rsu], time))
                self._open[vehicle, rsu] = begun[-1]
        self.contacts += begun
        return begun
