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
from sumo_evcc.traffic.sumo import crash_watch, install

EXIT_SECONDS = 5  # how long a SUMO that has failed gets to finish its log


def is_from_sumo(error: BaseException) -> bool:
    """Whether traci or libsumo raised this error.

    It is told by name, since each of the two has its own classes and patches the other's.
    """
    return type(error).__name__ in ("TraCIException", "FatalTraCIError")


def is_cut_off(connection: Any) -> bool:
    """Whether a socket connection was interrupted between a command and its answer, as by Ctrl-C.

    Nothing more may be sent over it. The client would take the rest of the old answer for the
    length of the next one, and wait for ever.
    """
    return bool(getattr(connection, "_queue", None))


@contextmanager
def fastest(config: Path, log: Path, warnings: list[str]) -> Iterator[Any]:
    """Start SUMO with libsumo. Where that can't work, use the socket and add a warning."""
    with ExitStack() as stack:
        connection, obstacle = _try_libsumo(stack, config, log)
        if obstacle:
            connection = stack.enter_context(over_socket("sumo", config, log))
            warnings.append(
                f"{obstacle}, so SUMO {install.current().version} ran over the slower TraCI "
                f"socket. This mends it: {install.command_to_mend(obstacle)}"
            )
        yield connection


def _try_libsumo(stack: ExitStack, config: Path, log: Path) -> tuple[Any, str]:
    """The connection to a libsumo that has started, or else what was in its way."""
    try:
        with redirect_stdout(io.StringIO()):  # it remarks on pyarrow
            import libsumo
        version = libsumo.getVersion()[1].removeprefix("SUMO ")
    except Exception as error:  # an AttributeError, for one, if traci is older than libsumo
        return None, f"libsumo can't be loaded ({' '.join(str(error).split())})"
    if not install.libsumo_can_stand_in(version):
        return None, f"libsumo is of version {version}"
    try:
        return stack.enter_context(in_process(libsumo, config, log)), ""
    except Exception as error:
        is_older = install.release(version) < install.release(install.current().version)
        if not (is_older and is_from_sumo(error)):
            raise
        return None, f"libsumo {version} can't load this scenario"


@contextmanager
def in_process(libsumo: Any, config: Path, log: Path) -> Iterator[Any]:
    """Start SUMO inside this process, yield the connection to it, and close it."""
    if libsumo.isLoaded():
        raise InputError(
            'libsumo already runs a simulation here. Close it, or use backend="traci".'
        )
    with crash_watch.watching(log), _output_to(log):
        try:
            libsumo.start(["sumo", "-c", str(config)])
            yield libsumo
        finally:
            libsumo.close()


@contextmanager
def over_socket(program: str, config: Path, log: Path) -> Iterator[Any]:
    """Start "sumo" or "sumo-gui" as a process of its own, yield the connection to it, and end it.

    After an error or Ctrl-C the process is killed without another word, since the connection may
    be cut off in mid-message.
    """
    from sumolib.miscutils import getFreeSocketPort

    port = getFreeSocketPort()
    command = [install.program(program), "-c", str(config), "--remote-port", str(port)]
    with log.open("ab") as file:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=file, stderr=file)
    try:
        connection = _connect(port, process)
        with connection._socket:
            # This is answered once the scenario has loaded.
            if config.parent.name not in connection.simulation.getOption("configuration-file"):
                raise RunError(f"Another SUMO took port {port} just before ours. Try again.")
            yield connection
            connection.close()
    except Exception as error:
        if is_from_sumo(error) or isinstance(error, ConnectionError):
            with suppress(subprocess.TimeoutExpired):
                status = process.wait(EXIT_SECONDS)
                if status < 0:
                    raise ConnectionAbortedError(f"It was killed by signal {-status}.") from None
                if status > 1:  # SUMO's own errors give 1. Windows tells a crash in this way.
                    raise ConnectionAbortedError(f"It crashed, with status {status:#x}.") from None
        raise
    finally:
        process.kill()
        process.wait()


@contextmanager
def explained(source: Path, log: Path, originals: dict[Path, Path]) -> Iterator[Callable[[], None]]:
    """Turn SUMO's failures into one message in its own words.

    `originals` has the user's file for each copy that SUMO was given. What is yielded is to be
    called once the scenario has loaded.
    """
    loaded: list[bool] = []
    try:
        yield lambda: loaded.append(True)
    except Exception as error:
        if not (is_from_sumo(error) or isinstance(error, ConnectionError)):
            raise
        text = log.read_text("utf-8", "replace") if log.exists() else ""
        install.check_libraries(text)
        words = install.errors_in(text)
        if not words or not any(s in str(error) for s in ("Process Error", "closed by SUMO")):
            words = "\n".join(dict.fromkeys(filter(None, (words, str(error).strip()))))
        words = words or text[-500:].strip()
        for copy, original in originals.items():
            words = words.replace(str(copy), str(original))
        if loaded:
            raise RunError(f"SUMO stopped in mid-run of {source}:\n{words}") from None
        raise InputError(f"SUMO could not start {source}:\n{words}") from None


def _connect(port: int, process: "subprocess.Popen[bytes]") -> Any:
    # With LIBSUMO_AS_TRACI set, `import traci` leaves out the socket client's commands.
    import traci.main  # noqa: F401
    from traci.connection import Connection

    while process.poll() is None:
        with suppress(OSError):
            return Connection("127.0.0.1", port, process, None, True)
        time.sleep(0.02)
    raise ConnectionAbortedError


@contextmanager
def _output_to(log: Path) -> Iterator[None]:
    """Send what C++ prints to the log, while Python goes on printing where it did."""
    with ExitStack() as stack:
        originals = {}
        for descriptor in (1, 2):
            with suppress(OSError):  # a Windows program without a console has neither
                originals[descriptor] = os.dup(descriptor)
        file = stack.enter_context(log.open("ab"))
        for descriptor, original in originals.items():
            stack.callback(os.close, original)
            stack.callback(os.dup2, original, descriptor)
        for stream, redirect in ((sys.stdout, redirect_stdout), (sys.stderr, redirect_stderr)):
            if (descriptor := _descriptor_of(stream)) in originals:
                stream.flush()
                form = (stream.encoding, stream.errors)
                twin = os.fdopen(originals[descriptor], "w", 1, *form, closefd=False)
                stack.enter_context(redirect(stack.enter_context(twin)))
        for descriptor in originals:
            os.dup2(file.fileno(), descriptor)
        yield


def _descriptor_of(stream: IO[str] | None) -> int:
    with suppress(OSError):
        return stream.fileno() if stream else -1
    return -1
