"""From a SUMO network to the plain map that a run keeps."""

from collections.abc import Mapping

import numpy as np

from sumo_evcc.core.road_map import OSM_CREDIT, Junctions, NetworkPlan, RoadMap, Shapes
from sumo_evcc.roads.network import Edge, Network, capacity
from sumo_evcc.roads.osm_features import is_tunnel

LIGHTS = 2.0  # how much busier a road is taken to be where it ends at traffic lights


def road_map(
    network: Network, load: Mapping[Edge, float] | None = None, usable: list[Edge] | None = None
) -> RoadMap:
    """The network's map.

    Args:
        network: The network.
        load: How busy the edges are. Without it, their class says.
        usable: The edges that the traffic can use. Without it, all that allow cars.
    """
    usable = usable or network.car_edges
    load = load or {edge: capacity(edge) * (LIGHTS if edge.getTLS() else 1) for edge in usable}
    edges = network.net.getEdges()
    lanes = [lane for edge in edges for lane in edge.getLanes()]
    numbers, for_cars = {edge: number for number, edge in enumerate(edges)}, set(usable)
    plan = NetworkPlan(
        name=network.path.name,
        boundary=np.array(network.boundary),
        edges=Shapes.of((edge.getID() for edge in edges), [edge.getShape() for edge in edges]),
        edge_lengths=np.array([edge.getLength() for edge in edges]),
        for_cars=np.array([edge in for_cars for edge in edges]),
        load=np.array([load.get(edge, np.nan) for edge in edges], float),
        longest_road=np.array([numbers[edge] for edge in _longest_road(network, usable)], int),
        lanes=Shapes.of((lane.getID() for lane in lanes), [lane.getShape() for lane in lanes]),
        lane_lengths=np.array([lane.getLength() for lane in lanes]),
        junctions=_junctions(network, usable),
        offset=np.array(network.offset) if network.offset else None,
    )
    # netconvert gives the roads of OpenStreetMap types such as highway.residential.
    from_osm = any((edge.getType() or "").startswith("highway.") for edge in edges)
    # With --osm.all-attributes, it keeps their tags too.
    bored = {edge.getID(): edge.getShape() for edge in usable if is_tunnel(edge.getParams())}
    return RoadMap(
        network.roads,
        network.projection,
        plan,
        tunnels=Shapes.of(bored, list(bored.values())) if bored else None,
        credit=OSM_CREDIT if from_osm else None,
    )


def _junctions(network: Network, usable: list[Edge]) -> Junctions:
    nodes = network.net.getNodes()
    neighbours: dict[object, set[object]] = {node: set() for node in nodes}
    for edge in network.car_edges:
        neighbours[edge.getFromNode()].add(edge.getToNode())
        neighbours[edge.getToNode()].add(edge.getFromNode())
    passed = {node for edge in usable for node in (edge.getFromNode(), edge.getToNode())}
    cut_off = {node for node in nodes if neighbours[node] and node not in passed}
    is_open = np.array([node not in cut_off for node in nodes])
    lights = np.array([(node.getType() or "").startswith("traffic_light") for node in nodes])
    return Junctions(
        names=np.array([node.getID() for node in nodes], dtype=str),
        points=np.array([node.getCoord() for node in nodes], float),
        roads=np.array([len(neighbours[node]) for node in nodes]) * is_open,
        lights=lights & is_open,
    )


def _longest_road(network: Network, usable: list[Edge]) -> list[Edge]:
    """The longest way straight ahead, or wherever the only way leads, but never back."""
    onward: dict[Edge, Edge] = dict.fromkeys(usable)
    for edge in usable:
        targets = network.turns[edge].items()
        turns = {to: way for to, way in targets if to in onward and way.lower() != "t"}
        ahead = [to for to, way in turns.items() if way == "s" or len(turns) == 1]
        onward[edge] = max(ahead, key=capacity, default=None)

    def road_from(edge: Edge) -> list[Edge]:
        road: dict[Edge, None] = {}
        while edge is not None and edge not in road:
            road[edge] = None
            edge = onward[edge]
        return list(road)

    roads = map(road_from, usable)
    return max(roads, key=lambda road: round(sum(edge.getLength() for edge in road)), default=[])
