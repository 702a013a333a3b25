"""A finished run."""

import math
import os
import shutil
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Self

import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.run_warnings import cost_warnings, run_warnings
from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.cloud import records
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.rounds import Rounds, refuse_without_traffic
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.core.trace import Trace
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.pipeline import variants
from sumo_evcc.pipeline.coverage import with_samples
from sumo_evcc.pipeline.remedies import remedies
from sumo_evcc.radio import link, radio_warnings
from sumo_evcc.scenario import Scenario, policy_name
from sumo_evcc.scenario.saving import input_files
from sumo_evcc.storage import run_folder
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.positions import summary as recording_summary


class Result:
    """A finished run, as `run`, `replay` and `Overlay.result` return it.

    The tables are pandas tables, with the columns of the run folder's files of the same names.

    Attributes:
        scenario: The settings as they were used.
        rsus: Where each roadside unit stands.
        vehicles: When each vehicle was on the map, or None if the traffic does not say.
        contacts: Each stretch of time in which a vehicle could reach an RSU.
        tasks: What became of each task.
    """

    def __init__(
        self, scenario: Scenario, trace: Trace, tasks: pd.DataFrame, ledger: Ledger | None = None
    ) -> None:
        self.scenario = scenario
        self.rsus = trace.rsus
        self.vehicles = trace.vehicles
        self.contacts = trace.contacts[["vehicle", "rsu", "enter", "leave"]]
        self.tasks = tasks
        # The rest is for the package's own use.
        self.trace = trace if scenario.traffic.tracks else replace(trace, tracks=None)
        self.ledger = ledger  # a run folder does not store it
        self.fresh_scenario = scenario  # with a user's policy as it was before the run
        self._notes: list[str] = []
        self.sumo_files: TemporaryDirectory[str] | None = None  # holds sumo.log and sumo/
        self.origin: Path | None = None  # the run folder that the trace was loaded from

    @classmethod
    def of(cls, scenario: Scenario, trace: Trace, *, itself: bool = False) -> Self:
        """Run the link and the cloud on a trace. This is for the package's own use.

        A user's policy runs as a copy, unless it is to run `itself`.
        """
        fresh = loader.set_aside(scenario) if itself else scenario
        policy = loader.policy_for(scenario, itself=itself)
        Rounds(scenario, trace.rsus["rsu"].tolist(), trace.begin).check(trace.end)
        refuse_without_traffic(scenario, trace)
        trace = with_samples(scenario, trace, for_policy=loader.chooses(policy))
        active, meetings = _taking_part(scenario, trace)
        ledger = Ledger()
        result = cls(scenario, trace, play(meetings, scenario, policy, ledger), ledger)
        result._observed = ObservedRun(scenario, active, meetings, result.tasks)
        result.fresh_scenario, result._notes = fresh, getattr(policy, "warnings", [])
        return result

    @classmethod
    def load(cls, folder: str | os.PathLike[str]) -> Self:
        """Open a run folder that this or any earlier version of sumo-evcc wrote."""
        scenario, trace, tasks, summary = run_folder.read(Path(folder))
        result = cls(scenario, trace, tasks)
        result.origin = Path(folder).resolve()
        result.replicas, result._cost = run_folder.read_replicas(Path(folder)), summary.get("cost")
        if "assumptions" in summary:
            result.summary = summary
        return result

    @cached_property
    def summary(self) -> dict[str, Any]:
        """The content of `summary.json`. The analysis runs when this is first read."""
        return self.analysis.summary

    @cached_property
    def replicas(self) -> pd.DataFrame | None:
        """The table of `replicas.csv`, with a row for each download that began.

        It is None for a run folder of version 0.2 or before. A replay of such a run has it.
        """
        assert self.ledger
        return records.replica_table(self.ledger, self.scenario, self.trace.end)

    @cached_property
    def tracks(self) -> pd.DataFrame | None:
        """The table `vehicle, time, x, y` of all positions, in seconds and metres.

        It is None if the traffic has no positions, or if they were not stored. The table is
        unpacked when this is first read, and takes about 32 bytes of memory for each position.
        """
        return self.trace.tracks.table() if self.trace.tracks else None

    def save(
        self, folder: str | os.PathLike[str], *, force: bool = False, report: bool = True
    ) -> Path:
        """Write the run folder, and return its path.

        Args:
            folder: A folder that is new or empty.
            force: Also accept a run folder, and replace it once the new one is whole.
            report: Also run the analysis, and write `report.html` and its figures.
        """
        folder, failure = Path(folder), None
        replaces_a_run = (folder / "summary.json").exists()
        output_folder.refuse_if_holds_input(folder, input_files(self.scenario))
        self._drop_damaged_tracks()
        with output_folder.staged(folder, force) as stage:
            tables = {"tasks": self.tasks, "replicas": self.replicas}
            run_folder.write(stage, self.scenario, self.trace, tables)
            if self.sumo_files or folder.resolve() == self.origin:
                _copy_sumo_files(Path(self.sumo_files.name) if self.sumo_files else folder, stage)
            try:
                summary = self._write_report(stage) if report else self.analysis.counted
            except Exception as error:
                if replaces_a_run:
                    aside = folder.absolute().with_name(f"{folder.name}-tables")
                    saved = self.save(output_folder.unused(aside), report=False)
                    raise _lost_only_the_report(error, saved) from error
                failure, summary = error, self.analysis.counted
                shutil.rmtree(stage / "figures", ignore_errors=True)
                (stage / "report.html").unlink(missing_ok=True)
            csv_json.write_json(summary, stage / "summary.json")
        if failure:
            raise _lost_only_the_report(failure, folder) from failure
        return folder

    def minus(self, other: "Result") -> tuple[float | None, tuple[float, float] | None]:
        """This run's violation ratio less that of another policy on the same meetings and tasks.

        Returns:
            The paired difference and its 95% interval, each None if there are too few rounds.
        """
        from sumo_evcc.analysis.intervals import paired_difference

        keys, met = ["rsu", "round", "task", "release", "deadline"], ["time", "vehicle", "rsu"]
        ours, theirs = self._observed.meetings[met], other._observed.meetings[met]
        if not (ours.equals(theirs) and self.tasks[keys].equals(other.tasks[keys])):
            raise InputError("A paired difference needs two runs of the same meetings and tasks.")
        if self.tasks.empty:
            return None, None
        value, low, high = map(float, paired_difference(self.tasks, other.tasks))
        return value, None if math.isnan(low) else (low, high)

    @cached_property
    def analysis(self) -> RunAnalysis:
        """All that is worked out from the run. This is for the package's own use."""
        run, trace = self._observed, self.trace
        quick = variants.quick_returns(run)
        warnings = [
            *recording_summary.warnings(trace, run.scenario),
            *trace.warnings,
            *trace.coverage_warnings,
            *radio_warnings.without_positions(run.scenario),
            *participants.unknown_types(trace, run.scenario),
            *run_warnings(run, trace),
            *cost_warnings(run, self._cost),
            *self._notes,
            *variants.quick_return_warnings(run, quick),
        ]
        sections = {"radio": variants.radio_beside_discs(run, trace), "quick_returns": quick}
        sections |= recording_summary.sections(trace) | {"cost": self._cost}
        return RunAnalysis(run, trace, warnings, sections, remedies)

    @cached_property
    def _observed(self) -> ObservedRun:
        chooses = loader.is_built_in(self.scenario) and loader.chooses(
            loader.policy_for(self.scenario)
        )
        self.trace = with_samples(self.scenario, self.trace, for_policy=chooses)
        return ObservedRun(self.scenario, *_taking_part(self.scenario, self.trace), self.tasks)

    @cached_property
    def _cost(self) -> dict[str, Any] | None:
        assert self.ledger
        return records.cost(self.ledger, self.scenario, self._observed.link, self.tasks)

    def _repr_html_(self) -> str:
        from sumo_evcc.report.answers import notebook_html

        return notebook_html(self.summary, policy_name(self.scenario.tasks.policy))

    def _drop_damaged_tracks(self) -> None:
        """The tables do not need the tracks, so they are saved without them, and with a warning."""
        try:
            if self.trace.tracks:
                self.trace.tracks.check()
        except InputError as error:
            warnings = (*self.trace.warnings, f"The tracks were left out. {error}")
            self.trace = replace(self.trace, tracks=None, warnings=warnings)
            for stale in ("summary", "analysis"):
                vars(self).pop(stale, None)

    def _write_report(self, stage: Path) -> dict[str, Any]:
        from sumo_evcc.pipeline import reporting

        reporting.write_report(self.analysis, self.trace, stage, self.ledger)
        return self.analysis.summary


def _taking_part(scenario: Scenario, trace: Trace) -> tuple[Trace, Meetings]:
    """The trace of the vehicles that take part, and their meetings."""
    active = participants.filter_trace(trace, scenario)
    return active, link.meetings(active, scenario)


def _copy_sumo_files(source: Path, stage: Path) -> None:
    if (source / "sumo.log").exists():
        shutil.copyfile(source / "sumo.log", stage / "sumo.log")
    if output_folder.contents(source / "sumo"):
        shutil.copytree(source / "sumo", stage / "sumo")


def _lost_only_the_report(error: Exception, folder: Path) -> RunError:
    return RunError(
        f"The analysis or the report failed: {type(error).__name__}: {error}\n"
        f"The contacts and tasks are safe in {folder}; `sumo-evcc replay` takes them from there."
    )
