"""Whole runs with a radio model, in the test town with a house on each block."""

import json
import math
import shutil

import libsumo
import numpy as np
import pytest
import shapely
import town

from sumo_evcc import InputError, Overlay, Result, Scenario, replay, run, sweep
from sumo_evcc.pipeline.coverage import deploy
from sumo_evcc.traffic.sumo import install

BLOCKS = [shapely.box(x, y, x + 126, y + 126) for x in (12, 162, 312) for y in (12, 162, 312)]
SHADOWED = {"radio.model": "3gpp-urban", "radio.power": 6, "seed": 5}


def polygons(houses):
    shapes = (" ".join(f"{x},{y}" for x, y in house.exterior.coords) for house in houses)
    return "".join(f'<poly id="h{n}" type="building" shape="{s}"/>' for n, s in enumerate(shapes))


@pytest.fixture(scope="module")
def built_up(tmp_path_factory):
    config = town.build(tmp_path_factory.mktemp("built"), end=200, additional=polygons(BLOCKS))
    return town.scenario_of(config, seed=5)


@pytest.fixture(scope="module")
def discs(built_up):
    return run(built_up)


@pytest.fixture(scope="module")
def shadowed(built_up):
    return run(built_up.replace(SHADOWED))


def same(one, other):
    return all(
        getattr(one, name).equals(getattr(other, name)) for name in ("rsus", "contacts", "tasks")
    )


def counted(result):
    return result.analysis.counted


def warnings_of(result, changes):
    scenario = result.scenario.replace(changes)
    return " ".join(deploy(scenario, result.trace.road_map).warnings)


def test_run_replay_sweep_and_overlay_agree_to_the_last_digit(built_up, discs, shadowed):
    assert len(shadowed.contacts) > 3 * len(discs.contacts)
    assert same(replay(discs, SHADOWED), shadowed)
    with install.environment():
        libsumo.start(["sumo", "-c", built_up.traffic.sumocfg, "--no-step-log", "--seed", "5"])
    try:
        with Overlay(libsumo, built_up.replace(SHADOWED)) as overlay:
            for _ in range(200):
                libsumo.simulationStep()
    finally:
        libsumo.close()
    assert same(overlay.result(), shadowed)
    vary = {"radio.model": ["disc", "3gpp-urban"]}
    points = sweep(built_up.replace(SHADOWED), vary, jobs=1, report=False)
    ratios = [counted(result)["violation"]["measured"] for result in (discs, shadowed)]
    assert points["measured"].tolist() == ratios
    assert points["warnings"][1] == " ".join(counted(shadowed)["warnings"])


def test_free_space_without_buildings_or_power_gives_the_contacts_of_discs(discs):
    assert same(
        replay(discs, {"radio.model": "free-space", "radio.buildings": False, "link.max_break": 0}),
        discs,
    )


def test_a_folder_has_all_the_buildings_that_a_replay_needs(tmp_path, discs):
    (inputs := tmp_path / "in").mkdir()
    (inputs / "few.xml").write_text(f"<additional>{polygons(BLOCKS[:2])}</additional>")
    radio = {"radio.model": "free-space", "radio.power": 12}
    named = replay(discs, radio | {"radio.buildings": inputs / "few.xml"})
    stronger = replay(named, {"radio.power": 15})
    folder = named.save(tmp_path / "named", report=False)
    shutil.rmtree(inputs)
    assert same(again := replay(folder, {"radio.power": 15}), stronger)
    assert counted(again)["radio"]["buildings"] == 2
    assert same(unnamed := replay(folder, {"radio.buildings": None}), replay(discs, radio))
    assert counted(unnamed)["radio"]["buildings"] == 9
    assert len(unnamed.contacts) != len(named.contacts)
    with pytest.raises(InputError, match=r"radio\.buildings: there is no file"):
        replay(folder, {"radio.buildings": inputs / "few.xml"})


def test_shadowing_follows_the_seed_also_on_recorded_positions(save):
    fixes = "".join(f"car,{t},{20 * t},{t % 2}\n" for t in range(0, 100, 25))
    traffic = {"fcd": save(f"id,time,x,y\n{fixes}", "gps.csv"), "warmup": 0}
    rsus = {"file": save("rsu,x,y\na,700,10\n")}
    first = run(Scenario(traffic=traffic, rsus=rsus, radio={"model": "3gpp-highway"}))
    other = replay(first, {"seed": 1})
    assert len(first.contacts) > 1
    assert not other.contacts.equals(first.contacts)
    assert same(other, run(other.scenario))


def test_the_summary_and_the_report_set_the_result_beside_discs(shadowed, tmp_path):
    # 3GPP's formula, solved for the distance at which 88 dB are lost.
    metres = math.sqrt(100 ** ((88 - 38.77 - 18.2 * math.log10(5.89)) / 16.7) - 1.105**2)
    folder = shadowed.save(tmp_path / "run")
    radio = json.loads((folder / "summary.json").read_text())["radio"]
    assert [*radio["range"], *shadowed.rsus["radius"]] == pytest.approx([metres] * 6, abs=0.002)
    shadowed.rsus.to_csv(tmp_path / "sites.csv", index=False)
    changes = {"radio": None, "rsus.file": tmp_path / "sites.csv", "link.max_break": 10}
    ratio = counted(replay(shadowed, changes))["violation"]["measured"]
    assert radio["disc"]["measured"] == ratio != radio["disc"]["run"]
    assert f"{metres:.0f} m in the open and 9 buildings" in radio["in_words"]
    assert f">{ratio:.3f}</td>" in (folder / "report.html").read_text().split('id="radio"')[1]


def test_a_run_without_tracks_still_knows_its_buildings(shadowed, tmp_path):
    folder = replay(shadowed, {"traffic.tracks": False}).save(tmp_path / "run", report=False)
    radio = counted(replay(Result.load(folder), {"tasks.count": 2}))["radio"]
    assert (radio["buildings"], radio["disc"]) == (9, None)


@pytest.mark.parametrize(
    ("radio", "warning"),
    [
        ({"power": 20, "shadowing": 2}, "radio.power and radio.shadowing have no effect"),
        ({"model": "free-space", "sensitivity": -89}, "radio.sensitivity has no effect"),
        ({"model": "3gpp-urban", "exponent": 3}, "radio.exponent has no effect"),
        ({"model": "3gpp-highway", "wall_loss": 3}, "radio.wall_loss has no effect"),
        ({"model": "free-space", "buildings": False, "indoor_loss": 1}, "indoor_loss has no"),
        ({"model": "free-space", "power": 13}, "own radii have no effect"),
        ({"model": "two-ray"}, "also reaches as far as"),
    ],
)
def test_a_key_without_effect_is_named(discs, radio, warning):
    assert warning in warnings_of(discs, {"radio": radio})


@pytest.mark.parametrize(
    ("houses", "warning"),
    [
        ([], "has no buildings"),
        ([shapely.box(9000, 0, 9010, 10)], "miss the map"),
        ([shapely.box(11.4, 48.7, 11.401, 48.701)], "miss the map"),
        ([shapely.box(70, 140, 80, 160)], '"west" stands inside a building'),
    ],
)
def test_buildings_that_cannot_be_right_give_a_warning(discs, save, houses, warning):
    assert not warnings_of(discs, {"radio.model": "free-space"})
    file = save(f"<additional>{polygons(houses)}</additional>", "houses.xml")
    assert warning in warnings_of(discs, {"radio.model": "free-space", "radio.buildings": file})


def test_a_power_overrides_a_given_radius_aloud_even_if_it_is_the_default(discs, save, tmp_path):
    def is_warned(result):
        return "no effect on the range" in " ".join(counted(result)["warnings"])

    radio = {"radio.model": "free-space", "radio.power": 0}
    folder = replay(discs, radio | {"rsus": {"count": 2}}).save(tmp_path / "run", report=False)
    assert not is_warned(replay(folder, {"radio.power": 1}))
    assert is_warned(replay(folder, {"rsus.radius": 100}))
    assert not is_warned(replay(folder, {"rsus.file": save("x,y\n150,150")}))
    assert is_warned(replay(folder, {"rsus.file": save("x,y,radius\n150,150,100")}))


def test_the_busiest_zones_keep_apart_by_the_range_that_a_power_gives(discs):
    small = replay(discs, {"rsus": {"count": 2, "placement": "busiest", "radius": 20}})
    rsus = replay(small, {"radio.model": "free-space", "radio.power": 6}).rsus
    before, after = (math.dist(*table[["x", "y"]].to_numpy()) for table in (small.rsus, rsus))
    assert before < 2 * rsus["radius"].max() <= after


def test_a_power_that_reaches_nobody_is_refused(discs):
    with pytest.raises(InputError, match="reaches no vehicle"):
        replay(discs, {"radio.model": "free-space", "radio.power": 13, "radio.sensitivity": 82})


def flickering(save, pause, **sections):
    """Each car meets the one RSU twice, `pause` seconds apart, and never again."""
    rows = [f"v{n},a,{t},{t + 2}\n" for n in range(20) for t in (100 * n + 1, 100 * n + 3 + pause)]
    traffic = {"contacts": save("vehicle,rsu,enter,leave\n" + "".join(rows)), "warmup": 0}
    return counted(run(Scenario(traffic=traffic, tasks={"count": 1, "deadline": 100}, **sections)))


def test_quick_returns_are_noticed_with_what_they_do_to_the_figure(save):
    summary = flickering(save, 5)
    found = summary["quick_returns"]
    assert (found["share"], found["joined"]["run"], found["joined"]["measured"]) == (1, 0, 1)
    assert any("is 1.000 instead of 0.000" in warning for warning in summary["warnings"])
    assert "quick_returns" not in flickering(save, 29)
    assert "quick_returns" not in flickering(save, 5, link={"max_break": 5})


def test_the_papers_own_meetings_get_no_such_notice():
    result = run(Scenario(traffic={"pve": {"vehicles": 50, "rate": 0.01}}, rsus={"count": 1}))
    quick = result.tasks.query("on_time").eval("finished - release < 30")
    assert quick.sum() > max(5, 0.05 * len(quick))
    assert "quick_returns" not in counted(result)


def test_a_radio_for_traffic_without_positions_is_not_ignored_silently(save):
    warnings = flickering(save, 50, radio={"model": "two-ray"})["warnings"]
    assert any("traffic.contacts has no positions" in warning for warning in warnings)


@pytest.mark.parametrize(("max_break", "next_rsu"), [(0, "first"), (1, "first"), (10, "second")])
def test_a_route_estimate_passes_over_a_flicker(tmp_path, max_break, next_rsu):
    """A kiosk hides the first RSU for 3 s from a car that drives past at 10 m/s."""
    car = '<vType id="t" sigma="0" speedDev="0" maxSpeed="10"/><vehicle id="car" type="t" '
    car += 'depart="0" departSpeed="max"><route edges="A3B3 B3C3 C3D3"/></vehicle>'
    kiosk = polygons([shapely.box(70, 430, 80, 435)])
    config = town.build(tmp_path, end=60, flows=car, additional=kiosk)
    config.with_name("sites.csv").write_text("rsu,x,y,radius\nfirst,75,420,60\nsecond,375,450,30\n")
    scenario = town.scenario_of(config, radio__model="free-space", link__max_break=max_break)
    result = run(scenario, policy="route")
    contacts = result.trace.contacts
    assert contacts["rsu"].tolist() == ["first", "first", "second"]
    truth = contacts["enter"][1:][contacts["rsu"] == next_rsu].iloc[0]
    assert contacts["next_contact"].tolist() == pytest.approx(
        [truth, contacts["enter"][2], np.inf], abs=0.1
    )
    with pytest.raises(InputError, match=r"link\.max_break"):
        replay(result, {"link.max_break": 20})
