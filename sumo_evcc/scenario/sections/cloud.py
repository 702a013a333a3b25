"""The sections `tasks`, `compute` and `backhaul`: the work, and what happens to it."""

from collections.abc import Callable
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from sumo_evcc.core import limits
from sumo_evcc.scenario.sections.fields import (
    Amount,
    Count,
    Duration,
    Names,
    Positive,
    Seconds,
    Section,
    Share,
    key,
)


class TaskClass(Section):
    """Tasks that are alike: how many of them a round holds, and their deadline."""

    count: Annotated[Count, Field(le=limits.TASKS_PER_ROUND)] = key(
        50, "The tasks that each RSU releases together, as one round."
    )
    arrival_rate: Positive | None = key(
        None,
        "In place of count: tasks per second at each RSU. A round holds the Poisson number of "
        "them that arrive in one interval.",
    )
    deadline: Duration = key(80.0, "The seconds after its release by which a task must be back.")

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        self._at_most_one("count", "arrival_rate")
        return self

    def mean_count(self, interval: float) -> float:
        """The mean number in a round, if rounds are `interval` seconds apart."""
        return self.arrival_rate * interval if self.arrival_rate else self.count


class TaskSettings(TaskClass):
    """The computing tasks that the RSUs hand to vehicles."""

    classes: Annotated[dict[str, TaskClass], Field(min_length=1)] | None = key(
        None,
        "In place of count, arrival_rate and deadline: named classes of tasks, each with its own.",
    )
    interval: Duration | None = key(
        None, "The seconds between rounds. Without it, they are the longest deadline apart."
    )
    rsus: Names | None = key(
        None, "The RSUs that release tasks. Without it, all do. Every RSU collects results."
    )
    policy: str | Callable[..., Any] = key(
        "beta",
        "The policy that chooses which task a vehicle gets: a built-in one, such as beta, utility "
        "or route, or an installed one.",
    )
    size: Amount = key(0.0, "The megabytes of a task. It needs link.data_rate.")
    result_size: Amount = key(0.0, "The megabytes of a result. It needs link.data_rate.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.classes and (given := self.given("count", "arrival_rate", "deadline")):
            raise ValueError(
                f"with classes, give {given[0]} in each class: classes.NAME.{given[0]}"
            )
        return self

    @property
    def by_class(self) -> dict[str, TaskClass]:
        """The classes; without any, one class with an empty name."""
        return self.classes or {"": self}

    @property
    def longest_deadline(self) -> float:
        """The longest deadline of any class, in seconds."""
        return max(kind.deadline for kind in self.by_class.values())

    @property
    def period(self) -> float:
        """The interval between rounds, with its default filled in."""
        return self.interval or self.longest_deadline

    @property
    def per_round(self) -> float:
        """The mean number of tasks in a round."""
        return sum(kind.mean_count(self.period) for kind in self.by_class.values())


class ComputeSettings(Section):
    """How vehicles compute the replicas, or copies of tasks, that they carry."""

    time: Seconds = key(0.0, "The mean seconds that a vehicle needs for a replica.")
    law: Literal["fixed", "exponential", "uniform"] = key(
        "fixed", "How that time varies: fixed, exponential, or uniform from 0 to twice the mean."
    )
    capacity: Count | None = key(
        None, "The most replicas that one vehicle holds at a time. Without it, there is no limit."
    )


class BackhaulSettings(Section):
    """The wired network that takes a result from the RSU that got it to the task's own RSU."""

    delay: Seconds = key(0.0, "The seconds that a result needs from one RSU to another.")
    collect: Literal["immediate", "interval"] = key(
        "immediate",
        "When the policy learns of results that other RSUs got: immediate for at once, or "
        "interval for when the next round is released.",
    )
    loss: Share = key(0.0, "The chance that a result is lost between two RSUs.")
