"""`plan`: from a scenario or a finished run to the sites at which RSUs should stand."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.coverage import coverage_files
from sumo_evcc.pipeline.replay import needs_new_contacts, redeploy
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.saving import input_files
from sumo_evcc.studies.planning import candidates, evaluation, periods, workers
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.plan import Plan
from sumo_evcc.studies.planning.scoring import Scorer
from sumo_evcc.studies.planning.selection import Selector
from sumo_evcc.studies.planning.workers import StageProgress
from sumo_evcc.traffic.sources import source_of
from sumo_evcc.traffic.sumo import install

Source = Scenario | Result | str | os.PathLike[str]

DEFAULT_SEED = 1


def plan(
    source: Source,
    changes: Mapping[str, Any] | None = None,
    *,
    rsus: int | None = None,
    keep: str | os.PathLike[str] | None = None,
    target: float | None = None,
    candidates: str | os.PathLike[str] | None = None,
    spacing: float | None = None,
    min_coverage: float | None = None,
    held_out: str | None = None,
    policy: str | Policy | None = None,
    seed: int | None = None,
    jobs: int | None = None,
    sumo: str | os.PathLike[str] | None = None,
    progress: StageProgress | None = None,
) -> Plan:
    """Choose where RSUs should stand, so that the fewest deadlines are missed.

    Args:
        source: A `Scenario` or anything that `Scenario.load` takes; or a `Result` or a run folder,
            whose tracks are then used.
        changes: New values by their dotted keys, as in `{"compute.time": 20}`.
        rsus: How many sites to choose. By default, as many as the source has RSUs.
        keep: A file of RSUs that stand already. They release the tasks, and the chosen sites are
            collectors, which only take results in.
        target: With `keep`, in place of `rsus`: the violation ratio to reach with the fewest
            collectors. If it is out of reach, the plan is the best that was found.
        candidates: The sites to choose from: "junctions" of three or more roads, junctions with
            traffic "lights", busy "spots" on the roads, or a file. By default they are junctions,
            and spots where there are none.
        spacing: The least distance between RSUs, in metres. By default it is the sum of their
            ranges in the open, so that no zones overlap.
        min_coverage: The share of vehicles, from 0 to 1, that must meet an RSU.
        held_out: Which traffic the plan is tested on: that of the next "seed", or the last third
            of the "time". By default it is the next seed, if SUMO can simulate that and the
            vehicles then make other trips.
        policy: A policy's name, or a policy of your own, in place of the scenario's. Each
            layout gets a fresh copy of it.
        seed: The seed of the traffic that is fitted to, and of the search.
        jobs: The most processes to use. By default there is one for each core.
        sumo: The path of your own program `sumo`, to use in place of the one that pip installed.
        progress: Called with the name of a stage, the work done in it, and its total or None.

    Returns:
        The plan. Its `save` writes the plan folder.
    """
    goal = Goal.of(rsus, keep, target, candidates, spacing, min_coverage)
    short = {"tasks.policy": policy, "seed": seed}
    changes = {
        **(changes or {}),
        **{key: value for key, value in short.items() if value is not None},
    }
    return Planner(source, changes, goal, held_out, sumo).run(jobs, progress)


class Planner:
    """One plan to be made. Making a `Planner` is quick, and refuses what can't be planned."""

    def __init__(
        self,
        source: Source,
        changes: Mapping[str, Any],
        goal: Goal,
        held_out: str | None,
        sumo: str | os.PathLike[str] | None,
    ) -> None:
        if isinstance(source, str | os.PathLike) and Path(source, "summary.json").is_file():
            source = Result.load(source)
        self.inputs = goal.files  # which the plan's folder must not replace
        self._trace: Trace | None = None
        if isinstance(source, Result):
            scenario = source.fresh_scenario.replace(changes)
            self._trace = _with_rsus_of(scenario, source, changes)
            self.inputs += [source.origin / "summary.json"] if source.origin else []
        else:
            scenario = _ready_to_run(Scenario.load(source).replace(changes), goal)
        self.inputs += [*input_files(scenario), *map(Path, coverage_files(scenario))]
        if loader.needs_routes(scenario):
            raise InputError(
                f"{loader.called(scenario)} needs route estimates, which SUMO makes for one "
                "layout at a time. Plan with --policy utility, and run the plan with this policy."
            )
        loader.policy_for(scenario)  # a mistake in it shows before the slow part
        self._scenario, self._goal, self._sumo = scenario, goal, sumo
        self._held_out, tries_a_seed = held_out, periods.tries_a_seed(scenario, held_out)
        if not periods.can_simulate(scenario) or (self._trace and not tries_a_seed):
            install.refuse_if_unused(sumo)

    def run(self, jobs: int | None, progress: StageProgress | None) -> Plan:
        """Get the traffic, search it, and score what was found on the held-out traffic."""
        if jobs is not None and jobs < 1:
            raise InputError(f"jobs is {jobs}. Give 1 or more.")
        scenario, goal = self._scenario, self._goal
        check_map = partial(candidates.find, scenario, goal=goal)
        with install.using(self._sumo), workers.started(jobs, progress) as team:
            if self._trace and self._trace.road_map:
                check_map(self._trace.road_map)
                both = periods.from_run(scenario, self._trace, self._held_out, team)
            else:
                both = periods.from_scenario(scenario, self._held_out, team, check_map)
            if goal.rsus is None and not goal.keep:
                goal = replace(goal, rsus=len(both.fitting.trace.rsus))
            sites = candidates.find(scenario, both.fitting.road_map, goal)
            both = both.released_at(scenario.tasks.rsus, sites.table["rsu"][: sites.kept].tolist())
            scorer = Scorer(both.fitting, team)
            selector = Selector(sites, goal, scorer, team)
            chosen = selector.best(goal.rsus) if goal.rsus else selector.fewest(goal.target or 0)
            made = evaluation.evaluate(chosen, selector, both, team)
        return replace(made, inputs=tuple(self.inputs))


def _ready_to_run(scenario: Scenario, goal: Goal) -> Scenario:
    """The scenario with a seed, and with the RSUs that the plan is compared with as "before"."""
    if not source_of(scenario).has_positions:
        raise InputError(
            f"A plan needs the vehicles' positions, and traffic.{scenario.traffic.source} has "
            "none. Use SUMO's traffic, or recorded positions."
        )
    if scenario.seed is None:
        scenario = scenario.replace({"seed": DEFAULT_SEED})
    if goal.keep:
        return scenario.replace({"rsus.file": goal.keep})
    if goal.rsus and not (scenario.rsus.file or scenario.rsus.junctions):
        return scenario.replace({"rsus.count": goal.rsus})
    return scenario


def _with_rsus_of(scenario: Scenario, run: Result, changes: Mapping[str, Any]) -> Trace:
    """A finished run's trace, with its RSUs moved if the changes ask for that."""
    if not run.trace.tracks:
        if scenario.traffic.source:
            _ready_to_run(scenario, Goal())
        again = "Plan on its scenario.toml" if scenario.traffic.source else "Run its script again"
        raise InputError(
            f"{run.origin or 'This run'} has no tracks, and a plan needs them. {again}, which "
            "makes the traffic anew."
        )
    run.trace.tracks.check()
    any_policy = scenario.replace({"tasks.policy": "beta"})
    if not needs_new_contacts(run, any_policy, changes):
        return run.trace
    moved = redeploy(run.scenario, changes, run.trace, any_policy)
    return replace(run.trace, rsus=moved.rsus, road_map=moved.road_map)
