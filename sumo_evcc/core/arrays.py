"""Names for the kinds of NumPy array that the stages hand to each other."""

from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]
Columns = TypeVar("Columns", bound=tuple[Any, ...])


def rows_of(table: Columns, chosen: Flags | Ints | slice) -> Columns:
    """These rows of a named tuple whose fields are columns."""
    return type(table)(*(column[chosen] for column in table))


def stable_order(keys: Ints) -> Ints:
    """The indices that sort whole numbers, with equal ones left in the order that they had."""
    if len(keys) and np.ptp(keys) < 2**16:  # NumPy sorts these several times faster, by radix
        return np.argsort((keys - keys.min()).astype(np.uint16), kind="stable")
    return np.argsort(keys, kind="stable")


def ranges(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """The runs of `counts[n]` whole numbers from `starts[n]` on: each number's `n`, and itself."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - counts.cumsum() + counts)[owner]
