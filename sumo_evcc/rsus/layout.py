"""The RSUs of a scenario, on the map of its traffic."""

from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.core.errors import InputError, some_of
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.rsus import placement, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.rsus import RsuSettings

MAST_METRES = 0.999  # sites that are less than a metre apart stand at one spot


def place(
    scenario: Scenario, road_map: RoadMap, reach: float
) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The table `rsu, x, y, radius` in the map's metres, and notes on how the sites were read.

    `reach` is the range of an RSU in metres, which `radio.power` may set in place of the radius.
    """
    settings = scenario.rsus
    if road_map.network is None:
        _refuse_what_needs_a_network(settings)
    if settings.junctions:
        return sites.read_with_notes(settings, road_map)
    if settings.file:
        rsus, notes = sites.read_with_notes(settings, road_map)
        masts = _one_for_each_mast(rsus)
        return masts, (*notes, *_left_out(rsus, masts, Path(settings.file)))
    return placement.by_count(scenario, road_map, reach), ()


def check_without_network(settings: RsuSettings) -> None:
    """Refuse, before a long recording is read, RSUs that could not be placed on it."""
    _refuse_what_needs_a_network(settings)
    if settings.file:
        sites.check_file(settings)


def _one_for_each_mast(rsus: pd.DataFrame) -> pd.DataFrame:
    """Of the sites at one spot, the one that reaches farthest, or else the first.

    Lists of masts often have a row for each cell. As RSUs of their own, one cell would collect the
    result of a task that another gave a moment before.
    """
    points = shapely.points(rsus[["x", "y"]].to_numpy(float))
    tree, kept = shapely.STRtree(points), np.zeros(len(rsus), bool)
    for site in np.argsort(-rsus["radius"].to_numpy(), kind="stable"):
        kept[site] = not kept[tree.query(points[site], "dwithin", MAST_METRES)].any()
    return rsus[kept].reset_index(drop=True)


def _left_out(rsus: pd.DataFrame, masts: pd.DataFrame, path: Path) -> list[str]:
    names = rsus["rsu"][~rsus["rsu"].isin(masts["rsu"])].tolist()
    note = (
        f"Some sites in {path.name} stand at one spot, like the cells of a mast. Each spot is one "
        f"RSU, with the longest of their radii. That leaves out {some_of(names)}."
    )
    return [note] if names else []


def _refuse_what_needs_a_network(settings: RsuSettings) -> None:
    if settings.junctions:
        raise InputError(
            "Recorded positions have no junctions for rsus.junctions. Give positions in rsus.file."
        )
    if settings.placement == "even" and not settings.file:
        raise InputError(
            'rsus.placement = "even" follows a road, and recorded positions have no network. '
            'Choose "spread" or "random", or give positions in rsus.file.'
        )
