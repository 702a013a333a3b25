"""Reading a planned route on the map: which zone it enters next, and what lies before that."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import accumulate
from typing import NamedTuple

import pandas as pd
from sumolib.geomhelper import polygonOffsetWithMinimumDistanceToPoint, polyLength

from sumo_evcc.radio.zones import Point, Tracker
from sumo_evcc.roads.network import Edge, Network

SLACK = 30.0  # metres by which a vehicle's own lane may reach a zone before the middle lane does


class Stop(NamedTuple):
    edge: str
    position: float
    duration: float
    until: float


class Plan(NamedTuple):
    """What a vehicle knows of its own journey."""

    route: Sequence[str]
    current: int  # the edge that it is on, or has just left for a junction
    position: Point
    stops: Sequence[Stop]
    speed_factor: float
    top_speed: float


class Way(NamedTuple):
    """From where a vehicle is to the zone that it enters next. Seconds are those of empty roads."""

    rsu: str
    edges: tuple[str, ...]
    seconds: float
    stops: list[tuple[float, Stop]]  # each with the seconds of driving before it

    def arrival(self, start: float, pace: float) -> float:
        """When it ends, if driving takes `pace` times as long as on empty roads."""
        for seconds, stop in self.stops:
            start = max(start + stop.duration, stop.until - pace * seconds)
        return start + pace * self.seconds


class _Leg(NamedTuple):
    """An edge, and the straight line across the junction to the next one."""

    shape: list[Point]
    length: float
    limit: float
    stretch: float  # metres of its shape to a metre of SUMO's lane positions
    entries: list[tuple[float, str]]  # how far along it each zone begins


class Ways:
    """The ways to the zones of one layout. Only edges that a route uses are ever looked at."""

    def __init__(self, network: Network, rsus: pd.DataFrame) -> None:
        self._net = network.net
        self._circles = {row.rsu: ((row.x, row.y), row.radius) for row in rsus.itertuples()}
        self._tracker = Tracker([rsus])
        self._leg = cache(self._survey)

    def ahead(self, plan: Plan) -> Way | None:
        """None if the route ends before it enters another zone."""
        route, stops, passed = plan.route, list(plan.stops), []
        seconds = start = 0.0
        for index in range(plan.current, len(route)):
            if not self._net.hasEdge(route[index]):  # a district's connector has no place
                continue
            leg = self._leg(*route[index : index + 2])
            if index == plan.current:
                start = polygonOffsetWithMinimumDistanceToPoint(plan.position, leg.shape)
            entries = (
                (at, rsu)
                for at, rsu in leg.entries
                if at > start and (at > start + SLACK or not self._is_in(plan, index, rsu))
            )
            end, rsu = next(entries, (leg.length, None))
            speed = max(min(leg.limit * plan.speed_factor, plan.top_speed), 0.1)
            while stops and stops[0].edge == route[index]:
                if not start - SLACK <= (at := stops[0].position * leg.stretch) <= end + 1e-6:
                    break
                passed.append((seconds + max(at - start, 0) / speed, stops.pop(0)))
            seconds += (end - start) / speed
            if rsu is not None:
                return Way(rsu, tuple(route[plan.current : index + 1]), seconds, passed)
            start = 0.0
        return None

    def _is_in(self, plan: Plan, index: int, rsu: str) -> bool:
        centre, radius = self._circles[rsu]
        return index <= plan.current + 1 and math.dist(plan.position, centre) <= radius

    def _survey(self, edge: str, following: str | None = None) -> _Leg:
        lane = _middle_lane(self._net.getEdge(edge))
        shape = list(lane.getShape())
        stretch = polyLength(shape) / max(lane.getLength(), 0.01)
        if self._net.hasEdge(following):
            shape.append(_middle_lane(self._net.getEdge(following)).getShape()[0])
        # A probe drives along at 1 m/s, so the times of its contacts are distances.
        tracker, contacts = self._tracker, self._tracker.contacts[0]
        tracker.time = 0.0
        tracker.add("probe", shape[0])
        contacts.clear()
        for metres, point in zip(
            accumulate(map(math.dist, shape, shape[1:])), shape[1:], strict=True
        ):
            tracker.move(metres, {"probe": point}.__getitem__)
        tracker.close()
        entries = sorted((max(contact.enter, 0.001), contact.rsu) for contact in contacts)
        return _Leg(shape, tracker.time, lane.getSpeed(), stretch, entries)


def _middle_lane(edge: Edge) -> Edge:
    """Of the lanes for cars; on a bus lane or a railway, of all."""
    lanes = [lane for lane in edge.getLanes() if lane.allows("passenger")] or edge.getLanes()
    return lanes[len(lanes) // 2]
