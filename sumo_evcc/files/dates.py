"""Dates, wherever they are typed: in a scenario or in a table."""

import re
from datetime import UTC, datetime

import numpy as np

from sumo_evcc.core.arrays import Floats

# Only year, month, day is read, since 03/01/2024 is in March for some and in January for others.
_DATE = re.compile(r"(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T_]+(\d\d?)(\D.*|\d{2,}.*)?)?(Z)?")
# 20240301073000. As a number it would be too large for a time, even in milliseconds.
_PACKED_DATE = re.compile(r"^((?:19|20)\d\d)(0\d|1[0-2])([0-3]\d)([0-2]\d)([0-5]\d)([0-5]\d)$")
_ZONE_NAME = re.compile(r"\s*(?:UTC|GMT)$")


PACKED_CLOCK = (
    "looks like hours, minutes and seconds without colons, as in 073000, since its last two digits "
    "never reach 60. Write it as 07:30:00."
)


def is_packed_clock(times: Floats) -> bool:
    """Whether numbers that were read as seconds are really clock times such as 073000."""
    times = times[np.isfinite(times)]
    if not len(times) or times.min() < 0 or times.max() >= 240_000:
        return False
    minutes, seconds = np.divmod(times.astype(int), 100)
    if seconds.max() >= 60 or (minutes % 100).max() >= 60:
        return False
    return len(np.unique(seconds)) >= 30 and len(np.unique(minutes)) >= 3  # too much for chance


def unix_time(text: str) -> tuple[float, bool] | None:
    """A date's seconds since 1970, and whether it names a time zone. Without one, it is in UTC.

    Returns None for text that does not start like a date.

    Raises:
        ValueError: If it starts like a date, but is none.
    """
    text = _PACKED_DATE.sub(r"\1-\2-\3T\4:\5:\6", text.strip().upper())
    if not re.match(r"\d{4}([-/.])\d\d?\1\d", text):
        return None
    if match := _DATE.fullmatch(_ZONE_NAME.sub("Z", text)):
        year, _, month, day, hour, rest, zone = match.groups("")
        clock = f"{hour:0>2}{rest.replace(' ', '')}{zone}"
        try:
            moment = datetime.fromisoformat(f"{year}-{month:0>2}-{day:0>2}T{clock}")
            return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp(), bool(moment.tzinfo)
        except ValueError:
            pass
    raise ValueError("Write a date as 2024-03-01 07:30:00, or with its zone as 07:30:00+01:00")
