"""The commented scenario file that `sumo-evcc init` writes."""

import os
from pathlib import Path
from typing import Any

import tomli_w

from sumo_evcc.scenario.saving import filled_in
from sumo_evcc.scenario.scenario import Scenario

# Each key with its remark, and an example for where it has no value.
_KEYS: dict[str, dict[str, tuple[str, Any]]] = {
    "": {"seed": ("for SUMO too; without it, SUMO keeps the seed of its config", 1)},
    "traffic": {
        "sumocfg": ("one source: a SUMO config, unchanged", "city.sumocfg"),
        "network": ("or a .net.xml, ring, grid or berlin, with", "ring"),
        "density": ("  a closed fleet of this many vehicles per km", 60),
        "fcd": ("or recorded positions", "trace.xml.gz"),
        "contacts": ("or recorded contacts", "contacts.csv"),
        "end": ("on SUMO's clock; without it, as long as SUMO would run", 3600),
        "warmup": ("seconds before the first round", None),
        "equipped": ("the share of vehicles that take part", None),
    },
    "rsus": {
        "count": ("", 10),
        "file": ("instead of a count: sites, with columns rsu,x,y or rsu,lon,lat", "sites.csv"),
        "radius": ("", None),
        "placement": ("spread, even or random", "spread"),
    },
    "tasks": {
        "count": ("in each round, at each RSU", 50),
        "deadline": ("", 80),
        "interval": ("between rounds; without it, the deadline", 80),
        "policy": ("or utility, route, round-robin, random, ...", None),
    },
    "link": {
        "success": ("the chance that a contact gives a meeting", None),
        "transfer_time": ("a shorter contact gives none", None),
    },
    "backhaul": {
        "delay": ("from another RSU to the task's", None),
        "collect": ("immediate, or at the end of the interval", None),
    },
}


def render(scenario: Scenario, folder: Path) -> str:
    """The scenario's settings, for a file in `folder`."""
    values = filled_in(scenario)
    values["tasks"]["interval"] = scenario.tasks.interval
    chosen = scenario.model_dump(exclude_unset=True, exclude={"seed"})
    lines = ["# Lengths are metres, times are seconds, and paths are relative to this file."]
    for section in dict.fromkeys([*_KEYS, *chosen]):
        own = values[section] if section else values
        keys = _KEYS.get(section, {})
        keys = keys | {key: ("", None) for key in chosen.get(section, ()) if key not in keys}
        lines += ["", f"[{section}]"] if section else []
        for key, (remark, example) in keys.items():
            value = own.get(key)
            line = (
                f"# {key} = {_toml(example, folder)}"
                if value is None
                else f"{key} = {_toml(value, folder)}"
            )
            lines.append(f"{line:<27} # {remark}" if remark else line)
    return "\n".join(lines) + "\n"


def _toml(value: Any, folder: Path) -> str:
    if isinstance(value, dict):
        pairs = (f"{_toml(key, folder)} = {_toml(item, folder)}" for key, item in value.items())
        return f"{{ {', '.join(pairs)} }}"
    if isinstance(value, tuple):
        return f"[{', '.join(_toml(item, folder) for item in value)}]"
    if isinstance(value, str) and Path(value).is_absolute():
        value = Path(
            os.path.relpath(Path(value).parent.resolve(), folder.resolve()), Path(value).name
        ).as_posix()
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return tomli_w.dumps({"v": value}).removeprefix("v = ").strip()
