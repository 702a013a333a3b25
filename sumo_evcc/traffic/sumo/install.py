"""The SUMO that pip installed: its programs, its environment and what it needs from the system."""

import os
import re
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sumo_evcc.core.errors import RunError
from sumo_evcc.scenario import bundled

_PACKAGES = "libgl1 libx11-6 libxext6 libxrender1 libatomic1"


def program(name: str) -> str:
    return str(bundled.sumo_home() / "bin" / name)


@contextmanager
def environment() -> Iterator[None]:
    """Point SUMO at its own data for a while, whatever other SUMO the user has."""
    home = bundled.sumo_home()
    ours = {"SUMO_HOME": home, "PROJ_DATA": home / "data/proj", "PROJ_LIB": home / "data/proj"}
    theirs = {name: os.environ[name] for name in ours if name in os.environ}
    os.environ.update({name: str(path) for name, path in ours.items()})
    try:
        yield
    finally:
        for name in ours:
            del os.environ[name]
        os.environ.update(theirs)


def check_libraries(complaint: str, name: str = "sumo") -> None:
    """If the complaint is that a system library is missing, say which, and how to get them."""
    pattern = r"(\S+): cannot open shared object file"
    if missing := set(re.findall(pattern, complaint)):
        raise RunError(
            f"SUMO needs system libraries that are missing: "
            f"{', '.join(sorted(missing | _not_found(Path(program(name)))))}.\n"
            f"On Debian or Ubuntu: sudo apt-get install {_PACKAGES}"
        )


def _not_found(binary: Path) -> set[str]:
    try:
        listing = subprocess.run(["ldd", binary], capture_output=True, text=True).stdout
    except OSError:
        return set()
    return set(re.findall(r"(\S+) => not found", listing))


def errors_in(log: str) -> str:
    """SUMO's own words: the last few errors in its log, each with its further lines."""
    errors = re.findall(r"^Error: (.*(?:\n .*)*)", log, re.MULTILINE)
    return "\n".join(list(dict.fromkeys(error.strip() for error in errors))[-5:])
