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


def gap(summary: Mapping[str, Any]) -> str:
    parts = {name: part for name, part in summary["gap"].items() if part is not None}
    text = ", ".join(f"{name} {part:+z.3f}" for name, part in parts.items())
    return text.replace("_rsus", " RSUs").replace("_", " ")
