"""The section `traffic`: where the vehicles come from, and which of them take part."""

from typing import Annotated, Any, ClassVar, Self

from pydantic import BeforeValidator, model_validator

from sumo_evcc.scenario import bundled
from sumo_evcc.scenario.sections.fields import (
    Amount,
    Duration,
    Encoding,
    Names,
    Positive,
    Seconds,
    Section,
    Share,
    Words,
    instant,
    key,
)

SOURCES = ("sumocfg", "network", "fcd", "contacts", "pve")

# Keys that mean something only beside certain sources.
COMPANIONS = {
    "density": ("network",),
    "jam_spacing": ("network",),
    "left_hand": ("network",),
    "presence": ("contacts",),
    "rsu_nodes": ("contacts",),
    "columns": ("fcd",),
    "encoding": ("fcd", "contacts"),
    "max_gap": ("fcd",),
    "max_speed": ("fcd",),
    "begin": ("fcd", "contacts"),
    "sumo_args": ("sumocfg", "network"),
    "road_length": ("fcd", "contacts"),
}

# Keys that a replay may change, since no vehicle moves differently for them.
REPLAYABLE = {"warmup", "equipped", "types", "route_estimates", "tracks"}

MAX_SPEED_KMH = 250.0  # the default of max_speed
CAR_LENGTH = 5.0  # metres, of the cars of a closed fleet
JAM_SPACING = 7.5  # metres that SUMO's default car takes up in a jam, with its gap


class Pve(Section):
    """The paper's model: a Poisson number of vehicles, with exponential times between meetings."""

    vehicles: Amount = key(..., "The mean number of vehicles.")
    rate: Amount = key(..., "Meetings per second of one vehicle with one RSU.")
    fixed_fleet: bool = key(False, "Keep the number of vehicles fixed, instead of drawing it.")


class TrafficSettings(Section):
    """Where the vehicles come from. Give one of sumocfg, network, fcd, contacts and pve."""

    PATHS: ClassVar = ("sumocfg", "network", "fcd", "contacts", "presence")

    sumocfg: str | None = key(None, "A SUMO config, or the bundled highway or a10.")
    network: str | None = key(
        None,
        "A SUMO network, or a bundled one by its name. A closed fleet is put on it: a fixed set "
        "of cars that keep driving and turn at random.",
    )
    density: Positive | None = key(
        None, "With network: cars per km of road, all lanes of one direction together."
    )
    jam_spacing: Positive | None = key(
        None,
        "With network: the metres of lane that a car takes up in a jam. Without it, 14.28 on the "
        "bundled ring, for the paper's 140 vehicles per km on two lanes, and 7.5 elsewhere.",
    )
    left_hand: bool = key(False, "With an OpenStreetMap network: the vehicles drive on the left.")
    fcd: str | None = key(
        None,
        "Recorded positions: SUMO's floating car data, a table of GPS fixes, GPX, a GeoLife folder "
        "or ns-2 movements. A folder or a pattern such as cabs/*.txt stands for several files.",
    )
    columns: Names | None = key(
        None,
        'With fcd: what the columns of a table hold, as ["lat", "lon", "-", "time"]. Without it, '
        "the header says. Without an id, each file is one vehicle.",
    )
    max_gap: Duration | None = key(
        None,
        "With fcd: fixes up to this many seconds apart are joined by a straight line. Without it, "
        "five usual sampling periods, and at least 30 s. SUMO's own recordings are never bridged.",
    )
    max_speed: Positive | None = key(
        None, "With fcd: a fix that could be reached only at more km/h is dropped. Without it, 250."
    )
    contacts: str | None = key(None, "A file of recorded contacts between vehicles and RSUs.")
    presence: str | None = key(
        None, "With contacts: a table of when each vehicle was on the map. The theory needs it."
    )
    rsu_nodes: Names | None = key(
        None, "With contacts from the ONE simulator: the nodes that are RSUs."
    )
    encoding: Encoding | None = key(
        None,
        "With fcd or contacts: the encoding of the tables, if they are not in UTF-8, as in "
        '"gbk", "shift-jis", "cp949" or "cp1251".',
    )
    pve: Pve | None = key(None, "The paper's model, as { vehicles = 600, rate = 0.0016 }.")
    begin: Annotated[Seconds, BeforeValidator(instant)] | None = key(
        None,
        "With fcd or contacts: when to start, in seconds on the recording's clock or as a date. "
        "A date is in UTC unless it has a time zone, as in 2015-09-06T12:00-05:00.",
    )
    end: Annotated[Duration, BeforeValidator(instant)] | None = key(
        None,
        "When to stop, on the traffic's own clock. Without it, the source decides: a closed fleet "
        "drives for 3600 s, and the paper's model runs for 100 rounds.",
    )
    warmup: Seconds = key(0.0, "Seconds from the beginning to the first round of tasks.")
    sumo_args: Words = key((), 'More options for SUMO, as ["--scale", "1.2"].')
    road_length: Positive | None = key(
        None, "With fcd or contacts: the length of the roads in metres, which the paper calls S."
    )
    equipped: Share = key(1.0, "The share of vehicles that take part.")
    types: Names | None = key(
        None,
        "The vehicle types or classes that take part. Without it, all do but bicycles, "
        "pedestrians, wheelchairs, rail and ships.",
    )
    route_estimates: bool = key(
        False, "Store when each vehicle expects to reach its next RSU, for the policy route."
    )
    tracks: bool = key(
        True, "Store the vehicles' positions, so that other RSUs can be tried without simulating."
    )

    @property
    def source(self) -> str | None:
        """The key that names the traffic, if there is one."""
        return next(iter(self.given(*SOURCES)), None)

    @property
    def car_spacing(self) -> float:
        """`jam_spacing`, with its default filled in."""
        return self.jam_spacing or bundled.JAM_SPACING.get(self.network or "", JAM_SPACING)

    @property
    def top_speed(self) -> float:
        """`max_speed` in m/s, with its default filled in."""
        return (self.max_speed or MAX_SPEED_KMH) / 3.6

    def as_used(self) -> dict[str, Any]:
        """The settings that have an effect, with the defaults filled in."""
        used = super().as_used() | ({"jam_spacing": self.car_spacing} if self.network else {})
        if self.tracks:  # the folder shows that by itself
            del used["tracks"]
        if not self.left_hand:
            del used["left_hand"]
        return {name: used[name] for name in type(self).model_fields if name in used}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._at_most_one(*SOURCES)
        if self.network and not self.density:
            raise ValueError("a network needs a density, in vehicles per km")
        if self.car_spacing < CAR_LENGTH:
            raise ValueError(f"jam_spacing can't be less than a car's length, {CAR_LENGTH:g} m")
        if self.fcd and self.begin is not None and self.end and self.end <= self.begin:
            raise ValueError("end must be after begin; both are times on the recording's clock")
        for name, sources in COMPANIONS.items():
            is_set = getattr(self, name) != type(self).model_fields[name].default
            if is_set and self.source not in sources:
                raise ValueError(f"{name} goes only with {' or '.join(sources)}")
        return self
