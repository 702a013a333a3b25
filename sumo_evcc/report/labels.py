"""Figures as people read them, the same in the terminal and on the page."""

from collections.abc import Mapping, Sequence
from typing import Any

UNKNOWN = "-"

RATIOS = {
    "measured": "Measured",
    "bound": "Theorem 2",
    "rayleigh": "Corollary 1",
    "exact": "Exact",
    "calibrated": "Calibrated",
    "clairvoyant": "Clairvoyant",
}
MEANINGS = {
    "measured": "the share of tasks that missed their deadline",
    "bound": "the paper's upper bound",
    "rayleigh": "its short-deadline estimate",
    "exact": "BETA's true value in the paper's model",
    "calibrated": "with this traffic's rates and return times",
    "clairvoyant": "the floor for any policy",
}


def number(value: float | None, form: str = ".3f") -> str:
    return UNKNOWN if value is None or value != value else format(value, form)


def interval(ends: Sequence[float | None] | None, form: str = ".3f") -> str:
    if not ends or UNKNOWN in (texts := [number(end, form) for end in ends]):
        return UNKNOWN
    return " to ".join(texts)


def traffic(summary: Mapping[str, Any]) -> str:
    """One line on the traffic, from whatever is known of it."""
    figures = summary["traffic"] | summary["meetings"]
    forms = {
        "vehicles": "{:,.1f} vehicles",
        "density": "{:.1f} per km",
        "speed": "{:.1f} km/h",
        "contacts": "{:,} contacts",
        "count": "{:,} meetings measured",
    }
    return ", ".join(form.format(figures[k]) for k, form in forms.items() if figures[k] is not None)


def rate(summary: Mapping[str, Any]) -> str:
    """The measured rate beside the paper's V/S."""
    measured, from_speed = summary["meetings"]["rate"], summary["meetings"]["rate_from_speed"]
    if measured is None:
        return "unknown"
    beside = f"; the paper's V/S is {from_speed:.4g}" if from_speed is not None else ""
    return f"{measured:.4g} per vehicle, RSU and second{beside}"


def other_sections(summary: Mapping[str, Any]) -> list[tuple[str, str]]:
    """A title and a sentence for each section of the summary that describes itself in words."""
    return [
        (name.replace("_", " ").capitalize(), section["in_words"])
        for name, section in summary.items()
        if isinstance(section, Mapping) and isinstance(section.get("in_words"), str)
    ]


def leading(summary: Mapping[str, Any]) -> list[tuple[str, float, str]]:
    """The label, value and meaning of the three violation ratios that lead every output.

    They are the measured one, the paper's, and the one to use in its place. A ratio that the
    summary does not have is left out.
    """
    violation = summary["violation"]
    return [(RATIOS[key], violation[key], MEANINGS[key]) for key in leading_keys(summary)]


def leading_keys(summary: Mapping[str, Any]) -> list[str]:
    """The keys in `violation` of the leading ratios."""
    known = {key for key, value in summary["violation"].items() if value is not None}
    instead = "two_moment" if "two_moment" in known else "calibrated"
    return [key for key in ("measured", "bound", instead) if key in known]


def gap(summary: Mapping[str, Any]) -> str:
    parts = {name: part for name, part in summary["gap"].items() if part is not None}
    text = ", ".join(f"{name} {part:+z.3f}" for name, part in parts.items())
    return text.replace("_rsus", " RSUs").replace("_", " ")
