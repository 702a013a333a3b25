"""Recognising a recording of SUMO's mesoscopic model, which can't be used.

That model moves a vehicle from one stretch of road to the next at once. In between, its position
stands still whatever its speed. So it would pass zones without entering them.
"""

import math
from collections.abc import Iterable
from itertools import pairwise

from sumo_evcc.traffic.positions.fcd import Step
from sumo_evcc.traffic.positions.position_replay import ACCELERATION_MPS2, SIDESTEP_METRES

ENOUGH_MOVES = 2_000
LEAST_SIGNS, LEAST_SHARE = 3, 0.3  # of the moves; parking and teleports give a few signs too
CLEAR_METRES = 2.0  # no rounding of positions hides a move of this length
FASTER_THAN_WALKING_MPS = 3.0  # persons, whom a table may not tell apart, always move smoothly


def moves_in_hops(steps: Iterable[Step]) -> bool:
    """Whether the first vehicles stand while their speed says otherwise, or hop from standstill."""
    moves = signs = 0
    stood: set[str] = set()
    for before, step in pairwise(steps):
        elapsed, standing = step.time - before.time, set()
        for vehicle in step.fixes.keys() & before.fixes.keys():
            old, new = before.fixes[vehicle], step.fixes[vehicle]
            length, speed = math.dist(old[0], new[0]), min(old[1], new[1])
            if not length:
                standing.add(vehicle)
            least = max(CLEAR_METRES, FASTER_THAN_WALKING_MPS * elapsed)
            if length > least or speed * elapsed > least:
                hop = vehicle in stood and length > ACCELERATION_MPS2 * elapsed**2 + SIDESTEP_METRES
                moves += 1
                signs += not length or (hop and math.isnan(speed))
        stood = standing
        if moves >= ENOUGH_MOVES:
            break
    return signs >= max(LEAST_SIGNS, LEAST_SHARE * moves)
