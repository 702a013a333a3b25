"""Following recorded vehicles from step to step, as the watcher follows simulated ones."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.trace import SPEED_PERIOD, table
from sumo_evcc.radio.zones import JUMP, TOP_SPEED, Tracker
from sumo_evcc.traffic.positions.fcd import Step

ACCELERATION = 5.0  # m/s², more than road vehicles have
STANDING = 0.1  # m/s; SUMO teleports a vehicle that stays slower for too long
SIDESTEP = 5.0  # metres to another lane, or out of a parking space


@dataclass(slots=True)
class Stay:
    type: str
    depart: float
    last_moved: float
    last_seen: float = math.nan  # while it is in view


class PositionReplay:
    """`patience` is how long SUMO let a vehicle stand before it teleported it."""

    def __init__(self, layouts: Sequence[pd.DataFrame], patience: float) -> None:
        self._patience = patience
        self.tracker = Tracker(layouts)
        self.stays: dict[str, Stay] = {}
        self.begin = math.nan
        self.last = Step(math.nan, {})
        self.moves = self.teleports = 0
        self._metres = self._squared_metres = 0.0
        self._step_lengths: Counter[float] = Counter()
        self._speeds: dict[tuple[float, str], list[float]] = defaultdict(lambda: [0, 0.0])

    def add(self, step: Step) -> None:
        tracker, before, elapsed = self.tracker, self.last.fixes, step.time - self.last.time
        if math.isnan(self.begin):
            self.begin = step.time
        else:
            self._step_lengths[to_millisecond(elapsed)] += 1
        for vehicle in [vehicle for vehicle in before if vehicle not in step.fixes]:
            tracker.remove(vehicle)
            self.stays[vehicle].last_seen = self.last.time
        bin_ = to_millisecond(step.time - to_millisecond(step.time - self.begin) % SPEED_PERIOD)
        appeared = []
        for vehicle, (position, speed, type_) in step.fixes.items():
            if not (stay := self.stays.get(vehicle)):
                stay = Stay(type_.removesuffix(f"@{vehicle}"), step.time, step.time)
            if old := before.get(vehicle):
                length = math.dist(old[0], position)
                suspect = length > JUMP or (length and old[1] < STANDING)
                if suspect and self._is_teleport(stay, length, step.time, (old[1], speed)):
                    tracker.remove(vehicle)
                    old = None
                else:
                    self.moves += 1
                    self._metres += length
                    self._squared_metres += length * length
                    speed = length / elapsed if math.isnan(speed) else speed
            if not old:
                appeared.append(vehicle)
                self.teleports += vehicle in self.stays
                self.stays[vehicle] = stay
            if speed >= STANDING:
                stay.last_moved = step.time
            if not math.isnan(speed):
                sums = self._speeds[bin_, stay.type]
                sums[0] += 1
                sums[1] += speed
        tracker.move(step.time, lambda vehicle: step.fixes[vehicle][0])
        for vehicle in appeared:
            tracker.add(vehicle, step.fixes[vehicle][0])
            self.stays[vehicle].last_seen = math.nan
        self.last = step

    @property
    def step_length(self) -> float:
        return max(self._step_lengths, key=self._step_lengths.__getitem__, default=0.0)

    @property
    def stride(self) -> float:
        """Metres between two samples of a moving vehicle, on average over the way driven."""
        return self._squared_metres / self._metres if self._metres else 0.0

    def vehicles(self) -> pd.DataFrame:
        length = self.step_length
        stays = (
            (name, stay.type or None, stay.depart, round(stay.last_seen + length, 3))
            for name, stay in self.stays.items()
        )
        vehicles = table(stays, vehicle=str, type=str, depart=float, arrive=float)
        return vehicles.sort_values(["depart", "vehicle"], ignore_index=True)

    def speeds(self) -> pd.DataFrame:
        means = ((*key, n, round(total / n, 4)) for key, (n, total) in sorted(self._speeds.items()))
        return table(means, time=float, type=str, samples=int, speed=float)

    def _is_teleport(
        self, stay: Stay, length: float, time: float, speeds: tuple[float, float]
    ) -> bool:
        """Whether a move is more than driving explains. Speeds may be NaN.

        Lanes can be drawn longer than they are, and junctions can be skipped. So a short teleport
        shows only by its flying start, or by the long wait before it.
        """
        elapsed = time - self.last.time
        gain = ACCELERATION * elapsed
        if speeds[0] < STANDING:
            if speeds[1] > gain + STANDING and abs(length - speeds[1] * elapsed) > 0.1:
                return True
            if time - stay.last_moved > self._patience and length > gain * elapsed + SIDESTEP:
                return True
        top_speed = min(TOP_SPEED, 2 * (max(speeds) + gain))
        return length > JUMP + top_speed * elapsed
