"""What the commands print. All text goes out as typed: nothing in it is markup."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from rich import box
from rich.console import Console, Group, RenderableType
from rich.table import Column, Table
from rich.text import Text

from sumo_evcc.report import answers, labels
from sumo_evcc.report.labels import interval, number

if TYPE_CHECKING:
    from sumo_evcc.analysis.comparison.compare import Comparison

Summary = Mapping[str, Any]
Lines = Iterator[RenderableType]

MOST_ROWS = 20
_BESIDE_MEASURED = {
    "beta": "BETA",
    "ideal": "Ideal cloud",
    "bound": "Theorem 2",
    "two_moment": "Two-moment",
    "exact": "Exact",
}
_MODEL_RATIOS = {
    "exact": ("Exact violation ratio", "BETA's Markov chain"),
    "bound": ("Upper bound", "Theorem 2"),
    "rayleigh": ("Short-deadline estimate", "Corollary 1; not a bound"),
}
_VERDICTS = {"holds": "green", "fails": "red", "too little data": "yellow"}


def show(lines: Lines | RenderableType, *, stderr: bool = False) -> None:
    """Print to standard output, or to standard error."""
    console = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    console.width = min(console.width, 100)
    for line in lines if isinstance(lines, Iterator) else [lines]:
        console.print(line, soft_wrap=isinstance(line, Text) and bool(line.no_wrap))


def run(summary: Summary, folder: Path) -> Lines:
    """A finished run, in about twelve lines. `validation` and `comparison` have the rest."""
    yield from (_text(answers.missed(summary), "bold"), _table(answers.rows(summary)))
    yield from warnings({"warnings": answers.warnings(summary)}, most=6)
    saved = folder / "report.html" if "finding" in summary else folder
    yield Text(f"Saved: {saved}", no_wrap=True)


def validation(summary: Summary) -> Lines:
    """The verdict on each assumption, those that matter first, and each RSU's meeting rate."""
    yield "The paper's assumptions. A point is a hundredth of all tasks; over two points matter."
    for name, test in labels.by_importance(summary):
        p_value = "" if test["p_value"] is None else f" (p = {test['p_value']:.3f})"
        verdict = (test["verdict"], _VERDICTS[test["verdict"]])
        matters = test["verdict"] == "fails" and labels.MATTERS.get(test["matters"])
        claim = (labels.CLAIMS[name], "bold")
        yield from (
            "",
            Text.assemble(claim, ": ", verdict, p_value, f", and {matters}" if matters else ""),
        )
        yield _table(("", sentence) for sentence in labels.about(test))
    for law in filter(None, summary["laws"].values()):
        yield from ("", _text(law["in_words"]))
    rows = [
        (
            rsu,
            f"{figures['meetings']:,}",
            number(figures["rate"], ".3g"),
            interval(figures["rate_ci95"], ".3g"),
        )
        for rsu, figures in summary["rsus"].items()
    ]
    yield from listing(("RSU", "Meetings", "Rate (1/s)", "95%"), rows)
    yield from warnings(summary)


def comparison(summary: Summary, tables: "Comparison", policy: str) -> Lines:
    """A run beside the theory: in all, by deadline and by RSU, and beside other policies."""
    rows: list[tuple[str, ...]] = [
        (
            name,
            number(other["measured"]),
            number(other["difference"], "+z.3f"),
            interval(other["ci95"], "+z.3f"),
        )
        for name, other in summary["policies"].items()
    ]
    if rows:
        yield from listing(("Policy", "Measured", f"Less {policy}'s", "95%"), rows)
        yield _text(f"\nAll that follows is for the run's own policy, {policy}.")
    yield _text(summary["finding"])
    rows = [
        (label, number(value), at_speed, meaning)
        for label, value, at_speed, meaning in labels.ratios(summary)
    ]
    rows += [
        (f"Class {name}", number(kind["measured"]), "", "")
        for name, kind in summary.get("classes", {}).items()
    ]
    yield from listing(("Violation ratio", "This run", "At V/S", ""), rows)
    yield "V/S is the paper's meeting rate: the mean speed over the length of all roads."
    yield _table([("Traffic", labels.traffic(summary)), ("Rate", labels.rate(summary))])
    rows = [(label, number(part, "z.3f"), said) for label, part, said in answers.limits(summary)]
    yield from listing(("Why tasks are missed", "", ""), rows, right=1)
    parts = tables.steps.iloc[1:-1]
    rows = [(p.label, number(p.change, "+z.3f"), p.meaning) for p in parts.itertuples()]
    yield from listing(("Measured minus exact", "", ""), rows, right=1)
    deadlines = tables.deadlines.iloc[10::10]
    if "ideal" in summary["violation"]:
        deadlines = deadlines.rename(columns={"beta": "ideal"})
    yield from _ratios(deadlines, {"deadline": "Deadline (s)"})
    yield summary["deadline_curve"]["finding"]
    shown = ["rsu", "measured", "low", "high"] if "ideal" in summary["violation"] else slice(None)
    yield from _ratios(tables.rsus.loc[:, shown], {"rsu": "RSU"})
    yield from _most_tasks(summary)
    yield from warnings(summary)


def _most_tasks(summary: Summary) -> Lines:
    """The inverse of the two-moment bound, for each RSU."""
    rsus = {rsu: figures for rsu, figures in summary["rsus"].items() if figures["most_tasks"]}
    if not rsus:
        return
    yield ""
    yield (
        "A meeting is useful if its vehicle would bring a result back in time. Their mean and "
        "variance in a round give the two-moment bound, and so the most tasks that an RSU can "
        "release in a round if it may miss 1%, 5% or 10% of them."
    )
    targets = [f"For {float(ratio):.0%}" for ratio in next(iter(rsus.values()))["most_tasks"]]
    rows = [
        (
            rsu,
            *(number(figures[key], ",.1f") for key in ("useful_mean", "useful_variance")),
            *(f"{tasks:,}" for tasks in figures["most_tasks"].values()),
        )
        for rsu, figures in rsus.items()
    ]
    yield from listing(("RSU", "Mean", "Variance", *targets), rows)


def model(prediction: Mapping[str, Any]) -> Group:
    """The setting, figures and notes of `theory.predict`, for a rich console to print."""
    setting = (
        "Tasks {tasks:,}, deadline {deadline:g} s, RSUs {rsus:,}, "
        "vehicles {vehicles:,g} ({fleet}), rate {rate:.4g}/s"
    ).format(**prediction, fleet="fixed" if prediction["fixed_fleet"] else "Poisson")

    table = Table("Figure", "Value", "From", box=box.SIMPLE_HEAD)
    table.columns[1].justify = "right"
    for key, (name, source) in _MODEL_RATIOS.items():
        ratio = prediction[key]
        table.add_row(name, "not computed" if ratio is None else f"{ratio:.6f}", source)
    delay = prediction["mean_delay"]
    table.add_row("Mean delay", "infinite" if delay is None else f"{delay:.4g} s", "Corollary 1")
    return Group(Text(setting), table, *map(Text, prediction["notes"]))


def sweep(curves: pd.DataFrame, found: list[str], folder: Path) -> Lines:
    """A sweep's mean ratios for each setting, and the warnings that were `found`."""
    keys = curves.columns[: curves.columns.get_loc("seeds") + 1]
    yield from _ratios(curves, {key: key for key in keys})
    yield from warnings({"warnings": found}, most=3)
    yield from ("", Text(f"Saved: {folder / 'sweep.csv'}", no_wrap=True))


def warnings(summary: Summary, most: int | None = None) -> Lines:
    """The summary's warnings: all of them, or no more than `most`."""
    found = summary["warnings"]
    for warning in found[:most]:
        yield Text.assemble(("Warning: ", "yellow"), _text(warning))
    if most and len(found) > most:
        yield f"The saved files have {len(found) - most} more."


def _ratios(table: pd.DataFrame, keys: Mapping[str, str]) -> Lines:
    """Measured and analytic ratios, a row for each value of the keys."""
    theory = [key for key in _BESIDE_MEASURED if key in table and table[key].notna().any()]
    rows = [
        (
            *(f"{row[key]:g}" if isinstance(row[key], float) else str(row[key]) for key in keys),
            *(number(row["measured"]), interval((row["low"], row["high"]))),
            *(number(row[key]) for key in theory),
        )
        for row in table.to_dict("records")
    ]
    titles = (*keys.values(), "Measured", "95%", *(_BESIDE_MEASURED[key] for key in theory))
    # Theory that would not fit is left to the saved table, so that no key breaks in mid-word.
    widths = [2 + max(map(len, column)) for column in zip(titles, *rows[:MOST_ROWS], strict=True)]
    shown = max(len(keys) + 2, sum(end - 2 <= 80 for end in accumulate(widths)))
    yield from listing(titles[:shown], [row[:shown] for row in rows])


def listing(
    header: Sequence[str], rows: Sequence[Sequence[str]], right: int | None = None
) -> Lines:
    """A table of the first rows, with the column `right` set flush right. Nothing if empty."""
    if rows:
        yield from ("", _table(rows[:MOST_ROWS], header, right))
    if len(rows) > MOST_ROWS:
        yield f"and {len(rows) - MOST_ROWS:,} more, which --json gives"


def _table(
    rows: Iterable[Sequence[str]], header: Sequence[str] = (), right: int | None = None
) -> Table:
    table = Table(
        *(Column(_text(name)) for name in header),
        box=None,
        show_header=bool(header),
        pad_edge=False,
    )
    for row in rows:
        table.add_row(*map(_text, row))
    for position, column in enumerate(table.columns):
        column.overflow = "fold"
        column.justify = "right" if position == right else "left"
    return table


def _text(text: str, style: str = "") -> Text:
    """Text with its control characters spelt out, since a terminal would obey them."""
    return Text(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda m: repr(m[0])[1:-1], text), style)
