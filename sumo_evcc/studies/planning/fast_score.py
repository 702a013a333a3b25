"""A score that rates thousands of layouts at once, so that the search can try many.

The real policy stops handing out a task once its result is back, so what happens at one RSU depends
on all the others. The fast score lets the tasks take strict turns, finished or not, as the policy
`round-robin` does. Then the task that a meeting gets depends on that site's own meetings alone.

So for each pair of sites we can list, once, the tasks of the first whose result would be handed in
on time at the second. Each list is a row of bits, one for each task. The tasks of a site that a
layout finishes are the union of those rows, over the sites of the layout.

A vehicle hands a result over at the first RSU that it meets. So another site can *spoil* a result
that would have come home on time, if the backhaul then loses or delays it. Each row has further
layers of bits for these results, one layer for each such replica of a task.

The round trips come from `cloud/round_trips.py`. The lists ignore `compute.capacity` and the queue
in a processor, and only estimate the shared channel: see `_Channel`.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_evcc.cloud.link import DataRates
from sumo_evcc.cloud.round_trips import Returns, Trips, Windows, fates
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.core.arrays import Flags, Floats, Ints, ranges, rows_of
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress
from sumo_evcc.radio.link import Link
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.link import MEGABITS
from sumo_evcc.studies.planning.candidates import Sites
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.scoring import NO_TASKS, SiteContacts

Bits = NDArray[np.uint64]

TABLE_BYTES = 600_000_000  # if every pair of sites had a row; most pairs have none
TASKS_PER_SITE = (512, 4096)  # the least and the most that fit in a row before rounds are sampled
MOST_LAYERS = 8  # of a task's replicas that can be spoilt, further ones count as spoilt
TYPICAL_MARGIN = 6.0  # dB over the sensitivity: at half the range in free space


@dataclass(frozen=True)
class FastScore:
    """The lists described above, for sites that are numbered from 0.

    Attributes:
        row_of: For each site that releases tasks and each site, their row in `collected`. The
            sites that release tasks come first.
        collected: Rows of bits, one bit for each task of the first site. Row 0 is empty. A row's
            first layer has the tasks that the second site finishes, and the rest what it spoils.
        at_risk: For each site that releases tasks, the layers of results that can be spoilt.
        met: For each site, a bit for each vehicle that meets it.
        meetings: How many meetings each site has.
    """

    row_of: NDArray[np.int32]
    collected: Bits
    at_risk: Bits
    met: Bits
    meetings: Ints

    def on_time_with(self, layout: Sequence[int], candidates: Ints) -> Ints:
        """For each candidate, the tasks that are on time if it alone is added to the layout."""
        releasing = len(self.row_of)
        sources = [site for site in layout if site < releasing]
        rows = self.row_of[sources]
        finished = np.bitwise_or.reduce(self.collected[rows[:, list(layout)]], axis=1)
        with_each = self.collected.take(rows[:, candidates], axis=0)
        with_each |= finished[:, None]
        with_each = _finished(with_each, self.at_risk[sources, None])
        on_time = np.bitwise_count(with_each).sum(axis=0, dtype=np.int32).sum(axis=1, dtype=int)
        if releasing == len(self.meetings):  # then the candidate has tasks of its own
            to_layout = self.row_of[candidates, np.array(layout, int)[:, None]]
            its_rows = np.vstack([to_layout, self.row_of[candidates, candidates]])
            its_union = np.bitwise_or.reduce(self.collected.take(its_rows, axis=0), axis=0)
            on_time += _count(_finished(its_union, self.at_risk[candidates]))
        return on_time

    def covered_with(self, layout: Sequence[int], candidates: Ints) -> Ints:
        """For each candidate, the vehicles that meet an RSU if it alone is added to the layout."""
        return _count(self.met[candidates] | np.bitwise_or.reduce(self.met[list(layout)], axis=0))


def _finished(union: Bits, at_risk: Bits) -> Bits:
    """The tasks on time, from the union of a site's rows over a layout."""
    if not at_risk.shape[-2]:
        return union[..., 0, :]
    return union[..., 0, :] | np.bitwise_or.reduce(at_risk & ~union[..., 1:, :], axis=-2)


class _Downloads(NamedTuple):
    """The replicas that one site hands out, in the order of time."""

    vehicle: Ints
    met: Floats  # the result can go back in any visit that begins after this
    start: Floats
    end: Floats


def build(
    period: Period, sites: Sites, contacts: Sequence[SiteContacts], progress: Progress
) -> FastScore:
    """The fast score of these sites, from each one's contacts in the period."""
    scenario, names = period.scenario, sites.table["rsu"].tolist()
    link, channel, turns = Link(scenario), _Channel(scenario), _Turns(period)
    by_site = [_windows(period, link, n, names[n], found) for n, found in enumerate(contacts)]
    releasing, chosen = sites.kept or len(names), scenario.tasks.rsus
    downloads = [channel.downloads(windows, period.start) for windows in by_site[:releasing]]
    tasks = [
        np.where(not chosen or name in chosen, turns.tasks_at(given.start), -1)
        for name, given in zip(names, downloads, strict=False)
    ]
    layers = 1 + MOST_LAYERS * bool(scenario.backhaul.loss or scenario.backhaul.delay)
    room = np.clip(8 * TABLE_BYTES // (releasing * len(names) * layers), *TASKS_PER_SITE)
    tasks, width = turns.sampled(tasks, int(room))

    windows = channel.for_results(Windows(*map(np.concatenate, zip(*by_site, strict=True))))
    returns = Returns(windows, scenario.backhaul)
    row_of = np.zeros((releasing, len(names)), np.int32)
    rows, at_risk = [_packed(np.zeros((1, layers, width), bool))], []
    for site, task in enumerate(tasks):
        progress(site, releasing)
        vehicle, met, _, end = rows_of(downloads[site], task >= 0)
        task = task[task >= 0]
        fate = fates(scenario, end, period.vehicles[vehicle], np.full(len(end), names[site]))
        trips = Trips(vehicle, np.full(len(end), site), met, *fate)
        # Sites that are too close are never in one layout, unless both are kept.
        possible = ~sites.conflict[site]
        possible[: sites.kept] = possible[site] = True
        flags = np.zeros((len(names), layers, width), bool)
        at_risk.append(_fill(flags, returns, windows.rsu, possible, trips, task, turns.due[task]))
        packed = _packed(flags)
        useful = np.flatnonzero(packed.any(axis=(1, 2)))
        row_of[site, useful] = sum(map(len, rows)) + np.arange(len(useful))
        rows.append(packed[useful])
    risks = np.array(at_risk)
    used = int(risks.any(axis=(0, 2)).sum())
    collected = np.concatenate([part[:, : 1 + used] for part in rows])
    meeting = [w.vehicle[(w.opens == w.met) & (w.met >= period.start)] for w in by_site]
    seen = [_packed(np.bincount(who, minlength=len(period.vehicles)) > 0) for who in meeting]
    counts = np.array(list(map(len, meeting)))
    return FastScore(row_of, collected, risks[:, :used], np.array(seen), counts)


def _fill(
    flags: Flags,
    returns: Returns,
    site_of: Ints,
    possible: Flags,
    trips: Trips,
    task: Ints,
    due: Floats,
) -> Bits:
    """Set one site's `flags` by site, layer and task, and return its layers of results at risk."""
    found = returns.chances(trips, due)
    trip, window, handed_over, back = rows_of(found, possible[site_of[found.window]])
    site, bit = site_of[window], np.unique(task, return_inverse=True)[1]
    is_good, is_home = back <= due[trip], site == trips.rsu[trip]
    home = np.full(len(task), np.inf)
    np.minimum.at(home, trip[is_good & is_home], handed_over[is_good & is_home])
    spoils = ~is_good & (handed_over < home[trip]) & (home[trip] < np.inf)
    is_safe = is_good & ~(is_home & np.isin(trip, trip[spoils]))
    flags[site[is_safe], 0, bit[trip[is_safe]]] = True

    risky = np.unique(trip[spoils])
    risky = risky[np.argsort(bit[risky], kind="stable")]
    layer = np.zeros(len(task), int)
    layer[risky] = 1 + np.arange(len(risky)) - bit[risky].searchsorted(bit[risky])
    spoils &= layer[trip] < flags.shape[1]
    flags[site[spoils], layer[trip[spoils]], bit[trip[spoils]]] = True
    return _packed(np.logical_or.reduce(flags[:, 1:]))


def _windows(period: Period, link: Link, site: int, name: str, contacts: SiteContacts) -> Windows:
    """One site's windows that reach into the period, in the order of time."""
    rows = period.takes_part[contacts.vehicle]
    vehicle, enter, leave = contacts.vehicle[rows], contacts.enter[rows], contacts.leave[rows]
    visit, time, meets, reconnects = link.judge(
        period.vehicles[vehicle], np.full(len(enter), name, object), enter, leave
    )
    met, opens = np.zeros(len(enter)), np.where(meets, time, enter)
    met[visit[meets]] = time[meets]
    kept = np.flatnonzero((meets | reconnects) & (leave >= period.start))
    kept = kept[np.argsort(opens[kept], kind="stable")]
    return Windows(
        vehicle[kept], np.full(len(kept), site), met[visit[kept]], opens[kept], leave[kept]
    )


class _Channel:
    """What the channel lets through. On the ideal one, each meeting gives a replica at once.

    The shared one is an estimate that keeps each site apart from the others. All tasks have the
    mean size and one data rate. A site serves its vehicles in turn, and after each download it
    rests for as long as one result takes.
    """

    def __init__(self, scenario: Scenario) -> None:
        self._link, self._is_shared = scenario.link, scenario.channel == "shared"
        self._per_visit = min(scenario.link.tasks_per_visit, scenario.tasks.per_round)
        per_megabyte = MEGABITS / DataRates(scenario).at(TYPICAL_MARGIN) * self._is_shared
        self._down, self._up = (
            per_megabyte * scenario.tasks.mean(k) for k in ("size", "result_size")
        )

    def downloads(self, windows: Windows, start: float) -> _Downloads:
        """The replicas that a site with these windows hands out from `start` on."""
        if not self._is_shared:
            rows = np.flatnonzero((windows.opens == windows.met) & (windows.met >= start))
            return _Downloads(windows.vehicle[rows], *[windows.met[rows]] * 3)
        visits = list(zip(windows.vehicle.tolist(), windows.met.tolist(), strict=True))
        line = list(zip(windows.opens.tolist(), range(len(visits)), strict=True))
        closes, got = windows.closes.tolist(), Counter[tuple[int, float]]()
        free, served, starts = start, [], []
        while line:
            since, row = heappop(line)
            begin = max(free, since)
            if begin >= closes[row] or got[visits[row]] == self._per_visit:
                continue
            if (end := begin + self._down) > closes[row]:
                free = closes[row]
                continue
            free = end + self._up
            got[visits[row]] += 1
            served.append(row)
            starts.append(begin)
            heappush(line, (end, row))
        met = windows.met[served] - 0.001 * self._link.return_in_visit
        begun = np.array(starts)
        return _Downloads(windows.vehicle[served], met, begun, begun + self._down)

    def for_results(self, windows: Windows) -> Windows:
        """The windows that are long enough for a result, from when it can have arrived."""
        if not self._up:
            return windows
        windows = windows._replace(opens=windows.opens + self._up)
        return rows_of(windows, windows.opens <= windows.closes)


class _Turns:
    """The tasks of one RSU, and whose turn it is at each meeting. All sites get the same tasks."""

    def __init__(self, period: Period) -> None:
        rounds = Rounds(period.scenario.replace({"tasks.rsus": None}), ["any"], period.trace.begin)
        rows = [(t.round, t.release, t.due) for n in range(period.rounds) for t in rounds.tasks(n)]
        if not rows:
            raise InputError(NO_TASKS)
        columns = np.array(rows).T
        self.round = columns[0].astype(int)
        self.due, self._start = columns[2], period.start
        release, due = _milliseconds(columns[1:] - period.start)
        # From one change to the next, the same tasks are open. The latest round's go first.
        self._changes = np.unique(np.concatenate([[0], release, due]))
        first, last = self._changes.searchsorted(release), self._changes.searchsorted(due)
        task, stretch = ranges(first, last - first)
        self._open = task[np.lexsort((task, -self.round[task], stretch))]
        self._counts = np.bincount(stretch, minlength=len(self._changes))
        self._starts = self._counts.cumsum() - self._counts
        self._releases = np.unique(np.append(0, release))

    def tasks_at(self, seconds: Floats) -> Ints:
        """The task that each of one site's meetings gets, or -1. The times must be in order."""
        times = _milliseconds(seconds - self._start)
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


def _milliseconds(seconds: np.ndarray) -> Ints:
    return np.rint(1000 * seconds).astype(np.int64)


def _packed(flags: Flags) -> Bits:
    """The flags of each row as bits, 64 to a number."""
    octets = np.zeros((*flags.shape[:-1], 8 * math.ceil(flags.shape[-1] / 64)), np.uint8)
    octets[..., : math.ceil(flags.shape[-1] / 8)] = np.packbits(flags, axis=-1)
    return octets.view(np.uint64)


def _count(bits: Bits) -> Ints:
    return np.bitwise_count(bits).sum(axis=-1, dtype=int)
