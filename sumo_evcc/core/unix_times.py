"""Showing the times of real recordings, which are seconds since 1970, as dates."""

from datetime import datetime, timedelta, timezone

EARLIEST_SECONDS = 3e8  # in 1979; no simulation's clock gets this far


def as_date(seconds: float, utc_offset: float = 0.0) -> datetime | None:
    """The date of a Unix time, in the zone this many seconds east of UTC. None for other times."""
    if seconds < EARLIEST_SECONDS:
        return None
    return datetime.fromtimestamp(seconds, timezone(timedelta(seconds=utc_offset)))


def as_setting(seconds: float, utc_offset: float = 0.0) -> str:
    """A time as it can be typed for `traffic.begin` or `traffic.end`: a date, or seconds."""
    date = as_date(seconds, utc_offset)
    return date.isoformat(timespec="seconds").replace("+00:00", "Z") if date else f"{seconds:.15g}"
