"""All the tracks of a run, kept in a compressed file so that they take no memory.

The file is a NumPy `.npz` archive, whose layout docs/reference/run-folder.md describes.
"""

import hashlib
import io
import shutil
import tempfile
import weakref
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.track_block import TrackBlock

TOO_MANY_TRACKS = (
    f"The tracks grew past {limits.TRACK_BYTES / 1e9:g} GB and were not stored. The results are "
    "whole, but trying other RSUs or another radio on this traffic needs a new run."
)
_THOUSANDTHS = ("time", "x", "y")  # stored as whole milliseconds and millimetres


class Tracks:
    """Stored tracks. `file` holds them, and `digest` is its SHA-256, by which damage is noticed."""

    def __init__(self, file: Path | IO[bytes], digest: str) -> None:
        self.digest = digest
        self._file = file

    def __reduce__(self) -> tuple[Any, ...]:
        """Another process, perhaps on another machine, gets the content and not the path."""
        with self._opened() as file:
            return Tracks, (io.BytesIO(file.read()), self.digest)

    @property
    def size(self) -> int:
        """The bytes that the tracks take."""
        with self._opened() as file:
            return file.seek(0, io.SEEK_END)

    def vehicles(self) -> list[str]:
        """The vehicles' names, in the order of their numbers."""
        with self._archive() as archive:
            return archive["vehicles"].tolist()

    def blocks(self, begin: float = -np.inf, end: float = np.inf) -> Iterator[TrackBlock]:
        """The blocks in the order in which they were recorded.

        Blocks that lie wholly before `begin` or after `end`, in seconds, are passed over.
        """
        with self._archive() as archive:
            for number, (earliest, latest) in enumerate(archive["spans"]):
                if latest >= begin and earliest <= end:
                    vehicle = _unpacked(archive[f"{number}/vehicle"])
                    time, x, y = (_unpacked(archive[f"{number}/{n}"]) / 1000 for n in _THOUSANDTHS)
                    first, last = archive[f"{number}/first"], archive[f"{number}/last"]
                    yield TrackBlock(vehicle, time, x, y, first, last)

    def table(self) -> pd.DataFrame:
        """The table `vehicle, time, x, y`: one vehicle after another, each in the order of time."""
        parts = [[np.zeros(0, int), *np.zeros((3, 0))]]
        parts += [[c[b.new] for c in (b.vehicle, b.time, b.x, b.y)] for b in self.blocks()]
        vehicle, time, x, y = map(np.concatenate, zip(*parts, strict=True))
        order = np.argsort(vehicle, kind="stable")
        names = pd.Series(self.vehicles(), dtype=str).array.take(vehicle[order])
        return pd.DataFrame({"vehicle": names, "time": time[order], "x": x[order], "y": y[order]})

    def check(self) -> None:
        """Raise an `InputError` if the file is gone, or is not the one that was written."""
        with self._opened():
            pass

    def save(self, path: Path) -> None:
        """Write a copy of the file."""
        with self._opened() as file, path.open("wb") as copy:
            shutil.copyfileobj(file, copy)

    @contextmanager
    def _opened(self) -> Iterator[IO[bytes]]:
        if not isinstance(self._file, Path):
            self._file.seek(0)
            yield self._file
            return
        try:
            file = self._file.open("rb")
        except OSError as error:
            raise self._damaged(f"can't be read: {error.strerror}") from None
        with file:
            if hashlib.file_digest(file, "sha256").hexdigest() != self.digest:
                raise self._damaged("is damaged, or belongs to another run")
            file.seek(0)
            yield file

    @contextmanager
    def _archive(self) -> Iterator[Any]:
        with self._opened() as file:
            try:
                with np.load(file) as archive:
                    yield archive
            except (zipfile.BadZipFile, zlib.error, KeyError, EOFError) as error:
                raise self._damaged(f"is damaged ({error})") from None

    def _damaged(self, cause: str) -> InputError:
        return InputError(
            f"{self._file} {cause}. The run's contacts can still be replayed. To get the tracks "
            "back, copy the file again, or give the run's scenario.toml to `sumo-evcc run`."
        )


class TrackWriter:
    """Writes blocks to a temporary file as they come. The file goes when nobody needs it."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile(prefix="sumo-evcc-")  # noqa: SIM115
        self._archive = zipfile.ZipFile(self._file, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
        self._spans: list[tuple[float, float]] = []
        self._discard = weakref.finalize(self, _close, self._archive, self._file)

    @property
    def size(self) -> int:
        """The bytes written so far."""
        return self._file.tell()

    def add(self, block: TrackBlock) -> None:
        """Write the next block."""
        if not len(block):
            return
        columns = {n: np.rint(getattr(block, n) * 1000).astype(np.int64) for n in _THOUSANDTHS}
        arrays = {
            name: _packed(column) for name, column in {"vehicle": block.vehicle, **columns}.items()
        }
        for name, array in (*arrays.items(), ("first", block.first), ("last", block.last)):
            self._write(f"{len(self._spans)}/{name}", array)
        self._spans.append((block.time.min(), block.time.max()))

    def finish(self, vehicles: Sequence[str]) -> Tracks:
        """Close the archive. `vehicles` are the names that go with the blocks' numbers."""
        self._write("vehicles", np.array(vehicles, dtype=str))
        self._write("spans", np.array(self._spans).reshape(-1, 2))
        self._archive.close()
        self._file.seek(0)
        tracks = Tracks(self._file, hashlib.file_digest(self._file, "sha256").hexdigest())
        self._discard.detach()
        weakref.finalize(tracks, self._file.close)
        return tracks

    def _write(self, name: str, array: np.ndarray) -> None:
        with self._archive.open(f"{name}.npy", "w") as member:
            np.lib.format.write_array(member, array, allow_pickle=False)


def _close(*files: zipfile.ZipFile | IO[bytes]) -> None:
    for file in files:
        file.close()


def _packed(values: Ints) -> np.ndarray:
    """Whole numbers in a form that compresses well.

    Each is replaced by its difference from the one before, which is mostly small. The differences
    0, -1, 1, -2, ... are renamed 0, 1, 2, 3, ... Row k of the result holds byte k of each.
    """
    steps = np.diff(values, prepend=0)
    folded = ((steps << 1) ^ (steps >> 63)).astype("<i8", copy=False)
    width = max(1, (int(folded.max()).bit_length() + 7) // 8)
    return np.ascontiguousarray(folded.view(np.uint8).reshape(-1, 8)[:, :width].T)


def _unpacked(rows: np.ndarray) -> Ints:
    """The reverse of `_packed`."""
    width = 4 if len(rows) < 4 else 8
    columns = np.zeros((rows.shape[1], width), np.uint8)
    for number, row in enumerate(rows):
        columns[:, number] = row
    folded = columns.view(f"<i{width}").ravel()
    return np.cumsum((folded >> 1) ^ -(folded & 1), dtype=np.int64)
