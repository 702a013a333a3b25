"""The link's rule: which contacts give a meeting, and when.

A *visit* is a vehicle's contacts with one RSU that follow each other with breaks of at most
`link.max_break`. The first contact of a visit that lasts for the transfer time gives a meeting at
the end of that time, with the chance `link.success`. A visit never gives a second meeting.
"""

import math
from typing import NamedTuple

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Flags, Floats, Ints
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meeting, Meetings
from sumo_evcc.core.trace import Contact, Trace
from sumo_evcc.scenario import Scenario
from sumo_evcc.scenario.sections.link import MEGABITS

_COLUMNS = ("vehicle", "rsu", "enter", "leave")


class Verdicts(NamedTuple):
    """What the rule says of each contact."""

    visit: Ints  # the number of its visit
    time: Floats  # when a transfer that starts with the contact is complete
    meets: Flags  # whether it gives its visit's meeting
    reconnects: Flags  # whether it comes after its visit's meeting


class Link:
    """The rule, with a scenario's settings."""

    def __init__(self, scenario: Scenario) -> None:
        link, tasks = scenario.link, scenario.tasks
        megabytes = tasks.mean("size") + tasks.mean("result_size")
        megabits = MEGABITS * megabytes if scenario.channel == "ideal" else 0
        self.transfer_time = to_millisecond(link.transfer_time + megabits / (link.data_rate or 1))
        self.success = link.success
        self.max_break = scenario.max_break
        self._seed = scenario.seed

    def judge(self, vehicle: np.ndarray, rsu: np.ndarray, enter: Floats, leave: Floats) -> Verdicts:
        """Apply the rule. The contacts of one vehicle and RSU must be in the order of time."""
        time = np.round(enter + self.transfer_time, 3)
        visit, meets = np.arange(len(enter)), time <= leave
        if self.max_break:
            visit = self._visits(vehicle, rsu, enter, leave)
            long_enough = np.flatnonzero(meets)
            meets[:] = False
            meets[long_enough[np.unique(visit[long_enough], return_index=True)[1]]] = True
        if self.success < 1:
            tries = (column[meets].tolist() for column in (vehicle, rsu, enter))
            meets[meets] = np.fromiter(map(self._succeeds, *tries), bool)
        meeting_of_visit = np.full(len(enter), len(enter))
        meeting_of_visit[visit[meets]] = np.flatnonzero(meets)
        return Verdicts(visit, time, meets, np.arange(len(enter)) > meeting_of_visit[visit])

    def _visits(self, vehicle: np.ndarray, rsu: np.ndarray, enter: Floats, leave: Floats) -> Ints:
        rsu_numbers, rsus = pd.factorize(rsu)
        pair = pd.factorize(vehicle)[0] * len(rsus) + rsu_numbers
        order = np.argsort(pair, kind="stable")
        breaks = np.round(enter[order[1:]] - leave[order[:-1]], 3)
        visit = np.zeros(len(pair), int)
        visit[order[1:]] = np.cumsum((np.diff(pair[order]) != 0) | (breaks > self.max_break))
        return visit

    def _succeeds(self, vehicle: str, rsu: str, enter: float) -> bool:
        return random_draws.uniform(self._seed, "link", vehicle, rsu, enter) < self.success


def meetings(trace: Trace, scenario: Scenario) -> Meetings:
    """The meetings that a whole trace's contacts give."""
    contacts = trace.contacts
    verdicts = Link(scenario).judge(*(np.asarray(contacts[name]) for name in _COLUMNS))
    table = contacts.copy(deep=False)
    table.insert(0, "time", verdicts.time)
    return Meetings(
        table[verdicts.meets].reset_index(drop=True),
        trace.rsus["rsu"].tolist(),
        trace.begin,
        trace.end,
        contacts[verdicts.reconnects],
        trace.vehicles,
        trace.classes,
        trace.samples,
    )


class LiveLink:
    """Applies the same rule to the visits under way, while a simulation runs."""

    def __init__(self, scenario: Scenario) -> None:
        self._link = Link(scenario)
        self._contacts: list[Contact] = []  # of the visits that may not be over
        self._now = -math.inf

    def add(self, contact: Contact) -> None:
        """Take in a contact that has begun. Its `leave` may be filled in later."""
        self._contacts.append(contact)

    def until(self, now: float) -> tuple[list[tuple[Meeting, Contact]], list[Contact]]:
        """The meetings and the reconnections from the last call up to, but not at, `now`.

        Each meeting comes with its contact. All contacts up to `now` must be known.
        """
        contacts, since, self._now = self._contacts, self._now, now
        if not contacts:
            return [], []
        vehicle, rsu, enter, leave = (
            np.array([getattr(contact, name) for contact in contacts], kind)
            for name, kind in zip(_COLUMNS, (object, object, float, float), strict=True)
        )
        visit, time, meets, reconnects = self._link.judge(vehicle, rsu, enter, leave)
        met = []
        for row in np.flatnonzero(meets & (since <= time) & (time < now)):
            contact = contacts[row]
            meeting = Meeting(time.item(row), contact.vehicle, contact.rsu, contact.next_contact)
            met.append((meeting, contact))
        back = np.flatnonzero(reconnects & (since <= enter) & (enter < now))
        goes_on = np.zeros(len(contacts), bool)
        goes_on[visit[np.round(now - leave, 3) <= self._link.max_break]] = True
        self._contacts = [contacts[row] for row in np.flatnonzero(goes_on[visit]).tolist()]
        return sorted(met, key=lambda pair: pair[0][:3]), [contacts[row] for row in back]
