"""The one look of every figure. It uses no pyplot, and leaves matplotlib's settings as they are."""

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import LogFormatter, ScalarFormatter

# Okabe and Ito's colours, which stay apart under the common kinds of colour blindness.
BLUE, VERMILION, GREEN, ORANGE = "#0072B2", "#D55E00", "#009E73", "#E69F00"
PURPLE, SKY, INK, GREY = "#CC79A7", "#56B4E9", "#222222", "#777777"
PALETTE = (BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, INK, GREY)

# Keywords for `Axes.plot`, by the figure's key in summary.json. Dashes tell them apart in grey.
SERIES: dict[str, dict[str, Any]] = {
    "measured": {"label": "Measured", "color": INK, "linestyle": "-"},
    "bound": {"label": "Theorem 2", "color": VERMILION, "linestyle": "--"},
    "rayleigh": {"label": "Corollary 1", "color": ORANGE, "linestyle": "-."},
    "exact": {"label": "Exact", "color": BLUE, "linestyle": "-"},
    "two_moment": {"label": "Two-moment bound", "color": SKY, "linestyle": (0, (6, 1))},
    "calibrated": {"label": "Calibrated", "color": GREEN, "linestyle": (0, (5, 1, 1, 1, 1, 1))},
    "clairvoyant": {"label": "Clairvoyant", "color": PURPLE, "linestyle": ":"},
}

COLUMN, PAGE = 3.5, 7.16  # a two-column journal's widths, in inches
FONT_SIZE, SMALL = 8, 7  # in points
DPI = 300


def new_figure(
    rows: int = 1, columns: int = 1, *, width: float = COLUMN, height: float = 2.6, **options: Any
) -> tuple[Figure, list[Axes]]:
    """A figure of this size in inches, and its panels row by row. `options` go to `subplots`."""
    figure = Figure(figsize=(width, height), layout="constrained", facecolor="white")
    panels: list[Axes] = list(np.ravel(figure.subplots(rows, columns, squeeze=False, **options)))
    for axes in panels:
        axes.set_prop_cycle(color=PALETTE)
        axes.spines[["top", "right"]].set_visible(False)
        axes.spines[:].set(color=GREY, linewidth=0.6)
        axes.tick_params(which="both", color=GREY, width=0.6, labelsize=SMALL)
        axes.grid(color="#E6E6E6", linewidth=0.5)
        axes.set_axisbelow(True)
        for axis in (axes.xaxis, axes.yaxis):
            axis.label.set_fontsize(FONT_SIZE)
            axis.get_offset_text().set_fontsize(SMALL)
    return figure, panels


def title(axes: Axes, text: str) -> None:
    """Head a panel."""
    axes.set_title(text, loc="left", fontsize=FONT_SIZE, parse_math=False)


def legend(figure: Figure, columns: int = 4) -> None:
    """One legend above all the panels, with each label once."""
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    look: dict[str, Any] = {"frameon": False, "fontsize": SMALL, "columnspacing": 1.2}
    figure.legend(entries.values(), entries, loc="outside upper center", ncols=columns, **look)


def literal(figure: Figure) -> Figure:
    """Make every text show as typed, so that a `$` in a user's name starts no formula.

    `save` does this; call it before any other `savefig`.
    """
    for text in figure.findobj(Text):
        text.set_parse_math(False)
    for axis in figure.findobj(Axis):
        if isinstance(axis.get_major_formatter(), LogFormatter | ScalarFormatter):
            for text in (*axis.get_ticklabels(which="both"), axis.get_offset_text()):
                text.set_parse_math(True)  # numbers, with matplotlib's own powers of ten
    return figure


def save(figure: Figure, stem: Path | str) -> list[Path]:
    """Write `stem.png` and `stem.pdf`. The same figure gives the same bytes."""
    png, pdf = Path(f"{stem}.png"), Path(f"{stem}.pdf")
    # Left to itself, each `savefig` would draw the figure once more, only to lay it out again.
    if layout := literal(figure).get_layout_engine():
        figure.set_dpi(DPI)
        layout.execute(figure)
        with rc_context({"figure.autolayout": False, "figure.constrained_layout.use": False}):
            figure.set_layout_engine(None)
    figure.savefig(png, dpi=DPI, metadata={"Software": None})
    # Publishers refuse the default Type 3 fonts, and the choice exists only as a global setting.
    with rc_context({"pdf.fonttype": 42}):
        figure.savefig(pdf, metadata={"Creator": None, "Producer": None, "CreationDate": None})
    return [png, pdf]
