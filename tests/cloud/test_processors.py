"""The vehicles' processors, and what computing costs: cases on paper, and a brute force."""

import pandas as pd
import pytest
from cloud.brute_force import RSUS, IdealCloud, assert_same, cost_of, played, random_case

NEVER = -1

# One round at RSU A. At the default 2 GHz a task takes 3 s.
ON_PAPER = {"tasks.count": 3, "tasks.deadline": 20, "tasks.rsus": "A", "tasks.cycles": 6}
SHARED = {"link.channel": "shared", "link.data_rate": 8}
on_both_channels = pytest.mark.parametrize("channel", [{}, SHARED], ids=["ideal", "shared"])


def visits(vehicle, rsu, *times):
    return [(vehicle, rsu, time, time + 0.5) for time in times]


def column(result, name):
    return [NEVER if pd.isna(cell) else cell for cell in result.replicas[name]]


def with_classes(**classes):
    return {"tasks.rsus": "A", "tasks.classes": classes}


@on_both_channels
def test_cycles_are_computed_one_after_another_and_a_computing_time_side_by_side(channel):
    contacts = visits("x", "A", 0, 1, 2)
    assert column(played(contacts, 20, ON_PAPER | channel), "computed") == [3, 6, 9]
    side_by_side = ON_PAPER | channel | {"tasks.cycles": None, "compute.time": 3}
    assert column(played(contacts, 20, side_by_side), "computed") == [3, 4, 5]


def test_computing_begins_when_the_download_has_ended():
    settings = ON_PAPER | SHARED | {"tasks.size": 2, "link.tasks_per_visit": 2}
    result = played([("x", "A", 0, 9)], 20, settings)
    assert (column(result, "received"), column(result, "computed")) == ([2, 4], [5, 8])


@on_both_channels
def test_a_result_is_handed_over_when_it_is_ready_if_the_visit_lasts(channel):
    contacts = [*visits("x", "A", 0, 1), ("x", "B", 2, 5), ("x", "C", 9, 10)]
    result = played(contacts, 20, ON_PAPER | channel)
    assert (column(result, "returned"), column(result, "via")) == ([3, 9], ["B", "C"])


@on_both_channels
def test_the_speed_goes_by_the_vehicles_type(channel):
    settings = ON_PAPER | channel | {"compute.speed": {"bus": 6, "default": 1.5}}
    result = played(visits("bus1", "A", 0) + visits("car1", "A", 1), 20, settings)
    assert column(result, "computed") == [1, 5]


@on_both_channels
def test_the_processor_gives_up_on_a_task_that_is_due_and_goes_on(channel):
    settings = channel | with_classes(
        urgent={"count": 1, "deadline": 4, "cycles": 100},
        calm={"count": 1, "deadline": 20, "cycles": 6},
    )
    result = played(visits("x", "A", 0, 1) + visits("x", "B", 10), 20, settings)
    assert (column(result, "computed"), column(result, "fate")) == ([NEVER, 7], ["missed", "first"])
    assert cost_of(result)["wasted_compute"] == pytest.approx(4 / 7)


@pytest.mark.parametrize(("channel", "returned"), [({}, 25), (SHARED, NEVER)])
def test_only_the_ideal_channel_takes_a_result_after_its_deadline(channel, returned):
    result = played(visits("x", "A", 0) + visits("x", "B", 25), 30, ON_PAPER | channel)
    assert (column(result, "returned"), column(result, "fate")) == ([returned], ["missed"])


@on_both_channels
def test_a_policy_sees_the_speed_and_the_backlog(channel):
    seen = []

    class Watcher:
        def choose(self, tasks, vehicles, time):
            seen.append((vehicles[0].compute_speed, vehicles[0].backlog, len(vehicles[0].tasks)))
            return min(tasks, key=lambda task: task.replicas), vehicles[0]

    played(visits("x", "A", 0, 1, 2), 20, ON_PAPER | channel | {"tasks.policy": Watcher()})
    assert seen == [(2, 0, 0), (2, 2, 1), (2, 4, 2)]


@on_both_channels
def test_the_cost_of_computing(channel):
    # Four replicas take 3 s each. Two bring a first result, one a duplicate, and one stays away.
    contacts = [visits(vehicle, "A", time)[0] for time, vehicle in enumerate("wxyz")]
    contacts += visits("w", "B", 10) + visits("x", "B", 11) + visits("z", "B", 12)
    cost = played(contacts, 20, ON_PAPER | channel | {"compute.power": 10}).summary["cost"]
    assert cost["replicas"] == pytest.approx(4 / 3)
    assert cost["wasted_compute"] == pytest.approx(2 / 4)
    assert cost["energy"] == pytest.approx(10 * 4 * 3 / 2)
    assert cost["server_ghz"] == pytest.approx(2 * 6 / 20)


@pytest.mark.parametrize(("interval", "end", "seconds"), [(5, 15, 5), (20, 30, 10)])
def test_the_server_has_until_the_deadline_or_the_next_round(interval, end, seconds):
    settings = ON_PAPER | {"tasks.count": 1, "tasks.deadline": 10, "tasks.interval": interval}
    contacts = visits("x", "A", 0) + visits("x", "B", 4)
    contacts += visits("y", "A", interval) + visits("y", "B", interval + 4)
    assert cost_of(played(contacts, end, settings))["server_ghz"] == pytest.approx(6 / seconds)


def test_the_server_is_sized_over_all_rounds_also_those_in_which_no_task_arrived():
    contacts = visits("x", "A", *range(1, 200, 10)) + visits("x", "B", *range(5, 200, 10))
    settings = {"tasks.arrival_rate": 0.01, "tasks.deadline": 10, "tasks.cycles": 6}
    result = played(contacts, 200, settings | {"tasks.rsus": ["A", "A"]})
    assert result.tasks["round"].max() < 19
    assert cost_of(result)["server_ghz"] == pytest.approx(6 * result.tasks["on_time"].sum() / 200)


def test_a_figure_that_the_scenario_does_not_give_is_none():
    contacts = visits("x", "A", 0) + visits("x", "B", 9)

    def missing(changes):
        cost = cost_of(played(contacts, 20, ON_PAPER | changes))
        return {name for name in ("wasted_compute", "energy", "server_ghz") if cost[name] is None}

    assert missing({}) == {"energy"}
    assert missing({"tasks.cycles": None, "compute.time": 1, "compute.power": 5}) == {"server_ghz"}
    assert missing({"tasks.cycles": None}) == {"wasted_compute", "energy", "server_ghz"}


@pytest.mark.parametrize(
    ("changes", "by"),
    [({"tasks.cycles": [2, 10]}, "task"), ({"compute.speed": [1.2, 6]}, "vehicle")],
)
def test_a_range_is_drawn_once_for_a_task_or_a_vehicle_whatever_the_policy(changes, by):
    contacts = [(f"v{number}", "A", 0, 1) for number in range(60)]

    def seconds(policy):
        settings = ON_PAPER | changes | {"tasks.count": 10, "tasks.policy": policy}
        return set(
            played(contacts, 20, settings).replicas[[by, "computed"]].itertuples(index=False)
        )

    drawn = seconds("beta")
    assert seconds("random") <= drawn
    assert len(drawn) == len(dict(drawn))
    assert 1 <= min(dict(drawn).values()) < 2.5 < 3.5 < max(dict(drawn).values()) <= 5


@pytest.mark.parametrize("seed", range(30))
def test_random_contacts_on_the_ideal_channel_give_what_the_brute_force_gives(seed):
    contacts, settings, ghz = random_case(seed, "ideal", 60)
    result = played(contacts, 60, settings)
    cloud = IdealCloud(result.scenario, contacts, RSUS, 60, ghz, settings["tasks.policy"])
    assert_same(result, cloud.run(step=1000))
