"""A finished plan, and its folder."""

import os
import re
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from pathlib import Path
from typing import Any, Self
from xml.etree import ElementTree

import pandas as pd

from sumo_evcc.core.errors import InputError, RunError
from sumo_evcc.core.trace import Trace
from sumo_evcc.files import csv_json, output_folder
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.saving import as_toml
from sumo_evcc.storage.run_folder import check_format

COLUMNS: dict[str, type] = {
    "method": str, "rsus": int, "fitted": float, "held_out": float, "low": float, "high": float,
    "coverage": float,
}  # fmt: skip
TRADE_COLUMNS: dict[str, type] = dict.fromkeys(["min_coverage", *list(COLUMNS)[2:]], float)
_SITES: dict[str, type] = {"rsu": str, "x": float, "y": float, "radius": float}
_SITES_FILE = "rsus.csv"
_POI_COLOURS = {"kept": "119,119,119", "chosen": "0,114,178"}
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")  # these are spelt out, as in \x1b


@dataclass(frozen=True, eq=False, repr=False)
class Plan:
    """Where the RSUs should stand, as `plan` returns it.

    Attributes:
        settings: The scenario that was planned for. To run the plan, save it and give the folder's
            `scenario.toml` to `run`.
        rsus: The table `rsu, x, y, radius, role, held_out`, and `lon, lat` if the map has a
            projection. The role is "kept" or "chosen". `held_out` is the RSU's own violation
            ratio on the held-out traffic, and NaN for a collector.
        before: The same, without a role, for the kept RSUs alone, or else the source's own RSUs.
        table: The content of `plan.csv`: `method, rsus, fitted, held_out, low, high, coverage`.
        summary: The content of `plan.json`. `summary["plan"]["held_out"]` is the figure to quote.
        roads: The table `road, x, y` with the corners of each road, for drawing.
        tradeoff: The content of `tradeoff.csv`: the plan, and others of its size for other values
            of `min_coverage`. It is None for a folder that version 0.2 wrote.
    """

    settings: Scenario
    rsus: pd.DataFrame
    before: pd.DataFrame
    table: pd.DataFrame
    summary: dict[str, Any]
    roads: pd.DataFrame
    tradeoff: pd.DataFrame | None = None
    # The rest is for the package's own use.
    inputs: tuple[Path, ...] = field(default=())  # files that saving must not replace
    traces: tuple[Trace, ...] = field(default=())  # before and after, with their map; not stored

    def __repr__(self) -> str:
        ratio = self.summary["plan"]["held_out"]
        return f"<Plan of {len(self.rsus)} RSUs, with a held-out violation ratio of {ratio:.3f}>"

    @classmethod
    def load(cls, folder: str | os.PathLike[str]) -> Self:
        """Open a plan folder that this or any earlier version of sumo-evcc wrote."""
        folder = Path(folder)
        if not (folder / "plan.json").is_file():
            raise InputError(f"{folder} has no plan.json, so it is not a plan folder.")
        check_format(folder, summary := csv_json.read_json(folder / "plan.json"))
        rest: dict[str, type] = {"held_out": float}
        rest |= {"lon": float, "lat": float} if summary.get("has_degrees") else {}
        tradeoff = folder / "tradeoff.csv"
        return cls(
            Scenario.load(folder / "scenario.toml"),
            csv_json.read_csv(folder / _SITES_FILE, **_SITES, role=str, **rest),
            csv_json.read_csv(folder / "before.csv", **_SITES, **rest),
            csv_json.read_csv(folder / "plan.csv", **COLUMNS),
            summary,
            csv_json.read_csv(folder / "roads.csv", road=int, x=float, y=float),
            csv_json.read_csv(tradeoff, **TRADE_COLUMNS) if tradeoff.exists() else None,
        )

    def save(
        self, folder: str | os.PathLike[str], *, force: bool = False, report: bool = True
    ) -> Path:
        """Write the plan folder, and return its path.

        Args:
            folder: A folder that is new or empty.
            force: Also accept a folder of earlier results, and replace it once the new is whole.
            report: Also write `report.html` and its figures.
        """
        folder, failure = Path(folder), None
        output_folder.refuse_if_holds_input(folder, self.inputs)
        with output_folder.staged(folder, force) as stage:
            self._write_tables(stage)
            try:
                if report:
                    self._write_report(stage)
            except Exception as error:  # the search may have taken long, so keep what it found
                failure = error
        if failure:
            raise RunError(
                f"The report failed: {type(failure).__name__}: {failure}\n"
                f"The sites and their figures are safe in {folder}."
            ) from failure
        return folder

    @property
    def _scenario_text(self) -> str:
        """The sites are named by a relative path, so that the folder can be moved."""
        changed = self.settings.replace({"rsus.file": _SITES_FILE, "rsus.encoding": None})
        rsus = changed.rsus.model_copy(update={"file": _SITES_FILE})
        return as_toml(changed.model_copy(update={"rsus": rsus}))

    def _write_tables(self, folder: Path) -> None:
        tables = {"rsus": self.rsus, "before": self.before, "plan": self.table, "roads": self.roads}
        for name, table in {**tables, "tradeoff": self.tradeoff}.items():
            if table is not None:
                csv_json.write_csv(table, folder / f"{name}.csv")
        csv_json.write_json(self.summary, folder / "plan.json")
        (folder / "scenario.toml").write_text(self._scenario_text, encoding="utf-8")
        write_pois(self.rsus, folder / "rsus.poi.xml")
        if "lon" in self.rsus:
            write_geojson(self.rsus, folder / "rsus.geojson")

    def _write_report(self, folder: Path) -> None:
        from sumo_evcc.pipeline.reporting import scenery_of  # matplotlib is slow to import
        from sumo_evcc.report.maps import Scenery
        from sumo_evcc.report.studies import plan_page

        sceneries = []
        for rsus, trace in zip_longest((self.before, self.rsus), self.traces):
            scored = scenery_of(self.settings, trace) if trace else None
            scenery = scored or Scenery.of_discs(rsus, self.roads, self.summary.get("credit"))
            sceneries.append(replace(scenery, rsus=rsus.assign(radius=scenery.rsus["radius"])))
        plan_page.write(
            self.summary, self.table, self.tradeoff, sceneries, self._scenario_text, folder
        )


def write_pois(rsus: pd.DataFrame, path: Path) -> None:
    """Write an additional file for SUMO and netedit, with a POI of the type `rsu` for each site."""
    root = ElementTree.Element("additional")
    for site in rsus.itertuples():
        place = {"x": repr(site.x), "y": repr(site.y)}
        look = {"type": "rsu", "color": _POI_COLOURS[site.role], "layer": "10"}
        name = _NOT_IN_XML.sub(lambda found: repr(found[0])[1:-1], site.rsu)
        poi = ElementTree.SubElement(root, "poi", {"id": name} | place | look)
        ElementTree.SubElement(poi, "param", key="radius", value=repr(site.radius))
        ElementTree.SubElement(poi, "param", key="role", value=site.role)
    ElementTree.indent(root)
    path.write_bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True) + b"\n")


def write_geojson(rsus: pd.DataFrame, path: Path) -> None:
    """Write a point for each site of a table that has the columns `lon` and `lat`."""
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [site.lon, site.lat]},
            "properties": {"rsu": site.rsu, "radius": site.radius, "role": site.role},
        }
        for site in rsus.itertuples()
    ]
    csv_json.write_json({"type": "FeatureCollection", "features": features}, path)
