"""How much traffic a scenario's route files put on each edge."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

import numpy as np

from sumo_evcc.core import clock, random_draws
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import xml
from sumo_evcc.roads.network import CAR, Edge, Network
from sumo_evcc.roads.vehicle_classes import LEFT_OUT

ROUTED_TRIPS = 200  # trips have no route yet; a sample of this size is routed
DAY = 86_400.0

Trip = tuple[tuple[str, ...], float]  # edges to pass, and how many vehicles do


def vehicles_per_edge(
    network: Network, files: Sequence[Path], begin: float, end: float | None
) -> dict[Edge, float]:
    """How many vehicles that set off between `begin` and `end` will pass each edge, if any do."""
    routes: dict[str, list[Trip]] = defaultdict(list)  # a route, or a distribution of routes
    districts: dict[str, list[str]] = {}  # their edges
    left_out = {"DEFAULT_BIKETYPE", "DEFAULT_RAILTYPE"}
    load: dict[str, float] = defaultdict(float)
    trips: dict[tuple[str, ...], float] = defaultdict(float)
    for element in _elements(files):
        if element.tag == "vType" and element.get("vClass") in LEFT_OUT:
            left_out.add(element.get("id", ""))
        elif element.tag == "taz":
            inner = [child.get("id", "") for child in element if child.tag.startswith("tazS")]
            districts[element.get("id", "")] = element.get("edges", "").split() or inner
        elif element.tag in ("route", "routeDistribution"):
            routes[element.get("id", "")] = _routes_in(element, routes)
        elif element.tag in ("vehicle", "trip", "flow") and element.get("type") not in left_out:
            vehicles = _vehicles(element, begin, math.inf if end is None else end)
            choices = routes.get(element.get("route", "")) or _routes_in(element, routes)
            for edges, share in choices:
                for edge in edges:
                    load[edge] += vehicles * share
            if vehicles and not choices:
                trips[_waypoints(element, network, districts)] += vehicles
    total = Counter(load) + _routed(network, trips)
    return {edge: total[edge.getID()] for edge in network.net.getEdges() if edge.getID() in total}


def last_flow_end(files: Sequence[Path]) -> float:
    """The latest time, in seconds, until which a flow in these files sets vehicles off."""
    flows = (element for element in _elements(files) if element.tag.lower().endswith("flow"))
    return max((_number(flow, "end", 0) for flow in flows), default=0)


def _elements(
    files: Sequence[Path], including: tuple[Path, ...] = ()
) -> Iterator[ElementTree.Element]:
    """The elements just below each file's root. A fault in a file is for SUMO to report."""
    for path in files:
        builder = ElementTree.TreeBuilder()
        parents: list[ElementTree.Element] = []
        with suppress(InputError):
            for name, attributes, _ in xml.tags(path):
                if attributes is not None:
                    parents.append(builder.start(name, attributes))
                    continue
                builder.end(name)
                element = parents.pop()
                if name == "include" and path.resolve() not in including:
                    included = path.parent / element.get("href", "")
                    yield from _elements([included], (*including, path.resolve()))
                elif len(parents) == 1:
                    yield from element if element.tag == "interval" else [element]
                    parents[0].clear()


def _routes_in(element: ElementTree.Element, known: dict[str, list[Trip]]) -> list[Trip]:
    """The routes in or named by an element, with shares that add up to one."""
    choices = [choice for name in element.get("routes", "").split() for choice in known[name]]
    for route in element.iter("route"):
        listed = [(tuple(route.get("edges", "").split()), 1.0)]
        weight = _number(route, "probability", 1)
        parts = known.get(route.get("refId", "")) or listed
        choices += [(edges, weight * share) for edges, share in parts]
    total = sum(share for _, share in choices)
    return [(edges, share / total) for edges, share in choices if total > 0]


def _vehicles(element: ElementTree.Element, begin: float, end: float) -> float:
    """How many vehicles the element sets off between `begin` and `end`."""
    if element.tag != "flow":
        return float(begin <= _number(element, "depart", begin) < end)
    first = _number(element, "begin", begin)
    last = _number(element, "end", min(first + DAY, end))
    period = element.get("period", "")
    rate = (
        _number(element, "probability", 0)
        or (_number(element, "vehsPerHour", 0) or _number(element, "perHour", 0)) / 3600
        or (_parsed(period[4:-1], 0) if period.startswith("exp(") else 0)
        or 1 / (_parsed(period, 0) or math.inf)
        or _number(element, "number", 1) / max(last - first, 1)
    )
    overlap = max(min(max(last, first + 1), end) - max(first, begin), 0)
    return min(rate * overlap, _number(element, "number", math.inf))


def _waypoints(
    element: ElementTree.Element, network: Network, districts: dict[str, list[str]]
) -> tuple[str, ...]:
    """The edges that a trip passes. Where it leaves a choice, one stands for all."""

    def end_of_trip(key: str) -> str:
        area = element.get(f"{key}Junction") or element.get(f"{key}Taz") or ""
        choices = districts.get(area, [])
        if not choices and network.net.hasNode(area):
            node = network.net.getNode(area)
            choices = [
                e.getID() for e in (node.getOutgoing() if key == "from" else node.getIncoming())
            ]
        if position := element.get(f"{key}XY") or element.get(f"{key}LonLat"):
            point = np.array([[_parsed(part, 0) for part in f"{position},0".split(",")[:2]]])
            if f"{key}LonLat" in element.attrib and network.projection:
                point = network.projection.metres(point)
            choices = [network.nearest_edge(point[0]).getID()]
        draw = random_draws.uniform(None, key, element.get("id"))
        return element.get(key) or (choices[int(draw * len(choices))] if choices else "")

    edges = (end_of_trip("from"), *element.get("via", "").split(), end_of_trip("to"))
    return tuple(edge for edge in edges if network.net.hasEdge(edge))


def _routed(network: Network, trips: dict[tuple[str, ...], float]) -> Counter[str]:
    """The load from trips on their fastest paths."""
    if len(trips) > ROUTED_TRIPS:
        kinds, total = list(trips), sum(trips.values())
        shares = [vehicles / total for vehicles in trips.values()]
        picks = Counter(
            random_draws.generator(None, "trips").choice(len(kinds), ROUTED_TRIPS, p=shares)
        )
        trips = {kinds[pick]: times * total / ROUTED_TRIPS for pick, times in picks.items()}
    load: Counter[str] = Counter()
    for waypoints, vehicles in trips.items():
        edges = [network.net.getEdge(name) for name in waypoints]
        for start, stop in zip(edges, edges[1:] or edges, strict=False):
            path, _ = network.net.getFastestPath(start, stop, vClass=CAR)
            load.update(dict.fromkeys((edge.getID() for edge in path or (start, stop)), vehicles))
    return load


def _number(element: ElementTree.Element, key: str, default: float) -> float:
    return _parsed(element.get(key, ""), default)


def _parsed(text: str, default: float) -> float:
    try:
        return clock.seconds(text)
    except ValueError:
        return default
