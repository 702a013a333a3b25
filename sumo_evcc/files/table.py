"""A table as people save it, read whole: ids, numbers and times, with errors that say where."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import cached_property
from itertools import chain
from pathlib import Path

import numpy as np

from sumo_evcc import clock, limits
from sumo_evcc.errors import InputError
from sumo_evcc.files import header, numbers, rows, stored, text

IDS = ("rsu", "vehicle", "type")  # the columns that hold no numbers
MISSING = ("", "na", "n/a", "#n/a", "nan", "null", "none", "-")


class Table:
    def __init__(
        self,
        path: Path,
        wanted: header.Titles,
        forms: Sequence[str],
        limit: int = limits.TABLE_ROWS,
    ) -> None:
        source = rows.below_header(path, wanted, forms)
        self.path, self._delimiter, self._columns = path, source.delimiter, source.columns
        self.lines: list[int] = []
        self._cells: dict[str, list[str]] = {name: [] for name in source.columns}
        self._zoned: set[bool] = set()
        kept = [(self._cells[name], column.position) for name, column in source.columns.items()]
        for line, cells in source:
            self.lines.append(line)
            if len(self.lines) > limit:
                raise InputError(f"{path} is past the limit of {limit:,} rows. Use a part of it.")
            for column, position in kept:
                column.append(cells[position].strip() if position < len(cells) else "")

    def __contains__(self, column: str) -> bool:
        return column in self._cells

    def refusal(self, row: int, cause: str) -> InputError:
        return InputError(f"{self.path}, line {self.lines[row]}: {cause}")

    def ids(self, column: str, *, optional: bool = False) -> list[str]:
        cells = self._cells[column]
        if "" in cells and not optional:
            raise self.refusal(cells.index(""), f"{column} is empty. Fill it in.")
        lines = dict(zip(reversed(cells), reversed(self.lines), strict=True))
        ids = {c: stored.unescape(text.legible(c, self.path, line)) for c, line in lines.items()}
        return [ids[cell] for cell in cells]

    def metres(self, column: str, *, optional: bool = False) -> np.ndarray:
        values = self._values(column, self._number, optional)
        return self._within(limits.METRES, values, column, "Give metres.")

    def degrees(self, column: str, *, optional: bool = False) -> np.ndarray:
        """No angle has thousands, so any mark is the decimal mark."""
        return self._values(column, _angle, optional)

    def seconds(self, column: str, *, optional: bool = False, never: bool = False) -> np.ndarray:
        """Times to the millisecond; dates become Unix times. With `never`, one may be `inf`."""
        values = self._values(column, self._time, optional)
        way_out = f'If these are milliseconds, title the column "{column} (ms)".'
        finite = np.where(values == math.inf, 0, values) if never else values
        self._within(limits.SECONDS, finite, column, way_out)
        return np.round(values, 3)

    def _values(
        self, column: str, parse: Callable[[str, float], float], optional: bool
    ) -> np.ndarray:
        scale, values = self._columns[column].scale, []
        for row, cell in enumerate(self._cells[column]):
            try:
                if cell.lower() not in MISSING:
                    values.append(parse(cell, scale))
                elif optional:
                    values.append(math.nan)
                else:
                    raise ValueError("Fill it in, or delete the line; is the file cut short?")
            except ValueError as error:
                raise self.refusal(row, f"{column} is {cell[:60]!r}. {error}") from None
        return np.array(values, dtype=float)

    def _within(self, limit: int, values: np.ndarray, column: str, way_out: str) -> np.ndarray:
        for row in np.flatnonzero(np.abs(values) > limit).tolist():
            cell = self._cells[column][row]
            raise self.refusal(row, f"{column} is {cell:.60}, past {limit:,}. {way_out}")
        return values

    @cached_property
    def _mark(self) -> str | None:
        cells = [cells for name, cells in self._cells.items() if name not in IDS]
        if self._delimiter == "," and not any("," in "".join(column) for column in cells):
            return "."
        return numbers.decimal_mark(chain(*cells), self._delimiter)

    def _number(self, cell: str, scale: float) -> float:
        if self._mark == "." and cell.replace(".", "", 1).isdecimal():
            return float(cell) * scale
        values = numbers.readings(cell)
        if not values:
            raise ValueError('Give a plain number; a unit goes in the title, as in "x (km)".')
        if self._mark in values:
            return values[self._mark] * scale
        small, large = min(values.values(), key=abs), max(values.values(), key=abs)
        if small != large:
            raise ValueError(f"Is that {large:.0f} or {small:.4f}? Write it in one of these ways.")
        return small * scale

    def _time(self, cell: str, scale: float) -> float:
        if cell == "inf":
            return math.inf
        if cell[4:5] == "-" == cell[7:8]:
            with suppress(ValueError):
                moment = datetime.fromisoformat(cell.upper().removesuffix("UTC").strip())
                self._zoned.add(moment.tzinfo is not None)
                if len(self._zoned) == 1:
                    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
            raise ValueError("Write dates as 2024-03-01 07:30:00, all with a time zone or none.")
        if ":" not in cell and "/" not in cell:
            return self._number(cell, scale)
        with suppress(ValueError):
            return clock.seconds(cell.replace(",", "."))
        raise ValueError("Give seconds, a time as in 7:30:00 or a date as in 2024-03-01 07:30:00.")


def _angle(cell: str, _scale: float) -> float:
    if values := numbers.readings(cell.removesuffix("°")):
        return min(values.values(), key=abs)
    raise ValueError("Give decimal degrees, as in 13.5204; south and west are negative.")
