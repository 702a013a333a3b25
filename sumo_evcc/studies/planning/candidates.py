"""The sites that a plan keeps, the candidates that it may add, and which of them fit together."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import count, islice
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.spatial import KDTree

from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.pipeline.coverage import ranges_in_the_open
from sumo_evcc.rsus import placement, sites
from sumo_evcc.scenario import Scenario
from sumo_evcc.studies.planning.goal import Goal

MOST_CANDIDATES = 4000  # time and memory grow with the square of their number
MOST_SPOTS = 500
SPOT_GAP_IN_RANGES = 0.5  # between two busy spots
ROUNDING_METRES = 1e-6
EXACT_UP_TO_SITES = 400  # with more, the most sites that fit are found by a greedy rule alone
SOLVER_NODES = 200  # a limit on work and not on time, so that every machine gets the same answer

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
    conflict = conflicts(points_of(table), clearances(table, scenario, goal))
    wanted = len(table) if goal.target is not None else goal.rsus or 1
    packing = pack(conflict[len(kept) :, len(kept) :], wanted)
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
    points, halves = points_of(table), clearances(table, scenario, goal)
    clear = np.ones(len(table), bool)
    for site in zip(points_of(kept), clearances(kept, scenario, goal), strict=True):
        clear &= ~too_close(points, halves, *site)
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
    return sites.read(scenario.replace({"rsus.file": path}).rsus, road_map)


def _busy_spots(scenario: Scenario, road_map: RoadMap) -> pd.DataFrame:
    """The busiest spot, then the busiest that is not right beside an earlier one, and so on."""
    points, loads = placement.spots(road_map)
    gap, tree = SPOT_GAP_IN_RANGES * ranges_in_the_open(scenario)[0], KDTree(points)

    def beside(spot: int) -> Ints:
        return np.array(tree.query_ball_point(points[spot], gap - ROUNDING_METRES), int)

    chosen = list(islice(placement.busiest(loads, np.ones(len(points), bool), beside), MOST_SPOTS))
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


def too_close(points: Floats, clearances: Floats, point: Floats, clearance: float) -> Flags:
    """Which of the `points`, rows of x and y, may not have an RSU if `point` has one.

    Two RSUs must stand at least the sum of their clearances apart, and never on the same spot.
    """
    distances = np.hypot(*(points - point).T)
    return (distances < clearances + clearance - ROUNDING_METRES) | (distances == 0)


def conflicts(points: Floats, clearances: Floats) -> Flags:
    """For each pair of sites, whether they are too close. Each site conflicts with itself."""
    rows = [too_close(points, clearances, *site) for site in zip(points, clearances, strict=True)]
    return np.array(rows, bool).reshape(len(points), len(points))


@dataclass(frozen=True)
class Packing:
    """Sites that fit together. If `is_largest`, it is proven that no more of them do."""

    sites: list[int]
    is_largest: bool


def pack(conflict: Flags, wanted: int) -> Packing:
    """At least `wanted` sites of which no two conflict, or else as many as can be found."""
    free, sites = np.ones(len(conflict), bool), []
    neighbours = conflict.sum(axis=1)
    while free.any():  # take the site that rules out the fewest others
        sites.append(int(np.flatnonzero(free)[neighbours[free].argmin()]))
        ruled_out = free & conflict[sites[-1]]
        neighbours = neighbours - conflict[ruled_out].sum(axis=0)
        free &= ~ruled_out
    greedy = Packing(sites, is_largest=len(sites) == len(conflict))
    if len(sites) >= wanted or greedy.is_largest or len(conflict) > EXACT_UP_TO_SITES:
        return greedy
    solved = _by_integer_program(conflict)
    return solved if len(solved.sites) >= len(sites) else greedy


def _by_integer_program(conflict: Flags) -> Packing:
    """A maximum independent set. Each constraint allows one site of a group that all conflict."""
    from scipy.optimize import LinearConstraint, milp

    groups, uncovered = [], np.triu(conflict, 1)
    for first, second in np.argwhere(uncovered).tolist():
        if uncovered[first, second]:
            group, joinable = [first, second], conflict[first] & conflict[second]
            for site in np.flatnonzero(joinable).tolist():
                if joinable[site] and site not in (first, second):
                    group.append(site)
                    joinable &= conflict[site]
            uncovered[np.ix_(group, group)] = False
            groups.append(np.isin(np.arange(len(conflict)), group))
    ones = np.ones(len(conflict))
    answer = milp(
        -ones,
        integrality=ones,
        bounds=(0, 1),
        constraints=LinearConstraint(np.array(groups, float), ub=1),
        options={"node_limit": SOLVER_NODES},
    )
    sites = [] if answer.x is None else np.flatnonzero(answer.x > 0.5).tolist()
    return Packing(sites, is_largest=answer.success)
