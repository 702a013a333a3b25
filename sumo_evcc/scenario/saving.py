"""A scenario as a run folder keeps it: every setting that had an effect, and no code."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

import tomli_w

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import file_sets
from sumo_evcc.scenario.scenario import BUNDLED, Scenario, policy_name
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.scenario.sections.fields import Section


def input_files(scenario: Scenario) -> list[Path]:
    """The files that the traffic's settings name, other than bundled ones."""
    names = ((key, getattr(scenario.traffic, key)) for key in scenario.traffic.PATHS)
    paths = [Path(name) for key, name in names if name and name not in BUNDLED.get(key, ())]
    if scenario.traffic.fcd:  # may be a folder or a pattern
        with suppress(InputError):
            return file_sets.members(paths[0])
    return paths


def as_toml(scenario: Scenario) -> str:
    """The text of `scenario.toml`.

    An interval that follows the deadline is a comment, so that it goes on following it.
    """
    text = tomli_w.dumps(filled_in(scenario))
    if scenario.tasks.interval is None:
        return re.sub(r"(?m)^interval = .*", r"# \g<0>, as long as the deadline", text)
    return text


def filled_in(scenario: Scenario) -> dict[str, Any]:
    """Every setting that has an effect, as plain data, with the defaults filled in."""
    sections = {name: own.as_used() if isinstance(own, Section) else own for name, own in scenario}
    tasks = sections["tasks"]
    for kind in (tasks, *tasks.get("classes", {}).values()):
        if "arrival_rate" in kind:
            del kind["count"]
    if scenario.tasks.classes:
        del tasks["count"], tasks["deadline"]
    tasks.update(interval=scenario.tasks.period, policy=policy_name(scenario.tasks.policy))
    sections["tasks"] = {key: tasks[key] for key in TaskSettings.model_fields if key in tasks}
    if scenario.traffic.contacts:
        for key in ("count", "placement"):
            sections["rsus"].pop(key, None)
    return {name: own for name, own in sections.items() if own not in (None, {})}
