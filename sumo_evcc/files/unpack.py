"""A file's bytes, gzipped or not."""

import gzip
import zlib
from collections.abc import Iterator
from pathlib import Path

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError

BLOCK = 1 << 16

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
    try:
        with path.open("rb") as file:
            start = file.peek()
            for mark, what in _FOREIGN.items():
                if start.startswith(mark):
                    raise InputError(f"{path} is {what}.")
            source = gzip.GzipFile(fileobj=file) if start.startswith(b"\x1f\x8b") else file
            size = 0
            while block := source.read1(BLOCK):
                size += len(block)
                if size > limits.UNPACKED_FREELY and size > limits.UNPACK_RATIO * file.tell():
                    raise InputError(
                        f"{path} unpacks to over {limits.UNPACK_RATIO} times its size, which is "
                        "past the limit. If it is sound, unpack it first."
                    )
                yield block
    except EOFError:
        raise CutShortError(f"{path} is cut short: its gzip data stop too soon.") from None
    except (gzip.BadGzipFile, zlib.error) as error:
        raise InputError(f"{path} is damaged ({error}). Copy or write it again.") from None
    except OSError as error:
        raise InputError(f"{path} can't be read: {error.strerror or error}.") from None
