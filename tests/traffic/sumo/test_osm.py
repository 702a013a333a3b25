"""A closed fleet on a map from OpenStreetMap, and on a network by name or by path."""

import gzip
from itertools import product

import pytest

from sumo_evcc import InputError, Result, Scenario, replay, run
from sumo_evcc.scenario import bundled

STEP = (0.002, 0.003)  # degrees north and east between two streets: 222.4 m and 223.9 m at 48°
SHORT = {"traffic.end": 200, "traffic.warmup": 20, "rsus.count": 2, "tasks.deadline": 40}


def village(highway="residential"):
    """Three streets each way, a house on each of the four blocks, a footpath and a pond."""
    nodes, ways = {}, []

    def way(corners, key, value):
        refs = (nodes.setdefault(corner, len(nodes) + 1) for corner in corners)
        inner = "".join(f'<nd ref="{ref}"/>' for ref in refs)
        ways.append(f'<way id="{len(ways) + 1}">{inner}<tag k="{key}" v="{value}"/></way>')

    def square(north, east, side):
        corners = ((0, 0), (0, side), (side, side), (side, 0), (0, 0))
        return [(north + up, east + right) for up, right in corners]

    for n in range(3):
        way([(n, k) for k in range(3)], "highway", highway)
        way([(k, n) for k in range(3)], "highway", highway)
    for (north, east), kind in zip(
        product((0.1, 1.1), repeat=2), ["yes", "house"] * 2, strict=True
    ):
        way(square(north, east, 0.8), "building", kind)
    way([(0, 0), (-2, -2)], "highway", "footway")
    way(square(3, 3, 1), "natural", "water")
    places = "".join(
        f'<node id="{n}" lat="{48 + STEP[0] * north}" lon="{9 + STEP[1] * east}"/>'
        for (north, east), n in nodes.items()
    )
    return f'<osm version="0.6">{places}{"".join(ways)}</osm>'.encode()


@pytest.mark.oldest
def test_a_map_gets_roads_for_cars_a_fleet_and_its_buildings(tmp_path):
    (path := tmp_path / "my, village.osm.gz").write_bytes(gzip.compress(village()))
    folder = run(Scenario.load(path).replace(SHORT)).save(tmp_path / "out", report=False)
    path.unlink()
    result = Result.load(folder)
    traffic = result.analysis.counted["traffic"]
    streets = 2 * 6 * (222.4 + 223.9)  # both directions; the junctions take a little of it
    assert 0.9 * streets < traffic["road_length"] < streets
    assert traffic["density"] == pytest.approx(8, rel=0.02)
    assert {own.name for own in (folder / "sumo").iterdir()} == {"map.net.xml", "map.poly.xml"}
    assert "OpenStreetMap" in result.trace.road_map.credit
    walled = replay(result, {"radio.model": "free-space", "rsus.radius": 400})
    assert "4 buildings" in walled.analysis.counted["radio"]["in_words"]
    in_the_open = replay(walled, {"radio.buildings": False})
    seconds = [(r.contacts["leave"] - r.contacts["enter"]).sum() for r in (walled, in_the_open)]
    assert seconds[0] < 0.7 * seconds[1]


@pytest.mark.parametrize("content", [village("footway"), village()[:400], b"<osm/>"])
def test_a_map_without_roads_or_cut_short_is_refused_by_its_name(tmp_path, content):
    (path := tmp_path / "area.osm").write_bytes(content)
    with pytest.raises(InputError, match=r"area\.osm"):
        run(Scenario.load(path).replace(SHORT))


def test_the_jam_spacing_is_all_that_tells_the_ring_by_name_from_the_ring_by_path(tmp_path):
    by_name = Scenario.load("ring").replace({"traffic.end": 60, "traffic.warmup": 0})
    by_path = by_name.replace({"traffic.network": bundled.NETWORKS["ring"]})
    named, plain = run(by_name), run(by_path)
    assert not plain.tracks.equals(named.tracks)
    assert run(by_path.replace({"traffic.jam_spacing": 14.28})).tracks.equals(named.tracks)
    for result, metres in ((named, 14.28), (plain, 7.5)):
        folder = result.save(tmp_path / str(metres), report=False)
        assert f"jam_spacing = {metres}" in (folder / "scenario.toml").read_text()
