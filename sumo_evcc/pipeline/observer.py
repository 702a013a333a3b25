"""From a running SUMO to traces: the stages up to the contacts, while the traffic is simulated."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol, TypeVar

from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.rounds import Rounds
from sumo_evcc.core import limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Contact, Progress, Trace, contact_table
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import TOO_MANY_TRACKS, TrackWriter
from sumo_evcc.pipeline.coverage import deploy
from sumo_evcc.radio.contacts import ContactFinder, LiveContacts
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo.config import scratch_folder
from sumo_evcc.traffic.sumo.route_estimates import Forecast
from sumo_evcc.traffic.sumo.simulation import Simulation, prepare
from sumo_evcc.traffic.sumo.watcher import Watcher


class Observer:
    """Finds the contacts of one simulation with the RSUs of each of the scenarios.

    That is done in bulk, which is fastest. It is done at every step only for a scenario whose
    vehicles are asked for route estimates as they reach an RSU, or for all of them if `live`.
    """

    def __init__(
        self,
        connection: Any,
        scenarios: Sequence[Scenario],
        *,
        scripted: bool = False,
        live: bool = False,
    ) -> None:
        self.watcher = watcher = Watcher(connection, scenarios[0], self._take, scripted=scripted)
        self._writer = TrackWriter() if any(s.traffic.tracks for s in scenarios) else None
        # Each by the number of its scenario.
        self._in_bulk: dict[int, ContactFinder] = {}
        self._live: dict[int, LiveContacts] = {}
        self._forecasts: dict[int, Forecast] = {}
        try:
            self.deployments = [deploy(scenario, watcher.road_map) for scenario in scenarios]
        except BaseException:
            watcher.detach()
            raise
        for number, (scenario, deployment) in enumerate(
            zip(scenarios, self.deployments, strict=True)
        ):
            if loader.wants_estimates(scenario):
                self._forecasts[number] = Forecast(
                    connection, watcher, scenario, deployment.names, deployment.coverage
                )
            if live or number in self._forecasts:
                self._live[number] = LiveContacts(
                    deployment.coverage, watcher.recorder.names, deployment.names
                )
            else:
                self._in_bulk[number] = ContactFinder(deployment.coverage)

    def check_rounds(self, scenario: Scenario) -> None:
        """Refuse, before the traffic runs, tasks that the first scenario's RSUs can't release."""
        rounds = Rounds(scenario, self.deployments[0].names, self.watcher.begin)
        if self.watcher.end < math.inf:
            rounds.check(self.watcher.end)

    def step(self, steps: int = 1) -> list[Contact]:
        """Take in the steps that SUMO has just made. If `live`, return the contacts that began."""
        arrived = self.watcher.step(steps)
        if not self._live:
            return []
        block, begun = self.watcher.recorder.last_step(), []
        for number, contacts in self._live.items():
            begun += (new := contacts.add(block))
            if forecast := self._forecasts.get(number):
                forecast.forget(arrived)
                forecast.estimate(new)
        return begun

    def finish(self) -> list[Trace]:
        """End the contacts that are open, and return each scenario's trace."""
        traffic, recorder = self.watcher.finish(), self.watcher.recorder
        if not recorder.stays:
            raise InputError(
                "The script put no vehicle on the map, so there is nothing to measure."
                if self.watcher.script
                else "The scenario put no vehicle on the map, so there is nothing to measure. "
                "Check its route files, and that they fit its begin and end. If a script of yours "
                "adds the vehicles, lay an Overlay over that script instead."
            )
        if self._writer:
            traffic = replace(traffic, tracks=self._writer.finish(recorder.names))
        traces = []
        for number, deployment in enumerate(self.deployments):
            if live := self._live.get(number):
                live.add(recorder.last_step())
                contacts = contact_table(live.contacts, estimates=number in self._forecasts)
            else:
                contacts = self._in_bulk[number].table(recorder.names, deployment.names)
            traces.append(deployment.trace_of(traffic, contacts))
        return traces

    def _take(self, block: TrackBlock) -> None:
        for finder in self._in_bulk.values():
            finder.add(block)
        if self._writer:
            self._writer.add(block)
            if self._writer.size > limits.TRACK_BYTES:
                self._writer = None
                self.watcher.warnings.append(TOO_MANY_TRACKS)


class _Follows(Protocol):
    watcher: Watcher

    def step(self) -> object: ...


Follower = TypeVar("Follower", bound=_Follows)


def follow(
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
        return follow(prepare(scenarios[0], Path(folder)), attach, progress).finish()
