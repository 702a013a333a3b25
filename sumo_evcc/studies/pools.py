"""Where a sweep's jobs run: on this machine's cores, or on a Dask cluster."""

import os
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any
from uuid import uuid4

import cloudpickle

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.version import VERSION, code_fingerprint
from sumo_evcc.studies import worker

ANSWER_SECONDS = 15  # for a scheduler to answer; four times as long for it to have a worker


@dataclass(frozen=True)
class Pool:
    executor: Executor
    size: Callable[[], int]  # how many jobs it can run at once

    def submit(self, job: Callable[[], Any]) -> Future[Any]:
        try:
            packed = cloudpickle.dumps(job)
        except Exception as error:
            raise InputError(
                f"The policy can't be sent to a worker ({error}). Give it as FILE.py:FUNCTION."
            ) from None
        return self.executor.submit(worker.call, packed)


@contextmanager
def local(jobs: int | None) -> Iterator[Pool]:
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

    def size() -> int:
        try:
            client.wait_for_workers(1, timeout=4 * ANSWER_SECONDS)
            return 2 * sum(client.nthreads().values())  # one at work and one on its way
        except Exception as error:
            raise RunError(
                f"The cluster at {address} has no workers, or is gone ({error}). "
                "Start it and give the same command again."
            ) from None

    with client:
        size()
        ours = code_fingerprint()
        for name, theirs in client.run(code_fingerprint, on_error="return").items():
            if theirs != ours:
                raise RunError(
                    f"The worker {name} needs the very same sumo-evcc installed as this machine: "
                    f"{VERSION}, with the fingerprint {ours}. It has: {theirs}"
                )
        yield Pool(client.get_executor(pure=False), size)
