"""Which of many points lie near each of many RSUs, without trying every pair."""

from collections.abc import Iterator

import numpy as np

from sumo_evcc.core.arrays import Floats, Ints, stable_order

STRIPS = 4096  # into which the points are sorted, from west to east


def points_near(x: Floats, y: Floats, centres: Floats, reach: Floats) -> Iterator[tuple[int, Ints]]:
    """For each centre that has any, its number and the numbers of the points near it.

    Those are at least all points within that centre's `reach`, in metres, and not many more.
    """
    if not len(x):
        return
    west, scale = x.min(), STRIPS / max(np.ptp(x), 1.0)
    strip = ((x - west) * scale).astype(np.int64)
    order = stable_order(strip)
    strip, y = strip[order], y[order]
    reach = reach + 0.001  # against rounding
    starts = strip.searchsorted(np.floor((centres[:, 0] - reach - west) * scale).astype(np.int64))
    stops = strip.searchsorted(((centres[:, 0] + reach - west) * scale).astype(np.int64), "right")
    for number in np.flatnonzero(starts < stops).tolist():
        strips = slice(starts[number], stops[number])
        near = order[strips][np.abs(y[strips] - centres[number, 1]) <= reach[number]]
        if len(near):
            yield number, near
