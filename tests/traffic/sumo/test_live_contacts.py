"""Contacts from a live SUMO, against a brute-force reading of plain SUMO's FCD output."""

import re
from collections import defaultdict
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest
import town

from sumo_evcc import Scenario, run

SPECIAL = """
<vehicle id="parker" type="car" depart="{begin}" route="across">
    <stop lane="A1B1_0" endPos="60" duration="70" parking="true"/></vehicle>
<vehicle id="blocker" type="car" depart="{begin}" route="up">
    <stop lane="B1B2_0" endPos="30" duration="90"/></vehicle>
<vehicle id="jumper" type="car" depart="{begin}"><route edges="A1B1 C2D2"/>
    <stop lane="A1B1_0" endPos="90" duration="1" jump="5"/></vehicle>
<vehicle id="inside" type="car" depart="{begin}" departPos="20" arrivalPos="60">
    <route edges="C2D2"/></vehicle>
"""


def brute_force(fcd, log, rsus, step):
    """Look at each vehicle 100 times a second, and note when it is in each zone."""
    tracks = defaultdict(list)
    for timestep in ElementTree.parse(fcd).getroot():
        for seen in timestep.iter("vehicle"):
            tracks[seen.get("id")].append([timestep.get("time"), seen.get("x"), seen.get("y")])
    jumps = re.findall(r"Teleporting vehicle '(.*?)'.*time=([\d.]+\d)", log)
    for vehicle, track in tracks.items():
        track = np.array(track, float)
        jumped = np.isin(track[1:, 0], [float(time) for name, time in jumps if name == vehicle])
        for part in np.split(
            track, np.flatnonzero(jumped | (np.diff(track[:, 0]) > 1.5 * step)) + 1
        ):
            times = np.linspace(part[0, 0], part[-1, 0], round(np.ptp(part[:, 0]) * 100) + 1)
            xs, ys = (np.interp(times, part[:, 0], part[:, axis]) for axis in (1, 2))
            for rsu, x, y, radius in rsus.itertuples(index=False):
                edges = np.diff(np.r_[0, np.hypot(xs - x, ys - y) <= radius, 0])
                for first, last in zip(*(np.flatnonzero(edges == e) for e in (1, -1)), strict=True):
                    yield vehicle, rsu, times[first], times[last - 1]


@pytest.mark.parametrize(("step", "begin"), [(1, 0), (0.1, 25200)])
@town.needs_equal_versions
def test_contacts_equal_a_brute_force_reading_of_fcd(tmp_path, step, begin):
    options = f'<step-length value="{step}"/><time-to-teleport value="25"/>'
    options += '<ignore-route-errors value="true"/>'
    config = town.build(
        tmp_path, begin=begin, vehicles=SPECIAL.format(begin=begin), options=options
    )
    plain = town.sumo_tool(
        "sumo", "-c", config, "--fcd-output", tmp_path / "fcd.xml", "--precision", 5
    )
    result = run(town.scenario_of(config))

    found = result.contacts.sort_values(["vehicle", "rsu", "enter"], ignore_index=True)
    expected = brute_force(tmp_path / "fcd.xml", plain.stderr, result.rsus, step)
    expected = pd.DataFrame(sorted(expected), columns=found.columns)
    pd.testing.assert_frame_equal(found, expected, rtol=0, atol=0.011)

    duration = found["leave"] - found["enter"]
    assert len(found) > 150
    assert result.trace.teleports == plain.stderr.count("Teleporting") > 0
    assert duration[found["vehicle"] == "parker"].max() > 70
    assert (found["leave"] == round(begin + 300 - step, 3)).any(), "none is open at the end"
    if step == 1:
        assert (np.floor(found["enter"]) == np.floor(found["leave"]))[duration > 0].any()
    over_socket = run(town.scenario_of(config), backend="traci")
    assert over_socket.contacts.equals(result.contacts)
    assert over_socket.analysis.counted == result.analysis.counted


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_watching_leaves_the_traffic_unchanged(tmp_path, backend):
    config = town.build(tmp_path, options='<fcd-output value="fcd.xml"/>')
    run(town.scenario_of(config, seed=7), backend=backend).save(tmp_path / "out", report=False)
    town.sumo_tool("sumo", "-c", config, "--seed", 7)
    watched, plain = ((tmp_path / p).read_text() for p in ("out/sumo/fcd.xml", "fcd.xml"))
    assert watched.partition("<timestep")[2] == plain.partition("<timestep")[2] != ""


def test_fleet_and_speed_equal_sumos_own_summary(tmp_path):
    config = town.build(tmp_path)
    town.sumo_tool("sumo", "-c", config, "--summary-output", tmp_path / "summary.xml")
    steps = pd.DataFrame(s.attrib for s in ElementTree.parse(tmp_path / "summary.xml").getroot())
    running, speed = (steps[name].astype(float)[50:] for name in ("running", "meanSpeed"))
    traffic = run(town.scenario_of(config, traffic__warmup=50)).analysis.counted["traffic"]
    assert traffic["vehicles"] == pytest.approx(running.mean())
    assert traffic["speed"] == pytest.approx(3.6 * np.average(speed, weights=running), rel=0.03)


def test_on_the_ring_the_rate_is_speed_over_length_yet_meetings_are_not_exponential():
    changes = {"traffic.density": 20, "traffic.end": 1200, "traffic.warmup": 100}
    summary = run(Scenario.load("ring").replace(changes)).summary
    assert summary["traffic"]["road_length"] == 10_000
    assert summary["traffic"]["vehicles"] == 200
    speed_over_length = summary["traffic"]["speed"] / 3.6 / 10_000
    assert summary["meetings"]["rate_from_speed"] == pytest.approx(speed_over_length)
    assert summary["meetings"]["rate"] == pytest.approx(speed_over_length, rel=0.02)
    assert summary["assumptions"]["exponential_meetings"]["verdict"] == "fails"


def test_a_vehicle_far_above_the_lanes_speed_limit_loses_no_contact(tmp_path):
    """The limit is 14 m/s, but cars may do 40, and pass the zone in under two steps."""
    (tmp_path / "n.nod.xml").write_text(
        '<nodes><node id="a" x="0" y="0"/><node id="b" x="2000" y="0"/></nodes>'
    )
    (tmp_path / "n.edg.xml").write_text('<edges><edge id="e" from="a" to="b" type="t"/></edges>')
    (tmp_path / "n.typ.xml").write_text(
        '<types><type id="t" speed="14"><restriction vClass="passenger" speed="40"/></type></types>'
    )
    plain = ("-n", "n.nod.xml", "-e", "n.edg.xml", "-t", "n.typ.xml")
    town.sumo_tool("netconvert", *plain, "-o", "n.net.xml", cwd=tmp_path)
    (tmp_path / "r.rou.xml").write_text(
        '<routes><flow id="f" from="e" to="e" end="120" number="12" departSpeed="max" '
        'arrivalPos="800"/></routes>'
    )
    (config := tmp_path / "c.sumocfg").write_text(
        '<configuration><net-file value="n.net.xml"/><route-files value="r.rou.xml"/>'
        "</configuration>"
    )
    (tmp_path / "sites.csv").write_text("rsu,x,y,radius\nA,650,0,25\n")
    contacts = run(town.scenario_of(config)).contacts
    assert sorted(contacts["vehicle"]) == sorted(f"f.{number}" for number in range(12))
    assert (contacts["leave"] - contacts["enter"]).max() < 2
