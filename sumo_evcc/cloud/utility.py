"""The policies `utility` and `route`: each replica goes where it is likely to help most."""

import math
from collections import Counter
from collections.abc import Sequence

from sumo_evcc.cloud.returns import ReturnLaws
from sumo_evcc.cloud.task import Meeting, Task
from sumo_evcc.scenario import Scenario


class Utility:
    def __init__(self, scenario: Scenario, *, estimates: bool) -> None:
        self._laws = ReturnLaws(scenario, estimates=estimates)
        self._told = scenario.backhaul.collect == "immediate"
        self._given = {}
        self.observe = self._laws.observe

    def __call__(self, tasks: Sequence[Task], meeting: Meeting) -> Task:
        law = self._given[meeting] = self._laws.survival(meeting)
        step = self._laws.step
        def gain(task):
            return self._risk(task, meeting.time) * (1 - law[step(task.due - meeting.time)] + 1e-9), -task.replicas
        return max(tasks, key=gain)

    def _risk(self, task, now):
        step, risk = self._laws.step, 1.0
        for given in task.meetings:
            law = self._given[given]
            risk *= law[step(task.due - given.time)] / law[step(now - given.time) * self._told]
        return risk
