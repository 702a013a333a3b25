"""What a user must know before trusting a run's counted figures."""

from collections.abc import Mapping
from typing import Any

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.core.errors import some_of
from sumo_evcc.core.meetings import Kind
from sumo_evcc.core.trace import Trace
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import ComputeSettings
from sumo_evcc.scenario.sections.link import MEGABITS


def run_warnings(run: ObservedRun, trace: Trace) -> list[str]:
    """The warnings for a run. `trace` has all vehicles, also those that take no part."""
    warnings = []
    if (stride := trace.recording.get("script_stride", 0)) > (radius := trace.rsus["radius"].min()):
        warnings.append(
            f"The script's steps are too coarse for a radius of {radius:g} m: vehicles move about "
            f"{stride:.0f} m between two calls of simulationStep. Straight lines between those "
            "places cut corners, so contacts are missed or mistimed. Step less far at a time."
        )
    if run.trace.vehicles is not None and run.trace.vehicles.empty:
        warnings.append("No vehicle takes part. See traffic.types and traffic.equipped.")
    met = run.meetings.loc[run.meetings["time"] >= run.start, "rsu"].unique()
    if silent := trace.rsus["rsu"][~trace.rsus["rsu"].isin(met)].tolist():
        warnings.append(
            f"No vehicle meets {some_of(silent)}, so every task released there is missed."
        )
    if run.tasks.empty:
        warnings.append(
            "No task was due before the traffic ends. Use a longer stretch of traffic, or "
            "shorten the warm-up or the deadline."
        )
    elif run.has_another_policy and len(met) and not run.tasks["replicas"].any():
        warnings.append("The policy gave no replica at all. Does it always return None?")
    teleports = 0 if "fixes" in trace.recording else trace.teleports or 0  # GPS has no SUMO
    if trace.vehicles is not None and teleports > max(len(trace.vehicles) / 100, 1):
        warnings.append(
            f"SUMO teleported {trace.teleports:,} times, among {len(trace.vehicles):,} "
            "vehicles. A teleport skips the zones on its way, and many mean gridlock."
        )
    return warnings


def cost_warnings(run: ObservedRun, cost: Mapping[str, Any] | None) -> list[str]:
    """The warnings about the channel and the processors. `cost` is the summary's section."""
    scenario, warnings = run.scenario, []
    tasks, compute = scenario.tasks, scenario.compute
    if scenario.channel == "ideal":
        if cost and cost["airtime_max"] > 1:
            warnings.append(
                f"The transfers would need {cost['airtime_max']:.0%} of the busiest RSU's airtime, "
                'so no real channel gives this result. Set link.channel = "shared".'
            )
        sizes = {(work.size, work.result_size) for work in tasks.work.values()}
        if len(sizes) > 1 or any(isinstance(size, tuple) for size in sizes.pop()):
            warnings.append(
                "On the ideal channel every transfer takes the time of the mean size. With "
                'link.channel = "shared", each takes that of its own.'
            )
    elif (seconds := _shortest_download(scenario)) > tasks.longest_deadline:
        warnings.append(
            f"Even at the best rate a download takes {seconds:,.0f} s, which is longer than the "
            "deadline. tasks.size is in megabytes, and the rates are in Mbit/s."
        )
    elif cost and (cost.get("broken") or 0) > 0.5 and not run.has_another_policy:
        warnings.append(
            f"{cost['broken']:.0%} of the downloads broke off. BETA serves the vehicle that has "
            "waited longest, which may be about to leave. Try the policy contextual."
        )
    if compute.speed != ComputeSettings().speed and not tasks.have_cycles:
        warnings.append("compute.speed has no effect without tasks.cycles.")
    elif isinstance(compute.speed, dict):
        vehicles = run.trace.vehicles
        types = [] if vehicles is None else vehicles["type"].dropna().unique()
        known = {
            name for type_ in types for name in Kind(type_, run.trace.classes.get(type_)).names
        }
        warnings += [
            f'compute.speed names "{name}", but no vehicle that takes part has this type or class.'
            for name in compute.speed
            if name != "default" and name not in known
        ]
    if compute.power and not (tasks.have_cycles or compute.time):
        warnings.append("compute.power has no effect without tasks.cycles or compute.time.")
    return warnings


def _shortest_download(scenario: Scenario) -> float:
    """The seconds that a task of the mean size takes on the shared channel, at the best rate."""
    best = scenario.link.data_rate or max(rate for _, rate in scenario.link.rate_table)
    return MEGABITS * scenario.tasks.mean("size") / best
