"""A run's map as a NumPy archive, with an array for each field that has a value."""

import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap


def write(road_map: RoadMap, path: Path) -> None:
    """Write all of the map but its roads, which have a table of their own."""
    np.savez_compressed(path, **dict(_flattened(replace(road_map, roads=None), "")))


def read(path: Path, roads: pd.DataFrame) -> RoadMap:
    """The map that `write` stored, with its roads."""
    try:
        with np.load(path) as archive:
            return _rebuilt(RoadMap, dict(archive), "", roads=roads)
    except (OSError, ValueError, TypeError, EOFError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path} is missing or damaged ({error}).") from None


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
