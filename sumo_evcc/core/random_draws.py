"""Random draws that depend on what they are about, never on the order in which they are made."""

from hashlib import blake2b

import numpy as np


def _digest(about: tuple[object, ...]) -> int:
    return int.from_bytes(blake2b("\0".join(map(str, about)).encode(), digest_size=8).digest())


def uniform(seed: int | None, *about: object) -> float:
    """One draw from [0, 1). No seed is seed 0."""
    return (_digest((seed or 0, *about)) >> 11) / 2**53


def within(value: float | tuple[float, float], seed: int | None, *about: object) -> float:
    """The number itself, or one even draw from the range."""
    if not isinstance(value, tuple):
        return value
    return value[0] + (value[1] - value[0]) * uniform(seed, *about)


def generator(seed: int | None, *about: object) -> np.random.Generator:
    """A stream of draws. No seed is seed 0."""
    return np.random.default_rng(_digest((seed or 0, *about)))
