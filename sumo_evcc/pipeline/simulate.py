"""A whole run on traffic that SUMO simulates."""

from pathlib import Path
from typing import Any

from sumo_evcc.cloud.policies import loader
from sumo_evcc.core.trace import Progress
from sumo_evcc.pipeline.live_cloud import LiveCloud
from sumo_evcc.pipeline.observer import Observer, follow
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo.config import scratch_folder
from sumo_evcc.traffic.sumo.simulation import Simulation, prepare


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


def _run(simulation: Simulation, backend: str, gui: bool, progress: Progress | None) -> Result:
    scenario = simulation.scenario  # with the seed filled in, if one was drawn

    def live(connection: Any) -> LiveCloud:
        return LiveCloud(connection, scenario, scripted=False, draw=gui)

    def traffic_first(connection: Any) -> Observer:
        observer = Observer(connection, [scenario])
        observer.check_rounds(scenario)
        return observer

    # A user's policy runs along, so that a mistake in it shows at once.
    if gui or not loader.is_built_in(scenario):
        return follow(simulation, live, progress, backend, gui).finish()
    return Result.of(scenario, *follow(simulation, traffic_first, progress, backend).finish())
