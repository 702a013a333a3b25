"""Taking the samples of contacts from the tracks, in bulk or while a simulation runs."""

import math

import numpy as np
import pandas as pd

from sumo_evcc.core import samples
from sumo_evcc.core.arrays import Flags, Floats, Ints, ranges
from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.trace import Contact
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import Tracks


class Sampler:
    """Is shown all the blocks of a run in their order. The RSUs are the rows of `rsus`."""

    def __init__(self, coverage: Coverage, rsus: pd.DataFrame) -> None:
        self._coverage, (self._x, self._y) = coverage, rsus[["x", "y"]].to_numpy(float).T
        self._latest = np.zeros((0, 2))  # each vehicle's speed and heading after the last block

    def take(
        self, block: TrackBlock, vehicle: Ints, rsu: Ints, time: Floats
    ) -> tuple[Flags, Floats]:
        """Which of the samples that are asked for lie in this block, and their rows.

        The signal is that on the straight move between two positions, as for the contacts. All
        else is taken from the earlier of the two, which is all that an RSU can know by then.
        """
        if not len(block):
            return np.zeros(len(time), bool), np.zeros((0, len(samples.COLUMNS)))
        row, found = _rows_at(block, vehicle, time)
        row, rsu, time = row[found], rsu[found], time[found]
        x, y, since = block.x[row], block.y[row], time - block.time[row]
        after = row + (since > 0)
        share = since / np.maximum(block.time[after] - block.time[row], 0.001)
        margin = self._coverage.margins(
            rsu, x + share * (block.x[after] - x), y + share * (block.y[after] - y)
        )
        distance, bearing = _polar(x - self._x[rsu], y - self._y[rsu])
        speed, heading = self._motion(block, row)
        return found, np.stack([margin.round(6), x, y, speed, heading, distance, bearing], axis=1)

    def _motion(self, block: TrackBlock, rows: Ints) -> Floats:
        """Speed and heading at these rows. A vehicle that stands keeps its last heading."""
        if (vehicles := block.vehicle.max() + 1) > len(self._latest):
            self._latest = np.pad(self._latest, ((0, 2 * vehicles - len(self._latest)), (0, 0)))
        starts = np.flatnonzero(~block.joined)
        asked = np.concatenate([rows, starts[1:] - 1, [len(block) - 1]])
        # The latest row, up to each that is asked for, to which the vehicle drove or at which its
        # piece of track starts.
        marks = np.zeros(len(block), np.int64)
        marks[starts], marks[block.moves] = starts, block.moves
        row = np.maximum.accumulate(marks)[asked]
        before = row - block.joined[row]
        metres, heading = _polar(block.x[row] - block.x[before], block.y[row] - block.y[before])
        speed = (metres / np.maximum(block.time[row] - block.time[before], 0.001)).round(3)
        motion = np.stack([speed, heading])
        goes_on = (row == before) & ~block.first[row]
        motion[:, goes_on] = self._latest[block.vehicle[row[goes_on]]].T
        motion[0, row < asked] = 0
        self._latest[block.vehicle[starts]] = motion[:, len(rows) :].T
        return motion[:, : len(rows)]


def _rows_at(block: TrackBlock, vehicle: Ints, time: Floats) -> tuple[Ints, Flags]:
    """Each vehicle's latest row up to each time, and whether its track covers that time."""
    earliest = block.time.min() - 1
    latest = block.time.max() + 1
    span = round(1000 * (latest - earliest)) + 1

    def keys(vehicle: Ints, time: Floats) -> Ints:
        return vehicle * span + np.rint(1000 * (time - earliest)).astype(np.int64)

    ours = keys(block.vehicle, block.time)
    order = np.argsort(ours, kind="stable")
    row = order[ours[order].searchsorted(keys(vehicle, time.clip(earliest, latest)), "right") - 1]
    is_followed = np.append(block.joined[1:], False)[row]
    covers = (block.time[row] == time) | (is_followed & (block.time[row] < time))
    return row, covers & (block.vehicle[row] == vehicle)


def _polar(east: Floats, north: Floats) -> tuple[Floats, Floats]:
    """Metres, and degrees clockwise from north."""
    degrees = np.degrees(np.arctan2(east, north)).round(3)
    return np.sqrt(east * east + north * north).round(3), degrees + 360 * (degrees < 0)


def of_contacts(
    contacts: pd.DataFrame, tracks: Tracks, coverage: Coverage, rsus: pd.DataFrame
) -> samples.Samples:
    """The samples of all the contacts of a run, from one pass over its stored tracks."""
    vehicle = pd.Index(tracks.vehicles()).get_indexer(contacts["vehicle"])
    rsu = pd.Index(rsus["rsu"]).get_indexer(contacts["rsu"])
    enter, leave = contacts[["enter", "leave"]].to_numpy(float).T
    first_second, last_second = np.floor([enter, leave]).astype(np.int64)
    stops = (last_second - first_second + 1).cumsum()
    starts = np.append(0, stops)[:-1]
    rows = np.zeros((stops[-1] if len(stops) else 0, len(samples.COLUMNS)))
    sampler = Sampler(coverage, rsus)
    for block in tracks.blocks():
        begin, end = block.time.min(), block.time.max()
        near = np.flatnonzero((enter <= end) & (leave >= begin))
        since = np.maximum(first_second[near], math.floor(begin))
        which, second = ranges(since, np.minimum(last_second[near], math.floor(end)) - since + 1)
        contact = near[which]
        time = np.maximum(second, enter[contact])
        found, taken = sampler.take(block, vehicle[contact], rsu[contact], time)
        rows[(starts[contact] + second - first_second[contact])[found]] = taken
    names = (np.asarray(contacts[name]).tolist() for name in ("vehicle", "rsu", "enter"))
    parts = (rows[start:stop] for start, stop in zip(starts.tolist(), stops.tolist(), strict=True))
    return dict(zip(zip(*names, strict=True), parts, strict=True))


class LiveSampler:
    """Adds to the samples of the contacts that are open, step by step."""

    def __init__(self, coverage: Coverage, rsus: pd.DataFrame) -> None:
        self._sampler = Sampler(coverage, rsus)
        self._rsu_numbers = {name: number for number, name in enumerate(rsus["rsu"])}
        self._open: list[tuple[Contact, int, list[Floats]]] = []

    def add(self, contact: Contact, vehicle_number: int) -> None:
        """Take in a contact that has begun in the block that comes next."""
        contact.samples = rows = list[Floats]()
        self._open.append((contact, vehicle_number, rows))

    def take(self, block: TrackBlock) -> None:
        """Take in the next block."""
        end = block.time.max(initial=-math.inf)
        asked: list[tuple[int, int, float]] = []
        takers: list[list[Floats]] = []
        for contact, vehicle, rows in self._open if len(block) else ():
            second = math.floor(contact.enter) + len(rows)
            for later in range(second, math.floor(min(contact.leave, end)) + 1):
                asked.append((vehicle, self._rsu_numbers[contact.rsu], max(later, contact.enter)))
                takers.append(rows)
        vehicles, rsus, times = np.array(asked, float).reshape(-1, 3).T
        found, taken = self._sampler.take(block, vehicles.astype(int), rsus.astype(int), times)
        for number, row in zip(np.flatnonzero(found).tolist(), taken, strict=True):
            takers[number].append(row)
        self._open = [entry for entry in self._open if entry[0].leave == math.inf]
