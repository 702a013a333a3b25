"""The options that SUMO ran with, as it notes them at the top of an XML output."""

import html
import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from sumo_evcc.core import clock
from sumo_evcc.files import text, xml

DEFAULT_TELEPORT_SECONDS = 300.0

# SUMO notes them in a comment or, with --write-metadata, in a tag.
_NOTE = re.compile(
    r'(?:<!-- generated on .*? by |<metadata [^>]*?created_by=")\D*([^\s"]+)'
    r"(.*?)(?:-->|</metadata>|\Z)",
    re.DOTALL,
)
# With these, SUMO records only a part of each vehicle's way.
_AREA_FILTERS = (
    "fcd-output.filter-edges.input-file",
    "fcd-output.filter-shapes",
    "device.fcd.radius",
)


@dataclass(frozen=True)
class SumoOptions:
    """SUMO's version and the options that were set. Both are unknown for a CSV file."""

    version: str | None = None
    values: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, path: Path) -> Self:
        """Read them from a file of floating car data."""
        if not (note := _NOTE.search(text.head(path))):
            return cls()
        found = re.findall(r'<([\w.-]+) value="([^"]*)"', note[2])
        return cls(note[1], {name: html.unescape(value) for name, value in found})

    def is_on(self, name: str) -> bool:
        """Whether a switch was set, in any of the spellings that SUMO takes."""
        return self.values.get(name, "").strip().lower() in xml.SUMO_TRUE

    @property
    def teleport_seconds(self) -> float:
        """How long SUMO let a vehicle stand before it teleported it."""
        seconds = self._number("time-to-teleport", DEFAULT_TELEPORT_SECONDS)
        return seconds if seconds > 0 else math.inf

    @property
    def least_teleport_seconds(self) -> float:
        """No vehicle that stood for less was teleported for standing. It is 0 if unknown."""
        if not self.values:
            return 0.0
        limits = [self._number(n, -1) for n in self.values if n.startswith("time-to-teleport.")]
        return min([self.teleport_seconds, *(seconds for seconds in limits if seconds >= 0)])

    @property
    def records_whole_map(self) -> bool:
        """Whether a vehicle that is recorded at all is recorded wherever it drives."""
        return not any(name in self.values for name in _AREA_FILTERS)

    @property
    def filter(self) -> str | None:
        """An option with which only some vehicles, or only some of their way, were recorded."""
        share = self._number("device.fcd.probability", -1)
        if 0 <= share < 1:
            return "device.fcd.probability"
        names = _AREA_FILTERS if share >= 1 else ("device.fcd.explicit", *_AREA_FILTERS)
        return next((name for name in names if name in self.values), None)

    def _number(self, name: str, default: float) -> float:
        try:
            return clock.seconds(self.values[name])
        except (KeyError, ValueError):
            return default
