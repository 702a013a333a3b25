"""A file's bytes, whether it is plain, gzipped, or a KMZ archive."""

import gzip
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from io import BufferedIOBase, BufferedReader
from pathlib import Path
from typing import cast

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError

BLOCK_BYTES = 1 << 16

_FOREIGN = {
    b"PK\x03\x04": "a workbook or a zip archive. Save the table as CSV, or unpack the archive",
    b"\xd0\xcf\x11\xe0": "an Excel workbook. Save the table as CSV",
    b"PAR1\x15": "a Parquet file. Write it as CSV or XML",
    b"\xfd7zXZ": "packed with xz. Unpack it, or pack it with gzip",
    b"BZh91AY": "packed with bzip2. Unpack it, or pack it with gzip",
}


class CutShortError(InputError):
    """The file stops in the middle of something. All before that point has been delivered."""


def blocks(path: Path) -> Iterator[bytes]:
    """The unpacked bytes, piece by piece."""
    try:
        with path.open("rb") as file:
            source, size = _unpacked(file, path), 0
            while block := source.read1(BLOCK_BYTES):
                size += len(block)
                if size > limits.UNPACKED_FREELY and size > limits.UNPACK_RATIO * file.tell():
                    raise InputError(
                        f"{path} unpacks to over {limits.UNPACK_RATIO} times its size, which is "
                        "past the limit. If it is sound, unpack it first."
                    )
                yield block
    except EOFError:
        raise CutShortError(f"{path} is cut short: its gzip data stop too soon.") from None
    except (gzip.BadGzipFile, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(f"{path} is damaged ({error}). Copy or write it again.") from None
    except OSError as error:
        raise InputError(f"{path} can't be read: {error.strerror or error}.") from None


def _unpacked(file: BufferedReader, path: Path) -> BufferedIOBase:
    start = file.peek()
    if start.startswith(b"PK\x03\x04"):  # Google Earth saves KML in a zip archive, as KMZ
        with suppress(zipfile.BadZipFile, RuntimeError, ValueError):
            archive = zipfile.ZipFile(file)
            for name in archive.namelist():
                if name.lower().endswith(".kml"):
                    return cast(BufferedIOBase, archive.open(name))
    for mark, what in _FOREIGN.items():
        if start.startswith(mark):
            raise InputError(f"{path} is {what}.")
    return gzip.GzipFile(fileobj=file) if start.startswith(b"\x1f\x8b") else file
