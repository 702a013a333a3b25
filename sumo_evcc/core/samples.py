"""What an RSU can tell of a vehicle in its reach: the strength of its signal, and how it moves.

A contact has a *sample* at its beginning, and one at each whole second after that.
"""

import math
from collections.abc import Mapping

from sumo_evcc.core.arrays import Floats

# The margin is the dB by which the signal is over the sensitivity. The rest are as in `Vehicle`.
COLUMNS = ("margin", "x", "y", "speed", "heading", "distance", "bearing")

Samples = Mapping[tuple[str, str, float], Floats]  # by a contact's vehicle, RSU and beginning


def number(enter: float, time: float) -> int:
    """The sample that holds at this time, in a contact that began at `enter`."""
    return math.floor(time) - math.floor(enter)
