import re
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from analysis.traces import BROKEN, RATE, RSUS, fresh_fleets, observe, traffic, written

from sumo_evcc.analysis.validation.steady_state import drift_warnings
from sumo_evcc.analysis.validation.validate import judge, validate


def judged(trace, seed=0):
    run = observe(trace, seed)
    return judge(run)


def test_true_pve_seldom_fails_and_its_p_values_are_uniform():
    p_values = pd.DataFrame(
        {name: found["p_value"] for name, found in judged(make(seed, end=600), seed).items()}
        for make in (traffic, fresh_fleets)
        for seed in range(12)
    )
    assert p_values.notna().all(axis=None)
    assert (p_values < 0.05).sum().max() <= 4  # 1.2 are expected, and 5 have a chance of 0.6%
    assert p_values.mean().between(0.3, 0.7).all()  # 3.4 standard errors


@pytest.mark.parametrize(
    ("name", "effect"),
    [
        ("exponential_meetings", 0.13),  # the distance between Gamma(2) and an exponential
        ("exponential_returns", 0.14),
        ("poisson_arrivals", 3),  # vehicles to a platoon
        ("poisson_fleet", 0),
        ("equal_rsus", np.std([2, 1, 1, 1]) / 1.25),
        ("equal_vehicles", np.std([1, 3]) / 2),
    ],
)
def test_each_test_catches_and_measures_its_own_fault(name, effect):
    found = judged(traffic(0, **BROKEN[name]))[name]
    assert found["verdict"] == "fails"
    assert found["effect"] == pytest.approx(effect, rel=0.2)


def test_a_busy_rsu_is_not_blamed_on_the_other_assumptions():
    verdicts = {name: found["verdict"] for name, found in judged(traffic(0, busy=6)).items()}
    assert verdicts.pop("equal_rsus") == "fails"
    assert list(verdicts.values()).count("fails") <= 1


def test_a_ring_fails_although_its_rate_is_one_meeting_a_lap():
    firsts = [(v, rsu, 1 + 5 * v + 50 * rsu) for v in range(20) for rsu in (0, 1)]
    laps = [(v, rsu, t, t) for v, rsu, first in firsts for t in range(first, 2000, 100)]
    stays = [(v, 0, None) for v in range(20)]
    found = validate(observe(written(laps, 2000, stays, "01"), traffic={"warmup": 200}))
    verdicts = {name: entry["verdict"] for name, entry in found.summary["assumptions"].items()}
    assert found.rsus["rate"].tolist() == pytest.approx([0.01, 0.01])
    assert verdicts["exponential_meetings"] == verdicts["poisson_fleet"] == "fails"
    assert verdicts["equal_rsus"] == verdicts["equal_vehicles"] == "holds"
    assert found.summary["laws"]["meetings"]["cv"] == 0


def test_never_meeting_an_rsu_twice_refutes_exponential_meetings():
    passes = [(v, "A", 5 * v + 10, 5 * v + 10) for v in range(100)]
    stays = [(v, 5 * v, 5 * v + 50) for v in range(100)]
    assert judged(written(passes, 600, stays))["exponential_meetings"]["verdict"] == "fails"


def test_on_pve_the_curves_follow_the_exponential():
    found = validate(observe(traffic(0)))
    for kind, rate in (("meetings", RATE), ("returns", RATE * RSUS)):
        curve, points = (t[t["kind"] == kind] for t in (found.survival, found.quantiles[:150]))
        truth = np.exp(-rate * curve["time"].to_numpy())
        for column in ("survival", "exponential", "best_fit"):
            assert curve[column].to_numpy() == pytest.approx(truth, abs=0.06)
        assert (points["measured"] / points["exponential"]).median() == pytest.approx(1, abs=0.1)


def test_without_presence_only_the_rsus_own_counts_are_judged():
    found = validate(observe(replace(traffic(0, platoon=3, busy=3), vehicles=None)))
    verdicts = {name: entry["verdict"] for name, entry in found.summary["assumptions"].items()}
    assert verdicts.pop("poisson_arrivals") == verdicts.pop("equal_rsus") == "fails"
    assert set(verdicts.values()) == {"too little data"}
    assert "traffic.presence" in found.warnings[0]


def test_a_filling_or_draining_map_is_reported_with_the_setting_that_cures_it():
    trace = written([], 2000, [(v, v, v + 400) for v in range(1500)])  # steady from 400 to 1500
    filling, draining = drift_warnings(observe(trace))
    warmup = int(re.search(r"warmup=(\d+)", filling)[1])
    end = int(re.search(r"end=(\d+)", draining)[1])
    assert (warmup, end) == pytest.approx((400, 1500), abs=40)
    assert not drift_warnings(observe(replace(trace, end=end), traffic={"warmup": warmup}))
    assert not any(drift_warnings(observe(traffic(seed, end=1000))) for seed in range(10))
