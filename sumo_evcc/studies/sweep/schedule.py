"""Getting every point of a sweep done: traffic first, then contacts, then the points on those."""

from collections import defaultdict, deque
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace
from functools import partial
from typing import Any

from sumo_evcc.analysis.over_seeds import same_trips
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Trace
from sumo_evcc.studies import worker
from sumo_evcc.studies.pools import Pool
from sumo_evcc.studies.sweep import jobs, plan
from sumo_evcc.studies.sweep.jobs import Deploy, Detail
from sumo_evcc.studies.sweep.plan import TraceGroup
from sumo_evcc.studies.sweep.store import Store, key

BATCH = 8  # points, or layouts, that travel to a worker together with one copy of their trace

Job = tuple[Callable[[], Any], Callable[[Any], None]]  # the work, and what to do with its answer
Maker = Callable[[list[TraceGroup]], Callable[[], list[Trace]]]  # gives the work for some groups


class Schedule:
    """Fills `rows` with each point's figures or `error`, from the store where it has them.

    `deploy` puts a point's RSUs on stored traffic. The rows `on_samples` need its tracks.
    """

    def __init__(self, store: Store, detail: Detail, deploy: Deploy, on_samples: set[int]) -> None:
        self._on_samples = on_samples
        self.rows: dict[int, dict[str, Any]] = {}
        self._store, self._detail, self._deploy = store, detail, deploy
        self._waiting: deque[Callable[[], Job | None]] = deque()  # each makes its job when due
        self._given: dict[str, Trace] = {}  # a finished run's trace, which is not in the store
        self._recent: dict[str, Trace] = {}
        self._total = self._done = 0

    def add(self, groups: Sequence[TraceGroup], run: Trace | None) -> None:
        """Queue the points of these groups. For a sweep on a finished run, `run` is its trace."""
        if run:
            self._given[groups[0].traffic] = run
        by_traffic = defaultdict(list)
        for group in groups:
            for row, scenario in group.points.items():
                name = plan.point_name(group, scenario, self._detail)
                if name and (figures := self._store.point(name)):
                    self.rows[row] = figures
            if self._missing(group):
                lacks_tracks = (
                    not run
                    and self._on_samples.intersection(self._missing(group))
                    and not self._store.has_tracks(group.traffic)
                )
                if self._trace(group.name) and not lacks_tracks:
                    self._queue_points(group, self._missing(group), BATCH)
                else:
                    by_traffic[group.traffic].append(group)
        for name, sharing in by_traffic.items():
            if run or (
                not any(group.needs_sumo for group in sharing) and self._store.has_tracks(name)
            ):
                for first in range(0, len(sharing), BATCH):
                    self._queue_traces(sharing[first : first + BATCH], self._on_tracks)
            else:
                self._queue_traces(sharing, self._with_new_traffic)

    def work(self, pool: Pool, progress: Progress | None) -> None:
        """Run all that is queued, and all that its answers lead to."""
        running: dict[Future[Any], Callable[[Any], None]] = {}
        while self._waiting or running:
            size = pool.size()
            while self._waiting and len(running) < size:
                if job := self._waiting.popleft()():
                    running[pool.submit(job[0])] = job[1]
            if progress:
                progress(self._done, self._total)
            for future in wait(running, timeout=5, return_when=FIRST_COMPLETED).done:
                running.pop(future)(worker.answer_of(future))
                self._done += 1

    def same_trips(self, first: TraceGroup, second: TraceGroup) -> float:
        """The share of vehicles that make the same trip in both groups; 0 if a traffic failed."""
        name = key("same trips", first.name, second.name)
        if not (known := self._store.point(name)):
            ours, theirs = self._trace(first.name), self._trace(second.name)
            if not (ours and theirs):
                return 0.0
            known = {"share": same_trips(ours.contacts, theirs.contacts)}
            self._store.keep_point(name, known)
        return float(known["share"])

    def _missing(self, group: TraceGroup) -> list[int]:
        return [row for row in group.points if row not in self.rows]

    def _trace(self, name: str) -> Trace | None:
        if trace := self._given.get(name) or self._recent.get(name):
            return trace
        if trace := self._store.trace(name):
            self._remember(name, trace)
        return trace

    def _remember(self, name: str, trace: Trace) -> None:
        self._recent[name] = trace
        if len(self._recent) > 2 * BATCH:
            del self._recent[next(iter(self._recent))]

    def _with_new_traffic(self, groups: list[TraceGroup]) -> Callable[[], list[Trace]]:
        files = [groups[0].traffic_files, *(group.coverage_files for group in groups)]
        return partial(jobs.simulate, [group.scenario for group in groups], files)

    def _on_tracks(self, groups: list[TraceGroup]) -> Callable[[], list[Trace]]:
        if (traffic := self._trace(groups[0].traffic)) is None:
            return self._with_new_traffic(groups)
        files = [group.coverage_files for group in groups]
        return partial(
            jobs.cover, traffic, [group.scenario for group in groups], files, self._deploy
        )

    def _queue_traces(self, groups: list[TraceGroup], make: Maker) -> None:
        def answered(answer: list[Trace] | Exception) -> None:
            if isinstance(answer, InputError) and len(groups) > 1:  # perhaps one layout is at fault
                self._queue_traces(groups[::2], make)
                self._queue_traces(groups[1::2], make)
            elif isinstance(answer, Exception):
                rows = (row for group in groups for row in self._missing(group))
                self.rows |= {row: {"error": str(answer)} for row in rows}
            else:
                if answer[0].tracks:
                    self._store.keep_trace(groups[0].traffic, answer[0])
                    self._recent.pop(groups[0].traffic, None)  # its tracks may have been damaged
                for group, whole in zip(groups, answer, strict=True):
                    trace = replace(whole, tracks=None, road_map=None)
                    self._store.keep_trace(group.name, trace)
                    self._remember(group.name, trace)
                    self._queue_points(group, self._missing(group), BATCH)

        self._waiting.append(lambda: (make(groups), answered))
        self._total += 1

    def _queue_points(self, group: TraceGroup, rows: list[int], size: int) -> None:
        for first in range(0, len(rows), size):
            self._waiting.appendleft(partial(self._batch, group, rows[first : first + size]))
            self._total += 1

    def _batch(self, group: TraceGroup, rows: list[int]) -> Job | None:
        def answered(answer: list[Any] | Exception) -> None:
            if isinstance(answer, Exception) and len(rows) > 1:
                self._queue_points(group, rows, 1)  # find which point the worker dies of
                return
            answers = answer if isinstance(answer, list) else [answer]
            for row, figures in zip(rows, answers, strict=True):
                if isinstance(figures, Exception):
                    figures = {"error": str(figures)}
                elif name := plan.point_name(group, group.points[row], self._detail):
                    self._store.keep_point(name, figures)
                self.rows[row] = figures

        if (trace := self._trace(group.name)) is None:
            self.rows |= {row: {"error": "Its stored trace went missing."} for row in rows}
            return None
        traffic = self._trace(group.traffic) if self._on_samples.intersection(rows) else None
        trace = replace(trace, tracks=None, road_map=None)  # quick to send
        scenarios = [group.points[row] for row in rows]
        return partial(
            jobs.evaluate, trace, scenarios, self._detail, traffic, self._deploy
        ), answered
