"""Turning fixes into metres, and finding those that can't be true. All take sorted fixes."""

from typing import NamedTuple

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.traffic.positions.fixes import Fixes

CLOCK_SECONDS = 1.0  # fixes closer in time count as this far apart, since times are often rounded
BURST_FIXES = 5  # so many wrong fixes in a row are dropped even if the vehicle never comes back
REMOTE_METRES = 50_000.0  # a place is remote if it is this far from the middle of the traffic,
REMOTE_FACTOR = 10.0  # and this many times further than three quarters of the fixes are
STUCK_METRES = 100.0  # a receiver that reports no more movement than this is stuck
SAMPLE_FIXES = 100_000  # enough to find the bulk of a recording
MOST_PASSES = 50
ZIGZAG_METRES = 50.0  # there and back; a standing receiver's noise is less
CLOCK_CYCLES = (43_200, 86_400, 604_800)  # seconds after which some clocks start again
DRIVING_MPS = 2.0  # a standing receiver's noise is less

# No vehicle is faster than this, which is over 550 m/s. As metres, it would be standing still.
MOST_DEGREES_PER_SECOND = 0.005
REGION_DEGREES = 5.0  # as metres, that is one parking place
_BATCH_FIXES = 100_000  # that are projected at a time


class _Runs(NamedTuple):
    """A run is a longest series of one vehicle's fixes that it can have driven, with no gap."""

    first: Ints
    last: Ints
    size: Ints


def sample(values: np.ndarray) -> np.ndarray:
    """Some of the values, taken evenly from all of them."""
    return values[:: len(values) // SAMPLE_FIXES + 1]


def sample_of(rows: Flags) -> Ints:
    """The numbers of some of these rows, taken evenly from all of them."""
    return sample(np.flatnonzero(rows)).copy()


def usual_period(fixes: Fixes) -> float:
    """The median of the seconds between a vehicle's fixes, or 0 if no vehicle has two."""
    seconds = fixes.seconds[sample_of(fixes.follows & (fixes.seconds > 0))]
    return float(np.quantile(seconds, 0.5, method="lower")) if len(seconds) else 0.0


def repeats(fixes: Fixes) -> Flags:
    """For each fix, whether its vehicle has one at the same time in the row before."""
    return fixes.follows & (fixes.seconds == 0)


def order_ties(fixes: Fixes) -> None:
    """Sort a vehicle's fixes of one time by place, so that the order of the file plays no part."""
    repeated = repeats(fixes)
    tied = np.flatnonzero(repeated | np.roll(repeated, -1))
    order = tied[np.lexsort((fixes.y[tied], fixes.x[tied], (~repeated[tied]).cumsum()))]
    for column in (fixes.x, fixes.y, fixes.speed, fixes.row):
        column[tied] = column[order]
    fixes.forget_moves()


def jumps(fixes: Fixes, max_speed: float) -> Flags:
    """For each fix, whether its vehicle needs more than `max_speed`, in m/s, to get there."""
    reach = np.maximum(fixes.seconds, CLOCK_SECONDS)
    reach *= max_speed
    return fixes.follows & (fixes.lengths > reach)


def zigzags(fixes: Fixes, joined: Flags, metre: float = 1.0) -> bool:
    """Whether much of the way is made of long moves that turn straight back.

    Vehicles don't drive so, but the fixes of several do if they have one id. `joined` says which
    fixes a move leads to, and `metre` is a metre's length in the units of the fixes.
    """
    rows, x, y = sample_of(joined[:-1] & joined[1:]), fixes.x, fixes.y
    before, after = (np.array([x[r] - x[r - 1], y[r] - y[r - 1]]) for r in (rows, rows + 1))
    lengths = np.hypot(*before) + np.hypot(*after)
    back = ((before * after).sum(axis=0) < 0) & (lengths > ZIGZAG_METRES * metre)
    return bool(
        back.sum() >= max(10, 0.05 * len(rows)) and lengths[back].sum() > 0.45 * lengths.sum()
    )


def usual_speed(fixes: Fixes, joined: Flags, lines: int = 10) -> float:
    """The median m/s over several lines in a row, so that noise hardly counts. 0 if unknown."""
    ends = sample_of(joined)
    for back in range(1, lines):
        ends = ends[joined[ends - back]]
    starts = ends - lines
    lengths = np.hypot(fixes.x[ends] - fixes.x[starts], fixes.y[ends] - fixes.y[starts])
    return float(np.median(lengths / (fixes.time[ends] - fixes.time[starts]))) if len(ends) else 0


def clock_jump(fixes: Fixes, period: float) -> float:
    """The seconds by which the clock jumps ahead or, if negative, back. 0 if it does not.

    It shows in vehicles that drive on from where they were, a day later or half a day earlier.
    """
    time, slack = fixes.time, 3 * period
    pauses = np.flatnonzero(fixes.follows & (fixes.seconds > CLOCK_CYCLES[0] / 2))
    if not len(pauses):
        return 0.0
    seams = {float(CLOCK_CYCLES[1]): (pauses - 1, pauses)}
    firsts = np.flatnonzero(~fixes.follows)
    lasts = np.append(firsts[1:], len(fixes)) - 1
    if np.diff(np.sort(sample(time))).max(initial=0) > np.ptp(time) / 2:
        seams |= {-float(cycle): (lasts, firsts) for cycle in CLOCK_CYCLES}
    for jump, (before, after) in seams.items():
        speed = fixes.lengths[before] / np.maximum(fixes.seconds[before], CLOCK_SECONDS)
        seconds = time[after] - time[before] - jump
        there = fixes.follows[before] & (speed > DRIVING_MPS) & (seconds > 0) & (seconds <= slack)
        metres = np.hypot(fixes.x[after] - fixes.x[before], fixes.y[after] - fixes.y[before])
        if (there & (metres <= speed * slack)).sum() > there.sum() / 2:
            return jump
    return 0.0


def strays(fixes: Fixes, max_speed: float, max_gap: float) -> Flags:
    """For each fix, whether it is a stray: one that lies where its vehicle can't have been.

    A move that is too fast says that one of its two ends is wrong, but not which. So the fixes are
    cut into runs at such moves, and a run has to go if the runs beside it have more fixes. Two long
    runs that don't fit together both stay, unless dropping a single fix joins them.
    """
    judge = _Judge(fixes, max_speed, max_gap)
    starts = jumps(fixes, max_speed) | ~fixes.follows | (fixes.seconds > max_gap)
    first = np.flatnonzero(starts)
    size = np.diff(first, append=len(fixes))
    runs = _Runs(first, first + size - 1, size)
    remote = judge.are_remote(runs)
    stray = np.repeat(remote, size)
    runs = judge.without(runs, remote)
    for _ in range(MOST_PASSES):
        if not (outvoted := judge.are_outvoted(runs)).any():
            break
        edges = np.zeros(len(fixes) + 1, np.int8)
        edges[runs.first[outvoted]] += 1
        edges[runs.last[outvoted] + 1] -= 1
        stray |= edges.cumsum(dtype=np.int8)[:-1] > 0
        runs = judge.without(runs, outvoted)
    stray[judge.single_culprits(runs, np.flatnonzero(~stray))] = True
    return stray


class _Judge:
    """Decides which runs of fixes are wrong."""

    def __init__(self, fixes: Fixes, max_speed: float, max_gap: float) -> None:
        self._fixes, self._max_speed, self._max_gap = fixes, max_speed, max_gap
        self._middle = np.median(sample(fixes.x)), np.median(sample(fixes.y))

    def are_remote(self, runs: _Runs) -> Flags:
        """Runs far from all other traffic that are no journey, such as a receiver's default."""
        fixes = self._fixes
        some = np.arange(0, len(fixes), len(fixes) // SAMPLE_FIXES + 1)
        usual = np.quantile(self._from_middle(some), 0.75, method="lower")
        far = self._from_middle(runs.first) > max(REMOTE_METRES, REMOTE_FACTOR * usual)
        extents = (
            np.maximum.reduceat(axis, runs.first) - np.minimum.reduceat(axis, runs.first)
            for axis in (fixes.x, fixes.y)
        )
        return far & ((runs.size <= BURST_FIXES) | (np.hypot(*extents) < STUCK_METRES))

    def are_outvoted(self, runs: _Runs) -> Flags:
        """Runs that are short or a detour, and weaker than each run that they don't fit.

        A detour is a run that fits neither of its neighbours, while those fit each other.
        """
        clash_before = self._speed(np.roll(runs.last, 1), runs.first) > self._max_speed
        clash_after = np.roll(clash_before, -1)
        around = self._speed(np.roll(runs.last, 1), np.roll(runs.first, -1))
        detour = clash_before & clash_after & (around <= self._max_speed)
        # The runs on both sides of a detour vouch for each other. In a tie, the outer run loses.
        allies = sum(np.roll(detour, side) * np.roll(runs.size, 2 * side) for side in (1, -1))
        strength = runs.size + allies + 0.5 / (1 + self._from_middle(runs.first) / 1000)
        before, after = np.roll(strength, 1), np.roll(strength, -1)
        weaker = (~clash_before | (strength < before)) & (~clash_after | (strength <= after))
        return weaker & (clash_before | clash_after) & (detour | (runs.size <= BURST_FIXES))

    def without(self, runs: _Runs, dropped: Flags) -> _Runs:
        """The other runs, of which those that now fit together are joined."""
        first, last, size = (column[~dropped] for column in runs)
        before, time = np.roll(last, 1), self._fixes.time
        joins = self._speed(before, first) <= self._max_speed
        starts = np.flatnonzero(~joins | (time[first] - time[before] > self._max_gap))
        ends = np.append(starts[1:], len(first))[: len(starts)] - 1
        return _Runs(first[starts], last[ends], np.add.reduceat(size, starts))

    def single_culprits(self, runs: _Runs, kept: Ints) -> Ints:
        """Where two runs still clash: the one fix without which they fit, if there is one."""
        clashes = self._speed(np.roll(runs.last, 1), runs.first) > self._max_speed
        after = np.searchsorted(kept, runs.first[clashes])
        rows = kept.take(after + np.array([[-2], [-1], [0], [1]]), mode="clip")
        speeds = np.nan_to_num([self._speed(*rows[::2]), self._speed(*rows[1::2])], nan=np.inf)
        return np.where(speeds[0] < speeds[1], rows[1], rows[2])[speeds.min(0) <= self._max_speed]

    def _speed(self, start: Ints, end: Ints) -> Floats:
        """The m/s from some rows to others. It is NaN unless they are one vehicle's, in order."""
        fixes = self._fixes
        length = np.hypot(fixes.x[end] - fixes.x[start], fixes.y[end] - fixes.y[start])
        seconds = np.maximum((fixes.time[end] - fixes.time[start]).round(3), CLOCK_SECONDS)
        is_move = (fixes.vehicle[start] == fixes.vehicle[end]) & (start < end)
        return np.where(is_move, length / seconds, np.nan)

    def _from_middle(self, rows: Ints) -> Floats:
        return np.hypot(
            self._fixes.x[rows] - self._middle[0], self._fixes.y[rows] - self._middle[1]
        )


def are_degrees(fixes: Fixes, says_degrees: bool) -> bool:
    """Whether most sorted fixes could be degrees, and most moves are far too short to be metres."""
    if (np.maximum(np.abs(sample(fixes.x)), np.abs(sample(fixes.y))) > 360).mean() >= 0.5:
        return False
    spread = (np.ptp(np.quantile(sample(axis), [0.1, 0.9])) for axis in (fixes.x, fixes.y))
    if says_degrees and max(spread) < REGION_DEGREES:  # even if wrong ids make the moves fast
        return True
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
