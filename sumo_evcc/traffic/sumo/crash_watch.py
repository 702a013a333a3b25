"""Saying what happened if SUMO crashes inside this process, and takes the process with it.

A process that has crashed can't speak for itself. So this file also runs as a tiny second process,
which sleeps on a pipe. If the pipe closes without a goodbye, it prints the message. That costs the
simulation nothing. It must import only the standard library.
"""

import faulthandler
import re
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import IO

report_to: IO[bytes] | None = None  # where the message goes, if not to standard error

_SHOW_CURSOR = "\x1b[?25h"  # a progress bar hides it


@contextmanager
def watching(log: Path) -> Iterator[None]:
    """If this process dies within the block, report that. The log gets the cause and the stack."""
    with ExitStack() as stack:
        if not faulthandler.is_enabled():
            faulthandler.enable(stack.enter_context(log.open("ab")), all_threads=False)
            stack.callback(faulthandler.disable)
        with suppress(OSError):  # a run without a watcher is better than no run
            watcher = subprocess.Popen(
                [sys.executable, "-I", "-S", __file__, log],
                stdin=subprocess.PIPE,
                stderr=report_to,
                stdout=subprocess.DEVNULL,
                start_new_session=True,  # Ctrl-C is not meant for it
            )
            stack.callback(watcher.communicate, b".")
        yield


def message(log: Path) -> str:
    """What to tell the user, given the log that the dead process left."""
    text = log.read_text("utf-8", "replace") if log.exists() else ""
    sumos_part, *crash = re.split(r"(?:Fatal Python error|Windows fatal exception): (.*)", text)
    if crash:
        event = f"SUMO crashed ({crash[0]}), and took sumo-evcc with it."
        advice = "If plain `sumo` runs this scenario, try --backend traci."
    else:
        event = "The process was ended abruptly while SUMO ran in it."
        advice = "SUMO may have crashed, the machine may be out of memory, or it was killed."
    last_lines = [f"  {line[:300]}" for line in sumos_part.strip().splitlines()[-3:]]
    quoted = ["Its last lines:", *last_lines] if last_lines else []
    return "\n".join([f"{event} {advice}", f"SUMO's log is kept at {log}", *quoted])


if __name__ == "__main__":
    with suppress(KeyboardInterrupt, OSError):
        if not sys.stdin.buffer.read(1):
            start = f"{_SHOW_CURSOR}\n" if sys.stderr.isatty() else ""
            print(f"{start}Error: {message(Path(sys.argv[1]))}", file=sys.stderr)
