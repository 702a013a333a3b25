"""A sweep's curves: the violation ratio against each varied key, with the theory beside it."""

import math
import re
from itertools import islice
from pathlib import Path

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_evcc.report import style

MOST_PANELS = 12
AXES = {
    "traffic.density": "Density (vehicles/km)",
    "traffic.equipped": "Share of vehicles equipped",
    "rsus.count": "Number of RSUs",
    "rsus.radius": "Radius of a zone (m)",
    "tasks.count": "Tasks in a round",
    "tasks.deadline": "Deadline (s)",
    "tasks.policy": "Policy",
    "link.success": "Chance that a contact gives a meeting",
}
_SECONDS = re.compile(r".*(time|delay|deadline|interval|warmup|end)")


def write(curves: pd.DataFrame, folder: Path) -> list[Path]:
    """Save a figure for each key that has more than one value, and return the files."""
    keys, files = list(curves.columns[: curves.columns.get_loc("seeds")]), []
    for key in keys:
        if curves[key].nunique() > 1:
            stem = folder / re.sub(r"\W+", "-", f"violation-{key}")
            files += style.save(figure(curves, key, [k for k in keys if k != key]), stem)
    return files


def figure(curves: pd.DataFrame, key: str, others: list[str]) -> Figure:
    """One panel for each setting of the other keys."""
    groups = curves.groupby(others, sort=False, dropna=False) if others else [((), curves)]
    shown = list(islice(groups, MOST_PANELS))
    columns = 2 if len(shown) == 4 else min(len(shown), 3)
    rows, width = math.ceil(len(shown) / columns), style.PAGE if columns > 1 else style.COLUMN
    whole, panels = style.new_figure(
        rows, columns, width=width, height=0.5 + 2.2 * rows, sharey=True
    )
    for axes, (values, curve) in zip(panels, shown, strict=False):
        draw(axes, curve, key)
        style.title(axes, "\n".join(f"{k} = {v}" for k, v in zip(others, values, strict=True)))
    for axes in panels[::columns]:
        axes.set_ylabel("Violation ratio")
    for axes in panels[len(shown) :]:
        axes.remove()
    if len(groups) > MOST_PANELS:
        note = f"The first {MOST_PANELS} of {len(groups)} settings; curves.csv has all."
        whole.supxlabel(note, fontsize=style.FONT_SIZE)
    style.legend(whole, columns=3 if columns == 1 else 7)
    return whole


def draw(axes: Axes, curve: pd.DataFrame, key: str) -> None:
    """Lines and a band over numbers; over names, points with error bars."""
    numeric = curve[key].dtype.kind in "if"
    curve = curve.sort_values(key) if numeric else curve
    x = curve[key] if numeric else range(len(curve))
    for name, look in style.SERIES.items():
        if name in curve and curve[name].notna().any():
            if name == "measured":
                look = look | {"marker": "o", "markersize": 3, "linestyle": "-" if numeric else ""}
            axes.plot(x, curve[name], **look, linewidth=1.1)
    if numeric:
        axes.fill_between(x, curve["low"], curve["high"], color=style.INK, alpha=0.15, linewidth=0)
    else:
        axes.vlines(x, curve["low"], curve["high"], color=style.INK, linewidth=1.1)
        axes.set_xticks(x, map(str, curve[key]), rotation=30, horizontalalignment="right")
    axes.set_xlabel(AXES.get(key) or key + " (s)" * bool(_SECONDS.fullmatch(key)))
    axes.set_ylim(-0.02, 1.02)
