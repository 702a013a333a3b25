"""Recorded contacts as a file gives them: a table, or the ONE simulator's events."""

import re
import shlex
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.files import contact_formats
from sumo_evcc.files.table import Table
from sumo_evcc.scenario.sections.traffic import TrafficSettings
from sumo_evcc.traffic.contacts import one_simulator


@dataclass(frozen=True)
class Recording:
    """What a file of contacts holds.

    Attributes:
        contacts: The table `vehicle, rsu, enter, leave, line`. `leave` is NaN if it is still open.
        rsus: The ids of the RSUs.
        span: The recording's `begin` and `end` in seconds, as far as the file gives them.
    """

    contacts: pd.DataFrame
    rsus: list[str]
    span: Mapping[str, float] = field(default_factory=dict)
    warnings: Sequence[str] = ()


def read(path: Path, settings: TrafficSettings, listed: Sequence[str]) -> Recording:
    """The contacts in a file of either kind.

    `listed` are the ids in rsus.file, which say what is an RSU if nothing else does.
    """
    if contact_formats.holds_one_events(path):
        return _events(path, settings, listed)
    if settings.rsu_nodes:
        raise InputError(
            f"traffic.rsu_nodes is for lines of TIME CONN A B up|down, and {path} has none. "
            "In a table, the column rsu names the RSUs."
        )
    return _table(path, settings.encoding)


def _table(path: Path, encoding: str | None) -> Recording:
    table = Table(path, contact_formats.TITLES, ["vehicle rsu enter"], encoding=encoding)
    table.require_whole()
    enter, warnings = table.seconds("enter"), []
    if "leave" in table:
        leave = table.seconds("leave", optional=True)
    elif "duration" in table:
        leave = np.round(enter + table.seconds("duration", optional=True), 3)
    else:
        leave = enter
        warnings.append(f"{path.name} has no column leave, so each contact lasts an instant.")
    for row in np.flatnonzero(leave < enter).tolist():
        raise table.refusal(
            row, "leave is before enter. Is the line whole, and in the right order?"
        )
    contacts = pd.DataFrame(
        {
            "vehicle": pd.Series(table.ids("vehicle"), dtype=str),
            "rsu": pd.Series(table.ids("rsu"), dtype=str),
            "enter": enter,
            "leave": leave,
            "line": table.lines,
        }
    )
    if "next_contact" in table:
        contacts["next_contact"] = table.seconds("next_contact", optional=True, never=True)
    rsus = _naturally(contacts["rsu"].unique())
    spellings: dict[str, str] = {}
    for rsu in rsus:
        if (first := spellings.setdefault(rsu.casefold().rstrip("."), rsu)) != rsu:
            warnings.append(f'"{first}" and "{rsu}" in {path.name} count as two RSUs.')
    return Recording(contacts, rsus, warnings=warnings[:5])


def _events(path: Path, settings: TrafficSettings, listed: Sequence[str]) -> Recording:
    events, warnings = one_simulator.read(path, settings.encoding), []
    nodes = _naturally({node for pair in events.links for node in pair} | set(events.rsus))
    rsus = events.rsus or sorted(set(listed) & set(nodes))
    if patterns := settings.rsu_nodes:
        found = {pattern: one_simulator.matching(pattern, nodes) for pattern in patterns}
        rsus = _naturally({node for matches in found.values() for node in matches})
        for pattern, matches in found.items():
            if not rsus:
                hint = did_you_mean(pattern, nodes)
                raise InputError(f'traffic.rsu_nodes: {path} has no node "{pattern}". {hint}')
            if (
                matches != [pattern]
                and len(matches) < one_simulator.nodes_in_pattern(pattern)
                and not listed
            ):
                warnings.append(
                    f'{path.name} has {len(matches)} of the nodes "{pattern}". '
                    "To count RSUs that nobody met, list all RSUs in rsus.file."
                )
    if not rsus:
        raise InputError(
            f"{path} holds contacts in the format of the ONE simulator, which doesn't say which "
            "nodes are RSUs. Give their names, globs or ranges in traffic.rsu_nodes, as in: "
            f"sumo-evcc run {shlex.quote(str(path))} --set traffic.rsu_nodes=0-9"
        )
    contacts, unopened = one_simulator.contacts(events, set(rsus))
    if unopened:
        warnings.append(f'{path.name} has {unopened:,} "down" with no "up"; they were left out.')
    names = list(dict.fromkeys(events.names.get(node, node) for node in rsus))
    last = max((max(changes) for changes in events.links.values()), default=0.0)
    return Recording(contacts, names, {"end": last} | events.span, warnings)


def _naturally(names: Iterable[str]) -> list[str]:
    """Sorted so that rsu2 comes before rsu10."""
    return sorted(names, key=lambda n: (re.sub(r"\d+", lambda digits: digits[0].zfill(20), n), n))
