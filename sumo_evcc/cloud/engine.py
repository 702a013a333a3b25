"""The one engine. It releases tasks, keeps their replicas, and brings results to their RSUs.

A link drives it, through three things: `has_room` says whether a vehicle is on offer, `receive`
that a replica has arrived, and `hand_over` that a result has reached an RSU.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from heapq import heappop, heappush
from itertools import count
from typing import Any

import pandas as pd

from sumo_evcc.cloud import records, round_trips
from sumo_evcc.cloud.ledger import Ledger, Outcome, Replica
from sumo_evcc.cloud.processors import Processors
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.cloud.task import Task
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import KindOf, Meeting, unknown_kind
from sumo_evcc.scenario import Scenario

# The order of events at one instant: transfers end, results cross the backhaul, tasks close and
# links go down, a round begins, results are computed, links come up, RSUs use a free channel.
SENT, ARRIVE, CLOSE, RELEASE, READY, MEET, SERVE, EXPIRE = range(8)

Happening = Callable[[float, Any], Any]  # is called with the time and its subject


class Engine:
    """The tasks of one run, from the round `first_round` on.

    Attributes:
        unfinished: Each RSU's open tasks, as far as it knows.
        carried: The replicas of each vehicle that has any, in the order in which they came.
        expired, missed: How many tasks were due so far, and how many of those had no result.
        on_change: Called with the time and an RSU whose open tasks may have changed.
        on_result: Called with each task's first result.
    """

    def __init__(
        self,
        scenario: Scenario,
        rsus: Sequence[str],
        begin: float,
        kind_of: KindOf = unknown_kind,
        ledger: Ledger | None = None,
        first_round: int = 0,
    ) -> None:
        self.scenario, self.kind_of = scenario, kind_of
        self.rounds = Rounds(scenario, rsus, begin)
        self.processors = Processors(scenario.compute, scenario.seed, kind_of)
        self.unfinished: dict[str, list[Task]] = {rsu: [] for rsu in rsus}
        self.carried: dict[str, list[Replica]] = {}
        self.ledger = ledger or Ledger()
        self.outcomes = self.ledger.outcomes
        self.expired = self.missed = 0
        self.on_change: Callable[[float, str], object] | None = None
        self.on_result: Callable[[Task, Outcome], object] | None = None
        self.events: list[tuple[float, int, str, str, int, Happening, Any]] = []
        self._serial = count()
        self._capacity = scenario.compute.capacity or math.inf
        self._takes_time = scenario.compute.time > 0
        self._drops_all = scenario.channel == "shared"
        self._drops = self._drops_all or scenario.tasks.have_cycles
        self._collects_later = scenario.backhaul.collect == "interval"
        self._delay, self._loses = scenario.backhaul.delay, scenario.backhaul.loss > 0
        self._last_release = self._next_release = self.rounds.release(first_round)
        self.at(self._next_release, RELEASE, self._release, first_round)

    def has_room(self, vehicle: str, coming: int = 0) -> bool:
        """Whether the vehicle can take a replica, beside those that are `coming` to it."""
        return len(self.carried.get(vehicle, ())) + coming < self._capacity

    def receive(self, time: float, task: Task, meeting: Meeting) -> Replica:
        """The vehicle has all of the task that it was given at the meeting."""
        task.replicas += 1
        task.meetings.append(meeting)
        replica = Replica(task, meeting.vehicle, meeting.time, time, time)
        if task.cycles:
            self.processors.take(replica, task.cycles)
        elif self._takes_time:
            replica.work = round_trips.computing_time(self.scenario, *meeting[:3])
            replica.ready = to_millisecond(time + replica.work)
        self.carried.setdefault(meeting.vehicle, []).append(replica)
        self.ledger.replicas.append(replica)
        return replica

    def hand_over(self, time: float, replica: Replica, rsu: str) -> None:
        """The RSU has all of the replica's result."""
        self._let_go(replica)
        replica.handed_over, replica.via = time, rsu
        task = replica.task
        if rsu == task.rsu:
            self._arrive(time, replica)
        elif self._loses and round_trips.is_lost(
            self.scenario, replica.started, replica.vehicle, task.rsu
        ):
            replica.is_lost = True
        elif self._delay:
            self.at(to_millisecond(time + self._delay), ARRIVE, self._arrive, replica)
        else:
            self._arrive(time, replica)

    def at(
        self,
        time: float,
        rank: int,
        happen: Happening,
        subject: Any,
        vehicle: str = "",
        rsu: str = "",
    ) -> None:
        """Note an event. Those of one instant go by rank, then by vehicle, and then by RSU."""
        heappush(self.events, (time, rank, vehicle, rsu, next(self._serial), happen, subject))

    def advance(self, now: float, rank: int = SENT) -> Any:
        """Let all happen that comes before the events of this time and rank.

        It stops early at an event that returns something, and returns that.
        """
        events, limit = self.events, (now, rank)
        while events[0] < limit:  # there is always a next release
            time, _, _, _, _, happen, subject = heappop(events)
            if (returned := happen(time, subject)) is not None:
                return returned
        return None

    def finish(self, end: float) -> pd.DataFrame:
        """The table of tasks, once the link has run through the instant `end`."""
        self.events.clear()  # they refer to the engine, and would keep all its memory in use
        self.on_change = None
        return records.task_table(self.ledger, self.scenario.tasks, end)

    def _release(self, time: float, number: int) -> None:
        by_due = defaultdict(list)
        for task in self.rounds.tasks(number):
            self.ledger.tasks.append(task)
            self.unfinished[task.rsu].append(task)
            by_due[task.due].append(task)
        for due, tasks in by_due.items():
            self.at(due, CLOSE, self._close, tasks)
            self.at(due, EXPIRE, self._tally, tasks)
        self._last_release, self._next_release = time, self.rounds.release(number + 1)
        self.at(self._next_release, RELEASE, self._release, number + 1)
        self._all_changed(time)

    def _close(self, time: float, due: list[Task]) -> None:
        for tasks in self.unfinished.values():
            tasks[:] = [task for task in tasks if task.due > time]
        if self._drops:
            for vehicle in {meeting.vehicle for task in due for meeting in task.meetings}:
                self._drop(time, vehicle)
        self._all_changed(time)

    def _drop(self, time: float, vehicle: str) -> None:
        """On the ideal channel a late result is still handed over, since that costs nothing."""
        for replica in list(self.carried.get(vehicle, ())):
            if replica.task.due <= time and (self._drops_all or replica.ready > time):
                replica.dropped = time
                self._let_go(replica)

    def _let_go(self, replica: Replica) -> None:
        held = self.carried[replica.vehicle]
        held.remove(replica)
        if not held:
            del self.carried[replica.vehicle]

    def _all_changed(self, time: float) -> None:
        if self.on_change:
            for rsu in self.unfinished:
                self.on_change(time, rsu)

    def _tally(self, time: float, tasks: list[Task]) -> None:
        self.expired += len(tasks)
        self.missed += len(tasks) - sum(map(self.outcomes.__contains__, tasks))

    def _arrive(self, time: float, replica: Replica) -> None:
        task, via = replica.task, replica.via
        is_first = task not in self.outcomes
        if self._collects_later and via != task.rsu:
            collected = time if time == self._last_release else self._next_release
            self.at(collected, CLOSE, self._learn, task)
        elif is_first or self._collects_later:
            self._learn(time, task)
        if is_first:
            assert via is not None
            replica.is_first = True
            self.outcomes[task] = Outcome(time, replica.vehicle, via)
            if self.on_result:
                self.on_result(task, self.outcomes[task])

    def _learn(self, time: float, task: Task) -> None:
        if time < task.due and task in (tasks := self.unfinished[task.rsu]):
            tasks.remove(task)
            if self.on_change:
                self.on_change(time, task.rsu)
