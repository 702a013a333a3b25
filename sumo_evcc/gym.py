"""A Gymnasium environment in which an agent is the policy of all the RSUs of a finished run.

Importing this module registers `Offloading-v0`. It needs the extra `gym`.
"""

import math
import operator
import os
import struct
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import islice
from math import cos, radians, sin
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_evcc.cloud import play
from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.ledger import Outcome
from sumo_evcc.cloud.link import Offer, Offers, answer
from sumo_evcc.cloud.task import Choice, Policy, Task, Vehicle
from sumo_evcc.core.arrays import Flags
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.pipeline.coverage import meetings_of
from sumo_evcc.pipeline.replay import replay
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario

try:
    import gymnasium
except ModuleNotFoundError as error:
    raise ModuleNotFoundError("sumo_evcc.gym needs Gymnasium: pip install gymnasium") from error

__all__ = ["OffloadingEnv", "as_policy"]

Observation = NDArray[np.float32]
Source = Result | str | os.PathLike[str]

# The units of an observation's numbers for the RSU, for each vehicle, and for each of its tasks.
# They keep the numbers near 1. docs/reference/python.md lists what each number is.
_RSU = [1000, 1000, 10, 10]
_VEHICLE = [100, 100, 100, 10, 10, 10, 100, 10, 10, 100, 10, 100]
_TASK = [1, 100, 10, 1, 1, 10]
_FURTHEST = 600.0  # seconds; a later route estimate, or "never", is shown as this
_replicas = operator.attrgetter("replicas")


class _Decisions:
    """Turns an offer into numbers, and an action back into a choice."""

    def __init__(self, vehicles: int, tasks: int) -> None:
        self._vehicles, self._tasks = _count("vehicles", vehicles), _count("tasks", tasks)
        self._units = np.array(_RSU + vehicles * (_VEHICLE + tasks * _TASK), np.float32)
        self.wait, self.length = vehicles * tasks, len(self._units)
        self._offered: list[tuple[Vehicle, Sequence[Task]]] = []
        self.mask = np.zeros(0, bool)

    def observe(
        self, tasks: Sequence[Task], vehicles: Iterable[Vehicle], now: float
    ) -> Observation:
        """This runs at every step, so it builds plain lists and calls NumPy as little as it can."""
        most, in_order = self._tasks, sorted(tasks, key=_replicas)
        numbers = [0.0, 0.0, len(tasks), sum(map(_replicas, tasks))]
        self._offered, mask, known = [], bytearray(self.wait + 1), {}
        for vehicle in islice(vehicles, self._vehicles):
            seen: Any = vehicle  # with a position, it has all of its motion
            if seen.x is None:
                numbers += (0.0,) * 6
            else:
                distance, speed = seen.distance, seen.speed
                side, way = radians(seen.bearing), radians(seen.heading)
                east, north = distance * sin(side), distance * cos(side)
                numbers += east, north, distance, speed * sin(way), speed * cos(way)
                numbers.append(-speed * cos(way - side))
                if not self._offered:
                    numbers[:2] = seen.x - east, seen.y - north
            estimate = seen.next_contact
            estimate = -100 if estimate is None else min(max(estimate - now, 0), _FURTHEST)
            numbers += now - seen.linked, seen.data_rate or 0, seen.compute_speed, seen.backlog
            numbers += len(seen.tasks), estimate
            possible = filter(seen.can_take, in_order) if seen.tasks else in_order
            if (shown := tuple(islice(possible, most))) not in known:
                known[shown] = _numbers_of(shown, now) + [0.0] * (len(_TASK) * (most - len(shown)))
            numbers += known[shown]
            first = most * len(self._offered)
            mask[first : first + len(shown)] = b"\1" * len(shown)
            self._offered.append((vehicle, shown))
        mask[-1] = True
        self.mask = np.frombuffer(mask, bool)
        packed = struct.pack(f"{len(numbers)}f{4 * (self.length - len(numbers))}x", *numbers)
        return np.frombuffer(packed, np.float32) / self._units

    def choice(self, action: Any) -> Choice:
        try:
            if 0 <= (number := operator.index(action)) <= self.wait:
                if number == self.wait or not self.mask[number]:
                    return None
                vehicle, tasks = self._offered[number // self._tasks]
                return tasks[number % self._tasks], vehicle
        except TypeError:
            pass
        raise InputError(
            f"An action is a whole number from 0 to {self.wait}, and {action!r:.80} is not."
        )


def _numbers_of(tasks: Iterable[Task], now: float) -> list[float]:
    numbers: list[float] = []
    for task in tasks:
        numbers += 1, task.due - now, task.replicas, task.size, task.result_size, task.cycles or 0
    return numbers


class _Run(NamedTuple):
    scenario: Scenario
    meetings: Meetings
    rounds: int  # those whose tasks are all due before the traffic ends


class OffloadingEnv(gymnasium.Env[Observation, Any]):
    """Replays finished runs, and asks the agent at each decision of any RSU.

    Action `v * tasks + t` gives vehicle `v` its task `t`, and the last action waits. Action 0 is
    BETA's. The reward is the number of tasks that have come back in time since the last step.

    Args:
        source: A run folder or a `Result`. Of a list of them, each episode draws one.
        changes: New values by their dotted keys, as for `replay`.
        vehicles: How many vehicles an observation shows, those that have waited longest first.
        tasks: How many tasks it shows for each vehicle, those with the fewest replicas first.
        rounds: How many rounds an episode has, from a start that `reset` draws. None is all.
    """

    def __init__(
        self,
        source: Source | Sequence[Source],
        changes: Mapping[str, Any] | None = None,
        vehicles: int = 8,
        tasks: int = 1,
        rounds: int | None = None,
    ) -> None:
        self._decisions = _Decisions(vehicles, tasks)
        self._rounds = None if rounds is None else _count("rounds", rounds)
        sources = [source] if isinstance(source, Result | str | os.PathLike) else list(source)
        if not sources:
            raise InputError("The environment needs at least one run as its source.")
        self._runs = [_read(source, changes, self._rounds or 1) for source in sources]
        self._offers: Offers | None = None
        self.action_space = gymnasium.spaces.Discrete(self._decisions.wait + 1)
        self.observation_space = gymnasium.spaces.Box(-1e9, 1e9, (self._decisions.length,))

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        """Begin an episode, and return its first observation and its `info`."""
        super().reset(seed=seed)
        scenario, meetings, rounds = self._runs[self.np_random.integers(len(self._runs))]
        length = self._rounds or rounds
        first = int(self.np_random.integers(rounds - length + 1))
        engine = Engine(scenario, meetings.rsus, meetings.begin, meetings.kind_of, None, first)
        self._last_round, self._reward, self._on_time = first + length - 1, 0, 0
        self._end = engine.rounds.all_due(self._last_round)
        self._engine, engine.on_result = engine, self._count_result
        link = play.link_for(engine, None)
        fed = play.feed(link, meetings, engine.rounds.release(first), self._end)
        self._offers = link.offers(*fed, math.nextafter(self._end, math.inf))
        return self._show(next(self._offers, None))

    def step(self, action: int) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        """Make one decision, and run the cloud until the next."""
        if self._offers is None:
            raise gymnasium.error.ResetNeeded("Call reset before the first step.")
        observation, info = self._show(answer(self._offers, self._decisions.choice(action)))
        reward, self._reward = float(self._reward), 0
        return observation, reward, "violation" in info, False, info

    def action_masks(self) -> Flags:
        """For each action, whether it is possible now. One that is not, waits."""
        return self._decisions.mask

    def _show(self, offer: Offer | None) -> tuple[Observation, dict[str, Any]]:
        if offer and offer.time < self._end:
            return self._decisions.observe(*offer), {"action_mask": self._decisions.mask}
        while offer and self._offers:  # the episode's last instant may still bring results
            offer = answer(self._offers, None)
        observation = self._decisions.observe((), (), self._end)
        tasks = sum(task.round <= self._last_round for task in self._engine.ledger.tasks)
        violation = 1 - self._on_time / tasks if tasks else math.nan
        return observation, {"action_mask": self._decisions.mask, "violation": violation}

    def _count_result(self, task: Task, outcome: Outcome) -> None:
        if outcome.time <= task.due and task.round <= self._last_round:
            self._reward += 1
            self._on_time += 1


def as_policy(
    predict: Callable[[Observation, Flags], Any], vehicles: int = 8, tasks: int = 1
) -> Policy:
    """Make a policy of an agent, for `run`, `replay`, `sweep`, `compare` and a live `Overlay`.

    Args:
        predict: A function from an observation and its action mask to an action.
        vehicles, tasks: As in the environment in which the agent was trained.
    """
    return _Agent(predict, _Decisions(vehicles, tasks))


class _Agent:
    def __init__(self, predict: Callable[[Observation, Flags], Any], decisions: _Decisions) -> None:
        self._predict, self._decisions = predict, decisions
        self.__name__ = getattr(predict, "__name__", "agent")

    def choose(self, tasks: Sequence[Task], vehicles: Sequence[Vehicle], time: float) -> Choice:
        observation = self._decisions.observe(tasks, vehicles, time)
        return self._decisions.choice(self._predict(observation, self._decisions.mask))


def _read(source: Source, changes: Mapping[str, Any] | None, needed: int) -> _Run:
    result = replay(source, changes, policy="beta")
    scenario = result.scenario
    meetings = meetings_of(scenario, result.trace, for_policy=True)
    rounds = int(result.tasks["round"].max()) + 1 if len(result.tasks) else 0
    if rounds < needed:
        name = "The run" if isinstance(source, Result) else source
        raise InputError(f"{name} has {rounds} whole rounds, and an episode needs {needed}.")
    return _Run(scenario, meetings, rounds)


def _count(name: str, value: Any) -> int:
    if isinstance(value, bool) or not isinstance(value, int | np.integer) or value < 1:
        raise InputError(f"{name} is a count, so it must be 1 or more, and not {value!r}.")
    return int(value)


# With no wrapper around it, `action_masks` can be called on what `gymnasium.make` returns.
gymnasium.register(
    "Offloading-v0", f"{__name__}:OffloadingEnv", order_enforce=False, disable_env_checker=True
)
