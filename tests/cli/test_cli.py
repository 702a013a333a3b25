"""The commands, as a user calls them."""

import json
import os
import resource
import signal
import subprocess
import sys
import time

import psutil
import pytest
import town

from sumo_evcc import Result, Scenario


@pytest.mark.oldest
def test_run_leads_with_the_finding_within_one_screen(cli, config, tmp_path):
    before = town.files_in(config.parent)
    done = cli("run", *town.arguments(config), "--set", "traffic.warmup=0:00:40")
    (folder,) = (tmp_path / "runs").iterdir()
    summary = json.loads((folder / "summary.json").read_text())
    assert done.stdout.startswith(f"{summary['violation']['measured']:.1%} of ")
    assert len(done.stdout.splitlines()) <= 24
    assert done.stderr == ""
    assert town.files_in(config.parent) == before
    assert len(summary["assumptions"]) == 6
    violation = summary["violation"]
    assert sum(summary["gap"].values()) == pytest.approx(violation["measured"] - violation["exact"])
    assert {"report.html", "sumo.log", "figures"} <= {path.name for path in folder.iterdir()}

    assert (
        json.loads(cli("validate", folder, "--json").stdout)["assumptions"]
        == summary["assumptions"]
    )
    assert "with one RSU are exponential: fails" in cli("validate", folder).stdout
    compared = cli("compare", folder, "--policy", "no-replication").stdout
    assert f"{violation['calibrated']:.3f}" in compared and "Less beta's" in compared


def test_json_is_alone_on_standard_output(cli, config, town_run, tmp_path):
    (tmp_path / "p.py").write_text(
        "def loud(ts, m):\n print('hi'); return min(ts, key=lambda t: t.replicas)"
    )
    loud = 'traffic.sumo_args=["--verbose", "--duration-log.statistics"]'
    done = cli(
        "run",
        *town.arguments(config),
        "--set",
        loud,
        "--json",
        "--no-report",
        "--policy",
        "p.py:loud",
    )
    assert done.stderr.startswith("hi\n") and "Saved: runs/town-" in done.stderr
    beta = town_run.analysis.counted  # the loud policy chooses as BETA does
    same = {"beta": beta["violation"]["measured"], "minus_beta": 0, "minus_beta_ci95": [0, 0]}
    assert json.loads(done.stdout) == beta | {"violation": beta["violation"] | same}


def test_model_gives_the_reference_values(cli):
    figures = json.loads(cli("model", "--density", 60, "--road-length", 10000, "--json").stdout)
    found = [figures[name] for name in ("bound", "rayleigh", "exact")]
    assert found == pytest.approx([0.531953, 0.380033, 0.367902], abs=1e-6)
    small = "--vehicles 20 --rate 0.005 --tasks 2 --rsus 5 --deadline 20 --fixed-fleet"
    assert "0.796484" in cli("model", *small.split()).stdout


def test_init_writes_a_scenario_for_the_config_and_keeps_an_existing_one(cli, config, tmp_path):
    cli("init", config)
    assert Scenario.load(tmp_path / "scenario.toml").traffic.sumocfg == str(config)
    assert "exists" in cli("init", status=2).stderr


def test_export_writes_two_lines_for_each_contact(cli, town_run, town_folder, tmp_path):
    cli("export", town_folder, "-o", "one.txt")
    assert (tmp_path / "one.txt").read_text().count(" CONN ") == 2 * len(town_run.contacts)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("run ring --set tasks.dedline=3", 'Did you mean "deadline"?'),
        ("run ring --deadline -5", "tasks.deadline is -5"),
        ("run nowhere.sumocfg", "nowhere.sumocfg"),
        ("run ring --policy betta", 'Did you mean "beta"?'),
        ("run ring --set deadline", "KEY=VALUE"),
        ("run ring --gui", "needs a display"),
        ("run ring -o /proc/out", "can't be written"),
        ("validate .", "not a finished run"),
        ("model --vehicles 5", "--rate"),
        ("sweep ring --vary traffic.density=10:50:10", "FIRST..LAST:STEP"),
    ],
)
def test_bad_input_ends_in_one_message_and_leaves_nothing(cli, tmp_path, arguments, said):
    done = cli(*arguments.split(), status=2, env={"DISPLAY": ""})
    assert said in done.stderr
    assert (done.stdout, done.stderr.count("Error"), list(tmp_path.iterdir())) == ("", 1, [])


@pytest.mark.parametrize(
    "arguments",
    [
        "run ring --tasks 1000000000",
        "run ring --tasks 100000",
        "run ring --set tasks.arrival_rate=1e8",
        "run ring --set tasks.interval=0.001",
        "run ring --rsus 1000000",
        "run ring --set traffic.density=1e8",
        "run ring --set traffic.end=1e9",
        "run ring --set traffic.pve={vehicles=1e9,rate=1}",
        "sweep ring --vary tasks.count=1..1000000000",
        "sweep ring --vary tasks.count=1..1000 --seeds 1000000000",
    ],
)
def test_a_size_past_a_limit_is_refused_under_a_cap_on_memory_and_time(cli, arguments):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    done = cli(*arguments.split(), status=2, preexec_fn=cap, env={"OPENBLAS_NUM_THREADS": "1"})
    assert "limit" in done.stderr or "less than or equal" in done.stderr


def test_a_full_disk_is_named_and_the_earlier_run_stays(cli, town_run, tmp_path):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    before = town.files_in(town_run.save(tmp_path / "out", report=False))
    arguments = ("replay", "out", "-o", "out", "--force", "--no-report", "--tasks", 9)
    assert "could not be written" in cli(*arguments, status=1, preexec_fn=small_disk).stderr
    assert town.files_in(tmp_path / "out") == before


@pytest.mark.parametrize(
    ("backend", "victim"), [("libsumo", "us"), ("traci", "us"), ("traci", "sumo")]
)
def test_a_run_that_is_cut_off_leaves_no_sumo_and_the_earlier_run_whole(
    config, town_run, tmp_path, backend, victim
):
    town_run.save(tmp_path / "out", report=False)
    (tmp_path / "tmp").mkdir()
    (tmp_path / "p.py").write_text("def tell(tasks, meeting):\n    print('running', flush=True)")
    before = town.files_in(tmp_path)
    options = (
        f"--backend {backend} --set traffic.end=9e6 --set tasks.interval=1e3 --policy p.py:tell"
    )
    command = ["run", *town.arguments(config), *options.split(), "-o", "out", "--force"]
    process = psutil.Popen(
        [sys.executable, "-m", "sumo_evcc", *map(str, command)],
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path / "tmp")},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    assert process.stdout.readline() == "running\n"
    (child,) = process.children()  # SUMO, or the one that watches for a crash of libsumo
    time.sleep(0.2)
    if victim == "us":
        process.send_signal(signal.SIGINT)
    else:
        child.kill()
    said = process.communicate(timeout=60)[1]
    assert process.returncode == (130 if victim == "us" else 1), said
    assert "Traceback" not in said
    assert victim == "us" or "killed by signal 9" in said
    assert not child.is_running()
    assert town.files_in(tmp_path) == before
    assert Result.load(tmp_path / "out").tasks.equals(town_run.tasks)
