import pandas as pd
import pytest

from sumo_evcc import Scenario, run
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.traces import make_traces

HEADER = "vehicle,rsu,enter,leave\n"
EVENTS = """# from a report
10 CONN r0 car5 up
12.5 CONN car5 car6 up
15 C M1 car5 car6 100
20.5 CONN car5 r0 down
30 CONN car6 r1 UP wlan0
40 CONN r0 r1 up
50 CONN car5 r1 up
50 CONN car5 r1 down
60 CONN car5 car6 down
"""


@pytest.fixture
def read(save):
    def read(contacts, presence=None, rsus=None, **traffic):
        traffic["contacts"] = str(save(contacts))
        traffic["presence"] = presence and str(save(presence, "presence.csv"))
        rsus = {"file": str(save(rsus, "sites.csv"))} if rsus else {}
        return make_traces([Scenario(traffic=traffic, rsus=rsus)])[0]

    return read


def rows(table):
    return table.astype(object).where(table.notna(), None).to_numpy().tolist()


def test_rows_may_be_unsorted_repeated_overlapping_or_open(read):
    trace = read(HEADER + "b,r10,50,\na,r2,5,9\na,r2,1,6\na,r2,1,6\na,r2,2,3\na,r2,9,12", end=55)
    assert rows(trace.contacts) == [["a", "r2", 1, 9], ["a", "r2", 9, 12], ["b", "r10", 50, 55]]
    assert list(trace.rsus["rsu"]) == ["r2", "r10"]
    assert (trace.begin, trace.end, trace.vehicles) == (0, 55, None)


@pytest.mark.parametrize(
    ("titles", "cells", "enter"),
    [
        ("enter;leave", "27000;27012,5", 27_000),
        ("Start time;End time", "7:30:00;7:30:12,5", 27_000),
        ("start (min);duration (s)", "450;12.5", 27_000),
        ("enter;leave", "1709278200;1709278212.5", 1_709_278_200),
        ("enter_ms;leave_ms", "1709278200000;1709278212500", 1_709_278_200),
        ("enter;leave", "2024-03-01 07:30:00;2024/03/01 07:30:12.5", 1_709_278_200),
        ("enter;leave", "2024-03-01T08:30:00+01:00;2024-03-01T07:30:12.500Z", 1_709_278_200),
    ],
)
def test_times_in_any_notation(read, titles, cells, enter):
    trace = read(f"Vehicle ID;RSU;{titles}\na;r;{cells}")
    assert rows(trace.contacts) == [["a", "r", enter, enter + 12.5]]
    assert trace.begin == enter
    assert "set traffic.begin" in trace.warnings[0]


def test_begin_and_end_cut_contacts_and_stays(read):
    contacts = HEADER + "gone,r,1,2\na,r,8,12\na,r,18,30\nlate,r,25,26"
    trace = read(contacts, "id,depart,arrive\ngone,0,5\na,0,40\nlate,22,", begin=10, end=20)
    assert rows(trace.contacts) == [["a", "r", 10, 12], ["a", "r", 18, 20]]
    assert rows(trace.vehicles) == [["a", None, 10, None]]


def test_a_later_stay_is_a_vehicle_of_its_own(read):
    presence = "vehicle,type,depart,arrive\na,bus,50,\na,bus,0,20\na#2,tram 4,0,9\n"
    trace = read(HEADER + "a,r,5,6\na,r,49.5,60", presence)
    assert list(trace.contacts["vehicle"]) == ["a", "a#3"]
    assert list(trace.vehicles["vehicle"]) == ["a", "a#2", "a#3"]
    assert "take part: tram 4." in trace.warnings[0]


def test_a_list_of_rsus_keeps_positions_and_those_that_nobody_met(read):
    trace = read(HEADER + "a,r,1,2", rsus="rsu,x,y\nquiet,5,6\nr,7,8")
    assert rows(trace.rsus) == [["quiet", 5, 6, None], ["r", 7, 8, None]]


@pytest.mark.parametrize(
    ("content", "settings", "warning"),
    [
        ("vehicle,rsu,time\na,r,1\na,r,5", {}, "lasts an instant"),
        (HEADER + "a,north,1,2\na,North,3,4", {}, "count as two RSUs"),
        (HEADER + "a,r,1,20", {"end": 100}, "for want of data"),
        (EVENTS, {"rsu_nodes": "r0-r3"}, 'has 2 of the nodes "r0-r3"'),
        ("5 CONN 0 1 down\n6 CONN 0 1 up", {"rsu_nodes": 0}, '1 "down" with no "up"'),
    ],
)
def test_doubts_are_voiced(read, content, settings, warning):
    assert warning in read(content, **settings).warnings[0]


@pytest.mark.parametrize(
    "settings",
    [
        *({"rsu_nodes": nodes} for nodes in (["r0", "r1"], "r*", "0-1", "r0-r1", [0, 1])),
        {"rsus": "rsu\nr0\nr1"},
    ],
)
def test_the_ones_events_give_contacts_between_vehicles_and_rsus(read, settings):
    expected = [["car5", "r0", 10, 20.5], ["car6", "r1", 30, 60], ["car5", "r1", 50, 50]]
    shuffled = "".join(reversed(EVENTS.splitlines(keepends=True))) + EVENTS
    for content in (EVENTS, shuffled, EVENTS.replace(".", ",").encode("utf-16")):
        trace = read(content, **settings)
        assert (rows(trace.contacts), trace.warnings) == (expected, ())


@pytest.mark.parametrize(
    ("content", "settings", "message"),
    [
        (HEADER + "a,r,1,2\na,r,120,12", {}, "line 3: leave is before enter"),
        (HEADER + "a,r,1,2\na,r", {}, "line 3: .*cut short"),
        (HEADER + "a,r,1,2\na,r,3", {}, "line 3: .*cut short"),
        (HEADER + "a,r,1709278200000,", {}, r'line 2: .*"enter \(ms\)"'),
        (HEADER + "a,r,01/02/2024 7:30,", {}, "line 2: .*or 1 February 2024.*dmy"),
        (HEADER + "a,r,45352.3125,\na,r,45352.5632,", {}, "spreadsheet's dates"),
        (HEADER + "a,r,2024-03-01 07:30Z,2024-03-01 07:31", {}, "time zone or none"),
        (HEADER + "a,r,9000,9100", {"end": 3600}, "times from 9000 to 9100"),
        (HEADER + "a,r,1,2", {"rsus": "rsu\nq"}, 'line 2: RSU "r" is not in the list'),
        (HEADER + "a,r,1,2", {"rsu_nodes": "r"}, "the column rsu names the RSUs"),
        (HEADER + "a,r,30,31", {"presence": "id,depart,arrive\na,0,9"}, "line 2: .*not on the map"),
        (HEADER + "b,r,3,4", {"presence": "id,depart,arrive\na,0,9"}, '"b" is not on the map'),
        (HEADER + "a,r,3,4", {"presence": "id,depart,arrive\na,0,\na,5,8"}, "line 3: .*already"),
        (HEADER, {}, "holds no contact"),
        (EVENTS, {}, "which nodes are RSUs"),
        (EVENTS, {"rsu_nodes": "ap*"}, "has no node"),
        (EVENTS + "70 CONN r0 car5 do", {"rsu_nodes": "r*"}, "line 11: .*cut short"),
    ],
)
def test_faults_are_named(read, content, settings, message):
    with pytest.raises(InputError, match=message):
        read(content, **settings)


def test_a_run_folders_tables_given_back_give_the_same_tasks(tmp_path):
    cloud = {"seed": 4, "tasks": {"count": 2, "deadline": 60}, "link": {"success": 0.8}}
    traffic = {"network": "grid", "density": 2, "end": 130}
    live = run(Scenario(traffic=traffic, rsus={"count": 12}, **cloud))
    live.save(tmp_path / "run", report=False)
    files = {"contacts": "contacts.csv", "presence": "vehicles.csv"}
    again = run(Scenario(traffic={k: str(tmp_path / "run" / f) for k, f in files.items()}, **cloud))
    assert 0 < live.tasks["on_time"].mean() < 1
    pd.testing.assert_frame_equal(again.tasks, live.tasks)
