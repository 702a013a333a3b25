"""Running other settings on the traffic of a finished run."""

import os
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.coverage import Deployment, coverage_settings, deploy, on_tracks
from sumo_evcc.pipeline.result import Result
from sumo_evcc.pipeline.traces import traffic_settings
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sources import source_of

_NO_ESTIMATES = (
    "Route estimates are made for one coverage and link.max_break while SUMO runs, so this replay "
    "has none, and a policy sees None as next_contact. To have them, use `sumo-evcc run` with "
    "these settings."
)


def replay(
    source: Result | str | os.PathLike[str],
    changes: Mapping[str, Any] | None = None,
    *,
    policy: str | Policy | None = None,
) -> Result:
    """Run other settings on the traffic of a finished run, without simulating it again.

    Args:
        source: A `Result`, or the path of a run folder.
        changes: New values by their dotted keys, as in `{"rsus.count": 25}`. Any key may change
            that moves no vehicle. The keys of `rsus` and `radio` need the run's tracks.
        policy: A policy's name, or a policy of your own, in place of the run's. Without it, a
            policy of your own starts again in the state in which the run got it.

    Returns:
        The result that a fresh run with these settings would give.
    """
    if isinstance(source, Scenario):
        raise InputError("replay needs a finished run, and not a scenario. Call run first.")
    before = source if isinstance(source, Result) else Result.load(source)
    changes = {**(changes or {}), **({"tasks.policy": policy} if policy is not None else {})}
    scenario, trace = before.fresh_scenario.replace(changes), before.trace
    loader.policy_for(scenario)  # a mistake in it shows before the contacts are worked out
    if needs_new_contacts(before, scenario, changes):
        (trace,) = on_tracks(trace, [redeploy(before.scenario, changes, trace, scenario)])
    elif scenario.max_break != before.scenario.max_break:  # the estimates are of other visits
        trace = replace(trace, contacts=trace.contacts[["vehicle", "rsu", "enter", "leave"]])
    result = Result.of(scenario, trace, itself="tasks.policy" in changes)
    if trace is before.trace and result.trace.samples:  # the next replay need not take them again
        before.trace = replace(trace, samples=result.trace.samples)
    result.origin = before.origin
    return result


def needs_new_contacts(before: Result, scenario: Scenario, keys: Collection[str]) -> bool:
    """Whether a replay of `scenario` has to go back to the tracks. Refuses what it can't do.

    `keys` are those that the user gave: a file that is named again may have changed.
    """
    _check_same_traffic(before.scenario, scenario)
    changed = _differences(coverage_settings(before.scenario), coverage_settings(scenario))
    if changed and not before.trace.tracks:
        raise InputError(_without_tracks(scenario, changed))
    moved = bool(changed or (before.trace.tracks and _names_a_file(scenario, keys)))
    has_estimates = "next_contact" in before.trace.contacts
    other_visits = has_estimates and scenario.max_break != before.scenario.max_break
    if (moved or other_visits or not has_estimates) and loader.needs_routes(scenario):
        cause = "this run was made without them"
        if moved or other_visits:
            cause = "they belong to the run's own RSUs and link.max_break"
        raise InputError(
            f"{loader.called(scenario)} needs route estimates, and {cause}. Run its "
            "scenario again with this policy, or with --set traffic.route_estimates=true."
        )
    return moved or bool(other_visits and before.trace.tracks)  # new contacts have no estimates


def redeploy(
    before: Scenario, keys: Collection[str], trace: Trace, scenario: Scenario
) -> Deployment:
    """The RSUs of `scenario` on the map of a run that was made with the settings `before`."""
    assert trace.road_map and trace.tracks
    trace.tracks.check()  # before the map is used, which is of no use without them
    stay = (
        scenario.rsus.as_used() == before.rsus.as_used()
        and (scenario.rsus.placement != "random" or scenario.seed == before.seed)
        and scenario.rsus.as_used().get("placement") != "busiest"  # which follows the range
        and not {"rsus", "rsus.file"} & set(keys)
        # With a power, the stored radii are its range, and not the sites' own.
        and (scenario.radio.sets_range or not before.radio.sets_range)
    )
    road_map = trace.road_map
    if {"radio", "radio.buildings"} & set(keys):  # the file may have changed
        road_map = replace(road_map, building_file=None)
    deployment = deploy(scenario, road_map, trace.rsus if stay else None)
    if loader.wants_estimates(scenario) and not scenario.is_recorded:
        return replace(deployment, warnings=(*deployment.warnings, _NO_ESTIMATES))
    return deployment


def _names_a_file(scenario: Scenario, keys: Collection[str]) -> bool:
    return any(
        isinstance(getattr(section, key), str) and {name, f"{name}.{key}"} & set(keys)
        for name, section in (("rsus", scenario.rsus), ("radio", scenario.radio))
        for key in section.PATHS
    )


def _check_same_traffic(before: Scenario, after: Scenario) -> None:
    changed = _differences(traffic_settings(before), traffic_settings(after))
    if changed == ["fleets"]:
        raise InputError(
            "Under PV-E each round has a fleet of its own, so moving the rounds needs new traffic. "
            f"Keep traffic.warmup, and --set tasks.interval={before.tasks.period:g} with a "
            "deadline no longer than that; or use `run` or `sweep` on the run's scenario."
        )
    if changed := [key for key in changed if key != "fleets"]:
        raise InputError(
            f"A stored run can't be replayed with a change to {' and '.join(changed)}: that "
            "changes the contacts, and needs new traffic. Use `run` or `sweep` on its scenario."
        )


def _without_tracks(scenario: Scenario, changed: list[str]) -> str:
    lead = f"A change to {' and '.join(changed)} changes the contacts"
    if not scenario.traffic.source:
        return f"{lead}, and this run has no tracks to find them from. Run its script again."
    if not source_of(scenario).has_positions:
        return (
            f"{lead}, and needs new traffic: traffic.{scenario.traffic.source} has no positions. "
            "Use `run` or `sweep` on its scenario."
        )
    flag = "" if scenario.traffic.tracks else " --set traffic.tracks=true"
    return (
        f"{lead}, and this run has no tracks to find them from. Make new traffic with "
        f"`sumo-evcc run FOLDER/scenario.toml{flag}`; that run can then be replayed with any RSUs."
    )


def _differences(old: Mapping[str, Any], new: Mapping[str, Any]) -> list[str]:
    return [key for key in {**old, **new} if old.get(key) != new.get(key)]
