"""Traffic with known properties: PV-E, and PV-E with one assumption broken."""

import numpy as np
import pandas as pd

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies import loader
from sumo_evcc.core.trace import Trace, in_order, table
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario
from sumo_evcc.traffic import pve

VEHICLES, RATE, RSUS, END = 60, 0.003, 4, 3000
TASKS = {"count": 5, "deadline": 60}

# What to give `traffic` to break each assumption.
BROKEN = {
    "exponential_meetings": {"pair_shape": 2},
    "exponential_returns": {"shape": 2},
    "poisson_arrivals": {"platoon": 3},
    "poisson_fleet": {"fixed_fleet": True},
    "equal_rsus": {"busy": 2},
    "equal_vehicles": {"eager": 3},
}


def observe(trace, seed=0, **sections):
    scenario = Scenario(seed=seed, **{"tasks": TASKS} | sections)
    policy = loader.policy_for(scenario)
    meetings = link.meetings(trace, scenario)
    return ObservedRun(scenario, trace, meetings, play(meetings, scenario, policy))


def written(contacts, end, stays=None, rsus="AB"):
    """A trace from rows of (vehicle, rsu, enter, leave) and of (vehicle, depart, arrive)."""
    vehicles = None
    if stays is not None:
        vehicles = table(stays, vehicle=str, depart=float, arrive=float).assign(type="car")
    contacts = in_order(table(contacts, vehicle=str, rsu=str, enter=float, leave=float))
    return Trace(
        vehicles, 0.0, float(end), rsus=pd.DataFrame({"rsu": list(rsus)}), contacts=contacts
    )


def fresh_fleets(seed, vehicles=VEHICLES, rate=RATE, rsus=RSUS, end=END):
    """The `pve` source, on which the exact value is the truth."""
    source = {"pve": {"vehicles": vehicles, "rate": rate}, "end": end}
    return pve.read(Scenario(seed=seed, traffic=source, rsus={"count": rsus}, tasks=TASKS))


def traffic(
    seed,
    *,
    vehicles=VEHICLES,
    rate=RATE,
    rsus=RSUS,
    end=END,
    stay=300,  # mean seconds on the map; None for a closed fleet
    fixed_fleet=False,  # each vehicle that leaves is replaced at once
    shape=1,  # of the gamma law of return times
    pair_shape=1,  # of the gamma law of the gaps between a vehicle and one RSU
    platoon=1,  # vehicles that travel together
    busy=1,  # the first RSU's rate, over that of each other one
    eager=1,  # the rate of every second vehicle, over that of the others
    wave=None,  # seconds for which all vehicles meet the same RSU, before the next has its turn
):
    """By default PV-E, with vehicles coming and going. `rate` is the mean rate in every case."""
    rng = np.random.default_rng(seed)
    depart, arrive = _stays(rng, vehicles // platoon, stay, end, fixed_fleet)
    rates = rate * np.resize([1, eager], len(depart)) * 2 / (1 + eager)
    if pair_shape != 1:
        pair, time = _renewals(rng, rates.repeat(rsus), pair_shape, end)
        who, where = np.divmod(pair, rsus)
    else:
        who, time = _renewals(rng, rates * rsus, shape, end)
        where = rng.choice(rsus, len(who), p=np.r_[busy, np.ones(rsus - 1)] / (busy + rsus - 1))
    if wave:
        where = (time // wave % rsus).astype(int)

    place = np.tile(np.arange(platoon), len(who))
    who, where = who.repeat(platoon) * platoon + place, where.repeat(platoon)
    time = (time.repeat(platoon) + place).round(3)
    depart, arrive = depart.repeat(platoon), arrive.repeat(platoon)
    seen = (depart[who] <= time) & (time < np.minimum(arrive[who], end))
    return written(
        zip(who[seen], where[seen], time[seen], time[seen], strict=True),
        end,
        zip(range(len(depart)), depart, np.where(arrive < end, arrive, np.nan), strict=True),
        rsus=map(str, range(rsus)),
    )


def _stays(rng, vehicles, stay, end, fixed_fleet):
    if stay is None:
        return np.zeros(vehicles), np.full(vehicles, np.inf)
    if fixed_fleet:
        arrive = rng.exponential(stay, (vehicles, 20 + 3 * end // stay)).cumsum(axis=1)
        depart = np.c_[np.zeros(vehicles), arrive[:, :-1]]
    else:
        later = rng.uniform(0, end, rng.poisson(vehicles * end / stay))
        depart = np.r_[np.zeros(rng.poisson(vehicles)), later]
        arrive = depart + rng.exponential(stay, len(depart))
    return depart[depart < end].round(3), arrive[depart < end].round(3)


def _renewals(rng, rates, shape, end):
    """A stationary stream with gamma gaps for each rate: its number, and the times up to `end`."""
    size = (len(rates), int(20 + 2 * rates.max() * end))
    gaps = rng.gamma(shape, 1 / shape, size)
    gaps[:, 0] = rng.gamma(shape + 1, 1 / shape, len(rates)) * rng.random(len(rates))
    times = gaps.cumsum(axis=1) / rates[:, None]
    return (times < end).nonzero()[0], times[times < end]
