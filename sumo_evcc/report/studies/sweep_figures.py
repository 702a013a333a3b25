"""The figures of a sweep and of a comparison of policies: the violation ratio against a key."""

import math
import re
import textwrap
import warnings
from collections.abc import Callable
from functools import partial
from itertools import cycle, islice
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_evcc.report import style
from sumo_evcc.report.studies.policy_table import with_short_names

MOST_PANELS = 12
AXES = {
    "traffic.density": "Density (vehicles/km)",
    "traffic.equipped": "Share of vehicles equipped",
    "rsus.count": "Number of RSUs",
    "rsus.radius": "Radius of a zone (m)",
    "tasks.count": "Tasks in a round",
    "tasks.deadline": "Deadline (s)",
    "tasks.policy": "Policy",
    "tasks.size": "Size of a task (MB)",
    "tasks.result_size": "Size of a result (MB)",
    "tasks.cycles": "Work of a task (billions of cycles)",
    "compute.speed": "Speed of a processor (GHz)",
    "link.data_rate": "Data rate (Mbit/s)",
    "link.tasks_per_visit": "Tasks in a visit",
    "link.success": "Chance that a contact gives a meeting",
}
_MARKERS = "os^DvPX"  # seven of them and eight colours tell 56 policies apart, also in grey
_COLOURS = (style.INK, *(colour for colour in style.PALETTE if colour != style.INK))
_LONGEST_LABEL = 60
_SECONDS = re.compile(r".*(time|delay|deadline|interval|warmup|end)")


def write(curves: pd.DataFrame, folder: Path) -> list[Path]:
    """Save a figure for each key that has more than one value, and return the files."""
    keys, files = list(curves.columns[: curves.columns.get_loc("seeds")]), []
    for key in keys:
        if curves[key].nunique() > 1:
            stem = folder / re.sub(r"\W+", "-", f"violation-{key}")
            whole = _panels(curves, [k for k in keys if k != key], partial(draw, key=key), "curves")
            style.legend(whole, columns=3 if len(whole.axes) == 1 else 7)
            files += style.save(whole, stem)
    return files


def write_policies(table: pd.DataFrame, stem: Path) -> list[Path]:
    """Save the table of `policies.csv` as a figure that has all policies on one pair of axes.

    The x axis has the first key with several values. Each setting of further keys gets a panel.
    """
    table = with_short_names(table)
    keys = list(table.columns[: table.columns.get_loc("policy")])
    keys = [key for key in keys if table[key].nunique() > 1]
    if keys:
        whole = _panels(table, keys[1:], partial(_draw_policies, key=keys[0]), "policies")
        names = list(map(_label, table["policy"].unique()))
        fitting = int(17 * whole.get_figwidth() / (max(map(len, names)) + 7))
        columns = min(max(fitting, 1), len(names))
        whole.set_figheight(whole.get_figheight() + 0.15 * math.ceil(len(names) / columns))
        # The lines are handed over, since matplotlib would skip a name that starts with "_".
        look: dict[str, Any] = {"ncols": columns, "fontsize": style.SMALL, "frameon": False}
        whole.legend(whole.axes[0].get_lines(), names, loc="outside upper center", **look)
        whole.axes[0].set_ylim(0, min(whole.axes[0].get_ylim()[1], 1))
    else:
        whole = _one_setting(table)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the table still shows such a name in full
        return style.save(whole, stem)


def _panels(
    curves: pd.DataFrame, others: list[str], draw: Callable[[Axes, pd.DataFrame], None], file: str
) -> Figure:
    """One panel for each setting of the keys `others`. `file` is the name of the whole table."""
    groups = curves.groupby(others, sort=False, dropna=False) if others else [((), curves)]
    shown = list(islice(groups, MOST_PANELS))
    columns = 2 if len(shown) == 4 else min(len(shown), 3)
    rows, width = math.ceil(len(shown) / columns), style.PAGE if columns > 1 else style.COLUMN
    whole, panels = style.new_figure(
        rows, columns, width=width, height=0.5 + 2.2 * rows, sharey=True
    )
    for axes, (values, curve) in zip(panels, shown, strict=False):
        draw(axes, curve)
        style.title(axes, "\n".join(f"{k} = {v}" for k, v in zip(others, values, strict=True)))
    for axes in panels[::columns]:
        axes.set_ylabel("Violation ratio")
    for axes in panels[len(shown) :]:
        axes.remove()
    if len(groups) > MOST_PANELS:
        note = f"The first {MOST_PANELS} of {len(groups)} settings; {file}.csv has all."
        whole.supxlabel(note, fontsize=style.FONT_SIZE)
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
    axes.set_xlabel(_axis_title(key))
    axes.set_ylim(-0.02, 1.02)


def _draw_policies(axes: Axes, table: pd.DataFrame, key: str) -> None:
    """Over numbers, a line and a band for each policy; over names, points side by side."""
    numeric = table[key].dtype.kind in "if"
    groups = table.groupby("policy", sort=False)
    shifts = np.linspace(-0.3, 0.3, len(groups) + 2)[1:-1]
    for (_, rows), shift, colour, marker in zip(groups, shifts, cycle(_COLOURS), cycle(_MARKERS)):
        rows = rows.sort_values(key) if numeric else rows
        x = rows[key] if numeric else np.arange(len(rows)) + shift
        look: dict[str, Any] = {"marker": marker, "markersize": 3, "linewidth": 1.1 * numeric}
        axes.plot(x, rows["measured"], color=colour, clip_on=False, **look)
        if numeric:
            axes.fill_between(x, rows["low"], rows["high"], color=colour, alpha=0.15, linewidth=0)
        else:
            axes.vlines(x, rows["low"], rows["high"], color=colour, linewidth=1.1)
    if not numeric:
        values = [_label(str(value)) for value in table[key].unique()]
        axes.set_xticks(range(len(values)), values, rotation=30, horizontalalignment="right")
    axes.set_xlabel(_axis_title(key))


def _one_setting(table: pd.DataFrame) -> Figure:
    """A row for each policy, with its ratio and its interval."""
    names = [textwrap.fill(_label(name), _LONGEST_LABEL // 3) for name in table["policy"]]
    lines = max(name.count("\n") for name in names)
    whole, (axes,) = style.new_figure(height=0.7 + (0.28 + 0.08 * lines) * len(table))
    looks = zip(table.itertuples(), cycle(_COLOURS), cycle(_MARKERS))
    for place, (row, colour, marker) in enumerate(looks):
        axes.hlines(place, row.low, row.high, color=colour, linewidth=1.1)
        axes.plot(row.measured, place, color=colour, marker=marker, markersize=4, clip_on=False)
    axes.set_yticks(range(len(table)), names)
    axes.set(xlabel="Violation ratio", ylim=(len(table) - 0.5, -0.5))
    axes.set_xlim(0, min(1.05 * axes.get_xlim()[1], 1))
    return whole


def _label(name: str) -> str:
    """A user's name on one line. A long one keeps its end, where a path has the function."""
    name = "".join(char if char.isprintable() else " " for char in name)
    return name if len(name) <= _LONGEST_LABEL else f"…{name[1 - _LONGEST_LABEL :]}"


def _axis_title(key: str) -> str:
    return AXES.get(key) or key + " (s)" * bool(_SECONDS.fullmatch(key))
