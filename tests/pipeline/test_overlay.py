"""The overlay in a user's own loop."""

from contextlib import contextmanager

import libsumo
import pytest
import town
import traci
from traci.constants import VAR_SPEED

from sumo_evcc import InputError, Overlay, replay, run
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


def test_several_steps_at_once_are_followed_and_the_traffic_stays_the_same(sumo, cloud, town_run):
    with Overlay(sumo, cloud) as overlay:
        for time in (*range(2, 101, 2), 100, 20, *range(102, 301, 2)):  # two ask for no step
            sumo.simulationStep(float(time))
    result = overlay.result()
    every_second = town_run.tracks[town_run.tracks["time"] % 2 == 1]
    assert sorted(result.tracks.to_numpy().tolist()) == sorted(every_second.to_numpy().tolist())
    found, fine = (r.contacts[r.contacts["rsu"] == "centre"] for r in (result, town_run))
    assert len(found) == pytest.approx(len(fine), abs=1)
    assert replay(result).tasks.equals(result.tasks)
    (warning,) = (text for text in result.analysis.counted["warnings"] if "too coarse" in text)
    assert "radius of 4 m" in warning
    wider = replay(result, {"rsus.count": 2, "rsus.radius": 60})
    assert not any("coarse" in text for text in wider.analysis.counted["warnings"])


@pytest.mark.parametrize("target", [0, 70])
@pytest.mark.parametrize("how", [pytest.param("load", marks=pytest.mark.oldest), "loadState"])
def test_a_reload_ends_the_run_cleanly(sumo, cloud, config, town_run, tmp_path, capfd, how, target):
    step(sumo, 20)
    sumo.simulation.saveState(state := str(tmp_path / "state.xml"))
    with Overlay(sumo, cloud) as overlay:
        step(sumo, 45)
        if how == "load":
            sumo.load(["-c", str(config), "--no-step-log"])
        else:
            sumo.simulation.loadState(state)
        sumo.simulationStep(float(target))
        step(sumo, 3)
    result = overlay.result()
    assert result.trace.end == 65
    assert "make a new Overlay" in result.trace.warnings[0]
    assert len(result.contacts) == len(town_run.contacts.query("leave >= 20 and enter <= 64"))
    assert sumo.poi.getIDList() == ()
    assert "Error" not in "".join(capfd.readouterr())


@pytest.fixture
def empty(tmp_path):
    """The town with a route, but with no traffic of its own."""
    return town.build(tmp_path, flows='<route id="across" edges="A1B1 B1C1 C1D1"/>')


@pytest.mark.parametrize("kind", ["libsumo", "traci"])
@pytest.mark.parametrize("how", ["add", "add and place", "moveTo", "moveToXY"])
def test_no_line_is_drawn_between_two_places_of_a_script(empty, cloud, kind, how):
    """A car stands just west of the narrow zone, and then just east of it."""
    with started(empty, kind) as sumo, Overlay(sumo, cloud) as overlay:
        sumo.route.add("back", ["C1B1"])
        sumo.vehicle.add("mine", "back", departPos="90")
        sumo.vehicle.setSpeed("mine", 0)
        step(sumo, 3)
        if how.startswith("add"):
            sumo.vehicle.remove("mine")
            sumo.vehicle.add("mine", "back", departPos="40")
            sumo.vehicle.setSpeed("mine", 0)
        if how == "moveToXY":
            sumo.vehicle.moveToXY("mine", "", 0, 253, 151.6)
        elif how != "add":
            sumo.vehicle.moveTo("mine", "C1B1_0", 40)
        step(sumo, 3)
    result = overlay.result()
    assert result.tracks["x"].min() < 226 < 234 < result.tracks["x"].max()
    assert "narrow" not in set(result.contacts["rsu"])
    assert result.vehicles["vehicle"].tolist() == ["mine", "mine#2"][: 1 + how.startswith("add")]


def test_a_vehicle_that_the_script_drives_itself_keeps_one_contact(empty, cloud):
    with started(empty, "libsumo") as sumo, Overlay(sumo, cloud) as overlay:
        sumo.vehicle.add("mine", "across")
        for x in range(-100, 141, 30):  # over twice the speed limit
            sumo.vehicle.moveToXY("mine", "", 0, x, 148.4, keepRoute=2)
            step(sumo, 1)
    (west,) = overlay.result().contacts.query("rsu == 'west'").itertuples()
    assert west.leave - west.enter == pytest.approx(120 / 30, abs=0.01)


@pytest.mark.parametrize("kind", ["libsumo", "traci"])
@pytest.mark.parametrize("changed", [0, 2])
@pytest.mark.parametrize("when", ["before it departs", "on the road"])
def test_a_class_that_one_vehicle_gets_is_its_own(empty, cloud, kind, changed, when):
    with started(empty, kind) as sumo, Overlay(sumo, cloud) as overlay:
        for number in range(4):
            sumo.vehicle.add(f"v{number}", "across", depart=str(8 * number))
        step(sumo, 8 * changed + 1 if when == "on the road" else 0)
        sumo.vehicle.setVehicleClass(f"v{changed}", "bicycle")
        step(sumo, 150)
    result = overlay.result()
    met = result.analysis.run.meetings.query("rsu == 'centre'")["vehicle"]
    assert sorted(met) == [f"v{number}" for number in range(4) if number != changed]
    assert result.vehicles["type"].tolist().count("DEFAULT_VEHTYPE@bicycle") == 1


def test_a_config_without_vehicles_is_refused_and_points_to_the_overlay(empty):
    with pytest.raises(InputError, match=r"put no vehicle on the map.*Overlay"):
        run(town.scenario_of(empty))
    with started(empty, "libsumo") as sumo, Overlay(sumo, town.scenario_of(empty)) as overlay:
        step(sumo, 50)
    with pytest.raises(InputError, match="script put no vehicle on the map"):
        overlay.result()


def test_a_run_whose_vehicles_leave_during_the_warm_up_is_refused(tmp_path):
    config = town.build(tmp_path, flows='<trip id="a" depart="0" from="A1B1" to="B1C1"/>')
    with pytest.raises(InputError, match=r"last vehicle leaves the map at \d+ s"):
        run(town.scenario_of(config, traffic__warmup=200))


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


@pytest.mark.parametrize("max_break", [0, 45])
def test_a_replay_equals_the_live_run_under_every_rule(config, max_break):
    changes = {
        **{"link__success": 0.8, "link__transfer_time": 0.7, "traffic__equipped": 0.8},
        **{"compute__time": 6, "compute__law": "exponential", "compute__capacity": 1},
        **{"backhaul__delay": 1.5, "backhaul__loss": 0.1, "backhaul__collect": "interval"},
        **{"tasks__interval": 15, "tasks__count": 1, "tasks__policy": "random"},
    }
    scenario = town.scenario_of(config, link__max_break=max_break, **changes)
    with started(config, "libsumo") as sumo, Overlay(sumo, scenario) as overlay:
        step(sumo, 300)
    live = overlay.result()
    assert live.tasks.equals(run(scenario).tasks)
    assert 0.1 < live.tasks["on_time"].mean() < 0.9
    assert replay(live).tasks.equals(live.tasks)


class Nearest:
    def choose(self, tasks, vehicles, time):
        vehicle = min(vehicles, key=lambda it: it.distance + it.speed + it.backlog - it.data_rate)
        if vehicle.heading < 200:
            return next(filter(vehicle.can_take, tasks)), vehicle


@pytest.mark.parametrize(
    ("policy", "changes"),
    [
        ("beta", {"tasks.cycles": [1, 9], "compute.speed": {"car": [1, 3], "default": 2}}),
        ("contextual", {"radio.model": "free-space", "radio.shadowing": 4}),
        (Nearest, {"link.return_in_visit": True, "link.transfer_time": 0.4}),
        (Nearest, {"link": {"data_rate": 30}}),
    ],
)
def test_with_real_tasks_it_equals_its_replay(config, cloud, policy, changes):
    real = {"tasks.size": [1, 3], "tasks.result_size": 0.2, "link.tasks_per_visit": 2}
    cloud = cloud.replace(real | {"tasks.policy": policy}).replace(changes)
    with started(config, "libsumo") as connection, Overlay(connection, cloud) as overlay:
        step(connection, 300)
    live = overlay.result()
    again = replay(live)
    assert 0 < live.tasks["on_time"].mean() < 1
    assert again.tasks.equals(live.tasks) and again.replicas.equals(live.replicas)
