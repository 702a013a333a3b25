"""The Kaplan-Meier estimate of a survival curve, for one sample or for many at once.

SciPy has the estimate too, but only for one sample at a time, and `scipy.stats` is slow to import.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats, Ints


class KaplanMeier(NamedTuple):
    """An entry for each observation, sorted by group and then by length.

    Attributes:
        order: The observation's position in the input.
        at_risk: The observations of its group that are still watched, itself included.
        survival: The estimated share of its group that has not ended once it is over.
    """

    order: Ints
    at_risk: Ints
    survival: Floats


def kaplan_meier(length: Floats, ended: Flags, group: Ints | None = None) -> KaplanMeier:
    """Estimate how long waits last, when some were not watched to their end (are censored).

    Args:
        length: For how long each wait was watched.
        ended: Whether it was seen to end. At equal lengths, those that ended come first.
        group: A number from 0 up for each wait. Each group gets a curve of its own.
    """
    group = np.zeros(len(length), int) if group is None else group
    order = np.lexsort((~ended, length, group))
    at_risk = np.bincount(group).cumsum()[group[order]] - np.arange(len(order))
    survival = pd.Series(1 - ended[order] / at_risk).groupby(group[order]).cumprod().to_numpy()
    return KaplanMeier(order, at_risk, survival)
