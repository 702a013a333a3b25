"""Running a scenario from its traffic to its tasks."""

import os

from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress
from sumo_evcc.pipeline.result import Result
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sources import source_of
from sumo_evcc.traffic.sumo import install


def run(
    scenario: Scenario | str | os.PathLike[str],
    *,
    policy: str | Policy | None = None,
    backend: str = "libsumo",
    gui: bool = False,
    sumo: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Result:
    """Simulate or read a scenario's traffic, and lay the vehicular cloud over it.

    Args:
        scenario: A `Scenario`, or anything that `Scenario.load` takes, such as "berlin".
        policy: A policy's name, or a policy of your own, in place of the scenario's.
        backend: "libsumo" runs SUMO inside this process. "traci" runs it beside this process and
            talks to it over a socket, which is slower.
        gui: Show the simulation in sumo-gui.
        sumo: The path of your own program `sumo`, to use in place of the one that pip installed.
        progress: Called as the traffic runs, with the seconds done and their total, or None if
            the total is not known.

    Returns:
        The result, with its tables. Its analysis runs when its `summary` is first read.
    """
    scenario = Scenario.load(scenario)
    if policy is not None:
        scenario = scenario.replace({"tasks.policy": policy})
    loader.policy_for(scenario)  # a mistake in it shows before the slow part
    if not source_of(scenario).is_sumo:
        if gui:
            raise InputError(
                "--gui shows SUMO, and this scenario's traffic does not come from SUMO."
            )
        install.refuse_if_unused(sumo)
        return Result.of(scenario, make_traces([scenario], progress)[0], itself=True)

    from sumo_evcc.pipeline.simulate import simulate_run  # other traffic does not wait for SUMO

    with install.using(sumo):
        return simulate_run(scenario, backend, gui, progress)
