"""What each command does. Modules that only some commands need are imported by those."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

import sumo_evcc
from sumo_evcc.cli import output
from sumo_evcc.cli.flags import Grid, SharedFlags, pairs
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.files import output_folder
from sumo_evcc.pipeline.result import Result
from sumo_evcc.report import progress, terminal
from sumo_evcc.scenario import Scenario, policy_name, template, toml
from sumo_evcc.scenario.saving import input_files
from sumo_evcc.scenario.source_kinds import kind_of

if TYPE_CHECKING:
    from sumo_evcc.studies.sweep.jobs import Detail
    from sumo_evcc.studies.sweep.sweeps import Outcome


def run(source: str, options: SharedFlags, backend: str, gui: bool, sumo: str | None) -> None:
    """Run a scenario, save it and print its result."""
    scenario = Scenario.load(source).replace(options.changes())
    folder = output.folder_for(options, output.name_of(source))
    output_folder.refuse_if_holds_input(folder, input_files(scenario))
    with progress.bar("Traffic", "s") as advance, output.prints_aside(options.as_json):
        result = sumo_evcc.run(scenario, backend=backend, gui=gui, sumo=sumo, progress=advance)
    _deliver(result, folder, options)


def replay(source: Path, options: SharedFlags) -> None:
    """Replay a run folder, save the new run and print its result."""
    changes = options.changes()
    folder = output.folder_for(options, "replay")
    with output.prints_aside(options.as_json):
        result = sumo_evcc.replay(source, changes)
    _deliver(result, folder, options)


def validate(folder: Path, as_json: bool) -> None:
    """Print the verdict on each of the paper's assumptions."""
    validation = Result.load(folder).analysis.validation
    summary = validation.summary | {"warnings": validation.warnings}
    output.show(summary, as_json, terminal.validation(summary))


def compare(folder: Path, policies: list[str], as_json: bool) -> None:
    """Print a run beside the theory, and beside other policies on the same meetings."""
    from sumo_evcc.analysis.summary import merged

    result = Result.load(folder)
    with output.prints_aside(as_json):
        others = {name: sumo_evcc.replay(result, policy=name) for name in policies}
    comparison = result.analysis.comparison
    summary = merged(result.analysis.measured, comparison.summary)
    summary["warnings"] = comparison.warnings
    summary["policies"] = {
        name: {"measured": other.analysis.measured["violation"]["measured"]}
        | dict(zip(("difference", "ci95"), other.minus(result), strict=True))
        for name, other in others.items()
    }
    policy = policy_name(result.scenario.tasks.policy)
    output.show(summary, as_json, terminal.comparison(summary, comparison, policy))


def compare_over_seeds(source: str, policies: list[str], options: SharedFlags, grid: Grid) -> None:
    """Set the policies beside BETA on each seed's traffic, and print the table."""
    from sumo_evcc.report.studies import policy_table
    from sumo_evcc.studies.sweep import policies as comparison

    changes, axes = _changes_and_axes(options, grid)
    folder = _study_folder("compare", source, options, grid, policies)
    with output.prints_aside(options.as_json):
        study = comparison.sweep_of(source, policies, changes, axes, grid.seeds, grid.sumo)
    with progress.bar("Policies", "jobs") as advance:
        outcome = study.run(folder, grid.jobs, grid.scheduler, advance)
    table = comparison.write(outcome)
    lines = policy_table.for_terminal(table, outcome.warnings, folder)
    _show_study(table, lines, outcome, options)


def sweep(source: str, options: SharedFlags, grid: Grid) -> None:
    """Run a sweep, or go on with it, and print its curves."""
    from sumo_evcc.analysis.over_seeds import curves
    from sumo_evcc.studies.sweep.sweeps import Sweep

    changes, axes = _changes_and_axes(options, grid)
    folder = _study_folder("sweep", source, options, grid, options.no_report)
    with output.prints_aside(options.as_json):
        detail: Detail = "measured" if options.no_report else "theory"
        study = Sweep(source, changes, axes, grid.seeds, detail, grid.sumo)
    with progress.bar("Sweep", "jobs") as advance:
        outcome = study.run(folder, grid.jobs, grid.scheduler, advance)
    lines = terminal.sweep(curves(outcome.table, outcome.same_traffic), outcome.warnings, folder)
    _show_study(outcome.table, lines, outcome, options)


def model(
    tasks: int,
    rsus: int,
    deadline: str,
    vehicles: float | None,
    rate: float | None,
    density: float | None,
    road_length: float | None,
    fixed_fleet: bool,
    as_json: bool,
) -> None:
    """Print the theory's figures for a setting."""
    from dataclasses import replace

    from sumo_evcc import theory

    seconds = Scenario(tasks={"deadline": toml.value(deadline)}).tasks.deadline
    if vehicles is not None and rate is not None and density is None and road_length is None:
        setting = theory.Model(vehicles, rate, rsus, tasks)
    elif vehicles is None and rate is None and density is not None:
        length = 10_000 if road_length is None else road_length
        setting = theory.Road(length, rsus, tasks).model(density)
        if fixed_fleet:
            setting = replace(setting, vehicles=round(setting.vehicles))
    else:
        raise InputError("Give either --vehicles and --rate, or --density (and --road-length).")
    prediction = theory.predict(replace(setting, fixed_fleet=fixed_fleet), seconds)
    output.show(prediction, as_json, terminal.model(prediction))


def paper(folder: Path | None, trials: int, seed: int, jobs: int | None, force: bool) -> None:
    """Compute and draw the paper's figures."""
    from sumo_evcc.studies.paper import reproduce

    folder = folder or output_folder.fresh("paper")
    with output_folder.staged(folder, force) as stage, progress.bar("Figures", "steps") as advance:
        files = reproduce(stage, trials, seed, jobs, advance)
    print(f"{len({file.stem for file in files})} figures, as PNG, PDF and CSV, are in {folder}")


def init(source: str, file: Path, force: bool) -> None:
    """Write a commented scenario file."""
    if kind_of(source) == "network":
        scenario = Scenario.load("berlin").replace({"traffic.network": source})
    else:
        scenario = Scenario.load(source)
    text = template.render(scenario, file.parent)
    if str(file) == "-":
        print(text, end="")
        return
    output.new_file(file, force).write_text(text, encoding="utf-8")
    print(f"Wrote {file}. Edit it, then: sumo-evcc run {file}")


def export(folder: Path, file: Path, force: bool) -> None:
    """Write a run's contacts as the ONE simulator's events."""
    from sumo_evcc.traffic.contacts import one_simulator

    print(one_simulator.write(Result.load(folder).trace, output.new_file(file, force)))


def animate(folder: Path, file: Path, force: bool) -> None:
    """Write a run's moving map as a GIF."""
    from sumo_evcc.pipeline import reporting

    if file.suffix.lower() != ".gif":
        raise InputError(f"The animation is a GIF, so {file} should end in .gif.")
    file, result = output.new_file(file, force), Result.load(folder)
    file.write_bytes(reporting.gif(result.analysis.run, result.trace, result.ledger))
    print(f"Wrote {file}.")


def _deliver(result: Result, folder: Path, options: SharedFlags) -> None:
    folder = output.still_free(folder, options)
    result.save(folder, force=options.force, report=not options.no_report)
    summary = result.analysis.counted if options.no_report else result.summary
    output.show_saved(summary, terminal.run(summary, folder), folder, options)


def _changes_and_axes(
    options: SharedFlags, grid: Grid
) -> tuple[dict[str, Any], dict[str, list[Any]]]:
    from sumo_evcc.studies.sweep import points

    changes = options.changes()
    axes = {key: points.parse(text) for key, text in pairs("--vary", grid.vary).items()}
    if both := axes.keys() & changes.keys():
        raise InputError(f"{min(both)} is both set and varied.")
    return changes, axes


def _study_folder(
    command: str, source: str, options: SharedFlags, grid: Grid, more: object
) -> Path:
    """The folder that `-o` names, or else one that the same command finds again."""
    from sumo_evcc.studies.sweep.store import folder_suffix

    suffix = folder_suffix(
        source, options.changes(), grid.vary, grid.seeds, more, *filter(None, [grid.sumo])
    )
    return options.output or Path("runs", f"{command}-{output.name_of(source)}-{suffix}")


def _show_study(
    table: pd.DataFrame, for_people: terminal.Lines, outcome: "Outcome", options: SharedFlags
) -> None:
    from sumo_evcc.studies.sweep.sweeps import failures

    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    output.show(rows, options.as_json, for_people)
    if options.as_json:
        terminal.show(terminal.warnings({"warnings": outcome.warnings}, most=3), stderr=True)
    if message := failures(outcome.table):
        raise RunError(message)
