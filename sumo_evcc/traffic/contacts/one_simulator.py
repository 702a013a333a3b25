"""Contacts as the ONE simulator's connection events: `TIME CONN A B up|down`."""

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from operator import itemgetter
from pathlib import Path

import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace, contact_list, table
from sumo_evcc.files import text
from sumo_evcc.files.contact_formats import ONE_NOTE
from sumo_evcc.files.number_formats import Notation

_ONE_SETTING = (
    "In the ONE, set Scenario.simulateConnections = false, or it drops each contact at once."
)
_MESSAGE_EVENTS = ("C", "S", "DE", "A", "DR", "R")
_NODE_NOTE = re.compile(
    rf'{ONE_NOTE} (rsu|vehicle) (\d+) ("(?:[ !#-\[\]-~]|\\["\\bfnrt]|\\u[0-9a-f]{{4}})+")'
)
_TIME_NOTE = re.compile(rf"{ONE_NOTE} (begin|end) (-?\d{{1,10}}\.\d+)")
_RANGE = re.compile(r"(\D*)(\d{1,18})\s*(?:-|\.\.)\s*(?:\1)?(\d{1,18})")


@dataclass
class Events:
    """What a file says. Only our own export has notes on the RSUs, the names and the time span."""

    # By pair of nodes and time: the line, and whether the link goes up, down or both.
    links: dict[tuple[str, str], dict[float, tuple[int, set[str]]]] = field(
        default_factory=lambda: defaultdict(dict)
    )
    rsus: list[str] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)
    span: dict[str, float] = field(default_factory=dict)


def write(trace: Trace, path: Path) -> str:
    """Export the contacts, with the nodes' names in comments. Returns what to tell the user."""
    rsus = {name: number for number, name in enumerate(trace.rsus["rsu"])}
    vehicles = {name: n for n, name in enumerate(trace.contacts["vehicle"].unique(), len(rsus))}
    events = [
        (time, f"{time:.3f} CONN {rsus[contact.rsu]} {vehicles[contact.vehicle]} {state}")
        for contact in contact_list(trace.contacts)
        for time, state in ((contact.enter, "up"), (contact.leave, "down"))
    ]
    nodes = f"{len(rsus) + len(vehicles)} nodes: 0-{len(rsus) - 1} are RSUs, the rest are vehicles."
    lines = [
        f"# {nodes}",
        f"# {_ONE_SETTING}",
        f"{ONE_NOTE} begin {trace.begin:.3f}",
        f"{ONE_NOTE} end {trace.end:.3f}",
        *(f"{ONE_NOTE} rsu {number} {json.dumps(name)}" for name, number in rsus.items()),
        *(f"{ONE_NOTE} vehicle {number} {json.dumps(name)}" for name, number in vehicles.items()),
        *(line for _, line in sorted(events, key=itemgetter(0))),
    ]
    try:
        path.write_text("\n".join(lines) + "\n", encoding="ascii", newline="\n")
    except OSError as error:
        raise RunError(f"{path} can't be written: {error.strerror or error}.") from None
    return f"{path} has {nodes} {_ONE_SETTING}"


def read(path: Path, encoding: str | None = None) -> Events:
    """The file's connection events. Its events about messages are skipped."""
    events = Events()
    for line, content in enumerate(text.lines(path, encoding), 1):
        limits.check(line, 2 * limits.TABLE_ROWS, "lines of events", f"Use a part of {path}.")
        match content.split():
            case []:
                pass
            case [first, *_] if first.startswith("#"):
                _note(events, content.strip(), path, line)
            case [stamp, action, a, b, state, *_] if action.upper() == "CONN" and state.lower() in (
                "up",
                "down",
            ):
                a, b = sorted(text.name(node, path, line) for node in (a, b))
                time = _time(stamp, f"{path}, line {line}")
                events.links[a, b].setdefault(time, (line, set()))[1].add(state.lower())
            case [_, action, _, _, *_] if action in _MESSAGE_EVENTS:
                pass
            case _:
                raise InputError(
                    f"{path}, line {line}: {content.strip()[:60]!r} is not TIME CONN A B up|down. "
                    + (
                        "Mend it, or start it with #."
                        if "\n" in content
                        else "The file is cut short."
                    )
                )
    return events


def contacts(events: Events, rsus: set[str]) -> tuple[pd.DataFrame, int]:
    """The contacts between a vehicle and an RSU, and how many ended without having begun."""
    rows, unopened = [], 0
    for (a, b), changes in events.links.items():
        if (a in rsus) != (b in rsus):
            vehicle, rsu = (
                events.names.get(node, node) for node in ((b, a) if a in rsus else (a, b))
            )
            for enter, leave, line in _periods_up(changes):
                unopened += math.isnan(enter)
                rows.append((vehicle, rsu, enter, leave, line))
    found = table(rows, vehicle=str, rsu=str, enter=float, leave=float, line=int)
    return found.dropna(subset="enter"), unopened


def matching(pattern: str, nodes: Sequence[str]) -> list[str]:
    """The nodes that a name, a glob or a range stands for. A number is a node's address."""
    if pattern in nodes:
        return [pattern]
    span = _RANGE.fullmatch(pattern) or _RANGE.fullmatch(f"{pattern}-{pattern}")
    if not span:
        return [node for node in nodes if fnmatchcase(node, pattern)]
    form = re.compile((re.escape(span[1]) or r"\D*") + r"(\d{1,18})")
    addresses = range(int(span[2]), int(span[3]) + 1)
    return [
        node for node in nodes if (found := form.fullmatch(node)) and int(found[1]) in addresses
    ]


def nodes_in_pattern(pattern: str) -> int:
    """How many nodes a pattern speaks of, at least."""
    span = _RANGE.fullmatch(pattern)
    return max(int(span[3]) - int(span[2]) + 1, 1) if span else 1


def _periods_up(changes: dict[float, tuple[int, set[str]]]) -> Iterator[tuple[float, float, int]]:
    """When a link went up and down, with NaN for what the file doesn't say."""
    since, start = math.nan, 0
    for time, (line, states) in sorted(changes.items()):
        # Both at once end one contact and begin the next, or are a contact of no length.
        for state in sorted(states, reverse=math.isnan(since)):
            if state == "down":
                yield since, time, start
                since = math.nan
            elif math.isnan(since):
                since, start = time, line
    if not math.isnan(since):
        yield since, math.nan, start


def _time(stamp: str, place: str) -> float:
    try:  # Java writes the decimal mark of its locale
        time = Notation().time(stamp.replace(",", "."))
    except ValueError as error:
        raise InputError(f"{place}: the time is {stamp[:60]!r}. {error}") from None
    if abs(time) > limits.SECONDS:
        raise InputError(f"{place}: the time is past {limits.SECONDS:,}. Give seconds.")
    return round(time, 3)


def _note(events: Events, comment: str, path: Path, line: int) -> None:
    if note := _TIME_NOTE.fullmatch(comment):
        events.span[note[1]] = float(note[2])
    elif note := _NODE_NOTE.fullmatch(comment):
        events.names[note[2]] = text.name(json.loads(note[3]), path, line)
        if note[1] == "rsu":
            events.rsus.append(note[2])
