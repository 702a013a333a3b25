"""A plan's `report.html`: one file that fetches nothing. Its figures also go to `figures/`."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from sumo_evcc.report import html, plan_text
from sumo_evcc.report.content import Drawing


def write(
    summary: plan_text.Summary,
    table: pd.DataFrame,
    rsus: pd.DataFrame,
    settings: str,
    figures: Iterable[Drawing],
    folder: Path,
) -> None:
    """Write the page of a `Plan`. `settings` is the text of its `scenario.toml`."""
    page = html.render(
        "plan.html",
        text=plan_text,
        summary=summary,
        table=table,
        sites=rsus.to_dict("records"),
        settings=settings,
        images=html.saved_figures(figures, folder / "figures"),
    )
    (folder / "report.html").write_text(page, encoding="utf-8")
