"""The radio link: which contacts give a meeting, and when."""

import numpy as np
import pandas as pd

from sumo_evcc.core import random_draws
from sumo_evcc.core.clock import to_millisecond
from sumo_evcc.scenario import Scenario


class Link:
    def __init__(self, scenario: Scenario) -> None:
        link, tasks = scenario.link, scenario.tasks
        megabits = 8 * (tasks.size + tasks.result_size)
        self.transfer_time = to_millisecond(link.transfer_time + megabits / (link.data_rate or 1))
        self.success = link.success
        self._seed = scenario.seed

    def works(self, vehicle: str, rsu: str, enter: float) -> bool:
        """Whether the transmission succeeds in this passage, if it lasts long enough."""
        return random_draws.uniform(self._seed, "link", vehicle, rsu, enter) < self.success


def meetings(contacts: pd.DataFrame, scenario: Scenario) -> pd.DataFrame:
    """The table `time, vehicle, rsu, leave` of all meetings, in the engine's order."""
    link = Link(scenario)
    if link.success < 1:
        passages = (contacts[name].tolist() for name in ("vehicle", "rsu", "enter"))
        contacts = contacts[np.fromiter(map(link.works, *passages), bool)]
    timed = contacts.assign(time=(contacts["enter"] + link.transfer_time).round(3))
    met = timed.loc[timed["time"] <= timed["leave"], ["time", "vehicle", "rsu", "leave"]]
    return met.reset_index(drop=True)
