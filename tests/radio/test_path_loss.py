"""The formulas, beside the values that the tests of Veins and ns-3 expect."""

import numpy as np
import pytest

from sumo_evcc.radio import path_loss
from sumo_evcc.radio.link_budget import budgets_and_ranges
from sumo_evcc.radio.shadowing import Shadowing
from sumo_evcc.scenario.sections.radio import RadioSettings

MODELS = ["free-space", "two-ray", "3gpp-urban", "3gpp-highway"]


def level(model, frequency, **more):
    """A radio with both antennas 2 m high."""
    return RadioSettings(model=model, frequency=frequency, rsu_height=2, vehicle_height=2, **more)


def gain(radio, *distances):
    return 10 ** (-path_loss.in_the_open(radio, np.array(distances, float)) / 10)


@pytest.mark.parametrize(
    ("exponent", "expected"),
    [(2, [4.0874e-6, 1.634e-7, 1.634e-9]), (2.2, [3.5583e-6, 1.0316e-7, 6.5090e-10])],
)
def test_free_space_gives_the_gains_of_veins(exponent, expected):
    radio = level("free-space", 5.9, exponent=exponent)
    assert gain(radio, 2, 10, 100) == pytest.approx(expected, rel=1e-3, abs=0)


def test_two_ray_gives_the_gains_of_veins():
    expected = [9.5587819943e-7, 2.0317806459e-8]
    assert gain(level("two-ray", 2.4), 10, 100) == pytest.approx(expected, rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("model", "in_sight"),
    [("3gpp-urban", [68.1913, 84.8913, 101.5913]), ("3gpp-highway", [66.3794, 86.3794, 106.3794])],
)
def test_3gpp_gives_the_losses_of_ns3(model, in_sight):
    radio, distances = level(model, 5), np.array([10.0, 100, 1000])
    assert path_loss.in_the_open(radio, distances) == pytest.approx(in_sight, abs=1e-4)
    behind = path_loss.behind_buildings(radio, distances, 4, 30)
    assert behind == pytest.approx([80.0605, 110.0605, 140.0605], abs=1e-4)


@pytest.mark.parametrize(("sensitivity", "metres"), [(-82, 228), (-91.1, 650)])
def test_20_milliwatts_reach_as_far_as_friis_says(sensitivity, metres):
    radio = RadioSettings(model="free-space", power=13.0103, sensitivity=sensitivity)
    assert budgets_and_ranges(radio, np.array([1.0]))[1] == pytest.approx(metres, abs=0.5)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("power", [-10, 0, 6.5, 13, 23])
def test_the_range_is_the_farthest_place_with_enough_signal(model, power):
    radio, distances = RadioSettings(model=model, power=power), np.arange(0, 3000, 0.02)
    enough = distances[power - path_loss.in_the_open(radio, distances) >= radio.sensitivity]
    assert budgets_and_ranges(radio, np.array([1.0]))[1] == pytest.approx(enough[-1], abs=0.021)


@pytest.mark.parametrize("model", MODELS)
def test_right_under_an_rsu_the_loss_is_that_at_one_metre(model):
    under, beside = path_loss.in_the_open(level(model, 5.89), np.array([0.0, 1.0]))
    assert under == beside


def test_shadowing_is_standard_normal_and_forgets_within_ten_metres():
    x, y = np.random.default_rng(1).uniform(-5000, 5000, (2, 100_000))
    shadowing, first = Shadowing(3, np.array([[0.0, 0], [0, 1]])), np.zeros(len(x), int)
    here = shadowing.at(first, x, y)
    assert (here.mean(), here.std()) == pytest.approx((0, 1), abs=0.06)
    assert (here > 1).mean() == pytest.approx(0.1587, abs=0.02)
    for east, north in [(3, 0), (6, 8), (0, 20), (100, 0)]:
        correlation = np.corrcoef(here, shadowing.at(first, x + east, y + north))[0, 1]
        assert correlation == pytest.approx(np.exp(-np.hypot(east, north) / 10), abs=0.04)
    other_seed = Shadowing(4, np.zeros((1, 2))).at(first, x, y)
    for other in (shadowing.at(first + 1, x, y), other_seed):
        assert abs(np.corrcoef(here, other)[0, 1]) < 0.05
