"""The coordinates of SUMO's floating car data: metres or degrees, and on which map."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import chain, islice, pairwise
from pathlib import Path
from typing import Self

import numpy as np

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection, could_be_degrees
from sumo_evcc.files import xml
from sumo_evcc.traffic.positions.fcd import FcdFile, Step

# No vehicle is faster than this, which is over 550 m/s. As metres, it would be standing still.
MOST_DEGREES_PER_SECOND = 0.005
ENOUGH_MOVES = 50  # that are slower, before positions are taken for degrees


@dataclass(frozen=True)
class Frame:
    """Whether a recording's positions are degrees, and the projection of its map if known."""

    in_degrees: bool
    projection: Projection | None

    @classmethod
    def of(cls, file: FcdFile, end: float | None) -> Self:
        """The network's own frame if the file names one that is at hand; else UTM for degrees."""
        options = file.options
        projection = _projection_of(file.path.parent / options.values.get("net-file", ""))
        if (lon := _longitude(file.steps(end), options.is_on("fcd-output.geo"))) is not None:
            return cls(True, projection or Projection.around(lon))
        if projection and options.is_on("fcd-output.utm"):
            projection = replace(projection, offset=(0.0, 0.0))
        return cls(False, projection)

    def in_metres(self, step: Step) -> Step:
        """The step with its positions in the metres of the map."""
        if not (self.in_degrees and self.projection and step.fixes):
            return step
        points = self.projection.metres(np.array([fix[0] for fix in step.fixes.values()]))
        if not np.isfinite(points).all():
            raise InputError(
                f"traffic.fcd is in degrees, but a position at {step.time:.15g} s is off the map."
            )
        fixes = zip(step.fixes.items(), points.tolist(), strict=True)
        return Step(step.time, {name: ((x, y), *fix[1:]) for (name, fix), (x, y) in fixes})


def _projection_of(network: Path) -> Projection | None:
    with suppress(InputError):
        for name, attributes, _ in islice(xml.tags(network), 10) if network.is_file() else ():
            if name == "location" and attributes:
                return Projection.of_network(attributes)
    return None


def _longitude(steps: Iterable[Step], declared: bool) -> float | None:
    """A longitude in the file, if it is in degrees.

    The moves decide: CSV has no header, and SUMO writes metres for --fcd-output.geo if the
    network has no projection.
    """
    lon, moves = None, 0
    for before, step in pairwise(chain([Step(-math.inf, {})], steps)):
        for vehicle, fix in step.fixes.items():
            length = math.dist(fix[0], before.fixes.get(vehicle, fix)[0])
            if length > MOST_DEGREES_PER_SECOND * (step.time - before.time) or not could_be_degrees(
                np.array(fix[0])
            ):
                return None
            lon, moves = fix[0][0], moves + (length > 0)
        if moves >= ENOUGH_MOVES:
            break
    return lon if moves or declared else None
