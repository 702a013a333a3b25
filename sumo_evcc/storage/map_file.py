"""A run's map as a NumPy archive, with an array for each field that has a value."""

import hashlib
import io
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np
import pandas as pd

from sumo_evcc.core.road_map import RoadMap


def write(road_map: RoadMap, path: Path) -> str:
    """Write all of the map but its roads, which have their own table. Returns the SHA-256."""
    # NumPy's own writer packs six times slower, which shows with a whole city's buildings.
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, array in _flattened(road_map, ""):
            if name != "roads":
                with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                    np.save(member, array, allow_pickle=False)
    return hashlib.sha256(path.read_bytes()).hexdigest()


def read(path: Path, digest: str | None, roads: pd.DataFrame) -> RoadMap | None:
    """The map that `write` stored, with its roads. None if the file is gone or has changed."""
    try:
        content = path.read_bytes()
    except OSError:
        return None
    if hashlib.sha256(content).hexdigest() != digest:
        return None
    with np.load(io.BytesIO(content)) as archive:
        return _rebuilt(RoadMap, dict(archive), "", roads=roads)


def _flattened(thing: Any, prefix: str) -> Iterator[tuple[str, Any]]:
    for field in fields(thing):
        if is_dataclass(value := getattr(thing, field.name)):
            yield from _flattened(value, f"{prefix}{field.name}/")
        elif value is not None:
            yield prefix + field.name, np.asarray(value)


def _rebuilt(kind: Any, arrays: Mapping[str, np.ndarray], prefix: str, **values: Any) -> Any:
    for name, hint in get_type_hints(kind).items():
        key = prefix + name
        if key in arrays:
            value = arrays[key] if arrays[key].ndim else arrays[key].item()
            values[name] = tuple(value.tolist()) if get_origin(hint) is tuple else value
        elif any(other.startswith(f"{key}/") for other in arrays):
            values[name] = _rebuilt((get_args(hint) or (hint,))[0], arrays, f"{key}/")
    return kind(**values)
