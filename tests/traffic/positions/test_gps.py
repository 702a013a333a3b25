"""Tables of fixes, as people publish them. The expected values are worked out by hand."""

import gzip
import json
import re
import tracemalloc
from datetime import datetime, timedelta, timezone

import numpy as np
import pandas as pd
import pyproj
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sumo_evcc
from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.files.number_formats import Notation
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.traffic.positions import fix_table, fixes, reader, summary

NOON = 1_709_294_400  # 2024-03-01 12:00 UTC
CHICAGO = timezone(timedelta(hours=-6))


def traffic(path, **settings):
    return reader.read(Scenario(traffic={"fcd": str(path), **settings}))


@pytest.fixture
def read(save):
    """The trace of rows `time, id, x, y` with an RSU that reaches from x = 900 to 1100."""

    def call(rows, titles="time,id,x,y", **settings):
        path = save("\n".join([titles, *(",".join(map(str, row)) for row in rows)]))
        rsus = {"file": str(save("rsu,x,y,radius\nr,1000,0,100", "site.csv"))}
        return make_traces([Scenario(traffic={"fcd": str(path), **settings}, rsus=rsus)])[0]

    return call


def drive(times, name="a"):
    """Along the x axis at 10 m/s: within the RSU's reach from 90 s to 110 s."""
    return [(time, name, 10 * time, 0) for time in times]


def contacts(trace):
    return trace.contacts[["vehicle", "enter", "leave"]].to_numpy().tolist()


def mean_speed(trace):
    return np.average(trace.speeds["speed"], weights=trace.speeds["samples"])


def cabs():
    """Two cabs that drive north at 10 m/s from (-97.7, 30.2), with fixes at their own times."""
    for name, times in (("7", range(0, 200, 20)), ("007", range(3, 200, 17))):
        for time in times:
            lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(-97.7, 30.2, 0, 10 * time)
            yield name, datetime.fromtimestamp(NOON + time, CHICAGO), f"{lon:.7f}", f"{lat:.7f}"


SHAPES = {
    "header": ("Vehicle ID,Timestamp,trip,Latitude,Longitude\n", "{0},{iso},x,{3},{2}", None),
    "no header": ("", "{0},{utc:%Y-%m-%d %H:%M:%S},{2},{3}", "id,time,lon,lat"),
    "point": ("", "{0};{1:%Y-%m-%d %H:%M:%S}.00-06;POINT({3} {2})", "id,time,lat,lon"),
    "quoted point": ("cab,at,where\n", '{0},{unix},"({3}, {2})"', "id,time,lat,lon"),
    "milliseconds": ("", "{unix}000\t{0}\t{2}\t{3}", "time (ms),id,lon,lat"),
    "date apart": ("log\n2\n", " {0}  {utc:%Y/%m/%d %H:%M:%S} {2} {3} ", "id,date,time,lon,lat"),
    "decimal commas": ("id;time;lon;lat\n# exported\n", "{0};{unix};{lon};{lat}", None),
}


def lines_of(pattern, rows):
    for fix in rows:
        times = {"iso": fix[1].isoformat(), "utc": fix[1].astimezone(timezone(timedelta(0)))}
        commas = {"lon": fix[2].replace(".", ","), "lat": fix[3].replace(".", ",")}
        yield pattern.format(*fix, unix=int(fix[1].timestamp()), **times, **commas) + "\n"


def assert_cabs_pass_the_site(save, path, **settings):
    lon, lat, _ = pyproj.Geod(ellps="WGS84").fwd(-97.7, 30.2, 0, 1000)
    rsus = {"file": str(save(f"lon,lat\n{lon},{lat}", "site.csv"))}
    (trace,) = make_traces([Scenario(traffic={"fcd": str(path), **settings}, rsus=rsus)])
    assert sorted(trace.contacts["vehicle"]) == ["007", "7"]
    times = trace.contacts[["enter", "leave"]].to_numpy() - NOON
    assert times == pytest.approx(np.array([[90, 110], [90, 110]]), abs=0.01)
    assert (trace.begin, trace.end, trace.warnings) == (NOON, NOON + 190, ())
    assert mean_speed(trace) == pytest.approx(10, rel=0.001)


@pytest.mark.oldest
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("piece", [10**6, 0], ids=["whole", "in pieces"])
def test_every_shape_gives_the_same_contacts_in_any_order(save, shape, piece, monkeypatch):
    monkeypatch.setattr(fix_table, "PIECE_CHARACTERS", piece)
    monkeypatch.setattr("sumo_evcc.files.unpack.BLOCK_BYTES", 300)
    header, pattern, columns = SHAPES[shape]
    lines = list(lines_of(pattern, cabs()))
    lines = np.random.default_rng(1).permutation(lines + lines[:5])
    assert_cabs_pass_the_site(save, save(header + "".join(lines)), columns=columns)


@pytest.mark.parametrize("source", ["cabs [all]", "cabs [all]/*7.txt*"])
def test_a_folder_or_pattern_has_a_file_for_each_vehicle(save, tmp_path, source):
    (tmp_path / "cabs [all]" / "out").mkdir(parents=True)
    for name in ("README", "_cabs.txt", "out/summary.json", "out/tasks.csv"):
        save("Not a table", f"cabs [all]/{name}")
    save("", "cabs [all]/silent7.txt")
    for name, ending, pack in (("7", "txt", bytes), ("007", "txt.gz", gzip.compress)):
        driven = [fix for fix in cabs() if fix[0] == name][::-1]
        content = "".join(lines_of("{3} {2} 1 {unix}", driven))
        save(pack(content.encode()), f"cabs [all]/{name}.{ending}")
    assert_cabs_pass_the_site(save, tmp_path / source, columns=["lat", "lon", "-", "time"])


@pytest.mark.parametrize(
    ("line", "offers"),
    [
        ("37.7{0}412 -122.4{0}731 1 121133000{0}", [["lat", "lon", "-", "time"]]),
        ("42,2008-02-03 08:15:0{0},116.4{0}123,39.9{0}234", [["id", "time", "lon", "lat"]]),
        ("2160{0} veh7 183{0}.2 92{0}.5 11.3", []),  # any of these numbers could be the time
        (
            "17;2014-02-03 08:15:0{0}.12+01;POINT(41.901{0} 12.492{0})",
            [["id", "time", "lat", "lon"], ["id", "time", "lon", "lat"]],
        ),
    ],
)
def test_without_a_header_the_columns_that_fit_are_offered(save, line, offers):
    path = save("\n".join(map(line.format, [0, 2, 1, 3])))
    with pytest.raises(InputError, match=re.escape(line.format(0))) as refusal:
        traffic(path)
    assert list(map(json.loads, re.findall(r"columns=(\[.*?\])", str(refusal.value)))) == offers


def test_a_lost_fix_does_not_split_a_contact(read):
    trace = read(drive([80, 85, 90, 95, 105, 110, 115]) + drive(range(80, 120, 5), "b"))
    assert contacts(trace) == [["a", 90, 110], ["b", 90, 110]]
    assert (trace.recording["bridged"], trace.teleports) == (1, 0)


@pytest.mark.parametrize(("max_gap", "found"), [(None, []), (60, [["a", 90, 110]])])
def test_after_a_long_gap_a_new_stay_begins(read, max_gap, found):
    trace = read(drive([50, 60, 70, 130, 140, 150]) + drive([1, 12], "a#2"), max_gap=max_gap)
    assert contacts(trace) == found
    stays = trace.vehicles.set_index("vehicle")["depart"].to_dict()
    assert stays == {"a#2": 1, "a": 50} | ({} if found else {"a#3": 130})


@pytest.mark.parametrize(
    "wrong",
    [[0], [39], [19], [0, 1, 2], [37, 38, 39], [18, 20], [10, 11, 13, 14], list(range(10, 26))],
    ids=str,
)
@pytest.mark.parametrize("offset", [9_000, 5_000_000])
def test_strays_are_dropped_and_counted_and_get_no_rsu(read, wrong, offset):
    rows = [(t, v, x, offset * (t // 5 in wrong)) for t, v, x, _ in drive(range(0, 200, 5))]
    trace = read(rows + drive(range(0, 200, 5), "b"), max_gap=100)
    assert contacts(trace) == [["a", 90, 110], ["b", 90, 110]]
    assert trace.recording["dropped"] == len(wrong)
    assert not trace.road_map.spots[:, 1].any()
    assert not trace.road_map.roads["y"].any()


def test_a_fix_that_is_out_of_reach_from_one_side_only_is_dropped(read):
    rows = drive(range(0, 200, 5))
    rows[10] = (50, "a", 830, 0)  # 76 m/s from the fix before, and 56 m/s to the next
    assert read(rows).recording["dropped"] == 1
    assert read(rows, max_speed=300).recording["dropped"] == 0


def test_a_receiver_that_is_stuck_far_away_or_in_1970_is_left_out(read):
    rows = [(NOON + t, *row) for t, *row in drive(range(0, 200, 5))]
    trace = read([*rows, *((NOON + t, "stuck", 4e6, 0) for t in range(0, 50, 5)), (0, "a", 5, 0)])
    assert (list(trace.vehicles["vehicle"]), trace.begin) == (["a"], NOON)
    assert (trace.recording["dropped"], trace.recording["lone"]) == (10, 1)


def test_vehicles_that_report_too_rarely_are_not_lost_silently(read):
    trace = read(
        drive(range(0, 200, 2)) + drive(range(1, 200, 45), "rare") + drive([0.5, 2.7], "c")
    )
    assert trace.recording["lone"] == 5
    assert "raise traffic.max_gap" in trace.warnings[-1]


def test_a_parked_vehicle_with_a_noisy_position_attracts_no_rsu(read):
    noise = np.random.default_rng(0).normal(0, 3, (2000, 2))
    parked = [(1.3 * n, "parked", 510 + x, 510 + y) for n, (x, y) in enumerate(noise)]
    assert not read(parked + drive(range(0, 200, 7))).road_map.spots[:, 1].any()


def test_the_bulk_of_the_values_decides_between_degrees_and_metres(read, save):
    metres = read(drive(range(0, 200, 5)), "time,id,longitude,latitude")
    assert contacts(metres) == [["a", 90, 110]]
    assert "read as x and y in metres" in metres.warnings[0]
    rows = [f"{t},a,{11 + t / 10_000},48" for t in range(0, 100, 10)]
    strays = ["5,a,0,0", "15,a,9999,9999", "25,b,0,0"]
    degrees = traffic(save("\n".join(["time,id,x,y", *strays, *rows])))
    assert mean_speed(degrees) == pytest.approx(7.46, abs=0.01)  # 74.6 km to a degree at 48° north
    assert degrees.recording["dropped"] == 3
    assert "x as the longitude" in degrees.warnings[0]


@pytest.mark.parametrize(
    ("title", "stated", "speed", "warned"),
    [("speed", 36, 10, True), ("speed", 0, 10, True), ("speed (km/h)", 37.8, 10.5, False)],
)
def test_a_speed_column_counts_only_if_the_positions_bear_it_out(
    read, title, stated, speed, warned
):
    trace = read([(*row, stated) for row in drive(range(0, 200, 5))], f"time,id,x,y,{title}")
    assert (mean_speed(trace), bool(trace.warnings)) == (speed, warned)


def test_the_mean_speed_is_over_time_however_often_a_vehicle_reports(read):
    standing = [(t + 0.5, "b", 0, 0) for t in range(201)]
    assert mean_speed(read(drive(range(0, 201, 20)) + standing)) == pytest.approx(5, abs=0.001)


def test_a_stretch_cuts_the_tracks_where_it_begins_and_ends(read):
    rows = drive(range(0, 200, 20)) + drive(range(7, 200, 30), "b") + drive([1, 9], "early")
    trace = read(rows, begin=95, end="0:01:45")
    assert contacts(trace) == [["a", 95, 105], ["b", 95, 105]]
    assert (trace.begin, trace.end, trace.recording["fixes"]) == (95, 105, 2)
    assert trace.vehicles["arrive"].isna().tolist() == [True, True]


def test_a_stretch_needs_memory_for_its_own_fixes_only(save, monkeypatch):
    monkeypatch.setattr(fix_table, "PIECE_CHARACTERS", 50_000)

    def peak(seconds):
        path = save("time,id,x,y\n" + "".join(f"{t},a,{t % 9},0\n" for t in range(seconds)))
        tracemalloc.start()
        try:
            traffic(path, begin=5000, end=6000)
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(200_000) < 1.3 * peak(50_000)


@pytest.mark.parametrize("seed", range(3))
def test_contacts_are_those_of_a_brute_force_search_whatever_the_blocks(read, seed, monkeypatch):
    monkeypatch.setattr(fixes, "BLOCK_ROWS", 100)
    draws, rows, inside = np.random.default_rng(seed), [], {}
    for name in "abcdef":
        times = draws.integers(8, 36, 100).cumsum()
        x, y = draws.uniform(-180, 180, (2, 100)).round(1)
        rows += zip(times, name * 100, x + 1000, y, strict=True)
        fine = np.arange(times[0], times[-1], 0.01)
        near = np.hypot(np.interp(fine, times, x), np.interp(fine, times, y)) <= 100
        bridged = np.diff(times)[np.searchsorted(times, fine, side="right") - 1] <= 30
        inside[name] = (near & bridged).sum() * 0.01
    found = read(draws.permutation(np.array(rows, object)), max_gap=30).contacts
    seconds = (found["leave"] - found["enter"]).groupby(found["vehicle"].str[0]).sum()
    assert seconds.to_dict() == pytest.approx(inside, abs=0.2)


def test_a_table_in_shared_steps_gives_what_the_same_steps_from_sumo_give(save):
    draws, rows = np.random.default_rng(4), []
    for name in "zyxab":
        first, steps = draws.integers(0, 30), draws.integers(20, 90)
        way = draws.uniform(0, 9, (steps, 2)).cumsum(axis=0).round(2)
        rows += [(first + n, name, x, y) for n, (x, y) in enumerate(way)]
    table = pd.DataFrame(rows).sort_values(0, kind="stable")
    ours, sumos = (
        traffic(save(table.to_csv(index=False, header=[time, "id", "x", "y"])), end=70)
        for time in ("time", "timestep_time")
    )
    assert "fixes" in ours.recording.keys() - sumos.recording.keys()
    assert (ours.begin, ours.end) == (sumos.begin, sumos.end)
    pd.testing.assert_frame_equal(ours.vehicles, sumos.vehicles)
    pd.testing.assert_frame_equal(ours.speeds, sumos.speeds)
    np.testing.assert_allclose(ours.road_map.spots, sumos.road_map.spots)


@given(
    st.lists(st.datetimes(datetime(1990, 1, 1), datetime(2100, 1, 1)), min_size=1, max_size=5),
    st.sampled_from(["", "Z", "+01", "-05:30"]),
    st.sampled_from(["auto", "minutes", "seconds", "milliseconds"]),
)
def test_dates_in_bulk_are_the_dates_one_by_one(dates, zone, precision):
    cells = [date.isoformat(" ", precision) + zone for date in dates]
    found = fix_table.times_in_bulk(np.array(cells, "S"), Notation())
    assert found == pytest.approx(list(map(Notation().time, cells)), abs=1e-5, rel=0)


def test_clock_times_in_bulk_may_pass_midnight():
    for cells, seconds in (
        (["23:59:59.5", "1:00:00:01"], [86399.5, 86401]),
        (["7:05:09", ""], [25509]),
    ):
        for order in (1, -1):
            found = fix_table.times_in_bulk(np.array(cells[::order], "S"), Notation())[::order]
            assert list(found[: len(seconds)]) == seconds


@pytest.mark.parametrize(
    ("period", "deadline", "says"),
    [
        (5, 80, None),
        (8, 30, "too coarse for a deadline of 30 s.* 80 m .* 40 s, .* trusted to about 0.1"),
        (60, 600, "too coarse for a radius of 100 m.* 600 m .* 300 s, .* upper limit"),
    ],
)
def test_sparse_fixes_get_a_warning_that_says_what_can_be_trusted(read, period, deadline, says):
    trace = read(drive(range(0, 600, period)))
    found = summary.warnings(trace, Scenario(tasks={"deadline": deadline}))
    assert re.search(says, found[0]) if says else not found


def test_rows_without_a_position_are_counted(read):
    trace = read([*drive(range(0, 200, 5)), (7, "a", "", ""), (8, "a", "NaN", 0), (9, "", 1, 1)])
    assert (contacts(trace), trace.recording["incomplete"]) == ([["a", 90, 110]], 3)


def test_ids_in_another_encoding(save):
    path = save("time,id,x,y\n0,京A1,0,0\n5,京A1,50,0\n".encode("gbk"))
    assert list(traffic(path, encoding="gbk").vehicles["vehicle"]) == ["京A1"]


TWO_CARS = "time,plate,x,y\n" + "".join(f"{t},c,{t},{t % 2 * 900}\n" for t in range(50))


@pytest.mark.parametrize(
    ("content", "settings", "message"),
    [
        ("time,id,x,y\n0,a,0,0\n1,a,ten,0\n", {}, "line 3: x is 'ten'"),
        ("time,id,x,y\n0,a,0,0\n1,a,1,5,0\n", {}, "line 3 has 5 cells"),
        ("time,id,x,y\n0,a,1,5,0\n1,a,1,5,0\n", {}, "line 2 has 5 cells"),
        ("time,id,x,y\n90000000000,a,0,0\n", {}, r"line 2: .*time \(ms\)"),
        ("time,id,x,y\n03/01/2024 07:00,a,0,0\n", {}, "line 2: time is '03/01"),
        ("t,x,y\n2024-03-01 07:00Z,0,0\n2024-03-01 07:01,0,0\n", {}, "line 3: .*time zone"),
        ("time,id,x,y\n0,a,0,0\n1,a,1,0\n2,a", {}, "cut short in line 4"),
        ("time,id,lon,lat\n0,a,39.9,116.4\n9,a,39.901,116.4\n", {}, "swapped"),
        ("time,id,x,y\n0,a,0,0\n9,a,9,0\n", {"begin": 50}, "times run from 0 to 9"),
        ("time,id,x,y\n0,a,0,0\n9,a,9,0\n", {"max_gap": 1}, "Raise traffic.max_gap"),
        ("0 a ten 2.5\n1 a 1.5 2.5\n", {"columns": "time,id,x,y"}, "line 1: x is 'ten'"),
        ("time,id,x,y\n", {}, "holds no vehicle"),
        ("0 a 1.5 2.5\n", {"columns": "time,x,y"}, "no line that fits the 3 names"),
        ("0 a 1.5 2.5\n", {"columns": "time,id,lat,-"}, "must name the time"),
        (TWO_CARS, {}, "98% of the moves .* id of its own"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_faults_are_named(save, content, settings, message):
    with pytest.raises(InputError, match=message) as refusal:
        traffic(save(content), **settings)
    assert "SUMO" not in str(refusal.value)


def test_the_report_tells_of_the_cleaning_and_suggests_a_steady_stretch(save, tmp_path):
    """40 buses drive back and forth from 13:00 to 15:00, and 2 of them from noon to 16:00."""
    lines = ["id,time,x,y", "bus0,2024-03-01T06:30:01-06:00,0,99999"]
    for bus in range(40):
        for time in range(*((bus, 14_400) if bus < 2 else (3600 + bus, 10_800)), 60):
            date = datetime.fromtimestamp(NOON + time, CHICAGO).isoformat()
            lines.append(f"bus{bus},{date},{abs((5 * time + 97 * bus) % 4000 - 2000)},0")
    sections = {"rsus": {"count": 2}, "tasks": {"count": 3, "deadline": 300}}
    result = sumo_evcc.run(Scenario(traffic={"fcd": str(save("\n".join(lines)))}, **sections))
    page = (result.save(tmp_path / "out") / "report.html").read_text()
    assert re.search(r"Strays dropped</th><td[^>]*>1<", page)
    assert result.summary["recording"]["dropped"] == 1
    warnings = " ".join(result.summary["warnings"])
    assert "SUMO" not in warnings
    assert re.search(
        r"begin=2024-03-01T07:0[12]:00-06:00 .*end=2024-03-01T08:5[89]:00-06", warnings
    )


def test_a_date_without_marks_and_a_clock_without_colons_are_read(read):
    def rows(form):
        start = datetime(2024, 3, 1, 12)
        return [(f"{start + timedelta(seconds=t):{form}}", *rest) for t, *rest in drive(range(200))]

    contacts = read(rows("%Y%m%d%H%M%S")).contacts
    assert contacts[["enter", "leave"]].to_numpy().tolist() == [[NOON + 90, NOON + 110]]
    contacts = read(rows("%H%M%S")).contacts
    assert contacts[["enter", "leave"]].to_numpy().tolist() == [[43_290, 43_310]]


def test_seeds_do_not_narrow_the_interval_of_recorded_traffic(save, tmp_path):
    starts = np.random.default_rng(1).integers(0, 2000, 60)
    rows = (f"{s + t},v{n},{10 * t},0" for n, s in enumerate(starts) for t in range(0, 200, 5))
    rsus = {"file": str(save("rsu,x,y\na,500,0\nb,1000,0", "sites.csv"))}
    traffic = {"fcd": str(save("\n".join(["time,id,x,y", *rows])))}
    scenario = Scenario(traffic=traffic, rsus=rsus, tasks={"count": 1, "deadline": 100})
    table = sumo_evcc.sweep(scenario, seeds=2, folder=tmp_path / "sweep", jobs=1)
    (curve,) = pd.read_csv(tmp_path / "sweep/curves.csv").itertuples()
    assert [curve.low, curve.high] == pytest.approx(
        table.loc[0, ["ci95_low", "ci95_high"]].tolist()
    )
    assert curve.high - curve.low > 0.05
    assert table["warnings"].str.contains("all seeds share it").all()
