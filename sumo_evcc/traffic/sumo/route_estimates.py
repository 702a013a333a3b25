"""Route estimates: when a vehicle that enters a zone expects to enter the next one.

An estimate rests on the vehicle's plan, the map, and how long others have taken so far.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo.watcher import Watcher
from sumo_evcc.traffic.sumo.ways import Plan, Stop, Way, Ways

MEMORY = 0.95  # the weight that earlier trips on a way keep with each new one


class Plans:
    """Asks SUMO what its vehicles know."""

    def __init__(self, connection: Any) -> None:
        self._vehicle = connection.vehicle
        self._routes: dict[str, tuple[str, Sequence[str]]] = {}

    def of(self, vehicle: str) -> Plan:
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
        self._routes.pop(vehicle, None)


class Paces:
    """How many times as long as on empty roads each way has lately taken."""

    def __init__(self) -> None:
        self._taken = self._free = 60.0
        self._by_way: dict[tuple[object, ...], tuple[float, float]] = {}

    def of(self, origin: str, way: Way) -> float:
        taken, free = self._by_way.get((origin, way.edges, way.rsu), (0.0, 0.0))
        prior = way.seconds + 1e-3
        return (taken + prior * self._taken / self._free) / (free + prior)

    def learn(self, origin: str, way: Way, seconds: float) -> None:
        taken, free = self._by_way.get(key := (origin, way.edges, way.rsu), (0.0, 0.0))
        self._by_way[key] = MEMORY * taken + seconds, MEMORY * free + way.seconds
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
        self._ways = Ways(watcher.network, rsus, coverage)
        self._under_way: dict[str, tuple[float, str, Way]] = {}  # by SUMO's id

    def estimate(self, contacts: Sequence[Contact]) -> None:
        """Fill in `next_contact` for the contacts that began in the last step."""
        now = to_millisecond(self._watcher.now - self._watcher.step_length)
        by_vehicle = defaultdict(list)
        for contact in sorted(contacts, key=attrgetter("enter", "vehicle", "rsu")):
            by_vehicle[self._watcher.recorder.stays[contact.vehicle].id].append(contact)
        for vehicle, own in by_vehicle.items():
            self._learn(vehicle, own[0])
            arrival = math.inf
            if way := self._ways.ahead(self._plans.of(vehicle)):
                pace = self._paces.of(own[-1].rsu, way)
                arrival = to_millisecond(way.arrival(now, pace) + 0.001)
                self._under_way[vehicle] = now, own[-1].rsu, way
            for contact in own:  # where zones overlap, one step can enter several
                later = (other.enter for other in own if other.enter > contact.enter)
                contact.next_contact = next(later, arrival)

    def forget(self, vehicles: Iterable[str]) -> None:
        """These vehicles have left the map."""
        for vehicle in vehicles:
            self._plans.forget(vehicle)
            self._under_way.pop(vehicle, None)

    def _learn(self, vehicle: str, contact: Contact) -> None:
        if vehicle in self._under_way:
            start, origin, way = self._under_way.pop(vehicle)
            if way.rsu == contact.rsu and not way.stops:
                self._paces.learn(origin, way, contact.enter - start)
