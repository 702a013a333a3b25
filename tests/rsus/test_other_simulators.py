import io
import json
import zipfile
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from sumo_evcc import Scenario
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.files import omnet_ini
from sumo_evcc.rsus import sites

# One place in Berlin, as SUMO gives it in the network's metres and in degrees.
METRES, (LON, LAT) = (632.15, 1102.83), (13.520543, 52.434083)
ONE_RSU = "[General]\n*.rsu[0].mobility.x = 100\n*.rsu[0].mobility.y = 200\n"


def on_map(berlin, boundary):
    """A map with this convBoundary and no roads, so that any site is accepted."""
    network = replace(berlin.network, boundary=np.array(boundary))
    return RoadMap(pd.DataFrame(columns=["road", "x", "y"]), network=network)


@pytest.fixture
def read(save, berlin):
    """Read sites on a map from (1000, 5000) to (3000, 8000), or on another."""

    def read(content, road_map=None, **keys):
        scenario = Scenario(rsus={"file": save(content, "sites"), **keys})
        rsus = sites.read(scenario.rsus, road_map or on_map(berlin, [1000, 5000, 3000, 8000]))
        return {rsu.rsu: (rsu.x, rsu.y) for rsu in rsus.itertuples()}

    return read


def test_the_rsu_of_veins_own_example_stands_where_veins_has_it(read, berlin):
    erlangen = on_map(berlin, [644465.09, 5491786.25, 647071.55, 5494795.98])
    ini = "[General]\n*.rsu[0].mobility.x = 2000\n*.rsu[0].mobility.y = 2000\n"
    assert read(ini, erlangen) == {"rsu[0]": (646440.09, 5492820.98)}


@pytest.mark.parametrize(
    ("ini", "expected"),
    [
        (ONE_RSU, {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "*.manager.margin = 100", {"rsu[0]": (1000, 7900)}),
        (ONE_RSU + "*.sumo.margin = 100", {"rsu[0]": (1000, 7900)}),
        (ONE_RSU + "*.sumo.configFile = 1\n*.frame.margin = 9", {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "*.mgr.launchConfig = 1\n*.m*r.margin = 0", {"rsu[0]": (1100, 7800)}),
        (ONE_RSU + "*.manager.margin = default\n**.margin = 0", {"rsu[0]": (1075, 7825)}),
        ("network = a.b.City\nFarm.rsu[*].mobility.x = 0\n" + ONE_RSU, {"rsu[0]": (1075, 7825)}),
        ("network = City\nCi*.rsu[*].mobility.x = 25\n" + ONE_RSU, {"rsu[0]": (1000, 7825)}),
        (ONE_RSU + "network = City\nFarm.manager.margin = 0", {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "network = City\nFarm.rsu[1].mobility.x = 0", {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "**.margin = 0 # none", {"rsu[0]": (1100, 7800)}),
        (ONE_RSU + "*.rsu[0].mobility.x = 999", {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "#*.rsu[1].mobility.x = 9\n**.mobility.x = 0", {"rsu[0]": (1075, 7825)}),
        ("[General]\n**.mobility.x = 50\n" + ONE_RSU, {"rsu[0]": (1025, 7825)}),
        (ONE_RSU + "RSUTown.node[0].mobility.x = 0\n[Config Beacons]", {"rsu[0]": (1075, 7825)}),
        ("Town.rsuA.mobility.x = 1km\n**.rsuA.mobility.y = \\\n 25m", {"rsuA": (1975, 8000)}),
        (
            "*.RSU[10].mobility.x = 35\n*.RSU[2].mobility.x = 25\n*.RSU[*].mobility.y = 25",
            {"RSU[2]": (1000, 8000), "RSU[10]": (1010, 8000)},
        ),
        (
            "*.rsu[1].mobility.x = 35\n*.rsu[0..1].mobility.x = 25\n*.rsu[0..1].mobility.y = 25",
            {"rsu[0]": (1000, 8000), "rsu[1]": (1010, 8000)},
        ),
        (ONE_RSU + "*.app.list = [\n  {a: 1},\n  ]", {"rsu[0]": (1075, 7825)}),
        (ONE_RSU + "*.numRSUs = 1\n*.rsu[1].mobility.x = 5", {"rsu[0]": (1075, 7825)}),
        (
            '*.traci.launcher.sumocfg = "a#b.sumocfg"\n*.numRoadSideUnits = 1\n'
            "*.rsu[*].mobility.initialX = 100m\n*.rsu[*].mobility.initialY = 200m",
            {"rsu[0]": (1100, 7800)},
        ),
    ],
)
def test_an_ini_file_is_read_by_the_rules_of_omnet(read, ini, expected):
    assert read(ini) == expected


def test_sections_that_differ_must_be_chosen_from(read, save):
    save("*.rsu[0].mobility.x = 325", "east.ini")
    ini = ONE_RSU + "[Config East]\ninclude east.ini\n[Config Far]\nextends = East\n**.margin = 0"
    with pytest.raises(InputError, match=r"General, East, Far.*rsus.omnet_config"):
        read(ini)
    assert read(ini, omnet_config="General") == {"rsu[0]": (1075, 7825)}
    assert read(ini, omnet_config="East") == {"rsu[0]": (1300, 7825)}
    assert read(ini, omnet_config="Far") == {"rsu[0]": (1325, 7800)}


def test_the_headings_of_an_included_file_end_with_it(read, save):
    inner = save("[Config Quiet]\n*.rsu[0].mobility.y = 25", "inner.ini")
    outer = save("*.rsu[0].mobility.y = 525\ninclude inner.ini", "outer.ini")
    ini = ONE_RSU + "[Config East]\ninclude outer.ini\n*.rsu[0].mobility.x = 325"
    assert read(ini, omnet_config="East") == {"rsu[0]": (1300, 7500)}
    assert read(ini, omnet_config="Quiet") == {"rsu[0]": (1075, 8000)}
    assert omnet_ini.included_files(save(ini)) == [outer, inner]
    assert omnet_ini.included_files(save("rsu,x,y\ninclude me,1,2")) == []


def test_a_base_is_searched_only_after_all_sections_that_extend_it(read):
    ini = ONE_RSU + "[Base]\n*.rsu[0].mobility.x = 35\n[A]\nextends = Base\n"
    ini += "[B]\nextends = Base\n*.rsu[0].mobility.x = 45\n[Both]\nextends = A, B"
    assert read(ini, omnet_config="Both") == {"rsu[0]": (1020, 7825)}


def test_artery_counts_from_the_north_west_corner_with_no_margin(read):
    rsus = '<RSUs><rsu id="A" positionX="0" positionY="600"><antenna direction="1"/></rsu></RSUs>'
    assert read(rsus) == {"A": (1000, 7400)}


def mosaic(*names):
    position = {"latitude": LAT, "longitude": LON}
    return json.dumps({"rsus": [{"name": name, "position": position} for name in names]})


def kml(more=""):
    return (
        '<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>all</name><Folder><Placemark>'
        f"<name><![CDATA[A]]></name><LookAt><range>900</range></LookAt>{more}"
        f"<Point><coordinates>\n{LON},{LAT},0\n</coordinates></Point></Placemark>"
        "<Placemark><LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark>"
        "</Folder></Document></kml>"
    )


def kmz():
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(zipfile.ZipInfo("doc.kml"), kml())
    return packed.getvalue()


@pytest.mark.parametrize(
    ("content", "names"),
    [
        (mosaic("A", "http://b"), ["A", "http://b"]),
        (mosaic("Beacon", "Beacon"), ["rsu_0", "rsu_1"]),
        ("// mapping\n" + mosaic(None).replace("[", "[ /* one */"), ["rsu_0"]),
        (kml(), ["A"]),
        (kmz(), ["A"]),
    ],
    ids=["mosaic", "prototypes", "comments", "kml", "kmz"],
)
def test_mosaic_and_kml_are_in_degrees(read, berlin, content, names):
    assert read(content, berlin) == dict.fromkeys(names, pytest.approx(METRES, abs=0.1))


def test_kml_may_give_a_radius_and_says_what_it_left_out(save, berlin):
    data = '<ExtendedData><Data name="Radius (km)"><value>0.2</value></Data></ExtendedData>'
    rsus, (note,) = sites.read_with_notes(Scenario(rsus={"file": save(kml(data))}).rsus, berlin)
    assert list(rsus["radius"]) == [200]
    assert "not points (1)" in note


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (ONE_RSU.replace("100", "uniform(0, 9)"), r"line 2: .*only OMNeT\+\+"),
        (ONE_RSU.replace("100", "${x=1,2}"), r"line 2: .*only OMNeT\+\+"),
        (ONE_RSU + "*.numRSUs = ${1,2}", r"line 4: .*only OMNeT\+\+"),
        (ONE_RSU.replace("100", "-1"), "line 2: -1 is a random place"),
        (ONE_RSU.replace("100", "-40"), "line 2: -40 is a random place"),
        (ONE_RSU.replace("*", "A") + "B.rsu[0].mobility.x = 1", "line 4: .*networks A and B"),
        (ONE_RSU + "[Config A]\nextends = B", "line 5: A can't extend B"),
        (ONE_RSU + "[Config A]\nextends = A", "line 5: A can't extend A"),
        (ONE_RSU.replace("100", "1,5"), "line 2: .*decimal point"),
        (ONE_RSU.replace("[0]", "[*]"), "line 2: the number of RSUs"),
        (ONE_RSU + "*.rsu[1].mobility.x = 5", r"line 4: rsu\[1\] has no y"),
        (ONE_RSU + "include sites", "line 4: .*includes itself"),
        ('[General]\n*.staticNodes.nodes = xmldoc("RSU.xml")', "the RSUs are in RSU.xml"),
        ("[General]\n*.node[0].mobility.x = 0", "holds no RSU"),
        ('<RSUs><rsu id="A" positionX="0"/></RSUs>', "line 1: positionY is missing"),
        ('{"rsus": [{"name": "A"}]}', 'RSU 1 needs a "position"'),
        ('{"vehicles": []}', "holds no RSU"),
        ('[{"lat": 1}]', "neither GeoJSON.* nor a mapping file"),
        (kml().replace(",", " "), "line 1: the point is"),
    ],
)
def test_what_gives_no_position_is_refused_with_its_place(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_omnets_metres_need_a_network(read, berlin):
    with pytest.raises(InputError, match="corner of the SUMO network"):
        read(ONE_RSU, replace(berlin, network=None))
