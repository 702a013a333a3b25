import json
import os
import shutil
import sys
import time
from itertools import product

import pandas as pd
import psutil
import pytest
import town

from sumo_evcc import InputError, Scenario, replay, run, sweep
from sumo_evcc.analysis import over_seeds
from sumo_evcc.studies.sweep import plan, points
from sumo_evcc.studies.sweep.sweeps import Sweep

PVE = Scenario(traffic={"pve": {"vehicles": 60, "rate": 0.002}, "end": 1600}, rsus={"count": 3})


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("10,20", [10, 20]),
        ("beta, mine.py:choose", ["beta", "mine.py:choose"]),
        ("0.1..0.3:0.1", [0.1, 0.2, 0.3]),
        ("1..3", [1, 2, 3]),
        ('["a","b"],["c"]', [["a", "b"], ["c"]]),
        ("[1,2]", [[1, 2]]),
        ("1,[1,2],[0.5, 3]", [1, [1, 2], [0.5, 3]]),
        ("802.11p,[[-80,3],[-70,9]]", ["802.11p", [[-80, 3], [-70, 9]]]),
        ("0:01:00,0:02:00", ["0:01:00", "0:02:00"]),
    ],
)
def test_lists_and_ranges(typed, values):
    assert points.parse(typed) == values


def test_points_equal_single_runs_and_sumo_runs_once_for_each_seed(tmp_path):
    config = town.build(tmp_path / "town")
    scenario = town.scenario_of(config, rsus__count=2, rsus__radius=40, link__success=0.9)
    vary = {"rsus.count": [2, 4], "tasks.deadline": [30, 60]}
    totals = []
    study = Sweep(scenario, {}, vary, 2, "measured")
    table = study.run(tmp_path / "one", 1, None, lambda done, total: totals.append(total)).table
    assert (totals[0], totals[-1]) == (2, 2 + 4)  # two passes of traffic, then four traces' points
    assert table.columns[:4].tolist() == ["rsus.count", "tasks.deadline", "seed", "measured"]
    for row in table.to_dict("records"):
        single = run(scenario.replace({key: row[key] for key in (*vary, "seed")})).analysis.counted
        assert (row["measured"], row["rate"]) == (
            single["violation"]["measured"],
            single["meetings"]["rate"],
        )
    assert table["measured"].nunique() > 4
    sweep(scenario, vary, seeds=2, folder=tmp_path / "two", jobs=2, report=False)
    assert (tmp_path / "one/sweep.csv").read_bytes() == (tmp_path / "two/sweep.csv").read_bytes()


def test_the_command_on_a_run_folder_gives_theory_plots_and_differences(cli, town_folder, tmp_path):
    vary = ["--vary", "tasks.policy=beta,no-replication", "--vary", "tasks.count=2..6:4"]
    rows = json.loads(cli("sweep", town_folder, *vary, "-o", "out", "--json").stdout)
    single = replay(town_folder, {"tasks.count": 6}).summary["violation"]
    for name in ("measured", "bound", "rayleigh", "exact", "calibrated", "clairvoyant"):
        assert rows[1][name] == single[name]
    assert [rows[1]["ci95_low"], rows[1]["ci95_high"]] == single["ci95"]
    differences = pd.read_csv(tmp_path / "out/differences.csv")["difference"]
    assert differences[1] == pytest.approx(rows[3]["measured"] - rows[1]["measured"])
    assert len(list(tmp_path.glob("out/violation-tasks-*.p*"))) == 4
    (mine := tmp_path / "out/violation-for-my-thesis.pdf").touch()
    sweep(town_folder, {"tasks.count": [2]}, folder=tmp_path / "out", report=False)
    assert list(tmp_path.glob("out/violation-*")) == [mine]
    with pytest.raises(InputError, match="needs new traffic"):
        sweep(town_folder, {"traffic.end": [50, 60]})


@pytest.mark.parametrize("on_a_run", [False, True])
def test_points_on_the_shared_channel_equal_single_runs(config, town_run, tmp_path, on_a_run):
    class Nearest:
        def choose(self, tasks, vehicles, time):
            vehicle = min(vehicles, key=lambda vehicle: vehicle.distance)
            return next(task for task in tasks if task not in vehicle.tasks), vehicle

    changes = {"tasks.cycles": 4, "compute.power": 10, "link.tasks_per_visit": 2}
    vary = {"radio.model": ["disc", "3gpp-urban"], "tasks.size": [[2, 5]]}
    vary |= {"tasks.policy": ["beta", Nearest]}
    source = town_run if on_a_run else town.scenario_of(config)
    table = Sweep(source, changes, vary, None, "measured").run(tmp_path, 1, None).table
    assert table["error"].isna().all() and (table["tasks.size"] == "[2, 5]").all()
    for row, values in enumerate(product(*vary.values())):
        single = replay(town_run, changes | dict(zip(vary, values, strict=True))).analysis.counted
        assert table["measured"][row] == single["violation"]["measured"]
        assert table.loc[row, list(single["cost"])].to_dict() == single["cost"]
    assert table["airtime"].nunique() == 4


def test_sizes_that_are_added_later_get_the_tracks_even_if_those_were_lost(
    config, town_run, tmp_path
):
    sweep(town.scenario_of(config), folder=tmp_path, report=False)
    (tracks,) = tmp_path.glob("traces/*/tracks.npz")
    tracks.write_bytes(b"damaged")
    table = sweep(town.scenario_of(config), {"tasks.size": [0, 4]}, folder=tmp_path, report=False)
    expected = replay(town_run, {"tasks.size": 4}).analysis.counted["violation"]["measured"]
    assert table["measured"][1] == expected > table["measured"][0]


def test_a_run_that_lost_its_tracks_is_refused_only_for_points_that_need_them(
    town_folder, tmp_path
):
    folder = shutil.copytree(town_folder, tmp_path / "run")
    (folder / "tracks.npz").unlink()
    table = sweep(folder, {"tasks.policy": [lambda tasks, meeting: tasks[0]]}, report=False)
    assert table["measured"][0] < 1
    with pytest.raises(InputError, match=r"tracks\.npz"):
        sweep(folder, {"tasks.size": [1]})


def test_changed_inputs_are_never_served_from_old_results(tmp_path):
    config = town.build(tmp_path / "town", additional='<include href="more.xml"/>')
    config.with_name("more.xml").write_text("<additional/>")

    def rate():
        return sweep(town.scenario_of(config), folder=tmp_path / "out", report=False)["rate"][0]

    first, traces = rate(), town.files_in(tmp_path / "out/traces")
    stamps = [path.stat().st_mtime_ns for path in (tmp_path / "out/points").iterdir()]
    assert rate() == first
    assert [path.stat().st_mtime_ns for path in (tmp_path / "out/points").iterdir()] == stamps
    assert town.files_in(tmp_path / "out/traces") == traces
    config.with_name("sites.csv").write_text(town.SITES.replace("west,75,150", "west,75,300"))
    assert (second := rate()) != first
    sign = '<variableSpeedSign id="s" lanes="B1C1_0"><step time="0" speed="3"/></variableSpeedSign>'
    config.with_name("more.xml").write_text(f"<additional>{sign}</additional>")
    assert rate() != second


def test_a_file_that_an_omnetpp_ini_includes_is_an_input_too(config, town_run, tmp_path):
    (ini := tmp_path / "omnetpp.ini").write_text("[General]\ninclude rsu.ini\n")

    def fingerprints(x):
        (tmp_path / "rsu.ini").write_text(f"*.rsu[0].mobility.x = {x}\n*.rsu[0].mobility.y = 175")
        scenario = town.scenario_of(config, rsus__file=ini)
        groups = plan.groups([scenario]), plan.groups_on_run(town_run, [scenario], ["rsus.file"])
        return {group.name for (group,) in groups}

    assert fingerprints(100) == fingerprints(100)
    assert not fingerprints(100) & fingerprints(200)


def test_a_failing_point_or_a_dying_worker_costs_only_itself(config):
    def crash(tasks, meeting):
        os._exit(7)

    def fail(tasks, meeting):
        return 1 / 0

    scenario = town.scenario_of(config, rsus__count=2)
    vary = {"rsus.count": [2, 9000], "tasks.policy": ["beta", crash, fail, "random"]}
    with pytest.warns(UserWarning, match="6 of 8 points failed"):
        table = sweep(scenario, vary, jobs=1, report=False)
    assert table["measured"].notna().tolist() == [True, False, False, True] + [False] * 4
    assert "died, with status 7" in table["error"][1]
    assert f"line {fail.__code__.co_firstlineno + 1}: " in table["error"][2]
    assert "rsus.count is 9000" in table["error"][4]


def test_each_point_gets_its_own_copy_of_a_policy_with_state(town_run):
    def tiring(patience):
        turns = iter(range(10**6))
        return lambda tasks, meeting: tasks[0] if next(turns) < patience else None

    table = sweep(
        town_run, {"tasks.policy": [tiring(9), tiring(50)], "link.success": [0.9, 1]}, report=False
    )
    assert table["tasks.policy"].unique().tolist() == ["own:<lambda>", "own:<lambda>#2"]
    for row, patience in ((1, 9), (3, 50)):
        single = replay(town_run, policy=tiring(patience))
        assert table["measured"][row] == single.analysis.counted["violation"]["measured"] < 1


def test_a_sweep_on_a_run_starts_its_policy_as_the_run_got_it(config):
    class Tiring:
        patience = 30

        def __call__(self, tasks, meeting):
            self.patience -= 1
            return tasks[0] if self.patience > 0 else None

    finished = run(town.scenario_of(config), policy=Tiring())
    measured = finished.analysis.counted["violation"]["measured"]
    assert sweep(finished, report=False)["measured"][0] == measured < 1


def test_a_killed_sweep_goes_on_where_it_stopped(cli, config, tmp_path):
    command = ["sweep", *town.arguments(config), "--seeds", 8, "--jobs", 1, "--no-report"]
    process = psutil.Popen([sys.executable, "-m", "sumo_evcc", *map(str, command)], cwd=tmp_path)
    while len(done := list(tmp_path.glob("runs/*/points/*.json"))) < 2:
        assert process.poll() is None
        time.sleep(0.01)
    workers = process.children()
    process.kill()
    process.wait()
    stamps = [path.stat().st_mtime_ns for path in done]
    assert not list(tmp_path.glob("runs/*/sweep.csv"))

    cli(*command)
    (table,) = tmp_path.glob("runs/*/sweep.csv")
    assert [path.stat().st_mtime_ns for path in done] == stamps
    expected = [run(town.scenario_of(config, seed=s)).tasks["on_time"].mean() for s in range(1, 9)]
    assert (1 - pd.read_csv(table)["measured"]).tolist() == pytest.approx(expected)
    assert workers and all(not w.is_running() or w.status() == "zombie" for w in workers)


def test_a_warning_that_all_points_share_is_given_once(town_run, tmp_path):
    changes = {"link.data_rate": 500, "tasks.count": 40}  # the ideal channel, far overloaded
    study = Sweep(town_run, changes, {"tasks.size": [220, 240]}, None, "measured")
    outcome = study.run(tmp_path, 1, None)
    assert outcome.table["warnings"].str.contains("link.channel").all()
    assert sum("link.channel" in warning for warning in outcome.warnings) == 1


def test_long_keys_stay_whole_in_a_narrow_terminal(cli, town_folder):
    vary = ["--vary", "link.tasks_per_visit=2", "--vary", "tasks.size=[1,2]"]
    shown = cli("sweep", town_folder, *vary, env={"COLUMNS": "80"}).stdout
    assert "link.tasks_per_visit  tasks.size" in shown and "[1, 2]" in shown


def test_a_folder_with_other_files_is_left_alone(tmp_path):
    (tmp_path / "sweep.csv").write_text("mine")
    with pytest.raises(InputError, match="no sweep's folder"):
        sweep(PVE, folder=tmp_path)
    assert town.files_in(tmp_path) == {(tmp_path / "sweep.csv").relative_to(tmp_path): b"mine"}


def test_intervals_over_seeds_are_students():
    table = pd.DataFrame({"policy": [*"aaabbb"], "seed": [1, 2, 3] * 2})
    table = table.assign(measured=[0.4, 0.5, 0.6, 0.39, 0.48, 0.57], ci95_low=0.0, ci95_high=1.0)
    table = table.assign(warnings=None, error=None)
    half = 4.302653 / 3**0.5  # t for two degrees of freedom, from a table
    first = over_seeds.curves(table).iloc[0]
    assert [first["low"], first["high"]] == pytest.approx([0.5 - 0.1 * half, 0.5 + 0.1 * half])
    paired = over_seeds.differences(table, "policy").iloc[0]
    assert [paired["difference"], paired["high"]] == pytest.approx([-0.02, -0.02 + 0.01 * half])


def test_seeds_that_all_miss_nothing_do_not_claim_certainty(tmp_path):
    easy = PVE.replace({"traffic.pve.rate": 0.02, "tasks.count": 1, "tasks.deadline": 200})
    vary = {"tasks.policy": ["beta", "round-robin"]}
    table = Sweep(easy, {}, vary, 3, "paired").run(tmp_path, 1, None).table
    assert (table["measured"] == 0).all()
    beta, other = over_seeds.policies(table).to_dict("records")
    # No miss in 3 seeds x 3 RSUs x 8 rounds: by the rule of three, the ratio may still be 3 / 72.
    assert beta["low"] == 0 and 3 / 72 < beta["high"] < table["ci95_high"].min()
    assert other["difference_low"] < other["difference"] == 0 < other["difference_high"]


def test_a_dask_cluster_gives_the_same_table_and_says_when_inputs_are_missing(config, tmp_path):
    from distributed import LocalCluster

    scenario, vary = town.scenario_of(config), {"tasks.count": [2, 6]}
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path}
    with LocalCluster(n_workers=2, threads_per_worker=1, **options) as cluster:
        address = cluster.scheduler_address
        table = sweep(scenario, vary, seeds=2, scheduler=address, report=False)
        copy = shutil.copytree(config.parent, tmp_path / "copy")
        study = Sweep(town.scenario_of(copy / config.name), {}, {}, None, "measured")
        shutil.rmtree(copy)
        assert "same paths" in study.run(tmp_path / "out", None, address).table["error"][0]
    assert table.equals(sweep(scenario, vary, seeds=2, jobs=1, report=False))
