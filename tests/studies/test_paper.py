import numpy as np
import pandas as pd
import pytest
from scipy import stats

from sumo_evcc.core.errors import InputError
from sumo_evcc.studies import paper
from sumo_evcc.studies.paper import tables, trials
from sumo_evcc.studies.paper.tables import Axis
from sumo_evcc.theory import Road

SMALL = {
    "ROAD": Road(length=200, rsus=2, tasks=3),
    "DEADLINE": 6,
    "PANEL_DENSITIES": (30, 90),
    "MDP_DEADLINES": Axis([10, 20], [5]),
    "DEADLINES": Axis([4, 8], [0]),
    "RSUS": Axis([1, 2], []),
    "TASKS": Axis([1], [2]),
    "DENSITIES": Axis([30, 90], [0, 145]),
}


@pytest.fixture(scope="module", autouse=True)
def small_settings():
    with pytest.MonkeyPatch.context() as patch:
        for name, value in SMALL.items():
            patch.setattr(tables, name, value)
        yield


@pytest.fixture(scope="module")
def made(tmp_path_factory, small_settings):
    folder, steps = tmp_path_factory.mktemp("paper") / "new", []
    files = paper.reproduce(folder, trials=300, progress=lambda *step: steps.append(step))
    read = {path.stem: pd.read_csv(path) for path in folder.glob("*.csv")}
    return {"folder": folder, "files": files, "steps": steps, **read}


def test_eight_figures_come_in_three_forms_as_progress_counts_up(made):
    assert sorted(made["files"]) == sorted(made["folder"].iterdir())
    assert sorted(path.suffix for path in made["files"]) == sorted([".csv", ".pdf", ".png"] * 8)
    total = len(made["steps"]) - 1
    assert made["steps"] == [(done, total) for done in range(total + 1)]


@pytest.mark.parametrize(
    "name", ["deadline", "rsus", "tasks", "density_linear", "density_m27", "mdp_value"]
)
def test_simulated_points_lie_on_the_true_curve(made, name):
    points = made[name].dropna(subset="measured")
    truth = points["optimum" if name == "mdp_value" else "exact"]
    assert set(points["trials"]) == {300}
    assert (abs(points["measured"] - truth) < points["ci95_high"] - points["ci95_low"]).all()


def test_the_policy_table_is_beta(made):
    states = made["mdp_policy"]
    expected = np.sign(states["replicas_1"] - states["replicas_2"])
    assert (states["best"].map({"task 1": -1, "either": 0, "task 2": 1}) == expected).all()


def test_the_regions_say_what_more_density_does_to_the_two_efficiencies(made):
    table = made["tradeoff"]
    rises = table[["flow", "efficiency_exact"]].diff().dropna().gt(0).apply(tuple, axis=1)
    regions = {(True, True): "win-win", (True, False): "trade-off", (False, False): "congested"}
    assert [regions[pair] for pair in rises] == table["region"][1:].tolist()
    assert set(table["region"]) == set(regions.values())


def test_results_depend_on_the_seed_and_not_on_the_processes():
    one, other = (tables.plan(trials=20, seed=seed)["deadline"] for seed in (1, 2))
    assert list(paper._run(one, 1)) == list(paper._run(one, 2)) != list(paper._run(other, 1))


def test_error_bars_are_over_whole_trials():
    delays = np.array([[1, 2], [1, np.nan], [1, 9], [5, 5]] * 10)
    interval = stats.ttest_1samp([0, 0.5, 0.5, 0] * 10, 0).confidence_interval()
    point = trials.estimate(delays, deadline=5)
    assert (point["ci95_low"], point["ci95_high"]) == pytest.approx(tuple(interval))


def test_seeing_no_violation_leaves_the_rule_of_three():
    point = trials.estimate(np.ones((1000, 2)), deadline=5)
    assert point["ci95_high"] == pytest.approx(3 / 1000, rel=0.01)


def test_bad_settings_are_refused_before_any_work(tmp_path):
    (tmp_path / "file").touch()
    for folder, options in (("file", {}), ("a", {"trials": 1}), ("b", {"jobs": 0})):
        with pytest.raises(InputError):
            paper.reproduce(tmp_path / folder, **options)
    assert [path.name for path in tmp_path.iterdir()] == ["file"]
