"""A progress bar on standard error, if that is a terminal."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from sumo_evcc.core import trace


@contextmanager
def bar(label: str, unit: str = "") -> Iterator[trace.Progress | None]:
    """Yields what to call with the work done and the total, or None if nobody would see it."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeRemainingColumn

    # A descriptor of its own, since libsumo's chatter on the standard one goes to the log.
    with os.fdopen(os.dup(sys.stderr.fileno()), "w", encoding=sys.stderr.encoding) as terminal:
        columns = (label, BarColumn(), f"{{task.completed:,.0f}} {unit}", TimeRemainingColumn())
        console = Console(file=terminal, width=_width())
        with Progress(
            *columns,
            console=console,
            transient=True,
            refresh_per_second=4,
            redirect_stdout=False,
            redirect_stderr=False,
        ) as progress:
            task = progress.add_task(label, total=None)
            yield lambda done, total: progress.update(task, completed=done, total=total)


def _width() -> int:
    """The columns of the terminal. Windows tells them only for a standard stream, if at all."""
    with suppress(OSError, ValueError):
        return os.get_terminal_size(sys.stderr.fileno()).columns or 80
    return 80
