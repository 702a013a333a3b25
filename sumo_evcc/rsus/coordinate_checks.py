"""Sites that miss the map, and which mix-up of coordinates would explain it."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.rsus.formats.site import Site

# A layout is refused if all its zones, or any one, lie this far outside the box around the roads.
ALL_OUTSIDE_METRES = 5_000.0
ONE_OUTSIDE_METRES = 50_000.0
SAMPLED_SITES = 50  # whose distance to the roads is worked out

NO_PROJECTION = (
    "This map has no projection, so longitude and latitude mean nothing on it. "
    "Give x and y in metres, as netedit shows them."
)
_SWAPPED = "It looks as if x and y are swapped: exchange the two."


def check(
    sites: Sequence[Site], rsus: pd.DataFrame, roads: pd.DataFrame, projection: Projection | None
) -> None:
    """Refuse the layout `rsus`, made from `sites`, if its coordinates can't be meant."""
    if roads.empty:
        return
    given = np.array([(site.x, site.y) for site in sites])
    points, radii = rsus[["x", "y"]].to_numpy(), rsus["radius"].to_numpy()
    beyond = _beyond(points, roads) - radii
    worst = int(beyond.argmax())
    site, name = sites[worst], rsus["rsu"].iloc[worst]

    if beyond.min() > ALL_OUTSIDE_METRES or beyond.max() > ONE_OUTSIDE_METRES:
        distance = _to_road(points[worst], roads) / 1000
        how_far = f"{distance:,.0f} km from the nearest road" if distance < 1e5 else "off the map"
        fitting = (
            advice
            for advice, moved in _other_readings(site, projection)
            if _beyond(moved, roads)[0] < ALL_OUTSIDE_METRES
        )
        advice = next(fitting, _guess(site, projection))
        raise InputError(f'{site.place}: RSU "{name}" is {how_far}. {advice}')
    if site.in_degrees:
        return
    # Degrees taken for metres fall near the origin, which is a corner of most maps.
    if np.abs(given).max() <= 180:
        for advice, moved in _as_degrees(site, projection):
            if _beyond(moved, roads)[0] < ALL_OUTSIDE_METRES:
                raise InputError(f'{site.place}: RSU "{name}" is given as x and y. {advice}')
        huddled = 0 < np.ptp(given, axis=0).max() < 1
        precise = (given != given.round(2)).all()
        if huddled or (precise and not any(_reach_roads(points, radii, roads))):
            way_out = "Name the columns lon and lat." if projection else NO_PROJECTION
            raise InputError(
                f"{site.place}: {site.x:g} and {site.y:g} look like degrees. {way_out}"
            )
    if (
        len(sites) > 1
        and not any(_reach_roads(points, radii, roads))
        and all(_reach_roads(points[:, ::-1], radii, roads))
    ):
        raise InputError(f"{site.place}: no RSU reaches a road. {_SWAPPED}")


def fits_worse(
    sites: Sequence[Site], rsus: pd.DataFrame, other: pd.DataFrame, road_map: RoadMap
) -> bool:
    """Whether the layout `rsus` of `sites` is refused, or reaches no road while `other` does."""
    if road_map.roads.empty:
        return False
    try:
        check(sites, rsus, road_map.roads, road_map.projection)
    except InputError:
        return True
    reaching, others = (
        sum(
            _reach_roads(layout[["x", "y"]].to_numpy(), layout["radius"].to_numpy(), road_map.roads)
        )
        for layout in (rsus, other)
    )
    return reaching == 0 < others


def _reach_roads(points: np.ndarray, radii: np.ndarray, roads: pd.DataFrame) -> Iterator[bool]:
    """For each of the first sites, whether a road runs through its zone."""
    sample = zip(points[:SAMPLED_SITES], radii, strict=False)
    return (_to_road(point, roads) <= radius for point, radius in sample)


def _guess(site: Site, projection: Projection | None) -> str:
    """Advice where no other reading puts the site on the map."""
    point = np.array([site.x, site.y])
    if not projection and could_be_degrees(point):
        return f"{site.x:g} and {site.y:g} look like degrees. {NO_PROJECTION}"
    if not site.in_degrees and np.abs(point).max() > 1e6:
        return "It looks like UTM or another national grid. Give x and y as netedit shows them."
    return "Are the sites of this place?" + " If so, try lon and lat." * bool(
        projection and not site.in_degrees
    )


def _other_readings(site: Site, projection: Projection | None) -> Iterator[tuple[str, np.ndarray]]:
    """Advice for each mix-up, and where the site would be without it."""
    point = np.array([[site.x, site.y]])
    if site.in_degrees and projection:
        advice = "It looks as if longitude and latitude are swapped: exchange the two."
        yield advice, projection.metres(point[:, ::-1])
        return
    yield from _as_degrees(site, projection)
    yield _SWAPPED, point[:, ::-1]
    if projection:
        advice = (
            "It looks like UTM without the network's offset: add {:.2f} to x and {:.2f} to y, "
            "or give lon and lat.".format(*projection.offset)
        )
        yield advice, point + projection.offset
        yield f"{_SWAPPED} {advice}", point[:, ::-1] + projection.offset


def _as_degrees(site: Site, projection: Projection | None) -> Iterator[tuple[str, np.ndarray]]:
    for names, point in (("lon and lat", [site.x, site.y]), ("lat and lon", [site.y, site.x])):
        if projection and could_be_degrees(degrees := np.array([point])):
            advice = f"{site.x:g} and {site.y:g} look like degrees: name them {names}."
            yield advice, projection.metres(degrees)


def _beyond(points: np.ndarray, roads: pd.DataFrame) -> np.ndarray:
    """How far each point lies outside the box around the roads."""
    corners = roads[["x", "y"]].to_numpy()
    return np.hypot(*(points - points.clip(corners.min(axis=0), corners.max(axis=0))).T)


def _to_road(point: np.ndarray, roads: pd.DataFrame) -> float:
    if not np.isfinite(point).all():
        return np.inf
    corners = roads[["x", "y"]].to_numpy() - point
    ways = np.diff(corners, axis=0, append=corners[-1:])
    ways[np.diff(roads["road"], append=-1) != 0] = 0
    shares = -(corners * ways).sum(axis=1) / np.maximum((ways**2).sum(axis=1), 1e-9)
    return float(np.hypot(*(corners + shares.clip(0, 1)[:, None] * ways).T).min())
