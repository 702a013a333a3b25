"""Dates, wherever they are typed: in a scenario or in a table."""

import re
from datetime import UTC, datetime

# Only year, month, day is read, since 03/01/2024 is in March for some and in January for others.
_DATE = re.compile(r"(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T_]+(\d\d?)(\D.*|\d{2,}.*)?)?(Z)?")
_ZONE_NAME = re.compile(r"\s*(?:UTC|GMT)$")


def unix_time(text: str) -> tuple[float, bool] | None:
    """A date's seconds since 1970, and whether it names a time zone. Without one, it is in UTC.

    Returns None for text that does not start like a date.

    Raises:
        ValueError: If it starts like a date, but is none.
    """
    text = text.strip().upper()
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
