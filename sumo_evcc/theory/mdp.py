"""The best that any policy can do, from a Markov decision process over every task's replicas.

`Mdp` is the paper's, in slots. `exact_mdp` is PV-E itself, in continuous time, which is what the
engine simulates. Both take one deadline for all tasks, or one for each.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np
import scipy
from numpy.typing import NDArray

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.theory.model import Model, TooLarge, check_amount
from sumo_evcc.theory.poisson_average import fleet_average, fleet_sizes, poisson_range

MAX_ENTRIES = 5_000_000  # states × tasks
MAX_UPDATES = 500_000_000  # states × tasks × steps

Priority = Callable[[Floats, Floats], Floats]
"""A policy, as `priority(replicas, seconds_left)`: the open task with the highest gets the replica.

Both arrays have a row per task and a column per state. A finished or expired task has no seconds
left, and is never chosen. Ties go to the first task.
"""


class Mdp:
    """The paper's sampled-time MDP for a fixed fleet, solved by backward induction.

    In each slot of `slot` seconds a vehicle comes with probability Mμδ, and then a task with r
    replicas finishes with probability rBμδ. As in the paper, one is sure to come in slot 0.
    """

    def __init__(self, model: Model, deadlines: float | Iterable[float], slot: float = 1) -> None:
        check_amount("slot", slot, zero=False)
        if not (model.fixed_fleet and model.vehicles):
            raise InputError("The MDP needs a fixed fleet of 1 vehicle or more: set fixed_fleet.")
        self.model, self.slot = model, slot
        self._arrival = model.vehicles * model.rate * slot
        self._return = model.rsus * model.rate * slot
        if (most := max(self._arrival, self._return)) > 1 + 1e-9:
            raise InputError(
                f"A slot of {slot:g} s holds {most:.3g} meetings, and the MDP allows one.\n"
                f"Choose a slot well below {slot / most:.3g} s."
            )
        slots = _deadline_of_each(model, deadlines) / slot
        self._slots = slots.round()
        if not np.allclose(slots, self._slots, rtol=1e-9, atol=0) or self._slots.min() < 1:
            raise InputError(f"Each deadline must last 1 or more whole slots of {slot:g} s.")
        self._horizon = int(self._slots.max())
        self._reachable = min(int(model.vehicles), self._horizon)
        _check_size(model.tasks, self._reachable, self._horizon)

    def optimum(self) -> float:
        """The lowest violation ratio of any policy."""
        return self.violation(None)

    def beta(self) -> float:
        """BETA's violation ratio."""
        return self.violation(lambda replicas, seconds_left: -replicas)

    def violation(self, priority: Priority | None) -> float:
        """The violation ratio of the policy with this priority; of the best one, for None."""
        states = _States(self.model.tasks, self._reachable)
        value = states.assign(self._value(states, 0, priority), self._left(0), priority)
        return 1 - float(value[0]) / self.model.tasks

    def actions(self, slot: int) -> NDArray[np.bool_]:
        """Whether `[task, r1, ..., rN]` is a best choice in this slot and state, up to rounding.

        Replica counts run from 0 to M, and -1 stands for a finished task.
        """
        if slot not in range(self._horizon):
            raise InputError(f"Slots run from 0 to {self._horizon - 1}; there is no slot {slot}.")
        _check_size(self.model.tasks, int(self.model.vehicles), self._horizon - slot)
        states = _States(self.model.tasks, int(self.model.vehicles))
        allowed = states.open(self._left(slot))
        values = np.where(allowed, self._value(states, slot, None)[states.added], 0)
        return (allowed & (values >= values.max(axis=0) - 1e-13)).reshape(-1, *states.shape)

    def _left(self, slot: int) -> Floats:
        return (self._slots - slot) * self.slot

    def _value(self, states: "_States", slot: int, priority: Priority | None) -> Floats:
        """The tasks still to finish in time, on average, just after this slot's meeting."""
        chances = np.minimum(1, states.replicas * self._return)
        value = np.zeros(states.count)
        for now in reversed(range(slot, self._horizon)):
            value += self._arrival * (states.assign(value, self._left(now + 1), priority) - value)
            for task in np.flatnonzero(self._slots > now):  # they finish independently
                value += chances[task] * (1 + value[states.finished[task]] - value)
        return value


def exact_mdp(
    model: Model, deadlines: float | Iterable[float], priority: Priority | None = None
) -> float:
    """The lowest violation ratio of any policy under PV-E, or that of the given one, to 1e-4.

    No meeting is forced at time 0, so a simulation of the pve source compares with it directly.
    With a Poisson fleet, the best policy is one that is told the fleet's size.
    """
    due = _deadline_of_each(model, deadlines)
    horizon = model.meetings(due.max())

    largest = fleet_sizes(model)[-1]
    most = _most_replicas(largest, model.rsus, horizon)
    pace = largest + min(largest, most * model.tasks) * model.rsus
    solves = 1 if model.fixed_fleet else 5  # about ten, mostly smaller
    _check_size(model.tasks, most, solves * (200 * len(set(due)) + 3 * pace * horizon))

    def violation(vehicles: int) -> Floats:
        states = _States(model.tasks, _most_replicas(vehicles, model.rsus, horizon))
        others = np.maximum(0, vehicles - states.replicas.sum(axis=0))

        def slope(time: float, value: Floats, until: float) -> Floats:
            """Bellman's equation, between two deadlines of which `until` is the later."""
            counts = due >= until
            left = np.where(counts, np.maximum(due - time, 1e-9), 0)
            assigned = states.assign(value, left, priority)
            # A carrier can hand over at any RSU, and at the tasks' own it takes a new replica.
            after = (model.rsus - 1) * value + assigned
            gains = after[states.finished] + model.rsus * (counts[:, None] - value)
            change = others * (assigned - value) + (states.replicas * gains).sum(axis=0)
            return -model.rate * change

        value = np.zeros(states.count)
        for span in pairwise(sorted({0.0, *due}, reverse=True)):
            value = scipy.integrate.solve_ivp(
                slope, span, value, "RK23", t_eval=span[1:], args=span[:1], rtol=3e-7, atol=3e-7
            ).y[:, 0]
        return 1 - value[:1] / model.tasks

    return float(fleet_average(model, violation, 3e-5)[0].clip(0, 1))


class _States:
    """Every combination of replica counts, from 0 to `most` or finished. State 0 has none.

    The tables have a row per task and a column per state.
    """

    def __init__(self, tasks: int, most: int) -> None:
        self.shape = (most + 2,) * tasks
        self.count = math.prod(self.shape)
        levels = np.indices(self.shape).reshape(tasks, -1)
        strides = (most + 2) ** np.arange(tasks)[::-1, None]
        state = np.arange(self.count)
        self.unfinished = levels <= most
        self.replicas = (levels * self.unfinished).astype(float)
        self.added = state + strides * (levels < most)  # the state once the task gains a replica
        self.finished = state + strides * (most + 1 - levels)  # and once it finishes

    def open(self, left: Floats) -> NDArray[np.bool_]:
        return self.unfinished & (left > 0)[:, None]

    def assign(self, value: Floats, left: Floats, priority: Priority | None) -> Floats:
        """Each state's value once a vehicle has been given a replica, if any task is open."""
        allowed = self.open(left)
        options = np.where(allowed, value[self.added], value)
        if priority is None:
            return options.max(axis=0)
        ranks = np.fmax(priority(self.replicas.copy(), allowed * left[:, None]), -1e308)
        return options[np.where(allowed, ranks, -np.inf).argmax(axis=0), np.arange(self.count)]


def _deadline_of_each(model: Model, deadlines: float | Iterable[float]) -> Floats:
    _check_size(model.tasks, most=1, steps=1)
    each = list(deadlines) if isinstance(deadlines, Iterable) else [deadlines] * model.tasks
    if len(each) != model.tasks:
        raise InputError(
            f"There are {model.tasks} tasks but {len(each)} deadlines.\n"
            "Give one for each task, or a single number for all."
        )
    for deadline in each:
        check_amount("deadline", deadline)
    return np.array(each, dtype=float)


def _most_replicas(vehicles: int, rsus: int, horizon: float) -> int:
    """A count of replicas that no task is likely to pass, under any policy."""
    limit = min(vehicles, poisson_range(vehicles * horizon).stop, MAX_ENTRIES)
    most, chance = 1, 1.0
    while most < limit and chance > 1e-7:  # that the next vehicle comes before any replica returns
        chance *= (vehicles - most) / (vehicles - most + most * rsus)
        most += 1
    return most


def _check_size(tasks: int, most: int, steps: float) -> None:
    entries = math.log(tasks) + tasks * math.log(most + 2)
    updates = max(entries, math.log(5000)) + math.log(steps)  # a step has a cost, however small
    if entries > math.log(MAX_ENTRIES) or updates > math.log(MAX_UPDATES):
        raise TooLarge(
            f"The MDP is too large: states × tasks may be {MAX_ENTRIES:.0g} at most, and "
            f"{MAX_UPDATES:.0g} over all steps.\n"
            "Take fewer tasks, vehicles or slots. With equal deadlines, `exact` is the optimum."
        )
