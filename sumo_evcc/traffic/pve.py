"""The paper's model as a traffic source: Poisson vehicles with exponential meeting times."""

import math

import numpy as np
import pandas as pd

from sumo_evcc.core import limits, random_draws
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import ListRsus, Trace, in_order
from sumo_evcc.scenario import Scenario

DEFAULT_ROUNDS = 100


def fleet_changes(scenario: Scenario) -> tuple[float, ...]:
    """The times that bound the fleets: each round has its own, unless rounds overlap."""
    warmup, tasks = scenario.traffic.warmup, scenario.tasks
    last_round = warmup + (DEFAULT_ROUNDS - 1) * tasks.period
    end = round(scenario.traffic.end or last_round + max(tasks.period, tasks.longest_deadline), 3)
    if tasks.period < tasks.longest_deadline:
        return (0.0, end)
    rounds = math.ceil((end - warmup) / tasks.period)
    limits.check(rounds, limits.ROUNDS, "rounds", "Lengthen tasks.interval or end sooner.")
    releases = np.round(warmup + tasks.period * np.arange(rounds), 3)
    return tuple(sorted({0.0, *releases[releases < end].tolist(), end}))


def read(scenario: Scenario, list_rsus: ListRsus | None = None) -> Trace:
    """Draw the vehicles and their contacts, each of which lasts an instant."""
    pve, count = scenario.traffic.pve, scenario.rsus.count
    assert pve is not None
    if scenario.rsus.file or scenario.rsus.junctions:
        raise InputError("traffic.pve has no map to put RSUs on. Give rsus.count instead.")
    if pve.fixed_fleet and not pve.vehicles.is_integer():
        raise InputError(f"traffic.pve.vehicles is {pve.vehicles}, but a fixed fleet is whole.")
    changes = np.array(fleet_changes(scenario))
    size = pve.vehicles * max(pve.rate * count * changes[-1], len(changes) - 1)
    limits.check(size, limits.DRAWN_CONTACTS, "PV-E draws", "Set an earlier traffic.end.")

    stream = random_draws.generator(scenario.seed, "pve")
    fleets = np.full(len(changes) - 1, pve.vehicles)
    fleets = fleets.astype(int) if pve.fixed_fleet else stream.poisson(fleets)
    depart, arrive = np.repeat(changes[:-1], fleets), np.repeat(changes[1:], fleets)
    who = np.repeat(np.arange(len(depart)), stream.poisson(pve.rate * count * (arrive - depart)))
    times = np.round(stream.uniform(depart[who], arrive[who]), 3)

    names = np.array([f"v{number}" for number in range(len(depart))], dtype=object)
    rsus = np.array([f"rsu{number}" for number in range(count)], dtype=object)
    where = rsus[stream.integers(count, size=len(who))]
    contacts = pd.DataFrame({"vehicle": names[who], "rsu": where, "enter": times, "leave": times})
    arrive[arrive == changes[-1]] = np.nan
    vehicles = pd.DataFrame({"vehicle": names, "type": "pve", "depart": depart, "arrive": arrive})
    overlap = scenario.tasks.period < scenario.tasks.longest_deadline
    return Trace(
        rsus=pd.DataFrame({"rsu": rsus, "x": np.nan, "y": np.nan, "radius": np.nan}),
        contacts=in_order(contacts.astype({"vehicle": str, "rsu": str})),
        vehicles=vehicles.astype({"vehicle": str}),
        begin=0.0,
        end=float(changes[-1]),
        warnings=("Rounds overlap, so one PV-E fleet was drawn for all of them.",) * overlap,
    )
