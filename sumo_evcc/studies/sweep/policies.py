"""`compare` over seeds: a sweep whose last varied key is the policy, with BETA first."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from sumo_evcc.analysis import over_seeds
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.result import Result
from sumo_evcc.report.studies import policy_table, sweep_figures
from sumo_evcc.studies.sweep.sweeps import Outcome, Source, Sweep, loaded
from sumo_evcc.traffic.sources import source_of

_POLICY = "tasks.policy"


def sweep_of(
    source: Source,
    policies: Sequence[str],
    changes: Mapping[str, Any],
    vary: Mapping[str, Sequence[Any]],
    seeds: int | None,
    sumo: str | None,
) -> Sweep:
    """The sweep that sets these policies beside BETA. `changes` hold for all its points.

    A finished run has the traffic of one seed, so for more seeds its scenario is simulated again.
    """
    source = loaded(source)
    if _POLICY in changes or _POLICY in vary:
        raise InputError(f"Name each policy with --policy, and not with {_POLICY}.")
    names = list(dict.fromkeys(["beta", *policies]))
    if len(names) < 2:
        raise InputError(
            "Name a policy to set beside BETA, as in --policy utility. To set one run beside the "
            "theory, give its folder and no other flag."
        )
    if isinstance(source, Result):
        scenario, seeds = source.fresh_scenario, None if seeds == 1 else seeds
        if seeds or "seed" in vary:
            if not scenario.traffic.source:
                raise InputError(
                    "This run's traffic came from a script, so no other seed can be simulated. "
                    "Leave out the seeds, to compare the policies on this run alone."
                )
            source = scenario if source_of(scenario).is_random else source
    return Sweep(source, changes, {**vary, _POLICY: names}, seeds, "paired", sumo)


def write(outcome: Outcome) -> pd.DataFrame:
    """Add `policies.csv`, its figure and its LaTeX table to that sweep's folder, and return it."""
    store, table = outcome.store, over_seeds.policies(outcome.table, outcome.same_traffic)
    store.keep_table("policies", table)
    store.list_results(latex := store.folder / "policies.tex")
    latex.write_text(policy_table.as_latex(table), encoding="ascii")
    store.list_results(*sweep_figures.write_policies(table, store.folder / "policies"))
    return table
