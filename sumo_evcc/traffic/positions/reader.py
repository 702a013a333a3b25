"""Recorded positions as a source of traffic: which of the two readers a file goes to."""

import math
import re
from collections.abc import Sequence
from os.path import commonpath
from pathlib import Path

import numpy as np

from sumo_evcc.core import unix_times
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Traffic
from sumo_evcc.files import file_sets, text
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic.positions import fcd, fix_table, ns2, sumo_recording, table_layout, tracks
from sumo_evcc.traffic.positions.fixes import FixCollector, LoadedFixes, Origin, Stretch


def read(scenario: Scenario, progress: Progress | None = None) -> Traffic:
    """The traffic in `traffic.fcd`, with its tracks and a map of where it drove."""
    settings = scenario.traffic
    assert settings.fcd
    files = file_sets.members(Path(settings.fcd))
    first = fcd.FcdFile(files[0], settings.encoding)
    if first.is_xml and len(files) > 1:
        raise InputError(
            f"{settings.fcd} stands for {len(files)} files, and {files[0].name} is XML. Only "
            "tables of fixes can be read together. Give one recording of SUMO's, or its config."
        )
    if first.is_xml or (len(files) == 1 and not settings.columns and first.is_sumo_table):
        try:
            return sumo_recording.read(first, scenario, progress)
        except fcd.NotInStepsError:
            if first.is_xml or not first.has_plain_titles:  # those may be another program's
                raise
    return tracks.traffic(load(files, settings), scenario)


def load(files: Sequence[Path], settings: TrafficSettings) -> LoadedFixes:
    """Read the fixes from `traffic.begin` to `traffic.end`."""
    stretch = Stretch(
        -math.inf if settings.begin is None else settings.begin, settings.end or math.inf
    )
    collector = FixCollector(stretch, settings.max_gap)
    figures: dict[str, float] = {"files": len(files)}
    origin, says_degrees, zoned = Origin.MEASURED, False, set[bool]()
    if len(files) == 1 and not settings.columns and ns2.is_movement_file(files[0]):
        origin = Origin.MOVEMENTS if ns2.read(files[0], stretch, collector) else Origin.SUMO_EXPORT
    else:
        for path, name in zip(files, _ids_from_names(files), strict=True):
            if len(files) > 1 and not text.head(path):
                continue  # a vehicle that never reported
            layout = table_layout.find(path, settings.columns, settings.encoding)
            layout.notation.zoned = zoned  # all files have time zones, or none has
            says_degrees |= layout.says_degrees
            if layout.utc_offset:
                figures.setdefault("utc_offset", layout.utc_offset)
            fix_table.read(layout, name, collector)
    nothing = _nothing_found(settings, collector, figures.get("utc_offset", 0))
    if not collector.count:
        raise nothing
    fixes, ids = collector.finish(), list(collector.ids)
    types = [collector.types.get(number, "") for number in range(len(ids))]
    # Vehicles are numbered by their ids, so that the order of rows and files plays no part.
    order = np.argsort(ids)
    fixes.vehicle = np.argsort(order).astype(np.int32)[fixes.vehicle]
    if (np.diff(fixes.time) < 0).any():
        fixes.row = fixes.vehicle.copy()
    fixes.sort()
    ids, types = [ids[n] for n in order], [types[n] for n in order]
    figures["incomplete"] = collector.incomplete
    return LoadedFixes(
        fixes, stretch, origin, ids, types, says_degrees, collector.latest, figures, nothing
    )


def _ids_from_names(files: Sequence[Path]) -> list[str]:
    """Each file's name without its ending. Files of one name keep their folders too."""
    names = [re.sub(r"(\.[A-Za-z]\w*)?(\.gz)?$", "", path.name) for path in files]
    if len(set(names)) < len(names):
        names = [path.relative_to(commonpath(files)).as_posix() for path in files]
    return [text.name(name, path) for name, path in zip(names, files, strict=True)]


def _nothing_found(settings: TrafficSettings, collector: FixCollector, offset: float) -> InputError:
    if collector.earliest > collector.latest:
        return InputError(f"{settings.fcd} holds no vehicle with a time and a position.")
    first, last = (unix_times.as_setting(t, offset) for t in (collector.earliest, collector.latest))
    return InputError(
        f"{settings.fcd} holds no vehicle that moves between traffic.begin and traffic.end. Its "
        f"times run from {first} to {last}, and both keys are times on that clock."
    )
