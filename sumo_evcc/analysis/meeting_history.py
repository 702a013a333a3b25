"""The meetings after the warm-up, as arrays. Times count from the end of the warm-up."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.trace import Trace


@dataclass(frozen=True)
class Stays:
    """When each vehicle was on the map. As in SUMO, it departs onto the map and arrives off it."""

    depart: Floats
    arrive: Floats
    left: Flags  # False for one still driving at the end

    @classmethod
    def between(cls, vehicles: pd.DataFrame, start: float, end: float) -> Self:
        """The stays of a trace's `vehicles`, cut to `start` and `end` and timed from `start`."""
        times = vehicles[["depart", "arrive"]].fillna(end).to_numpy(float)
        depart, arrive = (times.clip(start, max(start, end)) - start).round(3).T
        return cls(depart, arrive, vehicles["arrive"].notna().to_numpy())

    @cached_property
    def lengths(self) -> Floats:
        """The seconds that each vehicle spent on the map."""
        return self.arrive - self.depart

    def vehicles_at(self, times: Floats) -> Ints:
        """The number of vehicles on the map at each time."""
        came, went = np.sort(self.depart), np.sort(self.arrive)
        return came.searchsorted(times, "right") - went.searchsorted(times, "right")

    def vehicle_seconds_by(self, times: Floats) -> Floats:
        """The seconds that all vehicles together have spent on the map by each time."""
        return capped_sum(self.arrive, times) - capped_sum(self.depart, times)


@dataclass(frozen=True)
class MeetingHistory:
    """One entry per meeting, by vehicle and then by time. Vehicles and RSUs are row numbers."""

    vehicle: Ints
    rsu: Ints
    time: Floats
    dwell: Floats  # how long the contact went on after the meeting
    rsus: int
    duration: float
    stays: Stays | None  # None without presence data, or with nobody on the map

    @classmethod
    def of(cls, trace: Trace, meetings: pd.DataFrame, start: float) -> Self:
        """The meetings that a trace's link let through, from `start` on."""
        meetings = meetings[meetings["time"] >= start]
        stays, vehicle = None, meetings["vehicle"].factorize()[0]
        if trace.vehicles is not None:
            stays = Stays.between(trace.vehicles, start, trace.end)
            vehicle = pd.Index(trace.vehicles["vehicle"]).get_indexer(meetings["vehicle"])
        order = np.argsort(vehicle, kind="stable")
        time, leave = meetings[["time", "leave"]].to_numpy(float)[order].T
        return cls(
            vehicle=vehicle[order],
            rsu=pd.Index(trace.rsus["rsu"]).get_indexer(meetings["rsu"])[order],
            time=(time - start).round(3),
            dwell=leave - time,
            rsus=len(trace.rsus),
            duration=max(0.0, round(trace.end - start, 3)),
            stays=stays if stays and stays.lengths.any() else None,
        )

    def __len__(self) -> int:
        return len(self.time)

    @cached_property
    def counts(self) -> Ints:
        """The meetings at each RSU."""
        return np.bincount(self.rsu, minlength=self.rsus)

    @cached_property
    def vehicle_seconds(self) -> float:
        """The seconds that all vehicles together spent on the map; NaN if that is unknown."""
        return float(self.stays.lengths.sum()) if self.stays else np.nan

    @property
    def vehicles(self) -> float:
        """M: the mean number of vehicles on the map; NaN if that is unknown."""
        return self.vehicle_seconds / self.duration if self.stays else np.nan

    @property
    def rate(self) -> float:
        """μ: meetings per second of one vehicle with one RSU."""
        return len(self) / self.rsus / self.vehicle_seconds

    @cached_property
    def progress(self) -> Floats:
        """Each meeting's time, on a clock from 0 to 1 that runs as fast as the fleet is large.

        Without presence data, the meetings with all RSUs together stand in for the fleet.
        """
        if self.stays:
            return self.stays.vehicle_seconds_by(self.time) / self.vehicle_seconds
        return np.sort(self.time).searchsorted(self.time) / max(1, len(self))

    def following(self, *, same_rsu: bool = False) -> Ints:
        """For each meeting, the vehicle's first strictly later one; -1 if there is none."""
        if not same_rsu:
            return _following(self.vehicle, self.time)
        order = np.argsort(self.rsu.astype(np.min_scalar_type(self.rsus)), kind="stable")
        later = _following((self.vehicle * self.rsus + self.rsu)[order], self.time[order])
        following = np.empty_like(later)
        following[order] = np.where(later < 0, -1, order[later])
        return following

    def redrawn(self, stream: np.random.Generator) -> Self:
        """The same stays and meetings per RSU, but at random times as in the paper's model."""
        assert self.stays
        ends = self.stays.lengths.cumsum()  # all stays, laid end to end
        steps = stream.standard_exponential(len(self) + 1).cumsum()
        places = steps[:-1] * (ends[-1] / steps[-1])  # uniform draws, already in order
        vehicle = np.repeat(np.arange(len(ends)), np.diff(places.searchsorted(ends), prepend=0))
        time = self.stays.arrive[vehicle] - (ends[vehicle] - places)
        return replace(self, vehicle=vehicle, time=time, rsu=stream.permutation(self.rsu))


def capped_sum(values: Floats, caps: ArrayLike) -> Floats:
    """For each cap, the sum of the values after each has been limited to that cap."""
    values = np.sort(values)
    below = values.searchsorted(caps)
    return np.append(0, values.cumsum())[below] + (len(values) - below) * np.asarray(caps)


def _following(group: Ints, time: Floats) -> Ints:
    first = np.ones(len(time), bool)  # of those at one instant
    first[1:] = (group[1:] != group[:-1]) | (time[1:] != time[:-1])
    later = np.append(np.flatnonzero(first), -1)[first.cumsum()]
    return np.where(group[later] == group, later, -1)
