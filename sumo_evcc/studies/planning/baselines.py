"""The simple rules that a plan is compared with. Each keeps the plan's spacing and kept RSUs.

A rule lists sites in the order in which it takes them, so its first k are its layout of k. It may
run out of room sooner than the search does, and then has no layout of that size.
"""

from collections.abc import Callable

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.rsus import placement
from sumo_evcc.studies.planning import candidates
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.search import Search

RANDOM_DRAWS = 21
BUSY_SHARE = 1 / 20  # of the busiest spot's traffic, as in `rsus.placement`


def busiest(search: Search, count: int) -> list[int]:
    """Each time, the candidate with the most meetings."""
    return _one_by_one(search, count, lambda chosen, free: search.score.meetings[free])


def max_coverage(search: Search, count: int) -> list[int]:
    """Each time, the candidate that meets the most vehicles that no RSU meets yet."""
    kept, score = list(range(search.kept)), search.score

    def covered(chosen: list[int], free: Ints) -> Floats:
        among_equals = score.meetings[free] / (score.meetings.max() + 1)
        return score.covered_with(kept + chosen, free) + among_equals

    return _one_by_one(search, count, covered)


def at_random(search: Search, count: int, attempt: int) -> list[int]:
    """Each time, any candidate that fits."""
    ranks = random_draws.generator(search.seed, "random sites", attempt).random(
        len(search.conflict)
    )
    return _one_by_one(search, count, lambda chosen, free: ranks[free])


def typical_random(search: Search, count: int) -> list[int]:
    """Of several random layouts the middle one by the fast score, since one draw says little."""
    if not count:
        return []
    draws = [at_random(search, count, attempt) for attempt in range(RANDOM_DRAWS)]
    whole = [layout for layout in draws if len(layout) == count] or draws
    kept = list(range(search.kept))
    whole.sort(
        key=lambda layout: search.score.on_time_with(kept + layout[:-1], np.array(layout[-1:]))[0]
    )
    return whole[len(whole) // 2]


def spread(period: Period, goal: Goal, kept: pd.DataFrame, count: int) -> pd.DataFrame:
    """The new sites that `rsus.placement = "spread"` gives, but never closer than the spacing.

    Like that rule, it takes any spot on the roads, and not only the candidates.
    """
    scenario, (points, loads) = period.scenario, placement.spots(period.road_map)
    spots = candidates.site_table([""] * len(points), points, scenario)
    rounded, clearances = candidates.points_of(spots), candidates.clearances(spots, scenario, goal)
    free, chosen = candidates.clear_of(kept, spots, scenario, goal), list[int]()
    distance = np.full(len(points), np.inf)
    for point in candidates.points_of(kept):
        distance = np.minimum(distance, np.hypot(*(points - point).T))
    while len(chosen) < count and free.any():
        busy = free & (loads >= BUSY_SHARE * loads.max())
        merit = loads * distance if chosen or len(kept) else loads
        chosen.append(spot := int(np.where(busy if busy.any() else free, merit, -1).argmax()))
        distance = np.minimum(distance, np.hypot(*(points - points[spot]).T))
        free &= ~candidates.too_close(rounded, clearances, rounded[spot], clearances[spot])
    table = candidates.site_table([f"rsu{n}" for n in range(len(chosen))], points[chosen], scenario)
    return candidates.renamed(table, set(kept["rsu"]))


def _one_by_one(
    search: Search, count: int, merits: Callable[[list[int], Ints], Ints | Floats]
) -> list[int]:
    chosen: list[int] = []
    while len(chosen) < count and len(free := search.free(chosen)):
        chosen.append(int(free[merits(chosen, free).argmax()]))
    return chosen
