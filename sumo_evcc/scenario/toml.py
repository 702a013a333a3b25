"""TOML as people type it, with errors that say where."""

import os
import re
import tomllib
from pathlib import Path, PureWindowsPath
from typing import Any

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text as text_file

_BACKSLASH = (
    "Between double quotes, a backslash starts an escape such as \\n or \\t. Write a Windows path "
    "with forward slashes, or between single quotes: 'C:\\new\\table.csv'."
)
# What a line that TOML refuses may look like, and the advice for it.
_COMMON_MISTAKES = (
    (r'"[^"]*\\', _BACKSLASH),
    (r"[“”„‘’]", 'Use straight quotes, as in "beta".'),
    (r"[\xa0\u200b\ufeff]", "The line holds an invisible character. Type it again."),
    (r"^\s*(;|//|%)", "A comment starts with #."),
    (r"^\s*[\w.]+\s*:", "Write a setting as key = value."),
    (r"=\s*-?\d+,\d", "Write a number with a decimal point and no other marks: 0.5, 1200."),
    (r"=\s*(True|False|TRUE|FALSE)\b", "Write true and false in small letters."),
    (r"=\s*\d+:\d", 'Put a time in quotes, as in "7:30:00".'),
    (r"=\s*(\.\d|0\d|\d+\.\s*$)", "Write a number as in 0.5 or 7, and text in quotes."),
    (r"=\s*[\d.]+\s*(%|[a-zA-Z/]+)\s*(#|$)", "Give the number alone, in metres or seconds."),
    (r"=\s*(#|$)", "Give a value, or delete the line."),
    (r"""=\s*\[?\s*(?!true|false)[^\s\d"'\[{+-]""", 'Put text in quotes, as in policy = "beta".'),
)


def read(path: Path) -> tuple[str, dict[str, Any]]:
    """The file's text, and what it holds."""
    text = text_file.read(path)
    try:
        return text, _checked(tomllib.loads(text), path, text, ())
    except tomllib.TOMLDecodeError as error:
        raise _explain(error, path, text) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(f"{path} nests too deeply, or holds an endless number.") from None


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
    """A typed path as an absolute one. Backslashes part folders, unless a name holds them."""
    if re.search(r"[\0-\x1f]", typed):
        raise InputError(f"{key} is {typed!r:.200}, with a control character. {_BACKSLASH}")
    path = folder / os.path.expanduser(typed)  # noqa: PTH111
    if not os.path.exists(path) and not PureWindowsPath(typed).drive:  # noqa: PTH110
        path = folder / os.path.expanduser(typed.replace("\\", "/"))  # noqa: PTH111
    return os.path.abspath(path)  # noqa: PTH100


def _checked(content: Any, path: Path, text: str, key: tuple[str, ...]) -> Any:
    """The content with its text decoded. A control character shows a backslash in a path."""
    match content:
        case dict():
            return {
                text_file.legible(name, path): _checked(item, path, text, (*key, name))
                for name, item in content.items()
            }
        case list():
            return [_checked(item, path, text, key) for item in content]
        case str() if re.search(r"[\0-\x1f]", content):
            where = place(path, text, key)
            raise InputError(f"{where}: {'.'.join(key)} reads as {content!r:.200}. {_BACKSLASH}")
        case str():
            return text_file.legible(content, path)
    return content


def _explain(error: tomllib.TOMLDecodeError, path: Path, text: str) -> InputError:
    cause, _, where = str(error).rpartition(" (at ")
    lines = text.split("\n")
    found = re.match(r"line (\d+)", where)
    number = int(found[1]) if found else len(text.rstrip().split("\n"))
    line = lines[number - 1].strip(" \t")[:200]
    if cause.startswith(("Cannot overwrite", "Cannot declare")):
        advice = "It is given twice; keep one."
    else:
        setting = re.sub(r"\s#.*", "", line)
        hints = (hint for pattern, hint in _COMMON_MISTAKES if re.search(pattern, setting))
        advice = next(hints, "Write [section] or key = value, with quotes and brackets closed.")
    shown = "".join(char if char.isprintable() else "?" for char in line[:80])
    return InputError(f"{path}, line {number}: {cause} in `{shown}`. {advice}")


def _parts(dotted: str) -> tuple[str, ...]:
    return tuple(part.strip(" \t\"'") for part in dotted.split("."))
