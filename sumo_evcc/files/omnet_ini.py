"""The `.ini` files of OMNeT++, the simulator under Veins and Artery.

A key is a pattern for the path of a parameter, and the first line that matches gives the value.
A section `[Config NAME]` is searched before those that it extends, and `[General]` last.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text

GENERAL = "General"

_SIGN = re.compile(
    r"^[ \t]*(?:\[(?:General|Config [^\]\n]+)\]|\*\*?\.[^\s=]+[ \t]*=)", re.MULTILINE
)
_BEFORE_COMMENT = re.compile(r'(?:[^#"]|"[^"]*"?)*+')
_NETWORK = re.compile(r"^(?:\*\*\.?|[^.]*\.)")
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
        return _NETWORK.sub("", self.key)


@dataclass(frozen=True)
class Config:
    """The lines that hold for one configuration, in the order in which they are searched."""

    entries: Sequence[Entry]

    def find(self, path: str) -> Entry | None:
        """The line that sets a parameter, whose path is given as in `rsu[0].mobility.x`."""
        first = self._plain.get(path, len(self.entries))
        for position in self._patterns:
            if position < first and _matches(self.entries[position].key, path):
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
    current = sections[GENERAL]
    for count, (place, line) in enumerate(_lines(path, encoding, ()), 1):
        limits.check(count, limits.INI_LINES, f"lines in {path}", "Copy the RSUs' lines out.")
        if header := re.fullmatch(r"\[\s*(?:Config\s+)?([^\]]*?)\s*\]", line):
            current = sections.setdefault(header[1], [])
        elif "=" in line:
            key, _, value = line.partition("=")
            current.append(Entry(place, key.strip(), value.strip()))
        else:
            raise InputError(f"{place}: {line!r:.60} is neither [a section] nor key = value.")
    return {
        name: Config([entry for own in _search_order(name, sections) for entry in sections[own]])
        for name in sections
    }


def _lines(path: Path, encoding: str | None, within: tuple[Path, ...]) -> Iterator[tuple[str, str]]:
    """Each line with its place. Comments are gone, and a line that goes on is joined."""
    lines = enumerate(text.read(path, encoding).split("\n"), 1)
    for number, line in lines:
        is_indented = line[:1].isspace()
        place, line = f"{path}, line {number}", _without_comment(line)
        while line.endswith("\\") and (more := next(lines, None)):
            line = _without_comment(line[:-1] + more[1])
        if is_indented and "=" not in line and not re.match(r"\[[A-Z]|include\s", line):
            continue  # a part of a long value, which OMNeT++ 6 lets go on in indented lines
        if include := re.fullmatch(r"include\s+([^=]+)", line):
            other = path.parent / include[1]
            if "\0" in include[1] or not other.is_file() or other.resolve() in within:
                raise InputError(f"{place}: {include[1]} is missing, or includes itself.")
            yield from _lines(other, encoding, (*within, path.resolve()))
        elif line:
            yield place, line


def _without_comment(line: str) -> str:
    found = _BEFORE_COMMENT.match(line)
    assert found
    return found[0].strip()


def _search_order(name: str, sections: dict[str, list[Entry]]) -> list[str]:
    """The section, those that it extends, and General. Each comes after all that extend it."""
    order: list[str] = []
    waiting = [name]
    while waiting and len(order) < limits.INI_LINES:
        order.append(current := waiting.pop())
        lists = (entry.value for entry in sections[current] if entry.key == "extends")
        bases = [base.strip() for base in next(lists, "").split(",")]
        waiting += [base for base in reversed(bases) if base in sections and base != name]
    return list(dict.fromkeys(reversed([*order, GENERAL])))[::-1]


def _matches(key: str, path: str) -> bool:
    """`*` stands for any text without a dot, `**` for any text, and `0..4` for those numbers."""
    key = key if key.startswith("**") else "*." + key.partition(".")[2]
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
    found = re.fullmatch(pattern, f"network.{path}")
    return bool(
        found and all(int(n) in span for n, span in zip(found.groups(), spans, strict=True))
    )
