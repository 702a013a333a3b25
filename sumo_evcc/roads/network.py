"""A SUMO road network, as far as placing RSUs and fleets needs it."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import sumolib

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import points_along
from sumo_evcc.core.trace import table
from sumo_evcc.files import xml
from sumo_evcc.roads.frames import Frame

Edge = Any  # sumolib's
CAR = "passenger"


class Network:
    """A network file, read by sumolib into `net`. `car_edges` are the edges that cars may use."""

    def __init__(self, path: Path) -> None:
        self.path = path
        reader = sumolib.net.NetReader(withFoes=False)
        self.projection: Projection | None = None
        self.boundary = [0.0] * 4  # the least x and y, and then the greatest
        self.offset: tuple[float, float] | None = None  # netOffset, if no projection holds it
        for name, attributes, line in xml.tags(path):
            try:
                if attributes is None:
                    reader.endElement(name)
                else:
                    reader.startElement(name, attributes)
                    if name == "location":
                        self.boundary = list(map(float, attributes["convBoundary"].split(",")))
            except (LookupError, ValueError, AttributeError, TypeError) as error:
                place = f"{path}, line {line}" if line else path
                raise InputError(f"{place}: this is no sound SUMO network: {error!r}.") from None
            if name == "location" and (frame := Frame.of_location(attributes or {})):
                self.projection = frame.projection
                self.offset = frame.offset if any(frame.offset) and not frame.projection else None
        self.net = reader.getNet()
        for edge in self.net.getEdges():
            try:
                edge.getShape(includeJunctions=True)
            except (ArithmeticError, LookupError, AttributeError, TypeError):
                raise InputError(
                    f'{path}: edge "{edge.getID()}" lacks its lanes or junctions. '
                    "Build the network again with netconvert."
                ) from None
        if not self.net.getEdges():
            raise InputError(f"{path} has no roads. Is it a SUMO network (.net.xml)?")
        self.car_edges: list[Edge] = [edge for edge in self.net.getEdges() if edge.allows(CAR)]

    @staticmethod
    def load(path: Path) -> "Network":
        """The network, read anew only if the file is another or has changed."""
        if not path.is_file():
            raise InputError(f"The network {path} can't be found from {Path.cwd()}.")
        return _cached(path.resolve(), path.stat().st_mtime_ns)

    def nearest_edge(self, point: np.ndarray) -> Edge:
        """Roughly: the edge whose middle is nearest."""
        return self.net.getEdges()[np.hypot(*(self._middles - point).T).argmin()]

    @cached_property
    def _middles(self) -> np.ndarray:
        edges = self.net.getEdges()
        return np.vstack([points_along(np.array(e.getShape()), 1, np.array([0.5])) for e in edges])

    @cached_property
    def roads(self) -> pd.DataFrame:
        """The corners of each road, for the map."""
        corners = (
            (number, x, y)
            for number, edge in enumerate(self.car_edges or self.net.getEdges())
            for x, y in edge.getShape(includeJunctions=True)
        )
        return table(corners, road=int, x=float, y=float).round(1)

    @cached_property
    def turns(self) -> dict[Edge, dict[Edge, str]]:
        """Where a car may go from each edge, and SUMO's letter for the direction."""
        return {
            edge: {
                to: links[0].getDirection() for to, links in edge.getAllowedOutgoing(CAR).items()
            }
            for edge in self.car_edges
        }

    @cached_property
    def loop(self) -> list[Edge]:
        """The longest set of edges on which a car can get from each to each."""
        sources: dict[Edge, list[Edge]] = {edge: [] for edge in self.car_edges}
        for edge, targets in self.turns.items():
            for target in targets:
                sources[target].append(edge)
        unseen, parts = set(self.car_edges), []
        for edge in self.car_edges:
            if edge in unseen:
                parts.append(_reached(edge, self.turns, _reached(edge, sources, unseen)))
                unseen -= {edge, *parts[-1]}
        best = max(parts, key=length_of, default=set())
        return [edge for edge in self.car_edges if edge in best]


@lru_cache(maxsize=1)
def _cached(path: Path, modified: int) -> Network:
    return Network(path)


def length_of(edges: Iterable[Edge]) -> float:
    """The metres of these edges together."""
    return round(float(sum(edge.getLength() for edge in edges)), 3)


def capacity(edge: Edge) -> float:
    """A road's class as a number: its lanes for cars, times its speed limit."""
    return float(sum(lane.getSpeed() for lane in edge.getLanes() if lane.allows(CAR)))


def _reached(start: Edge, neighbours: dict[Edge, Any], within: set[Edge]) -> set[Edge]:
    """The edges that one or more moves lead to."""
    reached, frontier = set(), [start]
    while frontier:
        for edge in neighbours[frontier.pop()]:
            if edge in within and edge not in reached:
                reached.add(edge)
                frontier.append(edge)
    return reached
