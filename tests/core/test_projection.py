import shutil
import subprocess
from pathlib import Path

import libsumo
import numpy as np
import pytest

from sumo_evcc.core import projection
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.projection import Projection
from sumo_evcc.roads.network import Network
from sumo_evcc.roads.network_map import road_map
from sumo_evcc.traffic.sumo import install

MUNICH, LEEDS, DENVER, SYDNEY = (11.57, 48.14), (-1.55, 53.8), (-104.99, 39.74), (151.2, -33.87)
BESSEL = "+proj=tmerc +lon_0=12 +x_0=4500000 +ellps=bessel"
WKT = (
    'PROJCS["own",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
    'PARAMETER["central_meridian",11],PARAMETER["scale_factor",1],UNIT["metre",1]]'
)


def network_at(place, option, save):
    lon, lat = place
    nodes = f'<node id="a" x="{lon}" y="{lat}"/><node id="b" x="{lon + 0.02}" y="{lat + 0.01}"/>'
    nodes = save(f"<nodes>{nodes}</nodes>", "n.nod.xml")
    edges = save('<edges><edge id="ab" from="a" to="b"/></edges>', "n.edg.xml")
    network = nodes.with_name("n.net.xml")
    with install.environment():
        command = [install.program("netconvert"), "-n", nodes, "-e", edges, "-o", network, option]
        subprocess.run(command, check=True, capture_output=True)
    return network


def assert_as_in_sumo(network, place):
    degrees = place + np.random.default_rng(1).uniform(-0.05, 0.05, (5, 2))
    with install.environment():
        libsumo.start(["sumo", "-n", str(network)])
        try:
            metres = np.array([libsumo.simulation.convertGeo(*point, True) for point in degrees])
        finally:
            libsumo.close()
    ours = Network(network).projection
    assert ours.metres(degrees) == pytest.approx(metres, abs=0.01)
    assert ours.degrees(metres) == pytest.approx(degrees, abs=1e-7)


@pytest.mark.parametrize(
    ("place", "option"),
    [
        (MUNICH, "--proj.utm"),
        (SYDNEY, "--proj.utm"),
        (MUNICH, "--proj.dhdn"),
        (MUNICH, "--simple-projection"),
        (SYDNEY, "--simple-projection"),
        (MUNICH, f"--proj={BESSEL} +towgs84=598.1,73.7,418.2,0.202,0.045,-2.455,6.7"),
        (MUNICH, f"--proj={BESSEL} +nadgrids=BETA2007.gsb"),
        (MUNICH, "--proj=+proj=tmerc +lon_0=11 +datum=WGS84 +geoidgrids=egm96_15.gtx"),
        (MUNICH, "--proj=+proj=merc +a=6378137 +b=6378137 +nadgrids=@null +wktext"),
        (LEEDS, "--proj=+proj=tmerc +lat_0=49 +lon_0=-2 +datum=OSGB36 +type=crs"),
        (DENVER, "--proj=+proj=utm +zone=13 +datum=NAD27 +units=us-ft"),
    ],
)
def test_every_projection_of_netconvert_agrees_with_sumo(save, place, option):
    assert_as_in_sumo(network_at(place, option, save), place)


@pytest.mark.parametrize(("name", "option"), [("UTM", "--proj.utm"), ("DHDN", "--proj.dhdn")])
def test_a_projection_without_a_zone_takes_that_of_the_network(save, name, option):
    network = network_at(MUNICH, option, save)
    network.write_text(network.read_text().replace(Network(network).projection.parameters, name))
    assert_as_in_sumo(network, MUNICH)


def test_a_projection_in_well_known_text_agrees_with_netconvert(save):
    # libsumo is left out: after such a network, it converts wrongly for all later ones.
    plan = road_map(Network(network_at(MUNICH, f"--proj={WKT}", save)))
    far_end = plan.projection.metres(np.add([MUNICH], (0.02, 0.01)))[0]
    assert far_end == pytest.approx(plan.network.junctions.points[1], abs=0.02)


def test_grid_files_may_lie_in_a_folder_with_a_space(tmp_path, monkeypatch):
    parameters, point = f"{BESSEL} +datum=potsdam", np.array([MUNICH])
    expected = Projection(parameters).metres(point)
    (folder := tmp_path / "Program Files").mkdir()
    copy = Path(shutil.copy(projection._grid_path("BETA2007.gsb"), folder))
    monkeypatch.setattr(projection, "_grid_path", lambda name: str(copy))
    assert Projection(parameters).metres(point) == pytest.approx(expected, abs=0.001)


def test_an_unknown_projection_is_named():
    with pytest.raises(InputError, match=r"\+proj=none.* is unknown"):
        Projection("+proj=none").metres(np.array([MUNICH]))
