"""Finding the layouts with the best fast score, by iterated local search.

Adding the best site again and again gets stuck, since two sites can be worth more together than
apart. So the search also swaps one site at a time until no swap helps. Then it *kicks* the layout:
it throws out a few sites, puts in one at random, and fills up and swaps again.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Ints
from sumo_evcc.studies.planning.fast_score import FastScore

MOST_THROWN_OUT = 4  # sites in one kick
_PER_MISSING_VEHICLE = 2**32  # more than all tasks, so that the coverage asked for comes first


class Found(NamedTuple):
    """Chosen candidates, in rising order, and their merit: more is better."""

    merit: int
    chosen: tuple[int, ...]


@dataclass(frozen=True)
class Search:
    """One search problem. Sites are numbers, and the first `kept` are in every layout.

    Attributes:
        conflict: For each pair of sites, whether they are too close together.
        least_vehicles: How many vehicles must meet an RSU.
    """

    score: FastScore
    conflict: Flags
    kept: int
    least_vehicles: int
    seed: int | None

    def free(self, chosen: Sequence[int]) -> Ints:
        """The candidates that keep the spacing from the chosen ones."""
        return self.kept + np.flatnonzero(~self.conflict[list(chosen), self.kept :].any(axis=0))

    def merits(self, chosen: Sequence[int], candidates: Ints) -> Ints:
        """The merit of the chosen sites with each of the candidates: their tasks on time."""
        layout = [*range(self.kept), *chosen]
        merits = self.score.on_time_with(layout, candidates)
        if self.least_vehicles:
            missing = self.least_vehicles - self.score.covered_with(layout, candidates)
            merits -= _PER_MISSING_VEHICLE * missing.clip(0)
        return merits

    def filled(self, chosen: Sequence[int], count: int) -> list[int] | None:
        """Add the best site until there are `count`. It is None if the room runs out before."""
        chosen = list(chosen)
        while len(chosen) < count:
            if not len(free := self.free(chosen)):
                return None
            chosen.append(int(free[self.merits(chosen, free).argmax()]))
        return chosen

    def swapped(self, chosen: Sequence[int]) -> Found:
        """Replace each site in turn by the best one for its place, until none changes."""
        chosen, unchanged, merit = list(chosen), 0, 0
        while unchanged < len(chosen):
            site = chosen.pop(0)
            free = self.free(chosen)
            merits = self.merits(chosen, free)
            merit = int(merits.max())
            stays = merits[free.searchsorted(site)] == merit
            chosen.append(site if stays else int(free[merits.argmax()]))
            unchanged = unchanged + 1 if stays else 1
        return Found(merit, tuple(sorted(chosen)))

    def neighbours(self, chosen: Sequence[int], most: int) -> list[Found]:
        """The best layouts that are one swap away."""
        found = []
        for site in chosen:
            rest = [other for other in chosen if other != site]
            free = np.setdiff1d(self.free(rest), site)
            merits = self.merits(rest, free)
            for best in np.argsort(-merits, kind="stable")[:most]:
                found.append(Found(int(merits[best]), tuple(sorted([*rest, int(free[best])]))))
        return sorted(found, reverse=True)[:most]


def descend(start: Sequence[int], kicks: int, attempt: int, search: Search) -> Found:
    """The best layout that swaps and kicks reach from `start`. Each `attempt` has its own draws."""
    stream = random_draws.generator(search.seed, "plan", len(start), attempt)
    busy = search.score.meetings[search.kept :] + 1.0
    best = search.swapped(start)
    for _ in range(kicks):
        newcomer = search.kept + int(stream.choice(len(busy), p=busy / busy.sum()))
        staying = stream.permutation(best.chosen)[stream.integers(1, MOST_THROWN_OUT + 1) :]
        staying = staying[~search.conflict[newcomer, staying]]
        if refilled := search.filled([*staying.tolist(), newcomer], len(start)):
            found = search.swapped(refilled)
            best = found if found.merit >= best.merit else best
    return best
