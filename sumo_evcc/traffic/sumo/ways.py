"""Reading a planned route on the map: which RSU it visits next, and what lies before that."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from sumolib.geomhelper import polygonOffsetWithMinimumDistanceToPoint, polyLength

from sumo_evcc.core.coverage import Coverage
from sumo_evcc.roads.network import Edge, Network

Point = Sequence[float]

LANE_SLACK_METRES = 30.0  # by which a vehicle's own lane may reach an RSU before the middle lane


class Stop(NamedTuple):
    """A planned stop, `position` metres along an edge.

    It lasts `duration` seconds, and at least until the time `until`.
    """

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
    speed_factor: float  # its speed as a multiple of the limit
    top_speed: float  # in m/s


class Way(NamedTuple):
    """From where a vehicle is to the RSU that it visits next. Seconds are those of empty roads."""

    rsu: str
    edges: tuple[str, ...]
    seconds: float
    stops: list[tuple[float, Stop]]  # each with the seconds of driving before it

    def arrival(self, start: float, pace: float) -> float:
        """When it ends, if driving takes `pace` times as long as on empty roads."""
        return _time_after(self.seconds, self.stops, start, pace)


class _Crossing(NamedTuple):
    """A place at which a road enters or leaves an RSU's coverage."""

    metres: float  # from the start of the leg
    rsu: str
    enters: bool


class _Leg(NamedTuple):
    """An edge, and the straight line across the junction to the next one."""

    shape: list[Point]
    length: float
    speed_limit: float
    stretch: float  # metres of its shape to a metre of SUMO's lane positions
    crossings: list[_Crossing]


class Ways:
    """The ways to the RSUs of one layout. Only edges that a route uses are ever looked at.

    `max_break` is the longest break, in seconds, after which a contact still belongs to the visit
    before it. Such a contact gives no new meeting, so no way ends there.
    """

    def __init__(
        self, network: Network, rsus: Sequence[str], coverage: Coverage, max_break: float
    ) -> None:
        self._net = network.net
        self._rsus, self._coverage, self._max_break = rsus, coverage, max_break
        self._leg = cache(self._survey)

    def ahead(
        self, plan: Plan, now: float, last_reached: Mapping[str, float], pace: float
    ) -> Way | None:
        """The way to the vehicle's next visit, or None if its route ends before there is one.

        Args:
            plan: What the vehicle means to do.
            now: The time, in seconds.
            last_reached: When the vehicle last had a link to each RSU.
            pace: How many times as long as on empty roads the breaks ahead are expected to last.
        """
        route, stops, last_reached = plan.route, list(plan.stops), dict(last_reached)
        stops_made: list[tuple[float, Stop]] = []
        seconds = start = 0.0
        for index in range(plan.current, len(route)):
            if not self._net.hasEdge(route[index]):  # a district's connector has no place
                continue
            leg = self._leg(*route[index : index + 2])
            if index == plan.current:
                start = polygonOffsetWithMinimumDistanceToPoint(plan.position, leg.shape)
            speed = max(min(leg.speed_limit * plan.speed_factor, plan.top_speed), 0.1)
            ahead = [crossing for crossing in leg.crossings if crossing.metres > start]
            for metres, rsu, enters in [*ahead, (leg.length, "", False)]:
                while stops and stops[0].edge == route[index]:
                    at = stops[0].position * leg.stretch
                    if not start - LANE_SLACK_METRES <= at <= metres + 1e-6:
                        break
                    stops_made.append((seconds + max(at - start, 0) / speed, stops.pop(0)))
                driven = seconds + (metres - start) / speed
                time = _time_after(driven, stops_made, now, pace)
                if enters and self._begins_visit(time - last_reached.get(rsu, -math.inf)):
                    is_near = metres <= start + LANE_SLACK_METRES and index <= plan.current + 1
                    if not (is_near and self._reaches(plan.position, rsu)):
                        return Way(rsu, tuple(route[plan.current : index + 1]), driven, stops_made)
                last_reached[rsu] = time
            seconds, start = driven, 0.0
        return None

    def _begins_visit(self, break_seconds: float) -> bool:
        return not self._max_break or break_seconds > self._max_break

    def _reaches(self, position: Point, rsu: str) -> bool:
        _, reached = self._coverage.reached(*np.array([position]).round(3).T)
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
        places = (along[move - 1] + share * lengths[move - 1]).round(3).clip(0.001)
        names = (self._rsus[number] for number in rsu)
        crossings = sorted(map(_Crossing, places.tolist(), names, enters.tolist()))
        return _Leg(shape, along.item(-1), lane.getSpeed(), stretch, crossings)


def _time_after(
    seconds: float, stops: Sequence[tuple[float, Stop]], start: float, pace: float
) -> float:
    """When a drive ends that takes `seconds` on empty roads, with its stops."""
    for driven, stop in stops:
        start = max(start + stop.duration, stop.until - pace * driven)
    return start + pace * seconds


def _middle_lane(edge: Edge) -> Edge:
    """The middle one of the lanes for cars or, on a bus lane or a railway, of all lanes."""
    lanes = [lane for lane in edge.getLanes() if lane.allows("passenger")] or edge.getLanes()
    return lanes[len(lanes) // 2]
