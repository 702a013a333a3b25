"""RSUs where the user puts them: in a file, or at junctions."""

import math
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import NetworkPlan, RoadMap
from sumo_evcc.core.trace import table
from sumo_evcc.rsus import coordinate_checks, site_files
from sumo_evcc.rsus.formats.site import Site
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.rsus import RsuSettings

SAME_PLACE_METRES = 25.0  # by which a site's x and y may differ from its rounded degrees


def read(scenario: Scenario, road_map: RoadMap | None) -> pd.DataFrame:
    """The table `rsu, x, y, radius` for `rsus.file` or `rsus.junctions`."""
    return read_with_notes(scenario, road_map)[0]


def read_with_notes(
    scenario: Scenario, road_map: RoadMap | None
) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The table of `read`, and what the user should know of how the file was read."""
    settings, network = scenario.rsus, road_map.network if road_map else None
    if settings.junctions:
        return _at_junctions(settings.junctions, settings.radius, network), ()
    path = Path(settings.file or "")
    file = site_files.read(path, settings, network)
    if road_map is None:
        return _in_metres(file.sites, settings.radius, None), file.notes
    if file.in_degrees and road_map.projection:
        with suppress(InputError):  # degrees that are of no use leave it to x and y
            by_degrees = _on_map(site_files.named(file.in_degrees()), settings.radius, road_map)
            rsus, notes = _metres_or_degrees(
                path, file.sites, by_degrees, settings.radius, road_map
            )
            return rsus, (*notes, *file.notes)
    return _on_map(file.sites, settings.radius, road_map), file.notes


def without_map(path: Path, settings: RsuSettings | None = None) -> pd.DataFrame:
    """The RSUs of recorded contacts. Their positions are only drawn, so any projection will do."""
    sites = site_files.read(path, settings or RsuSettings(), None, positions=False).sites
    return _in_metres(sites, math.nan, Projection.around(np.nan_to_num(sites[0].x)))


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
