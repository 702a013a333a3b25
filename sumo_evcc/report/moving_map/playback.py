"""Choosing a stretch of a run, and working out what the moving map shows of it."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.core.trace import table, vehicle_seconds
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import Tracks
from sumo_evcc.report import maps, style

COLOURS = {
    "helps": style.ORANGE,  # a vehicle with a replica that can still help
    "spent": "#3d4852",  # a vehicle with replicas that no longer can
    "empty": "#96a0aa",  # a vehicle without a replica
    "sending": "#8e3b9c",  # a transfer on the shared channel
    "open": style.BLUE,
    "back": style.GREEN,
    "missed": style.VERMILION,
    "road": maps.PALE.road,
    "building": maps.PALE.building,
}
DEADLINES_SHOWN = 3  # the length of the stretch, in deadlines
SHORTEST_SECONDS = 120.0
# These two keep the page small.
MOST_VEHICLES = 10_000
MOST_POSITIONS = 160_000


@dataclass(frozen=True)
class Playback:
    """What happened from `begin` to `end`. Times are seconds on the run's clock.

    A vehicle is given by a number, and an RSU by its row in the table of RSUs.

    Attributes:
        tracks: The table `track, vehicle, time, x, y`, sorted by track and time. A vehicle moves in
            a straight line from one row of a track to the next.
        replicas: The table `vehicle, given, helps_until, carried_until`.
        tasks: The table `rsu, release, open_until, via` of the tasks that are open at some time.
            `via` is the RSU that took in the result, or -1 if the task missed its deadline.
        transfers: The table `vehicle, rsu, start, end`. It is empty on the ideal channel.
        one_in: One in so many vehicles is shown. It is 1 unless there are too many.
    """

    begin: float
    end: float
    tracks: pd.DataFrame
    replicas: pd.DataFrame
    tasks: pd.DataFrame
    transfers: pd.DataFrame
    scenery: maps.Scenery
    one_in: int = 1

    @property
    def view(self) -> Floats:
        """All RSUs and the traffic around them. Vehicles far from every RSU do not count."""
        sites, reach = self.scenery.sites, self.scenery.rsus["radius"].max()
        low, high = sites.min(axis=0) - reach, sites.max(axis=0) + reach
        near, driven = max(0.15 * (high - low).max(), 2 * reach), self.tracks[["x", "y"]].to_numpy()
        is_near = ((low - near <= driven) & (driven <= high + near)).all(axis=1)
        return self.scenery.view(driven[is_near])

    @property
    def aspect(self) -> float:
        """The width of a picture of the view, divided by its height."""
        width, height = np.diff(self.view.reshape(2, 2), axis=0)[0]
        return round(float(np.clip(width / height, 1, 3)), 3)

    def vehicles_at(self, time: float) -> pd.DataFrame:
        """The table `vehicle, x, y, carries` of the vehicles that are in view at this time.

        `carries` is "helps" if one of the vehicle's replicas can still help, "spent" if it has
        replicas but none can, and "empty" if it has none.
        """
        here, ahead = self.tracks, self.tracks.shift(-1)
        passes = (ahead["track"] == here["track"]) & (here["time"] < time) & (time < ahead["time"])
        share = (time - here["time"]) / (ahead["time"] - here["time"])
        point = here[["x", "y"]]
        moved = (ahead[["x", "y"]] - point).mul(share, axis=0).where(passes, 0, axis=0)
        vehicles = (point + moved).assign(vehicle=here["vehicle"])[passes | (here["time"] == time)]
        carried = self.replicas.query("given <= @time < carried_until")
        helping = carried[time < carried["helps_until"]]
        kinds = [vehicles["vehicle"].isin(held["vehicle"]) for held in (helping, carried)]
        return vehicles.assign(carries=np.select(kinds, ["helps", "spent"], "empty"))


def of(run: ObservedRun, tracks: Tracks, ledger: Ledger, scenery: maps.Scenery) -> Playback | None:
    """The run's busiest stretch, or None if no vehicle is on the map then."""
    if run.trace.vehicles is None:
        return None
    begin, end = _busiest_stretch(run)
    stays = run.trace.vehicles
    stays = stays[(stays["depart"] <= end) & ~(stays["arrive"] < begin)]
    if stays.empty or end <= begin:
        return None
    one_in = math.ceil(len(stays) / MOST_VEHICLES)
    shown = stays.iloc[::one_in]
    spacing = max(vehicle_seconds(shown, begin, end) / MOST_POSITIONS, 0.001)
    numbers = {name: number for number, name in enumerate(shown["vehicle"])}
    return Playback(
        begin,
        end,
        _tracks(tracks, numbers, begin, end, spacing),
        _replicas(ledger, numbers, begin, end),
        _tasks(ledger, run.link.rsus, begin, end),
        _transfers(ledger, numbers, run.link.rsus, begin, end),
        scenery,
        one_in,
    )


def _busiest_stretch(run: ObservedRun) -> tuple[float, float]:
    """Of the stretches that begin with a round, the one with the most meetings.

    The policy has no say in this, so the reports of two policies show the same traffic.
    """
    length = max(DEADLINES_SHOWN * run.scenario.tasks.longest_deadline, SHORTEST_SECONDS)
    last_start = max(run.trace.end - length, run.start)
    starts = np.union1d(run.tasks["release"], run.start)
    starts = starts[starts <= last_start]
    times = np.sort(run.meetings["time"])
    meetings = np.searchsorted(times, starts + length) - np.searchsorted(times, starts)
    begin = float(starts[meetings.argmax()])
    return begin, min(round(begin + length, 3), run.trace.end)


def _tracks(
    tracks: Tracks, numbers: dict[str, int], begin: float, end: float, spacing: float
) -> pd.DataFrame:
    """The tracks of the numbered vehicles, with about `spacing` seconds or more between rows."""
    number_of = np.array([numbers.get(name, -1) for name in tracks.vehicles()], int)
    columns = {"vehicle": int, "time": float, "x": float, "y": float, "first": bool}
    pieces = [table([], **columns)]
    for block in tracks.blocks(begin, end):
        rows = _rows_needed(block, begin, end, spacing) & (number_of[block.vehicle] >= 0)
        piece = pd.DataFrame({name: getattr(block, name)[rows] for name in columns})
        pieces.append(piece.assign(vehicle=number_of[piece["vehicle"]]))
    # A track that goes on in a later block repeats its last position there.
    joined = pd.concat(pieces).sort_values("vehicle", kind="stable")
    joined = joined.drop_duplicates(["vehicle", "time", "x", "y"], ignore_index=True)
    starts = joined.pop("first") | (joined["vehicle"].diff() != 0)
    return joined.assign(track=starts.cumsum() - 1)


def _rows_needed(block: TrackBlock, begin: float, end: float, spacing: float) -> Flags:
    """The rows that show where each vehicle is from `begin` to `end`."""
    has_previous, has_next = block.joined, np.roll(block.joined, -1)
    previous_time: Floats = np.where(has_previous, np.roll(block.time, 1), block.time)
    next_time: Floats = np.where(has_next, np.roll(block.time, -1), block.time)
    touches_stretch = (next_time >= begin) & (previous_time <= end)
    is_inner = has_previous & has_next & (begin < block.time) & (block.time < end)
    in_same_slot = previous_time // spacing == block.time // spacing
    too_close = in_same_slot & (next_time - block.time < spacing)
    return touches_stretch & ~(is_inner & too_close)


def _replicas(ledger: Ledger, numbers: dict[str, int], begin: float, end: float) -> pd.DataFrame:
    rows = (
        (numbers[replica.vehicle], replica.given, ledger.helps_until(replica), until)
        for replica in ledger.replicas
        if replica.given <= end
        and (until := min(replica.handed_over, replica.dropped)) > begin
        and replica.vehicle in numbers
    )
    return table(rows, vehicle=int, given=float, helps_until=float, carried_until=float)


def _transfers(
    ledger: Ledger, numbers: dict[str, int], rsus: list[str], begin: float, end: float
) -> pd.DataFrame:
    number_of = {name: number for number, name in enumerate(rsus)}
    rows = (
        (numbers[sent.vehicle], number_of[sent.rsu], sent.start, sent.end)
        for sent in ledger.transfers
        if sent.start <= end and sent.end > begin and sent.vehicle in numbers
    )
    return table(rows, vehicle=int, rsu=int, start=float, end=float)


def _tasks(ledger: Ledger, rsus: list[str], begin: float, end: float) -> pd.DataFrame:
    number_of = {name: number for number, name in enumerate(rsus)}
    rows = []
    for task in ledger.tasks:
        if task.release < end and (open_until := ledger.open_until(task)) > begin:
            outcome = ledger.outcomes.get(task)
            via = number_of[outcome.via] if outcome and outcome.time <= task.due else -1
            rows.append((number_of[task.rsu], task.release, open_until, via))
    return table(rows, rsu=int, release=float, open_until=float, via=int)
