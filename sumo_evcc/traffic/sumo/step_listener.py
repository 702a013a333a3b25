"""Being called after each step of somebody else's TraCI loop."""

from collections.abc import Callable
from typing import Any

from traci.step import StepListener


def current_connection(connection: Any) -> Any:
    """The module `traci` stands for whichever connection is current. Hold on to that one."""
    if hasattr(connection, "getLabel") and hasattr(connection, "getConnection"):
        return connection.getConnection(connection.getLabel())
    return connection


class Listener(StepListener):  # type: ignore[misc]
    """Calls `after_step` with the time that the script asked to step to, or 0 for one step."""

    def __init__(self, connection: Any, after_step: Callable[[float], None]) -> None:
        self._connection = connection
        self._after_step: Callable[[float], None] | None = after_step
        self._stepping = False
        self._id = connection.addStepListener(self)

    def step(self, t: float = 0) -> bool:
        """TraCI calls this after each step, and drops the listener if the answer is False."""
        if self._after_step:
            self._stepping = True
            try:
                self._after_step(t)
            finally:
                self._stepping = False
        return self._after_step is not None

    def cleanUp(self) -> None:
        """TraCI calls this when the connection closes."""
        self._after_step = None

    def remove(self) -> None:
        """While listeners are being called, their list must not change: `step` then says so."""
        if self._after_step and not self._stepping:
            self._connection.removeStepListener(self._id)
        self._after_step = None
