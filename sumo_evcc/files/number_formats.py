"""How one file writes its numbers and times."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Self

from sumo_evcc.core import clock, limits, unix_times
from sumo_evcc.files import dates

_THOUSANDS = "[ '’\xa0\u202f\u2009\udca0]"  # between thousands, whatever the decimal mark
# The typographic minus, and the wide digits and signs of East Asian keyboards.
_PLAIN_SIGNS = {ord("−"): "-"} | {code + 0xFEE0: chr(code) for code in b"+,-.0123456789"}
_OTHER_MARK = {".": ",", ",": "."}
_NUMBER_PATTERNS = {
    mark: re.compile(
        rf"[-+]?(?=[{mark}]?\d)(?:\d*|[1-9]\d{{0,2}}(?:(?:[{other}]|{_THOUSANDS})\d{{3}})+)"
        rf"(?:[{mark}]\d*)?(?:[eE][-+]?\d+)?"
    )
    for mark, other in _OTHER_MARK.items()
}


def readings(cell: str) -> dict[str, float]:
    """The cell's value for each decimal mark under which it is a number. `1,250` has two."""
    cell = cell.strip().translate(_PLAIN_SIGNS)
    return {
        mark: float(re.sub(rf"[^-+\deE{mark}]", "", cell).replace(",", "."))
        for mark, form in _NUMBER_PATTERNS.items()
        if form.fullmatch(cell)
    }


@dataclass
class Notation:
    """How a file writes numbers. Each method reads one cell, or raises a helpful ValueError.

    The methods' `scale` is the worth of the column's unit, as `column_titles` gives it.
    """

    mark: str | None = "."  # the decimal mark, or None if the file leaves it open
    zoned: set[bool] = field(default_factory=set)  # whether its dates had a time zone
    orders: tuple[str, ...] = dates.ORDERS  # that the day, month and year of its dates may have

    @classmethod
    def of(cls, numbers: Iterable[str], delimiter: str) -> Self:
        """A file's notation. Its numbers that can be read in only one way show the decimal mark."""
        shown, in_doubt, whole = "", set(), False
        for cell in numbers:
            if cell.isdecimal():
                whole = True
            elif shown and (_OTHER_MARK[shown] not in cell):
                continue
            elif len(values := readings(cell)) == 1:
                if shown and shown not in values:
                    return cls(None)
                (shown,) = values
            elif len(set(values.values())) == 2:
                in_doubt.add("," if "," in cell else ".")
        if shown:
            return cls(shown)
        if delimiter == ",":
            return cls(None if "," in in_doubt else ".")
        # Where every number has three decimals, they were printed so.
        return cls(in_doubt.pop() if len(in_doubt) == 1 and not whole else None)

    def number(self, cell: str, scale: float = 1.0) -> float:
        """A number, which may have marks between its thousands."""
        if self.mark == "." and cell.removeprefix("-").replace(".", "", 1).isdecimal():
            return float(cell) * scale
        values = readings(cell)
        if not values:
            raise ValueError('Give a plain number; a unit goes in the title, as in "x (km)".')
        if self.mark in values:
            return values[self.mark] * scale
        small, large = min(values.values(), key=abs), max(values.values(), key=abs)
        if small != large:
            raise ValueError(f"Is that {large:.0f} or {small:.4f}? Write it in one of these ways.")
        return small * scale

    def angle(self, cell: str, scale: float = 1.0) -> float:
        """Degrees. No angle has thousands, so any mark is the decimal mark."""
        if values := readings(cell.removesuffix("°")):
            return min(values.values(), key=abs) * scale
        raise ValueError("Give decimal degrees, as in 13.5204; south and west are negative.")

    def time(self, cell: str, scale: float = 1.0) -> float:
        """Seconds. A date is a Unix time, in UTC unless it says otherwise."""
        if cell == "inf":
            return math.inf
        is_plain = len(cell) != 14 and cell.replace(".", "", 1).isdecimal()  # and so no date
        if not is_plain and (date := dates.unix_time(cell, self.orders)):
            self.zoned.add(date[1])
            if len(self.zoned) > 1:
                raise ValueError("Write all dates with a time zone or none.")
            return date[0]
        if ":" not in cell and "/" not in cell:
            return self.number(cell, scale)
        with suppress(ValueError):
            return clock.seconds(cell.replace(",", "."))
        with suppress(ValueError):  # as in 7:30:00 PM
            if cell[-2:].upper() in ("AM", "PM") and (date := dates.unix_time(f"1970-1-1 {cell}")):
                return date[0]
        raise ValueError("Give seconds, a time as in 7:30:00 or a date as in 2024-03-01 07:30:00.")

    def day(self, cell: str) -> float:
        """The Unix time at which a day begins. The cell is a date, or a number that is one."""
        cell = re.sub(r"^(\d\d)(\d\d)(\d\d)$", r"\1-\2-\3", cell)  # as GPS receivers write it
        if date := dates.unix_time(dates.dashed(cell), self.orders, midnight=True):
            return date[0]
        for number in readings(cell).values():
            if dates.SPREADSHEET_DAYS[0] <= number < dates.SPREADSHEET_DAYS[1]:
                return (number // 1 - dates.SPREADSHEET_1970) * dates.DAY_SECONDS
            if unix_times.EARLIEST_SECONDS <= number <= limits.SECONDS:
                return number
        raise ValueError(
            "Give a date with its year, as in 2024-03-01. If the column counts days as 1, 2, 3, "
            'call it "date (d)".'
        )
