"""All the stages up to the tasks, run on each step of a simulation as it is made."""

import math
from typing import Any

import shapely

from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.play import link_for
from sumo_evcc.cloud.policies import loader
from sumo_evcc.cloud.rounds import refuse_without_traffic
from sumo_evcc.cloud.task import Task
from sumo_evcc.core.meetings import Kind
from sumo_evcc.pipeline.coverage import Deployment, needs_samples
from sumo_evcc.pipeline.observer import Observer
from sumo_evcc.pipeline.result import Result
from sumo_evcc.radio.link import LiveLink
from sumo_evcc.radio.outlines import rings_of_each
from sumo_evcc.radio.sampler import LiveSampler
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.sumo import gui


class LiveCloud:
    """The cloud on a running SUMO. A replay of its result gives the same to the last digit.

    With `scripted`, a user's script steps SUMO. With `draw`, sumo-gui shows the cloud.
    """

    def __init__(
        self, connection: Any, scenario: Scenario, *, scripted: bool, draw: bool = False
    ) -> None:
        self._scenario, self._fresh = scenario, loader.set_aside(scenario)
        policy = loader.policy_for(scenario, itself=True)
        self.observer = Observer(connection, [scenario], scripted=scripted, live=True)
        self.watcher, (deployment,) = self.observer.watcher, self.observer.deployments
        try:
            self.observer.check_rounds(scenario)
        except BaseException:
            self.watcher.detach()
            raise
        self._visits = LiveLink(scenario)
        self.engine = Engine(scenario, deployment.names, self.watcher.begin, self._kind_of)
        self.link = link_for(self.engine, policy)
        self._sampler = None
        if needs_samples(scenario, loader.chooses(policy)):
            self._sampler = LiveSampler(deployment.coverage, deployment.rsus)
        self._painter = _painter_of(connection, deployment) if draw else None
        if self._painter and not scripted:
            self._painter.zoom_to_zones()

    @property
    def carriers(self) -> dict[str, list[Task]]:
        """The vehicles on the map that carry replicas, by SUMO's id, each with their tasks."""
        carried = self.engine.carried
        return {
            vehicle: [replica.task for replica in carried[stay.name]]
            for vehicle, stay in self.watcher.recorder.on_map.items()
            if carried.get(stay.name)
        }

    def step(self, steps: int = 1) -> None:
        """Take in the steps that SUMO has just made."""
        watcher, scenario = self.watcher, self._scenario
        for contact in self.observer.step(steps):
            stay = watcher.recorder.stays[contact.vehicle]
            if participants.type_takes_part(
                scenario, stay.type, watcher.classes[stay.type]
            ) and participants.is_equipped(scenario, contact.vehicle):
                self._visits.add(contact)
                if self._sampler:
                    self._sampler.add(contact, stay.number)
        if self._sampler:
            self._sampler.take(watcher.recorder.last_step())
        self._run_until(watcher.stamp)  # the next step can still bring contacts that round to it
        if self._painter:
            self._painter.paint(self._colours())

    def finish(self) -> Result:
        """End the run where it is. SUMO may be closed by now, so no more callbacks are made."""
        (trace,) = self.observer.finish()
        refuse_without_traffic(self._scenario, trace)
        self.link.on_meeting = self.engine.on_result = None
        self._run_until(math.nextafter(trace.end, math.inf))
        result = Result(self._scenario, trace, self.engine.finish(trace.end), self.engine.ledger)
        result.fresh_scenario = self._fresh
        return result

    def _kind_of(self, vehicle: str) -> Kind:
        type_ = self.watcher.recorder.stays[vehicle].type
        return Kind(type_, self.watcher.classes.get(type_))

    def _colours(self) -> dict[str, gui.Colour]:
        """What each vehicle on the map is doing, by SUMO's id."""
        sending, helps_until = self.link.sending, self.engine.ledger.helps_until

        def colour(vehicle: str) -> gui.Colour:
            if vehicle in sending:
                return gui.SENDING
            held = self.engine.carried.get(vehicle, ())
            if any(self.watcher.stamp < helps_until(replica) for replica in held):
                return gui.HELPS
            return gui.SPENT if held else gui.EMPTY

        return {id_: colour(stay.name) for id_, stay in self.watcher.recorder.on_map.items()}

    def _run_until(self, now: float) -> None:
        self.link.run(*self._visits.until(now), now)


def _painter_of(connection: Any, deployment: Deployment) -> gui.Painter:
    buildings = rings_of_each(shapely.get_parts(deployment.buildings.polygons))
    return gui.Painter(connection, deployment.rsus, deployment.outlines, buildings)
