"""From a test's evidence to a verdict and what to do about it."""

from typing import Any

from sumo_evcc.analysis.validation.assumptions import Evidence

SIGNIFICANCE_LEVEL = 0.05

# For each assumption: its effect in the model, a departure too small to matter much, and what to
# do about a larger one.
_READINGS = {
    "exponential_meetings": (
        0,
        0.05,
        "One meeting rate does not describe this traffic, even if it is the rate that the paper "
        "expects. Quote the measured violation ratio.",
    ),
    "exponential_returns": (
        0,
        0.05,
        "Choose the deadline and the RSUs' spacing from the measured return times, and try them "
        "in a replay.",
    ),
    "poisson_arrivals": (
        1,
        0.2,
        "Vehicles come in bunches, so some rounds starve while others have vehicles to spare: "
        "try a deadline longer than the lull between two platoons.",
    ),
    "poisson_fleet": (
        1,
        0.2,
        "The fleet's size swings more than the model's: measure over a steady stretch, with "
        "traffic.warmup and traffic.end.",
    ),
    "equal_rsus": (
        0,
        0.1,
        "Read the figures per RSU. Give the quiet ones fewer tasks, or let `sumo-evcc plan` find "
        "better sites.",
    ),
    "equal_vehicles": (
        0,
        0.1,
        "Some vehicles meet RSUs far more often than others: study each kind alone with "
        "traffic.types, or try a policy that favours them.",
    ),
}
_STEADIER = {
    "poisson_arrivals": "Vehicles come more evenly than in the model, so expect rounds to differ "
    "less from each other than it says.",
    "poisson_fleet": "The fleet's size is steadier than the model's, which matters only for a "
    "small fleet: check with sumo-evcc model --fixed-fleet.",
}


def verdict(name: str, evidence: Evidence | None, lack: str) -> dict[str, Any]:
    """One entry of `assumptions`. `lack` says what to do if there is no evidence."""
    if evidence is None:
        unknown = {"p_value": None, "effect": None, "effect_in_words": "Not estimated."}
        return {"verdict": "too little data", **unknown, "advice": lack}
    ideal, slight, _ = _READINGS[name]
    fails = evidence.p_value < SIGNIFICANCE_LEVEL
    if not fails:
        advice = "No departure was found, so this assumption calls for no change."
    elif abs(evidence.effect - ideal) < slight:
        advice = "The departure is slight: see in the gap whether it matters before you act on it."
    else:
        advice = remedy(name, evidence.effect)
    return {"verdict": "fails" if fails else "holds", **evidence._asdict(), "advice": advice}


def remedy(name: str, effect: float) -> str:
    """What to do about a departure from an assumption, given the test's effect size."""
    ideal, _, advice = _READINGS[name]
    return _STEADIER[name] if effect < ideal else advice
