"""The section `rsus`: where the roadside units stand."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from sumo_evcc.core import limits
from sumo_evcc.scenario.sections.fields import Count, Encoding, Names, Positive, Section, key


class RsuSettings(Section):
    """Where the roadside units (RSUs) stand. Give one of count, file and junctions."""

    PATHS: ClassVar = ("file",)

    count: Annotated[Count, Field(le=limits.RSUS)] = key(10, "How many RSUs to place.")
    file: str | None = key(
        None,
        "A file of sites: a table rsu,x,y or rsu,lon,lat, SUMO's POIs, GeoJSON, KML, or the RSUs "
        "of Veins, Artery or MOSAIC.",
    )
    junctions: Names | None = key(None, "The ids of the network's junctions that get an RSU.")
    radius: Positive = key(100.0, "How far an RSU reaches, in metres, unless its site says.")
    placement: Literal["spread", "busiest", "even", "random"] = key(
        "spread",
        "With count: spread far apart over the busy roads, in the busiest zones that don't "
        "overlap, even along the longest road, or random.",
    )
    encoding: Encoding | None = key(
        None, 'With file: its encoding if that is not UTF-8, as in "gbk", "shift-jis" or "cp1251".'
    )
    omnet_config: str | None = key(
        None, "With an omnetpp.ini as file: the section to read, if its sections' RSUs differ."
    )

    def as_used(self) -> dict[str, Any]:
        """The settings that have an effect, with the defaults filled in."""
        used = super().as_used()
        if self.file or self.junctions:
            del used["count"], used["placement"]
        if not self.file:
            used.pop("encoding", None)
            used.pop("omnet_config", None)
        return used

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._at_most_one("count", "file", "junctions")
        return self
