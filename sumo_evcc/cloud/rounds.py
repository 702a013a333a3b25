"""Which tasks are released where and when."""

from collections.abc import Iterator, Sequence

from sumo_evcc.cloud.task import Task
from sumo_evcc.core import limits, random_draws
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.errors import InputError, did_you_mean
from sumo_evcc.core.trace import Trace
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.cloud import TaskSettings


class Rounds:
    """The rounds of a run that starts at `begin`. `rsus` holds the RSUs that release tasks."""

    def __init__(self, scenario: Scenario, rsus: Sequence[str], begin: float) -> None:
        self._scenario = scenario
        self._first = begin + scenario.traffic.warmup
        self._period = scenario.tasks.period
        self._work = {
            name: [(amount, value) for amount, value in work._asdict().items() if value]
            for name, work in scenario.tasks.work.items()
        }
        chosen = scenario.tasks.rsus or rsus
        if unknown := set(chosen) - set(rsus):
            rsu = min(unknown)
            raise InputError(
                f'tasks.rsus names "{rsu}", which is no RSU. {did_you_mean(rsu, rsus)}'
            )
        self.rsus = [rsu for rsu in rsus if rsu in chosen] if scenario.tasks.rsus else rsus

    def release(self, number: int) -> float:
        """When the round with this number is released, counting from 0."""
        return to_millisecond(self._first + number * self._period)

    def all_due(self, number: int) -> float:
        """When the last tasks of the round with this number are due."""
        return to_millisecond(self.release(number) + self._scenario.tasks.longest_deadline)

    def tasks(self, number: int) -> Iterator[Task]:
        """The tasks of every RSU's round with this number."""
        release, seed = self.release(number), self._scenario.seed
        self.check_size(release)
        for rsu in self.rsus:
            first = 0
            for name, kind in self._scenario.tasks.by_class.items():
                count = kind.count
                if kind.arrival_rate:
                    stream = random_draws.generator(seed, "arrivals", rsu, number, name)
                    count = stream.poisson(kind.mean_count(self._period))
                due = to_millisecond(release + kind.deadline)
                for index in range(first, first + count):
                    task = Task(rsu, number, index, release, kind.deadline, due, name)
                    for amount, value in self._work[name]:
                        drawn = random_draws.within(value, seed, amount, rsu, number, index)
                        setattr(task, amount, drawn)
                    yield task
                first += count

    def check(self, end: float) -> None:
        """Refuse, before it starts, a run until `end` that is all warm-up or too large."""
        if self._first >= end:
            raise InputError(
                f"Nothing is left to measure: the warm-up lasts until {self._first:.13g} s and the "
                f"traffic ends at {end:.13g} s. traffic.end is a time on the traffic's own clock."
            )
        self.check_size(end)

    def check_size(self, end: float) -> None:
        """Refuse a run until `end` that would have too many rounds or tasks."""
        per_round = self._scenario.tasks.per_round
        rounds = len(self.rsus) * max(1, (end - self._first) / self._period)
        limits.check(per_round, limits.TASKS_PER_ROUND, "tasks in a round", "Release fewer.")
        limits.check(rounds, limits.ROUNDS, "rounds", "Lengthen tasks.interval or end sooner.")
        limits.check(rounds * per_round, limits.TASKS, "tasks", "Release fewer or end sooner.")


def last_counted_release(tasks: TaskSettings, end: float) -> float:
    """A round counts if it is released by this time, since all its tasks are then due by `end`."""
    return to_millisecond(end - tasks.longest_deadline)


def refuse_without_traffic(scenario: Scenario, trace: Trace) -> None:
    """Refuse a run whose vehicles have all left before the first round, as it has no data."""
    start, vehicles = trace.begin + scenario.traffic.warmup, trace.vehicles
    if vehicles is None or vehicles.empty or scenario.traffic.pve or start >= trace.end:
        return
    if (last := vehicles["arrive"].max(skipna=False)) <= start:
        raise InputError(
            f"Nothing is left to measure: the last vehicle leaves the map at {last:.13g} s, and "
            f"the warm-up lasts until {start:.13g} s. Shorten traffic.warmup."
        )
