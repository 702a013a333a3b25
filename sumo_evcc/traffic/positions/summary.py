"""What a run tells of its recording: how it was read, and whether its fixes are dense enough.

The limits are those of the measurements in docs/reference/positions.md. The *stride* is the
distance that a moving vehicle covers between two fixes.
"""

import math
from pathlib import Path
from typing import Any

from sumo_evcc.core import unix_times
from sumo_evcc.core.trace import Trace
from sumo_evcc.scenario import Scenario

# Up to either of these, the violation ratio stayed within 0.04 of the truth,
FINE_SECONDS, FINE_STRIDE_METRES = 5.0, 65.0
# and up to either of these, within 0.1,
FAIR_SECONDS, FAIR_STRIDE_METRES = 15.0, 190.0
# for a radius of at least one stride, and a deadline of at least this many periods.
DEADLINE_PERIODS = 5


def reading(words: str, vehicles: int, begin: float, end: float, utc_offset: float = 0) -> str:
    """`Traffic.reading`. `words` name the file, and what gave the vehicle, time and place."""
    first, last = (unix_times.as_setting(time, utc_offset) for time in (begin, end))
    unit = "" if unix_times.as_date(begin) else " s"
    return f"{words}. {vehicles:,} vehicle{'s' * (vehicles != 1)} from {first} to {last}{unit}."


def sections(trace: Trace) -> dict[str, dict[str, Any] | None]:
    """The summary's `reading`, for any recorded positions, and `recording`, for cleaned fixes."""
    figures = trace.recording
    offset = figures.get("utc_offset", 0)
    begin, end = (unix_times.as_setting(time, offset) for time in (trace.begin, trace.end))
    return {
        "reading": {"in_words": trace.reading} if trace.reading else None,
        "recording": {**figures, "begin": begin, "end": end} if "fixes" in figures else None,
    }


def warnings(trace: Trace, scenario: Scenario) -> list[str]:
    """A warning if the fixes are sparse. It says which radius and deadline can be trusted."""
    if "stride" not in trace.recording:
        return []
    period, stride = trace.recording["period"], trace.recording["stride"]
    radius, least_deadline = trace.rsus["radius"].min(), DEADLINE_PERIODS * period
    deadline = min(kind.deadline for kind in scenario.tasks.by_class.values())
    is_fine = period <= FINE_SECONDS or stride <= FINE_STRIDE_METRES
    if stride > radius:
        fault = f"is too coarse for a radius of {radius:g} m"
    elif is_fine:
        return []
    elif deadline < least_deadline:
        fault = f"is too coarse for a deadline of {deadline:g} s"
    else:
        fault = "is coarse"
    name = Path(scenario.traffic.fcd).name if scenario.traffic.fcd else "The traffic"
    least = (
        f"a radius of at least {10 * math.ceil(stride / 10):,} m and a deadline of at least "
        f"{least_deadline:g} s"
    )
    if is_fine:
        advice = f"Trust {least}."
    elif period <= FAIR_SECONDS or stride <= FAIR_STRIDE_METRES:
        advice = f"With {least}, the violation ratio can be trusted to about 0.1."
    else:
        advice = (
            f"Use {least}, and even then read the violation ratio as an upper limit: in tests "
            "with fixes a minute or more apart, it was often 0.2 to 0.4 too high."
        )
    return [
        f"{name} {fault}: vehicles move about {stride:.0f} m in the {period:g} s between fixes, "
        f"and straight lines between those miss contacts. {advice}"
    ]
