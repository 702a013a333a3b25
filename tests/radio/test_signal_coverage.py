"""Coverage with buildings, beside worked examples and beside Shapely on every building."""

import numpy as np
import pandas as pd
import pytest
import shapely
from shapely import affinity

from sumo_evcc.radio import outlines, path_loss
from sumo_evcc.radio.discs import Discs
from sumo_evcc.radio.link_budget import LinkBudget
from sumo_evcc.radio.shadowing import Shadowing
from sumo_evcc.radio.signal_coverage import SignalCoverage
from sumo_evcc.radio.walls import Walls
from sumo_evcc.scenario.sections.radio import RadioSettings

RADIOS = [
    {"model": "free-space", "wall_loss": 2, "indoor_loss": 0.1},
    {"model": "two-ray", "power": 5, "shadowing": 2},
    {"model": "3gpp-urban"},
    {"model": "3gpp-highway", "shadowing": 0, "power": 20},
]
HOUSE = shapely.box(10, -5, 20, 5)
WITH_COURTYARD = shapely.box(10, -9, 40, 9) - shapely.box(20, -3, 30, 3)


def cover(buildings, centres=((0, 0),), radius=150.0, **radio):
    centres, radio = np.array(centres, float), RadioSettings(**{"model": "free-space"} | radio)
    radii = np.full(len(centres), radius)
    return SignalCoverage(LinkBudget(radio, 7, centres, radii, np.array(buildings, object)))


def between(buildings, rsu, point):
    """The walls and the metres indoors."""
    walls = Walls(np.array(buildings), np.array([rsu], float), np.full((1, 2), 1000.0))
    x, y = np.array([point], float).T
    return tuple(np.ravel(walls.between(walls.sector(np.zeros(1, int), x, y), x, y)))


def village(seed):
    """Houses that lean and overlap, one with a courtyard; and RSUs, of which one is indoors."""
    draws = np.random.default_rng(seed)
    houses = [
        affinity.rotate(shapely.box(x, y, x + width, y + depth), turn)
        for x, y, width, depth, turn in draws.uniform(
            (-200, -200, 3, 3, 0), (200, 200, 50, 20, 90), (60, 5)
        )
    ]
    centres = np.vstack([draws.uniform(-100, 100, (3, 2)), houses[0].centroid.coords])
    return np.array([*houses, WITH_COURTYARD]), centres


def drive(seed, count=120):
    """A zigzag with moves from a few centimetres to several hundred metres."""
    draws = np.random.default_rng(seed)
    points = np.cumsum(draws.normal(size=(count, 2)) * 10 ** draws.uniform(-2, 2.3, (count, 1)), 0)
    x, y = ((points + 250) % 500 - 250).round(3).T.copy()
    return x, y, np.arange(1, count)


def table(crossings):
    return pd.DataFrame(crossings._asdict()).sort_values(
        ["move", "rsu"], kind="stable", ignore_index=True
    )


@pytest.mark.parametrize(
    ("buildings", "rsu", "point", "expected"),
    [
        ([HOUSE], (0, 0), (9, 0), (0, 0)),
        ([HOUSE], (0, 0), (30, 0), (2, 10)),
        ([HOUSE], (0, 0), (14, 0), (1, 4)),
        ([HOUSE], (13, 0), (-5, 0), (1, 3)),
        ([HOUSE], (13, 0), (13, 2), (0, 2)),
        ([HOUSE, shapely.box(20, -5, 25, 5)], (0, 0), (30, 0), (4, 15)),  # a shared wall
        ([WITH_COURTYARD], (0, 0), (50, 0), (4, 20)),
        ([WITH_COURTYARD], (25, 0), (50, 0), (2, 10)),
        ([HOUSE], (0, -15), (30, 15), (2, 200**0.5)),  # through two corners
        ([HOUSE], (10, 0), (-30, 0), (0, 0)),  # mounted on a wall
        ([HOUSE], (10, 0), (30, 0), (2, 10)),
        ([HOUSE], (20, 5), (30, 30), (0, 0)),  # and on a corner
    ],
)
def test_walls_and_metres_indoors_are_those_of_a_sketch(buildings, rsu, point, expected):
    assert between(buildings, rsu, point) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("rsu", [(0, 5), (0, -5), (10, 15), (0, 15), (30, -5), (20, -20)])
def test_a_line_along_a_wall_or_past_a_corner_leaves_what_it_enters(rsu):
    for corner in np.array(HOUSE.exterior.coords):
        walls, indoors = between([HOUSE], rsu, corner + 5 * (corner - rsu))
        assert walls in (0, 2)
        assert -1e-9 <= indoors <= 200**0.5 + 1e-9


@pytest.mark.parametrize("radio", RADIOS)
@pytest.mark.parametrize("seed", [1, 2])
def test_the_points_in_reach_are_those_of_a_brute_force(radio, seed):
    houses, centres = village(seed)
    coverage, settings = cover(houses, centres, **radio), RadioSettings(**radio)
    x, y = np.random.default_rng(seed).normal(0, 110, (2, 400))
    expected = set()
    for rsu, centre in enumerate(centres):
        lines = shapely.linestrings([(centre, point) for point in zip(x, y, strict=True)])
        line, house = np.nonzero(shapely.intersects(lines[:, None], houses))
        cuts = shapely.intersection(lines[line], shapely.boundary(houses[house]))
        walls = np.bincount(line, shapely.get_num_coordinates(cuts), len(x))
        inside = shapely.intersection(lines[line], houses[house])
        indoors, metres = np.bincount(line, shapely.length(inside), len(x)), shapely.length(lines)
        blocked = path_loss.behind_buildings(settings, metres, walls, indoors)
        loss = np.where(indoors > 0, blocked, path_loss.in_the_open(settings, metres))
        deviation = radio.get("shadowing", np.where(indoors > 0, 4, 3) * settings.is_3gpp)
        loss += deviation * Shadowing(7, centre[None]).at(np.zeros(len(x), int), x, y)
        at_radius = path_loss.in_the_open(settings, np.array([150.0]))
        budget = radio["power"] + 82 if "power" in radio else at_radius
        expected |= {(point, rsu) for point in np.flatnonzero(loss <= budget)}
    assert 20 < len(expected) < 1200
    assert set(zip(*coverage.reached(x, y), strict=True)) == expected


def test_a_house_casts_the_shadow_that_similar_triangles_give():
    # The near corners are at (10, ±5), so on the line x = 60 the shadow spans y = ±30.
    x, y = np.array([60.0, 60]), np.array([-1000.0, 1000])
    found = cover([HOUSE], radius=100.0).crossings(x, y, np.array([1]))
    assert found.enters.tolist() == [True, False, True, False]
    assert found.share * 2000 - 1000 == pytest.approx([-80, -30, 30, 80], abs=0.002)


def test_a_gap_between_two_houses_is_seen_within_one_move():
    houses = [shapely.box(-90, 20, -0.5, 40), shapely.box(0.5, 20, 90, 40)]
    found = cover(houses).crossings(np.array([-14.0, 14]), np.array([60.0, 60]), np.array([1]))
    assert found.share * 28 - 14 == pytest.approx([-0.75, 0.75], abs=0.002)


@pytest.mark.parametrize("radio", RADIOS)
def test_crossings_take_turns_and_agree_with_both_ends_of_each_move(radio):
    coverage, (x, y, moves) = cover(*village(3), **radio), drive(3)
    up = np.zeros((len(x), 4), bool)
    up[coverage.reached(x, y)] = True
    found, state = table(coverage.crossings(x, y, moves)), up[:-1].copy()
    assert len(found) > 30
    for move, rsu, _, enters in found.itertuples(index=False):
        assert state[move - 1, rsu] != enters
        state[move - 1, rsu] = enters
    assert (state == up[1:]).all()
    assert not (found.groupby(["move", "rsu"])["share"].diff() < 0).any()


@pytest.mark.parametrize("radio", RADIOS)
def test_no_bit_depends_on_which_other_moves_and_rsus_there_are(radio, monkeypatch):
    (houses, centres), (x, y, moves) = village(4), drive(4, 60)
    coverage = cover(houses, centres, **radio)
    whole = table(coverage.crossings(x, y, moves))
    singly = [table(coverage.crossings(x, y, np.array([move]))) for move in moves]
    assert pd.concat(singly, ignore_index=True).equals(whole)
    alone = table(cover(houses, centres[2:3], **radio).crossings(x, y, moves))
    assert len(alone)
    assert alone.assign(rsu=2).equals(whole[whole["rsu"] == 2].reset_index(drop=True))
    monkeypatch.setattr("sumo_evcc.radio.signal_coverage._BATCH", 300)
    assert table(coverage.crossings(x, y, moves)).equals(whole)


@pytest.mark.parametrize("buildings", [[], [shapely.box(900, 900, 910, 910)]])
def test_free_space_in_the_open_is_the_disc_to_the_last_bit(buildings):
    centres, (x, y, moves) = village(5)[1], drive(5, 2000)
    discs = Discs(pd.DataFrame(centres, columns=["x", "y"]).assign(radius=150.0))
    found = cover(buildings, centres).crossings(x, y, moves)
    assert len(found.move) > 100
    assert table(found).equals(table(discs.crossings(x, y, moves)))


def test_no_moves_and_no_points_give_nothing():
    coverage, nothing = cover([HOUSE], shadowing=3), np.zeros(0)
    assert len(coverage.crossings(nothing, nothing, np.zeros(0, int)).move) == 0
    assert len(coverage.reached(nothing, nothing)[0]) == 0


def test_the_outlines_hold_the_points_in_reach():
    houses, centres = village(6)
    coverage = cover(houses, centres[:1], model="two-ray", power=5)
    (patches,) = outlines.of_signals(coverage.budget)
    x, y = np.random.default_rng(6).normal(centres[0], 60, (3000, 2)).T.copy()
    drawn = [shapely.contains_xy(shapely.Polygon(outer, holes), x, y) for outer, *holes in patches]
    reached = np.isin(np.arange(len(x)), coverage.reached(x, y)[0])
    assert 0.1 < reached.mean() < 0.9
    assert (np.any(drawn, axis=0) == reached).mean() > 0.97
