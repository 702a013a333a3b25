"""Whether a run is long enough for its confidence intervals.

Where vehicles come and go, a fleet that is large by chance stays large until its vehicles have
left. The intervals take blocks of time as independent, and so are too narrow unless the run lasts
many times as long as that.
"""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from sumo_evcc.analysis.meeting_history import MeetingHistory

# With this many, an interval covers 94% even if the fleet's size is the only source of chance.
CORRELATION_TIMES_NEEDED = 20
NEARLY_ALL = 0.9  # of the vehicles, and of the run


@dataclass(frozen=True)
class RunLength:
    """A run's length after its warm-up, beside the length that it needs.

    Attributes:
        seconds: The measured time.
        correlation_seconds: For how long a vehicle that is on the map stays there, on average.
            That is the correlation time of the fleet's size. It is 0 for a fleet of constant size,
            or whose vehicles nearly all stay, and NaN if it is unknown when they are on the map.
    """

    seconds: float
    correlation_seconds: float

    @classmethod
    def of(cls, history: MeetingHistory) -> Self:
        """Estimate the correlation time from the vehicles' stays, also from those cut short."""
        if not (stays := history.stays):
            return cls(history.duration, math.nan)
        end = history.duration
        # A recording often loses a vehicle shortly before its end, which is no real departure.
        left = np.sum((stays.lengths > 0) & (stays.arrive < NEARLY_ALL * end))
        sizes = stays.vehicles_at(np.linspace(0, end, 200, endpoint=False))
        if left < (1 - NEARLY_ALL) * history.vehicles or np.ptp(sizes) == 0:
            return cls(end, 0.0)

        # Of the vehicles on the map at some time, the share that is still there after each lag.
        lags = np.linspace(0, min(end / 2, stays.lengths.max()), 100)
        staying = np.array([(stays.lengths - lag).clip(0).sum() for lag in lags])
        shares = staying / stays.vehicle_seconds_by(end - lags).clip(1e-9)
        if shares[-1] > 1 - 1e-9:  # only vehicles that came late have left
            return cls(end, float(history.vehicle_seconds / left))
        # The area under that curve, which is continued as an exponential beyond the last lag.
        return cls(end, float(np.trapezoid(shares, lags) / (1 - shares[-1])))

    @property
    def seconds_needed(self) -> float:
        """The measured time that the intervals need, rounded up to two digits; NaN if unknown."""
        needed = CORRELATION_TIMES_NEEDED * self.correlation_seconds
        if not needed > 0:
            return needed
        step = 10.0 ** max(0, math.floor(math.log10(needed)) - 1)
        return math.ceil(needed / step) * step

    @property
    def too_short(self) -> bool | None:
        """Whether the intervals may be too narrow; None if that is unknown."""
        return None if math.isnan(self.seconds_needed) else self.seconds < self.seconds_needed

    def warning(self) -> str | None:
        """What to tell the user of a run that is too short; None for any other run."""
        if not self.too_short:
            return None
        return (
            "The run is too short for its confidence intervals, which may be too narrow. It needs "
            f"about {self.seconds_needed:,.0f} s after the warm-up and has {self.seconds:,.0f} s, "
            f"since a vehicle on the map stays for another {self.correlation_seconds:,.0f} s on "
            "average. Run for longer or, unless the traffic is a recording, use sweep --seeds."
        )
