"""A file of SUMO's floating car data (FCD), XML or CSV, as a stream of steps without persons."""

import html
import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import NamedTuple, Self

from sumo_evcc.core import clock, limits
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import rows, text, xml
from sumo_evcc.files.number_formats import Notation
from sumo_evcc.files.unpack import CutShortError
from sumo_evcc.traffic.recorder import NOWHERE

PERSON_TYPES = ("DEFAULT_PEDTYPE", "DEFAULT_CONTAINERTYPE")

# SUMO titles all columns after the first thing that it writes, which may be a person. With
# --output.column-header full they start with "timestep_" too, and with plain they are bare.
_PREFIXES = [f"{a}{b}" for a in ("", "timestep") for b in ("vehicle", "person", "container")]
TITLES = {
    column: " ".join([*(prefix + name for prefix in _PREFIXES), name, others])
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

_SUMO_TIME = re.compile(r"\d+\.\d{2,}|(\d+:)?\d\d:\d\d:\d\d(\.\d+)?")
_MESOSCOPIC_ATTRIBUTES = {"angle", "type", "speed", "pos", "edge", "slope"}  # and no lane

Fix = tuple[tuple[float, float], float, str, str]  # position, speed (NaN if unknown), type, lane
_Record = tuple[int, float | None, str, Fix | None]  # line, and a step's time or a vehicle's fix

DEFAULT_TELEPORT_SECONDS = 300.0

# SUMO notes them in a comment or, with --write-metadata, in a tag.
_NOTE = re.compile(
    r'(?:<!-- generated on .*? by |<metadata [^>]*?created_by=")\D*([^\s"]+)'
    r"(.*?)(?:-->|</metadata>|\Z)",
    re.DOTALL,
)
# With these, SUMO records only a part of each vehicle's way.
_AREA_FILTERS = (
    "fcd-output.filter-edges.input-file",
    "fcd-output.filter-shapes",
    "device.fcd.radius",
)


class Step(NamedTuple):
    """One time step: its seconds, and each vehicle's fix by its id."""

    time: float
    fixes: dict[str, Fix]


class NotInStepsError(InputError):
    """The fixes don't come one time step after another, as SUMO writes them."""


@dataclass(frozen=True)
class SumoOptions:
    """SUMO's version and the options that were set. Both are unknown for a CSV file."""

    version: str | None = None
    values: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, path: Path) -> Self:
        """Read them from a file of floating car data."""
        if not (note := _NOTE.search(text.head(path))):
            return cls()
        found = re.findall(r'<([\w.-]+) value="([^"]*)"', note[2])
        return cls(note[1], {name: html.unescape(value) for name, value in found})

    def is_on(self, name: str) -> bool:
        """Whether a switch was set, in any of the spellings that SUMO takes."""
        return self.values.get(name, "").strip().lower() in xml.SUMO_TRUE

    @property
    def teleport_seconds(self) -> float:
        """How long SUMO let a vehicle stand before it teleported it."""
        seconds = self._number("time-to-teleport", DEFAULT_TELEPORT_SECONDS)
        return seconds if seconds > 0 else math.inf

    @property
    def least_teleport_seconds(self) -> float:
        """No vehicle that stood for less was teleported for standing. It is 0 if unknown."""
        if not self.values:
            return 0.0
        limits = [self._number(n, -1) for n in self.values if n.startswith("time-to-teleport.")]
        return min([self.teleport_seconds, *(seconds for seconds in limits if seconds >= 0)])

    @property
    def records_whole_map(self) -> bool:
        """Whether a vehicle that is recorded at all is recorded wherever it drives."""
        return not any(name in self.values for name in _AREA_FILTERS)

    @property
    def filter(self) -> str | None:
        """An option with which only some vehicles, or only some of their way, were recorded."""
        share = self._number("device.fcd.probability", -1)
        if 0 <= share < 1:
            return "device.fcd.probability"
        names = _AREA_FILTERS if share >= 1 else ("device.fcd.explicit", *_AREA_FILTERS)
        return next((name for name in names if name in self.values), None)

    def _number(self, name: str, default: float) -> float:
        try:
            return clock.seconds(self.values[name])
        except (KeyError, ValueError):
            return default


@dataclass(frozen=True)
class FcdFile:
    """A file that may hold floating car data. `encoding` is the one that the user named."""

    path: Path
    encoding: str | None = None

    @cached_property
    def is_xml(self) -> bool:
        """Whether the file is XML."""
        return text.head(self.path, self.encoding).startswith("<")

    @cached_property
    def options(self) -> SumoOptions:
        """The options that SUMO ran with, as far as the file says."""
        return SumoOptions.of(self.path) if self.is_xml else SumoOptions()

    @cached_property
    def is_sumo_table(self) -> bool:
        """Whether this is a table that SUMO or its tool xml2csv wrote.

        Titles such as `time;id;x;y` are anybody's. So there the table must also have the empty
        rows with which SUMO marks a step without vehicles, or SUMO's times and other habits.
        """
        if not self.has_plain_titles:
            return "timestep_time" in self._titles
        table = self._rows()
        sample = [cells for _, cells in islice(table, 1000)]
        return any(not "".join(cells[1:]) for cells in sample[:-1]) or (
            all(_SUMO_TIME.fullmatch(cells[0]) for cells in sample)
            and (table.delimiter == ";" or not {"lane", "edge", "pos"}.isdisjoint(table.titles))
        )

    @property
    def has_plain_titles(self) -> bool:
        """Whether a table is titled as with SUMO's `--output.column-header plain`."""
        return self._titles[:4] == ["time", "id", "x", "y"]

    @property
    def hides_persons(self) -> bool:
        """Whether this is a table without the column that tells persons from vehicles."""
        return not self.is_xml and "lane" not in self._rows().columns

    @property
    def has_edges_for_lanes(self) -> bool:
        """Whether vehicles have the attributes that the mesoscopic model writes by default."""
        if self.is_xml:
            tag = re.search(r"<vehicle\s[^>]*", text.head(self.path))
            names = set(re.findall(r"(\w+)=", tag[0] if tag else ""))
        else:
            names = {t.removeprefix("vehicle_") for t in self._titles if t.startswith("vehicle_")}
        return names - {"id", "x", "y", "z"} == _MESOSCOPIC_ATTRIBUTES

    def in_words(self) -> str:
        """What gives the vehicle, the type, the time and the place."""
        if self.is_xml:
            return "SUMO's floating car data"
        table = self._rows()
        title = {name: f'"{table.titles[c.position]}"' for name, c in table.columns.items()}
        type_ = f"type from {title['type']}" if "type" in title else "no type"
        return (
            f"SUMO's floating car data, vehicle from {title['vehicle']}, {type_}, time from "
            f"{title['time']} (in s), place from {title['x']} and {title['y']}"
        )

    def steps(self, end: float | None = None) -> Iterator[Step]:
        """The steps before `end`, in seconds. A step is delivered once it is known to be whole."""
        return _steps(self.path, _xml(self.path) if self.is_xml else _csv(self._rows), end)

    @cached_property
    def _titles(self) -> list[str]:
        try:
            return [] if self.is_xml else self._rows().titles
        except InputError:
            return []

    def _rows(self) -> rows.Rows:
        return rows.below_header(self.path, TITLES, ["time vehicle x y"], self.encoding)


def _steps(path: Path, records: Iterator[_Record], end: float | None) -> Iterator[Step]:
    step: Step | None = None
    try:
        for line, time, vehicle, fix in records:
            if time is not None:
                if not abs(time) <= limits.SECONDS:
                    raise InputError(f"{path}, line {line}: the time is {time:g}. Give seconds.")
                time = to_millisecond(time)
                if step and time < step.time:
                    raise NotInStepsError(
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
            f"{path} holds <{root}>, not floating car data. Give a SUMO config, GPX, or a "
            "file that SUMO wrote for --fcd-output."
        )
    for name, given, line in tags:
        if given is None:
            continue
        try:
            if name == "vehicle":
                position = (float(given["x"]), float(given["y"]))
                speed = float(given.get("speed", "nan"))
                fix = (position, speed, given.get("type", ""), given.get("lane", ""))
                yield line, None, given["id"], fix
            elif name == "timestep":
                yield line, notation.time(given["time"]), "", None
        except KeyError as error:
            raise InputError(
                f"{path}, line {line}: <{name}> has no {error}. Keep it in --fcd-output.attributes."
            ) from None
        except ValueError as error:
            raise InputError(f"{path}, line {line}: a number can't be read: {error}") from None


def _csv(read_rows: Callable[[], rows.Rows]) -> Iterator[_Record]:
    source = read_rows()
    path, titled_by_sumo = source.path, "timestep_time" in source.titles
    width, columns = len(source.titles), source.columns
    # A column that is absent is read from an empty cell that is added to each row.
    time, vehicle, x, y, speed, type_, lane, edge = (
        columns[name].position if name in columns else width
        for name in ("time", "vehicle", "x", "y", "speed", "type", "lane", "edge")
    )
    scale = {name: column.scale for name, column in columns.items()}
    numbers = (
        cell.strip()
        for _, cells in islice(read_rows(), 10_000)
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
            off_lane = lane < width and not cells[lane] and (titled_by_sumo or cells[edge])
            if not name or kind in PERSON_TYPES or off_lane:  # in SUMO, each vehicle is on a lane
                continue
            east = number(cell := cells[x], scale["x"])
            north = number(cell := cells[y], scale["y"])
            velocity = number(cell, scale["speed"]) if (cell := cells[speed].strip()) else math.nan
        except ValueError as error:
            raise InputError(f"{path}, line {line}: {cell[:60]!r} can't be read. {error}") from None
        fix = ((east, north), velocity, text.name(kind, path, line), cells[lane])
        yield line, None, text.name(name, path, line), fix
