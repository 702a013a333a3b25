"""A finished run."""

import math
import os
import shutil
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.pipeline import run_folder
from sumo_evcc.scenario import Scenario


class Result:
    """What `run`, `replay` and `Overlay.result` return, and what `Result.load` opens."""

    def __init__(self, scenario: Scenario, trace: Trace, tasks: pd.DataFrame) -> None:
        self.scenario = scenario
        self.rsus = trace.rsus
        self.vehicles = trace.vehicles
        self.contacts = trace.contacts[["vehicle", "rsu", "enter", "leave"]]
        self.tasks = tasks
        self._trace = trace
        self._sumo_files: TemporaryDirectory[str] | None = None  # holds sumo.log and sumo/
        self._origin: Path | None = None  # the run folder that the trace was loaded from

    @classmethod
    def load(cls, folder: str | os.PathLike[str]) -> "Result":
        scenario, trace, tasks, summary = run_folder.read(Path(folder))
        result = cls(scenario, trace, tasks)
        result._origin = Path(folder).resolve()
        if "assumptions" in summary:
            result.summary = summary
        return result

    @cached_property
    def summary(self) -> dict[str, Any]:
        """The content of `summary.json`. The analysis runs when this is first read."""
        return self._findings.summary

    def save(
        self, folder: str | os.PathLike[str], *, force: bool = False, report: bool = True
    ) -> Path:
        """Write the run folder. Without `report`, it has no analysis and no pictures."""
        folder, failure = Path(folder), None
        replaces_a_run = (folder / "summary.json").exists()
        output_folder.refuse_if_holds_input(folder, self.scenario._inputs())
        with output_folder.staged(folder, force) as stage:
            run_folder.write(stage, self.scenario, self._trace, self.tasks)
            if self._sumo_files or folder.resolve() == self._origin:
                _copy_sumo_files(Path(self._sumo_files.name) if self._sumo_files else folder, stage)
            try:
                summary = self._write_report(stage) if report else self._findings.counted
            except Exception as error:
                if replaces_a_run:
                    aside = output_folder.unused(
                        folder.absolute().with_name(f"{folder.name}-tables")
                    )
                    raise _lost_only_the_report(error, self.save(aside, report=False)) from error
                failure, summary = error, self._findings.counted
                shutil.rmtree(stage / "figures", ignore_errors=True)
                (stage / "report.html").unlink(missing_ok=True)
            csv_json.write_json(summary, stage / "summary.json")
        if failure:
            raise _lost_only_the_report(failure, folder) from failure
        return folder

    def minus(self, other: "Result") -> tuple[float | None, tuple[float, float] | None]:
        """This run's violation ratio less that of another policy on the same meetings and tasks.

        Returns the paired difference and its 95% interval, each None if there are too few rounds.
        """
        from sumo_evcc.analysis.intervals import paired_difference

        keys = ["rsu", "round", "task", "release", "deadline"]
        ours, theirs = self._findings.run, other._findings.run
        if not (
            ours.meetings.equals(theirs.meetings) and self.tasks[keys].equals(other.tasks[keys])
        ):
            raise InputError("A paired difference needs two runs of the same meetings and tasks.")
        if self.tasks.empty:
            return None, None
        value, low, high = map(float, paired_difference(self.tasks, other.tasks))
        return value, None if math.isnan(low) else (low, high)

    @cached_property
    def _findings(self) -> RunAnalysis:
        return RunAnalysis(self.scenario, self._trace, self.tasks)

    def _write_report(self, stage: Path) -> dict[str, Any]:
        from sumo_evcc.report import html

        html.write(self._findings, stage)
        return self._findings.summary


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
