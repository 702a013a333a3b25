"""A run on the shared channel, a plan and a comparison of version 0.3.0 go on opening."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

from sumo_evcc import Plan, Result, replay

STORED = Path(__file__).parents[1] / "data/version-0.3.0"


def test_the_run_opens_whole_and_a_replay_gives_its_tables_and_its_cost():
    result = Result.load(STORED / "run")
    again = replay(result)
    assert again.tasks.equals(result.tasks)
    assert again.replicas.equals(result.replicas)
    assert (result.replicas["fate"] == "first").sum() == result.tasks["on_time"].sum()
    stored = json.loads((STORED / "run/summary.json").read_text())
    assert again.analysis.counted["cost"] == pytest.approx(stored["cost"])


def test_the_plan_opens_and_its_sites_give_its_fitted_figure():
    plan = Plan.load(STORED / "plan")
    tasks = replay(STORED / "run", {"rsus.file": plan.settings.rsus.file}).tasks
    assert 1 - tasks["on_time"].mean() == pytest.approx(plan.summary["plan"]["fitted"])


def test_the_comparison_goes_on_in_its_folder(cli, tmp_path):
    """Its first seed is the stored run. Another SUMO would drive the seeds otherwise."""
    folder = shutil.copytree(STORED / "comparison", tmp_path / "comparison")
    before = pd.read_csv(folder / "sweep.csv").set_index(["tasks.policy", "seed"])["measured"]
    assert before["beta", 1] == pytest.approx(1 - Result.load(STORED / "run").tasks.on_time.mean())
    policies = ["--policy", "contextual", "--policy", "random"]
    cli("compare", STORED / "run/scenario.toml", *policies, "--seeds", 2, "--jobs", 1, "-o", folder)
    table = pd.read_csv(folder / "policies.csv")
    assert table["policy"].tolist() == ["beta", "contextual", "random"]
    assert list(table) == list(pd.read_csv(STORED / "comparison/policies.csv"))
