"""Calls made in a process of their own: libsumo needs one, and a crash then costs only that call.

Each calling thread keeps one process. The threads are a local pool's, or a Dask worker's. A process
reads pickled jobs from its standard input, and writes pickled answers to its standard output. It
ends when its input closes, which on any system also happens when its parent dies.

We don't use `loky`, because version 3.7 loses what this keeps. One killed worker fails every job of
its pool. Ctrl-C kills its workers before they can remove SUMO's files. Its workers outlive a killed
parent. And it can't start inside a Dask worker, which is a daemon.
"""

import _thread
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import Future
from contextlib import suppress
from queue import SimpleQueue
from typing import IO, Any

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.traffic.sumo import crash_watch

CLEAN_UP_SECONDS = 10  # how long a process gets to close SUMO and remove its files

_processes: dict[threading.Thread, "subprocess.Popen[bytes]"] = {}


def call(job: bytes) -> Any:
    """The value of the pickled function, or its exception as a value."""
    thread = threading.current_thread()
    if thread not in _processes or _processes[thread].poll() is not None:
        _processes[thread] = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
        )
    process, crash_report = _processes[thread], ""
    assert process.stdin and process.stdout
    with suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
        pickle.dump(job, process.stdin)
        process.stdin.flush()
        if (start := process.stdout.read(1)) == b"=":
            return pickle.load(process.stdout)
        crash_report = (start + process.stdout.read()).decode(errors="replace")
    cause = crash_report.removeprefix("Error: ").strip()
    return RunError(f"The worker process died, with status {process.wait()}. {cause}".strip())


def stop(prefix: str) -> None:
    """End the processes of the threads whose names start with `prefix`."""
    threads = [thread for thread in list(_processes) if thread.name.startswith(prefix)]
    processes = [_processes.pop(thread) for thread in threads]
    for process in processes:
        assert process.stdin
        with suppress(OSError):
            process.stdin.close()
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(CLEAN_UP_SECONDS)
        with suppress(OSError), process:
            process.kill()


def answer_of(future: "Future[Any]") -> Any:
    """What a finished job gave: its value, or its error as a value."""
    error = future.exception()
    return as_ours(error) if error else future.result()


def value_of(future: "Future[Any]") -> Any:
    """Wait for a job, and return its answer or raise its error."""
    if isinstance(answer := answer_of(future), Exception):
        raise answer
    return answer


def as_ours(error: BaseException) -> InputError | RunError:
    """The error in a form that any process can unpickle."""
    if isinstance(error, InputError):
        return InputError(str(error))
    return RunError(
        str(error) if isinstance(error, RunError) else f"{type(error).__name__}: {error}"
    )


def _serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then stops us
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    gc.set_threshold(200_000)  # as the command does
    # What a policy prints must not get among the answers, nor what it reads come from the jobs.
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    crash_watch.report_to = answers  # its text comes in place of an answer
    jobs: SimpleQueue[bytes | None] = SimpleQueue()
    threading.Thread(target=_take_jobs, args=(requests, jobs), daemon=True).start()
    while job := jobs.get():
        try:
            answer = pickle.loads(job)()
        except Exception as error:
            answer = as_ours(error)
        answers.write(b"=")
        pickle.dump(answer, answers)
        answers.flush()


def _take_jobs(requests: IO[bytes], jobs: SimpleQueue[bytes | None]) -> None:
    """Pass the jobs on. When the parent has gone or wants no more, interrupt the one at work."""
    with suppress(OSError, EOFError, pickle.UnpicklingError):
        while True:
            jobs.put(pickle.load(requests))
    _thread.interrupt_main(signal.SIGTERM)
    jobs.put(None)


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, BrokenPipeError):
        _serve()
    os._exit(0)
