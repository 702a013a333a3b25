"""What would help a cloud: a few changes, each tried by a replay of the run's own traffic."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from sumo_evcc.analysis.intervals import violation_ratio
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import coverage
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import TaskSettings

Changes = dict[str, Any]


def remedies(run: ObservedRun, trace: Trace) -> dict[str, Any]:
    """The summary's section `remedies`. `trace` has all vehicles.

    Each remedy has its `changes`, as `replay` takes them, and BETA's ratio with them: `measured`
    and `ci95`. A user's policy is never called a second time, so all are for BETA.
    """
    if run.beta_tasks["on_time"].all():
        return {}
    tried = {"placement": _busiest_sites(run, trace)}
    for name, changes in _easier_work(run.scenario):
        try:
            scenario = run.scenario.replace(changes)
            tried[name] = _played(link.meetings(run.trace, scenario), scenario, changes)
        except InputError:  # the change is beyond a limit, such as the longest deadline
            continue
    return json_ready({name: found for name, found in tried.items() if found})


def _easier_work(scenario: Scenario) -> Iterator[tuple[str, Changes]]:
    """The changes that this scenario allows, by their names."""
    tasks = scenario.tasks
    kinds = {
        f"tasks.classes.{name}" if tasks.classes else "tasks": kind
        for name, kind in tasks.by_class.items()
    }
    if not scenario.traffic.pve:  # its fleets last for one round
        yield "deadline", {f"{key}.deadline": 2 * kind.deadline for key, kind in kinds.items()}
    fewer: Changes = {}
    for key, kind in kinds.items():
        if kind.arrival_rate:
            fewer[f"{key}.arrival_rate"] = kind.arrival_rate / 2
        elif kind.count > 1:
            fewer[f"{key}.count"] = kind.count // 2
    if fewer:
        yield "tasks", fewer
    if tasks.have_sizes:
        yield "size", _halved(tasks, "size", "result_size")
    if tasks.have_cycles:
        yield "computing", _halved(tasks, "cycles")
    elif scenario.compute.time:
        yield "computing", {"compute.time": scenario.compute.time / 2}


def _halved(tasks: TaskSettings, *amounts: str) -> Changes:
    """Half of these numbers or ranges, wherever they are given."""
    classes = {f"tasks.classes.{name}": kind for name, kind in (tasks.classes or {}).items()}
    return {
        f"{key}.{amount}": np.divide(value, 2).tolist()
        for key, kind in {"tasks": tasks, **classes}.items()
        for amount in amounts
        if (value := getattr(kind, amount))
    }


def _busiest_sites(run: ObservedRun, trace: Trace) -> dict[str, Any] | None:
    """The same number of RSUs where the most traffic is, unless the user chose the sites.

    Its price is in `reached` and `reached_before`: the shares of the vehicles that meet an RSU
    in a round.
    """
    rsus, changes = run.scenario.rsus, {"rsus.placement": "busiest"}
    if (
        rsus.file
        or rsus.junctions
        or rsus.placement in ("busiest", "even")
        or run.scenario.tasks.rsus
    ):
        return None
    if not (trace.tracks and trace.road_map and coverage.is_whole(trace.road_map)):
        return None
    scenario = run.scenario.replace(changes)
    try:
        (moved,) = coverage.on_tracks(trace, [coverage.deploy(scenario, trace.road_map)])
    except InputError:  # damaged tracks are reported when the run is saved
        return None
    meetings = coverage.meetings_of(scenario, moved)
    if found := _played(meetings, scenario, changes):
        found |= {"reached": _reached(run, meetings), "reached_before": _reached(run, run.link)}
    return found


def _played(meetings: Meetings, scenario: Scenario, changes: Changes) -> dict[str, Any] | None:
    tasks = play(meetings, scenario, beta)
    if tasks.empty:
        return None
    ratio = violation_ratio(tasks)
    return {"changes": changes, "measured": ratio.value, "ci95": ratio.interval}


def _reached(run: ObservedRun, meetings: Meetings) -> float | None:
    """Of the vehicles on the map during a round, the share that has one of these meetings in it."""
    if not (stays := run.history.stays):
        return None
    period, met = run.scenario.tasks.period, meetings.table[meetings.table["time"] >= run.start]
    pairs = met[["vehicle"]].assign(round=(met["time"] - run.start) // period).drop_duplicates()
    rounds_on_map = np.ceil(stays.arrive / period) - stays.depart // period
    return min(1.0, len(pairs) / rounds_on_map[stays.lengths > 0].sum())
