"""Between longitude and latitude and the metres of a map, as SUMO's `convertGeo` does it."""

import os
import re
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Self

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import InputError

_SIMPLE = "-"  # what netconvert writes for --simple-projection
_SIMPLE_METRES_PER_DEGREE = (111_320.0, 111_136.0)  # of longitude at the equator, and of latitude
_WGS84 = "+proj=longlat +datum=WGS84 +type=crs +no_defs"
# A datum says how a country's own coordinates lie against GPS. These do so through grid files.
_DATUM_GRIDS = {"potsdam": "@BETA2007.gsb", "NAD27": "@conus,@alaska,@ntv2_0.gsb,@ntv1_can.dat"}
_PLAIN_UTM = re.compile(r"\+proj=utm( \+(zone=\d+|south|(ellps|datum)=\w+|units=m|no_defs))+")
_HEIGHT_GRIDS = re.compile(r"\+geoidgrids\S*|\+step \+proj=vgridshift \+grids\S*")


@dataclass(frozen=True)
class Projection:
    """How a map lies on the earth.

    Attributes:
        parameters: A network's `projParameter`: PROJ's notation, or "-" for SUMO's simple method.
        offset: A network's `netOffset`: the metres that are added to x and y after projecting.
    """

    parameters: str
    offset: tuple[float, float] = (0.0, 0.0)

    @classmethod
    def of_network(cls, location: Mapping[str, str]) -> Self | None:
        """The projection that the attributes of a network's `<location>` tag name, if any."""
        try:
            x, y = map(float, location["netOffset"].split(",")[:2])
            parameters = location["projParameter"]
            if parameters in ("UTM", "DHDN"):  # the zone is that of the network's middle
                west, _, east, _ = map(float, location["origBoundary"].split(","))
                parameters = (_utm if parameters == "UTM" else _gauss_krueger)((west + east) / 2)
        except (KeyError, ValueError, OverflowError):
            return None
        return None if parameters in ("", "!") else cls(parameters, (x, y))

    @classmethod
    def around(cls, lon: float) -> Self:
        """The UTM zone of a longitude, as netconvert would choose it."""
        return cls(_utm(lon))

    def metres(self, degrees: Floats) -> Floats:
        """Rows of x, y from rows of lon, lat. What can't be projected is infinitely far away."""
        lon, lat = degrees[:, 0], degrees[:, 1]
        if self.parameters == _SIMPLE:
            points = np.column_stack([lon * np.cos(np.radians(lat)), lat])
            return points * _SIMPLE_METRES_PER_DEGREE + self.offset
        return np.column_stack(self._transform(lon, lat)) + self.offset

    def degrees(self, metres: Floats) -> Floats:
        """Rows of lon, lat from rows of x, y."""
        points = np.subtract(metres, self.offset)
        if self.parameters == _SIMPLE:
            east, lat = (points / _SIMPLE_METRES_PER_DEGREE).T
            return np.column_stack([east / np.cos(np.radians(lat)), lat])
        return np.column_stack(self._transform(*points.T, direction="INVERSE"))

    def metres_per_unit(self, point: Floats) -> Floats:
        """The least and the greatest length on the ground of one unit of the map, at this point."""
        if _PLAIN_UTM.fullmatch(self.parameters) and abs(point[0] - self.offset[0] - 5e5) < 5e5:
            return np.ones(2)  # right to 0.3%, and loading pyproj would slow down every run
        from pyproj import Geod

        lon, lat = self.degrees(point + np.array([(0, 0), (1, 0), (0, 1)])).T
        bearing, _, length = Geod(ellps="WGS84").inv(lon[[0, 0]], lat[[0, 0]], lon[1:], lat[1:])
        steps = length * np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
        if not np.isfinite(steps).all():  # the map lies outside what its projection covers
            return np.ones(2)
        return np.linalg.svd(steps, compute_uv=False)[::-1]

    @cached_property
    def _transform(self) -> Callable[..., Any]:
        from pyproj import Transformer, exceptions

        parameters = _HEIGHT_GRIDS.sub("", self.parameters.replace("+type=crs", ""))
        try:
            # `pyproj.Proj` would drop the datum, and with it up to hundreds of metres.
            if "proj=" in parameters and "[" not in parameters:
                return Transformer.from_pipeline(_with_sumos_grids(parameters)).transform
            with warnings.catch_warnings(action="ignore", category=FutureWarning):  # of "+init="
                return Transformer.from_crs(_WGS84, parameters).transform
        except exceptions.ProjError:
            raise InputError(
                f"The network's projection {self.parameters!r} is unknown. Give x and y in metres."
            ) from None


def could_be_degrees(points: Floats) -> bool:
    """Whether all of these rows are within the range of a longitude and a latitude."""
    return bool((np.abs(points) <= (180, 90)).all())


def _utm(lon: float) -> str:
    return f"+proj=utm +zone={int((lon + 180) // 6) % 60 + 1} +datum=WGS84"


def _gauss_krueger(lon: float) -> str:
    zone = int(lon / 3)
    return f"+proj=tmerc +lon_0={3 * zone} +x_0={zone * 1_000_000 + 500_000} +datum=potsdam"


def _with_sumos_grids(parameters: str) -> str:
    """The parameters, with the full paths of the grid files that SUMO has and pyproj lacks."""
    datum = re.search(r"datum=(\w+)", parameters)
    if datum and datum[1] in _DATUM_GRIDS and "nadgrids=" not in parameters:
        parameters = parameters.replace(datum[0], f"{datum[0]} +nadgrids={_DATUM_GRIDS[datum[1]]}")

    def with_paths(grids: re.Match[str]) -> str:
        paths = re.sub(r"[^,@]+", lambda name: _grid_path(name[0]), grids[1])
        return f'grids="{paths}"' if " " in paths else f"grids={paths}"

    return re.sub(r'grids=([^\s"]+)', with_paths, parameters)


def _grid_path(name: str) -> str:
    """Where SUMO finds a grid file. If it has none, the name is left for PROJ to look up."""
    wheels = (find_spec(package) for package in ("sumo", "sumo_data"))
    homes = [Path(spec.origin).parent for spec in wheels if spec and spec.origin]
    homes += filter(Path.is_absolute, [Path(os.environ.get("SUMO_HOME", ""))])
    folders = [
        *(home / below for home in homes for below in ("data/proj", "share/proj")),
        *(Path(os.environ[key]) for key in ("PROJ_DATA", "PROJ_LIB") if os.environ.get(key)),
        Path("/usr/share/proj"),
    ]
    paths = (folder / name for folder in folders if name != "null")
    return next((path.as_posix() for path in paths if path.is_file()), name)
