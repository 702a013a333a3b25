"""Changing a scenario's sections through dotted keys, such as `tasks.deadline`."""

from collections.abc import Mapping
from typing import Any

from sumo_evcc.core.errors import InputError
from sumo_evcc.scenario.sections.cloud import Batch
from sumo_evcc.scenario.sections.fields import Section
from sumo_evcc.scenario.sections.link import SHARED_ONLY
from sumo_evcc.scenario.sections.traffic import COMPANIONS, SOURCES

# Setting one key of a group takes the place of the others.
_ALTERNATIVES = {
    "traffic": SOURCES,
    "rsus": ("count", "file", "junctions"),
    "tasks": ("count", "arrival_rate"),
    "link": ("data_rate", "rates"),
}


def as_given(value: Any) -> Any:
    """Sections as dicts of the keys that were set. Unlike pydantic's dump, it keeps a policy."""
    if isinstance(value, Section):
        return {key: as_given(getattr(value, key)) for key in value.given(*dict(value))}
    if type(value) is dict:
        return {key: as_given(item) for key, item in value.items()}
    return value


def assign(sections: dict[str, Any], dotted: str, value: Any, changes: Mapping[str, Any]) -> None:
    """Set a dotted key in `sections`. What it displaces goes, unless it is among the `changes`."""
    *parents, key = dotted.split(".")
    if parents[:2] == ["tasks", "classes"] and parents[3:]:  # a class's name may hold dots
        parents[2:] = [".".join(parents[2:])]
    node, prefix = sections, ""
    for name in [*parents, key]:
        if not isinstance(node, dict):
            raise InputError(f"{dotted} is not a setting: {prefix[:-1]} has no keys of its own.")
        if value is not None:
            for other in _displaced(prefix, name, value):
                if prefix + other not in changes:
                    node.pop(other, None)
        parent, node, prefix = node, node.setdefault(name, {}), f"{prefix}{name}."
    if value is None:
        del parent[key]
    else:
        parent[key] = value


def _displaced(prefix: str, key: str, value: Any) -> set[str]:
    """The keys beside `key` that lose their meaning when it is set."""
    if prefix + key == "link.channel" and value == "ideal":
        return set(SHARED_ONLY)
    if prefix == "tasks.classes.":  # the names here are the user's own, whatever they spell
        return set()
    if prefix == "tasks." and key == "classes":
        return set(Batch.model_fields)
    group = _ALTERNATIVES.get(prefix.partition(".")[0], ())
    keys = set(group if key in group else ())
    if prefix == "traffic." and key in SOURCES:
        keys |= {other for other, sources in COMPANIONS.items() if key not in sources}
    return keys - {key}
