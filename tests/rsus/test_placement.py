"""Where RSUs and closed fleets are put."""

import numpy as np
import pytest
import town

from sumo_evcc import InputError, Scenario, replay, run
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.pipeline.coverage import deploy

ALONG_THE_TOP = {
    "route": '<flow id="f" end="99" period="5"><route edges="A3B3 B3C3 C3D3"/></flow>',
    "trips": "".join(f'<trip id="{n}" depart="{5 * n}" from="A3B3" to="C3D3"/>' for n in range(20)),
    "distribution": '<routeDistribution id="d"><route id="r" edges="A3B3 B3C3 C3D3"/>'
    '</routeDistribution><flow id="f" route="d" end="99" number="20"/>',
    "districts": '<flow id="f" end="99" period="5" fromTaz="west" toTaz="east"/>',
    "positions": '<flow id="f" end="99" period="5" fromXY="30,448" toXY="420,448"/>',
    "included": '<include href="top.rou.xml"/>',
    "bicycles elsewhere": '<vType id="b" vClass="bicycle"/>'
    '<flow id="b" type="b" end="99" period="2" from="A0B0" to="C0D0"/>'
    '<flow id="f" end="99" vehsPerHour="700" from="A3B3" to="C3D3"/>',
    "more traffic after the end": '<flow id="f" end="99" period="5" from="A3B3" to="C3D3"/>'
    '<flow id="g" begin="500" end="5000" period="2" from="A0B0" to="C0D0"/>',
}


def fleet(network, density, **changes):
    settings = {"traffic.network": network, "traffic.density": density, "traffic.end": 60}
    return run(Scenario().replace(settings | {k.replace("__", "."): v for k, v in changes.items()}))


@pytest.mark.parametrize("demand", ALONG_THE_TOP.values(), ids=ALONG_THE_TOP)
def test_spread_finds_the_one_street_with_traffic(tmp_path, demand):
    districts = '<taz id="west" edges="A3B3"/><taz id="east"><tazSink id="C3D3" weight="1"/></taz>'
    config = town.build(tmp_path, flows=demand, additional=districts, end=100)
    (tmp_path / "top.rou.xml").write_text(f"<routes>{ALONG_THE_TOP['route']}</routes>")
    result = run(town.scenario_of(config, rsus__count=3, rsus__radius=40))
    assert result.rsus["y"].between(440, 460).all()
    assert np.diff(np.sort(result.rsus["x"])).min() > 140
    assert set(result.contacts["rsu"]) == set(result.rsus["rsu"])


def test_busiest_takes_the_zones_with_most_traffic_and_overlaps_them_last():
    # Spots on a line, 60 m apart. A zone of 70 m holds a spot and its two neighbours, so the zones
    # hold 9, 9, 5, 10, 15, 11, 7, 2. The busiest single spot, the first, is not the busiest zone.
    loads = [9, 0, 0, 5, 5, 5, 1, 1]
    road_map = RoadMap(None, spots=np.column_stack([60.0 * np.arange(8), np.zeros(8), loads]))
    settings = {"rsus.placement": "busiest", "rsus.radius": 70, "rsus.count": 4}
    rsus = deploy(Scenario().replace(settings), road_map).rsus
    assert (rsus["x"] / 60).tolist() == [4, 0, 7, 3]


def test_busiest_finds_the_crossing_of_two_busy_streets(tmp_path):
    flows = """<flow id="west" end="99" period="5"><route edges="A1B1 B1C1 C1D1"/></flow>
        <flow id="south" end="99" period="5"><route edges="C0C1 C1C2 C2C3"/></flow>"""
    config = town.build(tmp_path, flows=flows, end=100)
    rsus = run(town.scenario_of(config, rsus__count=1, rsus__placement="busiest")).rsus
    assert np.hypot(rsus["x"] - 300, rsus["y"] - 150).item() < 50


def test_even_rsus_are_a_tenth_of_the_ring_apart():
    rsus = fleet("ring", 1, rsus__placement="even").rsus[["x", "y"]].to_numpy()
    chord = 2 * 10_000 / (2 * np.pi) * np.sin(np.pi / 10)
    assert np.hypot(*(rsus - np.roll(rsus, 1, axis=0)).T) == pytest.approx(chord, rel=0.002)


def test_the_seed_moves_random_rsus_but_not_spread_ones():
    def sites(placement, seed):
        return fleet("grid", 1, rsus__placement=placement, seed=seed).rsus

    assert sites("random", 1).equals(sites("random", 1))
    assert not sites("random", 1).equals(sites("random", 2))
    assert sites("spread", 1).equals(sites("spread", 2))


def test_an_rsu_that_nobody_meets_is_named(config, tmp_path):
    (tmp_path / "sites.csv").write_text("rsu,x,y\nbusy,150,150\nlonely,450,0\n")
    result = run(town.scenario_of(config, rsus__file=tmp_path / "sites.csv"))
    (warning,) = result.analysis.counted["warnings"]
    assert '"lonely"' in warning


def test_a_closed_fleet_keeps_its_size_on_any_network(config):
    result = fleet(
        config.with_name("town.net.xml"),
        10,
        traffic__end=900,
        traffic__sumo_args=["-b", 100],
        rsus__count=3,
    )
    traffic = result.analysis.counted["traffic"]
    assert traffic["vehicles"] == round(10 * traffic["road_length"] / 1000)
    assert result.vehicles["arrive"].isna().all()


def test_a_density_past_the_jam_is_reported_with_the_one_reached():
    summary = fleet("ring", 200, traffic__end=5).analysis.counted
    assert summary["traffic"]["density"] == pytest.approx(140, abs=0.5)
    assert any("could not hold 200" in text and "140.0" in text for text in summary["warnings"])


def test_an_open_road_can_have_no_closed_fleet():
    with pytest.raises(InputError, match="no loop"):
        fleet("highway", 10)


def test_cells_of_one_mast_are_one_rsu_and_close_neighbours_are_warned_of(town_run, save):
    rows = "rsu,x,y,radius\na1,150,150,40\nb,300,150,50\na2,150.4,150,60\na3,150,150,60\n"
    result = replay(town_run, {"rsus.file": save(rows + "c,300,158,50\nd,300,180,50")})
    assert result.rsus["rsu"].tolist() == ["b", "a2", "c", "d"]
    at_one_spot, close, *_ = result.analysis.counted["warnings"]
    assert at_one_spot.endswith('leaves out "a1", "a3".')
    assert close.startswith('"b" and "c" stand only 8 m apart. ')
