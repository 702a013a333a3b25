"""Which cell of a table of fixes holds what: from its header, or from `traffic.columns`."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import islice, pairwise, product
from pathlib import Path
from typing import Self

import numpy as np

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import column_titles, dates, rows, text
from sumo_evcc.files.column_titles import Column
from sumo_evcc.files.number_formats import Notation, readings
from sumo_evcc.traffic.positions import fcd

LONGITUDE, LATITUDE = (
    "lon lng longitude long gpslon gpslongitude",
    "lat latitude gpslat gpslatitude",
)
_MORE_TITLES = {
    "vehicle": "taxiid taxi cabid cab busid bus carid car driverid deviceid device trackid node "
    "nodeid vid",
    "time": "datetime gpstime unixtime epoch ts recordedat",
    "x": f"{LONGITUDE} easting",
    "y": f"{LATITUDE} northing",
}
TITLES = {name: f"{sumos} {_MORE_TITLES.get(name, '')}" for name, sumos in fcd.TITLES.items()}
TITLES["date"] = "date"
_NAMES = TITLES | {"start": "start"}  # in a header, that word could mean anything

SAMPLE_ROWS = 50  # that show how a file writes its numbers; if they don't, FULL_SAMPLE_ROWS may
FULL_SAMPLE_ROWS = 10_000
UNIX_SECONDS = (6e8, 4.1e9)  # the years 1989 to 2099
_UNIX_UNITS = {"s": 1.0, "ms": 1e-3, "us": 1e-6, "ns": 1e-9}
_DELIMITERS = ";\t|, "  # the first that fits is taken, since a cell may hold a comma or a space
_NUMBER = r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)"
_POINT = re.compile(
    rf'"?(?:(?:SRID=\d+;)?POINT ?\(|Point ?\(|\(|\[) ?{_NUMBER},? +{_NUMBER} ?[)\]]"?'
)
_CLOCK = re.compile(r"\d:\d\d")


class TimeForm(StrEnum):
    """How a table writes its times. The values are the words that the user is told."""

    NUMBERS = "numbers"
    UNIX = "Unix time"
    DATES = "dates"
    CLOCK = "clock times"
    PACKED_CLOCK = "clock times without colons"
    DAY_SHARES = "shares of a day"
    SPREADSHEET = "a spreadsheet's day numbers"

    @property
    def is_clock(self) -> bool:
        """Whether it gives the time of day, and no date."""
        return self in (self.CLOCK, self.PACKED_CLOCK, self.DAY_SHARES)

    @property
    def is_dated(self) -> bool:
        """Whether it gives the day too."""
        return self in (self.UNIX, self.DATES, self.SPREADSHEET)


@dataclass(frozen=True)
class TableLayout:
    """How to read one table.

    Attributes:
        header: The file's delimiter and columns, and the number of the line above the first fix.
            A column `day` is not used, but watched: it must be the same in all rows.
        encoding: The one that the user named, if any.
        notation: How the file writes its numbers and dates.
        is_named: Whether the user named the columns, in `traffic.columns`.
        has_points: Whether a cell holds both coordinates, as in `POINT(41.9 12.5)`.
        utc_offset: How many seconds east of UTC the first date's time zone is, if it has one.
        day_starts: Clock times before this one, in seconds, are on the second day.
    """

    header: rows.Rows
    encoding: str | None
    notation: Notation
    is_named: bool = False
    has_points: bool = False
    time_form: TimeForm = TimeForm.NUMBERS
    utc_offset: float | None = None
    day_starts: float = 0.0

    @property
    def columns(self) -> dict[str, Column]:
        """The columns that are read, by what they hold."""
        return self.header.columns

    @property
    def unused(self) -> list[int]:
        """The positions of the other columns."""
        used = {column.position for column in self.columns.values()}
        return [place for place in range(len(self.header.titles)) if place not in used]

    @property
    def says_degrees(self) -> bool:
        """Whether the coordinates are titled longitude and latitude."""
        return _is_longitude(self.header.titles[self.columns["x"].position])

    def with_columns(self, **changes: Column | None) -> Self:
        """The layout with these columns added, replaced or, for None, taken away."""
        columns = {name: c for name, c in (self.columns | changes).items() if c is not None}
        return replace(self, header=replace(self.header, columns=columns))

    def title(self, position: int) -> str:
        """A column as the user knows it: by its title, or else by its number."""
        title = "" if self.is_named else self.header.titles[position].strip()[:40]
        title = title.encode(errors="replace").decode()
        return f'"{title}"' if title else f"column {position + 1}"

    def in_words(self) -> str:
        """Which columns give the vehicle, the type, the time and the place."""
        title = {name: self.title(column.position) for name, column in self.columns.items()}
        unit, form = self.columns["time"].unit, self.time_form
        how = [f"in {unit or 's'}"] if form is TimeForm.NUMBERS else [str(form)]
        if form is TimeForm.UNIX:
            how = [f"{form} in {unit}"]
        if len(self.notation.orders) == 1:
            how.append(dates.ORDER_WORDS[self.notation.orders[0]])
        if self.day_starts:
            how.append("past midnight")
        time = " and ".join(title[name] for name in ("date", "start", "time") if name in title)
        vehicle = title.get("vehicle", "the file's name")
        type_ = f"type from {title['type']}" if "type" in title else "no type"
        return (
            f"vehicle from {vehicle}, {type_}, time from {time} ({', '.join(how)}), "
            f"place from {title['x']} and {title['y']}"
        )

    def setting(self, changes: Mapping[int, str]) -> str:
        """The option that reads the table as now, but with other names at some positions."""
        names = dict.fromkeys(range(len(self.header.titles)), "-")
        names |= _names(self.columns, self.says_degrees) | dict(changes)
        return _option(list(names.values()))

    def with_points_split(self, lines: str) -> str:
        """The text with each point as two cells."""
        return _split_points(lines, self.header.delimiter) if self.has_points else lines

    def rows(self, lines: Iterable[str], above: int) -> rows.Rows:
        """The cells of these lines, which come after line number `above`."""
        return replace(self.header, header_line=above, lines=iter(lines))

    def cells(self) -> Iterator[list[str]]:
        """The cells of each row below the header."""
        above = self.header.header_line
        lines = islice(text.lines(self.header.path, self.encoding), above, None)
        return (cells for _, cells in self.rows(map(self.with_points_split, lines), above))


def find(path: Path, names: Sequence[str] | None, encoding: str | None) -> TableLayout:
    """The layout of the table in this file. `names` is `traffic.columns`."""
    layout = _named(path, names, encoding) if names else _titled(path, encoding)
    layout = replace(layout, header=replace(layout.header, lines=iter(())))  # closes the file
    header, below = layout.header, layout.cells()
    sample = list(islice(below, SAMPLE_ROWS))

    def cells_of(*columns: str) -> list[str]:
        places = [header.columns[name].position for name in columns if name in header.columns]
        return [row[place].strip() for row in sample for place in places if place < len(row)]

    notation = Notation.of(cells_of("time", "x", "y", "speed"), header.delimiter)
    if notation.mark is None and (layout.says_degrees or header.delimiter == " "):
        # No angle has thousands, and no program that parts its cells by spaces marks them.
        notation.mark = "," if "," in "".join(cells_of("x", "y")) else "."
    if notation.mark is None and not "".join(cells_of("x", "y")).replace("-", "").isdecimal():
        with suppress(InputError):  # it is raised again when the file is read
            sample += islice(below, FULL_SAMPLE_ROWS)
        notation = Notation.of(cells_of("time", "x", "y", "speed"), header.delimiter)
    return _with_time_form(replace(layout, notation=notation), cells_of("time")[:SAMPLE_ROWS])


def fixed(path: Path, names: Sequence[str], title_lines: int) -> TableLayout:
    """The layout of a format that always has these columns, commas between them, and a clock."""
    columns = column_titles.columns(names, TITLES)
    header = rows.Rows(path, ",", list(names), columns, title_lines, iter(()))
    return TableLayout(header, None, Notation(), is_named=True, time_form=TimeForm.CLOCK)


def _with_time_form(layout: TableLayout, cells: Sequence[str]) -> TableLayout:
    """What the look of the first times says. `table_checks` tries the forms that look alike."""
    column = layout.columns["time"]
    if first := next(filter(dates.is_date, cells), None):
        offset = None
        for order in dates.ORDERS:
            with suppress(ValueError):  # it is raised again where the line is known
                offset = (moment := dates.parse(first, [order])) and moment.utcoffset()
        seconds = offset.total_seconds() if offset else None
        return replace(layout, time_form=TimeForm.DATES, utc_offset=seconds and round(seconds))
    if any(":" in cell or "/" in cell for cell in cells):
        return replace(layout, time_form=TimeForm.CLOCK)
    if column.unit == "hhmmss":
        return replace(layout, time_form=TimeForm.PACKED_CLOCK)
    if not (unit := _unix_unit(_numbers(cells) * column.scale)) or (column.unit and unit != "s"):
        return layout
    if not column.unit:
        layout = layout.with_columns(time=column._replace(scale=_UNIX_UNITS[unit], unit=unit))
    return replace(layout, time_form=TimeForm.UNIX)


def _unix_unit(times: np.ndarray) -> str | None:
    """The unit in which these numbers are Unix times of our days. At most one can fit."""
    middle = np.median(times) if len(times) else 0
    fitting = (
        u for u, scale in _UNIX_UNITS.items() if UNIX_SECONDS[0] < middle * scale < UNIX_SECONDS[1]
    )
    return next(fitting, None)


def _titled(path: Path, encoding: str | None) -> TableLayout:
    try:
        header = rows.below_header(path, TITLES, ["time x y"], encoding)
    except rows.NoHeaderError:
        cause = "has no header that names the columns time, id, x and y"
        raise _needs_names(path, encoding, cause) from None
    return TableLayout(header, encoding, Notation())


def _named(path: Path, names: Sequence[str], encoding: str | None) -> TableLayout:
    """The first line that fits the names shows the delimiter. Lines above it may be titles."""
    columns = column_titles.columns(names, _NAMES)
    if faults := [column.fault for column in columns.values() if column.fault]:
        raise InputError(f"traffic.columns: {faults[0]}")
    if not columns.keys() >= {"time", "x", "y"}:
        raise InputError(
            f"traffic.columns is {json.dumps(list(names))}. It must name the time and "
            'either "lat" and "lon" or "x" and "y". Call a column that is not needed "-".'
        )

    def fits(cells: list[str]) -> bool:
        if len(cells) < len(names) or "".join(cells[len(names) :]):
            return False
        return all(readings(cells[columns[axis].position].rstrip("°")) for axis in "xy")

    def is_faulty_fix(cells: list[str]) -> bool:
        time = cells[columns["time"].position :][:1]
        return len(cells) >= len(names) - 1 and "".join(time)[:1].isdigit()

    start = list(islice(text.lines(path, encoding), rows.HEADER_WITHIN))
    for (above, line), delimiter in product(enumerate(start), _DELIMITERS):
        if fits(_cells(line, delimiter)):
            titles = above
            while titles and is_faulty_fix(_cells(start[titles - 1], delimiter)):
                titles -= 1
            header = rows.Rows(path, delimiter, list(names), columns, titles, iter(()))
            has_points = bool(_POINT.search(line))
            return TableLayout(header, encoding, Notation(), is_named=True, has_points=has_points)
    cause = f"has no line that fits the {len(names)} names of traffic.columns"
    raise _needs_names(path, encoding, cause)


def _needs_names(path: Path, encoding: str | None, cause: str) -> InputError:
    """A refusal that shows the first line, and says how to name the columns."""
    lines = [
        line.strip() for line in islice(text.lines(path, encoding), SAMPLE_ROWS) if line.strip()
    ]
    if not lines:
        return InputError(f"{path} is empty.")
    advice = "Is it a file of recorded positions?"
    for delimiter in _DELIMITERS:
        table = [_cells(line, delimiter) for line in lines]
        width = len(table[len(table) // 2])
        table = [cells for cells in table if len(cells) == width]
        # The first of many lines may be a header.
        columns = list(zip(*table[len(table) > 1 :], strict=True))
        if width >= 3 and sum(bool(_numbers(cells).size) for cells in columns) >= 2:
            advice = _advice(table[0], columns)
            break
    return InputError(f"{path} {cause}. Its first line is {lines[0][:120]!r}. {advice}")


def _advice(titles: Sequence[str], columns: Sequence[Sequence[str]]) -> str:
    """It offers only names that a title or the values make certain, and asks for the others."""
    titled = column_titles.columns(titles, TITLES)
    names = _names(titled, "x" in titled and _is_longitude(titles[titled["x"].position]))
    if "time" not in titled:
        names = {p: name for p, name in names.items() if not name.startswith("date")}
        times = _time_columns(columns)
        ids = [titled["vehicle"].position] if "vehicle" in titled else []
        fixes = set(zip(*(columns[place] for place in [*ids, *times]), strict=True))
        # A date that a vehicle has in row after row may be the start of its trip.
        if not times or (ids and len(fixes) <= len(columns[0]) / 2):
            return _question(names, len(columns), "time")
        names |= times
    orders: list[dict[int, str]] = [{}]
    if not titled.keys() >= {"x", "y"}:
        names = {p: name for p, name in names.items() if name.split()[0] not in _COORDINATES}
        if not (orders := _degree_columns(columns, names)):
            return _question(names, len(columns), "place")
    if "vehicle" not in titled and orders[0]:
        rest = [place for place in range(len(columns)) if place not in names | orders[0]]
        before = [place for place in rest if place < min(orders[0])]
        # After the place, a flag or a measurement is no id. Anything else may be.
        if len(before) > 1 or any(_may_be_ids(columns[p]) for p in rest if p not in before):
            return _question(names, len(columns), "id")
        names |= dict.fromkeys(before, "id")
    first, *others = (
        _option([(names | order).get(place, "-") for place in range(len(columns))])
        for order in orders
    )
    if not others:
        return ("If the places are degrees, this" if orders[0] else "This") + f" fits: {first}"
    return (
        "If the places are degrees, they don't show which is the latitude. If it comes first: "
        f"{first} If the longitude comes first: {others[0]}"
    )


_COORDINATES = ("x", "y", "lon", "lat")
_QUESTIONS = {
    "time": 'Which column is the time, and in what unit? Call it "time (s)", "time (ms)" or, for '
    'the frames of a video, "time (N fps)" with N frames a second.',
    "place": "Which columns are the place?",
    "id": "Which column tells the vehicles apart?",
}


def _question(names: Mapping[int, str], count: int, missing: str) -> str:
    known = json.dumps([names.get(place, "?") for place in range(count)], separators=(",", ":"))
    return (
        f'{_QUESTIONS[missing]} Set traffic.columns to {known}, with a name for each "?": '
        '"id" for the vehicle, "lon" and "lat" for degrees, "x" and "y" for metres, and "-" for '
        "a column that is not needed."
    )


def _time_columns(columns: Sequence[Sequence[str]]) -> dict[int, str]:
    """The one column that can only be the time, and that of its date. A count may be anything."""
    cells = dict(enumerate(column[0] for column in columns))
    clocks = [place for place, cell in cells.items() if _CLOCK.search(cell)]
    days = [p for p, cell in cells.items() if dates.is_date(dates.dashed(cell)) and p not in clocks]
    if len(clocks) == 1 and len(days) <= 1:
        return {clocks[0]: "time"} | dict.fromkeys(days, "date")
    unix = [p for p in cells if _unix_unit(_numbers(columns[p])) and len(set(columns[p])) > 1]
    # Long ids look like Unix times too, but they don't stay within a month.
    unix = [p for p in unix if np.ptp(times := _numbers(columns[p])) < 0.002 * times.max()]
    stamps = [place for place in days if len(cells[place]) == 14] + unix
    return {stamps[0]: "time"} if len(stamps) == 1 and not clocks else {}


def _degree_columns(
    columns: Sequence[Sequence[str]], taken: Mapping[int, str]
) -> list[dict[int, str]]:
    """The orders that the one pair of neighbours can have that looks like degrees."""
    sizes = {}
    for place, cells in enumerate(columns):
        has_decimals = any(re.search(r"[.,]\d{4}", cell) for cell in cells)
        if has_decimals and place not in taken and (values := _numbers(cells)).size:
            sizes[place] = np.median(np.abs(values))
    pairs = [(a, b) for a, b in pairwise(sizes) if b == a + 1 and max(sizes[a], sizes[b]) <= 180]
    orders = [*pairs, pairs[0][::-1]] if len(pairs) == 1 else []
    return [{lat: "lat", lon: "lon"} for lat, lon in orders if sizes[lat] <= 90]


def _may_be_ids(cells: Sequence[str]) -> bool:
    return not set(cells) <= {"0", "1"} and not (_numbers(cells) % 1).any()


def _numbers(cells: Sequence[str]) -> np.ndarray:
    """The cells' values, or none unless nearly all of them are numbers."""
    values = [min(found.values(), key=abs) for found in map(readings, cells) if found]
    return np.array(values if len(values) >= 0.9 * len(cells) else [])


def _is_longitude(title: str) -> bool:
    return bool(column_titles.columns([title], {"x": LONGITUDE}))


def _names(columns: Mapping[str, Column], in_degrees: bool) -> dict[int, str]:
    """What `traffic.columns` calls these columns, by their positions."""
    words = {"vehicle": "id", "day": "-"} | ({"x": "lon", "y": "lat"} if in_degrees else {})
    return {
        column.position: words.get(name, name) + f" ({column.unit})" * bool(column.unit)
        for name, column in columns.items()
    }


def _option(names: Sequence[str]) -> str:
    return f"--set 'traffic.columns={json.dumps(names, separators=(',', ':'))}'"


def _cells(line: str, delimiter: str) -> list[str]:
    line = _split_points(line[:10_000].strip("\n "), delimiter).replace("\0", "")
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def _split_points(lines: str, delimiter: str) -> str:
    return _POINT.sub(rf"\1{delimiter}\2", lines)
