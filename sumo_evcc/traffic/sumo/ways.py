"""Reading a planned route on the map: which zone it enters next, and what lies before that."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from sumolib.geomhelper import polygonOffsetWithMinimumDistanceToPoint, polyLength

from sumo_evcc.core.coverage import Coverage
from sumo_evcc.roads.network import Edge, Network

Point = Sequence[float]

LANE_SLACK_METRES = (
    30.0  # by which a vehicle's own lane may reach a zone before the middle lane does
)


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

    def __init__(self, network: Network, rsus: Sequence[str], coverage: Coverage) -> None:
        self._net = network.net
        self._rsus, self._coverage = rsus, coverage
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
                if at > start
                and (at > start + LANE_SLACK_METRES or not self._is_in(plan, index, rsu))
            )
            end, rsu = next(entries, (leg.length, None))
            speed = max(min(leg.limit * plan.speed_factor, plan.top_speed), 0.1)
            while stops and stops[0].edge == route[index]:
                if (
                    not start - LANE_SLACK_METRES
                    <= (at := stops[0].position * leg.stretch)
                    <= end + 1e-6
                ):
                    break
                passed.append((seconds + max(at - start, 0) / speed, stops.pop(0)))
            seconds += (end - start) / speed
            if rsu is not None:
                return Way(rsu, tuple(route[plan.current : index + 1]), seconds, passed)
            start = 0.0
        return None

    def _is_in(self, plan: Plan, index: int, rsu: str) -> bool:
        if index > plan.current + 1:
            return False
        _, reached = self._coverage.reached(*np.array([plan.position]).round(3).T)
        return any(self._rsus[number] == rsu for number in reached)

    def _survey(self, edge: str, following: str | None = None) -> _Leg:
        lane = _middle_lane(self._net.getEdge(edge))
        shape = list(lane.getShape())
        stretch = polyLength(shape) / max(lane.getLength(), 0.01)
        if self._net.hasEdge(following):
            shape.append(_middle_lane(self._net.getEdge(following)).getShape()[0])
        x, y = np.array(shape).T
        lengths = np.hypot(np.diff(x), np.diff(y))
        along = np.append(0, lengths.cumsum())
        move, rsu, share, enters = self._coverage.crossings(x, y, np.flatnonzero(lengths) + 1)
        places = (along[move - 1] + share * lengths[move - 1]).round(3).clip(0.001)[enters]
        entries = sorted(zip(places.tolist(), (self._rsus[n] for n in rsu[enters]), strict=True))
        return _Leg(shape, along.item(-1), lane.getSpeed(), stretch, entries)


def _middle_lane(edge: Edge) -> Edge:
    """Of the lanes for cars; on a bus lane or a railway, of all."""
    lanes = [lane for lane in edge.getLanes() if lane.allows("passenger")] or edge.getLanes()
    return lanes[len(lanes) // 2]
