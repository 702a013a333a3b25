"""The map of one run: the roads, and each RSU coloured by its share of missed deadlines."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.patheffects import withStroke

from sumo_evcc.report import style
from sumo_evcc.report.content import Drawing, ReportContent
from sumo_evcc.report.run_figures import MOST_NAMES, short_name

_SMALL = style.FONT_SIZE - 1


def figures(content: ReportContent) -> Iterator[Drawing]:
    """The map, if the RSUs have positions."""
    trace = content.trace
    sites = trace.rsus.dropna(subset=["x", "y"])
    if len(sites):
        measured = content.comparison.rsus.set_index("rsu")["measured"]
        sites = sites.assign(measured=sites["rsu"].map(measured))
        yield "map", road_map(sites, trace.road_map and trace.road_map.roads), sites


def road_map(rsus: pd.DataFrame, roads: pd.DataFrame | None) -> Figure:
    """`rsus` has `rsu, x, y, radius, measured`."""
    centres, reach = rsus[["x", "y"]], rsus["radius"].fillna(0).max()
    corners = pd.concat([centres - reach, centres + reach, roads])[["x", "y"]]
    margin = 0.04 * (corners.max() - corners.min()).max() + 1
    low, high = corners.min() - margin, corners.max() + margin
    shape = np.clip((high.y - low.y) / (high.x - low.x), 0.2, 1.2)
    figure, (axes,) = style.new_figure(width=4.6, height=1.2 + 3.9 * shape)
    if roads is not None and len(roads):
        lines = np.split(roads[["x", "y"]].to_numpy(), np.flatnonzero(np.diff(roads["road"])) + 1)
        many = len(roads) > 20_000
        axes.add_collection(LineCollection(lines, color="#999999", linewidth=0.6, rasterized=many))
    # No zone is drawn smaller than can be seen.
    radii = rsus["radius"].fillna(0).clip(lower=0.006 * (high - low).max())
    circles = [Circle((x, y), r) for x, y, r in zip(rsus["x"], rsus["y"], radii, strict=True)]
    zones = PatchCollection(
        circles, cmap="viridis_r", edgecolor=style.INK, linewidth=0.5, alpha=0.85
    )
    zones.set(array=rsus["measured"], clim=(0, 1), zorder=3)
    axes.add_collection(zones)
    if len(rsus) <= MOST_NAMES:
        _name_zones(axes, rsus, radii.to_numpy(), (high - low).max())
    axes.update_datalim([low, high])
    axes.margins(0)
    axes.set_aspect("equal", adjustable="datalim")
    axes.autoscale_view()
    axes.set(xlabel="x (m)", ylabel="y (m)")
    axes.grid(False)
    bar = figure.colorbar(zones, location="bottom", aspect=40, shrink=0.7)
    bar.set_label("Violation ratio", fontsize=style.FONT_SIZE)
    bar.ax.tick_params(labelsize=_SMALL)
    return figure


def _name_zones(axes: Axes, rsus: pd.DataFrame, radii: np.ndarray, extent: float) -> None:
    """Put each name on the side of its zone that has most room, and above if that has enough."""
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
