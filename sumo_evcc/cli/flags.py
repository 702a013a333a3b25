"""The flags that several commands share, each declared once."""

import inspect
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from sumo_evcc.core.errors import InputError

SOURCES = (
    "A bundled scenario (berlin, offloading, downtown, ring, grid, highway or a10), a scenario "
    "file, a SUMO config, an OpenStreetMap file, or recorded positions or contacts"
)

Source = Annotated[str, Argument(metavar="SOURCE", help=f"{SOURCES}.")]
SourceOrFolder = Annotated[str, Argument(metavar="SOURCE|DIR", help=f"{SOURCES}; or a run folder.")]
Folder = Annotated[Path, Argument(metavar="DIR", help="A run folder.")]
Output = Annotated[
    Path | None,
    Option("-o", "--output", metavar="DIR", help="Where to write. Default: a folder under runs/."),
]
Json = Annotated[bool, Option("--json", help="Print only the result, as JSON.")]
Force = Annotated[bool, Option("--force", help="Replace what an earlier call wrote there.")]
Jobs = Annotated[
    int | None, Option(min=1, metavar="N", help="How many processes to use. Default: all cores.")
]
Backend = Annotated[
    str,
    Option(metavar="libsumo|traci", help="Run SUMO in this process, or beside it over a socket."),
]
OwnSumo = Annotated[
    str | None,
    Option("--sumo", metavar="PATH", help="Your own program `sumo`. Default: the one from pip."),
]
Vary = Annotated[
    list[str] | None,
    Option(metavar="KEY=A,B,C", help="A list, or steps as FIRST..LAST:STEP. Repeatable."),
]
Seeds = Annotated[int | None, Option(min=1, metavar="N", help="Seeds for each point.")]
Scheduler = Annotated[str | None, Option(metavar="ADDRESS", help="A Dask scheduler.")]
TASKS = Option(metavar="N", help="The tasks that each RSU releases in a round.")
DEADLINE = Option(metavar="SECONDS", help="The time from a task's release to its deadline.")


@dataclass(frozen=True)
class SharedFlags:
    """What changes a scenario, and where and how the result is wanted."""

    output: Output = None
    settings: Annotated[
        list[str] | None,
        Option("--set", metavar="KEY=VALUE", help="Set any scenario key. May be repeated."),
    ] = None
    rsus: Annotated[
        str | None, Option(metavar="COUNT|FILE", help="How many RSUs, or a file of their sites.")
    ] = None
    tasks: Annotated[int | None, TASKS] = None
    deadline: Annotated[str | None, DEADLINE] = None
    policy: Annotated[
        str | None,
        Option(metavar="NAME|FILE.py:FUNCTION", help="Who gets which task. Default: beta."),
    ] = None
    seed: Annotated[
        int | None, Option(metavar="N", help="The seed for SUMO and for all other draws.")
    ] = None
    as_json: Json = False
    no_report: Annotated[
        bool, Option("--no-report", help="Write only the tables: no analysis and no pictures.")
    ] = False
    force: Force = False

    def changes(self) -> dict[str, Any]:
        """The scenario keys that `--set` and its short forms give."""
        from sumo_evcc.scenario import toml  # --help does not wait for it

        given = {key: toml.value(text) for key, text in pairs("--set", self.settings or []).items()}
        short: dict[str, Any] = {
            "tasks.count": self.tasks,
            "tasks.policy": self.policy,
            "seed": self.seed,
        }
        if self.deadline is not None:
            short["tasks.deadline"] = toml.value(self.deadline)
        if self.rsus is not None:
            is_count = re.fullmatch(r"-?\d+", self.rsus)
            short |= {"rsus.count": int(self.rsus)} if is_count else {"rsus.file": self.rsus}
        for key, value in short.items():
            if value is not None and given.setdefault(key, value) != value:
                raise InputError(f"{key} is given twice: by --set and by its short form.")
        return given


@dataclass(frozen=True)
class Grid:
    """Which runs a sweep or a comparison makes, and where they are made."""

    vary: list[str]
    seeds: int | None
    jobs: int | None
    scheduler: str | None
    sumo: str | None


Command = Callable[..., None]


def with_shared_flags(without: Iterable[str] = ()) -> Callable[[Command], Command]:
    """Give a command all the `SharedFlags` but some. It gets them as its argument `shared`."""
    flags = {k: v for k, v in inspect.signature(SharedFlags).parameters.items() if k not in without}

    def decorate(command: Command) -> Command:
        @wraps(command)
        def call(**given: Any) -> None:
            shared = SharedFlags(**{name: given.pop(name) for name in flags})
            command(shared=shared, **given)

        declared = [p for p in inspect.signature(command).parameters.values() if p.name != "shared"]
        parameters = [*declared, *flags.values()]
        call.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        call.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return call

    return decorate


def pairs(flag: str, texts: list[str]) -> dict[str, str]:
    """The keys and values of a flag that takes KEY=VALUE and may be repeated."""
    found = {}
    for text in texts:
        key, equals, value = (part.strip() for part in text.partition("="))
        if not (key and equals):
            raise InputError(f'{flag} takes KEY=VALUE, as in tasks.deadline=40, not "{text}".')
        if key in found and flag == "--vary":
            raise InputError(f"{key} is varied twice. Put all its values in one list.")
        found[key] = value
    return found
