"""The traffic model behind `calibrated`: vehicles pass an RSU in platoons that stay together.

A meeting is useful if its result would be back by the round's deadline. With Poisson arrivals
and independent return times, the number of useful meetings in a round has a variance equal to its
mean. Behind traffic lights the variance is often three times the mean: a green light releases a
queue at once, and the next red light holds all of it back. On a dense road without junctions it is
far below the mean. The model has one parameter for each of the two cases.

The time between two vehicles (the headway) is zero within a platoon, and otherwise a minimum plus
an exponential time. All vehicles of a platoon have the same return time.
"""

from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np
from numpy.random import Generator

from sumo_evcc.analysis.comparison.returns import ReturnLaw
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.theory.poisson_average import poisson_range

# The parts of a round that each have their own flow. They differ where the rounds keep step with
# the cycle of a traffic light.
PHASES = 8
CANDIDATES_PER_COPY = 16
_QUANTILES = (np.arange(200) + 0.5) / 200


class Arrivals(NamedTuple):
    """Synthetic vehicles at the copies of an RSU, with an entry for each vehicle."""

    copy: Ints
    time: Floats  # seconds from the copy's first release
    quantile: Floats  # the draw from [0, 1) that decides its return time


@dataclass(frozen=True)
class PlatoonModel:
    """The traffic at one RSU.

    Attributes:
        rsu: The RSU's row number.
        tasks: The settings that give the rounds their period and their deadline.
        law: The distribution of return times.
        meetings_by_phase: The mean number of meetings in each of the `PHASES` parts of a round.
        platoon_size: The mean of the geometric distribution of a platoon's vehicles.
        minimum_headway: The least time between two platoons, as a share of the mean time.
    """

    rsu: int
    tasks: TaskSettings
    law: ReturnLaw
    meetings_by_phase: Floats
    platoon_size: float = 1.0
    minimum_headway: float = 0.0

    @classmethod
    def fit(
        cls, rsu: int, tasks: TaskSettings, law: ReturnLaw, time: Floats, back: Floats, rounds: int
    ) -> Self:
        """Match the flow, and the useful meetings' variance over mean, of the first `rounds`.

        `time` and `back` are the RSU's round trips, in seconds from the first release.
        """
        releases: Floats = (np.arange(rounds, dtype=float) * tasks.period).round(3)
        deadline = tasks.longest_deadline

        edges = releases[:, None] + np.linspace(0, _round_seconds(tasks), PHASES + 1)
        by_phase = np.diff(np.sort(time).searchsorted(edges.round(3))).mean(axis=0)

        dispersion = _dispersion(_useful_by_round(time, back, releases, deadline))
        if dispersion >= 1:
            # Geometric platoons of mean size s give a variance of 2s − 1 times the mean.
            return cls(rsu, tasks, law, by_phase, platoon_size=(dispersion + 1) / 2)

        # Headways with the coefficient of variation c give 1 − (1 − c²) Σp² / Σp times the mean,
        # where p is each vehicle's chance to be back in time.
        return_times = law(np.full(len(_QUANTILES), rsu), _QUANTILES).after
        chances = np.mean(return_times <= deadline * _QUANTILES[:, None], axis=1)
        certainty = np.average(chances, weights=chances) if chances.any() else 1
        variation = np.sqrt(max(0, 1 - (1 - dispersion) / certainty))
        return cls(rsu, tasks, law, by_phase, minimum_headway=1 - variation)

    def draw(self, copies: int, seconds: float, stream: Generator) -> Arrivals:
        """The vehicles that come to each of `copies` copies of the RSU within `seconds`.

        Many more copies are drawn and ranked by their useful meetings, and one is kept from each
        group of neighbours. This stratified sample has little error and no bias.
        """
        time = self._platoon_times(copies * CANDIDATES_PER_COPY, seconds, stream)
        size = stream.geometric(1 / self.platoon_size, time.shape) * (time < seconds)
        quantile = stream.random(time.shape)

        after = self.law(np.full(time.size, self.rsu), quantile.ravel()).after.reshape(time.shape)
        useful = size * (time % self.tasks.period + after <= self.tasks.longest_deadline)
        groups = useful.sum(axis=1).argsort(kind="stable").reshape(copies, CANDIDATES_PER_COPY)
        kept = groups[np.arange(copies), stream.integers(CANDIDATES_PER_COPY, size=copies)]

        vehicles = size[kept].ravel()
        copy = np.arange(copies).repeat(size[kept].sum(axis=1))
        return Arrivals(copy, time[kept].repeat(vehicles), quantile[kept].repeat(vehicles))

    def _platoon_times(self, rows: int, seconds: float, stream: Generator) -> Floats:
        """Rows of arrival times, each of which goes on beyond `seconds`."""
        platoons_by = np.r_[0, self.meetings_by_phase.cumsum()] / self.platoon_size
        per_round, round_seconds = platoons_by[-1], _round_seconds(self.tasks)
        if not per_round:
            return np.empty((rows, 0))
        most = poisson_range(per_round * np.ceil(seconds / round_seconds)).stop

        # Headways with a mean of 1. A round may begin anywhere within one, so the first is shorter.
        least = self.minimum_headway
        headways = least + (1 - least) * stream.standard_exponential((rows, most))
        first = stream.random(rows)
        headways[:, 0] = np.where(first < least, first, headways[:, 0])

        whole_rounds, rest = np.divmod(headways.cumsum(axis=1), per_round)
        phase = np.interp(rest, platoons_by, np.linspace(0, 1, PHASES + 1))
        return ((whole_rounds + phase) * round_seconds).round(3)


def _round_seconds(tasks: TaskSettings) -> float:
    """The time from a release to its deadline, or to the next release if that comes first."""
    return min(tasks.period, tasks.longest_deadline)


def _useful_by_round(time: Floats, back: Floats, releases: Floats, deadline: float) -> Ints:
    """For each release, the meetings from then on whose vehicle is `back` by its deadline."""
    first = (releases + deadline).round(3).searchsorted(back)
    stop = releases.searchsorted(time, "right")
    first, stop, rounds = first[first < stop], stop[first < stop], np.arange(len(releases))
    return np.sort(first).searchsorted(rounds, "right") - np.sort(stop).searchsorted(
        rounds, "right"
    )


def _dispersion(counts: Ints) -> float:
    """The variance over the mean, or Poisson's value of 1 where the counts can't tell."""
    return float(counts.var(ddof=1) / counts.mean()) if len(counts) > 1 and counts.any() else 1.0
