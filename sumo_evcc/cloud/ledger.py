"""The engine's record of a run: every task, replica and transfer, and each task's first result."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from sumo_evcc.cloud.task import Task


@dataclass(slots=True, eq=False)
class Replica:
    """A copy of a task on one vehicle. A time that has not come is infinite.

    Attributes:
        started, given: When its download began, and when the vehicle had all of it.
        ready, work: When the vehicle has computed the result, and the seconds that it computes.
        handed_over, via: When the vehicle gave the result to an RSU, and to which.
        dropped: When the vehicle threw it away, because the task was due.
        is_lost, is_first: Whether the backhaul lost the result, or it was the task's first.
    """

    task: Task
    vehicle: str
    started: float
    given: float
    ready: float
    work: float = 0.0
    handed_over: float = math.inf
    via: str | None = None
    dropped: float = math.inf
    is_lost: bool = False
    is_first: bool = False


@dataclass(slots=True, eq=False)
class Transfer:
    """A stretch of time in which a task or a result had an RSU's shared channel."""

    rsu: str
    vehicle: str
    task: Task
    is_upload: bool
    start: float
    end: float = math.inf
    is_complete: bool = False

    @property
    def is_broken(self) -> bool:
        """Whether it stopped before all was sent. One that is still under way has not."""
        return self.end < math.inf and not self.is_complete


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
    transfers: list[Transfer] = field(default_factory=list)  # none on the ideal channel

    def open_until(self, task: Task) -> float:
        """When the task is settled: by its first result, or else by its deadline."""
        outcome = self.outcomes.get(task)
        return min(outcome.time, task.due) if outcome else task.due

    def helps_until(self, replica: Replica) -> float:
        """A replica can still help while its vehicle carries it and its task is open."""
        return min(replica.handed_over, self.open_until(replica.task))
