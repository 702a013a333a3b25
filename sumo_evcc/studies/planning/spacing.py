"""Which sites stand too close together, and how many fit all the same."""

from dataclasses import dataclass

import numpy as np

from sumo_evcc.core.arrays import Flags, Floats

ROUNDING_METRES = 1e-6
EXACT_UP_TO_SITES = 400  # with more, the most sites that fit are found by a greedy rule alone
SOLVER_NODES = 200  # a limit on work and not on time, so that every machine gets the same answer


def too_close(points: Floats, clearances: Floats, point: Floats, clearance: float) -> Flags:
    """Which of the `points`, rows of x and y, may not have an RSU if `point` has one.

    Two RSUs must stand at least the sum of their clearances apart, and never on the same spot.
    """
    distances = np.hypot(*(points - point).T)
    return (distances < clearances + clearance - ROUNDING_METRES) | (distances == 0)


def conflicts(points: Floats, clearances: Floats) -> Flags:
    """For each pair of sites, whether they are too close. Each site conflicts with itself."""
    rows = [too_close(points, clearances, *site) for site in zip(points, clearances, strict=True)]
    return np.array(rows, bool).reshape(len(points), len(points))


@dataclass(frozen=True)
class Packing:
    """Sites that fit together. If `is_largest`, it is proven that no more of them do."""

    sites: list[int]
    is_largest: bool


def pack(conflict: Flags, wanted: int) -> Packing:
    """At least `wanted` sites of which no two conflict, or else as many as can be found."""
    free, sites = np.ones(len(conflict), bool), []
    neighbours = conflict.sum(axis=1)
    while free.any():  # take the site that rules out the fewest others
        sites.append(int(np.flatnonzero(free)[neighbours[free].argmin()]))
        ruled_out = free & conflict[sites[-1]]
        neighbours = neighbours - conflict[ruled_out].sum(axis=0)
        free &= ~ruled_out
    greedy = Packing(sites, is_largest=len(sites) == len(conflict))
    if len(sites) >= wanted or greedy.is_largest or len(conflict) > EXACT_UP_TO_SITES:
        return greedy
    solved = _by_integer_program(conflict)
    return solved if len(solved.sites) >= len(sites) else greedy


def _by_integer_program(conflict: Flags) -> Packing:
    """A maximum independent set. Each constraint allows one site of a group that all conflict."""
    from scipy.optimize import LinearConstraint, milp

    groups, uncovered = [], np.triu(conflict, 1)
    for first, second in np.argwhere(uncovered).tolist():
        if uncovered[first, second]:
            group, joinable = [first, second], conflict[first] & conflict[second]
            for site in np.flatnonzero(joinable).tolist():
                if joinable[site] and site not in (first, second):
                    group.append(site)
                    joinable &= conflict[site]
            uncovered[np.ix_(group, group)] = False
            groups.append(np.isin(np.arange(len(conflict)), group))
    ones = np.ones(len(conflict))
    answer = milp(
        -ones,
        integrality=ones,
        bounds=(0, 1),
        constraints=LinearConstraint(np.array(groups, float), ub=1),
        options={"node_limit": SOLVER_NODES},
    )
    sites = [] if answer.x is None else np.flatnonzero(answer.x > 0.5).tolist()
    return Packing(sites, is_largest=answer.success)
