"""How a table of fixes is read is checked against its data, and said.

Each table is one fleet, written in another way. Its contacts follow from its timetable.
"""

import json
import re

import numpy as np
import pandas as pd
import pytest

import sumo_evcc
from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.report import labels
from sumo_evcc.traffic.participants import filter_trace
from sumo_evcc.traffic.positions import reader

CARS, HEADWAY = 6, 50
# Each car drives along a road of its own at 12 m/s, and all pass the RSU's centre after 100 s.
FLEET = pd.DataFrame(
    [
        (
            31 + car,
            HEADWAY * car + s,
            s,
            (12 * s - 1200) * np.cos(car),
            (12 * s - 1200) * np.sin(car),
        )
        for car in range(CARS)
        for s in range(0, 300, 4)
    ],
    columns=["id", "time", "trip_time", "x", "y"],
).sort_values("time", kind="stable", ignore_index=True)
ID, TIME, PLACE = FLEET["id"], FLEET["time"], FLEET[["x", "y"]].round(2)
START = TIME - FLEET["trip_time"]
EVE = "2025-11-27 23:56"


def stamps(form, first=EVE, seconds=TIME):
    return (pd.Timestamp(first) + pd.to_timedelta(seconds, unit="s")).dt.strftime(form)


@pytest.fixture
def scenario(save):
    """The scenario of a table with these columns and the fleet's places."""

    def call(cells, place=PLACE, header=True, **settings):
        path = save(pd.DataFrame({**cells, **place}).to_csv(index=False, header=header))
        rsus = {"file": str(save("rsu,x,y,radius\nr,0,0,120", "site.csv"))}
        return Scenario(traffic={"fcd": str(path), **settings}, rsus=rsus)

    return call


@pytest.fixture
def read(scenario):
    return lambda *table, **settings: make_traces([scenario(*table, **settings)])[0]


def assert_is_the_fleet(trace, begin=None):
    enters = trace.contacts["enter"] - trace.begin
    assert enters.tolist() == pytest.approx(90 + HEADWAY * np.arange(CARS), abs=0.01)
    assert trace.contacts["vehicle"].nunique() == CARS
    assert begin is None or trace.begin == begin


def offers(refusal):
    return [json.loads(names) for names in re.findall(r"columns=(\[.*?\])", str(refusal.value))]


def test_the_reading_is_shown_and_survives_in_a_run_folder(scenario, tmp_path):
    table = {"plate": ID, "kind": "van", "t_ms": 1000 * TIME}
    result = sumo_evcc.run(scenario(table, {"x (km)": PLACE.x / 1000, "y (km)": PLACE.y / 1000}))
    line = (
        'input.csv: vehicle from "plate", type from "kind", time from "t_ms" (in ms), place from '
        '"x (km)" and "y (km)" (in km). 6 vehicles from 0 to 546 s.'
    )
    assert ("Reading", line) in labels.other_sections(result.summary)
    again = sumo_evcc.replay(result.save(tmp_path / "out", report=False))
    assert again.summary["reading"] == {"in_words": line}


def test_a_table_of_sumos_says_how_it_was_read(read):
    trace = read({"timestep_time": range(9), "vehicle_id": "a"}, {"x": range(0, 90, 10), "y": 0})
    assert re.search('vehicle from "vehicle_id".* 1 vehicle from 0 to 9 s', trace.reading)


@pytest.mark.parametrize(
    "ids",
    [
        {"licence": ID, "hired": TIME // 70 % 2},
        {"bus": ID % 2, "unit": ID},
        {"id": FLEET.index, "cab_no": ID},
    ],
    ids=["unknown title", "a line for an id", "row numbers for ids"],
)
def test_the_column_that_tells_vehicles_apart_is_found_by_the_moves(read, ids):
    assert_is_the_fleet(read({**ids, "time": TIME}))


def test_of_two_columns_that_may_be_the_id_the_user_chooses(read):
    table = {"licence": ID, "ride": 10 * ID + FLEET["trip_time"] // 200, "time": TIME}
    with pytest.raises(InputError, match="read as one") as refusal:
        read(table)
    (by_licence,) = (names for names in offers(refusal) if names[0] == "id")
    assert_is_the_fleet(read(table, columns=by_licence))


def with_walkers(car, walker):
    steps = np.tile(np.arange(0, 300, 4), 3)
    walkers = {"id": np.repeat([1, 2, 3], 75), "time": steps + 8, "x": 1.25 * steps - 150, "y": 9}
    table = pd.concat([FLEET.assign(label=car), pd.DataFrame(walkers).assign(label=walker)])
    table = table.reset_index()
    return table[["id", "time", "label"]], table[["x", "y"]].round(2)


@pytest.mark.parametrize(
    "names", [("Car", "Pedestrian"), ("TYPE_VEHICLE", "TYPE_CYCLIST"), ("Van", "PedestrianChild")]
)
def test_types_are_found_by_their_words_and_only_motor_vehicles_take_part(scenario, names):
    given = scenario(*with_walkers(*names))
    (trace,) = make_traces([given])
    assert_is_the_fleet(filter_trace(trace, given))
    assert names[1] in trace.warnings[0]


def test_walkers_whose_type_says_nothing_show_by_their_pace(read):
    table = with_walkers("K", "F")
    assert re.match('3 of the 9 .* walking pace.* not used: "label"', read(*table).warnings[0])
    assert read(*table, columns="id,time,type,x,y").warnings[0].endswith("types are: F.")
    assert not read(*table, columns="id,time,type,x,y", types="K").warnings


@pytest.mark.parametrize(
    "time",
    [stamps("%T"), stamps("%H%M%S"), stamps("%I:%M:%S %p"), (TIME + 86_160) % 86_400],
    ids=["clock", "no colons", "AM and PM", "seconds"],
)
def test_a_clock_that_passes_midnight_goes_on(read, time):
    trace = read({"id": ID, "time": time})
    assert_is_the_fleet(trace, begin=86_160)
    assert "past midnight" in trace.reading


@pytest.mark.parametrize(
    ("times", "jump"),
    [
        ({"time": stamps("2025-11-27 %T")}, "back by 24"),
        ({"time": stamps("%I:%M:%S", "2025-11-27 12:56")}, "back by 12"),
        ({"time": (TIME - 240) % 604_800}, "back by 168"),
        ({"date": stamps("%F"), "time": TIME}, "ahead by 24"),
    ],
    ids=["the date stays", "no AM or PM", "a GPS week", "a count beside a date"],
)
def test_a_clock_that_jumps_while_the_vehicles_drive_on_is_refused(read, times, jump):
    with pytest.raises(InputError, match=f"jumps {jump} hours"):
        read({"id": ID, **times})


def test_a_day_without_fixes_is_no_jump_of_the_clock(read):
    is_late = TIME >= 240
    trace = read({"id": ID, "time": TIME + 86_400 * is_late}, PLACE.add(900 * is_late, axis=0))
    assert trace.end - trace.begin > 86_400


@pytest.mark.parametrize(
    ("start", "name"),
    [(stamps("%F %T", seconds=START), "start"), (7 + START / 86_400, "start (days)")],
    ids=["dates", "days"],
)
@pytest.mark.parametrize("as_clock", [False, True])
def test_trips_with_clocks_of_their_own_are_noticed_and_can_be_read(read, start, name, as_clock):
    time = FLEET["trip_time"]
    table = {
        "id": ID,
        "began": start,
        "time": stamps("%T", "2025-01-01", time) if as_clock else time,
    }
    assert re.match('6 of the 6 tracks .* start at 0 s.*"start"', read(table).warnings[0])
    trace = read(table, columns=["id", name, "time", "x", "y"])
    assert_is_the_fleet(trace)
    assert not trace.warnings


@pytest.mark.parametrize(
    "times",
    [
        {"time": stamps("%d.%m.%Y %T")},
        {"time": stamps("%m/%d/%Y %I:%M:%S %p")},
        {"time": stamps("%d %b %Y %T")},
        {"time": stamps("%a %b %d %T %Y")},
        {"time": stamps("%T %d/%m/%Y")},
        {"time": stamps("%F_%H-%M-%S")},
        {"time": 45_988 + (86_160 + TIME) / 86_400},
        {"time": 1000 * (1_764_287_760 + TIME)},
        {"date": stamps("%d.%m.%Y"), "time": stamps("%T")},
        {"date": stamps("%Y%m%d"), "time": (TIME + 86_160) % 86_400},
        {"date (dmy)": stamps("%d%m%y"), "time": stamps("%H%M%S")},
    ],
    ids=lambda times: " ".join(str(column[0]) for column in times.values()),
)
def test_dates_that_have_one_meaning_are_read(read, times):
    assert_is_the_fleet(read({"id": ID, **times}), begin=pd.Timestamp(EVE).timestamp())


def test_one_late_date_settles_the_order_of_all(read):
    first = "2025-11-12 23:56"
    trace = read({"id": ID, "time": stamps("%d/%m/%Y %T", first)})
    assert_is_the_fleet(trace, begin=pd.Timestamp(first).timestamp())


def test_an_open_order_is_asked_for_and_each_offer_reads_as_it_says(read):
    table = {"id": ID, "time": stamps("%d/%m/%Y %T", "2025-02-07 09:00")}
    with pytest.raises(InputError, match="7 February 2025 or 2 July 2025") as refusal:
        read(table)
    for names, day in zip(offers(refusal), ("02-07", "07-02"), strict=True):
        assert_is_the_fleet(
            read(table, columns=names), pd.Timestamp(f"2025-{day} 9:00").timestamp()
        )


def test_a_date_without_a_year_is_not_added_as_seconds(read):
    with pytest.raises(InputError, match=r"line 2: date is '27\.11'.* year"):
        read({"id": ID, "date": stamps("%d.%m"), "time": stamps("%T")})


@pytest.mark.parametrize("title", ["time", "time (s)"])
def test_seconds_whose_last_digits_stay_below_60_are_seconds(read, title):
    rows = np.array([(n, 200 * n + s, 10 * s - 250) for n in range(8) for s in range(50)])
    trace = read({"id": rows[:, 0], title: rows[:, 1]}, {"x": rows[:, 2], "y": 0})
    assert trace.contacts["enter"].tolist() == list(range(13, 1600, 200))


@pytest.mark.parametrize(
    ("time", "unit", "symptom"),
    [(30 * TIME, "30 fps", "hardly any move"), (TIME / 60, "min", "usually move at 2,59. km/h")],
    ids=["frames", "minutes"],
)
def test_times_that_are_no_seconds_show_in_the_speeds(read, time, unit, symptom):
    with pytest.raises(InputError, match=symptom):
        read({"id": ID, "time": time})
    assert_is_the_fleet(read({"id": ID, f"time ({unit})": time}))


DEGREES = {"east": (100 + PLACE.x / 90_000).round(6), "north": (30 + PLACE.y / 111_000).round(6)}


@pytest.mark.parametrize(
    ("table", "question"),
    [
        (({"id": ID, "frame": 25 * TIME},), "Which column is the time"),
        (({"id": ID, "began": stamps("%F %T", seconds=START), "since": TIME - START},), "the time"),
        (({"row": FLEET.index, "at": stamps("%F %T")}, DEGREES | {"no": ID}, False), "apart"),
    ],
    ids=["frames", "the start of a trip", "an id after the place"],
)
def test_columns_that_the_data_leave_open_are_asked_for_and_not_offered(read, table, question):
    with pytest.raises(InputError, match=question) as refusal:
        read(*table)
    assert not offers(refusal)


def test_degrees_stay_degrees_while_the_id_is_sought(scenario):
    place = {"lon": DEGREES["east"] + ID / 20, "lat": DEGREES["north"]}
    traffic = reader.read(scenario({"coach": ID, "time": TIME}, place))
    assert re.search('vehicle from "coach".*in degrees.* 6 vehicles', traffic.reading)


def test_trips_that_are_out_of_order_do_not_pass_for_midnight(read):
    seconds = (3600 * np.array([[22], [1], [15], [9], [4]]) + np.arange(0, 300, 4)).ravel()
    time = stamps("%T", "2025-01-01", pd.Series(seconds))
    trace = read({"id": 1, "time": time}, {"x": seconds % 3600 * 12, "y": 0})
    assert (trace.begin, trace.end) == (3600, 22 * 3600 + 300)


def test_a_type_in_two_spellings_is_pointed_out(read):
    trace = read({"id": ID, "time": TIME, "type": np.where(ID == 33, "Van", "van")})
    assert '"van" and "Van"' in trace.warnings[0]
