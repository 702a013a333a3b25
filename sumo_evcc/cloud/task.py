"""What a policy sees."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from sumo_evcc.core.meetings import Meeting


@dataclass(slots=True, eq=False)
class Task:
    """A task, as its RSU knows it. Policies read it and leave it unchanged."""

    rsu: str
    round: int
    index: int  # within its round
    release: float
    deadline: float  # seconds after the release
    due: float  # release + deadline
    class_name: str = ""
    replicas: int = 0
    meetings: list[Meeting] = field(default_factory=list, repr=False)  # where each was given


# The RSU's unfinished tasks in, oldest first and never none; one of them or None out.
# If a policy has a method `observe(meeting)`, that is called first at every meeting of every RSU.
Policy = Callable[[Sequence[Task], Meeting], Task | None]
