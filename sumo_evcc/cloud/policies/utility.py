"""`utility` and `route` on the ideal channel: each replica goes where it is likely to help most."""

import math
from collections import Counter
from collections.abc import Sequence

from sumo_evcc.cloud.policies import risks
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
        self._scenario = scenario
        self._meetings: Counter[str] = Counter()
        self._since = math.inf

    def observe_contact(self, time: float, contact: Contact, meeting: Meeting | None) -> None:
        """Learn from a vehicle that has linked to any RSU."""
        self._laws.observe_contact(time, contact, meeting)
        if meeting:
            self._meetings[meeting.rsu] += 1
            self._since = min(self._since, time)

    def __call__(self, tasks: Sequence[Task], meeting: Meeting) -> Task:
        scenario, laws, now = self._scenario, self._laws, meeting.time
        earlier = {
            task: risks.of_earlier_replicas(scenario, task, map(laws.of, task.meetings), now)
            for task in tasks
        }
        rate = self._meetings[meeting.rsu] / max(now - self._since, 1)
        later = risks.of_later_replicas(scenario, earlier, laws.at(meeting.rsu), rate, now)
        law = laws.of(meeting)
        value = {due: (1 - law.still_out(due - now)) * risk for due, risk in later.items()}
        return max(tasks, key=lambda task: (earlier[task] * value[task.due], -task.replicas))
