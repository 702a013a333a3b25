"""What the summary holds without a report, and what the terminal makes of it."""

import json
from pathlib import Path

import pytest
from analysis.traces import TASKS, observe, traffic, written

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.report import answers, labels, terminal

RADIO = {"model": "two-ray", "in_words": "Walls cut [red]some[/red] links."}


@pytest.fixture(scope="module")
def trace():
    return traffic(0, end=900, shape=8)


def shown(lines, capsys):
    terminal.show(lines)
    return capsys.readouterr().out


def test_without_a_report_another_policy_is_still_set_against_beta(trace):
    beta, other = (observe(trace, tasks=TASKS | {"policy": name}) for name in ("beta", "random"))
    figures = RunAnalysis(other, trace, []).counted["violation"]
    on_time = [run.tasks["on_time"].mean() for run in (beta, other)]
    assert figures["beta"] == pytest.approx(1 - on_time[0])
    assert figures["minus_beta"] == pytest.approx(on_time[0] - on_time[1])
    assert figures["minus_beta_ci95"][0] < figures["minus_beta"] < figures["minus_beta_ci95"][1]


def test_a_section_of_another_stage_reaches_the_summary_and_the_terminal(trace, capsys):
    summary = RunAnalysis(observe(trace), trace, [], {"radio": RADIO, "recording": None}).counted
    assert summary["radio"] == RADIO and "recording" not in summary
    assert RADIO["in_words"] in shown(terminal.run(summary, Path("out")), capsys)


def test_a_run_leads_with_the_measured_ratio_and_no_output_shows_a_raw_key(trace, capsys):
    analysis = RunAnalysis(run := observe(trace), trace, [])
    summary = analysis.summary
    text = shown(terminal.run(summary | {"warnings": []}, Path("out")), capsys)
    assert text.startswith(f"{1 - run.tasks['on_time'].mean():.1%} of {len(run.tasks)} tasks")
    assert "95% interval" in text.splitlines()[0]
    assert len(text.splitlines()) <= 12 and len(text.split()) <= 150
    text += shown(terminal.validation(summary), capsys)
    text += shown(
        terminal.comparison(summary | {"policies": {}}, analysis.comparison, "beta"), capsys
    )
    assert "_" not in text


def test_a_large_remainder_is_named_unless_the_policy_explains_it():
    summary = {"assumptions": {}, "gap": {"remainder": 0.06}}
    detail = {"noise": 0.03, "policy": 0.0, "settings": 0.0}
    (sentence,) = labels.what_matters(summary | {"gap_detail": detail})
    assert "adds 6.0 points" in sentence
    assert labels.what_matters(summary | {"gap_detail": detail | {"policy": 0.05}}) == []


def test_a_summary_of_the_first_release_is_still_shown(capsys):
    stored = Path(__file__).parents[1] / "data/format-1/run/summary.json"
    summary = json.loads(stored.read_text())
    text = shown(terminal.run(summary, Path("out")), capsys)
    assert all(f"{summary['violation'][key]:.1%}" in text for key in ("measured", "bound"))


@pytest.mark.parametrize(("deadline", "is_named"), [(60, True), (100, False)])
def test_another_bound_is_named_only_below_the_mean_return_time(deadline, is_named):
    """That is 83 s here. Nearly every return takes about so long, which breaks Theorem 2."""
    trace = traffic(0, end=1500, stay=None, shape=50)
    tasks = TASKS | {"deadline": deadline}
    summary = RunAnalysis(observe(trace, tasks=tasks), trace, []).summary
    assert answers.bound_held(summary) == "Broken"
    assert "return later" in answers.bound(summary)
    assert ("two-moment" in answers.bound(summary)) == is_named


def test_the_limits_of_one_round():
    """Four cars pass, of which only the last two come back."""
    passes = [(car, "A", time, time) for time, car in enumerate("abcd", 1)]
    trace = written([*passes, ("c", "B", 20, 20), ("d", "B", 30, 30)], end=60)
    for count, parts in ((5, (1 / 5, 2 / 5, 0)), (2, (0, 0, 0)), (3, (0, 1 / 3, 0))):
        run = observe(trace, tasks={"count": count, "deadline": 60, "rsus": ["A"]})
        limits = RunAnalysis(run, trace, []).comparison.summary["limits"]
        assert [limits[name] for name in ("too_few_cars", "no_way_back", "policy")] == (
            pytest.approx(parts)
        )
    run = observe(
        trace, tasks={"count": 2, "deadline": 60, "rsus": ["A"], "policy": "no-replication"}
    )
    limits = RunAnalysis(run, trace, []).comparison.summary["limits"]
    assert (limits["policy"], limits["largest"]) == (1, "policy")
