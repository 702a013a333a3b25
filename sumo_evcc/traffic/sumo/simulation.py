"""Starting SUMO for a scenario, stepping it to its end, and closing it whatever happens."""

import os
import secrets
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sumo_evcc.core import clock, limits
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress
from sumo_evcc.roads import demand
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic.sumo import closed_fleet, config, install, osm, process
from sumo_evcc.traffic.sumo.config import Config

_VIEW = Path(__file__).with_name("view.xml")
_NEVER_ENDS = "Say when to stop: --set traffic.end=3600"


@dataclass
class Simulation:
    """A scenario made ready for SUMO. Its log and outputs go to `sumo.log` and `sumo/`."""

    scenario: Scenario
    config: Config
    source: Path
    warnings: list[str] = field(default_factory=list)

    @contextmanager
    def started(self, backend: str = "libsumo", gui: bool = False) -> Iterator[Any]:
        """The connection to a running SUMO."""
        if backend not in ("libsumo", "traci"):
            raise InputError(f'The backend is "libsumo" or "traci", not "{backend}".')
        if gui:
            self._show()
        arguments, log = ["-c", str(self.config.write())], self.config.folder / "sumo.log"
        with install.environment(), process.explained(self.source, log) as loaded:
            libsumo = None if gui or backend == "traci" else process.import_libsumo(self.warnings)
            if libsumo:
                running = process.in_process(libsumo, arguments, log)
            else:
                running = process.over_socket("sumo-gui" if gui else "sumo", arguments, log)
            with running as connection:
                loaded()
                yield connection

    def steps(self, connection: Any, progress: Progress | None = None) -> Iterator[None]:
        """Step as long as SUMO itself would, and yield after each step."""
        simulation = connection.simulation
        begin, end = simulation.getTime(), simulation.getEndTime()
        now = changed = begin
        while now < end if end >= 0 else simulation.getMinExpectedNumber():
            connection.simulationStep()
            yield
            now = simulation.getTime()
            if progress:
                progress(now - begin, end - begin if end >= 0 else None)
            if end < 0:
                if simulation.getDepartedNumber() or simulation.getArrivedNumber():
                    changed = now
                elif now - changed > limits.STILL_SECONDS:
                    self._check_on(connection)
                    changed = now
                if now - begin > limits.OPEN_ENDED_SECONDS:
                    raise InputError(f"{self.source} has no end, and still runs. {_NEVER_ENDS}")

    def _check_on(self, connection: Any) -> None:
        """Nobody has come or gone for long. That is in order only if all wait at planned stops."""
        for vehicle in connection.vehicle.getIDList():
            if not connection.vehicle.isStopped(vehicle):
                raise InputError(
                    f'{self.source} has no end, and vehicle "{vehicle}" is stuck or drives in '
                    f"circles: nobody departed or arrived in {limits.STILL_SECONDS:,} s. "
                    + _NEVER_ENDS
                )

    def _show(self) -> None:
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            raise InputError("--gui needs a display, and DISPLAY is not set. Run without --gui.")
        looks = {"delay": "20", "window-size": "1200,850"}
        self.config.options = looks | self.config.options | {"start": "true", "quit-on-end": "true"}
        if "gui-settings-file" not in self.config.options:
            self.config.set_file("gui-settings-file", _VIEW)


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
    simulation.warnings += [
        f"Outputs in different folders share the name {name}, and overwrite each other in sumo/."
        for name in settings.send_outputs_to(settings.folder / "sumo")
    ]
    return simulation


def _add_fleet(simulation: Simulation) -> None:
    settings = simulation.config
    network_file, buildings = osm.network_and_buildings(simulation.source, settings.folder / "sumo")
    network = Network.load(network_file)
    if network_file != simulation.source:
        settings.set_file("net-file", network_file)
    if buildings:
        theirs = settings.options.get("additional-files")
        settings.set_file("additional-files", buildings)
        settings.options["additional-files"] += f",{theirs}" if theirs else ""
    begin = clock.seconds(settings.options.get("begin", "0"))
    end = clock.seconds(
        settings.options.setdefault("end", str(begin + closed_fleet.DEFAULT_DURATION))
    )
    closed_fleet.write_routes(
        simulation.scenario, network, begin, end, routes := settings.folder / "fleet.rou.xml"
    )
    others = settings.options.get("route-files")
    settings.options["route-files"] = f"{others},{routes.name}" if others else routes.name
