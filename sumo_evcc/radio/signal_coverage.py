"""The coverage of a radio model: every point at which enough of the signal arrives.

Its edge has no formula. So a move is tested at even steps, and wherever two neighbouring tests
differ, the place between them is narrowed down. A contact or a break that is shorter than one step
can be overlooked. The steps depend on the move and the RSU alone.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats, Ints, ranges, rows_of
from sumo_evcc.core.coverage import Crossings
from sumo_evcc.radio.discs import Discs
from sumo_evcc.radio.link_budget import LinkBudget

STEP_METRES = 1.0  # at most, between two tests on a move
_PARTS, _ROUNDS = 8, 3  # a step is cut into this many parts, this many times: down to 2 mm
_BATCH = 50_000  # points that are tested at once; more would not fit the processor's cache


class _Stretches(NamedTuple):
    """The parts of moves that lie within an RSU's limit."""

    move: Ints
    rsu: Ints
    start: Floats  # as a share of the move
    stop: Floats
    comes_in: Flags  # whether the move begins outside the limit
    goes_out: Flags  # whether it ends outside


class SignalCoverage:
    """The `Coverage` of RSUs with the given link budget."""

    def __init__(self, budget: LinkBudget) -> None:
        self.budget = budget
        x, y = budget.centres.T
        self._limits = Discs(pd.DataFrame({"x": x, "y": y, "radius": budget.limits}))

    def reached(self, x: Floats, y: Floats) -> tuple[Ints, Ints]:
        """Every pair of a point and an RSU whose link is up there."""
        point, rsu = self._limits.reached(x, y)
        up = np.zeros(len(point), bool)
        for start in range(0, len(point), _BATCH):
            batch = slice(start, start + _BATCH)
            up[batch] = self.budget.is_up(rsu[batch], x[point[batch]], y[point[batch]])
        return point[up], rsu[up]

    def margins(self, rsu: Ints, x: Floats, y: Floats) -> Floats:
        """By how many dB each RSU's signal at its point is over the sensitivity; at least 0."""
        return np.maximum(self.budget.margins(rsu, x, y), 0)

    def crossings(self, x: Floats, y: Floats, moves: Ints) -> Crossings:
        """Where links go up and down on each straight move."""
        stretches = self._stretches(x, y, moves)
        dx, dy = (axis[stretches.move] - axis[stretches.move - 1] for axis in (x, y))
        metres = np.sqrt(dx * dx + dy * dy) * (stretches.stop - stretches.start)
        steps = np.maximum(np.ceil(metres / STEP_METRES), 1).astype(np.int64)
        found = [
            self._scan(x, y, rows_of(stretches, batch), steps[batch])
            for batch in _batches(steps + 1)
        ]
        return Crossings(*map(np.concatenate, zip(*found, strict=True)))

    def _stretches(self, x: Floats, y: Floats, moves: Ints) -> _Stretches:
        point, rsu = self._limits.reached(x[moves - 1], y[moves - 1])
        edge = self._limits.crossings(x, y, moves)
        move = np.append(moves[point], edge.move[edge.enters])
        rsu = np.append(rsu, edge.rsu[edge.enters])
        start = np.append(np.zeros(len(point)), edge.share[edge.enters])
        leaves, count = ~edge.enters, len(self.budget.limits)
        exits = pd.Index(edge.move[leaves] * count + edge.rsu[leaves])
        own_exit = exits.get_indexer(move * count + rsu)  # -1 for none
        stop = np.append(edge.share[leaves], 1.0)[own_exit]
        return _Stretches(move, rsu, start, stop, np.arange(len(move)) >= len(point), own_exit >= 0)

    def _scan(self, x: Floats, y: Floats, stretches: _Stretches, steps: Ints) -> Crossings:
        """The crossings on some stretches, each of which is tested in that many steps."""
        move, rsu, start, stop, comes_in, goes_out = stretches
        x0, y0, x1, y1 = x[move - 1], y[move - 1], x[move], y[move]

        def is_up(stretch: Ints, share: Floats) -> Flags:
            at_x, at_y = (
                _between(x0[stretch], x1[stretch], share),
                _between(y0[stretch], y1[stretch], share),
            )
            return self.budget.is_up(rsu[stretch], at_x, at_y)

        stretch, step = ranges(np.zeros_like(steps), steps + 1)
        share = _between(start[stretch], stop[stretch], step / steps[stretch])
        up = is_up(stretch, share)
        first = np.flatnonzero(step == 0)
        entered, left = (
            np.flatnonzero(comes_in & up[first]),
            np.flatnonzero(goes_out & up[first + steps]),
        )

        after = np.flatnonzero((up[1:] != up[:-1]) & (step[1:] > 0)) + 1
        changed, rises, low, high = stretch[after], up[after], share[after - 1], share[after]
        rows, parts = np.arange(len(after)), np.linspace(0, 1, _PARTS + 1)
        for _ in range(_ROUNDS if len(after) else 0):
            tried = _between(low[:, None], high[:, None], parts)
            inner = is_up(changed.repeat(_PARTS - 1), tried[:, 1:-1].ravel())
            has_changed = inner.reshape(-1, _PARTS - 1) == rises[:, None]
            part = np.where(has_changed.any(axis=1), has_changed.argmax(axis=1), _PARTS - 1)
            low, high = tried[rows, part], tried[rows, part + 1]

        crossed = np.concatenate([entered, changed, left])
        shares = np.concatenate([start[entered], (low + high) / 2, stop[left]])
        enters = np.concatenate([np.ones(len(entered), bool), rises, np.zeros(len(left), bool)])
        return Crossings(move[crossed], rsu[crossed], shares, enters)


def _between(start: Floats, stop: Floats, share: Floats) -> Floats:
    """The value at this share of the way. At 0 and at 1 it is exactly `start` and `stop`."""
    return np.where(share == 1, stop, start + share * (stop - start))


def _batches(sizes: Ints) -> Iterator[slice]:
    """At least one slice, and as many as keep the sum of the sizes in each near `_BATCH`."""
    cuts = np.flatnonzero(np.diff(sizes.cumsum() // _BATCH)) + 1
    return (slice(*ends) for ends in pairwise([0, *cuts.tolist(), len(sizes)]))
