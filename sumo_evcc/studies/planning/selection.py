"""Choosing the plan: the search proposes layouts, and the engine picks on the fitting traffic."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sumo_evcc.studies.planning import baselines, fast_score
from sumo_evcc.studies.planning.candidates import Sites
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.scoring import Score, Scorer
from sumo_evcc.studies.planning.search import Found, Search, descend
from sumo_evcc.studies.planning.workers import Workers

Chosen = tuple[int, ...]  # the numbers of candidates

# The effort is fixed, and does not depend on the cores, so that a seed gives one plan everywhere.
ATTEMPTS, KICKS, FINALISTS = 16, 60, 12
QUICK_ATTEMPTS, QUICK_KICKS = 2, 20


class Selector:
    """Finds the best layouts of a goal's candidates, on the period of a `Scorer`."""

    def __init__(self, sites: Sites, goal: Goal, scorer: Scorer, workers: Workers) -> None:
        period, contacts = scorer.period, scorer.contacts(sites.table)
        score = fast_score.build(period, sites, contacts, workers.progress("Pairs of sites"))
        least_vehicles = _vehicles(goal.min_coverage or 0, period)
        self.search = Search(
            score, sites.conflict, sites.kept, least_vehicles, period.scenario.seed
        )
        self.sites, self.goal, self.scorer, self._workers = sites, goal, scorer, workers
        self._quick: dict[int, Found | None] = {}
        self._best: dict[int, Chosen] = {0: ()}

    def best(self, count: int) -> Chosen:
        """The best layout of `count` candidates that a full search finds."""
        if count in self._best:
            return self._best[count]
        search = self.search
        found = sorted(set(self._searched(count, ATTEMPTS, KICKS)), reverse=True)[: FINALISTS // 2]
        found += search.neighbours(found[0].chosen, FINALISTS - len(found))
        rules = (baselines.busiest, baselines.max_coverage, baselines.typical_random)
        simple = [tuple(sorted(rule(search, count))) for rule in rules]
        finalists = [layout.chosen for layout in found] + [
            layout for layout in simple if len(layout) == count
        ]
        self._best[count] = self._picked(finalists, self.goal.min_coverage)
        return self._best[count]

    def good(self, count: int) -> Chosen:
        """The full search's layout if there was one for this count, and else a short search's."""
        found = None if count in self._best else self._short_search(count)
        return found.chosen if found else self.best(count)

    def fewest(self, target: float) -> Chosen:
        """The fewest collectors that reach the target, or else the best layout of any size.

        It adds collectors until the target is reached or one more is no help. Then it takes them
        away again for as long as a full search does as well with fewer.
        """

        def rank(chosen: Chosen) -> tuple[float, float]:
            (score,) = self.scorer.score([self.sites.layout(chosen)])
            shortfall, ratio = _rank(score, self.goal.min_coverage)
            return shortfall, max(ratio, target)

        best: Chosen = ()
        count, merit = 0, -math.inf
        while rank(best) > (0, target):
            count += 1
            if not (found := self._short_search(count)) or found.merit <= merit:
                break
            best, merit = min(best, found.chosen, key=rank), found.merit
        best = min(self.best(len(best)), best, key=rank)
        while best and rank(fewer := self.best(len(best) - 1)) <= rank(best):
            best = fewer
        return best

    def with_coverage(self, share: float, near: Sequence[Chosen]) -> Chosen:
        """What a short search finds if this share of the vehicles must meet an RSU.

        It starts from each of the layouts `near`, which have one size.
        """
        search = replace(self.search, least_vehicles=_vehicles(share, self.scorer.period))
        jobs = [partial(descend, start, KICKS, attempt) for attempt, start in enumerate(near)]
        found = self._workers.map(f"Coverage of {share:.0%}", jobs, search)
        return self._picked([*near, *(layout.chosen for layout in found)], share)

    def _picked(self, finalists: Sequence[Chosen], coverage: float | None) -> Chosen:
        scores = self.scorer.score([self.sites.layout(chosen) for chosen in finalists])
        return finalists[min(range(len(scores)), key=lambda n: _rank(scores[n], coverage))]

    def _short_search(self, count: int) -> Found | None:
        """It finds None if that many sites do not fit."""
        if count not in self._quick:
            found = self._searched(count, QUICK_ATTEMPTS, QUICK_KICKS)
            self._quick[count] = max(found, default=None)
        return self._quick[count]

    def _searched(self, count: int, attempts: int, kicks: int) -> list[Found]:
        search, smaller = self.search, self._quick.get(count - 1)
        starts: list[Sequence[int] | None] = [
            search.filled(smaller.chosen if smaller else [], count),
            baselines.busiest(search, count),
            *(baselines.at_random(search, count, attempt) for attempt in range(attempts)),
            *[self.sites.packing[:count]] * attempts,  # where nothing else has room
        ]
        whole = [start for start in starts if start and len(start) == count][:attempts]
        kicks = min(kicks, len(search.conflict) - search.kept)  # each brings in one candidate
        jobs = [partial(descend, start, kicks, attempt) for attempt, start in enumerate(whole)]
        return self._workers.map(f"Search for {count}", jobs, search)


def _rank(score: Score, coverage: float | None) -> tuple[float, float]:
    """Less is better: how much of the `coverage` is missing, and then the violation ratio."""
    return max(0, (coverage or 0) - score.coverage), score.violation.value


def _vehicles(share: float, period: Period) -> int:
    return math.ceil(share * period.takes_part.sum() - 1e-9)
