"""What a table's column titles mean, however they are spelled, and which unit each gives."""

import math
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

# Each column that is wanted, with the titles that it may have between spaces, the likeliest first.
Titles = Mapping[str, str]


def _units(scales: Mapping[str, float]) -> dict[str, float]:
    return {unit: scale for spellings, scale in scales.items() for unit in spellings.split()}


_LENGTHS = _units(
    {
        "m metre metres meter meters": 1.0,
        "km kilometre kilometres kilometer kilometers": 1000.0,
        "cm": 0.01,
        "mm": 0.001,
        "ft foot feet": 0.3048,
        "yd yard yards": 0.9144,
        "mi mile miles": 1609.344,
    }
)
_TIMES = _units(
    {
        # The last four say how a time is written: a clock without colons, and orders of a date.
        "s sec secs second seconds hhmmss dmy mdy ymd": 1.0,
        "ms msec millis millisecond milliseconds": 0.001,
        "us µs μs microsecond microseconds": 1e-6,
        "ns nanosecond nanoseconds": 1e-9,
        "min mins minute minutes": 60.0,
        "h hr hrs hour hours": 3600.0,
        "d day days": 86_400.0,
    }
)
_SPEEDS = _units(
    {"mps ms": 1.0, "kmh kph kmph": 1 / 3.6, "mph": 0.44704, "fps": 0.3048, "kn kt knots": 0.514444}
)
_ANGLES = _units({"deg degree degrees": 1.0, "rad radian radians": math.degrees(1)})
_NEVER_FITTING = {"db", "dbm", "mw", "percent", "m²", "m2", "km²", "km2", "ha", "px", "pixels"}
_ALL_UNITS = {*_LENGTHS, *_TIMES, *_SPEEDS, *_ANGLES, *_NEVER_FITTING}
_FRAME_RATE = re.compile(r"[(\[] *(\d+(?:\.\d+)?) *(?:fps|hz) *[)\]]", re.IGNORECASE)
# Units that are written in several words, and the one word for each.
_COMPOUNDS = {
    r"km\s*(?:[/_ ]|[_ ]per[_ ])\s*hr?": "kmh",
    r"mi(?:les)?\s*/\s*hr?": "mph",
    r"m\s*(?:[/_ ]|[_ ]per[_ ])\s*s(?:ec)?": "mps",
    r"ft\s*/\s*s": "fps",
    "%": "percent",
}
# The units that fit a wanted column. Any other column holds names, and has no unit.
_UNITS_OF = {
    **dict.fromkeys(("x", "y"), _LENGTHS | _ANGLES),
    **dict.fromkeys(("lon", "lat"), _ANGLES),
    **dict.fromkeys(("radius", "z"), _LENGTHS),
    **dict.fromkeys(("time", "date", "start", "duration", "next_contact"), _TIMES),
    **dict.fromkeys(("enter", "leave", "depart", "arrive"), _TIMES),
    "speed": _SPEEDS,
}


class Column(NamedTuple):
    """Where a wanted column is among the titles.

    Attributes:
        scale: What turns its numbers into metres, seconds, metres per second or degrees.
        fault: Why it can't be used, as a sentence for the user. It is empty if all is well.
        unit: The unit that its title gives, in one spelling that a title may have.
    """

    position: int
    scale: float
    fault: str = ""
    unit: str = ""


class _Title(NamedTuple):
    """`Enter time [ms]` has the name `entertime` and a remark; `enter_ms` has a suffix."""

    name: str
    suffix: str
    remarks: list[list[str]]  # the words in each pair of brackets


def columns(cells: Sequence[str], titles: Titles) -> dict[str, Column]:
    """Those of the wanted columns that a row of titles holds."""
    parsed = [_parse(cell) for cell in cells]
    found = {}
    for column, choices in titles.items():
        units = _UNITS_OF.get(column, {})
        names = [_name(title, units, parsed) for title in parsed]
        if name := next((choice for choice in choices.split() if choice in names), None):
            position = names.index(name)
            cell, title = cells[position], parsed[position]
            scale, fault, unit = _scale(cell, title, units)
            if names.count(name) > 1:
                fault = f"two columns are called {cell!r}. Rename the one that is not meant."
            elif title.suffix in _ANGLES and f"{name}min" in names and f"{name}max" not in names:
                fault = f"{cell!r} has its minutes in another column. Give decimal degrees."
            found[column] = Column(position, scale, fault, unit)
    return found


def _parse(title: str) -> _Title:
    title = title[:100].lower()
    for pattern, unit in _COMPOUNDS.items():
        title = re.sub(rf"(?<![^\W_]){pattern}(?![^\W_])", unit, title)
    name, *remarks = (re.findall(r"[^\W_]+", part) for part in re.split(r"[(\[]", title))
    if len(name) < 2 or name[-1] not in _ALL_UNITS:
        return _Title("".join(name), "", remarks)
    *words, suffix = name
    return _Title("".join(words[:-1] if words[-1] == "in" else words), suffix, remarks)


def _name(title: _Title, units: Mapping[str, float], others: Sequence[_Title]) -> str:
    """A suffix that is no unit of this column is a part of the name, as in `range_min`."""
    is_minimum = title.suffix == "min" and any(o.name == f"{title.name}max" for o in others)
    return title.name if title.suffix in units and not is_minimum else title.name + title.suffix


def _scale(cell: str, title: _Title, units: Mapping[str, float]) -> tuple[float, str, str]:
    """What the title's unit is worth, the fault if it can't be meant, and the unit."""
    if units is _TIMES and (rate := _FRAME_RATE.search(cell)) and float(rate[1]):
        return 1 / float(rate[1]), "", f"{rate[1]} fps"
    for words in [*title.remarks, [title.suffix]] if units else []:
        fitting = [word for word in words if word in units]
        if len(words) == 1 and words[0] in _ALL_UNITS and not fitting:
            short = {scale: unit for unit, scale in reversed(list(units.items()))}
            some = ", ".join(reversed(short.values()))
            return 1.0, f"the unit of {cell!r} doesn't fit. Use one of {some}, or rename it.", ""
        if fitting and words[0].isdecimal() and words != ["1", fitting[0]]:
            return 1.0, f"{cell!r} has a number in its unit. Convert it to a plain unit.", ""
        if fitting:
            return units[fitting[0]], "", fitting[0]
    return 1.0, "", ""
