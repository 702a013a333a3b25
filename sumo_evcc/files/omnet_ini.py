"""The `.ini` files of OMNeT++, the simulator under Veins and Artery.

A key is a pattern for the path of a parameter, and the first line that matches gives the value.
A section `[Config NAME]` is searched before those that it extends, and `[General]` last.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple, Self

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text

GENERAL = "General"

_SIGN = re.compile(
    r"^[ \t]*(?:\[(?:General|Config [^\]\n]+)\]|\*\*?\.[^\s=]+[ \t]*=)", re.MULTILINE
)
_BEFORE_COMMENT = re.compile(r'(?:[^#"]|"(?:[^"\\]|\\.)*+"?)*+')
_NETWORK = re.compile(r"\*\*\.?|([^.]*)\.")
_RANGE = r"(?<=\[)(\d{0,9})\.\.(\d{0,9})(?=\])|\{(\d{0,9})\.\.(\d{0,9})\}"
_PATTERN_PART = re.compile(rf"{_RANGE}|\*+|.")
_MOST_WILDCARDS = 8  # more of them would take very long to match


class Entry(NamedTuple):
    """A line `key = value`, and its place in the file for messages."""

    place: str
    key: str
    value: str

    @property
    def path(self) -> str:
        """The key without its first part, which stands for the whole network."""
        start = _NETWORK.match(self.key)
        return self.key[start.end() :] if start else self.key

    @property
    def network(self) -> str:
        """That first part: a network's name, or a pattern for it."""
        start = _NETWORK.match(self.key)
        return (start and start[1]) or "*"


@dataclass(frozen=True)
class Config:
    """The lines that hold for one configuration, in the order in which they are searched."""

    entries: Sequence[Entry]

    @classmethod
    def of(cls, entries: Sequence[Entry]) -> Self:
        """The configuration of these lines, less those that are meant for another network."""
        values = (entry.value for entry in entries if entry.key == "network")
        if named := re.fullmatch(r'"?(?:[\w.]*\.)?(\w+)"?', next(values, "")):
            return cls([entry for entry in entries if _matches(entry.network, named[1])])
        return cls(entries)

    def find(self, path: str) -> Entry | None:
        """The line that sets a parameter, whose path is given as in `rsu[0].mobility.x`."""
        first = self._plain.get(path, len(self.entries))
        for position in self._patterns:
            key = self.entries[position].key
            key = key if key.startswith("**") else "*." + key.partition(".")[2]
            if position < first and _matches(key, f"network.{path}"):
                return self.entries[position]
        return self.entries[first] if path in self._plain else None

    @cached_property
    def _plain(self) -> dict[str, int]:
        return {entry.path: position for position, entry in reversed(list(enumerate(self.entries)))}

    @cached_property
    def _patterns(self) -> list[int]:
        """The lines that may set other parameters than the one that they spell."""
        return [
            position
            for position, entry in enumerate(self.entries)
            if re.search(r"[*?]|\.\.", entry.path)
            or (entry.key.startswith("**") and "[" not in entry.key)
        ]


def is_format_of(start: str) -> bool:
    """Whether a file that starts with this text is an `.ini` file of OMNeT++."""
    return bool(_SIGN.search(start))


def read(path: Path, encoding: str | None = None) -> dict[str, Config]:
    """The file's configurations by their names, with the files that it includes."""
    sections: dict[str, list[Entry]] = {GENERAL: []}
    for count, line in enumerate(_lines(path, encoding, GENERAL, ()), 1):
        limits.check(count, limits.INI_LINES, f"lines in {path}", "Copy the RSUs' lines out.")
        entries = sections.setdefault(line.section, [])
        if line.entry:
            entries.append(line.entry)
    return {
        name: Config.of([entry for section in order for entry in sections[section]])
        for name, order in _search_orders(sections).items()
    }


def included_files(path: Path, encoding: str | None = None) -> list[Path]:
    """The files that a file includes, also through others. One of another format has none."""
    if not is_format_of(text.head(path, encoding)):
        return []
    lines = islice(_lines(path, encoding, GENERAL, ()), limits.INI_LINES)
    return list(dict.fromkeys(line.includes for line in lines if line.includes))


class _Line(NamedTuple):
    """A heading, an entry or an `include`, and the section that it lies in."""

    section: str
    entry: Entry | None = None
    includes: Path | None = None


def _lines(
    path: Path, encoding: str | None, section: str, within: tuple[Path, ...]
) -> Iterator[_Line]:
    """An included file starts in the current section, and its headings hold only up to its end."""
    for place, line in _whole_lines(path, encoding):
        if heading := re.fullmatch(r"\[\s*(?:Config\s+)?([^\]]*?)\s*\]", line):
            yield _Line(section := heading[1])
        elif include := re.fullmatch(r"include\s+([^=]+)", line):
            other = path.parent / include[1]
            if "\0" in include[1] or not other.is_file() or other.resolve() in within:
                raise InputError(f"{place}: {include[1]} is missing, or includes itself.")
            yield _Line(section, includes=other)
            yield from _lines(other, encoding, section, (*within, path.resolve()))
        elif "=" in line:
            key, _, value = line.partition("=")
            yield _Line(section, Entry(place, key.strip(), value.strip()))
        else:
            raise InputError(f"{place}: {line!r:.60} is neither [a section] nor key = value.")


def _whole_lines(path: Path, encoding: str | None) -> Iterator[tuple[str, str]]:
    """Each line with its place. Comments are gone, and a line that goes on is joined."""
    lines = enumerate(text.read(path, encoding).split("\n"), 1)
    for number, line in lines:
        is_indented = line[:1].isspace()
        place, line = f"{path}, line {number}", _without_comment(line)
        while line.endswith("\\") and (more := next(lines, None)):
            line = _without_comment(line[:-1] + more[1])
        if is_indented and "=" not in line and not re.match(r"\[[A-Z]|include\s", line):
            continue  # a part of a long value, which OMNeT++ 6 lets go on in indented lines
        if line:
            yield place, line


def _without_comment(line: str) -> str:
    found = _BEFORE_COMMENT.match(line)
    assert found
    return found[0].strip()


def _search_orders(sections: dict[str, list[Entry]]) -> dict[str, list[str]]:
    """For each section: itself, those that it extends, and General.

    OMNeT++ orders them by C3 linearization, as Python orders the bases of a class.
    """

    @cache
    def as_class(name: str) -> type:
        extends = next((entry for entry in sections[name] if entry.key == "extends"), None)
        if name == GENERAL or not (extends and extends.value):
            return type(name, () if name == GENERAL else (as_class(GENERAL),), {})
        bases = re.findall(r'[^\s,"]+', extends.value) or [GENERAL]
        try:
            return type(name, tuple(map(as_class, bases)), {})
        except (KeyError, TypeError, RecursionError):
            raise InputError(
                f"{extends.place}: {name} can't extend {extends.value:.60}. Is a section missing, "
                "named twice, or extending itself?"
            ) from None

    return {name: [base.__name__ for base in as_class(name).__mro__[:-1]] for name in sections}


def _matches(key: str, path: str) -> bool:
    """`*` stands for any text without a dot, `**` for any text, and `0..4` for those numbers."""
    ending = re.split(r"[*?.}]", key)[-1]
    if not path.endswith(ending) or len(re.findall(r"\*+", key)) > _MOST_WILDCARDS:
        return False
    pattern, spans = "", []
    for part in _PATTERN_PART.finditer(key):
        if ".." in part[0]:
            pattern += r"(\d+)"
            spans.append(range(int(part[1] or part[3] or 0), int(part[2] or part[4] or 1e9) + 1))
        else:
            wildcard = {"*": r"[^.]*", "?": r"[^.]", "**": ".*"}.get(part[0][:2])
            pattern += wildcard or re.escape(part[0])
    found = re.fullmatch(pattern, path)
    return bool(
        found and all(int(n) in span for n, span in zip(found.groups(), spans, strict=True))
    )
