"""Recorded positions as a source of traffic: which reader the files go to, and what it loads."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from sumo_evcc.core import unix_times
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Traffic
from sumo_evcc.files import file_sets, text
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic.positions import (
    fcd,
    fix_table,
    geolife,
    gpx,
    ns2,
    sumo_recording,
    table_checks,
    table_layout,
    tracks,
)
from sumo_evcc.traffic.positions.fixes import FixCollector, LoadedFixes, Origin, Reading, Stretch
from sumo_evcc.traffic.positions.table_layout import TimeForm


def read(scenario: Scenario, progress: Progress | None = None) -> Traffic:
    """The traffic in `traffic.fcd`, with its tracks and a map of where it drove."""
    settings = scenario.traffic
    assert settings.fcd
    files = file_sets.members(Path(settings.fcd))
    if len(files) > 1:  # an empty file is a vehicle that never reported
        files = [path for path in files if text.head(path)] or files
    first = fcd.FcdFile(files[0], settings.encoding)
    if first.is_xml and not gpx.is_gpx(files[0]):
        if len(files) > 1:
            raise InputError(
                f"{settings.fcd} stands for {len(files)} files, and {files[0].name} is XML. Only "
                "tables of fixes or GPX files can be read together. Give one recording of SUMO's, "
                "or its config."
            )
        return sumo_recording.read(first, settings, progress)
    if len(files) == 1 and not settings.columns and first.is_sumo_table:
        try:
            return sumo_recording.read(first, settings, progress)
        except fcd.NotInStepsError:
            if not first.has_plain_titles:  # those may be another program's
                raise
    return tracks.traffic(_load(files, settings), settings)


def _load(files: list[Path], settings: TrafficSettings) -> LoadedFixes:
    """Read the fixes from `traffic.begin` to `traffic.end`."""
    stretch = Stretch(
        -math.inf if settings.begin is None else settings.begin, settings.end or math.inf
    )
    collector = FixCollector(stretch, settings.max_gap)
    unlabelled = [path for path in files if path.name.lower() != geolife.LABELS]
    if is_geolife := any(map(geolife.is_trajectory, unlabelled[:1])):
        files = unlabelled
    if gpx.is_gpx(files[0]):
        reading = gpx.read(files, collector)
    elif is_geolife and not settings.columns:
        reading = geolife.read(files, collector)
    elif len(files) == 1 and not settings.columns and ns2.is_movement_file(files[0]):
        reading = ns2.read(files[0], collector)
    else:
        reading = _read_tables(files, settings, collector)
    nothing = _nothing_found(settings, collector, reading.utc_offset or 0)
    if not collector.count:
        raise nothing
    fixes, ids = collector.finish(), collector.ids
    # Vehicles are numbered by their ids, so that the order of rows and files plays no part.
    order = np.argsort(ids)
    fixes.vehicle = np.argsort(order).astype(np.int32)[fixes.vehicle]
    if (np.diff(fixes.time) < 0).any():
        fixes.row = fixes.vehicle.copy()
    fixes.sort()
    ids, types = [ids[n] for n in order], [collector.types[n] for n in order]
    figures: dict[str, float] = {"files": len(files)}
    figures |= {"utc_offset": reading.utc_offset} if reading.utc_offset else {}
    figures["incomplete"] = collector.incomplete
    span = collector.earliest, collector.latest
    return LoadedFixes(fixes, stretch, reading, ids, types, *span, figures, nothing)


def _read_tables(
    files: Sequence[Path], settings: TrafficSettings, collector: FixCollector
) -> Reading:
    layouts = [table_layout.find(path, settings.columns, settings.encoding) for path in files]
    for layout in layouts:  # all files have time zones, or none has
        layout.notation.zoned = layouts[0].notation.zoned
    layouts, warnings = table_checks.settled(layouts, settings.top_speed)
    first, names = layouts[0], file_sets.names(files)
    has_dates = first.time_form.is_dated or not {"date", "start"}.isdisjoint(first.columns)
    watch = table_checks.DayWatch(first)
    for layout, name in zip(layouts, names, strict=True):
        fix_table.read(layout, name, collector, None if has_dates else watch.add)
    if day_starts := watch.day_starts():
        collector.clear()
        for layout, name in zip(layouts, names, strict=True):
            fix_table.read(replace(layout, day_starts=day_starts), name, collector)
    else:
        warnings += watch.warnings()
    return Reading(
        Origin.MEASURED,
        replace(first, day_starts=day_starts).in_words(),
        says_degrees=any(layout.says_degrees for layout in layouts),
        length_unit=first.columns["x"].unit,
        utc_offset=next((layout.utc_offset for layout in layouts if layout.utc_offset), None),
        unused=tuple(map(first.title, first.unused)),
        has_bare_times=first.time_form is TimeForm.NUMBERS and not first.columns["time"].unit,
        has_dates=has_dates,
        warnings=tuple(warnings),
    )


def _nothing_found(settings: TrafficSettings, collector: FixCollector, offset: float) -> InputError:
    if collector.earliest > collector.latest:
        hint = " Is one of its columns empty?" * bool(collector.incomplete)
        return InputError(f"{settings.fcd} holds no vehicle with a time and a position.{hint}")
    first, last = (unix_times.as_setting(t, offset) for t in (collector.earliest, collector.latest))
    return InputError(
        f"{settings.fcd} holds no vehicle that moves between traffic.begin and traffic.end. Its "
        f"times run from {first} to {last}, and both keys are times on that clock."
    )
