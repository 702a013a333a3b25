"""What a policy with `choose` sees, and what happens when it goes wrong."""

import copy
from dataclasses import astuple, replace

import pytest
import two_way_road

from sumo_evcc import InputError, RunError, replay


@pytest.fixture(scope="module")
def road(tmp_path_factory):
    return two_way_road.run(tmp_path_factory.mktemp("road"))


class Watcher:
    """It gives the newest vehicle the first task that it can take, and notes all that it sees."""

    def __init__(self):
        self.seen = []

    def choose(self, tasks, vehicles, time):
        self.seen.append((time, [astuple(it) for it in vehicles], [astuple(it) for it in tasks]))
        return next(filter(vehicles[-1].can_take, tasks)), vehicles[-1]


def test_the_vehicles_are_as_worked_out_by_hand(road):
    class First:
        vehicles = None

        def choose(self, tasks, vehicles, time):
            self.vehicles = self.vehicles or vehicles

    replay(road, {"compute.speed": 3, "tasks.cycles": 6}, policy=(policy := First()))
    # At 120 s, the car east20 has driven for 35 s. It came within 100 m of the RSU 15 s ago.
    assert [(it.id, it.linked) for it in policy.vehicles] == [
        ("west18", 101), ("east20", 105), ("west19", 109), ("east21", 113), ("west20", 117),
    ]  # fmt: skip
    _, east, west, *_ = policy.vehicles
    assert (east.x, east.y, east.speed, east.heading, east.distance) == (350, 0, 10, 90, 50)
    assert (west.x, west.heading, west.distance, west.bearing) == (290, 270, 10, 270)
    assert (east.rsu, east.data_rate, east.compute_speed, east.backlog) == ("home", 8, 3, 0)
    assert (east.tasks, east.next_contact) == ((), None)


@pytest.mark.parametrize("link", [{"link.data_rate": None}, {"link": {}, "tasks.size": 0}])
def test_other_tracks_after_an_instant_change_nothing_before_it(tmp_path, link):
    """From 300 s on, all cars turn back."""
    turned, at_300 = [], {}
    for vehicle, time, x in two_way_road.fixes():
        at_300[vehicle] = x if time <= 300 else at_300.get(vehicle, x)
        turned.append((vehicle, time, 2 * at_300[vehicle] - x))
    seen, given = [], []
    for rows in (None, turned):
        result = two_way_road.run(tmp_path, rows, link, policy := Watcher())
        seen.append(policy.seen)
        given.append(replay(result, policy="contextual").replicas.query("started < 300"))
    before = [[view for view in views if view[0] < 300] for views in seen]
    assert len(before[0]) > 40 and before[0] == before[1] and seen[0] != seen[1]
    first, second = (table[["vehicle", "round", "task", "started"]] for table in given)
    assert len(first) > 20 and first.equals(second)


def test_a_policy_that_waits_is_asked_again_within_a_second(road):
    class Waits(list):
        def choose(self, tasks, vehicles, time):
            self.append(time)

    result = replay(road, policy=(times := Waits()))
    assert any("gave no replica" in warning for warning in result.analysis.counted["warnings"])
    assert set(range(120, 590)) <= set(times)


WRONG = {
    "a task alone": (lambda tasks, vehicles: tasks[0], "returned task 0 of round 0 at 120 s"),
    "the wrong order": (lambda tasks, vehicles: (vehicles[0], tasks[0]), r'\(vehicle "west18", ta'),
    "a count": (lambda tasks, vehicles: setattr(tasks[0], "replicas", 1), "changed task.replicas"),
    "a copy": (lambda tasks, vehicles: (copy.copy(tasks[0]), vehicles[0]), r"at 120 s\. It must"),
    "another vehicle": (lambda tasks, vehicles: (tasks[0], replace(vehicles[0])), "at 120 s"),
    "a held task": (lambda tasks, vehicles: (tasks[0], vehicles[-1]), "holds this task already"),
    "an exception": (lambda tasks, vehicles: 1 / 0, r"(?s)failed at 120 s.*1 / 0.*ZeroDivision"),
}


@pytest.mark.parametrize("mistake", WRONG)
def test_a_mistake_names_the_policy_and_the_instant(road, mistake):
    answer, message = WRONG[mistake]

    class Mine:
        def choose(self, tasks, vehicles, time):
            return answer(tasks, vehicles)

    with pytest.raises(RunError, match=message) as error:
        replay(road, policy=Mine)
    assert 'The policy "Mine"' in str(error.value)


def test_a_function_of_three_arguments_is_told_how_to_choose(road):
    with pytest.raises(InputError, match="write a class with the method choose"):
        replay(road, policy=lambda tasks, vehicles, time: None)


def test_what_a_policy_remembers_does_not_reach_a_replay(town_run):
    class Tires:
        left = 30

        def __call__(self, tasks, meeting):
            self.left -= 1
            return tasks[0] if self.left >= 0 else None

    def tiring():
        turns = list(range(30))
        return lambda tasks, meeting: tasks[0] if turns and turns.pop() >= 0 else None

    for policy in (Tires(), Tires, tiring()):
        result = replay(town_run, policy=policy)
        assert result.tasks["replicas"].sum() == 30
        assert replay(result).tasks.equals(result.tasks)
        assert replay(replay(result)).tasks.equals(result.tasks)
