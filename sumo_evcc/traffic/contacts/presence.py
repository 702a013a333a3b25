"""When recorded vehicles were on the map, and which stay each contact belongs to."""

from pathlib import Path

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError
from sumo_evcc.files.contact_formats import VEHICLE_TITLES
from sumo_evcc.files.table import Table

TITLES = {
    "vehicle": f"{VEHICLE_TITLES} id name",
    "type": "type vehicletype vtype",
    "depart": "depart departtime departure departuretime start starttime begin enter from first",
    "arrive": "arrive arrivetime arrival arrivaltime end endtime stop leave exit to until last",
}
SLACK_SECONDS = 1.0  # by which a contact may begin outside its vehicle's stay, from rounding


def read(path: Path, encoding: str | None = None) -> pd.DataFrame | None:
    """The table `vehicle, type, depart, arrive, name`, in which `name` tells stays apart.

    A stay lasts from a vehicle's departure onto the map to its arrival. No rows give None.
    """
    table = Table(path, TITLES, ["vehicle depart arrive"], encoding=encoding)
    if not table.lines:  # as in the folder of a run that had no presence data
        return None
    table.require_whole()
    types = table.ids("type", optional=True) if "type" in table else [""] * len(table.lines)
    stays = pd.DataFrame(
        {
            "vehicle": pd.Series(table.ids("vehicle"), dtype=str),
            "type": pd.Series([name or None for name in types], dtype=str),
            "depart": table.seconds("depart"),
            "arrive": table.seconds("arrive", optional=True),
        }
    )
    for row in stays.index[stays["arrive"] < stays["depart"]]:
        raise table.refusal(row, "arrive is before depart. A vehicle departs onto the map first.")
    stays = stays.drop_duplicates().sort_values(["depart", "vehicle", "arrive"])
    gone = stays["arrive"].fillna(np.inf).groupby(stays["vehicle"]).shift()
    for row in stays.index[stays["depart"] < gone]:
        raise table.refusal(row, "the vehicle is on the map already. Join the two stays into one.")
    return stays.assign(name=_names(stays["vehicle"])).reset_index(drop=True)


def stay_of_each(contacts: pd.DataFrame, stays: pd.DataFrame, path: Path) -> pd.Series:
    """The name of the stay in which each contact begins. `contacts` is sorted by `enter`."""
    names = pd.Series(np.nan, contacts.index, dtype=str)
    for direction in ("backward", "forward"):
        stay = pd.merge_asof(
            contacts, stays, left_on="enter", right_on="depart", by="vehicle", direction=direction
        ).set_index(contacts.index)
        outside = (stay["enter"] < stay["depart"] - SLACK_SECONDS) | (
            stay["enter"] > stay["arrive"] + SLACK_SECONDS
        )
        names = names.where(names.notna(), stay["name"].mask(outside))
    for contact in contacts[names.isna()].itertuples():
        raise InputError(
            f'{path}, line {contact.line}: by traffic.presence, vehicle "{contact.vehicle}" is not '
            f"on the map at {contact.enter:.15g} s. Do both files use the same ids and clock?"
        )
    return names


def _names(vehicles: pd.Series) -> pd.Series:
    """A later stay of the same id is `id#2`, and so on."""
    names, taken = vehicles.copy(), set(vehicles)
    numbers: dict[str, int] = {}
    for row, vehicle in vehicles[vehicles.duplicated()].items():
        name = vehicle
        while name in taken:
            numbers[vehicle] = numbers.get(vehicle, 1) + 1
            name = f"{vehicle}#{numbers[vehicle]}"
        names[row] = name
    return names
