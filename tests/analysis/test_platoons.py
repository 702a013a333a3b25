"""The calibrated model, on traffic whose answer is known from theory or from another seed."""

import numpy as np
import pytest
from analysis.traces import fresh_fleets, observe, written

from sumo_evcc import theory
from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.platoons import PlatoonModel
from sumo_evcc.analysis.comparison.returns import Returns, measured
from sumo_evcc.analysis.comparison.synthetic import Synthetic
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.scenario.sections.cloud import TaskSettings

END = 12_000


def road(passes, backs, end=END, **tasks):
    """Each vehicle passes A once and then B. Only A has tasks."""
    trips = list(enumerate(zip(np.round(passes, 3), np.round(backs, 3), strict=True)))
    contacts = [
        (n, rsu, time, time)
        for n, times in trips
        for rsu, time in zip("AB", times, strict=True)
        if time < end
    ]
    stays = [(n, first, last if last < end else None) for n, (first, last) in trips]
    tasks = {"count": 5, "deadline": 60, "rsus": ["A"]} | tasks
    return observe(written(contacts, end, stays), tasks=tasks)


def behind_a_red_light(seed, **tasks):
    """Poisson arrivals at A. Before B is a light that lets its queue go at random times."""
    rng = np.random.default_rng(seed)
    passes = rng.uniform(0, END, rng.poisson(0.3 * END))
    greens = rng.exponential(30, END // 10).cumsum()
    return road(passes, greens[greens.searchsorted(passes + 10)], **tasks)


def missed(run):
    return 1 - run.tasks["on_time"].mean()


def synthetic(run):
    return Synthetic(run)


@pytest.mark.parametrize("tasks", [{}, {"interval": 30, "count": 3}, {"interval": 90}])
def test_a_red_light_is_predicted_for_another_seed_only_with_platoons(tasks):
    model, held_out = synthetic(behind_a_red_light(0, **tasks)), behind_a_red_light(1, **tasks)
    error = abs(model.calibrated - missed(held_out))
    assert error < 0.08
    assert model.real_returns < missed(held_out) - 2 * error


def test_shared_delays_show_in_the_remainder():
    gap = Gap.of(ViolationEstimates(behind_a_red_light(0)))
    assert gap.parts["remainder"] > 0.1
    assert gap.parts["remainder"] > 3 * abs(gap.parts["arrival_pattern"])
    assert "delayed together" in gap.meaning("remainder")


def test_evenly_spaced_vehicles_finish_every_round():
    passes = np.arange(1, 3000, 8.0)  # five in the first 40 s of each round
    model = synthetic(road(passes, passes + 20, end=3000))
    assert model.calibrated == pytest.approx(0, abs=0.02)
    assert model.real_returns > 0.12  # Poisson arrivals miss E[(5 − K)⁺]/5 = 0.175 at least


@pytest.mark.parametrize(("green", "expected"), [(0, 0), (45, 1)])
def test_rounds_in_step_with_a_traffic_light_keep_their_phase(green, expected):
    passes = np.add.outer(np.arange(green, 3000, 60), np.arange(1, 15)).ravel()
    run = road(passes, passes + 20, end=3000)
    assert missed(run) == expected
    assert synthetic(run).calibrated == pytest.approx(expected, abs=0.01)


def test_on_the_papers_traffic_the_prediction_is_the_exact_value():
    predictions = [synthetic(observe(fresh_fleets(seed), seed)).calibrated for seed in range(6)]
    exact = theory.exact(theory.Model(60, 0.003, 4, 5), 60)
    assert np.mean(predictions) == pytest.approx(exact, abs=0.015)


@pytest.mark.parametrize(("size", "headway"), [(1, 0), (3, 0), (1, 0.4)])
def test_fitting_the_models_own_traffic_gives_its_parameters_back(size, headway):
    def after_ten_seconds(rsu, quantiles):
        return Returns(np.full(len(rsu), 10.0), rsu, np.zeros(len(rsu)))

    tasks, end = TaskSettings(count=5, deadline=60), 36_000
    truth = PlatoonModel(0, tasks, after_ten_seconds, np.full(8, 1.5), size, headway)
    passes = truth.draw(1, end, np.random.default_rng(0)).time
    history = road(passes, passes + 10, end=end).history
    fitted = PlatoonModel.fit(0, tasks, measured(history, tasks), passes, passes + 10, end // 60)
    assert fitted.meetings_by_phase.sum() == pytest.approx(12, abs=1)  # three standard errors
    assert fitted.platoon_size == pytest.approx(size, rel=0.15)
    assert fitted.minimum_headway == pytest.approx(headway, abs=0.08)
