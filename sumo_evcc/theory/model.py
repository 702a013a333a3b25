"""The paper's PV-E model: a Poisson fleet of vehicles with exponential meeting times."""

import math
from dataclasses import dataclass
from numbers import Integral, Real

from sumo_evcc.core.errors import InputError


class TooLarge(InputError):
    """An exact method would take too long at this size, and was not started."""


@dataclass(frozen=True)
class Model:
    """One round of tasks, released at one of several RSUs that every vehicle meets equally often.

    Attributes:
        vehicles: The mean size of the fleet, λS; its very size, M, if `fixed_fleet` is set.
        rate: Meetings per second of one vehicle with one RSU, μ.
        rsus: The number of RSUs, B, that of the tasks included.
        tasks: The number of tasks in the round, N.
        fixed_fleet: Whether the fleet has one size, in place of a Poisson number.
    """

    vehicles: float
    rate: float
    rsus: int
    tasks: int
    fixed_fleet: bool = False

    def __post_init__(self) -> None:
        check_amount("vehicles", self.vehicles)
        check_amount("rate", self.rate)
        check_count("rsus", self.rsus)
        check_count("tasks", self.tasks)
        if self.fixed_fleet and self.vehicles % 1:
            raise InputError(
                f"A fixed fleet needs a whole number of vehicles, not {self.vehicles}.\n"
                "Round it, or let the fleet be Poisson."
            )

    def meetings(self, deadline: float) -> float:
        """How often one vehicle meets one RSU by the deadline, on average: μD."""
        check_amount("deadline", deadline)
        return min(float(self.rate) * float(deadline), 1e100)  # its square must stay finite


def check_amount(name: str, value: object, *, zero: bool = True) -> None:
    """Refuse anything but a finite number above zero, or at zero if that is allowed."""
    if not (isinstance(value, Real) and 0 <= float(value) < math.inf and (zero or value)):
        least = "0 or more" if zero else "above 0"
        raise InputError(f"{name} must be a finite number, {least}, not {value}.")


def check_count(name: str, value: object) -> None:
    """Refuse anything but a positive integer that a float holds exactly."""
    if not (isinstance(value, Integral) and 1 <= int(value) <= 10**15):
        raise InputError(f"{name} must be an integer from 1 to 10^15, not {value}.")
