"""What the link hands to the cloud."""

from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd


class Meeting(NamedTuple):
    """The instant at which a transmission between a vehicle and an RSU succeeds.

    Attributes:
        time: Seconds on the simulation's clock.
        vehicle, rsu: Their ids.
        next_contact: When the vehicle expects to reach an RSU next, by its route. It is `inf` for
            never, and `None` if the run has no route estimates.
    """

    time: float
    vehicle: str
    rsu: str
    next_contact: float | None = None


@dataclass(frozen=True)
class Meetings:
    """All the meetings of a run that lasts from `begin` to `end`, in seconds.

    Attributes:
        table: `time, vehicle, rsu, leave` and, with route estimates, `next_contact`; sorted by the
            first three. `leave` is the end of the contact in which the meeting took place.
        rsus: The ids of all RSUs, also of those that nobody met.
        reconnections: `vehicle, rsu, enter, leave` of the contacts that follow a meeting within
            its visit. They give no meeting, but can carry a result that was not ready before.
    """

    table: pd.DataFrame
    rsus: list[str]
    begin: float
    end: float
    reconnections: pd.DataFrame | None = None
