"""What leaves oldest first: all that has one value in some column, such as a customer's stock."""

from collections.abc import Iterator, Mapping

import numpy as np

from ssbgui.forecast.calls import ENOUGH_CALLS, Calls
from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import FUTURES, Floats, Ints, luck
from ssbgui.forecast.stays import Stays
from ssbgui.forecast.together import pairs_of

IN_TURN = 0.68  # the least share of neighbours in a queue that leave in turn. Chance gives a half
MOST_TRIED = 3
LONG_AGO = 1000.0  # days


class Queue:
    def __init__(self, stays: Stays, label: int, in_turn: float, pace: float) -> None:
        self.label, self.in_turn, self._pace = label, in_turn, pace
        classes, size = stays.bundles.classes[stays.left, label], stays.columns.labels[label].size
        self.calls = Calls(stays, size, classes, stays.until[stays.left], stays.load[stays.left])
        apart = pairs_of(stays, stays.bundles.batch, same_batch=True).apart
        parted = apart[np.abs(apart) > 0.1]
        self._batches_in_turn = np.count_nonzero(parted > 0) >= 0.75 * len(parted)

    def days(
        self, bundles: Bundles, others: Floats, called: Mapping[int, float], now: float, known: int
    ) -> Floats:
        """By bundle and future. Where it doesn't keep its turn, it leaves as `others` has it."""
        keys, first, queue = np.unique(bundles.keys[:, self.label], return_index=True, return_inverse=True)
        idle = np.array([max(now - called.get(key, now - LONG_AGO), 0) for key in keys.tolist()])
        guess = np.bincount(queue).astype(float) * self._pace
        next_call, pauses, sizes = self.calls.days(
            bundles.classes[first, self.label], keys, guess, idle, known
        )
        ahead = (self._ahead(bundles, queue) + 0.5) / sizes[queue, None]
        days = next_call[queue] + pauses[queue, None] * self.calls.later(ahead, keys[queue])
        keeps_turn = round(FUTURES * (2 * self.in_turn - 1) ** 0.5)
        return days if keeps_turn == FUTURES else np.where(luck(bundles.batch, 6) < keeps_turn, days, others)

    def _ahead(self, bundles: Bundles, queue: Ints) -> Ints:
        order = np.lexsort((bundles.own, bundles.turn, bundles.came, queue))
        ahead = np.empty(len(queue), np.int64)
        ahead[order] = np.arange(len(queue)) - np.searchsorted(queue[order], queue[order])
        if self._batches_in_turn:
            return ahead[:, None]
        _, batch, sizes = np.unique(bundles.batch + queue, return_inverse=True, return_counts=True)
        first = np.full(len(sizes), len(queue))
        np.minimum.at(first, batch, ahead)
        return np.asarray(first[batch, None] + luck(bundles.own) * sizes[batch, None] // FUTURES)


def likely_queues(stays: Stays, among: Ints, pace: float) -> Iterator[Queue]:
    """The columns in whose order these bundles seem to leave."""
    shares = {}
    for label, keys in enumerate(stays.bundles.keys.T):
        pairs = pairs_of(stays, keys, same_batch=False)
        apart = pairs.apart[np.isin(pairs.older, among)]
        if len(apart) >= ENOUGH_CALLS and not stays.columns.labels[label].limits:
            shares[label] = np.count_nonzero(apart > -0.1) / len(apart)
    for label in sorted(shares, key=lambda label: -shares[label])[:MOST_TRIED]:
        if shares[label] >= IN_TURN:
            yield Queue(stays, label, shares[label], pace)
