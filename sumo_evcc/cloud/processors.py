"""The vehicles' processors, on which tasks with cycles wait for their turn."""

import math
from functools import cache

from sumo_evcc.cloud.ledger import Replica
from sumo_evcc.core import random_draws
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import KindOf
from sumo_evcc.scenario.sections.cloud import ComputeSettings


class Processors:
    """One processor in each vehicle. `speed_of` gives its GHz."""

    def __init__(self, compute: ComputeSettings, seed: int | None, kind_of: KindOf) -> None:
        def speed_of(vehicle: str) -> float:
            speed = compute.speed
            if isinstance(speed, dict):
                names = (*kind_of(vehicle).names, "default")
                speed = next(speed[name] for name in names if name in speed)
            return random_draws.within(speed, seed, "speed", vehicle)

        self.speed_of = cache(speed_of)
        self._busy_until: dict[str, float] = {}

    def backlog(self, vehicle: str, now: float) -> float:
        """The seconds of work in the vehicle's queue."""
        until = self._busy_until.get(vehicle, now)
        return to_millisecond(until - now) if until > now else 0.0

    def take(self, replica: Replica, cycles: float) -> None:
        """Put a replica at the end of its vehicle's queue, and note when it will be ready.

        The processor gives up on a replica when its task is due, and goes on with the next.
        """
        vehicle, due = replica.vehicle, replica.task.due
        start = max(replica.given, self._busy_until.get(vehicle, -math.inf))
        done = to_millisecond(start + cycles / self.speed_of(vehicle))
        self._busy_until[vehicle] = stop = max(start, min(done, due))
        replica.ready, replica.work = done if done <= due else math.inf, stop - start
