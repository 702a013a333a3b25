"""The one engine. It takes meetings in the order of time, and turns them into task outcomes."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from heapq import heappop, heappush
from itertools import count, repeat
from operator import attrgetter
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.cloud.ledger import Ledger, Outcome, Replica
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.cloud.task import Policy, Task
from sumo_evcc.core import random_draws
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meeting, Meetings
from sumo_evcc.core.trace import Contact, contact_list, table
from sumo_evcc.scenario import Scenario

# The order of events at one instant.
_ARRIVE, _LEARN, _RELEASE, _READY, _MEET, _EXPIRE = range(6)

TASK_COLUMNS: dict[str, type] = {
    "rsu": str, "round": int, "task": int, "release": float, "deadline": float, "replicas": int,
    "finished": float, "on_time": bool, "vehicle": str, "via": str, "class": str,
}  # fmt: skip
_describe = attrgetter("rsu", "round", "index", "release", "deadline", "replicas")
_as_meeting = partial(tuple.__new__, Meeting)  # as Meeting._make, but without a Python call
_NO_OUTCOME = (math.nan, None, None)


class Engine:
    """Call `meet` for each meeting, `advance` as time passes, and `finish` at the end.

    The end of a contact is read only once the clock has passed the instant in question. So a
    contact may still be open when the engine is given it, and nothing depends on the future.
    """

    def __init__(
        self,
        scenario: Scenario,
        rsus: Sequence[str],
        begin: float,
        policy: Policy,
        ledger: Ledger | None = None,
    ) -> None:
        self.rounds = Rounds(scenario, rsus, begin)
        self.unfinished: dict[str, list[Task]] = {rsu: [] for rsu in rsus}  # as each RSU knows
        self.carried: dict[str, list[Replica]] = {}
        self.ledger = ledger or Ledger()
        self.outcomes = self.ledger.outcomes
        self.expired = self.missed = 0
        self.on_meeting: Callable[[Meeting, Task | None], object] | None = None
        self.on_result: Callable[[Task, Outcome], object] | None = None
        self._scenario = scenario
        self._policy = policy
        self._observe = getattr(policy, "observe", None)
        self._computes = scenario.compute.time > 0
        self._collects_later = scenario.backhaul.collect == "interval"
        self._capacity = scenario.compute.capacity or math.inf
        # By vehicle and RSU: the replicas that were still being computed when the two last met.
        self._awaited: dict[tuple[str, str], list[Replica]] = {}
        self._last_release = self._next_release = self.rounds.release(0)
        self._events: list[tuple[float, int, str, str, int, Callable[..., None], Any]] = []
        self._serial = count()
        self._at(self._next_release, _RELEASE, self._release, 0)

    def take(self, meetings: Meetings) -> None:
        """Let all the meetings of a run happen."""
        table = meetings.table
        if not (self._observe or self.on_meeting):  # then nothing happens during the warm-up
            table = table.iloc[table["time"].searchsorted(self.rounds.release(0)) :]
        times, vehicles, rsus = (np.asarray(table[name]).tolist() for name in Meeting._fields[:3])
        estimates: Iterable[float | None] = repeat(None)
        if "next_contact" in table:
            estimates = (None if math.isnan(t) else t for t in table["next_contact"].tolist())
        contacts: Iterable[Contact | None] = repeat(None)
        if self._computes:
            contacts = map(Contact, vehicles, rsus, times, table["leave"].tolist())
            if meetings.reconnections is not None:
                for contact in contact_list(meetings.reconnections):
                    self.reconnect(contact)
        rows = zip(times, vehicles, rsus, estimates, strict=False)
        meet = self.meet
        for meeting, own in zip(map(_as_meeting, rows), contacts, strict=False):
            meet(meeting, own)

    def meet(self, meeting: Meeting, contact: Contact | None = None) -> None:
        """Let the next meeting happen: the vehicle hands over its results, and may get a replica.

        A result that is not ready yet is handed over later, if the `contact` lasts that long.
        """
        time, vehicle, rsu, _ = meeting
        if self._events[0][0] <= time:
            self._advance_to(time, _MEET)
        if self._observe:
            self._observe(meeting)
        held = []
        for replica in self.carried.pop(vehicle, ()):
            if replica.given < time and replica.ready <= time:
                replica.handed_over = time
                if self._collects_later or replica.task not in self.outcomes:  # or it is no news
                    self._hand_over(time, replica, vehicle, rsu)
            else:
                held.append(replica)
        if self._computes and contact:
            self._awaited[vehicle, rsu] = [replica for replica in held if replica.given < time]
            self._await_results(time, contact)
        task = None
        if (tasks := self.unfinished[rsu]) and len(held) < self._capacity:
            task = self._policy(tasks, meeting)
        if task is not None:
            task.replicas += 1
            task.meetings.append(meeting)
            ready = self._computed_by(meeting) if self._computes else time
            held.append(replica := Replica(task, vehicle, time, ready))
            self.ledger.replicas.append(replica)
        if held:
            self.carried[vehicle] = held
        if self.on_meeting:
            self.on_meeting(meeting, task)

    def reconnect(self, contact: Contact) -> None:
        """Note a contact that follows a meeting within the same visit, before its time has come."""
        self._at(contact.enter, _READY, self._await_results, contact, contact.vehicle, contact.rsu)

    def advance(self, now: float) -> None:
        """Let all that lies before `now` happen. Every earlier meeting must have been given."""
        self._advance_to(now, _ARRIVE)

    def finish(self, end: float) -> pd.DataFrame:
        """The tasks of all rounds whose deadline lies within the simulated time."""
        self.advance(math.nextafter(end, math.inf))
        self._events.clear()  # they refer to the engine, and would keep all its memory in use
        last = to_millisecond(end - self._scenario.tasks.longest_deadline)
        counted = [task for task in self.ledger.tasks if task.release <= last]
        outcomes = [self.outcomes.get(task, _NO_OUTCOME) for task in counted]
        rows = (
            (*_describe(task), time, time <= task.due, vehicle, via, task.class_name)
            for task, (time, vehicle, via) in zip(counted, outcomes, strict=True)
        )
        tasks = table(rows, **TASK_COLUMNS)
        return tasks if self._scenario.tasks.classes else tasks.drop(columns="class")

    def _advance_to(self, now: float, rank: int) -> None:
        events, limit = self._events, (now, rank)
        while events[0] < limit:  # there is always a next release
            time, _, _, _, _, happen, subject = heappop(events)
            happen(time, subject)

    def _at(
        self,
        time: float,
        rank: int,
        happen: Callable[..., None],
        subject: Any,
        vehicle: str = "",
        rsu: str = "",
    ) -> None:
        heappush(self._events, (time, rank, vehicle, rsu, next(self._serial), happen, subject))

    def _release(self, time: float, number: int) -> None:
        by_due = defaultdict(list)
        for task in self.rounds.tasks(number):
            self.ledger.tasks.append(task)
            self.unfinished[task.rsu].append(task)
            by_due[task.due].append(task)
        for due, tasks in by_due.items():
            self._at(due, _LEARN, self._close, None)
            self._at(due, _EXPIRE, self._tally, tasks)
        self._last_release, self._next_release = time, self.rounds.release(number + 1)
        self._at(self._next_release, _RELEASE, self._release, number + 1)

    def _close(self, time: float, _: None) -> None:
        for tasks in self.unfinished.values():
            tasks[:] = [task for task in tasks if task.due > time]

    def _tally(self, time: float, tasks: list[Task]) -> None:
        self.expired += len(tasks)
        self.missed += sum(task not in self.outcomes for task in tasks)

    def _await_results(self, time: float, contact: Contact) -> None:
        pair = contact.vehicle, contact.rsu
        for replica in self._awaited.get(pair, ()):
            self._at(max(replica.ready, time), _READY, self._ready, (replica, contact), *pair)

    def _computed_by(self, meeting: Meeting) -> float:
        compute = self._scenario.compute
        draw = random_draws.uniform(self._scenario.seed, "compute", *meeting[:3])
        factor = {"fixed": 1, "uniform": 2 * draw, "exponential": -math.log1p(-draw)}[compute.law]
        return to_millisecond(meeting.time + compute.time * factor)

    def _ready(self, time: float, subject: tuple[Replica, Contact]) -> None:
        replica, contact = subject
        held = self.carried.get(contact.vehicle, [])
        if contact.leave >= time and replica in held:
            held.remove(replica)
            replica.handed_over = time
            self._hand_over(time, replica, contact.vehicle, contact.rsu)

    def _hand_over(self, time: float, replica: Replica, vehicle: str, rsu: str) -> None:
        task, backhaul = replica.task, self._scenario.backhaul
        result = (task, vehicle, rsu)
        if rsu == task.rsu:
            self._arrive(time, result)
            return
        about = (vehicle, task.rsu, replica.given)
        if (
            backhaul.loss
            and random_draws.uniform(self._scenario.seed, "backhaul", *about) < backhaul.loss
        ):
            return
        if backhaul.delay:
            self._at(to_millisecond(time + backhaul.delay), _ARRIVE, self._arrive, result)
        else:
            self._arrive(time, result)

    def _arrive(self, time: float, result: tuple[Task, str, str]) -> None:
        task, vehicle, via = result
        first = task not in self.outcomes
        if via != task.rsu and self._collects_later:
            collected = time if time == self._last_release else self._next_release
            self._at(collected, _LEARN, self._learn, task)
        elif first or self._collects_later:
            self._learn(time, task)
        if first:
            self.outcomes[task] = Outcome(time, vehicle, via)
            if self.on_result:
                self.on_result(task, self.outcomes[task])

    def _learn(self, time: float, task: Task) -> None:
        if time < task.due and task in (tasks := self.unfinished[task.rsu]):
            tasks.remove(task)


def play(
    meetings: Meetings, scenario: Scenario, policy: Policy, ledger: Ledger | None = None
) -> pd.DataFrame:
    """Run the engine over all the meetings of a run, and return its table of tasks.

    A `ledger` that is given is filled with all that happened.
    """
    engine = Engine(scenario, meetings.rsus, meetings.begin, policy, ledger)
    engine.rounds.check_size(meetings.end)
    engine.take(meetings)
    return engine.finish(meetings.end)
