"""The one painter of maps. Runs, plans and animations hand it a `Scenery` and their axes."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PatchCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke
from numpy.typing import ArrayLike

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.road_map import OSM_CREDIT, road_lines
from sumo_evcc.core.trace import Trace
from sumo_evcc.report import style
from sumo_evcc.scenario import Scenario

_MOST_VECTOR_CORNERS = 20_000  # a layer with more is drawn as pixels, to keep the files small
_SMALLEST_MARK = 0.006  # the radius of an RSU's mark, as a share of the map's longer side


class Look(NamedTuple):
    """The colours of what lies under the RSUs, and the width of a road in points."""

    road: str
    building: str
    road_width: float


STILL = Look("#999999", "#b9ae9c", 0.6)
PALE = Look("#d9d9d9", "#e9e2d6", 1.1)  # so that moving vehicles stand out


@dataclass(frozen=True)
class Scenery:
    """All that stands still on a map. Each line or closed ring has rows of x and y, in metres.

    Attributes:
        rsus: The table `rsu, x, y, radius`. With a radio model, the radius is the range in the
            open.
        coverage: For each RSU, the rings around where a radio model reaches. It is None for discs.
            A clockwise ring is a hole, here and among the buildings.
        buildings: The rings around those that block the signal.
        credit: Whose map it is.
    """

    rsus: pd.DataFrame
    roads: Sequence[Floats] = ()
    coverage: Sequence[Sequence[Floats]] | None = None
    buildings: Sequence[Floats] = ()
    credit: str | None = None

    @classmethod
    def of_discs(
        cls, rsus: pd.DataFrame, roads: pd.DataFrame | None, credit: str | None = None
    ) -> Self:
        """RSUs that reach as far as their radius, on the table `road, x, y` of roads' corners."""
        lines = road_lines(roads) if roads is not None and len(roads) else []
        return cls(rsus.assign(radius=rsus["radius"].fillna(0)), lines, credit=credit)

    @property
    def sites(self) -> Floats:
        """Where the RSUs stand."""
        return self.rsus[["x", "y"]].to_numpy(float)

    @property
    def reached(self) -> Sequence[Sequence[Floats]]:
        """For each RSU, the rings around where it can be reached, also if that is a disc."""
        if self.coverage is not None:
            return self.coverage
        angles = np.linspace(0, 2 * np.pi, 65)
        circle = np.column_stack([np.cos(angles), np.sin(angles)])
        return [[xy + r * circle] for xy, r in zip(self.sites, self.rsus["radius"], strict=True)]

    def view(self, *points: Floats) -> Floats:
        """The least x and y, and then the greatest, of a map with all RSUs and these points."""
        reach = self.rsus["radius"].max()
        corners = np.vstack([self.sites - reach, self.sites + reach, *points])
        margin = 0.04 * np.ptp(corners, axis=0).max() + 1
        return np.concatenate([corners.min(axis=0) - margin, corners.max(axis=0) + margin])


def credit_of(scenario: Scenario, trace: Trace) -> str | None:
    """Whom a picture of this map must credit. Run folders without tracks do not store that."""
    if trace.road_map and trace.road_map.credit:
        return trace.road_map.credit
    from_osm = scenario.traffic.network == "berlin" or scenario.traffic.sumocfg == "a10"
    is_osm_file = ".osm" in PurePath(scenario.traffic.network or "").suffixes
    return OSM_CREDIT if from_osm or is_osm_file else None


def paint(
    axes: Axes, scenery: Scenery, view: Floats, ratios: ArrayLike | None = None, look: Look = STILL
) -> None:
    """Draw the roads, the buildings and each RSU's coverage, with equal scales for x and y.

    Args:
        axes: Where to draw.
        scenery: What to draw.
        view: The least x and y, and then the greatest, that must be seen. The map shows more in
            one direction if the axes have another shape.
        ratios: Each RSU's violation ratio, which gives it its colour on the `colour_bar`. One whose
            ratio is NaN is white. Without ratios, all coverage is a pale blue.
        look: The look of the roads and the buildings.
    """
    roads = _path(scenery.roads, closed=False)
    _add(axes, [roads], facecolor="none", edgecolor=look.road, linewidth=look.road_width, zorder=2)
    if scenery.buildings:
        houses = _path(scenery.buildings)
        _add(axes, [houses], facecolor=look.building, linewidth=0, zorder=2.4)
    if ratios is None:
        tint = {"facecolor": (style.BLUE, 0.13), "edgecolor": (style.BLUE, 0.4), "linewidth": 0.6}
        _add(axes, list(map(_path, scenery.reached)), zorder=3, **tint)
    else:
        _paint_ratios(axes, scenery, view, np.asarray(ratios, float))
    axes.update_datalim(view.reshape(2, 2))
    axes.margins(0)
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    axes.set(xlabel="x (m)", ylabel="y (m)")
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.grid(False)


def name_rsus(axes: Axes, scenery: Scenery, view: Floats, names: Sequence[str]) -> None:
    """Put each name on the side of its RSU that has most room, and above if that has enough."""
    sides = {(0, 1): ("center", "bottom"), (0, -1): ("center", "top")}
    sides |= {(1, 0): ("left", "center"), (-1, 0): ("right", "center")}
    centres, radii, extent = scenery.sites, _mark_radii(scenery, view), _extent(view)
    for number, name in enumerate(names):
        spots = centres[number] + np.array(list(sides)) * (radii[number] + 0.03 * extent)
        gaps = np.linalg.norm(spots[:, None] - centres, axis=2) - radii
        room = np.delete(gaps, number, axis=1).min(axis=1, initial=0.06 * extent)
        side = list(sides)[room.argmax()]
        axes.annotate(
            name,
            centres[number] + np.array(side) * radii[number],
            xytext=(2 * side[0], 2 * side[1]),
            textcoords="offset points",
            horizontalalignment=sides[side][0],
            verticalalignment=sides[side][1],
            fontsize=style.SMALL,
            path_effects=[withStroke(linewidth=2, foreground="white")],
            zorder=4,
        )


def colour_bar(figure: Figure, panels: Sequence[Axes], label: str) -> None:
    """The scale of the RSUs' colours, below these panels."""
    shrink = 3.2 / figure.get_figwidth()
    bar = figure.colorbar(_scale(), ax=panels, location="bottom", aspect=40, shrink=shrink)
    bar.set_label(label, fontsize=style.FONT_SIZE)
    bar.ax.tick_params(labelsize=style.SMALL)


def give_credit(figure: Figure, scenery: Scenery, height: float = 0.005) -> None:
    """Say whose map it is, at the right edge and at this share of the figure's height."""
    if scenery.credit:
        size = style.SMALL - 2
        figure.text(0.995, height, scenery.credit, ha="right", fontsize=size, color=style.GREY)


def _paint_ratios(axes: Axes, scenery: Scenery, view: Floats, ratios: Floats) -> None:
    """A disc for each RSU. With a radio model: a dot, the real coverage, and the range, dashed."""
    colours = np.where(np.isnan(ratios)[:, None], 1.0, _scale().to_rgba(ratios))
    edges = np.where(np.isnan(ratios), style.BLUE, style.INK).tolist()
    if scenery.coverage is not None:
        reached = list(map(_path, scenery.coverage))
        faint = {"linewidth": 0.15, "alpha": 0.5, "zorder": 2.2}
        _add(axes, reached, facecolor=colours, edgecolor=edges, **faint)
        dashed = {"facecolor": "none", "edgecolor": style.INK, "linewidth": 0.4, "linestyle": "--"}
        _add_circles(axes, scenery.sites, scenery.rsus["radius"].to_numpy(), zorder=2.6, **dashed)
    marks = {"facecolor": colours, "edgecolor": edges, "linewidth": 0.5, "alpha": 0.85}
    _add_circles(axes, scenery.sites, _mark_radii(scenery, view), zorder=3, **marks)


def _scale() -> ScalarMappable:
    return ScalarMappable(Normalize(0, 1), "viridis_r")


def _extent(view: Floats) -> float:
    return float((view[2:] - view[:2]).max())


def _mark_radii(scenery: Scenery, view: Floats) -> Floats:
    radii = scenery.rsus["radius"].to_numpy(float) * (scenery.coverage is None)
    return radii.clip(_SMALLEST_MARK * _extent(view))


def _path(lines: Sequence[Floats], closed: bool = True) -> Path:
    """All lines as one path, which is drawn much faster than a path for each."""
    lines = [line for line in lines if len(line)]
    if not lines:
        return Path(np.empty((0, 2)))
    ends = np.cumsum([len(line) for line in lines])
    codes = np.full(ends[-1], Path.LINETO)
    codes[ends - 1] = Path.CLOSEPOLY if closed else Path.LINETO
    codes[np.r_[0, ends[:-1]]] = Path.MOVETO
    return Path(np.concatenate(lines), codes)


def _add(axes: Axes, paths: Sequence[Path], **look: Any) -> None:
    many = sum(len(path) for path in paths) > _MOST_VECTOR_CORNERS
    layer = PatchCollection(map(PathPatch, paths), rasterized=many, capstyle="round", **look)
    axes.add_collection(layer, autolim=False)


def _add_circles(axes: Axes, centres: Floats, radii: Floats, **look: Any) -> None:
    circles = [Circle((x, y), radius) for (x, y), radius in zip(centres, radii, strict=True)]
    axes.add_collection(PatchCollection(circles, **look), autolim=False)
