"""Handing a finished run to the report: its analysis, its map and the stretch that is played."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from sumo_evcc.analysis.measured import ObservedRun
from sumo_evcc.analysis.summary import RunAnalysis
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.cloud.play import play
from sumo_evcc.cloud.policies import loader
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import Trace
from sumo_evcc.pipeline.coverage import deployment_of
from sumo_evcc.radio.outlines import rings_of_each
from sumo_evcc.report import html, maps
from sumo_evcc.report.content import ReportContent
from sumo_evcc.report.moving_map import playback
from sumo_evcc.scenario import Scenario


def write_report(
    analysis: RunAnalysis, trace: Trace, folder: Path, ledger: Ledger | None = None
) -> None:
    """Write `report.html` and `figures/` into the folder. `ledger` is the engine's record."""
    run, scenery = analysis.run, scenery_of(analysis.run.scenario, trace)
    ledger = ledger or _played_again(run)
    content = ReportContent(
        run, trace, analysis.summary, analysis.comparison, analysis.validation, scenery, ledger
    )
    html.write(content, folder, playback_of(run, trace, ledger, scenery))


def gif(run: ObservedRun, trace: Trace, ledger: Ledger | None) -> bytes:
    """The moving map as an animated GIF. Raises an `InputError` if there is nothing to show."""
    from sumo_evcc.report.moving_map import animation

    if not trace.tracks:
        raise InputError(
            "This run has no tracks to animate. It needs traffic with positions, and a new run of "
            "its scenario.toml with --set traffic.tracks=true."
        )
    if stretch := playback_of(run, trace, ledger, scenery_of(run.scenario, trace)):
        return animation.gif(stretch)
    raise InputError(
        "There is nothing to animate: either no vehicle takes part, or the run's replicas are not "
        "known. A run folder stores neither them nor a policy of your own. Replay the run with a "
        "built-in policy, or watch the moving map in its report.html."
    )


def scenery_of(scenario: Scenario, trace: Trace) -> maps.Scenery | None:
    """The map of a trace's RSUs with the scenario's radio, or None if they have no positions."""
    rsus = trace.rsus.dropna(subset=["x", "y"])
    if rsus.empty:
        return None
    roads = trace.road_map.roads if trace.road_map else None
    scenery = maps.Scenery.of_discs(rsus, roads, maps.credit_of(scenario, trace))
    if scenario.radio.model == "disc" or not (deployment := deployment_of(scenario, trace)):
        return scenery
    buildings = rings_of_each(shapely.get_parts(deployment.buildings.polygons))
    return replace(
        scenery,
        rsus=rsus.assign(radius=deployment.ranges),
        coverage=[[ring for patch in patches for ring in patch] for patches in deployment.outlines],
        buildings=[ring for building in buildings for ring in building],
    )


def playback_of(
    run: ObservedRun, trace: Trace, ledger: Ledger | None, scenery: maps.Scenery | None
) -> playback.Playback | None:
    """The stretch to play, or None if the run's tracks or its replicas are not known.

    A run that was loaded from a folder has no `ledger`.
    """
    if trace.tracks and scenery and (ledger := ledger or _played_again(run)):
        return playback.of(run, trace.tracks, ledger, scenery)
    return None


def _played_again(run: ObservedRun) -> Ledger | None:
    """A user's policy is never called a second time: it may be slow, or have side effects."""
    if not loader.is_built_in(run.scenario):
        return None
    ledger = Ledger()
    tasks = play(run.link, run.scenario, loader.policy_for(run.scenario), ledger)
    # Another version of a built-in policy may have made the stored run.
    outcome = ["replicas", "finished"]
    return ledger if np.array_equal(tasks[outcome], run.tasks[outcome], equal_nan=True) else None
