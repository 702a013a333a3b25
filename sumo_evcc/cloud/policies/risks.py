"""The chance that an open task is missed: by the replicas that it has, and by those to come."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean

from sumo_evcc.cloud.policies.return_time_learner import Law
from sumo_evcc.cloud.task import Task
from sumo_evcc.scenario import Scenario

STAGES = 12  # into which the time until the last due is cut


def of_earlier_replicas(scenario: Scenario, task: Task, laws: Iterable[Law], now: float) -> float:
    """The chance that none of the task's replicas is back in time, given a law for each."""
    hears_of_results = scenario.backhaul.collect == "immediate"
    risk = 1.0
    for given, law in zip(task.meetings, laws, strict=True):
        waited = law.still_out(now - given.time) if hears_of_results else 1
        risk *= law.still_out(task.due - given.time) / waited
    return risk


def of_later_replicas(
    scenario: Scenario, earlier: Mapping[Task, float], law: Law, rate: float, now: float
) -> dict[float, float]:
    """By the time at which a task is due, the chance that no later replica is back in time.

    `earlier` has `of_earlier_replicas` for each open task of one RSU, which gives `rate` replicas a
    second. If all the tasks are due together they can expect the same, and the chance counts as 1.
    """
    by_left = defaultdict(list)
    for task, risk in earlier.items():
        by_left[task.due - now].append(risk)
    if len(by_left) == 1:
        return {next(iter(earlier)).due: 1.0}
    period = scenario.tasks.period
    next_round = period - (now - next(iter(earlier)).release) % period
    later = chance_no_later_replica_returns(by_left, law, rate, next_round)
    return {task.due: later[task.due - now] for task in earlier}


def chance_no_later_replica_returns(
    risks: Mapping[float, Sequence[float]], law: Law, rate: float, next_round: float
) -> dict[float, float]:
    """`of_later_replicas` by the seconds left, from the risks of the tasks with so many left.

    A fluid model: the RSU's replicas are shared evenly by its open tasks, which grow fewer as they
    finish or fall due. From `next_round` seconds on, new tasks keep up the crowd.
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
