"""The shared channel: cases worked out on paper, a brute force, and what must always hold."""

import math
from functools import cache
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from cloud import brute_force
from cloud.brute_force import RSUS, SharedCloud, assert_same, cost_of, played, random_case

from sumo_evcc import Scenario, run

NEVER = -1
END = 60

# One round at RSU A. A megabyte takes a second, so a task takes two and a result one.
ON_PAPER = {
    "tasks.count": 2, "tasks.deadline": 20, "tasks.rsus": "A", "tasks.size": 2,
    "tasks.result_size": 1, "link.channel": "shared", "link.data_rate": 8,
}  # fmt: skip


def on_paper(contacts, **changes):
    return played(contacts, 20, ON_PAPER | {k.replace("__", "."): v for k, v in changes.items()})


def rows(result, *columns):
    table = result.replicas[list(columns)].to_numpy().tolist()
    return [tuple(NEVER if pd.isna(cell) else cell for cell in row) for row in table]


def downloads(contacts, **changes):
    return rows(on_paper(contacts, **changes), "vehicle", "task", "started", "received")


def returns(contacts, **changes):
    return rows(on_paper(contacts, **changes), "vehicle", "returned", "via", "fate")


def test_vehicles_take_turns_by_their_wait_and_then_by_their_ids():
    contacts = [("z", "A", 0, 9), ("y", "A", 1, 9), ("x", "A", 1, 9), ("w", "A", 1.5, 9)]
    assert downloads(contacts) == [("z", 0, 0, 2), ("x", 1, 2, 4), ("y", 0, 4, 6), ("w", 1, 6, 8)]


def test_a_vehicle_goes_to_the_end_of_the_line_and_never_gets_a_task_that_it_holds():
    contacts = [("x", "A", 0, 19), ("y", "A", 1, 19)]
    expected = [("x", 0, 0, 2), ("y", 1, 2, 4), ("x", 1, 4, 6), ("y", 0, 6, 8)]
    assert downloads(contacts, link__tasks_per_visit=3) == expected


def test_sizes_add_nothing_to_the_transfer_time():
    assert downloads([("x", "A", 1, 3.5)], link__transfer_time=0.5) == [("x", 0, 1.5, 3.5)]


def test_a_download_that_breaks_off_gives_no_replica():
    result = on_paper([("x", "A", 0, 1.999), ("y", "A", 1, 9)])
    assert rows(result, "vehicle", "task", "received") == [("x", 0, NEVER), ("y", 0, 3.999)]
    assert result.tasks["replicas"].tolist() == [1, 0]


def test_after_a_break_the_download_begins_again_and_the_visit_gives_no_second_task():
    contacts = [("x", "A", 0, 1.5), ("x", "A", 2, 5), ("x", "A", 6, 9)]
    assert downloads(contacts, link__max_break=1) == [("x", 0, 0, NEVER), ("x", 0, 2, 4)]
    assert returns(contacts, link__max_break=1)[1] == ("x", NEVER, NEVER, "missed")


def test_a_download_stops_when_its_task_is_finished_and_the_vehicle_keeps_its_place():
    contacts = [("x", "A", 0, 2), ("w", "A", 2, 4), ("x", "B", 4, 9)]
    contacts += [("z", "A", 4, 9), ("y", "A", 4.5, 9)]
    assert downloads(contacts)[2:] == [("z", 0, 4, NEVER), ("z", 1, 5, 7), ("y", 1, 7, 9)]
    assert downloads(contacts, backhaul__delay=1)[2:4] == [("z", 0, 4, 6), ("y", 1, 6, 8)]


def test_a_result_goes_before_a_task_but_interrupts_none():
    contacts = [("x", "A", 0, 2), ("y", "A", 3, 9), ("z", "A", 3.5, 9), ("x", "A", 4, 6)]
    found = rows(on_paper(contacts), "vehicle", "started", "returned")
    assert found == [("x", 0, 6), ("y", 3, NEVER), ("z", 6, NEVER)]


def test_a_result_of_no_size_waits_for_the_channel_too():
    contacts = [("x", "A", 0, 2), ("y", "A", 3, 9), ("x", "A", 4, 5.001)]
    assert returns(contacts, tasks__result_size=0)[0] == ("x", 5, "A", "first")


def test_a_result_goes_to_one_rsu_at_a_time_and_begins_again_at_the_next():
    contacts = [("x", "A", 0, 2), ("x", "B", 3, 3.75), ("x", "C", 3, 9)]
    assert returns(contacts) == [("x", 4.75, "C", "first")]


@pytest.mark.parametrize(
    ("changes", "returned"),
    [({}, 12), ({"link__return_in_visit": True}, 3)],
)
def test_a_result_waits_for_another_visit_unless_it_may_return_in_this(changes, returned):
    assert returns([("x", "A", 0, 9), ("x", "A", 11, 12)], **changes)[0][1] == returned


def test_a_download_under_way_takes_up_room():
    contacts = [("x", "A", 0, 9), ("x", "B", 1, 9)]
    result = on_paper(contacts, tasks__rsus=["A", "B"], compute__capacity=1)
    # B takes A's result from 2 to 3 s. Only then is there room for B's task.
    assert rows(result, "rsu", "started", "returned") == [("A", 0, 3), ("B", 3, 6)]


def test_a_vehicle_that_stands_there_gets_a_task_of_the_next_round():
    contacts = [("x", "A", 0, 2), ("x", "B", 2, 3), ("y", "A", 5, 15)]
    found = downloads(contacts, tasks__count=1, tasks__deadline=10)
    assert found == [("x", 0, 0, 2), ("y", 0, 10, 12)]


def test_a_vehicle_that_the_policy_declined_is_not_offered_again_in_its_visit():
    def not_at_first(tasks, meeting):
        return tasks[0] if meeting.time else None

    contacts = [("x", "A", 0, 9), ("y", "A", 1, 9), ("x", "A", 10, 15)]
    found = downloads(contacts, tasks__policy=not_at_first)
    assert found == [("y", 0, 1, 3), ("x", 0, 10, 12)]
    assert downloads(contacts, tasks__policy=not_at_first, link__max_break=1) == found[:1]


def test_a_policy_that_waits_is_asked_again_after_a_second_or_when_a_vehicle_comes():
    contacts = [("x", "A", 0.25, 9), ("y", "A", 0.75, 9)]
    patient, sociable = brute_force.WaitsTwoSeconds(), brute_force.WaitsForTwo()
    assert downloads(contacts[:1], tasks__policy=patient) == [("x", 0, 2.25, 4.25)]
    assert downloads(contacts, tasks__policy=sociable) == [("y", 0, 0.75, 2.75)]


@pytest.mark.parametrize(
    ("enter", "changes", "expected"),
    [
        (19, {}, (20, "B", "first")),
        (19.001, {}, (NEVER, NEVER, "missed")),
        (19, {"backhaul__delay": 0.001}, (20, "B", "missed")),
        (10, {"backhaul__loss": 1}, (11, "B", "lost")),
    ],
)
def test_the_fate_of_a_result_near_its_deadline(enter, changes, expected):
    assert returns([("x", "A", 0, 2), ("x", "B", enter, 20)], **changes) == [("x", *expected)]


FOUR_FATES = [
    ("w", "A", 0, 2), ("x", "A", 2, 4), ("y", "A", 4, 6), ("z", "A", 6, 7),
    ("x", "B", 10, 11), ("w", "B", 12, 13),
]  # fmt: skip


def test_a_vehicle_uploads_a_result_that_is_no_longer_needed():
    fates = on_paper(FOUR_FATES, tasks__count=1).replicas["fate"]
    assert fates.tolist() == ["duplicate", "first", "missed", "broken"]


def test_the_airtime_counts_uploads_and_broken_downloads():
    cost = on_paper(FOUR_FATES, tasks__count=1).summary["cost"]
    assert cost["replicas"] == 3
    assert cost["airtime_max"] == pytest.approx(7 / 20)
    assert cost["airtime"] == pytest.approx((7 + 2 + 0) / 3 / 20)


def test_on_the_ideal_channel_the_airtime_is_what_the_transfers_would_need():
    contacts = [(f"v{number}", "A", 0, 3) for number in range(15)] + [("v0", "B", 5, 8)]
    cost = cost_of(on_paper(contacts, link__channel="ideal"))
    assert [cost["airtime_max"], cost["airtime"]] == pytest.approx([30 / 20, (30 + 1) / 3 / 20])


@pytest.mark.parametrize("seed", range(80))
def test_random_contacts_give_what_the_brute_force_gives(seed):
    contacts, settings, ghz = random_case(seed, "shared", END)
    result = played(contacts, END, settings)
    policy = settings["tasks.policy"]
    cloud = SharedCloud(result.scenario, contacts, RSUS, END, ghz, policy, rate=lambda *_: 8)
    assert_same(result, cloud.run(step=1000))


def uneven_case(seed):
    """A random case with sizes and losses that are drawn, which the brute force can't follow."""
    contacts, settings, ghz = random_case(seed, "shared", END)
    settings = {name: value for name, value in settings.items() if not name.startswith("tasks.")}
    settings |= {"tasks.count": 4, "tasks.deadline": 15, "tasks.interval": 10}
    settings |= {"tasks.size": [0.1, 3], "tasks.result_size": [0, 1], "backhaul.loss": 0.2}
    settings |= {
        "tasks.policy": ("beta", "random", brute_force.WaitsTwoSeconds())[seed % 3],
        "link.success": 0.8,
    }
    return (
        contacts,
        settings | ({"tasks.cycles": [1, 9]} if "compute.speed" in settings else {}),
        ghz,
    )


@pytest.mark.parametrize("seed", range(12))
def test_an_rsu_has_one_transfer_at_a_time_and_each_lies_within_a_contact(seed):
    contacts, settings, _ = uneven_case(seed)
    result = played(contacts, END, settings)
    for rsu in RSUS:
        transfers = [transfer for transfer in result.ledger.transfers if transfer.rsu == rsu]
        assert all(one.end <= later.start for one, later in pairwise(transfers))
        for sent in transfers:
            stays = [contact[2:] for contact in contacts if contact[:2] == (sent.vehicle, rsu)]
            assert any(enter <= sent.start <= sent.end <= leave for enter, leave in stays)
            if sent.is_complete:
                megabytes = sent.task.result_size if sent.is_upload else sent.task.size
                assert sent.end - sent.start == pytest.approx(megabytes, abs=0.00051)
    assert 0 < cost_of(result)["airtime"] <= cost_of(result)["airtime_max"] <= 1


def test_a_channel_that_never_rests_has_an_airtime_of_one():
    contacts = [(f"v{number}", "A", 0, 20) for number in range(30)]
    assert cost_of(on_paper(contacts, tasks__size=0.7))["airtime_max"] == pytest.approx(1)


@pytest.mark.parametrize("seed", range(12))
def test_no_decision_changes_when_the_future_does(seed):
    contacts, settings, vehicles = uneven_case(seed)
    now, random = 30.5, np.random.default_rng(seed)
    past = [contact for contact in contacts if contact[2] < now]
    cut_short = [(*contact[:3], min(contact[3], now + 0.001)) for contact in past]
    other_future = cut_short + brute_force.random_contacts(random, vehicles, 31, END)

    def begun(contacts):
        transfers = played(contacts, END, settings).ledger.transfers
        return [
            (t.rsu, t.vehicle, t.task.rsu, t.task.round, t.task.index, t.start, min(t.end, now))
            for t in transfers
            if t.start <= now
        ]

    assert begun(contacts) == begun(other_future) != []


# The rate follows the signal.

RATES_802_11P = {
    -85: 2.72, -84: 3.93, -82: 5.11, -80: 7.23, -77: 9.12, -73: 12.35, -69: 14.93, -68: 16.23,
}  # fmt: skip
RADIUS = 100
SITES = {"A": (0, 0), "B": (150, 0)}


def on_tracks(folder, position, vehicles, end, settings):
    """Run on a table of positions with a row for each second."""
    fixes = [(name, time, *position(name, time)) for time in range(end + 1) for name in vehicles]
    pd.DataFrame(fixes, columns=["id", "time", "x", "y"]).to_csv(folder / "fcd.csv", index=False)
    sites = [(name, *site) for name, site in SITES.items()]
    pd.DataFrame(sites, columns=["id", "x", "y"]).to_csv(folder / "sites.csv", index=False)
    rsus = {"file": folder / "sites.csv", "radius": RADIUS}
    return run(Scenario(traffic={"fcd": folder / "fcd.csv"}, rsus=rsus).replace(settings))


@pytest.mark.parametrize(("metres", "rate"), [(0, 16.23), (19, 16.23), (50, 9.12), (99, 5.11)])
def test_a_parked_car_gets_the_rate_of_its_distance(tmp_path, metres, rate):
    settings = {"tasks.count": 1, "tasks.deadline": 10, "tasks.size": 2, "tasks.rsus": "A"}
    result = on_tracks(tmp_path, lambda *_: (-metres, 0), ["x"], 10, settings)
    assert result.replicas["received"].tolist() == [round(16 / rate, 3)]


def test_a_rate_holds_from_one_sample_to_the_next(tmp_path):
    # The car enters at 0.5 s, and is within 50 m, where it has 6 dB more, from 3 s on. No row's
    # level is reached before that. So it has 2 Mbit after 2.5 s, and needs 0.75 s for the other 6.
    settings = {"tasks.count": 1, "tasks.deadline": 10, "tasks.size": 1, "tasks.rsus": "A"}
    settings["link.rates"] = [[-77, 0.8], [-76.5, 8]]
    result = on_tracks(tmp_path, lambda _, time: (20 * time - 110, 0), ["x"], 10, settings)
    assert rows(result, "started", "received") == [(0.5, 3.75)]


@pytest.mark.parametrize(
    "changes",
    [
        {"tasks.cycles": 1.7, "link.tasks_per_visit": 2, "link.transfer_time": 0.3},
        {"radio.sensitivity": -88, "backhaul.delay": 0.25, "link.return_in_visit": True},
    ],
)
def test_moving_cars_give_what_the_brute_force_gives_in_steps_of_a_millisecond(tmp_path, changes):
    random = np.random.default_rng(len(changes))
    cars = {f"v{n}": random.integers((-190, -70, 15), (0, 70, 35)).tolist() for n in range(6)}

    def position(vehicle, time):
        start, side, speed = cars[vehicle]
        return start + speed * time, side

    @cache
    def rate(vehicle, rsu, time):
        metres = math.dist(position(vehicle, time), SITES[rsu])
        edge = changes.get("radio.sensitivity", -82)
        dbm = edge + max(0, 20 * math.log10(RADIUS / metres))
        return max(rate for level, rate in RATES_802_11P.items() if level <= max(dbm, -85))

    settings = {"tasks.count": 3, "tasks.deadline": 9, "tasks.interval": 5}
    settings |= {"tasks.size": 0.83, "tasks.result_size": 0.21} | changes
    result = on_tracks(tmp_path, position, cars, 15, settings)
    contacts, ghz = result.contacts.to_numpy().tolist(), dict.fromkeys(cars, 2)
    end, policy = result.trace.end, brute_force.beta
    cloud = SharedCloud(result.scenario, contacts, list(SITES), end, ghz, policy, rate=rate)
    assert_same(result, cloud.run(step=1))
    assert {"first"} < set(result.replicas["fate"])
