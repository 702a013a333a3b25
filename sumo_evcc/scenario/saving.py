"""A scenario as a run folder keeps it: every setting that had an effect, and no code."""

import re
from contextlib import suppress
from pathlib import Path

import tomli_w

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import file_sets
from sumo_evcc.scenario.scenario import BUNDLED, Scenario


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
    text = tomli_w.dumps(scenario.as_used())
    if scenario.tasks.interval is None:
        return re.sub(r"(?m)^interval = .*", r"# \g<0>, as long as the deadline", text)
    return text
