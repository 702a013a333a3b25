"""The built-in policies: BETA, the baselines, and the three that learn."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from operator import attrgetter

from sumo_evcc.cloud.policies.contextual import Contextual, by_route, by_stay
from sumo_evcc.cloud.policies.utility import Utility
from sumo_evcc.cloud.task import Policy, Task
from sumo_evcc.core import random_draws
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.scenario import Scenario

_REPLICAS = attrgetter("replicas")


def beta(tasks: Sequence[Task], meeting: Meeting) -> Task:
    """Replicate the unfinished task that has the fewest replicas."""
    return min(tasks, key=_REPLICAS)


def no_replication(tasks: Sequence[Task], meeting: Meeting) -> Task | None:
    """Give each task to one vehicle only."""
    return next((task for task in tasks if not task.replicas), None)


def earliest_deadline(tasks: Sequence[Task], meeting: Meeting) -> Task:
    """Replicate the task that is due first; among those due together, as BETA."""
    return min(tasks, key=attrgetter("due", "replicas"))


def random(seed: int | None) -> Policy:
    """Replicate any unfinished task, each as likely as the others."""

    def choose(tasks: Sequence[Task], meeting: Meeting) -> Task:
        return tasks[int(random_draws.uniform(seed, "policy", *meeting[:3]) * len(tasks))]

    return choose


def round_robin() -> Policy:
    """Let tasks take strict turns, finished or not: the policy of the lemma behind Theorem 2."""
    passed_at: dict[str, dict[Task, int]] = defaultdict(dict)  # the turns that gave no replica

    def choose(tasks: Sequence[Task], meeting: Meeting) -> Task | None:
        known = dict.fromkeys(tasks, 0) | passed_at[meeting.rsu]
        passed = passed_at[meeting.rsu] = {t: n for t, n in known.items() if t.due > meeting.time}
        task = min(passed, key=lambda task: (passed[task] + task.replicas, task.round, task.index))
        if task in tasks:
            return task
        passed[task] += 1
        return None

    return choose


def utility(scenario: Scenario) -> Policy:
    """Learn each RSU's return times. On the shared channel, also who stays long enough."""
    if scenario.channel == "shared":
        return Contextual(scenario, staying=by_stay, returning=by_stay)
    return Utility(scenario, estimates=False)


def route(scenario: Scenario) -> Policy:
    """Learn the return times by the vehicles' own estimates of their next contact."""
    if scenario.channel == "shared":
        return Contextual(scenario, returning=by_route, needs={"routes"})
    return Utility(scenario, estimates=True)


def contextual(scenario: Scenario) -> Policy:
    """Learn by how the vehicles move, or without tracks by how long they have been linked."""
    if scenario.traffic.contacts or not scenario.traffic.tracks:
        return Contextual(scenario, staying=by_stay, returning=by_stay)
    return Contextual(scenario)


# Each makes a fresh policy for one run.
BUILT_IN: dict[str, Callable[[Scenario], Policy]] = {
    "beta": lambda scenario: beta,
    "round-robin": lambda scenario: round_robin(),
    "random": lambda scenario: random(scenario.seed),
    "no-replication": lambda scenario: no_replication,
    "earliest-deadline": lambda scenario: earliest_deadline,
    "utility": utility,
    "route": route,
    "contextual": contextual,
}
