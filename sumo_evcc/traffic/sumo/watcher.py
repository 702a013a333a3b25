"""Watching a running SUMO, step by step, without touching its traffic.

Python's work between two steps slows SUMO's own steps down, so as little as possible is done there.
"""

import math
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
from sumo_evcc.traffic.recorder import NOWHERE, Recorder
from sumo_evcc.traffic.sumo import closed_fleet, config, probes, surroundings

DEMAND = ("additional-files", "route-files")  # the options that can hold routes, as SUMO loads them


class Watcher:
    """Feeds a recorder from a SUMO that somebody steps. The tracks go to `on_block`.

    With `scripted`, a user's script may add and remove vehicles behind SUMO's lists of departures
    and arrivals.
    """

    def __init__(
        self,
        connection: Any,
        scenario: Scenario,
        on_block: Callable[[TrackBlock], object],
        *,
        scripted: bool,
    ) -> None:
        self._connection, self._scenario, self._scripted = connection, scenario, scripted
        simulation = connection.simulation
        options = config.of_running(simulation, "mesosim", "net-file", *DEMAND)
        if options.is_on("mesosim"):
            raise InputError(
                "This simulation is mesoscopic: positions jump from segment to segment, so "
                "contacts would be wrong. Start SUMO with --mesosim false (traffic.sumo_args)."
            )
        self.begin = self.now = to_millisecond(simulation.getTime())  # the next step's time stamp
        self.step_length = simulation.getDeltaT()
        self.end = scenario.traffic.end or simulation.getEndTime()
        if self.end < 0:
            self.end = math.inf
        self.network = Network.load(options.files("net-file")[0])
        additional, routes = map(options.files, DEMAND)
        self.road_map = surroundings.road_map(
            scenario, self.network, additional, routes, self.begin, self.end
        )
        self.recorder = Recorder(on_block)
        self.warnings: list[str] = []  # whoever steps SUMO may add to them
        self.classes: dict[str, str] = {}
        self._version = connection.getVersion()[1].removeprefix("SUMO ")
        self._hidden: dict[str, None] = {}  # on the map, but with no position
        self._steps = 0
        self._teleports = self._teleports_before = self._teleport_total()
        self._probe = probes.for_connection(connection)

    def step(self) -> Collection[str]:
        """Take in the step that SUMO has just made. Returns the vehicles that left the map."""
        time, recorder = self.now, self.recorder
        self._probe.refresh()
        departed, arrived = self._roll_call()
        for vehicle in arrived:
            if vehicle in recorder.on_map:
                recorder.arrive(vehicle, time)
                self._hidden.pop(vehicle, None)
        for vehicle in departed:
            if vehicle not in arrived:
                self._register(vehicle, time)
        for vehicle in self._connection.simulation.getStartingTeleportIDList():
            if vehicle in recorder.on_map:
                self._hide(vehicle)
        for vehicle in list(self._hidden):
            if self._probe.position(vehicle) != NOWHERE:
                del self._hidden[vehicle]
                recorder.show(vehicle)
        recorder.record(time, self._positions())
        self._sample_speeds()
        self._steps += 1
        self._teleports = self._teleport_total()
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
            self._scenario, self.network, vehicles, self.begin, self.now
        )
        return Traffic(
            vehicles=vehicles,
            begin=self.begin,
            end=self.now,
            speeds=self.recorder.speeds(),
            road_map=self.road_map,
            road_length=self.network.road_length,
            teleports=self._teleports - self._teleports_before,
            classes=dict(sorted(self.classes.items())),
            sumo=self._version,
            warnings=(*shortfall, *self.warnings),
        )

    def _positions(self) -> Floats:
        """x and y of each vehicle in view. One that turns out to be nowhere is hidden first."""
        vehicles = self.recorder.in_view
        coordinates = chain.from_iterable(map(self._probe.position, vehicles))
        points = np.fromiter(coordinates, float, 2 * len(vehicles))
        if points.min(initial=0) > NOWHERE[0]:
            return points
        lost = np.flatnonzero(points.reshape(-1, 2).min(axis=1) <= NOWHERE[0])
        for vehicle in [vehicles[place] for place in lost]:
            self._hide(vehicle)
        return self._positions()

    def _teleport_total(self) -> int:
        """SUMO's own count, which has the vehicles that it removed and no planned jumps."""
        return int(self._connection.simulation.getParameter("", "stats.teleports.total"))

    def _roll_call(self) -> tuple[Collection[str], Collection[str]]:
        """The vehicles that came onto the map in this step, and those that left it."""
        simulation, vehicle = self._connection.simulation, self._connection.vehicle
        if self._steps and not self._scripted:
            return simulation.getDepartedIDList(), simulation.getArrivedIDList()
        present, known = (
            {*vehicle.getIDList(), *vehicle.getTeleportingIDList()},
            self.recorder.on_map,
        )
        return sorted(present - known.keys()), sorted(known.keys() - present)

    def _register(self, vehicle: str, time: float) -> None:
        type_ = self._connection.vehicle.getTypeID(vehicle).removesuffix(f"@{vehicle}")
        if type_ not in self.classes:
            self.classes[type_] = self._connection.vehicle.getVehicleClass(vehicle)
        self.recorder.depart(vehicle, type_, time)
        self._hide(vehicle)

    def _hide(self, vehicle: str) -> None:
        self.recorder.hide(vehicle)
        self._hidden[vehicle] = None

    def _sample_speeds(self) -> None:
        """Vehicles take turns, so that no phase of the traffic lights counts more than another."""
        stride = max(round(SPEED_PERIOD / self.step_length), 1)
        period, turn = divmod(self._steps, stride)
        start = to_millisecond(self.begin + period * stride * self.step_length)
        vehicles = self.recorder.in_view[turn::stride]
        self.recorder.add_speeds(start, vehicles, map(self._probe.speed, vehicles))
