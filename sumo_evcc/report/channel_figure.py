"""One RSU's shared channel over one round, with a bar for each transfer."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.ledger import Ledger, Transfer
from sumo_evcc.core.trace import table
from sumo_evcc.report import style
from sumo_evcc.report.content import Drawing

_KINDS = {
    "download": ("Task going down", style.BLUE),
    "upload": ("Result coming up", style.GREEN),
    "broken": ("Broken off", style.VERMILION),
}
_THINNEST = 0.002  # of the round; a shorter transfer is drawn this wide, so that it can be seen


def of(run: ObservedRun, ledger: Ledger) -> Drawing | None:
    """The figure and its table `rsu, vehicle, kind, start, end`, or None if nothing was sent.

    It shows the RSU whose channel is busiest, in its round of the median airtime.
    """
    rows = ((t.rsu, t.vehicle, _kind(t), t.start, t.end) for t in ledger.transfers)
    sent = table(rows, rsu=str, vehicle=str, kind=str, start=float, end=float)
    releases, seconds = np.unique(run.tasks["release"]), run.scenario.tasks.longest_deadline
    sent = sent[sent["start"] < releases.max(initial=-np.inf) + seconds]
    if sent.empty:
        return None
    sent = sent.assign(end=sent["end"].clip(upper=run.trace.end))
    airtime = sent["end"] - sent["start"]
    rsu = str(airtime.groupby(sent["rsu"]).sum().idxmax())
    sent = sent[sent["rsu"] == rsu]
    rounds = releases.searchsorted(sent["start"], "right") - 1
    ranked = airtime[sent.index].groupby(rounds).sum().sort_values(kind="stable").index
    release = float(releases[ranked[len(ranked) // 2]])

    sent = sent[(sent["end"] > release) & (sent["start"] < release + seconds)]
    contacts = run.trace.contacts
    in_range = contacts[(contacts["rsu"] == rsu) & contacts["vehicle"].isin(sent["vehicle"])]
    return "channel", _bars(sent, in_range, rsu, release, seconds), sent


def _kind(transfer: Transfer) -> str:
    if transfer.is_broken:
        return "broken"
    return "upload" if transfer.is_upload else "download"


def _bars(
    sent: pd.DataFrame, in_range: pd.DataFrame, rsu: str, release: float, seconds: float
) -> Figure:
    vehicles = pd.Index(sent["vehicle"].unique())
    inches = float(np.clip(1.5 + 0.07 * len(vehicles), 2.2, 4.5))
    figure, (whole, each) = style.new_figure(
        2, width=style.PAGE, height=inches, sharex=True, height_ratios=[0.25, inches - 1.2]
    )

    def spans(axes: Axes, rows: Any, start: pd.Series, end: pd.Series, **look: Any) -> None:
        """One collection for all bars, since a round may have thousands."""
        left = start.to_numpy() - release
        right = np.maximum(end.to_numpy() - release, left + _THINNEST * seconds)
        low, high = np.broadcast_to(rows, left.shape) + np.array([[-0.4], [0.4]])
        corners = np.transpose([(left, low), (left, high), (right, high), (right, low)], (2, 0, 1))
        axes.add_collection(PolyCollection(list(corners), **look))

    rows = vehicles.get_indexer(in_range["vehicle"])
    spans(each, rows, in_range["enter"], in_range["leave"], color="#DDD", lw=0, label="In range")
    for kind, (label, colour) in _KINDS.items():
        if len(bars := sent[sent["kind"] == kind]):
            rows = vehicles.get_indexer(bars["vehicle"])
            spans(each, rows, bars["start"], bars["end"], color=colour, lw=0, label=label)
            spans(whole, 0, bars["start"], bars["end"], facecolor=colour, edgecolor="white", lw=0.2)
    whole.set(ylim=(-0.5, 0.5), yticks=[], ylabel="All")
    each.set(xlim=(0, seconds), ylim=(len(vehicles) - 0.4, -0.6), yticks=[])
    each.set(xlabel="Seconds since the round's release", ylabel="Vehicles")
    style.title(whole, f"{rsu[:40]}, from {release:.13g} s")
    style.legend(figure)
    return figure
