"""RSUs where the user puts them: in a file, or at junctions."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import NetworkPlan, RoadMap
from sumo_evcc.core.trace import table
from sumo_evcc.rsus import coordinate_checks, site_files
from sumo_evcc.rsus.site_files import Site
from sumo_evcc.scenario import Scenario


def read(scenario: Scenario, road_map: RoadMap | None) -> pd.DataFrame:
    """The table `rsu, x, y, radius` for `rsus.file` or `rsus.junctions`."""
    network = road_map.network if road_map else None
    if scenario.rsus.junctions:
        return _at_junctions(scenario.rsus.junctions, scenario.rsus.radius, network)
    sites = listed(Path(scenario.rsus.file or ""), network)
    rsus = layout(sites, scenario.rsus.radius, road_map.projection if road_map else None)
    if road_map:
        coordinate_checks.check(sites, rsus, road_map.roads, road_map.projection)
    return rsus


def without_map(path: Path) -> pd.DataFrame:
    """The RSUs of recorded contacts. Their positions are only drawn, so any projection will do."""
    sites = listed(path, None, positions=False)
    return layout(sites, math.nan, Projection.around(np.nan_to_num(sites[0].x)))


def listed(path: Path, network: NetworkPlan | None, *, positions: bool = True) -> list[Site]:
    """The sites in a file, each once and each with a name."""
    sites = site_files.read(path, network, positions=positions)
    hashed = [site for site in sites if site.rsu.startswith("#")]
    if 0 < len(hashed) < len(sites):
        raise InputError(
            f'{hashed[0].place}: is "{hashed[0].rsu}" commented out? Delete it, or drop the #.'
        )
    named: dict[str, Site] = {}
    for number, site in enumerate(sites):
        site = site._replace(rsu=site.rsu or f"rsu{number}")
        if site.radius <= 0:
            raise InputError(f"{site.place}: the radius is {site.radius:g}. Give one above 0.")
        first = named.setdefault(site.rsu, site)
        if not np.array_equal(first[2:], site[2:], equal_nan=True):
            raise InputError(f'{site.place}: another RSU is called "{site.rsu}" too. Rename one.')
    return list(named.values())


def layout(sites: Sequence[Site], radius: float, projection: Projection | None) -> pd.DataFrame:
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
