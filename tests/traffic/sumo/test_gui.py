"""sumo-gui, on a virtual screen."""

import shutil
import subprocess
import sys

import matplotlib.image
import numpy as np
import pytest
import town
from programs import needs

from sumo_evcc.traffic.sumo import gui

pytestmark = needs("Xvfb")

LOOK = """
import shapely, sys, traci
from sumo_evcc import Overlay, Scenario
from sumo_evcc.traffic.sumo import gui, install, simulation

view = ["-g", str(simulation._VIEW), "--window-size", "1200,850", "--start", "-Q"]
traci.start([install.program("sumo-gui"), "-c", sys.argv[1], *view])
radio = {"model": "free-space", "buildings": "house.poly.xml"}
scenario = Scenario(rsus={"file": sys.argv[2]}, radio=radio, tasks={"count": 9, "deadline": 20})
with Overlay(traci, scenario, draw=True) as overlay:
    for _ in range(55):
        traci.simulationStep()
    expected = dict.fromkeys(traci.vehicle.getIDList(), gui.EMPTY)
    for vehicle, tasks in overlay.carriers.items():
        expected[vehicle] = gui.HELPS if set(tasks) & set(overlay.open_tasks) else gui.SPENT
    assert {vehicle: traci.vehicle.getColor(vehicle) for vehicle in expected} == expected
    assert len(set(expected.values())) == 3
    assert len(traci.polygon.getIDList()) == 5
    north = shapely.Polygon(traci.polygon.getShape("sumo-evcc-zone-3"))
    assert shapely.contains_xy(north, [260, 340], [260, 340]).tolist() == [True, False]
    traci.gui.screenshot("View #0", "screen.png")
    traci.simulationStep()
traci.close()
"""

SHARED = """
import sys, traci
from sumo_evcc import Overlay, Scenario
from sumo_evcc.traffic.sumo import gui, install

traci.start([install.program("sumo-gui"), "-c", sys.argv[1], "--start", "-Q"])
scenario = Scenario(rsus={"file": sys.argv[2]}, tasks={"count": 9, "deadline": 20, "size": 3})
purple = set()
with Overlay(traci, scenario, draw=True) as overlay:
    for time in range(45):
        traci.simulationStep()
        cars = traci.vehicle.getIDList()
        purple |= {(time, car) for car in cars if traci.vehicle.getColor(car) == gui.SENDING}
transfers = overlay.result().ledger.transfers
traci.close()
assert len(purple) > 10
assert purple == {(t, it.vehicle) for it in transfers for t in range(45) if it.start < t <= it.end}
"""


@pytest.fixture(scope="module")
def screen():
    command = [shutil.which("Xvfb"), "-displayfd", "1", "-screen", "0", "1280x900x24"]
    with subprocess.Popen(
        [*command, "-nolisten", "tcp"], stdout=subprocess.PIPE, text=True
    ) as xvfb:
        yield {"DISPLAY": f":{xvfb.stdout.readline().strip()}"}
        xvfb.terminate()


def test_the_results_equal_those_without_it(cli, screen, config, town_folder, tmp_path):
    fast = 'traffic.sumo_args=["--delay", "0"]'
    cli(
        "run",
        *town.arguments(config),
        "--gui",
        "--set",
        fast,
        "--no-report",
        "-o",
        "out",
        env=screen,
    )
    for name in ("contacts.csv", "tasks.csv", "vehicles.csv"):
        assert (tmp_path / "out" / name).read_bytes() == (town_folder / name).read_bytes()


def test_coverage_buildings_and_carriers_are_on_the_screen(screen, config, tmp_path, monkeypatch):
    monkeypatch.setenv("DISPLAY", screen["DISPLAY"])
    house = '<poly id="h" type="building" shape="315,315 375,315 375,335 315,335"/>'
    (tmp_path / "house.poly.xml").write_text(f"<additional>{house}</additional>")
    command = [sys.executable, "-c", LOOK, config, config.with_name("sites.csv")]
    subprocess.run(command, cwd=tmp_path, check=True, timeout=120)
    pixels = 255 * matplotlib.image.imread(tmp_path / "screen.png")[..., :3]
    tint = 255 + (np.array(gui.ZONE) - 255) * 70 / 255
    assert (abs(pixels - tint).max(axis=2) < 4).sum() > 5000
    assert (abs(pixels - gui.HELPS[:3]).max(axis=2) < 4).sum() > 20
    assert (abs(pixels - gui.BUILDING[:3]).max(axis=2) < 4).sum() > 100


def test_a_vehicle_is_purple_while_it_has_the_channel(screen, config, monkeypatch):
    monkeypatch.setenv("DISPLAY", screen["DISPLAY"])
    command = [sys.executable, "-c", SHARED, config, config.with_name("sites.csv")]
    subprocess.run(command, check=True, timeout=120)


def test_a_display_that_does_not_answer_is_named(cli, config):
    done = cli("run", config, "--gui", status=2, env={"DISPLAY": "nowhere"})
    assert "display" in done.stderr
