"""What a table's column titles mean, however they are spelled."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

# Each column that is wanted, with the titles that it may have, the likeliest first.
Titles = Mapping[str, str]

_UNITS = {
    "m metre metres meter meters s sec secs second seconds": 1.0,
    "km": 1000.0,
    "cm": 0.01,
    "mm ms msec millis milliseconds": 0.001,
    "us µs μs": 1e-6,
    "ns": 1e-9,
    "ft feet": 0.3048,
    "mi miles": 1609.344,
    "min mins minutes": 60.0,
    "h hr hours": 3600.0,
    "d days": 86_400.0,
    "kmh kph": 1 / 3.6,
    "mph": 0.44704,
    "mps deg degrees": 1.0,
}
SCALES = {unit: scale for units, scale in _UNITS.items() for unit in units.split()}


class Column(NamedTuple):
    position: int
    scale: float  # what turns its numbers into metres or seconds
    twice: bool  # another column has the same title


def columns(cells: Sequence[str], titles: Titles) -> dict[str, Column]:
    """Those of the wanted columns that a row of titles holds."""
    parsed = [_parse(cell) for cell in cells]
    names = [name for name, _ in parsed]
    found = {}
    for column, choices in titles.items():
        if name := next((choice for choice in choices.split() if choice in names), None):
            position = names.index(name)
            found[column] = Column(position, parsed[position][1], names.count(name) > 1)
    return found


def _parse(title: str) -> tuple[str, float]:
    """`Enter time [ms]` is `entertime`, in thousandths."""
    title = title[:100].lower().replace("km/h", "kmh").replace("m/s", "mps")
    name, *remarks = (re.findall(r"[^\W_]+", part) for part in re.split(r"[(\[]", title))
    if len(name) > 1 and name[-1] in SCALES:
        remarks.append([name.pop()])
        name = name[:-1] if name[-1] == "in" else name
    units = (SCALES[word] for remark in remarks for word in remark if word in SCALES)
    return "".join(name), next(units, 1.0)
