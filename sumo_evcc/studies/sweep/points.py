"""The points of a sweep: every combination of the varied values, with every seed."""

import itertools
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.scenario import Scenario, policy_name, toml

_NUMBER = r"\s*(-?\d+(?:\.\d+)?)\s*"


@dataclass(frozen=True)
class Point:
    """One row of a sweep's table, before it is run."""

    labels: dict[str, Any]  # the varied keys and the seed, as the table shows them
    scenario: Scenario


def points(
    base: Scenario,
    changes: Mapping[str, Any],
    vary: Mapping[str, Iterable[Any]],
    seeds: int | Iterable[int] | None,
) -> list[Point]:
    """Every combination of the varied values, with each of the seeds and with the `changes`."""
    axes = dict(vary)
    if "seed" in changes:
        base = base.replace({"seed": changes["seed"]})
    if seeds is not None and "seed" in axes:
        raise InputError("Give either a number of seeds or the seeds to vary, not both.")
    if seeds is not None and not isinstance(seeds, Iterable):
        first = 1 if base.seed is None else base.seed
        seeds = range(first, first + seeds)
    axes["seed"] = axes.pop("seed", [base.seed] if seeds is None else seeds)
    values = {key: _labelled(key, axis) for key, axis in axes.items()}
    _check_size(math.prod(map(len, values.values())))
    labels, rows = (
        [dict(zip(values, row, strict=True)) for row in itertools.product(*columns)]
        for columns in ([*map(dict.keys, values.values())], [*map(dict.values, values.values())])
    )
    return [
        Point(shown, base.replace({**changes, **row}))
        for shown, row in zip(labels, rows, strict=True)
    ]


def parse(text: str) -> list[Any]:
    """The values typed after KEY=: `A,B,C` or `FIRST..LAST:STEP`. `[1,2]` is one value."""
    if match := re.fullmatch(rf"{_NUMBER}\.\.{_NUMBER}(?::{_NUMBER})?", text):
        first, last, step = (Decimal(part or 1) for part in match.groups())
        if step <= 0 or last < first:
            raise InputError(f"The range {text} is empty. Write FIRST..LAST:STEP, going up.")
        _check_size(count := int((last - first) / step) + 1)
        return [toml.value(str(first + number * step)) for number in range(count)]
    if re.fullmatch(rf"{_NUMBER}(:{_NUMBER}){{1,2}}", text):
        raise InputError(f"{text} could be a time or a range. Write a range as FIRST..LAST:STEP.")
    whole = toml.value(f"[{text}]")
    if isinstance(whole, list):
        return [item.isoformat() if hasattr(item, "isoformat") else item for item in whole]
    return [toml.value(item.strip()) for item in _split(text)]


def _split(text: str) -> list[str]:
    """The parts between those commas that stand in no brackets."""
    parts, depth = [""], 0
    for char in text:
        depth += (char in "[{") - (char in "]}")
        if char == "," and depth <= 0:
            parts.append("")
        else:
            parts[-1] += char
    return parts


def _labelled(key: str, axis: Any) -> dict[Any, Any]:
    """The values of one key, by what the table shows for each."""
    if isinstance(axis, str) or not isinstance(axis, Iterable):
        raise InputError(f"Give a list of values for {key}, not {axis!r}.")
    values: dict[Any, Any] = {}
    for number, item in enumerate(itertools.islice(axis, limits.SWEEP_POINTS + 1), 1):
        label = value = item.tolist() if hasattr(item, "tolist") else item  # from numpy
        if callable(value):  # several may have one name, as lambdas do
            label = policy_name(value) + (f"#{number}" if policy_name(value) in values else "")
        elif not isinstance(value, int | float | str | None):
            label = str(list(value) if isinstance(value, tuple) else value)
        if label in values:
            raise InputError(f"The value {label} of {key} is given twice.")
        values[label] = value
    if not values:
        raise InputError(f"There are no values for {key}.")
    return values


def _check_size(count: int) -> None:
    limits.check(count, limits.SWEEP_POINTS, "points of a sweep", "Split it into several.")
