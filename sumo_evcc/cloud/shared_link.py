"""The shared channel: each RSU sends one task, or takes one result, at a time.

It works on flows and not on frames. docs/background/channel.md has the rules.
"""

import math
from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import chain, count
from operator import attrgetter
from typing import Any

from sumo_evcc.cloud.engine import CLOSE, MEET, READY, SENT, SERVE, Engine
from sumo_evcc.cloud.ledger import Replica, Transfer
from sumo_evcc.cloud.link import Link, Offer, Offers
from sumo_evcc.cloud.task import Policy, Task
from sumo_evcc.core import samples
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario.sections.link import MEGABITS

PATIENCE = 1.0  # seconds after which a policy that chose to wait is asked again


@dataclass(slots=True, eq=False)
class _Visit:
    meeting: Meeting
    wanted: int  # how many more tasks the vehicle can get
    is_reported: bool = False  # to `on_meeting`


@dataclass(slots=True, eq=False)
class _Linked:
    """A vehicle, for as long as it is linked to one RSU."""

    visit: _Visit
    contact: Contact
    since: float
    place: tuple[float, str]  # in the line: since when it has waited, and its id
    is_up: bool = True


@dataclass(slots=True, eq=False)
class _Sending:
    """A transfer under way. An upload has its replica, and a download the meeting that gave it."""

    transfer: Transfer
    linked: _Linked
    subject: Replica | Meeting
    megabits: float  # that are left


@dataclass(slots=True, eq=False)
class _Channel:
    rsu: str
    line: list[_Linked] = field(default_factory=list)  # who can get more tasks, by their places
    results: list[tuple[float, str, float, int, Replica, _Linked]] = field(default_factory=list)
    sending: _Sending | None = None
    is_called: bool = False  # whether it is about to serve
    next_question: float = math.inf  # to a policy that waits


_place = attrgetter("place")


class SharedLink(Link):
    """Results go first, and then the policy may give a task to a vehicle that is linked."""

    def __init__(self, engine: Engine, policy: Policy | None) -> None:
        super().__init__(engine, policy)
        self._settings, self._rejoins = engine.scenario.link, engine.scenario.max_break > 0
        self._channels = {rsu: _Channel(rsu) for rsu in engine.unfinished}
        self._links: dict[str, dict[str, _Linked]] = {}  # by vehicle and RSU
        self._visits: dict[tuple[str, str], _Visit] = {}  # the latest of each vehicle and RSU
        self._open_ended: list[_Linked] = []  # in a live run, those whose contact has no end yet
        self._downloading: Counter[str] = Counter()
        self._uploading: set[Replica] = set()
        self._serial = count()
        engine.on_change = self._tasks_changed

    @property
    def sending(self) -> set[str]:
        """The vehicles whose transfer is under way."""
        return {it.sending.transfer.vehicle for it in self._channels.values() if it.sending}

    def offers(
        self,
        meetings: Iterable[tuple[Meeting, Any]],
        reconnections: Iterable[Contact],
        until: float,
    ) -> Offers:
        """Let all happen that lies before `until`, and stop at each choice that is to be made."""
        engine, open_ended, self._open_ended = self.engine, self._open_ended, []
        for linked in open_ended:
            self._expect_end(linked)
        for contact in reconnections:
            time = to_millisecond(contact.enter + self._settings.transfer_time)
            engine.at(time, MEET, self._reconnect, contact, contact.vehicle, contact.rsu)
        for subject in chain(meetings, [None]):
            time = subject[0].time if subject else until
            while waiting := engine.advance(time):
                channel, offer = waiting
                if choice := (yield offer):
                    task, vehicle = choice
                    self._download(offer.time, channel, self._links[vehicle.id][channel.rsu], task)
                else:
                    channel.next_question = to_millisecond(offer.time + PATIENCE)
                    engine.at(channel.next_question, READY, self._ask_again, channel)
            if subject:
                engine.at(time, MEET, self._meet, subject, subject[0].vehicle, subject[0].rsu)

    # Links come up and go down.

    def _meet(self, now: float, subject: tuple[Meeting, Contact]) -> None:
        meeting, contact = subject
        visit = _Visit(meeting, self._settings.tasks_per_visit)
        if self._rejoins:
            self._visits[meeting.vehicle, meeting.rsu] = visit
        if self._observe:
            self._observe(meeting)
        if contact.leave > now:
            self._link_up(now, visit, contact, meeting)
        else:
            self._report_idle(visit)

    def _reconnect(self, now: float, contact: Contact) -> None:
        if contact.leave > now:
            self._link_up(now, self._visits[contact.vehicle, contact.rsu], contact, None)

    def _link_up(
        self, now: float, visit: _Visit, contact: Contact, meeting: Meeting | None
    ) -> None:
        if self._observe_contact:
            self._observe_contact(now, contact, meeting)
        vehicle, channel = contact.vehicle, self._channels[contact.rsu]
        if overlapping := self._links.get(vehicle, {}).get(contact.rsu):
            self._link_down(now, overlapping)
        linked = _Linked(visit, contact, now, (now, vehicle))
        self._links.setdefault(vehicle, {})[contact.rsu] = linked
        self._expect_end(linked)
        if visit.wanted:
            insort(channel.line, linked, key=_place)
        for replica in self.engine.carried.get(vehicle, ()):
            if replica.ready <= now:
                self._queue_result(replica, linked)
        self._call(now, channel)

    def _expect_end(self, linked: _Linked) -> None:
        if linked.contact.leave < math.inf:
            self.engine.at(linked.contact.leave, CLOSE, self._link_down, linked)
        else:
            self._open_ended.append(linked)

    def _link_down(self, now: float, linked: _Linked) -> None:
        if not linked.is_up:
            return
        vehicle, channel = linked.contact.vehicle, self._channels[linked.contact.rsu]
        linked.is_up = False
        del self._links[vehicle][channel.rsu]
        if not self._links[vehicle]:
            del self._links[vehicle]
        if linked.visit.wanted:
            self._leave_line(channel, linked)
            if not self._pick:
                self._call(now, channel)
        if channel.sending and channel.sending.linked is linked:
            self._stop(now, channel.sending)
        self._report_idle(linked.visit)

    def _leave_line(self, channel: _Channel, linked: _Linked) -> None:
        del channel.line[bisect_left(channel.line, linked.place, key=_place)]

    def _report_idle(self, visit: _Visit) -> None:
        if self.on_meeting and not visit.is_reported:
            visit.is_reported = True
            self.on_meeting(visit.meeting, None)

    # A channel that is free finds its next transfer.

    def _tasks_changed(self, now: float, rsu: str) -> None:
        channel = self._channels[rsu]
        sending = channel.sending
        if not sending:
            self._call(now, channel)
        elif not sending.transfer.is_upload and (
            sending.transfer.task not in self.engine.unfinished[rsu]
        ):
            self.engine.at(now, CLOSE, self._stop, sending)

    def _ask_again(self, now: float, channel: _Channel) -> None:
        if channel.next_question == now:
            self._call(now, channel)

    def _call(self, now: float, channel: _Channel) -> None:
        """Let the channel serve at the end of this instant, if it is free and has work."""
        if channel.sending or channel.is_called:
            return
        if channel.results or (channel.line and self.engine.unfinished[channel.rsu]):
            channel.is_called = True
            self.engine.at(now, SERVE, self._serve, channel, rsu=channel.rsu)

    def _serve(self, now: float, channel: _Channel) -> tuple[_Channel, Offer] | None:
        channel.is_called = False
        while channel.results:
            *_, replica, linked = heappop(channel.results)
            is_carried = replica.via is None and replica.task.due > now
            if linked.is_up and is_carried and replica not in self._uploading:
                self._uploading.add(replica)
                self._start(now, channel, linked, replica.task, replica)
                return None
        tasks = self.engine.unfinished[channel.rsu]
        while tasks and (first := next(takers := self._takers(channel, tasks), None)):
            if not self._pick:
                views = (
                    self._view(now, it.visit.meeting, it.contact, it.since, bars_held=True)
                    for it in chain([first], takers)
                )
                return channel, Offer(tasks, views, now)
            held = self._held_by(first.contact.vehicle)
            offered = [task for task in tasks if task not in held] if held else tasks
            if task := self._pick(offered, Meeting(now, *first.visit.meeting[1:])):
                self._download(now, channel, first, task)
                break
            first.visit.wanted = 0
            self._leave_line(channel, first)
        return None

    def _takers(self, channel: _Channel, tasks: list[Task]) -> Iterator[_Linked]:
        """The vehicles in the line that have room, and do not hold all the open tasks."""
        engine = self.engine
        for linked in channel.line:
            vehicle = linked.contact.vehicle
            if engine.has_room(vehicle, self._downloading[vehicle]) and (
                len(engine.carried.get(vehicle, ())) < len(tasks)
                or not self._held_by(vehicle).issuperset(tasks)
            ):
                yield linked

    def _held_by(self, vehicle: str) -> set[Task]:
        return {replica.task for replica in self.engine.carried.get(vehicle, ())}

    def _offer_result(self, now: float, replica: Replica) -> None:
        for linked in self._links.get(replica.vehicle, {}).values():
            self._queue_result(replica, linked)
            self._call(now, self._channels[linked.contact.rsu])

    def _queue_result(self, replica: Replica, linked: _Linked) -> None:
        """Entries that no longer hold when their turn comes are passed over."""
        meeting = linked.visit.meeting
        is_same_visit = replica.task.rsu == meeting.rsu and replica.started >= meeting.time
        if self._settings.return_in_visit or not is_same_visit:
            turn = max(replica.ready, linked.since), replica.vehicle, replica.given
            entry = (*turn, next(self._serial), replica, linked)
            heappush(self._channels[meeting.rsu].results, entry)

    # Transfers begin, go on and end.

    def _download(self, now: float, channel: _Channel, linked: _Linked, task: Task) -> None:
        self._downloading[linked.contact.vehicle] += 1
        self._start(now, channel, linked, task, Meeting(now, *linked.visit.meeting[1:]))

    def _start(
        self, now: float, channel: _Channel, linked: _Linked, task: Task, subject: Replica | Meeting
    ) -> None:
        is_upload = isinstance(subject, Replica)
        transfer = Transfer(channel.rsu, linked.contact.vehicle, task, is_upload, now)
        self.engine.ledger.transfers.append(transfer)
        megabits = MEGABITS * (task.result_size if is_upload else task.size)
        channel.sending = _Sending(transfer, linked, subject, megabits)
        self._send(now, channel.sending)

    def _send(self, now: float, sending: _Sending) -> None:
        """Follow the rate for as far as it is known, and note when the transfer ends or goes on."""
        transfer, contact = sending.transfer, sending.linked.contact
        if transfer.end < math.inf:
            return
        time, happen = now, self._complete
        if self._rates.constant:
            time += sending.megabits / self._rates.constant
        elif sending.megabits:
            assert contact.samples is not None
            for number in range(samples.number(contact.enter, now), len(contact.samples)):
                rate, next_second = self._rates.at(contact.samples[number][0]), time // 1 + 1
                if sending.megabits <= rate * (next_second - time):
                    time += sending.megabits / rate
                    break
                sending.megabits -= rate * (next_second - time)
                time = next_second
                if time > transfer.task.due + 1:
                    break
            else:
                if time == now:  # the contact ends at this instant
                    return
                happen = self._send
        if (time := to_millisecond(time)) <= transfer.task.due:
            self.engine.at(time, SENT, happen, sending, transfer.vehicle, transfer.rsu)
        else:
            self.engine.at(transfer.task.due, CLOSE, self._stop, sending)

    def _complete(self, now: float, sending: _Sending) -> None:
        if not self._end(now, sending):
            return
        transfer, linked, subject = sending.transfer, sending.linked, sending.subject
        transfer.is_complete = True
        if isinstance(subject, Replica):
            self.engine.hand_over(now, subject, transfer.rsu)
            return
        channel, visit = self._channels[transfer.rsu], linked.visit
        self._leave_line(channel, linked)
        visit.wanted, linked.place = visit.wanted - 1, (now, transfer.vehicle)
        if visit.wanted:
            insort(channel.line, linked, key=_place)
        replica = self.engine.receive(now, transfer.task, subject)
        if replica.ready == now:
            self._offer_result(now, replica)
        elif replica.ready < transfer.task.due:
            self.engine.at(replica.ready, READY, self._offer_result, replica)
        self._call(now, channel)
        if self.on_meeting:
            visit.is_reported = True
            self.on_meeting(subject, transfer.task)

    def _stop(self, now: float, sending: _Sending) -> None:
        if self._end(now, sending) and isinstance(sending.subject, Replica):
            self._offer_result(now, sending.subject)

    def _end(self, now: float, sending: _Sending) -> bool:
        """Free the channel, unless the transfer has ended before. The vehicle may have room now."""
        transfer = sending.transfer
        if transfer.end < math.inf:
            return False
        transfer.end, channel = now, self._channels[transfer.rsu]
        channel.sending = None
        if isinstance(sending.subject, Replica):
            self._uploading.remove(sending.subject)
        else:
            self._downloading[transfer.vehicle] -= 1
        self._call(now, channel)
        for rsu in self._links.get(transfer.vehicle, ()):
            self._call(now, self._channels[rsu])
        return True
