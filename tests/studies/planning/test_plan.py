"""`plan` as a user sees it: what is held out, what it says, and what its folder holds."""

import json
import shutil
from xml.etree import ElementTree

import pandas as pd
import pytest
import town
from scipy.spatial.distance import pdist

from sumo_evcc import InputError, Plan, Scenario, plan, replay, run
from sumo_evcc.analysis.intervals import violation_ratio
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.rsus import sites as site_reader
from sumo_evcc.studies.planning import workers
from sumo_evcc.studies.planning.plan import write_geojson, write_pois


def missed(result):
    return (~result.tasks["on_time"]).mean()


def said(made):
    return " ".join(made.summary["warnings"])


def test_the_command_writes_a_plan_whose_scenario_gives_both_figures(cli, config, tmp_path):
    flags = ["--rsus", 3, "--tasks", 4, "--deadline", 40, "--set", "rsus.radius=40", "--seed", 5]
    printed = json.loads(cli("plan", config, *flags, "--json", "--no-report", "-o", "made").stdout)
    folder = shutil.move(tmp_path / "made", tmp_path / "moved")
    made, scenario = Plan.load(folder), Scenario.load(folder / "scenario.toml")
    assert printed == made.summary
    assert (folder / "plan.csv").read_text().startswith("method,rsus,fitted,held_out,low,high,cov")
    rows = made.table[made.table["rsus"] == 3].set_index("method")
    assert list(rows.index) == ["plan", "busiest", "max-coverage", "spread", "random"]

    fitted, held_out = run(scenario), run(scenario.replace({"seed": 6}))
    assert rows.loc["plan", ["fitted", "held_out"]].tolist() == [missed(fitted), missed(held_out)]
    assert rows.loc["plan", ["low", "high"]].tolist() == list(violation_ratio(held_out.tasks)[1:])
    rounds = fitted.analysis.counted["violation"]["rounds"]
    assert made.summary["periods"]["fitted"]["rounds"] == rounds
    met = held_out.contacts["vehicle"].nunique() / len(held_out.vehicles)
    assert rows.loc["plan", "coverage"] == pytest.approx(met)
    assert rows.loc["spread", "held_out"] == missed(replay(held_out, {"rsus.count": 3}))
    assert not (folder / "rsus.geojson").exists()  # the town has no projection


def test_the_same_seed_gives_the_same_plan_on_any_number_of_cores(town_folder, monkeypatch):
    options = {"rsus": 2, "held_out": "time", "spacing": 200}
    alone = plan(town_folder, jobs=1, **options)
    monkeypatch.setattr(workers, "WORTH_A_POOL_SECONDS", 0)
    together = plan(town_folder, jobs=2, **options)
    pd.testing.assert_frame_equal(alone.table, together.table)
    pd.testing.assert_frame_equal(alone.rsus, together.rsus)
    assert pdist(alone.rsus[["x", "y"]]).min() >= 200


def test_the_search_never_sees_the_held_out_time(two_roads):
    plans = []
    for quiet_until in (600, 410):
        scenario, sites = two_roads(quiet_until)
        plans.append(plan(scenario, rsus=2, candidates=sites, jobs=1))
    steady, closed = plans
    assert steady.summary["periods"]["held_out"]["begin"] == 400
    assert closed.rsus["rsu"].tolist() == steady.rsus["rsu"].tolist()
    assert closed.table["fitted"].equals(steady.table["fitted"])
    assert closed.summary["plan"]["held_out"] > 0.9 > steady.summary["plan"]["held_out"]


def test_a_run_whose_sources_are_gone_holds_out_time(tmp_path):
    config = town.build(tmp_path / "town")
    folder = run(town.scenario_of(config)).save(tmp_path / "run", report=False)
    shutil.rmtree(config.parent)
    made = plan(folder, rsus=1, candidates="lights", jobs=1)
    assert made.rsus["rsu"].tolist() == ["B1"]
    assert made.summary["held_out_by"] == "time"
    assert "can't be simulated again" in said(made)
    with pytest.raises(InputError, match="input"):
        made.save(folder, force=True)


def test_a_run_whose_routes_have_changed_holds_out_time(tmp_path):
    finished = run(town.scenario_of(town.build(tmp_path), rsus__radius=40))
    town.build(tmp_path, flows=town.FLOWS.replace("exp(0.15)", "exp(0.02)"))
    made = plan(finished, rsus=2)
    assert made.summary["held_out_by"] == "time"
    assert "The routes have changed" in said(made)


def test_a_seed_that_changes_nothing_is_not_passed_off_as_held_out(tmp_path):
    clockwork = """<vType id="car" sigma="0" speedDev="0"/><route id="r" edges="A1B1 B1C1"/>
        <flow id="f" type="car" route="r" begin="{begin}" end="{last}" period="10"/>"""
    made = plan(town.scenario_of(town.build(tmp_path, flows=clockwork)), rsus=1, jobs=1)
    assert made.summary["held_out_by"] == "time"
    assert "the very same traffic" in said(made)


def test_coverage_is_bought_with_deadlines_and_says_where_it_ends(two_roads):
    scenario, sites = two_roads()
    wide = plan(scenario, rsus=2, candidates=sites, min_coverage=0.75, jobs=1)
    assert "hub" in wide.rsus["rsu"].tolist()
    assert wide.summary["reached"] and wide.summary["plan"]["coverage"] > 0.75
    short = plan(scenario, rsus=1, candidates=sites, min_coverage=0.8, jobs=1)
    assert short.rsus["rsu"].tolist() == ["hub"]
    assert not short.summary["reached"]
    # From 40 s to 400 s, 84 cars are on the busy road and 42 on the quiet one. 73 reach the hub.
    assert f"80.0% is out of reach. The most found is {73 / 126:.1%}" in said(short)


def test_a_target_out_of_reach_gives_the_best_with_no_idle_collector(two_roads, save):
    scenario, sites = two_roads()
    made = plan(scenario, keep=save("rsu,x,y\nb,100,0\n"), target=0.1, candidates=sites, jobs=1)
    assert made.rsus[["rsu", "role"]].to_numpy().tolist() == [["b", "kept"], ["b-2", "chosen"]]
    assert not made.summary["reached"]
    assert "out of reach. The best found is 0.500" in said(made)
    folder = made.save(sites.with_name("out"), report=False)
    assert missed(run(folder / "scenario.toml")) == 0.5


@pytest.mark.parametrize(
    ("radius", "changes", "warns"),
    [
        (20, {}, True),  # a car has left both zones before a quarter of the deadline is over
        (95, {}, False),  # it is still on its way to the second
        (20, {"compute__time": 2}, False),
    ],
)
def test_it_warns_if_the_gain_needs_instant_computing(two_roads, save, radius, changes, warns):
    scenario, _ = two_roads(rsus__radius=radius, **changes)
    kept = save("rsu,x,y\na,100,0\n", "kept.csv")
    next_door = save(f"rsu,x,y\nb,{102 + 2 * radius},0\n")
    made = plan(scenario, rsus=1, keep=kept, candidates=next_door, jobs=1)
    assert made.summary["plan"]["held_out"] < made.summary["before"]["held_out"]
    assert ("almost touch" in said(made)) == warns


def test_a_plan_under_a_radio_model_keeps_twice_the_range_in_the_open(two_roads):
    scenario, _ = two_roads(radio__model="free-space", radio__power=5, radio__buildings=False)
    made = plan(scenario, rsus=2, jobs=1)
    reach = 299_792_458 / 5.89e9 / (4 * 3.141592653589793) * 10 ** ((5 + 82) / 20)  # Friis
    assert made.summary["spacing"] == pytest.approx(2 * reach, rel=0.01)
    assert pdist(made.rsus[["x", "y"]]).min() >= made.summary["spacing"]
    assert made.summary["plan"]["held_out"] < 1


def test_names_stay_text_in_every_file(two_roads, tmp_path):
    names = ["=1+1", "<b>&$x$", "-7", "hub"]
    scenario, sites = two_roads(names=names)
    folder = plan(scenario, rsus=3, candidates=sites, jobs=1).save(tmp_path / "out")
    page = (folder / "report.html").read_text()
    assert "<b>" not in page and "&lt;b&gt;&amp;$x$" in page
    assert page.index("miss 66.7% of the deadlines on held-out traffic") < page.index("Fitted")
    assert Plan.load(folder).rsus["rsu"].tolist() == names[:3]
    fresh = run(folder / "scenario.toml")
    assert fresh.rsus["rsu"].tolist() == names[:3]
    assert replay(fresh, {"rsus.file": folder / "rsus.poi.xml"}).rsus.equals(fresh.rsus)


def test_a_control_character_in_a_name_leaves_the_pois_readable(tmp_path):
    site = {"rsu": "a\x1bb", "x": 1.0, "y": 2.0, "radius": 3.0, "role": "kept"}
    write_pois(pd.DataFrame([site]), tmp_path / "rsus.poi.xml")
    assert ElementTree.parse(tmp_path / "rsus.poi.xml").find("poi").get("id") == r"a\x1bb"


def test_geojson_is_read_back_at_the_same_places(berlin, tmp_path):
    points = berlin.network.junctions.points[:3]
    lon, lat = berlin.projection.degrees(points).round(7).T
    table = pd.DataFrame({"rsu": list("abc"), "radius": 60.0, "role": "chosen"})
    write_geojson(table.assign(lon=lon, lat=lat), tmp_path / "rsus.geojson")
    scenario = Scenario().replace({"rsus.file": tmp_path / "rsus.geojson"})
    back = site_reader.read(scenario.rsus, RoadMap(berlin.roads, berlin.projection))
    assert back[["x", "y"]].to_numpy() == pytest.approx(points, abs=0.02)
    assert back["radius"].tolist() == [60] * 3


@pytest.mark.parametrize(
    ("options", "message"),
    [
        # The town's twelve junctions of three or more roads lie on a grid of 150 m.
        ({"rsus": 7}, "at most 6 fit .* Ask for --rsus 6"),
        ({"rsus": 0}, "--rsus is 0"),
        ({"rsus": "sites.csv"}, "goes with --keep or --candidates"),
        ({"target": 0.2}, "--target needs --keep"),
        ({"target": 20}, "a share from 0 to 1"),
        ({"min_coverage": float("nan")}, "a share from 0 to 1"),
        ({"spacing": -1}, "--spacing is -1"),
        ({"keep": "nowhere.csv", "rsus": 1}, "there is no file"),
        ({"candidates": "light"}, 'Did you mean "lights"'),
        ({"held_out": "day"}, '"seed" or "time"'),
        ({"policy": "route"}, "Plan with --policy utility"),
        ({"seed": 9}, "needs new traffic"),
        ({"changes": {"tasks.deadline": 250}, "held_out": "time"}, "too short to hold out"),
    ],
)
def test_a_wish_that_cannot_be_met_says_what_to_do(town_run, options, message):
    with pytest.raises(InputError, match=message):
        plan(town_run, **options)


def test_traffic_without_tracks_says_what_to_plan_on_instead(town_run):
    with pytest.raises(InputError, match="needs the vehicles' positions"):
        plan(Scenario(traffic={"pve": {"vehicles": 10, "rate": 0.01}}))
    with pytest.raises(InputError, match=r"no tracks.*scenario\.toml"):
        plan(replay(town_run, {"traffic.tracks": False}))


def test_it_warns_of_a_site_that_lives_on_quick_returns_and_can_plan_without_them(save):
    def x_at(age):  # east at 10 m/s, but back from 200 m to 100 m once
        return 10 * (age if age <= 20 else 40 - age if age <= 30 else age - 20)

    steps = []
    for time in range(0, 601, 5):
        cars = [(n, x_at(time - n)) for n in range(0, 600, 10) if 0 <= time - n <= 90]
        rows = "".join(f'<vehicle id="{n}" x="{x}" y="0"/>' for n, x in cars)
        steps.append(f'<timestep time="{time}">{rows}</timestep>')
    fcd = save(f"<fcd-export>{''.join(steps)}</fcd-export>", "loop.xml")
    sites = save("rsu,x,y,radius\nstraight,600,0,30\nloop,100,0,30\n")
    quick = plan(fcd, {"tasks.count": 2}, rsus=1, candidates=sites, jobs=1)
    assert (quick.rsus["rsu"].item(), quick.summary["plan"]["held_out"]) == ("loop", 0)
    assert "plan again with --set link.max_break=30" in said(quick)
    joined = plan(fcd, {"tasks.count": 2, "link.max_break": 30}, rsus=1, candidates=sites, jobs=1)
    assert joined.summary["plan"]["held_out"] == 1


def nearest_first():
    """A policy that needs positions, and tires if one object serves for several layouts."""

    class Nearest:
        left = 400

        def choose(self, tasks, vehicles, time):
            self.left -= 1
            vehicle = min(vehicles, key=lambda vehicle: vehicle.distance)
            task = min(
                (t for t in tasks if t not in vehicle.tasks), key=lambda t: t.replicas, default=None
            )
            return (task, vehicle) if task and self.left > 0 else None

    return Nearest()


@pytest.mark.parametrize(
    ("changes", "policy"),
    [
        ({"tasks.size": [2, 5], "tasks.cycles": 4, "link.tasks_per_visit": 2}, "beta"),
        ({"tasks.size": 1, "radio.model": "3gpp-urban"}, "utility"),
        ({}, nearest_first()),
    ],
)
def test_a_plan_is_picked_and_reported_with_the_real_channel_and_policy(
    config, changes, policy, tmp_path
):
    finished = run(town.scenario_of(config, rsus__radius=45).replace(changes), policy=policy)
    made = plan(finished, rsus=2, spacing=100, jobs=1)
    rows = made.table[made.table["rsus"] == 2].set_index("method")
    sites = tmp_path / "planned.csv"
    made.rsus[["rsu", "x", "y", "radius"]].to_csv(sites, index=False)
    assert rows.loc["plan", "fitted"] == missed(replay(finished, {"rsus.file": sites}))
    assert rows.loc["plan", "fitted"] <= rows.loc["busiest", "fitted"]
    assert rows.loc["plan", "fitted"] < 1


def test_a_seed_with_the_same_trips_gives_way_to_held_out_time(tmp_path):
    fixed = town.FLOWS.replace("exp(0.15)", "7").replace("exp(0.1)", "11")
    scenario = town.scenario_of(town.build(tmp_path, flows=fixed))
    made = plan(scenario, rsus=1, jobs=1)
    assert made.summary["held_out_by"] == "time" and made.summary["same_trips"] > 0.5
    assert "nearly the same traffic" in said(made) and "too short" in said(made)
    assert "flatters" in said(plan(scenario, rsus=1, held_out="seed", jobs=1))


def test_the_price_of_coverage_is_a_curve_and_is_named_in_the_terminal(two_roads, cli):
    scenario, sites = two_roads()
    flags = [
        "--tasks",
        4,
        "--deadline",
        40,
        "--set",
        "rsus.radius=50",
        "--set",
        "traffic.warmup=40",
    ]
    shown = cli(
        "plan", scenario.traffic.fcd, "--rsus", 2, "--candidates", sites, *flags, "-o", "out"
    )
    made = Plan.load(sites.with_name("out"))
    # Two RSUs on the quiet road reach under a third of the cars. With the hub, no task is back.
    assert made.tradeoff["held_out"].tolist() == [0.75, 1]
    assert made.tradeoff["coverage"][0] < 1 / 3 < 2 / 3 < made.tradeoff["coverage"][1]
    words = " ".join(shown.stdout.split())
    assert f"reaches {made.tradeoff['coverage'][1]:.0%} of the vehicles misses 100%" in words
    assert sites.with_name("out").joinpath("figures/tradeoff.pdf").exists()
