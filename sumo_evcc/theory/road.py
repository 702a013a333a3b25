"""Traffic flow theory: what a road's density does to its speed, and so to the cloud.

As in the paper, density is in vehicles per km and speed in km/h.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Self

import numpy as np
import scipy

from sumo_evcc.core.errors import InputError
from sumo_evcc.theory.formulas import bound
from sumo_evcc.theory.model import Model, check_amount, check_count


@dataclass(frozen=True)
class SpeedLaw:
    """Speed as a function of density, V(L), from an empty road to `jam_density`."""

    function: Callable[[float], float]
    jam_density: float

    def __post_init__(self) -> None:
        check_amount("jam_density", self.jam_density, zero=False)

    @classmethod
    def linear(cls, free_speed: float = 100, jam_density: float = 140) -> Self:
        """Greenshields' law, by default with the paper's figures for two lanes."""
        check_amount("free_speed", free_speed, zero=False)
        return cls(partial(_one_power, free_speed, jam_density, 1), jam_density)

    @classmethod
    def m27(cls) -> Self:
        """The law that the paper quotes for the M27 motorway at Southampton."""
        return cls(partial(_one_power, 116.4, 149.797, 1.964), 149.797)

    @classmethod
    def powers(cls, free_speed: float, terms: Mapping[float, float]) -> Self:
        """Theorem 3's family, V = G − Σ c L^α, with `terms` as {α: c}. It jams where V is 0.

        The theorem also admits α in (−1, −½). Speed would then rise with density, so we don't.
        """
        check_amount("free_speed", free_speed, zero=False)
        terms = dict(terms)
        for exponent, factor in terms.items():
            check_amount("Each exponent", exponent, zero=False)
            check_amount("Each factor", factor)
        stops = [(free_speed / c) ** (1 / exponent) for exponent, c in terms.items() if c]
        if not stops:
            raise InputError("This road never jams. Give a term with a factor above 0.")

        def speed(density: float) -> float:
            return free_speed - sum(c * density**exponent for exponent, c in terms.items())

        return cls(speed, scipy.optimize.brentq(speed, 0, 2 * min(stops)))

    def speed(self, density: float) -> float:
        """The space-mean speed in km/h."""
        check_amount("density", density)
        if density > self.jam_density:
            raise InputError(
                f"A density of {density:g} vehicles per km is past the jam density, "
                f"{self.jam_density:g}.\nChoose a lower one."
            )
        speed = float(self.function(density))
        speed = 0.0 if -1e-9 < speed < 0 else speed  # rounding, at the jam density
        check_amount(f"The speed at a density of {density:g}", speed)
        return speed

    def flow(self, density: float) -> float:
        """Vehicles per hour past a point: the paper's traffic efficiency."""
        return density * self.speed(density)

    def critical_density(self) -> float:
        """L*, the density with the most flow."""
        return _best(self.flow, self.jam_density)

    def short_deadline_density(self) -> float:
        """L†, the density with the lowest violation ratio by Corollary 1: it maximises L V²."""
        return _best(lambda density: density * self.speed(density) ** 2, self.jam_density)


@dataclass(frozen=True)
class Road:
    """`length` metres of road, with its RSUs and the tasks of a round, at any density."""

    length: float
    rsus: int
    tasks: int
    law: SpeedLaw = field(default_factory=SpeedLaw.linear)

    def __post_init__(self) -> None:
        check_amount("The road's length", self.length, zero=False)
        check_count("rsus", self.rsus)
        check_count("tasks", self.tasks)

    def model(self, density: float) -> Model:
        """PV-E at this density: a mean fleet of λS, and μ = V/S."""
        rate = self.law.speed(density) / 3.6 / self.length
        return Model(density * self.length / 1000, rate, self.rsus, self.tasks)

    def best_density(
        self, deadline: float, violation: Callable[[Model, float], float] = bound
    ) -> float:
        """The density at which `violation`, such as `bound` or `exact`, is lowest."""
        best = _best(lambda at: -violation(self.model(at), deadline), self.law.jam_density)
        if not 1e-6 < (lowest := violation(self.model(best), deadline)) < 1 - 1e-6:
            raise InputError(
                f"With a deadline of {deadline:g} s the violation ratio is within 1e-6 of "
                f"{lowest:.0f} at best, too flat to single out a density.\n"
                f"Choose a {'longer' if round(lowest) else 'shorter'} deadline."
            )
        return best

    def cloud_efficiency(
        self, density: float, deadline: float, violation: Callable[[Model, float], float] = bound
    ) -> float:
        """Tasks done in time per second, with one round per deadline: the eVCC efficiency."""
        check_amount("deadline", deadline, zero=False)
        return self.tasks * (1 - violation(self.model(density), deadline)) / deadline


def _one_power(free_speed: float, jam_density: float, exponent: float, density: float) -> float:
    return free_speed * (1 - (density / jam_density) ** exponent)


def _best(merit: Callable[[float], float], jam_density: float) -> float:
    """The density of most merit. A grid comes first, since a user's law may have several peaks."""
    grid = np.linspace(0, jam_density, 25)
    merits = [0.0, *map(merit, grid[1:])]  # some laws have no speed on an empty road
    peak = 1 + int(np.argmax(merits[1:]))
    near = scipy.optimize.minimize_scalar(
        lambda density: -merit(density),
        bounds=(grid[peak - 1], grid[min(peak + 1, len(grid) - 1)]),
        options={"xatol": 1e-6 * jam_density},
    )
    return float(near.x if -near.fun > merits[peak] else grid[peak])
