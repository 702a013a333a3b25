"""From the metres of one SUMO file to those of the map.

SUMO's tools write a file's frame into its `<location>` tag: the projection, and the offset that was
added after projecting. A file that was made for another cut of the same town has another offset.
"""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple, Self

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import RoadMap

SAME_PLACE_METRES = 0.5


class Frame(NamedTuple):
    """How a file's metres came about. With no projection and no offset, it says nothing."""

    projection: Projection | None
    offset: tuple[float, float]

    @classmethod
    def of_location(cls, location: Mapping[str, str]) -> Self | None:
        """The frame that the attributes of a `<location>` tag give, if they can be read."""
        with suppress(KeyError, ValueError):
            x, y = map(float, location["netOffset"].split(",")[:2])
            return cls(Projection.of_network(location), (x, y))
        return None

    @classmethod
    def of_map(cls, road_map: RoadMap) -> Self | None:
        """The map's frame. Positions that were recorded in metres have none."""
        if projection := road_map.projection:
            return cls(projection, projection.offset)
        if (network := road_map.network) is None:
            return None
        x, y = (0.0, 0.0) if network.offset is None else network.offset.tolist()
        return cls(None, (x, y))


def onto_map(points: Floats, frame: Frame | None, road_map: RoadMap) -> Floats:
    """Points of a file in the map's metres. Unless both frames settle it, they stay as they are."""
    target = Frame.of_map(road_map)
    if not (frame and target and _are_comparable(frame, target)):
        return points
    first, second = frame.projection, target.projection
    if first and second and first.parameters != second.parameters:
        return second.metres(first.degrees(points))
    return points + np.subtract(target.offset, frame.offset)


def doubts(path: Path, frame: Frame | None, road_map: RoadMap) -> tuple[str, ...]:
    """A warning if the file's frame is not the map's, and `onto_map` can't mend that."""
    target = Frame.of_map(road_map)
    if not (frame and target) or _are_comparable(frame, target):
        return ()
    if np.hypot(*np.subtract(frame.offset, target.offset)) <= SAME_PLACE_METRES:
        return ()
    return (
        "{} has the netOffset {:.2f},{:.2f} and the map {:.2f},{:.2f}, but no projection says how "
        "the two lie to each other. Its x and y were taken as the map's: check them on the "
        "report's map.".format(path.name, *frame.offset, *target.offset),
    )


def differs(frame: Frame | None, point: Floats, road_map: RoadMap) -> bool:
    """Whether `onto_map` would move this point."""
    with suppress(InputError):  # an unknown projection
        moved = onto_map(point[None], frame, road_map)[0]
        return bool(np.hypot(*(moved - point)) > SAME_PLACE_METRES)
    return False


def _are_comparable(first: Frame, second: Frame) -> bool:
    if first.projection or second.projection:
        return bool(first.projection and second.projection)
    return any(first.offset) and any(second.offset)
