"""The analysis of a run whose tasks wait for a channel or for processors."""

from pathlib import Path

import pytest
from analysis.traces import observe, written

import sumo_evcc
from sumo_evcc import Scenario, replay, sweep
from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.report import answers, terminal

WORK = {"size": 3, "result_size": 0.3, "cycles": 30}


@pytest.mark.parametrize(
    ("work", "link", "processors", "channel"),
    [
        ({"size": 6}, {"channel": "shared", "data_rate": 8}, 0, 3 / 4),
        ({"cycles": 60}, {}, 2 / 4, 0),
        ({"size": 4, "cycles": 60}, {"channel": "shared", "data_rate": 8}, 2 / 4, 2 / 4),
    ],
)
def test_the_parts_of_four_cars_that_pass_together(work, link, processors, channel):
    """They are at A from 1 to 11 s, which is time for one download of 6 s or two of 4 s.

    Cars a and b are at B at 20 s, too soon for 30 s of computing, and c and d at 50 s.
    """
    back = {"a": 20, "b": 20, "c": 50, "d": 50}
    contacts = [(car, "A", 1, 11) for car in back]
    trace = written(contacts + [(car, "B", time, time + 5) for car, time in back.items()], end=60)
    run = observe(trace, tasks={"count": 4, "deadline": 60, "rsus": ["A"], **work}, link=link)
    summary = RunAnalysis(run, trace, []).comparison.summary
    expected = {"too_few_cars": 0, "no_way_back": 0, "policy": 0}
    expected |= {"processors": processors, "channel": channel}
    assert {name: summary["limits"][name] for name in expected} == pytest.approx(expected)
    assert summary["violation"]["ideal"] == 0


def test_what_several_tasks_a_visit_gain_does_not_hide_what_their_size_costs():
    """One car stays for 7 s. It could take all four tasks, but has time for only one download."""
    trace = written([("a", "A", 1, 8), ("a", "B", 20, 25)], end=60)
    link = {"channel": "shared", "data_rate": 8, "tasks_per_visit": 4}
    run = observe(trace, tasks={"count": 4, "deadline": 60, "rsus": ["A"], "size": 6}, link=link)
    limits = RunAnalysis(run, trace, []).comparison.summary["limits"]
    assert [limits[name] for name in ("too_few_cars", "visits", "channel")] == [0.75, -0.75, 0.75]
    assert limits["largest"] == "channel"


def test_a_size_in_bytes_is_not_blamed_on_the_policy(town_run):
    warnings = replay(town_run, {"tasks.size": 2e6}).analysis.counted["warnings"]
    assert any("in megabytes" in text for text in warnings)
    assert not any("contextual" in text for text in warnings)


def test_a_policy_that_spares_the_channel_is_said_to_win_tasks_back():
    """There is time for one download, and BETA gives it to a car that never comes back."""
    trace = written([("a", "A", 1, 11), ("b", "A", 1, 11), ("b", "B", 20, 25)], end=60)
    tasks = {"count": 2, "deadline": 60, "rsus": ["A"], "size": 6}

    def only_b(tasks, meeting):
        return tasks[0] if meeting.vehicle == "b" else None

    link = {"channel": "shared", "data_rate": 8}
    run = observe(trace, tasks=tasks | {"policy": only_b}, link=link)
    summary = RunAnalysis(run, trace, []).comparison.summary
    assert (summary["limits"]["policy"], summary["limits"]["channel"]) == (-0.5, 0.5)
    assert "The policy wins back 50.0 points" in answers.main_cause(summary)
    meanings = {label: meaning for label, _, meaning in answers.limits(summary)}
    assert "better use" in meanings["The policy"]


@pytest.mark.parametrize(("size", "broken"), [(1, 0), (3, 3 / 4)])
def test_a_channel_that_serves_cars_as_they_leave_is_named(tmp_path, size, broken):
    """Cars come a second apart and stay for 4 s. After one download of 3 s, no other fits."""
    rows = "".join(f"car{second},A,{second},{second + 4}\n" for second in range(4))
    (file := tmp_path / "contacts.csv").write_text(f"vehicle,rsu,enter,leave\n{rows}z,B,20,21\n")
    tasks = {"count": 4, "deadline": 20, "rsus": ["A"], "size": size}
    link = {"channel": "shared", "data_rate": 8}
    result = sumo_evcc.run(Scenario(traffic={"contacts": file}, tasks=tasks, link=link))
    counted = result.analysis.counted
    assert counted["cost"]["broken"] == broken
    assert any("75% of the downloads" in text for text in counted["warnings"]) == bool(broken)


def test_a_sweep_says_at_which_points_theorem_2_is_no_bound(town_run):
    table = sweep(town_run, {"tasks.size": [0, 2]}, jobs=1)
    assert table["warnings"].str.contains("no bound", na=False).tolist() == [False, True]


@pytest.fixture(scope="module", params=["tasks", "tasks.classes.a"])
def pair(town_run, request):
    """A run with real tasks and another policy than BETA, and the run of its ideal cloud."""
    ideal = replay(town_run, {f"{request.param}.count": 5, f"{request.param}.deadline": 40})
    changes = {f"{request.param}.{key}": value for key, value in WORK.items()}
    return replay(ideal, changes, policy="random"), ideal


def test_the_theory_and_its_tests_are_those_of_the_ideal_cloud(pair):
    real, ideal = (result.summary for result in pair)
    assert real["violation"]["ideal"] == ideal["violation"]["measured"]
    for key in ("bound", "exact", "bound_broken"):
        assert real["violation"][key] == ideal["violation"][key]
    assert (real["laws"], real["bound_holds"]) == (ideal["laws"], ideal["bound_holds"])
    for name, test in ideal["assumptions"].items():
        assert real["assumptions"][name]["p_value"] == test["p_value"]
    for part in ("uneven_rsus", "return_times", "arrival_pattern"):
        assert real["gap"][part] == ideal["gap"][part]
    violation = real["violation"]
    assert sum(real["gap"].values()) == pytest.approx(violation["measured"] - violation["exact"])
    assert real["gap_detail"]["policy"] == pytest.approx(violation["minus_beta"])


def test_no_floor_or_bound_is_claimed_and_the_cost_is_shown(pair, capsys):
    summary = pair[0].summary
    for figures in (summary["violation"], *summary["rsus"].values()):
        assert figures["clairvoyant"] is figures["two_moment"] is figures.get("most_tasks") is None
    assert answers.bound_held(summary) == "Does not apply"
    terminal.show(terminal.run(summary, Path("out")))
    text = " ".join(capsys.readouterr().out.split())
    assert f"{summary['cost']['airtime']:.0%} of the shared channel's airtime" in text
