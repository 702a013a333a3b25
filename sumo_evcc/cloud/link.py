"""The radio link: which contacts give a meeting, and when."""

import pandas as pd

from sumo_evcc import draws
from sumo_evcc.clock import to_millisecond
from sumo_evcc.scenario import Scenario
from sumo_evcc.trace import Contact, contact_list, table


class Link:
    def __init__(self, scenario: Scenario) -> None:
        link, tasks = scenario.link, scenario.tasks
        megabits = 8 * (tasks.size + tasks.result_size)
        self.transfer_time = link.transfer_time + (
            megabits / link.data_rate if link.data_rate else 0
        )
        self._success = link.success
        self._seed = scenario.seed

    def meeting_time(self, contact: Contact) -> float | None:
        """When the contact gives a meeting if it lasts until then; None if the link fails."""
        if self._success < 1:
            passage = (contact.vehicle, contact.rsu, contact.enter)
            if draws.uniform(self._seed, "link", *passage) >= self._success:
                return None
        if self.transfer_time:
            return to_millisecond(contact.enter + self.transfer_time)
        return contact.enter


def meetings(contacts: pd.DataFrame, scenario: Scenario) -> pd.DataFrame:
    """The table `time, vehicle, rsu, leave` of all meetings, in the engine's order."""
    link = Link(scenario)
    rows = sorted(
        (time, contact.vehicle, contact.rsu, contact.leave)
        for contact in contact_list(contacts)
        if (time := link.meeting_time(contact)) is not None and time <= contact.leave
    )
    return table(rows, time=float, vehicle=str, rsu=str, leave=float)
