"""The roads and how busy they are, as far as a recording of SUMO's shows them."""

import math

import numpy as np
import pandas as pd

from sumo_evcc.core.road_map import SPOT_SPACING
from sumo_evcc.core.trace import table
from sumo_evcc.traffic.positions.fcd import Step

PERIOD_SECONDS = 2.0  # between the steps that are looked at
LONGEST_PIECE_METRES = 150.0  # a longer move says little about the road


class RoadSurvey:
    """Keeps a piece of road, and the metres driven, for each square that a vehicle was seen in."""

    def __init__(self) -> None:
        self._last = Step(-math.inf, {})
        self._pieces: dict[tuple[float, float], tuple[float, ...]] = {}
        self._driven: dict[tuple[float, float], float] = {}

    def add(self, step: Step) -> None:
        """Take in the next step, whose positions are in metres."""
        if step.time - self._last.time < PERIOD_SECONDS:
            return
        for vehicle, fix in step.fixes.items():
            here, before = fix[0], self._last.fixes.get(vehicle, fix)[0]
            square, length = (
                (here[0] // SPOT_SPACING, here[1] // SPOT_SPACING),
                math.dist(before, here),
            )
            if square not in self._pieces:
                self._pieces[square] = (*(before if length < LONGEST_PIECE_METRES else here), *here)
            self._driven[square] = self._driven.get(square, 1.0) + min(length, LONGEST_PIECE_METRES)
        self._last = step

    def spots(self) -> tuple[np.ndarray, np.ndarray]:
        """Points on the roads, and weights in proportion to the flow of traffic past them."""
        points = np.array(list(self._pieces.values())).reshape(-1, 4)[:, 2:]
        return points, np.array(list(self._driven.values()))

    def roads(self) -> pd.DataFrame:
        """The table `RoadMap.roads`, with a short line for each square."""
        ends = (
            (number, *end)
            for number, piece in enumerate(self._pieces.values())
            for end in (piece[:2], piece[2:])
        )
        return table(ends, road=int, x=float, y=float).round(1)
