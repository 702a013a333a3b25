import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc.radio.zones import Tracker


def follow(zones, track, stride=math.inf):
    layout = pd.DataFrame(
        [(str(n), *z) for n, z in enumerate(zones)], columns=["rsu", "x", "y", "radius"]
    )
    tracker = Tracker([layout])
    tracker.move(0.0, {}.get)
    tracker.add("car", track[0], stride)
    for time, position in enumerate(track[1:], 1):
        tracker.move(float(time), {"car": position}.get)
    tracker.close()
    return tracker


def contacts(*arguments):
    return [(c.rsu, c.enter, c.leave) for c in follow(*arguments).contacts[0]]


@pytest.mark.parametrize(
    ("track", "expected"),
    [
        ([(-20, 3), (20, 3)], [(0.4, 0.6)]),  # a chord from x = -4 to 4
        ([(-10, 0), (0, 0), (0, 0), (0, 20)], [(0.5, 2.25)]),
        ([(0, 0), (1, 0)], [(0, 1)]),
        ([(-20, 6), (20, 6)], []),
        ([(-2000, 0), (2000, 0)], []),  # no vehicle drives so fast
        ([(0, 0), (0, 0), (2000, 0), (0, 0)], [(0, 1), (3, 3)]),
    ],
)
def test_passages_worked_out_on_paper(track, expected):
    assert [contact[1:] for contact in contacts([(0, 0, 5)], track)] == expected


@given(st.integers(0, 10**6))
def test_a_vehicle_is_in_contact_exactly_while_it_is_in_the_zone(seed):
    random = np.random.default_rng(seed)
    zones = np.c_[random.uniform(-400, 400, (6, 2)), random.uniform(3, 300, 6)]
    track = np.cumsum(random.uniform(-1, 1, (80, 2)) * random.choice([0, 5, 170], (80, 1)), axis=0)
    found = contacts(zones.tolist(), track.tolist())
    times = np.arange(0.004, 79, 0.01)
    path = np.c_[tuple(np.interp(times, range(80), axis) for axis in track.T)]
    for number, (x, y, radius) in enumerate(zones):
        inside = np.hypot(*(path - (x, y)).T) <= radius
        spans = np.array([c[1:] for c in found if c[0] == str(number)]).reshape(-1, 2, 1)
        assert (
            ((times >= spans[:, 0] - 0.001) & (times <= spans[:, 1] + 0.001)).any(0)[inside].all()
        )
        assert inside[((times > spans[:, 0] + 0.001) & (times < spans[:, 1] - 0.001)).any(0)].all()


@given(st.integers(0, 10**6))
def test_asking_only_near_the_edges_changes_no_contact(seed):
    random = np.random.default_rng(seed)
    zones = np.c_[random.uniform(-900, 900, (8, 2)), random.uniform(3, 300, 8)].tolist()
    headings = np.cumsum(random.normal(0, 0.1, 200))
    track = np.cumsum(12 * np.c_[np.cos(headings), np.sin(headings)], axis=0).tolist()
    assert contacts(zones, track, 12) == contacts(zones, track)
    assert follow(zones, track, 12).surprises == 0


def test_a_vehicle_that_outruns_its_stride_is_noticed():
    assert follow([(300, 0, 50)], [(20 * n, 0) for n in range(30)], 10).surprises > 0
