"""A file's text, in whichever encoding and with whichever line ends it was saved.

Bytes that are not UTF-8 are carried along undecoded, by Python's `surrogateescape`. In a comment or
an unused column they do no harm. Text that is used goes through `legible`, which may refuse it.
"""

import codecs
import io
import logging
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from pathlib import Path

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import encodings, unpack

HEAD_CHARACTERS = 60_000

# Western text has its accented letters among plain ones; other scripts turn into runs and signs.
_NOT_WESTERN = re.compile(r"[^\0-\x7f]{3}|[^\0-\x7fÀ-ÖØ-öø-ÿŠšŽžŒœ°ºª§µ€–—‘’“”„«»\xa0]")


def chunks(path: Path, encoding: str | None = None) -> Iterator[str]:
    """The text, piece by piece, with every line end as a line feed.

    `encoding` is the one that the user named, if any. A file that shows its own keeps that.
    """
    blocks = unpack.blocks(path)
    first = next(blocks, b"")
    encoding = encodings.of_file(first, encoding)
    try:
        b"\n".decode(encoding, "ignore")  # fails for a codec that is not for text
        decoder = io.IncrementalNewlineDecoder(
            codecs.getincrementaldecoder(encoding)("surrogateescape"), translate=True
        )
        for block in chain([first], blocks):
            yield decoder.decode(block)
        yield decoder.decode(b"", final=True)
    except (UnicodeError, LookupError):
        raise InputError(f"{path} can't be read as {encoding}. Save it as UTF-8.") from None


def head(path: Path, encoding: str | None = None) -> str:
    """The start of the text, enough to tell what kind of file it is."""
    start = ""
    with suppress(unpack.CutShortError):
        for chunk in chunks(path, encoding):
            if len(start := start + chunk) > HEAD_CHARACTERS:
                break
    return start.lstrip()


def lines(path: Path, encoding: str | None = None) -> Iterator[str]:
    """The lines, each with its line feed; the last may have none."""
    rest, count = "", 0
    for chunk in chunks(path, encoding):
        *whole, rest = (rest + chunk).split("\n")
        if len(whole[0] if whole else rest) > limits.LINE:
            raise InputError(
                f"{path}, line {count + 1} is past the limit of {limits.LINE:,} characters. "
                "Is it the right file?"
            )
        count += len(whole)
        yield from [line + "\n" for line in whole]
    if rest := rest.removesuffix("\x1a"):  # the end-of-file mark of DOS
        yield rest


def read(path: Path, encoding: str | None = None) -> str:
    """The whole text of a small file."""
    whole = io.StringIO()
    for chunk in chunks(path, encoding):
        whole.write(chunk)
        limits.check(whole.tell(), limits.SMALL_FILE, f"characters in {path}", "Is it the one?")
    return whole.getvalue()


def legible(text: str, path: Path, line: int | None = None) -> str:
    """The text, with bytes that are not UTF-8 read as Western Windows text if they look like it."""
    if text.isascii() or not re.search("[\ud800-\udfff]", text):
        return text
    try:
        western = text.encode("utf-8", "surrogateescape").decode("cp1252", "replace")
    except UnicodeError:
        western = "\ufffd"
    if _NOT_WESTERN.search(western):
        raise InputError(
            f'{path}{f", line {line}" if line else ""}: "{western:.60}" is in an unknown code '
            f"page. {encodings.WAY_OUT}"
        )
    _note_code_page(path)
    return western


def name(text: str, path: Path, line: int | None = None) -> str:
    """An id, without the differences that nobody can see: padding, and how accents are stored."""
    text = legible(text, path, line).replace("\0", "").replace("\xa0", " ")
    return unicodedata.normalize("NFC", text).strip()


@lru_cache
def _note_code_page(path: Path) -> None:
    logging.getLogger(__name__).warning(
        "%s is not UTF-8 and was read as Windows-1252. Do names look wrong? %s",
        path,
        encodings.WAY_OUT,
    )
