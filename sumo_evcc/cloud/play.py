"""Running the cloud over all the meetings of a run."""

import math
from collections.abc import Iterable
from functools import partial
from itertools import repeat

import numpy as np
import pandas as pd

from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.ideal_link import IdealLink
from sumo_evcc.cloud.ledger import Ledger
from sumo_evcc.cloud.link import Link
from sumo_evcc.cloud.shared_link import SharedLink
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.errors import InputError
from sumo_evcc.core.meetings import Meeting, Meetings
from sumo_evcc.core.trace import Contact, contact_list
from sumo_evcc.scenario import Scenario

_as_meeting = partial(tuple.__new__, Meeting)  # as Meeting._make, but without a Python call


def play(
    meetings: Meetings, scenario: Scenario, policy: Policy, ledger: Ledger | None = None
) -> pd.DataFrame:
    """Run the cloud, and return its table of tasks. A `ledger` is filled with all that happened."""
    engine = Engine(scenario, meetings.rsus, meetings.begin, meetings.kind_of, ledger)
    engine.rounds.check_size(meetings.end)
    link = link_for(engine, policy)
    start = -math.inf if link.is_observed else engine.rounds.release(0)
    link.run(*feed(link, meetings, start), math.nextafter(meetings.end, math.inf))
    return engine.finish(meetings.end)


def link_for(engine: Engine, policy: Policy | None) -> Link:
    """The link that the engine's scenario asks for."""
    return (SharedLink if engine.scenario.channel == "shared" else IdealLink)(engine, policy)


def feed(
    link: Link, meetings: Meetings, start: float, stop: float = math.inf
) -> tuple[Iterable[tuple[Meeting, Contact | None]], list[Contact]]:
    """The meetings and reconnections that matter to tasks between `start` and `stop`."""
    if link.engine.scenario.rate_follows_signal and meetings.samples is None:
        raise InputError(
            "link.rates follows the signal along the vehicles' tracks, and this run has none. Give "
            'a constant link.data_rate, with link.channel = "shared", or run its scenario again.'
        )
    table, again = meetings.table, meetings.reconnections
    if not link.reads_contacts:
        rows = slice(table["time"].searchsorted(start), table["time"].searchsorted(stop, "right"))
        return zip(_meetings_in(table.iloc[rows]), repeat(None), strict=False), []
    goes_on, reconnections = table["leave"].to_numpy() >= start, []
    if again is not None and len(again):
        again = again[(again["leave"] >= start) & (again["enter"] <= stop)]
        goes_on |= table["vehicle"].isin(again["vehicle"]).to_numpy()
        reconnections = contact_list(again)
    table = table[goes_on & (table["time"].to_numpy() <= stop)]
    entered = table["enter" if "enter" in table else "time"]
    columns = (table["vehicle"], table["rsu"], entered, table["leave"])
    contacts: Iterable[Contact] = map(Contact, *(np.asarray(it).tolist() for it in columns))
    if (samples := meetings.samples) is not None:

        def sampled(contact: Contact) -> Contact:
            contact.samples = samples[contact.vehicle, contact.rsu, contact.enter]
            return contact

        contacts, reconnections = map(sampled, contacts), list(map(sampled, reconnections))
    return zip(_meetings_in(table), contacts, strict=True), reconnections


def _meetings_in(table: pd.DataFrame) -> Iterable[Meeting]:
    times, vehicles, rsus = (np.asarray(table[name]).tolist() for name in Meeting._fields[:3])
    estimates: Iterable[float | None] = repeat(None)
    if "next_contact" in table:
        estimates = (None if math.isnan(t) else t for t in table["next_contact"].tolist())
    return map(_as_meeting, zip(times, vehicles, rsus, estimates, strict=False))
