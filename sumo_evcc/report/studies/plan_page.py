"""A plan's `report.html`: one file that fetches nothing. Its figures also go to `figures/`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from sumo_evcc.report import html, maps, style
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


def write(
    summary: Summary,
    table: pd.DataFrame,
    tradeoff: pd.DataFrame | None,
    sceneries: Sequence[maps.Scenery],
    settings: str,
    folder: Path,
) -> None:
    """Write the page of a `Plan`.

    `sceneries` are the maps before and after, whose RSUs have all the columns of the plan's tables.
    `settings` is the text of its `scenario.toml`.
    """
    before, after = sceneries
    both = pd.concat([before.rsus.assign(layout="before"), after.rsus.assign(layout="plan")])
    figures = [
        ("map", _maps(before, after, summary), both),
        ("curves", _curves(table, summary), table),
    ]
    if tradeoff is not None:
        figures.append(("tradeoff", _tradeoff(tradeoff, table, summary), tradeoff))
    page = html.render(
        "plan.html",
        text=plan_text,
        summary=summary,
        table=table,
        tradeoff=tradeoff,
        has_radio=after.coverage is not None,
        sites=after.rsus.to_dict("records"),
        settings=settings,
        images=html.saved_figures(figures, folder / "figures"),
    )
    (folder / "report.html").write_text(page, encoding="utf-8")


def _maps(before: maps.Scenery, after: maps.Scenery, summary: Summary) -> Figure:
    """Both layouts in one view, which takes in the roads near them."""
    rsus = np.vstack([before.view().reshape(2, 2), after.view().reshape(2, 2)])
    near = 0.2 * np.ptp(rsus, axis=0).max()
    roads = np.vstack([rsus, *after.roads]).clip(rsus.min(axis=0) - near, rsus.max(axis=0) + near)
    view = np.concatenate([roads.min(axis=0), roads.max(axis=0)])
    width, height = view[2:] - view[:2]
    stacked = height < 0.35 * width  # as a motorway is
    shape = np.clip(height / width, 0.08, 1.4)
    figure, panels = style.new_figure(
        *((2, 1) if stacked else (1, 2)),
        width=style.PAGE,
        height=2.1 + 13 * shape if stacked else 1.25 + 3 * shape,
    )
    for axes, name, scenery in zip(panels, ("before", "plan"), (before, after), strict=True):
        maps.paint(axes, scenery, view, scenery.rsus["held_out"])
        axes.locator_params(nbins=5)
        missed = number(summary[name]["held_out"], ".1%")
        style.title(axes, f"{'After' if name == 'plan' else 'Before'}: {missed} missed")
    if len(after.rsus) <= _MOST_NUMBERED:
        maps.name_rsus(panels[1], after, view, [str(n + 1) for n in range(len(after.rsus))])
    maps.colour_bar(figure, panels, "Held-out violation ratio of each RSU")
    maps.give_credit(figure, after)
    return figure


def _tradeoff(tradeoff: pd.DataFrame, table: pd.DataFrame, summary: Summary) -> Figure:
    """Plans as a curve, and each simple rule as a point."""
    figure, (axes,) = style.new_figure(width=4.6, height=3.2)
    plans = tradeoff.sort_values("coverage")
    axes.vlines(plans["coverage"], plans["low"], plans["high"], color=style.GREY, linewidth=0.8)
    look: dict[str, Any] = {"linestyle": "", "markersize": 5, "clip_on": False, "zorder": 3}
    if len(plans) > 1:
        others: dict[str, Any] = look | {
            "linestyle": "-",
            "linewidth": 1,
            "marker": "o",
            "markerfacecolor": "w",
        }
        axes.plot(
            plans["coverage"], plans["held_out"], color=style.INK, label="other plans", **others
        )
    for row in plan_text.of_plan_size(summary, table).itertuples():
        colour, marker, _ = _LOOKS[row.method]
        axes.plot(row.coverage, row.held_out, color=colour, marker=marker, label=row.method, **look)
    axes.set(xlabel="Vehicles that meet an RSU", ylabel="Held-out violation ratio")
    axes.set(
        xlim=(axes.get_xlim()[0], min(axes.get_xlim()[1], 1)), ylim=(0, min(axes.get_ylim()[1], 1))
    )
    axes.xaxis.set_major_formatter(PercentFormatter(1))
    axes.xaxis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10]))
    style.legend(figure, columns=3)
    return figure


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
