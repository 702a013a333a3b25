"""The engine's record of a run: every task, every replica, and each task's first result."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from sumo_evcc.cloud.task import Task


@dataclass(slots=True, eq=False)
class Replica:
    """A copy of a task on one vehicle.

    Attributes:
        given, ready: When the vehicle got it, and when it has computed the result, in seconds.
        handed_over: When the vehicle gave the result to an RSU. Until then it is infinite.
    """

    task: Task
    vehicle: str
    given: float
    ready: float
    handed_over: float = math.inf


class Outcome(NamedTuple):
    """A task's first result: when it reached the task's RSU, who brought it, and to which RSU."""

    time: float
    vehicle: str
    via: str


@dataclass(frozen=True)
class Ledger:
    """All that has happened so far. It also has the last rounds, which `tasks.csv` leaves out."""

    tasks: list[Task] = field(default_factory=list)
    replicas: list[Replica] = field(default_factory=list)
    outcomes: dict[Task, Outcome] = field(default_factory=dict)

    def open_until(self, task: Task) -> float:
        """When the task is settled: by its first result, or else by its deadline."""
        outcome = self.outcomes.get(task)
        return min(outcome.time, task.due) if outcome else task.due

    def helps_until(self, replica: Replica) -> float:
        """A replica can still help while its vehicle carries it and its task is open."""
        return min(replica.handed_over, self.open_until(replica.task))
