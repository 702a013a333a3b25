"""Encounter-based vehicular cloud computing on SUMO traffic, measured beside its theory."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sumo_evcc.cloud.task import Meeting, Task
    from sumo_evcc.errors import InputError, RunError
    from sumo_evcc.overlay import Overlay
    from sumo_evcc.results import Result
    from sumo_evcc.runs import replay, run
    from sumo_evcc.scenario import Scenario
    from sumo_evcc.study.sweeps import sweep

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
_MODULES = ("errors", "cloud.task", "scenario", "results", "runs", "study.sweeps", "overlay")


def __getattr__(name: str) -> Any:
    if name in __all__:
        for module in _MODULES:
            if found := getattr(import_module(f"{__name__}.{module}"), name, None):
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
