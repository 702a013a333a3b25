"""report.html: one file, with no scripts and nothing to fetch. Its figures also go to figures/."""

import base64
import io
import warnings
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

import jinja2
from matplotlib import rc_context
from matplotlib.figure import Figure

from sumo_evcc.files import csv_json
from sumo_evcc.report import labels, map_figure, run_figures, style
from sumo_evcc.report.content import ReportContent
from sumo_evcc.scenario import policy_name
from sumo_evcc.scenario.saving import as_toml

if TYPE_CHECKING:
    pass


def write(content: ReportContent, folder: Path) -> None:
    summary, scenario = content.summary, content.run.scenario
    (folder / "figures").mkdir()
    images = {}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the tables still show such a name in full
        for name, figure, table in chain(map_figure.figures(content), run_figures.figures(content)):
            style.save(figure, folder / "figures" / name)
            csv_json.write_csv(table, folder / "figures" / f"{name}.csv")
            images[name] = _embedded(figure)
    source = scenario.traffic.source
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = templates.get_template("page.html").render(
        title="PV-E" if source == "pve" else Path(getattr(scenario.traffic, source or "", "")).name,
        content=content,
        summary=summary,
        scenario=scenario,
        policy=policy_name(scenario.tasks.policy),
        steps=content.comparison.steps.iloc[1:-1].to_dict("records"),
        settings=as_toml(scenario),
        images=images,
        labels=labels,
        number=labels.number,
        interval=labels.interval,
    )
    (folder / "report.html").write_text(page, encoding="utf-8")


def _embedded(figure: Figure) -> str:
    svg = io.BytesIO()
    with rc_context({"svg.hashsalt": "sumo-evcc", "svg.fonttype": "path"}):
        figure.savefig(svg, format="svg", dpi=250, metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode()
