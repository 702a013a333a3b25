"""From an OpenStreetMap file to SUMO's files: a network, and polygons for buildings and tunnels."""

import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import xml
from sumo_evcc.roads import buildings, osm_features, osm_file
from sumo_evcc.roads.network import Network
from sumo_evcc.roads.osm_file import OsmMap
from sumo_evcc.traffic.sumo import closed_fleet, install

NETWORK, POLYGONS = "map.net.xml", "map.poly.xml"
NOTABLE_METRES = 100.0  # of main roads whose speed limit is a guess

_ROADS_FOR_CARS = (
    *("--keep-edges.by-vclass", "passenger", "--remove-edges.isolated"),
    # Make one edge of each road and one junction of each crossing, however they are drawn.
    *("--geometry.remove", "--junctions.join", "--ramps.guess"),
    *("--tls.guess-signals", "--tls.discard-simple", "--tls.join"),
)


def convert(source: Path, folder: Path, *, left_hand: bool) -> list[str]:
    """Write `NETWORK` and `POLYGONS` into the folder, and return the warnings about the map."""
    osm = osm_file.read(source)
    if not any("highway" in way.tags and len(osm.line(way.nodes)) for way in osm.ways.values()):
        raise InputError(
            f"{source} has no roads. Export the area with its ways and their nodes; in Overpass, "
            "end the query with `(._;>;); out;`."
        )
    houses = list(osm_features.buildings(osm))
    osm_features.spell_out_limits(osm)
    in_town, outside = osm_features.give_town_speeds(osm, houses)
    folder.mkdir(parents=True, exist_ok=True)
    _build_network(source, osm, folder / NETWORK, left_hand)
    projection = Network.load(folder / NETWORK).projection
    assert projection
    buildings.write_polygons(folder / POLYGONS, houses, osm_features.tunnels(osm), projection)
    return [*_guessed_speeds(source, in_town, outside), *_other_side(source, osm, left_hand)]


def _build_network(source: Path, osm: OsmMap, target: Path, left_hand: bool) -> None:
    command = [install.program("netconvert"), "--osm-files", "map.osm", "-o", NETWORK]
    command += ["--no-warnings", *_ROADS_FOR_CARS, *["--lefthand"] * left_hand]
    # Under plain names, since SUMO takes a comma or a percent sign in a path for syntax.
    with TemporaryDirectory(prefix="sumo-evcc-") as scratch, install.environment():
        osm.write_roads(Path(scratch, "map.osm"))
        done = subprocess.run(
            command, cwd=scratch, capture_output=True, text=True, errors="replace"
        )
        if done.returncode:
            install.check_libraries(done.stderr)
            cause = install.errors_in(done.stderr) or done.stderr.strip()
            raise InputError(
                f"SUMO's netconvert can't convert {source}:\n{cause}\n"
                "Is it a whole OpenStreetMap export, with roads that cars may use?"
            )
        shutil.move(Path(scratch, NETWORK), target)
    if not any(tag == "edge" for tag, _, _ in xml.tags(target)):
        raise closed_fleet.no_loop(source)


def _guessed_speeds(source: Path, in_town: float, outside: float) -> list[str]:
    guesses = {
        f"that seem to lie in town got {osm_features.TOWN_KMH} km/h": in_town,
        "that seem to lie outside town got 80 or 100 km/h": outside,
    }
    told = [
        f"{metres / 1000:,.1f} km {guess}"
        for guess, metres in guesses.items()
        if metres >= NOTABLE_METRES
    ]
    warning = (
        f"Some main roads in {source.name} have no speed limit: {', and '.join(told)}. "
        "To choose their speeds, give them the tag maxspeed."
    )
    return [warning] if told else []


def _other_side(source: Path, osm: OsmMap, left_hand: bool) -> list[str]:
    if osm_features.drives_on_the_left(osm) in (None, left_hand):
        return []
    side, other = ("left", "right") if left_hand else ("right", "left")
    return [
        f"The cars drove on the {side}, but the roundabouts in {source.name} are built for driving "
        f"on the {other}. Use --set traffic.left_hand={str(not left_hand).lower()}."
    ]
