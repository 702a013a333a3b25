"""Whether the number of vehicles is steady in the measured time, and how to choose better."""

import math

import numpy as np
import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.meeting_history import Stays
from sumo_evcc.core import unix_times
from sumo_evcc.core.arrays import Floats

SAMPLES = 400


def fleet_size(run: ObservedRun, start: float) -> pd.DataFrame:
    """The table `time, vehicles` from `start` to the end; empty without presence data."""
    trace = run.trace
    if trace.vehicles is None or start >= trace.end:
        return pd.DataFrame({"time": np.zeros(0), "vehicles": np.zeros(0, int)})
    times = (np.arange(SAMPLES) + 0.5) / SAMPLES * (trace.end - start)
    sizes = Stays.between(trace.vehicles, start, trace.end).vehicles_at(times)
    return pd.DataFrame({"time": start + times, "vehicles": sizes})


def drift_warnings(run: ObservedRun) -> list[str]:
    """A warning, with its remedy, if the number of vehicles is not steady after the warm-up."""
    fleet = fleet_size(run, run.start)
    times, sizes = fleet["time"].to_numpy(), fleet["vehicles"].to_numpy()
    if not sizes.any():
        return []
    # The size that the typical vehicle sees, which a long, empty ending does not pull down.
    usual = np.quantile(sizes, 0.5, weights=sizes, method="inverted_cdf")
    tolerance = max(0.15 * usual, 3.5 * math.sqrt(usual))
    if "fixes" in run.trace.recording:
        return _recording_warnings(run, times, sizes, usual, tolerance)
    settled = times[sizes >= usual - tolerance / 3]
    warnings = []
    if sizes[0] < usual - tolerance:
        warmup = 10 * math.ceil((settled[0] - run.trace.begin) / 10)
        warnings.append(
            f"The map is still filling: {sizes[0]:,} vehicles as measuring starts, against a usual "
            f"{usual:,}. Set traffic.warmup={warmup}."
        )
    if sizes[-1] < usual - tolerance:
        warnings.append(
            f"The map is draining: {sizes[-1]:,} vehicles at the end, against a usual {usual:,}. "
            f"Set traffic.end={math.floor(settled[-1])}."
        )
    if max(sizes[0], sizes[-1]) > usual + tolerance:
        warnings.append(
            f"The fleet does not settle: it goes from {sizes[0]:,} vehicles to {sizes[-1]:,}. "
            "The figures are averages over changing traffic."
        )
    return warnings


def _recording_warnings(
    run: ObservedRun, times: Floats, sizes: Floats, usual: float, tolerance: float
) -> list[str]:
    """A real fleet has nights, and its recording has holes. Name the longest stretch without."""
    unusual = np.abs(sizes - usual) > tolerance
    if unusual.mean() < 0.02:  # by chance, or while the first fixes come in
        return []
    warning = (
        f"The fleet is not steady: it has between {sizes.min():,} and {sizes.max():,} vehicles, "
        "so the figures are averages over changing traffic."
    )
    stretch = unusual.cumsum()  # the samples of one steady stretch share a number
    longest = ~unusual & (stretch == np.bincount(stretch[~unusual]).argmax())
    level = np.quantile(sizes[longest], 0.5, method="lower")
    settled = times[longest & (np.abs(sizes - level) <= tolerance / 3)]
    unit = 60 if settled[-1] - settled[0] > 600 else 1  # seconds that the times are rounded to
    begin, end = unit * math.ceil(settled[0] / unit), unit * math.floor(settled[-1] / unit)
    if end - begin < 2 * run.scenario.tasks.period + run.scenario.traffic.warmup:
        return [warning]
    offset = run.trace.recording.get("utc_offset", 0)
    return [
        f"{warning} For the longest steady stretch, with about {level:,} vehicles, add "
        f"--set traffic.begin={unix_times.as_setting(begin, offset)} "
        f"--set traffic.end={unix_times.as_setting(end, offset)}"
    ]
