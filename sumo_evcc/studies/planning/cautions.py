"""What a user must know before trusting a plan."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.analysis.run_length import RunLength
from sumo_evcc.cloud.policies import loader
from sumo_evcc.pipeline.coverage import deploy, ranges_in_the_open
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning.goal import Goal
from sumo_evcc.studies.planning.periods import Period
from sumo_evcc.studies.planning.scoring import Score, Scorer
from sumo_evcc.studies.planning.workers import Workers

ALMOST_TOUCHING = 1.25  # the distance of two RSUs, as a multiple of the sum of their ranges
TRIAL_COMPUTING_SHARE = 0.25  # of the shortest deadline


def unmet(goal: Goal, fitted: Score) -> list[str]:
    """The goal's keys that the plan falls short of, on the traffic that it was fitted to."""
    short = {
        "min_coverage": fitted.coverage < (goal.min_coverage or 0),
        "target": goal.target is not None and fitted.violation.value > goal.target,
    }
    return [key for key, is_short in short.items() if is_short]


def about_goal(goal: Goal, chosen: int, fitted: Score, held_out: Score) -> list[str]:
    """Say what can be had of a goal that is not met, or is met only on the fitted traffic."""
    warnings, out_of_reach = [], unmet(goal, fitted)
    if "target" in out_of_reach:
        warnings.append(
            f"The target of {goal.target:g} is out of reach. The best found is "
            f"{fitted.violation.value:.3f} on the fitted traffic, and more collectors than its "
            f"{chosen} do not fit or do not help. A smaller --spacing, other --candidates, fewer "
            "tasks or a longer deadline may get further."
        )
    elif "target" in unmet(goal, held_out):
        warnings.append(
            f"The target of {goal.target:g} is reached on the fitted traffic "
            f"({fitted.violation.value:.3f}), but not on the held-out traffic "
            f"({held_out.violation.value:.3f}). Ask for a lower target, to leave a margin."
        )
    if "min_coverage" in out_of_reach:
        warnings.append(
            f"A coverage of {goal.min_coverage:.1%} is out of reach. The most found is "
            f"{fitted.coverage:.1%} on the fitted traffic, and the plan gives up deadlines for it. "
            "Ask for less coverage, or for more RSUs."
        )
    elif "min_coverage" in unmet(goal, held_out):
        warnings.append(
            f"A coverage of {goal.min_coverage:.1%} is reached on the fitted traffic "
            f"({fitted.coverage:.1%}), but not on the held-out traffic ({held_out.coverage:.1%})."
        )
    return warnings


def about_gain(
    scorer: Scorer, planned: pd.DataFrame, before: pd.DataFrame, workers: Workers
) -> list[str]:
    """Warn if most of the gain comes from results that are back after a few seconds' drive, and
    would be lost if vehicles needed time to compute.
    """
    scenario, (new, old) = scorer.period.scenario, scorer.score([planned, before])
    gain = old.violation.value - new.violation.value
    next_door = _collected_next_door(new, planned, scenario)
    from_next_door = next_door - _collected_next_door(old, before, scenario)
    computes = scenario.compute.time or scenario.tasks.have_cycles
    if computes or not gain > 0 or from_next_door < gain / 2:
        return []
    shortest_deadline = min(kind.deadline for kind in scenario.tasks.by_class.values())
    seconds = round(TRIAL_COMPUTING_SHARE * shortest_deadline, 3)
    computing = Period(scenario.replace({"compute.time": seconds}), scorer.period.trace)
    new, old = Scorer(computing, workers).score([planned, before])
    if old.violation.value - new.violation.value > gain / 2:
        return []
    return [
        "Most of the gain comes from zones that almost touch, while computing takes no time: "
        f"{next_door:.0%} of the tasks are handed in at such a neighbour. If computing took "
        f"{seconds:g} s, most of it would be lost: the plan would miss "
        f"{new.violation.value:.3f}, and the RSUs before it {old.violation.value:.3f}. Plan with "
        "your own computing time, as in --set compute.time=20."
    ]


def about_rules(table: pd.DataFrame) -> list[str]:
    """Warn if a simple rule beats the plan on the held-out traffic."""
    rows = table[table["rsus"] == table["rsus"].max()].set_index("method")
    plan, best = rows.loc["plan"], rows["held_out"].idxmin()
    warnings = []
    if rows["held_out"][best] < plan["held_out"]:
        warnings.append(
            f'On the held-out traffic, the rule "{best}" misses less than the plan: '
            f"{rows['held_out'][best]:.3f} against {plan['held_out']:.3f}. Either the sites hardly "
            "matter here, or the plan needs longer traffic or more --candidates."
        )
    return warnings


def about_length(held_out: Scorer, planned: pd.DataFrame) -> list[str]:
    """Warn if the held-out traffic is too short for the intervals that it gives."""
    if np.isnan(held_out.score([planned])[0].violation.low):
        return ["The held-out traffic is too short for a confidence interval. Use longer traffic."]
    run = Result.of(held_out.period.scenario, held_out.trace(planned)).analysis.run
    if not (length := RunLength.of(run.history)).too_short:
        return []
    return [
        "The held-out traffic is too short for its confidence intervals, which may be too narrow. "
        f"It has {length.seconds:,.0f} s, and needs about {length.seconds_needed:,.0f} s."
    ]


def about_run(scorer: Scorer, planned: pd.DataFrame) -> list[str]:
    """The warnings that a run of the plan would give, and what they mean for planning."""
    scenario = scorer.period.scenario
    deployment = deploy(scenario, scorer.period.road_map, planned)
    trace = replace(
        scorer.trace(planned), rsus=deployment.rsus, coverage_warnings=deployment.warnings
    )
    measured = Result.of(scenario, trace).analysis.measured
    warnings = list(measured["warnings"])
    if quick := measured.get("quick_returns"):
        warnings.append(
            "The search seeks out sites where vehicles leave a zone and are back in it moments "
            "later. Unless those are real trips, plan again with "
            f"--set link.max_break={quick['seconds']:g}."
        )
    buildings = scenario.radio.buildings
    if not scenario.traffic.source or (isinstance(buildings, str) and not Path(buildings).exists()):
        warnings.append(
            "The plan's scenario.toml can't run, since it needs a script or a file that is not at "
            "hand. Try the sites with `sumo-evcc replay RUN_FOLDER --rsus PLAN_FOLDER/rsus.csv`."
        )
    if not loader.is_built_in(scenario):
        warnings.append("A plan has no route estimates, so your policy saw None as next_contact.")
    return warnings


def _collected_next_door(score: Score, layout: pd.DataFrame, scenario: Scenario) -> float:
    """The share of tasks that were handed in on time at an RSU whose zone is next to their own."""
    ranges = ranges_in_the_open(scenario, layout["radius"].to_numpy(float))
    sites = layout.assign(radius=ranges).set_index("rsu")[["x", "y", "radius"]]
    pairs = score.collected[score.collected["rsu"] != score.collected["via"]]
    first, second = (sites.loc[pairs[end]].to_numpy(float) for end in ("rsu", "via"))
    distances = np.hypot(*(first - second)[:, :2].T)
    return float(pairs["share"][distances <= ALMOST_TOUCHING * (first + second)[:, 2]].sum())
