"""GPX, as GPS receivers and phones write it. Each of its tracks is one vehicle."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from datetime import UTC
from pathlib import Path

import gpxpy
import gpxpy.gpx
import numpy as np

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import file_sets, text, xml
from sumo_evcc.traffic.positions.fixes import FixCollector, Origin, Reading


def is_gpx(path: Path) -> bool:
    """Whether the file is XML with the root `<gpx>`."""
    with suppress(InputError):
        return text.head(path).startswith("<") and next(xml.tags(path))[0] == "gpx"
    return False


def read(files: Sequence[Path], collector: FixCollector) -> Reading:
    """Hand the points of all tracks to the collector."""
    for path, stem in zip(files, file_sets.names(files), strict=True):
        tracks = _tracks(path)
        for track, name in zip(tracks, _names(tracks, path, stem, len(files) > 1), strict=True):
            time, x, y = np.array(list(_points(track)), float).reshape(-1, 3).T
            vehicle = collector.numbers([name], [text.name(track.type or "", path)])
            collector.add(vehicle.repeat(len(time)), time, x, y, time * np.nan)
    if collector.earliest > collector.latest:
        raise InputError(
            f"{files[0]} has no track whose points have a <time>. A planned route or a list of "
            "waypoints does not say when a vehicle was there. Give a recorded track."
        )
    words = "vehicle and type from each GPX track, time in UTC, place"
    return Reading(Origin.MEASURED, words, says_degrees=True)


def _tracks(path: Path) -> list[gpxpy.gpx.GPXTrack]:
    # Our own pass applies the limits on XML, and names the line of a fault.
    root, *_ = (name for number, (name, _, _) in enumerate(xml.tags(path)) if not number)
    if root != "gpx":
        raise InputError(f'{path} is no GPX, as other files are. Give a pattern such as "*.gpx".')
    try:
        return gpxpy.parse("".join(text.chunks(path))).tracks
    except (gpxpy.gpx.GPXException, ValueError) as error:
        raise InputError(f"{path} can't be read as GPX: {error}. Export it again.") from None


def _names(tracks: list[gpxpy.gpx.GPXTrack], path: Path, stem: str, many_files: bool) -> list[str]:
    """The tracks' names, or their numbers. Receivers give the same names in every file."""
    names = [text.name(track.name or "", path) for track in tracks]
    if len(tracks) == 1 and (many_files or not names[0]):
        return [stem]
    if "" in names or len(set(names)) < len(names):
        names = [str(number + 1) for number in range(len(tracks))]
    return [f"{stem}/{name}" for name in names] if many_files else names


def _points(track: gpxpy.gpx.GPXTrack) -> Iterator[tuple[float | None, float, float]]:
    for point in track.walk(only_points=True):
        time = point.time and point.time.replace(tzinfo=point.time.tzinfo or UTC).timestamp()
        yield time, point.longitude, point.latitude
