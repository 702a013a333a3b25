"""Which cell of a table of fixes holds what: from its header, or from `traffic.columns`."""

import csv
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, pairwise, product
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import column_titles, dates, rows, text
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

SAMPLE_ROWS = 50  # that show how a file writes its numbers; if they don't, FULL_SAMPLE_ROWS may
FULL_SAMPLE_ROWS = 10_000
_DELIMITERS = ";\t|, "  # the first that fits is taken, since a cell may hold a comma or a space
_NUMBER = r"([-+]?[\d.]+(?:[eE][-+]?\d+)?)"
_POINT = re.compile(
    rf'"?(?:(?:SRID=\d+;)?POINT ?\(|Point ?\(|\(|\[) ?{_NUMBER},? +{_NUMBER} ?[)\]]"?'
)

DATE = re.compile(r"\d{4}([-/.])\d\d?\1\d\d?")
_CLOCK = re.compile(r"\d:\d\d")


@dataclass(frozen=True)
class TableLayout:
    """How to read one table.

    Attributes:
        header: The file's delimiter and columns, and the number of the line above the first fix.
        encoding: The one that the user named, if any.
        notation: How the file writes its numbers and dates.
        has_points: Whether a cell holds both coordinates, as in `POINT(41.9 12.5)`.
        has_plain_times: Whether the times are numbers, and neither dates nor clock times.
        utc_offset: How many seconds east of UTC the first date's time zone is, if it has one.
    """

    header: rows.Rows
    encoding: str | None
    notation: Notation
    has_points: bool = False
    has_plain_times: bool = True
    utc_offset: float | None = None

    @property
    def says_degrees(self) -> bool:
        """Whether the coordinates are titled longitude and latitude."""
        title = self.header.titles[self.header.columns["x"].position]
        return bool(column_titles.columns([title], {"x": LONGITUDE}))

    def with_points_split(self, lines: str) -> str:
        """The text with each point as two cells."""
        return _split_points(lines, self.header.delimiter) if self.has_points else lines

    def rows(self, lines: Iterable[str], above: int) -> rows.Rows:
        """The cells of these lines, which come after line number `above`."""
        return replace(self.header, header_line=above, lines=iter(lines))


def find(path: Path, names: Sequence[str] | None, encoding: str | None) -> TableLayout:
    """The layout of the table in this file. `names` is `traffic.columns`."""
    layout = _named(path, names, encoding) if names else _titled(path, encoding)
    header = layout.header
    lines = map(layout.with_points_split, header.lines)
    below = (cells for _, cells in layout.rows(lines, header.header_line))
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
    times = "".join(cells_of("time"))
    if ":" not in times or any(map(DATE.match, cells_of("time"))):
        columns = {name: column for name, column in header.columns.items() if name != "date"}
        header = replace(header, columns=columns)  # the times say all
    return replace(
        layout,
        header=header,
        notation=notation,
        has_plain_times=not re.search(r"[:/]|\d-\d\d?-", times),
        utc_offset=_utc_offset(next(iter(cells_of("time")), "")),
    )


def _utc_offset(cell: str) -> float | None:
    with suppress(ValueError):  # it is raised again where the line is known
        local, moment = map(dates.unix_time, (re.sub(r"[-+]\d\d(:?\d\d)?$", "", cell), cell))
        if local and moment and moment[1]:
            return round(local[0] - moment[0])
    return None


def _titled(path: Path, encoding: str | None) -> TableLayout:
    try:
        header = rows.below_header(path, TITLES, ["time x y"], encoding)
        return TableLayout(header, encoding, Notation())
    except InputError as error:
        if "needs a header" not in str(error):
            raise
        raise _needs_names(
            path, encoding, "has no header that names the columns time, id, x and y"
        ) from None


def _named(path: Path, names: Sequence[str], encoding: str | None) -> TableLayout:
    """The first line that fits the names shows the delimiter. Lines above it may be titles."""
    columns = column_titles.columns(names, TITLES)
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
            lines = islice(text.lines(path, encoding), titles, None)
            header = rows.Rows(path, delimiter, list(names), columns, titles, lines)
            return TableLayout(header, encoding, Notation(), has_points=bool(_POINT.search(line)))
    cause = f"has no line that fits the {len(names)} names of traffic.columns"
    raise _needs_names(path, encoding, cause)


def _needs_names(path: Path, encoding: str | None, cause: str) -> InputError:
    """A refusal that shows the first line, and the `traffic.columns` that seem to fit."""
    lines = [
        line.strip() for line in islice(text.lines(path, encoding), SAMPLE_ROWS) if line.strip()
    ]
    if not lines:
        return InputError(f"{path} is empty.")
    advice = next(_advice(lines), "Is it a file of recorded positions?")
    return InputError(f"{path} {cause}. Its first line is {lines[0][:120]!r}. {advice}")


def _advice(lines: Sequence[str]) -> Iterator[str]:
    for delimiter in _DELIMITERS:
        table = [_cells(line, delimiter) for line in lines]
        width = len(table[len(table) // 2])
        # The first of many lines may be a header with other titles.
        table = [cells for cells in table[len(table) > 1 :] if len(cells) == width]
        if width >= 3 and table and (advice := _offer(table)):
            yield advice


def _cells(line: str, delimiter: str) -> list[str]:
    line = _split_points(line[:10_000].strip("\n "), delimiter).replace("\0", "")
    cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def _split_points(lines: str, delimiter: str) -> str:
    return _POINT.sub(rf"\1{delimiter}\2", lines)


def _offer(table: Sequence[Sequence[str]]) -> str | None:
    """Sentences that offer names for the columns of these rows, or None if no names fit."""
    columns = list(zip(*table, strict=True))
    numbers = {n: values for n, cells in enumerate(columns) if (values := _numbers(cells)).size}
    names = ["-"] * len(columns)
    for place, cells in enumerate(columns):
        if _CLOCK.search(cells[0]) and "time" not in names:
            names[place] = "time"
        elif DATE.fullmatch(cells[0]):
            names[place] = "date"

    def decimals(place: int) -> int:
        return max(len(re.split("[.,]", cell + ".")[1]) for cell in columns[place])

    def likeness_to_position(pair: tuple[int, int]) -> tuple[int, bool, int]:
        """Coordinates are neighbours with many decimals. Without any, they tend to come last."""
        least = min(*map(decimals, pair), 4)
        return least, bool((numbers[pair[0]] % 1).any()), 0 if least else pair[0]

    pairs = [pair for pair in pairwise(numbers) if pair[1] == pair[0] + 1]
    if not pairs:
        return None
    first, second = max(pairs, key=likeness_to_position)
    if "time" not in names:
        if not (others := [place for place in numbers if place not in (first, second)]):
            return None
        place = max(others, key=lambda place: _likeness_to_time(numbers[place]))
        names[place] = "time (ms)" if np.median(numbers[place]) > limits.SECONDS else "time"
    if "-" in names[:first]:
        names[names.index("-")] = "id"

    def setting(*coordinates: str) -> str:
        names[first], names[second] = coordinates
        return f"--set 'traffic.columns={json.dumps(names, separators=(',', ':'))}'"

    sizes = [np.median(np.abs(numbers[place])) for place in (first, second)]
    if max(sizes) > 180 or min(sizes) > 90 or min(decimals(first), decimals(second)) < 3:
        return f"If its positions are in metres, this seems to fit: {setting('x', 'y')}"
    if max(sizes) > 90:  # only a longitude can be
        order = ("lon", "lat") if sizes[0] > 90 else ("lat", "lon")
        return f"This seems to fit: {setting(*order)}"
    return (
        "The numbers don't show which is the latitude. If it comes first, this seems to fit: "
        f"{setting('lat', 'lon')} If the longitude comes first: {setting('lon', 'lat')}"
    )


def _numbers(cells: Sequence[str]) -> np.ndarray:
    """The cells' values, or none unless nearly all of them are numbers."""
    values = [min(found.values(), key=abs) for found in map(readings, cells) if found]
    return np.array(values if len(values) >= 0.9 * len(cells) else [])


def _likeness_to_time(values: np.ndarray) -> tuple[bool, float]:
    """Times are whole numbers or in order, and they are larger than ids and flags."""
    steps = np.diff(values)
    in_order = (steps >= 0).all() or (steps <= 0).all()
    return bool(in_order or not (values % 1).any()), float(values.max())
