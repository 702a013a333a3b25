"""A scenario: all the settings of one run."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Self, get_args

from pydantic import Field, ValidationError, model_validator

from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.scenario import bundled, toml
from sumo_evcc.scenario.sections.cloud import (
    BackhaulSettings,
    ComputeSettings,
    TaskClass,
    TaskSettings,
)
from sumo_evcc.scenario.sections.fields import Section, Seed
from sumo_evcc.scenario.sections.radio import MAX_BREAK, LinkSettings, RadioSettings
from sumo_evcc.scenario.sections.rsus import RsuSettings
from sumo_evcc.scenario.sections.traffic import COMPANIONS, SOURCES, TrafficSettings

OWN_POLICY = "own:"  # stands in a stored scenario for a policy that was given as code

_PATHS = {"traffic": TrafficSettings.PATHS, "rsus": RsuSettings.PATHS, "radio": RadioSettings.PATHS}
BUNDLED = {"sumocfg": bundled.CONFIGS, "network": bundled.NETWORKS}
# Setting one key of a group takes the place of the others.
_ALTERNATIVES = (SOURCES, ("count", "file", "junctions"), ("count", "arrival_rate"))


class Scenario(Section):
    """Make one with `Scenario.load(...)`, or from sections: `Scenario(tasks={"count": 10})`."""

    seed: Seed | None = Field(
        None,
        description="The seed for SUMO and all other draws. Without it, SUMO keeps its config's "
        "seed and the other draws use 0. A random config gets a fresh seed, which is recorded.",
    )
    traffic: TrafficSettings = TrafficSettings()
    rsus: RsuSettings = RsuSettings()
    radio: RadioSettings = RadioSettings()
    tasks: TaskSettings = TaskSettings()
    link: LinkSettings = LinkSettings()
    compute: ComputeSettings = ComputeSettings()
    backhaul: BackhaulSettings = BackhaulSettings()

    def __init__(self, /, **sections: Any) -> None:
        try:
            super().__init__(**_anchored(sections, Path()))
        except ValidationError as error:
            raise _explain(error) from None

    @model_validator(mode="after")
    def _sizes_have_a_rate(self) -> Self:
        if (self.tasks.size or self.tasks.result_size) and not self.link.data_rate:
            raise ValueError("tasks.size and tasks.result_size need a link.data_rate")
        return self

    @classmethod
    def load(cls, source: str | os.PathLike[str]) -> "Scenario":
        """Load a bundled scenario by name, a `.toml`, a SUMO config or an FCD file."""
        path = Path(source)
        if str(source) in bundled.SCENARIOS and not path.is_file():
            path = bundled.SCENARIOS[str(source)]
        if (path / "summary.json").is_file():
            raise InputError(f"{source} is a run folder. Replay it, or give its scenario.toml.")
        if not path.is_file():
            hint = "" if path.suffix else did_you_mean(str(source), bundled.SCENARIOS)
            what = "is a folder, not" if path.is_dir() else "is neither a file nor"
            raise InputError(f"{source} {what} a bundled scenario. {hint}".strip())
        if path.suffix.lower() != ".toml":
            return cls().replace({f"traffic.{_source_kind(path)}": path.absolute()})
        text, sections = toml.read(path)
        try:
            if isinstance(traffic := sections.get("traffic"), dict) and "sumo_args" in traffic:
                traffic["sumo_args"] = _anchored_words(traffic["sumo_args"], path.parent)
            scenario = cls(**_anchored(sections, path.parent))
        except _SettingError as error:
            raise InputError(f"{toml.place(path, text, error.key)}: {error}") from None
        if names_code(scenario.tasks.policy):
            raise InputError(
                f"{toml.place(path, text, ('tasks', 'policy'))}: a scenario file can't name code "
                "to run. Give it on the command line: --policy FILE.py:FUNCTION"
            )
        return scenario

    def replace(self, changes: Mapping[str, Any]) -> "Scenario":
        """A copy with other values for dotted keys, as in `{"tasks.deadline": 40}`.

        `None` restores a key's default. Paths are relative to the working folder.
        """
        sections = self.model_dump(exclude_unset=True, exclude_none=True)
        for dotted, value in changes.items():
            if dotted == "traffic.sumo_args":
                value = _anchored_words(value, Path())
            _assign(sections, dotted, dict(value) if isinstance(value, dict) else value, changes)
        return Scenario(**sections)

    @property
    def max_break(self) -> float:
        """`link.max_break` in seconds, with its default filled in."""
        if self.link.max_break is not None:
            return self.link.max_break
        return 0.0 if self.radio.model == "disc" else MAX_BREAK


def names_code(policy: object) -> bool:
    return isinstance(policy, str) and (".py:" in policy or policy.endswith(".py"))


def policy_name(policy: Any) -> str:
    if names_code(policy):
        return OWN_POLICY + policy.rpartition(":")[2]
    if isinstance(policy, str):
        return policy
    return OWN_POLICY + getattr(policy, "__name__", type(policy).__name__)


def _source_kind(path: Path) -> str:
    name = path.name.lower().removesuffix(".gz")
    if name.endswith(("cfg", "cfg.xml", "config.xml")):
        return "sumocfg"
    if name.endswith(".net.xml"):
        raise InputError(
            f"{path} is a network, with no traffic. `sumo-evcc init {path.name}` "
            "writes a scenario that puts a closed fleet on it."
        )
    return "fcd"


def _assign(sections: dict[str, Any], dotted: str, value: Any, changes: Mapping[str, Any]) -> None:
    *parents, key = dotted.split(".")
    node, prefix = sections, ""
    for name in [*parents, key]:
        if not isinstance(node, dict):
            raise InputError(f"{dotted} is not a setting: {prefix[:-1]} has no keys of its own.")
        if value is not None:
            for other in _displaced(prefix, name):
                if prefix + other not in changes:
                    node.pop(other, None)
        parent, node, prefix = node, node.setdefault(name, {}), f"{prefix}{name}."
    if value is None:
        del parent[key]
    else:
        parent[key] = value


def _displaced(prefix: str, key: str) -> set[str]:
    """The keys of a section that lose their meaning when `key` is set."""
    if prefix == "tasks." and key == "classes":
        return set(TaskClass.model_fields)
    keys = {other for group in _ALTERNATIVES if key in group for other in group}
    if key in SOURCES:
        keys |= {other for other, sources in COMPANIONS.items() if key not in sources}
    return keys - {key}


def _anchored(sections: dict[str, Any], folder: Path) -> dict[str, Any]:
    """The sections with their paths made absolute."""
    sections = {name: dict(own) if isinstance(own, dict) else own for name, own in sections.items()}
    for name, keys in _PATHS.items():
        for key in keys if isinstance(sections.get(name), dict) else ():
            value = sections[name].get(key)
            if isinstance(value, str | os.PathLike) and value not in BUNDLED.get(key, ()):
                sections[name][key] = toml.path_in(folder, os.fspath(value), f"{name}.{key}")
    return sections


def _anchored_words(words: object, folder: Path) -> object:
    """SUMO's command line, with the names of files in the folder made absolute."""

    def absolute(name: re.Match[str]) -> str:
        path = folder / name[0]
        return str(path.absolute()) if "." in name[0] and os.path.isfile(path) else name[0]  # noqa: PTH113

    if not isinstance(words, list | tuple):
        return words
    return [re.sub(r"[^=,]+", absolute, word) if isinstance(word, str) else word for word in words]


class _SettingError(InputError):
    key: tuple[str, ...] = ()


def _explain(error: ValidationError) -> _SettingError:
    # A mistyped key often causes the other complaints, so it goes first.
    problem = min(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden")
    key = tuple(part for part in problem["loc"] if isinstance(part, str) and part != "str")
    dotted, value = ".".join(key), problem["input"]
    cause = problem["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    if problem["type"] == "extra_forbidden":
        message = f'"{dotted}" is not a setting. {_nearest_key(key)}'
    elif problem["type"] == "missing":
        message = f"{dotted} is missing."
    elif problem["type"] == "model_type":
        message = f"{dotted} is a section, not a value. {did_you_mean('', _keys_in(key))}"
    elif isinstance(value, dict):
        message = f"{dotted or 'scenario'}: {cause}."
    else:
        message = f"{dotted} is {value!r:.60}: {cause}."
    explained = _SettingError(message)
    explained.key = key
    return explained


def _keys_in(section: tuple[str, ...]) -> list[str]:
    model: Any = Scenario
    for name in section:
        if name == "classes":
            return list(TaskClass.model_fields)
        annotation = model.model_fields[name].annotation
        model = (get_args(annotation) or (annotation,))[0]
    return list(model.model_fields)


def _nearest_key(key: tuple[str, ...]) -> str:
    sections = [name for name in Scenario.model_fields if name != "seed"]
    for section in sections:
        if key[-1] in _keys_in((section,)):
            return f'Did you mean "{section}.{key[-1]}"?'
    if key[-1] == "seed":
        return 'Did you mean "seed", above the first section?'
    return did_you_mean(key[-1], _keys_in(key[:-1]))
