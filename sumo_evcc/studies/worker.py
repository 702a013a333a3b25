"""Calls made in a process of their own: libsumo needs one, and a crash then costs only that call.

Each calling thread keeps one process. The threads are a local pool's, or a Dask worker's.
"""

import _thread
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from sumo_evcc.core.errors import InputError, RunError

_processes: dict[threading.Thread, "subprocess.Popen[bytes]"] = {}


def call(job: bytes) -> Any:
    """The value of the pickled function, or its exception as a value."""
    thread = threading.current_thread()
    if thread not in _processes or _processes[thread].poll() is not None:
        _processes[thread] = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(os.getpid())],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
        )
    process = _processes[thread]
    assert process.stdin and process.stdout
    try:
        pickle.dump(job, process.stdin)
        process.stdin.flush()
        return pickle.load(process.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        return RunError(f"The worker process died, with status {process.wait()}.")


def stop(prefix: str) -> None:
    """End the processes of the threads whose names start with `prefix`."""
    for thread in [thread for thread in list(_processes) if thread.name.startswith(prefix)]:
        with suppress(OSError), _processes.pop(thread) as process:
            process.terminate()
            process.wait()


def _serve(parent: int) -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    gc.set_threshold(200_000)  # as the command does
    threading.Thread(target=_follow, args=(parent,), daemon=True).start()
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a policy prints must not get among the answers
    while True:
        job = pickle.load(sys.stdin.buffer)
        try:
            answer = pickle.loads(job)()
        except Exception as error:
            answer = as_ours(error)
        pickle.dump(answer, answers)
        answers.flush()


def answer_of(future: "Future[Any]") -> Any:
    """What a finished job gave: its value, or its error as a value."""
    error = future.exception()
    return as_ours(error) if error else future.result()


def as_ours(error: BaseException) -> InputError | RunError:
    """The error in a form that any process can unpickle."""
    if isinstance(error, InputError):
        return InputError(str(error))
    return RunError(
        str(error) if isinstance(error, RunError) else f"{type(error).__name__}: {error}"
    )


def _follow(parent: int) -> None:
    """Stop when the parent has gone, even if it had no time to say so."""
    while os.name != "posix" or os.getppid() == parent:
        time.sleep(0.5)
    _thread.interrupt_main()


if __name__ == "__main__":
    with suppress(EOFError, KeyboardInterrupt, BrokenPipeError, pickle.UnpicklingError):
        _serve(int(sys.argv[1]))
    os._exit(0)
