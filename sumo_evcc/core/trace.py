"""What traffic leaves behind, and all that the cloud and the analysis see of it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.road_map import RoadMap
from sumo_evcc.core.samples import Samples
from sumo_evcc.core.tracks import Tracks

Progress = Callable[[float, float | None], object]  # work done, and all work if that is known

ListRsus = Callable[[Path], pd.DataFrame]  # from a file of sites to the table `Trace.rsus`
SPEED_PERIOD = 10.0  # seconds that one row of `Trace.speeds` covers


@dataclass(slots=True, eq=False)
class Contact:
    """A longest stretch of time in which one vehicle can reach one RSU."""

    vehicle: str
    rsu: str
    enter: float
    leave: float = math.inf  # until it has left
    next_contact: float | None = None  # the vehicle's own estimate, made on entering; inf is never
    samples: Sequence[Floats] | Floats | None = None  # a row for each, if anyone needs them


@dataclass(frozen=True)
class Traffic:
    """What is known of the vehicles, wherever the RSUs stand. Ids are text, and times are seconds.

    Attributes:
        vehicles: The table `vehicle, type, depart, arrive`, where `arrive` is NaN for a vehicle
            that is still on the map at the end. It is None if the source does not say.
        speeds: The table `time, type, samples, speed`. Each row has the mean, in m/s, of speeds
            that were sampled evenly over the vehicles of one type and over `SPEED_PERIOD`.
        road_length: The paper's S, in metres.
        classes: SUMO's vehicle class of each type.
        sumo: The version of SUMO that simulated it.
        recording: Figures on a file of positions, such as how far apart its fixes are.
        reading: How a file of positions was read, in one line for the user.
    """

    vehicles: pd.DataFrame | None
    begin: float
    end: float
    speeds: pd.DataFrame | None = None
    tracks: Tracks | None = None
    road_map: RoadMap | None = None
    road_length: float | None = None
    teleports: int | None = None
    classes: Mapping[str, str] = field(default_factory=dict)
    sumo: str | None = None
    recording: Mapping[str, float] = field(default_factory=dict)
    reading: str = ""
    warnings: tuple[str, ...] = ()

    def seen_by(
        self, rsus: pd.DataFrame, contacts: pd.DataFrame, warnings: Iterable[str] = ()
    ) -> "Trace":
        """The trace of this traffic's contacts with some RSUs, and the warnings about those."""
        shared = {part.name: getattr(self, part.name) for part in fields(Traffic)}
        return Trace(**shared, rsus=rsus, contacts=contacts, coverage_warnings=tuple(warnings))


@dataclass(frozen=True, kw_only=True)
class Trace(Traffic):
    """Traffic, and its contacts with one layout of RSUs.

    Attributes:
        rsus: The table `rsu, x, y, radius`. The last three are NaN if the source has no map.
        contacts: The table `vehicle, rsu, enter, leave` and, with route estimates,
            `next_contact`. It is sorted by `in_order`.
        coverage_warnings: The warnings that hold for these RSUs only.
        samples: The signal and the motion in each contact, once they were taken from the tracks.
    """

    rsus: pd.DataFrame
    contacts: pd.DataFrame
    coverage_warnings: tuple[str, ...] = ()
    samples: Samples | None = None


def vehicle_seconds(vehicles: pd.DataFrame, start: float, end: float) -> float:
    """The time that the vehicles spent on the map between `start` and `end`, added up."""
    depart, arrive = (
        np.nan_to_num(vehicles[name].to_numpy(float), nan=end).clip(start, end)
        for name in ("depart", "arrive")
    )
    return float((arrive - depart).sum())


def in_order(contacts: pd.DataFrame) -> pd.DataFrame:
    """The contacts sorted by the time at which they begin, then by vehicle and by RSU."""
    return contacts.sort_values(["enter", "vehicle", "rsu", "leave"], ignore_index=True)


def table(rows: Iterable[tuple[object, ...]], **columns: type) -> pd.DataFrame:
    """A table whose columns have the given types even if it is empty."""
    return with_types(pd.DataFrame(list(rows), columns=list(columns)), columns)


def with_types(table: pd.DataFrame, types: dict[str, type]) -> pd.DataFrame:
    """As `table.astype(types)`, but a missing text stays missing: pandas 2 would write "None"."""
    typed = table.astype(types)
    texts = [name for name, kind in types.items() if kind is str and table[name].hasnans]
    return typed.assign(**{name: typed[name].mask(table[name].isna()) for name in texts})


def contact_table(contacts: Iterable[Contact], *, estimates: bool = False) -> pd.DataFrame:
    """The contacts as a sorted table. With `estimates`, it has the column `next_contact`."""
    rows = ((c.vehicle, c.rsu, c.enter, c.leave, c.next_contact) for c in contacts)
    whole = table(rows, vehicle=str, rsu=str, enter=float, leave=float, next_contact=float)
    return in_order(whole if estimates else whole.drop(columns="next_contact"))


def contact_list(contacts: pd.DataFrame) -> list[Contact]:
    """The rows of a table of contacts, as objects."""
    columns = [contacts[name].tolist() for name in ("vehicle", "rsu", "enter", "leave")]
    if "next_contact" in contacts:
        columns.append([None if math.isnan(t) else t for t in contacts["next_contact"].tolist()])
    return list(map(Contact, *columns))
