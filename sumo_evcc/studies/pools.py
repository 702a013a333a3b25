"""Where a sweep's jobs run: on this machine's cores, or on a Dask cluster."""

import logging
import os
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any
from uuid import uuid4

import cloudpickle

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.version import VERSION, code_fingerprint
from sumo_evcc.studies import worker
from sumo_evcc.traffic.sumo import install

ANSWER_SECONDS = 15  # for a scheduler to answer
ATTEMPTS = 4  # how often a job is sent to a cluster that keeps dropping it
MOST_JOBS_ON_A_CLUSTER = 2000  # at one time; a thread of ours waits for each


@dataclass(frozen=True)
class Pool:
    """Workers that take jobs.

    Attributes:
        executor: Threads, each of which waits for one job.
        size: Says how many jobs the workers can take at once.
        call: Has a pickled job done by a worker, and returns its answer.
    """

    executor: Executor
    size: Callable[[], int]
    call: Callable[[bytes], Any] = worker.call

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        """Start a job. It simulates with the same SUMO as the caller would."""
        try:
            packed = cloudpickle.dumps(partial(_with_sumo, install.own_binary(), job))
        except Exception as error:
            raise InputError(
                f"The policy can't be sent to a worker ({error}). Give it as FILE.py:FUNCTION."
            ) from None
        return self.executor.submit(self.call, packed)


@contextmanager
def local(jobs: int | None) -> Iterator[Pool]:
    """A pool of `jobs` processes on this machine, or of one for each core."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    size, name = jobs or cores or 1, uuid4().hex
    executor = ThreadPoolExecutor(size, thread_name_prefix=name)
    try:
        yield Pool(executor, lambda: size)
    finally:
        executor.shutdown(wait=False, cancel_futures=True)
        worker.stop(name)


@contextmanager
def cluster(address: str) -> Iterator[Pool]:
    """The workers of the Dask scheduler at this address."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            '--scheduler needs Dask. In the checkout: pip install ".[cluster]"'
        ) from None
    try:
        client = Client(address, timeout=ANSWER_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {address}: {error}") from None

    told = False

    def size() -> int:
        """Jobs are sent even if there is no worker: an adaptive cluster starts one only then."""
        nonlocal told
        try:
            threads = sum(client.nthreads().values())
        except Exception as error:
            raise RunError(
                f"The cluster at {address} is gone ({error}). "
                "Start it and give the same command again."
            ) from None
        if not threads and not told:
            told = True
            logging.getLogger(__name__).warning(
                "The cluster at %s has no worker yet. The jobs wait until one joins.", address
            )
        return min(2 * max(threads, 1), MOST_JOBS_ON_A_CLUSTER)  # one at work and one on its way

    ours = code_fingerprint()

    def if_same_code(job: bytes) -> tuple[object, Any]:
        """A worker may join at any time, so each job checks it. Being local, this function is sent
        whole, and so also runs where another sumo-evcc is installed, or none.
        """
        try:
            theirs = import_module("sumo_evcc.core.version").code_fingerprint()
        except Exception as error:
            return str(error), None
        if theirs != ours:
            return theirs, None
        return theirs, import_module("sumo_evcc.studies.worker").call(job)

    def call(job: bytes) -> Any:
        for _ in range(ATTEMPTS):
            with suppress(CancelledError):  # a restart of the cluster cancels all its jobs
                theirs, answer = client.submit(if_same_code, job, pure=False).result()
                _refuse_other_code("A worker", theirs)
                return answer
            if client.status in ("closing", "closed"):
                break
            with suppress(TimeoutError):  # jobs that are sent during the restart are dropped too
                client.wait_for_workers(1, timeout=ANSWER_SECONDS)
        raise RunError(
            f"The cluster at {address} kept dropping this job. Give the same command again."
        )

    with ThreadPoolExecutor(MOST_JOBS_ON_A_CLUSTER) as executor, client:
        for name, theirs in client.run(code_fingerprint, on_error="return").items():
            _refuse_other_code(f"The worker {name}", theirs)
        yield Pool(executor, size, call)


def _refuse_other_code(who: str, fingerprint: object) -> None:
    if fingerprint != code_fingerprint():
        raise RunError(
            f"{who} needs the very same sumo-evcc installed as this machine: {VERSION}, with the "
            f"fingerprint {code_fingerprint()}. It has: {fingerprint}"
        )


def _with_sumo(binary: Path | None, job: Callable[[], Any]) -> Any:
    with install.using(binary):
        return job()
