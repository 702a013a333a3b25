"""What the report is handed. It draws these values, and works nothing out."""

from dataclasses import dataclass
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from sumo_evcc.analysis.comparison.compare import Comparison
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.validation.validate import Validation
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.core.trace import Trace
from sumo_evcc.report.maps import Scenery

Drawing = tuple[str, Figure, pd.DataFrame]  # a figure's name, the figure, and the data in it


@dataclass(frozen=True)
class ReportContent:
    """One run and its analysis.

    Attributes:
        run: The run, with only the vehicles that take part.
        trace: Its trace, with all vehicles.
        scenery: Its map, or None if the RSUs have no positions.
        ledger: The engine's record, or None if it is not known.
    """

    run: ObservedRun
    trace: Trace
    summary: dict[str, Any]
    comparison: Comparison
    validation: Validation
    scenery: Scenery | None
    ledger: Ledger | None
