import json

import libsumo
import numpy as np
import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.roads.network import Network
from sumo_evcc.roads.network_map import road_map
from sumo_evcc.rsus import sites
from sumo_evcc.scenario import bundled

# One place in Berlin, as SUMO's FCD output gives it in each of its three systems.
METRES, DEGREES, UTM = (632.15, 1102.83), (13.520543, 52.434083), (399422.61, 5810349.28)


@pytest.fixture(scope="module")
def highway():
    """6 km along the x axis, with no projection."""
    return road_map(Network(bundled.NETWORKS["highway"]))


def read(path, network):
    return sites.read(Scenario(rsus={"file": str(path)}).rsus, network)


def geojson(point, kind="Point", **more):
    geometry = {"type": kind, "coordinates": point}
    feature = {"type": "Feature", "properties": {"Name": "a", "radius": 70}, "geometry": geometry}
    return json.dumps({"type": "FeatureCollection", "features": [feature], **more})


@pytest.mark.parametrize(
    "content",
    [
        "name,lat,lng,radius\na,{1},{0},70".format(*DEGREES),
        "id;Longitude (°);Latitude (°);radius\na;{};{};70".format(*DEGREES).replace(".", ","),
        geojson(DEGREES),
        geojson([DEGREES], "MultiPoint"),
        geojson(UTM, crs={"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}),
        '<additional><poi id="shop" x="1" y="2"/><poi id="a" type="RSU" lon="{}" lat="{}">'
        '<param key="radius" value="70"/></poi></additional>'.format(*DEGREES),
    ],
)
def test_degrees_land_where_sumo_has_them(save, berlin, content):
    (site,) = read(save(content), berlin).itertuples()
    assert (site.rsu, site.radius) == ("a", 70)
    assert (site.x, site.y) == pytest.approx(METRES, abs=0.1)


def test_pois_lie_where_sumo_puts_them(save):
    pois = save(
        '<additional><poi id="free" x="100.5" y="7"/><poi id="on" lane="A0A1_0" pos="40"/>'
        '<poi id="beside" lane="B0A0_0" pos="-30" posLat="12"/></additional>'
    )
    grid = bundled.NETWORKS["grid"]
    libsumo.start(["sumo", "-n", str(grid), "-a", str(pois)])
    try:
        expected = [libsumo.poi.getPosition(name) for name in ("free", "on", "beside")]
    finally:
        libsumo.close()
    assert read(pois, road_map(Network(grid)))[["x", "y"]].to_numpy() == pytest.approx(
        np.array(expected)
    )


def test_junctions_are_found_by_id():
    grid = road_map(Network(bundled.NETWORKS["grid"]))
    rsus = sites.read(Scenario(rsus={"junctions": ["B2", "A0"], "radius": 30}).rsus, grid)
    assert rsus.to_numpy().tolist() == [["B2", 250, 500, 30], ["A0", 0, 0, 30]]
    with pytest.raises(InputError, match='no junction "Z9"'):
        sites.read(Scenario(rsus={"junctions": "Z9"}).rsus, grid)


@pytest.mark.parametrize(
    ("titles", "point", "diagnosis"),
    [
        ("x,y", DEGREES, "look like degrees: name them lon and lat"),
        ("x,y", DEGREES[::-1], "look like degrees: name them lat and lon"),
        ("lon,lat", DEGREES[::-1], "km from the nearest road.*longitude and latitude are swapped"),
        ("x,y", UTM, "UTM without the network's offset: add -398790.46 to x"),
        ("x,y", UTM[::-1], "x and y are swapped.*UTM"),
        ("x,y", (1505100, 6879000), "UTM or another national grid"),
        ("lon,lat", METRES, "are no longitude and latitude"),
        ("lon,lat", (11.33, 44.49), "km from the nearest road. Are the sites of this place"),
    ],
)
def test_mixed_up_coordinates_are_named(save, berlin, titles, point, diagnosis):
    with pytest.raises(InputError, match=f"line 2: .*{diagnosis}"):
        read(save(f"{titles}\n{point[0]},{point[1]}"), berlin)


@pytest.mark.parametrize(
    ("content", "diagnosis"),
    [
        ("lon,lat\n13.52,52.43", "has no projection"),
        ("x,y\n13.52,52.43\n13.53,52.44", "look like degrees.*has no projection"),
        ("x,y\n0,1000\n0,3000", "x and y are swapped"),
        ("x,y\n1000,0\n3000,90000", "line 3: .* is 90 km from the nearest road"),
        (geojson([[0, 0], [1, 1]], "LineString"), "feature 1 is not a point"),
        ('<additional><poi id="a" x="1"/></additional>', "line 1: y is missing"),
        ('<additional><poi id="a" lane="no_0" pos="1"/></additional>', 'the lane "no_0"'),
    ],
)
def test_sites_that_make_no_sense_on_a_plain_map_are_refused(save, highway, content, diagnosis):
    with pytest.raises(InputError, match=diagnosis):
        read(save(content), highway)


@pytest.mark.parametrize("rows", ["3000,900", "20,0\n150,10", "1000,0\n3000,9000"])
def test_a_site_off_the_roads_or_near_the_origin_is_no_fault(save, highway, rows):
    assert len(read(save(f"x,y\n{rows}"), highway)) == rows.count(",")


def read_with_notes(path, road_map):
    return sites.read_with_notes(Scenario(rsus={"file": str(path)}).rsus, road_map)


@pytest.mark.parametrize("x_and_y", [(1505100, 6879000), UTM, DEGREES, (-3000, -900)])
def test_latitude_and_longitude_stand_in_for_an_x_and_y_that_miss_the_map(save, berlin, x_and_y):
    table = "X,Y,OBJECTID,LONGITUDE,LATITUDE\n{},{},1,{},{}".format(*x_and_y, *DEGREES)
    rsus, (note,) = read_with_notes(save(table), berlin)
    assert (rsus["x"][0], rsus["y"][0]) == pytest.approx(METRES, abs=0.1)
    assert "miss the map, so its latitude and longitude were used" in note


@pytest.mark.parametrize(
    ("degrees", "notes"), [("13.5205,52.4341", 0), ("13.53,52.43", 1), ("0,0", 0), ("?,?", 0)]
)
def test_an_x_and_y_on_the_map_are_kept(save, berlin, degrees, notes):
    rsus, found = read_with_notes(save(f"x,y,lon,lat\n632,1100,{degrees}"), berlin)
    assert (rsus["x"][0], rsus["y"][0], len(found)) == (632, 1100, notes)


def test_a_column_that_only_looks_like_a_radius_is_not_used_and_is_named(save, highway):
    rsus, (note,) = read_with_notes(save("x,y,range_min,range_max\n500,0,80,150"), highway)
    assert list(rsus["radius"]) == [100]
    assert "'range_min' or 'range_max'" in note


@pytest.mark.parametrize("titles", ["NAME,SITE_ID", "rsu_name,Station ID", "label,id"])
def test_an_id_is_preferred_to_a_name(save, highway, titles):
    rsus = read(save(f"{titles},x,y\nMain St,7,500,0\nMain St,8,900,0"), highway)
    assert list(rsus["rsu"]) == ["7", "8"]
