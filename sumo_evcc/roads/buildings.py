"""The outlines of buildings, from a SUMO polygon file, GeoJSON or OpenStreetMap, in metres.

The outlines are kept as they are written, so that a run folder stores what the file said. Each has
its building's name. A shape with an empty name is a courtyard in the building before it, and one
without corners could not be read. `roads/footprints.py` makes valid polygons of them.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import BuildingFile, RoadMap, Shapes
from sumo_evcc.files import text, xml
from sumo_evcc.roads import frames, osm_features, osm_file
from sumo_evcc.roads.frames import Frame
from sumo_evcc.roads.osm_features import Building

COURTYARD = ""  # in place of a name
# The types that `write_polygons` gives, and how each looks in sumo-gui.
_BUILDING, _YARD, _TUNNEL = "building", "courtyard", "road.tunnel"
_LOOKS = {
    _BUILDING: 'color="200,190,180" fill="1" layer="-1"',
    _YARD: 'color="255,255,255" fill="1" layer="-0.5"',
    _TUNNEL: 'color="120,120,200" fill="0" layer="-1"',
}
_UNREADABLE = np.zeros((0, 2))
_DEGREES = "OGC:CRS84"  # longitude and latitude, in PROJ's notation
_BUILDING_TYPE = re.compile(r"(^|\|)building($|\||\.(?!no($|\|)))", re.IGNORECASE)
_FLAT_SHAPE = re.compile(r"[^ ,]++,[^ ,]++(?: [^ ,]++,[^ ,]++)*+")


class _Outline(NamedTuple):
    name: str
    corners: Floats
    system: str | Frame | None = None  # PROJ's notation, a SUMO file's frame, or the map's metres
    kind: str = _BUILDING


def with_those_of_simulation(road_map: RoadMap, additional_files: Iterable[Path]) -> RoadMap:
    """The map with the buildings and tunnels among a SUMO config's polygons, as SUMO draws them."""
    outlines: list[_Outline] = []
    warnings: list[str] = []
    for path in filter(_may_hold_polygons, additional_files):
        try:
            found = _sumo_polygons(path, alone=False)
        except InputError:  # SUMO took the file, and a run with discs has no need of it
            found = [_Outline(path.name, _UNREADABLE)]
        warnings += [*_left_unmoved(path, found, road_map), *_about_file(path, found, road_map)]
        for outline in found:
            if isinstance(outline.system, Frame):
                outline = outline._replace(system=None)
            elif outline.system and not road_map.projection:
                outline = outline._replace(corners=_UNREADABLE, system=None)
            outlines.append(outline)
    houses = [outline for outline in outlines if outline.kind != _TUNNEL]
    tunnels = [line for line in outlines if line.kind == _TUNNEL and len(line.corners) > 1]
    return replace(
        road_map,
        buildings=_on_map(houses, road_map) if houses else None,
        buildings_warning=" ".join(warnings) or None,
        tunnels=_on_map(tunnels, road_map) if tunnels else road_map.tunnels,
    )


def read(name: str, road_map: RoadMap) -> BuildingFile:
    """The buildings of the file that `radio.buildings` names."""
    if not (path := Path(name)).is_file():
        raise InputError(f"radio.buildings: there is no file {path}.")
    if osm_file.is_format_of(path):
        outlines = _of_osm(osm_features.buildings(osm_file.read(path)))
    elif (start := text.head(path)[:1]) == "<":
        outlines = [found for found in _sumo_polygons(path, alone=True) if found.kind != _TUNNEL]
    elif start == "{":
        outlines = _geojson(path, has_projection=road_map.projection is not None)
    else:
        raise InputError(
            f"radio.buildings: {path} is neither a SUMO polygon file nor GeoJSON nor an "
            "OpenStreetMap file. SUMO's polyconvert makes a polygon file from most other formats."
        )
    if not road_map.projection and any(isinstance(outline.system, str) for outline in outlines):
        raise InputError(
            f"{path} gives its buildings by their place on Earth, but the traffic's map has no "
            "projection that says where it lies. Give them in the map's own metres."
        )
    warning = " ".join(_about_file(path, outlines, road_map))
    return BuildingFile(name, _on_map(outlines, road_map), warning or None)


def write_polygons(
    path: Path, houses: Iterable[Building], tunnels: Mapping[str, Floats], projection: Projection
) -> None:
    """Write a SUMO polygon file. It has no holes, so a courtyard is a polygon after its house."""
    outlines = _of_osm(houses)
    outlines += [_Outline(name, line, _DEGREES, _TUNNEL) for name, line in tunnels.items()]
    shapes = _on_map(outlines, RoadMap(pd.DataFrame(), projection))
    x, y = projection.offset
    with path.open("w", encoding="utf-8") as file:
        file.write(
            f'<additional>\n<location netOffset="{x},{y}" convBoundary="0,0,0,0" '
            f'origBoundary="0,0,0,0" projParameter="{projection.parameters}"/>\n'
        )
        for number, (name, _, _, kind) in enumerate(outlines):
            # SUMO refuses an empty shape, and a single point is still counted as skipped.
            shape = " ".join(f"{x:.2f},{y:.2f}" for x, y in shapes[number].tolist()) or "0,0"
            name = name or f"{kind}/{number}"
            file.write(f'<poly id="{name}" type="{kind}" {_LOOKS[kind]} shape="{shape}"/>\n')
        file.write("</additional>\n")


def _of_osm(houses: Iterable[Building]) -> list[_Outline]:
    return [
        _Outline(COURTYARD, ring, _DEGREES, _YARD) if number else _Outline(name, ring, _DEGREES)
        for name, rings in houses
        for number, ring in enumerate(rings)
    ]


def _frames_of(outlines: list[_Outline]) -> dict[Frame, Floats]:
    """The frames that the buildings are in, each with a corner of one of them."""
    return {
        outline.system: outline.corners[0]
        for outline in outlines
        if isinstance(outline.system, Frame) and len(outline.corners)
    }


def _left_unmoved(path: Path, outlines: list[_Outline], road_map: RoadMap) -> list[str]:
    if not any(frames.differs(*frame, road_map) for frame in _frames_of(outlines).items()):
        return []
    return [
        f"The <location> in {path.name} is not the network's, so its buildings seem to be made for "
        "another network. They stand where SUMO draws them. To move them by their <location>, "
        "give the file as radio.buildings."
    ]


def _about_file(path: Path, outlines: list[_Outline], road_map: RoadMap) -> list[str]:
    warnings = [w for frame in _frames_of(outlines) for w in frames.doubts(path, frame, road_map)]
    if roofs := sum(outline.kind.endswith((".roof", ".carport")) for outline in outlines):
        warnings.append(
            f"{path.name} has roofs among its buildings ({roofs:,} of the type building.roof or "
            "building.carport). They count as walls, unless you give them another type."
        )
    return warnings


def _on_map(outlines: list[_Outline], road_map: RoadMap) -> Shapes:
    sizes = [len(outline.corners) for outline in outlines]
    corners = np.concatenate([_UNREADABLE, *(outline.corners for outline in outlines)])
    for system in {outline.system for outline in outlines if outline.system}:
        rows = np.repeat([outline.system == system for outline in outlines], sizes)
        if isinstance(system, Frame):
            corners[rows] = frames.onto_map(corners[rows], system, road_map)
        else:
            assert road_map.projection
            corners[rows] = road_map.projection.metres(_in_degrees(corners[rows], system))
    names = np.array([outline.name for outline in outlines], dtype=str)
    return Shapes(names, np.cumsum([0, *sizes]), corners)


def _in_degrees(corners: Floats, system: str) -> Floats:
    if system == _DEGREES:
        return corners
    import pyproj

    try:
        transformer = pyproj.Transformer.from_crs(system, _DEGREES, always_xy=True)
    except (pyproj.exceptions.ProjError, UnicodeError):
        raise InputError(
            f"radio.buildings: the file's coordinate system {system!r:.80} is unknown. Save it "
            "in longitude and latitude (WGS 84)."
        ) from None
    return np.column_stack(transformer.transform(*corners.T))


def _may_hold_polygons(path: Path) -> bool:
    """Additional files can be long lists of routes, which this passes over faster than a parser."""
    end = ""
    with suppress(InputError):
        for chunk in text.chunks(path):
            if "<poly" in (both := end + chunk) or "<include" in both:
                return True
            end = chunk[-8:]
    return False


def _sumo_polygons(path: Path, *, alone: bool, within: tuple[Path, ...] = ()) -> list[_Outline]:
    """The polygons of the type `building`, `building.house` and so on, and those that we write.

    A file that is named `alone` and has no such type gives its polygons without any type.
    """
    typed: list[_Outline] = []
    untyped, frame = [], None
    for tag, attributes, line in xml.tags(path):
        if not attributes:
            continue
        if tag == "poly":
            kind = attributes.get("type", "").strip()
            if _BUILDING_TYPE.search(kind) or kind == _TUNNEL:
                typed.append(_polygon(attributes, line, frame))
            elif kind == _YARD and typed and attributes.get("id", "").startswith(f"{_YARD}/"):
                typed.append(_polygon(attributes, line, frame)._replace(name=COURTYARD))
            elif alone and not kind:
                untyped.append(_polygon(attributes, line, frame))
        elif tag == "location":
            frame = Frame.of_location(attributes)
        elif tag == "include" and "href" in attributes:
            other = (path.parent / attributes["href"]).resolve()
            if other not in within:
                typed += _sumo_polygons(other, alone=alone, within=(*within, other))
    return typed or untyped


def _polygon(attributes: dict[str, str], line: int, frame: Frame | None) -> _Outline:
    return _Outline(
        attributes.get("id") or f"line {line}",
        _shape(attributes.get("shape", "")),
        _DEGREES if attributes.get("geo", "").lower() in xml.SUMO_TRUE else frame,
        attributes.get("type", "").strip(),
    )


def _shape(shape: str) -> Floats:
    """The corners of SUMO's `x,y x,y`. That usual form is read in one go, which is faster."""
    if _FLAT_SHAPE.fullmatch(shape):
        with suppress(ValueError):
            return np.array(shape.replace(" ", ",").split(","), float).reshape(-1, 2)
    return _corners(corner.split(",") for corner in shape.split())


def _corners(points: Any) -> Floats:
    """Rows of x and y. A third coordinate is left out."""
    try:
        return np.array([(float(x), float(y)) for x, y, *_ in points]).reshape(-1, 2)
    except (ValueError, TypeError, OverflowError):
        return _UNREADABLE


def _geojson(path: Path, *, has_projection: bool) -> list[_Outline]:
    """All features or, if some have OpenStreetMap's property `building`, those with walls."""
    try:
        content = json.loads("".join(text.chunks(path)))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}. Mend the JSON.") from None
    except (RecursionError, ValueError) as error:
        raise InputError(f"{path} can't be read as GeoJSON: {error}") from None
    features = content.get("features", [content])
    if not isinstance(features, list) or content.get("type") in (None, "Topology"):
        raise InputError(f"{path} is not GeoJSON. Give a FeatureCollection of polygons.")
    tagged = [_tags(feature) for feature in features]
    all_count = not any(tags.get("building") for tags in tagged)
    found = [
        (f"feature {number}" if ring == 0 else COURTYARD, _corners(points))
        for number, (feature, tags) in enumerate(zip(features, tagged, strict=True), 1)
        if all_count or osm_features.has_walls(tags)
        for polygon in _polygons_in(feature)
        for ring, points in enumerate(polygon)
    ]
    system: str | None = _DEGREES
    match content.get("crs"):
        case {"properties": {"name": str(name)}} if not name.endswith(("CRS84", ":4326")):
            system = name
        case _ if not all(could_be_degrees(xy[np.isfinite(xy).all(axis=1)]) for _, xy in found):
            if has_projection:
                raise InputError(
                    f"{path} has coordinates that are no longitude and latitude, and names no "
                    "other coordinate system (crs). Save it in WGS 84."
                )
            system = None  # a map that lies nowhere on Earth can only mean its own metres
    return [_Outline(name, corners, system) for name, corners in found]


def _tags(feature: object) -> dict[str, str]:
    match feature:
        case {"properties": {"tags": {"building": _} as tags}} | {"properties": dict(tags)}:
            return {key: str(value).strip() for key, value in tags.items() if value is not None}
    return {}


def _polygons_in(thing: object) -> Iterator[list[Any]]:
    """Each polygon's list of rings. Anything else gives one ring without corners."""
    match thing:
        case {"geometry": geometry}:
            yield from _polygons_in(geometry)
        case {"type": "GeometryCollection", "geometries": [_, *_] as parts}:
            for part in parts:
                yield from _polygons_in(part)
        case {"type": "Polygon", "coordinates": [_, *_] as rings}:
            yield list(rings)
        case {"type": "MultiPolygon", "coordinates": [_, *_] as polygons}:
            yield from (part if isinstance(part, list) and part else [[]] for part in polygons)
        case {"type": "LineString", "coordinates": [first, *_, last] as ring} if first == last:
            yield [ring]
        case _:
            yield [[]]
