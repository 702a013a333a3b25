"""Sending all of a scenario's outputs to one folder, so that a run never writes among its inputs.

Outputs are named by SUMO's options, and by elements such as detectors in its XML files. SUMO gets
a copy of each file that names one, with the path changed. SUMO's own `--output-prefix` can't do
this: it can't cross drives, it merges files of one name, and some options overlook it.
"""

import codecs
import html
import os
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import AbstractContextManager, chdir, nullcontext, suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Literal, NamedTuple

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import unpack
from sumo_evcc.traffic.sumo.config import OUTPUT_OPTION, Config, is_file_name

# In this order SUMO loads the files that can name outputs.
_XML_INPUTS = ("net-file", "additional-files", "load-state", "route-files")
_PLAIN_PATH_OPTIONS = ("device.ssm.file", "device.toc.file")  # SUMO takes these as they stand

Role = Literal["output", "include", "input"]

_READ_THEIR_FILE = ("variableSpeedSign", "calibrator", "rerouter")  # other elements write to it
_INPUT_ATTRIBUTES = ("edgesFile", "imgFile", "osgFile")
_DEVICE_OUTPUTS = ("device.ssm.file", "device.toc.file")  # keys of a <param>
_UTF_16_MARKS = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)

# A file without any of these names no output. Each starts with plain letters, which is fast.
_SIGNS = [
    re.compile(sign)
    for sign in (rb"file(\s*=|[\"'])", rb"href\s*=", rb"dest\s*=", rb"output\s*=", rb"\.ssm\.")
]
_ATTRIBUTE = re.compile(r"""([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')""")
_COMMENT_OR_TAG = re.compile(r"""<!--.*?-->|<(\w+)((?:[^>"']++|"[^"]*+"|'[^']*+')*+)>""", re.DOTALL)
_MAY_NAME_A_PATH = re.compile(r"[fF]ile|href|dest|output")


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


class Link(NamedTuple):
    """A path in the file, and where its attribute's value stands in the text, with its quotes."""

    role: Role
    path: Path
    start: int
    end: int


class LinkedFile:
    """A network, route or additional file. `config_folder` is where its devices write.

    A copy is the same text with other paths, so that SUMO's line numbers fit the user's file too.
    Whatever is wrong with the XML is left for SUMO to report.

    Attributes:
        outputs: The files that SUMO would write because of it.
        included: The files that it pulls in with `<include>`.
        has_ssm_devices: Whether it gives vehicles SUMO's device for surrogate safety measures.
    """

    def __init__(self, path: Path, config_folder: Path) -> None:
        self._text, self._encoding = "", "utf-8"
        with suppress(InputError, LookupError, UnicodeError):
            if _may_name_outputs(path):
                content = b"".join(unpack.blocks(path))
                self._encoding = _encoding_of(content)
                self._text = content.decode(self._encoding)
        self._links = list(_links(self._text, path.parent, config_folder))
        self.outputs = [link.path for link in self._links if link.role == "output"]
        self.included = [link.path for link in self._links if link.role == "include"]
        self.has_ssm_devices = ".ssm." in self._text

    def copy_to(self, copy: Path, moved: Mapping[Path, Path]) -> None:
        """Write the file with all its paths made absolute, and those in `moved` replaced."""
        pieces, done = [], 0
        for role, path, start, end in self._links:
            target = path if role == "input" else moved.get(path, path)
            pieces += [self._text[done:start], f'"{html.escape(target.as_posix())}"']
            done = end
        text = "".join([*pieces, self._text[done:]])
        copy.write_bytes(text.encode(self._encoding, "xmlcharrefreplace"))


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


def _may_name_outputs(path: Path) -> bool:
    tail = b""
    for block in unpack.blocks(path):
        if block.startswith(_UTF_16_MARKS) or any(sign.search(tail + block) for sign in _SIGNS):
            return True
        tail = block[-64:]
    return False


def _encoding_of(content: bytes) -> str:
    if content.startswith(_UTF_16_MARKS):
        return "utf-16"
    declared = re.match(rb"""<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", content)
    return declared[1].decode() if declared else "utf-8"


def _links(text: str, folder: Path, config_folder: Path) -> Iterator[Link]:
    for tag in _COMMENT_OR_TAG.finditer(text):
        if not (tag[1] and _MAY_NAME_A_PATH.search(tag[2])):
            continue
        attributes = {found[1]: found for found in _ATTRIBUTE.finditer(text, *tag.span(2))}
        key = attributes["key"][2][1:-1] if "key" in attributes else ""
        for name, found in attributes.items():
            value = html.unescape(found[2][1:-1])
            if (role := _role(tag[1], name, key)) and is_file_name(value):
                path = (config_folder if key in _DEVICE_OUTPUTS else folder) / value
                if name == "edgesFile" and Path(value).is_file():
                    path = Path(value)  # SUMO looks for this one in the working folder
                yield Link(role, Path(os.path.realpath(path.parent), path.name), *found.span(2))


def _role(element: str, attribute: str, key: str) -> Role | None:
    match element, attribute:
        case "include", "href":
            return "include"
        case "param", "value":  # with the key "file", the detectors of a traffic light write to it
            return "output" if key in ("file", *_DEVICE_OUTPUTS) else None
        case _, "file":
            return "input" if element in _READ_THEIR_FILE else "output"
        case ("timedEvent", "dest") | ("calibrator", "output"):
            return "output"
    return "input" if attribute in _INPUT_ATTRIBUTES else None
