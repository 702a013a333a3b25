"""BETA's exact violation ratio under PV-E.

BETA keeps replica counts within one of each other, so two numbers describe a round: its
unfinished tasks, and their replicas under way. They form a Markov chain, solved here by
uniformisation: the chain takes steps at one Poisson rate, some of which change nothing. Time is
counted in units of 1/μ.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import scipy

from sumo_evcc.core.arrays import Floats
from sumo_evcc.theory.formulas import bound
from sumo_evcc.theory.model import Model, TooLarge
from sumo_evcc.theory.poisson_average import fleet_average, fleet_sizes, poisson_range

MAX_STATES = 2_000_000
MAX_UPDATES = 1_000_000_000  # states × steps
NEGLIGIBLE = 1e-10
STEPS_PER_BAND = 32  # steps that are taken before the band of likely states is found again


def exact(model: Model, deadline: float) -> float:
    """BETA's violation ratio under PV-E, to within 1e-6.

    Raises:
        TooLarge: At once, past 2 million states or a billion state updates for one fleet size.
    """
    return float(exact_curve(model, [deadline])[0])


def exact_curve(model: Model, deadlines: Iterable[float]) -> Floats:
    """`exact` at each of the deadlines, from one pass through the chain."""
    deadlines = list(deadlines)
    ratios = np.zeros(len(deadlines))
    wanted = np.array([bound(model, deadline) > NEGLIGIBLE for deadline in deadlines])
    if not wanted.any():
        return ratios
    times = np.array([model.meetings(deadline) for deadline in deadlines])[wanted]

    def chain(vehicles: int) -> _Chain:
        return _Chain(vehicles, model.rsus, model.tasks, horizon=float(times.max()))

    sizes = fleet_sizes(model)
    if sizes.stop - sizes.start > MAX_STATES:
        raise TooLarge(f"A Poisson fleet of {model.vehicles:.3g} has too many sizes to go through.")
    for vehicles in (max(1, sizes[0]), sizes[-1]):
        chain(vehicles).check_size()
    ratios[wanted] = fleet_average(model, lambda size: chain(size).violation(times), 1e-7)
    return ratios.clip(0, 1)


@dataclass(frozen=True)
class _Chain:
    """The chain of a fixed fleet. State `finished * width + replicas`; the last task absorbs."""

    vehicles: int
    rsus: int
    tasks: int
    horizon: float

    @property
    def width(self) -> int:
        """The replica counts kept. They would be higher if each replica had a task of its own."""
        mean = self.vehicles * -math.expm1(-self.rsus * self.horizon) / self.rsus
        return min(self.vehicles + 1, poisson_range(mean).stop)

    @property
    def pace(self) -> int:
        """The rate of steps: no state is left faster."""
        return self.vehicles + (self.width - 1) * (self.rsus - 1)

    @property
    def steps(self) -> int:
        return poisson_range(self.pace * self.horizon).stop

    @property
    def states(self) -> int:
        return min(self.tasks, self.steps) * self.width

    def check_size(self) -> None:
        # The steps end early once every task is done, which takes about this long at most.
        load = (self.tasks + 30) / max(1, self.vehicles)
        all_done = 1.5 * load + 2 * math.sqrt(load / self.rsus)
        steps = min(self.steps, self.pace * all_done)
        updates = max(self.states, 30_000) * steps  # a step has a cost, however few its states
        if self.states > MAX_STATES or updates > MAX_UPDATES:
            raise TooLarge(
                f"The exact value needs {self.states:.2g} states and {updates:.2g} updates; "
                f"the limits are {MAX_STATES:.0g} and {MAX_UPDATES:.0g}.\n"
                "Use the bound, or simulate the pve traffic source."
            )

    def violation(self, times: Floats) -> Floats:
        """The mean share of tasks unfinished at each time; the steps by then are Poisson."""
        if not self.vehicles:
            return np.ones(len(times))
        shares = self.unfinished_by_step()
        drops, steps = -np.diff(shares), np.arange(len(shares) - 1)
        return shares[-1] + np.array(
            [drops @ scipy.special.pdtr(steps, self.pace * time) for time in times]
        )

    def unfinished_by_step(self) -> Floats:
        """The mean share of tasks unfinished after 0, 1, 2, ... steps."""
        step, width, steps = self.transitions(), self.width, self.steps
        unfinished = 1 - np.arange(self.states) // width / self.tasks
        chances = np.zeros(self.states)
        chances[0] = 1
        shares = [1.0]
        while len(shares) < steps and shares[-1] > NEGLIGIBLE:
            # Only a band of states holds any probability, and it moves at most one row a step.
            rows = np.flatnonzero(chances > 1e-6 * NEGLIGIBLE) // width
            if not rows.size:
                break
            band = slice(rows[0] * width, (rows[-1] + 1 + STEPS_PER_BAND) * width)
            band_step, held, weights = step[band, band], chances[band], unfinished[band]
            for _ in range(STEPS_PER_BAND):
                held = band_step @ held
                shares.append(np.einsum("i,i", held, weights))  # `@` would wake BLAS's threads
            chances = np.zeros(self.states)
            chances[band] = held
        return np.array(shares)

    def transitions(self) -> "scipy.sparse.csr_array":
        """The matrix that takes the states' probabilities one step on."""
        state = np.arange(self.states, dtype=np.int32)
        finished, replicas = np.divmod(state, self.width)
        unfinished = self.tasks - finished.astype(np.int64)
        fewest, fuller = np.divmod(replicas, unfinished)

        moves = [(state + 1, (self.vehicles - replicas) * (replicas + 1 < self.width))]
        for copies, tasks in ((fewest, unfinished - fuller), (fewest + 1, fuller)):
            carriers, after = copies * tasks, state + self.width - copies
            moves.append((after, carriers * (self.rsus - 1)))  # handed over at another RSU
            moves.append((after + 1, carriers))  # at its own, which gives out a new replica
        moves.append((state, self.pace - sum(rate for _, rate in moves)))

        targets, rates = map(np.concatenate, zip(*moves, strict=True))
        sources = np.tile(state, len(moves))
        kept = (rates > 0) & (targets < self.states)
        entries = (rates[kept] / self.pace, (targets[kept].astype(np.int32), sources[kept]))
        return scipy.sparse.csr_array(entries, shape=(self.states, self.states))
