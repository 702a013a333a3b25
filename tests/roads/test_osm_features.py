"""OpenStreetMap files as people get them, and what their tags mean."""

import gzip
import re

import osmium
import pandas as pd
import pytest
import shapely
from osm_maps import Drawing, box

from sumo_evcc import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.roads import buildings, osm_features, osm_file
from sumo_evcc.roads.footprints import Footprints

ON_EARTH = RoadMap(pd.DataFrame(), Projection.around(9))


@pytest.fixture
def houses(save):
    def houses(content):
        return Footprints.of(buildings.read(save(content, "area"), ON_EARTH).outlines)

    return houses


def areas(footprints):
    return pytest.approx(sorted(shapely.area(footprints.polygons)), rel=0.005)


def palace(step=1):
    """60 m by 50 m, in three ways, with a courtyard of 20 m by 20 m in two, and a shed beside."""
    drawing = Drawing(step)
    outer, inner = box(0, 0, 60, 50), box(10, 10, 30, 30)
    drawing.multipolygon(
        [drawing.way(part) for part in (outer[2:4], outer[2::-1], outer[3:])],
        [drawing.way(part) for part in (inner[:3], inner[2:])],
        building="palace",
    )
    drawing.way(box(70, 0, 80, 10), building="shed")
    return drawing


def as_overpass_geometry(drawing):
    places = dict(re.findall(r'id="(\d+)" ([^/]+)', "".join(drawing.nodes)))
    content = drawing.xml([*drawing.ways, *drawing.relations])
    content = re.sub(r'<nd ref="(\d+)"', lambda nd: f"{nd[0]} {places[nd[1]]}", content)
    content = content.replace('"outer"/>', '"outer"><nd lat="48" lon="9"/></member>')
    return re.sub(r"<(way|relation) [^>]*>", r'\g<0><center lat="48" lon="9"/>', content)


def with_bare_repeats(drawing):
    bare = [re.sub("<tag[^>]*>", "", way) for way in drawing.ways]
    return drawing.xml([*drawing.relations, *drawing.ways, *bare, *drawing.nodes * 2])


def with_deleted_house(mark):
    (drawing := palace()).way(box(90, 0, 99, 9), building="yes")
    drawing.ways[-1] = drawing.ways[-1].replace("<way", f"<way {mark}")
    return drawing.xml()


FORMS = {
    "sorted": palace().xml(),
    "backwards": palace().xml([*palace().relations, *palace().ways, *palace().nodes[::-1]]),
    "repeats": with_bare_repeats(palace()),
    "geometry": as_overpass_geometry(palace()),
    "counted": palace().xml().replace("</osm>", '<count id="0"><tag k="a" v="3"/></count></osm>'),
    "new ids": palace(-1).xml(),
    "deleted in JOSM": with_deleted_house("action='delete' visible='true'"),
    "invisible": with_deleted_house('visible="false"'),
    "no version": palace().xml().replace(' version="0.6"', ""),
    "gzip": gzip.compress(palace().xml().encode()),
    "UTF-16": f'<?xml version="1.0" encoding="UTF-16"?>{palace().xml()}'.encode("utf-16"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_building_keeps_its_courtyard_in_any_form_of_file(houses, form):
    assert areas(houses(FORMS[form])) == [100, 2600]


def test_pbf_is_told_by_its_content(houses, save, tmp_path):
    with osmium.SimpleWriter(tmp_path / "area.pbf") as writer:
        for element in osmium.FileProcessor(save(palace().xml(), "area.osm")):
            writer.add(element)
    packed = (tmp_path / "area.pbf").read_bytes()
    assert areas(houses(packed)) == [100, 2600]
    with pytest.raises(InputError, match="area can't be read"):
        houses(packed[:-20])


@pytest.mark.parametrize("on_relation", [{}, {"building": "yes"}])
def test_a_tagged_outer_way_does_not_fill_its_courtyard(houses, on_relation):
    drawing = Drawing()
    outer, inner = drawing.way(box(0, 0, 40, 40), building="yes"), drawing.way(box(9, 9, 29, 29))
    drawing.multipolygon([outer], [inner], **on_relation)
    assert areas(houses(drawing.xml())) == [1200]


def test_a_tower_may_stand_in_a_courtyard(houses):
    drawing = Drawing()
    wall, yard, tower = (drawing.way(box(-n, -n, n, n)) for n in (30, 20, 5))
    drawing.multipolygon([wall, tower], [yard], building="castle")
    assert areas(houses(drawing.xml())) == [100, 2000]


def test_a_building_that_the_export_cut_is_counted_as_skipped(houses):
    drawing = palace()
    found = houses(drawing.xml([*drawing.nodes[:-1], *drawing.ways[1:], *drawing.relations]))
    assert (len(found), len(found.skipped)) == (0, 2)


def test_an_export_that_overpass_broke_off_is_refused(houses):
    with pytest.raises(InputError, match=r"area is incomplete.*timed out"):
        houses(palace().xml([*palace().nodes, "<remark> runtime error: timed out </remark>"]))


@pytest.mark.parametrize(
    ("tags", "has_walls"),
    [
        ({}, True),
        ({"building": "apartments", "parking": "underground"}, True),
        ({"layer": "-1", "building:levels": "2"}, True),  # under a bridge
        ({"level": "-1;0"}, True),
        ({"building": "no"}, False),
        ({"building": "carport"}, False),
        ({"wall": "no"}, False),
        ({"location": "underground", "building:levels": "3"}, False),
        ({"parking": "underground"}, False),
        ({"layer": "-2"}, False),
        ({"building:levels": "0"}, False),
        ({"min_height": "6 m", "height": "9 m"}, False),
    ],
)
def test_only_walls_at_the_height_of_the_street_block(tags, has_walls):
    assert osm_features.has_walls({"building": "yes"} | tags) == has_walls


@pytest.mark.parametrize(
    ("tags", "houses_beside", "limit"),
    [
        ({"lit": "yes"}, 0, "50"),
        ({"sidewalk__left": "yes"}, 0, "50"),
        ({"maxspeed": "NL:urban"}, 0, "50"),
        ({}, 8, "50"),
        ({}, 1, None),
        ({"lit": "no", "sidewalk": "no"}, 0, None),
        ({"lit": "yes", "highway": "trunk"}, 8, None),
        ({"lit": "yes", "source__maxspeed": "DE:rural"}, 8, None),
        ({"lit": "yes", "maxspeed": "40 mph"}, 8, "40 mph"),
    ],
)
def test_a_main_road_without_a_limit_is_slow_only_in_town(save, tags, houses_beside, limit):
    drawing = Drawing()
    road = drawing.way([(0, 0), (400, 0)], **{"highway": "primary"} | tags)
    for west in range(0, 50 * houses_beside, 50):
        drawing.way(box(west, 15, west + 12, 25), building="house")
    osm = osm_file.read(save(drawing.xml()))
    metres = osm_features.give_town_speeds(osm, list(osm_features.buildings(osm)))
    assert osm.ways[road].tags.get("maxspeed") == limit
    assert metres == pytest.approx((400 * (limit == "50"), 400 * (limit is None)), rel=0.01)
