"""A user's SUMO config, as SUMO itself reads it."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir
from typing import Any
from urllib.parse import quote, unquote
from xml.etree import ElementTree

from sumo_evcc.core.errors import InputError
from sumo_evcc.files.xml import SUMO_TRUE
from sumo_evcc.scenario import Scenario, bundled
from sumo_evcc.traffic.sumo import install

OUTPUT_OPTION = re.compile(
    r".*[-.](output|dump)|(message-|error-)?log|save-state\.(prefix|files)"
    r"|device\.(ssm|toc)\.file|pedestrian\.jupedsim\.(wkt|py)"
)
_STREAM_OR_SOCKET = re.compile(r"-|stdout|stderr|nul|/dev/null|[\w.-]+:\d+", re.IGNORECASE)
_VARIABLE = re.compile(r"\$\{(\w+)\}")
_INPUTS = ("net-file", "route-files", "additional-files", "weight-files", "load-state")


def is_file_name(value: str) -> bool:
    """Whether an output's value names a file. It may also be "stdout", "NUL" or "host:port"."""
    return bool(value) and not _STREAM_OR_SOCKET.fullmatch(value)


@dataclass
class Config:
    """SUMO's options by their long names. Relative paths start from `folder`."""

    options: dict[str, str]
    folder: Path

    def is_on(self, name: str) -> bool:
        """Whether a switch is set, in any of the spellings that SUMO takes."""
        return self.options.get(name, "").lower() in SUMO_TRUE

    def files(self, *names: str) -> list[Path]:
        """The paths that these options list, with environment variables filled in as SUMO does."""
        lists = (self.options.get(name, "") for name in names)
        filled = (
            _VARIABLE.sub(lambda name: os.environ.get(name[1], name[0]), text) for text in lists
        )
        parts = (part.strip() for text in filled for part in text.split(","))
        return [self.folder / unquote(part) for part in parts if part]

    def set_files(self, name: str, paths: Iterable[Path]) -> None:
        """Let an option list these paths."""
        self.options[name] = ",".join(map(_quoted, paths))

    def files_read(self) -> list[Path]:
        """All files that the options name as input, but for our own copies in `folder`."""
        names = (name for name in self.options if not OUTPUT_OPTION.fullmatch(name))
        paths = filter(os.path.isfile, self.files(*names))
        return [path for path in paths if path.resolve().parent != self.folder]

    def write(self) -> Path:
        """Write the options as a config file in `folder`, and return its path."""
        root = ElementTree.Element("configuration")
        for name, value in self.options.items():
            ElementTree.SubElement(root, name, value=value)
        ElementTree.ElementTree(root).write(path := self.folder / "run.sumocfg", encoding="utf-8")
        return path


def scratch_folder() -> TemporaryDirectory[str]:
    """A temporary folder that SUMO can write to, which it can't if its path holds a comma."""
    for parent in (gettempdir(), "/tmp", os.environ.get("PUBLIC", ".")):
        if "," not in os.path.realpath(parent) and os.access(parent, os.W_OK):
            return TemporaryDirectory(prefix="sumo-evcc-", dir=os.path.realpath(parent))
    raise InputError(f"SUMO can't write to {gettempdir()}. Set TMPDIR to a path without a comma.")


def source_file(scenario: Scenario) -> Path:
    """The config or the network that the scenario names."""
    traffic = scenario.traffic
    key, known = ("sumocfg", bundled.CONFIGS) if traffic.sumocfg else ("network", bundled.NETWORKS)
    name = getattr(traffic, key)
    path = known.get(name) or Path(name)
    if not path.is_file():
        raise InputError(f"traffic.{key}: there is no file {path}. Bundled: {', '.join(known)}.")
    return path


def read(scenario: Scenario, folder: Path) -> Config:
    """Let SUMO read the config and `sumo_args`, and tell us the options that they amount to."""
    source, saved = source_file(scenario), folder / "read.sumocfg"
    named = source  # SUMO would take a comma in it to part two paths
    if scenario.traffic.network and "," in source.name:
        named = shutil.copyfile(source, folder / f"network-{source.name.replace(',', '')}")
    elif "," in str(source.parent):
        named = _link(folder / "inputs", source.parent) / source.name
    command = [install.program("sumo"), "-c" if scenario.traffic.sumocfg else "-n", str(named)]
    command += [*scenario.traffic.sumo_args, "--save-configuration", str(saved)]
    with install.environment():
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode or not saved.exists():
        install.check_libraries(done.stderr)
        place = f"{source}{' or traffic.sumo_args' if scenario.traffic.sumo_args else ''}"
        raise InputError(
            f"SUMO {install.current().version} can't read {place}:\n"
            f"{install.errors_in(done.stderr) or done.stderr}"
        )
    # The heading is a comment, which a path with two hyphens would make invalid XML.
    text = re.sub(rb"<!--.*?-->", b"", saved.read_bytes(), flags=re.DOTALL)
    elements = ElementTree.fromstring(text.decode("utf-8", "replace")).iter()
    values = {element.tag: element.get("value") for element in elements}
    options = {name: _without_padding(v, named) for name, v in values.items() if v is not None}
    config = Config({name: _from_root(value) for name, value in options.items()}, folder)
    for path in config.files(*_INPUTS):
        if not path.is_file():
            raise InputError(f"{source} needs {path}, which does not exist.")
    return config


def of_running(simulation: Any, *names: str) -> Config:
    """Some options of a SUMO that somebody has started."""
    source = Path(unquote(simulation.getOption("configuration-file")))
    options = {name: _without_padding(simulation.getOption(name), source) for name in names}
    return Config(options, Path())


def _quoted(path: Path) -> str:
    return quote(path.as_posix(), safe="/:${}")


def _link(link: Path, folder: Path) -> Path:
    """Make `link` a second name for the folder."""
    if sys.platform == "win32":  # there a symbolic link needs privileges, and a junction does not
        import _winapi

        _winapi.CreateJunction(str(folder), str(link))
    else:
        link.symlink_to(folder)
    return link


def _from_root(value: str) -> str:
    """An older SUMO reports `${DATA}/a` as `folder/${DATA}/a`, even if DATA is an absolute path."""

    def mended(found: re.Match[str]) -> str:
        return found[1] if Path(os.environ.get(found[2], "")).is_absolute() else found[0]

    return re.sub(rf"(?:^|(?<=,))[^,]*?/({_VARIABLE.pattern})", mended, value)


def _without_padding(value: str, source: Path) -> str:
    """SUMO reads the list `a, b` well, but reports it as `folder/a,folder/ b`. Mend that."""
    parts = value.split(",")
    for number, part in enumerate(map(unquote, parts)):
        name = part.replace(os.sep, "/").removeprefix(f"{source.parent.as_posix()}/")
        if len(name) < len(part) and name != name.strip():
            parts[number] = _quoted(source.parent / name.strip())
    return ",".join(parts)
