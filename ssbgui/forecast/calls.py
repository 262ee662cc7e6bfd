"""Stock that is called off a few bundles at a time: a customer's oldest, or any of a material."""

import numpy as np

from ssbgui.forecast.futures import FUTURES, SHARES, Floats, Ints, luck, quantiles
from ssbgui.forecast.stays import Stays

HALF_LIFE = 25.0  # working days
ENOUGH_CALLS = 30  # to learn how their sizes and pauses vary
CALLS_AHEAD = 16
STEPS = 8  # of a queue's length, in a usual call

_ANY_PAUSE = -np.log(1 - SHARES)


class Calls:
    """For each class, how often it is called and for how much. Sizes and pauses vary alike in all of them."""

    def __init__(
        self, stays: Stays, seen_from: Floats, classes: Ints, times: Floats, loads: Ints, firmness: float
    ) -> None:
        """`seen_from` is by class, and the other arrays have an entry for each bundle that left.

        `firmness` is the number of calls for which a guess counts.
        """
        self._firmness, size = firmness, len(seen_from)
        _, first, counts = np.unique(classes << 32 | loads, return_index=True, return_counts=True)
        order = np.lexsort((times[first], classes[first]))
        classes, times, sizes = classes[first][order], times[first][order], counts[order].astype(float)
        days = stays.day_number(times)
        seen = (times > seen_from[classes]).astype(float)
        self._calls = stays.running(classes, size, days, seen, HALF_LIFE)
        self._bundles = stays.running(classes, size, days, seen * sizes, HALF_LIFE)
        self.usual_size = float((sizes.sum() + 2) / (len(sizes) + 1))
        each, day = np.nonzero(stays.days + 0.5 > seen_from[:, None])
        self._days = stays.running(each, size, day, np.ones(len(day)), HALF_LIFE)

        self._pauses, shares = _ANY_PAUSE, 0.5 + SHARES
        follows = classes[1:] == classes[:-1]
        if follows.sum() >= ENOUGH_CALLS:
            self._pauses = quantiles(_for_its_class(np.diff(times)[follows] + 0.01, classes[1:][follows]))
            shares = quantiles(_for_its_class(sizes, classes))
        self._after_the_first = _waits_by_length(self._pauses, shares)

    def pace(self, known: int) -> float:
        """Bundles a day."""
        return float(self._bundles[:, known].sum() / max(self._days[0, known], 1))

    def days(self, classes: Ints, keys: Ints, guess: Floats, idle: Floats, known: int) -> tuple[Floats, ...]:
        """For each class: the days until its next call in each future, its usual pause, and its usual size.

        `guess` is the bundles a day to expect without a past, and `idle` the days since its last call.
        """
        calls = self._calls[classes, known]
        sizes = (self._bundles[classes, known] + 2 * self.usual_size) / (calls + 2)
        pauses = (self._days[classes, known] + self._firmness * sizes / guess) / (calls + self._firmness)
        passed = np.searchsorted(self._pauses, idle / pauses)[:, None]
        draw = luck(keys, 2)
        rest = self._pauses.take(passed + draw * (FUTURES - passed) // FUTURES, mode="clip")
        first = np.where(passed < 0.85 * FUTURES, rest - (idle / pauses)[:, None], _ANY_PAUSE[draw])
        return first * pauses[:, None], pauses, sizes

    def later(self, ahead: Floats, keys: Ints) -> Floats:
        """In usual pauses after the next call, for a bundle with so many usual calls' worth ahead of it."""
        steps = np.minimum(ahead * STEPS, CALLS_AHEAD * STEPS - 1).astype(np.int64)
        beyond = np.maximum(ahead - CALLS_AHEAD, 0)
        return np.asarray(self._after_the_first.take(steps * FUTURES + luck(keys, 3)) + beyond)


def _for_its_class(amounts: Floats, classes: Ints) -> Floats:
    """As shares of their class's mean. A class with few would seem too regular."""
    counts = np.bincount(classes)[classes]
    shares = amounts * counts / np.bincount(classes, amounts)[classes]
    return np.asarray(shares[counts >= min(4, counts.max())])


def _waits_by_length(pauses: Floats, sizes: Floats) -> Floats:
    """By the length of the queue ahead and by future: the pauses between the next call and its own."""
    calls = np.arange(2 * CALLS_AHEAD)
    taken = np.cumsum(sizes[luck(calls, 4)], axis=0)
    waits = np.cumsum(pauses[luck(calls, 5)] * (calls > 0)[:, None], axis=0)
    lengths = (np.arange(CALLS_AHEAD * STEPS) + 0.5) / STEPS
    own_call = (taken[:-1] < lengths[:, None, None]).sum(axis=1)
    return np.take_along_axis(waits, own_call, axis=0)
