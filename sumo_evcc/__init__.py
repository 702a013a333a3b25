"""Encounter-based vehicular cloud computing on SUMO traffic, measured beside its theory."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sumo_evcc.cloud.task import Task, Vehicle
    from sumo_evcc.core.errors import InputError, RunError
    from sumo_evcc.core.meetings import Meeting
    from sumo_evcc.pipeline.overlay import Overlay
    from sumo_evcc.pipeline.replay import replay
    from sumo_evcc.pipeline.result import Result
    from sumo_evcc.pipeline.run import run
    from sumo_evcc.scenario import Scenario
    from sumo_evcc.studies.planning.plan import Plan
    from sumo_evcc.studies.planning.planner import plan
    from sumo_evcc.studies.sweep.sweeps import sweep

__all__ = [
    "InputError",
    "Meeting",
    "Overlay",
    "Plan",
    "Result",
    "RunError",
    "Scenario",
    "Task",
    "Vehicle",
    "plan",
    "replay",
    "run",
    "sweep",
]

# Each is imported on first use, so that `sumo-evcc --help` need not wait for pandas and SUMO.
_HOMES = {
    "InputError": "core.errors",
    "Meeting": "core.meetings",
    "Overlay": "pipeline.overlay",
    "Plan": "studies.planning.plan",
    "Result": "pipeline.result",
    "RunError": "core.errors",
    "Scenario": "scenario",
    "Task": "cloud.task",
    "Vehicle": "cloud.task",
    "plan": "studies.planning.planner",
    "replay": "pipeline.replay",
    "run": "pipeline.run",
    "sweep": "studies.sweep.sweeps",
}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    if name in ("gym", "theory"):
        return import_module(f"{__name__}.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
