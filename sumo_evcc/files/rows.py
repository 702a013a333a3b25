"""The rows of a delimited file, below a header that has to be found first."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import column_titles, text

DELIMITERS = ",;\t| "
HEADER_WITHIN = 100  # the header must be among this many first lines


class NoHeaderError(InputError):
    """No line of the file has the titles that are needed."""


@dataclass(frozen=True)
class Rows:
    """A stream of rows with their line numbers, without empty rows and comments."""

    path: Path
    delimiter: str
    titles: list[str]
    columns: dict[str, column_titles.Column]
    header_line: int
    lines: Iterator[str]

    def __iter__(self) -> Iterator[tuple[int, list[str]]]:
        # A quote that is never closed swallows the empty line that is added here.
        lines = chain(self.lines, ["\n"])
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)
        width, cells = len(self.titles), [""]
        line = end = self.header_line
        try:
            for cells in reader:
                line, end = end + 1, self.header_line + reader.line_num
                if not "".join(cells).strip() or cells == self.titles:
                    continue
                if cells[0].startswith(("#", "```")) and not re.search(r"\d", "".join(cells[1:])):
                    continue
                if len(cells) > width and "".join(cells[width:]).strip():
                    raise InputError(
                        f"{self.path}, line {line} has {len(cells)} cells, but the header has "
                        f"{width}. Write decimals with a point, and put quotes around a name "
                        f"that holds {self.delimiter!r}."
                    )
                yield line, cells
        except csv.Error:
            line, cells = end + 1, [""]
        if cells:
            raise InputError(
                f"{self.path}, line {line}: a quote is never closed, or a cell is past the limit "
                f"of {csv.field_size_limit():,} characters. Mend the line."
            )


def below_header(
    path: Path, wanted: column_titles.Titles, forms: Sequence[str], encoding: str | None = None
) -> Rows:
    """The header is the first line with all the columns of one of the `forms`, such as "x y"."""
    lines = text.lines(path, encoding)
    delimiters, first = DELIMITERS, ""
    for number, line in enumerate(islice(lines, HEADER_WITHIN), 1):
        if declared := re.fullmatch(r'"?sep=([^"\n])[\s",;]*', line, re.IGNORECASE):
            delimiters = declared[1]
            continue
        first = first or line.strip()
        for delimiter in delimiters:
            # Spaces part titles only where nothing else could, or a sentence might be taken.
            if delimiter == " " and _is_prose(line, wanted):
                continue
            titles = next(csv.reader([line[:10_000]], delimiter=delimiter, skipinitialspace=True))
            columns = column_titles.columns(titles, wanted)
            if any(columns.keys() >= set(form.split()) for form in forms):
                for fault in (column.fault for column in columns.values() if column.fault):
                    raise InputError(f"{path}, line {number}: {fault}")
                return Rows(path, delimiter, titles, columns, number, lines)
    choices = " or ".join(form.replace(" ", ",") for form in forms)
    found = f"It starts with {first[:80]!r}." if first else "It is empty."
    raise NoHeaderError(f"{path} needs a header line with the columns {choices}. {found}")


def _is_prose(line: str, wanted: column_titles.Titles) -> bool:
    """Whether a line has punctuation, or at least half of its words are no wanted titles."""
    words = line[:10_000].split()
    if re.search(r"[,;\t|#(]", line):
        return True
    return 2 * len(column_titles.columns(words, wanted)) <= len(words)
