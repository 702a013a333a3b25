"""The sections `tasks`, `compute` and `backhaul`: the work, and what happens to it."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, PlainValidator, model_validator

from sumo_evcc.core import limits
from sumo_evcc.scenario.sections.fields import (
    AmountOrRange,
    Billions,
    BillionsOrRange,
    Count,
    Duration,
    Names,
    Positive,
    Range,
    Seconds,
    Section,
    Share,
    as_range,
    key,
    mean_of,
)


class Work(NamedTuple):
    """What a task asks for: megabytes down, megabytes up, and billions of cycles, or None."""

    size: Range
    result_size: Range
    cycles: Range | None


def _policy(value: object) -> object:
    if not (isinstance(value, str) or callable(value) or hasattr(value, "choose")):
        raise ValueError("give a policy's name, a function, or an object with a method choose")
    return value


def _speed(value: object) -> Range | dict[str, Range]:
    if not isinstance(value, Mapping):
        return as_range(Billions, value)
    if "default" not in value:
        raise ValueError("a table needs a default for other types, as in { bus = 8, default = 2 }")
    return {str(name): as_range(Billions, speed) for name, speed in value.items()}


class Batch(Section):
    """How many tasks a round holds, and their deadline."""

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


class TaskClass(Batch):
    """Tasks that are alike. Sizes and cycles that a class leaves out are those of `tasks`."""

    size: AmountOrRange | None = key(None, "In place of tasks.size.")
    result_size: AmountOrRange | None = key(None, "In place of tasks.result_size.")
    cycles: BillionsOrRange | None = key(None, "In place of tasks.cycles.")


class TaskSettings(Batch):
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
    policy: Annotated[Any, PlainValidator(_policy)] = key(
        "beta",
        "The policy that chooses which task a vehicle gets: a built-in one, such as beta or "
        "contextual, or an installed one.",
    )
    size: AmountOrRange = key(0.0, "The megabytes of a task: a number, or a range [low, high].")
    result_size: AmountOrRange = key(0.0, "The megabytes of a result: a number, or a range.")
    cycles: BillionsOrRange | None = key(
        None,
        "The billions of processor cycles that a task needs: a number, or a range. A vehicle then "
        "computes its replicas one after another.",
    )

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.classes and (given := self.given("count", "arrival_rate", "deadline")):
            raise ValueError(
                f"with classes, give {given[0]} in each class: classes.NAME.{given[0]}"
            )
        return self

    @property
    def by_class(self) -> Mapping[str, Batch]:
        """The classes; without any, one class with an empty name."""
        return self.classes or {"": self}

    @property
    def work(self) -> dict[str, Work]:
        """The sizes and cycles of each class."""
        common = Work(self.size, self.result_size, self.cycles)
        return {
            name: common._replace(**{key: getattr(kind, key) for key in kind.given(*Work._fields)})
            for name, kind in self.by_class.items()
        }

    def mean(self, amount: str) -> float:
        """The mean over all tasks of "size", "result_size" or "cycles"."""
        classes, period = self.by_class, self.period
        means = {name: mean_of(getattr(work, amount) or 0) for name, work in self.work.items()}
        if len(values := set(means.values())) == 1:
            return values.pop()
        total = sum(mean * classes[name].mean_count(period) for name, mean in means.items())
        return total / self.per_round

    @property
    def have_sizes(self) -> bool:
        """Whether any task or result has bytes."""
        return self.mean("size") + self.mean("result_size") > 0

    @property
    def have_cycles(self) -> bool:
        """Whether any task needs a processor."""
        return self.mean("cycles") > 0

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
    speed: Annotated[Range | dict[str, Range], PlainValidator(_speed)] = key(
        2.0,
        "With tasks.cycles: the GHz of a vehicle's processor. A number, a range, or a table by "
        "vehicle type or class, as { bus = 8, default = 2 }.",
    )
    power: Positive | None = key(
        None, "The watts that a vehicle needs while it computes. With it, the cost has the energy."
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
