"""Sites as the rows of a table."""

import math
import re
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.files.table import Table
from sumo_evcc.rsus.formats.site import TITLES, Site, SiteFile


def read(path: Path, encoding: str | None, *, positions: bool) -> SiteFile:
    """The table's sites. Without `positions`, a column of ids is enough."""
    forms = ["x y", "lon lat"] if positions else ["x y", "lon lat", "rsu"]
    table = Table(path, TITLES, forms, limits.RSUS, encoding)
    places = [f"{path}, line {line}" for line in table.lines]
    names = table.ids("rsu") if "rsu" in table else [""] * len(places)
    unknown = np.full(len(places), math.nan)
    radii = table.metres("radius", optional=True) if "radius" in table else unknown

    def in_degrees() -> list[Site]:
        lon, lat = table.degrees("lon"), table.degrees("lat")
        return list(map(Site, places, names, lon, lat, radii, [True] * len(places)))

    has_degrees, has_metres = "lon" in table and "lat" in table, "x" in table and "y" in table
    notes = _unused_radius(table)
    if has_degrees and (not has_metres or table.is_empty("x")):
        return SiteFile(in_degrees(), notes)
    x, y = (table.metres(axis, optional=not positions) if has_metres else unknown for axis in "xy")
    sites = list(map(Site, places, names, x, y, radii))
    return SiteFile(sites, notes, in_degrees=in_degrees if has_degrees else None)


def _unused_radius(table: Table) -> tuple[str, ...]:
    """A note on a column that may have been meant as the radius, such as `range_max`."""
    similar = [t for t in table.titles if re.search("radius|(?<![a-z])range", t, re.IGNORECASE)]
    if "radius" in table or not similar:
        return ()
    shown = " or ".join(f"{title.strip()!r:.40}" for title in similar[:3])
    return (
        f"No radius was taken from {shown} in {table.path.name}, so rsus.radius holds. "
        'To use a column, title it "radius".',
    )
