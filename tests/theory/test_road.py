import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sumo_evcc.core.errors import InputError
from sumo_evcc.theory import Road, SpeedLaw, exact, rayleigh

ROAD = Road(length=10_000, rsus=10, tasks=50)
quick = settings(max_examples=25, derandomize=True, deadline=None, database=None)


@pytest.mark.parametrize(
    ("law", "critical", "short", "by_bound", "by_exact"),
    [(SpeedLaw.linear(), 70, 46.67, 54.14, 51.3), (SpeedLaw.m27(), 86.15, 66.50, 75.25, 69.7)],
)
def test_reference_densities(law, critical, short, by_bound, by_exact):
    road = Road(10_000, 10, 50, law)
    assert law.critical_density() == pytest.approx(critical, abs=0.005)
    assert law.short_deadline_density() == pytest.approx(short, abs=0.005)
    assert road.best_density(80, rayleigh) == pytest.approx(short, abs=0.005)
    assert road.best_density(80) == pytest.approx(by_bound, abs=0.005)
    below, at, above = (exact(road.model(by_exact + step), 80) for step in (-0.1, 0, 0.1))
    assert at < min(below, above)


@quick
@given(st.floats(30, 150), st.floats(0.01, 5), st.floats(0.5, 4))
def test_a_single_power_has_the_closed_forms_of_theorem_3(free, factor, exponent):
    law = SpeedLaw.powers(free, {exponent: factor})
    found = (law.jam_density, law.critical_density(), law.short_deadline_density())
    closed = [(free / factor / (1 + k * exponent)) ** (1 / exponent) for k in (0, 1, 2)]
    assert found == pytest.approx(closed, rel=1e-4)


@quick
@given(st.dictionaries(st.floats(0.2, 4), st.floats(0.001, 5), min_size=1, max_size=4))
def test_the_cloud_wants_thinner_traffic_than_the_road_does(terms):
    law = SpeedLaw.powers(100, terms)
    assert law.short_deadline_density() < law.critical_density()


@pytest.mark.parametrize(
    ("function", "critical", "short"),
    [
        (lambda density: 30 * math.log(140 / density), 140 / math.e, 140 / math.e**2),
        (lambda density: 100 * math.exp(-density / 50), 50, 25),
        (lambda density: min(100, 140 - density), 70, 140 / 3),
        (lambda density: 50, 140, 140),
    ],
    ids=["Greenberg", "Underwood", "concave", "constant"],
)
def test_a_law_can_be_any_function(function, critical, short):
    law = SpeedLaw(function, jam_density=140)
    assert law.critical_density() == pytest.approx(critical, abs=0.001)
    assert law.short_deadline_density() == pytest.approx(short, abs=0.001)


def test_the_two_efficiencies():
    assert ROAD.law.flow(70) == pytest.approx(70 * 50)
    assert ROAD.cloud_efficiency(60, 80, exact) == pytest.approx(50 * (1 - 0.367902) / 80, abs=1e-6)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: ROAD.model(141), "jam density"),
        (lambda: Road(0, 10, 50), "length"),
        (lambda: SpeedLaw.powers(100, {-0.75: 1}), "exponent"),
        (lambda: SpeedLaw.powers(100, {1: 0}), "never jams"),
        (lambda: SpeedLaw(lambda density: 100 - density, 140).critical_density(), "speed"),
        (lambda: ROAD.best_density(0), "longer deadline"),
        (lambda: ROAD.best_density(10_000, rayleigh), "shorter deadline"),
    ],
)
def test_bad_settings_are_explained(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt()
