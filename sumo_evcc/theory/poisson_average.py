"""From fleets of one size to a Poisson fleet, by solving only a few of the sizes."""

import math
from collections.abc import Callable

import numpy as np
import scipy

from sumo_evcc.core.arrays import Floats
from sumo_evcc.theory.model import Model


def poisson_range(mean: float) -> range:
    """The counts that hold all but 1e-10 of a Poisson law, by Bernstein's inequality."""
    spread = 7 * math.sqrt(mean)
    return range(max(0, math.floor(mean - spread)), math.ceil(mean + spread) + 17 if mean else 1)


def fleet_sizes(model: Model) -> range:
    """The sizes that the model's fleet can be expected to take."""
    if model.fixed_fleet:
        return range(int(model.vehicles), int(model.vehicles) + 1)
    return poisson_range(model.vehicles)


def fleet_average(model: Model, value: Callable[[int], Floats], tolerance: float) -> Floats:
    """The mean of `value(size)` over the sizes of the model's fleet.

    A polynomial is passed through more and more sizes, each chosen where the fit is least pinned
    down (weighted Leja points), until three in a row have moved it by less than `tolerance`. If
    that never happens, every size gets solved, and the result is the plain sum.
    """
    sizes = np.array(fleet_sizes(model))
    if len(sizes) == 1:
        return value(int(sizes[0]))
    log_chances = np.cumsum(np.r_[0, math.log(model.vehicles) - np.log(sizes[1:])])
    chances = scipy.special.softmax(log_chances)
    # Start low: a ratio can be flat near the mean, and still be 1 when no vehicle comes.
    smallest = np.searchsorted(chances.cumsum(), tolerance / 10)

    basis = np.ones(len(sizes))  # Newton's: zero at every size solved so far
    terms: list[tuple[Floats, Floats]] = []
    moves: list[float] = []
    while (weights := chances * np.abs(basis)).any():
        at = weights.argmax() if terms else smallest
        basis = basis / basis[at]
        miss = value(int(sizes[at])) - sum(factor * shape[at] for factor, shape in terms)
        terms.append((miss, basis))
        moves.append(np.abs(miss).max() * (chances @ np.abs(basis)))
        if len(moves) >= 3 and max(moves[-3:]) < tolerance:
            break
        basis = basis * (sizes - sizes[at])
    return np.sum([factor * np.average(shape, weights=chances) for factor, shape in terms], axis=0)
