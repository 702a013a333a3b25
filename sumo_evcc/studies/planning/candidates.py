"""The sites that a plan keeps, and the candidates that it may add."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from sumo_evcc.core.arrays import Flags, Floats
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.pipeline.coverage import ranges_in_the_open
from sumo_evcc.rsus import placement, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning import spacing
from sumo_evcc.studies.planning.goal import Goal

MOST_CANDIDATES = 4000  # time and memory grow with the square of their number
MOST_SPOTS = 500
SPOT_GAP_IN_RANGES = 0.5  # between two busy spots

_IN_WORDS = {
    "junctions": "junctions where three or more roads meet",
    "lights": "junctions with traffic lights",
    "spots": "busy spots on the roads",
}


@dataclass(frozen=True)
class Sites:
    """All the sites that a search knows, numbered from 0. The kept ones come first.

    Attributes:
        table: `rsu, x, y, radius`, with names that all differ.
        kept: How many of the sites stand already.
        conflict: For each pair, whether the two are too close together.
        packing: The numbers of candidates that fit together: as many as are wanted, if possible.
        kind: What the candidates are, in words.
    """

    table: pd.DataFrame
    kept: int
    conflict: Flags
    packing: list[int]
    kind: str
    warnings: tuple[str, ...]

    def layout(self, chosen: Sequence[int]) -> pd.DataFrame:
        """The table of the kept sites and of these candidates."""
        return self.table.iloc[[*range(self.kept), *sorted(chosen)]].reset_index(drop=True)


def find(scenario: Scenario, road_map: RoadMap, goal: Goal) -> Sites:
    """The sites for a goal on this map. Refuses a goal that they have no room for."""
    table, kind = _candidates(scenario, road_map, goal.candidates)
    kept = _from_file(scenario, road_map, goal.keep) if goal.keep else table.iloc[:0]
    table = table.drop_duplicates(["x", "y", "radius"])
    table = table[clear_of(kept, table, scenario, goal)]
    if table.empty:
        raise InputError(
            f"None of the {kind} is {_apart(scenario, goal)} from the kept RSUs. Give a smaller "
            "--spacing, or other --candidates."
        )
    warnings: tuple[str, ...] = ()
    if len(table) > MOST_CANDIDATES:
        warnings = (
            f"Of {len(table):,} candidates, only the {MOST_CANDIDATES:,} on the busiest roads were "
            "tried. To pick them yourself, give a file to --candidates.",
        )
        table = _on_busiest_roads(table, road_map)
    table = pd.concat([kept, renamed(table, set(kept["rsu"]))], ignore_index=True)
    conflict = spacing.conflicts(points_of(table), clearances(table, scenario, goal))
    wanted = len(table) if goal.target is not None else goal.rsus or 1
    packing = spacing.pack(conflict[len(kept) :, len(kept) :], wanted)
    if (room := len(packing.sites)) < (goal.rsus or 1):
        fit = f"at most {room} fit" if packing.is_largest else f"room was found for {room}"
        raise InputError(
            f"{goal.rsus} RSUs are too many: among the {len(table) - len(kept):,} {kind}, {fit} "
            f"{_apart(scenario, goal)} apart. Ask for --rsus {room}, or give a smaller --spacing "
            "or other --candidates."
        )
    numbers = [len(kept) + site for site in packing.sites]
    return Sites(table, len(kept), conflict, numbers, kind, warnings)


def points_of(table: pd.DataFrame) -> Floats:
    """A table of sites as rows of x and y."""
    return table[["x", "y"]].to_numpy(float)


def clearances(table: pd.DataFrame, scenario: Scenario, goal: Goal) -> Floats:
    """Each site's half of the spacing, in metres. By default that is its range in the open."""
    if goal.spacing is not None or table.empty:
        return np.full(len(table), (goal.spacing or 0) / 2)
    radii, which = np.unique(table["radius"].to_numpy(float), return_inverse=True)
    return ranges_in_the_open(scenario, radii)[which]


def clear_of(kept: pd.DataFrame, table: pd.DataFrame, scenario: Scenario, goal: Goal) -> Flags:
    """Which of a table's sites keep the spacing from all the `kept` ones."""
    points, own = points_of(table), clearances(table, scenario, goal)
    clear = np.ones(len(table), bool)
    for site in zip(points_of(kept), clearances(kept, scenario, goal), strict=True):
        clear &= ~spacing.too_close(points, own, *site)
    return clear


def site_table(names: Sequence[str], points: Floats, scenario: Scenario) -> pd.DataFrame:
    """The table `rsu, x, y, radius` of sites with the scenario's radius."""
    x, y = points.round(2).T
    columns = {"rsu": pd.Series(names, dtype=str), "x": x, "y": y}
    return pd.DataFrame(columns | {"radius": scenario.rsus.radius})


def renamed(table: pd.DataFrame, taken: Collection[str]) -> pd.DataFrame:
    """The sites, with a number added to each name that is `taken`."""
    used = {*taken, *table["rsu"]}

    def free(name: str) -> str:
        return next(new for n in count(2) if (new := f"{name}-{n}") not in used)

    names = [free(name) if name in taken else name for name in table["rsu"]]
    return table.assign(rsu=pd.Series(names, table.index, dtype=str))


def _candidates(
    scenario: Scenario, road_map: RoadMap, asked: str | Path | None
) -> tuple[pd.DataFrame, str]:
    if isinstance(asked, Path):
        return _from_file(scenario, road_map, asked), f"sites in {asked.name}"
    if road_map.network and asked != "spots":
        junctions = road_map.network.junctions
        wanted = junctions.lights if asked == "lights" else junctions.roads >= 3
        if wanted.any():
            names, points = junctions.names[wanted].tolist(), junctions.points[wanted]
            return site_table(names, points, scenario), _IN_WORDS[asked or "junctions"]
    if asked in ("junctions", "lights"):
        place = road_map.network.name if road_map.network else "A recording of positions"
        raise InputError(
            f"{place} has no {_IN_WORDS[asked]}. Use --candidates spots, or give a file of sites."
        )
    return _busy_spots(scenario, road_map), _IN_WORDS["spots"]


def _from_file(scenario: Scenario, road_map: RoadMap, path: Path) -> pd.DataFrame:
    return sites.read(scenario.replace({"rsus.file": path}), road_map)


def _busy_spots(scenario: Scenario, road_map: RoadMap) -> pd.DataFrame:
    """The busiest spot, then the busiest that is not right beside an earlier one, and so on."""
    points, loads = placement.spots(road_map)
    gap, tree = SPOT_GAP_IN_RANGES * ranges_in_the_open(scenario)[0], KDTree(points)
    free, chosen = np.ones(len(points), bool), list[int]()
    for spot in np.argsort(-loads, kind="stable").tolist():
        if free[spot] and len(chosen) < MOST_SPOTS:
            chosen.append(spot)
            free[tree.query_ball_point(points[spot], gap - spacing.ROUNDING_METRES)] = False
    return site_table([f"spot{n}" for n in range(len(chosen))], points[chosen], scenario)


def _on_busiest_roads(table: pd.DataFrame, road_map: RoadMap) -> pd.DataFrame:
    points, loads = placement.spots(road_map)
    _, nearest = KDTree(points).query(points_of(table), k=min(4, len(points)))
    load = loads[nearest].reshape(len(table), -1).max(axis=1)
    return table.iloc[np.sort(np.argsort(-load, kind="stable")[:MOST_CANDIDATES])]


def _apart(scenario: Scenario, goal: Goal) -> str:
    if goal.spacing is not None:
        return f"{goal.spacing:g} m"
    return f"twice the range ({2 * ranges_in_the_open(scenario)[0]:,.0f} m)"
