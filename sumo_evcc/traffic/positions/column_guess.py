"""A suggestion for `traffic.columns`, from the look of a table's cells. It is never acted on."""

import json
import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sumo_evcc.core import limits
from sumo_evcc.files.number_formats import readings

DATE = re.compile(r"\d{4}([-/.])\d\d?\1\d\d?")
_CLOCK = re.compile(r"\d:\d\d")


def advice(table: Sequence[Sequence[str]]) -> str | None:
    """Sentences that offer names for the columns of these rows, or None if no names fit."""
    columns = list(zip(*table, strict=True))
    numbers = {n: values for n, cells in enumerate(columns) if (values := _numbers(cells)).size}
    names = ["-"] * len(columns)
    for place, cells in enumerate(columns):
        if _CLOCK.search(cells[0]) and "time" not in names:
            names[place] = "time"
        elif DATE.fullmatch(cells[0]):
            names[place] = "date"

    def decimals(place: int) -> int:
        return max(len(re.split("[.,]", cell + ".")[1]) for cell in columns[place])

    def likeness_to_position(pair: tuple[int, int]) -> tuple[int, bool, int]:
        """Coordinates are neighbours with many decimals. Without any, they tend to come last."""
        least = min(*map(decimals, pair), 4)
        return least, bool((numbers[pair[0]] % 1).any()), 0 if least else pair[0]

    pairs = [pair for pair in pairwise(numbers) if pair[1] == pair[0] + 1]
    if not pairs:
        return None
    first, second = max(pairs, key=likeness_to_position)
    if "time" not in names:
        if not (others := [place for place in numbers if place not in (first, second)]):
            return None
        place = max(others, key=lambda place: _likeness_to_time(numbers[place]))
        names[place] = "time (ms)" if np.median(numbers[place]) > limits.SECONDS else "time"
    if "-" in names[:first]:
        names[names.index("-")] = "id"

    def setting(*coordinates: str) -> str:
        names[first], names[second] = coordinates
        return f"--set 'traffic.columns={json.dumps(names, separators=(',', ':'))}'"

    sizes = [np.median(np.abs(numbers[place])) for place in (first, second)]
    if max(sizes) > 180 or min(sizes) > 90 or min(decimals(first), decimals(second)) < 3:
        return f"If its positions are in metres, this seems to fit: {setting('x', 'y')}"
    if max(sizes) > 90:  # only a longitude can be
        order = ("lon", "lat") if sizes[0] > 90 else ("lat", "lon")
        return f"This seems to fit: {setting(*order)}"
    return (
        "The numbers don't show which is the latitude. If it comes first, this seems to fit: "
        f"{setting('lat', 'lon')} If the longitude comes first: {setting('lon', 'lat')}"
    )


def _numbers(cells: Sequence[str]) -> np.ndarray:
    """The cells' values, or none unless nearly all of them are numbers."""
    values = [min(found.values(), key=abs) for found in map(readings, cells) if found]
    return np.array(values if len(values) >= 0.9 * len(cells) else [])


def _likeness_to_time(values: np.ndarray) -> tuple[bool, float]:
    """Times are whole numbers or in order, and they are larger than ids and flags."""
    steps = np.diff(values)
    in_order = (steps >= 0).all() or (steps <= 0).all()
    return bool(in_order or not (values % 1).any()), float(values.max())
