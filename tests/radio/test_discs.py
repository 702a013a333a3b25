import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc.radio.contacts import ContactFinder, LiveContacts
from sumo_evcc.radio.discs import Discs
from sumo_evcc.traffic.recorder import Recorder


def contacts(zones, track):
    """One car's contacts, which must be the same in bulk and step by step."""
    discs = Discs(pd.DataFrame(zones, columns=["x", "y", "radius"]))
    names = list(map(str, range(len(zones))))
    finder, live = ContactFinder(discs), LiveContacts(discs, ["car"], names)
    recorder = Recorder(finder.add)
    recorder.depart("car", "", 0)
    recorder.show("car")
    for time, position in enumerate(track):
        recorder.record(time, np.array(position, float))
        live.add(recorder.last_step())
    recorder.close()
    live.add(recorder.last_step())
    found = [row[1:] for row in finder.table(["car"], names).itertuples(index=False)]
    assert sorted(found) == sorted((c.rsu, c.enter, c.leave) for c in live.contacts)
    return found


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
