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


def headline(summary: Summary, table: pd.DataFrame) -> str:
    """The held-out figure with its interval, beside the strongest simple rule."""
    plan, rows = summary["plan"], of_plan_size(summary, table)
    if plan["kept"]:
        who = f"With {_some(plan['rsus'] - plan['kept'], 'collector')}, the kept RSUs miss"
    else:
        who = f"The {_some(plan['rsus'], 'planned RSU')} miss{'es' * (plan['rsus'] == 1)}"
    ends = interval([plan["low"], plan["high"]], ".1%")
    sentences = [
        f"{who} {number(plan['held_out'], '.1%')} of the deadlines on held-out traffic"
        f"{'' if ends == UNKNOWN else f' (95% interval: {ends})'}."
    ]
    if plan["kept"]:
        sentences.append(f"Alone they miss {number(summary['before']['held_out'], '.1%')}.")
    if plan["rsus"] > plan["kept"] and len(rules := rows[rows["method"] != "plan"]):
        best = rules.loc[rules["held_out"].idxmin()]
        sentences.append(
            f'The best simple rule, "{best["method"]}", misses {best["held_out"]:.1%}. It reaches '
            f"{best['coverage']:.0%} of the vehicles, and the plan {plan['coverage']:.0%}."
        )
    return " ".join(sentences)


def before(summary: Summary) -> str:
    """What the row "before" stands for."""
    if summary["plan"]["kept"]:
        return "the kept RSUs alone"
    if placement := summary["before"].get("placement"):
        return f'the RSUs that a run places by count, with the rule "{placement}"'
    return "the source's RSUs, at any spacing"


def method(summary: Summary) -> str:
    """What the search chose from, what it was fitted to, and what was held out."""
    fitted, held_out = summary["periods"]["fitted"], summary["periods"]["held_out"]
    if summary["held_out_by"] == "seed":
        seen = "the run's own traffic" if fitted["seed"] is None else f"seed {fitted['seed']}"
        unseen = f"seed {held_out['seed']}"
    else:
        seen, unseen = (
            f"{part['begin']:,.0f} s to {part['end']:,.0f} s" for part in (fitted, held_out)
        )
        seen, unseen = f"the time from {seen}", f"that from {unseen}"
    spacing, candidates = summary["spacing"], summary["candidates"]
    apart = "no zones overlap" if spacing is None else f"RSUs are at least {spacing:,.0f} m apart"
    return (
        f"The search chose among {candidates['count']:,} {candidates['kind']}, so that {apart}. "
        f"It was fitted to {seen}. The held-out traffic is {unseen}, which it never saw."
    )


def trade(summary: Summary, tradeoff: pd.DataFrame | None) -> str:
    """What other plans of this size miss, if they must reach more vehicles or may reach fewer."""
    asked = summary["goal"]["min_coverage"] or 0
    if tradeoff is None or (others := tradeoff[tradeoff["min_coverage"] != asked]).empty:
        return ""
    plans = [
        f"reaches {row.coverage:.0%} of the vehicles misses {row.held_out:.0%}"
        for row in others.iloc[sorted({(len(others) - 1) // 2, len(others) - 1})].itertuples()
    ]
    return (
        f"Coverage trades against deadlines: a plan that {', and one that '.join(plans)}. "
        "tradeoff.csv has the --min-coverage of each."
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


def for_terminal(
    summary: Summary, table: pd.DataFrame, tradeoff: pd.DataFrame | None, folder: Path
) -> Iterator[RenderableType]:
    """What `sumo-evcc plan` prints."""
    columns = [Column(name, justify="right" if n else "left") for n, name in enumerate(HEADER)]
    rows = Table(*columns, box=None, pad_edge=False)
    for row in comparison(summary, table):
        rows.add_row(*row)
    yield from (Text(headline(summary, table), "bold"), "", rows, "")
    yield Text(f'{method(summary)} "before" is {before(summary)}.')
    yield from map(Text, filter(None, [trade(summary, tradeoff)]))
    yield ""
    yield from terminal.warnings(summary)
    yield Text(f"Saved: {folder}", no_wrap=True)


def _some(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
