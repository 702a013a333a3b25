"""Reading a table of fixes, a few megabytes at a time.

pandas reads a piece if it is plain. Any other piece is read cell by cell, which is slower, but
knows more ways to write a number and can name the line of a fault.
"""

import io
import math
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import dates, text
from sumo_evcc.files.number_formats import Notation
from sumo_evcc.files.table import MISSING
from sumo_evcc.files.unpack import CutShortError
from sumo_evcc.traffic.positions import fcd
from sumo_evcc.traffic.positions.fixes import FixCollector
from sumo_evcc.traffic.positions.table_layout import TableLayout, TimeForm

PIECE_CHARACTERS = 2_000_000
SAMPLE_LINES = 30_000
_ZERO = ord("0")
_NUMBERS = ("time", "x", "y", "speed")  # the other columns are read as text
_COMMENT_SIGNS = "#`"
_TIME_TEXT = np.dtype("S48")  # more bytes than any date has
_EMPTY = [spell(word) for word, spell in product(MISSING, (str.lower, str.upper))] + ["NaN", "None"]

Columns = dict[str, np.ndarray | pd.Categorical]
Watch = Callable[[Ints, Floats, list[str]], None]  # of each row's vehicle and time, and the days


def read(
    layout: TableLayout, default_id: str, collector: FixCollector, watch: Watch | None = None
) -> None:
    """Hand the table's fixes to the collector. Without a column of ids, all have `default_id`."""
    latest, in_order = -math.inf, True
    try:
        for columns in pieces(layout):
            time = seconds(layout, columns)
            vehicle = _hand_over(columns, time, layout.header.path, default_id, collector)
            if watch:
                watch(vehicle, time, list(pd.Categorical(columns.get("day", [])).categories))
            time = time[np.isfinite(time)]
            in_order &= bool((np.diff(time, prepend=latest) >= 0).all())
            latest = time.max(initial=latest)
    except CutShortError as error:
        if not (in_order and math.isfinite(latest)):
            raise
        if latest < collector.stretch.end:
            way_out = f"To use the part that is whole, set traffic.end = {latest:.15g}."
            raise CutShortError(f"{error} {way_out}") from None


def pieces(layout: TableLayout, *, strict: bool = True) -> Iterator[Columns]:
    """The columns, piece by piece. Unless it is `strict`, a file may be cut short."""
    try:
        for above, piece in _texts(layout):
            yield _read_in_bulk(layout, piece) or _read_cell_by_cell(layout, piece, above)
    except CutShortError:
        if strict:
            raise


def sample(layout: TableLayout) -> tuple[Columns, list[list[str]]]:
    """The columns of the first rows, and all the cells of the same rows."""
    above, piece = next(_texts(layout))
    lines = [line + "\n" for line in piece.split("\n", SAMPLE_LINES)[:SAMPLE_LINES]]
    odd = [number for number, line in enumerate(lines) if line.count('"') % 2]
    if len(odd) % 2:  # the sample would end within a cell of several lines
        lines = lines[: odd[-1]]
    piece = "".join(lines)
    cells = [[cell.strip() for cell in row] for _, row in layout.rows(lines, above)]
    columns = _read_in_bulk(layout, piece)
    if not columns or len(columns["time"]) != len(cells):
        columns = _read_cell_by_cell(layout, piece, above)
    return columns, cells


def seconds(layout: TableLayout, columns: Columns) -> Floats:
    """Each row's time in seconds, whichever form it has, with its date."""
    time, form = np.asarray(columns["time"]), layout.time_form
    if form is TimeForm.PACKED_CLOCK:
        for wrong in time[np.isnan(dates.unpacked(time)) & np.isfinite(time)]:
            raise InputError(
                f"{layout.header.path}: the time {wrong:.15g} is no clock time such as 073000, "
                'as the others are. Mend it. If all are seconds, call the column "time (s)".'
            )
        time = dates.unpacked(time)
    elif form is TimeForm.SPREADSHEET:
        time = (time - dates.SPREADSHEET_1970) * dates.DAY_SECONDS
    elif form is TimeForm.DAY_SHARES:
        time = time * dates.DAY_SECONDS
    if layout.day_starts:
        time = time + dates.DAY_SECONDS * (time < layout.day_starts)
    return time + np.asarray(columns.get("date", 0.0)) + np.asarray(columns.get("start", 0.0))


def _hand_over(
    columns: Columns, time: Floats, path: Path, default_id: str, collector: FixCollector
) -> Ints:
    """Give the collector the vehicles' rows, and return each row's vehicle."""
    x, y = np.asarray(columns["x"]), np.asarray(columns["y"])

    def labels(column: str, default: str) -> tuple[np.ndarray, Ints]:
        if not isinstance(cells := columns.get(column), pd.Categorical):
            return np.array([default], object), np.zeros(len(time), np.int64)
        names = [text.name(label, path) for label in cells.categories]
        return np.array(names, object), cells.codes.astype(np.int64)

    (ids, id_codes), (types, type_codes) = labels("vehicle", default_id), labels("type", "")
    codes, pairs = pd.factorize(id_codes * len(types) + type_codes)
    pair_ids, pair_types = np.divmod(pairs, len(types) or 1)
    vehicle = collector.numbers(ids[pair_ids].tolist(), types[pair_types].tolist())[codes]
    wanted = np.isfinite(time) | np.isfinite(x) | np.isfinite(y)  # the others are empty rows
    wanted &= ~np.isin(types, fcd.PERSON_TYPES)[type_codes]
    if "lane" in columns and "edge" in columns:  # in a table made from SUMO's, these are persons
        wanted &= (columns["lane"] != "") | (columns["edge"] == "")
    speed = np.asarray(columns.get("speed", np.full(len(time), np.nan)))
    rows = slice(None) if wanted.all() else wanted
    collector.add(vehicle[rows], time[rows], x[rows], y[rows], speed[rows])
    return vehicle.astype(np.int64)


def _texts(layout: TableLayout) -> Iterator[tuple[int, str]]:
    """The text below the header in pieces of whole lines, each with the count of lines above it.

    If the file is cut short, all that is whole is delivered before the error is raised.
    """
    path, above = layout.header.path, layout.header.header_line
    to_skip, piece, fault = above, "", None
    try:
        for chunk in text.chunks(path, layout.encoding):
            if len(piece) > PIECE_CHARACTERS and chunk.strip():
                whole, line_feed, piece = piece.rpartition("\n")
                limits.check(len(piece), limits.LINE, f"characters in a line of {path}", "Mend it.")
                yield above, layout.with_points_split(whole + line_feed)
                above += whole.count("\n") + len(line_feed)
            piece += chunk
            while to_skip and "\n" in piece:
                piece, to_skip = piece.partition("\n")[2], to_skip - 1
    except CutShortError as error:
        fault = error
    piece = "" if to_skip else layout.with_points_split(piece.removesuffix("\x1a"))
    fault = fault or _short_last_line(layout, piece, above)
    yield above, piece.rpartition("\n")[0] if fault else piece
    if fault:
        raise fault


def _short_last_line(layout: TableLayout, piece: str, above: int) -> CutShortError | None:
    """A last line that stops in the middle of a number would put its vehicle somewhere else."""
    lines = piece.rsplit("\n", 2)[-2:]
    last = above + piece.count("\n") + 1
    widths = [len(cells) for _, cells in layout.rows(lines, last - len(lines))]
    if len(widths) == 2 and widths[1] < widths[0]:
        return CutShortError(f"{layout.header.path} is cut short in line {last}. Delete that line.")
    return None


def _read_in_bulk(layout: TableLayout, piece: str) -> Columns | None:
    """The columns of a piece, or None if pandas might not read it as `_read_cell_by_cell` does."""
    header, mark = layout.header, layout.notation.mark
    in_doubt = mark is None and any(sign in piece for sign in ".," if sign != header.delimiter)
    if in_doubt or any(sign in piece and f"\n{sign}" in f"\n{piece}" for sign in _COMMENT_SIGNS):
        return None
    as_text = ("time",) if layout.time_form in (TimeForm.DATES, TimeForm.CLOCK) else ()
    kinds = {}
    for name, column in header.columns.items():
        kind = np.dtype(float if name in _NUMBERS else object)
        kinds[column.position] = _TIME_TEXT if name in as_text else kind
    with suppress(ValueError, KeyError, Warning), warnings.catch_warnings(action="error"):
        table = pd.read_csv(
            io.BytesIO(piece.encode()),
            sep=header.delimiter,
            names=range(len(header.titles)),
            index_col=False,
            dtype=kinds,
            decimal=mark or ".",
            skipinitialspace=True,
            keep_default_na=False,
            na_values={place: _EMPTY for place, kind in kinds.items() if kind.kind == "f"},
            low_memory=False,
        )
        columns: Columns = {}
        for name, column in header.columns.items():
            cells = table[column.position]
            if name in as_text:
                columns[name] = times_in_bulk(np.asarray(cells, "S"), layout.notation)
            elif name in ("date", "start"):
                codes, days = pd.factorize(cells)
                columns[name] = np.array([_date(layout, name, day.strip()) for day in days])[codes]
            elif name in _NUMBERS:
                columns[name] = cells.to_numpy() * column.scale
            else:
                columns[name] = pd.Categorical.from_codes(*pd.factorize(cells), validate=False)
        if len(table) and not (np.abs(columns["time"]) > limits.SECONDS).any():
            return columns
    return None


def _read_cell_by_cell(layout: TableLayout, piece: str, above: int) -> Columns:
    header, notation = layout.header, layout.notation
    coordinate = notation.angle if layout.says_degrees else notation.number
    readers: dict[str, Callable[[str, float], float]] = {
        "x": coordinate,
        "y": coordinate,
        "speed": notation.number,
    }
    readers |= {"time": notation.time, "start": notation.time}
    readers["date"] = lambda cell, _: _date(layout, "date", cell)
    values: dict[str, list[float | str]] = {name: [] for name in header.columns}
    for line, cells in layout.rows((line + "\n" for line in piece.split("\n")), above):
        for name, column in header.columns.items():
            cell = cells[column.position].strip() if column.position < len(cells) else ""
            if name not in readers:
                values[name].append(text.name(cell, header.path, line))
                continue
            try:
                value = math.nan if cell.lower() in MISSING else readers[name](cell, column.scale)
                if name == "time" and abs(value) > limits.SECONDS:
                    raise ValueError(
                        "That is no time in seconds. If it is a date, write it as 2024-03-01 "
                        '07:30:00. If it counts a smaller unit, name that, as in "time (ms)".'
                    )
            except ValueError as error:
                word = {"x": "lon", "y": "lat"}.get(name, name) if layout.says_degrees else name
                cause = f"{header.path}, line {line}: {word} is {cell[:60]!r}. {error}"
                if isinstance(error, dates.OpenOrderError):
                    cause += "." + "".join(
                        f" Or, for {dates.ORDER_WORDS[order]}, give "
                        + layout.setting({column.position: f"{name} ({order})"})
                        for order in error.orders
                    )
                raise InputError(cause) from None
            values[name].append(value)
    return {
        name: np.array(found, float) if name in readers else pd.Categorical(found)
        for name, found in values.items()
    }


def _date(layout: TableLayout, name: str, cell: str) -> float:
    """When the row's time is 0, by its `date` or `start`. A clock counts from a date's midnight."""
    column, notation = layout.columns[name], layout.notation
    if cell.lower() in MISSING:
        return math.nan
    if name == "start" or (dates.is_date(cell) and not layout.time_form.is_clock):
        return notation.time(cell, column.scale)
    if column.unit in ("", *dates.ORDERS) or dates.is_date(cell):
        return notation.day(cell)
    return notation.number(cell, column.scale)


def times_in_bulk(cells: np.ndarray, notation: Notation) -> Floats:
    """The time in each cell of an array of bytes, as `notation.time` reads it.

    The minutes and seconds are read here, and overwritten with zeros. What is left differs only
    from hour to hour, so `notation.time` has few cells to read. It raises a ValueError as usual.
    """
    width = max(1, int(np.strings.str_len(cells).max()))
    letters = cells.astype(f"S{width}").view(np.uint8).reshape(-1, width)
    within_hour = np.zeros(len(cells))
    first = bytes(cells[0])
    # SUMO's clock can have days in front, so the minutes are before the last colon of the time.
    colon = first.find(b":") + (3 if first.count(b":") == 3 and b"-" not in first else 0)
    if 0 < colon < width - 5:
        clock = letters[:, colon : colon + 6]
        digits = clock[:, [1, 2, 4, 5]] - _ZERO
        fits = (clock[:, 0] == ord(":")) & (clock[:, 3] == ord(":"))
        fits &= (digits <= (5, 9, 5, 9)).all(axis=1)
        if colon + 6 < width:
            fits &= letters[:, colon + 6] != ord(":")
        within_hour += fits * (digits @ np.array([600.0, 60, 10, 1]))
        clock[fits] = np.frombuffer(b":00:00", np.uint8)
        for place in range(colon + 6, width):  # the point, and then the decimals
            if place == colon + 6:
                fits &= letters[:, place] == ord(".")
                continue
            fits &= (digit := letters[:, place] - _ZERO) <= 9
            if not fits.any():
                break
            within_hour += fits * digit * 10.0 ** (colon + 6 - place)
            letters[fits, place] = _ZERO
    rest = letters.view(f"S{width}").ravel()
    changes = np.append(True, rest[1:] != rest[:-1])
    codes, hours = pd.factorize(rest[changes].astype(object))
    starts, zones = zip(
        *(_read_one(hour, notation.mark, notation.orders) for hour in hours), strict=True
    )
    if len(zoned := notation.zoned.union(*zones)) > 1:
        raise ValueError("Some dates have a time zone, and others have none.")
    notation.zoned |= zoned
    return np.array(starts)[codes][changes.cumsum() - 1] + within_hour


@lru_cache(maxsize=10_000)  # the files of a fleet all have the same hours
def _read_one(cell: bytes, mark: str | None, orders: tuple[str, ...]) -> tuple[float, set[bool]]:
    notation = Notation(mark, orders=orders)
    return notation.time(cell.decode().strip()) if cell else np.nan, notation.zoned
