"""Choosing a stretch of a run, and working out what the moving map shows of it."""

import math

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.cloud import engine
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import table, vehicle_seconds
from sumo_evcc.core.track_block import TrackBlock
from sumo_evcc.core.tracks import Tracks
from sumo_evcc.pipeline import policy_loader
from sumo_evcc.pipeline.coverage import Deployment, deployment_of
from sumo_evcc.radio.outlines import rings_of_each
from sumo_evcc.report.playback import Playback
from sumo_evcc.report.scenery import Scenery, credit_of

DEADLINES_SHOWN = 3  # the length of the stretch, in deadlines
SHORTEST_SECONDS = 120.0
# These two keep the page small.
MOST_VEHICLES = 10_000
MOST_POSITIONS = 160_000


def of(
    run: ObservedRun,
    tracks: Tracks | None,
    ledger: Ledger | None,
    deployment: Deployment | None = None,
) -> Playback | None:
    """The run's busiest stretch, or None if its tracks or its replicas are not known.

    `ledger` is the engine's record of the run. A run that was loaded from a folder has none.
    `deployment` is the run's, if the caller has it already: tracing a radio's coverage is slow.
    """
    if not tracks or run.trace.vehicles is None or not (ledger := ledger or _played_again(run)):
        return None
    begin, end = _busiest_stretch(run)
    stays = run.trace.vehicles
    stays = stays[(stays["depart"] <= end) & ~(stays["arrive"] < begin)]
    if stays.empty or end <= begin:
        return None
    one_in = math.ceil(len(stays) / MOST_VEHICLES)
    shown = stays.iloc[::one_in]
    spacing = max(vehicle_seconds(shown, begin, end) / MOST_POSITIONS, 0.001)
    numbers = {name: number for number, name in enumerate(shown["vehicle"])}
    moves = _tracks(tracks, numbers, begin, end, spacing)
    return Playback(
        begin,
        end,
        moves,
        _replicas(ledger, numbers, begin, end),
        _tasks(ledger, run.link.rsus, begin, end),
        Scenery.of(run.trace, moves[["x", "y"]].to_numpy(), *_outlines(run, deployment)),
        one_in,
    )


def gif(run: ObservedRun, tracks: Tracks | None, ledger: Ledger | None) -> bytes:
    """The same stretch as an animated GIF. Raises an `InputError` if it is not known."""
    from sumo_evcc.report import animation

    if playback := of(run, tracks, ledger):
        return animation.gif(playback, credit_of(run.scenario, run.trace))
    if not tracks:
        raise InputError(
            "This run has no tracks to animate. It needs traffic with positions, and a new run of "
            "its scenario.toml with --set traffic.tracks=true."
        )
    raise InputError(
        "There is nothing to animate: either no vehicle takes part, or the run's replicas are not "
        "known. A run folder stores neither them nor a policy of your own. Replay the run with a "
        "built-in policy, or watch the moving map in its report.html."
    )


def _played_again(run: ObservedRun) -> Ledger | None:
    """A user's policy is never called a second time: it may be slow, or have side effects."""
    if not policy_loader.is_built_in(run.scenario):
        return None
    ledger = Ledger()
    tasks = engine.play(run.link, run.scenario, policy_loader.policy_for(run.scenario), ledger)
    # Another version of a built-in policy may have made the stored run.
    outcome = ["replicas", "finished"]
    return ledger if np.array_equal(tasks[outcome], run.tasks[outcome], equal_nan=True) else None


def _outlines(
    run: ObservedRun, deployment: Deployment | None
) -> tuple[list[list[Floats]], list[Floats]]:
    """The rings around each RSU's coverage, and those around the buildings that shape it."""
    deployment = deployment or deployment_of(run.scenario, run.trace)
    assert deployment  # a run with tracks has a whole map
    coverage = [[ring for patch in own for ring in patch] for own in deployment.outlines]
    buildings = rings_of_each(shapely.get_parts(deployment.buildings.polygons))
    return coverage, [ring for building in buildings for ring in building]


def _busiest_stretch(run: ObservedRun) -> tuple[float, float]:
    """Of the stretches that begin with a round, the one with the most meetings.

    The policy has no say in this, so the reports of two policies show the same traffic.
    """
    length = max(DEADLINES_SHOWN * run.scenario.tasks.longest_deadline, SHORTEST_SECONDS)
    last_start = max(run.trace.end - length, run.start)
    starts = np.union1d(run.tasks["release"], run.start)
    starts = starts[starts <= last_start]
    times = np.sort(run.meetings["time"])
    meetings = np.searchsorted(times, starts + length) - np.searchsorted(times, starts)
    begin = float(starts[meetings.argmax()])
    return begin, min(round(begin + length, 3), run.trace.end)


def _tracks(
    tracks: Tracks, numbers: dict[str, int], begin: float, end: float, spacing: float
) -> pd.DataFrame:
    """The tracks of the numbered vehicles, with about `spacing` seconds or more between rows."""
    number_of = np.array([numbers.get(name, -1) for name in tracks.vehicles()], int)
    columns = {"vehicle": int, "time": float, "x": float, "y": float, "first": bool}
    pieces = [table([], **columns)]
    for block in tracks.blocks(begin, end):
        rows = _rows_needed(block, begin, end, spacing) & (number_of[block.vehicle] >= 0)
        piece = pd.DataFrame({name: getattr(block, name)[rows] for name in columns})
        pieces.append(piece.assign(vehicle=number_of[piece["vehicle"]]))
    # A track that goes on in a later block repeats its last position there.
    joined = pd.concat(pieces).sort_values("vehicle", kind="stable")
    joined = joined.drop_duplicates(["vehicle", "time", "x", "y"], ignore_index=True)
    starts = joined.pop("first") | (joined["vehicle"].diff() != 0)
    return joined.assign(track=starts.cumsum() - 1)


def _rows_needed(block: TrackBlock, begin: float, end: float, spacing: float) -> Flags:
    """The rows that show where each vehicle is from `begin` to `end`."""
    has_previous, has_next = block.joined, np.roll(block.joined, -1)
    previous_time: Floats = np.where(has_previous, np.roll(block.time, 1), block.time)
    next_time: Floats = np.where(has_next, np.roll(block.time, -1), block.time)
    touches_stretch = (next_time >= begin) & (previous_time <= end)
    is_inner = has_previous & has_next & (begin < block.time) & (block.time < end)
    in_same_slot = previous_time // spacing == block.time // spacing
    too_close = in_same_slot & (next_time - block.time < spacing)
    return touches_stretch & ~(is_inner & too_close)


def _replicas(ledger: Ledger, numbers: dict[str, int], begin: float, end: float) -> pd.DataFrame:
    rows = (
        (numbers[replica.vehicle], replica.given, ledger.helps_until(replica), replica.handed_over)
        for replica in ledger.replicas
        if replica.given <= end and replica.handed_over > begin and replica.vehicle in numbers
    )
    return table(rows, vehicle=int, given=float, helps_until=float, carried_until=float)


def _tasks(ledger: Ledger, rsus: list[str], begin: float, end: float) -> pd.DataFrame:
    number_of = {name: number for number, name in enumerate(rsus)}
    rows = []
    for task in ledger.tasks:
        if task.release < end and (open_until := ledger.open_until(task)) > begin:
            outcome = ledger.outcomes.get(task)
            via = number_of[outcome.via] if outcome and outcome.time <= task.due else -1
            rows.append((number_of[task.rsu], task.release, open_until, via))
    return table(rows, rsu=int, release=float, open_until=float, via=int)
