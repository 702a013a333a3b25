"""A map made from where vehicles drove: lines to draw, and the spots at which RSUs may stand."""

import math

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.road_map import SPOT_SPACING
from sumo_evcc.core.trace import table
from sumo_evcc.traffic.positions.cleaning import sample_of
from sumo_evcc.traffic.positions.fcd import Step
from sumo_evcc.traffic.positions.fixes import JoinedFixes

LOOK_SECONDS = 10.0  # in this time a vehicle that drives gets further than GPS noise takes it
NOISY_SHARE = 0.02  # of all moves
MOST_SPOT_MOVES = 1_000_000  # that are enough to tell how busy each square is
MOST_LINES = 30_000  # that are drawn
MOST_MOVES = 300_000  # that the lines are chosen from

PERIOD_SECONDS = 2.0  # between the steps that are looked at
LONGEST_PIECE_METRES = 150.0  # a longer move says little about the road


def roads(tracks: JoinedFixes) -> pd.DataFrame:
    """The table `RoadMap.roads`: for each small square, the shortest move that ends in it.

    The shortest moves cut the fewest corners, so they show the roads best.
    """
    x, y = tracks.fixes.x, tracks.fixes.y
    start, end = _moves(tracks, PERIOD_SECONDS)
    start, end = (rows[:: len(rows) // MOST_MOVES + 1] for rows in (start, end))
    length = _lengths(tracks, start, end)
    if (driven := length >= SPOT_SPACING / 2).any():
        start, end, length = start[driven], end[driven], length[driven]
    order = np.argsort(length, kind="stable")
    start, end, side = start[order], end[order], SPOT_SPACING
    while True:
        chosen = _firsts(_squares(x[end], y[end], side))
        start, end, side = start[chosen], end[chosen], side * 1.5
        if len(end) <= MOST_LINES:
            break
    corners = np.column_stack([start, end]).ravel()
    lines = {"road": np.arange(len(corners)) // 2, "x": x[corners], "y": y[corners]}
    return pd.DataFrame(lines).round(1)


def spots(tracks: JoinedFixes, steps: Floats | None) -> Floats:
    """`RoadMap.spots`: a fix in each square that vehicles drove into, and how far they drove.

    `steps` are the times that all vehicles share, if they do.
    """
    if steps is not None and not _is_noisy(tracks):
        return _spots_in_steps(tracks, steps)
    # A parked vehicle's positions wander by some metres. That must not count as traffic.
    start, end = _moves(tracks, LOOK_SECONDS)
    start, end = (rows[:: len(rows) // MOST_SPOT_MOVES + 1] for rows in (start, end))
    length = _lengths(tracks, start, end)
    if (driven := length >= SPOT_SPACING).any():
        end, length = end[driven], length[driven]
    return _weighed(tracks, end, length)


def _is_noisy(tracks: JoinedFixes) -> bool:
    """Whether short moves often turn straight back, as those of a simulated vehicle don't."""
    x, y = tracks.fixes.x, tracks.fixes.y
    rows = sample_of(tracks.joined[1:] & tracks.joined[:-1])
    before, after = (np.array([x[r] - x[r - 1], y[r] - y[r - 1]]) for r in (rows, rows + 1))
    turns_back = ((before * after).sum(axis=0) < 0) & (np.hypot(*after) < SPOT_SPACING)
    return bool(turns_back.sum() > NOISY_SHARE * len(rows))


def _spots_in_steps(tracks: JoinedFixes, steps: Floats) -> Floats:
    """The very spots that `RoadSurvey` would find if SUMO had recorded these steps."""
    fixes, looked_at = tracks.fixes, [steps[0]]
    for time in steps.tolist():
        if time - looked_at[-1] >= PERIOD_SECONDS:
            looked_at.append(time)
    start, end = _with_earlier(tracks, pd.Series(fixes.time).isin(looked_at).to_numpy())
    length = _lengths(tracks, start, end)
    order = np.argsort(np.searchsorted(steps, fixes.time[end]) * 2**32 + fixes.row[end])
    return _weighed(tracks, end[order], length[order])


def _moves(tracks: JoinedFixes, seconds: float) -> tuple[Ints, Ints]:
    """The start and end rows of moves that take about this long, or longer."""
    ticks = tracks.fixes.time / seconds
    np.floor(ticks, out=ticks)
    chosen = ~tracks.joined | ~np.roll(tracks.joined, -1)
    chosen[1:] |= ticks[1:] != ticks[:-1]
    return _with_earlier(tracks, chosen)


def _lengths(tracks: JoinedFixes, start: Ints, end: Ints) -> Floats:
    x, y = tracks.fixes.x, tracks.fixes.y
    return np.hypot(x[end] - x[start], y[end] - y[start])


def _with_earlier(tracks: JoinedFixes, chosen: Flags) -> tuple[Ints, Ints]:
    """Start and end rows of the moves between chosen rows. A track's first move has no length."""
    rows = np.flatnonzero(chosen)
    earlier = np.roll(rows, 1)
    firsts = np.searchsorted(rows, np.flatnonzero(~tracks.joined))  # of each track
    firsts = firsts[firsts < len(rows)]
    earlier[firsts] = rows[firsts]
    return earlier, rows


def _weighed(tracks: JoinedFixes, rows: Ints, lengths: Floats) -> Floats:
    x, y = tracks.fixes.x[rows], tracks.fixes.y[rows]
    squares = _squares(x, y, SPOT_SPACING)
    driven = 1 + np.bincount(squares, np.minimum(lengths, LONGEST_PIECE_METRES))
    firsts = _firsts(squares)
    return np.column_stack([x[firsts], y[firsts], driven])


def _squares(x: Floats, y: Floats, side: float) -> Ints:
    """The number of each point's square. Squares are numbered as they first come up."""
    column, row = (np.floor(axis / side).astype(np.int64) for axis in (x, y))
    return pd.factorize(column * 1_000_000_007 + row)[0].astype(np.int64, copy=False)


def _firsts(squares: Ints) -> Ints:
    return np.flatnonzero(np.diff(np.maximum.accumulate(squares), prepend=-1))


class RoadSurvey:
    """Keeps a piece of road, and the metres driven, for each square that a vehicle was seen in."""

    def __init__(self) -> None:
        self._last = Step(-math.inf, {})
        self._pieces: dict[tuple[float, float], tuple[float, ...]] = {}
        self._driven: dict[tuple[float, float], float] = {}

    def add(self, step: Step) -> None:
        """Take in the next step, whose positions are in metres."""
        if step.time - self._last.time < PERIOD_SECONDS:
            return
        for vehicle, fix in step.fixes.items():
            here, before = fix[0], self._last.fixes.get(vehicle, fix)[0]
            square, length = (
                (here[0] // SPOT_SPACING, here[1] // SPOT_SPACING),
                math.dist(before, here),
            )
            if square not in self._pieces:
                self._pieces[square] = (*(before if length < LONGEST_PIECE_METRES else here), *here)
            self._driven[square] = self._driven.get(square, 1.0) + min(length, LONGEST_PIECE_METRES)
        self._last = step

    def spots(self) -> tuple[np.ndarray, np.ndarray]:
        """Points on the roads, and weights in proportion to the flow of traffic past them."""
        points = np.array(list(self._pieces.values())).reshape(-1, 4)[:, 2:]
        return points, np.array(list(self._driven.values()))

    def roads(self) -> pd.DataFrame:
        """The table `RoadMap.roads`, with a short line for each square."""
        ends = (
            (number, *end)
            for number, piece in enumerate(self._pieces.values())
            for end in (piece[:2], piece[2:])
        )
        return table(ends, road=int, x=float, y=float).round(1)
