"""What was done to recorded fixes, for `summary.json` and the terminal."""

from typing import Any

from sumo_evcc.core import unix_times
from sumo_evcc.core.trace import Trace


def section(trace: Trace) -> dict[str, Any] | None:
    """The section `recording` of the summary, or None if the traffic is not made from fixes."""
    figures = trace.recording
    if "fixes" not in figures:
        return None
    words = "The vehicles move as the file tells them to. Nothing was dropped or bridged."
    if "period" in figures:
        words = (
            f"{figures['fixes']:,} fixes, usually {figures['period']:g} s apart. "
            f"Strays dropped: {figures['dropped']:,}. Repeats dropped: {figures['repeats']:,}. "
            f"Gaps bridged: {figures['bridged']:,}."
        )
    offset = figures.get("utc_offset", 0)
    begin, end = (unix_times.as_setting(time, offset) for time in (trace.begin, trace.end))
    if unix_times.as_date(trace.begin):
        words = f"{begin} to {end}: {words}"
    return {**figures, "begin": begin, "end": end, "in_words": words}
