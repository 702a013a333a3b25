"""The vehicular cloud, laid over a running TraCI or libsumo simulation."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Self

from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.task import Meeting, Policy, Task
from sumo_evcc.core.errors import RunError
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.pipeline.result import Result
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections import COMPANIONS, SOURCES
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.sumo.gui import Painter
from sumo_evcc.traffic.sumo.step_listener import Listener, bound
from sumo_evcc.traffic.sumo.watcher import Watcher


class Overlay:
    """Watches each `simulationStep()` of `traci`, a labelled connection or `libsumo`.

    `on_meeting(meeting, task)` is called at each meeting, with the task that was given or None,
    and `on_finish(task, time)` when a task's first result reaches its RSU. With `draw`, sumo-gui
    shows the zones and colours the vehicles.
    """

    _scripted = True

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
        scenario = scenario or Scenario()
        if self._scripted:  # the traffic is the script's, whatever the scenario says
            scenario = scenario.replace({f"traffic.{key}": None for key in (*SOURCES, *COMPANIONS)})
        self._scenario = scenario.replace({"tasks.policy": policy}) if policy else scenario
        chosen = policy_loader.policy_for(self._scenario)
        self._connection = bound(connection)
        self._watcher = watcher = Watcher(
            self._connection,
            [self._scenario],
            scripted=self._scripted,
            estimates=[policy_loader.wants_estimates(self._scenario)],
        )
        self._result: Result | None = None
        self._warnings: list[str] = []
        try:
            rsus = watcher.layouts[0]
            self._engine = Engine(self._scenario, rsus["rsu"].tolist(), watcher.begin, chosen)
            if watcher.end < math.inf:
                self._engine.rounds.check(watcher.end)
        except BaseException:
            watcher.detach()
            raise
        if on_meeting:
            self._engine.on_meeting = lambda meeting, task: on_meeting(
                meeting._replace(vehicle=watcher.stays[meeting.vehicle].sumo_id), task
            )
        if on_finish:
            self._engine.on_result = lambda task, outcome: on_finish(task, outcome.time)
        self._painter = Painter(self._connection, rsus) if draw else None
        if self._painter and not self._scripted:
            self._painter.zoom_to_zones()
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
        carried = self._engine.carried
        return {
            vehicle: [replica.task for replica in carried[stay.name]]
            for vehicle, stay in self._watcher.on_map.items()
            if carried.get(stay.name)
        }

    @property
    def violation(self) -> float | None:
        """The violation ratio among the tasks that were due so far; None before the first."""
        return self._engine.missed / self._engine.expired if self._engine.expired else None

    def result(self) -> Result:
        """Detach, if that has not happened yet, and return the run."""
        if self._result is None:
            self.__exit__()
            (trace,) = self._watcher.traces()
            self._engine.on_meeting = self._engine.on_result = None  # SUMO may be gone by now
            trace = replace(trace, warnings=(*trace.warnings, *self._warnings))
            self._result = Result(self._scenario, trace, self._engine.finish(trace.end))
        return self._result

    def _after_step(self, target: float) -> None:
        watcher = self._watcher
        if watcher.now >= watcher.end:
            self._stop(
                f"The script stepped on past the end at {watcher.end:.13g} s, where the overlay "
                "stopped watching. Set traffic.end to watch for longer."
            )
        elif not self._scripted or self._is_one_step_on(target):
            self._take_step()

    def _is_one_step_on(self, target: float) -> bool:
        before, now = self._watcher.now, self._connection.simulation.getTime()
        steps = round((now - before) / self._watcher.step_length)
        if steps == 1 or (steps == 0 and 0 < target <= now):  # the second asked for no step
            return steps == 1
        cause = (
            "Call simulationStep() for one step at a time, with no argument."
            if steps > 1 and target
            else "After a reload, make a new Overlay."
        )
        message = f"The simulation went from {before:.13g} s to {now:.13g} s unwatched. {cause}"
        self._stop(f"{message} This run ends at {before:.13g} s.")
        raise RunError(message)

    def _take_step(self) -> None:
        watcher, scenario = self._watcher, self._scenario
        stamp = watcher.now
        for contact in watcher.step()[0]:
            type_ = watcher.stays[contact.vehicle].type
            if participants.type_takes_part(
                scenario, type_, watcher.classes[type_]
            ) and participants.is_equipped(scenario, contact.vehicle):
                self._engine.add(contact)
        # The next step can still bring contacts that round to this one's time stamp.
        self._engine.advance(stamp)
        if self._painter:
            self._painter.paint(watcher.on_map, self.carriers)

    def _stop(self, warning: str) -> None:
        self._warnings.append(warning)
        self.__exit__()


class OwnOverlay(Overlay):
    """For a SUMO that we step ourselves, where no script adds vehicles, removes them or jumps."""

    _scripted = False
