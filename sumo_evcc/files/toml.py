"""TOML as people type it, with errors that say where."""

import os
import re
import tomllib
from pathlib import Path
from typing import Any

from sumo_evcc.errors import InputError


def read(path: Path) -> tuple[str, dict[str, Any]]:
    """The file's text, and what it holds."""
    try:
        text = path.read_text("utf-8-sig")
        return text, tomllib.loads(text)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: {error}") from None


def value(text: str) -> Any:
    """A value typed on the command line: TOML if it is TOML, and text otherwise."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        return text


def place(path: Path, text: str, key: tuple[str, ...]) -> str:
    """The file and, if the key can be found in it, the line."""
    section: tuple[str, ...] = ()
    best = (0, str(path))
    for number, line in enumerate(text.split("\n"), 1):
        if header := re.match(r"\s*\[+([^\]]+)\]", line):
            found = section = _parts(header[1])
        elif "=" in line:
            found = section + _parts(line.partition("=")[0])
        else:
            continue
        if found == key[: len(found)] and len(found) > best[0]:
            best = (len(found), f"{path}, line {number}")
    return best[1]


def path_in(folder: Path, typed: str, key: str) -> str:
    """A typed path as an absolute one."""
    return os.path.abspath(folder / os.path.expanduser(typed))  # noqa: PTH100, PTH111


def _parts(dotted: str) -> tuple[str, ...]:
    return tuple(part.strip(" \t\"'") for part in dotted.split("."))
