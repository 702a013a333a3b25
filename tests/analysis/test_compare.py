import json
from dataclasses import replace

import numpy as np
import pytest
from analysis.traces import TASKS, fresh_fleets, observe, traffic, written

from sumo_evcc import theory
from sumo_evcc.analysis.comparison.compare import compare
from sumo_evcc.analysis.comparison.theory_values import at_flows
from sumo_evcc.analysis.comparison.violation import violation
from sumo_evcc.analysis.measured import measure
from sumo_evcc.analysis.validation.validate import validate
from sumo_evcc.scenario.sections.cloud import TaskSettings


@pytest.fixture(scope="module")
def run():
    return observe(traffic(0, end=900))


@pytest.fixture(scope="module")
def found(run):
    return compare(run)


@pytest.mark.parametrize("model", [{}, {"vehicles": 8, "rate": 0.04, "rsus": 1, "end": 24_000}])
def test_on_pve_no_part_of_the_gap_stands_out(model):
    summary = compare(observe(fresh_fleets(0, **model))).summary
    assert list(summary["gap"].values()) == pytest.approx([0] * 4, abs=0.03)
    assert summary["gap_detail"]["largest"] is None
    assert summary["violation"]["bound_broken"] is False


@pytest.mark.parametrize(
    ("part", "fault"),
    [
        ("uneven_rsus", {"busy": 6}),
        ("return_times", {"shape": 8}),
        ("arrival_pattern", {"wave": 60}),
    ],
)
def test_a_single_fault_shows_in_its_own_part(part, fault):
    found = compare(observe(traffic(0, stay=None, **fault)))
    gap, figures = found.summary["gap"], found.summary["violation"]
    assert sum(gap.values()) == pytest.approx(figures["measured"] - figures["exact"])
    assert found.summary["gap_detail"]["largest"] == part
    assert gap.pop(part) > 0.1
    assert list(gap.values()) == pytest.approx([0] * 3, abs=0.03)
    assert ("broken" in found.finding) == (figures["ci95"][0] > figures["bound"])


@pytest.mark.parametrize(
    "settings",
    [
        {"backhaul": {"delay": 20, "loss": 0.3}},
        {"compute": {"time": 20}},
        {"tasks": TASKS | {"interval": 20}},
    ],
)
def test_settings_outside_the_model_go_to_the_remainder_and_are_predicted(settings):
    found = compare(observe(traffic(0, stay=None), **settings))
    gap, figures = found.summary["gap"], found.summary["violation"]
    assert gap.pop("remainder") == pytest.approx(found.summary["gap_detail"]["settings"], abs=0.03)
    assert list(gap.values()) == pytest.approx([0] * 3, abs=0.03)
    assert figures["calibrated"] == pytest.approx(figures["measured"], abs=0.04)
    assert "outside the paper's model" in found.finding
    assert "does not cover" in found.warnings[0]


def test_the_theory_is_evaluated_at_the_measured_figures(run, found):
    counted = measure(run)
    model = theory.Model(counted["traffic"]["vehicles"], counted["meetings"]["rate"], 4, 5)
    for formula in (theory.bound, theory.rayleigh, theory.exact):
        assert found.summary["violation"][formula.__name__] == pytest.approx(formula(model, 60))


def test_the_curve_gives_what_a_run_with_a_shorter_deadline_measures(run, found):
    shorter = observe(run.trace, tasks=TASKS | {"deadline": 30, "interval": 60})
    curve = found.deadlines.set_index("deadline")["measured"]
    assert curve[30] == pytest.approx(1 - shorter.tasks["on_time"].mean())
    assert curve[60] == found.summary["violation"]["measured"]


def test_an_rsus_exact_value_is_that_of_its_own_flow():
    model, flows = theory.Model(100, 0.002, 5, 8), np.array([0, 0.02, 0.4, 1, 3.5])
    exact = [theory.exact(replace(model, vehicles=100 * flow), 60) for flow in flows]
    found = at_flows(model, TaskSettings(count=8, deadline=60), flows)["exact"]
    assert found.tolist() == pytest.approx(exact, abs=0.002)


def test_another_policy_is_set_against_beta_without_being_run(run, found):
    def foreign(tasks, meeting):
        raise AssertionError("The analysis ran the user's policy.")

    other = observe(run.trace, tasks=TASKS | {"policy": "random"})
    summary = compare(
        replace(other, scenario=run.scenario.replace({"tasks.policy": foreign}))
    ).summary
    figures, beta = summary["violation"], found.summary["violation"]
    assert figures["beta"] == beta["measured"]
    assert figures["minus_beta"] == pytest.approx(figures["measured"] - beta["measured"])
    assert figures["minus_beta_ci95"][0] > 0
    more = {part: summary["gap"][part] - value for part, value in found.summary["gap"].items()}
    assert list(more.values()) == pytest.approx([0, 0, 0, figures["minus_beta"]])


def test_each_class_has_an_interval_around_its_own_ratio(run):
    classes = {"soon": {"count": 2, "deadline": 10}, "late": {"count": 3, "deadline": 120}}
    mixed = observe(run.trace, tasks={"classes": classes})
    counted, found = measure(mixed)["classes"], compare(mixed).summary["classes"]
    for name in classes:
        assert found[name]["ci95"][0] <= counted[name]["measured"] <= found[name]["ci95"][1]
    assert found["late"]["ci95"][1] < found["soon"]["ci95"][0]


def test_the_same_seed_gives_the_same_figures_by_either_entry(run, found):
    assert violation(run) == found.summary["violation"]
    assert validate(run).summary == validate(run).summary


def test_unix_times_change_nothing(run, found):
    epoch, trace = 1_700_000_000.123, run.trace
    contacts, vehicles = trace.contacts.copy(), trace.vehicles.copy()
    contacts[["enter", "leave"]] = (contacts[["enter", "leave"]] + epoch).round(3)
    vehicles[["depart", "arrive"]] = (vehicles[["depart", "arrive"]] + epoch).round(3)
    moved = replace(trace, contacts=contacts, vehicles=vehicles, begin=epoch, end=epoch + trace.end)
    later = compare(observe(moved))
    assert later.summary["gap"] == pytest.approx(found.summary["gap"])
    assert later.deadlines.to_numpy() == pytest.approx(found.deadlines.to_numpy(), nan_ok=True)


def test_without_presence_there_is_a_prediction_but_no_theory(run, found):
    blind = compare(observe(replace(run.trace, vehicles=None))).summary
    assert blind["violation"]["bound"] is blind["gap"]["remainder"] is None
    calibrated = found.summary["violation"]["calibrated"]
    assert blind["violation"]["calibrated"] == pytest.approx(calibrated, abs=0.03)


@pytest.mark.parametrize(
    ("trace", "untestable"),
    [
        (written([], 300, []), "poisson_fleet"),
        (written([], 300), "equal_rsus"),
        (written([], 300, [("v", 0, None)]), "exponential_meetings"),
        (written([("v", "A", 300, 300)], 300, [("v", 0, None)]), "exponential_returns"),
        (traffic(0, end=300, rsus=1), "equal_rsus"),
        (traffic(0, end=300, vehicles=1, rate=0.05, stay=None), "equal_vehicles"),
        (traffic(0, end=60), "poisson_fleet"),
        (traffic(0, end=30), "poisson_fleet"),
    ],
    ids=[
        "nobody",
        "nothing",
        "no meeting",
        "one meeting",
        "one RSU",
        "one vehicle",
        "one round",
        "no round",
    ],
)
def test_scarce_data_gives_plain_answers(trace, untestable):
    validation, comparison = validate(observe(trace)), compare(observe(trace))
    text = json.dumps([validation.summary, comparison.summary], allow_nan=False)
    assert "nan" not in text
    assert validation.summary["assumptions"][untestable]["verdict"] == "too little data"


def test_a_run_of_a_few_stays_is_told_how_long_it_must_be(found):
    figures = found.summary["violation"]  # 900 s, with exponential stays of 300 s
    assert figures["too_short"] is True
    assert figures["seconds_needed"] == pytest.approx(20 * 300, rel=0.25)
    assert any(f"about {figures['seconds_needed']:,.0f} s" in note for note in found.warnings)
