"""A user's SUMO config, as SUMO itself reads it, with all its outputs sent to one folder."""

import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote
from xml.etree import ElementTree

from sumo_evcc.core.errors import InputError
from sumo_evcc.scenario import Scenario, bundled
from sumo_evcc.traffic.sumo import install

_OUTPUT = re.compile(
    r".*[-.](output|dump)|(message-|error-)?log|save-state\.(prefix|files)"
    r"|device\.(ssm|toc)\.file|pedestrian\.jupedsim\.(wkt|py)"
)
_NO_FILE = re.compile(r"-|stdout|stderr|nul|/dev/null|[\w.-]+:\d+", re.IGNORECASE)
_INPUTS = ("net-file", "route-files", "additional-files", "weight-files", "load-state")
# SUMO puts the prefix between each output's own folder and its name. This leads from any folder
# to the root, since the root is its own parent.
_TO_ROOT = "../" * 64


@dataclass
class Config:
    """SUMO's options by their long names. Relative paths start from `folder`."""

    options: dict[str, str]
    folder: Path

    def is_on(self, name: str) -> bool:
        return self.options.get(name, "").lower() in ("true", "t", "yes", "on", "1", "x")

    def files(self, *names: str) -> list[Path]:
        parts = (part.strip() for name in names for part in self.options.get(name, "").split(","))
        return [self.folder / unquote(part) for part in parts if part]

    def set_file(self, name: str, path: Path) -> None:
        self.options[name] = quote(str(path), safe="/:")

    def files_read(self) -> list[Path]:
        names = (name for name in self.options if not _OUTPUT.fullmatch(name))
        return [path for path in self.files(*names) if os.path.isfile(path)]  # noqa: PTH113

    def write(self) -> Path:
        root = ElementTree.Element("configuration")
        for name, value in self.options.items():
            ElementTree.SubElement(root, name, value=value)
        ElementTree.ElementTree(root).write(path := self.folder / "run.sumocfg", encoding="utf-8")
        return path

    def send_outputs_to(self, target: Path) -> list[str]:
        """Returns the names that additional files use in several folders, which can't be parted."""
        folders = self._folders_of_additional_outputs()
        taken = set(folders)
        for name, value in self.options.items():
            if _OUTPUT.fullmatch(name) and value and not _NO_FILE.fullmatch(value):
                own = [path.name for path in self.files(name)]
                own = [f"{name}.{file}" if file in taken else file for file in own]
                self.options[name] = ",".join(map(quote, own))
                taken.update(own)
        # An output at a path of its own, as a detector's, follows the prefix alone.
        theirs = self.options.get("output-prefix", "").replace("\\", "/")
        theirs = re.sub(r"(^|(?<=/))\.\./", "", theirs).lstrip("/")
        (target / theirs.rpartition("/")[0]).mkdir(parents=True, exist_ok=True)
        self.options["output-prefix"] = f"{_TO_ROOT}{target.relative_to(target.anchor)}/{theirs}"
        return [file for file, places in folders.items() if len(places) > 1]

    def _folders_of_additional_outputs(self) -> dict[str, set[str]]:
        folders: dict[str, set[str]] = {}
        for path in self.files("additional-files"):
            if path.suffix == ".xml" and path.is_file():
                text = path.read_text("utf-8", "replace")
                for name in re.findall(r'\s(?:file|dest|output)="([^"]+)"', text):
                    folder, file = os.path.split(os.path.normpath(path.parent / name))
                    if not _NO_FILE.fullmatch(name):
                        folders.setdefault(file, set()).add(folder)
        return folders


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
    named = source
    if "," in str(source.parent):  # SUMO would take the comma to part two paths
        (link := folder / "inputs").symlink_to(source.parent)
        named = link / source.name
    command = [install.program("sumo"), "-c" if scenario.traffic.sumocfg else "-n", str(named)]
    command += [*scenario.traffic.sumo_args, "--save-configuration", str(saved)]
    with install.environment():
        done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    if done.returncode or not saved.exists():
        install.check_libraries(done.stderr)
        place = f"{source}{' or traffic.sumo_args' if scenario.traffic.sumo_args else ''}"
        raise InputError(
            f"SUMO can't read {place}:\n{install.errors_in(done.stderr) or done.stderr}"
        )
    # The heading is a comment, which a path with two hyphens would make invalid XML.
    text = re.sub(rb"<!--.*?-->", b"", saved.read_bytes(), flags=re.DOTALL)
    elements = ElementTree.fromstring(text.decode("utf-8", "replace")).iter()
    options = {e.tag: _mended(e.attrib["value"], named) for e in elements if "value" in e.attrib}
    config = Config(options, folder)
    for path in config.files(*_INPUTS):
        if not path.is_file():
            raise InputError(f"{source} needs {path}, which does not exist.")
    return config


def of_running(simulation: Any, *names: str) -> Config:
    """Some options of a SUMO that somebody has started."""
    source = Path(unquote(simulation.getOption("configuration-file")))
    return Config({name: _mended(simulation.getOption(name), source) for name in names}, Path())


def _mended(value: str, source: Path) -> str:
    """SUMO reads the list `a, b` well, but reports it as `folder/a,folder/ b`."""
    parts = value.split(",")
    for number, part in enumerate(map(unquote, parts)):
        name = part.removeprefix(f"{source.parent}/")
        if name != part and name != name.strip():
            parts[number] = quote(str(source.parent / name.strip()), safe="/:")
    return ",".join(parts)
