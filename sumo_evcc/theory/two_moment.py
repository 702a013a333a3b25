"""A bound on BETA's violation ratio that does not need exponential meetings, and its inverse.

A meeting is *useful* if its vehicle would bring a result back by the deadline. Let K be the number
of useful meetings in one round at one RSU. If each vehicle got one of the N tasks at random, the
share E[(1 − 1/N)^K] of them would be missed, whatever the traffic. For a negative binomial K with
mean m and variance v, that share is

    (1 + (v − m)/(mN))^(−m²/(v − m)),    or exp(−m/N) where v ≤ m.

This is a bound by experience, not by proof: K need not be negative binomial.
"""

import math

import numpy as np
import scipy
from numpy.typing import ArrayLike

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.theory.model import check_amount, check_count


def two_moment_bound(mean: float, variance: float, tasks: int) -> float:
    """The share of its tasks that an RSU can expect to miss at most, by experience.

    Args:
        mean: The mean number of useful meetings in one round at this RSU. A meeting is useful if
            its vehicle would bring a result back by the deadline.
        variance: The variance of that number from round to round.
        tasks: The number of tasks in a round.
    """
    check_amount("mean", mean)
    check_amount("variance", variance)
    check_count("tasks", tasks)
    return float(two_moment_bounds(mean, variance, tasks))


def two_moment_bounds(mean: ArrayLike, variance: ArrayLike, tasks: ArrayLike) -> Floats:
    """`two_moment_bound` for arrays, without checks of the input."""
    mean, variance = np.asarray(mean, float), np.asarray(variance, float)
    with np.errstate(all="ignore"):
        excess = np.minimum((variance - mean) / (mean * tasks), 1e300)
        discount = np.where(excess > 0, np.log1p(excess) / excess, 1)
    return np.exp(-discount * mean / tasks)


def most_tasks(mean: float, variance: float, ratio: float) -> int:
    """The most tasks in a round for which `two_moment_bound` is at most `ratio`.

    Args:
        mean, variance: Those of the useful meetings in a round, as for `two_moment_bound`.
        ratio: The violation ratio that can be accepted, above 0 and below 1.

    Returns:
        The number of tasks. It is 0 if even a single task would be missed too often.
    """
    check_amount("mean", mean)
    check_amount("variance", variance)
    check_amount("ratio", ratio, zero=False)
    if ratio >= 1:
        raise InputError(f"ratio must be below 1, not {ratio}. For 5%, give 0.05.")
    if not mean:
        return 0
    needed = -math.log(ratio)  # useful meetings for each task, if their number were Poisson
    bunching = needed * max(0, variance - mean) / mean / mean
    nearest = round(mean / needed / scipy.special.exprel(bunching))
    return nearest - int(nearest > 0 and two_moment_bounds(mean, variance, nearest) > ratio)
