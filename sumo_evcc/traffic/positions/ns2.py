"""ns-2 movement files, which tell each node where to go and how fast.

    $node_(3) set X_ 10.0
    $node_(3) set Y_ 20.0
    $ns_ at 5.0 "$node_(3) setdest 80.0 20.0 12.5"

SUMO's traceExporter uses the same words for something else: each of its `setdest` lines says
where the node already is. Such a file is read as a list of fixes.
"""

from __future__ import annotations

import math
import re
from array import array
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.files import text
from sumo_evcc.traffic.positions.fixes import FixCollector, Origin, Reading

PERIOD_SECONDS = 5.0  # between the fixes that are put along a straight move or a pause
IDLE_SHARE = 0.1  # of the run; a longer end in which most nodes stand still gets a warning

_LINE = re.compile(
    r'\s*(?:\$ns_?\s+at\s+(?P<time>\S+)\s+["{]\s*)?\\?\$node_?\((?P<node>[^)]+)\)\s+'
    r"(?:setdest\s+(?P<x>\S+)\s+(?P<y>\S+)\s+(?P<speed>[^\s\"}]+)|"
    r"set\s+(?P<axis>[XYZ])_\s+(?P<value>[^\s\"};]+))(?(time)\s*[\"}])\s*(?:;|#|$)"
)
_MOVEMENT = re.compile(r"\$node_?\([^)]*\)\s+(setdest|set\s+[XY]_)")


@dataclass
class _Node:
    """`orders` has rows of time, x, y and speed. An order of infinite speed is a jump."""

    start: list[float] = field(default_factory=lambda: [math.nan, math.nan])
    orders: array[float] = field(default_factory=lambda: array("d"))

    def sorted_orders(self) -> Floats:
        orders = np.array(self.orders).reshape(-1, 4)
        return orders[np.argsort(orders[:, 0], kind="stable")]


def is_movement_file(path: Path) -> bool:
    """Whether the file starts like an ns-2 movement file."""
    return bool(_MOVEMENT.search(text.head(path)))


def read(path: Path, collector: FixCollector) -> Reading:
    """Hand the collector the exact movements, or the samples that SUMO's traceExporter wrote."""
    nodes, stretch = _nodes(path), collector.stretch
    if _is_sumo_export(nodes):
        for name, node in nodes.items():
            time, x, y, speed = node.sorted_orders().T
            collector.add(collector.numbers([name]).repeat(len(time)), time, x, y, speed)
        return Reading(Origin.SUMO_EXPORT, "vehicle from each ns-2 node, time in s, place")
    ways = {name: _waypoints(node) for name, node in nodes.items()}
    end = max(way[-1, 0] for way in ways.values())
    first, last = np.clip([stretch.begin, stretch.end], 0, end)
    fixes = len(ways) * (last - first) / PERIOD_SECONDS
    limits.check(fixes, limits.FIXES, f"positions in {path}", "Set traffic.end.")
    between = np.append(np.arange(first, last, PERIOD_SECONDS), end)
    for name, way in ways.items():
        time = np.union1d(way[:, 0].round(3), between.round(3))
        x, y = (np.interp(time, way[:, 0], way[:, axis]) for axis in (1, 2))
        collector.add(collector.numbers([name]).repeat(len(time)), time, x, y, time * np.nan)
    words = "vehicle from each ns-2 node, time in s, movements"
    return Reading(Origin.MOVEMENTS, words, warnings=_idle_end(path, nodes, ways, last))


def _idle_end(
    path: Path, nodes: dict[str, _Node], ways: dict[str, Floats], end: float
) -> tuple[str, ...]:
    """A warning if a few slow last moves draw the run out, while most nodes stand still."""
    done = np.array([ways[name][-1, 0] for name, node in nodes.items() if node.orders])
    last_order = max(max(node.orders[::4], default=0) for node in nodes.values())
    idle = max(last_order, np.quantile(done, 0.5, method="lower"))
    if end - idle <= IDLE_SHARE * end:
        return ()
    return (
        f"The last order in {path.name} comes at {last_order:.15g} s, but slow last moves make the "
        f"run last until {end:.0f} s. From {idle:.0f} s on, at least half of the nodes stand "
        f"still. To leave that out, set traffic.end = {math.ceil(max(last_order, done.min()))}.",
    )


def _nodes(path: Path) -> dict[str, _Node]:
    nodes: dict[str, _Node] = defaultdict(_Node)
    for number, line in enumerate(text.lines(path), 1):
        match = _LINE.match(line)
        try:
            if match:
                _take(match, nodes[match["node"]])
            elif "$node" in line and _MOVEMENT.search(line.partition("#")[0]):
                raise ValueError
        except ValueError:
            raise InputError(
                f"{path}, line {number}: {line.strip()[:80]!r} can't be read. A move is written "
                '$ns_ at TIME "$node_(ID) setdest X Y SPEED", with no negative time or speed.'
            ) from None
    for name, node in nodes.items():
        if math.isnan(sum(node.start)):
            if not node.orders:
                raise InputError(f"{path}: node {name} needs both a `set X_` and a `set Y_` line.")
            node.start = list(node.sorted_orders()[0, 1:3])  # it begins at its first destination
    if not any(node.orders for node in nodes.values()):
        raise InputError(f"{path} has no `setdest` line, so nothing moves.")
    return nodes


def _take(line: re.Match[str], node: _Node) -> None:
    time = float(line["time"] or 0)
    numbers = (
        [float(line["value"])] if line["axis"] else [*map(float, line.group("x", "y", "speed"))]
    )
    if not (0 <= time <= limits.SECONDS and sum(map(abs, numbers)) < limits.METRES):
        raise ValueError
    if not line["axis"]:
        if numbers[2] < 0:
            raise ValueError
        node.orders.extend((time, *numbers))
    elif line["axis"] != "Z":
        axis = "XY".index(line["axis"])
        if time and not math.isnan(node.start[axis]):
            target = [math.nan, math.nan]  # the other coordinate stays as it is
            target[axis] = numbers[0]
            node.orders.extend((time, *target, math.inf))
        else:
            node.start[axis] = numbers[0]


def _is_sumo_export(nodes: dict[str, _Node]) -> bool:
    """Whether each node is first sent to where it is, and then gets an order in every step."""
    if any(node.start != list(node.orders[1:3]) for node in nodes.values()):
        return False
    steps = np.concatenate([np.diff(node.orders[::4]) for node in nodes.values()]).round(3)
    return len(steps) > 2 and bool(((steps > 0) & (steps == np.median(steps))).mean() > 0.9)


def _waypoints(node: _Node) -> Floats:
    """Rows of time, x and y, between which the node moves as ns-2 would move it."""
    orders = node.sorted_orders().tolist()
    way = [(0.0, *node.start)]
    next_times = [order[0] for order in orders[1:]] + [math.inf]
    for (time, x, y, speed), next_time in zip(orders, next_times, strict=False):
        here = np.array(way[-1][1:])
        target = np.where(np.isnan([x, y]), here, (x, y))
        if time > way[-1][0]:
            way.append((time, *here))
        if speed and (length := math.dist(here, target)):
            needed = max(length / speed, 0.001)
            taken = needed if speed == math.inf else min(needed, next_time - time)
            arrival = max(time + taken, way[-1][0])
            way.append((arrival, *(here + (target - here) * taken / needed)))
    return np.array(way)
