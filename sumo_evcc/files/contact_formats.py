"""How a file of recorded contacts is recognised: by the ONE's events, or by its column titles."""

import re
from pathlib import Path

from sumo_evcc.core.errors import InputError
from sumo_evcc.files import rows, text

ONE_NOTE = "# sumo-evcc"  # starts the comments in our own export of the ONE's events
VEHICLE_TITLES = "vehicle vehicleid veh vehid car carid taxi taxiid node nodeid"
TITLES = {
    "vehicle": VEHICLE_TITLES,
    "rsu": "rsu rsuid siteid stationid apid rsuname site station ap",
    "enter": "enter entertime entry entrytime start starttime begin begintime from up time "
    "timestamp t",
    "leave": "leave leavetime exit exittime end endtime stop stoptime to until down",
    "duration": "duration contactduration",
    "next_contact": "nextcontact",
}

_ONE_EVENT = re.compile(r"^[ \t]*[\d.,:eE+-]+[ \t]+CONN[ \t]", re.MULTILINE | re.IGNORECASE)


def holds_one_events(path: Path) -> bool:
    """Whether the file has the ONE simulator's lines `TIME CONN A B up|down`."""
    start = text.head(path)
    return f"{ONE_NOTE} begin" in start or bool(_ONE_EVENT.search(start))


def holds_contacts(path: Path) -> bool:
    """Whether the file has the ONE's events, or is a table of contacts without positions."""
    wanted = TITLES | {"position": "x lon lng long longitude"}
    try:
        if holds_one_events(path):
            return True
        forms = ["vehicle rsu enter leave", "vehicle rsu enter duration"]
        return "position" not in rows.below_header(path, wanted, forms).columns
    except InputError:
        return False
