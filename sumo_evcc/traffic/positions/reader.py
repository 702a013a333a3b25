"""Floating car data as a traffic source: the contacts that a live run would have had."""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from sumo_evcc.core import clock
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Progress, Traffic
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.files import file_sets, text
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import fcd, gps
from sumo_evcc.traffic.positions.frame import Frame
from sumo_evcc.traffic.positions.position_replay import PositionReplay
from sumo_evcc.traffic.positions.survey import RoadSurvey
from sumo_evcc.traffic.recorder import Recorder

# Options with which SUMO records only some of the vehicles, or only some of their way.
_FILTERS = (
    "device.fcd.probability",
    "device.fcd.explicit",
    "fcd-output.filter-edges.input-file",
    "fcd-output.filter-shapes",
)


def read(scenario: Scenario, progress: Progress | None = None) -> Traffic:
    """The traffic in the file `traffic.fcd`, with its tracks and a map of where it drove."""
    settings = scenario.traffic
    assert settings.fcd
    files = file_sets.members(Path(settings.fcd))
    if settings.columns or not text.head(files[0]).startswith(("<", "timestep_time", "time;id;x")):
        return gps.read(files, scenario, progress)
    path, writer, survey = files[0], TrackWriter(), RoadSurvey()
    frame, recorder = Frame.of(path, settings.end), Recorder(writer.add)
    follower = PositionReplay(recorder, _patience(path))
    for step in map(frame.in_metres, fcd.steps(path, settings.end)):
        survey.add(step)
        follower.add(step)
        if progress:
            progress(step.time - follower.begin, settings.end and settings.end - follower.begin)
    if not recorder.stays:
        raise InputError(
            f"{path} holds no vehicle{' before traffic.end' if settings.end else ''}. Persons "
            "don't count, nor do the jumping positions of the mesoscopic model."
        )
    _refuse_what_has_no_moves(path, follower)
    follower.finish()
    end = clock.to_millisecond(follower.last.time + follower.step_length)
    end, speeds = min(end, settings.end or end), recorder.speeds()
    return Traffic(
        vehicles=recorder.vehicles(),
        begin=follower.begin,
        end=end,
        speeds=speeds,
        tracks=writer.finish(recorder.names),
        road_map=RoadMap(survey.roads(), frame.projection, spots=np.column_stack(survey.spots())),
        road_length=settings.road_length,
        teleports=follower.teleports,
        classes=vehicle_types.classes(speeds["type"]),
        sumo=fcd.options(path).get("version"),
        recording={"period": follower.step_length, "stride": follower.stride},
        warnings=(
            *_warnings(path, end, settings.end),
            *vehicle_types.type_warnings(speeds["type"], scenario),
        ),
    )


def _patience(path: Path) -> float:
    try:
        seconds = clock.seconds(fcd.options(path)["time-to-teleport"])
    except (KeyError, ValueError):
        return 300.0  # SUMO's default
    return seconds if seconds > 0 else math.inf


def _refuse_what_has_no_moves(path: Path, follower: PositionReplay) -> None:
    if not follower.step_length:
        raise InputError(f"{path} has only one time step, so nothing moves. Record more of them.")
    if follower.teleports > max(follower.moves, 10):
        raise InputError(
            f"{path}: vehicles are mostly missing from one time step to the next. "
            "Resample the positions so that all vehicles share the same times."
        )


def _warnings(path: Path, end: float, wanted_end: float | None) -> Iterator[str]:
    if wanted_end and end < wanted_end:
        yield f"{path.name} ends at {end:.15g} s, before traffic.end, and so does the run."
    if fcd.hides_persons(path):
        yield (
            f"{path.name} has no lanes, so any persons in it may count as vehicles. "
            "Add lane to --fcd-output.attributes, or record XML."
        )
    if filters := [name for name in fcd.options(path) if name in _FILTERS]:
        yield f"{path.name} was recorded with --{filters[0]}, so traffic may be missing."
