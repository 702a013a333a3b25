"""The simple rules that a plan is compared with. Each keeps the plan's spacing and kept RSUs.

A rule lists sites in the order in which it takes them, so its first k are its layout of k. It may
run out of room sooner than the search does, and then has no layout of that size.
"""

from itertools import islice

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.rsus import placement
from sumo_evcc.studies.planning import candidates
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.search import Search

RANDOM_DRAWS = 21


def busiest(search: Search, count: int) -> list[int]:
    """Each time, the candidate with the most meetings."""
    return _highest_first(search, count, search.score.meetings)


def max_coverage(search: Search, count: int) -> list[int]:
    """Each time, the candidate that meets the most vehicles that no RSU meets yet."""
    kept, score, chosen = list(range(search.kept)), search.score, list[int]()
    among_equals = score.meetings / (score.meetings.max() + 1)
    while len(chosen) < count and len(free := search.free(chosen)):
        covered = score.covered_with(kept + chosen, free) + among_equals[free]
        chosen.append(int(free[covered.argmax()]))
    return chosen


def at_random(search: Search, count: int, attempt: int) -> list[int]:
    """Each time, any candidate that fits."""
    ranks = random_draws.generator(search.seed, "random sites", attempt).random(
        len(search.conflict)
    )
    return _highest_first(search, count, ranks)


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

    def too_close(spot: int) -> Flags:
        return candidates.too_close(rounded, clearances, rounded[spot], clearances[spot])

    free, standing = candidates.clear_of(kept, spots, scenario, goal), candidates.points_of(kept)
    chosen = list(islice(placement.spread(points, loads, free, too_close, standing), count))
    table = candidates.site_table([f"rsu{n}" for n in range(len(chosen))], points[chosen], scenario)
    return candidates.renamed(table, set(kept["rsu"]))


def _highest_first(search: Search, count: int, merits: Ints | Floats) -> list[int]:
    free = np.arange(len(merits)) >= search.kept
    return list(islice(placement.busiest(merits, free, lambda site: search.conflict[site]), count))
