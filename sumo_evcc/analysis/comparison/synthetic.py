"""BETA's violation ratio on synthetic traffic that is fitted to a run.

RSUs assign their tasks independently, so each is simulated alone, in many copies. A copy stands
for one RSU during one round, or during a stretch of rounds where rounds overlap. Each of its
meetings brings a new vehicle, which draws its return time from a distribution.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.random import Generator

from sumo_evcc.analysis.comparison import returns
from sumo_evcc.analysis.comparison.platoons import Arrivals, PlatoonModel
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.cloud.task import Task
from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.meetings import Meeting, Meetings
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.theory.poisson_average import poisson_range

EVENTS_PER_SIMULATION = 30_000  # meetings and tasks; more give less noise and take longer
MOST_MEETINGS_WHILE_COMPUTING = 30  # for which a synthetic vehicle is followed


class Synthetic:
    """BETA's violation ratio on five kinds of traffic, each simulated when it is first asked for.

    `calibrated` is the prediction. The other four are the steps of the gap: each takes on one more
    trait of the run. They share their random draws, so that their differences are more precise than
    their values.

    Args:
        run: An ideal run that has tasks, and at least one meeting.

    Attributes:
        noise: About twice the standard error of a step, or of the difference of two.
    """

    def __init__(self, run: ObservedRun) -> None:
        history, tasks = run.history, run.scenario.tasks
        self._run, self._scenario, self._history = run, run.scenario, history
        self._flows = history.counts / history.duration
        names = pd.Index(run.trace.rsus["rsu"])
        rsus = names.get_indexer(Rounds(run.scenario, names.tolist(), 0).rsus)
        rounds = int(run.tasks["round"].max()) + 1
        flow = max(self._flows[rsus].mean(), self._flows.mean())
        copies, span = _copies_and_rounds(tasks, len(rsus), rounds, flow)
        # The copies' first rounds are spread evenly over the run.
        places = (np.arange(copies) + self._stream("rounds").random((len(rsus), 1))) / copies

        self._rsus, self._copies, self._rounds = rsus, copies, rounds
        self._begins = (np.floor(places * (rounds - span + 1)) * tasks.period).round(3)
        self._seconds = round((span - 1) * tasks.period + tasks.longest_deadline, 3)
        self.noise = 1 / math.sqrt(max(1, len(rsus) * copies * span * tasks.per_round))

    @cached_property
    def calibrated(self) -> float:
        """Each RSU has its own flow, return times and platoons: see `PlatoonModel`."""
        law, tasks = self._measured_returns, self._scenario.tasks
        trips, start = self._run.trips, self._run.start
        place = pd.Index(self._run.link.rsus).get_indexer(trips["rsu"])
        times = (trips[["given", "back"]].to_numpy(float) - start).round(3)
        models = (
            PlatoonModel.fit(rsu, tasks, law, given, back, self._rounds)
            for rsu in self._rsus
            for given, back in [times[place == rsu].T]
        )
        arrivals = (
            model.draw(self._copies, self._seconds, self._stream("platoons", model.rsu))
            for model in models
        )
        return self._play(arrivals, law)

    @cached_property
    def even(self) -> float:
        """The paper's traffic, at the measured fleet and rate."""
        return self._with_exponential_returns(np.full_like(self._flows, self._flows.mean()))

    @cached_property
    def uneven(self) -> float:
        """As `even`, but each RSU has its own rate."""
        return self._with_exponential_returns(self._flows)

    @cached_property
    def real_returns(self) -> float:
        """As `uneven`, but each vehicle draws its return time from its RSU's measured ones."""
        return self._play(
            self._one_by_one(self._poisson_times(self._flows)), self._measured_returns
        )

    @cached_property
    def real_arrivals(self) -> float:
        """As `real_returns`, but vehicles come when they really came."""
        return self._play(self._one_by_one(self._real_times()), self._measured_returns)

    @cached_property
    def _measured_returns(self) -> returns.ReturnLaw:
        return returns.measured(self._history, self._scenario.tasks)

    def _with_exponential_returns(self, flows: Floats) -> float:
        law = returns.exponential(flows / self._history.vehicles, self._stream("where"))
        return self._play(self._one_by_one(self._poisson_times(flows)), law)

    def _poisson_times(self, flows: Floats) -> Iterator[Floats]:
        """For each RSU, a row of meeting times per copy, from a Poisson fleet of its own."""
        for rsu in self._rsus:
            stream, flow = self._stream("arrivals", rsu), np.full(self._copies, flows[rsu])
            if self._history.stays:
                flow *= stream.poisson(fleet := self._history.vehicles, self._copies) / fleet
            most = poisson_range(flow.max() * self._seconds).stop
            waits = -np.log1p(-self._latin_hypercube("waits", rsu, most))
            yield (waits.cumsum(axis=1) / flow.clip(1e-100)[:, None]).round(3)

    def _real_times(self) -> Iterator[Floats]:
        """For each RSU, a row per copy with the meeting times of the real rounds it stands for."""
        history = self._history
        by_rsu = np.split(history.time[history.rsu.argsort()], history.counts.cumsum())
        for rsu, begins in zip(self._rsus, self._begins, strict=True):
            times = np.append(np.sort(by_rsu[rsu]), np.inf)
            first, last = times.searchsorted([begins, begins + self._seconds])
            rows = np.minimum(first[:, None] + np.arange((last - first).max()), len(times) - 1)
            yield (times[rows] - begins[:, None]).round(3)

    def _one_by_one(self, times: Iterable[Floats]) -> Iterator[Arrivals]:
        """For each RSU, vehicles that come at these times and return independently."""
        for rsu, rows in zip(self._rsus, times, strict=True):
            kept = rows < self._seconds
            quantiles = self._latin_hypercube("returns", rsu, rows.shape[1])
            yield Arrivals(kept.nonzero()[0], rows[kept], quantiles[kept])

    def _play(self, by_rsu: Iterable[Arrivals], law: returns.ReturnLaw) -> float:
        """Run the engine on all copies of all RSUs at once, and give the share of tasks missed."""
        numbered = (
            cars._replace(copy=n * self._copies + cars.copy) for n, cars in enumerate(by_rsu)
        )
        arrivals = Arrivals(*map(np.concatenate, zip(*numbered, strict=True)))
        copies, given = len(self._rsus) * self._copies, arrivals.time.tolist()

        def policy(tasks: Sequence[Task], meeting: Meeting) -> Task | None:
            """The arrivals already stand for all meetings, so a return takes no new replica."""
            return beta(tasks, meeting) if meeting.time == given[int(meeting.vehicle)] else None

        names = np.array(list(map(str, range(max(copies + 1, len(given))))), dtype=object)
        vehicle, rsu, enter, leave = self._contacts(arrivals, law)
        table = {"time": enter, "vehicle": names[vehicle], "rsu": names[rsu], "leave": leave}
        in_order = pd.DataFrame(table).sort_values(["time", "vehicle", "rsu"])
        meetings = Meetings(in_order, names[: copies + 1].tolist(), begin=0, end=self._seconds)
        real = self._scenario
        scenario = Scenario(
            seed=real.seed,
            tasks=real.tasks.model_copy(update={"rsus": None, "size": 0, "result_size": 0}),
            compute=real.compute,
            backhaul=real.backhaul,
        )
        tasks = play(meetings, scenario, policy)
        return float(1 - tasks["on_time"][tasks["rsu"] != names[copies]].mean())

    def _contacts(self, arrivals: Arrivals, law: returns.ReturnLaw) -> list[np.ndarray]:
        """Vehicle, RSU, enter and leave. One more RSU, after the copies, stands for all others."""
        (copy, time, quantiles), stream = arrivals, self._stream("hops")
        vehicle, home = np.arange(len(copy)), self._rsus[copy // self._copies]
        hops, at = [(vehicle, copy, time, time)], home
        for _ in range(MOST_MEETINGS_WHILE_COMPUTING if self._scenario.compute.time else 1):
            after, at, dwell = law(at, quantiles)
            time = (time + after.clip(0.001)).round(3)
            in_time = time <= self._seconds
            vehicle, at, time, dwell = (column[in_time] for column in (vehicle, at, time, dwell))
            rsu = np.where(at == home[vehicle], copy[vehicle], len(self._rsus) * self._copies)
            hops.append((vehicle, rsu, time, time + dwell))
            quantiles = stream.random(len(vehicle))
        columns = [np.concatenate(column) for column in zip(*hops, strict=True)]
        order = np.argsort(columns[2], kind="stable")
        return [column[order] for column in columns]

    def _latin_hypercube(self, about: str, rsu: int, columns: int) -> Floats:
        """Uniform draws with a row for each copy, such that each column covers [0, 1) evenly."""
        order, within = self._stream(about, rsu).random((columns, 2, self._copies)).swapaxes(0, 1)
        return (order.argsort() + within).T / self._copies

    def _stream(self, *about: object) -> Generator:
        return random_draws.generator(self._scenario.seed, "synthetic", *about)


def _copies_and_rounds(tasks: TaskSettings, rsus: int, rounds: int, flow: float) -> tuple[int, int]:
    """The copies of each RSU, and the rounds that each copy lasts.

    Together they make four times the run's rounds, as far as `EVENTS_PER_SIMULATION` allows.
    """
    events_per_round = tasks.per_round + flow * min(tasks.period, tasks.longest_deadline)
    wanted = int(min(EVENTS_PER_SIMULATION / events_per_round, max(4 * rounds * rsus, 200)) / rsus)
    open_at_once = math.ceil(tasks.longest_deadline / tasks.period)
    span = 1 if open_at_once == 1 else min(rounds, max(wanted, 5 * open_at_once))
    copies, starts = max(1, wanted // span), rounds - span + 1
    if copies > starts:
        copies -= copies % starts  # so that no real round counts more than another
    return copies, span
