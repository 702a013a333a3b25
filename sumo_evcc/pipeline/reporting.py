"""Working out all that the report shows, and handing it over as finished values."""

from pathlib import Path

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.core.trace import Trace
from sumo_evcc.report import html
from sumo_evcc.report.content import ReportContent


def write_report(analysis: RunAnalysis, trace: Trace, folder: Path) -> None:
    """Write `report.html` and `figures/` into the folder."""
    content = ReportContent(
        run=analysis.run,
        trace=trace,
        summary=analysis.summary,
        comparison=analysis.comparison,
        validation=analysis.validation,
    )
    html.write(content, folder)
