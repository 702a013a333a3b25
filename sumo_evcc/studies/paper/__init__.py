"""Every result figure of the paper, computed afresh, with the exact value added."""

import os
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from sumo_evcc.core.errors import InputError
from sumo_evcc.report import paper_figures, style
from sumo_evcc.studies import pools, worker
from sumo_evcc.studies.paper import tables
from sumo_evcc.studies.paper.tables import Job, Rows

__all__ = ["reproduce"]


def reproduce(
    folder: str | os.PathLike[str],
    trials: int = 1000,
    seed: int = 1,
    jobs: int | None = 1,
    progress: Callable[[int, int], object] | None = None,
) -> list[Path]:
    """Write the eight figures as PNG, PDF and CSV, over any of the same name, and list the files.

    Args:
        folder: Where to write. It is made if it does not exist.
        trials: Simulated rounds behind each point.
        seed: For all random draws.
        jobs: Processes to use; None is one per core. The results don't depend on it.
        progress: Called with the number of steps done, and their total.
    """
    if trials < 2:
        raise InputError(f"trials is {trials}, but an error bar needs 2 or more.")
    if jobs is not None and jobs < 1:
        raise InputError(f"jobs is {jobs}: give 1 or more.")
    folder = Path(folder)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        raise InputError(f"Can't write in {folder}: {error.strerror}. Choose another.") from None

    plan = tables.plan(trials, seed)
    distinct = list(dict.fromkeys(job for needed in plan.values() for job in needed))
    total = len(distinct) + len(paper_figures.FIGURES)
    report = progress or (lambda done, total: None)
    report(0, total)

    results: dict[Job, Rows] = {}
    for job, rows in zip(distinct, _run(distinct, jobs), strict=True):
        results[job] = rows
        report(len(results), total)

    by_figure = {
        name: [row for job in needed for row in results[job]] for name, needed in plan.items()
    }
    files = []
    for done, (name, table) in enumerate(tables.assemble(by_figure).items(), len(distinct) + 1):
        files += style.save(paper_figures.FIGURES[name](table), folder / name)
        files.append(folder / f"{name}.csv")
        table.to_csv(files[-1], index=False, float_format="%.8g", lineterminator="\n")
        report(done, total)
    return files


def _run(jobs: list[Job], processes: int | None) -> Iterator[Rows]:
    """The rows of each job, in the order of the jobs."""
    if processes == 1:
        yield from map(Job.run, jobs)
        return
    with pools.local(processes) as pool:
        for future in [pool.submit(job.run) for job in jobs]:
            yield worker.value_of(future)
