"""The overlay in a user's own loop."""

from contextlib import contextmanager

import libsumo
import pytest
import town
import traci
from traci.constants import VAR_SPEED

from sumo_evcc import InputError, Overlay, RunError, replay, run
from sumo_evcc.traffic.sumo import install


@contextmanager
def started(config, kind):
    command = [install.program("sumo"), "-c", str(config), "--no-step-log", "--no-warnings"]
    if kind == "libsumo":
        libsumo.start(command)
        connection = libsumo
    else:
        traci.start(command, label=kind, doSwitch=kind == "traci")
        connection = traci if kind == "traci" else traci.getConnection(kind)
    try:
        yield connection
    finally:
        connection.close()


@pytest.fixture(params=["libsumo", "traci"])
def sumo(config, request):
    with started(config, request.param) as connection:
        yield connection


@pytest.fixture
def cloud(config):
    return town.scenario_of(config).replace({"traffic.sumocfg": None})


def step(connection, steps):
    for _ in range(steps):
        connection.simulationStep()


@pytest.mark.parametrize("kind", ["libsumo", "traci", "labelled"])
def test_a_script_gets_what_run_gets_twice_over(config, cloud, town_run, kind):
    for _ in range(2):
        with started(config, kind) as connection, Overlay(connection, cloud) as overlay:
            while connection.simulation.getMinExpectedNumber():
                connection.simulationStep()
        assert overlay.result().contacts.equals(town_run.contacts)
        assert overlay.result().tasks.equals(town_run.tasks)
        assert overlay.result().vehicles.equals(town_run.vehicles)
        assert "stepped on past the end" in overlay.result().trace.warnings[0]


def test_the_script_may_close_sumo_first(config, cloud):
    for kind in ("libsumo", "traci"):
        with started(config, kind) as connection:
            overlay = Overlay(connection, cloud)
            step(connection, 50)
        assert len(overlay.result().tasks) == 16


def test_attached_in_mid_run_it_sees_the_same_from_then_on(sumo, cloud, town_run):
    step(sumo, 100)
    vehicle = sumo.vehicle.getIDList()[-1]
    sumo.vehicle.subscribe(vehicle, [VAR_SPEED])
    with Overlay(sumo, cloud) as overlay:
        step(sumo, 2)
        assert sumo.vehicle.getAllSubscriptionResults() == {
            vehicle: {VAR_SPEED: sumo.vehicle.getSpeed(vehicle)}
        }
        step(sumo, 198)
    step(sumo, 2)
    assert sumo.poi.getIDList() == ()
    expected = town_run.contacts.query("leave >= 100").assign(enter=lambda c: c.enter.clip(100))
    assert sorted(overlay.result().contacts.to_numpy().tolist()) == sorted(
        expected.to_numpy().tolist()
    )
    assert overlay.result().tasks["release"].min() == 100


def test_the_live_state_and_the_callbacks_agree_with_the_result(sumo, cloud):
    given, finished, held = [], {}, {}

    def on_meeting(meeting, task):
        given.append(task)
        held[meeting.vehicle] = task

    def on_finish(task, time):
        finished[task.rsu, task.round, task.index] = time

    with Overlay(sumo, cloud, on_meeting=on_meeting, on_finish=on_finish) as overlay:
        assert overlay.violation is None
        step(sumo, 30)
        assert len(overlay.open_tasks) == 16 - len(finished) < 16
        on_map = sumo.vehicle.getIDList()
        assert overlay.carriers == {v: [t] for v, t in held.items() if t and v in on_map} != {}
        step(sumo, 260)
        live = overlay.violation
    tasks = overlay.result().tasks
    assert live == pytest.approx(1 - tasks["on_time"].mean())
    assert sum(task is not None and task.round < 7 for task in given) == tasks["replicas"].sum()
    done = tasks.dropna().set_index(["rsu", "round", "task"])["finished"].to_dict()
    assert done == {key: time for key, time in finished.items() if key[1] < 7}


def test_a_jump_over_steps_is_refused_and_what_was_seen_is_kept(sumo, cloud, town_run):
    with Overlay(sumo, cloud) as overlay:
        for time in (*range(1, 51), 50, 20):  # the last two ask for no step
            sumo.simulationStep(float(time))
        with pytest.raises(RunError, match=r"from 50 s to 90 s.*one step at a time"):
            sumo.simulationStep(90.0)
        step(sumo, 3)
    assert overlay.result().trace.end == 50
    assert len(overlay.result().contacts) == (town_run.contacts["enter"] <= 49).sum()


@pytest.mark.parametrize("steps", [1, 20])
def test_a_reload_is_noticed(sumo, cloud, config, steps):
    with Overlay(sumo, cloud):
        step(sumo, steps)
        sumo.load(["-c", str(config), "--no-step-log"])
        with pytest.raises(RunError, match="After a reload, make a new Overlay"):
            sumo.simulationStep()


def test_vehicles_that_the_script_adds_moves_removes_and_adds_again(sumo, cloud):
    with Overlay(sumo, cloud) as overlay:
        for _ in range(2):
            sumo.vehicle.add("mine", "across", departPos="70")
            sumo.vehicle.moveTo("mine", "A1B1_0", 70)
            step(sumo, 2)
            sumo.vehicle.moveToXY("mine", "", 0, 345, 298.4, keepRoute=0)
            step(sumo, 2)
            sumo.vehicle.remove("mine")
            step(sumo, 2)
    result = overlay.result()
    mine = result.contacts[result.contacts["vehicle"].str.startswith("mine")]
    assert mine.to_numpy().tolist() == [
        ["mine", "west", 0, 1],
        ["mine", "north", 2, 3],
        ["mine#2", "west", 6, 7],
        ["mine#2", "north", 8, 9],
    ]


def test_run_does_not_take_over_the_scripts_libsumo(config):
    with started(config, "libsumo"):
        with pytest.raises(InputError, match="already runs"):
            run(town.scenario_of(config))
        libsumo.simulationStep()


def test_a_replay_equals_the_live_run_under_every_rule(config):
    changes = {
        **{"link__success": 0.8, "link__transfer_time": 0.7, "traffic__equipped": 0.8},
        **{"compute__time": 6, "compute__law": "exponential", "compute__capacity": 1},
        **{"backhaul__delay": 1.5, "backhaul__loss": 0.1, "backhaul__collect": "interval"},
        **{"tasks__interval": 15, "tasks__count": 1, "tasks__policy": "random"},
    }
    live = run(town.scenario_of(config, **changes))
    assert 0.1 < live.tasks["on_time"].mean() < 0.9
    assert replay(live).tasks.equals(live.tasks)
