"""What the summary holds without a report, and what the terminal makes of it."""

import json
from pathlib import Path

import pytest
from analysis.traces import TASKS, observe, traffic

from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.report import labels, terminal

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


def test_the_terminal_leads_with_three_ratios_and_shows_no_raw_key(trace, capsys):
    analysis = RunAnalysis(observe(trace), trace, [])
    summary = analysis.summary
    text = shown(terminal.run(summary, Path("out")), capsys)
    rows = text.split("\n\n")[1].splitlines()
    for row, key in zip(rows, ("measured", "bound", "two_moment"), strict=True):
        assert row.startswith(labels.RATIOS[key]) and f"{summary['violation'][key]:.3f}" in row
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


def test_a_summary_of_the_first_release_leads_with_its_calibrated_value(capsys):
    stored = Path(__file__).parents[1] / "data/format-1/run/summary.json"
    summary = json.loads(stored.read_text())
    assert labels.leading_keys(summary) == ["measured", "bound", "calibrated"]
    assert "use this instead" in shown(terminal.run(summary, Path("out")), capsys)
