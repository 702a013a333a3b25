"""Whether a departure from one of the paper's assumptions changes the violation ratio.

A long run rejects almost any assumption, so a verdict alone says little. Each departure's *shift*
is what it adds to the violation ratio. Four shifts are read from the gap to the theory. The other
two come from the exact value, with the one assumption replaced. Shifts overlap, and don't add up.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import scipy

from sumo_evcc.analysis.comparison.gap import Gap
from sumo_evcc.analysis.comparison.theory_values import ExactByFleet
from sumo_evcc.analysis.comparison.violation import ViolationEstimates
from sumo_evcc.analysis.json_ready import json_ready
from sumo_evcc.analysis.measured import MATTERS_ABOVE
from sumo_evcc.analysis.validation.verdicts import remedy
from sumo_evcc.theory.formulas import useful_meetings

SAMPLES = 200  # of the fleet's size over time, and of the vehicles' rates

_DEPARTURES = {
    "exponential_meetings": "Times between meetings are not exponential",
    "exponential_returns": "Return times are not exponential",
    "poisson_arrivals": "Vehicles do not reach an RSU as a Poisson stream",
    "poisson_fleet": "The number of vehicles is not Poisson",
    "equal_rsus": "Some RSUs are busier than others",
    "equal_vehicles": "Some vehicles meet RSUs more often than others",
}
_NO_CHANGE = "At these settings, it calls for no change."

Verdicts = Mapping[str, Mapping[str, Any]]


def with_matters(verdicts: Verdicts, found: ViolationEstimates, gap: Gap) -> dict[str, Any]:
    """The summary's `assumptions`, each with `matters`, `shift` and `matters_in_words` added."""
    returns, arrivals = gap.parts["return_times"], gap.parts["arrival_pattern"]
    fleet, vehicles = _shifts_in_the_model(found, verdicts["equal_vehicles"]["effect"])
    shifts = {  # each with the size below which it may be chance
        # A task's fate depends on the times between meetings only through these two.
        "exponential_meetings": (returns + arrivals, gap.noise),
        "exponential_returns": (returns, gap.noise),
        "poisson_arrivals": (arrivals, gap.noise),
        "poisson_fleet": (fleet, 0.0),
        "equal_rsus": (gap.parts["uneven_rsus"], gap.noise),
        "equal_vehicles": (vehicles, 0.0),
    }
    judged = {}
    for name, test in verdicts.items():
        matters, words = _judge(name, test["verdict"], *shifts[name])
        judged[name] = {**test, "matters": matters, "shift": shifts[name][0]}
        judged[name]["matters_in_words"] = words
        if test["verdict"] == "fails" and matters is not None:
            judged[name]["advice"] = remedy(name, test["effect"]) if matters else _NO_CHANGE
    return json_ready(judged)


def _judge(name: str, verdict: str, shift: float, noise: float) -> tuple[bool | None, str]:
    """Whether the departure matters, or None if that can't be told, and a sentence on it."""
    if verdict == "too little data":
        return None, "There is too little data to tell whether this matters."
    lead = _DEPARTURES[name] if verdict == "fails" else "No departure was found"
    if math.isnan(shift + noise):
        return None, f"{lead}. This run can't tell the effect on the violation ratio."
    points = f"{100 * abs(shift):.1f} points"
    if abs(shift) <= MATTERS_ABOVE:
        if verdict == "holds":
            return False, f"{lead}."
        size = f"only {points}" if abs(shift) >= 0.001 else "less than 0.1 points"
        return False, f"{lead}, but that moves the violation ratio by {size}."
    change = f"adds {points}" if shift > 0 else f"takes off {points}"
    if name == "exponential_meetings":
        change += ", through return times and arrivals"
    if abs(shift) <= noise:
        return None, f"{lead}. The measured pattern {change}, which may be chance."
    if verdict == "holds":
        return None, f"{lead}, yet the measured pattern {change}. The test misses the cause."
    return True, f"{lead}, and that {change}."


def _shifts_in_the_model(found: ViolationEstimates, spread: float | None) -> tuple[float, float]:
    """How the exact value changes with the real sizes of the fleet, and with unequal vehicles.

    `spread` is the standard deviation of the vehicles' rates over their mean, if it is known.
    """
    model, stays, tasks = found.model, found.history.stays, found.run.scenario.tasks
    if not (model and stays) or math.isnan(found.exact):
        return math.nan, math.nan
    shares = (np.arange(SAMPLES) + 0.5) / SAMPLES
    sizes = stays.vehicles_at(shares * found.history.duration)

    # Vehicles with unequal, gamma-distributed rates count as the fleet of equal vehicles that
    # would give as many useful meetings.
    equivalent = model.vehicles
    if spread and (equal := useful_meetings(model, tasks.longest_deadline)):
        rates = scipy.special.gammaincinv(spread**-2, shares)
        kinds = (replace(model, rate=rate) for rate in rates * model.rate / rates.mean())
        unequal = np.mean([useful_meetings(kind, tasks.longest_deadline) for kind in kinds])
        equivalent *= float(unequal / equal)

    exact = ExactByFleet(model, tasks, np.r_[sizes, model.vehicles, equivalent])
    in_the_model, with_unequal_vehicles = exact.poisson(np.array([model.vehicles, equivalent]))
    fleet = exact.fixed(sizes).mean() - in_the_model
    return fleet, math.nan if spread is None else with_unequal_vehicles - in_the_model
