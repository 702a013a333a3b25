"""Doing a plan's jobs: in this process while that is quick, and else on all cores."""

import pickle
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp
from typing import Any, TypeVar

import numpy as np

from sumo_evcc.core.trace import Progress
from sumo_evcc.studies import pools, worker

StageProgress = Callable[[str, float, float | None], object]  # the stage, and as for `Progress`
Answer = TypeVar("Answer")

WORTH_A_POOL_SECONDS = 4.0  # starting the processes takes about a second


class Workers:
    """Runs jobs and reports their progress. The answers do not depend on where a job runs."""

    def __init__(self, pool: pools.Pool, scratch: Path, progress: StageProgress | None) -> None:
        self.pool = pool
        self._scratch, self._progress = scratch, progress

    def progress(self, stage: str) -> Progress:
        """What to call with the work done in this stage, and its total."""
        return partial(self._progress, stage) if self._progress else lambda done, total: None

    def map(
        self, stage: str, jobs: Sequence[Callable[..., Answer]], *common: object
    ) -> list[Answer]:
        """Call each job with the arguments `common`, and return the answers in the jobs' order."""
        answers: list[Answer] = []
        report, started = self.progress(stage), time.monotonic()
        for job in jobs:
            report(len(answers), len(jobs))
            left = len(jobs) - len(answers)
            seconds_left = (time.monotonic() - started) / max(len(answers), 1) * left
            if answers and min(self.pool.size(), left) > 1 and seconds_left > WORTH_A_POOL_SECONDS:
                break
            answers.append(job(*common))
        if rest := jobs[len(answers) :]:
            stored = _store(common, Path(mkdtemp(dir=self._scratch)))
            for future in [self.pool.submit(partial(_call, job, stored)) for job in rest]:
                answers.append(worker.value_of(future))
                report(len(answers), len(jobs))
        return answers


@contextmanager
def started(jobs: int | None, progress: StageProgress | None = None) -> Iterator[Workers]:
    """Workers with at most `jobs` processes, or one for each core. None starts until needed."""
    with TemporaryDirectory(prefix="sumo-evcc-") as scratch, pools.local(jobs) as pool:
        yield Workers(pool, Path(scratch), progress)


def _store(arguments: object, folder: Path) -> list[Path]:
    """Pickle the arguments with each array in a file of its own, which all processes can share."""
    arrays: list[Any] = []
    pickled = pickle.dumps(arguments, protocol=5, buffer_callback=arrays.append)
    files = [folder / f"{number}.npy" for number in range(len(arrays) + 1)]
    for file, part in zip(files, [pickled, *arrays], strict=True):
        np.save(file, np.frombuffer(pickle.PickleBuffer(part).raw(), np.uint8))
    return files


def _call(job: Callable[..., Answer], files: list[Path]) -> Answer:
    pickled, *arrays = (np.load(file, mmap_mode="r").view(np.ndarray) for file in files)
    return job(*pickle.loads(pickled.tobytes(), buffers=arrays))
