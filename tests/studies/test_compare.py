"""`sumo-evcc compare` over seeds."""

import json
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
import town

from sumo_evcc import InputError, replay, run
from sumo_evcc.analysis import over_seeds
from sumo_evcc.report.studies import policy_table, sweep_figures
from sumo_evcc.studies.sweep import policies

COLUMNS = (
    "policy,seeds,measured,low,high,difference,difference_low,difference_high,replicas,airtime"
)
NAMES = [
    "beta",
    r"C:\my_files\50%&more#$x^2~{.py:f",
    "[first]",
    "*",
    "_hidden",
    "ε-greedy Δλ",
    'Müller-Łódź ąß "a"<b>|`--',
    "策略\n\t😀",
    "long/" * 60,
]


def missed(result):
    return 1 - result.tasks["on_time"].mean()


def compared(source, names, folder, seeds=None, **changes):
    outcome = policies.sweep_of(source, names, changes, {}, seeds, None).run(folder, 1, None)
    return policies.write(outcome), outcome.warnings


def test_the_command_pairs_each_policy_with_beta_seed_by_seed(cli, config, tmp_path, save):
    save("def first(tasks, meeting):\n    return tasks[0]\n", "mine.py")
    command = ["compare", *town.arguments(config), "--seeds", 3, "--vary", "rsus.radius=40,90"]
    command += ["--policy", "mine.py:first", "--policy", "no-replication", "--jobs", 1, "-o", "out"]
    command[command.index("--rsus") + 1] = 3
    shown = cli(*command).stdout
    assert "rsus.radius = 90" in shown
    assert "\nfirst " in shown and "same traffic" not in shown
    table = pd.read_csv(tmp_path / "out/policies.csv")
    assert ",".join(table.columns) == f"rsus.radius,{COLUMNS}"
    assert table["policy"].tolist() == ["beta", "mine.py:first", "no-replication"] * 2
    assert (tmp_path / "out/policies.pdf").read_bytes().startswith(b"%PDF")

    wide = town.scenario_of(config, rsus__count=3, rsus__radius=90)
    runs = [run(wide.replace({"seed": seed})) for seed in (1, 2, 3)]
    worse = [missed(replay(r, policy=lambda tasks, _: tasks[0])) - missed(r) for r in runs]
    reach = 4.302653 * np.std(worse, ddof=1) / 3**0.5  # t for two degrees of freedom
    mine = table.iloc[4]
    assert table["measured"][3] == pytest.approx(np.mean(list(map(missed, runs))))
    assert mine[["difference_low", "difference", "difference_high"]].tolist() == pytest.approx(
        np.mean(worse) + np.array([-reach, 0, reach])
    )

    # Given again, it simulates nothing, and sees that the policy's file has changed.
    stamps = {path: path.stat().st_mtime_ns for path in (tmp_path / "out/traces").rglob("*")}
    save("def first(tasks, meeting):\n    return None\n", "mine.py")
    rows = json.loads(cli(*command, "--json").stdout)
    assert [row["measured"] for row in rows[3:5]] == [pytest.approx(table["measured"][3]), 1]
    assert stamps == {path: path.stat().st_mtime_ns for path in stamps}


def test_one_run_gives_its_own_paired_interval_and_more_seeds_are_simulated(
    config, town_run, town_folder, tmp_path
):
    table, _ = compared(town_folder, ["no-replication", "beta"], tmp_path)
    difference, ends = replay(town_run, policy="no-replication").minus(town_run)
    assert table.iloc[1][["difference", "difference_low", "difference_high"]].tolist() == (
        pytest.approx([difference, *ends])
    )
    table, _ = compared(town_folder, ["no-replication"], tmp_path, seeds=2)
    runs = [run(town.scenario_of(config, seed=seed)) for seed in (1, 2)]
    assert table["measured"][0] == pytest.approx(np.mean(list(map(missed, runs))))


def test_seeds_with_fixed_routes_are_named_and_narrow_no_interval(tmp_path):
    fixed = town.FLOWS.replace("exp(0.15)", "7").replace("exp(0.1)", "11")
    scenario = town.scenario_of(town.build(tmp_path / "town", flows=fixed))
    table, warnings = compared(scenario, ["no-replication"], tmp_path / "out", seeds=2)
    assert "nearly the same traffic" in warnings[0]
    single = pd.read_csv(tmp_path / "out/sweep.csv").query("`tasks.policy` == 'beta'")
    assert table["high"][0] - table["low"][0] >= (single["ci95_high"] - single["ci95_low"]).min()


def test_trips_are_the_same_if_they_meet_the_same_rsus_at_about_the_same_time():
    def contacts(*rows):
        table = pd.DataFrame(rows, columns=["vehicle", "rsu", "enter"])
        return table.assign(leave=table["enter"] + 5)

    first = contacts(("same", "a", 0), ("late", "a", 0), ("turns", "a", 0), ("turns", "b", 30))
    second = contacts(("same", "a", 3), ("new", "a", 9), ("turns", "a", 0), ("late", "a", 99))
    assert over_seeds.same_trips(first, second) == 1 / 4


@pytest.mark.parametrize(
    ("names", "changes", "message"),
    [([], {}, "Name a policy"), (["random"], {"tasks.policy": "utility"}, "with --policy")],
)
def test_what_compares_nothing_is_refused(town_run, names, changes, message):
    with pytest.raises(InputError, match=message):
        policies.sweep_of(town_run, names, changes, {}, None, None)


def table_of_odd_names(**settings):
    figures = dict(
        zip(COLUMNS.split(",")[1:], [3, 0.5, 0.4, 0.6, -0.1, -0.2, 0, 2, 0.3], strict=True)
    )
    table = pd.DataFrame({"policy": NAMES, **figures})
    table.loc[2, "measured":] = np.nan  # a policy that failed
    for key, values in reversed(settings.items()):
        table = pd.DataFrame({key: values}).merge(table, how="cross")
    return table


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="This needs pdflatex.")
def test_the_latex_table_compiles_whatever_the_policies_are_called(tmp_path):
    table = table_of_odd_names(result_size=["[1, 2]", 3])
    (tmp_path / "policies.tex").write_text(policy_table.as_latex(table), encoding="ascii")
    paper = r"\documentclass{article}\begin{document}\input{policies}\end{document}"
    (tmp_path / "paper.tex").write_text(paper)
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "paper.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
    assert "Missing character" not in (tmp_path / "paper.log").read_text()

    usual = table.assign(policy="contextual", replicas=12.5)
    (tmp_path / "policies.tex").write_text(policy_table.as_latex(usual), encoding="ascii")
    (tmp_path / "paper.tex").write_text(paper.replace(r"\input", r"\noindent\input"))
    subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert "Overfull" not in (tmp_path / "paper.log").read_text()


@pytest.mark.parametrize("settings", [{}, {"tasks.size": ["[1, 2]", 3], "rsus.count": [1, 2]}])
def test_the_figure_is_drawn_whatever_the_policies_are_called(tmp_path, settings):
    files = sweep_figures.write_policies(table_of_odd_names(**settings), tmp_path / "policies")
    assert all(file.stat().st_size for file in files)
