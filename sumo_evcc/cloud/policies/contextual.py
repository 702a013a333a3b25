"""The policy `contextual`: spend the airtime on the task and vehicle for which it does the most.

On the shared channel, `utility` and `route` choose in the same way, but tell vehicles apart by
other things. docs/background/policies.md has the method.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from sumo_evcc.cloud import round_trips
from sumo_evcc.cloud.policies import risks
from sumo_evcc.cloud.policies.context_learner import ContextLearner, Contexts, Sight
from sumo_evcc.cloud.policies.return_time_learner import STEPS, Law
from sumo_evcc.cloud.task import Choice, Task, Vehicle
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.link import MEGABITS

# An RSU waits rather than give a replica whose chance is below this share of its best of late.
HOPELESS = 0.05


def by_motion_in_reach(sight: Sight) -> Sequence[Any]:
    """What tells how long a vehicle will stay: whether it comes or goes, how fast, and how far."""
    approach = _turn(sight), _band(sight.speed, 1), _band(sight.distance, 1.2)
    return *approach, sight.rsu, _sector(sight.heading)


def by_motion(sight: Sight) -> Sequence[Any]:
    """What tells where a vehicle is going: the street that it takes, and how far along it is."""
    street = sight.rsu, _sector(sight.heading), _turn(sight) // 2
    return *street, _band(sight.speed, 1.5), _band(sight.distance, 2), _sector(sight.bearing)


def by_route(sight: Sight) -> Sequence[Any]:
    """The vehicle's own estimate, and then its motion, which tells how far to trust that."""
    return _band(sight.estimate, 0.7), *by_motion(sight)


def by_stay(sight: Sight) -> Sequence[Any]:
    """What an RSU knows without positions: how long the vehicle has been there."""
    return sight.rsu, _band(sight.stay, 1)


def _band(value: Any, width: float) -> Any:
    """Bands that grow wider with the value, so that they suit any scale."""
    return value**0.5 // width


def _sector(degrees: Any) -> Any:
    return (degrees + 22.5) % 360 // 45


def _turn(sight: Sight) -> Any:
    """From 0 for a vehicle that drives straight at the RSU, to 3 for one that drives away."""
    return abs((sight.heading - sight.bearing) % 360 - 180) // 45.001


@dataclass(slots=True)
class _Memory:
    """What one RSU has given so far, and what it expected of those replicas."""

    since: float = math.inf
    turns: int = 0  # to give a replica: each meeting, or on the shared channel each download
    replicas: int = 0
    best: tuple[float, float] = (0.0, 0.0)  # the time and chance of the best one of late
    survival: Floats = field(default_factory=lambda: np.zeros(STEPS + 1))  # their sum
    laws: dict[Task, dict[tuple[float, str], Law]] = field(default_factory=dict)  # of open tasks

    def count_turn(self, time: float) -> None:
        self.since, self.turns = min(self.since, time), self.turns + 1


class Contextual:
    """Learns by the contexts `staying` who finishes a download, and by `returning` who is back."""

    def __init__(
        self,
        scenario: Scenario,
        staying: Contexts = by_motion_in_reach,
        returning: Contexts = by_motion,
        needs: Collection[str] = (),
    ) -> None:
        self.needs = needs
        self._learner = ContextLearner(scenario, staying, returning)
        self._scenario, self._is_shared = scenario, scenario.channel == "shared"
        self._step = scenario.tasks.longest_deadline / STEPS
        self._usual_work = round_trips.time_on_processor(scenario)
        self._usual_size = scenario.tasks.mean("size")
        self._memories: dict[str, _Memory] = defaultdict(_Memory)

    def observe_contact(self, time: float, contact: Contact, meeting: Meeting | None) -> None:
        """Learn from a vehicle that has linked to any RSU."""
        self._learner.observe_contact(time, contact, meeting)
        if meeting and not self._is_shared:
            self._memories[meeting.rsu].count_turn(time)

    def choose(self, tasks: Sequence[Task], vehicles: Sequence[Vehicle], time: float) -> Choice:
        """The pair that saves the most tasks for its airtime, or None if none is worth it."""
        memory = self._memories[tasks[0].rsu]
        when, best = memory.best
        best *= math.exp(min(when - time, 0) / (STEPS * self._step))
        floor = HOPELESS * best if self._is_shared else 0.0
        longest = self._steps(max(task.due for task in tasks) - time + self._usual_work)
        if not (hopeful := list(self._hopeful(vehicles, time, longest, floor))):
            return None
        vehicles, gets_through, survival = zip(*hopeful, strict=True)
        chances, airtime = self._chances(tasks, vehicles, time, gets_through, survival)
        if chances.max() < floor:
            return None
        # Among equals the task with the fewest replicas wins, as in BETA.
        saved = chances * self._risks(tasks, time, memory) - [1e-9 * t.replicas for t in tasks]
        worth = np.where(chances >= floor, saved / airtime, -np.inf)
        row, column = divmod(int(worth.argmax()), len(tasks))
        task, vehicle = tasks[column], vehicles[row]
        if self._is_shared:
            memory.count_turn(time)
        memory.replicas += 1
        memory.best = time, max(best, chances[row, column])
        memory.survival += survival[row]
        memory.laws[task][time, vehicle.id] = Law(survival[row], self._step)
        return task, vehicle

    def _hopeful(
        self, vehicles: Sequence[Vehicle], now: float, longest: int, floor: float
    ) -> Iterator[tuple[Vehicle, Floats, Floats]]:
        """Those that reach the floor with the smallest size and the most steps left."""
        for vehicle in vehicles:
            sight = self._learner.sight(vehicle, now)
            gets_through = self._learner.gets_through(sight)
            if (chance := gets_through.item(0)) >= floor:
                survival = self._learner.survival(sight)
                if chance * (1 - survival.item(longest)) >= floor:
                    yield vehicle, gets_through, survival

    def _chances(
        self,
        tasks: Sequence[Task],
        vehicles: Sequence[Vehicle],
        now: float,
        gets_through: Sequence[Floats],
        survival: Sequence[Floats],
    ) -> tuple[Floats, Floats | float]:
        """By vehicle and task: the chance of a result in time, or -1, and the airtime it takes."""
        size, result_size, cycles, due = np.array(
            [(task.size, task.result_size, task.cycles or 0, task.due) for task in tasks]
        ).T
        rate, speed, backlog = np.array(
            [(it.data_rate or 1, it.compute_speed, it.backlog) for it in vehicles]
        ).T[:, :, None]
        # The return times are those of a usual task, so what this one takes longer is lost to it.
        left = due - now - backlog - (cycles / speed - self._usual_work)
        if self._is_shared:
            left -= MEGABITS * (size - self._usual_size) / rate
        rows = np.arange(len(vehicles))[:, None]
        chances = 1 - np.array(survival)[rows, self._steps(left)]
        if not self._is_shared:
            return chances, 1.0
        chances *= np.array(gets_through)[:, self._learner.sizes.searchsorted(size - 1e-9)]
        for row, vehicle in enumerate(vehicles):
            if vehicle.tasks:
                chances[row, [not vehicle.can_take(task) for task in tasks]] = -1
        return chances, MEGABITS * (size + result_size) / rate + 0.001

    def _risks(self, tasks: Sequence[Task], now: float, memory: _Memory) -> list[float]:
        """Each task's chance to be missed without one more replica now."""
        laws = memory.laws = {task: memory.laws.get(task, {}) for task in tasks}
        earlier = {
            task: risks.of_earlier_replicas(
                self._scenario, task, [laws[task][given[:2]] for given in task.meetings], now
            )
            for task in tasks
        }
        later: dict[float, float] = defaultdict(lambda: 1.0)
        if memory.replicas:
            usual = Law(memory.survival / memory.replicas, self._step)
            rate = memory.turns / max(now - memory.since, 1)
            later = risks.of_later_replicas(self._scenario, earlier, usual, rate, now)
        return [risk * later[task.due] for task, risk in earlier.items()]

    def _steps(self, seconds: Any) -> Any:
        return np.minimum(np.maximum(seconds / self._step, 0), STEPS).astype(int)
