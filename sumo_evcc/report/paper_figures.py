"""The paper's eight result figures, each drawn from its table."""

from collections.abc import Callable
from functools import partial
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from sumo_evcc.report import style

VIOLATION = "Violation ratio"
DENSITY = "Density L (vehicles/km)"
ACTIONS = {
    "task 1": {"marker": ">", "color": style.BLUE, "label": "Replicate task 1"},
    "task 2": {"marker": "^", "color": style.ORANGE, "label": "Replicate task 2"},
    "either": {"marker": "o", "color": style.INK, "label": "Either"},
}
REGIONS = {"win-win": style.GREEN, "trade-off": style.PURPLE, "congested": style.GREY}


def mdp_policy(table: pd.DataFrame) -> Figure:
    """The optimal choice between two tasks, for each pair of replica counts."""
    figure, panels = style.new_figure(1, 2, width=5.2, height=2.9, sharey=True)
    for axes, (slot, states) in zip(panels, table.groupby("slot"), strict=True):
        for action, look in ACTIONS.items():
            chosen = states[states["best"] == action]
            marks: dict[str, Any] = {"linestyle": "", "markersize": 4, "markeredgewidth": 0, **look}
            axes.plot(chosen["replicas_1"], chosen["replicas_2"], **marks)
        style.title(axes, f"Slot {slot}, μδ = {states['rate'].iloc[0]:g}")
        axes.set(xlabel="Replicas of task 1", aspect="equal")
        axes.locator_params(integer=True, nbins=5)
        axes.grid(visible=False)
    panels[0].set_ylabel("Replicas of task 2")
    style.legend(figure)
    return figure


def mdp_value(table: pd.DataFrame) -> Figure:
    """The lowest violation ratio of any policy, beside simulated BETA."""
    figure, (axes,) = style.new_figure()
    for rate, curve in table.groupby("rate"):
        axes.plot(
            curve["deadline"], curve["optimum"], color=style.BLUE, lw=1.2, label="MDP optimum"
        )
        _simulated(axes, curve, "deadline")
        middle = curve.iloc[len(curve) // 2]
        _note(axes, f"μδ = {rate:g}", middle["deadline"], middle["optimum"], 5, 4)
    axes.set(xlabel="Deadline D (slots)", ylabel=VIOLATION, xlim=(0, None), ylim=(0, 1))
    style.legend(figure)
    return figure


def at_four_densities(table: pd.DataFrame, x: str, label: str) -> Figure:
    """The violation ratio against the column `x`, with a panel for each density."""
    densities = table.groupby("density")
    figure, panels = style.new_figure(1, len(densities), width=style.PAGE, height=2.2, sharey=True)
    for axes, (density, curve) in zip(panels, densities, strict=True):
        _curves(axes, curve, x)
        style.title(axes, f"L = {density:g} vehicles/km")
        axes.set(xlabel=label, xlim=(0, None), ylim=(-0.02, 1.02))
        axes.xaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
    panels[0].set_ylabel(VIOLATION)
    style.legend(figure)
    return figure


def against_density(table: pd.DataFrame) -> Figure:
    """The violation ratio against density, with the best densities marked."""
    figure, (axes,) = style.new_figure(height=3)
    _curves(axes, table, "density")
    marks = table.set_index("landmark")
    for series in ("bound", "rayleigh", "exact"):
        best, color = marks.loc[f"best_{series}"], style.SERIES[series]["color"]
        axes.plot(best["density"], best[series], "D", color=color, markersize=3.5)
    for name, symbol, side in (("best_rayleigh", "L†", -1), ("most_flow", "L*", 1)):
        density = marks.loc[name, "density"]
        axes.axvline(density, color=style.GREY, linewidth=0.7, linestyle=":")
        _note(axes, f"{symbol} = {density:.1f}", density, 0.94, 3 * side, 0)
    lowest = "♦ lowest: exact at {best_exact:.1f}, Theorem 2 at {best_bound:.1f}"
    style.title(axes, lowest.format_map(marks["density"]))
    axes.set(xlabel=DENSITY, ylabel=VIOLATION, xlim=(0, None), ylim=(-0.02, 1.02))
    style.legend(figure, columns=2)
    return figure


def tradeoff(table: pd.DataFrame) -> Figure:
    """The cloud's efficiency against the road's flow, as the density rises."""
    figure, (axes,) = style.new_figure(height=3.2)
    efficiencies = table.filter(like="efficiency_").rename(
        columns=lambda name: name.split("_", 1)[1]
    )
    table = table.assign(**efficiencies)
    _curves(axes, table, "flow")
    for region, color in REGIONS.items():
        inside = table["region"] == region
        stretch = table[inside | inside.shift(-1, fill_value=False)]  # joined to the one before
        band: dict[str, Any] = {"linewidth": 6, "alpha": 0.3, "solid_capstyle": "butt", "zorder": 1}
        axes.plot(stretch["flow"], stretch["exact"], color=color, label=region.capitalize(), **band)
    marks = table.set_index("landmark")
    for name, right, up in (("best_exact", -1, 9), ("most_flow", 6, -2)):
        density, flow, efficiency = marks.loc[name, ["density", "flow", "exact"]]
        axes.plot(flow, efficiency, "D", color=style.SERIES["exact"]["color"], markersize=3.5)
        _note(axes, f"L = {density:.1f}", flow, efficiency, right, up)
    axes.margins(x=0.2, y=0.14)
    axes.set(xlabel="Traffic efficiency (vehicles/h)", xlim=(0, None))
    axes.set(ylabel="eVCC efficiency (tasks/s)", ylim=(0, None))
    style.legend(figure, columns=3)
    return figure


def _curves(axes: Axes, table: pd.DataFrame, x: str) -> None:
    for series in ("bound", "rayleigh", "exact"):
        axes.plot(table[x], table[series], linewidth=1.2, **style.SERIES[series])
    _simulated(axes, table, x)


def _simulated(axes: Axes, table: pd.DataFrame, x: str) -> None:
    points = table.dropna(subset="measured")
    ratio = points["measured"]
    axes.errorbar(
        points[x],
        ratio,
        yerr=(ratio - points["ci95_low"], points["ci95_high"] - ratio),
        fmt="o",
        color=style.SERIES["measured"]["color"],
        markersize=2,
        elinewidth=0.6,
        capsize=2,
        capthick=0.6,
        label="Simulated BETA, 95% CI",
    )


def _note(axes: Axes, text: str, x: float, y: float, right: float, up: float) -> None:
    """Write beside a point, so many typographic points to its right and above it."""
    align = "left" if right > 0 else "right"
    size = style.FONT_SIZE - 1
    axes.annotate(text, (x, y), (right, up), textcoords="offset points", ha=align, fontsize=size)


FIGURES: dict[str, Callable[[pd.DataFrame], Figure]] = {
    "mdp_policy": mdp_policy,
    "mdp_value": mdp_value,
    "deadline": partial(at_four_densities, x="deadline", label="Deadline D (s)"),
    "rsus": partial(at_four_densities, x="rsus", label="RSUs B"),
    "tasks": partial(at_four_densities, x="tasks", label="Tasks N"),
    "density_linear": against_density,
    "density_m27": against_density,
    "tradeoff": tradeoff,
}
