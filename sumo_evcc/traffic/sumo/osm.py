"""The network and the buildings for a closed fleet, built from OpenStreetMap where need be."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import xml
from sumo_evcc.scenario import bundled
from sumo_evcc.traffic.sumo import install

NETWORK, BUILDINGS = "map.net.xml", "map.poly.xml"

_ROADS_FOR_CARS = (
    *("--keep-edges.by-vclass", "passenger", "--remove-edges.isolated"),
    # Make one edge of each road and one junction of each crossing, however they are drawn.
    *("--geometry.remove", "--junctions.join", "--ramps.guess"),
    *("--tls.guess-signals", "--tls.discard-simple", "--tls.join"),
)
_TYPES = Path(__file__).with_name("buildings.typ.xml")


def network_and_buildings(source: Path, folder: Path) -> tuple[Path, Path | None]:
    """The SUMO network for `traffic.network`, and the polygon file of its buildings if it has one.

    If `source` is an OpenStreetMap file, SUMO's netconvert and polyconvert build both in `folder`.
    """
    if next(xml.tags(source))[0] != "osm":
        return source, bundled.BUILDINGS.get(source)
    folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(prefix="sumo-evcc-") as scratch:
        # Under plain names, since SUMO takes a comma or a percent sign in a path for syntax.
        shutil.copyfile(source, Path(scratch, "map.osm"))
        _convert(source, scratch, "netconvert", *_ROADS_FOR_CARS, "-o", NETWORK)
        shutil.copyfile(_TYPES, Path(scratch, _TYPES.name))
        only_buildings = ("--type-file", _TYPES.name, "--discard")
        _convert(source, scratch, "polyconvert", "-n", NETWORK, *only_buildings, "-o", BUILDINGS)
        for name in (NETWORK, BUILDINGS):
            shutil.move(Path(scratch, name), folder / name)
    return folder / NETWORK, folder / BUILDINGS


def _convert(source: Path, scratch: str, program: str, *options: str) -> None:
    command = [install.program(program), "--osm-files", "map.osm", "--no-warnings", *options]
    with install.environment():
        done = subprocess.run(
            command, cwd=scratch, capture_output=True, text=True, errors="replace"
        )
    if done.returncode:
        install.check_libraries(done.stderr)
        cause = install.errors_in(done.stderr) or done.stderr.strip()
        raise InputError(
            f"SUMO's {program} can't convert {source}:\n{cause}\n"
            "Is it a whole OpenStreetMap export, with roads that cars may use?"
        )
