"""Working out all that the report shows, and handing it over as finished values."""

from pathlib import Path

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import playback
from sumo_evcc.report import html
from sumo_evcc.report.content import ReportContent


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
    html.write(content, folder, playback.of(analysis.run, trace.tracks, ledger))
