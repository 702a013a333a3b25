"""A file of floating car data, XML or CSV, as a stream of steps without the persons."""

import html
import math
import re
from collections.abc import Iterator
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import NamedTuple

from sumo_evcc.core import limits
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import rows, text, xml
from sumo_evcc.files.number_formats import Notation
from sumo_evcc.files.unpack import CutShortError
from sumo_evcc.traffic.recorder import NOWHERE

PERSON_TYPES = ("DEFAULT_PEDTYPE", "DEFAULT_CONTAINERTYPE")

# SUMO titles all columns after the first thing that it writes, which may be a person.
TITLES = {
    column: f"vehicle{name} person{name} container{name} {name} {others}"
    for column, name, others in (
        ("vehicle", "id", "vehicle vehid veh"),
        ("x", "x", "lon lng longitude"),
        ("y", "y", "lat latitude"),
        ("speed", "speed", ""),
        ("type", "type", ""),
        ("lane", "lane", ""),
        ("edge", "edge", ""),
    )
} | {"time": "timesteptime time timestep timestamp t"}

Fix = tuple[tuple[float, float], float, str]  # position, speed (NaN if unknown), type
_Record = tuple[int, float | None, str, Fix | None]  # line, and a step's time or a vehicle's fix


class Step(NamedTuple):
    time: float
    fixes: dict[str, Fix]  # by vehicle


def options(path: Path) -> dict[str, str]:
    """SUMO's options, as it notes them in a comment above its XML, and its `version`."""
    comment = re.search(r"<!-- generated on .*? by \D*(\S+)(.*?)-->", text.head(path), re.DOTALL)
    if not comment:
        return {}
    found = re.findall(r'<([\w.-]+) value="([^"]*)"', comment[2])
    return {name: html.unescape(value) for name, value in found} | {"version": comment[1]}


def hides_persons(path: Path) -> bool:
    """Whether this is SUMO's CSV without the column that tells persons from vehicles."""
    return text.head(path).startswith("timestep_time") and "lane" not in _rows(path).columns


def steps(path: Path, end: float | None = None) -> Iterator[Step]:
    """The steps before `end`. A step is delivered once it is known to be whole."""
    step: Step | None = None
    try:
        for line, time, vehicle, fix in _xml(path) if text.head(path)[:1] == "<" else _csv(path):
            if time is not None:
                if not abs(time) <= limits.SECONDS:
                    raise InputError(f"{path}, line {line}: the time is {time:g}. Give seconds.")
                time = to_millisecond(time)
                if step and time < step.time:
                    raise InputError(
                        f"{path}, line {line}: time goes back from {step.time:.15g} to "
                        f"{time:.15g}. Sort the file by time."
                    )
                if step and time > step.time:
                    yield step
                if end and time >= end:
                    return
                if not step or time > step.time:
                    step = Step(time, {})
            elif step and fix:
                if not math.hypot(*fix[0]) < limits.METRES or math.isinf(fix[1]):
                    if fix[0][0] == NOWHERE[0]:
                        continue
                    raise InputError(f"{path}, line {line}: the position or speed is off the map.")
                if step.fixes.setdefault(vehicle, fix)[0] != fix[0]:
                    raise InputError(
                        f'{path}, line {line}: vehicle "{vehicle}" is in two places at '
                        f"{step.time:.15g} s. Give each vehicle an id of its own."
                    )
    except CutShortError as error:
        part = (
            f" To use the part that is whole, set traffic.end = {step.time:.15g}." if step else ""
        )
        raise CutShortError(f"{error} Was SUMO stopped early?{part}") from None
    if step:
        yield step


def _xml(path: Path) -> Iterator[_Record]:
    tags, notation = xml.tags(path), Notation()
    if (root := next(tags)[0]) != "fcd-export":
        raise InputError(
            f"{path} holds <{root}>, not floating car data. Give a SUMO config, or a file "
            "that SUMO wrote for --fcd-output."
        )
    if options(path).get("mesosim") == "true":
        raise InputError(
            f"{path} comes from the mesoscopic model, whose positions jump from segment to "
            "segment. Record it without --mesosim."
        )
    for name, given, line in tags:
        if given is None:
            continue
        try:
            if name == "vehicle":
                position = (float(given["x"]), float(given["y"]))
                fix = (position, float(given.get("speed", "nan")), given.get("type", ""))
                yield line, None, given["id"], fix
            elif name == "timestep":
                yield line, notation.time(given["time"]), "", None
        except KeyError as error:
            raise InputError(
                f"{path}, line {line}: <{name}> has no {error}. Keep it in --fcd-output.attributes."
            ) from None
        except ValueError as error:
            raise InputError(f"{path}, line {line}: a number can't be read: {error}") from None


def _rows(path: Path) -> rows.Rows:
    return rows.below_header(path, TITLES, ["time vehicle x y"])


def _csv(path: Path) -> Iterator[_Record]:
    source = _rows(path)
    by_sumo = "timestep_time" in source.titles
    width, columns = len(source.titles), source.columns
    # A column that is absent is read from an empty cell that is added to each row.
    time, vehicle, x, y, speed, type_, lane, edge = (
        columns[name].position if name in columns else width
        for name in ("time", "vehicle", "x", "y", "speed", "type", "lane", "edge")
    )
    scale = {name: column.scale for name, column in columns.items()}
    numbers = (
        cell.strip()
        for _, cells in islice(_rows(path), 10_000)
        for position, cell in enumerate(cells)
        if position in (time, x, y, speed)
    )
    notation = Notation.of(numbers, source.delimiter)
    number, stamp, before = notation.number, None, 0
    for (line, cells), (following, _) in pairwise(chain(source, [(0, [])])):
        if not following and len(cells) < before:
            raise CutShortError(f"{path} is cut short in line {line}.")
        before = len(cells)
        cells += [""] * (width + 1 - len(cells))
        try:
            if cells[time] != stamp:
                stamp = cell = cells[time]
                yield line, notation.time(cell.strip(), scale["time"]), "", None
            name, kind = cells[vehicle].strip(), cells[type_].strip()
            off_lane = lane < width and not cells[lane] and (by_sumo or cells[edge])
            if not name or kind in PERSON_TYPES or off_lane:  # in SUMO, each vehicle is on a lane
                continue
            east = number(cell := cells[x], scale["x"])
            north = number(cell := cells[y], scale["y"])
            pace = number(cell, scale["speed"]) if (cell := cells[speed].strip()) else math.nan
        except ValueError as error:
            raise InputError(f"{path}, line {line}: {cell[:60]!r} can't be read. {error}") from None
        fix = ((east, north), pace, text.name(kind, path, line))
        yield line, None, text.name(name, path, line), fix
