"""What the commands print. All text goes out as typed: nothing in it is markup."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from rich.console import Console, RenderableType
from rich.table import Column, Table
from rich.text import Text

from sumo_evcc.report import labels
from sumo_evcc.report.labels import RATIOS, interval, number

if TYPE_CHECKING:
    from sumo_evcc.analysis.comparison.compare import Comparison

Summary = Mapping[str, Any]
Lines = Iterator[RenderableType]

MOST_ROWS = 20
_VERDICTS = {"holds": "green", "fails": "red", "too little data": "yellow"}


def show(lines: Lines | RenderableType, *, stderr: bool = False) -> None:
    console = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    console.width = min(console.width, 100)
    for line in lines if isinstance(lines, Iterator) else [lines]:
        console.print(line, soft_wrap=isinstance(line, Text) and bool(line.no_wrap))


def run(summary: Summary, folder: Path) -> Lines:
    violation = summary["violation"]
    if "finding" in summary:
        yield from (_text(summary["finding"], "bold"), "")
    size = f"{violation['tasks']:,} tasks in {violation['rounds']:,} rounds"
    confidence = f"95%: {interval(violation['ci95'])}; " if violation.get("ci95") else ""
    rows = [("Measured", number(violation["measured"]), confidence + size)]
    rows += [
        (f"  {name}", number(own["measured"]), f"deadline {own['deadline']:g} s")
        for name, own in summary.get("classes", {}).items()
    ]
    if violation.get("minus_beta") is not None:
        paired = f"on the same meetings; 95%: {interval(violation['minus_beta_ci95'], '+z.3f')}"
        rows.append(("  less BETA's", number(violation["minus_beta"], "+z.3f"), paired))
    rows += [
        (label, number(violation[key]), labels.MEANINGS[key])
        for key, label in RATIOS.items()
        if key != "measured" and violation.get(key) is not None
    ]
    yield from (_table(rows, right=1), "")
    facts = [("Traffic", labels.traffic(summary)), ("Rate", labels.rate(summary))]
    facts += labels.other_sections(summary)
    if "gap" in summary:
        facts.append(("Gap to exact", labels.gap(summary)))
        for verdict in _VERDICTS:
            names = [n for n, own in summary["assumptions"].items() if own["verdict"] == verdict]
            facts.append((verdict.capitalize(), ", ".join(names)))
    yield _table(fact for fact in facts if fact[1])
    yield from warnings(summary, most=3)
    report = folder / "report.html" if "finding" in summary else folder
    yield from ("", Text(f"Saved: {report}", no_wrap=True))


def validation(summary: Summary) -> Lines:
    for name, own in summary["assumptions"].items():
        p_value = "" if own["p_value"] is None else f" (p = {own['p_value']:.3f})"
        yield Text.assemble(
            (name, "bold"), ": ", (own["verdict"], _VERDICTS[own["verdict"]]), p_value
        )
        yield _table(("", own[key]) for key in ("effect_in_words", "advice") if own[key])
    for law in filter(None, summary["laws"].values()):
        yield from ("", _text(law["in_words"]))
    rows = [
        (rsu, f"{own['meetings']:,}", number(own["rate"], ".3g"), interval(own["rate_ci95"], ".3g"))
        for rsu, own in summary["rsus"].items()
    ]
    yield from _listing(("RSU", "Meetings", "Rate (1/s)", "95%"), rows)
    yield from warnings(summary)


def comparison(summary: Summary, tables: "Comparison", policy: str) -> Lines:
    violation, from_speed = summary["violation"], summary["from_speed"]
    yield _text(summary["finding"], "bold")
    rows: list[tuple[str, ...]] = [
        (label, number(violation[key]), number(from_speed[key]) if key in from_speed else "")
        for key, label in RATIOS.items()
    ]
    rows.insert(1, ("  95%", interval(violation["ci95"]), ""))
    rows += [
        (f"Class {name}", number(own["measured"]), "")
        for name, own in summary.get("classes", {}).items()
    ]
    yield from _listing(("Violation ratio", "This run", "At the rate V/S"), rows)
    parts = tables.steps.iloc[1:-1]
    rows = [(p.label, number(p.change, "+z.3f"), p.meaning) for p in parts.itertuples()]
    yield from _listing(("Measured less exact", "", ""), rows, right=1)
    every = max(len(tables.deadlines) // 4, 1)
    deadlines = tables.deadlines.iloc[:0:-every].iloc[::-1]
    yield from _ratios(deadlines, {"deadline": "Deadline (s)"})
    yield from _ratios(tables.rsus, {"rsu": "RSU"})
    rows = [
        (
            name,
            number(own["measured"]),
            number(own["difference"], "+z.3f"),
            interval(own["ci95"], "+z.3f"),
        )
        for name, own in summary["policies"].items()
    ]
    yield from _listing(("Policy", "Measured", f"Less {policy}'s", "95%"), rows)
    yield from warnings(summary)


def sweep(curves: pd.DataFrame, found: list[str], folder: Path) -> Lines:
    keys = curves.columns[: curves.columns.get_loc("seeds") + 1]
    yield from _ratios(curves, {key: key for key in keys})
    yield from warnings({"warnings": found}, most=3)
    yield from ("", Text(f"Saved: {folder / 'sweep.csv'}", no_wrap=True))


def warnings(summary: Summary, most: int | None = None) -> Lines:
    found = summary["warnings"]
    for warning in found[:most]:
        yield Text.assemble(("Warning: ", "yellow"), _text(warning))
    if most and len(found) > most:
        yield f"The saved files have {len(found) - most} more."


def _ratios(table: pd.DataFrame, keys: Mapping[str, str]) -> Lines:
    """Measured and analytic ratios, a row for each value of the keys."""
    theory = [key for key in ("bound", "rayleigh", "exact") if table[key].notna().any()]
    rows = [
        (
            *(f"{row[key]:g}" if isinstance(row[key], float) else str(row[key]) for key in keys),
            *(number(row["measured"]), interval((row["low"], row["high"]))),
            *(number(row[key]) for key in theory),
        )
        for row in table.to_dict("records")
    ]
    yield from _listing((*keys.values(), "Measured", "95%", *(RATIOS[k] for k in theory)), rows)


def _listing(
    header: Sequence[str], rows: Sequence[Sequence[str]], right: int | None = None
) -> Lines:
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
