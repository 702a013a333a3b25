"""Working out all that the report shows, and handing it over as finished values."""

from dataclasses import replace
from pathlib import Path

import shapely

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import playback
from sumo_evcc.pipeline.coverage import Deployment, deployment_of
from sumo_evcc.radio import outlines
from sumo_evcc.report import html, map_figure
from sumo_evcc.report.content import Polygon, ReportContent


def write_report(
    analysis: RunAnalysis, trace: Trace, folder: Path, ledger: Ledger | None = None
) -> None:
    """Write `report.html` and `figures/` into the folder. `ledger` is the engine's record."""
    content = ReportContent(
        run=analysis.run,
        trace=trace,
        summary=analysis.summary,
        comparison=analysis.comparison,
        validation=analysis.validation,
    )
    scenario = analysis.run.scenario
    deployment = None if scenario.radio.model == "disc" else deployment_of(scenario, trace)
    if deployment:
        coverage, buildings = deployment.outlines, _in_view(deployment)
        content = replace(content, coverage=coverage, ranges=deployment.ranges, buildings=buildings)
    html.write(content, folder, playback.of(analysis.run, trace.tracks, ledger, deployment))


def _in_view(deployment: Deployment) -> list[Polygon]:
    """The buildings that the map can show, however many more the run has."""
    low, high = map_figure.surroundings(deployment.rsus[["x", "y"]].to_numpy(), deployment.ranges)
    polygons = deployment.buildings.polygons
    shown = polygons[shapely.intersects(polygons, shapely.box(*low, *high))]
    return outlines.rings_of_each(shapely.get_parts(shown))
