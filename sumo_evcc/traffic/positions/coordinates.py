"""Whether fixes are in degrees or in metres. The bulk of the values decides, not the titles."""

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.traffic.positions.cleaning import sample, sample_of
from sumo_evcc.traffic.positions.fixes import Fixes
from sumo_evcc.traffic.positions.frame import MOST_DEGREES_PER_SECOND

_BATCH_FIXES = 100_000  # that are projected at a time


def are_degrees(fixes: Fixes, says_degrees: bool) -> bool:
    """Whether most sorted fixes could be degrees, and most moves are far too short to be metres."""
    if (np.maximum(np.abs(sample(fixes.x)), np.abs(sample(fixes.y))) > 360).mean() >= 0.5:
        return False
    seconds, lengths = fixes.seconds, fixes.lengths
    moves = sample_of(fixes.follows & (seconds > 0) & (lengths > 0))
    if not len(moves):
        return says_degrees
    slow = lengths[moves] <= MOST_DEGREES_PER_SECOND * np.maximum(seconds[moves], 1)
    # Where vehicles stand still, strays make most of the moves. So the titles get some weight.
    return bool(slow.mean() > (0.1 if says_degrees else 0.5))


def project(fixes: Fixes, name: str) -> Projection:
    """Turn degrees into the metres of the UTM zone in which most fixes lie.

    A fix that is no place on Earth, or at 0°, 0° as receivers report when they have no position,
    becomes infinitely far away.
    """
    no_position = (fixes.x == 0) & (fixes.y == 0)
    some = sample_of(~no_position)
    lon, lat = fixes.x[some], fixes.y[some]
    if not len(lon):
        raise InputError(f"{name}: every fix is at longitude 0 and latitude 0.")
    if np.median(np.abs(lat)) > 90:
        raise InputError(
            f"{name}: the latitudes are about {np.median(lat):.0f}°, and no latitude is past 90°. "
            "Are latitude and longitude swapped? Name the columns in traffic.columns."
        )
    projection = Projection.around(float(np.quantile(lon, 0.5, method="lower")))
    if np.median(np.hypot(lon, lat)) > 1:  # a made-up town may well lie at 0°, 0°
        fixes.x[no_position] = np.inf
    fixes.x[(fixes.x > 360) | (fixes.x < -360)] = np.inf
    for start in range(0, len(fixes), _BATCH_FIXES):
        x, y = (axis[start : start + _BATCH_FIXES] for axis in (fixes.x, fixes.y))
        x[:], y[:] = projection.metres(np.column_stack([x, y])).T
    fixes.forget_moves()
    return projection


def off_the_map(fixes: Fixes) -> Flags:
    """For each fix in metres, whether it is further out than any map reaches."""
    x, y, limit = fixes.x, fixes.y, limits.METRES
    return ~((-limit < x) & (x < limit) & (-limit < y) & (y < limit))
