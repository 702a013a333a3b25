"""The commented scenario file that `sumo-evcc init` writes, made from the keys' descriptions."""

import os
import textwrap
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

import tomli_w

from sumo_evcc.scenario.scenario import Scenario
from sumo_evcc.scenario.sections.fields import Section

_HEAD = (
    "Lengths are metres, times are seconds, and paths are relative to this file. To use a key "
    "that is a comment, remove its #. The manual's page on scenario keys has all the others."
)
# The keys that most studies need. Each has an example, or else None to show its default.
_OFFERED: dict[str, dict[str, Any]] = {
    "": {"seed": 1},
    "traffic": {
        "sumocfg": "city.sumocfg",
        "network": "ring",
        "density": 60,
        "fcd": "positions.csv",
        "contacts": "contacts.csv",
        "end": 3600,
        "warmup": None,
        "equipped": None,
    },
    "rsus": {"count": None, "file": "sites.csv", "radius": None, "placement": None},
    "radio": {"model": None},
    "tasks": {"count": None, "deadline": None, "interval": 80, "policy": None}
    | {"size": 2, "result_size": 0.2, "cycles": 4},
    "link": {"success": None, "transfer_time": None},
    "compute": {"time": None, "speed": None},
    "backhaul": {"delay": None, "collect": None},
}


def render(scenario: Scenario, folder: Path) -> str:
    """The text of a file in `folder` that has this scenario's settings, each with its meaning."""
    values = scenario.as_used()
    values["tasks"]["interval"] = scenario.tasks.interval
    paragraphs = [_comment(_HEAD), *_keys(scenario, _OFFERED[""], values, folder)]
    for name, section in scenario:
        if isinstance(section, Section):
            offered = dict.fromkeys(section.given(*type(section).model_fields))
            offered |= _OFFERED.get(name, {})
            keys = "\n".join(_keys(section, offered, values.get(name, {}), folder))
            paragraphs.append(f"{_comment(str(section.__doc__))}\n[{name}]\n{keys}")
    return "\n\n".join(paragraphs) + "\n"


def toml_text(value: Any, folder: Path = Path()) -> str:
    """A value as TOML on one line. An absolute path is made relative to `folder`."""
    if isinstance(value, dict):
        pairs = (f"{_plain(key)} = {toml_text(item, folder)}" for key, item in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, tuple):
        return f"[{', '.join(toml_text(item, folder) for item in value)}]"
    if isinstance(value, str) and (path := Path(value)).is_absolute():
        with suppress(ValueError):  # on Windows, no relative path leads to another drive
            path = Path(os.path.relpath(path.parent.resolve(), folder.resolve()), path.name)
        value = path.as_posix()
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return _plain(value)


def _plain(value: Any) -> str:
    return tomli_w.dumps({"value": value}).removeprefix("value = ").strip()


def _keys(
    section: Section, offered: Mapping[str, Any], values: Mapping[str, Any], folder: Path
) -> Iterator[str]:
    for key, field in type(section).model_fields.items():
        if key in offered:
            is_set = values.get(key) is not None
            value = values[key] if is_set else offered[key] or getattr(section, key)
            line = f"{'' if is_set else '# '}{key} = {toml_text(value, folder)}"
            # The meaning stands to the right, and goes on below for as long as it needs.
            first, *rest = textwrap.wrap(field.description or "", 66)
            yield "\n".join([f"{line:<31} # {first}", *(f"{'':<31} # {more}" for more in rest)])


def _comment(text: str) -> str:
    return textwrap.fill(" ".join(text.split()), 100, initial_indent="# ", subsequent_indent="# ")
