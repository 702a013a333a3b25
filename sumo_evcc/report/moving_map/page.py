"""The data of the moving map, packed small for `templates/moving_map.js`, which plays it.

Lengths become whole numbers of `UNIT_METRES`. Times become whole *ticks* since the beginning, and
one tick is one step of the time slider.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.core import unix_times
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.report import labels
from sumo_evcc.report.content import ReportContent
from sumo_evcc.report.maps import Scenery
from sumo_evcc.report.moving_map.playback import COLOURS, Playback

UNIT_METRES = 0.5
MOST_TICKS = 600
MOST_CORNERS = 60_000  # of all roads, of all buildings, and of all coverage


@dataclass(frozen=True)
class MovingMap:
    """What `templates/moving_map.html` needs."""

    data: dict[str, Any]
    aspect: float
    seconds: str
    one_in: int

    @classmethod
    def of(cls, content: ReportContent, playback: Playback) -> Self:
        """Pack a run's playback, and the scenery around it."""
        scenery = playback.scenery
        slider = _Slider(playback.begin, playback.end)
        replicas = playback.replicas.set_index("vehicle").transform(slider.first_tick_after)
        tasks = playback.tasks.assign(
            release=slider.first_tick_after(playback.tasks["release"]),
            open_until=slider.first_tick_after(playback.tasks["open_until"]),
        )
        sent = playback.transfers.assign(
            start=slider.first_tick_after(playback.transfers["start"]),
            end=slider.first_tick_after(playback.transfers["end"]),
        )
        utc_offset = content.trace.recording.get("utc_offset", 0)
        date = unix_times.as_date(playback.begin, utc_offset)  # None unless the clock is Unix time
        data = {
            "begin": playback.begin,
            "end": playback.end,
            "zone": date and {"name": date.tzname(), "offset": utc_offset},
            "tick": slider.tick,
            "ticks": slider.ticks,
            "metres": UNIT_METRES,
            "colours": COLOURS,
            "view": _units(playback.view).tolist(),
            "roads": _packed(_nearest(_simplified(scenery.roads, UNIT_METRES), scenery.sites)),
            "buildings": _packed(
                _nearest(_simplified(scenery.buildings, UNIT_METRES), scenery.sites)
            ),
            "rsus": _rsus(content, scenery),
            "tracks": _tracks(playback.tracks, slider),
            "replicas": replicas.reset_index().to_numpy().tolist(),
            "transfers": sent[sent["start"] < sent["end"]].to_numpy().tolist(),
            "released": _counted(tasks[["release", "rsu"]]),
            "settled": _counted(tasks[["open_until", "rsu", "via"]]),
        }
        seconds = f"{playback.end - playback.begin:,.0f}"
        return cls(data, playback.aspect, seconds, playback.one_in)


class _Slider:
    """Divides the stretch into ticks of 1, 2 or 5 times a power of ten seconds."""

    def __init__(self, begin: float, end: float) -> None:
        power = 10.0 ** math.floor(math.log10((end - begin) / MOST_TICKS))
        self.tick = next(
            t for t in power * np.array([1, 2, 5, 10]) if end - begin <= MOST_TICKS * t
        )
        self.ticks = math.floor(round((end - begin) / self.tick, 6))
        self._begin = begin

    def in_ticks(self, seconds: pd.Series) -> pd.Series:
        return ((seconds - self._begin).round(3) / self.tick).round(6)

    def first_tick_after(self, seconds: pd.Series) -> pd.Series:
        """An event shows from this tick on, so the map is exact wherever the slider stops."""
        return np.ceil(self.in_ticks(seconds).clip(0, self.ticks + 1)).astype(int)


def _tracks(tracks: pd.DataFrame, slider: _Slider) -> list[list[int]]:
    """For each track, its vehicle and then its rows of tick, x and y."""
    ticks = slider.in_ticks(tracks["time"]).round().to_numpy(int)
    rows = np.column_stack([ticks, _units(tracks[["x", "y"]].to_numpy())])
    vehicles = tracks["vehicle"].tolist()
    packed = []
    for track in tracks.groupby("track").indices.values():
        _, one_per_tick = np.unique(ticks[track], return_index=True)
        packed.append([vehicles[track[0]], *_steps(rows[track[one_per_tick]])])
    return packed


def _rsus(content: ReportContent, scenery: Scenery) -> list[dict[str, Any]]:
    rsus, releasing = content.trace.rsus, content.run.scenario.tasks.rsus
    sites = _units(scenery.sites).tolist()
    return [
        {
            "name": name,
            "x": x,
            "y": y,
            "releases": not releasing or name in releasing,
            "coverage": _packed(_coarsened(rings, max(MOST_CORNERS // len(sites), 24))),
            "figures": _figures(content.summary["rsus"].get(name, {}), content.run.is_ideal),
        }
        for name, (x, y), rings in zip(rsus["rsu"], sites, scenery.reached, strict=True)
    ]


def _figures(rsu: Mapping[str, Any], with_theory: bool) -> list[tuple[str, str]]:
    """An RSU's figures for the whole run, as far as they are known."""
    figures = {
        "Meetings in the whole run": labels.number(rsu.get("meetings"), ","),
        "Its violation ratio": labels.number(rsu.get("measured")),
        "95% interval": labels.interval(rsu.get("ci95")),
    }
    if with_theory:
        theory = (key for key in labels.RATIOS if key != "measured")
        figures |= {labels.RATIOS[key]: labels.number(rsu.get(key)) for key in theory}
    return [(label, text) for label, text in figures.items() if text != labels.UNKNOWN]


def _simplified(lines: Sequence[Floats], metres: float) -> list[Floats]:
    """The lines without the corners that move them by less than this."""
    lines = [line for line in lines if len(line) > 1]
    if not lines:
        return []
    numbers = np.arange(len(lines)).repeat([len(line) for line in lines])
    shapes = shapely.linestrings(np.concatenate(lines), indices=numbers)
    shapes = shapely.simplify(shapes, metres, preserve_topology=False)
    return np.split(shapely.get_coordinates(shapes), shapely.get_num_points(shapes).cumsum()[:-1])


def _nearest(lines: list[Floats], sites: Floats) -> list[Floats]:
    """As many of the lines as `MOST_CORNERS` allows, those nearest to an RSU first."""
    corners = np.array([len(line) for line in lines])
    if corners.sum() <= MOST_CORNERS:
        return lines
    starts = shapely.points([line[0] for line in lines])
    order = np.argsort(shapely.distance(starts, shapely.multipoints(sites)), kind="stable")
    return [lines[number] for number in np.sort(order[corners[order].cumsum() <= MOST_CORNERS])]


def _coarsened(rings: Sequence[Floats], most_corners: int) -> list[Floats]:
    metres = UNIT_METRES / 2
    while True:
        kept = [ring for ring in _simplified(rings, metres) if len(ring) > 3]
        if sum(map(len, kept)) <= most_corners:
            return kept
        metres *= 2


def _packed(lines: Sequence[Floats]) -> list[list[int]]:
    return [_steps(_units(line)) for line in lines]


def _counted(events: pd.DataFrame) -> list[list[int]]:
    """The different rows in order, each followed by how often it occurs."""
    return events.value_counts().sort_index().reset_index().to_numpy().tolist()


def _units(metres: Floats) -> Ints:
    return np.rint(metres / UNIT_METRES).astype(int)


def _steps(rows: Ints) -> list[int]:
    """A flat list of the first row, and of each later row's difference from the one before."""
    return np.diff(rows, axis=0, prepend=0).ravel().tolist()
