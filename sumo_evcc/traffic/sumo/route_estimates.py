"""Route estimates: when a vehicle that reaches an RSU expects to begin its next visit.

An estimate rests on the vehicle's plan, the map, and how long others have taken so far.
A link that comes back within `link.max_break` continues its visit, so it is not the next one.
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

OLD_TRIP_WEIGHT = 0.95  # the weight that earlier trips on a way keep with each new one
PRIOR_SECONDS = 60.0  # of driving as on empty roads, which the overall pace starts from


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
        for vehicle, own in by_vehicle.items():
            latest = self._latest_contacts[vehicle]
            visits = []  # the contacts that begin one
            for contact in own:
                before, latest[contact.rsu] = latest.get(contact.rsu), contact
                if not (before and self._continues(before, contact)):
                    visits.append(contact)
            if visits:
                self._learn(vehicle, visits[0])
            last_reached = {rsu: min(contact.leave, now) for rsu, contact in latest.items()}
            plan, arrival = self._plans.of(vehicle), math.inf
            if way := self._ways.ahead(plan, now, last_reached, self._paces.overall):
                pace = self._paces.of(own[-1].rsu, way)
                arrival = to_millisecond(way.arrival(now, pace) + 0.001)
                if visits:
                    self._under_way[vehicle] = now, own[-1].rsu, way
            for contact in own:  # where coverage overlaps, one step can begin several visits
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
