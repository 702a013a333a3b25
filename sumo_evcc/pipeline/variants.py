"""A run's violation ratio beside that of the same traffic with another coverage or link."""

from typing import Any

from sumo_evcc.analysis.intervals import paired_difference
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import ObservedRun, share_late
from sumo_evcc.cloud import engine
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario


def beside(run: ObservedRun, scenario: Scenario, trace: Trace) -> dict[str, Any]:
    """Play the run's tasks with other settings, on a trace of the vehicles that take part.

    Both sides use the run's policy if they can, and else BETA. A user's policy is never called a
    second time, and route estimates hold only for the run's own coverage and link.

    Returns:
        `policy`; `measured`, the variant's violation ratio; `run`, that of the run itself; and
        `difference`, the first less the second, with its paired interval `difference_ci95`.
    """
    own_tasks = run.tasks
    if not policy_loader.is_built_in(scenario) or scenario.tasks.policy == "route":
        own_tasks, scenario = run.beta_tasks, scenario.replace({"tasks.policy": "beta"})
    meetings = link.meetings(trace, scenario)
    tasks = engine.play(meetings, scenario, policy_loader.policy_for(scenario))
    difference = paired_difference(tasks, own_tasks)
    return json_ready(
        {
            "policy": scenario.tasks.policy,
            "measured": share_late(tasks),
            "run": share_late(own_tasks),
            "difference": difference.value,
            "difference_ci95": difference.interval,
        }
    )


def in_words(run: ObservedRun, variant: dict[str, Any]) -> str:
    """What `beside` found, to follow a phrase that names the variant."""
    policy = "" if variant["policy"] == run.scenario.tasks.policy else " under BETA"
    return (
        f"the violation ratio{policy} is {variant['measured']:.3f} instead of {variant['run']:.3f}"
    )
