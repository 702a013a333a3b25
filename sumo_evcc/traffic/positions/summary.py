"""What a run tells of its recording: how it was read, and whether its fixes are dense enough.

The limits are those of the measurements in docs/guides/gps-traces.md. The *stride* is the distance
that a moving vehicle covers between two fixes.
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


def section(trace: Trace) -> dict[str, Any] | None:
    """The section `recording` of the summary, or None if the traffic is not made from fixes."""
    figures = trace.recording
    if "fixes" not in figures:
        return None
    offset = figures.get("utc_offset", 0)
    begin, end = (unix_times.as_setting(time, offset) for time in (trace.begin, trace.end))
    unit = "" if unix_times.as_date(trace.begin) else " s"
    count = figures["vehicles"]
    words = f"{trace.reading} {count:,} vehicle{'s' * (count != 1)} from {begin} to {end}{unit}"
    if "period" in figures:
        words += f", with a fix every {figures['period']:g} s"
    return {**figures, "begin": begin, "end": end, "in_words": f"{words.lstrip()}."}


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
