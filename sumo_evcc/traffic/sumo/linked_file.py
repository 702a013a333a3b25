"""One of SUMO's XML files, with the paths that it names, and a copy of it with other paths.

The text is edited in place, so that SUMO's line numbers fit the user's file too. Whatever is wrong
with the XML is left for SUMO to report.
"""

import codecs
import html
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import unpack
from sumo_evcc.traffic.sumo.config import is_file_name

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


class Link(NamedTuple):
    """A path in the file, and where its attribute's value stands in the text, with its quotes."""

    role: Role
    path: Path
    start: int
    end: int


class LinkedFile:
    """A network, route or additional file. `config_folder` is where its devices write.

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
