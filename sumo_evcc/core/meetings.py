"""What the link hands to the cloud."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import pandas as pd

from sumo_evcc.core.samples import Samples


class Kind(NamedTuple):
    """A vehicle's type, and SUMO's vehicle class of that type. Either may be unknown."""

    type: str | None = None
    class_: str | None = None

    @property
    def names(self) -> tuple[str | None, ...]:
        """What a user may call it, from the narrowest name to the widest."""
        return self.type, self.type and self.type.removesuffix(f"@{self.class_}"), self.class_


KindOf = Callable[[str], Kind]
_UNKNOWN = Kind()


def unknown_kind(vehicle: str) -> Kind:
    """The kind of a vehicle in traffic that has no types."""
    return _UNKNOWN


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
            first three. `leave` is the end of the contact in which the meeting took place, and
            `enter` its beginning.
        rsus: The ids of all RSUs, also of those that nobody met.
        reconnections: `vehicle, rsu, enter, leave` of the contacts that follow a meeting within
            its visit. They give no meeting, but can carry a result that was not ready before.
        vehicles, classes, samples: As in the trace.
    """

    table: pd.DataFrame
    rsus: list[str]
    begin: float
    end: float
    reconnections: pd.DataFrame | None = None
    vehicles: pd.DataFrame | None = None
    classes: Mapping[str, str] = field(default_factory=dict)
    samples: Samples | None = None

    def kind_of(self, vehicle: str) -> Kind:
        """The type and class of a vehicle."""
        return self._kinds.get(vehicle, _UNKNOWN)

    @cached_property
    def _kinds(self) -> dict[str, Kind]:
        if self.vehicles is None:
            return {}
        typed = self.vehicles.dropna(subset="type")
        kinds = {name: Kind(name, self.classes.get(name)) for name in typed["type"].unique()}
        return dict(
            zip(
                typed["vehicle"].tolist(),
                map(kinds.__getitem__, typed["type"].tolist()),
                strict=True,
            )
        )
