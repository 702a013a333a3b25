"""Sending all of a scenario's outputs to one folder, so that a run never writes among its inputs.

Outputs are named by SUMO's options, and by elements such as detectors in its XML files. SUMO gets
a copy of each file that names one, with the path changed. SUMO's own `--output-prefix` can't do
this: it can't cross drives, it merges files of one name, and some options overlook it.
"""

import os
import re
from collections import Counter
from contextlib import AbstractContextManager, chdir, nullcontext
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from sumo_evcc.traffic.sumo.config import OUTPUT_OPTION, Config, is_file_name
from sumo_evcc.traffic.sumo.linked_file import LinkedFile

# In this order SUMO loads the files that can name outputs.
_XML_INPUTS = ("net-file", "additional-files", "load-state", "route-files")
_PLAIN_PATH_OPTIONS = ("device.ssm.file", "device.toc.file")  # SUMO takes these as they stand


@dataclass(frozen=True)
class Redirection:
    """What whoever runs SUMO has to know about its redirected outputs.

    Attributes:
        originals: The user's file for each copy that SUMO gets in its place.
        working_folder: Where SUMO has to work, if that matters. It does with SSM devices, since
            each one that is given no file writes `ssm_VEHICLE.xml` to the working folder.
    """

    originals: dict[Path, Path] = field(default_factory=dict)
    working_folder: Path | None = None

    def while_sumo_works(self) -> AbstractContextManager[None]:
        """A context for starting or stepping SUMO. The user's own code runs outside it."""
        return chdir(self.working_folder) if self.working_folder else nullcontext()

    def gather(self) -> None:
        """Fetch the SSM devices' files that an older SUMO has put beside its config instead."""
        if self.working_folder:
            for path in self.working_folder.parent.glob("*ssm_*.xml*"):
                if path not in self.originals:
                    path.replace(self.working_folder / path.name)


class OutputNames:
    """Gives each output a file of its own in `folder`. Outputs that shared a file still do."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._paths: dict[Path, Path] = {}
        self._taken: set[str] = set()  # in lower case, as Windows and macOS compare names

    def path_for(self, wanted: Path, label: str, labelled: bool = False) -> Path:
        """Where the output goes. `label` is put before its name if that is taken, or `labelled`."""
        wanted = Path(os.path.realpath(wanted.parent), wanted.name)
        if wanted not in self._paths:
            name = wanted.name
            if labelled or name.casefold() in self._taken:
                names = (f"{label}{f'-{n}' if n > 1 else ''}.{wanted.name}" for n in count(1))
                name = next(name for name in names if name.casefold() not in self._taken)
            self._taken.add(name.casefold())
            self._paths[wanted] = self._folder / name
        return self._paths[wanted]


def redirect(config: Config, source: Path, folder: Path) -> Redirection:
    """Change the config, which was read from `source`, so that all its outputs go to `folder`."""
    names, files = OutputNames(folder), _xml_inputs(config, source)
    originals = _redirect_in_files(config, files, names)
    _redirect_options(config, source, names)
    (folder / _confine_prefix(config).rpartition("/")[0]).mkdir(parents=True, exist_ok=True)
    has_ssm_devices = any(file.has_ssm_devices for file in files.values()) or any(
        option.startswith("device.ssm.") for option in config.options
    )
    if not has_ssm_devices:
        return Redirection(originals)
    if (emissions := Path.cwd() / "PHEMlight").is_dir():  # SUMO looks for it in the working folder
        config.options.setdefault("phemlight-path", f"{emissions.as_posix()}/")
    return Redirection(originals, folder)


def _redirect_options(config: Config, source: Path, names: OutputNames) -> None:
    options = config.options
    if "save-state.period" in options or "save-state.times" in options:
        options.setdefault("save-state.prefix", "state")
    for option, value in options.items():
        if OUTPUT_OPTION.fullmatch(option) and is_file_name(value):
            if option in _PLAIN_PATH_OPTIONS:
                options[option] = names.path_for(source.parent / value, option).as_posix()
            else:
                config.set_files(option, [names.path_for(f, option) for f in config.files(option)])


def _confine_prefix(config: Config) -> str:
    """The user's own `output-prefix` still applies, but it must not lead out of the folder."""
    prefix = config.options.get("output-prefix", "").replace("\\", "/")
    prefix = re.sub(r"^[A-Za-z]:|(^|(?<=/))\.\./", "", prefix).lstrip("/")
    if "output-prefix" in config.options:
        config.options["output-prefix"] = prefix
    return prefix


def _xml_inputs(config: Config, source: Path) -> dict[Path, LinkedFile]:
    files: dict[Path, LinkedFile] = {}
    waiting = config.files(*_XML_INPUTS)
    for path in waiting:  # grows as it is read
        if path not in files and path.is_file():
            files[path] = LinkedFile(path, source.parent)
            waiting += files[path].included
    return files


def _redirect_in_files(
    config: Config, files: dict[Path, LinkedFile], names: OutputNames
) -> dict[Path, Path]:
    """Copy each file that names an output, or includes one that does. Returns their originals."""
    outputs = dict.fromkeys(output for file in files.values() for output in file.outputs)
    uses = Counter(output.name.casefold() for output in outputs)
    moved = {o: names.path_for(o, o.parent.name, uses[o.name.casefold()] > 1) for o in outputs}

    copies: dict[Path, Path] = {}
    while changed := [
        path
        for path, file in files.items()
        if path not in copies and (file.outputs or copies.keys() & file.included)
    ]:
        for path in changed:
            copies[path] = (
                config.folder / f"input-{len(copies) + 1}-{path.name.removesuffix('.gz')}"
            )
    for path, copy in copies.items():
        files[path].copy_to(copy, moved | copies)
    for option in _XML_INPUTS:
        if copies.keys() & config.files(option):
            config.set_files(option, [copies.get(path, path) for path in config.files(option)])
    return {copy: path for path, copy in copies.items()}
