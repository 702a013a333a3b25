"""The paper's link. At a meeting the vehicle hands over its results and may get a replica, at once.

A result that is not ready yet is handed over later in the visit, if that lasts long enough.
"""

import math
from collections.abc import Iterable
from typing import Any

from sumo_evcc.cloud.engine import MEET, READY, SERVE, Engine
from sumo_evcc.cloud.ledger import Replica
from sumo_evcc.cloud.link import Link, Offer, Offers
from sumo_evcc.cloud.task import Policy
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact


class IdealLink(Link):
    """An RSU serves any number of vehicles at once, and no transfer takes time."""

    def __init__(self, engine: Engine, policy: Policy | None) -> None:
        super().__init__(engine, policy)
        self._computes = engine.scenario.compute.time > 0 or engine.scenario.tasks.have_cycles
        # By vehicle and RSU: the replicas that were still being computed when the two last met.
        self._awaited: dict[tuple[str, str], list[Replica]] = {}

    @property
    def reads_contacts(self) -> bool:
        """Whether `offers` needs each meeting's contact. In the paper's own model it does not."""
        return self._computes or not self._pick or bool(self._observe_contact)

    def offers(
        self,
        meetings: Iterable[tuple[Meeting, Any]],
        reconnections: Iterable[Contact],
        until: float,
    ) -> Offers:
        """Let all happen that lies before `until`, and stop at each choice that is to be made."""
        engine, pick, is_observed = self.engine, self._pick, self.is_observed
        events, carried, unfinished = engine.events, engine.carried, engine.unfinished
        if reconnections := list(reconnections):
            meetings = list(meetings)
            met = {meeting[:3] for meeting, _ in meetings}
            for contact in reconnections:
                pair = contact.vehicle, contact.rsu
                # One that begins at the very instant of its visit's meeting must still follow it.
                rank = SERVE if (contact.enter, *pair) in met else READY
                engine.at(contact.enter, rank, self._reconnect, contact, *pair)
        for meeting, contact in meetings:
            time, vehicle, rsu, _ = meeting
            if events[0][0] <= time:
                engine.advance(time, MEET)
            if is_observed:
                self._tell(meeting, contact)
            if vehicle in carried:
                for replica in carried[vehicle].copy():
                    if replica.given < time and replica.ready <= time:
                        engine.hand_over(time, replica, rsu)
            if self._computes:
                self._awaited[vehicle, rsu] = [
                    r for r in carried.get(vehicle, ()) if r.given < time
                ]
                self._await_results(time, contact)
            task = None
            if (tasks := unfinished[rsu]) and (vehicle not in carried or engine.has_room(vehicle)):
                if pick:
                    task = pick(tasks, meeting)
                else:
                    view = self._view(time, meeting, contact, time, bars_held=False)
                    choice = yield Offer(tasks, iter([view]), time)
                    task = choice[0] if choice else None
                if task is not None:
                    engine.receive(time, task, meeting)
            if self.on_meeting:
                self.on_meeting(meeting, task)
        engine.advance(until)

    def _tell(self, meeting: Meeting, contact: Contact) -> None:
        if self._observe:
            self._observe(meeting)
        if self._observe_contact:
            self._observe_contact(meeting.time, contact, meeting)

    def _reconnect(self, time: float, contact: Contact) -> None:
        if self._observe_contact:
            self._observe_contact(time, contact, None)
        self._await_results(time, contact)

    def _await_results(self, time: float, contact: Contact) -> None:
        pair = contact.vehicle, contact.rsu
        for replica in self._awaited.get(pair, ()):
            if replica.ready < math.inf:
                ready = max(replica.ready, time)
                self.engine.at(ready, READY, self._ready, (replica, contact), *pair)

    def _ready(self, time: float, subject: tuple[Replica, Contact]) -> None:
        replica, contact = subject
        if contact.leave >= time and replica.via is None:
            self.engine.hand_over(time, replica, contact.rsu)
