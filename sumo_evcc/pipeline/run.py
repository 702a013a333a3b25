"""Running a scenario, and running other cloud settings on the traffic of a finished run."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from sumo_evcc.cloud import engine
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Trace
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections import SOURCES
from sumo_evcc.traffic import participants, pve

_CLOUD_KEYS = {"warmup", "equipped", "types", "route_estimates"}  # of the traffic section


def run(
    scenario: Scenario,
    *,
    policy: str | Policy | None = None,
    backend: str = "libsumo",
    gui: bool = False,
    progress: Progress | None = None,
) -> Result:
    """Simulate or read the scenario's traffic, with the cloud laid over it."""
    if policy:
        scenario = scenario.replace({"tasks.policy": policy})
    policy_loader.policy_for(scenario)  # a mistake in it shows before the slow part
    if uses_sumo(scenario):
        return _run_live(scenario, backend, gui, progress)
    if gui:
        raise InputError("--gui shows SUMO, and this scenario's traffic does not come from SUMO.")
    return on_trace(scenario, traces([scenario], progress)[0])


def replay(
    source: Result | str | os.PathLike[str],
    changes: Mapping[str, Any] | None = None,
    *,
    policy: str | Policy | None = None,
) -> Result:
    """Run other cloud settings, given by dotted keys, on the traffic of a result or run folder."""
    before = source if isinstance(source, Result) else Result.load(source)
    scenario = before.scenario.replace(
        {**(changes or {}), **({"tasks.policy": policy} if policy else {})}
    )
    check_same_traffic(before.scenario, scenario)
    result = on_trace(scenario, before._trace)
    result._origin = before._origin
    return result


def on_trace(scenario: Scenario, trace: Trace) -> Result:
    policy = policy_loader.policy_for(scenario)
    check_estimates(scenario, trace)
    Rounds(scenario, trace.rsus["rsu"].tolist(), trace.begin).check(trace.end)
    tasks = engine.play(participants.among(trace, scenario), scenario, policy)
    return Result(scenario, trace, tasks)


def traces(scenarios: Sequence[Scenario], progress: Progress | None = None) -> list[Trace]:
    """The trace of each scenario, from one pass over the traffic that they share."""
    if uses_sumo(scenarios[0]):
        return _watch(scenarios, progress)
    if scenarios[0].traffic.fcd:
        from sumo_evcc.traffic.positions import reader as fcd

        return fcd.read(scenarios, progress)
    if scenarios[0].traffic.contacts:
        from sumo_evcc.traffic.contacts import reader as recorded

        return [recorded.read(scenario) for scenario in scenarios]
    return [pve.draw(scenario) for scenario in scenarios]


def uses_sumo(scenario: Scenario) -> bool:
    if scenario.traffic.source is None:
        raise InputError(f"The scenario has no traffic. Give one of traffic.{', '.join(SOURCES)}.")
    return scenario.traffic.source in ("sumocfg", "network")


def traffic_settings(scenario: Scenario) -> dict[str, Any]:
    """The settings that decide where vehicles are."""
    traffic = scenario.traffic.model_dump(exclude=_CLOUD_KEYS)
    settings = {f"traffic.{key}": value for key, value in traffic.items()}
    if scenario.traffic.source not in ("fcd", "contacts"):
        settings["seed"] = scenario.seed
    if scenario.traffic.pve:
        settings["fleets"] = pve.fleet_changes(scenario)
    return settings


def layout_settings(scenario: Scenario) -> dict[str, Any]:
    """The settings that decide where the zones are."""
    settings = {f"rsus.{key}": value for key, value in scenario.rsus}
    if scenario.rsus.placement == "random":
        settings["seed"] = scenario.seed
    return settings


def check_estimates(scenario: Scenario, trace: Trace) -> None:
    if scenario.tasks.policy == "route" and "next_contact" not in trace.contacts:
        raise InputError(
            'The policy "route" needs route estimates, and this run was made without them. Run '
            "its scenario again with --policy route, or with --set traffic.route_estimates=true."
        )


def check_same_traffic(before: Scenario, after: Scenario) -> None:
    old, new = (traffic_settings(s) | layout_settings(s) for s in (before, after))
    changed = [key for key in old | new if old.get(key) != new.get(key)]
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


# SUMO's modules are imported late, so that replays neither need them nor wait for them.
def _run_live(scenario: Scenario, backend: str, gui: bool, progress: Progress | None) -> Result:
    from sumo_evcc.pipeline.overlay import OwnOverlay
    from sumo_evcc.traffic.sumo.simulation import prepare

    files = TemporaryDirectory(prefix="sumo-evcc-")
    try:
        simulation = prepare(scenario, Path(files.name))
        with (
            simulation.started(backend, gui) as connection,
            OwnOverlay(connection, simulation.scenario, draw=gui) as overlay,
        ):
            overlay._warnings += simulation.warnings
            for _ in simulation.steps(connection, progress):
                pass
        result = overlay.result()
    except BaseException:
        files.cleanup()
        raise
    result._sumo_files = files
    return result


def _watch(scenarios: Sequence[Scenario], progress: Progress | None) -> list[Trace]:
    from sumo_evcc.traffic.sumo.simulation import prepare
    from sumo_evcc.traffic.sumo.watcher import Watcher

    with TemporaryDirectory(prefix="sumo-evcc-") as files:
        simulation = prepare(scenarios[0], Path(files))
        with simulation.started() as connection:
            estimates = [policy_loader.wants_estimates(scenario) for scenario in scenarios]
            watcher = Watcher(connection, scenarios, scripted=False, estimates=estimates)
            for _ in simulation.steps(connection, progress):
                watcher.step()
    return [replace(t, warnings=(*t.warnings, *simulation.warnings)) for t in watcher.traces()]
