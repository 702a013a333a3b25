"""What kind of source a path names, told by its content and not by its name."""

# Unlike those of pathlib, the functions of os.path take any text that is typed without raising.
# ruff: noqa: PTH111, PTH112, PTH113

import os
import re
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Literal

from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.files import contact_formats, file_sets, text, xml
from sumo_evcc.scenario import bundled

SourceKind = Literal["scenario", "sumocfg", "network", "osm", "contacts", "positions"]

_XML_ROOTS: dict[str, SourceKind] = {
    "configuration": "sumocfg",
    "sumoConfiguration": "sumocfg",
    "net": "network",
    "osm": "osm",
    "fcd-export": "positions",
}
_FIRST_TAGS = 400  # start and end tags, among which a SUMO config names its network
_SECTION = "(?:seed|traffic|rsus|radio|tasks|link|compute|backhaul)"
_SCENARIO_LINE = re.compile(
    rf"""^[ \t]*(?:\[[ \t"']*{_SECTION}\b[^\]\n]*\]|["']?{_SECTION}[\w."' \t-]*=)""", re.MULTILINE
)
# A file that marks each kind of folder of results, and what to do with such a folder.
_RESULT_FOLDERS = {
    "plan.csv": "a plan's folder. Give its scenario.toml to `sumo-evcc run`.",
    "sweep.json": "a sweep's folder. Give the scenario or the run that it was made from.",
    "summary.json": "a run folder. Replay it, or give its scenario.toml.",
}


def kind_of(source: str | os.PathLike[str]) -> SourceKind:
    """The kind of a file, a folder, a glob pattern or a bundled scenario's name.

    Whatever is of no other kind is taken for recorded positions, whose reader says what is amiss.

    Raises:
        InputError: If there is no such source, or it is a folder of results.
    """
    path = located(source)
    if os.path.isfile(path):
        return _kind_of_file(path)
    refuse_other_results(path)
    is_pattern = bool(re.search(r"[*?[]", str(source)))
    if (os.fspath(source) and os.path.isdir(path)) or is_pattern:
        file_sets.members(path)  # refuses a folder or a pattern without files
        return "positions"
    hint = "" if path.suffix else did_you_mean(str(source), bundled.SCENARIOS)
    raise InputError(f"{source} is neither a file nor a bundled scenario. {hint}".strip())


def refuse_other_results(folder: Path) -> None:
    """If this is a folder of results, say of which kind, and what to give in its place."""
    for marker, advice in _RESULT_FOLDERS.items():
        if os.path.isfile(folder / marker):
            raise InputError(f"{folder} is {advice}")


def located(source: str | os.PathLike[str]) -> Path:
    """The path that a source stands for. A file wins over a bundled scenario of the same name."""
    path = Path(os.path.expanduser(source))
    return path if os.path.isfile(path) else bundled.SCENARIOS.get(str(source), path)


def _kind_of_file(path: Path) -> SourceKind:
    name = path.name.lower().removesuffix(".gz")
    try:
        start = text.head(path)
    except InputError:  # such as Parquet, an archive or damaged gzip: its reader knows more
        start = ""
    if "OSMHeader" in start[:20]:
        return "osm"
    if re.match(r'\{.{0,1000}"elements"\s*:\s*\[', start, re.DOTALL):
        raise InputError(
            f"{path} looks like OpenStreetMap data in JSON, which is not read. Export it as XML: "
            "in Overpass, start the query with `[out:xml];`."
        )
    if start.startswith("<"):
        if kind := _kind_of_xml(path):
            return kind
    elif _SCENARIO_LINE.search(start):
        return "scenario"
    elif contact_formats.holds_contacts(path):
        return "contacts"
    # The content says nothing. The name then picks the reader that explains the fault best.
    if name.endswith(".toml"):
        return "scenario"
    return "sumocfg" if name.endswith(("cfg", "cfg.xml", "config.xml")) else "positions"


def _kind_of_xml(path: Path) -> SourceKind | None:
    with suppress(InputError):
        for number, (name, _, _) in enumerate(islice(xml.tags(path), _FIRST_TAGS)):
            if number == 0 and name in _XML_ROOTS:
                return _XML_ROOTS[name]
            if name == "net-file":  # SUMO takes a config with any root
                return "sumocfg"
    return None
