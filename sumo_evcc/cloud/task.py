"""What a policy sees."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from sumo_evcc.core.meetings import Meeting


@dataclass(slots=True, eq=False)
class Task:
    """A task, as its RSU knows it. Policies read it and leave it unchanged.

    Attributes:
        rsu: The id of the RSU that released it.
        round, index: The number of its round, and its own number within that round.
        release, deadline, due: When it was released, how many seconds it may take, and their sum.
        class_name: The name of its class. It is empty if the scenario has no classes.
        replicas, meetings: How many replicas of it were given, and at which meetings.
        size, result_size: The megabytes of the task and of its result.
        cycles: The billions of processor cycles that it needs, or None without `tasks.cycles`.
    """

    rsu: str
    round: int
    index: int
    release: float
    deadline: float
    due: float
    class_name: str = ""
    replicas: int = 0
    meetings: list[Meeting] = field(default_factory=list, repr=False)
    size: float = 0.0
    result_size: float = 0.0
    cycles: float | None = None


@dataclass(slots=True, eq=False)
class Vehicle:
    """A vehicle that can take a task, as its RSU sees it at this instant.

    The position and the motion are those of the vehicle's latest position, so they never show the
    future. They are None if the run has no tracks.

    Attributes:
        id, type, rsu: Its id, its vehicle type or None, and the id of the RSU.
        linked: Since when it has been linked to this RSU, in seconds on the simulation's clock.
        data_rate: The Mbit/s that it gets now, or None if the run has no rate and no tracks.
        compute_speed, backlog: Its processor's GHz, and the seconds of work in its queue.
        tasks: The tasks that it holds, from any RSU.
        next_contact: As in `Meeting`.
        x, y, distance: Where it is, and how far from the RSU, in metres.
        speed, heading: How fast it drives, in m/s, and which way, in degrees clockwise from north.
            Both are 0 until it has moved.
        bearing: On which side of the RSU it is, in degrees clockwise from north.
    """

    id: str
    type: str | None
    rsu: str
    linked: float
    data_rate: float | None
    compute_speed: float
    backlog: float
    tasks: tuple[Task, ...]
    next_contact: float | None
    _barred: tuple[Task, ...] = field(default=(), repr=False)
    x: float | None = None
    y: float | None = None
    speed: float | None = None
    heading: float | None = None
    distance: float | None = None
    bearing: float | None = None

    def can_take(self, task: Task) -> bool:
        """Whether it may be given this open task. The shared channel bars those that it holds."""
        return task not in self._barred


Choice = tuple[Task, Vehicle] | None

# The RSU's open tasks in, oldest first and never none; one of them or None out.
PicksTask = Callable[[Sequence[Task], Meeting], Task | None]


class Chooses(Protocol):
    """A policy that chooses the vehicle too."""

    def choose(self, tasks: Sequence[Task], vehicles: Sequence[Vehicle], time: float) -> Choice:
        """Which task goes to which vehicle now, or None to wait."""


# Either kind may have a method `observe(meeting)`, which is called at every meeting of every RSU,
# and an attribute `needs`, which holds "routes" if it can't work without route estimates.
Policy = PicksTask | Chooses
