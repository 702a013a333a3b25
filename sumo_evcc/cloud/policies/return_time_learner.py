"""The distribution, or law, of the return times, as the RSUs have learnt it so far in a run."""

import math
from collections import defaultdict, deque
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from sumo_evcc.cloud import round_trips
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario

STEPS = 200  # into which the longest deadline is cut
BANDS = 6  # into which route estimates are sorted, for each factor of e between them
PRIOR_WEIGHT = 5.0  # the pooled law, or the prior, counts for as much as this many trips


@dataclass(frozen=True, slots=True)
class Law:
    """A distribution of return times: the chance of being still out after each number of steps."""

    survival: Floats
    step: float  # seconds

    def still_out(self, age: float) -> float:
        """The chance that a replica's result is not back this long after it was given."""
        return self.survival.item(self.index(age))

    def index(self, age: float) -> int:
        """The step that is nearest to this many seconds."""
        return min(round(age / self.step), STEPS)


def exponential_guess() -> Floats:
    """The shares of the steps before any trip is known. The last is for all later returns."""
    return np.diff(1 - np.exp(-np.arange(STEPS + 1) / STEPS), prepend=0, append=1)


class Window(NamedTuple):
    """A contact in which a vehicle was linked. That of a meeting also starts a trip."""

    meeting: Meeting  # of its visit
    opens: float
    contact: Contact


class ReturnLaws:
    """Every meeting starts a trip, whether a replica is given or not.

    A trip counts only once the longest deadline has passed since it began. By then its fate is
    known, so those that are slow or never end weigh as much as they should.
    """

    def __init__(self, scenario: Scenario, *, estimates: bool) -> None:
        self._scenario, self._estimates = scenario, estimates
        self._horizon = scenario.tasks.longest_deadline
        self._step = self._horizon / STEPS
        self._on_processor = round_trips.time_on_processor(scenario)
        self._recent: deque[Meeting] = deque()
        self._windows: dict[str, list[Window]] = defaultdict(list)  # the recent ones, by vehicle
        self._laws: dict[Meeting, Law] = {}
        # By RSU and band, where None is any: the trips that ended at each step, then all others.
        self._counts: dict[tuple[str | None, float | None], Floats]
        self._counts = defaultdict(lambda: np.zeros(STEPS + 2))
        self._prior = cache(self._guess)

    def observe_contact(self, time: float, contact: Contact, meeting: Meeting | None) -> None:
        """Note a window, which has a `meeting` unless it is a reconnection."""
        if meeting:
            while self._recent and self._recent[0].time + self._horizon < time:
                self._count(self._recent.popleft())
            self._recent.append(meeting)
        else:
            earlier = (
                window.meeting for window in reversed(self._windows.get(contact.vehicle, ()))
            )
            meeting = next((met for met in earlier if met.rsu == contact.rsu), None)
        if meeting:
            self._windows[contact.vehicle].append(Window(meeting, time, contact))

    def of(self, meeting: Meeting) -> Law:
        """The law for a replica given at a recent meeting, as it stood when first asked for."""
        if meeting not in self._laws:
            self._laws[meeting] = self.at(meeting.rsu, self._band(meeting))
        return self._laws[meeting]

    def at(self, rsu: str, band: float | None = None) -> Law:
        """Estimate the distribution of the return times from one RSU.

        With few trips it leans on the one pooled over all RSUs, and that leans on a prior guess.
        """
        shares = self._prior(band)
        for where in (None, rsu):
            counts = self._counts[where, band] + PRIOR_WEIGHT * shares
            shares = counts / counts.sum()
        later = shares[:0:-1].cumsum()[::-1]  # summed from the end, it never rounds to zero
        return Law(later, self._step)

    def _count(self, meeting: Meeting) -> None:
        self._laws.pop(meeting, None)
        windows = [
            window for window in self._windows.pop(meeting.vehicle) if window.meeting is not meeting
        ]
        if windows:
            self._windows[meeting.vehicle] = windows
        seconds, loss = self._round_trip(meeting, windows)
        step = round(seconds / self._step) if seconds <= self._horizon else -1
        for key in product((None, meeting.rsu), {None, self._band(meeting)}):
            self._counts[key][step] += 1 - loss
            self._counts[key][-1] += loss

    def _round_trip(self, meeting: Meeting, windows: list[Window]) -> tuple[float, float]:
        """The seconds until the result is back, and the chance that the backhaul loses it."""
        given, scenario = meeting.time, self._scenario
        work = round_trips.computing_time(scenario, *meeting[:3]) + self._on_processor
        ready = to_millisecond(given + work)
        chances = (
            (max(window.opens, ready), window.meeting.rsu)
            for window in windows
            if round_trips.can_hand_over(given, ready, window.meeting.time, window.contact.leave)
        )
        handed_over, rsu = min(chances, default=(math.inf, ""))
        backhaul, is_elsewhere = scenario.backhaul, rsu != meeting.rsu
        return handed_over - given + backhaul.delay * is_elsewhere, backhaul.loss * is_elsewhere

    def _band(self, meeting: Meeting) -> float | None:
        """Trips with like estimates share a law. A band is named by its middle, in seconds."""
        if not self._estimates or meeting.next_contact is None:
            return None
        seconds = max(meeting.next_contact - meeting.time, self._step)
        if seconds > 10 * self._horizon:
            return math.inf
        return math.exp(round(BANDS * math.log(seconds)) / BANDS)

    def _guess(self, band: float | None) -> Floats:
        """The shares before any trip: near the estimate, or exponential if there is none."""
        if band is None:
            return exponential_guess()
        ages = self._step * np.arange(STEPS + 1)
        back = 0.99 * (1 - 1 / (1 + (ages / band) ** 4))
        return np.diff(back, prepend=0, append=1)
