"""Where a command's folder goes, and how its result is printed."""

import sys
from contextlib import AbstractContextManager, nullcontext, redirect_stdout
from pathlib import Path
from typing import Any

from sumo_evcc.cli.flags import SharedFlags
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.report import terminal


def name_of(source: str) -> str:
    """The source's name without its folder and its endings, for naming a folder after it."""
    return Path(source).name.partition(".")[0] or "run"


def folder_for(options: SharedFlags, name: str) -> Path:
    """The folder that `-o` names, or else a new one. It is checked now, before the slow part."""
    folder = options.output or output_folder.fresh(name)
    output_folder.check(folder, options.force)
    return folder


def still_free(folder: Path, options: SharedFlags) -> Path:
    """The folder, or one beside it if somebody took it during the slow part."""
    try:
        output_folder.check(folder, options.force)
    except InputError as error:
        terminal.show(terminal.warnings({"warnings": [str(error)]}), stderr=True)
        return output_folder.unused(folder.absolute())
    return folder


def new_file(file: Path, force: bool) -> Path:
    """The path, if a file may be written there."""
    if file.exists() and not force:
        raise InputError(f"{file} exists. Choose another with -o, or replace it with --force.")
    if not file.parent.is_dir():
        raise InputError(f"The folder {file.parent} does not exist.")
    return file


def prints_aside(as_json: bool) -> AbstractContextManager[object]:
    """A context in which what a user's policy prints does not get in front of the JSON."""
    return redirect_stdout(sys.stderr) if as_json else nullcontext()


def show(content: object, as_json: bool, for_people: Any) -> None:
    """Print the content as JSON, or else the lines that say it to people."""
    if as_json:
        print(csv_json.to_json(content))
    else:
        terminal.show(for_people)


def show_saved(
    summary: dict[str, Any], for_people: Any, folder: Path, options: SharedFlags
) -> None:
    """Print what was saved. Beside JSON, the warnings and the folder go to standard error."""
    show(summary, options.as_json, for_people)
    if options.as_json:
        terminal.show(terminal.warnings(summary), stderr=True)
        if folder != options.output:
            print(f"Saved: {folder}", file=sys.stderr)
