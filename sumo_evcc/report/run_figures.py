"""The figures of one run, each a journal's column wide, which is also a phone's width."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sumo_evcc.core import unix_times
from sumo_evcc.report import channel_figure, maps, style
from sumo_evcc.report.content import Drawing, ReportContent

MOST_NAMES = 25  # more RSUs than this go unnamed
_BAND = {"color": style.INK, "alpha": 0.15, "linewidth": 0}
_AGAINST_DEADLINE: dict[str, dict[str, Any]] = {
    "measured": style.SERIES["measured"] | {"zorder": 3},
    "beta": {"label": "BETA, replayed", "color": style.GREY, "linestyle": "-"},
    "ideal": {"label": "BETA, ideal cloud", "color": style.GREY, "linestyle": "-"},
    **{name: style.SERIES[name] for name in ("bound", "two_moment", "rayleigh", "exact")},
    "bound_from_speed": {"label": "Theorem 2 at V/S", "color": style.GREY, "linestyle": ":"},
}
_GAPS = {"meetings": "Time back to the same RSU", "returns": "Return time"}


def figures(content: ReportContent) -> Iterator[Drawing]:
    """The figures of the analysis that this run has data for."""
    summary, comparison, validation = content.summary, content.comparison, content.validation
    run_deadline = content.run.scenario.tasks.longest_deadline
    if content.scenery:
        measured = comparison.rsus.set_index("rsu")["measured"]
        sites = content.trace.rsus.dropna(subset=["x", "y"])
        sites = sites.assign(measured=sites["rsu"].map(measured))
        yield "map", road_map(content.scenery, sites["measured"]), sites
    if content.ledger and (drawing := channel_figure.of(content.run, content.ledger)):
        yield drawing
    if comparison.deadlines["measured"].notna().any():
        curves = comparison.deadlines
        if not content.run.is_ideal:
            curves = curves.rename(columns={"beta": "ideal"})
        yield "deadline", against_deadline(curves, run_deadline), curves
    if len(comparison.steps):
        yield "gap", waterfall(comparison.steps), comparison.steps
    for kind, curve in validation.survival.groupby("kind"):
        best = (summary["laws"][kind] or {}).get("best")
        yield f"survival-{kind}", survival(curve, kind, best), curve
    for kind, points in validation.quantiles.groupby("kind"):
        yield f"quantiles-{kind}", quantiles(points, kind), points
    if validation.rsus["rate"].notna().any():
        from_speed = summary["meetings"]["rate_from_speed"]
        yield "rates", rates(validation.rsus, from_speed), validation.rsus
    if len(validation.fleet):
        offset = content.trace.recording.get("utc_offset", 0)
        yield "fleet", fleet(validation.fleet, content.run.start, offset), validation.fleet


def road_map(scenery: maps.Scenery, ratios: pd.Series) -> Figure:
    """Each RSU's coverage, coloured by its violation ratio.

    With discs all roads are in view. With a radio model the view closes in on the RSUs, so that
    streets can be seen.
    """
    is_radio = scenery.coverage is not None
    view = scenery.view() if is_radio else scenery.view(*scenery.roads)
    (width, height), inches = view[2:] - view[:2], 6.0 if is_radio else 4.6
    figure, (axes,) = style.new_figure(
        width=inches, height=1.2 + (inches - 0.7) * np.clip(height / width, 0.2, 1.2)
    )
    maps.paint(axes, scenery, view, ratios)
    if len(scenery.rsus) <= MOST_NAMES:
        maps.name_rsus(axes, scenery, view, list(map(short_name, scenery.rsus["rsu"])))
    maps.colour_bar(figure, [axes], "Violation ratio")
    maps.give_credit(figure, scenery)
    if scenery.credit:  # it gets a line below the bar's label
        figure.set_layout_engine("constrained", rect=(0, 0.025, 1, 0.975))
    return figure


def against_deadline(table: pd.DataFrame, run_deadline: float) -> Figure:
    """The violation ratio against the deadline, with the run's own deadline marked."""
    figure, (axes,) = style.new_figure(height=3.1)
    deadlines = table["deadline"]
    for name, look in _AGAINST_DEADLINE.items():
        if name in table and table[name].notna().any():
            axes.plot(deadlines, table[name], **{"linewidth": 1.2, **look})
    _band(axes, deadlines, table)
    axes.set(xlabel="Deadline (s)", ylabel="Violation ratio", ylim=(-0.02, 1.02))
    axes.set_xlim(0, longest := deadlines.max())
    if longest > run_deadline:
        axes.axvline(run_deadline, color=style.GREY, linewidth=0.6)
        axes.text(
            run_deadline, 1.03, "this run", color=style.GREY, fontsize=style.SMALL, ha="center"
        )
    if longest > 4 * run_deadline:  # or the run's own deadlines would be squeezed into a corner
        axes.set_xlim(run_deadline / 8, longest)
        axes.set_xscale("log")
        doublings = run_deadline * 2.0 ** np.arange(-3, round(np.log2(longest / run_deadline)) + 1)
        ticks = doublings[:: 1 + len(doublings) // 9]
        axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
        axes.set_xticks([], minor=True)
        axes.set_xlabel("Deadline (s, logarithmic)")
    style.legend(figure, columns=3)
    return figure


def waterfall(steps: pd.DataFrame) -> Figure:
    """The gap's parts, as bars that lead from the exact value to the measured one."""
    figure, (axes,) = style.new_figure(height=2.9)
    rows = np.arange(len(steps))
    parts = [
        style.VERMILION if change > 0 else style.GREEN for change in steps["change"].iloc[1:-1]
    ]
    axes.barh(rows, steps["change"], 0.6, steps["before"], color=[style.BLUE, *parts, style.INK])
    axes.vlines(steps["after"].iloc[:-1], rows[:-1] - 0.3, rows[1:] + 0.3, color=style.GREY, lw=0.6)
    for row, (before, after) in enumerate(zip(steps["before"], steps["after"], strict=True)):
        text = f"{after - before:+z.3f}" if 0 < row < len(steps) - 1 else f"{after:.3f}"
        axes.text(max(before, after), row, f" {text}", va="center", fontsize=style.SMALL)
    axes.set_yticks(rows, steps["label"])
    reach = max(steps["after"].max(), 0.05)
    axes.set(xlabel="Violation ratio", xlim=(0, 1.22 * reach), ylim=(len(steps) - 0.4, -0.6))
    axes.set_xticks([tick for tick in axes.get_xticks() if tick <= min(1.001, 1.22 * reach)])
    axes.grid(False, axis="y")
    return figure


def survival(curve: pd.DataFrame, kind: str, best: str | None) -> Figure:
    """The share of waits of this `kind` that last longer than each time; `best` names a law."""
    figure, (axes,) = style.new_figure()
    axes.plot(curve["time"], curve["survival"], **style.SERIES["measured"], linewidth=1.2)
    _band(axes, curve["time"], curve)
    axes.plot(curve["time"], curve["exponential"], "--", color=style.VERMILION, label="Exponential")
    if best and best != "exponential" and curve["best_fit"].notna().any():
        label = f"Best fit: {best.replace('_', ' ')}"
        axes.plot(curve["time"], curve["best_fit"], ":", color=style.BLUE, label=label)
    axes.set(xlabel=f"{_GAPS[kind]} (s)", ylabel="Share that takes longer", ylim=(-0.02, 1.02))
    axes.set_xlim(left=0)
    style.legend(figure, columns=3)
    return figure


def quantiles(points: pd.DataFrame, kind: str) -> Figure:
    """A Q-Q plot: the measured quantiles of this `kind` of wait against an exponential's."""
    figure, (axes,) = style.new_figure()
    axes.plot(
        points["exponential"], points["measured"], "o", ms=2.5, color=style.INK, label="Measured"
    )
    axes.axline((0, 0), slope=1, linestyle="--", color=style.VERMILION, label="Exponential")
    axes.set(xlabel="Exponential quantile (s)", ylabel=f"{_GAPS[kind]} (s)")
    axes.set(xlim=(0, None), ylim=(0, None))
    style.legend(figure)
    return figure


def rates(rsus: pd.DataFrame, from_speed: float | None) -> Figure:
    """Each RSU's meeting rate, beside the rate that the paper derives from the speed."""
    figure, (axes,) = style.new_figure()
    places = np.arange(len(rsus))
    axes.plot(places, rsus["rate"], "o", markersize=3, color=style.INK, label="Measured")
    axes.vlines(places, rsus["rate_low"], rsus["rate_high"], color=style.INK, linewidth=1)
    if from_speed is not None:
        axes.axhline(from_speed, linestyle="--", color=style.VERMILION, label="The paper's V/S")
    if len(rsus) <= MOST_NAMES:
        axes.set_xticks(places, map(short_name, rsus["rsu"]), rotation=45, ha="right")
    axes.set(xlabel="RSU", ylabel="Meetings per vehicle (1/s)")
    axes.set_ylim(0, 1.08 * axes.get_ylim()[1])
    style.legend(figure)
    return figure


def fleet(table: pd.DataFrame, start: float, utc_offset: float = 0.0) -> Figure:
    """The number of vehicles over time. The warm-up lasts until `start`.

    Unix times are shown as hours since midnight, in the zone `utc_offset` seconds east of UTC.
    """
    label = "Time (s)"
    if date := unix_times.as_date(table["time"].min(), utc_offset):
        midnight = date.replace(hour=0, minute=0, second=0, microsecond=0).timestamp()
        table = table.assign(time=(table["time"] - midnight) / 3600)
        start, label = (start - midnight) / 3600, f"Hours from the start of {date:%Y-%m-%d (%Z)}"
    figure, (axes,) = style.new_figure()
    axes.plot(table["time"], table["vehicles"], color=style.INK, linewidth=1, label="On the map")
    if start > table["time"].min():
        axes.axvspan(table["time"].min(), start, color=style.SKY, alpha=0.3, lw=0, label="Warm-up")
    axes.set(xlabel=label, ylabel="Vehicles", ylim=(0, 1.08 * table["vehicles"].max() + 1))
    axes.margins(x=0)
    style.legend(figure)
    return figure


def _band(axes: Axes, x: pd.Series, table: pd.DataFrame) -> None:
    axes.fill_between(x, table["low"], table["high"], **_BAND)  # type: ignore[arg-type]


def short_name(name: str) -> str:
    """An RSU's name, cut to what fits on an axis."""
    return name if len(name) <= 24 else name[:23] + "…"
