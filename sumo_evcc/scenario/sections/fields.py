"""The kinds of value that a key can have, and what all sections share."""

import datetime
import os
from collections.abc import Iterable, Mapping, Set
from functools import cache, partial
from numbers import Integral, Real
from typing import Annotated, Any, ClassVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    TypeAdapter,
    ValidationError,
)

from sumo_evcc.core import clock, limits
from sumo_evcc.files import dates, encodings


def _number(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("give a number")
    return value


def instant(value: object) -> object:
    """Turn a date into Unix time, and leave any other value as it is."""
    date = dates.unix_time(str(value))
    return date[0] if date else value


def _time(value: object) -> object:
    if isinstance(value, datetime.timedelta):
        return value.total_seconds()
    if isinstance(value, str | datetime.time):
        return clock.seconds(str(value))
    return _number(value)


def _names(value: object) -> object:
    """Text stands for the list between its commas, and a whole number for its digits."""
    if isinstance(value, str):
        return [name.strip() for name in value.split(",")]
    if isinstance(value, Set):
        value = sorted(value, key=str)
    items = value if isinstance(value, Iterable) and not isinstance(value, Mapping) else [value]
    return [str(item) if _is_whole_number(item) else item for item in items]


def _is_whole_number(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def _billions(value: object) -> object:
    if isinstance(value, Real) and float(value) >= 1e6:
        raise ValueError("give it in billions of cycles, or for a speed in GHz: 2 and not 2e9")
    return value


def _words(value: object) -> object:
    if isinstance(value, list | tuple):
        return list(map(_word, value))
    raise ValueError('give a list, as in ["--scale", "1.2"]')


def _word(value: object) -> object:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return str(value).lower() if isinstance(value, Real) else value


Seconds = Annotated[float, Field(ge=0, le=limits.SECONDS), BeforeValidator(_time)]
Duration = Annotated[float, Field(ge=0.001, le=limits.SECONDS), BeforeValidator(_time)]
Amount = Annotated[float, Field(ge=0, le=1e9), BeforeValidator(_number)]
Positive = Annotated[float, Field(gt=0, le=1e9), BeforeValidator(_number)]
Billions = Annotated[Positive, BeforeValidator(_billions)]
Share = Annotated[float, Field(ge=0, le=1), BeforeValidator(_number)]
Count = Annotated[int, Field(ge=1), BeforeValidator(_number)]
Seed = Annotated[int, Field(ge=0, lt=2**31), BeforeValidator(_number)]
Names = Annotated[tuple[str, ...], Field(min_length=1), BeforeValidator(_names)]
Words = Annotated[tuple[str, ...], BeforeValidator(_words)]
Encoding = Annotated[str, BeforeValidator(encodings.checked_name)]

Range = float | tuple[float, float]  # a number, or the ends between which values are drawn evenly
_adapter = cache(TypeAdapter)


def checked(kind: Any, value: object) -> Any:
    """The value as one of this kind, for a part of a key's value. Raises a `ValueError`."""
    try:
        return _adapter(kind).validate_python(value)
    except ValidationError as error:
        raise ValueError(error.errors()[0]["msg"].removeprefix("Value error, ")) from None


def as_range(kind: Any, value: Any) -> Range:
    """The value as a number of this kind, or as a range between two of them."""
    if isinstance(value, str) or not isinstance(value, Iterable):
        return checked(kind, value)
    if isinstance(value, Mapping | Set) or len(ends := list(value)) != 2:
        raise ValueError("give a number, or a range as [low, high]")
    low, high = (checked(kind, end) for end in ends)
    if low > high:
        raise ValueError(f"the range runs backwards. Write [{high:g}, {low:g}]")
    return low, high


def mean_of(value: Range) -> float:
    """The number itself, or the middle of the range."""
    return (value[0] + value[1]) / 2 if isinstance(value, tuple) else value


AmountOrRange = Annotated[Range, PlainValidator(partial(as_range, Amount))]
BillionsOrRange = Annotated[Range, PlainValidator(partial(as_range, Billions))]


def key(default: Any, description: str) -> Any:
    """Declare a key. A default of `...` means that it must be given."""
    return Field(default, description=description)


class Section(BaseModel):
    """Keys that belong together. They are checked when they are set, and never change."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    PATHS: ClassVar[tuple[str, ...]] = ()  # the keys whose values are paths

    def given(self, *keys: str) -> list[str]:
        """Those of the keys that were set, not left to their defaults."""
        return [k for k in keys if k in self.model_fields_set and getattr(self, k) is not None]

    def as_used(self) -> dict[str, Any]:
        """The settings that have an effect, with the defaults filled in."""
        return self.model_dump(exclude_none=True, exclude={"policy"})

    def _at_most_one(self, *keys: str) -> None:
        if len(given := self.given(*keys)) > 1:
            raise ValueError(f"give only one of {' and '.join(given)}")
