"""What the report is handed. It draws these values, and works nothing out."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pandas as pd
from matplotlib.figure import Figure

from sumo_evcc.analysis.comparison.compare import Comparison
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.validation.validate import Validation
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.trace import Trace

Drawing = tuple[str, Figure, pd.DataFrame]  # a figure's name, the figure, and the data in it
Polygon = list[Floats]  # closed rings of x and y: the outer one anticlockwise, the holes clockwise


@dataclass(frozen=True)
class ReportContent:
    """One run and its analysis.

    Attributes:
        run: The run, with only the vehicles that take part.
        trace: Its trace, with all vehicles.
        coverage: For each RSU, where a radio model reaches. It is None for discs.
        ranges: With `coverage`, how far each RSU reaches in the open, in metres.
        buildings: Those on the map that the radio model uses.
    """

    run: ObservedRun
    trace: Trace
    summary: dict[str, Any]
    comparison: Comparison
    validation: Validation
    coverage: list[list[Polygon]] | None = None
    ranges: Floats | None = None
    buildings: Sequence[Polygon] = ()
