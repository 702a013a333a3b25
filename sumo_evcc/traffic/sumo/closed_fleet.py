"""A closed fleet: cars that start all over a network and keep driving, turning at random.

They can only use the network's loop: the roads on which a car can get from each to each. So the
loop alone counts for the fleet's size and its density.
"""

from pathlib import Path
from xml.sax.saxutils import escape

import numpy as np
import pandas as pd

from sumo_evcc.core import limits, random_draws
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import vehicle_seconds
from sumo_evcc.roads.network import CAR, Network, capacity, length_of
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import CAR_LENGTH, TrafficSettings

DEFAULT_DURATION = 3600.0
# A turn is as likely as the capacity of the road that it leads to, times this for its direction.
DIRECTIONS = {"s": 2.0, "t": 0.001, "T": 0.001}
RESERVE = 1.5  # a route lasts until the end even at this multiple of the speed limit
NOTABLY_UNUSED = 0.01  # the share of a map's roads


def size(traffic: TrafficSettings, network: Network) -> int:
    """How many cars the density asks for on this network."""
    return round((traffic.density or 0) * length_of(network.loop) / 1000)


def no_loop(source: Path) -> InputError:
    """The error for a user's map on which no car can keep driving."""
    return InputError(
        f"{source} has no loop of roads on which a closed fleet of cars could keep driving. Take "
        "a larger area, in which the roads join up. For an open road such as a motorway, give a "
        "SUMO config with its own traffic, as SUMO's osmWebWizard.py makes one."
    )


def unused_roads(source: Path, network: Network) -> list[str]:
    """A warning that says how much of the user's map lies outside the loop."""
    used, whole = length_of(network.loop) / 1000, length_of(network.car_edges) / 1000
    if (share := 1 - used / whole) < NOTABLY_UNUSED:
        return []
    return [
        f"{share:.0%} of the roads in {source.name} are unused, because a car can't both reach "
        f"and leave them. The fleet, its density and placed RSUs are on the other {used:,.1f} of "
        f"{whole:,.1f} km."
    ]


def write_routes(
    scenario: Scenario, network: Network, begin: float, end: float, path: Path
) -> None:
    """Write the fleet as a route file, with as many of its cars as fit on the roads."""
    edges, cars = network.loop, size(scenario.traffic, network)
    if not cars:
        raise InputError(
            f"traffic.density = {scenario.traffic.density:g} gives no car on the "
            f"{length_of(edges):,.0f} m of {scenario.traffic.network} on which a closed fleet can "
            "keep driving. Raise it, or take a larger area in which the roads join up."
        )
    limits.check(cars, limits.FLEET, "vehicles", "Lower traffic.density.")
    spacing = scenario.traffic.car_spacing
    places = [
        (number, lane.getIndex(), (place + 1) * lane.getLength() / room - 0.01)
        for number, edge in enumerate(edges)
        for lane in edge.getLanes()
        if lane.allows(CAR) and (room := int(lane.getLength() / spacing))
        for place in range(room)
    ]
    stream = random_draws.generator(scenario.seed, "fleet")
    starts = [places[n] for n in np.sort(stream.permutation(len(places))[:cars])]
    routes = _walks(network, np.array([edge for edge, _, _ in starts], int), end - begin, stream)
    names = np.array([escape(edge.getID(), {'"': "&quot;"}) for edge in edges], object)
    with path.open("w", encoding="utf-8") as file:
        file.write("<routes>\n")
        file.write(f'<vType id="car" length="{CAR_LENGTH}" minGap="{spacing - CAR_LENGTH:.2f}"/>\n')
        for number, ((_, lane, position), route) in enumerate(zip(starts, routes, strict=True)):
            file.write(
                f'<vehicle id="v{number}" type="car" depart="{begin}" departSpeed="0" '
                f'departLane="{lane}" departPos="{position:.3f}">'
                f'<route edges="{" ".join(names[route[route >= 0]])}"/></vehicle>\n'
            )
        file.write("</routes>\n")


def shortfall(
    traffic: TrafficSettings, network: Network, vehicles: pd.DataFrame, begin: float, end: float
) -> tuple[str, ...]:
    """A warning if the roads did not hold the whole fleet after the warm-up."""
    start = begin + traffic.warmup
    if not (traffic.density and network.loop and end > start):
        return ()
    reached = vehicle_seconds(vehicles, start, end) / (end - start)
    if reached >= 0.99 * size(traffic, network):
        return ()
    return (
        f"SUMO could not hold {traffic.density:g} vehicles per km on these roads. "
        f"The density reached is {1000 * reached / length_of(network.loop):.1f}.",
    )


def _walks(
    network: Network, at: np.ndarray, duration: float, stream: np.random.Generator
) -> np.ndarray:
    """A row of edge numbers for each car, padded with -1."""
    edges = network.loop
    numbers = {edge: number for number, edge in enumerate(edges)}
    targets = np.zeros((len(edges), max(len(network.turns[edge]) for edge in edges)), np.int32)
    weights = np.zeros(targets.shape)
    for row, edge in enumerate(edges):
        turns = [(to, way) for to, way in network.turns[edge].items() if to in numbers]
        targets[row, : len(turns)] = [numbers[to] for to, _ in turns]
        weights[row, : len(turns)] = [capacity(to) * DIRECTIONS.get(way, 1) for to, way in turns]
    thresholds = weights.cumsum(axis=1)
    seconds = np.array([edge.getLength() / max(edge.getSpeed(), 0.1) for edge in edges])
    expected = len(at) * RESERVE * duration / seconds.mean()
    limits.check(expected, limits.FLEET_ROUTE_EDGES, "edges of routes", "Lower traffic.end.")

    steps, driven = [at], np.zeros(len(at))
    while (driving := driven < RESERVE * duration).any():
        draw = stream.random(len(at)) * thresholds[at, -1]
        at = targets[at, (draw[:, None] > thresholds[at]).sum(axis=1)]
        driven += seconds[at]
        steps.append(np.where(driving, at, -1))
    return np.column_stack(steps)
