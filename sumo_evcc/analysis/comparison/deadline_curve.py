"""The violation ratio against the deadline, and the deadlines at which Theorem 2 holds.

BETA takes no notice of the deadline, so one run also tells about every shorter deadline. For longer
ones, BETA is replayed on the same meetings with twice the deadline, then four times, and so on.
"""

from dataclasses import dataclass, replace
from itertools import groupby
from typing import Self

import numpy as np
import pandas as pd

from sumo_evcc.analysis.comparison.scope import has_random_tasks, unlike_rounds
from sumo_evcc.analysis.comparison.theory_values import predicted
from sumo_evcc.analysis.comparison.useful_meetings import UsefulMeetings
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.intervals import violation_ratios
from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies.built_in import beta
from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.scenario.sections.cloud import TaskSettings
from sumo_evcc.theory import Model

NEARLY_ALL_ON_TIME = 0.01  # the violation ratio at which the curve ends
FEWEST_ROUNDS = 3  # of each RSU, in a replay
POINTS_PER_REPLAY = 20
INVISIBLE = 1e-4  # once the exact value is below this, it is not worth the time that it takes


@dataclass(frozen=True)
class DeadlineCurve:
    """BETA's violation ratio in a run's ideal cloud, against the deadline.

    Attributes:
        table: `deadline` in seconds; `measured`, with its 95% interval `low` to `high`; and
            `bound`, `rayleigh`, `exact`, `bound_from_speed` and `two_moment`.
        ends_because: Why the curve goes no further, as a clause.
        is_comparable: Whether each row can be set against Theorem 2. It can't if the theory is
            unknown, or if an RSU's open tasks are not all due at one time.
    """

    table: pd.DataFrame
    ends_because: str
    is_comparable: bool

    @classmethod
    def of(cls, found: ViolationEstimates, from_speed: Model | None) -> Self:
        """The curve from a deadline of 0, until nearly all tasks are on time if the run allows.

        `from_speed` is the paper's model at the rate that follows from the vehicles' speed.
        """

        def rows(
            run: ObservedRun, times: Floats, theory: pd.DataFrame, useful: UsefulMeetings
        ) -> pd.DataFrame:
            columns = [
                pd.Series(times, name="deadline"),
                not_back_by(run.beta_tasks, times),
                theory,
            ]
            at_speed = predicted(from_speed, run.scenario.tasks, times, exact=False)
            return pd.concat(columns, axis=1).assign(
                bound_from_speed=at_speed["bound"], two_moment=list(map(useful.bound, times))
            )

        run, deadline = found.run.ideal, found.times[-1]
        parts = [rows(run, found.times, found.theory, found.useful)]
        while not (reason := _why_no_replay(run, 2 * deadline, parts[-1]["measured"].iloc[-1])):
            times = np.linspace(deadline, 2 * deadline, POINTS_PER_REPLAY + 1)[1:]
            deadline *= 2
            longer = _replayed(run, deadline)
            wants_exact = parts[-1]["exact"].iloc[-1] > INVISIBLE
            theory = predicted(found.model, longer.scenario.tasks, times, exact=wants_exact)
            useful = UsefulMeetings(longer, run.trips)
            parts.append(rows(longer, times, theory, useful))
        table = pd.concat(parts, ignore_index=True)
        if not found.run.is_ideal:
            table["two_moment"] = np.nan
        is_comparable = bool(found.model and len(run.tasks) and not unlike_rounds(run.scenario))
        return cls(table, reason, is_comparable)

    @property
    def longest(self) -> float:
        """The longest deadline on the curve, in seconds."""
        return float(self.table["deadline"].iloc[-1])

    def bound_holds(self) -> list[tuple[float, float]] | None:
        """The first and last deadline of each range in which the ratio is at most Theorem 2."""
        if not self.is_comparable:
            return None
        return [_ends(rows) for rows in self._stretches(~self._is_above())]

    def bound_breaks(self, by: float) -> list[tuple[float, float]]:
        """The ranges in which the ratio is above Theorem 2, if it is clearly so somewhere in them.

        Clearly means beyond sampling error, and by more than `by`.
        """
        return [
            _ends(rows)
            for rows in self._stretches(self._is_above() & self.is_comparable)
            if ((rows["low"] > rows["bound"]) & (rows["measured"] > rows["bound"] + by)).any()
        ]

    def largest_excess(self) -> tuple[float, float]:
        """The deadline at which the ratio is furthest above Theorem 2, and by how much."""
        excess = (self.table["measured"] - self.table["bound"]).to_numpy()
        return float(self.table["deadline"].iloc[excess.argmax()]), float(excess.max())

    def _is_above(self) -> Flags:
        above = (self.table["measured"] > self.table["bound"]).to_numpy(copy=True)
        above[0] = above[1]  # at a deadline of 0 both are 1, which tells nothing
        return above

    def _stretches(self, flags: Flags) -> list[pd.DataFrame]:
        runs = groupby(range(len(flags)), key=lambda row: bool(flags[row]))
        return [self.table.iloc[list(rows)] for is_flagged, rows in runs if is_flagged]


def not_back_by(tasks: pd.DataFrame, times: Floats) -> pd.DataFrame:
    """The share of tasks not back by each time after their release: `measured`, `low`, `high`."""
    delays = (tasks["finished"] - tasks["release"]).where(tasks["on_time"]).round(3).to_numpy(float)
    late = (~(delays <= time + 1e-9) for time in times)
    return pd.DataFrame(violation_ratios(tasks, late), columns=["measured", "low", "high"])


def _why_no_replay(run: ObservedRun, deadline: float, ratio_so_far: float) -> str | None:
    """Why the curve is not carried on to this deadline, or None if it is."""
    if ratio_so_far <= NEARLY_ALL_ON_TIME:
        return "nearly all tasks are then on time"
    if reasons := unlike_rounds(run.scenario):
        return f"the run has {' and '.join(reasons)}"
    if has_random_tasks(run.scenario):
        return "longer rounds would hold more tasks"
    if run.scenario.traffic.pve and deadline > run.scenario.tasks.period:
        return "each round of this traffic has a fleet of its own"
    if run.trace.end - run.start < FEWEST_ROUNDS * max(deadline, run.scenario.tasks.period):
        return "the run is too short for longer deadlines"
    return None


def _replayed(run: ObservedRun, deadline: float) -> ObservedRun:
    """BETA on the run's meetings with a longer deadline, and rounds that still don't overlap."""
    before = run.scenario.tasks
    tasks = TaskSettings(
        count=round(before.per_round),
        deadline=deadline,
        interval=max(deadline, before.period),
        rsus=before.rsus,
    )
    scenario = run.scenario.model_copy(update={"tasks": tasks})
    return replace(run, scenario=scenario, tasks=play(run.link, scenario, beta))


def _ends(rows: pd.DataFrame) -> tuple[float, float]:
    first, last = rows["deadline"].iloc[[0, -1]].round(3)
    return first, last
