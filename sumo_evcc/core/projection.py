"""From longitude and latitude to the metres of a map."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np

from sumo_evcc.core.errors import InputError


@dataclass(frozen=True)
class Projection:
    parameters: str  # in PROJ's notation
    offset: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def of_network(cls, location: Mapping[str, str]) -> Self | None:
        """The projection that a network's `<location>` tag names, if any."""
        try:
            x, y = map(float, location["netOffset"].split(",")[:2])
            parameters = location["projParameter"]
        except (KeyError, ValueError):
            return None
        return cls(parameters, (x, y)) if len(parameters) > 1 else None

    @classmethod
    def around(cls, lon: float) -> Self:
        """The UTM zone of a longitude, as netconvert would choose it."""
        return cls(f"+proj=utm +zone={int((lon + 180) // 6) % 60 + 1} +datum=WGS84")

    def metres(self, degrees: np.ndarray) -> np.ndarray:
        """Rows of x, y from rows of lon, lat. What can't be projected is infinitely far away."""
        return np.column_stack(self._project(degrees[:, 0], degrees[:, 1])) + self.offset

    def degrees(self, metres: np.ndarray) -> np.ndarray:
        """Rows of lon, lat from rows of x, y."""
        return np.column_stack(self._project(*(metres - self.offset).T, inverse=True))

    @cached_property
    def _project(self) -> Any:
        import pyproj

        try:
            return pyproj.Proj(self.parameters)
        except pyproj.exceptions.ProjError:
            raise InputError(
                f"The network's projection {self.parameters!r} is unknown. Give x and y in metres."
            ) from None


def could_be_degrees(points: np.ndarray) -> bool:
    return bool((np.abs(points) <= (180, 90)).all())
