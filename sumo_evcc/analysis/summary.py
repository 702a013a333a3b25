"""All that is worked out from one run, each part when it is first asked for."""

from collections.abc import Callable, Mapping
from dataclasses import replace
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
        remedies: Gives the section `remedies` for a run and its trace. It replays the run, so it is
            called only for the whole summary.
    """

    def __init__(
        self,
        run: ObservedRun,
        trace: Trace,
        warnings: list[str],
        sections: Mapping[str, Mapping[str, Any] | None] | None = None,
        remedies: Callable[[ObservedRun, Trace], dict[str, Any]] = lambda *_: {},
    ) -> None:
        self._remedies = remedies
        self.run, self._trace, self._warnings = run, trace, warnings
        self._sections = {name: dict(part) for name, part in (sections or {}).items() if part}

    @cached_property
    def measured(self) -> dict[str, Any]:
        """The figures that are only counted. Nothing is replayed for them, so they are quick."""
        figures = measure(self.run) | self._sections
        figures["meetings"]["contacts"] = len(self._trace.contacts)
        versions = {"sumo_evcc": VERSION, "sumo": self._trace.sumo}
        return {"format": FORMAT, "versions": versions, **figures, "warnings": self._warnings}

    # The rest is imported late, since loading SciPy takes longer than many a run.
    @cached_property
    def counted(self) -> dict[str, Any]:
        """The summary without the theory: `measured`, and how another policy differs from BETA."""
        if not self.run.has_another_policy:
            return self.measured
        from sumo_evcc.analysis.intervals import against_beta

        return merged(self.measured, {"violation": against_beta(self.run)})

    @cached_property
    def comparison(self) -> "Comparison":
        """The measured violation ratio beside the theory."""
        from sumo_evcc.analysis.comparison.compare import compare

        return compare(self.run)

    @cached_property
    def validation(self) -> "Validation":
        """The verdict on each of the paper's assumptions, and whether it matters."""
        from sumo_evcc.analysis.matters import with_matters
        from sumo_evcc.analysis.validation.validate import validate

        validation, comparison = validate(self.run), self.comparison
        verdicts = validation.summary["assumptions"]
        judged = with_matters(verdicts, comparison.estimates, comparison.gap)
        return replace(validation, summary=validation.summary | {"assumptions": judged})

    @cached_property
    def summary(self) -> dict[str, Any]:
        """The whole content of `summary.json`."""
        summary = merged(merged(self.measured, self.comparison.summary), self.validation.summary)
        summary["remedies"] = self._remedies(self.run, self._trace)
        warnings = [*summary.pop("warnings"), *self.comparison.warnings, *self.validation.warnings]
        return summary | {"warnings": list(dict.fromkeys(warnings))}


def merged(first: dict[str, Any], second: dict[str, Any]) -> dict[str, Any]:
    """Two nested dicts as one. Where both have a value, that of the second counts."""
    both = {k for k in second if isinstance(first.get(k), dict) and isinstance(second[k], dict)}
    return first | second | {key: merged(first[key], second[key]) for key in both}
