"""The vehicular cloud, laid over a running TraCI or libsumo simulation."""

from collections.abc import Callable
from typing import Any, Self

from sumo_evcc.cloud.task import Policy, Task
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.pipeline.live_cloud import LiveCloud
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.traffic import COMPANIONS, SOURCES
from sumo_evcc.traffic.sumo.step_listener import Listener, current_connection


class Overlay:
    """Lays the cloud over your own TraCI script, by watching each `simulationStep`.

    It attaches at once, and detaches at the end of its `with` block. It never changes the traffic.
    If the script makes several steps with one call, the overlay sees the vehicles only after the
    last of them, and warns if that is too coarse. After `load` or `loadState`, its run is over.

    Args:
        connection: The module `traci` or `libsumo`, or a labelled TraCI connection.
        scenario: The RSUs, radio and tasks. A traffic source in it is ignored.
        policy: A policy's name, or a policy of your own, in place of the scenario's.
        on_meeting: Called at each meeting, with the `Meeting` and the `Task` that was given, or
            None if none was. On the shared channel it is called when a download is complete, and
            with None for a vehicle that leaves without one.
        on_finish: Called with a `Task` and the time at which its first result reached its RSU,
            whether that was on time or not.
        draw: In sumo-gui, draw where the RSUs reach, and colour the vehicles.
    """

    def __init__(
        self,
        connection: Any,
        scenario: Scenario | None = None,
        *,
        policy: str | Policy | None = None,
        on_meeting: Callable[[Meeting, Task | None], object] | None = None,
        on_finish: Callable[[Task, float], object] | None = None,
        draw: bool = False,
    ) -> None:
        # The traffic is the script's, whatever the scenario says.
        changes: dict[str, Any] = {f"traffic.{key}": None for key in (*SOURCES, *COMPANIONS)}
        changes |= {"tasks.policy": policy} if policy is not None else {}
        scenario = (scenario or Scenario()).replace(changes)
        self._connection = current_connection(connection)
        self._cloud = LiveCloud(self._connection, scenario, scripted=True, draw=draw)
        self._watcher = watcher = self._cloud.watcher
        self._engine = self._cloud.engine
        self._result: Result | None = None
        if on_meeting:
            self._cloud.link.on_meeting = lambda meeting, task: on_meeting(
                meeting._replace(vehicle=watcher.recorder.stays[meeting.vehicle].id), task
            )
        if on_finish:
            self._engine.on_result = lambda task, outcome: on_finish(task, outcome.time)
        self._listener = Listener(self._connection, self._after_step)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._listener.remove()
        self._watcher.detach()

    @property
    def open_tasks(self) -> list[Task]:
        """The tasks that are not yet due, and that their RSU knows no result for."""
        return [task for tasks in self._engine.unfinished.values() for task in tasks]

    @property
    def carriers(self) -> dict[str, list[Task]]:
        """The vehicles on the map that carry replicas, each with their tasks."""
        return self._cloud.carriers

    @property
    def violation(self) -> float | None:
        """The violation ratio among the tasks that were due so far; None before the first."""
        return self._engine.missed / self._engine.expired if self._engine.expired else None

    def result(self) -> Result:
        """Detach, if that has not happened yet, and return the run."""
        if self._result is None:
            self.__exit__()
            self._result = self._cloud.finish()
        return self._result

    def _after_step(self, target: float) -> None:
        """`target` is the time that the script asked to step to, or 0 for one step."""
        watcher, now = self._watcher, self._connection.simulation.getTime()
        steps = round((now - watcher.now) / watcher.step_length)
        if steps == 0 and 0 < target <= now:  # the script asked for a time that had come already
            return
        assert watcher.script
        if steps < 1 or (steps > 1 and not target) or watcher.script.was_reloaded(watcher.now):
            self._stop(
                f"The script loaded another simulation or state, so this run ends at "
                f"{watcher.now:.13g} s. To watch what follows, make a new Overlay."
            )
        elif to_millisecond(now - watcher.step_length) >= watcher.end:
            self._stop(
                f"The script stepped on past the end at {watcher.end:.13g} s, where the overlay "
                "stopped watching. Set traffic.end to watch for longer."
            )
        else:
            self._cloud.step(steps)

    def _stop(self, warning: str) -> None:
        self._watcher.warnings.append(warning)
        self.__exit__()
