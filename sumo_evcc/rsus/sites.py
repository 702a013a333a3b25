"""RSUs where the user puts them: in a file, or at junctions."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import NetworkPlan, RoadMap
from sumo_evcc.core.trace import table
from sumo_evcc.files import omnet_ini, text
from sumo_evcc.rsus import coordinate_checks
from sumo_evcc.rsus.formats import json_sites, omnet_sites, table_sites, xml_sites
from sumo_evcc.rsus.formats.site import Site, SiteFile
from sumo_evcc.scenario.sections.rsus import RsuSettings

SAME_PLACE_METRES = 25.0  # by which a site's x and y may differ from its rounded degrees


def read(settings: RsuSettings, road_map: RoadMap | None) -> pd.DataFrame:
    """The table `rsu, x, y, radius` for `rsus.file` or `rsus.junctions`."""
    return read_with_notes(settings, road_map)[0]


def read_with_notes(
    settings: RsuSettings, road_map: RoadMap | None
) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The table of `read`, and what the user should know of how the file was read."""
    network = road_map.network if road_map else None
    if settings.junctions:
        return _at_junctions(settings.junctions, settings.radius, network), ()
    path = Path(settings.file or "")
    file = _from_file(path, settings, road_map)
    if road_map is None:
        return _in_metres(file.sites, settings.radius, None), file.notes
    if file.in_degrees and road_map.projection:
        with suppress(InputError):  # degrees that are of no use leave it to x and y
            by_degrees = _on_map(_named(file.in_degrees()), settings.radius, road_map)
            rsus, notes = _metres_or_degrees(
                path, file.sites, by_degrees, settings.radius, road_map
            )
            return rsus, (*notes, *file.notes)
    return _on_map(file.sites, settings.radius, road_map), file.notes


def without_map(path: Path, settings: RsuSettings | None = None) -> pd.DataFrame:
    """The RSUs of recorded contacts. Their positions are only drawn, so any projection will do."""
    sites = _from_file(path, settings or RsuSettings(), None, positions=False).sites
    return _in_metres(sites, math.nan, Projection.around(np.nan_to_num(sites[0].x)))


def gives_radii(settings: RsuSettings, road_map: RoadMap) -> bool:
    """Whether `rsus.file` has a radius for any site."""
    sites = _from_file(Path(settings.file), settings, road_map).sites if settings.file else ()
    return any(not math.isnan(site.radius) for site in sites)


def check_file(settings: RsuSettings) -> None:
    """Refuse a file of sites that can't be used without a network."""
    _from_file(Path(settings.file or ""), settings, None)


def _from_file(
    path: Path, settings: RsuSettings, road_map: RoadMap | None, *, positions: bool = True
) -> SiteFile:
    """The file's sites, in degrees or in the metres of the map.

    Without `positions`, the sites are only drawn. A table may then leave the positions out.
    """
    start, network = text.head(path, settings.encoding), road_map.network if road_map else None
    if start.startswith("<"):
        file = xml_sites.read(path, settings.encoding, road_map)
    elif json_sites.is_format_of(start):
        file = json_sites.read(path, settings.encoding)
    elif omnet_ini.is_format_of(start):
        file = omnet_sites.read(path, settings.encoding, settings.omnet_config)
    else:
        file = table_sites.read(path, settings.encoding, positions=positions)
    if not file.sites:
        raise InputError(
            f"{path} holds no RSU. Give each a row of a table, a <poi>, an <rsu>, an entry in "
            '"rsus", or a point in GeoJSON or KML.'
        )
    limits.check(len(file.sites), limits.RSUS, f"RSUs in {path}", "Use a part of them.")
    sites = _named(file.sites)
    if file.omnet_margin is not None:
        if network is None and positions:
            raise InputError(
                f"{path} counts metres from a corner of the SUMO network, as Veins and Artery do, "
                "and recorded positions have no network. Run the SUMO config instead, or give the "
                "rsus.csv of such a run."
            )
        sites = [_from_omnet(site, file.omnet_margin, network) for site in sites]
    return replace(file, sites=sites, omnet_margin=None)


def _named(sites: Sequence[Site]) -> list[Site]:
    """The sites without repeats. Those that have no id are called `rsu0`, `rsu1` and so on."""
    hashed = [site for site in sites if site.rsu.startswith("#")]
    if 0 < len(hashed) < len(sites):
        raise InputError(
            f'{hashed[0].place}: is "{hashed[0].rsu}" commented out? Delete it, or drop the #.'
        )
    by_id: dict[str, Site] = {}
    for number, site in enumerate(sites):
        site = site._replace(rsu=site.rsu or f"rsu{number}")
        if site.radius <= 0:
            raise InputError(f"{site.place}: the radius is {site.radius:g}. Give one above 0.")
        first = by_id.setdefault(site.rsu, site)
        if not np.array_equal(first[2:], site[2:], equal_nan=True):
            raise InputError(f'{site.place}: another RSU is called "{site.rsu}" too. Rename one.')
    return list(by_id.values())


def _from_omnet(site: Site, margin: float, network: NetworkPlan | None) -> Site:
    west, _, _, north = network.boundary if network else (0, 0, 0, 0)
    return site._replace(x=round(site.x + west - margin, 2), y=round(north - site.y + margin, 2))


def _metres_or_degrees(
    path: Path, sites: Sequence[Site], by_degrees: pd.DataFrame, radius: float, road_map: RoadMap
) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """For a table with both: its x and y, unless they miss the map, as those of a GIS often do."""
    by_metres = _in_metres(sites, radius, None)
    distance = float(np.hypot(*(by_metres[axis] - by_degrees[axis] for axis in "xy")).max())
    if distance <= SAME_PLACE_METRES:
        return by_metres, ()
    if coordinate_checks.fits_worse(sites, by_metres, by_degrees, road_map):
        return by_degrees, (
            f"The x and y in {path.name} miss the map, so its latitude and longitude were used.",
        )
    return by_metres, (
        f"The x and y in {path.name} were used, but its latitude and longitude lie up to "
        f"{distance:,.0f} m from them. To use those instead, delete the columns x and y.",
    )


def _on_map(sites: Sequence[Site], radius: float, road_map: RoadMap) -> pd.DataFrame:
    rsus = _in_metres(sites, radius, road_map.projection)
    coordinate_checks.check(sites, rsus, road_map.roads, road_map.projection)
    return rsus


def _in_metres(sites: Sequence[Site], radius: float, projection: Projection | None) -> pd.DataFrame:
    """The sites in the metres of the map, with `radius` for those that have none."""
    rows = []
    for site in sites:
        point = np.array([[site.x, site.y]])
        if site.in_degrees:
            if not could_be_degrees(point):
                swapped = could_be_degrees(point[:, ::-1])
                raise InputError(
                    f"{site.place}: {site.x:g} and {site.y:g} are no longitude and latitude. "
                    + ("Are they swapped?" if swapped else "Give metres as x and y, in a table.")
                )
            if not projection:
                raise InputError(
                    f"{site.place}: the site is in degrees. {coordinate_checks.NO_PROJECTION}"
                )
            point = projection.metres(point).round(2).clip(-limits.METRES, limits.METRES)
        rows.append((site.rsu, *point[0], radius if math.isnan(site.radius) else site.radius))
    return table(rows, rsu=str, x=float, y=float, radius=float)


def _at_junctions(names: Sequence[str], radius: float, network: NetworkPlan | None) -> pd.DataFrame:
    if network is None:
        raise InputError("rsus.junctions needs a network. Give the positions in rsus.file.")
    limits.check(len(names), limits.RSUS, "RSUs in rsus.junctions", "Use a part of them.")
    points = dict(zip(network.junctions.names.tolist(), network.junctions.points, strict=True))
    for name in names:
        if name not in points:
            hint = did_you_mean(name, points)
            raise InputError(f'rsus.junctions: {network.name} has no junction "{name}". {hint}')
    rows = ((name, *points[name], radius) for name in dict.fromkeys(names))
    return table(rows, rsu=str, x=float, y=float, radius=float)
