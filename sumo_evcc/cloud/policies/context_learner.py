"""What the RSUs have learnt of vehicles in a given *context*: at this RSU, and moving in this way.

For each second in which a vehicle was linked, they ask what would have become of a task given then:
how many megabytes would have got across, and when the result would have been back. They ask only
once the longest deadline has passed, so every answer lies in the past. The answers are counted by
context. A narrow context with few answers leans on the wider one that holds it.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.cloud import round_trips
from sumo_evcc.cloud.link import DataRates
from sumo_evcc.cloud.policies.return_time_learner import STEPS, Window, exponential_guess
from sumo_evcc.cloud.task import Vehicle
from sumo_evcc.core import samples
from sumo_evcc.core.arrays import Floats, Ints, ranges, rows_of
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.link import MEGABITS

LESSONS = 4  # how often the RSUs learn within the longest deadline
PRIOR_TRIPS = 3.0  # a wider context counts for as much as this many trips in a narrow one
SECONDS_PER_TRIP = 5.0  # the answers of so many seconds in a row count for one trip
GOLDEN = 0.6180339887  # its multiples spread the backhaul's losses evenly over the trips


class Sight(NamedTuple):
    """What an RSU sees of a vehicle, as numbers or as arrays. What is unknown is 0."""

    rsu: Any  # its number
    stay: Any  # the seconds since the vehicle linked
    estimate: Any  # the seconds until it expects to reach an RSU
    speed: Any = 0.0
    heading: Any = 0.0
    distance: Any = 0.0
    bearing: Any = 0.0


# From a sight to its contexts: whole numbers, each of which narrows down those before it.
Contexts = Callable[[Sight], Sequence[Any]]


class _Tally:
    """Outcomes, counted in contexts that grow narrower. An outcome is a position in `prior`."""

    def __init__(self, contexts: Contexts, prior: Floats, weight: float) -> None:
        self._contexts, self._prior, self._weight = contexts, _from_here_on(prior), weight
        self._counts: dict[tuple[float, ...], Floats] = {}  # of each outcome and all later ones
        self._known: dict[tuple[float, ...], Floats] = {}

    def count(self, sights: Sight, outcomes: Ints) -> None:
        self._known.clear()
        width, group = len(self._prior), np.zeros(len(outcomes), int)
        contexts = np.stack(np.broadcast_arrays(group, *self._contexts(sights)), axis=1)
        for depth in range(contexts.shape[1]):
            narrower = group * (contexts[:, depth].max(initial=0) + 1) + contexts[:, depth]
            _, examples, group = np.unique(narrower, return_index=True, return_inverse=True)
            counts = np.bincount(group * width + outcomes, minlength=len(examples) * width)
            keys = map(tuple, contexts[examples, 1 : depth + 1].tolist())
            for key, row in zip(keys, _from_here_on(counts.reshape(-1, width)), strict=True):
                if key in self._counts:
                    self._counts[key] += row
                else:
                    self._counts[key] = row.astype(float)

    def beyond(self, sight: Sight) -> Floats:
        """For each outcome but the last, the chance of a later one."""
        return self._chances(tuple(self._contexts(sight)))[1:]

    def _chances(self, key: tuple[float, ...]) -> Floats:
        if (known := self._known.get(key)) is None:
            known = self._chances(key[:-1]) if key else self._prior
            if (counts := self._counts.get(key)) is not None:
                known = (counts + self._weight * known) / (counts.item(0) + self._weight)
            self._known[key] = known
        return known


def _from_here_on(counts: np.ndarray) -> np.ndarray:
    return counts[..., ::-1].cumsum(axis=-1)[..., ::-1]


class ContextLearner:
    """Learns whether a download gets through, by `staying`, and the return times, by `returning`.

    Attributes:
        sizes: The megabytes for which the chance to get through is known, in rising order.
    """

    def __init__(self, scenario: Scenario, staying: Contexts, returning: Contexts) -> None:
        self._scenario, self._rates = scenario, DataRates(scenario)
        self._is_shared = scenario.channel == "shared"
        self._horizon = scenario.tasks.longest_deadline
        ends = (np.atleast_1d(work.size) for work in scenario.tasks.work.values())
        self.sizes = np.unique([np.linspace(size[0], size[-1], 9) for size in ends])
        weight = PRIOR_TRIPS * (SECONDS_PER_TRIP if self._is_shared else 1)
        gets_through = np.append(np.zeros(len(self.sizes)), 1)
        self._megabytes = _Tally(staying, gets_through, weight)
        self._returns = _Tally(returning, exponential_guess(), weight)
        self._rsus: dict[str, int] = {}
        self._windows: list[Window] = []
        self._visits: dict[tuple[str, str], Meeting] = {}  # the latest of each vehicle and RSU
        self._learnt_until = -math.inf

    def observe_contact(self, time: float, contact: Contact, meeting: Meeting | None) -> None:
        """Note a window, which has a `meeting` unless it is a reconnection."""
        self._rsus.setdefault(contact.rsu, len(self._rsus))
        pair = contact.vehicle, contact.rsu
        if meeting := meeting or self._visits.get(pair):
            self._windows.append(Window(meeting, time, contact))
            if self._scenario.max_break:
                self._visits[pair] = meeting
        if time - self._horizon >= self._learnt_until + self._horizon / LESSONS:
            self._learn(time)

    def sight(self, vehicle: Vehicle, now: float) -> Sight:
        """What the RSU sees of a vehicle that is on offer."""
        estimate = min(max((vehicle.next_contact or now) - now, 0.0), 2 * self._horizon)
        known = self._rsus[vehicle.rsu], now - vehicle.linked, estimate
        if vehicle.x is None:
            return Sight(*known)
        return Sight(*known, vehicle.speed, vehicle.heading, vehicle.distance, vehicle.bearing)

    def gets_through(self, sight: Sight) -> Floats:
        """For each of `sizes`, the chance that a download which begins now is finished."""
        return self._megabytes.beyond(sight)

    def survival(self, sight: Sight) -> Floats:
        """`Law.survival` of a replica whose download begins now and is finished."""
        return self._returns.beyond(sight)

    def _learn(self, now: float) -> None:
        """Answer for the moments that are a whole horizon old, from what is known `now`."""
        since, until = self._learnt_until, now - self._horizon
        self._learnt_until, seen = until, self._windows
        self._windows = [window for window in seen if window.contact.leave >= until]
        rows = [(w.meeting.time, w.opens, min(w.contact.leave, now)) for w in seen]
        vehicles = pd.factorize(np.array([w.meeting.vehicle for w in seen], object))[0]
        rsus = np.array([self._rsus[window.meeting.rsu] for window in seen])
        windows = round_trips.Windows(vehicles, rsus, *np.array(rows).T)

        # A row for each sample, from `since` to the end of its window.
        first = np.floor(np.maximum(windows.opens, since)).astype(int)
        counts = np.floor(windows.closes).astype(int) - first + 1 if self._is_shared else 1
        counts = counts * ((windows.opens < until) & (windows.closes >= since))
        window, second = ranges(first, counts)
        time = np.maximum(second, windows.opens[window])
        asked = (since <= time) & (time < until)
        asked &= time < windows.closes[window] if self._is_shared else time == windows.met[window]
        if not asked.any():
            return
        margin, _, _, *motion = _samples_of(zip(seen, first.tolist(), counts.tolist(), strict=True))
        rate = self._rates.each(margin) / MEGABITS
        sent = rate * (np.minimum(second + 1, windows.closes[window]) - time)
        megabytes = sent.cumsum()[counts.cumsum()[window] - 1] - sent.cumsum() + sent

        estimates = np.array([w.meeting.next_contact or -np.inf for w in seen])[window] - time
        stay = time - windows.opens[window]
        sights = Sight(rsus[window], stay, estimates.clip(0, 2 * self._horizon), *motion)
        if self._is_shared:
            outcomes = self.sizes.searchsorted(megabytes[asked] + 1e-9, "right")
            self._megabytes.count(rows_of(sights, asked), outcomes)
            asked &= megabytes >= self._scenario.tasks.mean("size")
        seconds = self._round_trips(windows, window[asked], time[asked], rate[asked])
        steps = np.where(seconds <= self._horizon, seconds / self._horizon * STEPS, STEPS + 1)
        self._returns.count(rows_of(sights, asked), np.ceil(steps).astype(int))

    def _round_trips(
        self, windows: round_trips.Windows, window: Ints, time: Floats, rate: Floats
    ) -> Floats:
        """The seconds until the result of a usual task is back, if it is given at these times."""
        scenario, given, upload = self._scenario, time, 0.0
        ready = time + scenario.compute.time + round_trips.time_on_processor(scenario)
        if self._is_shared and len(time):
            # Any window will do here, also one that is open already. But the result must wait for
            # a download under way, and then takes time itself.
            given, download = np.full_like(time, -np.inf), scenario.tasks.mean("size") / rate
            ready, upload = ready + download, scenario.tasks.mean("result_size") / rate.mean()
            opens = windows.opens + download.mean() / 2
            windows = windows._replace(opens=opens, closes=windows.closes - upload)
        is_lost = np.arange(len(time)) * GOLDEN % 1 >= 1 - scenario.backhaul.loss
        trips = round_trips.Trips(
            windows.vehicle[window], windows.rsu[window], given, ready, is_lost
        )
        found = round_trips.Returns(windows, scenario.backhaul).chances(trips, time + self._horizon)
        counts = found.handed_over <= windows.closes[found.window]
        if not scenario.link.return_in_visit:
            counts &= (windows.met[found.window] != windows.met[window[found.trip]]) | (
                windows.rsu[found.window] != trips.rsu[found.trip]
            )
        first = rows_of(found, counts).earliest()
        back = np.full(len(time), np.inf)
        back[first.trip] = first.back + upload
        return back - time


def _samples_of(stretches: Iterable[tuple[Window, int, int]]) -> Floats:
    """The columns of so many samples of each window, from this second on. Without tracks, zeros."""
    parts = []
    for (_, _, contact), second, count in stretches:
        if count:
            first = samples.number(contact.enter, second)
            if contact.samples is None:
                parts.append(np.zeros((count, len(samples.COLUMNS))))
            else:
                parts.append(np.asarray(contact.samples[first : first + count]))
    return np.concatenate(parts).T
