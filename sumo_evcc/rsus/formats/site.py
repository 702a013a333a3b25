"""What every reader of sites gives back, and what they share."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import column_titles, number_formats

# An id is preferred to a name, since names may repeat.
TITLES = {
    "rsu": "rsu rsuid id siteid stationid rsuname name site sitename label station",
    "x": "x xcoord xcoordinate xpos posx easting",
    "y": "y ycoord ycoordinate ypos posy northing",
    "lon": "lon lng long longitude",
    "lat": "lat latitude",
    "radius": "radius range coverage coverageradius r",
}


class Site(NamedTuple):
    """One RSU as a file gives it.

    Attributes:
        place: The file and the line, for messages.
        rsu: Its id. It is empty if the file gives none.
        x, y: Longitude and latitude if `in_degrees`, and otherwise metres.
        radius: Metres. It is NaN if the site has no radius of its own.
    """

    place: str
    rsu: str
    x: float
    y: float
    radius: float = math.nan
    in_degrees: bool = False


@dataclass(frozen=True)
class SiteFile:
    """The sites in a file.

    Attributes:
        notes: What the user should know of how the file was read.
        omnet_margin: If the metres are those of OMNeT++, whose y grows southwards from the map's
            north-west corner: the metres that it adds around the map.
        in_degrees: If a table has longitude and latitude beside x and y: reads the sites by those.
    """

    sites: Sequence[Site]
    notes: tuple[str, ...] = ()
    omnet_margin: float | None = None
    in_degrees: Callable[[], Sequence[Site]] | None = None


def number(place: str, what: str, given: object) -> float:
    """A number from XML or JSON, where the decimal mark is always a point."""
    value = number_formats.readings(str(given)).get(".")
    if value is None or "," in str(given) or abs(value) > limits.METRES:
        found = "missing" if given is None else f"{given!r:.60}"
        raise InputError(f"{place}: {what} is {found}. Give a number with a decimal point.")
    return value


def name_and_radius(place: str, properties: Mapping[str, object]) -> tuple[str | None, float]:
    """From a point's properties, which are named like a table's columns. Either may be missing."""
    given = {key: value for key, value in properties.items() if value not in (None, "")}
    columns, values = column_titles.columns(list(given), TITLES), list(given.values())
    name = str(values[columns["rsu"].position]) if "rsu" in columns else None
    if not (column := columns.get("radius")):
        return name, math.nan
    if column.fault:
        raise InputError(f"{place}: {column.fault}")
    return name, number(place, "radius", values[column.position]) * column.scale
