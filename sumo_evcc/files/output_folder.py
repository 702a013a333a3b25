"""Putting results in a folder, without ever harming what is there."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from itertools import chain, count
from pathlib import Path
from uuid import uuid4

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.files import csv_json

MANIFEST = "manifest.json"
_STAGE = ".unfinished-"  # how the name of a hidden folder starts, in which results are written
_LAST = "summary.json"  # a folder is whole once it has this
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")  # what file browsers leave behind


def fresh(name: str) -> Path:
    """The name of a new folder under `runs/`."""
    return unused(Path("runs", f"{name}-{datetime.now():%Y%m%d-%H%M%S}"))


def unused(path: Path) -> Path:
    """The path itself if nothing is there, and otherwise the first free `PATH-2`, `PATH-3`, ..."""
    numbered = (path.with_name(f"{path.name}-{number}") for number in count(2))
    return next(free for free in chain([path], numbered) if not free.exists())


def contents(folder: Path) -> list[str]:
    """The files in a folder and below it."""
    names = (p.relative_to(folder) for p in folder.rglob("*") if p.is_symlink() or not p.is_dir())
    return sorted(
        name.as_posix()
        for name in names
        if not name.parts[0].startswith(_STAGE) and name.name not in _LITTER
    )


def check_writable(folder: Path) -> None:
    """Refuse a folder that can't be made or written to."""
    existing = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
    try:
        _new_stage(existing).rmdir()
    except OSError as error:
        raise InputError(f"{folder} can't be written: {error.strerror}. Choose another.") from None


def refuse_if_holds_input(folder: Path, inputs: Iterable[Path]) -> None:
    """Refuse a folder if replacing its contents would delete one of these files."""
    for path in inputs:
        if path.exists() and path.resolve().is_relative_to(folder.resolve()):
            raise InputError(
                f"{folder} holds this run's input, {path.name}. Choose another folder."
            )


def check(folder: Path, force: bool) -> None:
    """Refuse a folder that can't be written, or whose files must not be replaced."""
    check_writable(folder)
    if not folder.exists() or all(path.name.startswith(_STAGE) for path in folder.iterdir()):
        return
    ours = None
    with suppress(InputError):
        ours = csv_json.read_json(folder / MANIFEST).get("files")
    if not isinstance(ours, list):
        raise InputError(f"{folder} is not empty and is no run folder. Choose another.")
    if foreign := sorted(set(contents(folder)) - {MANIFEST, *map(str, ours)}):
        raise InputError(
            f"{folder} holds {foreign[0]}, which is no part of a run. Choose another folder."
        )
    if not force:
        raise InputError(
            f"{folder} already holds results. Choose another, or replace it with --force."
        )


@contextmanager
def staged(folder: Path, force: bool) -> Iterator[Path]:
    """A hidden folder to write in. If all goes well, its files take the place of the folder's."""
    check(folder, force)
    is_new, stage = not folder.exists(), None
    try:
        folder.mkdir(parents=True, exist_ok=True)
        stage = _new_stage(folder)
        (new := stage / "new").mkdir()
        yield new
        _list_files(new)
        check(folder, force)
        _swap(folder, new, stage / "old")
    except OSError as error:
        raise RunError(f"{folder} could not be written: {error.strerror or error}.") from None
    finally:
        if stage:
            shutil.rmtree(stage, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                folder.rmdir()


def _new_stage(parent: Path) -> Path:
    # Not with mkdtemp: on Windows that keeps trying in a folder that it may not write to, and
    # files that are moved out of its folder stay unreadable for others.
    (stage := parent / f"{_STAGE}{uuid4().hex[:8]}").mkdir()
    return stage


def _list_files(folder: Path) -> None:
    """List the folder's files in its manifest, so that others can be told from them."""
    path = folder / MANIFEST
    manifest = csv_json.read_json(path) if path.exists() else {}
    csv_json.write_json(manifest | {"files": contents(folder)}, path)


def _swap(folder: Path, new: Path, old: Path) -> None:
    """Move the folder's files to `old` and those of `new` into it, or else undo all of that."""
    old.mkdir()
    leaving = sorted(set(folder.iterdir()) - {old.parent}, key=lambda path: path.name != _LAST)
    coming = sorted(new.iterdir(), key=lambda path: path.name == _LAST)
    moves = [(p, old / p.name) for p in leaving] + [(p, folder / p.name) for p in coming]
    try:
        for source, target in moves:
            source.rename(target)
    except BaseException:
        for source, target in reversed(moves):
            if target.exists() and not source.exists():
                target.rename(source)
        raise
