"""The sentences and the table that sum up a plan, for the terminal and the page alike."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd
from rich.console import RenderableType
from rich.table import Column, Table
from rich.text import Text

from sumo_evcc.report import terminal
from sumo_evcc.report.labels import UNKNOWN, interval, number

Summary = Mapping[str, Any]

MEANINGS = {
    "plan": "the sites that the search found",
    "busiest": "the candidates with the most meetings",
    "max-coverage": "the candidates that together meet the most vehicles",
    "spread": "far apart on busy roads, as a run places a count of RSUs",
    "random": "random candidates",
}
HEADER = ("Sites", "RSUs", "Held out", "95% interval", "Fitted", "Coverage")


def headline(summary: Summary) -> str:
    """The held-out figure, with its interval, and what it was before."""
    plan, before = summary["plan"], summary["before"]
    if plan["kept"]:
        who = f"With {_some(plan['rsus'] - plan['kept'], 'collector')}, the kept RSUs miss"
        earlier = "Alone they miss"
    else:
        who = f"The {_some(plan['rsus'], 'planned RSU')} {_miss(plan['rsus'])}"
        earlier = f"The scenario's own {before['rsus']} {_miss(before['rsus'])}"
    ends = interval([plan["low"], plan["high"]], ".1%")
    return (
        f"{who} {number(plan['held_out'], '.1%')} of the deadlines on held-out traffic"
        f"{'' if ends == UNKNOWN else f' (95% interval: {ends})'}. "
        f"{earlier} {number(before['held_out'], '.1%')}."
    )


def method(summary: Summary) -> str:
    """What the search chose from, what it was fitted to, and what was held out."""
    fitted, held_out = summary["periods"]["fitted"], summary["periods"]["held_out"]
    if summary["held_out_by"] == "seed":
        seen = "the run's own traffic" if fitted["seed"] is None else f"seed {fitted['seed']}"
        unseen = f"seed {held_out['seed']}"
    else:
        seen = f"the first {_some(fitted['rounds'], 'round')} of tasks"
        unseen = f"that of the last {_some(held_out['rounds'], 'round')}"
    spacing, candidates = summary["spacing"], summary["candidates"]
    apart = "no zones overlap" if spacing is None else f"RSUs are at least {spacing:,.0f} m apart"
    return (
        f"The search chose among {candidates['count']:,} {candidates['kind']}, so that {apart}. "
        f"It was fitted to {seen}. The held-out traffic is {unseen}, which it never saw."
    )


def coverage_cost(summary: Summary, table: pd.DataFrame) -> str:
    """The share of vehicles that the plan reaches, beside what others reach."""
    plan, rows = summary["plan"], of_plan_size(summary, table)
    widest = rows.loc[rows["coverage"].idxmax()]
    sentence = (
        f"{plan['coverage']:.1%} of the vehicles meet an RSU of the plan, against "
        f"{summary['before']['coverage']:.1%} before."
    )
    if (cost := 100 * (widest["coverage"] - plan["coverage"])) < 0.05:
        return f"{sentence} No simple rule reaches more."
    return (
        f'{sentence} The rule "{widest["method"]}" reaches {widest["coverage"]:.1%}, so the plan '
        f"costs {cost:.1f} points of coverage. To ask for more, give --min-coverage."
    )


def of_plan_size(summary: Summary, table: pd.DataFrame) -> pd.DataFrame:
    """The rows of `plan.csv` that have as many RSUs as the plan."""
    return table[table["rsus"] == summary["plan"]["rsus"]]


def comparison(summary: Summary, table: pd.DataFrame) -> list[tuple[str, ...]]:
    """The cells under `HEADER`: a row for each method, and one for the RSUs before."""
    figures = of_plan_size(summary, table).set_index("method").to_dict("index")
    figures["before"] = summary["before"]
    return [
        (
            name,
            str(row["rsus"]),
            number(row["held_out"]),
            interval([row["low"], row["high"]]),
            number(row["fitted"]),
            number(row["coverage"], ".1%"),
        )
        if (row := figures.get(name))
        else (name, UNKNOWN, UNKNOWN, "runs out of room", UNKNOWN, UNKNOWN)
        for name in (*MEANINGS, "before")
    ]


def for_terminal(summary: Summary, table: pd.DataFrame, folder: Path) -> Iterator[RenderableType]:
    """What `sumo-evcc plan` prints."""
    columns = [Column(name, justify="right" if n else "left") for n, name in enumerate(HEADER)]
    rows = Table(*columns, box=None, pad_edge=False)
    for row in comparison(summary, table):
        rows.add_row(*row)
    yield from (Text(headline(summary), "bold"), "", rows, "")
    yield from (Text(method(summary)), Text(coverage_cost(summary, table)), "")
    yield from terminal.warnings(summary)
    yield Text(f"Saved: {folder}", no_wrap=True)


def _some(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _miss(count: int) -> str:
    return "misses" if count == 1 else "miss"
