"""The floor for any policy: how many tasks could be done if every return were known in advance.

When a replica's result gets back depends on the meeting at which it was given, never on its task.
So the best that can be done is a largest matching of tasks to meetings that lie in their window.
"""

import math
from bisect import bisect_left, insort
from collections.abc import Sequence
from itertools import pairwise

import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.task import Task
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import table


def round_trips(run: ObservedRun, history: MeetingHistory) -> pd.DataFrame:
    """The table `rsu, given, back`: when a replica given at each meeting would reach its RSU again.

    A meeting whose result would never get back has no row. A limit on capacity is left out.
    """
    scenario = run.scenario
    trips = _probed(run) if scenario.compute.time or scenario.backhaul.loss else _next(run, history)
    return trips.round(3)


def unavoidable_misses(
    run: ObservedRun, history: MeetingHistory, trips: pd.DataFrame | None = None
) -> pd.Series:
    """The fewest tasks that miss their deadline, by RSU. `trips` saves a call of `round_trips`."""
    trips = round_trips(run, history) if trips is None else trips
    by_rsu = dict(iter(trips.sort_values("back").groupby("rsu")))
    tasks = run.tasks.assign(due=(run.tasks["release"] + run.tasks["deadline"]).round(3))
    windows = tasks.groupby(["rsu", "due", "release"]).size().reset_index(name="tasks")
    misses = {
        rsu: _unmatched(own, by_rsu.get(rsu, trips[:0])) for rsu, own in windows.groupby("rsu")
    }
    return pd.Series(misses, dtype=int)


def _next(run: ObservedRun, history: MeetingHistory) -> pd.DataFrame:
    """The round trips `rsu, given, back`, where each result is handed over at the next meeting."""
    following, times = history.following(), run.start + history.time
    delays = run.scenario.backhaul.delay * (history.rsu[following] != history.rsu)
    rsus = run.trace.rsus["rsu"].array[history.rsu]
    trips = pd.DataFrame({"rsu": rsus, "given": times, "back": times[following] + delays})
    return trips[following >= 0]


def _probed(run: ObservedRun) -> pd.DataFrame:
    """The round trips under all of the engine's rules: each meeting gets a task of its own."""

    def probe(tasks: Sequence[Task], meeting: Meeting) -> Task:
        return Task(meeting.rsu, 0, 0, release=meeting.time, deadline=0, due=-math.inf)

    trace, scenario = run.trace, run.scenario.replace({"compute.capacity": None})
    engine = Engine(scenario, trace.rsus["rsu"].tolist(), trace.begin, probe)
    engine.take(run.link)
    engine.advance(math.nextafter(trace.end, math.inf))
    trips = ((task.rsu, task.release, outcome.time) for task, outcome in engine.outcomes.items())
    return table(trips, rsu=str, given=float, back=float)


def _unmatched(windows: pd.DataFrame, trips: pd.DataFrame) -> int:
    """The tasks that a largest matching to one RSU's trips, sorted by `back`, leaves over.

    In order of their deadlines, tasks take the earliest free trips that fit, which is optimal.
    """
    given = trips["given"].tolist()
    newly_back = pairwise([0, *trips["back"].searchsorted(windows["due"], "right")])
    free: list[float] = []
    missed = 0
    for release, tasks, new in zip(windows["release"], windows["tasks"], newly_back, strict=True):
        for time in given[slice(*new)]:
            insort(free, time)
        first = bisect_left(free, release)
        missed += max(0, tasks - (len(free) - first))
        del free[first : first + tasks]
    return missed
