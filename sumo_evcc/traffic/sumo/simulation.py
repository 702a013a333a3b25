"""Starting SUMO for a scenario, stepping it to its end, and closing it whatever happens."""

import os
import secrets
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sumo_evcc.core import clock, limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress
from sumo_evcc.roads import demand, osm_file
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario import Scenario, bundled
from sumo_evcc.traffic.sumo import closed_fleet, config, install, osm, outputs, process
from sumo_evcc.traffic.sumo.config import Config
from sumo_evcc.traffic.sumo.queries import TeleportCount

_VIEW = Path(__file__).with_name("view.xml")
_NEVER_ENDS = "Say when to stop: --set traffic.end=3600"


@dataclass
class Simulation:
    """A scenario made ready for SUMO. Its log and outputs go to `sumo.log` and `sumo/`.

    Attributes:
        config: The options that SUMO gets.
        source: The user's config or network.
        redirection: How its outputs were sent to `sumo/`.
    """

    scenario: Scenario
    config: Config
    source: Path
    redirection: outputs.Redirection = field(default_factory=outputs.Redirection)
    warnings: list[str] = field(default_factory=list)

    @contextmanager
    def started(self, backend: str = "libsumo", gui: bool = False) -> Iterator[Any]:
        """Start SUMO and yield the connection to it. The user's own SUMO runs over a socket."""
        if backend not in ("libsumo", "traci"):
            raise InputError(f'The backend is "libsumo" or "traci", not "{backend}".')
        if gui:
            self._set_up_gui()
        config_file, log = self.config.write(), self.config.folder / "sumo.log"
        needs_socket = gui or backend == "traci" or install.current().is_own
        explained = process.explained(self.source, log, self.redirection.originals)
        with install.environment(), explained as loaded, ExitStack() as stack:
            if needs_socket:
                running = process.over_socket("sumo-gui" if gui else "sumo", config_file, log)
            else:
                running = process.fastest(config_file, log, self.warnings)
            with self.redirection.while_sumo_works():
                connection = stack.enter_context(running)
            loaded()
            yield connection
        self.redirection.gather()

    def steps(self, connection: Any, progress: Progress | None = None) -> Iterator[None]:
        """Step as long as SUMO itself would, and yield after each step.

        Under TraCI, SUMO leaves it to the client to stop. On its own it stops at `end`; without an
        end, when the last vehicle has left; and after more than `max-num-teleports` teleports.
        """
        simulation = connection.simulation
        begin, end = simulation.getTime(), simulation.getEndTime()
        now = changed = begin
        has_too_many_teleports = self._teleport_limit(connection)
        while now < end if end >= 0 else simulation.getMinExpectedNumber():
            with self.redirection.while_sumo_works():
                connection.simulationStep()
            yield
            now = simulation.getTime()
            if progress:
                progress(now - begin, end - begin if end >= 0 else None)
            if has_too_many_teleports():
                return
            if end < 0:
                if simulation.getDepartedNumber() or simulation.getArrivedNumber():
                    changed = now
                elif now - changed > limits.STILL_SECONDS:
                    self._refuse_if_stuck(connection)
                    changed = now
                if now - begin > limits.OPEN_ENDED_SECONDS:
                    raise InputError(f"{self.source} has no end, and still runs. {_NEVER_ENDS}")

    def _teleport_limit(self, connection: Any) -> Callable[[], bool]:
        """A function that says, after each step, whether `max-num-teleports` has been passed."""
        limit = int(connection.simulation.getOption("max-num-teleports"))
        if limit < 0:
            return lambda: False
        teleports = TeleportCount(connection)
        if not teleports.is_exact and self.config.is_on("time-to-teleport.remove"):
            self.warnings.append(
                "Before version 1.21, SUMO does not tell how many stuck vehicles it has removed. "
                "So this run may go on after max-num-teleports would have ended it."
            )

        def is_passed() -> bool:
            if teleports.update() > limit:
                self.warnings.append(
                    f"The simulation ended at {connection.simulation.getTime():.13g} s, as it does "
                    f"in plain SUMO: it had more teleports than max-num-teleports, {limit}, allows."
                )
            return teleports.total > limit

        return is_passed

    def _refuse_if_stuck(self, connection: Any) -> None:
        """Nobody has come or gone for long. That is in order only if all wait at planned stops."""
        for vehicle in connection.vehicle.getIDList():
            if not connection.vehicle.isStopped(vehicle):
                raise InputError(
                    f'{self.source} has no end, and vehicle "{vehicle}" is stuck or drives in '
                    f"circles: nobody departed or arrived in {limits.STILL_SECONDS:,} s. "
                    + _NEVER_ENDS
                )

    def _set_up_gui(self) -> None:
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            raise InputError("--gui needs a display, and DISPLAY is not set. Run without --gui.")
        looks = {"delay": "20", "window-size": "1200,850"}
        self.config.options = looks | self.config.options | {"start": "true", "quit-on-end": "true"}
        if "gui-settings-file" not in self.config.options:
            self.config.set_files("gui-settings-file", [_VIEW])


def prepare(scenario: Scenario, folder: Path) -> Simulation:
    """Work out SUMO's options, with `folder` for all that gets written."""
    settings = config.read(scenario, folder.resolve())
    source, options = config.source_file(scenario), settings.options
    if settings.is_on("random") and scenario.seed is None:
        scenario = scenario.replace({"seed": secrets.randbelow(2**31)})  # random, and on record
    for name in ("remote-port", "num-clients", "random"):
        options.pop(name, None)
    options["no-step-log"] = "true"
    if scenario.seed is not None:
        options["seed"] = str(scenario.seed)
    if scenario.traffic.end is not None:
        options["end"] = str(scenario.traffic.end)
    simulation = Simulation(scenario, settings, source)
    if scenario.traffic.network:
        _add_fleet(simulation)
    elif options.get("end", "-1").startswith("-"):
        last = demand.last_flow_end(settings.files("route-files", "additional-files"))
        if last > 2 * limits.OPEN_ENDED_SECONDS:
            raise InputError(f"{source} has no end, and a flow until {last:,.0f} s. {_NEVER_ENDS}")
    simulation.redirection = outputs.redirect(settings, source, settings.folder / "sumo")
    return simulation


def _add_fleet(simulation: Simulation) -> None:
    settings = simulation.config
    network = _fleets_network(simulation)
    begin = clock.seconds(settings.options.get("begin", "0"))
    end = clock.seconds(
        settings.options.setdefault("end", str(begin + closed_fleet.DEFAULT_DURATION))
    )
    closed_fleet.write_routes(
        simulation.scenario, network, begin, end, routes := settings.folder / "fleet.rou.xml"
    )
    settings.set_files("route-files", [*settings.files("route-files"), routes])


def _fleets_network(simulation: Simulation) -> Network:
    """The network for a closed fleet. It is built from OpenStreetMap if need be."""
    settings, source = simulation.config, simulation.source
    left_hand = simulation.scenario.traffic.left_hand
    network_file, polygons = source, bundled.BUILDINGS.get(source)
    if osm_file.is_format_of(source):
        folder = settings.folder / "sumo"
        simulation.warnings += osm.convert(source, folder, left_hand=left_hand)
        network_file, polygons = folder / osm.NETWORK, folder / osm.POLYGONS
        settings.set_files("net-file", [network_file])
    elif left_hand:
        simulation.warnings.append(
            f"traffic.left_hand has no effect, because {source.name} is a SUMO network, which has "
            "its side built in. Choose that with netconvert's option --lefthand."
        )
    if polygons:
        settings.set_files("additional-files", [polygons, *settings.files("additional-files")])
    network = Network.load(network_file)
    if not network.loop:
        raise closed_fleet.no_loop(source)
    if source not in bundled.NETWORKS.values():
        simulation.warnings += closed_fleet.unused_roads(source, network)
    return network
