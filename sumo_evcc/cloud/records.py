"""From the engine's ledger to the tables `tasks` and `replicas`, and to what the run cost."""

import math
from collections import defaultdict
from itertools import count
from operator import attrgetter
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.cloud import round_trips
from sumo_evcc.cloud.ledger import Ledger, Replica
from sumo_evcc.cloud.rounds import Rounds, last_counted_release
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.core.trace import table
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.scenario.sections.link import MEGABITS

TASK_COLUMNS: dict[str, type] = {
    "rsu": str, "round": int, "task": int, "release": float, "deadline": float, "replicas": int,
    "finished": float, "on_time": bool, "vehicle": str, "via": str, "class": str,
}  # fmt: skip
REPLICA_COLUMNS: dict[str, type] = {
    "rsu": str, "round": int, "task": int, "vehicle": str, "started": float, "received": float,
    "computed": float, "returned": float, "via": str, "fate": str,
}  # fmt: skip
_describe = attrgetter("rsu", "round", "index", "release", "deadline", "replicas")
_name = attrgetter("rsu", "round", "index")
_NO_OUTCOME = (math.nan, None, None)


def task_table(ledger: Ledger, settings: TaskSettings, end: float) -> pd.DataFrame:
    """The tasks of all rounds whose deadline lies within the simulated time."""
    last = last_counted_release(settings, end)
    counted = [task for task in ledger.tasks if task.release <= last]
    outcomes = [ledger.outcomes.get(task, _NO_OUTCOME) for task in counted]
    rows = (
        (*_describe(task), time, time <= task.due, vehicle, via, task.class_name)
        for task, (time, vehicle, via) in zip(counted, outcomes, strict=True)
    )
    tasks = table(rows, **TASK_COLUMNS)
    return tasks if settings.classes else tasks.drop(columns="class")


def replica_table(ledger: Ledger, scenario: Scenario, end: float) -> pd.DataFrame:
    """A row for each download of those tasks that began, in the order in which they began."""
    last = last_counted_release(scenario.tasks, end)
    counted = [replica for replica in ledger.replicas if replica.task.release <= last]
    handed_over = np.array([replica.handed_over for replica in counted])
    is_elsewhere = np.array([replica.via != replica.task.rsu for replica in counted], bool)
    back = round_trips.arrival(scenario.backhaul, handed_over, is_elsewhere).tolist()

    def row(replica: Replica, back: float) -> tuple[Any, ...]:
        computed = replica.ready if replica.ready <= min(replica.dropped, end) else math.nan
        returned = math.nan if replica.via is None else replica.handed_over
        times = replica.started, replica.given, computed, returned
        return (*_name(replica.task), replica.vehicle, *times, replica.via, _fate(replica, back))

    broken = (
        (*_name(sent.task), sent.vehicle, sent.start, *[math.nan] * 3, None, "broken")
        for sent in ledger.transfers
        if not (sent.is_upload or sent.is_complete) and sent.task.release <= last
    )
    rows = table([*map(row, counted, back), *broken], **REPLICA_COLUMNS)
    return rows.sort_values("started", kind="stable", ignore_index=True)


def _fate(replica: Replica, back: float) -> str:
    if replica.is_lost and replica.handed_over <= replica.task.due:
        return "lost"
    if back > replica.task.due:
        return "missed"
    return "first" if replica.is_first else "duplicate"


def cost(
    ledger: Ledger, scenario: Scenario, meetings: Meetings, tasks: pd.DataFrame
) -> dict[str, float | None]:
    """The summary's section `cost`. A figure that the scenario does not give is None."""
    seconds = meetings.end - meetings.begin - scenario.traffic.warmup
    busy = _airtimes(ledger, scenario, meetings.end)
    downloads = (sent for sent in ledger.transfers if not sent.is_upload and sent.end < math.inf)
    broke_off = [sent.is_broken for sent in downloads]
    figures: dict[str, float | None] = {
        "replicas": float(tasks["replicas"].mean()) if len(tasks) else None,
        "airtime": sum(busy.values()) / len(meetings.rsus) / seconds,
        "airtime_max": max(busy.values(), default=0) / seconds,
        "broken": sum(broke_off) / len(broke_off) if broke_off else None,
    } | dict.fromkeys(("wasted_compute", "energy", "server_ghz"))
    if tasks.empty or not (scenario.compute.time or scenario.tasks.have_cycles):
        return figures

    last, power = last_counted_release(scenario.tasks, meetings.end), scenario.compute.power
    counted = [replica for replica in ledger.replicas if replica.task.release <= last]
    useful = [r for r in counted if r.is_first and ledger.outcomes[r.task].time <= r.task.due]
    if work := math.fsum(min(r.work, min(r.dropped, meetings.end) - r.given) for r in counted):
        figures["wasted_compute"] = max(0.0, 1 - math.fsum(r.work for r in useful) / work)
    if power and useful:
        figures["energy"] = power * work / len(useful)
    if scenario.tasks.have_cycles:
        schedule = Rounds(scenario, meetings.rsus, meetings.begin)
        rounds = len(schedule.rsus) * next(n for n in count() if schedule.release(n) > last)
        each = min(scenario.tasks.period, scenario.tasks.longest_deadline)
        figures["server_ghz"] = math.fsum(r.task.cycles or 0 for r in useful) / (rounds * each)
    return figures


def _airtimes(ledger: Ledger, scenario: Scenario, end: float) -> dict[str | None, float]:
    """The seconds for which each RSU's channel was busy, or would have been if it is ideal."""
    busy: dict[str | None, float] = defaultdict(float)
    for transfer in ledger.transfers:
        busy[transfer.rsu] += min(transfer.end, end) - transfer.start
    if scenario.channel == "ideal" and (rate := scenario.link.data_rate):
        for replica in ledger.replicas:
            busy[replica.task.rsu] += MEGABITS * replica.task.size / rate
            if replica.via is not None:
                busy[replica.via] += MEGABITS * replica.task.result_size / rate
    return busy
