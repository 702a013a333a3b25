"""The outlines of buildings, as a SUMO polygon file or GeoJSON gives them, in the map's metres.

The outlines are kept as they are written, so that a run folder stores what the file said. Each has
its building's name. A shape with an empty name is a courtyard in the building before it, and one
without corners could not be read. `roads/footprints.py` makes valid polygons of them.
"""

import json
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import RoadMap, Shapes
from sumo_evcc.files import text, xml

COURTYARD = ""  # in place of a name
_UNREADABLE = np.zeros((0, 2))
_DEGREES = "OGC:CRS84"  # longitude and latitude, in PROJ's notation
_BUILDING_TYPE = re.compile(r"(^|\|)building($|[.|])", re.IGNORECASE)
_FLAT_SHAPE = re.compile(r"[^ ,]++,[^ ,]++(?: [^ ,]++,[^ ,]++)*+")


class _Outline(NamedTuple):
    name: str
    corners: Floats
    system: str | None = None  # its coordinates in PROJ's notation; None for the map's own metres


def of_simulation(additional_files: Iterable[Path], projection: Projection | None) -> Shapes | None:
    """The buildings among the polygons of a SUMO config, where SUMO draws them."""
    outlines: list[_Outline] = []
    for path in filter(_may_hold_polygons, additional_files):
        try:
            outlines += _sumo_polygons(path, alone=False, relocate=False)
        except InputError:  # SUMO took the file, and a run with discs has no need of it
            outlines.append(_Outline(path.name, _UNREADABLE))
    if projection is None:
        outlines = [_Outline(own.name, _UNREADABLE) if own.system else own for own in outlines]
    return _on_map(outlines, projection) if outlines else None


def read(path: Path, road_map: RoadMap) -> Shapes:
    """The buildings of a file that `radio.buildings` names."""
    if not path.is_file():
        raise InputError(f"radio.buildings: there is no file {path}.")
    match text.head(path)[:1]:
        case "<":
            # Recorded positions in degrees have metres of their own, which no such file shares.
            relocate = road_map.network is None and road_map.projection is not None
            outlines = list(_sumo_polygons(path, alone=True, relocate=relocate))
        case "{":
            outlines = _geojson(path, has_projection=road_map.projection is not None)
        case _:
            raise InputError(
                f"radio.buildings: {path} is neither a SUMO polygon file nor GeoJSON. SUMO's "
                "polyconvert makes a polygon file from most other formats."
            )
    if road_map.projection is None and any(own.system for own in outlines):
        raise InputError(
            f"{path} gives its buildings by their place on Earth, but the traffic's map has no "
            "projection that says where it lies. Give them in the map's own metres."
        )
    return _on_map(outlines, road_map.projection)


def _on_map(outlines: list[_Outline], projection: Projection | None) -> Shapes:
    sizes = [len(own.corners) for own in outlines]
    corners = np.concatenate([_UNREADABLE, *(own.corners for own in outlines)])
    for system in {own.system for own in outlines if own.system}:
        assert projection
        rows = np.repeat([own.system == system for own in outlines], sizes)
        corners[rows] = projection.metres(_in_degrees(corners[rows], system))
    names = np.array([own.name for own in outlines], dtype=str)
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


def _sumo_polygons(
    path: Path, *, alone: bool, relocate: bool, within: tuple[Path, ...] = ()
) -> list[_Outline]:
    """The polygons of the type `building`, `building.house` and so on.

    A file that is named `alone` and has no such type gives its polygons without any type. With
    `relocate`, metres are those of the file's own `<location>`, if it has one.
    """
    typed, untyped, location = [], [], None
    for tag, attributes, line in xml.tags(path):
        if not attributes:
            continue
        if tag == "poly":
            kind = attributes.get("type", "").strip()
            if _BUILDING_TYPE.search(kind):
                typed.append(_polygon(attributes, line, location))
            elif alone and not kind:
                untyped.append(_polygon(attributes, line, location))
        elif tag == "location" and relocate:
            location = Projection.of_network(attributes)
        elif tag == "include" and "href" in attributes:
            if (other := (path.parent / attributes["href"]).resolve()) not in within:
                typed += _sumo_polygons(
                    other, alone=alone, relocate=relocate, within=(*within, other)
                )
        elif tag == "osm" and alone:
            raise InputError(
                f"radio.buildings: {path} is an OpenStreetMap file. Make a polygon file from it "
                f"with `polyconvert --osm-files {path.name} -n NETWORK -o buildings.poly.xml`."
            )
    return typed or untyped


def _polygon(attributes: dict[str, str], line: int, location: Projection | None) -> _Outline:
    name = attributes.get("id") or f"line {line}"
    corners = _shape(attributes.get("shape", ""))
    if attributes.get("geo", "").lower() in xml.SUMO_TRUE:
        return _Outline(name, corners, _DEGREES)
    if location:
        return _Outline(name, corners - location.offset, location.parameters)
    return _Outline(name, corners)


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
    """All features or, if some have the property `building` as in OpenStreetMap, only those."""
    try:
        content = json.loads("".join(text.chunks(path)))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}. Mend the JSON.") from None
    except (RecursionError, ValueError) as error:
        raise InputError(f"{path} can't be read as GeoJSON: {error}") from None
    features = content.get("features", [content])
    if not isinstance(features, list) or content.get("type") in (None, "Topology"):
        raise InputError(f"{path} is not GeoJSON. Give a FeatureCollection of polygons.")
    marks = [_building_mark(feature) for feature in features]
    all_count = not any(marks)
    found = [
        (f"feature {number}" if ring == 0 else COURTYARD, _corners(points))
        for number, (feature, mark) in enumerate(zip(features, marks, strict=True), 1)
        if all_count or mark not in ("", "no", "false", "0")
        for polygon in _polygons_in(feature)
        for ring, points in enumerate(polygon)
    ]
    system: str | None = _DEGREES
    match content.get("crs"):
        case {"properties": {"name": str(name)}} if not name.endswith(("CRS84", ":4326")):
            system = name
        case _ if not all(could_be_degrees(own[np.isfinite(own).all(axis=1)]) for _, own in found):
            if has_projection:
                raise InputError(
                    f"{path} has coordinates that are no longitude and latitude, and names no "
                    "other coordinate system (crs). Save it in WGS 84."
                )
            system = None  # a map that lies nowhere on Earth can only mean its own metres
    return [_Outline(name, corners, system) for name, corners in found]


def _building_mark(feature: object) -> str:
    match feature:
        case {"properties": {"building": value}} if value is not None:
            return str(value).strip().lower()
    return ""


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
            yield from (own if isinstance(own, list) and own else [[]] for own in polygons)
        case {"type": "LineString", "coordinates": [first, *_, last] as ring} if first == last:
            yield [ring]
        case _:
            yield [[]]
