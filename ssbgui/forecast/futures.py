"""A forecast is a fixed number of sampled futures. What shares a key shares its luck in each of them."""

import functools
import zlib

import numpy as np
from numpy.typing import NDArray

from ssbgui.yard import chance

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]

FUTURES = 64
SHARES = (np.arange(FUTURES) + 0.5) / FUTURES  # evenly spread, which is steadier than random
_ORDERS = 4093  # a prime, so that any step from a key leads to another order


def key_of(text: str) -> int:
    """The same number in every run, unlike `hash`. A blank text has 0."""
    return zlib.crc32(text.encode(errors="replace"))


def luck(keys: Ints, step: int = 0) -> Ints:
    """For each key and future, an index into `SHARES`. Each `step` gives an independent draw."""
    return _orders()[(keys + 1009 * step) % _ORDERS]


def quantiles(values: Floats) -> Floats:
    """One for each of `SHARES`."""
    return np.take(np.sort(values), (SHARES * len(values)).astype(int))


@functools.cache
def _orders() -> Ints:
    rows = np.array([chance.derive(1, step) for step in range(_ORDERS)], np.uint64)
    columns = np.array([chance.derive(2, step) | 1 for step in range(FUTURES)], np.uint64)
    return np.argsort(rows[:, None] * columns, axis=1, kind="stable")
