"""A score that rates thousands of layouts at once, so that the search can try many.

The real policy stops handing out a task once its result is back, so what happens at one RSU depends
on all the others. The fast score lets the tasks take strict turns, finished or not, as the policy
`round-robin` does. Then the task that a meeting gets depends on that site's own meetings alone.

So for each pair of sites we can list, once, the tasks of the first whose result would be handed in
on time at the second. Each list is a row of bits, one for each task. The tasks of a site that a
layout finishes are the union of those rows, over the sites of the layout.

The lists follow the link, the computing time, the deadlines of all task classes, and the backhaul's
delay and loss. They ignore `compute.capacity`, and they draw random times and losses afresh.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Ints, ranges
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress
from sumo_evcc.radio.link import Link
from sumo_evcc.studies.planning.candidates import Sites
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.scoring import NO_TASKS, SiteContacts

Bits = NDArray[np.uint64]

TABLE_BYTES = 600_000_000  # if every pair of sites had a row; most pairs have none
TASKS_PER_SITE = (512, 4096)  # the least and the most that fit in a row before rounds are sampled


@dataclass(frozen=True)
class FastScore:
    """The lists described above, for sites that are numbered from 0.

    Attributes:
        row_of: For each site that releases tasks and each site, their row in `collected`. The
            sites that release tasks come first.
        collected: Rows of bits, one bit for each task of the first site. Row 0 is empty.
        met: For each site, a bit for each vehicle that meets it.
        meetings: How many meetings each site has.
    """

    row_of: NDArray[np.int32]
    collected: Bits
    met: Bits
    meetings: Ints

    def on_time_with(self, layout: Sequence[int], candidates: Ints) -> Ints:
        """For each candidate, the tasks that are on time if it alone is added to the layout."""
        releasing = len(self.row_of)
        rows = self.row_of[[site for site in layout if site < releasing]]
        finished = np.bitwise_or.reduce(self.collected[rows[:, list(layout)]], axis=1)
        with_each = self.collected.take(rows[:, candidates], axis=0)
        with_each |= finished[:, None]
        on_time = np.bitwise_count(with_each).sum(axis=0, dtype=np.int32).sum(axis=1, dtype=int)
        if releasing == len(self.meetings):  # then the candidate has tasks of its own
            to_layout = self.row_of[candidates, np.array(layout, int)[:, None]]
            its_rows = np.vstack([to_layout, self.row_of[candidates, candidates]])
            on_time += _count(np.bitwise_or.reduce(self.collected.take(its_rows, axis=0), axis=0))
        return on_time

    def covered_with(self, layout: Sequence[int], candidates: Ints) -> Ints:
        """For each candidate, the vehicles that meet an RSU if it alone is added to the layout."""
        return _count(self.met[candidates] | np.bitwise_or.reduce(self.met[list(layout)], axis=0))


class _Meetings(NamedTuple):
    """Meetings, with times in whole milliseconds from the start of the period."""

    vehicle: Ints
    time: Ints
    until: Ints  # the end of the visit, up to which a result can be handed in


def build(
    period: Period, sites: Sites, contacts: Sequence[SiteContacts], progress: Progress
) -> FastScore:
    """The fast score of these sites, from each one's contacts in the period."""
    names, link = sites.table["rsu"].tolist(), Link(period.scenario)
    by_site = [_meetings(period, link, *site) for site in zip(names, contacts, strict=True)]
    releasing, turns, everyone = sites.kept or len(names), _Turns(period), _AllMeetings(by_site)
    tasks = [turns.tasks_at(meetings.time) for meetings in by_site[:releasing]]
    if chosen := period.scenario.tasks.rsus:
        tasks = [
            given if names[n] in chosen else np.full_like(given, -1)
            for n, given in enumerate(tasks)
        ]
    room = np.clip(8 * TABLE_BYTES // (releasing * len(names)), *TASKS_PER_SITE)
    tasks, width = turns.sampled(tasks, int(room))

    row_of, rows = (
        np.zeros((releasing, len(names)), np.int32),
        [_packed(np.zeros((1, width), bool))],
    )
    for site, task in enumerate(tasks):
        progress(site, releasing)
        given = np.flatnonzero(task >= 0)
        replica, collector = everyone.returns(period, site, given, turns.due[task[given]])
        collected = np.zeros((len(names), width), bool)
        collected[collector, np.unique(task[given], return_inverse=True)[1][replica]] = True
        # Sites that are too close are never in one layout, unless both are kept.
        possible = ~sites.conflict[site]
        possible[: sites.kept] = possible[site] = True
        useful = np.flatnonzero(possible & collected.any(axis=1))
        row_of[site, useful] = sum(map(len, rows)) + np.arange(len(useful))
        rows.append(_packed(collected[useful]))
    met = [
        _packed(np.bincount(meetings.vehicle, minlength=len(period.vehicles)) > 0)
        for meetings in by_site
    ]
    counts = np.array([len(meetings.time) for meetings in by_site])
    return FastScore(row_of, np.concatenate(rows), np.array(met), counts)


def _meetings(period: Period, link: Link, name: str, contacts: SiteContacts) -> _Meetings:
    """One site's meetings in the period, in the order of time."""
    rows = period.takes_part[contacts.vehicle]
    vehicle, enter, leave = contacts.vehicle[rows], contacts.enter[rows], contacts.leave[rows]
    verdicts = link.judge(period.vehicles[vehicle], np.full(len(enter), name, object), enter, leave)
    end_of_visit = np.full(len(enter), -np.inf)
    np.maximum.at(end_of_visit, verdicts.visit, leave)
    met = np.flatnonzero(verdicts.meets & (verdicts.time >= period.start))
    met = met[np.argsort(verdicts.time[met], kind="stable")]
    time, until = verdicts.time[met], end_of_visit[verdicts.visit[met]]
    return _Meetings(
        vehicle[met], *(_milliseconds(seconds - period.start) for seconds in (time, until))
    )


class _Turns:
    """The tasks of one RSU, and whose turn it is at each meeting. All sites get the same tasks."""

    def __init__(self, period: Period) -> None:
        rounds = Rounds(period.scenario.replace({"tasks.rsus": None}), ["any"], period.trace.begin)
        rows = [(t.round, t.release, t.due) for n in range(period.rounds) for t in rounds.tasks(n)]
        if not rows:
            raise InputError(NO_TASKS)
        columns = np.array(rows).T
        self.round = columns[0].astype(int)
        release, self.due = _milliseconds(columns[1:] - period.start)
        # From one change to the next, the same tasks are open. The latest round's go first.
        self._changes = np.unique(np.concatenate([[0], release, self.due]))
        first, last = self._changes.searchsorted(release), self._changes.searchsorted(self.due)
        task, stretch = ranges(first, last - first)
        self._open = task[np.lexsort((task, -self.round[task], stretch))]
        self._counts = np.bincount(stretch, minlength=len(self._changes))
        self._starts = self._counts.cumsum() - self._counts
        self._releases = np.unique(np.append(0, release))

    def tasks_at(self, times: Ints) -> Ints:
        """The task that each of one site's meetings gets, or -1. The times must be in order."""
        stretch = self._changes.searchsorted(times, "right") - 1
        latest_release = self._releases[self._releases.searchsorted(times, "right") - 1]
        turn = np.arange(len(times)) - times.searchsorted(latest_release)
        tasks, some = np.full(len(times), -1), self._counts[stretch] > 0
        stretch = stretch[some]
        tasks[some] = self._open[self._starts[stretch] + turn[some] % self._counts[stretch]]
        return tasks

    def sampled(self, tasks: list[Ints], room: int) -> tuple[list[Ints], int]:
        """Keep rounds at even steps, so that no site hands out many more tasks than `room`.

        Also returns the most tasks that a site then hands out.
        """

        def most(tasks: list[Ints]) -> int:
            return max(len(np.unique(given[given >= 0])) for given in tasks)

        if (step := math.ceil(most(tasks) / room)) > 1:
            tasks = [np.where(self.round[given] % step == 0, given, -1) for given in tasks]
        return tasks, max(most(tasks), 1)


class _AllMeetings:
    """The meetings of all sites, sorted by vehicle and then by time."""

    def __init__(self, by_site: Sequence[_Meetings]) -> None:
        self._by_site = by_site
        vehicle, time, until = map(np.concatenate, zip(*by_site, strict=True))
        self._span = time.max(initial=0) + 2
        order = np.argsort(vehicle * self._span + time, kind="stable")
        self._keys = (vehicle * self._span + time)[order]
        self._time, self._until = time[order], until[order]
        self._site = np.repeat(
            np.arange(len(by_site)), [len(meetings.time) for meetings in by_site]
        )[order]

    def returns(self, period: Period, site: int, given: Ints, due: Ints) -> tuple[Ints, Ints]:
        """Where the replicas that a site hands out at its meetings `given` could be back by `due`.

        Returns pairs of a replica, as a position in `given`, and a site.
        """
        scenario, (vehicle, time, _) = (
            period.scenario,
            (column[given] for column in self._by_site[site]),
        )
        stream = random_draws.generator(scenario.seed, "fast score", site)
        draw = stream.random(len(given))
        factor = {"fixed": 1 + 0 * draw, "uniform": 2 * draw, "exponential": -np.log1p(-draw)}
        ready = time + _milliseconds(scenario.compute.time * factor[scenario.compute.law])
        is_lost = stream.random(len(given)) < scenario.backhaul.loss

        first = self._keys.searchsorted(vehicle * self._span + time, "right")
        last = self._keys.searchsorted(vehicle * self._span + due.clip(0, self._span - 1), "right")
        replica, later = ranges(first, last - first)
        collector = self._site[later]
        handed_in = np.maximum(self._time[later], ready[replica])
        elsewhere = collector != site
        arrives = handed_in + elsewhere * round(1000 * scenario.backhaul.delay)
        good = (handed_in <= self._until[later]) & (arrives <= due[replica])
        good &= ~(elsewhere & is_lost[replica])
        return replica[good], collector[good]


def _milliseconds(seconds: np.ndarray) -> Ints:
    return np.rint(1000 * seconds).astype(np.int64)


def _packed(flags: Flags) -> Bits:
    """The flags of each row as bits, 64 to a number."""
    octets = np.zeros((*flags.shape[:-1], 8 * math.ceil(flags.shape[-1] / 64)), np.uint8)
    octets[..., : math.ceil(flags.shape[-1] / 8)] = np.packbits(flags, axis=-1)
    return octets.view(np.uint64)


def _count(bits: Bits) -> Ints:
    return np.bitwise_count(bits).sum(axis=-1, dtype=int)
