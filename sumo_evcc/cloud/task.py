"""What a policy sees."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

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


# The RSU's unfinished tasks in, oldest first and never none; one of them or None out.
# If a policy has a method `observe(meeting)`, that is called first at every meeting of every RSU.
Policy = Callable[[Sequence[Task], Meeting], Task | None]
