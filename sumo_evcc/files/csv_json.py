"""The CSV and JSON that we write, and read back exactly."""

import csv
import json
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from sumo_evcc.core.errors import InputError

# A spreadsheet runs a cell that starts with one of these, unless an apostrophe comes first.
_FORMULA = re.compile(r"'*[=+\-@\t\r]")
# Later versions of pandas are exact anyway, and warn of the option.
_EXACT_FLOATS = (
    {"float_precision": "round_trip"} if pd.__version__.startswith(("2.", "3.0.")) else {}
)


def escape(text: str) -> str:
    """The text as a cell that a spreadsheet shows, and does not run as a formula."""
    return "'" + text if _FORMULA.match(text) else text


def unescape(text: str) -> str:
    """The text that `escape` was given."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def write_csv(table: pd.DataFrame, path: Path) -> None:
    """Write a table so that `read_csv` gives it back exactly, and a spreadsheet can open it."""
    texts = {
        name: _translated(column, escape)
        for name, column in table.items()
        if column.dtype in ("str", object)
    }
    # A carriage return ends a line for the reader, but gets no quotes from the writer.
    returns = any("\r" in str(text) for column in texts.values() for text in column.unique())
    quoting = csv.QUOTE_NONNUMERIC if returns else csv.QUOTE_MINIMAL
    table.assign(**texts).to_csv(
        path, index=False, lineterminator="\n", encoding="utf-8", quoting=quoting
    )


@np.errstate(invalid="ignore")  # `inf` for a whole number is an error below, not a warning
def read_csv(path: Path, **columns: type) -> pd.DataFrame:
    """The named columns of one of our own tables. An empty cell is NaN."""
    try:
        table = pd.read_csv(
            path,
            usecols=list(columns),
            dtype=columns,
            keep_default_na=False,
            na_values=[""],
            index_col=False,
            **_EXACT_FLOATS,
        )
    except (OSError, ValueError, OverflowError, TypeError) as error:
        raise InputError(f"{path} is missing or damaged: {error}") from None
    texts = {name: _translated(table[name], unescape) for name in table if columns[name] is str}
    return table.assign(**texts)[list(columns)]


def write_json(content: dict[str, Any], path: Path) -> None:
    """Write a JSON file, with the same bytes on any system."""
    path.write_text(to_json(content) + "\n", encoding="utf-8", newline="\n")


def to_json(content: object) -> str:
    """Indented, standard JSON, which has no NaN."""
    return json.dumps(content, indent=2, ensure_ascii=False, allow_nan=False)


def read_json(path: Path) -> dict[str, Any]:
    """The object in one of our own JSON files."""
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError) as error:
        raise InputError(f"{path} is missing or damaged: {error}") from None
    if not isinstance(content, dict):
        raise InputError(f"{path} is damaged: it holds no JSON object.")
    return content


def _translated(column: pd.Series, translate: Callable[[str], str]) -> pd.Series:
    texts = (text for text in column.unique() if isinstance(text, str))
    if all(translate(text) == text for text in texts):
        return column
    return column.map(lambda cell: translate(cell) if isinstance(cell, str) else cell)
