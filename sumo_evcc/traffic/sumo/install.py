"""Which SUMO runs: the one that pip installed, or the user's own. Also what it needs to start."""

import hashlib
import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.scenario import bundled

LEAST_VERSION = (1, 18)  # of pip's packages, as in pyproject.toml, and under an Overlay
LEAST_OWN_VERSION = (1, 15)  # of a program that `using` names
VERSION_ANSWER_SECONDS = 60

_DEBIAN_PACKAGES = "libgl1 libx11-6 libxext6 libxrender1 libatomic1"
_PACKAGES = ("eclipse-sumo", "sumo-data", "libsumo", "traci", "sumolib")
_GET_A_NEWER = f"pip install --upgrade {' '.join(_PACKAGES)}"
_FIRST_WITH_DATA = (1, 26)  # older versions have no package sumo-data
_MISSING_LIBRARY = re.compile(r"(\S+): cannot open shared object file")
_FROM_A_WHEEL = re.compile(r"-[0-9a-f]{8}\.")  # a wheel's libraries have a hash in their names
_VERSION_LINE = re.compile(r"^(?:Eclipse )?SUMO (?:sumo Version|sumo|Version) (\S+)", re.MULTILINE)


@dataclass(frozen=True)
class Sumo:
    """One installation of SUMO.

    Attributes:
        binary: Its program `sumo`. The other programs lie beside it.
        version: The version as SUMO writes it, such as "1.20.0" or "v1_20_0+0123-abcdef".
        is_own: Whether the user named it. Otherwise it is the one that pip installed.
    """

    binary: Path
    version: str
    is_own: bool

    @property
    def home(self) -> Path | None:
        """The folder that holds its `data`, if that lies where installers put it."""
        root = self.binary.resolve().parent.parent
        homes = (root, root / "share/sumo")
        return next((home for home in homes if (home / "data").is_dir()), None)

    @property
    def fingerprint(self) -> str:
        """What tells it from another SUMO. An own build may differ from its version's release."""
        if not self.is_own:
            return f"SUMO {self.version}, libsumo {_installed().get('libsumo')}"
        return f"SUMO {self.version} {hashlib.sha256(self.binary.read_bytes()).hexdigest()}"


_named: ContextVar[Sumo | None] = ContextVar("own SUMO", default=None)


@contextmanager
def using(path: str | os.PathLike[str] | None) -> Iterator[None]:
    """Within this block, simulate with the user's own SUMO. None changes nothing.

    `path` is the program `sumo`, a folder that holds it, or its name on PATH.
    """
    token = _named.set(_named.get() if path is None else _find(os.fspath(path)))
    try:
        yield
    finally:
        _named.reset(token)


def refuse_if_unused(path: str | os.PathLike[str] | None) -> None:
    """For traffic that is not simulated: refuse an own SUMO, so that nobody believes it ran."""
    if path is not None:
        raise InputError("--sumo names the SUMO to simulate with, and nothing is simulated here.")


def own_binary() -> Path | None:
    """The program that `using` has put in place, if any."""
    return sumo.binary if (sumo := _named.get()) else None


def current() -> Sumo:
    """The SUMO to simulate with."""
    return _named.get() or _from_pip()


def program(name: str) -> str:
    """The path of one of SUMO's programs, such as "netconvert"."""
    binary = current().binary
    found = str(binary) if name == "sumo" else _program_in(binary.parent, name)
    if not found:
        raise InputError(f"This needs SUMO's {name}, and there is none beside {binary}.")
    return found


@contextmanager
def environment() -> Iterator[None]:
    """Point SUMO at its own data for a while, whatever other SUMO the user has."""
    before = {name: os.environ.get(name) for name in ("SUMO_HOME", "PROJ_DATA", "PROJ_LIB")}
    if home := current().home:
        os.environ["SUMO_HOME"] = str(home)
        if (projections := home / "data/proj").is_dir():
            os.environ["PROJ_DATA"] = os.environ["PROJ_LIB"] = str(projections)
    else:  # without XML schemas at hand, an old SUMO fails on many files or asks the web for them
        os.environ.setdefault("SUMO_HOME", str(bundled.sumo_home()))
    try:
        yield
    finally:
        for name, value in before.items():
            os.environ.pop(name, None)
            if value is not None:
                os.environ[name] = value


def release(version: str) -> tuple[int, ...]:
    """The numbers of the release that a version belongs to: (1, 20, 0) for "v1_20_0+0123"."""
    numbers = re.search(r"(\d+)[._](\d+)[._](\d+)", version)
    return tuple(map(int, numbers.groups())) if numbers else ()


def version_of_running(connection: Any, scripted: bool) -> str:
    """The version of a running SUMO. If a user's script started it, it is refused if too old."""
    version = connection.getVersion()[1].removeprefix("SUMO ")
    if scripted:
        from_pip = (bundled.sumo_home() / "bin/sumo").as_posix()
        way_out = f'Start the one from pip: traci.start(["{from_pip}", ...])'
        _check_version(version, LEAST_VERSION, "The simulation under this Overlay", way_out)
    return version


def command_to_match() -> str:
    """The command that brings all of pip's SUMO packages to the version of the oldest.

    The oldest is one that the user had before, or one whose newer version is not yet out.
    """
    installed = _installed()
    oldest = min(installed.values(), key=release, default="")
    if release(oldest) < LEAST_VERSION:
        return _GET_A_NEWER
    has_data = "sumo-data" in installed and release(oldest) >= _FIRST_WITH_DATA
    packages = [package for package in _PACKAGES if package != "sumo-data" or has_data]
    return "pip install " + " ".join(f"{package}=={oldest}" for package in packages)


def command_to_mend(complaint: str) -> str:
    """The command after which a libsumo that failed with this complaint should work."""
    missing = _MISSING_LIBRARY.findall(complaint)
    if missing and not any(map(_FROM_A_WHEEL.search, missing)):
        return f"sudo apt-get install {_DEBIAN_PACKAGES}"
    installed = _installed()
    is_damaged = "libsumo" in installed and len(set(installed.values())) == 1
    return command_to_match() + " --force-reinstall --no-deps" * is_damaged


def libsumo_can_stand_in(version: str) -> bool:
    """Whether a libsumo of this version may simulate in place of the program `sumo`.

    An older one may, since SUMO's packages are published on different days. A newer one may not:
    then the user has chosen to keep an older SUMO.
    """
    return LEAST_VERSION <= release(version) <= release(current().version)


def in_words() -> str:
    """Which SUMO a run will use."""
    installed = _installed()
    programs, library = installed.get("eclipse-sumo", "missing"), installed.get("libsumo", "")
    if LEAST_VERSION <= release(library) < release(programs):
        return f"SUMO {library} (libsumo), with the programs of SUMO {programs}"
    return f"SUMO {programs}"


def check_libraries(complaint: str) -> None:
    """If the complaint is that a library of the program `sumo` is missing, say how to get it."""
    if not (missing := set(_MISSING_LIBRARY.findall(complaint))):
        return
    if not current().is_own and any(map(_FROM_A_WHEEL.search, missing)):
        version, data = current().version, _installed().get("sumo-data", "missing")
        raise RunError(
            f"SUMO's programs are of version {version}, and can't find their libraries in the "
            f"package sumo-data, which is {data}.\n"
            f"This mends it: pip install --force-reinstall --no-deps sumo-data=={version}"
        )
    raise RunError(
        f"SUMO needs system libraries that are missing: "
        f"{', '.join(sorted(missing | _libraries_not_found(program('sumo'))))}.\n"
        f"On Debian or Ubuntu: sudo apt-get install {_DEBIAN_PACKAGES}"
    )


def errors_in(log: str) -> str:
    """SUMO's own words: the last few errors in its log, each with its further lines."""
    errors = re.findall(r"^Error: (.*(?:\n .*)*)", log, re.MULTILINE)
    return "\n".join(list(dict.fromkeys(error.strip() for error in errors))[-5:])


def _check_version(version: str, least: tuple[int, int], which: str, way_out: str) -> None:
    """Refuse a SUMO that is too old. A build that names no release gets its chance."""
    if () < release(version) < least:
        raise InputError(
            f"{which} is SUMO {version}, and {least[0]}.{least[1]} or newer is needed. {way_out}"
        )


def _installed() -> dict[str, str]:
    """The version of each of SUMO's packages that pip has installed."""
    versions = {}
    for package in _PACKAGES:
        with suppress(metadata.PackageNotFoundError):
            versions[package] = metadata.version(package)
    return versions


@cache
def _from_pip() -> Sumo:
    binary = _program_in(bundled.sumo_home() / "bin", "sumo")
    if not binary:
        raise InputError(
            "SUMO is not installed for this Python. Name your own with --sumo PATH, or get one: "
            + _GET_A_NEWER
        )
    version = metadata.version("eclipse-sumo")
    _check_version(
        version, LEAST_VERSION, "The package eclipse-sumo", f"To get the newest: {_GET_A_NEWER}"
    )
    return Sumo(Path(binary), version, is_own=False)


def _find(name: str) -> Sumo:
    path = Path(name).expanduser()
    found = _program_in(path, "sumo") or _program_in(path / "bin", "sumo")
    found = found or shutil.which(os.path.expanduser(name))  # noqa: PTH111, as Path drops a "./"
    found = found or _program_in(path.parent, path.name)
    if not found:
        cause = "may not be executed" if path.is_file() else "is no program, and holds no `sumo`"
        raise InputError(f'--sumo: "{name}" {cause}. Give the path of SUMO\'s program `sumo`.')
    binary = Path(found).absolute()
    version = _ask_version(binary)
    _check_version(
        version, LEAST_OWN_VERSION, f"--sumo: {binary}", "Leave --sumo out to use the one from pip."
    )
    return Sumo(binary, version, is_own=True)


def _program_in(folder: Path, name: str) -> str | None:
    paths = (folder / name, folder / f"{name}.exe")
    return next((str(path) for path in paths if path.is_file() and os.access(path, os.X_OK)), None)


def _ask_version(binary: Path) -> str:
    try:
        answer = subprocess.run(
            [binary, "--version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=VERSION_ANSWER_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise InputError(f"--sumo: {binary} can't be run: {error}") from None
    if found := _VERSION_LINE.search(answer.stdout):
        return found[1]
    said = (answer.stdout + answer.stderr).strip().partition("\n")[0][:200]
    raise InputError(
        f"--sumo: {binary} does not answer as SUMO's program `sumo` does. "
        f'To --version it says "{said}".'
    )


def _libraries_not_found(binary: str) -> set[str]:
    try:
        listing = subprocess.run(["ldd", binary], capture_output=True, text=True).stdout
    except OSError:
        return set()
    return set(re.findall(r"(\S+) => not found", listing))
