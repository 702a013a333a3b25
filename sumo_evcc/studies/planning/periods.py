"""The traffic that the search fits to, and the held-out traffic that it never sees.

A search tries so many layouts that the winner owes part of its score to luck. Only other traffic
shows what it is worth: the next seed if SUMO can simulate again, and else a later stretch of time.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from sumo_evcc.cloud.rounds import Rounds, refuse_without_traffic
from sumo_evcc.core.arrays import Flags
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Trace
from sumo_evcc.core.tracks import TOO_MANY_TRACKS
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning.workers import Workers
from sumo_evcc.studies.worker import value_of
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.sources import source_of

HELD_OUT_SHARE = 1 / 3  # of the time, where there is no other seed
SEEDS = 2**31  # SUMO takes no larger one

_BY_TIME = "So the end of the traffic is held out, in place of another seed."


@dataclass(frozen=True)
class Period:
    """Traffic on which layouts are scored, from the end of the scenario's warm-up to its own end.

    `trace` has the tracks and the map. Its own RSUs and contacts play no part in a score.
    """

    scenario: Scenario
    trace: Trace

    @property
    def start(self) -> float:
        """When the first round is released, in seconds."""
        return to_millisecond(self.trace.begin + self.scenario.traffic.warmup)

    @property
    def road_map(self) -> RoadMap:
        """The map under the traffic."""
        assert self.trace.road_map
        return self.trace.road_map

    @cached_property
    def rounds(self) -> int:
        """How many rounds are due within the period."""
        tasks = self.scenario.tasks
        last_release = to_millisecond(self.trace.end - tasks.longest_deadline)
        return max(0, int((last_release - self.start + 0.0005) // tasks.period) + 1)

    @cached_property
    def vehicles(self) -> np.ndarray:
        """The vehicles' names, by their numbers in the tracks."""
        assert self.trace.tracks
        return np.array(self.trace.tracks.vehicles(), object)

    @cached_property
    def takes_part(self) -> Flags:
        """For each of those, whether it is in the cloud and on the map during the period."""
        stays = participants.filter_trace(self.trace, self.scenario).vehicles
        assert stays is not None
        present = (stays["depart"] < self.trace.end) & ~(stays["arrive"] <= self.start)
        names = set(stays["vehicle"][present])
        return np.array([name in names for name in self.vehicles], bool)


@dataclass(frozen=True)
class Periods:
    """Both periods. `by_seed` says whether they differ in their seed, or else in their time."""

    fitting: Period
    held_out: Period
    by_seed: bool
    warnings: tuple[str, ...] = ()

    def released_at(self, asked: Sequence[str] | None, kept: Sequence[str]) -> "Periods":
        """The same, with `tasks.rsus` set for a plan. `asked` is what the scenario had there.

        The `kept` RSUs release the tasks, or those of them that were asked for. Without any kept
        ones, every RSU does.
        """
        fits = asked is not None and set(asked) <= set(kept)
        names = asked if fits else tuple(kept) or None
        fitting, held_out = (
            Period(period.scenario.replace({"tasks.rsus": names}), period.trace)
            for period in (self.fitting, self.held_out)
        )
        warnings = self.warnings
        if asked and not fits:
            who = "every kept RSU" if kept else "every RSU"
            warnings += (f"tasks.rsus names RSUs that are not kept, so {who} releases tasks.",)
        return Periods(fitting, held_out, self.by_seed, warnings)


def from_scenario(
    scenario: Scenario, by_seed: bool, workers: Workers, on_map: Callable[[RoadMap], object]
) -> Periods:
    """Simulate or read the traffic. `on_map` may refuse the map before SUMO's first step."""
    other = _with_next_seed(scenario)
    beside = by_seed and workers.pool.size() > 1
    future = workers.pool.submit(partial(make_traces, [_traffic_alone(other)])) if beside else None
    (trace,) = make_traces([_traffic_alone(scenario)], workers.progress("Traffic"), on_map)
    fitting = _checked(scenario, trace)
    if not by_seed:
        return _split_in_time(fitting)
    if future:
        return _paired(fitting, other, *value_of(future))
    progress = workers.progress("Held-out traffic")
    return _paired(fitting, other, *make_traces([_traffic_alone(other)], progress))


def from_run(scenario: Scenario, trace: Trace, by_seed: bool, workers: Workers) -> Periods:
    """Fit to a finished run's traffic. With `by_seed`, simulate the next seed if that works."""
    fitting, other = _checked(scenario, trace), _with_next_seed(scenario)
    if not by_seed:
        return _split_in_time(fitting)
    # The run's own file of RSUs may be gone, and any RSU will do to get the tracks.
    simulated = _traffic_alone(other).replace({"rsus.count": 1, "rsus.placement": "spread"})
    try:
        (again,) = make_traces([simulated], workers.progress("Held-out traffic"))
    except (InputError, RunError) as error:
        return _split_in_time(fitting, f"The run can't be simulated again. {error} {_BY_TIME}")
    assert again.road_map
    roads, before = (
        drawn.roads[["x", "y"]].to_numpy() for drawn in (again.road_map, fitting.road_map)
    )
    if roads.shape != before.shape or not np.allclose(roads, before, rtol=0, atol=1):
        return _split_in_time(fitting, f"The network has changed since the run. {_BY_TIME}")
    now, then = again.road_map.network, fitting.road_map.network
    if now and then and not np.array_equal(now.load, then.load, equal_nan=True):
        return _split_in_time(fitting, f"The routes have changed since the run. {_BY_TIME}")
    return _paired(fitting, other, again)


def can_simulate(scenario: Scenario) -> bool:
    """Whether we can make the scenario's traffic with another seed. A user's script we can't."""
    return scenario.traffic.source is not None and source_of(scenario).is_sumo


def _with_next_seed(scenario: Scenario) -> Scenario:
    return scenario.replace({"seed": 2 if scenario.seed is None else (scenario.seed + 1) % SEEDS})


def _traffic_alone(scenario: Scenario) -> Scenario:
    """The same traffic, with its tracks and without the work that only its own RSUs need."""
    traffic = {"traffic.tracks": True, "traffic.route_estimates": False}
    return scenario.replace(traffic | {"tasks.policy": "beta", "tasks.rsus": None})


def _checked(scenario: Scenario, trace: Trace) -> Period:
    if not trace.tracks:
        raise InputError(f"{TOO_MANY_TRACKS.partition('. ')[0]}. Plan on less time: traffic.end.")
    Rounds(scenario.replace({"tasks.rsus": None}), ["any"], trace.begin).check(trace.end)
    refuse_without_traffic(scenario, trace)
    period = Period(scenario, trace)
    if not period.rounds:
        raise InputError(
            f"No task is due before the traffic ends at {trace.end:.13g} s, so there is nothing to "
            "plan for. Use longer traffic, or shorten the warm-up or the deadline."
        )
    if not period.takes_part.any():
        raise InputError("No vehicle takes part. See traffic.types and traffic.equipped.")
    return period


def _paired(fitting: Period, other: Scenario, trace: Trace) -> Periods:
    held_out = _checked(other, trace)
    assert trace.tracks and fitting.trace.tracks
    if trace.tracks.digest == fitting.trace.tracks.digest:
        return _split_in_time(fitting, f"Seed {other.seed} gives the very same traffic. {_BY_TIME}")
    if trace.sumo == fitting.trace.sumo:
        return Periods(fitting, held_out, by_seed=True)
    warning = (
        f"The run was simulated by SUMO {fitting.trace.sumo}, and the held-out traffic by SUMO "
        f"{trace.sumo}. Versions drive differently. To use the run's own, name it with --sumo."
    )
    return Periods(fitting, held_out, by_seed=True, warnings=(warning,))


def _split_in_time(whole: Period, *warnings: str) -> Periods:
    """Cut at a release. The rounds that are due by then are fitted to, and later ones held out."""
    scenario, trace, interval = whole.scenario, whole.trace, whole.scenario.tasks.period
    stays = trace.vehicles
    assert stays is not None
    driven_until = min(trace.end, stays["arrive"].fillna(trace.end).max())
    rounds_before = int((driven_until - whole.start) * (1 - HELD_OUT_SHARE) / interval + 1e-9)
    cut = to_millisecond(whole.start + rounds_before * interval)
    fitting = Period(scenario, replace(trace, end=cut))
    warmup = to_millisecond(cut - trace.begin)
    held_out = Period(scenario.replace({"traffic.warmup": warmup}), trace)
    if not all(part.rounds and part.takes_part.any() for part in (fitting, held_out)):
        cause = (
            "The traffic is too short to hold out its last third: both parts need vehicles and a "
            "whole round of tasks. Use longer traffic, or shorten the warm-up or the deadline."
        )
        raise InputError(" ".join([*warnings, cause]))
    return Periods(fitting, held_out, by_seed=False, warnings=warnings)
