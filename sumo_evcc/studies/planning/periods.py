"""The traffic that the search fits to, and the held-out traffic that it never sees.

A search tries so many layouts that the winner owes part of its score to luck. Only other traffic
shows what it is worth: the next seed if that gives other traffic, and else a later stretch of time.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import islice

import numpy as np
import pandas as pd

from sumo_evcc.analysis.over_seeds import NEARLY_THE_SAME, same_trips
from sumo_evcc.cloud.rounds import Rounds, last_counted_release, refuse_without_traffic
from sumo_evcc.core import limits
from sumo_evcc.core.arrays import Flags
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.traces import make_traces
from sumo_evcc.radio.contacts import ContactFinder
from sumo_evcc.radio.discs import Discs
from sumo_evcc.rsus import placement
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning.workers import Workers
from sumo_evcc.studies.worker import value_of
from sumo_evcc.traffic import participants
from sumo_evcc.traffic.sources import source_of

HELD_OUT_SHARE = 1 / 3  # of the time, where there is no other seed
PROBES, PROBE_METRES = (
    10,
    100.0,
)  # the discs at which two seeds' trips are compared, and their radius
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
        last_release = last_counted_release(tasks, self.trace.end)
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
    """Both periods.

    Attributes:
        by_seed: Whether they differ in their seed, or else in their time.
        same_trips: The share of vehicles that make the same trip with the next seed, if that was
            simulated.
    """

    fitting: Period
    held_out: Period
    by_seed: bool
    warnings: tuple[str, ...] = ()
    same_trips: float | None = None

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
        return replace(self, fitting=fitting, held_out=held_out, warnings=warnings)


def from_scenario(
    scenario: Scenario, asked: str | None, workers: Workers, on_map: Callable[[RoadMap], object]
) -> Periods:
    """Simulate or read the traffic. `on_map` may refuse the map before SUMO's first step.

    `asked` is what the user wants held out: "seed", "time", or None for the better test.
    """
    other, by_seed = _with_next_seed(scenario), tries_a_seed(scenario, asked)
    beside = by_seed and workers.pool.size() > 1
    future = workers.pool.submit(partial(make_traces, [_traffic_alone(other)])) if beside else None
    (trace,) = make_traces([_traffic_alone(scenario)], workers.progress("Traffic"), on_map)
    fitting = _checked(scenario, trace)
    if not by_seed:
        return _split_in_time(fitting)
    if future:
        return _paired(fitting, other, value_of(future)[0], asked)
    progress = workers.progress("Held-out traffic")
    return _paired(fitting, other, make_traces([_traffic_alone(other)], progress)[0], asked)


def from_run(scenario: Scenario, trace: Trace, asked: str | None, workers: Workers) -> Periods:
    """Fit to a finished run's traffic. `asked` is as for `from_scenario`."""
    fitting, other = _checked(scenario, trace), _with_next_seed(scenario)
    if not tries_a_seed(scenario, asked):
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
    return _paired(fitting, other, again, asked)


def tries_a_seed(scenario: Scenario, asked: str | None) -> bool:
    """Whether the next seed is simulated. Refuses what can't be held out."""
    if asked not in (None, "seed", "time"):
        raise InputError(f'--held-out is "seed" or "time", not "{asked}".')
    if asked == "seed" and not can_simulate(scenario):
        raise InputError("This traffic is recorded, so it has no other seed. Use --held-out time.")
    return asked != "time" and can_simulate(scenario)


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
        raise InputError(
            f"The tracks grew past {limits.TRACK_BYTES / 1e9:g} GB and were not stored. Plan on "
            "less time: traffic.end."
        )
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


def _paired(fitting: Period, other: Scenario, trace: Trace, asked: str | None) -> Periods:
    """Hold out the other seed, unless it tests next to nothing and time can take its place."""
    held_out = _checked(other, trace)
    assert trace.tracks and fitting.trace.tracks
    if trace.tracks.digest == fitting.trace.tracks.digest:
        cause = f"Seed {other.seed} gives the very same traffic."
        return replace(_split_in_time(fitting, f"{cause} {_BY_TIME}"), same_trips=1.0)
    share, warnings = _same_trips(fitting, held_out), []
    if share > NEARLY_THE_SAME:
        cause = (
            f"Seed {other.seed} gives nearly the same traffic: {share:.0%} of the vehicles make "
            "the same trip."
        )
        if asked is None and _parts_in_time(fitting):
            return replace(_split_in_time(fitting, f"{cause} {_BY_TIME}"), same_trips=share)
        way_out = (
            "Use --held-out time" if asked else "Use longer traffic, whose end can be held out"
        )
        warnings.append(f"{cause} So the held-out ratio flatters the plan. {way_out}.")
    if trace.sumo != fitting.trace.sumo:
        warnings.append(
            f"The run was simulated by SUMO {fitting.trace.sumo}, and the held-out traffic by SUMO "
            f"{trace.sumo}. Versions drive differently. To use the run's own, name it with --sumo."
        )
    return Periods(fitting, held_out, True, tuple(warnings), share)


def _same_trips(first: Period, second: Period) -> float:
    """Compared at discs spread over the busy roads, so that the source's RSUs play no part."""
    points, loads = placement.spots(first.road_map)

    def overlapping(spot: int) -> Flags:
        return np.hypot(*(points - points[spot]).T) < 2 * PROBE_METRES

    apart = placement.spread(points, loads, np.ones(len(points), bool), overlapping, points[:0])
    probes = pd.DataFrame(points[list(islice(apart, PROBES))], columns=["x", "y"])

    def contacts(period: Period) -> pd.DataFrame:
        assert period.trace.tracks
        finder = ContactFinder(Discs(probes.assign(radius=PROBE_METRES)))
        for block in period.trace.tracks.blocks():
            finder.add(block)
        return finder.table(period.vehicles.tolist(), list(map(str, probes.index)))

    return same_trips(contacts(first), contacts(second))


def _split_in_time(whole: Period, *warnings: str) -> Periods:
    if not (parts := _parts_in_time(whole)):
        cause = (
            "The traffic is too short to hold out its last third: both parts need vehicles and a "
            "whole round of tasks. Use longer traffic, or shorten the warm-up or the deadline."
        )
        raise InputError(" ".join([*warnings, cause]))
    return Periods(*parts, by_seed=False, warnings=warnings)


def _parts_in_time(whole: Period) -> tuple[Period, Period] | None:
    """The traffic before and after a release, or None if a part would have no tasks or vehicles."""
    scenario, trace, interval = whole.scenario, whole.trace, whole.scenario.tasks.period
    stays = trace.vehicles
    assert stays is not None
    driven_until = min(trace.end, stays["arrive"].fillna(trace.end).max())
    rounds_before = int((driven_until - whole.start) * (1 - HELD_OUT_SHARE) / interval + 1e-9)
    cut = to_millisecond(whole.start + rounds_before * interval)
    fitting = Period(scenario, replace(trace, end=cut))
    warmup = to_millisecond(cut - trace.begin)
    held_out = Period(scenario.replace({"traffic.warmup": warmup}), trace)
    parts = fitting, held_out
    return parts if all(part.rounds and part.takes_part.any() for part in parts) else None
