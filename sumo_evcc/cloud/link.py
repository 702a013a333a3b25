"""What the ideal and the shared link have in common: how they are fed, and what a policy sees."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from sumo_evcc.cloud.engine import Engine
from sumo_evcc.cloud.task import Choice, PicksTask, Policy, Task, Vehicle
from sumo_evcc.core import samples
from sumo_evcc.core.arrays import Floats
from sumo_evcc.core.meetings import Meeting
from sumo_evcc.core.trace import Contact
from sumo_evcc.scenario import Scenario


class Offer(NamedTuple):
    """An RSU's question to a policy that chooses. The vehicles are looked at as they are read."""

    tasks: Sequence[Task]
    vehicles: Iterator[Vehicle]
    time: float


Offers = Generator[Offer, Choice, None]
_task = attrgetter("task")


class DataRates:
    """The Mbit/s of a link, by the margin of its signal over the sensitivity."""

    def __init__(self, scenario: Scenario) -> None:
        self.constant = scenario.link.data_rate
        levels, self.rates = zip(*scenario.link.rate_table, strict=True)
        # The slowest row holds also where no level is reached.
        self.margins = [level - scenario.radio.sensitivity for level in levels[1:]]

    def at(self, margin: float) -> float:
        """The constant rate, or else that of the row for this many dB."""
        return self.constant or self.rates[bisect_right(self.margins, margin)]

    def each(self, margins: Floats) -> Floats:
        """As `at`, for many margins."""
        if self.constant:
            return np.full(len(margins), self.constant)
        return np.array(self.rates)[np.searchsorted(self.margins, margins, "right")]


class Link(ABC):
    """Tells the engine what the meetings lead to.

    The end of a contact is read only once the clock has reached it. So a contact may still be open
    when the link is given it, and nothing depends on the future.

    Without a `policy`, whoever runs `offers` makes the choices. `on_meeting` is called with each
    replica's meeting and task, and with None for a meeting that gave none.
    """

    def __init__(self, engine: Engine, policy: Policy | None) -> None:
        self.engine = engine
        self.on_meeting: Callable[[Meeting, Task | None], object] | None = None
        self._choose = getattr(policy, "choose", None)
        self._pick: PicksTask | None = policy if callable(policy) and not self._choose else None
        self._observe = getattr(policy, "observe", None)
        # Our own learners are also told of each contact, at the instant at which it is linked.
        self._observe_contact = getattr(policy, "observe_contact", None)
        self._rates = DataRates(engine.scenario)
        self._fixed: dict[str, tuple[str | None, float]] = {}  # each vehicle's type and GHz

    @property
    def is_observed(self) -> bool:
        """Whether anyone wants to know of the meetings before the first round."""
        return bool(self._observe or self._observe_contact or self.on_meeting)

    @property
    def reads_contacts(self) -> bool:
        """Whether `offers` needs each meeting's contact."""
        return True

    @property
    def sending(self) -> set[str]:
        """The vehicles whose transfer is under way."""
        return set()

    @abstractmethod
    def offers(
        self,
        meetings: Iterable[tuple[Meeting, Any]],
        reconnections: Iterable[Contact],
        until: float,
    ) -> Offers:
        """Let all happen that lies before `until`, and stop at each choice that is to be made.

        Args:
            meetings: Those since the last call, in order, each with its contact.
            reconnections: The contacts since the last call that follow their visit's meeting.
            until: A time after all of them.
        """

    def run(
        self,
        meetings: Iterable[tuple[Meeting, Any]],
        reconnections: Iterable[Contact],
        until: float,
    ) -> None:
        """As `offers`, with the choices left to the policy."""
        offers = self.offers(meetings, reconnections, until)
        offer = next(offers, None)
        while offer:
            assert self._choose
            offer = answer(offers, self._choose(offer.tasks, list(offer.vehicles), offer.time))

    def _view(
        self, now: float, meeting: Meeting, contact: Contact, linked: float, *, bars_held: bool
    ) -> Vehicle:
        engine, vehicle = self.engine, meeting.vehicle
        if (fixed := self._fixed.get(vehicle)) is None:
            fixed = engine.kind_of(vehicle).type, engine.processors.speed_of(vehicle)
            self._fixed[vehicle] = fixed
        held: tuple[Task, ...] = ()
        backlog = 0.0
        if replicas := engine.carried.get(vehicle):
            held, backlog = tuple(map(_task, replicas)), engine.processors.backlog(vehicle, now)
        rate = self._rates.constant
        x = y = speed = heading = distance = bearing = None
        if contact.samples is not None:
            sample = contact.samples[samples.number(contact.enter, now)]
            margin, x, y, speed, heading, distance, bearing = sample.tolist()
            rate = rate or self._rates.at(margin)
        return Vehicle(
            vehicle, fixed[0], meeting.rsu, linked, rate, fixed[1], backlog, held,
            meeting.next_contact, held if bars_held else (),
            x, y, speed, heading, distance, bearing,
        )  # fmt: skip


def answer(offers: Offers, choice: Choice) -> Offer | None:
    """Make the choice, and return the next offer, or None if there is none."""
    try:
        return offers.send(choice)
    except StopIteration:
        return None
