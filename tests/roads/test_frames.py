"""A file's metres are those of its own `<location>`, and a map's units may not be metres."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pyproj
import pytest
import town

from sumo_evcc import Scenario
from sumo_evcc.core.projection import Projection
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.pipeline.coverage import deploy
from sumo_evcc.roads import buildings
from sumo_evcc.roads.network import Network
from sumo_evcc.roads.network_map import road_map

UTM, NEXT_ZONE = "+proj=utm +zone=32 +datum=WGS84", "+proj=utm +zone=33 +datum=WGS84"
ROADS = pd.DataFrame({"road": [0, 0], "x": [0.0, 100], "y": [0.0, 100]})
ON_EARTH = RoadMap(ROADS, Projection(UTM, (-700_000, -5_400_000)))
FREE_SPACE = {"model": "free-space"}


@pytest.fixture(scope="module")
def shifted(config, tmp_path_factory):
    """The test town, with no projection and the netOffset 40,70."""
    path = tmp_path_factory.mktemp("shifted") / "town.net.xml"
    offset = ("--offset.x", 40, "--offset.y", 70)
    town.sumo_tool("netconvert", "-s", config.with_name("town.net.xml"), *offset, "-o", path)
    return road_map(Network(path))


def mast_and_house(offset, parameters, x=10, y=20):
    return (
        f'<additional><location netOffset="{offset}" projParameter="{parameters}"/>'
        f'<poi id="mast" x="{x}" y="{y}"/>'
        f'<poly id="h" type="building" shape="{x},{y} {x + 9},{y} {x},{y + 9} {x},{y}"/>'
        "</additional>"
    )


def placed(path, on):
    """Where the mast and the house's first corner land, and the warnings about the file."""
    found = deploy(Scenario(rsus={"file": path}, radio=FREE_SPACE | {"buildings": path}), on)
    places = [*found.rsus[["x", "y"]].iloc[0], *found.road_map.building_file.outlines.corners[0]]
    return pytest.approx(places, abs=0.01), [text for text in found.warnings if path.name in text]


def test_a_file_of_another_cut_of_the_town_is_moved(save):
    path = save(mast_and_house("-700030,-5399995", UTM))
    assert placed(path, ON_EARTH) == ([40, 15] * 2, [])


def test_a_file_in_another_projection_is_projected_again(save):
    x, y = pyproj.Transformer.from_crs(UTM, NEXT_ZONE).transform(700_050, 5_400_060)
    assert placed(save(mast_and_house("0,0", NEXT_ZONE, x, y)), ON_EARTH) == ([50, 60] * 2, [])


def test_without_projections_the_offsets_alone_move_a_file(save, shifted):
    assert placed(save(mast_and_house("15,5", "!")), shifted) == ([35, 85] * 2, [])


@pytest.mark.parametrize("location", [("0,0", "!"), ("-700000,-5400000", UTM)])
def test_frames_that_cannot_be_compared_get_a_warning(save, shifted, location):
    places, warnings = placed(save(mast_and_house(*location)), shifted)
    assert (places, len(warnings)) == ([10, 20] * 2, 2)


@pytest.mark.parametrize(("offset", "warns"), [("-700030,-5400000", True), ("-7e5,-54e5", False)])
def test_a_configs_buildings_stay_where_sumo_draws_them(save, offset, warns):
    path = save(mast_and_house(offset, UTM))
    on = buildings.with_those_of_simulation(ON_EARTH, [path])
    warnings = deploy(Scenario(rsus={"file": path}, radio=FREE_SPACE), on).warnings
    assert on.buildings.corners[0].tolist() == [10, 20]
    assert any("give the file as radio.buildings" in text for text in warnings) == warns


@pytest.mark.parametrize(
    ("parameters", "lon", "lat", "metres"),
    [
        ("+proj=webmerc +datum=WGS84", 10, 41.4, "0.75"),  # the cosine of the latitude
        ("+proj=webmerc +datum=WGS84", 103.8, 1.3, None),
        (f"{UTM} +units=ft", 9, 48, "0.30"),
        ("+proj=eqc +datum=WGS84", 9, 60, "0.50 to 1.00"),
        (UTM, 34.8, 0, "0.90"),  # the cosine of the angle from the zone's meridian, 9°
        (UTM, 11, 48, None),
    ],
)
def test_a_map_whose_units_are_not_metres_says_so(save, parameters, lon, lat, metres):
    ((x, y),) = Projection(parameters).metres(np.array([[lon, lat]]))
    on = replace(ON_EARTH, projection=Projection(parameters, (-x, -y)))
    warnings = deploy(Scenario(rsus={"file": save("x,y\n50,50")}), on).warnings
    assert [f"one unit is {metres} m" in text for text in warnings] == [True] * bool(metres)
