"""What `sumo-evcc model` shows to people."""

from collections.abc import Mapping
from typing import Any

from rich import box
from rich.console import Group
from rich.table import Table
from rich.text import Text

RATIOS = {
    "exact": ("Exact violation ratio", "BETA's Markov chain"),
    "bound": ("Upper bound", "Theorem 2"),
    "rayleigh": ("Short-deadline estimate", "Corollary 1; not a bound"),
}


def model_table(prediction: Mapping[str, Any]) -> Group:
    """The setting, figures and notes of `theory.predict`, for a rich console to print."""
    setting = (
        "Tasks {tasks:,}, deadline {deadline:g} s, RSUs {rsus:,}, "
        "vehicles {vehicles:,g} ({fleet}), rate {rate:.4g}/s"
    ).format(**prediction, fleet="fixed" if prediction["fixed_fleet"] else "Poisson")

    table = Table("Figure", "Value", "From", box=box.SIMPLE_HEAD)
    table.columns[1].justify = "right"
    for key, (name, source) in RATIOS.items():
        ratio = prediction[key]
        table.add_row(name, "not computed" if ratio is None else f"{ratio:.6f}", source)
    delay = prediction["mean_delay"]
    table.add_row("Mean delay", "infinite" if delay is None else f"{delay:.4g} s", "Corollary 1")
    return Group(Text(setting), table, *map(Text, prediction["notes"]))
