"""Sites in XML: SUMO's points of interest (POIs), Artery's RSUs, and KML's placemarks."""

import math
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.files import text, xml
from sumo_evcc.roads import frames
from sumo_evcc.roads.frames import Frame
from sumo_evcc.rsus.formats.site import Site, SiteFile, name_and_radius, number

_Element = tuple[str, dict[str, str]]  # the place in the file, and the attributes


def read(path: Path, encoding: str | None, road_map: RoadMap | None) -> SiteFile:
    """The sites in any of the three formats. POIs need the map for its lanes and its frame."""
    tags = xml.tags(path, encoding, with_text=True)
    root = next(tags)
    if _plain(root[0]) in ("kml", "Document", "Folder", "Placemark"):
        return _kml(path, chain([root], tags))
    found: dict[str, list[_Element]] = {"artery": [], "marked": [], "other": []}
    element: dict[str, str] = {}
    frame = None
    for name, attributes, line in chain([root], tags):
        if name in ("poi", "rsu"):
            element = attributes or {}
            kind = "marked" if element.get("type", "").lower() == "rsu" else "other"
            listed = found["artery" if name == "rsu" else kind]
            if element and len(listed) <= limits.RSUS:
                listed.append((f"{path}, line {line}", element))
        elif name == "location" and attributes:
            frame = Frame.of_location(attributes)
        elif name == "param" and attributes and attributes.get("key", "").lower() == "radius":
            element["radius"] = attributes.get("value", "")
    if pois := found["marked"] or found["other"]:
        sites = [_poi(path, *poi, frame, road_map) for poi in pois]
        in_metres = any("x" in poi for _, poi in pois)
        return SiteFile(
            sites, frames.doubts(path, frame, road_map) if road_map and in_metres else ()
        )
    return SiteFile([_artery_rsu(path, *rsu) for rsu in found["artery"]], omnet_margin=0.0)


def _poi(
    path: Path, place: str, poi: dict[str, str], frame: Frame | None, road_map: RoadMap | None
) -> Site:
    network = road_map.network if road_map else None
    in_degrees = "x" not in poi and "lane" not in poi and "lon" in poi
    if "x" not in poi and "lane" in poi:
        along, left = (number(place, key, poi.get(key, 0)) for key in ("pos", "posLat"))
        point = network and network.beside_lane(poi["lane"], along, left)
        if not point:
            raise InputError(f'{place}: no network has the lane "{poi["lane"]}". Give x and y.')
        x, y = point
    else:
        keys = ("lon", "lat") if in_degrees else ("x", "y")
        x, y = (number(place, key, poi.get(key)) for key in keys)
        if frame and road_map and not in_degrees:
            moved = frames.onto_map(np.array([[x, y]]), frame, road_map)[0]
            x, y = (x, y) if (moved == (x, y)).all() else moved.round(2).tolist()
    radius = number(place, "radius", poi["radius"]) if "radius" in poi else math.nan
    return Site(place, text.name(poi.get("id", ""), path), x, y, radius, in_degrees)


def _artery_rsu(path: Path, place: str, rsu: dict[str, str]) -> Site:
    x, y = (number(place, key, rsu.get(key)) for key in ("positionX", "positionY"))
    return Site(place, text.name(rsu.get("id", ""), path), x, y)


def _kml(path: Path, tags: Iterator[xml.Tag]) -> SiteFile:
    """Each placemark that is one point. Lines and areas are drawings, such as a zone's outline."""
    sites: list[Site] = []
    drawings = 0
    for place, points, name, properties in _placemarks(path, tags):
        if len(points) > 1:
            raise InputError(f"{place}: a placemark has several points. Give each RSU its own.")
        if not points:
            drawings += 1
        elif len(sites) <= limits.RSUS:
            lon, lat = _coordinates(place, points[0])
            rsu, radius = name_and_radius(place, {"name": name} | properties)
            sites.append(Site(place, text.name(rsu or "", path), lon, lat, radius, True))
    note = f"{path.name} has placemarks that are not points ({drawings:,}). They were left out."
    return SiteFile(sites, (note,) if drawings else ())


def _placemarks(
    path: Path, tags: Iterator[xml.Tag]
) -> Iterator[tuple[str, list[str], str, dict[str, str]]]:
    """Each placemark's place in the file, the text of its points, its name and its other data."""
    opened: list[tuple[str, str]] = []  # each open tag, with its attribute `name`
    place, name, content = "", "", ""
    points: list[str] = []
    properties: dict[str, str] = {}
    for tag, attributes, line in tags:
        if tag == xml.TEXT and attributes:
            content = (content + attributes["text"])[: limits.LINE]
            continue
        if attributes is not None:
            opened.append((_plain(tag), attributes.get("name", "")))
            if opened[-1][0] == "Placemark":
                place, name, points, properties = f"{path}, line {line}", "", [], {}
        else:
            match opened:
                case [*_, ("Placemark", _)]:
                    yield place, points, name.strip(), properties
                case [*_, ("Placemark", _), ("name", _)]:
                    name = content
                case [*_, ("Point", _), ("coordinates", _)]:
                    points.append(content)
                case [*_, ("Data", key), ("value", _)] | [*_, ("SimpleData", key)]:
                    properties[key] = content.strip()
            opened.pop()
        content = ""


def _coordinates(place: str, given: str) -> tuple[float, float]:
    parts = re.split(r"\s*,\s*", given.strip())
    if len(parts) not in (2, 3):
        raise InputError(f"{place}: the point is {given.strip()!r:.60}. Give longitude,latitude.")
    return number(place, "longitude", parts[0]), number(place, "latitude", parts[1])


def _plain(tag: str) -> str:
    """A tag's name without a prefix such as `kml:`."""
    return tag.rpartition(":")[2]
