"""The command `plan`. It imports the rest only when it runs, so that --help stays quick."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Annotated

from typer import Option

from sumo_evcc.cli.flags import Jobs, OwnSumo, SharedFlags, SourceOrFolder, with_shared_flags


@with_shared_flags(without=["rsus"])
def plan(
    source: SourceOrFolder,
    shared: SharedFlags,
    rsus: Annotated[
        int | None,
        Option(metavar="K", help="How many sites to choose. Default: as many as the source has."),
    ] = None,
    keep: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="RSUs that stand already and release the tasks. The chosen ones only collect.",
        ),
    ] = None,
    target: Annotated[
        float | None,
        Option(
            metavar="RATIO",
            help="With --keep, in place of --rsus: the violation ratio to reach with the fewest.",
        ),
    ] = None,
    candidates: Annotated[
        str | None,
        Option(
            metavar="junctions|lights|spots|FILE",
            help="The sites to choose from. Default: junctions, or busy spots if there are none.",
        ),
    ] = None,
    spacing: Annotated[
        float | None,
        Option(metavar="METRES", help="The least distance between RSUs. Default: twice the range."),
    ] = None,
    min_coverage: Annotated[
        float | None, Option(metavar="SHARE", help="The share of vehicles that must meet an RSU.")
    ] = None,
    held_out: Annotated[
        str | None,
        Option(
            metavar="seed|time",
            help="Test on the next seed, or on the last third. Default: a seed, if it differs.",
        ),
    ] = None,
    jobs: Jobs = None,
    sumo: OwnSumo = None,
) -> None:
    """Choose where the RSUs should stand, so that the fewest deadlines are missed."""
    from sumo_evcc.cli import output
    from sumo_evcc.files import output_folder
    from sumo_evcc.report.studies import plan_text
    from sumo_evcc.studies.planning.goal import Goal
    from sumo_evcc.studies.planning.planner import Planner

    goal = Goal.of(rsus, keep, target, candidates, spacing, min_coverage)
    with output.prints_aside(shared.as_json), _bars() as progress:
        planner = Planner(source, shared.changes(), goal, held_out, sumo)
        if shared.output:
            output_folder.refuse_if_holds_input(shared.output, planner.inputs)
        folder = output.folder_for(shared, f"plan-{output.name_of(source)}")
        made = planner.run(jobs, progress)
    folder = output.still_free(folder, shared)
    made.save(folder, force=shared.force, report=not shared.no_report)
    lines = plan_text.for_terminal(made.summary, made.table, made.tradeoff, folder)
    output.show_saved(made.summary, lines, folder, shared)


@contextmanager
def _bars() -> Iterator[Callable[[str, float, float | None], None]]:
    """Yields what to call with a stage and its progress. Each stage gets a bar in its turn."""
    from sumo_evcc.report import progress

    with ExitStack() as shown:
        current, advance = "", None

        def show(stage: str, done: float, total: float | None) -> None:
            nonlocal current, advance
            if stage != current:
                shown.close()
                current, advance = stage, shown.enter_context(progress.bar(stage))
            if advance:
                advance(done, total)

        yield show
