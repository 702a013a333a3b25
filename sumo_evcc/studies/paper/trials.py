"""The paper's Monte Carlo: independent rounds of BETA, played by the engine.

BETA never looks at the deadline, so one long round gives the outcome at every shorter deadline.
"""

from dataclasses import replace

import numpy as np
import pandas as pd

from sumo_evcc.analysis.intervals import student_quantile
from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.ideal_link import IdealLink
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.radio import link
from sumo_evcc.scenario import Scenario
from sumo_evcc.theory import Model
from sumo_evcc.traffic import pve

HOME, AWAY = "rsu0", "rsu1"
ROUNDS_PER_BATCH = 250  # drawn at a time, to limit the memory


def pve_delays(model: Model, horizon: float, trials: int, seed: int) -> Floats:
    """Each task's delay in seconds in the paper's traffic model (PV-E), with a row per trial.

    A task that is not back within `horizon` seconds has NaN.
    """
    seeds = random_draws.generator(seed, "paper", model, horizon)
    fleet = {"vehicles": model.vehicles, "rate": model.rate, "fixed_fleet": model.fixed_fleet}
    batches = []
    for done in range(0, trials, ROUNDS_PER_BATCH):
        scenario = Scenario(
            seed=int(seeds.integers(2**31)),
            traffic={"pve": fleet, "end": min(ROUNDS_PER_BATCH, trials - done) * horizon},
            rsus={"count": model.rsus},
            tasks={"count": model.tasks, "deadline": horizon, "rsus": [HOME]},
        )
        trace = pve.read(scenario)
        # Only a meeting with the tasks' RSU matters, and that vehicle's next one.
        home = trace.contacts["rsu"] == HOME
        next_one = home.groupby(trace.contacts["vehicle"], sort=False).shift(fill_value=False)
        trace = replace(trace, contacts=trace.contacts[home | next_one])
        tasks = play(link.meetings(trace, scenario), scenario, beta)
        batches.append(_delays(tasks, model))
    return np.vstack(batches)


def slotted_delays(model: Model, slots: int, trials: int, seed: int) -> Floats:
    """As `pve_delays`, but in the paper's Markov decision process, with slots of one second."""
    stream = random_draws.generator(seed, "paper", model, slots)
    scenario = Scenario(tasks={"count": model.tasks, "deadline": slots, "rsus": [HOME]})
    engine = Engine(scenario, [HOME, AWAY], 0)
    ideal = IdealLink(engine, beta)
    for now in range(trials * slots):
        comes = now % slots == 0 or stream.random() < model.vehicles * model.rate
        middle = now + 0.5
        ideal.run([(Meeting(now, f"v{now}", HOME), None)] if comes else [], [], middle)
        returning = [
            (Meeting(middle, task.meetings[0].vehicle, AWAY), None)
            for task in engine.unfinished[HOME]
            if stream.random() < task.replicas * model.rsus * model.rate
        ]
        ideal.run(returning, [], now + 1)
    return _delays(engine.finish(trials * slots), model)


def estimate(delays: Floats, deadline: float) -> dict[str, float]:
    """The violation ratio, and its 95% confidence interval over whole trials."""
    ratios = 1 - (delays <= deadline).mean(axis=1)
    mean, trials = ratios.mean(), len(ratios)
    margin = student_quantile(trials) * ratios.std(ddof=1) / np.sqrt(trials)
    if np.ptp(ratios) == 0:  # an outcome as rare as this could have gone unseen
        margin = 1 - 0.05 ** (1 / trials)
    return {
        "measured": mean,
        "ci95_low": max(0, mean - margin),
        "ci95_high": min(1, mean + margin),
        "trials": trials,
    }


def _delays(tasks: pd.DataFrame, model: Model) -> Floats:
    return (tasks["finished"] - tasks["release"]).round(3).to_numpy().reshape(-1, model.tasks)
