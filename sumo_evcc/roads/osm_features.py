"""What the tags of an OpenStreetMap map mean here: walls, tunnels, speeds and the driving side."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
import shapely

from sumo_evcc.core.arrays import Floats
from sumo_evcc.roads.osm_file import OsmMap, Relation, Way

TOWN_KMH = 50
STREET_METRES = 40.0  # a road is built up where a building stands this near...
BUILT_UP = 0.5  # ...and lies in town if this share of it is

_METRES_PER_DEGREE = 111_200.0
_NO_WALLS = {"", "no", "false", "0", "none", "roof", "carport", "canopy", "bridge"}
_NO_WALLS |= {"collapsed", "demolished", "destroyed", "razed", "planned", "proposed"}
_OFF_THE_STREET = {"underground", "underwater", "roof", "rooftop"}
_MAIN_ROAD = re.compile(r"(trunk|primary|secondary|tertiary)(_link)?")  # SUMO's 80 or 100 km/h
_MINOR_ROAD = re.compile(r"residential|unclassified|living_street")
_LIMIT_KEYS = ("maxspeed", "maxspeed:type", "zone:maxspeed")
_ZONE_KEYS = (*_LIMIT_KEYS, "source:maxspeed", "zone:traffic")
_NAMED_LIMIT = re.compile(r"none|walk|rural|motorway|trunk|nsl_(single|dual)|living")


class Building(NamedTuple):
    """One piece of a building: its outer ring and then its courtyards, as rows of lon, lat.

    A ring without corners stands for a building of which the file has only a part.
    """

    name: str
    rings: list[Floats]


def has_walls(tags: Mapping[str, str]) -> bool:
    """Whether these tags describe a building with walls at the height of the street."""
    kind, levels = tags.get("building", "").strip().lower(), _number(tags, "building:levels")
    if kind in _NO_WALLS or tags.get("wall") == "no" or tags.get("location") in _OFF_THE_STREET:
        return False
    if levels == 0 or _number(tags, "building:min_level") >= 1 or _number(tags, "min_height") >= 3:
        return False
    if levels > 0 or _number(tags, "height") > 0:
        return True
    is_car_park = kind in ("yes", "parking", "garage", "garages")
    is_below = _number(tags, "layer") < 0 or _number(tags, "level", highest=True) < 0
    return not (is_below or (is_car_park and tags.get("parking") == "underground"))


def buildings(osm: OsmMap) -> Iterator[Building]:
    """The buildings that block a signal, whether they are one way or a multipolygon."""
    outer_ways = set()  # on their own, they would fill the courtyards
    for number, relation in sorted(osm.relations.items()):
        if relation.tags.get("type") != "multipolygon":
            continue
        outer = [n for kind, n, role in relation.members if kind == "w" and role != "inner"]
        tags = relation.tags
        if tags.keys() == {"type"} and outer and outer[0] in osm.ways:  # as was usual until 2017
            tags = osm.ways[outer[0]].tags
        if "building" in tags:
            outer_ways.update(outer)
        if has_walls(tags):
            for piece, rings in enumerate(_assembled(osm, relation)):
                yield Building(f"relation/{number}" + f"/{piece}" * bool(piece), rings)
    for number, way in sorted(osm.ways.items()):
        if "building" in way.tags and number not in outer_ways and has_walls(way.tags):
            yield Building(f"way/{number}", [osm.line(way.nodes if _is_whole(osm, way) else [])])


def tunnels(osm: OsmMap) -> dict[str, Floats]:
    """The roads for cars that run underground, as rows of lon, lat."""
    return {
        f"tunnel/{number}": line
        for number, way in sorted(osm.ways.items())
        if _is_for_cars(way) and is_tunnel(way.tags) and len(line := osm.line(way.nodes)) > 1
    }


def is_tunnel(tags: Mapping[str, str]) -> bool:
    """Whether a road with these tags runs underground. A passage through a house does not."""
    is_bored = tags.get("tunnel", "no") not in ("no", "building_passage")
    is_decked = tags.get("covered") == "yes" and _number(tags, "layer") < 0
    return is_bored or is_decked or tags.get("location") == "underground"


def spell_out_limits(osm: OsmMap) -> None:
    """Write each limit as one number. netconvert drops `50;30`, and takes `GB:zone20` for km/h."""
    for way in osm.ways.values():
        stated = next((way.tags[key] for key in _LIMIT_KEYS if key in way.tags), "")
        stated = stated.replace("nsl_restricted", "30")  # Britain's limit for lit streets
        if number := re.search(r"\d+(\.\d+)?", stated):
            _set_limit(way, number[0] + " mph" * bool(re.search("mph|^(GB|UK|US):", stated)))


def give_town_speeds(osm: OsmMap, houses: list[Building]) -> tuple[float, float]:
    """Give a limit to the main roads in town that have none, which SUMO takes for country roads.

    Returns:
        The metres of main roads without a limit: those in town, and the others.
    """
    to_metres, metres = _metres_per_degree(osm), Counter[bool]()
    walls = [house.rings[0] * to_metres for house in houses if len(house.rings[0]) > 1]
    near = shapely.STRtree([shapely.LineString(wall) for wall in walls])
    for way in osm.ways.values():
        stated = " ".join(way.tags.get(key, "") for key in (*_LIMIT_KEYS, "maxspeed:forward"))
        has_limit = re.search(r"\d", stated) or _NAMED_LIMIT.search(stated)
        if has_limit or not _MAIN_ROAD.fullmatch(way.tags.get("highway", "")):
            continue
        if len(corners := osm.line(way.nodes)) > 1:
            line = shapely.LineString(corners * to_metres)
            if in_town := _is_in_town(way.tags, line, near):
                _set_limit(way, str(TOWN_KMH))
            metres[in_town] += line.length
    return metres[True], metres[False]


def drives_on_the_left(osm: OsmMap) -> bool | None:
    """What the roundabouts say, which run clockwise where traffic keeps left. None without any."""
    turned = 0.0
    for way in osm.ways.values():
        if way.tags.get("junction") == "roundabout" and _is_for_cars(way):
            steps = np.diff(osm.line(way.nodes), axis=0) @ (1, 1j)
            turned += np.angle(steps[1:] * steps[:-1].conj()).sum()
    return bool(turned < 0) if abs(turned) > np.pi else None


def _set_limit(way: Way, limit: str) -> None:
    for key in _LIMIT_KEYS:
        way.tags.pop(key, None)
    way.tags["maxspeed"] = limit


def _is_in_town(tags: Mapping[str, str], line: shapely.LineString, near: shapely.STRtree) -> bool:
    zone = " ".join(tags.get(key, "") for key in _ZONE_KEYS)
    if "urban" in zone or "rural" in zone:
        return "urban" in zone
    if "yes" in (tags.get("motorroad"), tags.get("expressway")):
        return False
    sides = (value for key, value in tags.items() if re.fullmatch(r"sidewalk(:\w+)?", key))
    has_pavement = any(side in ("both", "left", "right", "yes", "separate") for side in sides)
    if has_pavement or tags["highway"].startswith("trunk"):  # a bypass has lights and houses too
        return has_pavement
    if tags.get("lit", "no") != "no":
        return True
    count = int(line.length / STREET_METRES) + 1
    points = shapely.line_interpolate_point(line, (np.arange(count) + 0.5) / count, normalized=True)
    return len(set(near.query(points, "dwithin", STREET_METRES)[0])) >= BUILT_UP * count


def _assembled(osm: OsmMap, relation: Relation) -> list[list[Floats]]:
    """The rings of each piece of a multipolygon, whose ways may each be a part of a ring.

    osmium's own assembler needs a sorted file, and drops a faulty building without a word.
    """
    lines, ends = [], Counter[int]()
    for kind, number, role in dict.fromkeys(relation.members):
        if kind == "w" and (way := osm.ways.get(number)) and _is_whole(osm, way):
            lines.append(osm.line(way.nodes))
            ends.update([way.nodes[0], way.nodes[-1]] if role != "inner" else [])
        elif kind == "w" and role != "inner":
            ends[0] = 1
    pieces = []
    if ends and not any(count % 2 for count in ends.values()):  # the outer rings are closed
        area = shapely.build_area(shapely.node(shapely.MultiLineString(lines)))
        pieces = [piece for piece in shapely.get_parts(area) if not piece.is_empty]
    rings = [list(map(shapely.get_coordinates, shapely.get_rings(piece))) for piece in pieces]
    return rings or [[osm.line([])]]


def _is_whole(osm: OsmMap, way: Way) -> bool:
    return len(way.nodes) > 1 and all(node in osm.places for node in way.nodes)


def _is_for_cars(way: Way) -> bool:
    kind = way.tags.get("highway", "")
    is_road = _MAIN_ROAD.fullmatch(kind) or _MINOR_ROAD.fullmatch(kind)
    return bool(is_road) or kind.startswith("motorway")


def _metres_per_degree(osm: OsmMap) -> Floats:
    """Of longitude and of latitude, roughly."""
    _, lat = next(iter(osm.places.values()), (0, 0))
    return _METRES_PER_DEGREE * np.array([np.cos(np.radians(lat)), 1])


def _number(tags: Mapping[str, str], key: str, *, highest: bool = False) -> float:
    """The first number in a tag such as `12 m`, or the highest in `-2;-1`. NaN without one."""
    numbers = [float(n) for n in re.findall(r"(?<!\d)-?\d+(?:\.\d+)?", tags.get(key, ""))]
    return max(numbers if highest else numbers[:1], default=np.nan)
