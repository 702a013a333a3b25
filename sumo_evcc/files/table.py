"""A table as people save it, read whole: ids, numbers and times, with errors that say where."""

import math
import re
from collections.abc import Callable, Sequence
from functools import cached_property
from itertools import chain
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import column_titles, csv_json, dates, rows, text
from sumo_evcc.files.number_formats import Notation

IDS = ("rsu", "vehicle", "type")  # the columns that hold no numbers
TOTALS = ("total", "totals", "sum", "grand total")
MISSING = ("", "na", "n/a", "#n/a", "nan", "null", "none", "-")


class Table:
    """The wanted columns of a file. `name in table` says whether it has one.

    Args:
        path: The file.
        wanted: The columns to keep, each with the titles that it may have.
        forms: The sets of columns that will do, each between spaces, as in "x y".
        limit: The most rows that are accepted.
        encoding: The encoding that the user named, if any.

    Attributes:
        titles: The titles of all columns, wanted or not.
        lines: The number of the line on which each row starts.
    """

    def __init__(
        self,
        path: Path,
        wanted: column_titles.Titles,
        forms: Sequence[str],
        limit: int = limits.TABLE_ROWS,
        encoding: str | None = None,
    ) -> None:
        source = rows.below_header(path, wanted, forms, encoding)
        self.path, self.titles, self._columns = path, source.titles, source.columns
        self.lines: list[int] = []
        self._cells: dict[str, list[str]] = {name: [] for name in source.columns}
        kept = [(self._cells[name], column.position) for name, column in source.columns.items()]
        short = []
        for line, cells in source:
            if len(cells) < len(source.titles):
                short.append(line)
            self.lines.append(line)
            if len(self.lines) > limit:
                raise InputError(f"{path} is past the limit of {limit:,} rows. Use a part of it.")
            for column, position in kept:
                column.append(cells[position].strip() if position < len(cells) else "")
        if len(self.lines) > 2 and cells[0].strip(" :").lower() in TOTALS:
            raise self.refusal(-1, "this looks like a row of totals. Delete it, or rename it.")
        self._cut_short = len(self.lines) > 1 and short == self.lines[-1:]
        numbers = (cells for name, cells in self._cells.items() if name not in IDS)
        self._notation = Notation.of(chain(*numbers), source.delimiter)

    def __contains__(self, column: str) -> bool:
        return column in self._cells

    def is_empty(self, column: str) -> bool:
        """Whether no row has a value in the column."""
        return all(cell.lower() in MISSING for cell in self._cells[column])

    def refusal(self, row: int, cause: str) -> InputError:
        """An error that names the file and the line of a row."""
        return InputError(f"{self.path}, line {self.lines[row]}: {cause}")

    def require_whole(self) -> None:
        """Refuse a table whose last row, and no other, has cells missing."""
        if self._cut_short:
            raise self.refusal(-1, "the file is cut short. Delete the line, or give all its cells.")

    def ids(self, column: str, *, optional: bool = False) -> list[str]:
        """A column of names. An empty one is refused, unless the column is `optional`."""
        cells = self._cells[column]
        lines = dict(zip(reversed(cells), reversed(self.lines), strict=True))
        ids = {c: csv_json.unescape(text.name(c, self.path, line)) for c, line in lines.items()}
        found = [ids[cell] for cell in cells]
        if "" in found and not optional:
            raise self.refusal(found.index(""), f"{column} is empty. Fill it in.")
        return found

    def metres(self, column: str, *, optional: bool = False) -> np.ndarray:
        """A column of lengths. If it is `optional`, an empty cell is NaN."""
        values = self._values(column, self._notation.number, optional)
        return self._within(limits.METRES, values, column, "Give metres.")

    def degrees(self, column: str) -> np.ndarray:
        """A column of longitudes or latitudes."""
        return self._values(column, self._notation.angle, optional=False)

    def seconds(self, column: str, *, optional: bool = False, never: bool = False) -> np.ndarray:
        """Times to the millisecond; dates become Unix times. With `never`, one may be `inf`."""
        unit = self._columns[column].unit
        self._notation.orders = (unit,) if unit in dates.ORDERS else self._date_orders
        values = self._values(column, self._notation.time, optional)
        way_out = f'If these are milliseconds, title the column "{column} (ms)".'
        finite = np.where(values == math.inf, 0, values) if never else values
        self._within(limits.SECONDS, finite, column, way_out)
        if unit == "hhmmss":
            for row in np.flatnonzero(np.isnan(dates.unpacked(finite)) & ~np.isnan(values)):
                raise self.refusal(int(row), f"{column} is no clock time such as 073000. Mend it.")
            values = np.where(values == math.inf, values, dates.unpacked(finite))
        elif not unit and column != "duration":
            self._refuse_doubtful_seconds(column, values)
        return np.round(values, 3)

    @cached_property
    def _date_orders(self) -> tuple[str, ...]:
        """The orders of day, month and year that all the table's dates allow."""
        for column in self._columns.values():
            if column.unit in dates.ORDERS:
                return (column.unit,)
        numbers = [cells for name, cells in self._cells.items() if name not in IDS]
        dated = (cells for cells in numbers if any(map(dates.has_open_order, cells[:100])))
        return dates.possible_orders(chain(*dated))

    def _refuse_doubtful_seconds(self, column: str, values: np.ndarray) -> None:
        cells, known = self._cells[column], values[np.isfinite(values)]
        if len(known) < 2 or any(":" in cell for cell in cells[:100]):
            return
        or_seconds = 'If they are seconds, add "(s)" to the titles.'
        is_padded = any(re.fullmatch(r"0\d{5}", cell) for cell in cells[:100])
        is_possible = not np.isnan(dates.unpacked(known)).any()
        # A simulation's round numbers, near 0, can stay below 60 by design.
        is_unlikely = known.min() >= 10_000 or len(np.unique(known.astype(int) % 100)) >= 30
        if is_possible and (is_padded or (is_unlikely and dates.skip_sixty(known))):
            raise self.refusal(
                0,
                f"{column} looks like a clock without colons, where 073000 is 07:30:00. If so, add "
                f'"(hhmmss)" to the titles. {or_seconds}',
            )
        if dates.in_spreadsheet_years(known) and np.ptp(known) < 40:
            raise self.refusal(
                0,
                f"{column} looks like a spreadsheet's dates, in days. If so, save them as "
                f'2024-03-01 07:30:00, or add "(days)" to the titles. {or_seconds}',
            )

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
                cause = f"{column} is {cell[:60]!r}. {error}"
                if isinstance(error, dates.OpenOrderError):
                    cause += (
                        '. Or add "(dmy)" to the title for day first, or "(mdy)" for month first.'
                    )
                raise self.refusal(row, cause) from None
        return np.array(values, dtype=float)

    def _within(self, limit: int, values: np.ndarray, column: str, way_out: str) -> np.ndarray:
        for row in np.flatnonzero(np.abs(values) > limit).tolist():
            cell = self._cells[column][row]
            raise self.refusal(row, f"{column} is {cell:.60}, past {limit:,}. {way_out}")
        return values
