"""What the other stages need to know of a radio model: where each RSU can be reached."""

from typing import NamedTuple, Protocol

from sumo_evcc.core.arrays import Flags, Floats, Ints


class Crossings(NamedTuple):
    """Places at which straight moves enter or leave the coverage of an RSU.

    The crossings of one move with one RSU come in the order in which the vehicle passes them.
    """

    move: Ints  # the point at which the move ends
    rsu: Ints  # the row in the table of RSUs
    share: Floats  # how far along the move, from 0 to 1
    enters: Flags


class Coverage(Protocol):
    """Where the RSUs of one layout can be reached. Coordinates are metres.

    The answer for a point or a move must not depend on which others are asked about with it. That
    is what makes a live run, which asks step by step, equal a replay, which asks in bulk.
    """

    def reached(self, x: Floats, y: Floats) -> tuple[Ints, Ints]:
        """Every pair of a point and an RSU that it can reach, as two arrays of their numbers."""

    def margins(self, rsu: Ints, x: Floats, y: Floats) -> Floats:
        """By how many dB each RSU's signal at its point is over the sensitivity; at least 0."""

    def crossings(self, x: Floats, y: Floats, moves: Ints) -> Crossings:
        """The crossings of each straight move from point `n - 1` to point `n`, for `n` in `moves`.

        They must agree with `reached` at both ends of the move, and enter and leave in turns.
        """
