"""The distribution, or law, of the return times, as the RSUs have learnt it so far in a run."""

import math
from collections import defaultdict, deque
from dataclasses import dataclass
from functools import cache

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.meetings import Meeting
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
        self._scenario, self._estimates = scenario, estimates
        self._horizon = scenario.tasks.longest_deadline
        self._step = self._horizon / STEPS
        self._recent: deque[_Trip] = deque()
        self._away: dict[str, list[_Trip]] = defaultdict(list)  # the recent trips, by vehicle
        self._laws: dict[Meeting, Law] = {}
        # By RSU and band, where None is any: the trips that ended at each step, then all others.
        self._counts: dict[tuple[str | None, float | None], Floats]
        self._counts = defaultdict(lambda: np.zeros(STEPS + 2))
        self._prior = cache(self._guess)

    def observe(self, meeting: Meeting) -> None:
        """End the vehicle's trips that this meeting ends, and start a new one."""
        while self._recent and self._recent[0].meeting.time + self._horizon < meeting.time:
            self._count(self._recent.popleft())
        compute, backhaul = self._scenario.compute, self._scenario.backhaul
        for trip in self._away[meeting.vehicle]:
            age = meeting.time - trip.meeting.time
            if trip.back == math.inf and age > 0 and age >= compute.time:
                trip.back = age + backhaul.delay * (meeting.rsu != trip.meeting.rsu)
        self._recent.append(trip := _Trip(meeting, self._band(meeting)))
        self._away[meeting.vehicle].append(trip)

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
        loss = self._scenario.backhaul.loss
        return Law(loss + (1 - loss) * later, self._step)

    def _count(self, trip: _Trip) -> None:
        vehicle, rsu = trip.meeting.vehicle, trip.meeting.rsu
        self._laws.pop(trip.meeting, None)
        del self._away[vehicle][0]
        if not self._away[vehicle]:
            del self._away[vehicle]
        step = round(trip.back / self._step) if trip.back <= self._horizon else -1
        for band in {None, trip.band}:
            self._counts[None, band][step] += 1
            self._counts[rsu, band][step] += 1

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
        ages = self._step * np.arange(STEPS + 1)
        if band is None:
            back = 1 - np.exp(-ages / self._horizon)
        else:
            back = 0.99 * (1 - 1 / (1 + (ages / band) ** 4))
        return np.diff(back, prepend=0, append=1)
