"""The sections of the summary that run the same traffic again, with another coverage or link."""

from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import paired_difference
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun, share_late
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies import loader
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import coverage
from sumo_evcc.radio import shadowing
from sumo_evcc.radio.link_budget import budgets_and_ranges
from sumo_evcc.scenario import Scenario

QUICK_SECONDS = 30.0  # from getting a task to handing in its result
# There are many quick returns if they reach both of these.
MANY_SHARE = 0.05  # of the results that are on time
MANY_RESULTS = 5


def radio_beside_discs(run: ObservedRun, trace: Trace) -> dict[str, Any] | None:
    """The summary's section `radio`, or None without a radio model. `trace` has all vehicles."""
    radio = run.scenario.radio
    if radio.model == "disc" or trace.road_map is None or trace.rsus["x"].isna().any():
        return None
    budgets, ranges = budgets_and_ranges(radio, trace.rsus["radius"].to_numpy(float))
    known = coverage.is_whole(trace.road_map)
    found = {
        "model": radio.model,
        "range": _least_and_greatest(ranges),
        "power": _least_and_greatest(budgets + radio.sensitivity),
        "sensitivity": radio.sensitivity,
        "buildings": len(coverage.buildings_of(radio, trace.road_map)) if known else None,
        "shadowing": list(shadowing.deviations(radio)),
        "disc": _beside_discs(run, trace, ranges),
    }
    return found | {"in_words": _radio_in_words(run, found)}


def _beside_discs(run: ObservedRun, trace: Trace, ranges: Floats) -> dict[str, Any] | None:
    """Only the coverage changes: the discs keep the run's `link.max_break`."""
    if not (trace.tracks and trace.road_map) or run.tasks.empty:
        return None
    scenario = run.scenario.replace({"radio": None, "link.max_break": run.scenario.max_break})
    discs = coverage.deploy(scenario, trace.road_map, trace.rsus.assign(radius=ranges))
    try:
        (on_discs,) = coverage.on_tracks(trace, [discs])
    except InputError:  # damaged tracks are reported when the run is saved
        return None
    figures = _beside(run, scenario, on_discs)
    return figures | {"contacts": len(on_discs.contacts), "max_break": scenario.max_break}


def _least_and_greatest(values: Floats) -> list[float]:
    return np.round([values.min(), values.max()], 3).tolist()


def _radio_in_words(run: ObservedRun, found: dict[str, Any]) -> str:
    ends = " to ".join(dict.fromkeys(f"{metres:,.0f}" for metres in found["range"]))
    words = f"{found['model']}, with a range of {ends} m in the open"
    if (count := found["buildings"]) is not None:
        words += f" and {f'{count:,}' if count else 'no'} building{'' if count == 1 else 's'}"
    if disc := found["disc"]:
        words += (
            f". With discs of that range and the same link.max_break of {disc['max_break']:g} s, "
            f"{_compared(run, disc)}"
        )
    return f"{words}."


def quick_returns(run: ObservedRun) -> dict[str, Any] | None:
    """The summary's section `quick_returns`, or None unless there are many of them.

    The paper's vehicles come back after a trip. One whose link breaks for a few seconds has made no
    trip, but counts as if it had, unless `link.max_break` joins its contacts.

    PV-E has none. It draws the paper's own meetings, in which a quick return is mere chance.
    """
    if run.scenario.traffic.pve:
        return None
    results = run.tasks[run.tasks["on_time"]]
    many = max(MANY_RESULTS, MANY_SHARE * len(results))
    home = results.loc[results["via"] == results["rsu"], ["vehicle", "rsu", "release", "finished"]]
    if len(home) < many or (count := _count_quick(home, run.meetings)) < many:
        return None
    joined = run.scenario.replace({"link.max_break": QUICK_SECONDS})
    return {
        "seconds": QUICK_SECONDS,
        "count": count,
        "share": count / len(results),
        "joined": _beside(run, joined, run.trace),
    }


def quick_return_warnings(run: ObservedRun, found: dict[str, Any] | None) -> list[str]:
    """The notice for what `quick_returns` found."""
    if not found:
        return []
    return [
        f"{found['share']:.0%} of the results on time went back to the RSU that gave the task, "
        f"within {QUICK_SECONDS:g} s. A link that flickers does this, and so does a short loop. "
        f"With link.max_break = {QUICK_SECONDS:g}, which makes such contacts one visit, "
        f"{_compared(run, found['joined'])}."
    ]


def _count_quick(home: pd.DataFrame, meetings: pd.DataFrame) -> int:
    """A replica is handed in at its vehicle's next meeting, so look at the meeting before that."""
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


def _beside(run: ObservedRun, scenario: Scenario, trace: Trace) -> dict[str, Any]:
    """Play the run's tasks with other settings, on this trace.

    Both sides use the run's policy if they can, and else BETA. A user's policy is never called a
    second time, and route estimates hold only for the run's own coverage and link.

    Returns:
        `policy`; `measured`, the variant's violation ratio; `run`, that of the run itself; and
        `difference`, the first less the second, with its paired interval `difference_ci95`.
    """
    unchanged = run.tasks
    if not loader.is_built_in(scenario) or loader.needs_routes(scenario):
        unchanged, scenario = run.beta_tasks, scenario.replace({"tasks.policy": "beta"})
    policy = loader.policy_for(scenario)
    meetings = coverage.meetings_of(scenario, trace, for_policy=loader.chooses(policy))
    tasks = play(meetings, scenario, policy)
    difference = paired_difference(tasks, unchanged)
    return json_ready(
        {
            "policy": scenario.tasks.policy,
            "measured": share_late(tasks),
            "run": share_late(unchanged),
            "difference": difference.value,
            "difference_ci95": difference.interval,
        }
    )


def _compared(run: ObservedRun, variant: dict[str, Any]) -> str:
    """What `_beside` found, to follow a phrase that names the variant."""
    policy = "" if variant["policy"] == run.scenario.tasks.policy else " under BETA"
    return (
        f"the violation ratio{policy} is {variant['measured']:.3f} instead of {variant['run']:.3f}"
    )
