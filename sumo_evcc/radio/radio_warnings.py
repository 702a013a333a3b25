"""What a user must know about a radio's settings and buildings before trusting a result."""

from collections import defaultdict

import numpy as np
import pandas as pd
import shapely

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.errors import some_of
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.radio.link_budget import LinkBudget
from sumo_evcc.roads.footprints import Footprints
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.radio import RadioSettings

_NOTABLY_FARTHER = 1.05  # a range in the open, as a multiple of the radius that was asked for


def ignored_keys(scenario: Scenario) -> list[str]:
    """One warning for each reason why keys that were set have no effect."""
    by_reason = defaultdict(list)
    for name, reason in scenario.radio.ignored().items():
        if not (name == "sensitivity" and scenario.rate_follows_signal):
            by_reason[reason].append(f"radio.{name}")
    return [
        f"{' and '.join(keys)} {'has' if len(keys) == 1 else 'have'} no effect, because {reason}."
        for reason, keys in by_reason.items()
    ]


def without_positions(scenario: Scenario) -> list[str]:
    """Warn of a radio that is set for traffic which brings its own contacts."""
    if not (scenario.traffic.contacts or scenario.traffic.pve):
        return []
    if not scenario.radio.as_used():
        return []
    warning = (
        f"The keys of [radio] have no effect on the contacts, because traffic."
        f"{scenario.traffic.source} has no positions."
    )
    if scenario.link.max_break is None and scenario.max_break:
        warning += f" radio.model only makes link.max_break {scenario.max_break:g} s."
    return [warning]


def about_power(scenario: Scenario, metres: float, *, sites_have_radii: bool) -> list[str]:
    """Warn of radii that were given, although `radio.power` sets a range of so many metres."""
    if not (scenario.rsus.given("radius") or sites_have_radii):
        return []
    return [
        "rsus.radius and the sites' own radii have no effect on the range, because radio.power "
        f"sets it: {metres:,.0f} m in the open."
    ]


def about_dips(radii: Floats, ranges: Floats) -> list[str]:
    """Warn where the power that just reaches a radius also reaches much farther."""
    worst = (ranges / radii).argmax()
    if ranges[worst] <= _NOTABLY_FARTHER * radii[worst]:
        return []
    return [
        f"The two-ray signal has a dip near {radii[worst]:,.0f} m, so the power that reaches this "
        f"radius also reaches as far as {ranges[worst]:,.0f} m. Give radio.power to choose it."
    ]


def about_buildings(
    radio: RadioSettings,
    footprints: Footprints,
    road_map: RoadMap,
    rsus: pd.DataFrame,
    budget: LinkBudget,
) -> list[str]:
    """Warn of odd shapes, of buildings that are missing or misplaced, and of RSUs indoors."""
    if radio.buildings is False:
        return []
    file = road_map.building_file if isinstance(radio.buildings, str) else None
    warnings = _odd_shapes(footprints)
    if about_file := file.warning if file else road_map.buildings_warning:
        warnings.append(about_file)
    if not len(footprints):
        source = radio.buildings if isinstance(radio.buildings, str) else "The traffic"
        warnings.append(
            f"{source} has no buildings, so nothing blocks the signal. Set radio.buildings to a "
            'file with polygons of the type "building", or to false if the land is open.'
        )
    elif misplaced := _off_the_map(footprints, road_map, budget):
        warnings.append(misplaced)
    if indoors := rsus["rsu"][budget.indoors].tolist():
        verb = "stands" if len(indoors) == 1 else "stand"
        warnings.append(
            f"{some_of(indoors)} {verb} inside a building, whose walls weaken every link. "
            "An RSU on a roof is not modelled: move it to the street."
        )
    return warnings


def _odd_shapes(footprints: Footprints) -> list[str]:
    counts = {
        "mended (open, or crossing themselves)": footprints.mended,
        "skipped as repeats": footprints.repeated,
        f"skipped as unreadable or without area ({some_of(footprints.skipped)})": len(
            footprints.skipped
        ),
    }
    found = [f"{count:,} {what}" for what, count in counts.items() if count]
    return [f"Some outlines of buildings are odd: {'; '.join(found)}."] if found else []


def _off_the_map(footprints: Footprints, road_map: RoadMap, budget: LinkBudget) -> str | None:
    limits = budget.limits[:, None]
    places = [budget.centres - limits, budget.centres + limits, road_map.roads[["x", "y"]]]
    corners = np.concatenate(places)
    low, high = corners.min(axis=0), corners.max(axis=0)
    bounds = shapely.bounds(footprints.polygons)
    on_map = ((bounds[:, :2] <= high) & (bounds[:, 2:] >= low)).all(axis=1)
    first, last = bounds[:, :2].min(axis=0), bounds[:, 2:].max(axis=0)
    # Degrees that are taken for metres put a whole town into a square metre.
    if on_map.any() and (last - first).max() >= 1:
        return None
    return (
        f"The buildings miss the map, so nothing blocks the signal: they lie between "
        f"{_point(first)} and {_point(last)}, and the map between {_point(low)} and "
        f'{_point(high)}. Were they made for another network, or are they degrees without geo="1"?'
    )


def _point(point: Floats) -> str:
    return f"({point[0]:.0f}, {point[1]:.0f})"
