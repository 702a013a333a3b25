"""Feeding the recorder from SUMO's recorded steps, as the watcher feeds it from simulated ones."""

import math
from collections import Counter

import numpy as np

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.trace import SPEED_PERIOD
from sumo_evcc.traffic.positions.fcd import Fix, Step
from sumo_evcc.traffic.positions.sumo_options import SumoOptions
from sumo_evcc.traffic.recorder import JUMP_METRES, TOP_SPEED, Recorder

ACCELERATION_MPS2 = 5.0  # more than road vehicles have
STANDING_MPS = 0.1  # SUMO teleports a vehicle that stays slower for too long
ROLLING_MPS = 0.15  # a recorded speed below this may be a standing one that was rounded up
SIDESTEP_METRES = 5.0  # to another lane


class PositionReplay:
    """Tells teleports from driving, which a file does not say.

    Attributes:
        begin: The time of the first step.
        last: The latest step.
        moves, teleports: How often a vehicle drove from one step to the next, or was teleported.
    """

    def __init__(self, recorder: Recorder, options: SumoOptions) -> None:
        self._recorder, self._records_whole_map = recorder, options.records_whole_map
        self._teleport_seconds = options.teleport_seconds
        self._least_teleport_seconds = options.least_teleport_seconds
        self.begin = math.nan
        self.last = Step(math.nan, {})
        self.moves = self.teleports = 0
        self._metres = self._squared_metres = 0.0
        self._step_lengths: Counter[float] = Counter()
        self._last_moved: dict[str, tuple[float, tuple[float, float]]] = {}  # when, and to where
        self._last_rolled: dict[str, float] = {}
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
        for vehicle, fix in step.fixes.items():
            position, speed = fix[:2]
            if old := before.get(vehicle):
                length = math.dist(old[0], position)
                suspect = length > JUMP_METRES or (length and old[1] < STANDING_MPS)
                if suspect and self._is_teleport(vehicle, old, fix, step.time):
                    recorder.hide(vehicle)
                    old = None
                else:
                    self.moves += 1
                    self._metres += length
                    self._squared_metres += length * length
                    speed = length / elapsed if math.isnan(speed) else speed
            if not old:
                self._appear(vehicle, fix, step.time)
            if speed >= STANDING_MPS:
                self._last_moved[vehicle] = (step.time, position)
                if speed >= ROLLING_MPS:
                    self._last_rolled[vehicle] = step.time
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

    def _appear(self, vehicle: str, fix: Fix, time: float) -> None:
        if vehicle not in self._recorder.on_map:
            self._recorder.depart(vehicle, fix[2].removesuffix(f"@{vehicle}"), time)
            self._last_moved[vehicle] = (time, fix[0])
            self._last_rolled[vehicle] = time
        elif vehicle in self._last_seen:
            seen = self._last_seen.pop(vehicle)
            self.teleports += self._records_whole_map and not self._ended_a_stop(vehicle, seen)
        else:
            self.teleports += not self._ended_a_stop(vehicle, self.last.time)
        self._recorder.show(vehicle)

    def _ended_a_stop(self, vehicle: str, seen: float) -> bool:
        """Whether a vehicle that was last `seen` then had stood, but too briefly for a teleport.

        A stop with the attribute `jump` ends so, and SUMO does not count that.
        """
        waited = seen - self._last_rolled[vehicle]
        return 0 < waited < self._least_teleport_seconds - self.step_length

    def _is_teleport(self, vehicle: str, old: Fix, new: Fix, time: float) -> bool:
        """Whether a move is more than driving and parking explain. Speeds may be NaN.

        Lanes can be drawn longer than they are, and junctions can be skipped. So a short teleport
        shows only by its flying start, or by the long wait before it.
        """
        elapsed, length = time - self.last.time, math.dist(old[0], new[0])
        gain = ACCELERATION_MPS2 * elapsed
        from_standstill = gain * elapsed + SIDESTEP_METRES  # the furthest that a vehicle gets
        moved_at, moved_to = self._last_moved[vehicle]
        if old[1] < STANDING_MPS:
            if new[1] > gain + STANDING_MPS and abs(length - new[1] * elapsed) > 0.1:
                return True
            # Out of a parking space, a vehicle comes back to the lane and the place that it left.
            if new[3] == old[3] != "" or math.dist(moved_to, new[0]) <= from_standstill:
                return False
            if time - moved_at > self._teleport_seconds and length > from_standstill:
                return True
        elif new[1] < STANDING_MPS and (new[3] == old[3] if new[3] else old[1] < gain):
            return False  # it comes to a halt, and is put into a parking space
        top_speed = min(TOP_SPEED, 2 * (max(old[1], new[1]) + gain))
        return length > JUMP_METRES + top_speed * elapsed
