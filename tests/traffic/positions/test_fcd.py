import gzip
import subprocess
import sys
import tracemalloc
from pathlib import Path

import pandas as pd
import pytest
import sumo

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario import bundled
from sumo_evcc.traffic.positions import summary

SITE = "rsu,x,y,radius\nr,1000,0,100"


def read(path, rsus, **traffic):
    rsus = rsus if isinstance(rsus, dict) else {"file": str(rsus)}
    return make_traces([Scenario(traffic={"fcd": str(path), **traffic}, rsus=rsus)])[0]


class Town:
    """Two minutes in Berlin from 7:00, with a walker, a cyclist and a jam that SUMO clears."""

    def __init__(self, folder, network):
        self.folder = folder
        start = network.net.getEdge("-135777010#0")
        route = [start]
        while len(route) < 12:
            route.append(min(network.turns[route[-1]].items(), key=lambda t: t[1] != "s")[0])
        edges = " ".join(edge.getID() for edge in route)
        blocked = max(route[1:5], key=lambda edge: edge.getLength())
        lanes = [lane.getID() for lane in blocked.getLanes() if lane.allows("passenger")]
        (folder / "town.rou.xml").write_text(
            f"""<routes><vType id="walker" vClass="pedestrian"/><route id="r" edges="{edges}"/>
            <person id="p" type="walker" depart="25200"><walk edges="{start.getID()}"/></person>
            <vehicle id="stalled" route="r" depart="25201"><stop lane="{lanes[0]}" duration="70"/>
            </vehicle><flow id="car" route="r" begin="25202" end="25290" period="7"/>
            <trip id="bike" type="DEFAULT_BIKETYPE" depart="25203" from="{start.getID()}"
            to="{start.getID()}"/></routes>"""
        )
        (folder / "town.sumocfg").write_text(
            f"""<configuration><net-file value="{network.path}"/><route-files value="town.rou.xml"/>
            <begin value="25200"/><end value="25320"/><step-length value="0.5"/>
            <time-to-teleport value="10"/><precision value="6"/><precision.geo value="10"/>
            </configuration>"""
        )
        points = [edge.getShape()[-1] for edge in (start, blocked, route[6])]
        self.sites, self.sites_in_degrees = folder / "sites.csv", folder / "degrees.csv"
        pd.DataFrame(points, columns=["x", "y"]).round(2).to_csv(self.sites)
        degrees = [network.net.convertXY2LonLat(*point) for point in points]
        pd.DataFrame(degrees, columns=["lon", "lat"]).to_csv(self.sites_in_degrees)
        traffic = {"sumocfg": str(folder / "town.sumocfg")}
        (self.live,) = make_traces([Scenario(traffic=traffic, rsus={"file": str(self.sites)})])

    def record(self, name, *options):
        binary = Path(sumo.SUMO_HOME, "bin", "sumo")
        command = [binary, "-c", "town.sumocfg", "--fcd-output", name, *options]
        subprocess.run(command, cwd=self.folder, check=True, capture_output=True)
        return self.folder / name


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    return Town(tmp_path_factory.mktemp("town"), Network(bundled.NETWORKS["berlin"]))


@pytest.mark.parametrize(
    ("name", "options", "in_degrees"),
    [
        ("metres.xml.gz", [], False),
        ("metres.csv", ["--human-readable-time"], False),
        ("degrees.xml", ["--fcd-output.geo"], False),
        ("degrees.csv.gz", ["--fcd-output.geo", "--output.column-header", "plain"], True),
        ("utm.xml", ["--fcd-output.utm", "1", "--write-metadata"], True),
        ("full.csv", ["--output.column-header", "full", "--output.column-separator", ","], False),
    ],
)
def test_a_recording_gives_the_live_run(town, name, options, in_degrees):
    trace = read(town.record(name, *options), town.sites_in_degrees if in_degrees else town.sites)
    live = town.live
    assert len(live.contacts) > 15
    assert live.teleports > 0
    assert live.vehicles["arrive"].nunique(dropna=False) > 1
    tolerance = 0.05 if options and name != "metres.csv" else 0
    pd.testing.assert_frame_equal(trace.contacts, live.contacts, rtol=0, atol=tolerance)
    pd.testing.assert_frame_equal(trace.vehicles, live.vehicles)
    assert (trace.begin, trace.end, trace.teleports) == (live.begin, live.end, live.teleports)
    assert (trace.classes, trace.warnings) == (live.classes, ())
    speed, live_speed = (
        (t.speeds["speed"] * t.speeds["samples"]).sum() / t.speeds["samples"].sum()
        for t in (trace, live)
    )
    assert speed == pytest.approx(live_speed, rel=0.1)


def test_sparse_and_partial_recordings_are_warned_of(town):
    options = ["--device.fcd.period", "20", "--device.fcd.probability", "0.9", "--write-metadata"]
    path = town.record("few.xml", *options)
    trace = read(path, town.sites)
    coarse, partial = *summary.warnings(trace, Scenario()), *trace.warnings
    assert "too coarse for a radius of 100 m" in coarse
    assert "device.fcd.probability" in partial


def test_persons_are_told_apart_or_warned_of_whichever_attributes_are_recorded(town):
    for name, attributes in (("edges.xml", "x,y,edge"), ("lanes.csv", "x,y,lane")):
        trace = read(town.record(name, "--fcd-output.attributes", attributes), town.sites)
        assert list(trace.vehicles["vehicle"]) == list(town.live.vehicles["vehicle"])
    for header in ("tag", "plain"):
        options = ["--fcd-output.attributes", "x,y", "--output.column-header", header]
        assert "persons" in read(town.record("bare.csv", *options), town.sites).warnings[0]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("meso.xml", ["yes", "--write-metadata"]),
        ("meso.csv", []),
        ("meso.csv", ["--fcd-output.attributes", "x,y,speed"]),
        ("meso.csv", ["--fcd-output.attributes", "x,y", "--fcd-output.geo"]),
    ],
)
def test_the_mesoscopic_model_is_refused(town, name, options):
    with pytest.raises(InputError, match="mesoscopic"):
        read(town.record(name, "--mesosim", *options), town.sites)


def test_sumos_export_for_ns2_gives_the_contacts_of_its_recording(town):
    path = town.record("ns2.xml", "--time-to-teleport", "-1")
    tool = Path(sumo.SUMO_HOME, "tools", "traceExporter.py")
    arguments = ["--fcd-input", path, "--ns2mobility-output", town.folder / "moves.tcl"]
    subprocess.run(
        [sys.executable, tool, *arguments, "--orig-ids"], check=True, capture_output=True
    )
    exported, recorded = read(town.folder / "moves.tcl", town.sites), read(path, town.sites)
    assert len(recorded.contacts) > 10
    pd.testing.assert_frame_equal(exported.contacts, recorded.contacts)


@pytest.fixture(scope="module")
def car_park(tmp_path_factory):
    """Cars that park for long, near the road and far from it, and one whose stop ends in a jump."""
    folder = tmp_path_factory.mktemp("park")
    (folder / "park.rou.xml").write_text(
        """<routes><route id="r" edges="A0B0 B0C0 C0C1"/>
        <vehicle id="early" route="r" depart="0" departPos="stop">
        <stop parkingArea="near" duration="350"/></vehicle>
        <flow id="car" route="r" end="30" period="10">
        <stop parkingArea="near" duration="350"/></flow>
        <vehicle id="far" route="r" depart="40"><stop parkingArea="far" duration="350"/></vehicle>
        <vehicle id="jumper" depart="50"><route edges="A1B1 C1C2"/>
        <stop edge="A1B1" duration="20" jump="15"/></vehicle></routes>"""
    )
    spaces = "".join(f'<space x="{x}" y="-30"/>' for x in (100, 110, 120, 130))
    (folder / "park.add.xml").write_text(
        f"""<additional><parkingArea id="near" lane="A0B0_0" endPos="150">{spaces}</parkingArea>
        <parkingArea id="far" lane="B0C0_0" endPos="150"><space x="450" y="-160"/></parkingArea>
        </additional>"""
    )
    binary = Path(sumo.SUMO_HOME, "bin", "netgenerate")
    grid = ["--grid", "--grid.number", "3", "--grid.length", "300", "-o", "park.net.xml"]
    subprocess.run([binary, *grid], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.mark.parametrize(("name", "jumps"), [("f.xml", 0), ("f.csv", 1)])
def test_parking_and_jumps_are_no_teleports(car_park, name, jumps):
    """A table does not say how long SUMO waits before a teleport, so there a jump may be one."""
    inputs = ["-n", "park.net.xml", "-r", "park.rou.xml", "-a", "park.add.xml"]
    outputs = ["--fcd-output", name, "--statistic-output", "statistics.xml"]
    binary = Path(sumo.SUMO_HOME, "bin", "sumo")
    subprocess.run([binary, *inputs, *outputs], cwd=car_park, check=True, capture_output=True)
    assert '<teleports total="0"' in (car_park / "statistics.xml").read_text()
    trace = read(car_park / name, {"count": 1})
    assert (trace.teleports, len(trace.vehicles)) == (jumps, 6)


def drive(steps=100, type_="car"):
    """One car along the x axis at 20 m/s: inside SITE from 45 s to 55 s."""
    return [(time, "a", 20 * time, 0, 20, type_) for time in range(steps)]


def as_csv(rows):
    return "timestep_time;id;x;y;speed;type\n" + "".join(
        ";".join(map(str, row)) + "\n" for row in rows
    )


def as_xml(rows):
    step = '<timestep time="{}"><vehicle id="{}" x="{}" y="{}" speed="{}" type="{}"/></timestep>\n'
    return f"<fcd-export>\n{''.join(step.format(*row) for row in rows)}</fcd-export>\n"


@pytest.fixture
def site(save):
    return save(SITE, "site.csv")


def test_begin_end_and_road_length_are_honoured(save, site):
    trace = read(save(as_xml(drive())), site, end=50, road_length=2000)
    assert trace.contacts.to_numpy().tolist() == [["a", "r", 45, 49]]
    assert (trace.end, trace.road_length) == (50, 2000)
    later = read(save(as_xml(drive())), site, begin=47)
    assert (later.begin, later.contacts.to_numpy().tolist()) == (47, [["a", "r", 47, 55]])
    assert "before traffic.end" in read(save(as_xml(drive())), site, end=500).warnings[0]


def test_without_speeds_they_come_from_the_moves(save, site):
    trace = read(save(as_csv(drive()).replace("speed", "other")), site)
    assert trace.speeds[["time", "speed"]].to_numpy().tolist() == [[10 * n, 20] for n in range(10)]


@pytest.mark.parametrize("jump", [False, True])
def test_nothing_is_interpolated_across_a_teleport(save, site, jump):
    before, after = drive()[:43], drive()[58:]
    if jump:
        rest = [(time - 15, *row) for time, *row in after]
    else:
        rest = [(time, "", "", "", "", "") for time in range(43, 58)] + after
    trace = read(save(as_csv(before + rest)), site)
    assert (len(trace.contacts), trace.teleports, len(trace.vehicles)) == (0, 1, 1)


def test_a_crawl_that_is_rounded_up_does_not_hide_a_teleport(save, site):
    speeds = [5, *[0] * 10, 0.1, *[0] * 10]
    rows = [(time, "a", 0, 0, speed, "car") for time, speed in enumerate(speeds)]
    note = '<!-- generated on Monday by SUMO 1.28.0 <time-to-teleport value="20"/> -->'
    assert read(save(note + as_xml([*rows, (22, "a", 900, 0, 13, "car")])), site).teleports == 1


def test_a_type_that_sounds_like_a_bicycle_is_warned_of(save, site):
    path = save(as_xml(drive(type_="cargo_bike")))
    assert "cargo_bike" in read(path, site).warnings[0]
    assert not read(path, site, types="cargo_bike").warnings
    assert not read(save(as_xml(drive(type_="motorbike_trailer"))), site).warnings


def test_one_reading_serves_several_layouts(save, site):
    traffic = {"fcd": str(save(as_xml(drive())))}
    layouts = [{"count": 3}, {"file": str(site)}, {"count": 2, "placement": "random"}]
    traces = make_traces([Scenario(traffic=traffic, rsus=rsus) for rsus in layouts])
    assert [len(trace.contacts) for trace in traces] == [3, 1, 2]
    assert traces[0].rsus["x"].sort_values().diff().min() > 500
    assert traces[0].road_map.roads["x"].agg(["min", "max"]).tolist() == [0, 1960]


@pytest.mark.parametrize(
    "content",
    [
        as_xml(drive(5000)).encode(),
        gzip.compress(as_xml(drive(5000)).encode()),
        as_csv(drive(5000)).encode(),
        as_csv(drive(5000)).encode().removeprefix(b"timestep_"),
        gzip.compress(as_csv(drive(5000)).encode().removeprefix(b"timestep_")),
    ],
    ids=["xml", "gzip", "csv", "other csv", "other gzip"],
)
def test_a_trace_cut_short_says_how_much_of_it_can_be_used(save, site, content):
    path = save(content[: len(content) // 2].rpartition(b";20;")[0] or content[: len(content) // 2])
    with pytest.raises(InputError, match=r"cut short.*traffic\.end = \d+") as refusal:
        read(path, site)
    end = int(str(refusal.value).rpartition("= ")[2].rstrip("."))
    assert end > 2000
    assert read(path, site, end=end).end == end


@pytest.mark.parametrize(
    ("content", "rsus", "message"),
    [
        (as_csv(drive()[::-1]), {}, "line 3: time goes back"),
        (as_csv([*drive(3), (2, "a", 0, 0, 0, "car")]), {}, "line 5: .* two places"),
        (as_csv(drive(1)), {"count": 1}, "only one time step"),
        (as_csv((t, "ab"[t % 2], 20 * t, 0, 20, "car") for t in range(99)), {}, "mostly missing"),
        (as_csv(drive(type_="DEFAULT_PEDTYPE")), {}, "holds no vehicle"),
        (as_xml(drive()).replace(' y="0"', ""), {}, "line 2: <vehicle> has no 'y'"),
        (as_xml(drive()).replace('x="40"', 'x="nan"'), {}, "line 4: .*off the map"),
        ("<routes/>", {}, "holds <routes>, not floating car data"),
        (as_xml(drive()), {"placement": "even"}, "have no network"),
        (as_xml(drive()), {"junctions": "A0"}, "have no junctions"),
        (as_xml(drive()), "lon,lat\n13.5,52.4", "no projection"),
        (as_xml(drive()), "x,y\n9000,9000", "km from the nearest road"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_are_named(save, content, rsus, message):
    with pytest.raises(InputError, match=message):
        read(save(content), rsus if isinstance(rsus, dict) else save(rsus, "site.csv"))


def test_memory_does_not_grow_with_the_length_of_the_file(save, site):
    def peak(steps):
        path = save(as_xml((n / 10, "a", 1000 + n % 2, 0, 10, "car") for n in range(steps)))
        tracemalloc.start()
        read(path, site)
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(12_000) < 1.3 * peak(3_000)
