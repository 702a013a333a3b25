"""A plan's `report.html`: one file that fetches nothing. Its figures also go to `figures/`."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PatchCollection
from matplotlib.figure import Figure
from matplotlib.patches import Circle
from matplotlib.ticker import MaxNLocator, PercentFormatter

from sumo_evcc.core.road_map import road_lines
from sumo_evcc.report import html, style
from sumo_evcc.report.content import Drawing
from sumo_evcc.report.labels import number
from sumo_evcc.report.studies import plan_text
from sumo_evcc.report.studies.plan_text import Summary

_LOOKS = {
    "plan": (style.INK, "o", "-"),
    "busiest": (style.BLUE, "s", "--"),
    "max-coverage": (style.VERMILION, "^", "-."),
    "spread": (style.GREEN, "D", ":"),
    "random": (style.PURPLE, "v", (0, (5, 1, 1, 1, 1, 1))),
}
_MOST_NUMBERED = 40
_SMALL = style.FONT_SIZE - 1


def write(
    summary: Summary,
    table: pd.DataFrame,
    rsus: pd.DataFrame,
    settings: str,
    figures: Iterable[Drawing],
    folder: Path,
) -> None:
    """Write the page of a `Plan`. `settings` is the text of its `scenario.toml`."""
    page = html.render(
        "plan.html",
        text=plan_text,
        summary=summary,
        table=table,
        sites=rsus.to_dict("records"),
        settings=settings,
        images=html.saved_figures(figures, folder / "figures"),
    )
    (folder / "report.html").write_text(page, encoding="utf-8")


def figures(
    before: pd.DataFrame,
    after: pd.DataFrame,
    roads: pd.DataFrame,
    table: pd.DataFrame,
    summary: Summary,
) -> Iterator[Drawing]:
    """Each figure with its name and its data. The tables are those of a `Plan`."""
    both = pd.concat([before.assign(layout="before"), after.assign(layout="plan")])
    yield "map", _maps(before, after, roads, summary), both
    yield "curves", _curves(table, summary), table


def _maps(
    before: pd.DataFrame, after: pd.DataFrame, roads: pd.DataFrame, summary: Summary
) -> Figure:
    """Both layouts in one view, which takes in the roads near them."""
    sites = pd.concat([before, after])
    points, reach = sites[["x", "y"]].to_numpy(), sites["radius"].max()
    low, high = points.min(axis=0) - 1.3 * reach, points.max(axis=0) + 1.3 * reach
    corners, near = roads[["x", "y"]].to_numpy(), 0.25 * (high - low).max()
    shown = np.vstack([low, high, corners.clip(low - near, high + near)])
    low, high = shown.min(axis=0), shown.max(axis=0)
    width, height = high - low
    stacked = height < 0.35 * width  # as a motorway is
    shape = np.clip(height / width, 0.08, 1.4)
    figure, panels = style.new_figure(
        *((2, 1) if stacked else (1, 2)),
        width=style.PAGE,
        height=1.7 + 13 * shape if stacked else 1.25 + 3.2 * shape,
        sharex=True,
        sharey=True,
    )
    lines = road_lines(roads)
    middle, half = (low + high) / 2, np.maximum([width, height], [height / 1.4, 0.08 * width]) / 2
    for axes, name, rsus in zip(panels, ("before", "plan"), (before, after), strict=True):
        many = len(roads) > 5_000
        axes.add_collection(LineCollection(lines, color="#AAAAAA", linewidth=0.5, rasterized=many))
        zones = _zones(axes, rsus, 0.012 * max(width, height), numbered=name == "plan")
        (west, south), (east, north) = middle - half, middle + half
        axes.set(xlim=(west, east), ylim=(south, north), aspect="equal")
        axes.set(xlabel="x (m)", ylabel="y (m)")
        axes.ticklabel_format(style="plain", useOffset=False)
        axes.locator_params(nbins=5)
        axes.label_outer()
        axes.grid(False)
        missed = number(summary[name]["held_out"], ".1%")
        style.title(axes, f"{'After' if name == 'plan' else 'Before'}: {missed} missed")
    bar = figure.colorbar(zones, ax=panels, location="bottom", aspect=50, shrink=0.5)
    bar.set_label("Held-out violation ratio of each RSU", fontsize=style.FONT_SIZE)
    bar.ax.tick_params(labelsize=_SMALL)
    return figure


def _zones(axes: Axes, rsus: pd.DataFrame, least_radius: float, numbered: bool) -> PatchCollection:
    """Colour the RSUs that release tasks, and leave the collectors white."""
    radii = rsus["radius"].clip(lower=least_radius)
    circles = np.array(list(map(Circle, zip(rsus["x"], rsus["y"], strict=True), radii)), object)
    releases = rsus["held_out"].notna().to_numpy()
    zones = PatchCollection(circles[releases], cmap="viridis_r", edgecolor=style.INK, alpha=0.85)
    zones.set(array=rsus["held_out"][releases], clim=(0, 1), linewidth=0.5, zorder=3)
    collectors = PatchCollection(circles[~releases], facecolor="#FFFFFFCC", edgecolor=style.BLUE)
    collectors.set(linewidth=1.2, zorder=3)
    axes.add_collection(zones)
    axes.add_collection(collectors)
    if numbered and len(rsus) <= _MOST_NUMBERED:
        for label, site in enumerate(rsus.itertuples(), 1):
            colour = "white" if site.held_out > 0.45 else style.INK
            look = {"ha": "center", "va": "center_baseline", "fontsize": _SMALL - 1}
            axes.text(site.x, site.y, str(label), look, color=colour, zorder=4)
    return zones


def _curves(table: pd.DataFrame, summary: Summary) -> Figure:
    figure, (missed, covered) = style.new_figure(1, 2, width=style.PAGE, height=2.9, sharex=True)
    for method, rows in table.groupby("method", sort=False):
        colour, marker, dashes = _LOOKS[method]
        look: dict[str, Any] = {
            "color": colour,
            "marker": marker,
            "linestyle": dashes,
            "markersize": 3,
        }
        look |= {"linewidth": 1.6 if method == "plan" else 1, "clip_on": False}
        look |= {"zorder": 4 if method == "plan" else 3}
        missed.plot(rows["rsus"], rows["held_out"], label=method, **look)
        covered.plot(rows["rsus"], rows["coverage"], **look)
    plan = table[table["method"] == "plan"]
    missed.fill_between(plan["rsus"], plan["low"], plan["high"], color=style.INK, alpha=0.12, lw=0)
    if (target := summary["goal"]["target"]) is not None:
        missed.axhline(target, color=style.ORANGE, linewidth=1, label="target")
    missed.set(ylabel="Held-out violation ratio", ylim=(0, min(missed.get_ylim()[1], 1)))
    covered.set(ylabel="Vehicles that meet an RSU", ylim=(0, 1))
    covered.yaxis.set_major_formatter(PercentFormatter(1))
    kept = summary["plan"]["kept"]
    for axes in (missed, covered):
        axes.set_xlabel(f"RSUs, of which {kept} are kept" if kept else "RSUs")
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    style.legend(figure, columns=6)
    return figure
