"""What the report is handed. It draws these values, and works nothing out."""

from dataclasses import dataclass
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from sumo_evcc.analysis.comparison.compare import Comparison
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.validation.validate import Validation
from sumo_evcc.core.trace import Trace

Drawing = tuple[
    str, Figure, pd.DataFrame
]  # a figure's name, the figure, and the data that it shows


@dataclass(frozen=True)
class ReportContent:
    """One run and its analysis. `trace` has all vehicles, and `run` those that take part."""

    run: ObservedRun
    trace: Trace
    summary: dict[str, Any]
    comparison: Comparison
    validation: Validation
