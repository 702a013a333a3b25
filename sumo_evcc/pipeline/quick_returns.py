"""Noticing results that go back to the RSU that gave their task, only moments later.

The paper's vehicles carry a task away and come back after a trip. One whose link breaks for a few
seconds has made no trip, but counts as if it had, unless `link.max_break` joins its contacts.
"""

from typing import Any

import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.pipeline import variants

QUICK_SECONDS = 30.0  # from getting a task to handing in its result
# There are many quick returns if they reach both of these.
MANY_SHARE = 0.05  # of the results that are on time
MANY_RESULTS = 5


def section(run: ObservedRun) -> dict[str, Any] | None:
    """The summary's section `quick_returns`, or None unless there are many of them.

    PV-E has none. It draws the paper's own meetings, in which a quick return is mere chance.
    """
    if run.scenario.traffic.pve:
        return None
    results = run.tasks[run.tasks["on_time"]]
    count = _count(results, run.meetings)
    if count < max(MANY_RESULTS, MANY_SHARE * len(results)):
        return None
    joined = run.scenario.replace({"link.max_break": QUICK_SECONDS})
    return {
        "seconds": QUICK_SECONDS,
        "count": count,
        "share": count / len(results),
        "joined": variants.beside(run, joined, run.trace),
    }


def warnings(run: ObservedRun, found: dict[str, Any] | None) -> list[str]:
    """The notice for what `section` found."""
    if not found:
        return []
    return [
        f"{found['share']:.0%} of the results on time went back to the RSU that gave the task, "
        f"within {QUICK_SECONDS:g} s. A link that flickers does this, and so does a short loop. "
        f"With link.max_break = {QUICK_SECONDS:g}, which makes such contacts one visit, "
        f"{variants.in_words(run, found['joined'])}."
    ]


def _count(results: pd.DataFrame, meetings: pd.DataFrame) -> int:
    """A replica is handed in at its vehicle's next meeting, so look at the meeting before that."""
    home = results.loc[results["via"] == results["rsu"], ["vehicle", "rsu", "release", "finished"]]
    if len(home) < MANY_RESULTS:
        return 0
    met = meetings.loc[meetings["vehicle"].isin(home["vehicle"]), ["time", "vehicle", "rsu"]]
    met = met.assign(before=met.groupby(["vehicle", "rsu"])["time"].shift())
    names = {"vehicle": object, "rsu": object}
    pairs = pd.merge_asof(
        home.astype(names).sort_values("finished"),
        met.astype(names),
        left_on="finished",
        right_on="time",
        by=list(names),
    )
    is_quick = (pairs["time"] - pairs["before"]).round(3) <= QUICK_SECONDS
    return int((is_quick & (pairs["before"] >= pairs["release"])).sum())
