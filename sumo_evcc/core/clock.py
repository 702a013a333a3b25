"""Times are seconds, kept to the millisecond."""

import re

_CLOCK = re.compile(r"(?:(\d+):)?(\d+):([0-5]?\d):([0-5]?\d(?:\.\d+)?)")


def to_millisecond(time: float) -> float:
    """The time in seconds, rounded to a whole number of milliseconds."""
    return round(time * 1000) / 1000


def seconds(text: str) -> float:
    """A time as SUMO lets it be typed: seconds, H:M:S or D:H:M:S."""
    if match := _CLOCK.fullmatch(text.strip()):
        days, hours, minutes, rest = (float(part or 0) for part in match.groups())
        return ((days * 24 + hours) * 60 + minutes) * 60 + rest
    try:
        return float(text)
    except ValueError:
        raise ValueError("give seconds, or hours, minutes and seconds as in 7:30:00") from None
