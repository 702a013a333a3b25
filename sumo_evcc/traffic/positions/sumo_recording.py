"""Traffic from SUMO's floating car data: the tracks that a live run would have had.

SUMO records every vehicle at every step, and makes no mistakes. So the file is streamed, and no
position is dropped and no gap is bridged.
"""

from collections.abc import Iterator

import numpy as np

from sumo_evcc.core import clock
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Progress, Traffic
from sumo_evcc.core.tracks import TrackWriter
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import mesoscopic
from sumo_evcc.traffic.positions.fcd import FcdFile, NotInStepsError
from sumo_evcc.traffic.positions.frame import Frame
from sumo_evcc.traffic.positions.position_replay import PositionReplay
from sumo_evcc.traffic.positions.survey import RoadSurvey
from sumo_evcc.traffic.recorder import Recorder


def read(file: FcdFile, scenario: Scenario, progress: Progress | None) -> Traffic:
    """The traffic in this file, from `traffic.begin` to `traffic.end`."""
    settings, writer, survey = scenario.traffic, TrackWriter(), RoadSurvey()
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
    return Traffic(
        vehicles=recorder.vehicles(),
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
        warnings=(
            *_warnings(file, end, settings),
            *vehicle_types.type_warnings(speeds["type"], scenario),
        ),
    )


def _refuse_mesoscopic(file: FcdFile, frame: Frame, end: float | None) -> None:
    if file.options.values:
        is_mesoscopic = file.options.is_on("mesosim")
    else:
        steps = map(frame.in_metres, file.steps(end))
        is_mesoscopic = file.has_edges_for_lanes or mesoscopic.moves_in_hops(steps)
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
