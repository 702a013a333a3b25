"""All that the theory says about one setting, in one record."""

import math
from dataclasses import asdict
from typing import Any

from sumo_evcc.theory.formulas import bound, mean_delay, rayleigh
from sumo_evcc.theory.markov_chain import exact
from sumo_evcc.theory.model import Model, TooLarge


def predict(model: Model, deadline: float) -> dict[str, Any]:
    """The inputs, `bound`, `rayleigh`, `exact` and `mean_delay`, ready for JSON.

    A figure that is unknown or infinite is None, and `notes` says why.
    """
    notes = []
    try:
        value = exact(model, deadline)
    except TooLarge as error:
        value = None
        notes.append("The exact value was not computed. " + str(error).replace("\n", " "))
    delay = mean_delay(model)
    if math.isinf(delay):
        notes.append("The mean delay is infinite: no vehicle ever comes.")
    if model.fixed_fleet:
        notes.append(
            "Only the exact value is for the fixed fleet; "
            "the other figures are for a Poisson fleet of that mean size."
        )
    return {
        **asdict(model),
        "deadline": deadline,
        "bound": bound(model, deadline),
        "rayleigh": rayleigh(model, deadline),
        "exact": value,
        "mean_delay": None if math.isinf(delay) else delay,
        "notes": notes,
    }
