"""What traffic leaves behind, and all that the cloud and the analysis see of it."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

import pandas as pd

Progress = Callable[[float, float | None], object]  # work done, and all work if that is known

SPEED_PERIOD = 10.0  # seconds that one row of `Trace.speeds` covers


@dataclass(slots=True, eq=False)
class Contact:
    """One passage of one vehicle through one RSU's zone."""

    vehicle: str
    rsu: str
    enter: float
    leave: float = math.inf  # until it has left
    next_contact: float | None = None  # the vehicle's own estimate, made on entering; inf is never


@dataclass(frozen=True)
class Trace:
    """The contacts of one simulation or recording, from `begin` to `end`. Ids are text."""

    # rsu, x, y, radius. Position and radius are NaN where the source has no map.
    rsus: pd.DataFrame
    # vehicle, rsu, enter, leave and, with route estimates, next_contact. Sorted by `in_order`.
    contacts: pd.DataFrame
    # vehicle, type, depart, arrive: one row each, arrive NaN if still on the map. None if unknown.
    vehicles: pd.DataFrame | None
    begin: float
    end: float
    # time, type, samples, speed: the mean (m/s) of speeds sampled evenly over vehicles and time
    speeds: pd.DataFrame | None = None
    # road, x, y: the corners of each road, for the map
    roads: pd.DataFrame | None = None
    road_length: float | None = None
    teleports: int | None = None
    classes: Mapping[str, str] = field(default_factory=dict)  # SUMO's vehicle class of each type
    sumo: str | None = None  # the version that simulated it
    warnings: tuple[str, ...] = ()


def vehicle_seconds(vehicles: pd.DataFrame, start: float, end: float) -> float:
    """The time that the vehicles spent on the map between `start` and `end`, added up."""
    stays = vehicles[["depart", "arrive"]].fillna(end).clip(start, end)
    return float((stays["arrive"] - stays["depart"]).sum())


def in_order(contacts: pd.DataFrame) -> pd.DataFrame:
    return contacts.sort_values(["enter", "vehicle", "rsu", "leave"], ignore_index=True)


def table(rows: Iterable[tuple[object, ...]], **columns: type) -> pd.DataFrame:
    """A table whose columns have the given types even if it is empty."""
    return pd.DataFrame(list(rows), columns=list(columns)).astype(columns)


def contact_table(contacts: Iterable[Contact], *, estimates: bool = False) -> pd.DataFrame:
    rows = ((c.vehicle, c.rsu, c.enter, c.leave, c.next_contact) for c in contacts)
    whole = table(rows, vehicle=str, rsu=str, enter=float, leave=float, next_contact=float)
    return in_order(whole if estimates else whole.drop(columns="next_contact"))


def contact_list(contacts: pd.DataFrame) -> list[Contact]:
    columns = [contacts[name].tolist() for name in ("vehicle", "rsu", "enter", "leave")]
    if "next_contact" in contacts:
        columns.append([None if math.isnan(t) else t for t in contacts["next_contact"].tolist()])
    return list(map(Contact, *columns))
