"""The table behind each figure of the paper, as jobs that can run in any order."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.studies.paper.trials import estimate, pve_delays, slotted_delays
from sumo_evcc.theory import Mdp, Model, Road, SpeedLaw, bound, exact, exact_curve, rayleigh

Rows = list[dict[str, Any]]


class Axis(NamedTuple):
    """Where a figure has simulated points, and where its curves have further ones."""

    simulated: Iterable[int]
    between: Iterable[int]

    def points(self, trials: int) -> list[tuple[int, int]]:
        """Each value in order, with its number of trials."""
        return sorted(
            (dict.fromkeys(self.between, 0) | dict.fromkeys(self.simulated, trials)).items()
        )


# From the paper's captions.
ROAD = Road(length=10_000, rsus=10, tasks=50)
DEADLINE = 80  # seconds
PANEL_DENSITIES = (30, 60, 90, 120)  # vehicles per km
MDP = Model(vehicles=20, rate=0.005, rsus=5, tasks=2, fixed_fleet=True)
MDP_DEADLINE, MDP_SLOTS = 20, (1, 15)

# The paper's text gives neither the MDP's μδ nor the range of any axis.
MDP_RATES = (0.005, 0.01)
MDP_DEADLINES = Axis(range(5, 41, 5), range(1, 41))
DEADLINES = Axis(range(20, 201, 20), range(0, 201, 4))
RSUS = Axis((1, 2, 5, 10, 20), (3, 4, 6, 8, 12, 14, 17))
TASKS = Axis((10, 25, 50, 100, 200), (1, 3, 5, 15, 20, 30, 40, 60, 70, 85, 125, 160))
DENSITIES = Axis(range(15, 136, 15), (0, 2, *range(5, 146, 5)))


class Job(NamedTuple):
    """A call that gives some rows of a table. Equal jobs give equal rows, and are run once."""

    function: Callable[..., Rows]
    arguments: tuple[Any, ...]

    def run(self) -> Rows:
        """Make the call."""
        return self.function(*self.arguments)


def plan(trials: int, seed: int) -> dict[str, list[Job]]:
    """The jobs of each figure. A point that two figures share is one and the same job."""

    def point(road: Road, density: float, trials: int) -> Job:
        return Job(_violation, (road, density, ((DEADLINE, trials),), seed))

    def by_density(road: Road) -> list[Job]:
        inside = [(at, n) for at, n in DENSITIES.points(trials) if at < road.law.jam_density]
        points = [point(road, *pair) for pair in (*inside, (road.law.jam_density, 0))]
        return [Job(_landmarks, (road, DEADLINE)), *points]

    def by_count(axis: Axis, road_with: Callable[[int], Road]) -> list[Job]:
        return [
            point(road_with(count), density, n)
            for density, (count, n) in product(PANEL_DENSITIES, axis.points(trials))
        ]

    deadlines, slots = tuple(DEADLINES.points(trials)), tuple(MDP_DEADLINES.points(trials))
    return {
        "mdp_policy": [Job(_mdp_policy, (slot,)) for slot in MDP_SLOTS],
        "mdp_value": [Job(_mdp_value, (rate, slots, seed)) for rate in MDP_RATES],
        "deadline": [
            Job(_violation, (ROAD, density, deadlines, seed)) for density in PANEL_DENSITIES
        ],
        "density_linear": by_density(ROAD),
        "density_m27": by_density(replace(ROAD, law=SpeedLaw.m27())),
        "rsus": by_count(RSUS, lambda count: replace(ROAD, rsus=count)),
        "tasks": by_count(TASKS, lambda count: replace(ROAD, tasks=count)),
    }


def assemble(rows: dict[str, Rows]) -> dict[str, pd.DataFrame]:
    """Every figure's table, from the rows of its jobs."""
    tables = {name: pd.DataFrame(records) for name, records in rows.items()}
    for name in ("density_linear", "density_m27"):
        tables[name] = tables[name].sort_values("density", kind="stable", ignore_index=True)
    return tables | {"tradeoff": _tradeoff(tables["density_linear"])}


def _violation(road: Road, density: float, points: tuple[tuple[int, int], ...], seed: int) -> Rows:
    model = road.model(density)
    deadlines, trials = zip(*points, strict=True)
    if any(trials):
        delays = pve_delays(model, max(deadlines), max(trials), seed)
    return [
        {
            "density": density,
            "speed": road.law.speed(density),
            "flow": road.law.flow(density),
            "vehicles": model.vehicles,
            "rate": model.rate,
            "rsus": model.rsus,
            "tasks": model.tasks,
            "deadline": deadline,
            "bound": bound(model, deadline),
            "rayleigh": rayleigh(model, deadline),
            "exact": value,
            **(estimate(delays, deadline) if simulated else {}),
        }
        for (deadline, simulated), value in zip(points, exact_curve(model, deadlines), strict=True)
    ]


def _landmarks(road: Road, deadline: int) -> Rows:
    densities = {
        "most_flow": road.law.critical_density(),
        "best_rayleigh": road.law.short_deadline_density(),
        "best_bound": road.best_density(deadline, bound),
        "best_exact": road.best_density(deadline, exact),
    }
    return [
        row | {"landmark": name}
        for name, density in densities.items()
        for row in _violation(road, round(density, 3), ((deadline, 0),), seed=0)
    ]


def _tradeoff(by_density: pd.DataFrame) -> pd.DataFrame:
    """The same points, with the tasks done in time per second at one round per deadline."""
    table = by_density.copy()
    opposite = {"ci95_low": "ci95_high", "ci95_high": "ci95_low"}
    for column in ("bound", "rayleigh", "exact", "measured", *opposite):
        on_time = 1 - table[opposite.get(column, column)]
        table[f"efficiency_{column}"] = table["tasks"] * on_time / table["deadline"]
    at = table.set_index("landmark")["density"]
    table["region"] = np.select(
        [table["density"] <= at["best_exact"], table["density"] <= at["most_flow"]],
        ["win-win", "trade-off"],
        "congested",
    )
    return table


def _mdp_policy(slot: int) -> Rows:
    first, second = Mdp(MDP, MDP_DEADLINE).actions(slot)
    best = np.select([first & second, first], ["either", "task 1"], "task 2")
    return [
        {
            "rate": MDP.rate,
            "slot": slot,
            "replicas_1": one,
            "replicas_2": two,
            "best": best[one, two],
        }
        for one, two in product(range(int(MDP.vehicles) + 1), repeat=2)
    ]


def _mdp_value(rate: float, points: tuple[tuple[int, int], ...], seed: int) -> Rows:
    model = replace(MDP, rate=rate)
    deadlines, trials = zip(*points, strict=True)
    delays = slotted_delays(model, max(deadlines), max(trials), seed)
    return [
        {
            "rate": rate,
            "deadline": deadline,
            "optimum": Mdp(model, deadline).optimum(),
            "beta": Mdp(model, deadline).beta(),
            **(estimate(delays, deadline) if simulated else {}),
        }
        for deadline, simulated in points
    ]
