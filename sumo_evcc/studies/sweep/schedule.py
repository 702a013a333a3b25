"""Getting every point of a sweep done: traffic first, then the points on each trace."""

from collections import defaultdict, deque
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from functools import partial
from typing import Any

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Progress, Trace
from sumo_evcc.studies import worker
from sumo_evcc.studies.pools import Pool
from sumo_evcc.studies.sweep import jobs, plan
from sumo_evcc.studies.sweep.plan import Layout
from sumo_evcc.studies.sweep.store import Store

BATCH = 8  # points that travel to a worker together with one copy of their trace

Job = tuple[Callable[[], Any], Callable[[Any], None]]  # the work, and what to do with its answer


class Schedule:
    """Fills `rows` with each point's figures or `error`, from the store where it has them."""

    def __init__(self, store: Store, report: bool) -> None:
        self.rows: dict[int, dict[str, Any]] = {}
        self._store, self._report = store, report
        self._waiting: deque[Callable[[], Job | None]] = deque()  # each makes its job when due
        self._loaded: tuple[str, Trace | None] = ("", None)
        self._total = self._done = 0

    def add(self, layouts: Sequence[Layout], trace: Trace | None = None) -> None:
        """Queue the points of these layouts. `trace` is the one trace of a run folder."""
        by_traffic = defaultdict(list)
        for layout in layouts:
            for row, scenario in layout.points.items():
                name = plan.point_name(layout, scenario, self._report)
                if name and (figures := self._store.point(name)):
                    self.rows[row] = figures
            if self._missing(layout):
                self._loaded = (layout.name, trace) if trace else self._loaded
                if self._trace(layout):
                    self._queue_points(layout, self._missing(layout), BATCH)
                else:
                    by_traffic[layout.traffic].append(layout)
        for group in by_traffic.values():
            self._queue_traffic(group)

    def work(self, pool: Pool, progress: Progress | None) -> None:
        running: dict[Future[Any], Callable[[Any], None]] = {}
        while self._waiting or running:
            size = pool.size()
            while self._waiting and len(running) < size:
                if job := self._waiting.popleft()():
                    running[pool.submit(job[0])] = job[1]
            if progress:
                progress(self._done, self._total)
            for future in wait(running, timeout=5, return_when=FIRST_COMPLETED).done:
                error = future.exception()
                running.pop(future)(worker.as_ours(error) if error else future.result())
                self._done += 1

    def _missing(self, layout: Layout) -> list[int]:
        return [row for row in layout.points if row not in self.rows]

    def _trace(self, layout: Layout) -> Trace | None:
        if self._loaded[0] != layout.name:
            self._loaded = (layout.name, self._store.trace(layout.name))
        return self._loaded[1]

    def _queue_traffic(self, group: list[Layout]) -> None:
        def answered(answer: list[Trace] | Exception) -> None:
            if isinstance(answer, InputError) and len(group) > 1:  # perhaps one layout is at fault
                self._queue_traffic(group[::2])
                self._queue_traffic(group[1::2])
            elif isinstance(answer, Exception):
                rows = (row for layout in group for row in self._missing(layout))
                self.rows |= {row: {"error": str(answer)} for row in rows}
            else:
                for layout, trace in zip(group, answer, strict=True):
                    self._store.keep_trace(layout.name, trace)
                    self._loaded = (layout.name, trace)
                    self._queue_points(layout, self._missing(layout), BATCH)

        files = [*group[0].files[:-1], *(layout.files[-1] for layout in group)]
        work = partial(jobs.simulate, [layout.scenario for layout in group], files)
        self._waiting.append(lambda: (work, answered))
        self._total += 1

    def _queue_points(self, layout: Layout, rows: list[int], size: int) -> None:
        for first in range(0, len(rows), size):
            self._waiting.appendleft(partial(self._batch, layout, rows[first : first + size]))
            self._total += 1

    def _batch(self, layout: Layout, rows: list[int]) -> Job | None:
        def answered(answer: list[Any] | Exception) -> None:
            if (
                isinstance(answer, Exception) and len(rows) > 1
            ):  # find which point the worker dies of
                self._queue_points(layout, rows, 1)
                return
            for row, figures in zip(
                rows, answer if isinstance(answer, list) else [answer], strict=True
            ):
                if isinstance(figures, Exception):
                    figures = {"error": str(figures)}
                elif name := plan.point_name(layout, layout.points[row], self._report):
                    self._store.keep_point(name, figures)
                self.rows[row] = figures

        if (trace := self._trace(layout)) is None:
            self.rows |= {row: {"error": "Its stored trace went missing."} for row in rows}
            return None
        scenarios = [layout.points[row] for row in rows]
        return partial(jobs.evaluate, trace, scenarios, self._report), answered
