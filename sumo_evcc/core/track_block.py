"""Tracks in pieces that fit in memory.

A track is one vehicle's positions over time. The vehicle moves in a straight line from each
position to the next. A track ends at a teleport, or wherever the vehicle has no position, so one
vehicle can have several.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sumo_evcc.core.arrays import Flags, Floats, Ints

BLOCK_ROWS = 250_000  # the usual size of a block


@dataclass(frozen=True)
class TrackBlock:
    """Pieces of tracks, with a row for each position. The rows of a piece follow each other.

    A track may go on in a later block. Its piece there starts by repeating the last position that
    was given, so that every straight move lies within one block.

    Attributes:
        vehicle: The vehicle's number in the list of all vehicles.
        time: Seconds, to the millisecond.
        x, y: Metres, to the millimetre.
        first, last: Whether the track begins or ends in this row. Each track has one row of each
            kind, in whichever block that is.
    """

    vehicle: Ints
    time: Floats
    x: Floats
    y: Floats
    first: Flags
    last: Flags

    def __len__(self) -> int:
        return len(self.vehicle)

    @cached_property
    def joined(self) -> Flags:
        """For each row, whether a straight move leads to it from the row before."""
        joined = ~self.first
        joined[:1] = False
        joined[1:] &= self.vehicle[1:] == self.vehicle[:-1]
        return joined

    @property
    def new(self) -> Flags:
        """For each row, whether it is more than a repeat from an earlier block."""
        return self.first | self.joined

    @cached_property
    def moves(self) -> Ints:
        """The rows that a vehicle drove to from another place, which is in the row before."""
        moved = (self.x[1:] != self.x[:-1]) | (self.y[1:] != self.y[:-1])
        return np.flatnonzero(moved & self.joined[1:]) + 1
