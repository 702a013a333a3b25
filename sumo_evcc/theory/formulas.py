"""The paper's closed forms. All of them are for a Poisson fleet, whatever `fixed_fleet` says.

The violation ratio is the share of tasks that miss their deadline, which is given in seconds. BETA
is the paper's policy: it replicates the unfinished task that has the fewest replicas.
"""

import math

import scipy

from sumo_evcc.theory.model import Model


def bound(model: Model, deadline: float) -> float:
    """The paper's upper bound on the share of tasks that miss `deadline` seconds (Theorem 2).

    It is for the policy BETA in the given model, and is exact for a single task.
    """
    # The paper's F(D), split into its value at B = 1 and what the other RSUs add. Neither
    # part is negative, so no digits cancel.
    at_home = model.meetings(deadline)
    others = (model.rsus - 1) * at_home
    served = _erlang2(at_home) + at_home * math.exp(-at_home) * _back_in_time(others)
    return math.exp(-model.vehicles * served / model.tasks)


def rayleigh(model: Model, deadline: float) -> float:
    """The paper's estimate of the violation ratio for a short `deadline` in seconds (Corollary 1).

    It is no bound: it can lie below the true value.
    """
    meetings = model.meetings(deadline)
    return math.exp(-(meetings**2) * model.vehicles * model.rsus / (2 * model.tasks))


def mean_delay(model: Model) -> float:
    """Mean of Corollary 1's Rayleigh law, in seconds. Infinite if no vehicle ever comes."""
    if not (model.vehicles and model.rate):
        return math.inf
    return math.sqrt(math.pi * model.tasks / (2 * model.vehicles * model.rsus)) / model.rate


def large_city(model: Model, deadline: float) -> float:
    """Limit of Theorem 2 as the roads grow, with speed, vehicles per km and RSUs per km kept.

    The paper gives `rayleigh` for this limit, which needs a short deadline as well.
    """
    return math.exp(-model.vehicles * useful_meetings(model, deadline) / model.tasks)


def useful_meetings(model: Model, deadline: float) -> float:
    """How often one vehicle meets the tasks' RSU and then any RSU by the deadline, on average."""
    meetings = model.meetings(deadline)
    return meetings * _back_in_time(model.rsus * meetings)


def dense_rsus(model: Model, deadline: float, *, short_deadline: bool = False) -> float:
    """Limit of Theorem 2 as RSUs come to be everywhere, so that results return at once."""
    meetings = model.meetings(deadline)
    served = meetings if short_deadline else -math.expm1(-meetings)
    return math.exp(-model.vehicles * served / model.tasks)


def _erlang2(x: float) -> float:
    """1 − (1 + x) exp(−x), accurate near 0."""
    return float(scipy.special.gammainc(2, x))


def _back_in_time(x: float) -> float:
    """1 − (1 − exp(−x)) / x: the chance that an Exp(1) trip begun anywhere in [0, x] ends by x."""
    return -math.expm1(-x) - _erlang2(x) / x if x else 0.0
