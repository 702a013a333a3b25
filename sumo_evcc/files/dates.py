"""Dates and clock times, wherever they are typed: in a scenario or in a table."""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import UTC, date, datetime

import numpy as np

from sumo_evcc.core.arrays import Floats

DAY_SECONDS = 86_400
ORDER_WORDS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
ORDERS = tuple(ORDER_WORDS)  # 03/01/24 could have any of them
SPREADSHEET_1970 = 25_569  # a spreadsheet counts days from 1900, and has this many at 1970
SPREADSHEET_DAYS = (32_874, 73_051)  # the years 1990 to 2099

_MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"]
_MONTH = rf"(?P<m>{'|'.join(_MONTHS)})[A-Z]{{0,6}}\.?"
_DAY = r"(?P<d>\d\d?)(?:ST|ND|RD|TH)?"
_PACKED_DAY = r"(?P<y>(?:19|20)\d\d)(?P<m>0\d|1[0-2])(?P<d>[0-3]\d)"
# The ways to write a day that have only one meaning.
_DAYS = [
    re.compile(pattern)
    for pattern in (
        r"(?P<y>\d{4})([-/.])(?P<m>\d\d?)\2(?P<d>\d\d?)",
        r"(?P<y>\d{4})年(?P<m>\d\d?)月(?P<d>\d\d?)日",
        # Without a clock, these digits could be seconds. With one, they are too many for that.
        rf"{_PACKED_DAY}(?=[ T_]\d\d:?\d\d|[0-2]\d[0-5]\d[0-5]\d$)",
        rf"(?P<y>\d{{4}})[-/ ]{_MONTH}[-/ ]{_DAY}",
        rf"{_DAY}[-/. ]*{_MONTH}[-/, ]*(?P<y>\d{{4}}|\d\d(?![\d:]))",
        rf"{_MONTH}[-/ ]+{_DAY}[-/, ]+(?P<y>\d{{4}})",
    )
]
_OPEN_DAY = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)")
_WEEKDAY = re.compile(r"^(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*[., ]+")
_CLOCK_FIRST = re.compile(r"^(\d\d?:[\d:.]+(?: ?[AP]M)?),? +(.{6,})$")
_OTHER_COLONS = re.compile(r"^[ T_-](\d\d?)([-._])(\d\d)\2(?=\d\d)")
_YEAR_AFTER_CLOCK = re.compile(r"^([A-Z]+ +\d\d?) (\d\d:.*) (\d{4})$")  # as C and Java print it
_CLOCK = re.compile(
    r"(?:[ T_,:]*(?P<hour>\d\d?)(?P<rest>[\d:.,]*) *(?P<half>[AP]M)?)? *"
    r"(?P<utc>Z|UTC|GMT)? *(?P<offset>[-+]\d\d(?::?\d\d)?)?"
)
_HOW_TO_WRITE = "Write a date as 2024-03-01 07:30:00, or with its zone as 07:30:00+01:00"


class OpenOrderError(ValueError):
    """A date could be one of several days. `orders` are those under which it exists."""

    def __init__(self, message: str, orders: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.orders = tuple(orders)


def unix_time(
    text: str, orders: Collection[str] = ORDERS, *, midnight: bool = False
) -> tuple[float, bool] | None:
    """A date's seconds since 1970, and whether it names a time zone. Without one, it is in UTC.

    Returns None for text that does not start like a date. `orders` are those that the date may
    have. With `midnight`, the result is the start of its day.

    Raises:
        ValueError: If it starts like a date, but is none, or could be several.
    """
    if not (moment := parse(text, orders)):
        return None
    if midnight:
        moment = moment.replace(hour=0, minute=0, second=0, microsecond=0)
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp(), bool(moment.tzinfo)


def parse(text: str, orders: Collection[str] = ORDERS) -> datetime | None:
    """The date and time, with a zone if the text has one. Otherwise it is like `unix_time`."""
    if not (found := _days(text)):
        return None
    possible = {order: day for order, day in found[0].items() if order in orders}
    if len(days := sorted(set(possible.values()))) > 1:
        choices = " or ".join(f"{day.day} {day:%B %Y}" for day in days)
        raise OpenOrderError(f"Is that {choices}? Write a date as YYYY-MM-DD", possible)
    if days and (clock := _CLOCK.fullmatch(_OTHER_COLONS.sub(r" \1:\3:", found[1]))):
        hour, half = int(clock["hour"] or 0), clock["half"]
        if not half or hour <= 12:
            hour = hour % 12 + 12 * (half == "PM") if half else hour
            zone = clock["offset"] or "Z" * bool(clock["utc"])
            with suppress(ValueError):
                return datetime.fromisoformat(f"{days[0]}T{hour:02}{clock['rest'] or ''}{zone}")
    raise ValueError(_HOW_TO_WRITE)


def is_date(text: str) -> bool:
    """Whether the text starts like a date."""
    return _days(text) is not None


def has_open_order(text: str) -> bool:
    """Whether the text starts like a date that has only numbers, and no full year in front."""
    return bool(_OPEN_DAY.match(_day_first(text)))


def possible_orders(cells: Iterable[str]) -> tuple[str, ...]:
    """The orders under which all these dates exist. It reads on only until one is left."""
    orders: tuple[str, ...] = ORDERS
    for cell in cells:
        if found := _days(cell):
            # A date that fits none is refused where its line is known.
            orders = tuple(order for order in orders if order in found[0]) or orders
            if len(orders) == 1:
                break
    return orders


def _days(text: str) -> tuple[dict[str, date], str] | None:
    """The day under each order in which it exists, and the rest of the text."""
    text = _day_first(text)
    if match := next(filter(None, (form.match(text) for form in _DAYS)), None):
        parts = dict.fromkeys(ORDERS, match.groupdict())
    elif match := _OPEN_DAY.match(text):
        parts = {order: dict(zip(order, match.group(1, 3, 4), strict=True)) for order in ORDERS}
    else:
        return None
    days = {}
    for order, part in parts.items():
        year = int(part["y"])
        if len(part["y"]) == 2:
            year += 1900 if year >= 70 else 2000
        month = _MONTHS.index(part["m"]) + 1 if part["m"].isalpha() else int(part["m"])
        with suppress(ValueError):
            if len(part["y"]) > 1:
                days[order] = date(year, month, int(part["d"]))
    return days, text[match.end() :]


def _day_first(text: str) -> str:
    """The text in capitals, without a weekday, and with the whole day before the clock."""
    text = _WEEKDAY.sub("", _CLOCK_FIRST.sub(r"\2 \1", text.strip().upper()))
    return _YEAR_AFTER_CLOCK.sub(r"\1 \3 \2", text)


def dashed(text: str) -> str:
    """20240301 as 2024-03-01, and any other text as it is."""
    return re.sub(rf"^{_PACKED_DAY}$", r"\g<y>-\g<m>-\g<d>", text)


def unpacked(numbers: Floats) -> Floats:
    """The seconds of clock times without colons, such as 73000. Any other number gives NaN."""
    hours, rest = np.divmod(numbers, 10_000)
    minutes, seconds = np.divmod(rest, 100)
    is_clock = (hours >= 0) & (hours < 24) & (minutes < 60) & (seconds < 60)
    return np.where(is_clock, 3600 * hours + 60 * minutes + seconds, np.nan)


def skip_sixty(numbers: Floats) -> bool:
    """Whether so many numbers could all be clock times without colons that it is no chance."""
    numbers = numbers[np.isfinite(numbers)]
    if np.isnan(unpacked(numbers)).any():
        return False
    minutes, seconds = np.divmod(np.unique(numbers.astype(int)), 100)
    return len(seconds) >= 20 and len(set(seconds)) >= 3 and len(set(minutes)) >= 3


def in_spreadsheet_years(numbers: Floats) -> bool:
    """Whether all numbers could be a spreadsheet's dates, and are finer than seconds would be."""
    numbers = numbers[np.isfinite(numbers)]
    within = (numbers >= SPREADSHEET_DAYS[0]) & (numbers < SPREADSHEET_DAYS[1])
    return bool(within.all() and (numbers.round(3) != numbers).any())
