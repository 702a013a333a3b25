"""Small rounds worked out on paper, and the engine against a plain restatement of its rules."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import InputError, Result, Scenario
from sumo_evcc.core.trace import Contact, Trace, contact_table
from sumo_evcc.radio import link

NEVER = None


def trace_of(contacts, end):
    """From rows of vehicle, RSU, enter and, if it is later, leave. The RSUs are A and B."""
    rows = [Contact(v, rsu, float(times[0]), float(times[-1])) for v, rsu, *times in contacts]
    rsus = pd.DataFrame({"rsu": ["A", "B"], "x": np.nan, "y": np.nan, "radius": np.nan})
    return Trace(None, 0.0, float(end), rsus=rsus, contacts=contact_table(rows))


def scenario_of(**changes):
    settings = {"tasks.count": 2, "tasks.deadline": 10, "tasks.rsus": "A"}
    if "tasks__classes" in changes or "tasks__arrival_rate" in changes:
        settings = {"tasks.rsus": "A"}
    return Scenario().replace(settings | {k.replace("__", "."): v for k, v in changes.items()})


def tasks_of(contacts, end=10, **changes):
    return Result.of(scenario_of(**changes), trace_of(contacts, end)).tasks


def outcome(contacts, **changes):
    """Each task's replicas, and when it was finished."""
    tasks = tasks_of(contacts, **changes)
    times = [NEVER if math.isnan(time) else time for time in tasks["finished"]]
    return list(zip(tasks["replicas"], times, strict=True))


THREE_GO_ONE_RETURNS = [("x", "A", 1), ("y", "A", 2), ("z", "A", 3), ("y", "B", 4), ("w", "A", 5)]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, [(3, NEVER), (1, 4)]),
        ({"backhaul__delay": 2}, [(2, NEVER), (2, 6)]),
        ({"backhaul__delay": 1}, [(3, NEVER), (1, 5)]),  # known at the very instant of w's meeting
        ({"backhaul__collect": "interval"}, [(2, NEVER), (2, 4)]),
        ({"backhaul__loss": 1}, [(2, NEVER), (2, NEVER)]),
        ({"tasks__policy": "no-replication"}, [(1, NEVER), (1, 4)]),
        ({"tasks__policy": "round-robin"}, [(2, NEVER), (1, 4)]),  # w's turn is wasted on task 1
        ({"link__success": 0}, [(0, NEVER), (0, NEVER)]),
        ({"compute__time": 2}, [(3, NEVER), (1, 4)]),
        ({"compute__time": 2.001}, [(2, NEVER), (2, NEVER)]),
    ],
)
def test_one_round_under_each_rule(changes, expected):
    assert outcome(THREE_GO_ONE_RETURNS, **changes) == expected


def test_the_table_says_who_brought_the_result_where():
    task = tasks_of(THREE_GO_ONE_RETURNS).iloc[1]
    assert task.tolist() == ["A", 0, 1, 0, 10, 1, 4, True, "y", "B"]


def test_a_vehicle_hands_over_before_it_takes_and_its_own_rsu_knows_at_once():
    contacts = [("x", "A", 1), ("x", "A", 2), ("y", "A", 3)]
    for backhaul in (
        {},
        {"backhaul__delay": 5},
        {"backhaul__collect": "interval"},
        {"backhaul__loss": 1},
    ):
        assert outcome(contacts, **backhaul) == [(1, 2), (2, NEVER)]


def test_a_result_needs_a_strictly_later_meeting():
    assert outcome([("x", "A", 1), ("x", "B", 1)]) == [(1, NEVER), (0, NEVER)]
    assert outcome([("x", "A", 1), ("x", "B", 1), ("x", "B", 1.001)])[0] == (1, 1.001)


@pytest.mark.parametrize(
    ("back", "delay", "on_time"),
    [(10, 0, True), (10.001, 0, False), (9.7, 0.3, True), (9, 2, False)],
)
def test_the_deadline_itself_is_on_time(back, delay, on_time):
    task = tasks_of([("x", "A", 1), ("x", "B", back)], end=15, backhaul__delay=delay).iloc[0]
    assert (task["finished"], task["on_time"]) == (round(back + delay, 3), on_time)


def test_the_first_result_to_arrive_counts_not_the_first_handed_over():
    contacts = [("x", "A", 1), ("y", "A", 2), ("x", "B", 3), ("y", "A", 4)]
    task = tasks_of(contacts, tasks__count=1, backhaul__delay=5).iloc[0]
    assert task[["finished", "vehicle", "via"]].tolist() == [4, "y", "A"]


@pytest.mark.parametrize(
    "link",
    [
        {"link__transfer_time": 2},
        {
            "link__transfer_time": 0.5,
            "tasks__size": 1,
            "tasks__result_size": 0.5,
            "link__data_rate": 8,
        },
    ],
)
def test_a_contact_must_last_for_the_transfer(link):
    contacts = [("short", "A", 0, 1.999), ("x", "A", 1, 3), ("x", "B", 5, 9)]
    assert outcome(contacts, **link) == [(1, 7), (0, NEVER)]


def test_a_result_that_gets_ready_within_a_later_contact_is_handed_over_then():
    waits = [("x", "A", 1, 9), ("x", "B", 3, 6)]
    assert outcome(waits, compute__time=5)[0] == (1, 6)
    assert outcome(waits, compute__time=5.5)[0] == (1, NEVER)
    assert outcome([*waits, ("x", "B", 8)], compute__time=5.5)[0] == (1, 8)


def test_a_full_vehicle_takes_no_more():
    contacts = [("x", "A", 1), ("x", "A", 2), ("x", "A", 7)]
    assert outcome(contacts, compute__time=5) == [(1, 7), (1, 7)]
    assert outcome(contacts, compute__time=5, compute__capacity=1) == [(1, 7), (1, NEVER)]


def test_overlapping_rounds_share_meetings_and_only_whole_rounds_count():
    contacts = [("x", "A", 3), ("y", "A", 8), ("z", "A", 9), ("w", "A", 12)]
    tasks = tasks_of(contacts, end=18, tasks__count=1, tasks__interval=5, traffic__warmup=2)
    assert tasks[["release", "replicas"]].to_numpy().tolist() == [
        [2, 2],
        [7, 1],
    ]  # w takes round 2's


def test_classes_have_their_own_deadlines_and_figures():
    classes = {"slow": {"count": 1, "deadline": 10}, "urgent": {"count": 1, "deadline": 4}}
    contacts = [("x", "A", 1), ("y", "A", 2), ("x", "B", 3), ("y", "B", 5), ("z", "A", 6)]

    def missed(policy):
        scenario = scenario_of(tasks__classes=classes, tasks__policy=policy)
        figures = Result.of(scenario, trace_of(contacts, 10)).analysis.counted["classes"]
        return [figures[name]["measured"] for name in classes]

    assert missed("beta") == [0, 1]
    assert missed("earliest-deadline") == [1, 0]


def test_arrivals_are_poisson():
    tasks = tasks_of([], end=20_000, tasks__arrival_rate=0.5, tasks__deadline=10)
    counts = tasks.groupby("round").size().reindex(range(2000), fill_value=0)
    assert counts.mean() == pytest.approx(5, abs=0.2)
    assert counts.var() == pytest.approx(5, abs=0.6)


@pytest.mark.parametrize(
    ("changes", "chance"),
    [
        ({"link__success": 0.6}, 0.36),
        ({"backhaul__loss": 0.3}, 0.7),
        ({"traffic__equipped": 0.25}, 0.25),
        ({"compute__time": 4, "compute__law": "exponential"}, 1 - math.exp(-5 / 4)),
        ({"compute__time": 4, "compute__law": "uniform"}, 5 / 8),
    ],
)
def test_draws_have_their_stated_chances(changes, chance):
    trips = [(f"v{n}", rsu, 10 * n + at) for n in range(2000) for rsu, at in (("A", 1), ("B", 6))]
    tasks = tasks_of(trips, end=20_000, tasks__count=1, **changes)
    assert tasks["on_time"].mean() == pytest.approx(chance, abs=0.035)


def test_a_contacts_draw_does_not_depend_on_other_contacts():
    trace = trace_of([(f"v{n % 7}", "AB"[n % 2], n) for n in range(200)], 200)
    scenario = scenario_of(link__success=0.5)
    whole, half = (
        link.meetings(t, scenario).table
        for t in (trace, replace(trace, contacts=trace.contacts[100:]))
    )
    assert whole[whole["time"] >= 100].reset_index(drop=True).equals(half)
    assert not whole.equals(link.meetings(trace, scenario.replace({"seed": 2})).table)


def test_the_random_policy_is_fair():
    tasks = tasks_of(
        [(f"v{n}", "A", n / 500) for n in range(3000)], tasks__count=3, tasks__policy="random"
    )
    assert tasks["replicas"].tolist() == pytest.approx([1000] * 3, abs=80)
    assert tasks["replicas"].nunique() > 1


def restated(contacts, count, deadline, interval, delay, at_interval, end):
    """The rules with no queue and no state but lists: all is worked out anew at each meeting."""
    tasks = [
        (rsu, at, n) for at in range(0, end + 1, interval) for rsu in "AB" for n in range(count)
    ]
    replicas, arrivals, known = ({task: [] for task in tasks} for _ in range(3))
    carried = []
    for time, vehicle, rsu in sorted((time, vehicle, rsu) for vehicle, rsu, time in contacts):
        for replica in [r for r in carried if r[0] == vehicle and r[1] < time]:
            carried.remove(replica)
            task = replica[2]
            arrivals[task].append(arrival := time + delay * (task[0] != rsu))
            waits = at_interval and task[0] != rsu
            known[task].append(math.ceil(arrival / interval) * interval if waits else arrival)
        open_ = [
            task
            for task in tasks
            if task[0] == rsu
            and 0 <= time - task[1] < deadline
            and min(known[task], default=99) > time
        ]
        if open_:
            replicas[task := min(open_, key=lambda task: len(replicas[task]))].append(time)
            carried.append((vehicle, time, task))
    return [
        [len(replicas[task]), min(arrivals[task], default=99) <= task[1] + deadline]
        for task in tasks
        if task[1] + deadline <= end
    ]


@given(
    st.integers(0, 10**6),
    st.integers(1, 4),
    st.integers(2, 12),
    st.integers(2, 12),
    st.integers(0, 3),
    st.booleans(),
)
def test_the_engine_follows_the_rules(seed, count, deadline, interval, delay, at_interval):
    draws = np.random.default_rng(seed).integers((8, 2, 30), size=(150, 3))
    contacts = {(f"v{vehicle}", "AB"[rsu], int(time)) for vehicle, rsu, time in draws}
    tasks = tasks_of(
        contacts,
        end=30,
        tasks__rsus=None,
        tasks__count=count,
        tasks__deadline=deadline,
        tasks__interval=interval,
        backhaul__delay=delay,
        backhaul__collect="interval" if at_interval else "immediate",
    )
    expected = restated(contacts, count, deadline, interval, delay, at_interval, 30)
    assert tasks[["replicas", "on_time"]].to_numpy().tolist() == expected


def test_an_unknown_rsu_or_a_warm_up_that_takes_all_is_refused():
    with pytest.raises(InputError, match='"C", which is no RSU'):
        tasks_of([], tasks__rsus=["A", "C"])
    with pytest.raises(InputError, match="Nothing is left to measure"):
        Result.of(scenario_of(traffic__warmup=5), replace(trace_of([], 10), begin=5.0))
