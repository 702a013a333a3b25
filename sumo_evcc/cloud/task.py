"""What a policy sees."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple


class Meeting(NamedTuple):
    """The instant at which a transmission between a vehicle and an RSU succeeds."""

    time: float
    vehicle: str
    rsu: str
    # When the vehicle expects to enter a zone next: inf for never, None if it can't say.
    next_contact: float | None = None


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
