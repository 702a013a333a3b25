"""Floating car data as a traffic source: the contacts that a live run would have had."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import pandas as pd

from sumo_evcc.core import clock
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Trace, contact_table
from sumo_evcc.rsus import coordinate_checks, placement, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import vehicle_types
from sumo_evcc.traffic.positions import fcd
from sumo_evcc.traffic.positions.fcd import Step
from sumo_evcc.traffic.positions.frame import Frame
from sumo_evcc.traffic.positions.position_replay import PositionReplay
from sumo_evcc.traffic.positions.survey import RoadSurvey

# Options with which SUMO records only some of the vehicles, or only some of their way.
_FILTERS = (
    "device.fcd.probability",
    "device.fcd.explicit",
    "fcd-output.filter-edges.input-file",
    "fcd-output.filter-shapes",
)


def read(scenarios: Sequence[Scenario], progress: Progress | None = None) -> list[Trace]:
    """The trace of each scenario. They share their traffic, and one pass over the file."""
    traffic = scenarios[0].traffic
    assert traffic.fcd
    path = Path(traffic.fcd)
    for scenario in scenarios:
        _refuse_what_needs_a_network(scenario)
    frame, survey = Frame.of(path, traffic.end), RoadSurvey()
    listed = {
        n: sites.listed(Path(s.rsus.file), None) for n, s in enumerate(scenarios) if s.rsus.file
    }
    layouts = {
        n: sites.layout(given, scenarios[n].rsus.radius, frame.projection)
        for n, given in listed.items()
    }

    def steps() -> Iterator[Step]:
        """One pass. The survey takes in only the first."""
        begin, seen = None, False
        for step in map(frame.in_metres, fcd.steps(path, traffic.end)):
            begin, seen = step.time if begin is None else begin, seen or bool(step.fixes)
            survey.add(step)
            yield step
            if progress:
                progress(step.time - begin, traffic.end and traffic.end - begin)
        if not seen:
            raise InputError(
                f"{path} holds no vehicle{' before traffic.end' if traffic.end else ''}. Persons "
                "don't count, nor do the jumping positions of the mesoscopic model."
            )

    if len(listed) < len(scenarios):
        for _ in steps():
            pass
        for number in set(range(len(scenarios))) - listed.keys():
            layouts[number] = placement.among_spots(scenarios[number], *survey.spots())
    follower = PositionReplay(
        [layouts[number] for number in range(len(scenarios))], _patience(path)
    )
    for step in steps():
        follower.add(step)
    follower.tracker.close()
    _refuse_what_has_no_moves(path, follower)

    roads, vehicles, speeds = survey.roads(), follower.vehicles(), follower.speeds()
    for number, given in listed.items():
        coordinate_checks.check(given, layouts[number], roads, frame.projection)
    end = clock.to_millisecond(follower.last.time + follower.step_length)
    end = min(end, traffic.end or end)
    return [
        Trace(
            rsus=layouts[number],
            contacts=contact_table(follower.tracker.contacts[number]),
            vehicles=vehicles,
            begin=follower.begin,
            end=end,
            speeds=speeds,
            roads=roads,
            road_length=traffic.road_length,
            teleports=follower.teleports,
            classes=vehicle_types.classes(speeds["type"]),
            sumo=fcd.options(path).get("version"),
            warnings=(
                *_warnings(path, follower, layouts[number], end, traffic.end),
                *vehicle_types.doubts(speeds["type"], scenario),
            ),
        )
        for number, scenario in enumerate(scenarios)
    ]


def _patience(path: Path) -> float:
    try:
        seconds = clock.seconds(fcd.options(path)["time-to-teleport"])
    except (KeyError, ValueError):
        return 300.0  # SUMO's default
    return seconds if seconds > 0 else math.inf


def _refuse_what_needs_a_network(scenario: Scenario) -> None:
    if scenario.rsus.junctions:
        raise InputError("FCD has no junctions for rsus.junctions. Give positions in rsus.file.")
    if scenario.rsus.placement == "even" and not scenario.rsus.file:
        raise InputError(
            'rsus.placement = "even" follows a road, and FCD has no network. '
            'Choose "spread" or "random", or give positions in rsus.file.'
        )


def _refuse_what_has_no_moves(path: Path, follower: PositionReplay) -> None:
    if not follower.step_length:
        raise InputError(f"{path} has only one time step, so nothing moves. Record more of them.")
    if follower.teleports > max(follower.moves, 10):
        raise InputError(
            f"{path}: vehicles are mostly missing from one time step to the next. "
            "Resample the positions so that all vehicles share the same times."
        )


def _warnings(
    path: Path, follower: PositionReplay, rsus: pd.DataFrame, end: float, wanted_end: float | None
) -> Iterator[str]:
    if follower.stride > (radius := rsus["radius"].min()):
        yield (
            f"{path.name} is too coarse for a radius of {radius:g} m: vehicles move about "
            f"{follower.stride:.0f} m in the {follower.step_length:g} s between samples. Straight "
            "lines between them cut corners, so contacts are missed or mistimed. Record more often."
        )
    if wanted_end and end < wanted_end:
        yield f"{path.name} ends at {end:.15g} s, before traffic.end, and so does the run."
    if fcd.hides_persons(path):
        yield (
            f"{path.name} has no lanes, so any persons in it may count as vehicles. "
            "Add lane to --fcd-output.attributes, or record XML."
        )
    if filters := [name for name in fcd.options(path) if name in _FILTERS]:
        yield f"{path.name} was recorded with --{filters[0]}, so traffic may be missing."
