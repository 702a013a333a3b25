"""Traffic from SUMO's floating car data: the tracks that a live run would have had.

SUMO records every vehicle at every step, and makes no mistakes. So the file is streamed, and no
position is dropped and no gap is bridged.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Self

import numpy as np

from sumo_evcc.core import clock
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import SPEED_PERIOD, Progress, Traffic
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.files import xml
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import summary
from sumo_evcc.traffic.positions.cleaning import MOST_DEGREES_PER_SECOND
from sumo_evcc.traffic.positions.fcd import FcdFile, Fix, NotInStepsError, Step, SumoOptions
from sumo_evcc.traffic.positions.fix_map import RoadSurvey
from sumo_evcc.traffic.recorder import JUMP_METRES, TOP_SPEED, Recorder

ENOUGH_MOVES = 50  # that are slower, before positions are taken for degrees

ACCELERATION_MPS2 = 5.0  # more than road vehicles have
STANDING_MPS = 0.1  # SUMO teleports a vehicle that stays slower for too long
ROLLING_MPS = 0.15  # a recorded speed below this may be a standing one that was rounded up
SIDESTEP_METRES = 5.0  # to another lane

HOP_MOVES = 2_000  # that are looked at for signs of the mesoscopic model
LEAST_SIGNS, LEAST_SHARE = 3, 0.3  # of the moves; parking and teleports give a few signs too
CLEAR_METRES = 2.0  # no rounding of positions hides a move of this length
FASTER_THAN_WALKING_MPS = 3.0  # persons, whom a table may not tell apart, always move smoothly


def read(file: FcdFile, settings: TrafficSettings, progress: Progress | None) -> Traffic:
    """The traffic in this file, from `traffic.begin` to `traffic.end`."""
    writer, survey = TrackWriter(), RoadSurvey()
    frame, recorder = Frame.of(file, settings.end), Recorder(writer.add)
    _refuse_mesoscopic(file, frame, settings.end)
    replay = PositionReplay(recorder, file.options)
    wanted = (s for s in file.steps(settings.end) if not settings.begin or s.time >= settings.begin)
    for step in map(frame.in_metres, wanted):
        survey.add(step)
        replay.add(step)
        if progress:
            progress(step.time - replay.begin, settings.end and settings.end - replay.begin)
    if not recorder.stays:
        when = " from traffic.begin on" * bool(settings.begin) + " before traffic.end" * bool(
            settings.end
        )
        raise InputError(
            f"{file.path} holds no vehicle{when}. Persons don't count, nor do the jumping "
            "positions of the mesoscopic model."
        )
    _refuse_what_has_no_moves(file, replay)
    replay.finish()
    end = clock.to_millisecond(replay.last.time + replay.step_length)
    end, speeds = min(end, settings.end or end), recorder.speeds()
    vehicles, unit = recorder.vehicles(), "degrees" if frame.in_degrees else "m"
    words = f"{file.path.name}: {file.in_words()} (in {unit})"
    return Traffic(
        vehicles=vehicles,
        begin=replay.begin,
        end=end,
        speeds=speeds,
        tracks=writer.finish(recorder.names),
        road_map=RoadMap(survey.roads(), frame.projection, spots=np.column_stack(survey.spots())),
        road_length=settings.road_length,
        teleports=replay.teleports,
        classes=vehicle_types.classes(speeds["type"]),
        sumo=file.options.version,
        recording={"period": replay.step_length, "stride": replay.stride},
        reading=summary.reading(words, len(vehicles), replay.begin, end),
        warnings=(
            *_warnings(file, end, settings),
            *vehicle_types.type_warnings(speeds["type"], {}, settings.types),
        ),
    )


def _refuse_mesoscopic(file: FcdFile, frame: Frame, end: float | None) -> None:
    if file.options.values:
        is_mesoscopic = file.options.is_on("mesosim")
    else:
        steps = map(frame.in_metres, file.steps(end))
        is_mesoscopic = file.has_edges_for_lanes or _moves_in_hops(steps)
    if is_mesoscopic:
        raise InputError(
            f"{file.path} comes from the mesoscopic model, whose positions jump from segment to "
            "segment. Record it without --mesosim."
        )


def _refuse_what_has_no_moves(file: FcdFile, replay: PositionReplay) -> None:
    if not replay.step_length:
        raise InputError(
            f"{file.path} has only one time step, so nothing moves. Record more of them."
        )
    if replay.teleports > max(replay.moves, 10):
        raise NotInStepsError(
            f"{file.path}: vehicles are mostly missing from one time step to the next, which is "
            "not how SUMO records. Save the fixes as a table with the titles time,id,x,y."
        )


def _warnings(file: FcdFile, end: float, settings: TrafficSettings) -> Iterator[str]:
    name = file.path.name
    if settings.end and end < settings.end:
        yield f"{name} ends at {end:.15g} s, before traffic.end, and so does the run."
    if file.hides_persons:
        yield (
            f"{name} has no lanes, so any persons in it may count as vehicles. "
            "Add lane to --fcd-output.attributes, or record XML."
            + " If SUMO did not write it, set traffic.columns, and lost fixes will be bridged."
            * file.has_plain_titles
        )
    if option := file.options.filter:
        yield f"{name} was recorded with --{option}, so traffic may be missing."
    for key in settings.given("columns", "max_gap", "max_speed"):
        yield f"traffic.{key} has no effect: {name} is SUMO's own recording, and is taken as it is."


@dataclass(frozen=True)
class Frame:
    """Whether a recording's positions are degrees, and the projection of its map if known."""

    in_degrees: bool
    projection: Projection | None

    @classmethod
    def of(cls, file: FcdFile, end: float | None) -> Self:
        """The network's own frame if the file names one that is at hand; else UTM for degrees."""
        options = file.options
        projection = _projection_of(file.path.parent / options.values.get("net-file", ""))
        if (lon := _longitude(file.steps(end), options.is_on("fcd-output.geo"))) is not None:
            return cls(True, projection or Projection.around(lon))
        if projection and options.is_on("fcd-output.utm"):
            projection = replace(projection, offset=(0.0, 0.0))
        return cls(False, projection)

    def in_metres(self, step: Step) -> Step:
        """The step with its positions in the metres of the map."""
        if not (self.in_degrees and self.projection and step.fixes):
            return step
        points = self.projection.metres(np.array([fix[0] for fix in step.fixes.values()]))
        if not np.isfinite(points).all():
            raise InputError(
                f"traffic.fcd is in degrees, but a position at {step.time:.15g} s is off the map."
            )
        fixes = zip(step.fixes.items(), points.tolist(), strict=True)
        return Step(step.time, {name: ((x, y), *fix[1:]) for (name, fix), (x, y) in fixes})


def _projection_of(network: Path) -> Projection | None:
    with suppress(InputError):
        for name, attributes, _ in islice(xml.tags(network), 10) if network.is_file() else ():
            if name == "location" and attributes:
                return Projection.of_network(attributes)
    return None


def _longitude(steps: Iterable[Step], declared: bool) -> float | None:
    """A longitude in the file, if it is in degrees.

    The moves decide: CSV has no header, and SUMO writes metres for --fcd-output.geo if the
    network has no projection.
    """
    lon, moves = None, 0
    for before, step in pairwise(chain([Step(-math.inf, {})], steps)):
        for vehicle, fix in step.fixes.items():
            length = math.dist(fix[0], before.fixes.get(vehicle, fix)[0])
            if length > MOST_DEGREES_PER_SECOND * (step.time - before.time) or not could_be_degrees(
                np.array(fix[0])
            ):
                return None
            lon, moves = fix[0][0], moves + (length > 0)
        if moves >= ENOUGH_MOVES:
            break
    return lon if moves or declared else None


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


def _moves_in_hops(steps: Iterable[Step]) -> bool:
    """Whether the first vehicles stand while their speed says otherwise, or hop from standstill.

    The mesoscopic model moves a vehicle from one stretch of road to the next at once. So it would
    pass zones without entering them.
    """
    moves = signs = 0
    stood: set[str] = set()
    for before, step in pairwise(steps):
        elapsed, standing = step.time - before.time, set()
        for vehicle in step.fixes.keys() & before.fixes.keys():
            old, new = before.fixes[vehicle], step.fixes[vehicle]
            length, speed = math.dist(old[0], new[0]), min(old[1], new[1])
            if not length:
                standing.add(vehicle)
            least = max(CLEAR_METRES, FASTER_THAN_WALKING_MPS * elapsed)
            if length > least or speed * elapsed > least:
                hop = vehicle in stood and length > ACCELERATION_MPS2 * elapsed**2 + SIDESTEP_METRES
                moves += 1
                signs += not length or (hop and math.isnan(speed))
        stood = standing
        if moves >= HOP_MOVES:
            break
    return signs >= max(LEAST_SIGNS, LEAST_SHARE * moves)
