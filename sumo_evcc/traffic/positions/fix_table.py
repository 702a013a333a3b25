"""Reading a table of fixes, a few megabytes at a time.

pandas reads a piece if it is plain. Any other piece is read cell by cell, which is slower, but
knows more ways to write a number and can name the line of a fault.
"""

import io
import math
import warnings
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import dates, text
from sumo_evcc.files.number_formats import Notation
from sumo_evcc.files.table import MISSING
from sumo_evcc.files.unpack import CutShortError
from sumo_evcc.traffic.positions import fcd
from sumo_evcc.traffic.positions.fixes import FixCollector
from sumo_evcc.traffic.positions.table_layout import TableLayout

PIECE_CHARACTERS = 2_000_000
_NUMBERS = ("time", "x", "y", "speed", "date")  # the other columns hold names
_COMMENT_SIGNS = "#`"
_TIME_TEXT = np.dtype("S48")  # more bytes than any date has
_EMPTY = [spell(word) for word, spell in product(MISSING, (str.lower, str.upper))] + ["NaN", "None"]

Columns = dict[str, np.ndarray | pd.Categorical]

_ZERO = ord("0")


def read(layout: TableLayout, default_id: str, collector: FixCollector) -> None:
    """Hand the table's fixes to the collector. Without a column of ids, all have `default_id`."""
    latest, in_order = -math.inf, True
    try:
        for above, piece in _pieces(layout):
            columns = _read_in_bulk(layout, piece) or _read_cell_by_cell(layout, piece, above)
            if dates.is_packed_clock(np.asarray(columns["time"], float)):
                raise InputError(f"{layout.header.path}: time {dates.PACKED_CLOCK}")
            time = _hand_over(columns, layout.header.path, default_id, collector)
            in_order &= bool((np.diff(time, prepend=latest) >= 0).all())
            latest = time.max(initial=latest)
    except CutShortError as error:
        if not (in_order and math.isfinite(latest)):
            raise
        if latest < collector.stretch.end:
            way_out = f"To use the part that is whole, set traffic.end = {latest:.15g}."
            raise CutShortError(f"{error} {way_out}") from None


def _hand_over(columns: Columns, path: Path, default_id: str, collector: FixCollector) -> Floats:
    """Give the collector the vehicles' rows, and return the times that they have."""
    time, x, y = (np.asarray(columns[name]) for name in ("time", "x", "y"))
    names = {
        name: ([text.name(label, path) for label in cells.categories], cells.codes)
        for name, cells in columns.items()
        if isinstance(cells, pd.Categorical)
    }
    ids, codes = names.get("vehicle", ([default_id], np.zeros(len(time), int)))
    vehicle = collector.numbers(ids)[codes]
    wanted = np.isfinite(time) | np.isfinite(x) | np.isfinite(y)  # the others are empty rows
    if "type" in names:
        types, codes = names["type"]
        wanted &= ~np.isin(types, fcd.PERSON_TYPES)[codes]
        for number, row in zip(*np.unique(vehicle, return_index=True), strict=True):
            collector.types.setdefault(int(number), types[codes[row]])
    if "lane" in names and "edge" in names:  # in a table made from SUMO's, these are persons
        wanted &= (columns["lane"] != "") | (columns["edge"] == "")
    time = time + np.asarray(columns.get("date", 0.0))
    speed = np.asarray(columns.get("speed", np.full(len(time), np.nan)))
    rows = slice(None) if wanted.all() else wanted
    collector.add(vehicle[rows], time[rows], x[rows], y[rows], speed[rows])
    return time[np.isfinite(time)]


def _pieces(layout: TableLayout) -> Iterator[tuple[int, str]]:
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
    as_text = ("date",) if layout.has_plain_times else ("date", "time")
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
    readers = {"x": coordinate, "y": coordinate, "speed": notation.number}
    readers |= {"time": notation.time, "date": notation.time}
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
                    raise ValueError('If these are milliseconds, name the column "time (ms)".')
            except ValueError as error:
                raise InputError(
                    f"{header.path}, line {line}: {name} is {cell[:60]!r}. {error}"
                ) from None
            values[name].append(value)
    return {
        name: np.array(found, float) if name in readers else pd.Categorical(found)
        for name, found in values.items()
    }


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
    starts, zones = zip(*(_read_one(hour, notation.mark) for hour in hours), strict=True)
    if len(zoned := notation.zoned.union(*zones)) > 1:
        raise ValueError("Some dates have a time zone, and others have none.")
    notation.zoned |= zoned
    return np.array(starts)[codes][changes.cumsum() - 1] + within_hour


@lru_cache(maxsize=10_000)  # the files of a fleet all have the same hours
def _read_one(cell: bytes, mark: str | None) -> tuple[float, set[bool]]:
    notation = Notation(mark)
    return notation.time(cell.decode().strip()) if cell else np.nan, notation.zoned
