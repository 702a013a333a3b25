"""Reading millions of dates and clock times, with the parser that reads a single one."""

from functools import lru_cache

import numpy as np
import pandas as pd

from sumo_evcc.core.arrays import Floats
from sumo_evcc.files.number_formats import Notation

_ZERO = ord("0")


def seconds(cells: np.ndarray, notation: Notation) -> Floats:
    """The time in each cell of an array of bytes, as `notation.time` reads it.

    The minutes and seconds are read here, and overwritten with zeros. What is left differs only
    from hour to hour, so `notation.time` has few cells to read. It raises a ValueError as usual.
    """
    width = max(1, int(np.strings.str_len(cells).max()))
    letters = cells.astype(f"S{width}").view(np.uint8).reshape(-1, width)
    within_hour = np.zeros(len(cells))
    first = bytes(cells[0])
    # SUMO's clock can have days in front, so the minutes are before the last colon of the time.
    colon = first.find(b":") + (3 if first.count(b":") == 3 and b"-" not in first else 0)
    if 0 < colon < width - 5:
        clock = letters[:, colon : colon + 6]
        digits = clock[:, [1, 2, 4, 5]] - _ZERO
        fits = (clock[:, 0] == ord(":")) & (clock[:, 3] == ord(":"))
        fits &= (digits <= (5, 9, 5, 9)).all(axis=1)
        if colon + 6 < width:
            fits &= letters[:, colon + 6] != ord(":")
        within_hour += fits * (digits @ np.array([600.0, 60, 10, 1]))
        clock[fits] = np.frombuffer(b":00:00", np.uint8)
        for place in range(colon + 6, width):  # the point, and then the decimals
            if place == colon + 6:
                fits &= letters[:, place] == ord(".")
                continue
            fits &= (digit := letters[:, place] - _ZERO) <= 9
            if not fits.any():
                break
            within_hour += fits * digit * 10.0 ** (colon + 6 - place)
            letters[fits, place] = _ZERO
    rest = letters.view(f"S{width}").ravel()
    changes = np.append(True, rest[1:] != rest[:-1])
    codes, hours = pd.factorize(rest[changes].astype(object))
    starts, zones = zip(*(_read_one(hour, notation.mark) for hour in hours), strict=True)
    if len(zoned := notation.zoned.union(*zones)) > 1:
        raise ValueError("Some dates have a time zone, and others have none.")
    notation.zoned |= zoned
    return np.array(starts)[codes][changes.cumsum() - 1] + within_hour


@lru_cache(maxsize=10_000)  # the files of a fleet all have the same hours
def _read_one(cell: bytes, mark: str | None) -> tuple[float, set[bool]]:
    notation = Notation(mark)
    return notation.time(cell.decode().strip()) if cell else np.nan, notation.zoned
