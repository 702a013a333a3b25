"""A sweep's folder. Each trace and point is kept as it comes, under the hash of what made it."""

import hashlib
import json
import os
import shutil
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.core.version import FORMAT, code_fingerprint
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.storage import run_folder

_PART = ".part"


def key(*causes: object) -> str:
    """The name for what this very code makes of these causes."""
    return _hash(code_fingerprint(), causes)[:20]


def folder_suffix(*arguments: object) -> str:
    """What tells one command's default folder from another's. It is the same in any version."""
    return _hash("0.1.0", arguments)[:8]


def _hash(*content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True, default=str).encode()).hexdigest()


class Store:
    """Opens or starts the folder. `description` goes into its `sweep.json`."""

    def __init__(self, folder: Path, description: dict[str, Any]) -> None:
        self.folder = folder
        marker = folder / "sweep.json"
        output_folder.check_writable(folder)
        if marker.exists():
            run_folder.check_format(folder, earlier := csv_json.read_json(marker))
            # Tables and pictures of an earlier call must not pass for this one's.
            for path in list(folder.iterdir()):
                if path.name in earlier.get("results", ()):
                    path.unlink()
        elif folder.exists() and any(path.suffix != _PART for path in folder.iterdir()):
            raise InputError(f"{folder} is not empty and is no sweep's folder. Choose another.")
        folder.mkdir(parents=True, exist_ok=True)
        self._marker: dict[str, Any] = {"format": FORMAT, **description, "results": []}
        self.list_results()
        for name in ("traces", "points"):
            (folder / name).mkdir(exist_ok=True)

    def has_tracks(self, name: str) -> bool:
        """Whether a trace is kept under this name, with tracks that are whole."""
        with suppress(InputError):
            if (trace := self.trace(name)) and trace.tracks:
                trace.tracks.check()
                return True
        return False

    def trace(self, name: str) -> Trace | None:
        """The trace that is kept under this name, if there is one."""
        with suppress(InputError):  # one that is missing or damaged is made again
            return run_folder.read_trace(self.folder / "traces" / name)
        return None

    def keep_trace(self, name: str, trace: Trace) -> None:
        """Store a trace, so that it is there either whole or not at all."""
        target = self.folder / "traces" / name
        with tempfile.TemporaryDirectory(_PART, dir=target.parent) as scratch:
            (stage := Path(scratch, name)).mkdir()
            run_folder.write_trace(stage, trace)
            shutil.rmtree(target, ignore_errors=True)
            stage.rename(target)

    def point(self, name: str) -> dict[str, Any] | None:
        """The figures that are kept under this name, if there are any."""
        with suppress(InputError):
            return csv_json.read_json(self.folder / "points" / f"{name}.json")
        return None

    def keep_point(self, name: str, figures: dict[str, Any]) -> None:
        """Store the figures of a point."""
        self._write(self.folder / "points" / f"{name}.json", figures)

    def list_results(self, *paths: Path) -> None:
        """Note tables and pictures as this call's, so that the next call clears them away."""
        self._marker["results"] += [path.name for path in paths]
        self._write(self.folder / "sweep.json", self._marker)

    def keep_table(self, name: str, table: pd.DataFrame) -> None:
        """Write one of the sweep's tables as `NAME.csv`."""
        self.list_results(self.folder / f"{name}.csv")
        csv_json.write_csv(table, part := self.folder / f"{name}{_PART}")
        part.replace(part.with_suffix(".csv"))

    def _write(self, path: Path, content: dict[str, Any]) -> None:
        csv_json.write_json(content, part := path.with_suffix(f".{os.getpid()}{_PART}"))
        part.replace(path)
