"""Visits: a link that flickers gives one meeting, in bulk and step by step alike."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sumo_evcc import Result, Scenario
from sumo_evcc.core.trace import Contact, Trace, contact_table
from sumo_evcc.radio import link


def trace_of(contacts):
    rows = [Contact(vehicle, rsu, float(up), float(down)) for vehicle, rsu, up, down in contacts]
    rsus = pd.DataFrame({"rsu": ["A", "B"], "x": np.nan, "y": np.nan, "radius": np.nan})
    return Trace(None, 0.0, 100.0, rsus=rsus, contacts=contact_table(rows))


def finished(contacts, **sections):
    scenario = Scenario(tasks={"count": 1, "deadline": 100, "rsus": "A"}, **sections)
    time = Result.of(scenario, trace_of(contacts)).tasks["finished"].item()
    return None if math.isnan(time) else time


@pytest.mark.parametrize(("max_break", "expected"), [(0, 8), (2.999, 8), (3, 30), (20, None)])
def test_a_result_never_goes_back_within_the_visit_that_gave_its_task(max_break, expected):
    flicker = [("x", "A", 1, 5), ("x", "A", 8, 10), ("x", "A", 30, 31)]
    assert finished(flicker, link={"max_break": max_break}) == expected


@pytest.mark.parametrize(("seconds", "expected"), [(20, 21), (23, 26), (27, 28), (31, None)])
def test_a_result_that_gets_ready_in_a_break_waits_for_the_link(seconds, expected):
    contacts = [("x", "A", 1, 2), ("x", "B", 20, 22), ("x", "B", 26, 30)]
    assert finished(contacts, link={"max_break": 5}, compute={"time": seconds}) == expected


def test_a_visit_has_one_chance_however_often_it_flickers():
    contacts = [(f"v{n}", "A", 2 * k, 2 * k + 1) for n in range(2000) for k in range(4)]
    met = link.meetings(trace_of(contacts), Scenario(link={"max_break": 1, "success": 0.3}))
    assert len(met.table) == pytest.approx(600, abs=65)


@given(st.integers(0, 10**6), st.integers(0, 6), st.integers(0, 4))
def test_the_rule_equals_a_plain_restatement_in_bulk_and_live(seed, max_break, transfer):
    random, contacts, expected = np.random.default_rng(seed), [], []
    for vehicle, rsu in [(vehicle, rsu) for vehicle in "xyz" for rsu in "AB"]:
        left, has_met = -math.inf, False
        for up, down in random.integers(1, 7, 16).cumsum().reshape(-1, 2).tolist():
            has_met = has_met and up - left <= max_break
            if not has_met and down - up >= transfer:
                expected.append((up + transfer, vehicle, rsu))
                has_met = True
            contacts.append((vehicle, rsu, up, left := down))
    scenario = Scenario(link={"max_break": max_break, "transfer_time": transfer})
    bulk = link.meetings(trace_of(contacts), scenario)
    assert [row[:3] for row in bulk.table.itertuples(index=False)] == sorted(expected)

    live, met, back, open_ = link.LiveLink(scenario), [], [], []
    for now in range(100):
        for vehicle, rsu, up, down in contacts:
            if up == now:
                open_.append((contact := Contact(vehicle, rsu, up), down))
                live.add(contact)
        for contact, down in open_:
            contact.leave = down if down < now else math.inf
        meetings, reconnections = live.until(now)
        met += [meeting[:3] for meeting, _ in meetings]
        back += [(contact.vehicle, contact.rsu, contact.enter) for contact in reconnections]
    assert met == sorted(expected)
    assert sorted(back) == sorted(row[:3] for row in bulk.reconnections.itertuples(index=False))
