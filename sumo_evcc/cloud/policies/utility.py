"""The policies `utility` and `route`: each replica goes where it is likely to help most."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from sumo_evcc.cloud.policies import later_replicas
from sumo_evcc.cloud.policies.return_time_learner import ReturnLaws
from sumo_evcc.cloud.task import Task
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario


class Utility:
    """Replicate the task whose chance of finishing in time rises most; among equals, as BETA.

    A replica helps if it is back in time while those under way, and those to come, are not.
    """

    def __init__(self, scenario: Scenario, *, estimates: bool) -> None:
        self.needs = {"routes"} if estimates else set()
        self._laws = ReturnLaws(scenario, estimates=estimates)
        self._period = scenario.tasks.period
        self._hears_of_results = scenario.backhaul.collect == "immediate"
        self._meetings: Counter[str] = Counter()
        self._since = math.inf

    def observe_contact(self, time: float, contact: Contact, meeting: Meeting | None) -> None:
        """Learn from a vehicle that has linked to any RSU."""
        self._laws.observe_contact(time, contact, meeting)
        if meeting:
            self._meetings[meeting.rsu] += 1
            self._since = min(self._since, time)

    def __call__(self, tasks: Sequence[Task], meeting: Meeting) -> Task:
        now, law = meeting.time, self._laws.of(meeting)
        risks = {task: self._risk(task, now) for task in tasks}
        value = {
            left: (1 - law.still_out(left)) * later_risk
            for left, later_risk in self._later_risks(risks, meeting).items()
        }
        return max(tasks, key=lambda task: (risks[task] * value[task.due - now], -task.replicas))

    def _risk(self, task: Task, now: float) -> float:
        """The chance that none of the task's replicas is back in time."""
        risk = 1.0
        for given in task.meetings:
            law = self._laws.of(given)
            waited = law.still_out(now - given.time) if self._hears_of_results else 1
            risk *= law.still_out(task.due - given.time) / waited
        return risk

    def _later_risks(self, risks: dict[Task, float], meeting: Meeting) -> dict[float, float]:
        """By the seconds left, the chance that no replica given later is back in time."""
        now, period = meeting.time, self._period
        by_left = defaultdict(list)
        for task, risk in risks.items():
            by_left[task.due - now].append(risk)
        if len(by_left) == 1:  # all can expect the same
            return dict.fromkeys(by_left, 1.0)
        rate = self._meetings[meeting.rsu] / max(now - self._since, 1)
        next_round = period - (now - next(iter(risks)).release) % period
        return later_replicas.chance_no_later_replica_returns(
            by_left, self._laws.at(meeting.rsu), rate, next_round
        )
