"""RSU sites as a file gives them: a table, SUMO's POIs or GeoJSON points."""

import json
import math
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import NetworkPlan
from sumo_evcc.files import column_titles, number_formats, text, xml
from sumo_evcc.files.table import Table

TITLES = {
    "rsu": "rsu rsuid rsuname id name site siteid sitename label station",
    "x": "x xcoord xcoordinate xpos posx easting",
    "y": "y ycoord ycoordinate ypos posy northing",
    "lon": "lon lng long longitude",
    "lat": "lat latitude",
    "radius": "radius range coverage coverageradius r",
}


class Site(NamedTuple):
    place: str  # in the file, for messages
    rsu: str  # empty if it has no name
    x: float
    y: float
    radius: float  # NaN if it has none of its own
    in_degrees: bool


def read(path: Path, network: NetworkPlan | None, *, positions: bool = True) -> list[Site]:
    """Without `positions`, a table may leave them out."""
    match text.head(path)[:1]:
        case "<":
            sites = _pois(path, network)
        case "{":
            sites = list(islice(_geojson(path), limits.RSUS + 1))
        case _:
            sites = _table(path, positions)
    if not sites:
        raise InputError(f"{path} holds no RSU. Give each a row, a <poi> or a GeoJSON point.")
    limits.check(len(sites), limits.RSUS, f"RSUs in {path}", "Use a part of them.")
    return sites


def _table(path: Path, positions: bool) -> list[Site]:
    table = Table(path, TITLES, ["x y", "lon lat", *["rsu"] * (not positions)], limits.RSUS)
    count = len(table.lines)
    x = y = radii = np.full(count, math.nan)
    in_degrees = False
    if "x" in table and "y" in table:
        x, y = (table.metres(axis, optional=not positions) for axis in "xy")
    elif in_degrees := "lon" in table and "lat" in table:
        x, y = table.degrees("lon"), table.degrees("lat")
    if "radius" in table:
        radii = table.metres("radius", optional=True)
    names = table.ids("rsu") if "rsu" in table else [""] * count
    places = (f"{path}, line {line}" for line in table.lines)
    return list(map(Site, places, names, x, y, radii, [in_degrees] * count))


def _pois(path: Path, network: NetworkPlan | None) -> list[Site]:
    """The POIs of type `rsu` or, if there are none, all of them."""
    marked: list[tuple[int, dict[str, str]]] = []
    others: list[tuple[int, dict[str, str]]] = []
    poi: dict[str, str] = {}
    for name, attributes, line in xml.tags(path):
        if name == "poi":
            poi = attributes or {}
            kind = marked if poi.get("type", "").lower() == "rsu" else others
            if poi and len(kind) <= limits.RSUS:
                kind.append((line, poi))
        elif name == "param" and attributes and attributes.get("key", "").lower() == "radius":
            poi["radius"] = attributes.get("value", "")
    return [_poi(path, line, poi, network) for line, poi in marked or others]


def _poi(path: Path, line: int, poi: dict[str, str], network: NetworkPlan | None) -> Site:
    place = f"{path}, line {line}"
    in_degrees = "x" not in poi and "lane" not in poi and "lon" in poi
    if "x" not in poi and "lane" in poi:
        along, left = (_number(place, key, poi.get(key, 0)) for key in ("pos", "posLat"))
        point = network and network.beside_lane(poi["lane"], along, left)
        if not point:
            raise InputError(f'{place}: no network has the lane "{poi["lane"]}". Give x and y.')
        x, y = point
    else:
        x, y = (_number(place, k, poi.get(k)) for k in (("lon", "lat") if in_degrees else "xy"))
    radius = _number(place, "radius", poi["radius"]) if "radius" in poi else math.nan
    return Site(place, text.name(poi.get("id", ""), path), x, y, radius, in_degrees)


def _geojson(path: Path) -> Iterator[Site]:
    try:
        content = json.loads(text.read(path))
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}. Mend the JSON.") from None
    except (RecursionError, ValueError) as error:
        raise InputError(f"{path} can't be read as GeoJSON: {error}") from None
    to_degrees = _from_crs(path, content.get("crs"))
    features = content.get("features", [content])
    for number, feature in enumerate(features if isinstance(features, list) else [], 1):
        place = f"{path}, feature {number}"
        match feature:
            case {"geometry": {"type": "Point", "coordinates": [x, y, *_]}}:
                pass
            case {"geometry": {"type": "MultiPoint", "coordinates": [[x, y, *_]]}}:
                pass
            case _:
                raise InputError(f"{place} is not a point. Keep one Point feature for each RSU.")
        given = feature.get("properties")
        given = (
            {k: v for k, v in given.items() if v not in (None, "")}
            if isinstance(given, dict)
            else {}
        )
        columns, values = column_titles.columns(list(given), TITLES), list(given.values())
        name = values[columns["rsu"].position] if "rsu" in columns else feature.get("id")
        radius = math.nan
        if column := columns.get("radius"):
            radius = _number(place, "radius", values[column.position]) * column.scale
        lon, lat = to_degrees(_number(place, "longitude", x), _number(place, "latitude", y))
        name = "" if name is None else text.name(str(name), path)
        yield Site(place, name, lon, lat, radius, in_degrees=True)


def _from_crs(path: Path, crs: object) -> Any:
    """GeoJSON is in degrees, but QGIS and GDAL write other systems too, and name them."""
    match crs:
        case {"properties": {"name": str(name)}} if not name.endswith(("CRS84", ":4326")):
            import pyproj

            try:
                return pyproj.Transformer.from_crs(name, "OGC:CRS84", always_xy=True).transform
            except (pyproj.exceptions.ProjError, UnicodeError):
                raise InputError(f"{path}: the crs {name!r} is unknown. Save as WGS 84.") from None
    return lambda lon, lat: (lon, lat)


def _number(place: str, what: str, given: object) -> float:
    value = number_formats.readings(str(given)).get(".")
    if value is None or "," in str(given) or abs(value) > limits.METRES:
        found = "missing" if given is None else f"{given!r:.60}"
        raise InputError(f"{place}: {what} is {found}. Give a number with a decimal point.")
    return value
