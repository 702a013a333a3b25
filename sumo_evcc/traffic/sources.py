"""The sources of traffic. To add one, write its reader, and give it a row here and a key in the
scenario's section `traffic`.
"""

from dataclasses import dataclass
from importlib import import_module

from sumo_evcc.core.errors import InputError
from sumo_evcc.core.trace import ListRsus, Progress, Trace, Traffic
from sumo_evcc.scenario import Scenario


@dataclass(frozen=True)
class Source:
    """One kind of traffic.

    Attributes:
        reader: A module of this folder, which is imported when it is needed. Its function `read`
            does the work of `read_positions` or of `read_contacts`. It is None where SUMO
            simulates the traffic, which is then watched step by step.
        has_positions: Whether RSUs can be put on a map of the traffic.
        is_random: Whether the traffic depends on the scenario's seed.
    """

    reader: str | None
    has_positions: bool
    is_random: bool

    @property
    def is_sumo(self) -> bool:
        """Whether SUMO simulates the traffic."""
        return self.reader is None

    def read_positions(self, scenario: Scenario, progress: Progress | None) -> Traffic:
        """For a source with positions: its traffic, with tracks and a map."""
        return import_module(f"{__package__}.{self.reader}").read(scenario, progress)

    def read_contacts(self, scenario: Scenario, list_rsus: ListRsus) -> Trace:
        """For a source without positions: its whole trace."""
        return import_module(f"{__package__}.{self.reader}").read(scenario, list_rsus)


SOURCES = {
    "sumocfg": Source(None, has_positions=True, is_random=True),
    "network": Source(None, has_positions=True, is_random=True),
    "fcd": Source("positions.reader", has_positions=True, is_random=False),
    "contacts": Source("contacts.reader", has_positions=False, is_random=False),
    "pve": Source("pve", has_positions=False, is_random=True),
}


def source_of(scenario: Scenario) -> Source:
    """The source that the scenario names."""
    if scenario.traffic.source is None:
        raise InputError(f"The scenario has no traffic. Give one of traffic.{', '.join(SOURCES)}.")
    return SOURCES[scenario.traffic.source]
