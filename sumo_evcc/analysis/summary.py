"""All that is worked out from one run, each part when it is first asked for."""

from functools import cached_property
from importlib.metadata import version
from typing import TYPE_CHECKING, Any

import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun, measure
from sumo_evcc.core.trace import Trace
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import participants

if TYPE_CHECKING:
    from sumo_evcc.analysis.comparison.compare import Comparison
    from sumo_evcc.analysis.validation.validate import Validation

FORMAT = 1
VERSION = version("sumo-evcc")


class RunAnalysis:
    def __init__(self, scenario: Scenario, trace: Trace, tasks: pd.DataFrame) -> None:
        self._trace = trace
        active = participants.among(trace, scenario)
        self.run = ObservedRun(scenario, active, link.meetings(active.contacts, scenario), tasks)

    @cached_property
    def counted(self) -> dict[str, Any]:
        """The summary without any analysis."""
        figures = measure(self.run)
        figures["meetings"]["contacts"] = len(self._trace.contacts)
        versions = {"sumo_evcc": VERSION, "sumo": self._trace.sumo}
        return {"format": FORMAT, "versions": versions, **figures, "warnings": self._warnings()}

    # The analysis is imported late, since loading scipy takes longer than many a run.
    @cached_property
    def validation(self) -> "Validation":
        from sumo_evcc.analysis.validation.validate import validate

        return validate(self.run)

    @cached_property
    def comparison(self) -> "Comparison":
        from sumo_evcc.analysis.comparison.compare import compare

        return compare(self.run)

    @cached_property
    def summary(self) -> dict[str, Any]:
        summary = merged(merged(self.counted, self.comparison.summary), self.validation.summary)
        warnings = [*summary.pop("warnings"), *self.comparison.warnings, *self.validation.warnings]
        return summary | {"warnings": list(dict.fromkeys(warnings))}

    def _warnings(self) -> list[str]:
        run, trace = self.run, self._trace
        warnings = [*trace.warnings, *participants.unknown_types(trace, run.scenario)]
        met = run.meetings.loc[run.meetings["time"] >= run.start, "rsu"].unique()
        if silent := trace.rsus["rsu"][~trace.rsus["rsu"].isin(met)].tolist():
            names = ", ".join(f'"{rsu}"' for rsu in silent[:5])
            more = f" and {len(silent) - 5} more" if len(silent) > 5 else ""
            warnings.append(
                f"No vehicle meets {names}{more}, so every task released there is missed."
            )
        if run.tasks.empty:
            warnings.append(
                "No task was due within the simulated time. Simulate longer, or shorten the "
                "warm-up or the deadline."
            )
        if trace.vehicles is not None and (trace.teleports or 0) > max(
            len(trace.vehicles) / 100, 1
        ):
            warnings.append(
                f"SUMO teleported {trace.teleports:,} times, among {len(trace.vehicles):,} "
                "vehicles. A teleport skips the zones on its way, and many mean gridlock."
            )
        return warnings


def merged(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    both = {k for k in second if isinstance(first.get(k), dict) and isinstance(second[k], dict)}
    return first | second | {key: merged(first[key], second[key]) for key in both}
