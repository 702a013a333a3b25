"""The two ways to run SUMO: in this process with libsumo, or beside it over a TraCI socket."""

import io
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout, suppress
from pathlib import Path
from typing import IO, Any

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.traffic.sumo import install


def is_from_sumo(error: BaseException) -> bool:
    """By name, since traci and libsumo each have their own classes, and patch each other's."""
    return type(error).__name__ in ("TraCIException", "FatalTraCIError")


def import_libsumo(warnings: list[str]) -> Any:
    """libsumo, or None where it can't be loaded, as beside pyarrow on Windows."""
    try:
        with redirect_stdout(io.StringIO()):  # it remarks on pyarrow
            import libsumo
    except ImportError as error:
        install.check_libraries(str(error))
        warnings.append(f"libsumo can't be loaded ({error}), so the slower TraCI socket was used.")
        return None
    return libsumo


@contextmanager
def in_process(libsumo: Any, arguments: list[str], log: Path) -> Iterator[Any]:
    if libsumo.isLoaded():
        raise InputError(
            'libsumo already runs a simulation here. Close it, or use backend="traci".'
        )
    with _output_to(log):
        try:
            libsumo.start(["sumo", *arguments])
            yield libsumo
        finally:
            libsumo.close()


@contextmanager
def over_socket(program: str, arguments: list[str], log: Path) -> Iterator[Any]:
    from sumolib.miscutils import getFreeSocketPort
    from traci.connection import Connection

    port, connection = getFreeSocketPort(), None
    command = [install.program(program), *arguments, "--remote-port", str(port)]
    with log.open("ab") as file:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file)
    try:
        while connection is None:
            if process.poll() is not None:
                raise ConnectionAbortedError
            try:
                connection = Connection("127.0.0.1", port, process, None, True)
            except OSError:
                time.sleep(0.02)
        connection.getVersion()  # answered once the scenario has loaded
        yield connection
        connection.close()
    except Exception as error:
        if is_from_sumo(error) or isinstance(error, ConnectionError):
            with suppress(subprocess.TimeoutExpired):
                if (status := process.wait(5)) < 0:  # waiting also lets it finish its log
                    raise ConnectionAbortedError(f"It was killed by signal {-status}.") from None
        raise
    finally:
        process.kill()
        process.wait()


@contextmanager
def explained(source: Path, log: Path) -> Iterator[Callable[[], None]]:
    """Turn SUMO's failures into one message in its own words. Yields what to call once loaded."""
    loaded: list[bool] = []
    try:
        yield lambda: loaded.append(True)
    except Exception as error:
        if not (is_from_sumo(error) or isinstance(error, ConnectionError)):
            raise
        text = log.read_text("utf-8", "replace") if log.exists() else ""
        install.check_libraries(text, "sumo-gui")
        words = install.errors_in(text)
        if not words or not any(s in str(error) for s in ("Process Error", "closed by SUMO")):
            words = "\n".join(dict.fromkeys(filter(None, (words, str(error).strip()))))
        words = words or text[-500:].strip()
        if loaded:
            raise RunError(f"SUMO stopped in mid-run of {source}:\n{words}") from None
        raise InputError(f"SUMO could not start {source}:\n{words}") from None


@contextmanager
def _output_to(log: Path) -> Iterator[None]:
    """Send what C++ prints to the log, while Python goes on printing where it did."""
    with ExitStack() as stack:
        file = stack.enter_context(log.open("ab"))
        originals = {descriptor: os.dup(descriptor) for descriptor in (1, 2)}
        for descriptor, original in originals.items():
            stack.callback(os.close, original)
            stack.callback(os.dup2, original, descriptor)
        for stream, redirect in ((sys.stdout, redirect_stdout), (sys.stderr, redirect_stderr)):
            stream.flush()
            if (descriptor := _writes_to(stream)) in originals:
                form = (stream.encoding, stream.errors)
                twin = os.fdopen(originals[descriptor], "w", 1, *form, closefd=False)
                stack.enter_context(redirect(stack.enter_context(twin)))
        for descriptor in originals:
            os.dup2(file.fileno(), descriptor)
        yield


def _writes_to(stream: IO[str]) -> int:
    with suppress(OSError):
        return stream.fileno()
    return -1
