"""Running SUMO ourselves, from its start to its end."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Progress, Trace
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.pipeline.live_cloud import LiveCloud
from sumo_evcc.pipeline.observer import Observer
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo.config import scratch_folder
from sumo_evcc.traffic.sumo.simulation import Simulation, prepare

Follower = TypeVar("Follower", Observer, LiveCloud)


def simulate_run(scenario: Scenario, backend: str, gui: bool, progress: Progress | None) -> Result:
    """One whole run, which keeps SUMO's log and outputs until it is saved."""
    files = scratch_folder()
    try:
        simulation = prepare(scenario, Path(files.name))
        result = _run(simulation, backend, gui, progress)
    except BaseException:
        files.cleanup()
        raise
    result.sumo_files = files
    return result


def simulate_traces(
    scenarios: Sequence[Scenario],
    progress: Progress | None,
    on_map: Callable[[RoadMap], object] | None,
) -> list[Trace]:
    """The trace of each scenario, from one simulation of the traffic that they share."""

    def attach(connection: Any) -> Observer:
        observer = Observer(connection, scenarios)
        if on_map:
            on_map(observer.watcher.road_map)
        return observer

    with scratch_folder() as folder:
        simulation = prepare(scenarios[0], Path(folder))
        return _follow(simulation, attach, progress).finish()


def _run(simulation: Simulation, backend: str, gui: bool, progress: Progress | None) -> Result:
    scenario = simulation.scenario  # with the seed filled in, if one was drawn

    def live(connection: Any) -> LiveCloud:
        return LiveCloud(connection, scenario, scripted=False, draw=gui)

    def traffic_first(connection: Any) -> Observer:
        observer = Observer(connection, [scenario])
        observer.check_rounds(scenario)
        return observer

    # A user's policy runs along, so that a mistake in it shows at once.
    if gui or not policy_loader.is_built_in(scenario):
        return _follow(simulation, live, progress, backend, gui).finish()
    return Result.of(scenario, *_follow(simulation, traffic_first, progress, backend).finish())


def _follow(
    simulation: Simulation,
    attach: Callable[[Any], Follower],
    progress: Progress | None,
    backend: str = "libsumo",
    gui: bool = False,
) -> Follower:
    """Start SUMO, attach a follower to its connection, and let that take in every step."""
    with simulation.started(backend, gui) as connection:
        follower = attach(connection)
        for _ in simulation.steps(connection, progress):
            follower.step()
    follower.watcher.warnings += simulation.warnings
    return follower
