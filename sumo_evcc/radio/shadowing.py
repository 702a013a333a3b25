"""Shadowing: a random loss that stands for all that the map does not show, such as trees.

It is normal in dB, and its values at two places Δ metres apart have the correlation exp(-Δ/10 m),
as in 3GPP TR 37.885. It does not change with time, so every vehicle finds the same at one place.
"""

from functools import lru_cache

import numpy as np

from sumo_evcc.core import random_draws
from sumo_evcc.core.arrays import Floats, Ints
from sumo_evcc.scenario.sections.radio import RadioSettings

CORRELATION_METRES = 10.0
CUT_OFF_DEVIATIONS = 3.0  # no value lies further from 0, so that an RSU's reach has an end
FIELD_METRES = 1024  # the field has a value for each square metre, and repeats after this many
DEVIATIONS_3GPP_DB = (3.0, 4.0)


def deviations(radio: RadioSettings) -> tuple[float, float]:
    """The standard deviation in dB: in sight of the RSU, and behind a building."""
    if radio.shadowing is not None:
        return radio.shadowing, radio.shadowing
    return DEVIATIONS_3GPP_DB if radio.is_3gpp else (0.0, 0.0)


class Shadowing:
    """The shadowing of the RSUs at `centres`, which are rows of x and y.

    All RSUs read one random field, each shifted by a random amount of its own. That amount is
    drawn from the RSU's position, so its name and the other RSUs make no difference.
    """

    def __init__(self, seed: int | None, centres: Floats) -> None:
        self._field = _field(seed or 0)
        millimetres = np.rint(centres * 1000).astype(np.int64).tolist()
        draws = [random_draws.uniform(seed, "shadowing", x, y) for x, y in millimetres]
        cells = (np.array(draws) * FIELD_METRES**2).astype(np.int64)
        self._shift_x, self._shift_y = np.divmod(cells, FIELD_METRES)

    def at(self, rsu: Ints, x: Floats, y: Floats) -> Floats:
        """The loss between each RSU and its point, in standard deviations."""
        column = (np.floor(x).astype(np.int64) + self._shift_x[rsu]) % FIELD_METRES
        row = (np.floor(y).astype(np.int64) + self._shift_y[rsu]) % FIELD_METRES
        return self._field[row, column]


@lru_cache(maxsize=2)
def _field(seed: int) -> Floats:
    """White noise, filtered so that it has the wanted correlation (circulant embedding)."""
    apart = np.minimum(np.arange(FIELD_METRES), np.arange(FIELD_METRES, 0, -1))
    correlation = np.exp(-np.hypot(apart[:, None], apart) / CORRELATION_METRES)
    spectrum = np.fft.rfft2(correlation).real.clip(0)
    noise = random_draws.generator(seed, "shadowing").standard_normal(correlation.shape)
    field = np.fft.irfft2(np.fft.rfft2(noise) * np.sqrt(spectrum))
    # Rounding hides the last digits, in which the transforms of two machines may differ.
    return field.round(4).clip(-CUT_OFF_DEVIATIONS, CUT_OFF_DEVIATIONS)
