from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from sumo_evcc import Scenario, replay, run
from sumo_evcc.core.errors import InputError

MODEL = {"traffic": {"pve": {"vehicles": 30, "rate": 0.003}, "end": 400}}


@dataclass
class Nth:
    position: int

    def __call__(self, tasks, meeting):
        return tasks[self.position]


def test_a_policy_that_is_a_dataclass_outlives_a_change():
    assert replay(run(MODEL, policy=Nth(-1)), {"tasks.count": 2}).scenario.tasks.policy == Nth(-1)


@pytest.mark.parametrize(
    "names", [("file", "count"), ("count", "arrival_rate"), ("fcd", "begin"), ("v1.5", "v1")]
)
def test_a_task_class_may_have_any_name(names):
    scenario = Scenario(tasks={"classes": {name: {"count": 1} for name in names}})
    classes = scenario.replace({f"tasks.classes.{names[0]}.deadline": 30}).tasks.classes
    assert (tuple(classes), classes[names[0]].deadline) == (names, 30)


@pytest.mark.parametrize(
    ("key", "given", "plain"),
    [
        ("tasks.deadline", timedelta(minutes=2), 120),
        ("rsus.junctions", np.array(["a", "b"]), ["a", "b"]),
        ("rsus.junctions", pd.Series([7, 8]), ["7", "8"]),
        ("traffic.types", {"taxi", "bus"}, ["bus", "taxi"]),
        ("traffic.sumo_args", ["--seed", np.int64(2), Path("x")], ["--seed", "2", "x"]),
    ],
)
def test_values_may_have_the_types_that_scripts_hold_them_in(key, given, plain):
    ring = Scenario.load("ring")
    assert ring.replace({key: given}) == ring.replace({key: plain})


def test_what_is_no_source_is_refused_by_name():
    with pytest.raises(InputError, match=r"not a Result.*result.scenario"):
        run(run(MODEL))
