"""The figures that are only counted: over the time after the warm-up, with no model."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import pandas as pd

from sumo_evcc.analysis.meeting_history import MeetingHistory
from sumo_evcc.cloud import round_trips
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.core.trace import Trace, vehicle_seconds
from sumo_evcc.scenario import Scenario

MATTERS_ABOVE = 0.02  # a larger change in the violation ratio changes the answer


@dataclass(frozen=True)
class ObservedRun:
    """One run, as the analysis sees it."""

    scenario: Scenario
    trace: Trace  # only the vehicles that take part
    link: Meetings  # what the link handed to the engine, warm-up included
    tasks: pd.DataFrame  # as in tasks.csv

    @property
    def meetings(self) -> pd.DataFrame:
        """The table `time, vehicle, rsu, leave` of all meetings, warm-up included."""
        return self.link.table

    @property
    def start(self) -> float:
        """The end of the warm-up."""
        return round(self.trace.begin + self.scenario.traffic.warmup, 3)

    @property
    def has_another_policy(self) -> bool:
        """Whether the run's policy is not the paper's, BETA."""
        return self.scenario.tasks.policy != "beta"

    @cached_property
    def history(self) -> MeetingHistory:
        """The meetings after the warm-up, as arrays."""
        return MeetingHistory.of(self.trace, self.meetings, self.start)

    @cached_property
    def beta_tasks(self) -> pd.DataFrame:
        """What becomes of the same tasks under BETA, on the same meetings."""
        return play(self.link, self.scenario, beta) if self.has_another_policy else self.tasks

    @cached_property
    def trips(self) -> pd.DataFrame:
        """`rsu, given, back` for each meeting after the warm-up: when a replica that is given there
        reaches its RSU again, or infinity. This is true only if the run `is_ideal`.
        """
        trips = round_trips.table(self.link, self.scenario)
        return trips.loc[trips["given"] >= self.start, ["rsu", "given", "back"]]

    @property
    def is_ideal(self) -> bool:
        """Whether nothing waits for a channel or a processor, which is what the theory is for."""
        return self.scenario.channel == "ideal" and not self.scenario.tasks.have_cycles

    @property
    def ideal(self) -> "ObservedRun":
        """The run itself if it `is_ideal`. Else BETA on its meetings, without sizes and cycles."""
        return self if self.is_ideal else self._without_queues

    @cached_property
    def queues(self) -> dict[str, float]:
        """What the `processors`, and then the `channel`, add to BETA's ratio in the `ideal` run.

        It is empty if the run `is_ideal`, or has no tasks.
        """
        if self.is_ideal or self.tasks.empty:
            return {}
        ideal, with_processors = _missed(self.ideal.tasks), self._with_processors
        channel = _missed(self.beta_tasks) - with_processors
        return {"processors": with_processors - ideal, "channel": channel}

    @cached_property
    def whole_visits(self) -> float:
        """The share of `queues["channel"]` that the shared channel has even if no task has bytes.

        It serves a vehicle for its whole visit and may give it several tasks, so this is a gain.
        """
        scenario = _without(self.scenario, "size", "result_size", channel="shared")
        return _missed(play(self.link, scenario, beta)) - self._with_processors

    @cached_property
    def _with_processors(self) -> float:
        if not self.scenario.tasks.have_cycles:
            return _missed(self.ideal.tasks)
        if self.scenario.channel == "ideal":
            return _missed(self.beta_tasks)
        return _missed(play(self.link, _without(self.scenario, "size", "result_size"), beta))

    @cached_property
    def _without_queues(self) -> "ObservedRun":
        scenario = _without(self.scenario, "size", "result_size", "cycles")
        return replace(self, scenario=scenario, tasks=play(self.link, scenario, beta))


def _missed(tasks: pd.DataFrame) -> float:
    return float((~tasks["on_time"]).mean())


def _without(scenario: Scenario, *amounts: str, channel: str = "ideal") -> Scenario:
    """The scenario on this channel and with BETA, and with these keys of its tasks unset."""
    classes = [f"tasks.classes.{name}" for name in scenario.tasks.classes or ()]
    unset = {f"{section}.{amount}": None for section in ("tasks", *classes) for amount in amounts}
    return scenario.replace(unset | {"link.channel": channel, "tasks.policy": "beta"})


def measure(run: ObservedRun) -> dict[str, Any]:
    """The sections `traffic`, `meetings`, `channel` and `violation`. Unknown is None."""
    trace, tasks = run.trace, run.tasks
    on_map = vehicles = speed = None
    if trace.vehicles is not None:
        on_map = vehicle_seconds(trace.vehicles, run.start, trace.end)
        vehicles = _ratio(on_map, max(trace.end - run.start, 0))
    if trace.speeds is not None:
        samples = trace.speeds[trace.speeds["time"] >= run.start]
        speed = _ratio((samples["speed"] * samples["samples"]).sum(), samples["samples"].sum())
    count = int((run.meetings["time"] >= run.start).sum())
    figures: dict[str, Any] = {
        "traffic": {
            "begin": trace.begin,
            "end": trace.end,
            "vehicles": vehicles,
            "speed": None if speed is None else 3.6 * speed,
            "road_length": trace.road_length,
            "density": _ratio(vehicles, trace.road_length and trace.road_length / 1000),
            "teleports": trace.teleports,
        },
        "meetings": {
            "contacts": len(trace.contacts),
            "count": count,
            "rate": _ratio(count / len(trace.rsus), on_map),
            "rate_from_speed": _ratio(speed, trace.road_length),
        },
        "channel": run.scenario.channel,
        "violation": {
            "measured": share_late(tasks),
            "tasks": len(tasks),
            "rounds": len(tasks[["rsu", "round"]].drop_duplicates()),
        },
    }
    if classes := run.scenario.tasks.classes:
        figures["classes"] = {
            name: {
                "deadline": kind.deadline,
                "tasks": len(of_class := tasks[tasks["class"] == name]),
                "measured": share_late(of_class),
            }
            for name, kind in classes.items()
        }
    return figures


def share_late(tasks: pd.DataFrame) -> float | None:
    """The violation ratio of a table of tasks; None if it is empty."""
    return _missed(tasks) if len(tasks) else None


def _ratio(part: float | None, whole: float | None) -> float | None:
    return float(part / whole) if part is not None and whole else None
