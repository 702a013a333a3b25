"""Figures as people read them, the same in the terminal and on the page."""

from collections.abc import Mapping, Sequence
from typing import Any

from sumo_evcc.analysis.measured import MATTERS_ABOVE

NEARLY_ALL = 0.95  # of the tasks
UNKNOWN = "-"

# The label and the meaning of each violation ratio, by its key in the summary.
RATIOS = {
    "measured": "Measured",
    "ideal": "Ideal cloud",
    "bound": "Theorem 2",
    "two_moment": "Two-moment bound",
    "rayleigh": "Corollary 1",
    "exact": "Exact",
    "calibrated": "Calibrated",
    "clairvoyant": "Clairvoyant",
}
MEANINGS = {
    "measured": "the share of tasks that missed their deadline",
    "ideal": "BETA with an ideal channel and no processors; the rows below are for this",
    "bound": "the paper's upper bound, if meetings are exponential",
    "two_moment": "a bound from the measured meetings",
    "rayleigh": "the paper's estimate for short deadlines",
    "exact": "the true value in the paper's model",
    "calibrated": "a model fitted to this traffic",
    "clairvoyant": "the least that any policy could miss",
}
# What each of the paper's assumptions claims, by its key in the summary.
CLAIMS = {
    "exponential_meetings": "Times between a vehicle's meetings with one RSU are exponential",
    "exponential_returns": "Return times, from a meeting to the next with any RSU, are exponential",
    "poisson_arrivals": "Vehicles reach an RSU as a Poisson stream",
    "poisson_fleet": "The number of vehicles is Poisson",
    "equal_rsus": "All RSUs are equally busy",
    "equal_vehicles": "All vehicles meet RSUs equally often",
}
MATTERS = {True: "matters", False: "makes little difference"}


def number(value: float | None, form: str = ".3f") -> str:
    """A figure in this format, or a dash if it is unknown."""
    return UNKNOWN if value is None or value != value else format(value, form)


def interval(ends: Sequence[float | None] | None, form: str = ".3f") -> str:
    """An interval as "low to high", or a dash if either end is unknown."""
    if not ends or UNKNOWN in (texts := [number(end, form) for end in ends]):
        return UNKNOWN
    return " to ".join(texts)


def rounded(value: float) -> str:
    """A figure with about three digits, and never with an exponent unless it is tiny."""
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def ratios(summary: Mapping[str, Any]) -> list[tuple[str, float, str, str]]:
    """For each ratio that is known: its label, value, value at the rate V/S, and meaning."""
    violation, at_speed = summary["violation"], summary["from_speed"]
    return [
        (label, violation[key], number(at_speed[key]) if key in at_speed else "", MEANINGS[key])
        for key, label in RATIOS.items()
        if violation.get(key) is not None
    ]


def traffic(summary: Mapping[str, Any], briefly: bool = False) -> str:
    """One line on the traffic, from whatever is known of it. `briefly` leaves out the contacts."""
    figures = summary["traffic"] | summary["meetings"]
    forms = {
        "vehicles": "{:,.1f} vehicles",
        "density": "{:.1f} per km",
        "speed": "{:.1f} km/h",
        "contacts": "{:,} contacts",
        "count": "{:,} meetings",
    }
    if briefly:
        del forms["contacts"]
    return ", ".join(form.format(figures[k]) for k, form in forms.items() if figures[k] is not None)


def rate(summary: Mapping[str, Any]) -> str:
    """The measured meeting rate, beside the paper's: mean speed V over road length S."""
    measured, from_speed = summary["meetings"]["rate"], summary["meetings"]["rate_from_speed"]
    if measured is None:
        return "unknown"
    beside = "" if from_speed is None else f"; speed over road length (V/S) gives {from_speed:.4g}"
    return f"{measured:.4g} meetings per vehicle, RSU and second{beside}"


def other_sections(summary: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A title and a sentence for each section of the summary that describes itself in words."""
    return [
        (name.replace("_", " ").capitalize(), section["in_words"])
        for name, section in summary.items()
        if isinstance(section, Mapping) and isinstance(section.get("in_words"), str)
    ]


def by_importance(summary: Mapping[str, Any]) -> list[tuple[str, Mapping[str, Any]]]:
    """The assumptions by name: first those whose failure matters, the largest shift leading."""

    def rank(test: Mapping[str, Any]) -> tuple[bool, bool, float]:
        return not test.get("matters"), test["verdict"] != "fails", -abs(test.get("shift") or 0)

    return sorted(summary["assumptions"].items(), key=lambda item: rank(item[1]))


def about(assumption: Mapping[str, Any]) -> list[str]:
    """What was seen of an assumption, what that does to the violation ratio, and what to do."""
    keys = ["effect_in_words", "matters_in_words", "advice"]
    if assumption["verdict"] == "too little data":
        keys.remove("matters_in_words")
    elif assumption["verdict"] == "holds":
        keys.remove("advice" if assumption["matters"] is None else "matters_in_words")
    return [assumption[key] for key in keys]


def what_matters(summary: Mapping[str, Any]) -> list[str]:
    """A sentence for each failed assumption that changes the answer, and one on all the others."""
    assumptions = [test for _, test in by_importance(summary)]
    sentences = [test["matters_in_words"] for test in assumptions if test.get("matters")]
    harmless = sum(test.get("matters") is False for test in assumptions)
    unknown = len(assumptions) - len(sentences) - harmless
    sentences += _remainder(summary)
    # A run without tasks has None for its measured ratio.
    if not sentences and assumptions and (summary["violation"]["measured"] or 0) > NEARLY_ALL:
        return ["Nearly every task is missed, so this run can't show which assumption matters."]
    of_all = f"of the paper's {len(assumptions)} assumptions"
    if harmless:
        count = "all" if harmless == len(assumptions) else harmless
        sentences.append(f"For {count} {of_all}, no departure changes the answer here.")
    if unknown:
        sentences.append(f"For {unknown} {of_all}, this run can't tell.")
    return sentences


def _remainder(summary: Mapping[str, Any]) -> list[str]:
    """What the traffic does that none of the assumptions accounts for, if it is large."""
    remainder, detail = summary["gap"]["remainder"], summary["gap_detail"]
    if None in (remainder, detail["noise"], detail["policy"], detail["settings"]):
        return []
    shift = remainder - detail["policy"] - detail["settings"]
    if abs(shift) <= max(detail["noise"], MATTERS_ABOVE):
        return []
    change = f"{'adds' if shift > 0 else 'takes off'} {100 * abs(shift):.1f} points"
    return [f"Vehicles' return times are not independent of each other, and that {change}."]
