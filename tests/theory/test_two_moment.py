import math

import numpy as np
import pytest
from scipy import stats

from sumo_evcc import InputError, theory
from sumo_evcc.theory import most_tasks, two_moment_bound


@pytest.mark.parametrize(("mean", "variance", "tasks"), [(8, 20, 5), (3, 30, 1), (40, 45, 30)])
def test_it_is_what_random_assignment_misses_with_negative_binomial_meetings(mean, variance, tasks):
    rng, rounds = np.random.default_rng(0), 40_000
    meetings = rng.negative_binomial(mean**2 / (variance - mean), mean / variance, rounds)
    replicas = rng.multinomial(meetings, np.full(tasks, 1 / tasks))
    assert two_moment_bound(mean, variance, tasks) == pytest.approx(
        (replicas == 0).mean(), abs=0.007
    )


@pytest.mark.parametrize("variance", [0, 3, 8, 8 + 1e-12])
def test_meetings_no_more_variable_than_poisson_count_as_poisson(variance):
    counts = np.arange(200)
    missed = stats.poisson.pmf(counts, 8) @ 0.8**counts
    assert two_moment_bound(8, variance, 5) == pytest.approx(missed)


def test_in_the_papers_model_it_is_the_large_city_limit_of_theorem_2():
    model = theory.Road(length=10_000, rsus=10, tasks=50).model(density=60)
    returns = stats.expon(scale=1 / (model.rsus * model.rate))
    mean = model.vehicles * model.rate * returns.cdf(np.arange(0.005, 80, 0.01)).sum() * 0.01
    assert two_moment_bound(mean, mean, 50) == pytest.approx(0.516, abs=5e-4)
    huge = theory.Road(length=1e9, rsus=1_000_000, tasks=50).model(density=60)
    assert two_moment_bound(mean, mean, 50) == pytest.approx(theory.bound(huge, 80), abs=1e-5)


def test_the_inverse_gives_the_last_count_of_tasks_within_the_ratio():
    rng = np.random.default_rng(1)
    for _ in range(300):
        mean, ratio = 10 ** rng.uniform(-1, 3), rng.uniform(0.001, 0.9)
        variance = mean * 10 ** rng.uniform(-1, 2)
        tasks = most_tasks(mean, variance, ratio)
        assert two_moment_bound(mean, variance, tasks + 1) > ratio
        assert tasks == 0 or two_moment_bound(mean, variance, tasks) <= ratio


def test_the_inverse_undoes_the_bound():
    assert [most_tasks(30, 70, two_moment_bound(30, 70, n)) for n in range(1, 60)] == [
        *range(1, 60)
    ]


def test_extreme_moments_give_the_limits():
    assert two_moment_bound(0, 0, 3) == two_moment_bound(0, 5, 3) == 1
    assert two_moment_bound(1e-200, 1e200, 1) == 1
    assert two_moment_bound(1e200, 1e200, 1) == 0
    assert most_tasks(0, 0, 0.1) == most_tasks(1e-200, 1e200, 0.1) == 0


@pytest.mark.parametrize(
    ("function", "arguments", "named"),
    [
        (two_moment_bound, (-1, 1, 1), "mean"),
        (two_moment_bound, (1, math.nan, 1), "variance"),
        (two_moment_bound, (1, 1, 0), "tasks"),
        (most_tasks, (1, 1, 0), "ratio"),
        (most_tasks, (1, 1, 5), "give 0.05"),
    ],
)
def test_impossible_input_is_refused_by_name(function, arguments, named):
    with pytest.raises(InputError, match=named):
        function(*arguments)
