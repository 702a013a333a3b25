"""Folders as the GeoLife data set has them: `USER/Trajectory/*.plt` and `USER/labels.txt`.

A user's trajectories are one vehicle. The labels, if there are any, say when the user walked or
took a car, a bus and so on. Each of these modes is a vehicle of its own, with the mode as its type.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np

from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import file_sets, text
from sumo_evcc.files.table import Table
from sumo_evcc.traffic.positions import fix_table, table_layout
from sumo_evcc.traffic.positions.fixes import FixCollector, Origin, Reading

LABELS = "labels.txt"
_COLUMNS = ("lat", "lon", "-", "-", "-", "date", "time")
_TITLE_LINES = 6
_LABEL_TITLES = {
    "enter": "starttime start",
    "leave": "endtime end",
    "type": "transportationmode mode",
}

_Labels = list[tuple[float, float, str]]  # from when, to when, and the mode


def is_trajectory(path: Path) -> bool:
    """Whether the file starts with the lines of a `.plt` file."""
    lines = text.head(path).split("\n", 3)
    return len(lines) > 3 and lines[2].startswith("Altitude is in")


def read(files: Sequence[Path], collector: FixCollector) -> Reading:
    """Hand the fixes of these trajectories to the collector."""
    labels_of = cache(_labels)
    for path, stem in zip(files, file_sets.names(files), strict=True):
        if not is_trajectory(path):
            raise InputError(
                f"{path} is no GeoLife trajectory, as other files are. Move it away, or give a "
                'pattern such as "Data/*/Trajectory/*.plt".'
            )
        folder = path.resolve().parent
        has_user = folder.name.lower() == "trajectory"
        user = text.name(folder.parent.name, path) if has_user else stem
        labels = labels_of(folder.parent / LABELS) if has_user else []
        layout = table_layout.fixed(path, _COLUMNS, _TITLE_LINES)
        for columns in fix_table.pieces(layout):
            time = fix_table.seconds(layout, columns)
            modes, codes = _modes(time, labels)
            vehicle = collector.numbers([user] * len(modes), modes, each_type_apart=True)[codes]
            x, y = np.asarray(columns["x"]), np.asarray(columns["y"])
            collector.add(vehicle, time, x, y, time * np.nan)
    words = f"vehicle from each GeoLife user, type from {LABELS}, time in UTC, place"
    return Reading(Origin.MEASURED, words, says_degrees=True)


def _labels(path: Path) -> _Labels:
    if not (path.is_file() and text.head(path)):
        return []
    table = Table(path, _LABEL_TITLES, ["enter leave type"])
    modes = ["running" if mode == "run" else mode for mode in table.ids("type")]
    return list(zip(table.seconds("enter"), table.seconds("leave"), modes, strict=True))


def _modes(time: Floats, labels: _Labels) -> tuple[list[str], Ints]:
    """The modes at these times, and each time's place among them. No label is the mode ""."""
    modes = np.full(len(time), "", object)
    first, last = np.nanmin(time, initial=np.inf), np.nanmax(time, initial=-np.inf)
    for start, end, mode in labels:
        if start <= last and end >= first:
            modes[(time >= start) & (time <= end)] = mode
    found, codes = np.unique(modes, return_inverse=True)
    return found.tolist(), codes
