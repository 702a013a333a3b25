"""Encounter-based vehicular cloud computing on SUMO traffic, measured beside its theory."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sumo_evcc.cloud.task import Meeting, Task
    from sumo_evcc.core.errors import InputError, RunError
    from sumo_evcc.pipeline.overlay import Overlay
    from sumo_evcc.pipeline.result import Result
    from sumo_evcc.pipeline.run import replay, run
    from sumo_evcc.scenario import Scenario
    from sumo_evcc.studies.sweep.sweeps import sweep

__all__ = [
    "InputError",
    "Meeting",
    "Overlay",
    "Result",
    "RunError",
    "Scenario",
    "Task",
    "replay",
    "run",
    "sweep",
]

# Each is imported on first use, so that `sumo-evcc --help` need not wait for pandas and SUMO.
_HOMES = {
    "InputError": "core.errors",
    "Meeting": "cloud.task",
    "Overlay": "pipeline.overlay",
    "Result": "pipeline.result",
    "RunError": "core.errors",
    "Scenario": "scenario",
    "Task": "cloud.task",
    "replay": "pipeline.run",
    "run": "pipeline.run",
    "sweep": "studies.sweep.sweeps",
}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
