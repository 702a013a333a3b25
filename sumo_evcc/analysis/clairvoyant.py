"""The floor for any policy: how many tasks could be done if every return were known in advance.

When a replica's result gets back depends on the meeting at which it was given, never on its task.
So the best that can be done is a largest matching of tasks to meetings that lie in their window.
"""

import math
from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Iterable, Sequence

import pandas as pd

from sumo_evcc.analysis.measured import Observed
from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.task import Meeting, Task
from sumo_evcc.trace import contact_list


def unavoidable_misses(run: Observed) -> pd.Series:
    """The fewest tasks that miss their deadline, by RSU. A limit on capacity is left out."""
    trips = _round_trips(run)
    tasks = run.tasks.assign(due=(run.tasks["release"] + run.tasks["deadline"]).round(3))
    windows = tasks.groupby(["rsu", "due", "release"]).size().reset_index()
    misses = {
        rsu: _unmatched(own.iloc[:, 1:].itertuples(index=False), trips[rsu])
        for rsu, own in windows.groupby("rsu")
    }
    return pd.Series(misses, dtype=int)


def _round_trips(run: Observed) -> dict[str, list[tuple[float, float]]]:
    """By RSU, `(back, given)` of a probe sent with every vehicle, in the order of their return."""

    def probe(tasks: Sequence[Task], meeting: Meeting) -> Task:
        return Task(meeting.rsu, 0, 0, release=meeting.time, deadline=0, due=-math.inf)

    trace, trips = run.trace, defaultdict(list)
    scenario = run.scenario.replace({"compute.capacity": None, "backhaul.collect": None})
    engine = Engine(scenario, trace.rsus["rsu"].tolist(), trace.begin, probe)
    engine.on_result = lambda task, outcome: trips[task.rsu].append((outcome.time, task.release))
    for contact in contact_list(trace.contacts[trace.contacts["leave"] >= run.start]):
        engine.advance(contact.enter)
        engine.add(contact)
    engine.advance(math.nextafter(trace.end, math.inf))
    return trips


def _unmatched(
    windows: Iterable[tuple[float, float, int]], trips: Sequence[tuple[float, float]]
) -> int:
    """In order of their deadlines, tasks take the earliest free trips that fit. That is optimal."""
    free: list[float] = []
    back = missed = 0
    for due, release, tasks in windows:
        while back < len(trips) and trips[back][0] <= due:
            insort(free, trips[back][1])
            back += 1
        first = bisect_left(free, release)
        missed += max(0, tasks - (len(free) - first))
        del free[first : first + tasks]
    return missed
