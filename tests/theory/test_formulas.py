import json
import math
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal, localcontext

import pytest
from rich.console import Console
from scipy.integrate import quad

from sumo_evcc.core.errors import InputError
from sumo_evcc.report import terminal
from sumo_evcc.theory import (
    Model,
    bound,
    dense_rsus,
    exact,
    large_city,
    mean_delay,
    predict,
    rayleigh,
)

MODEL = Model(vehicles=600, rate=0.0016, rsus=10, tasks=50)


@pytest.mark.parametrize("rsus", [1, 2, 10, 10**6])
@pytest.mark.parametrize("meetings", [1e-12, 1e-6, 0.1, 3, 1e4])
def test_the_bound_keeps_its_digits(rsus, meetings):
    with localcontext(prec=120):
        x, b = Decimal(meetings), rsus + Decimal("1e-40")
        served = float(1 + (-b * x).exp() / (b - 1) - b * (-x).exp() / (b - 1))
    model = Model(vehicles=1 / served, rate=1, rsus=rsus, tasks=1)
    assert bound(model, meetings) == pytest.approx(math.exp(-1), rel=1e-12)


@pytest.mark.parametrize("formula", [bound, rayleigh, exact, large_city, dense_rsus])
def test_with_no_vehicles_meetings_or_time_every_task_is_late(formula):
    assert formula(replace(MODEL, vehicles=0), 1e300) == 1
    assert formula(replace(MODEL, rate=0), 80) == 1
    assert formula(MODEL, 0) == 1


def test_with_endless_time_the_bound_is_the_chance_that_a_task_gets_no_vehicle():
    assert bound(replace(MODEL, rate=1e300), 1e300) == pytest.approx(math.exp(-600 / 50))


def test_the_mean_delay_is_the_area_under_the_rayleigh_curve():
    area, _ = quad(lambda deadline: rayleigh(MODEL, deadline), 0, 2000)
    assert mean_delay(MODEL) == pytest.approx(area)


def test_the_bound_tends_to_its_limits():
    city = Model(vehicles=600e6, rate=0.0016e-6, rsus=10_000_000, tasks=50)
    assert bound(city, 80) == pytest.approx(large_city(MODEL, 80), rel=1e-5)
    assert bound(replace(MODEL, rsus=10**9), 80) == pytest.approx(dense_rsus(MODEL, 80))
    short = math.log(dense_rsus(MODEL, 0.01, short_deadline=True))
    assert short == pytest.approx(-600 * 0.0016 * 0.01 / 50)


def test_the_large_city_is_rayleigh_only_at_short_deadlines():
    assert math.log(large_city(MODEL, 0.01)) == pytest.approx(math.log(rayleigh(MODEL, 0.01)), 1e-4)
    assert large_city(MODEL, 80) > rayleigh(MODEL, 80) + 0.1


@pytest.mark.parametrize(
    "change",
    [
        {"vehicles": -1},
        {"vehicles": math.nan},
        {"vehicles": 2.5, "fixed_fleet": True},
        {"rate": math.inf},
        {"rate": "fast"},
        {"rsus": 0},
        {"tasks": 1.5},
    ],
)
def test_a_bad_model_is_refused_by_name(change):
    with pytest.raises(InputError, match=next(iter(change))):
        replace(MODEL, **change)


@pytest.mark.parametrize("formula", [bound, rayleigh, exact, predict])
@pytest.mark.parametrize("deadline", [-1, math.nan, math.inf])
def test_a_bad_deadline_is_refused(formula, deadline):
    with pytest.raises(InputError, match="deadline"):
        formula(MODEL, deadline)


@pytest.mark.parametrize(
    ("model", "unknown", "words"),
    [
        (Model(20, 0.005, 5, 2), [], "0.797310"),
        (Model(20, 0.005, 5, 2, fixed_fleet=True), [], "Poisson fleet"),
        (Model(0, 0.005, 5, 2), ["mean_delay"], "no vehicle"),
        (Model(1e6, 0.005, 1000, 100_000), ["exact"], "was not computed"),
    ],
)
def test_a_prediction_is_strict_json_and_explains_itself(model, unknown, words):
    prediction = json.loads(json.dumps(predict(model, 20), allow_nan=False))
    assert [key for key, value in prediction.items() if value is None] == unknown
    console = Console(width=200)
    with console.capture() as shown:
        console.print(terminal.model(prediction))
    assert words in shown.get()


def test_importing_the_theory_loads_no_heavy_library():
    code = "import sys, sumo_evcc.theory; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"pandas", "scipy.stats", "matplotlib", "traci"} & set(loaded)
