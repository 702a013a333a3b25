"""The sections of a scenario: every key, its default and its range."""

import datetime
import re
from collections.abc import Callable
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from sumo_evcc.core import clock, limits

SOURCES = ("sumocfg", "network", "fcd", "contacts", "pve")


def _number(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("give a number")
    return value


def _instant(value: object) -> object:
    """A date is Unix time, and in UTC unless it says otherwise."""
    if re.match(r"\d{4}-\d\d-\d\d", text := str(value)):
        date = datetime.datetime.fromisoformat(text)
        return date.replace(tzinfo=date.tzinfo or datetime.UTC).timestamp()
    return value


def _time(value: object) -> object:
    if isinstance(value, str | datetime.time):
        return clock.seconds(str(value))
    return _number(value)


def _names(value: object) -> object:
    """Text stands for the list between its commas, and a whole number for its digits."""
    if isinstance(value, str):
        return [name.strip() for name in value.split(",")]
    items = value if isinstance(value, list | tuple) else [value]
    return [str(item) if type(item) is int else item for item in items]


def _words(value: object) -> object:
    if isinstance(value, list | tuple):
        return [str(item).lower() if isinstance(item, int | float) else item for item in value]
    raise ValueError('give a list, as in ["--scale", "1.2"]')


Seconds = Annotated[float, Field(ge=0, le=limits.SECONDS), BeforeValidator(_time)]
Duration = Annotated[float, Field(ge=0.001, le=limits.SECONDS), BeforeValidator(_time)]
Amount = Annotated[float, Field(ge=0, le=1e9), BeforeValidator(_number)]
Positive = Annotated[float, Field(gt=0, le=1e9), BeforeValidator(_number)]
Share = Annotated[float, Field(ge=0, le=1), BeforeValidator(_number)]
Count = Annotated[int, Field(ge=1), BeforeValidator(_number)]
Seed = Annotated[int, Field(ge=0, lt=2**31), BeforeValidator(_number)]
TaskCount = Annotated[Count, Field(le=limits.TASKS_PER_ROUND)]
Names = Annotated[tuple[str, ...], Field(min_length=1), BeforeValidator(_names)]


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    def given(self, *keys: str) -> list[str]:
        """Those of the keys that were set, not left to their defaults."""
        return [k for k in keys if k in self.model_fields_set and getattr(self, k) is not None]

    def _at_most_one(self, *keys: str) -> None:
        if len(given := self.given(*keys)) > 1:
            raise ValueError(f"give only one of {' and '.join(given)}")


class Pve(Section):
    vehicles: Amount
    rate: Amount
    fixed_fleet: bool = False


class Traffic(Section):
    sumocfg: str | None = None
    network: str | None = None
    density: Positive | None = None
    fcd: str | None = None
    contacts: str | None = None
    presence: str | None = None
    rsu_nodes: Names | None = None
    pve: Pve | None = None
    begin: Annotated[Seconds, BeforeValidator(_instant)] | None = None
    end: Annotated[Duration, BeforeValidator(_instant)] | None = None
    warmup: Seconds = 0.0
    sumo_args: Annotated[tuple[str, ...], BeforeValidator(_words)] = ()
    road_length: Positive | None = None
    equipped: Share = 1.0
    types: Names | None = None
    route_estimates: bool = False

    @property
    def source(self) -> str | None:
        return next(iter(self.given(*SOURCES)), None)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._at_most_one(*SOURCES)
        if self.network and not self.density:
            raise ValueError("a network needs a density, in vehicles per km")
        for key, sources in COMPANIONS.items():
            if getattr(self, key) not in (None, ()) and self.source not in sources:
                raise ValueError(f"{key} goes only with {' or '.join(sources)}")
        return self


# Keys that mean something only beside certain sources.
COMPANIONS = {
    "density": ("network",),
    "presence": ("contacts",),
    "rsu_nodes": ("contacts",),
    "begin": ("contacts",),
    "sumo_args": ("sumocfg", "network"),
    "road_length": ("fcd", "contacts"),
}


class Rsus(Section):
    count: Annotated[Count, Field(le=limits.RSUS)] = 10
    file: str | None = None
    junctions: Names | None = None
    radius: Positive = 100.0
    placement: Literal["spread", "even", "random"] = "spread"

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._at_most_one("count", "file", "junctions")
        return self


class TaskClass(Section):
    count: TaskCount = 50
    arrival_rate: Positive | None = None
    deadline: Duration = 80.0

    @model_validator(mode="after")
    def _one_size(self) -> Self:
        self._at_most_one("count", "arrival_rate")
        return self

    def mean_count(self, interval: float) -> float:
        return self.arrival_rate * interval if self.arrival_rate else self.count


class Tasks(TaskClass):
    classes: Annotated[dict[str, TaskClass], Field(min_length=1)] | None = None
    interval: Duration | None = None
    rsus: Names | None = None
    policy: str | Callable[..., Any] = "beta"
    size: Amount = 0.0  # megabytes
    result_size: Amount = 0.0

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
        return max(kind.deadline for kind in self.by_class.values())

    @property
    def period(self) -> float:
        """The interval between rounds, with its default filled in."""
        return self.interval or self.longest_deadline

    @property
    def per_round(self) -> float:
        """The mean number of tasks in a round."""
        return sum(kind.mean_count(self.period) for kind in self.by_class.values())


class Link(Section):
    success: Share = 1.0
    transfer_time: Seconds = 0.0
    data_rate: Annotated[Positive, Field(ge=1e-6)] | None = None  # megabits per second


class Compute(Section):
    time: Seconds = 0.0
    law: Literal["fixed", "exponential", "uniform"] = "fixed"
    capacity: Count | None = None


class Backhaul(Section):
    delay: Seconds = 0.0
    collect: Literal["immediate", "interval"] = "immediate"
    loss: Share = 0.0
