"""Policies that users bring."""

import pytest
import town

from sumo_evcc import InputError, Result, RunError, replay, run

OWN = """\
def fewest(tasks, meeting):
    return sorted(tasks, key=lambda task: task.replicas)[0]

def broken(tasks, meeting):
    return tasks[0].dedline

def confused(tasks, meeting):
    return tasks[0].index
"""


@pytest.fixture
def file(tmp_path):
    (tmp_path / "own.py").write_text(OWN)
    return tmp_path / "own.py"


def test_a_callable_a_class_a_file_and_an_entry_point_all_work(town_run, file, monkeypatch):
    class Fewest:
        def __call__(self, tasks, meeting):
            tasks.sort(key=lambda task: task.replicas)  # the list is the policy's to spoil
            return tasks.pop(0)

    (info := file.with_name("own-1.dist-info")).mkdir()
    (info / "METADATA").write_text("Name: own\nVersion: 1")
    (info / "entry_points.txt").write_text("[sumo_evcc.policies]\ninstalled = own:fewest")
    monkeypatch.syspath_prepend(file.parent)
    for policy in (Fewest(), Fewest, f"{file}:fewest", "installed"):
        assert replay(town_run, policy=policy).tasks.equals(town_run.tasks)


def test_an_error_shows_the_users_own_line(town_run, file):
    with pytest.raises(
        RunError, match=r"(?s)own\.py, line 5: return tasks\[0\]\.dedline.*AttributeError"
    ):
        replay(town_run, policy=f"{file}:broken")
    with pytest.raises(RunError, match=r"own\.py, line 7\) returned 0"):
        replay(town_run, policy=f"{file}:confused")
    with pytest.raises(InputError, match='Did you mean "fewest"'):
        replay(town_run, policy=f"{file}:fewst")
    file.write_text("\ndef oops(:")
    with pytest.raises(InputError, match=r'(?s)own\.py", line 2.*SyntaxError'):
        replay(town_run, policy=f"{file}:oops")


def test_a_stored_run_never_runs_code_by_itself(town_run, file, tmp_path):
    folder = replay(town_run, policy=f"{file}:fewest").save(tmp_path / "out", report=False)
    file.write_text("raise SystemExit")
    assert Result.load(folder).summary["violation"]["minus_beta"] == 0
    with pytest.raises(InputError, match=r"--policy FILE\.py:fewest"):
        replay(folder)
    assert replay(folder, policy="beta").tasks.equals(town_run.tasks)


def test_the_paired_difference_needs_the_same_meetings(town_run):
    idle = replay(town_run, policy=lambda tasks, meeting: None)
    difference, (low, high) = idle.minus(town_run)
    assert low < difference == pytest.approx(town_run.tasks["on_time"].mean())
    assert difference < high
    with pytest.raises(InputError, match="same meetings"):
        replay(town_run, {"link.success": 0.5}).minus(town_run)


def test_a_policy_that_counts_as_empty_is_used_all_the_same(config, town_run):
    class Learner(list):
        def __call__(self, tasks, meeting):
            return None

    assert replay(town_run, policy=Learner()).tasks["replicas"].sum() == 0
    assert run(town.scenario_of(config), policy=Learner()).tasks["replicas"].sum() == 0
