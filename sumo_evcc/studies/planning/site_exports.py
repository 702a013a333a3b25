"""A plan's sites for other programs: as SUMO's points of interest (POIs), and as GeoJSON."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd

from sumo_evcc.files import csv_json

_COLOURS = {"kept": "119,119,119", "chosen": "0,114,178"}
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # these are spelt out, as in \x1b


def write_pois(rsus: pd.DataFrame, path: Path) -> None:
    """Write an additional file for SUMO and netedit, with a POI of the type `rsu` for each site."""
    root = ElementTree.Element("additional")
    for site in rsus.itertuples():
        place = {"x": repr(site.x), "y": repr(site.y)}
        look = {"type": "rsu", "color": _COLOURS[site.role], "layer": "10"}
        name = _NOT_IN_XML.sub(lambda found: repr(found[0])[1:-1], site.rsu)
        poi = ElementTree.SubElement(root, "poi", {"id": name} | place | look)
        ElementTree.SubElement(poi, "param", key="radius", value=repr(site.radius))
        ElementTree.SubElement(poi, "param", key="role", value=site.role)
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def write_geojson(rsus: pd.DataFrame, path: Path) -> None:
    """Write a point for each site of a table that has the columns `lon` and `lat`."""
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [site.lon, site.lat]},
            "properties": {"rsu": site.rsu, "radius": site.radius, "role": site.role},
        }
        for site in rsus.itertuples()
    ]
    csv_json.write_json({"type": "FeatureCollection", "features": features}, path)
