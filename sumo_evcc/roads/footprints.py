"""From the outlines of buildings as files give them to valid polygons."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Self

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags
from sumo_evcc.core.road_map import Shapes
from sumo_evcc.roads.buildings import COURTYARD


@dataclass(frozen=True)
class Footprints:
    """The ground that buildings cover.

    Attributes:
        polygons: An array with a Shapely polygon, or several in one, for each building.
        mended: How many of them were open or crossed themselves.
        skipped: The names of the outlines that enclose nothing or could not be read.
        repeated: How many outlines were left out because an earlier one is the same.
    """

    polygons: np.ndarray
    mended: int = 0
    skipped: tuple[str, ...] = ()
    repeated: int = 0

    @classmethod
    @lru_cache(maxsize=2)  # a run asks again for its summary and for each map
    def of(cls, outlines: Shapes | None) -> Self:
        """Close each outline, untangle it if it crosses itself, and cut out its courtyards."""
        if not outlines:
            return cls(np.zeros(0, object))
        sizes, corners = np.diff(outlines.starts), outlines.corners
        ring = np.repeat(np.arange(len(sizes)), sizes)
        absurd = ~(np.abs(corners) <= limits.METRES).all(axis=1)
        usable = (sizes >= 3) & (np.bincount(ring[absurd], minlength=len(sizes)) == 0)
        is_outer = outlines.names != COURTYARD
        building = is_outer.cumsum() - 1
        usable &= usable[is_outer][building]  # a courtyard goes with its building

        rows = usable[ring]
        rings = shapely.linearrings(corners[rows], indices=(usable.cumsum() - 1)[ring[rows]])
        kept, owner = np.unique(building[usable], return_inverse=True)
        polygons = np.asarray(shapely.polygons(rings, indices=owner)) if len(kept) else kept
        first, last = outlines.starts[:-1][usable], outlines.starts[1:][usable] - 1
        is_open = np.bincount(owner, (corners[first] != corners[last]).any(axis=1), len(kept)) > 0
        polygons = polygons.astype(object)
        tangled = ~shapely.is_valid(polygons)
        polygons[tangled] = [_untangled(polygon) for polygon in polygons[tangled]]

        has_area = shapely.area(polygons) > 0
        skipped = np.delete(outlines.names[is_outer], kept[has_area])
        polygons, mended = polygons[has_area], (is_open | tangled)[has_area]
        single = ~_is_repeat(polygons)
        repeated = int((~single).sum())
        return cls(polygons[single], int(mended[single].sum()), tuple(skipped.tolist()), repeated)

    def __len__(self) -> int:
        return len(self.polygons)


def _untangled(polygon: shapely.Polygon) -> shapely.MultiPolygon:
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(polygon)))
    return shapely.MultiPolygon([part for part in parts if isinstance(part, shapely.Polygon)])


def _is_repeat(polygons: np.ndarray) -> Flags:
    """Whether each is the same as an earlier one, which would count each of its walls twice."""
    repeats = pd.DataFrame(shapely.bounds(polygons)).duplicated(keep=False).to_numpy(copy=True)
    shapes = shapely.to_wkb(shapely.normalize(polygons[repeats]))  # only these can be alike
    repeats[repeats] = pd.Series(shapes).duplicated()
    return repeats
