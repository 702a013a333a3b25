"""BETA on synthetic traffic that takes on the measured traffic's traits, one after another.

RSUs assign on their own, so each is simulated alone, in many copies. A copy stands for one RSU
during one round, or during a stretch of rounds where they overlap. Each of its meetings brings a
new vehicle, which returns as a law says. The steps share their random draws where they can, so
that their differences are more precise than their values.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.random import Generator

from sumo_evcc.analysis.comparison import returns
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.cloud.engine import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.cloud.task import Task
from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.core.meetings import Meeting, Meetings
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.theory.poisson_average import poisson_range

EFFORT = 30_000  # meetings and tasks in one step
MOST_HOPS = 30  # meetings that a vehicle may pass while it computes


class Arrivals(NamedTuple):
    copy: Ints
    time: Floats
    share: Floats  # the draw that decides the vehicle's return


class Synthetic:
    """Each step gives a violation ratio. The run must have tasks and meetings."""

    def __init__(self, run: ObservedRun, history: MeetingHistory) -> None:
        self._scenario, self._history, tasks = run.scenario, history, run.scenario.tasks
        self._flows = history.counts / history.duration
        names = pd.Index(run.trace.rsus["rsu"])
        rsus = names.get_indexer(Rounds(run.scenario, names.tolist(), 0).rsus)
        rounds = int(run.tasks["round"].max()) + 1
        flow = max(self._flows[rsus].mean(), self._flows.mean())
        copies, span = _plan(tasks, len(rsus), rounds, flow)
        # The copies' first rounds are spread evenly over the run.
        places = (np.arange(copies) + self._stream("rounds").random((len(rsus), 1))) / copies

        self._rsus, self._copies = rsus, copies
        self._begins = (np.floor(places * (rounds - span + 1)) * tasks.period).round(3)
        self._length = round((span - 1) * tasks.period + tasks.longest_deadline, 3)
        # About twice the standard error of a step, or of the difference of two.
        self.noise = 1 / math.sqrt(max(1, len(rsus) * copies * span * tasks.per_round))

    @cached_property
    def even(self) -> float:
        """The paper's traffic, at the measured fleet and rate."""
        return self._exponential(np.full_like(self._flows, self._flows.mean()))

    @cached_property
    def uneven(self) -> float:
        """Each RSU has its own rate."""
        return self._exponential(self._flows)

    @cached_property
    def calibrated(self) -> float:
        """Returns follow each RSU's measured law too."""
        return self._play(self._poisson_times(self._flows), self._measured_returns)

    @cached_property
    def real_arrivals(self) -> float:
        """Vehicles come when they really came."""
        return self._play(self._real_times(), self._measured_returns)

    def _poisson_times(self, flows: Floats) -> Iterator[Floats]:
        """For each RSU, a row of meeting times per copy, from a Poisson fleet of its own."""
        for rsu in self._rsus:
            stream, flow = self._stream("arrivals", rsu), np.full(self._copies, flows[rsu])
            if self._history.stays:
                flow *= stream.poisson(fleet := self._history.vehicles, self._copies) / fleet
            most = poisson_range(flow.max() * self._length).stop
            waits = -np.log1p(-self._latin("waits", rsu, most))
            yield (waits.cumsum(axis=1) / flow.clip(1e-100)[:, None]).round(3)

    def _real_times(self) -> Iterator[Floats]:
        history = self._history
        by_rsu = np.split(history.time[history.rsu.argsort()], history.counts.cumsum())
        for rsu, begins in zip(self._rsus, self._begins, strict=True):
            times = np.append(np.sort(by_rsu[rsu]), np.inf)
            first, last = times.searchsorted([begins, begins + self._length])
            rows = np.minimum(first[:, None] + np.arange((last - first).max()), len(times) - 1)
            yield (times[rows] - begins[:, None]).round(3)

    @cached_property
    def _measured_returns(self) -> returns.ReturnLaw:
        return returns.measured(self._history, self._scenario.tasks)

    def _exponential(self, flows: Floats) -> float:
        law = returns.exponential(flows / self._history.vehicles, self._stream("where"))
        return self._play(self._poisson_times(flows), law)

    def _play(self, times: Iterable[Floats], law: returns.ReturnLaw) -> float:
        arrivals = self._arrivals(times)
        copies, given = len(self._rsus) * self._copies, arrivals.time.tolist()

        def policy(tasks: Sequence[Task], meeting: Meeting) -> Task | None:
            """The arrivals already stand for all meetings, so a return takes no new replica."""
            return beta(tasks, meeting) if meeting.time == given[int(meeting.vehicle)] else None

        names = np.array(list(map(str, range(max(copies + 1, len(given))))), dtype=object)
        vehicle, rsu, enter, leave = self._contacts(arrivals, law)
        table = {"time": enter, "vehicle": names[vehicle], "rsu": names[rsu], "leave": leave}
        in_order = pd.DataFrame(table).sort_values(["time", "vehicle", "rsu"])
        meetings = Meetings(in_order, names[: copies + 1].tolist(), begin=0, end=self._length)
        real = self._scenario
        scenario = Scenario(
            seed=real.seed,
            tasks=real.tasks.model_copy(update={"rsus": None}),
            compute=real.compute,
            backhaul=real.backhaul,
        )
        tasks = play(meetings, scenario, policy)
        return float(1 - tasks["on_time"][tasks["rsu"] != names[copies]].mean())

    def _arrivals(self, times: Iterable[Floats]) -> Arrivals:
        parts = []
        for number, (rsu, rows) in enumerate(zip(self._rsus, times, strict=True)):
            kept, shares = rows < self._length, self._latin("returns", rsu, rows.shape[1])
            parts.append((number * self._copies + kept.nonzero()[0], rows[kept], shares[kept]))
        return Arrivals(*map(np.concatenate, zip(*parts, strict=True)))

    def _contacts(self, arrivals: Arrivals, law: returns.ReturnLaw) -> list[np.ndarray]:
        """Vehicle, RSU, enter and leave. One more RSU, after the copies, stands for all others."""
        (copy, time, shares), stream = arrivals, self._stream("hops")
        vehicle, home = np.arange(len(copy)), self._rsus[copy // self._copies]
        hops, at = [(vehicle, copy, time, time)], home
        for _ in range(MOST_HOPS if self._scenario.compute.time else 1):
            after, at, dwell = law(at, shares)
            time = (time + after.clip(0.001)).round(3)
            vehicle, at, time, dwell = (x[time <= self._length] for x in (vehicle, at, time, dwell))
            rsu = np.where(at == home[vehicle], copy[vehicle], len(self._rsus) * self._copies)
            hops.append((vehicle, rsu, time, time + dwell))
            shares = stream.random(len(vehicle))
        columns = [np.concatenate(column) for column in zip(*hops, strict=True)]
        order = np.argsort(columns[2], kind="stable")
        return [column[order] for column in columns]

    def _latin(self, about: str, rsu: int, columns: int) -> Floats:
        """Uniform draws, a row per copy. A column covers [0, 1) evenly: a Latin hypercube."""
        order, within = self._stream(about, rsu).random((columns, 2, self._copies)).swapaxes(0, 1)
        return (order.argsort() + within).T / self._copies

    def _stream(self, *about: object) -> Generator:
        return random_draws.generator(self._scenario.seed, "synthetic", *about)


def _plan(tasks: TaskSettings, rsus: int, rounds: int, flow: float) -> tuple[int, int]:
    """The copies of each RSU and the rounds of each copy: four times the run, effort allowing."""
    effort = tasks.per_round + flow * min(tasks.period, tasks.longest_deadline)
    wanted = int(min(EFFORT / effort, max(4 * rounds * rsus, 200)) / rsus)
    open_at_once = math.ceil(tasks.longest_deadline / tasks.period)
    span = 1 if open_at_once == 1 else min(rounds, max(wanted, 5 * open_at_once))
    copies, starts = max(1, wanted // span), rounds - span + 1
    if copies > starts:
        copies -= copies % starts  # so that no real round counts more than another
    return copies, span
