"""Sites in JSON: GeoJSON's points, and the RSUs in Eclipse MOSAIC's mapping file."""

import json
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text
from sumo_evcc.rsus.formats.site import Site, SiteFile, name_and_radius, number

# MOSAIC allows comments. Text is matched too, so that the // of a web address stays.
_TEXT_OR_COMMENT = re.compile(r'("(?:[^"\\\n]|\\.)*+"?)|//.*|/\*[\s\S]*?(?:\*/|\Z)')
_MOSAIC_KEYS = {"rsus", "vehicles", "prototypes"}


def is_format_of(start: str) -> bool:
    """Whether a file that starts with this text is JSON."""
    return bool(re.match(r"\s*(\[\s*)?\{", _without_comments(start)))


def read(path: Path, encoding: str | None) -> SiteFile:
    """The sites in either format."""
    source = _without_comments(text.read(path, encoding))
    try:
        content = json.loads(source)
    except json.JSONDecodeError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}. Mend the JSON.") from None
    except (RecursionError, ValueError) as error:
        raise InputError(f"{path} can't be read as JSON: {error}") from None
    if isinstance(content, dict) and content.keys() & {"features", "geometry"}:
        return SiteFile(list(islice(_geojson(path, content), limits.RSUS + 1)))
    if isinstance(content, dict) and content.keys() & _MOSAIC_KEYS:
        return _mosaic(path, content.get("rsus"))
    raise InputError(
        f'{path} is neither GeoJSON, which has "features", nor a mapping file of MOSAIC, which has '
        '"rsus". Give one of these, or a table rsu,lon,lat.'
    )


def _without_comments(source: str) -> str:
    return _TEXT_OR_COMMENT.sub(lambda found: found[1] or "\n" * found[0].count("\n"), source)


def _mosaic(path: Path, rsus: object) -> SiteFile:
    sites = []
    for count, rsu in enumerate(rsus[: limits.RSUS + 1] if isinstance(rsus, list) else [], 1):
        place = f"{path}, RSU {count}"
        if not (isinstance(rsu, dict) and isinstance(position := rsu.get("position"), dict)):
            raise InputError(f'{place} needs a "position" with "latitude" and "longitude".')
        lon, lat = (
            number(place, key, position.get(key, position.get(key[:3])))
            for key in ("longitude", "latitude")
        )
        name, radius = name_and_radius(place, rsu)
        sites.append(Site(place, text.name(name or "", path), lon, lat, radius, in_degrees=True))
    # In MOSAIC a name refers to a prototype, which many RSUs may share. It numbers the RSUs itself.
    if len({site.rsu for site in sites} - {""}) < len(sites):
        sites = [site._replace(rsu=f"rsu_{index}") for index, site in enumerate(sites)]
    return SiteFile(sites)


def _geojson(path: Path, content: dict[str, Any]) -> Iterator[Site]:
    to_degrees = _from_crs(path, content.get("crs"))
    features = content.get("features", [content])
    for count, feature in enumerate(features if isinstance(features, list) else [], 1):
        place = f"{path}, feature {count}"
        match feature:
            case {"geometry": {"type": "Point", "coordinates": [x, y, *_]}}:
                pass
            case {"geometry": {"type": "MultiPoint", "coordinates": [[x, y, *_]]}}:
                pass
            case _:
                raise InputError(f"{place} is not a point. Keep one Point feature for each RSU.")
        properties = feature.get("properties")
        name, radius = name_and_radius(place, properties if isinstance(properties, dict) else {})
        name = name or ("" if feature.get("id") is None else str(feature["id"]))
        lon, lat = to_degrees(number(place, "longitude", x), number(place, "latitude", y))
        yield Site(place, text.name(name, path), lon, lat, radius, in_degrees=True)


def _from_crs(path: Path, crs: object) -> Callable[[float, float], tuple[float, float]]:
    """GeoJSON is in degrees, but QGIS and GDAL write other systems too, and name them."""
    match crs:
        case {"properties": {"name": str(name)}} if not name.endswith(("CRS84", ":4326")):
            import pyproj

            try:
                return pyproj.Transformer.from_crs(name, "OGC:CRS84", always_xy=True).transform
            except (pyproj.exceptions.ProjError, UnicodeError):
                raise InputError(f"{path}: the crs {name!r} is unknown. Save as WGS 84.") from None
    return lambda lon, lat: (lon, lat)
