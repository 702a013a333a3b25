"""Route estimates: when a vehicle that reaches an RSU expects to begin its next visit.

An estimate rests on the vehicle's plan (`Plans`), the way to its next RSU on the map (`Ways`), and
how long others have taken so far (`Paces`). `Forecast`, at the end, joins the three.
A link that comes back within `link.max_break` continues its visit, so it is not the next one.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from sumolib.geomhelper import polygonOffsetWithMinimumDistanceToPoint, polyLength

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.trace import Contact
from sumo_evcc.roads.network import Edge, Network
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo.watcher import Watcher

Point = Sequence[float]

LANE_SLACK_METRES = 30.0  # by which a vehicle's own lane may reach an RSU before the middle lane

OLD_TRIP_WEIGHT = 0.95  # the weight that earlier trips on a way keep with each new one
PRIOR_SECONDS = 60.0  # of driving as on empty roads, which the overall pace starts from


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


class Plans:
    """Asks SUMO what its vehicles know."""

    def __init__(self, connection: Any) -> None:
        self._vehicle = connection.vehicle
        self._routes: dict[str, tuple[str, Sequence[str]]] = {}

    def of(self, vehicle: str) -> Plan:
        """The plan of the vehicle with this id in SUMO, as it is now."""
        ask = self._vehicle
        name = ask.getRouteID(vehicle)
        # A route can be very long, so it is kept. But SUMO reuses the names of changed routes.
        if "!var#" in name or self._routes.get(vehicle, ("",))[0] != name:
            self._routes[vehicle] = name, ask.getRoute(vehicle)
        stops = []
        for number, stop in enumerate(ask.getStops(vehicle)):
            edge = stop.lane.rpartition("_")[0] or ask.getStopParameter(vehicle, number, "edge")
            stops.append(Stop(edge, stop.endPos, max(stop.duration, 0), stop.until))
        return Plan(
            self._routes[vehicle][1],
            ask.getRouteIndex(vehicle),
            ask.getPosition(vehicle),
            stops,
            ask.getSpeedFactor(vehicle),
            ask.getMaxSpeed(vehicle),
        )

    def forget(self, vehicle: str) -> None:
        """Drop what is kept for a vehicle that has left the map."""
        self._routes.pop(vehicle, None)


class Paces:
    """How many times as long as on empty roads each way has lately taken."""

    def __init__(self) -> None:
        self._taken = self._free = PRIOR_SECONDS
        self._by_way: dict[tuple[object, ...], tuple[float, float]] = {}

    @property
    def overall(self) -> float:
        """The pace of all trips so far."""
        return self._taken / self._free

    def of(self, origin: str, way: Way) -> float:
        """The pace of a way from the RSU `origin`. The overall pace counts as one more trip."""
        taken, free = self._by_way.get((origin, way.edges, way.rsu), (0.0, 0.0))
        prior = way.seconds + 1e-3
        return (taken + prior * self._taken / self._free) / (free + prior)

    def learn(self, origin: str, way: Way, seconds: float) -> None:
        """Take in a trip along this way that lasted `seconds`."""
        taken, free = self._by_way.get(key := (origin, way.edges, way.rsu), (0.0, 0.0))
        self._by_way[key] = OLD_TRIP_WEIGHT * taken + seconds, OLD_TRIP_WEIGHT * free + way.seconds
        self._taken += seconds
        self._free += way.seconds


class Forecast:
    """Makes the estimates for the contacts with one layout of RSUs."""

    def __init__(
        self,
        connection: Any,
        watcher: Watcher,
        scenario: Scenario,
        rsus: Sequence[str],
        coverage: Coverage,
    ) -> None:
        self._watcher, self._plans, self._paces = watcher, Plans(connection), Paces()
        self._ways = Ways(watcher.network, rsus, coverage, scenario.max_break)
        self._max_break = scenario.max_break
        # Both by SUMO's id: the start, origin and way of a trip; the last contact with each RSU.
        self._under_way: dict[str, tuple[float, str, Way]] = {}
        self._latest_contacts: dict[str, dict[str, Contact]] = defaultdict(dict)

    def estimate(self, contacts: Sequence[Contact]) -> None:
        """Fill in `next_contact` for the contacts that began in the last step."""
        now = to_millisecond(self._watcher.now - self._watcher.step_length)
        by_vehicle = defaultdict(list)
        for contact in sorted(contacts, key=attrgetter("enter", "vehicle", "rsu")):
            by_vehicle[self._watcher.recorder.stays[contact.vehicle].id].append(contact)
        for vehicle, begun in by_vehicle.items():
            latest = self._latest_contacts[vehicle]
            visits = []  # the contacts that begin one
            for contact in begun:
                before, latest[contact.rsu] = latest.get(contact.rsu), contact
                if not (before and self._continues(before, contact)):
                    visits.append(contact)
            if visits:
                self._learn(vehicle, visits[0])
            last_reached = {rsu: min(contact.leave, now) for rsu, contact in latest.items()}
            plan, arrival = self._plans.of(vehicle), math.inf
            if way := self._ways.ahead(plan, now, last_reached, self._paces.overall):
                pace = self._paces.of(begun[-1].rsu, way)
                arrival = to_millisecond(way.arrival(now, pace) + 0.001)
                if visits:
                    self._under_way[vehicle] = now, begun[-1].rsu, way
            for contact in begun:  # where coverage overlaps, one step can begin several visits
                later = (other.enter for other in visits if other.enter > contact.enter)
                contact.next_contact = next(later, arrival)

    def forget(self, vehicles: Iterable[str]) -> None:
        """These vehicles have left the map."""
        for vehicle in vehicles:
            self._plans.forget(vehicle)
            self._under_way.pop(vehicle, None)
            self._latest_contacts.pop(vehicle, None)

    def _continues(self, before: Contact, contact: Contact) -> bool:
        pause = to_millisecond(contact.enter - before.leave)
        return bool(self._max_break) and pause <= self._max_break

    def _learn(self, vehicle: str, contact: Contact) -> None:
        if vehicle in self._under_way:
            start, origin, way = self._under_way.pop(vehicle)
            if way.rsu == contact.rsu and not way.stops:
                self._paces.learn(origin, way, contact.enter - start)
