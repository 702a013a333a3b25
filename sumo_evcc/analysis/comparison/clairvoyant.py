"""The floor for any policy: how many tasks could be done if every return were known in advance.

When a replica's result gets back depends on the meeting at which it was given, never on its task.
So the best that can be done is a largest matching of tasks to meetings that lie in their window.
"""

from bisect import bisect_left, insort
from itertools import pairwise

import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun


def unavoidable_misses(run: ObservedRun, trips: pd.DataFrame | None = None) -> pd.Series:
    """The fewest tasks that miss their deadline, by RSU. `trips` stand in for the run's own."""
    trips = run.trips if trips is None else trips
    by_rsu = dict(iter(trips.sort_values("back").groupby("rsu")))
    tasks = run.tasks.assign(due=(run.tasks["release"] + run.tasks["deadline"]).round(3))
    windows = tasks.groupby(["rsu", "due", "release"]).size().reset_index(name="tasks")
    misses = {
        rsu: _unmatched(rows, by_rsu.get(rsu, trips[:0])) for rsu, rows in windows.groupby("rsu")
    }
    return pd.Series(misses, dtype=int)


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
