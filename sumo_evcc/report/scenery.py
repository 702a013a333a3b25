"""All that stands still on the moving map and in the animation, cut down to a drawable size."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np
import shapely
from scipy.spatial import KDTree

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.road_map import OSM_CREDIT, road_lines
from sumo_evcc.core.trace import Trace
from sumo_evcc.report import style
from sumo_evcc.scenario import Scenario

COLOURS = {
    "helps": style.ORANGE,  # a vehicle with a replica that can still help
    "spent": "#3d4852",  # a vehicle with replicas that no longer can
    "empty": "#96a0aa",  # a vehicle without a replica
    "open": style.BLUE,
    "back": style.GREEN,
    "missed": style.VERMILION,
    "road": "#d9d9d9",
    "building": "#e9e2d6",
}
MOST_CORNERS = 60_000  # of all roads, of all buildings, and of all coverage
FINEST_DETAIL_METRES = 0.5


@dataclass(frozen=True)
class Scenery:
    """Lines and outlines, each as rows of x and y in metres.

    Attributes:
        sites: Where the RSUs stand.
        coverage: For each RSU, the rings around where it can be reached. A clockwise ring is
            a hole, here and among the buildings.
        view: The least x and y, and then the greatest, of the part that is shown at first.
    """

    sites: Floats
    roads: list[Floats]
    buildings: list[Floats]
    coverage: list[list[Floats]]
    view: Floats

    @classmethod
    def of(
        cls,
        trace: Trace,
        driven: Floats,
        coverage: Sequence[Sequence[Floats]],
        buildings: Sequence[Floats],
    ) -> Self:
        """Keep as much detail as `MOST_CORNERS` allows, and most of it near the RSUs.

        `driven` are the positions of the vehicles that will be shown.
        """
        sites, roads = trace.rsus[["x", "y"]].to_numpy(), []
        if trace.road_map and len(trace.road_map.roads):
            roads = road_lines(trace.road_map.roads)
        corners_each = max(MOST_CORNERS // len(sites), 24)
        return cls(
            sites,
            _nearest(_simplified(roads, FINEST_DETAIL_METRES), sites),
            _nearest(_simplified(buildings, FINEST_DETAIL_METRES), sites),
            [_coarsened(rings, corners_each) for rings in coverage],
            _first_view(trace, driven),
        )

    @property
    def aspect(self) -> float:
        """The width of a picture of the view, divided by its height."""
        width, height = self.view[2:] - self.view[:2]
        return round(float(np.clip(width / height, 1, 3)), 3)


def credit_of(scenario: Scenario, trace: Trace) -> str | None:
    """Whom a picture of this map must credit. Run folders without tracks do not store that."""
    if trace.road_map and trace.road_map.credit:
        return trace.road_map.credit
    from_osm = scenario.traffic.network == "berlin" or scenario.traffic.sumocfg == "a10"
    is_osm_file = ".osm" in Path(scenario.traffic.network or "").suffixes
    return OSM_CREDIT if from_osm or is_osm_file else None


def _simplified(lines: Sequence[Floats], metres: float) -> list[Floats]:
    """The lines without the corners that move them by less than this."""
    return [
        shapely.get_coordinates(
            shapely.simplify(shapely.linestrings(line), metres, preserve_topology=False)
        )
        if len(line) > 2
        else line
        for line in lines
        if len(line)
    ]


def _nearest(lines: list[Floats], sites: Floats) -> list[Floats]:
    if not lines:
        return []
    distances, _ = KDTree(sites).query([line[0] for line in lines])
    order = np.argsort(distances, kind="stable")
    fits = np.cumsum([len(lines[number]) for number in order]) <= MOST_CORNERS
    return [lines[number] for number in np.sort(order[fits])]


def _coarsened(rings: Sequence[Floats], most_corners: int) -> list[Floats]:
    metres = FINEST_DETAIL_METRES / 2
    while True:
        kept = [ring for ring in _simplified(rings, metres) if len(ring) > 3]
        if sum(map(len, kept)) <= most_corners:
            return kept
        metres *= 2


def _first_view(trace: Trace, driven: Floats) -> Floats:
    """All RSUs and the traffic around them. Vehicles that are far from every RSU do not count."""
    sites, reach = trace.rsus[["x", "y"]].to_numpy(), trace.rsus["radius"].max()
    low, high = sites.min(axis=0) - reach, sites.max(axis=0) + reach
    near = max(0.15 * (high - low).max(), 2 * reach)
    driven = driven[((low - near <= driven) & (driven <= high + near)).all(axis=1)]
    corners = np.vstack([low, high, driven])
    margin = 0.04 * np.ptp(corners, axis=0).max()
    return np.concatenate([corners.min(axis=0) - margin, corners.max(axis=0) + margin])
