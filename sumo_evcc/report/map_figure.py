"""The map of one run: roads, buildings, and each RSU's coverage coloured by missed deadlines."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import Collection, LineCollection, PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle, PathPatch
from matplotlib.path import Path
from matplotlib.patheffects import withStroke

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.road_map import road_lines
from sumo_evcc.report import style
from sumo_evcc.report.content import Drawing, Polygon, ReportContent
from sumo_evcc.report.run_figures import MOST_NAMES, short_name
from sumo_evcc.report.scenery import credit_of

_SMALL = style.FONT_SIZE - 1
_MOST_VECTOR_CORNERS = 20_000  # a layer with more is drawn as pixels, to keep the files small
_SMALLEST_MARK = 0.006  # the radius of an RSU's mark, as a share of the map's longer side
_ROAD, _BUILDING = "#999999", "#b9ae9c"


def figures(content: ReportContent) -> Iterator[Drawing]:
    """The map, if the RSUs have positions."""
    trace = content.trace
    sites = trace.rsus.dropna(subset=["x", "y"])
    if len(sites):
        measured = content.comparison.rsus.set_index("rsu")["measured"]
        sites = sites.assign(measured=sites["rsu"].map(measured))
        roads = trace.road_map and trace.road_map.roads
        credit = credit_of(content.run.scenario, trace)
        drawn = sites if content.ranges is None else sites.assign(radius=content.ranges)
        yield "map", road_map(drawn, roads, content.coverage, content.buildings, credit), sites


def surroundings(centres: Floats, ranges: Floats) -> tuple[Floats, Floats]:
    """The least and the greatest x and y that a map of a radio's coverage shows."""
    low, high = centres.min(axis=0) - ranges.max(), centres.max(axis=0) + ranges.max()
    margin = 0.25 * (high - low).max()
    return low - margin, high + margin


def road_map(
    rsus: pd.DataFrame,
    roads: pd.DataFrame | None,
    coverage: list[list[Polygon]] | None = None,
    buildings: Sequence[Polygon] = (),
    credit: str | None = None,
) -> Figure:
    """Draw the map.

    Args:
        rsus: The table `rsu, x, y, radius, measured`, where the last is the violation ratio.
        roads: The table `road, x, y` of the roads' corners.
        coverage: For each RSU, where a radio model reaches. Without it, each RSU is a disc and all
            roads are in view. With it, the view closes in on the RSUs, so that streets can be seen.
        buildings: Those that block the signal.
        credit: Whose map it is.
    """
    low, high = _view(rsus, None if coverage else roads)
    extent, (width, height) = (high - low).max(), high - low
    inches = 6.0 if coverage else 4.6
    figure, (axes,) = style.new_figure(
        width=inches, height=1.2 + (inches - 0.7) * np.clip(height / width, 0.2, 1.2)
    )
    if roads is not None and len(roads):
        lines = road_lines(roads)
        many = len(roads) > _MOST_VECTOR_CORNERS
        streets = LineCollection(lines, color=_ROAD, linewidth=0.6, rasterized=many)
        axes.add_collection(streets, autolim=False)
    if coverage:
        radii = np.full(len(rsus), _SMALLEST_MARK * extent)
        _draw_signals(axes, rsus, coverage, buildings)
    else:
        radii = rsus["radius"].fillna(0).clip(lower=_SMALLEST_MARK * extent).to_numpy()
    discs = _circles(rsus, radii, edgecolor=style.INK, linewidth=0.5, alpha=0.85, zorder=3)
    axes.add_collection(_coloured(discs, rsus), autolim=False)
    if len(rsus) <= MOST_NAMES:
        _name_rsus(axes, rsus, radii, extent)
    if credit:
        figure.text(0.995, 0.005, credit, ha="right", fontsize=_SMALL - 2, color=style.GREY)
    axes.update_datalim([low, high])
    axes.margins(0)
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    axes.set(xlabel="x (m)", ylabel="y (m)")
    axes.grid(False)
    bar = figure.colorbar(discs, location="bottom", aspect=40, shrink=3.2 / inches)
    bar.set_label("Violation ratio", fontsize=style.FONT_SIZE)
    bar.ax.tick_params(labelsize=_SMALL)
    return figure


def _view(rsus: pd.DataFrame, roads: pd.DataFrame | None) -> tuple[Floats, Floats]:
    centres, reach = rsus[["x", "y"]], rsus["radius"].fillna(0).max()
    corners = pd.concat([centres - reach, centres + reach, roads])[["x", "y"]].to_numpy(float)
    margin = 0.04 * np.ptp(corners, axis=0).max() + 1
    return corners.min(axis=0) - margin, corners.max(axis=0) + margin


def _draw_signals(
    axes: Axes, rsus: pd.DataFrame, coverage: list[list[Polygon]], buildings: Sequence[Polygon]
) -> None:
    """The real coverage, the buildings that shape it, and a dashed circle at each radius."""
    reached = _areas(coverage, edgecolor=style.INK, linewidth=0.15, alpha=0.5, zorder=2.2)
    houses = _areas([buildings], facecolor=_BUILDING, linewidth=0, zorder=2.4)
    dashed = {"facecolor": "none", "edgecolor": style.INK, "linewidth": 0.4, "linestyle": "--"}
    ranges = _circles(rsus, rsus["radius"].to_numpy(), zorder=2.6, **dashed)
    for layer in (_coloured(reached, rsus), houses, ranges):
        axes.add_collection(layer, autolim=False)


def _areas(groups: Sequence[Sequence[Polygon]], **look: Any) -> Collection:
    """One shape for each group of polygons."""
    paths = [
        Path.make_compound_path(*(Path(ring, closed=True) for polygon in own for ring in polygon))
        for own in groups
    ]
    many = sum(len(path) for path in paths) > _MOST_VECTOR_CORNERS
    return PatchCollection([PathPatch(path) for path in paths], rasterized=many, **look)


def _circles(rsus: pd.DataFrame, radii: Floats, **look: Any) -> Collection:
    circles = [Circle((x, y), r) for x, y, r in zip(rsus["x"], rsus["y"], radii, strict=True)]
    return PatchCollection(circles, **look)


def _coloured(shapes: Collection, rsus: pd.DataFrame) -> Collection:
    shapes.set(cmap="viridis_r", array=rsus["measured"], clim=(0, 1))
    return shapes


def _name_rsus(axes: Axes, rsus: pd.DataFrame, radii: np.ndarray, extent: float) -> None:
    """Put each name on the side of its circle that has most room, and above if that has enough."""
    sides = {(0, 1): ("center", "bottom"), (0, -1): ("center", "top")}
    sides |= {(1, 0): ("left", "center"), (-1, 0): ("right", "center")}
    centres = rsus[["x", "y"]].to_numpy()
    for number, rsu in enumerate(rsus["rsu"]):
        spots = centres[number] + np.array(list(sides)) * (radii[number] + 0.03 * extent)
        gaps = np.linalg.norm(spots[:, None] - centres, axis=2) - radii
        room = np.delete(gaps, number, axis=1).min(axis=1, initial=0.06 * extent)
        side = list(sides)[room.argmax()]
        axes.annotate(
            short_name(rsu),
            centres[number] + np.array(side) * radii[number],
            xytext=(2 * side[0], 2 * side[1]),
            textcoords="offset points",
            horizontalalignment=sides[side][0],
            verticalalignment=sides[side][1],
            fontsize=_SMALL,
            path_effects=[withStroke(linewidth=2, foreground="white")],
            zorder=4,
        )
