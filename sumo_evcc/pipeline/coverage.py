"""Putting a scenario's RSUs on a map, and working out where each of them can be reached."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.meetings import Meetings
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.trace import Trace, Traffic
from sumo_evcc.radio import link, outlines, radio_warnings, sampler, shadowing
from sumo_evcc.radio.contacts import ContactFinder
from sumo_evcc.radio.discs import Discs
from sumo_evcc.radio.link_budget import LinkBudget, budgets_and_ranges
from sumo_evcc.radio.signal_coverage import SignalCoverage
from sumo_evcc.roads import buildings
from sumo_evcc.roads.footprints import Footprints
from sumo_evcc.rsus import layout, site_warnings
from sumo_evcc.rsus.sites import gives_radii
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.radio import RadioSettings
from sumo_evcc.traffic import participants


@dataclass(frozen=True)
class Deployment:
    """RSUs in place.

    Attributes:
        rsus: The table `rsu, x, y, radius`. With `radio.power`, the radius is the range.
        coverage: Where each can be reached.
        ranges: How far each reaches in the open, with no buildings and no shadowing, in metres.
        buildings: Those that the radio model uses. Discs use none.
        road_map: The map that they stand on, with the file of buildings if one was read.
        warnings: What a user should know about these RSUs.
    """

    rsus: pd.DataFrame
    coverage: Coverage
    ranges: Floats
    buildings: Footprints
    road_map: RoadMap
    warnings: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        """The RSUs' ids, in the order of their numbers."""
        return self.rsus["rsu"].tolist()

    def trace_of(self, traffic: Traffic, contacts: pd.DataFrame) -> Trace:
        """The trace of a traffic that had these contacts with the RSUs."""
        return replace(traffic, road_map=self.road_map).seen_by(self.rsus, contacts, self.warnings)

    @cached_property
    def outlines(self) -> list[list[outlines.Polygon]]:
        """For each RSU, the polygons in which it can be reached. They are for drawing only."""
        if isinstance(self.coverage, SignalCoverage):
            return outlines.of_signals(self.coverage.budget)
        return outlines.of_discs(self.rsus[["x", "y"]].to_numpy(float), self.ranges)


def deploy(scenario: Scenario, road_map: RoadMap, sites: pd.DataFrame | None = None) -> Deployment:
    """The scenario's RSUs and radio on this map.

    `sites` is a table `rsu, x, y, radius` that takes the place of the scenario's section `rsus`.
    """
    radio = scenario.radio
    reach = ranges_in_the_open(scenario)[0] if radio.sets_range else scenario.rsus.radius
    rsus, notes = layout.place(scenario, road_map, reach) if sites is None else (sites, ())
    radii = rsus["radius"].to_numpy(float)
    ranges = ranges_in_the_open(scenario, radii)
    warnings = [*notes, *radio_warnings.ignored_keys(scenario)]
    is_given = bool(scenario.rsus.file or scenario.rsus.junctions)
    warnings += site_warnings.of_layout(rsus, ranges, road_map, given=is_given)
    if radio.model == "disc":
        return Deployment(rsus, Discs(rsus), radii, Footprints.of(None), road_map, tuple(warnings))

    road_map = _with_building_file(radio, road_map)
    footprints = buildings_of(radio, road_map)
    budget = LinkBudget(
        radio, scenario.seed, rsus[["x", "y"]].to_numpy(float), radii, footprints.polygons
    )
    if radio.sets_range:
        have_radii = sites is None and gives_radii(scenario.rsus, road_map)
        warnings += radio_warnings.about_power(scenario, reach, sites_have_radii=have_radii)
        rsus = rsus.assign(radius=ranges)
    else:
        warnings += radio_warnings.about_dips(radii, ranges)
    warnings += radio_warnings.about_buildings(radio, footprints, road_map, rsus, budget)
    return Deployment(rsus, SignalCoverage(budget), ranges, footprints, road_map, tuple(warnings))


def deployment_of(scenario: Scenario, trace: Trace) -> Deployment | None:
    """The deployment that a finished run had, or None if what it rests on is not known."""
    if trace.road_map is None or trace.rsus["x"].isna().any():
        return None
    if scenario.radio.model != "disc" and not is_whole(trace.road_map):
        return None
    return replace(deploy(scenario, trace.road_map, trace.rsus), warnings=trace.coverage_warnings)


def on_tracks(traffic: Traffic, deployments: Sequence[Deployment]) -> list[Trace]:
    """The traffic's trace for each deployment of RSUs, from one pass over its stored tracks."""
    assert traffic.tracks
    finders = [ContactFinder(deployment.coverage) for deployment in deployments]
    for block in traffic.tracks.blocks():
        for finder in finders:
            finder.add(block)
    vehicles = traffic.tracks.vehicles()
    return [
        deployment.trace_of(traffic, finder.table(vehicles, deployment.names))
        for deployment, finder in zip(deployments, finders, strict=True)
    ]


def needs_samples(scenario: Scenario, for_policy: bool) -> bool:
    """Whether the contacts get samples: if the data rates need them, or a policy wants them."""
    return scenario.traffic.tracks and (for_policy or scenario.rate_follows_signal)


def with_samples(scenario: Scenario, trace: Trace, *, for_policy: bool = False) -> Trace:
    """The trace with its contacts' samples, if it `needs_samples`."""
    if not scenario.traffic.tracks:
        return replace(trace, samples=None)
    if trace.samples is not None or not (trace.tracks and needs_samples(scenario, for_policy)):
        return trace
    trace.tracks.check()
    deployment = deployment_of(scenario, trace)
    assert deployment
    samples = sampler.of_contacts(trace.contacts, trace.tracks, deployment.coverage, trace.rsus)
    return replace(trace, samples=samples)


def meetings_of(scenario: Scenario, trace: Trace, *, for_policy: bool = False) -> Meetings:
    """What the link hands to the cloud, from a trace with all vehicles."""
    trace = with_samples(scenario, trace, for_policy=for_policy)
    return link.meetings(participants.filter_trace(trace, scenario), scenario)


def is_whole(road_map: RoadMap) -> bool:
    """Whether a map has more than the roads. A run folder may have kept only those."""
    return road_map.network is not None or road_map.spots is not None


def buildings_of(radio: RadioSettings, road_map: RoadMap) -> Footprints:
    """The buildings that `radio.buildings` stands for on this map."""
    if isinstance(radio.buildings, str):
        file = _with_building_file(radio, road_map).building_file
        return Footprints.of(file.outlines if file else None)
    return Footprints.of(None if radio.buildings is False else road_map.buildings)


def _with_building_file(radio: RadioSettings, road_map: RoadMap) -> RoadMap:
    """The map with a copy of the file that the radio names. A copy that it has already is kept."""
    path, stored = radio.buildings, road_map.building_file
    if not isinstance(path, str) or (stored and stored.path == path):
        return road_map
    return replace(road_map, building_file=buildings.read(path, road_map))


def ranges_in_the_open(scenario: Scenario, radii: Floats | None = None) -> Floats:
    """How far RSUs with these radii reach, in metres. Without radii, one with `rsus.radius`."""
    radio = scenario.radio
    radii = np.array([scenario.rsus.radius]) if radii is None else radii
    ranges = radii if radio.model == "disc" else budgets_and_ranges(radio, radii)[1]
    if radio.sets_range and not ranges.all():
        raise InputError(
            f"With radio.power = {radio.power:g} dBm and radio.sensitivity = "
            f"{radio.sensitivity:g} dBm, the signal reaches no vehicle at all. Raise the power, or "
            "lower the sensitivity: it is negative, as in -82."
        )
    return ranges


def coverage_settings(scenario: Scenario) -> dict[str, Any]:
    """The settings that decide which contacts a given traffic has, by their dotted keys."""
    settings = {f"rsus.{key}": value for key, value in scenario.rsus}
    settings |= {f"radio.{key}": value for key, value in scenario.radio}
    if scenario.radio.sets_range and not scenario.rsus.given("radius"):  # giving it adds a warning
        del settings["rsus.radius"]
    if "sensitivity" in scenario.radio.ignored():  # the warning about it depends on the rates
        settings["link.rates"] = scenario.rate_follows_signal
    is_shadowed = scenario.radio.model != "disc" and any(shadowing.deviations(scenario.radio))
    if scenario.rsus.placement == "random" or is_shadowed:
        settings["seed"] = scenario.seed
    return settings


def coverage_files(scenario: Scenario) -> list[str]:
    """The files that those settings name."""
    sections = (scenario.rsus, scenario.radio)
    paths = (getattr(section, key) for section in sections for key in section.PATHS)
    return [path for path in paths if isinstance(path, str)]
