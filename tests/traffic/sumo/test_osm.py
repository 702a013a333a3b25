"""A closed fleet on a map from OpenStreetMap, and on a network by name or by path."""

import gzip
import re
from pathlib import Path

import numpy as np
import pytest
from osm_maps import Drawing, box, degrees

from sumo_evcc import InputError, Result, Scenario, replay, run
from sumo_evcc.roads.network import Network
from sumo_evcc.scenario import bundled
from sumo_evcc.traffic.sumo import osm

SHORT = {"traffic.end": 200, "traffic.warmup": 20, "rsus.count": 2, "tasks.deadline": 40}
STREETS = 2 * 6 * 400  # metres of a village, in both directions; the junctions take a little


def village(highway="residential", **tags):
    """Three streets each way, a house on each of the four blocks, a footpath and a pond."""
    drawing = Drawing().streets(highway=highway, **tags)
    for west, south in ((20, 20), (220, 20), (20, 220), (220, 220)):
        drawing.way(box(west, south, west + 160, south + 160), building="house")
    drawing.way([(0, 0), (-400, -400)], highway="footway")
    drawing.way(box(600, 600, 800, 800), natural="water")
    return drawing


@pytest.fixture
def drive(save):
    def drive(content, **changes):
        changes = {key.replace("__", "."): value for key, value in changes.items()}
        return run(Scenario.load(save(content, "area.osm")).replace(SHORT | changes))

    return drive


def warnings_of(result):
    return " ".join(result.analysis.counted["warnings"])


def on_map(result, east, north):
    return result.trace.road_map.projection.metres(np.array([degrees(east, north)]))[0]


@pytest.mark.oldest
def test_a_map_gets_roads_for_cars_a_fleet_and_its_buildings(tmp_path):
    (path := tmp_path / "my, village.osm.gz").write_bytes(gzip.compress(village().xml().encode()))
    folder = run(Scenario.load(path).replace(SHORT)).save(tmp_path / "out", report=False)
    path.unlink()
    result = Result.load(folder)
    traffic = result.analysis.counted["traffic"]
    assert 0.9 * STREETS < traffic["road_length"] < STREETS
    assert traffic["density"] == pytest.approx(8, rel=0.02)
    assert {file.name for file in (folder / "sumo").iterdir()} == {"map.net.xml", "map.poly.xml"}
    assert "OpenStreetMap" in result.trace.road_map.credit
    walled = replay(result, {"radio.model": "free-space", "rsus.radius": 400})
    assert "4 buildings" in walled.analysis.counted["radio"]["in_words"]
    in_the_open = replay(walled, {"radio.buildings": False})
    seconds = [(r.contacts["leave"] - r.contacts["enter"]).sum() for r in (walled, in_the_open)]
    assert seconds[0] < 0.7 * seconds[1]


def test_an_unsorted_map_with_new_ids_keeps_its_roads_and_its_courtyard(drive):
    drawing = Drawing(step=-1).streets()
    outer, inner = drawing.way(box(120, 120, 280, 280)), drawing.way(box(130, 130, 270, 270))
    drawing.multipolygon([outer], [inner], building="yes")
    drawing.multipolygon([404], building="yes")
    result = drive(drawing.xml([*drawing.relations, *drawing.ways, *drawing.nodes]))
    assert 0.9 * STREETS < result.trace.road_length < STREETS
    outlines = result.trace.road_map.buildings
    assert [name[:8] for name in outlines.names] == ["relation", "relation", ""]
    assert np.ptp(outlines[2], axis=0) == pytest.approx([140, 140], abs=0.2)


@pytest.mark.parametrize("placement", ["spread", "random", "even", "busiest"])
def test_a_district_that_the_fleet_cannot_reach_counts_for_nothing(drive, placement):
    drawing = village().streets(west=2000, blocks=1)  # a third as much road again
    drawing.way([(400, 400), (400, 2000)], highway="primary", oneway="yes", maxspeed=80)  # and this
    result = drive(drawing.xml(), rsus__count=8, rsus__placement=placement)
    assert 0.9 * STREETS < result.trace.road_length < STREETS
    assert len(result.vehicles) == round(8 * result.trace.road_length / 1000)
    assert (result.rsus[["x", "y"]] < on_map(result, 420, 420)).all(axis=None)
    share = re.search(r"(\d+)% of the roads in area.osm are unused", warnings_of(result))[1]
    assert int(share) == pytest.approx(40, abs=1)


def test_cars_keep_to_the_side_that_is_asked_for_and_roundabouts_tell_a_mistake(drive):
    drawing = village()
    clockwise = [(400, 200), (410, 215), (430, 215), (440, 200), (420, 180), (400, 200)]
    drawing.way(clockwise, highway="residential", junction="roundabout")
    for left_hand in (False, True):
        result = drive(drawing.xml(), traffic__left_hand=left_hand)
        x, y = (result.tracks[axis] - on_map(result, 0, 200)[n] for n, axis in enumerate("xy"))
        eastwards = (x.diff() > 1) & (x.diff() < 20) & x.between(50, 150) & (y.abs() < 9)
        assert set(y[eastwards] > 0) == {left_hand}
        assert ("traffic.left_hand=true" in warnings_of(result)) != left_hand


def test_main_roads_in_town_are_driven_as_if_they_had_the_limit(drive):
    guessed, stated = (drive(village("primary", **tags).xml()) for tags in ({}, {"maxspeed": 50}))
    assert guessed.tracks.equals(stated.tracks)
    assert "2.4 km that seem to lie in town got 50 km/h" in warnings_of(guessed)
    assert "speed limit" not in warnings_of(stated)


def test_a_limit_holds_however_it_is_written(save, tmp_path):
    limits = [
        ({"maxspeed": "70;30"}, 70),
        ({"maxspeed": "40 mph", "maxspeed__type": "GB:zone20"}, 64),
        ({"maxspeed__type": "GB:zone20"}, 32),
        ({"maxspeed__type": "GB:nsl_restricted"}, 48),
        ({"zone__maxspeed": "DE:30"}, 30),
    ]
    drawing = Drawing().streets(blocks=1)
    for n, (tags, _) in enumerate(limits):
        drawing.way([(0, 0), (-300, 200 * n - 400)], highway="primary", **tags)
    osm.convert(Path(save(drawing.xml())), tmp_path, left_hand=False)
    edges = Network(tmp_path / osm.NETWORK).car_edges
    outwards = [edge for edge in edges if "primary" in edge.getType() and edge.getID()[0] != "-"]
    outwards.sort(key=lambda edge: edge.getToNode().getCoord()[1])
    assert [round(3.6 * edge.getSpeed()) for edge in outwards] == [kmh for _, kmh in limits]


def test_no_rsu_is_placed_above_a_tunnel_and_a_given_one_is_warned_of(drive, save, tmp_path):
    drawing = Drawing().streets(blocks=1)
    for west in range(200, 600, 40):
        tags = {"tunnel": "yes"} if west < 480 else {"covered": "yes", "layer": -1}
        drawing.way([(west, 0), (west + 40, 0)], highway="residential", **tags)
    drawing.way([(600, 0), (700, 0)], highway="residential")
    drawing.way([(0, 200), (0, 230)], highway="residential", tunnel="yes")  # an underpass
    result = drive(drawing.xml(), rsus__count=50, rsus__placement="random")
    assert not (result.rsus["x"] - on_map(result, 0, 0)[0]).between(215, 600).any()
    rows = ["hill,{},{}".format(*degrees(400, 30)), "corner,{},{}".format(*degrees(0, 200))]
    sites = {"rsus.file": save("\n".join(["rsu,lon,lat", *rows]))}
    folder = result.save(tmp_path / "run", report=False)
    assert 'A tunnel lies within the range of "hill". ' in warnings_of(replay(folder, sites))


def motorway(*lines):
    drawing = Drawing()
    for line in lines:
        drawing.way(line, highway="motorway")
    return drawing.xml()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (village("footway").xml(), ""),
        (village().xml()[:400], ""),
        (village().xml(village().ways), "has no roads"),
        ("<osm/>", "has no roads"),
        ('{"version": 0.6,\n"elements": [{"type": "node"}]}', "Export it as XML"),
        (motorway([(0, 0), (900, 0)]), "has no loop"),
        (motorway([(0, 0), (500, 0), (900, 0)], [(500, 0), (900, 300)]), "has no loop"),
    ],
)
def test_a_map_that_cannot_hold_a_fleet_is_refused_by_its_name(drive, content, cause):
    with pytest.raises(InputError, match=rf"area\.osm.*{cause}"):
        drive(content)


def test_a_density_that_gives_no_car_is_refused(drive):
    with pytest.raises(InputError, match=r"gives no car on the 4,\d+ m of .*area\.osm"):
        drive(village().xml(), traffic__density=0.1)


def test_the_jam_spacing_is_all_that_tells_the_ring_by_name_from_the_ring_by_path(tmp_path):
    by_name = Scenario.load("ring").replace({"traffic.end": 60, "traffic.warmup": 0})
    by_path = by_name.replace({"traffic.network": bundled.NETWORKS["ring"]})
    named, plain = run(by_name), run(by_path)
    assert not plain.tracks.equals(named.tracks)
    assert run(by_path.replace({"traffic.jam_spacing": 14.28})).tracks.equals(named.tracks)
    for result, metres in ((named, 14.28), (plain, 7.5)):
        folder = result.save(tmp_path / str(metres), report=False)
        assert f"jam_spacing = {metres}" in (folder / "scenario.toml").read_text()
