"""Watching a running SUMO, step by step, without touching its traffic.

Python's work between two steps slows SUMO's own steps down, so as little as possible is done there.
"""

import math
import struct
from collections.abc import Callable, Collection
from itertools import chain
from typing import Any

import numpy as np

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import SPEED_PERIOD, Traffic
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.recorder import NOWHERE, Recorder
from sumo_evcc.traffic.sumo import (
    closed_fleet,
    config,
    install,
    surroundings,
    user_script,
)
from sumo_evcc.traffic.sumo.queries import TeleportCount, probe_for, teleporting_at_start
from sumo_evcc.traffic.sumo.user_script import Change, ScriptChanges

DEMAND = ("additional-files", "route-files")  # the options that can hold routes, as SUMO loads them


class Watcher:
    """Feeds a recorder from a SUMO that somebody steps. The tracks go to `on_block`.

    With `scripted`, a user's script steps SUMO, and may add, remove, move and change vehicles in
    between. `script` then notices that.
    """

    def __init__(
        self,
        connection: Any,
        scenario: Scenario,
        on_block: Callable[[TrackBlock], object],
        *,
        scripted: bool,
    ) -> None:
        self._connection, self._scenario = connection, scenario
        self._version = install.version_of_running(connection, scripted)
        simulation = connection.simulation
        options = config.of_running(simulation, "mesosim", "net-file", *DEMAND)
        if options.is_on("mesosim"):
            raise InputError(
                "This simulation is mesoscopic: positions jump from segment to segment, so "
                "contacts would be wrong. Start SUMO with --mesosim false (traffic.sumo_args)."
            )
        self.begin = self.now = to_millisecond(simulation.getTime())  # the next step's time stamp
        self.stamp = math.nan  # that of the last positions
        self.step_length = simulation.getDeltaT()
        self.end = scenario.traffic.end or simulation.getEndTime()
        if self.end < 0:
            self.end = math.inf
        self.network = Network.load(options.files("net-file")[0])
        additional, routes = map(options.files, DEMAND)
        self.road_map = surroundings.road_map(
            scenario.traffic, self.network, additional, routes, self.begin, self.end
        )
        self.recorder = Recorder(on_block)
        self.warnings: list[str] = []  # whoever steps SUMO may add to them
        self.classes: dict[str, str] = {}
        self._hidden: dict[str, None] = {}  # on the map, but with no position
        self._steps = 0
        self._teleports = TeleportCount(connection)
        self._teleports_before = self._teleports.total
        variables = user_script.VARIABLES if scripted else ("Position", "Speed")
        self._probe = probe_for(connection, variables)
        self._position, self._speed = map(self._probe.getter, ("Position", "Speed"))
        self.script = ScriptChanges(connection, self._probe) if scripted else None

    def step(self, steps: int = 1) -> Collection[str]:
        """Take in what SUMO shows after so many steps. Returns the vehicles that left the map."""
        time = self.stamp = to_millisecond(self.now + (steps - 1) * self.step_length)
        recorder = self.recorder
        self._probe.refresh()
        departed, arrived = self._roll_call(steps)
        for vehicle in arrived:
            if vehicle in recorder.on_map:
                recorder.arrive(vehicle, time)
                self._hidden.pop(vehicle, None)
        for vehicle in departed:
            recorder.depart(vehicle, self._type_of(vehicle), time)
            self._hide(vehicle)
        for vehicle in self._connection.simulation.getStartingTeleportIDList():
            if vehicle in recorder.on_map:
                self._hide(vehicle)
        for vehicle in list(self._hidden):
            if self._position(vehicle) != NOWHERE:
                del self._hidden[vehicle]
                recorder.show(vehicle)
        recorder.record(time, self._positions())
        for _ in range(steps):
            self._sample_speeds()
            self._steps += 1
        self._teleports.update()
        self.now = to_millisecond(time + self.step_length)
        return arrived

    def detach(self) -> None:
        """Take out of SUMO whatever was put there for watching."""
        self._probe.close()

    def finish(self) -> Traffic:
        """End all tracks, and return what was seen beside them. SUMO may be closed by now."""
        self.recorder.close()
        vehicles = self.recorder.vehicles()
        shortfall = closed_fleet.shortfall(
            self._scenario.traffic, self.network, vehicles, self.begin, self.now
        )
        stride = self.script.stride if self.script else 0
        return Traffic(
            vehicles=vehicles,
            begin=self.begin,
            end=self.now,
            speeds=self.recorder.speeds(),
            road_map=self.road_map,
            road_length=self.road_map.network.road_length if self.road_map.network else None,
            teleports=self._teleports.total - self._teleports_before,
            classes=dict(sorted(self.classes.items())),
            sumo=self._version,
            recording={"script_stride": stride} if stride else {},
            warnings=(*shortfall, *self.warnings),
        )

    def _positions(self) -> Floats:
        """x and y of each vehicle in view. One that turns out to be nowhere is hidden first."""
        vehicles = self.recorder.in_view
        coordinates = chain.from_iterable(map(self._position, vehicles))
        points = np.frombuffer(struct.pack(f"{2 * len(vehicles)}d", *coordinates))
        if points.min(initial=0) > NOWHERE[0]:
            return points
        lost = np.flatnonzero(points.reshape(-1, 2).min(axis=1) <= NOWHERE[0])
        for vehicle in [vehicles[place] for place in lost]:
            self._hide(vehicle)
        return self._positions()

    def _roll_call(self, steps: int) -> tuple[Collection[str], Collection[str]]:
        """The vehicles whose stays begin with this look, and those whose stays end before it."""
        simulation, ask = self._connection.simulation, self._connection.vehicle
        if self._steps and not self.script:
            arrived = simulation.getArrivedIDList()
            return [v for v in simulation.getDepartedIDList() if v not in arrived], arrived
        away = ask.getTeleportingIDList() if self.script else teleporting_at_start(self._connection)
        present = {*ask.getIDList(), *away}
        staying = present & self.recorder.on_map.keys()
        if self.script:
            for vehicle, change in self.script.since_last_look(
                sorted(present), steps, self.step_length
            ):
                if change is Change.MOVED:
                    self._hide(vehicle)
                elif change is Change.REPLACED or self._joins_or_leaves_the_cloud(vehicle):
                    staying.discard(vehicle)
        return sorted(present - staying), sorted(self.recorder.on_map.keys() - staying)

    def _joins_or_leaves_the_cloud(self, vehicle: str) -> bool:
        """A stay has one type. So a new one begins if the vehicle's new type changes its part."""
        old, new = self.recorder.on_map[vehicle].type, self._type_of(vehicle)
        took_part, takes_part = (
            participants.type_takes_part(self._scenario, type_, self.classes[type_])
            for type_ in (old, new)
        )
        return took_part != takes_part

    def _type_of(self, vehicle: str) -> str:
        """The vehicle's type, or `TYPE@CLASS` if a script gave it another class than the type's."""
        ask = self._connection.vehicle
        type_id = ask.getTypeID(vehicle)  # `TYPE@ID` once anything is changed for this one alone
        type_ = type_id.removesuffix(f"@{vehicle}")
        if type_ not in self.classes:
            self.classes[type_] = self._connection.vehicletype.getVehicleClass(type_)
        if (self.script or type_id != type_) and (
            class_ := ask.getVehicleClass(vehicle)
        ) != self.classes[type_]:
            self.classes[type_ := f"{type_}@{class_}"] = class_
        return type_

    def _hide(self, vehicle: str) -> None:
        self.recorder.hide(vehicle)
        self._hidden[vehicle] = None

    def _sample_speeds(self) -> None:
        """Vehicles take turns, so that no phase of the traffic lights counts more than another."""
        stride = max(round(SPEED_PERIOD / self.step_length), 1)
        period, turn = divmod(self._steps, stride)
        start = to_millisecond(self.begin + period * stride * self.step_length)
        vehicles = self.recorder.in_view[turn::stride]
        self.recorder.add_speeds(start, vehicles, map(self._speed, vehicles))
