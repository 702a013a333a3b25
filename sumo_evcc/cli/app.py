"""The command line. It imports little, so that --help is quick; `commands` does the work."""

import gc
import signal
import sys
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from typer import Argument, Option

from sumo_evcc.cli.flags import (
    DEADLINE,
    SOURCES,
    TASKS,
    Backend,
    Folder,
    Force,
    Grid,
    Jobs,
    Json,
    Output,
    OwnSumo,
    Scheduler,
    Seeds,
    SharedFlags,
    Source,
    SourceOrFolder,
    Vary,
    with_shared_flags,
)
from sumo_evcc.cli.plan import plan
from sumo_evcc.core.errors import InputError, RunError

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)


class _Lazy:
    def __getattr__(self, name: str) -> Any:
        return getattr(import_module("sumo_evcc.cli.commands"), name)


if TYPE_CHECKING:
    from sumo_evcc.cli import commands
else:
    commands = _Lazy()


def _show_version(asked: bool) -> None:
    if asked:
        from sumo_evcc.core.version import VERSION
        from sumo_evcc.traffic.sumo import install

        print(f"sumo-evcc {VERSION}, {install.in_words()}")
        raise typer.Exit


@app.callback()
def _(
    version: Annotated[
        bool, Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Lay a vehicular cloud over SUMO traffic, and set what it measures beside the theory.

    Try: sumo-evcc run berlin
    """


@app.command()
@with_shared_flags()
def run(
    source: Source,
    shared: SharedFlags,
    backend: Backend = "libsumo",
    gui: Annotated[bool, Option("--gui", help="Watch it in sumo-gui.")] = False,
    sumo: OwnSumo = None,
) -> None:
    """Simulate, test the paper's assumptions, and compare with the theory."""
    commands.run(source, shared, backend, gui, sumo)


@app.command()
@with_shared_flags()
def replay(folder: Folder, shared: SharedFlags) -> None:
    """Try other RSUs, radio or tasks on a finished run's traffic, with no SUMO."""
    commands.replay(folder, shared)


@app.command()
def validate(folder: Folder, as_json: Json = False) -> None:
    """Do the paper's assumptions hold in this traffic?"""
    commands.validate(folder, as_json)


@app.command()
@with_shared_flags(without=["policy", "no_report", "force"])
def compare(
    source: SourceOrFolder,
    shared: SharedFlags,
    policies: Annotated[
        list[str] | None,
        Option(
            "--policy", metavar="NAME|FILE.py:FUNCTION", help="Also judge this policy. Repeatable."
        ),
    ] = None,
    vary: Vary = None,
    seeds: Seeds = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    sumo: OwnSumo = None,
) -> None:
    """Set policies beside BETA over seeds, or one run beside the theory.

    Each seed is simulated once, and every policy is replayed on it. The result is policies.csv,
    policies.pdf and policies.tex. Given again, the command goes on where it stopped.

    A run folder with no flags but --policy and --json writes nothing. It prints the run's measured
    and analytic figures, and why they differ.
    """
    grid = Grid(vary or [], seeds, jobs, scheduler, sumo)
    is_plain = shared == SharedFlags(as_json=shared.as_json) and not any(vars(grid).values())
    is_run = Path(source, "summary.json").is_file()
    if is_plain and (is_run or (not policies and Path(source).is_dir())):
        commands.compare(Path(source), policies or [], shared.as_json)
    else:
        commands.compare_over_seeds(source, policies or [], shared, grid)


@app.command()
@with_shared_flags(without=["force"])
def sweep(
    source: SourceOrFolder,
    shared: SharedFlags,
    vary: Vary = None,
    seeds: Seeds = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    sumo: OwnSumo = None,
) -> None:
    """Run every combination of some values. Given again, it goes on where it stopped."""
    commands.sweep(source, shared, Grid(vary or [], seeds, jobs, scheduler, sumo))


app.command()(plan)


@app.command()
def model(
    tasks: Annotated[int, TASKS] = 50,
    rsus: Annotated[int, Option(metavar="B", help="Number of RSUs.")] = 10,
    deadline: Annotated[str, DEADLINE] = "80",
    vehicles: Annotated[float | None, Option(metavar="M", help="Mean fleet size.")] = None,
    rate: Annotated[
        float | None, Option(metavar="MU", help="Meetings per second of a vehicle with one RSU.")
    ] = None,
    density: Annotated[
        float | None, Option(metavar="PER_KM", help="Vehicles per km, with the paper's linear law.")
    ] = None,
    road_length: Annotated[
        float | None, Option(metavar="METRES", help="With --density. Default: 10000.")
    ] = None,
    fixed_fleet: Annotated[bool, Option("--fixed-fleet", help="Not a Poisson fleet.")] = False,
    as_json: Json = False,
) -> None:
    """The theory alone, from --vehicles and --rate, or from --density."""
    commands.model(
        tasks, rsus, deadline, vehicles, rate, density, road_length, fixed_fleet, as_json
    )


@app.command()
def paper(
    output: Output = None,
    trials: Annotated[int, Option(min=2, metavar="N", help="Trials for each point.")] = 1000,
    seed: Annotated[int, Option(min=0, metavar="N", help="For the trials.")] = 1,
    jobs: Jobs = None,
    force: Force = False,
) -> None:
    """Every figure of the paper, with its data."""
    commands.paper(output, trials, seed, jobs, force)


@app.command()
def init(
    source: Annotated[
        str, Argument(metavar="[SOURCE]", help=f"{SOURCES}; or a .net.xml.")
    ] = "ring",
    output: Annotated[
        Path, Option("-o", "--output", metavar="FILE", help="Where to write; - to print.")
    ] = Path("scenario.toml"),
    force: Force = False,
) -> None:
    """Write a commented scenario file to start from."""
    commands.init(source, output, force)


@app.command()
def export(
    folder: Folder,
    output: Annotated[Path, Option("-o", "--output", metavar="FILE", help="Where to write.")],
    force: Force = False,
) -> None:
    """Write a run's contacts for the ONE simulator."""
    commands.export(folder, output, force)


@app.command()
def animate(
    folder: Folder,
    output: Annotated[
        Path, Option("-o", "--output", metavar="FILE.gif", help="Where to write.")
    ] = Path("map.gif"),
    force: Force = False,
) -> None:
    """Write the report's moving map as an animated GIF, for a talk or a web page."""
    commands.animate(folder, output, force)


def main() -> None:
    """Run the command, and turn a failure into one message and an exit status."""
    gc.set_threshold(200_000)  # a run makes millions of small objects, and hardly any cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # clean up as after Ctrl-C
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        app()
    except InputError as error:
        _fail(str(error), 2)
    except RunError as error:
        _fail(str(error), 1)
    except OSError as error:
        _fail(f"{error.strerror or error}{f': {error.filename}' if error.filename else ''}.", 1)
    except MemoryError:
        _fail("Out of memory. Simulate less time, or fewer tasks or RSUs.", 1)
    finally:
        gc.freeze()  # or leaving takes a last look at each of them


def _fail(message: str, status: int) -> None:
    print(f"Error: {message}", file=sys.stderr)
    sys.exit(status)
