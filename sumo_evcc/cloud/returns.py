"""The law of return times, as the RSUs have learnt it so far in a run."""

import math
from collections import defaultdict, deque
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from sumo_evcc.cloud.task import Meeting
from sumo_evcc.scenario import Scenario

STEPS = 200  # into which the longest deadline is cut
BANDS = 8  # of estimates, to each factor of e
DOUBT = 5.0  # a wider law counts for as many trips as this in a narrower one


@dataclass(slots=True)
class _Trip:
    meeting: Meeting
    band: float | None
    back: float = math.inf  # seconds until a result could have reached the meeting's RSU


class ReturnLaws:
    """Every meeting starts a trip, whether a replica is given or not.

    A trip counts only once the longest deadline has passed since it began. By then its fate is
    known, so those that are slow or never end weigh as much as they should.
    """

    def __init__(self, scenario: Scenario, *, estimates: bool) -> None:
        self._estimates, self._compute = estimates, scenario.compute.time
        self._backhaul = scenario.backhaul
        self._horizon = scenario.tasks.longest_deadline
        self._recent: deque[_Trip] = deque()
        self._away: dict[str, list[_Trip]] = defaultdict(list)
        # Trips by the step in which they ended, and last those that did not. No RSU means all.
        self._counts: dict[tuple[str | None, float | None], NDArray[np.float64]]
        self._counts = defaultdict(lambda: np.zeros(STEPS + 2))
        self._prior = cache(self._guess)

    def observe(self, meeting: Meeting) -> None:
        while self._recent and self._recent[0].meeting.time + self._horizon < meeting.time:
            self._count(self._recent.popleft())
        for trip in self._away[meeting.vehicle]:
            age = meeting.time - trip.meeting.time
            if trip.back == math.inf and age > 0 and age >= self._compute:
                trip.back = age + self._backhaul.delay * (meeting.rsu != trip.meeting.rsu)
        self._recent.append(trip := _Trip(meeting, self._band(meeting)))
        self._away[meeting.vehicle].append(trip)

    def survival(self, meeting: Meeting) -> list[float]:
        """For each `step`, the chance that a replica given at this meeting is not yet back."""
        band = self._band(meeting)
        shares = self._prior(band)
        for rsu in (None, meeting.rsu):
            counts = self._counts[rsu, band] + DOUBT * shares
            shares = counts / counts.sum()
        return (1 - (1 - self._backhaul.loss) * shares[:-1].cumsum()).tolist()

    def step(self, seconds: float) -> int:
        return round(seconds * STEPS / self._horizon)

    def _count(self, trip: _Trip) -> None:
        vehicle, rsu = trip.meeting.vehicle, trip.meeting.rsu
        del self._away[vehicle][0]
        if not self._away[vehicle]:
            del self._away[vehicle]
        step = self.step(trip.back) if trip.back <= self._horizon else -1
        self._counts[None, trip.band][step] += 1
        self._counts[rsu, trip.band][step] += 1

    def _band(self, meeting: Meeting) -> float | None:
        """Trips with like estimates share a law: that of their band's middle, in seconds."""
        if not self._estimates or meeting.next_contact is None:
            return None
        seconds = max(meeting.next_contact - meeting.time, self._horizon / STEPS)
        if seconds > 10 * self._horizon:
            return math.inf
        return math.exp(round(BANDS * math.log(seconds)) / BANDS)

    def _guess(self, band: float | None) -> NDArray[np.float64]:
        """The law before any trip: near the estimate, or exponential if there is none."""
        ages = np.linspace(0, self._horizon, STEPS + 1)
        if band is None:
            back = -np.expm1(-ages / self._horizon)
        else:
            odds = (ages / band) ** 4
            back = 0.99 * odds / (1 + odds)
        return np.diff(back, prepend=0, append=1)
