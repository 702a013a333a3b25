"""The table of round trips, and the learner that shares its rules, held to the engine."""

from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from cloud.brute_force import RSUS, played, random_contacts

from sumo_evcc import Scenario, run
from sumo_evcc.cloud import round_trips
from sumo_evcc.cloud.policies.utility import Utility
from sumo_evcc.radio import link

END = 90


def fresh_task(tasks, meeting):
    """Every replica is its task's only one, so the task's outcome says when it was back."""
    return next(task for task in tasks if not task.replicas)


def random_case(seed):
    """In whole seconds much happens at one instant. In thirds of them, times have to be rounded."""
    random = np.random.default_rng(seed)

    def pick(*values):
        return values[random.integers(len(values))]

    unit = pick(1, 1, 1 / 3)
    contacts = []
    for vehicle, rsu, enter, leave in random_contacts(random, "uvwxyz", 0, END):
        # Some break for no time at all, as in a file with a row for each beacon.
        times = (enter, enter + 1, leave) if leave > enter + 1 and pick(0, 0, 1) else (enter, leave)
        rounded = (round(unit * time, 3) for time in times)
        contacts += [(vehicle, rsu, *stay) for stay in pairwise(rounded)]
    settings = {
        "seed": seed,
        "tasks.count": 80,
        "tasks.interval": 20 * unit,
        "tasks.deadline": pick(20, 45) * unit,
        "tasks.policy": fresh_task,
        "link.transfer_time": pick(0, 0, 1) * unit,
        "link.max_break": pick(0, 2, 5) * unit,
        "link.success": pick(1, 0.7),
        "compute.time": pick(0, 2, 5, 13) * unit,
        "compute.law": pick("fixed", "fixed", "uniform", "exponential"),
        "backhaul.delay": pick(0, 1, 7) * unit,
        "backhaul.loss": pick(0, 0.4),
        "backhaul.collect": pick("immediate", "interval"),
    }
    return contacts, END * unit, settings


def both_tables(contacts, end, settings):
    """The engine's trip of each replica, and the table's rows for the same meetings."""
    result = played(contacts, end, settings)
    meetings = link.meetings(result.trace, result.scenario)
    table = round_trips.table(meetings, result.scenario).assign(vehicle=meetings.table["vehicle"])
    arrivals = {task: outcome.time for task, outcome in result.ledger.outcomes.items()}
    rows = (
        (
            *(replica.vehicle, replica.task.rsu, replica.given, replica.handed_over),
            RSUS.index(replica.via) if replica.via else -1,
            arrivals.get(replica.task, np.inf),
        )
        for replica in result.ledger.replicas
    )
    meeting = ["vehicle", "rsu", "given"]
    engine = pd.DataFrame(rows, columns=[*meeting, "handed_over", "via", "back"])
    return engine, engine[meeting].merge(table, on=meeting)[engine.columns]


@pytest.mark.parametrize("seed", range(60))
def test_the_table_has_the_trip_that_the_engine_gives_each_meeting(seed):
    engine, table = both_tables(*random_case(seed))
    pd.testing.assert_frame_equal(table, engine, check_exact=True)
    assert set(np.isfinite(engine["back"])) == {True, False}


def test_a_contact_that_begins_at_its_visits_meeting_carries_a_result():
    contacts = [("x", "A", 0, 2), ("x", "B", 3, 5), ("x", "B", 5, 14)]
    settings = {"link.transfer_time": 2, "link.max_break": 1, "compute.time": 9}
    settings |= {"tasks.count": 1, "tasks.deadline": 20, "tasks.rsus": "A"}
    engine, table = both_tables(contacts, 20, settings)
    assert engine["back"].tolist() == table["back"].tolist() == [2 + 9]


def with_cycles(seed, capacity=None):
    """A task takes 5 s on a processor, and none is due within the run."""
    contacts, end, settings = random_case(seed)
    settings |= {"compute.time": None, "tasks.cycles": 15, "compute.speed": 3}
    settings |= {"tasks.deadline": 1000, "compute.capacity": capacity}
    return both_tables(contacts, end, settings)


@pytest.mark.parametrize("seed", range(10))
def test_the_table_holds_for_cycles_if_no_replica_has_to_queue(seed):
    engine, table = with_cycles(seed, capacity=1)
    pd.testing.assert_frame_equal(table, engine, check_exact=True)


@pytest.mark.parametrize("seed", range(10))
def test_a_queue_only_delays_the_hand_over(seed):
    engine, table = with_cycles(seed)
    assert (engine["handed_over"] >= table["handed_over"]).all()
    assert (engine["handed_over"] > table["handed_over"]).any()


@pytest.mark.parametrize(
    ("stays_at_yard", "changes", "seconds"),
    [
        ([(6, 40)], {"compute.time": 2}, 6),
        ([(6, 40)], {"compute.time": 25}, 25),
        ([(6, 40)], {"tasks.cycles": 50, "backhaul.delay": 3}, 28),
        ([(6, 20), (29, 40)], {"compute.time": 25, "link.max_break": 9}, 29),
        ([(6, 24)], {"compute.time": 25}, None),
    ],
)
def test_the_learner_counts_a_result_that_gets_ready_during_a_later_visit(
    tmp_path, stays_at_yard, changes, seconds
):
    # In each round a van takes a task at the gate, and then stands in the yard.
    stays = [("gate", 0, 1)] + [("yard", *stay) for stay in stays_at_yard]
    rows = [(f"van{n}", rsu, 50 * n + a, 50 * n + b) for n in range(120) for rsu, a, b in stays]
    file = tmp_path / "contacts.csv"
    pd.DataFrame(rows, columns=["vehicle", "rsu", "enter", "leave"]).to_csv(file, index=False)
    scenario = Scenario(
        traffic={"contacts": file, "begin": 0, "end": 6000},
        tasks={"count": 1, "deadline": 50, "rsus": ["gate"]},
    ).replace(changes)
    policy = Utility(scenario, estimates=False)
    tasks = run(scenario, policy=policy).tasks
    law = policy._laws.at("gate")
    if seconds is None:
        assert not tasks["on_time"].any()
        assert law.still_out(50) > 0.95
    else:
        assert set(tasks["finished"] - tasks["release"]) == {seconds}
        assert law.still_out(seconds - 1) > 0.95
        assert law.still_out(seconds) < 0.05
