"""When is a result back? This file has the answer for all who ask without running the engine.

A *round trip* is what becomes of a replica that is given at a meeting: when it is computed, where
the vehicle hands it over, and when the result reaches the RSU that gave it. On the ideal channel
and without a queue, none of that depends on the task or on the policy. So one table holds the trip
of every meeting. The engine takes its computing times and its backhaul from here too.
"""

import math
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Floats, Ints, ranges, rows_of
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import BackhaulSettings
from sumo_evcc.scenario.sections.fields import mean_of


class Trips(NamedTuple):
    """Replicas, with vehicles and RSUs as numbers and times in seconds."""

    vehicle: Ints
    rsu: Ints
    given: Floats
    ready: Floats
    is_lost: Flags  # if the result has to cross the backhaul


class Windows(NamedTuple):
    """The stretches of time in which a vehicle is linked to an RSU.

    A visit's first window opens at its meeting, and each reconnection opens another.
    """

    vehicle: Ints
    rsu: Ints
    met: Floats  # the time of the visit's meeting
    opens: Floats
    closes: Floats


class Chances(NamedTuple):
    """Pairs of a trip and a window in which its result could be handed over, as row numbers."""

    trip: Ints
    window: Ints
    handed_over: Floats
    back: Floats  # infinite if the backhaul loses it

    def earliest(self, *ties: np.ndarray) -> "Chances":
        """Each trip's first chance. Of several at one instant, the least by each of `ties`."""
        order = np.lexsort((*reversed(ties), self.handed_over, self.trip))
        return rows_of(self, order[np.diff(self.trip[order], prepend=-1) > 0])


def computing_time(scenario: Scenario, time: float, vehicle: str, rsu: str) -> float:
    """The seconds that `compute.time` and its law give the replica of this meeting."""
    compute = scenario.compute
    if compute.law == "fixed":
        return compute.time
    draw = random_draws.uniform(scenario.seed, "compute", time, vehicle, rsu)
    return compute.time * (2 * draw if compute.law == "uniform" else -math.log1p(-draw))


def time_on_processor(scenario: Scenario) -> float:
    """The seconds that a task of the mean cycles takes on a usual processor with no queue."""
    speed = scenario.compute.speed
    usual = speed["default"] if isinstance(speed, dict) else speed
    return scenario.tasks.mean("cycles") / mean_of(usual)


def is_lost(scenario: Scenario, time: float, vehicle: str, rsu: str) -> bool:
    """Whether the backhaul loses the result of this meeting's replica, should it cross it."""
    loss = scenario.backhaul.loss
    return loss > 0 and random_draws.uniform(scenario.seed, "backhaul", vehicle, rsu, time) < loss


def can_hand_over(given: Any, ready: Any, met: Any, closes: Any) -> Any:
    """Whether a window takes a result: it is of a later visit, and open until the result is ready.

    The arguments are numbers, or arrays of them.
    """
    return (met > given) & (ready <= closes)


def arrival(backhaul: BackhaulSettings, handed_over: Any, is_elsewhere: Any) -> Any:
    """When a result that is not lost reaches its task's RSU, for numbers or arrays."""
    return np.round(handed_over + backhaul.delay * is_elsewhere, 3)


def fates(
    scenario: Scenario, time: Floats, vehicle: np.ndarray, rsu: np.ndarray
) -> tuple[Floats, Flags]:
    """`Trips.ready` and `Trips.is_lost` for meetings, whose vehicles and RSUs are names here.

    A task with cycles counts as taking `time_on_processor`.
    """

    def each(rule: Any, kind: type) -> np.ndarray:
        meetings = zip(time.tolist(), vehicle.tolist(), rsu.tolist(), strict=True)
        return np.fromiter((rule(scenario, *meeting) for meeting in meetings), kind, len(time))

    compute = scenario.compute
    varies = compute.time and compute.law != "fixed"
    seconds = each(computing_time, float) if varies else compute.time + time_on_processor(scenario)
    lost = each(is_lost, bool) if scenario.backhaul.loss else np.zeros(len(time), bool)
    return np.asarray(time + seconds, float).round(3), lost


class Returns:
    """The windows of a run, in an order that finds a vehicle's later ones quickly."""

    def __init__(self, windows: Windows, backhaul: BackhaulSettings) -> None:
        self._windows, self._backhaul = windows, backhaul
        times = windows.met if len(windows.met) else np.zeros(1)
        self._earliest, self._latest = times.min() - 1, times.max() + 1
        keys = self._keys_of(windows.vehicle, windows.met)
        self._order = np.argsort(keys, kind="stable")
        self._keys = keys[self._order]

    def chances(self, trips: Trips, until: Floats) -> Chances:
        """All the chances of each trip, in the visits whose meeting is no later than `until`."""
        windows = self._windows
        first = self._after(trips.vehicle, trips.given)
        trip, place = ranges(first, np.maximum(self._after(trips.vehicle, until) - first, 0))
        window = self._order[place]
        given, ready = trips.given[trip], trips.ready[trip]
        possible = can_hand_over(given, ready, windows.met[window], windows.closes[window])
        trip, window = trip[possible], window[possible]
        handed_over = np.maximum(windows.opens[window], ready[possible])
        is_elsewhere = windows.rsu[window] != trips.rsu[trip]
        back = arrival(self._backhaul, handed_over, is_elsewhere)
        back[is_elsewhere & trips.is_lost[trip]] = np.inf
        return Chances(trip, window, handed_over, back)

    def first(self, trips: Trips) -> Chances:
        """The chance that each trip takes, for those that have any.

        Of several at one instant, a window that is open already goes before a new meeting, and
        then the RSU with the lower number.
        """
        windows = self._windows
        # No visit can be the first that begins after a meeting at which the result is ready.
        later = self._after(trips.vehicle, np.maximum(trips.given, trips.ready - 0.001))
        until = np.append(windows.met[self._order], np.inf)[later]
        until[np.append(windows.vehicle[self._order], -1)[later] != trips.vehicle] = np.inf
        found = self.chances(trips, until)
        if (np.diff(found.trip) > 0).all():
            return found
        at_meeting = found.handed_over == windows.met[found.window]
        return found.earliest(at_meeting, windows.rsu[found.window])

    def _after(self, vehicle: Ints, time: Floats) -> Ints:
        return self._keys.searchsorted(self._keys_of(vehicle, time), "right")

    def _keys_of(self, vehicle: Ints, time: Floats) -> Ints:
        span = round(1000 * (self._latest - self._earliest)) + 1
        since = time.clip(self._earliest, self._latest) - self._earliest
        return vehicle * span + np.rint(1000 * since).astype(np.int64)


def table(meetings: Meetings, scenario: Scenario) -> pd.DataFrame:
    """The round trip of every meeting, with the rows of `meetings.table`.

    Returns:
        The table `rsu, given, handed_over, via, back`. A time that does not come within the run
        is infinite. `via` is a position in `meetings.rsus`, or -1.
    """
    met = meetings.table
    rows = pd.DataFrame({name: met[name] for name in ("vehicle", "rsu", "leave")})
    rows = rows.assign(met=met["time"], opens=met["time"])
    if meetings.reconnections is not None and len(meetings.reconnections):
        again = meetings.reconnections[["vehicle", "rsu", "leave", "enter"]]
        rows = pd.concat([rows, again.rename(columns={"enter": "opens"})], ignore_index=True)
        in_time = rows.sort_values(["opens", "met"], kind="stable")
        rows["met"] = in_time.groupby(["vehicle", "rsu"])["met"].ffill()
    names = pd.Index(sorted(meetings.rsus))  # ties go by name
    vehicle, rsu = rows["vehicle"].factorize()[0], names.get_indexer(rows["rsu"])
    windows = Windows(vehicle, rsu, *rows[["met", "opens", "leave"]].to_numpy(float).T)

    given = met["time"].to_numpy(float)
    ready, lost = fates(scenario, given, np.asarray(met["vehicle"]), np.asarray(met["rsu"]))
    trips = Trips(vehicle[: len(met)], rsu[: len(met)], given, ready, lost)
    found = Returns(windows, scenario.backhaul).first(trips)
    handed_over, back = np.full((2, len(met)), np.inf)
    via = np.full(len(met), -1)
    handed_over[found.trip] = found.handed_over
    back[found.trip] = np.where(found.back <= to_millisecond(meetings.end), found.back, np.inf)
    via[found.trip] = pd.Index(meetings.rsus).get_indexer(names)[rsu[found.window]]
    columns = {"given": given, "handed_over": handed_over, "via": via, "back": back}
    return pd.DataFrame({"rsu": met["rsu"], **columns})
