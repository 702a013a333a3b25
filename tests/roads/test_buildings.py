"""Buildings from files as other programs write them."""

import gzip
import json

import numpy as np
import pandas as pd
import pyproj
import pytest
import shapely

from sumo_evcc import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.roads import buildings
from sumo_evcc.roads.footprints import Footprints

UTM = "+proj=utm +zone=32 +datum=WGS84"
ROADS = pd.DataFrame({"road": [0, 0], "x": [0.0, 100], "y": [0.0, 100]})
PLAIN, ON_EARTH = RoadMap(ROADS), RoadMap(ROADS, Projection(UTM, (-680_000, -5_400_000)))
SQUARE = "0,0 10,0 10,10 0,10 0,0"


def poly(shape=SQUARE, kind="building", more=""):
    return f'<poly id="p" type="{kind}" shape="{shape}" {more}/>'


def additional(*elements):
    return f"<additional>{''.join(elements)}</additional>"


def ring(x, y, side):
    """A square on the map `ON_EARTH`, in longitude and latitude."""
    corners = np.array(shapely.box(x, y, x + side, y + side).exterior.coords) + np.array(
        [680_000, 5_400_000]
    )
    return np.column_stack(pyproj.Proj(UTM)(*corners.T, inverse=True)).tolist()


def feature(kind, coordinates, **properties):
    geometry = {"type": kind, "coordinates": coordinates}
    return {"type": "Feature", "geometry": geometry, "properties": properties}


def collection(*features, **more):
    return json.dumps({"type": "FeatureCollection", "features": features, **more})


@pytest.fixture
def read(save):
    def read(content, on=PLAIN):
        return Footprints.of(buildings.read(save(content, "houses"), on).outlines)

    return read


def areas(footprints):
    return pytest.approx(shapely.area(footprints.polygons).tolist(), abs=0.01)


@pytest.mark.parametrize("kind", ["building", "building.yes", "Building.house", "shop|building.x"])
def test_every_type_of_building_counts_and_no_other(read, kind):
    others = (
        poly("0,0 5,0 5,5", other) for other in ("water", "buildings-site", "building.no", "")
    )
    assert areas(read(additional(poly(kind=kind), *others))) == [100]


def test_polygons_without_a_type_count_only_in_a_file_that_is_named(read, save):
    content = additional(poly(kind=""), poly("0,0 5,0 5,5", "water"))
    assert areas(read(content)) == [100]
    assert buildings.with_those_of_simulation(PLAIN, [save(content)]).buildings is None


def test_odd_shapes_are_mended_or_skipped_and_counted(read):
    shapes = {
        "0,0,3 10,0,3 10,10,3 0,10,3 0,0,3": 100,
        "0,0 20,0 20,10 0,10": 200,  # open
        "0,0 10,10 10,0 0,10 0,0": 50,  # a bow tie
    }
    skipped = ["", "1,1", "0,0 5,5", "0,0 5,5 9,9 0,0", "0,0 a,b 3,3", "0,0 nan,1 3,inf", "0 1 2"]
    found = read(additional(*map(poly, [*skipped, *shapes, "10,0 0,0 0,10 10,10 10,0"])))
    assert areas(found) == list(shapes.values())
    assert (found.mended, len(found.skipped), found.repeated) == (2, len(skipped), 1)


def test_a_file_of_nothing_but_odd_shapes_has_no_buildings(read):
    found = read(additional(poly("1,1")))
    assert (len(found), found.skipped) == (0, ("p",))


def test_degrees_in_a_polygon_file_are_projected(read):
    shape = " ".join(f"{lon},{lat}" for lon, lat in ring(30, 40, 10))
    (house,) = read(additional(poly(shape, more='geo="1"')), ON_EARTH).polygons
    assert house.bounds == pytest.approx((30, 40, 40, 50), abs=0.001)


def test_on_a_gps_map_a_polygon_file_is_moved_by_its_own_location(read):
    location = f'<location netOffset="-680030,-5400040" projParameter="{UTM}"/>'
    (house,) = read(additional(location, poly()), ON_EARTH).polygons
    assert house.bounds == pytest.approx((30, 40, 40, 50), abs=0.001)


def test_a_config_gives_the_buildings_of_packed_and_included_files(save):
    save(additional(poly("0,0 4,0 4,4 0,4 0,0")), "more.xml")
    first = save(gzip.compress(additional(poly(), '<include href="more.xml"/>').encode()), "a.gz")
    found = buildings.with_those_of_simulation(PLAIN, [first]).buildings
    assert areas(Footprints.of(found)) == [100, 16]


def test_geojson_has_courtyards_and_buildings_in_several_parts(read):
    content = collection(
        feature("Polygon", [ring(0, 0, 30), ring(10, 10, 10)]),
        feature("MultiPolygon", [[ring(50, 0, 5)], [ring(60, 0, 6)]]),
        feature("Point", [11.4, 48.7]),
        {"type": "Feature", "geometry": None},
    )
    found = read(content, ON_EARTH)
    assert (areas(found), found.skipped) == ([800, 25, 36], ("feature 3", "feature 4"))


def test_of_an_export_from_openstreetmap_only_the_buildings_count(read):
    tags = [
        {"building": "yes"},
        {"building": "no"},
        {"building": "roof"},
        {"building": None},
        {"leisure": "park"},
    ]
    features = (feature("Polygon", [ring(0, 0, 5 + n)], **given) for n, given in enumerate(tags))
    assert areas(read(collection(*features), ON_EARTH)) == [25]


def test_geojson_may_name_another_coordinate_system(read):
    square = shapely.box(680_030, 5_400_040, 680_040, 5_400_050).exterior.coords[:]
    crs = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}}
    (house,) = read(collection(feature("Polygon", [square]), crs=crs), ON_EARTH).polygons
    assert house.bounds == pytest.approx((30, 40, 40, 50), abs=0.001)
    with pytest.raises(InputError, match="no longitude and latitude"):
        read(collection(feature("Polygon", [square])), ON_EARTH)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (collection(feature("Polygon", [ring(0, 0, 9)])), "has no projection"),
        (additional(poly(more='geo="true"')), "has no projection"),
        ("x,y\n1,2\n", "neither a SUMO polygon file nor GeoJSON"),
        ("", "neither"),
        ('{"features": [\n,', "line 2"),
        ('{"name": 1}', "not GeoJSON"),
        ('<osm version="0.6"><node id="one"/></osm>', "Export it again"),
        (additional(poly())[:-5], "cut short"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_by_name(read, content, cause):
    with pytest.raises(InputError, match=f"houses.*{cause}"):
        read(content)
