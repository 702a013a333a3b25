"""Putting a scenario's RSUs on a map, and working out where each of them can be reached."""

from dataclasses import dataclass
from typing import Any

import pandas as pd

from sumo_evcc.core.coverage import Coverage
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.radio.discs import Discs
from sumo_evcc.rsus import layout
from sumo_evcc.scenario import Scenario


@dataclass(frozen=True)
class Deployment:
    """RSUs in place: the table `rsu, x, y, radius`, their coverage, and warnings about them."""

    rsus: pd.DataFrame
    coverage: Coverage
    warnings: tuple[str, ...] = ()

    @property
    def names(self) -> list[str]:
        """The RSUs' ids, in the order of their numbers."""
        return self.rsus["rsu"].tolist()


def deploy(scenario: Scenario, road_map: RoadMap, sites: pd.DataFrame | None = None) -> Deployment:
    """The scenario's RSUs and radio on this map.

    `sites` is a table `rsu, x, y, radius` that takes the place of the scenario's section `rsus`.
    """
    rsus = layout.place(scenario, road_map) if sites is None else sites
    return Deployment(rsus, Discs(rsus))


def coverage_settings(scenario: Scenario) -> dict[str, Any]:
    """The settings that decide which contacts a given traffic has, by their dotted keys."""
    settings = {f"rsus.{key}": value for key, value in scenario.rsus}
    settings |= {f"radio.{key}": value for key, value in scenario.radio}
    if scenario.rsus.placement == "random":
        settings["seed"] = scenario.seed
    return settings


def coverage_files(scenario: Scenario) -> list[str]:
    """The files that those settings name."""
    sections = (scenario.rsus, scenario.radio)
    paths = (getattr(section, key) for section in sections for key in section.PATHS)
    return [path for path in paths if isinstance(path, str)]
