"""A sweep: a grid of runs, for little more than the cost of its distinct traffic."""

import os
import re
import warnings
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from sumo_evcc.analysis import over_seeds
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, with_types
from sumo_evcc.pipeline.replay import redeploy
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies import pools
from sumo_evcc.studies.sweep import jobs, plan, points
from sumo_evcc.studies.sweep.schedule import Schedule
from sumo_evcc.studies.sweep.store import Store
from sumo_evcc.traffic.sources import source_of
from sumo_evcc.traffic.sumo import install

_RECORDED = (
    "The traffic is recorded, so all seeds share it, and their spread says nothing of other "
    "traffic. Trust only the runs' own intervals."
)
_NEARLY_THE_SAME = (
    "The seeds give nearly the same traffic, as when a config fixes its routes: {:.0%} of the "
    "vehicles meet the same RSUs in the same order. So more seeds say little about other traffic, "
    "and no interval here is narrower than that of a single run."
)

Source = Scenario | Result | str | os.PathLike[str]


def sweep(
    source: Source,
    vary: Mapping[str, Iterable[Any]] | None = None,
    *,
    seeds: int | Iterable[int] | None = None,
    folder: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    sumo: str | os.PathLike[str] | None = None,
    report: bool = True,
) -> pd.DataFrame:
    """Run every combination of the values of `vary` with every seed, and return a row for each.

    Args:
        source: A `Scenario` or anything that `Scenario.load` takes; or a `Result` or a run folder,
            whose traffic is then replayed.
        vary: The values to try for each dotted key, as in `{"tasks.deadline": [40, 80]}`.
        seeds: How many seeds each combination gets, or a list of them.
        folder: Where to keep the results. The same call then goes on where it stopped.
        jobs: How many processes to use. By default there is one for each core.
        scheduler: The address of a Dask scheduler, whose workers then do the work.
        sumo: The path of your own program `sumo`, to use in place of the one that pip installed.
        report: Also work out the theory, and draw the curves.

    Returns:
        The table of `sweep.csv`. A point that fails gives a warning, and a row with its `error`.
    """
    with ExitStack() as stack:
        folder = folder or stack.enter_context(TemporaryDirectory(prefix="sumo-evcc-"))
        study = Sweep(source, {}, vary or {}, seeds, "theory" if report else "measured", sumo)
        table = study.run(Path(folder), jobs, scheduler).table
    if message := failures(table):
        warnings.warn(message, stacklevel=2)
    return table


@dataclass(frozen=True)
class Outcome:
    """A finished sweep.

    Attributes:
        table: The content of `sweep.csv`.
        same_traffic: Whether it has several seeds, and they give the same traffic or nearly so.
        warnings: Those about the whole sweep, and then each different one of its points.
        store: Its folder.
    """

    table: pd.DataFrame
    same_traffic: bool
    warnings: list[str]
    store: Store


def loaded(source: Source) -> Scenario | Result:
    """What a name or a path stands for."""
    if isinstance(source, Scenario | Result):
        return source
    return Result.load(source) if Path(source, "summary.json").is_file() else Scenario.load(source)


class Sweep:
    """A sweep whose settings have been checked. `changes` hold for all its points."""

    def __init__(
        self,
        source: Source,
        changes: Mapping[str, Any],
        vary: Mapping[str, Iterable[Any]],
        seeds: int | Iterable[int] | None,
        detail: jobs.Detail,
        sumo: str | os.PathLike[str] | None = None,
    ) -> None:
        self._sumo = sumo
        self._detail, self._trace = detail, None
        self._deploy: jobs.Deploy = jobs.afresh
        source = loaded(source)
        base = source if isinstance(source, Scenario) else source.fresh_scenario
        try:
            self._base, pending = base.replace(changes), {}
        except InputError:  # they may need a varied key, as those of the shared channel need a size
            self._base, pending = base, dict(changes)
        self._points = points.points(self._base, pending, vary, seeds)
        if pending:
            self._base = self._points[0].scenario
        scenarios = [point.scenario for point in self._points]
        self._on_samples = plan.rows_on_samples(scenarios)
        if isinstance(source, Result) or not source_of(scenarios[0]).is_sumo:
            install.refuse_if_unused(sumo)
        if isinstance(source, Scenario):
            with install.using(sumo):
                self._groups = plan.groups(scenarios)
        else:
            keys = [*changes, *vary]
            self._trace = replace(source.trace, samples=None)  # each worker takes those it needs
            self._deploy = partial(redeploy, base, keys)
            self._groups = plan.groups_on_run(source, scenarios, keys)
            if self._on_samples and source.trace.tracks:
                source.trace.tracks.check()

    def run(
        self,
        folder: Path,
        cores: int | None,
        scheduler: str | None,
        progress: Progress | None = None,
    ) -> Outcome:
        """Do what the folder does not hold yet, and write the tables of all points."""
        if cores is not None and (scheduler or cores < 1):
            raise InputError(
                "Give jobs as 1 or more, and none with a scheduler: its workers decide."
            )
        labels = pd.DataFrame([point.labels for point in self._points])
        with pools.cluster(scheduler) if scheduler else pools.local(cores) as pool:
            varied = {
                name: list(dict.fromkeys(p.labels[name] for p in self._points)) for name in labels
            }
            store = Store(folder, {"scenario": self._base.as_used(), "varied": varied})
            schedule = Schedule(store, self._detail, self._deploy, self._on_samples)
            schedule.add(self._groups, self._trace)
            with install.using(self._sumo):
                schedule.work(pool, progress)
        found = pd.DataFrame([schedule.rows[row] for row in range(len(labels))])
        figures = [*jobs.FIGURES, *(name for name in found if name.startswith("measured."))]
        found = found.reindex(columns=[*figures, "warnings", "error", "too_short"])
        of_points = found["warnings"].dropna()
        found["warnings"] = of_points.map(lambda texts: " ".join(texts) or None)
        types: dict[str, type] = dict.fromkeys(figures, float) | {"warnings": str, "error": str}
        table = pd.concat([labels, with_types(found.drop(columns="too_short"), types)], axis=1)
        alike = self._about_seeds(schedule)
        about_all = [alike] if alike else []
        if alike or labels["seed"].nunique() < 2:  # the intervals are then those of single runs
            about_all += found["too_short"].dropna().tolist()[:1]
        all_warnings = [*about_all, *_one_of_each(chain.from_iterable(of_points))]
        if alike:
            table["warnings"] = (f"{alike} " + table["warnings"].fillna("")).str.strip()
        store.keep_table("sweep", table)
        if self._detail == "theory":
            _write_report(store, table, bool(alike))
        return Outcome(table, bool(alike), all_warnings, store)

    def _about_seeds(self, schedule: Schedule) -> str | None:
        """A warning if the first two seeds of any setting give about the same traffic."""
        seeds = len({point.scenario.seed for point in self._points})
        if seeds < 2:
            return None
        first = self._points[0].scenario
        if first.is_recorded and not source_of(first).is_random:
            return _RECORDED
        group_of = {row: group for group in self._groups for row in group.points}
        pairs = {  # a setting's seeds are in consecutive rows
            group_of[row].traffic: (group_of[row], group_of[row + 1])
            for row in reversed(range(0, len(self._points), seeds))
        }
        share = max(schedule.same_trips(*pair) for pair in pairs.values())
        return _NEARLY_THE_SAME.format(share) if share > over_seeds.NEARLY_THE_SAME else None


def failures(table: pd.DataFrame) -> str:
    """What went wrong, or nothing."""
    failed = table[table["error"].notna()]
    labels = [*over_seeds.varied(table), "seed"]
    lines = [
        f"{', '.join(f'{name}={row[name]}' for name in labels)}: {row['error']}"
        for row in failed.drop_duplicates("error").head(5).to_dict("records")
    ]
    head = f"{len(failed)} of {len(table)} points failed; the column `error` has each cause."
    return "\n".join([head, *lines]) if lines else ""


def _one_of_each(texts: Iterable[str]) -> list[str]:
    """Of the warnings that differ only in their numbers, the first."""
    firsts: dict[str, str] = {}
    for text in texts:
        firsts.setdefault(re.sub(r"\d[\d.,]*", "", text), text)
    return list(firsts.values())


def _write_report(store: Store, table: pd.DataFrame, same_traffic: bool) -> None:
    from sumo_evcc.report.studies import sweep_figures

    curves = over_seeds.curves(table, same_traffic)
    store.keep_table("curves", curves)
    if "tasks.policy" in table:
        store.keep_table("differences", over_seeds.differences(table, "tasks.policy", same_traffic))
    store.list_results(*sweep_figures.write(curves, store.folder))
