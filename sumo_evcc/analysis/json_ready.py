"""Inside the analysis an unknown figure is NaN. On the way out it becomes None."""

import math
from typing import Any

import numpy as np


def json_ready(value: Any) -> Any:
    """The value as JSON can hold it. An interval with an unknown end is unknown as a whole."""
    if isinstance(value, dict):
        return {key: json_ready(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        ends = [json_ready(end) for end in value]
        return None if None in ends else ends
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value
