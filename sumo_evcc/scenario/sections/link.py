"""The section `link`: when a contact gives a meeting, and how data get across."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from sumo_evcc.scenario.sections.fields import (
    Count,
    Positive,
    Seconds,
    Section,
    Share,
    checked,
    key,
)
from sumo_evcc.scenario.sections.radio import Dbm

MAX_BREAK = 10.0  # seconds, for a link that may flicker
MEGABITS = 8  # in a megabyte
SHARED_ONLY = ("rates", "tasks_per_visit", "return_in_visit")

Rates = tuple[tuple[float, float], ...]  # rows of dBm and Mbit/s, with the weakest signal first
DataRate = Annotated[Positive, Field(ge=1e-6)]

# IEEE 802.11p at 10 MHz: the standard's minimum sensitivities, and what each of its rates leaves
# for data in unicast frames of 1,500 bytes. docs/background/channel.md has the timing behind it.
IEEE_802_11P: Rates = (
    (-85, 2.72), (-84, 3.93), (-82, 5.11), (-80, 7.23),
    (-77, 9.12), (-73, 12.35), (-69, 14.93), (-68, 16.23),
)  # fmt: skip


def _rates(value: Any) -> str | Rates:
    def is_list(item: object) -> bool:
        return isinstance(item, Sequence) and not isinstance(item, str) and len(item) > 0

    if isinstance(value, str) and value == "802.11p":
        return value
    if not (is_list(value) and all(is_list(row) and len(row) == 2 for row in value)):
        raise ValueError('give "802.11p", or rows of dBm and Mbit/s as in [[-82, 5], [-70, 15]]')
    rows = sorted((checked(Dbm, level), checked(DataRate, rate)) for level, rate in value)
    if rows[0][0] >= 0:
        raise ValueError("each row begins with a received power in dBm, which is negative")
    if any(weak[0] == strong[0] for weak, strong in pairwise(rows)):
        raise ValueError("two rows have the same level")
    return tuple(rows)


class LinkSettings(Section):
    """When a contact between a vehicle and an RSU gives a meeting, and how data get across."""

    success: Share = key(1.0, "The chance that a contact which is long enough gives a meeting.")
    transfer_time: Seconds = key(0.0, "The seconds that a contact must last to give a meeting.")
    data_rate: DataRate | None = key(
        None,
        "A constant rate in megabits per second. On the ideal channel, sending a task and a "
        "result then adds to the transfer time.",
    )
    max_break: Seconds | None = key(
        None,
        "Contacts of a vehicle with one RSU that are at most this many seconds apart are one "
        "visit, which gives at most one meeting. Without it, 0 for discs and 10 for other models.",
    )
    channel: Literal["ideal", "shared"] | None = key(
        None,
        "On the ideal channel an RSU serves any number of vehicles at once, and on the shared one "
        "it serves one at a time. Without it, shared if tasks have a size and there is no "
        "data_rate, and else ideal.",
    )
    rates: Annotated[str | Rates, PlainValidator(_rates)] = key(
        "802.11p",
        "Shared channel, in place of data_rate: the rate by received power, as rows of "
        "[dBm, Mbit/s].",
    )
    tasks_per_visit: Count = key(1, "Shared channel: the most tasks for a vehicle in one visit.")
    return_in_visit: bool = key(
        False, "Shared channel: a result may go back within the visit that gave its task."
    )

    @property
    def rate_table(self) -> Rates:
        """`rates` as rows."""
        return IEEE_802_11P if isinstance(self.rates, str) else self.rates

    def as_used(self) -> dict[str, Any]:
        """The settings with their defaults, but those of the shared channel only if given.

        Written out, they would be an error in a replay on the ideal channel.
        """
        left_out = set(SHARED_ONLY) - set(self.given(*SHARED_ONLY))
        return {name: value for name, value in super().as_used().items() if name not in left_out}

    @model_validator(mode="after")
    def _one_rate(self) -> Self:
        self._at_most_one("data_rate", "rates")
        return self
