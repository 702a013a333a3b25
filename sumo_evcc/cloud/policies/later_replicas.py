"""What an open task can still expect from the vehicles that are yet to come.

A fluid model: the RSU's meetings are shared evenly by its open tasks, which grow fewer as they
finish or fall due.
"""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean

from sumo_evcc.cloud.policies.return_time_learner import Law

STAGES = 12  # into which the time until the last due is cut


def chance_no_later_replica_returns(
    risks: Mapping[float, Sequence[float]], law: Law, rate: float, next_round: float
) -> dict[float, float]:
    """For a task with so many seconds left, the chance that no later replica is back in time.

    `risks` has, by the seconds left, each open task's chance that no earlier one is. `rate` is
    the RSU's meetings per second. From `next_round` seconds on, new tasks keep up the crowd.
    """
    stage = max(risks) / STAGES
    totals = ((1 - law.survival).cumsum() * law.step * rate).tolist()
    shares: list[float] = []  # of the meetings of each stage, for one task

    def timely(seconds: float) -> float:
        """How many vehicles meet the RSU and are back, both within this time."""
        return totals[law.index(seconds)] if seconds > 0 else 0.0

    def none_back(seconds: float) -> float:
        results = (
            share * (timely(seconds - number * stage) - timely(seconds - (number + 1) * stage))
            for number, share in enumerate(shares)
        )
        return math.exp(-sum(results))

    groups = [(left, len(chances), fmean(chances)) for left, chances in risks.items()]
    for number in range(STAGES):
        middle = (number + 0.5) * stage
        still_open = none_back(middle)
        crowd = still_open * sum(
            count * risk ** min(middle / left, 1) * min(left / stage - number, 1)
            for left, count, risk in groups
            if left > number * stage
        )
        if middle > next_round:
            crowd = max(crowd, sum(map(len, risks.values())))
        shares.append(1 / max(crowd + 1 - still_open, 1))  # the task itself is surely among them
    return {left: none_back(left) for left in risks}
