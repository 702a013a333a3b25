"""The map under a run's traffic, as plain arrays.

A run folder stores it beside the tracks. So a replay can place other RSUs exactly as a fresh run
would, even if the network and the route files are gone.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Self

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.projection import Projection

OSM_CREDIT = "Map data © OpenStreetMap contributors."
SPOT_SPACING = 25.0  # metres between the spots on a road at which an RSU may be placed


@dataclass(frozen=True, eq=False)
class Shapes:
    """Named lines, such as lanes or the outlines of buildings.

    The corners of line `n` are the rows `starts[n]` up to `starts[n + 1]` of `corners`.
    """

    names: np.ndarray
    starts: Ints
    corners: Floats  # rows of x, y

    @classmethod
    def of(cls, names: Iterable[str], shapes: Sequence[Sequence[Sequence[float]]]) -> Self:
        """From a list of corners for each name."""
        starts = np.cumsum([0, *map(len, shapes)])
        corners = np.array(list(chain.from_iterable(shapes)), float).reshape(-1, 2)
        return cls(np.array(list(names), dtype=str), starts, corners)

    def __len__(self) -> int:
        return len(self.names)

    def __getitem__(self, number: int) -> Floats:
        return self.corners[self.starts[number] : self.starts[number + 1]]


@dataclass(frozen=True)
class BuildingFile:
    """A file that `radio.buildings` names, and its outlines in the map's metres.

    `warning` is what a user should know of how it was read.
    """

    path: str
    outlines: Shapes
    warning: str | None = None


@dataclass(frozen=True)
class Junctions:
    """A network's junctions. One that a closed fleet can't reach has no roads and no lights."""

    names: np.ndarray
    points: Floats  # rows of x, y
    roads: Ints  # how many roads for cars meet at each; the two directions of a road are one
    lights: Flags  # whether it has traffic lights


@dataclass(frozen=True)
class NetworkPlan:
    """As much of a SUMO network as placing RSUs needs. An edge is one direction of a road.

    Attributes:
        name: The network's file name, for messages.
        boundary: SUMO's `convBoundary`: the least x and y, and then the greatest.
        edge_lengths, lane_lengths: Metres as SUMO counts them, which may differ from the drawing.
        for_cars: Whether cars may use each edge. A closed fleet uses only its loop.
        load: How busy each edge is, in any unit. It is NaN for an edge without traffic.
        longest_road: The numbers of the edges of the longest road that runs straight on.
        offset: SUMO's `netOffset`, if it is not zero and the network has no projection to hold it.
    """

    name: str
    boundary: Floats
    edges: Shapes
    edge_lengths: Floats
    for_cars: Flags
    load: Floats
    longest_road: Ints
    lanes: Shapes
    lane_lengths: Floats
    junctions: Junctions
    offset: Floats | None = None

    @property
    def road_length(self) -> float | None:
        """The paper's S: metres of the edges that the cars can use."""
        return round(sum(self.edge_lengths[self.for_cars].tolist()), 3) or None

    def along_edge(self, edge: int, offsets: Floats) -> Floats:
        """The points at these distances from the start of an edge."""
        return points_along(self.edges[edge], self.edge_lengths[edge], offsets)

    def beside_lane(self, name: str, along: float, left: float) -> tuple[float, float] | None:
        """Where SUMO puts a point of interest on a lane, or None if there is no such lane.

        A negative `along` counts from the lane's end.
        """
        for lane in np.flatnonzero(self.lanes.names == name).tolist():
            length = self.lane_lengths[lane]
            along = np.clip(along + length * (along < 0), 0, length)
            offsets = along + np.array([-0.01, 0, 0.01])
            behind, here, ahead = points_along(self.lanes[lane], length, offsets)
            heading = np.arctan2(*(ahead - behind)[::-1])
            x, y = (here + left * np.array([-np.sin(heading), np.cos(heading)])).round(2)
            return x, y
        return None


@dataclass(frozen=True)
class RoadMap:
    """What is known of the place.

    Attributes:
        roads: The table `road, x, y` with the corners of each road, for drawing.
        projection: How longitude and latitude become the map's metres, if that is known.
        network: The network, if SUMO simulated the traffic.
        spots: Without a network, rows of x, y and a weight: places where vehicles drove, and how
            much traffic passes each.
        buildings: The outlines of the buildings that came with the traffic.
        buildings_warning: What a user should know of how those were read.
        building_file: The buildings that the radio used in their place, if it named a file.
        tunnels: The roads that run underground, if the map says so.
        credit: A sentence that names whose map it is, for wherever the map is shown.
    """

    roads: pd.DataFrame
    projection: Projection | None = None
    network: NetworkPlan | None = None
    spots: Floats | None = None
    buildings: Shapes | None = None
    building_file: BuildingFile | None = None
    credit: str | None = None
    buildings_warning: str | None = None
    tunnels: Shapes | None = None


def points_along(shape: Floats, length: float, offsets: Floats) -> Floats:
    """The points at these distances along a line, whose length counts as `length` metres."""
    along = np.append(0, np.hypot(*np.diff(shape, axis=0).T).cumsum())
    at = offsets / max(length, 0.01) * along[-1]
    return np.column_stack([np.interp(at, along, axis) for axis in shape.T])


def road_lines(roads: pd.DataFrame) -> list[Floats]:
    """The corners of each road in the table `RoadMap.roads`, as rows of x and y."""
    return np.split(roads[["x", "y"]].to_numpy(), np.flatnonzero(np.diff(roads["road"])) + 1)
