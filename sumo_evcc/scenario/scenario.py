"""A scenario: all the settings of one run."""

import os
import re
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Self, get_args

from pydantic import Field, ValidationError, model_validator

from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.scenario import bundled, display, dotted_keys, source_kinds, synonyms, toml
from sumo_evcc.scenario.sections.cloud import (
    BackhaulSettings,
    ComputeSettings,
    TaskClass,
    TaskSettings,
)
from sumo_evcc.scenario.sections.fields import Section, Seed
from sumo_evcc.scenario.sections.link import MAX_BREAK, SHARED_ONLY, LinkSettings
from sumo_evcc.scenario.sections.radio import RadioSettings
from sumo_evcc.scenario.sections.rsus import RsuSettings
from sumo_evcc.scenario.sections.traffic import TrafficSettings

OWN_POLICY = "own:"  # stands in a stored scenario for a policy that was given as code

_PATHS = {"traffic": TrafficSettings.PATHS, "rsus": RsuSettings.PATHS, "radio": RadioSettings.PATHS}
BUNDLED = {"sumocfg": bundled.CONFIGS, "network": bundled.NETWORKS}
# The traffic that an OpenStreetMap file gets. Cars that block a junction are passed after 5 s.
_ON_OSM = {
    "density": 8,
    "end": 1500,
    "warmup": 300,
    "sumo_args": ["--ignore-junction-blocker", "5"],
}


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
            super().__init__(**_with_absolute_paths(sections, Path()))
        except ValidationError as error:
            raise _explain(error) from None

    @model_validator(mode="after")
    def _sections_agree(self) -> Self:
        link, traffic = self.link, self.traffic
        if self.tasks.have_cycles and self.compute.time:
            raise _SettingError("Give only one of tasks.cycles and compute.time.", "compute.time")
        if self.channel == "ideal" and (given := link.given(*SHARED_ONLY)):
            why = "link.data_rate is given" if link.data_rate else "the tasks have no size"
            raise _SettingError(
                f"link.{given[0]} is a key of the shared channel, and the channel is ideal"
                f"{'' if link.channel else f', because {why}'}. "
                'Set link.channel = "shared", or leave the key out. To drop it from a stored run, '
                "give --set link.channel=ideal.",
                f"link.{given[0]}",
            )
        if self.channel == "ideal" and self.rate_follows_signal:
            raise _SettingError(
                'With link.channel = "ideal", tasks.size and tasks.result_size need a '
                "link.data_rate.",
                "link.channel",
            )
        if self.channel == "shared" and traffic.pve:
            raise _SettingError(
                "The meetings of traffic.pve have no length, so they can't have a shared channel, "
                "which tasks with a size get by default. Use traffic whose contacts last, or "
                "leave out the sizes and link.channel.",
                "link.channel" if link.channel else "tasks.size",
            )
        has_table = self.rate_follows_signal or link.given("rates")
        if has_table and (traffic.contacts or not traffic.tracks):
            cause = "traffic.contacts has none" if traffic.contacts else "traffic.tracks is false"
            raise _SettingError(
                f"link.rates follows the signal along the vehicles' tracks, and {cause}. Give a "
                'constant link.data_rate, with link.channel = "shared".',
                "link.rates" if link.given("rates") else "tasks.size",
            )
        return self

    @classmethod
    def load(cls, source: "str | os.PathLike[str] | Mapping[str, Any] | Scenario") -> "Scenario":
        """The scenario for a source, whose kind is told by its content.

        Args:
            source: The name of a bundled scenario, such as "berlin". Or the path of a scenario
                file, a SUMO config, an OpenStreetMap file or recorded contacts. Or recorded
                positions: a file, a folder of files, or a pattern such as "taxis/*.txt". A
                `Scenario` is returned as it is, and a dict is taken for its sections.
        """
        if isinstance(source, Scenario):
            return source
        if isinstance(source, Mapping):
            return cls().replace(source)
        if not isinstance(source, str | os.PathLike):
            raise InputError(
                f"Give a scenario, its name or a path, and not a {type(source).__name__}. "
                "The scenario of a finished run is `result.scenario`."
            )
        path, kind = source_kinds.located(source), source_kinds.kind_of(source)
        match kind:
            case "scenario":
                return cls._from_file(path)
            case "sumocfg" | "contacts":
                return cls(traffic={kind: path.absolute()})
            case "positions":
                return cls(traffic={"fcd": path.absolute()})
            case "osm":
                return cls(traffic={"network": path.absolute(), **_ON_OSM}, tasks={"count": 10})
        raise InputError(
            f"{path} is a network, with no traffic. `sumo-evcc init {shlex.quote(str(path))}` "
            "writes a scenario that puts a closed fleet on it."
        )

    @classmethod
    def _from_file(cls, path: Path) -> "Scenario":
        text, sections = toml.read(path)
        try:
            if isinstance(traffic := sections.get("traffic"), dict) and "sumo_args" in traffic:
                traffic["sumo_args"] = _with_absolute_files(traffic["sumo_args"], path.parent)
            scenario = cls(**_with_absolute_paths(sections, path.parent))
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

        `None` restores a key's default. A whole section, as in `{"rsus": {"count": 5}}`, takes the
        place of the old one with all its keys. Paths are relative to the working folder.
        """
        sections = dotted_keys.as_given(self)
        for dotted, value in changes.items():
            if dotted == "traffic.sumo_args":
                value = _with_absolute_files(value, Path())
            dotted_keys.assign(sections, dotted, dotted_keys.as_given(value), changes)
        return Scenario(**sections)

    def _repr_html_(self) -> str:
        return display.settings_html(self)

    def as_used(self) -> dict[str, Any]:
        """Every setting that has an effect, as plain data, with the defaults filled in."""
        sections = {
            name: value.as_used() if isinstance(value, Section) else value for name, value in self
        }
        tasks = sections["tasks"]
        for kind in (tasks, *tasks.get("classes", {}).values()):
            if "arrival_rate" in kind:
                del kind["count"]
        if self.tasks.classes:
            del tasks["count"], tasks["deadline"]
        tasks.update(interval=self.tasks.period, policy=policy_name(self.tasks.policy))
        sections["tasks"] = {key: tasks[key] for key in TaskSettings.model_fields if key in tasks}
        if not (self.tasks.have_cycles or self.compute.given("speed")):
            del sections["compute"]["speed"]
        if self.radio.sets_range and not self.rsus.given("radius"):
            del sections["rsus"]["radius"]
        if self.traffic.contacts:
            for key in ("count", "placement"):
                sections["rsus"].pop(key, None)
        return {name: values for name, values in sections.items() if values not in (None, {})}

    @property
    def is_recorded(self) -> bool:
        """Whether the traffic comes from elsewhere than SUMO. A user's script names no source."""
        return self.traffic.source not in (None, "sumocfg", "network")

    @property
    def channel(self) -> str:
        """`link.channel`, with its default filled in."""
        return self.link.channel or ("shared" if self.rate_follows_signal else "ideal")

    @property
    def rate_follows_signal(self) -> bool:
        """Whether transfers take their rate from `link.rates`."""
        return not self.link.data_rate and self.tasks.have_sizes

    @property
    def max_break(self) -> float:
        """`link.max_break` in seconds, with its default filled in."""
        if self.link.max_break is not None:
            return self.link.max_break
        return 0.0 if self.radio.model == "disc" else MAX_BREAK


def names_code(policy: object) -> bool:
    """Whether a policy is given as `FILE.py:FUNCTION`."""
    return isinstance(policy, str) and (".py:" in policy or policy.endswith(".py"))


def policy_name(policy: Any) -> str:
    """The name under which a policy is stored. One that was given as code starts with `own:`."""
    if names_code(policy):
        return OWN_POLICY + policy.rpartition(":")[2]
    if isinstance(policy, str):
        return policy
    return OWN_POLICY + getattr(policy, "__name__", type(policy).__name__)


def _with_absolute_paths(sections: dict[str, Any], folder: Path) -> dict[str, Any]:
    """The sections with their paths made absolute."""
    sections = {
        name: dict(keys) if isinstance(keys, dict) else keys for name, keys in sections.items()
    }
    for name, keys in _PATHS.items():
        for key in keys if isinstance(sections.get(name), dict) else ():
            value = sections[name].get(key)
            if isinstance(value, str | os.PathLike) and value not in BUNDLED.get(key, ()):
                sections[name][key] = toml.path_in(folder, os.fspath(value), f"{name}.{key}")
    return sections


def _with_absolute_files(words: object, folder: Path) -> object:
    """SUMO's command line, with the names of files in the folder made absolute."""

    def absolute(name: re.Match[str]) -> str:
        path = folder / name[0]
        return str(path.absolute()) if "." in name[0] and os.path.isfile(path) else name[0]  # noqa: PTH113

    if not isinstance(words, list | tuple):
        return words
    words = [os.fspath(word) if isinstance(word, os.PathLike) else word for word in words]
    return [re.sub(r"[^=,]+", absolute, word) if isinstance(word, str) else word for word in words]


class _SettingError(InputError):
    """A refusal that knows its key, so that the line in a scenario file can be found."""

    def __init__(self, message: str, key: str | tuple[str, ...] = ()) -> None:
        super().__init__(message)
        self.key = tuple(key.split(".")) if isinstance(key, str) else key


def _explain(error: ValidationError) -> _SettingError:
    # A mistyped key often causes the other complaints, so it goes first.
    problem = min(error.errors(), key=lambda problem: problem["type"] != "extra_forbidden")
    if isinstance(conflict := problem.get("ctx", {}).get("error"), _SettingError):
        return conflict
    key = tuple(part for part in problem["loc"] if isinstance(part, str))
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
    return _SettingError(message, key)


def _keys_in(section: tuple[str, ...]) -> list[str]:
    model: Any = Scenario
    for name in section:
        if name == "classes":
            return list(TaskClass.model_fields)
        annotation = model.model_fields[name].annotation
        model = (get_args(annotation) or (annotation,))[0]
    return list(model.model_fields)


def _nearest_key(key: tuple[str, ...]) -> str:
    if meant := synonyms.key_for(key):
        return f'Did you mean "{meant}"?'
    sections = [name for name in Scenario.model_fields if name != "seed"]
    if homes := [f'"{name}.{key[-1]}"' for name in sections if key[-1] in _keys_in((name,))]:
        return f"Did you mean {' or '.join(homes)}?"
    if key[-1] == "seed":
        return 'Did you mean "seed", above the first section?'
    return did_you_mean(key[-1], _keys_in(key[:-1]))
