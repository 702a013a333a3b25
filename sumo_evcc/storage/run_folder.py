"""The run folder, format 1: all that a replay or an analysis needs, as plain CSV and JSON."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel, ValidationError

from sumo_evcc.cloud.records import REPLICA_COLUMNS, TASK_COLUMNS
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Trace, table
from sumo_evcc.core.tracks import Tracks
from sumo_evcc.core.version import FORMAT
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.scenario import Scenario, source_kinds
from sumo_evcc.scenario.saving import as_toml
from sumo_evcc.storage import map_file

TRACKS, MAP = "tracks.npz", "map.npz"

_TABLES: dict[str, dict[str, type]] = {
    "rsus": {"rsu": str, "x": float, "y": float, "radius": float},
    "vehicles": {"vehicle": str, "type": str, "depart": float, "arrive": float},
    "contacts": {"vehicle": str, "rsu": str, "enter": float, "leave": float},
    "estimates": {"vehicle": str, "rsu": str, "enter": float, "next_contact": float},
    "speeds": {"time": float, "type": str, "samples": int, "speed": float},
    "roads": {"road": int, "x": float, "y": float},
}
_MAY_BE_EMPTY = {"x", "y", "radius", "type", "arrive", "next_contact", "finished", "via", "class"}
_MAY_BE_EMPTY |= {"received", "computed", "returned"}

Outcomes = Mapping[str, pd.DataFrame | None]  # the cloud's tables, by name


class _Facts(BaseModel, allow_inf_nan=False):
    """What a trace knows beside its tables."""

    begin: float
    end: float
    road_length: float | None
    teleports: int | None
    classes: dict[str, str]
    sumo: str | None
    warnings: tuple[str, ...]
    coverage_warnings: tuple[str, ...] = ()
    recording: dict[str, int | float] = {}
    reading: str = ""


class _Manifest(BaseModel):
    trace: _Facts
    rows: dict[str, int]  # of each table that is known
    tracks: str | None = None  # the SHA-256 of their file
    map: str | None = None  # and of the map's


def write(folder: Path, scenario: Scenario, trace: Trace, outcomes: Outcomes) -> None:
    """Write all of a run but its summary and report."""
    (folder / "scenario.toml").write_text(as_toml(scenario), encoding="utf-8")
    write_trace(folder, trace, outcomes)


def write_trace(folder: Path, trace: Trace, outcomes: Outcomes | None = None) -> None:
    """Write the tables, the manifest, the tracks, and the map if there are tracks or buildings."""
    whole = {name: getattr(trace, name, None) for name in _TABLES}
    whole["roads"] = trace.road_map and trace.road_map.roads
    whole["estimates"] = trace.contacts if "next_contact" in trace.contacts else None
    tables = {name: rows[list(_TABLES[name])] for name, rows in whole.items() if rows is not None}
    tables |= {name: rows for name, rows in (outcomes or {}).items() if rows is not None}
    # Without presence data the file is there all the same, with its header alone.
    for name, rows in ({"vehicles": table([], **_TABLES["vehicles"])} | tables).items():
        csv_json.write_csv(rows, folder / f"{name}.csv")
    facts = _Facts.model_validate(trace, from_attributes=True)
    manifest = _Manifest(trace=facts, rows={k: len(rows) for k, rows in tables.items()})
    road_map = trace.road_map
    if road_map and (trace.tracks or road_map.buildings or road_map.building_file):
        manifest.map = map_file.write(road_map, folder / MAP)
    if road_map and trace.tracks:
        trace.tracks.save(folder / TRACKS)
        manifest.tracks = trace.tracks.digest
    csv_json.write_json(manifest.model_dump(exclude_defaults=True), folder / output_folder.MANIFEST)


def read(folder: Path) -> tuple[Scenario, Trace, pd.DataFrame, dict[str, Any]]:
    """A run's scenario, trace, tasks and summary."""
    if not (folder / "summary.json").is_file():
        source_kinds.refuse_other_results(folder)
        cause = "has no summary.json" if folder.is_dir() else "is no folder"
        raise InputError(f"{folder} {cause}, so it is not a finished run.")
    check_format(folder, summary := csv_json.read_json(folder / "summary.json"))
    manifest, scenario = _manifest(folder), Scenario.load(folder / "scenario.toml")
    columns = {k: v for k, v in TASK_COLUMNS.items() if k != "class" or scenario.tasks.classes}
    tasks = _read_table(folder / "tasks.csv", columns, manifest.rows.get("tasks"))
    return scenario, read_trace(folder), tasks, summary


def read_replicas(folder: Path) -> pd.DataFrame | None:
    """A run's table of replicas, or None if its version wrote none."""
    rows = _manifest(folder).rows.get("replicas")
    return None if rows is None else _read_table(folder / "replicas.csv", REPLICA_COLUMNS, rows)


def read_trace(folder: Path) -> Trace:
    """The trace that `write_trace` stored. Its tracks are read, and checked, only when needed."""
    manifest = _manifest(folder)
    tables = {
        name: _read_table(folder / f"{name}.csv", columns, manifest.rows.get(name))
        for name, columns in _TABLES.items()
        if name in manifest.rows or name in ("rsus", "contacts")
    }
    _check_contacts(folder, tables)
    if "estimates" in tables:
        tables["contacts"]["next_contact"] = tables.pop("estimates")["next_contact"]
    roads, tracks = tables.pop("roads", None), None
    road_map = None if roads is None else RoadMap(roads)
    if (manifest.map or manifest.tracks) and roads is not None:
        whole_map = map_file.read(folder / MAP, manifest.map, roads)
        road_map = whole_map or road_map
        # Tracks are of no use without their map. Whoever needs them is then told of that file.
        if manifest.tracks:
            tracks = Tracks((folder / (TRACKS if whole_map else MAP)).absolute(), manifest.tracks)
    vehicles = tables.pop("vehicles", None)
    return Trace(vehicles, tracks=tracks, road_map=road_map, **tables, **dict(manifest.trace))


def check_format(folder: Path, marked: dict[str, Any]) -> None:
    """Refuse a folder whose summary or `sweep.json` names a format that we can't read."""
    if marked.get("format") != FORMAT:
        raise InputError(
            f"{folder} has format {marked.get('format')}, and this sumo-evcc reads format "
            f"{FORMAT}. If a newer version wrote it, upgrade."
        )


def _manifest(folder: Path) -> _Manifest:
    path = folder / output_folder.MANIFEST
    try:
        return _Manifest.model_validate(csv_json.read_json(path))
    except ValidationError as error:
        problem = error.errors()[0]
        place = ".".join(map(str, problem["loc"]))
        raise InputError(f"{path} is damaged at {place}: {problem['msg']}.") from None


def _read_table(path: Path, columns: dict[str, type], rows: int | None) -> pd.DataFrame:
    found = csv_json.read_csv(path, **columns)
    if len(found) != rows:
        raise InputError(f"{path} has {len(found):,} rows, but {rows} were written. It is damaged.")
    may_be_empty = _MAY_BE_EMPTY | ({"vehicle"} if "on_time" in columns else set())
    for name in columns.keys() - may_be_empty:
        column = found[name]
        _refuse(path, column.isna() | column.isin([np.inf, -np.inf]), f"{name} has no value")
    return found


def _check_contacts(folder: Path, tables: dict[str, pd.DataFrame]) -> None:
    path, contacts = folder / "contacts.csv", tables["contacts"]
    _refuse(folder / "rsus.csv", tables["rsus"]["rsu"].duplicated(), "the RSU is there twice")
    _refuse(path, contacts["enter"].diff() < 0, "the rows are out of order")
    _refuse(path, contacts["leave"] < contacts["enter"], "leave is before enter")
    _refuse(path, ~contacts["rsu"].isin(tables["rsus"]["rsu"]), "the RSU is not in rsus.csv")
    if "vehicles" in tables:
        names = tables["vehicles"]["vehicle"]
        _refuse(folder / "vehicles.csv", names.duplicated(), "the vehicle is there twice")
        _refuse(path, ~contacts["vehicle"].isin(names), "the vehicle is not in vehicles.csv")


def _refuse(path: Path, faulty: pd.Series, cause: str) -> None:
    if faulty.any():
        raise InputError(f"{path}, line {faulty.argmax() + 2}: {cause}. The file is damaged.")
