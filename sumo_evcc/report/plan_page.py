"""A plan's `report.html`: one file that fetches nothing. Its figures also go to `figures/`."""

from collections.abc import Iterable
from pathlib import Path

import pandas as pd

from sumo_evcc.files import csv_json
from sumo_evcc.report import html, plan_text, style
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
    (folder / "figures").mkdir()
    images = {}
    for name, figure, data in figures:
        style.save(figure, folder / "figures" / name)
        csv_json.write_csv(data, folder / "figures" / f"{name}.csv")
        images[name] = html.embedded(figure)
    page = html.render(
        "plan.html",
        text=plan_text,
        summary=summary,
        table=table,
        sites=rsus.to_dict("records"),
        settings=settings,
        images=images,
    )
    (folder / "report.html").write_text(page, encoding="utf-8")
