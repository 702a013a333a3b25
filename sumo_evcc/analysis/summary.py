"""All that is worked out from one run, each part when it is first asked for."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

from sumo_evcc.analysis.measured import ObservedRun, measure
from sumo_evcc.core.trace import Trace
from sumo_evcc.core.version import FORMAT, VERSION

if TYPE_CHECKING:
    from sumo_evcc.analysis.comparison.compare import Comparison
    from sumo_evcc.analysis.validation.validate import Validation


class RunAnalysis:
    """The analysis of one run.

    Args:
        run: The run, with only the vehicles that take part.
        trace: Its trace, with all vehicles.
        warnings: Those that are known before any analysis.
        sections: Finished sections of the summary that other stages bring, by name, such as
            `radio`. They must be ready for JSON. The terminal prints each one's sentence
            `in_words`. A section that is None is left out.
    """

    def __init__(
        self,
        run: ObservedRun,
        trace: Trace,
        warnings: list[str],
        sections: Mapping[str, Mapping[str, Any] | None] | None = None,
    ) -> None:
        self.run, self._trace, self._warnings = run, trace, warnings
        self._sections = {name: dict(own) for name, own in (sections or {}).items() if own}

    @cached_property
    def counted(self) -> dict[str, Any]:
        """The summary without any analysis."""
        figures = measure(self.run) | self._sections
        figures["meetings"]["contacts"] = len(self._trace.contacts)
        versions = {"sumo_evcc": VERSION, "sumo": self._trace.sumo}
        return {"format": FORMAT, "versions": versions, **figures, "warnings": self._warnings}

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


def merged(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    both = {k for k in second if isinstance(first.get(k), dict) and isinstance(second[k], dict)}
    return first | second | {key: merged(first[key], second[key]) for key in both}
