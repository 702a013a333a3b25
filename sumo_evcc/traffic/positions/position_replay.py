"""Feeding the recorder from SUMO's recorded steps, as the watcher feeds it from simulated ones."""

import math
from collections import Counter

import numpy as np

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.trace import SPEED_PERIOD
from sumo_evcc.traffic.positions.fcd import Step
from sumo_evcc.traffic.recorder import JUMP_METRES, TOP_SPEED, Recorder

ACCELERATION = 5.0  # m/s², more than road vehicles have
STANDING = 0.1  # m/s; SUMO teleports a vehicle that stays slower for too long
SIDESTEP = 5.0  # metres to another lane, or out of a parking space


class PositionReplay:
    """Tells teleports from driving, which a file does not say.

    `patience` is how many seconds SUMO let a vehicle stand before it teleported it.
    """

    def __init__(self, recorder: Recorder, patience: float) -> None:
        self._recorder, self._patience = recorder, patience
        self.begin = math.nan
        self.last = Step(math.nan, {})
        self.moves = self.teleports = 0
        self._metres = self._squared_metres = 0.0
        self._step_lengths: Counter[float] = Counter()
        self._last_moved: dict[str, float] = {}
        self._last_seen: dict[str, float] = {}  # of the vehicles that are out of view

    def add(self, step: Step) -> None:
        """Take in the next step."""
        recorder, before, elapsed = self._recorder, self.last.fixes, step.time - self.last.time
        if math.isnan(self.begin):
            self.begin = step.time
        else:
            self._step_lengths[to_millisecond(elapsed)] += 1
        for vehicle in [vehicle for vehicle in before if vehicle not in step.fixes]:
            recorder.hide(vehicle)
            self._last_seen[vehicle] = self.last.time
        speeds = {}
        for vehicle, (position, speed, type_) in step.fixes.items():
            if old := before.get(vehicle):
                length = math.dist(old[0], position)
                suspect = length > JUMP_METRES or (length and old[1] < STANDING)
                if suspect and self._is_teleport(vehicle, length, step.time, (old[1], speed)):
                    recorder.hide(vehicle)
                    old = None
                else:
                    self.moves += 1
                    self._metres += length
                    self._squared_metres += length * length
                    speed = length / elapsed if math.isnan(speed) else speed
            if not old:
                self._appear(vehicle, type_, step.time)
            if speed >= STANDING:
                self._last_moved[vehicle] = step.time
            if not math.isnan(speed):
                speeds[vehicle] = speed
        period = to_millisecond(step.time - to_millisecond(step.time - self.begin) % SPEED_PERIOD)
        recorder.add_speeds(period, speeds, speeds.values())
        recorder.record(step.time, np.array([step.fixes[v][0] for v in recorder.in_view], float))
        self.last = step

    def finish(self) -> None:
        """End the tracks, and the stays of the vehicles that did not come back into view."""
        self._recorder.close()
        length = self.step_length
        for vehicle, time in self._last_seen.items():
            self._recorder.arrive(vehicle, round(time + length, 3))

    @property
    def step_length(self) -> float:
        """The usual seconds between two steps."""
        return max(self._step_lengths, key=self._step_lengths.__getitem__, default=0.0)

    @property
    def stride(self) -> float:
        """Metres between two samples of a moving vehicle, on average over the way driven."""
        return self._squared_metres / self._metres if self._metres else 0.0

    def _appear(self, vehicle: str, type_: str, time: float) -> None:
        if vehicle in self._recorder.on_map:
            self.teleports += 1
            self._last_seen.pop(vehicle, None)
        else:
            self._recorder.depart(vehicle, type_.removesuffix(f"@{vehicle}"), time)
            self._last_moved[vehicle] = time
        self._recorder.show(vehicle)

    def _is_teleport(
        self, vehicle: str, length: float, time: float, speeds: tuple[float, float]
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
            waited = time - self._last_moved[vehicle]
            if waited > self._patience and length > gain * elapsed + SIDESTEP:
                return True
        top_speed = min(TOP_SPEED, 2 * (max(speeds) + gain))
        return length > JUMP_METRES + top_speed * elapsed
