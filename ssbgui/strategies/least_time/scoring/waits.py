"""Sums over the futures. Each has a twin in `compiling`, as a loop; whole numbers keep the two equal."""

import numpy as np

from ssbgui.strategies.least_time.scoring.arrays import NEVER, Waits


def clear(waits: Waits, row: int) -> None:
    waits[row] = NEVER


def keep_sooner(waits: Waits, row: int, other: int) -> None:
    own = waits[row]
    np.minimum(own, waits[other], out=own)


def total(waits: Waits, row: int) -> int:
    return sum(waits[row].tolist())


def spread(waits: Waits, row: int) -> int:
    """How far one half of the futures lies from the other."""
    one, other = waits[row].reshape(2, -1)
    return sum(np.abs(one - other).tolist())


def compare(waits: Waits, row: int, other: int) -> tuple[int, int, int]:
    """In how many futures the other leaves sooner, in how many at once, and by how much sooner in all."""
    lead = waits[row] - waits[other]
    sooner = lead[lead > 0].tolist()
    return len(sooner), len(lead) - int(np.count_nonzero(lead)), sum(sooner)
