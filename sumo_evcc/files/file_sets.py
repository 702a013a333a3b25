"""The files that a path stands for: one file, all in a folder, or all that match a pattern."""

import glob
import re
from collections.abc import Sequence
from os.path import commonpath
from pathlib import Path

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text

# Hidden files, and those that come with a data set but hold none of its data.
_NO_DATA = re.compile(
    r"[._~].*|(readme|licen[cs]e|copying|citation)(\W.*)?|thumbs\.db|desktop\.ini|.*\.(md|pdf)",
    re.IGNORECASE,
)


def members(path: Path) -> list[Path]:
    """The files, sorted by name. A folder's are searched for in the folders within it too."""
    if path.is_file():
        return [path]
    # The part of a pattern that exists is taken as it is, even if it has brackets in its name.
    folder = next((folder for folder in (path, *path.parents) if folder.is_dir()), Path())
    pattern = "**" if folder == path else str(path.relative_to(folder))
    found: set[Path] = set()
    for name in glob.glob(pattern, root_dir=folder, recursive=True):  # noqa: PTH207
        if (file := folder / name).is_file() and not _NO_DATA.fullmatch(file.name):
            found.add(file)
    # The results of an earlier run may lie among the data.
    runs = {up for up in {p for file in found for p in file.parents} if _is_output(up, folder)}
    found = {file for file in found if runs.isdisjoint(file.parents)}
    if not found:
        cause = "is a folder with no data in it" if folder == path else "matches no file"
        raise InputError(f"{path} {cause}. Check the path.")
    return sorted(found)


def names(files: Sequence[Path]) -> list[str]:
    """Each file's name without its ending. Files of one name keep their folders too."""
    stems = [re.sub(r"(\.[A-Za-z]\w*)?(\.gz)?$", "", path.name) for path in files]
    if len(set(stems)) < len(stems):
        top = commonpath(files)
        stems = [path.relative_to(top).as_posix() for path in files]
    return [text.name(stem, path) for stem, path in zip(stems, files, strict=True)]


def _is_output(folder: Path, within: Path) -> bool:
    marks = ("summary.json", "sweep.json", "plan.csv")
    return within in folder.parents and any((folder / mark).is_file() for mark in marks)
