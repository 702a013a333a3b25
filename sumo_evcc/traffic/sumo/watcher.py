"""Watching a running SUMO, step by step, without touching its traffic."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import SPEED_PERIOD, Contact, Trace, contact_table, table
from sumo_evcc.radio.zones import NOWHERE, Tracker
from sumo_evcc.roads.network import Network
from sumo_evcc.rsus.layout import layouts
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo import closed_fleet, config, probes
from sumo_evcc.traffic.sumo.route_estimates import Forecast

DEMAND = ("additional-files", "route-files")  # the options that can hold routes, as SUMO loads them


@dataclass(slots=True)
class Stay:
    """One vehicle's time on the map."""

    sumo_id: str
    name: str  # its id; `id#2` if an earlier vehicle had the same
    type: str
    depart: float
    arrive: float = math.nan


class Watcher:
    """Records the contacts of one simulation with the RSUs of each of the scenarios.

    With `scripted`, vehicles may come and go behind SUMO's lists of departures and arrivals.
    `estimates` says for each scenario whether its contacts get route estimates.
    """

    def __init__(
        self,
        connection: Any,
        scenarios: Sequence[Scenario],
        *,
        scripted: bool,
        estimates: Sequence[bool] = (),
    ) -> None:
        self._connection, self._scenarios, self._scripted = connection, scenarios, scripted
        simulation = connection.simulation
        options = config.of_running(simulation, "mesosim", "no-internal-links", "net-file", *DEMAND)
        if options.is_on("mesosim"):
            raise InputError(
                "This simulation is mesoscopic: positions jump from segment to segment, so "
                "contacts would be wrong. Start SUMO with --mesosim false (traffic.sumo_args)."
            )
        self.begin = self.now = to_millisecond(simulation.getTime())  # the next step's time stamp
        self.step_length = simulation.getDeltaT()
        self.end = scenarios[0].traffic.end or simulation.getEndTime()
        if self.end < 0:
            self.end = math.inf
        self.network = Network.load(options.files("net-file")[0])
        route_files = options.files(*DEMAND)
        self.layouts = layouts(scenarios, self.network, route_files, self.begin, self.end)
        self.on_map: dict[str, Stay] = {}  # by SUMO's id
        self.stays: dict[str, Stay] = {}  # by name
        self.classes: dict[str, str] = {}
        self._version = connection.getVersion()[1].removeprefix("SUMO ")
        self._tracker = Tracker(self.layouts)
        # Whether vehicles get anywhere only by driving, and at no more than the map's speed limits.
        devices = (connection.parkingarea, connection.variablespeedsign, connection.calibrator)
        self._predictable = (
            not (scripted or options.is_on("no-internal-links"))
            and not any(device.getIDCount() for device in devices)
            and self.network.is_true_to_scale
        )
        self._forecasts = {
            layout: Forecast(connection, self.network, self.layouts[layout])
            for layout, wanted in enumerate(estimates)
            if wanted
        }
        self._reported = [0] * len(scenarios)
        self._hidden: dict[str, None] = {}  # on the map, but with no position
        self._steps = 0
        self._teleports = self._teleports_before = self._teleport_total()
        # By period and type: how many speeds were sampled, and their sum.
        self._speeds: dict[float, dict[str, list[float]]] = defaultdict(
            lambda: defaultdict(lambda: [0, 0.0])
        )
        self._probe = probes.for_connection(connection)

    def step(self) -> list[list[Contact]]:
        """Take in the step that SUMO has just made. Returns each layout's new contacts."""
        time, tracker, locate = self.now, self._tracker, self._probe.position
        self._probe.refresh()
        departed, arrived = self._roll_call()
        for vehicle in arrived:
            if vehicle in self.on_map:
                self._hide(vehicle)
                del self._hidden[vehicle]
                self.on_map.pop(vehicle).arrive = time
                for forecast in self._forecasts.values():
                    forecast.forget(vehicle)
        for vehicle in departed:
            if vehicle not in arrived:
                self._register(vehicle, time)
        for vehicle in self._connection.simulation.getStartingTeleportIDList():
            if vehicle in self.on_map:
                self._hide(vehicle)
        self._hidden |= dict.fromkeys(tracker.move(time, locate))
        for vehicle in list(self._hidden):
            if (position := locate(vehicle)) != NOWHERE:
                del self._hidden[vehicle]
                tracker.add(vehicle, position, self._stride(vehicle))
        self._sample_speeds()
        self._steps += 1
        self._teleports = self._teleport_total()
        self.now = to_millisecond(time + self.step_length)
        return [self._new_contacts(layout) for layout in range(len(self.layouts))]

    def detach(self) -> None:
        self._probe.close()

    def traces(self) -> list[Trace]:
        """End the open contacts, and return each scenario's trace."""
        self._tracker.close()
        stays = ((s.name, s.type, s.depart, s.arrive) for s in self.stays.values())
        vehicles = table(stays, vehicle=str, type=str, depart=float, arrive=float)
        means = (
            (time, type_, count, round(total / count, 4))
            for time, sums in self._speeds.items()
            for type_, (count, total) in sums.items()
        )
        speeds = table(means, time=float, type=str, samples=int, speed=float)
        warnings = closed_fleet.shortfall(
            self._scenarios[0], self.network, vehicles, self.begin, self.now
        )
        if surprises := self._tracker.surprises:
            warnings += (
                f"In {surprises:,} cases a vehicle moved further than its speed allows, so a "
                "contact may be late or missing. An Overlay in a script looks at every step.",
            )
        return [
            Trace(
                rsus=self.layouts[layout],
                contacts=contact_table(contacts, estimates=layout in self._forecasts),
                vehicles=vehicles.sort_values(["depart", "vehicle"], ignore_index=True),
                begin=self.begin,
                end=self.now,
                speeds=speeds.sort_values(["time", "type"], ignore_index=True),
                roads=self.network.roads,
                road_length=self.network.road_length,
                teleports=self._teleports - self._teleports_before,
                classes=dict(sorted(self.classes.items())),
                sumo=self._version,
                warnings=warnings,
            )
            for layout, contacts in enumerate(self._tracker.contacts)
        ]

    def _teleport_total(self) -> int:
        """SUMO's own count, which has the vehicles that it removed and no planned jumps."""
        return int(self._connection.simulation.getParameter("", "stats.teleports.total"))

    def _roll_call(self) -> tuple[Collection[str], Collection[str]]:
        """The vehicles that came onto the map in this step, and those that left it."""
        simulation, vehicle = self._connection.simulation, self._connection.vehicle
        if self._steps and not self._scripted:
            return simulation.getDepartedIDList(), simulation.getArrivedIDList()
        present = {*vehicle.getIDList(), *vehicle.getTeleportingIDList()}
        return sorted(present - self.on_map.keys()), sorted(self.on_map.keys() - present)

    def _register(self, vehicle: str, time: float) -> None:
        type_ = self._connection.vehicle.getTypeID(vehicle).removesuffix(f"@{vehicle}")
        if type_ not in self.classes:
            self.classes[type_] = self._connection.vehicle.getVehicleClass(vehicle)
        name, number = vehicle, 1
        while name in self.stays:
            name = f"{vehicle}#{(number := number + 1)}"
        self.stays[name] = self.on_map[vehicle] = Stay(vehicle, name, type_, time)
        self._hidden[vehicle] = None

    def _stride(self, vehicle: str) -> float:
        """The most metres that the vehicle can move in a step."""
        if not self._predictable:
            return math.inf
        ask, limit = self._connection.vehicle, self.network.top_speed
        allowed = ask.getSpeedFactor(vehicle) * limit(self.classes[self.on_map[vehicle].type])
        return 1.05 * self.step_length * max(min(allowed, ask.getMaxSpeed(vehicle)), 1)

    def _hide(self, vehicle: str) -> None:
        if vehicle in self._tracker:
            self._tracker.remove(vehicle)
        self._hidden[vehicle] = None

    def _sample_speeds(self) -> None:
        """Vehicles take turns, so that no phase of the traffic lights counts more than another."""
        stride = max(round(SPEED_PERIOD / self.step_length), 1)
        period, turn = divmod(self._steps, stride)
        start = to_millisecond(self.begin + period * stride * self.step_length)
        sums, vehicles = self._speeds[start], self._tracker.vehicles[turn::stride]
        for vehicle, speed in zip(vehicles, map(self._probe.speed, vehicles), strict=True):
            own = sums[self.on_map[vehicle].type]
            own[0] += 1
            own[1] += speed

    def _new_contacts(self, layout: int) -> list[Contact]:
        contacts = self._tracker.contacts[layout][self._reported[layout] :]
        self._reported[layout] += len(contacts)
        if layout in self._forecasts:
            self._forecasts[layout].estimate(self._tracker.time, contacts)
        for contact in contacts:
            contact.vehicle = self.on_map[contact.vehicle].name
        return contacts
