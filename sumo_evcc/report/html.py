"""report.html: one file, with no scripts and nothing to fetch. Its figures also go to figures/."""

import base64
import io
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import jinja2
import pandas as pd
from matplotlib import rc_context
from matplotlib.figure import Figure

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.files import csv_json
from sumo_evcc.report import labels, run_figures, style
from sumo_evcc.scenario import policy_name

if TYPE_CHECKING:
    pass


def write(findings: RunAnalysis, folder: Path) -> None:
    summary, scenario = findings.summary, findings.run.scenario
    (folder / "figures").mkdir()
    images = {}
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # the tables still show such a name in full
        for name, figure, table in _figures(findings):
            style.save(figure, folder / "figures" / name)
            csv_json.write_csv(table, folder / "figures" / f"{name}.csv")
            images[name] = _embedded(figure)
    source = scenario.traffic.source
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = templates.get_template("page.html").render(
        title="PV-E" if source == "pve" else Path(getattr(scenario.traffic, source or "", "")).name,
        summary=summary,
        scenario=scenario,
        policy=policy_name(scenario.tasks.policy),
        steps=findings.comparison.steps.iloc[1:-1].to_dict("records"),
        settings=scenario._as_toml(),
        images=images,
        words=labels,
        number=labels.number,
        interval=labels.interval,
    )
    (folder / "report.html").write_text(page, encoding="utf-8")


def _figures(findings: RunAnalysis) -> Iterator[tuple[str, Figure, pd.DataFrame]]:
    """The figures that this run has data for, each with its name and its data."""
    trace, summary = findings.run.trace, findings.summary
    comparison, validation = findings.comparison, findings.validation
    sites = trace.rsus.dropna(subset=["x", "y"])
    if len(sites):
        sites = sites.assign(
            measured=sites["rsu"].map(comparison.rsus.set_index("rsu")["measured"])
        )
        yield "map", run_figures.road_map(sites, trace.roads), sites
    if comparison.deadlines["measured"].notna().any():
        yield "deadline", run_figures.against_deadline(comparison.deadlines), comparison.deadlines
    if len(comparison.steps):
        yield "gap", run_figures.waterfall(comparison.steps), comparison.steps
    for kind, curve in validation.survival.groupby("kind"):
        best = (summary["laws"][kind] or {}).get("best")
        yield f"survival-{kind}", run_figures.survival(curve, kind, best), curve
    for kind, points in validation.quantiles.groupby("kind"):
        yield f"quantiles-{kind}", run_figures.quantiles(points, kind), points
    if validation.rsus["rate"].notna().any():
        from_speed = summary["meetings"]["rate_from_speed"]
        yield "rates", run_figures.rates(validation.rsus, from_speed), validation.rsus
    if len(validation.fleet):
        yield "fleet", run_figures.fleet(validation.fleet, findings.run.start), validation.fleet


def _embedded(figure: Figure) -> str:
    svg = io.BytesIO()
    with rc_context({"svg.hashsalt": "sumo-evcc", "svg.fonttype": "path"}):
        figure.savefig(svg, format="svg", dpi=250, metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(svg.getvalue()).decode()
