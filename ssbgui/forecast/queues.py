"""What leaves oldest first, or newest first: all with one value in some column, such as a customer."""

from collections.abc import Iterator, Mapping

import numpy as np

from ssbgui.forecast.calls import ENOUGH_CALLS, HALF_LIFE, Calls
from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import FUTURES, Floats, Ints, luck
from ssbgui.forecast.stays import Stays
from ssbgui.forecast.together import pairs_of

# The least share of neighbours in a queue that leave in turn. Chance gives a half.
IN_TURN, NEWEST_IN_TURN = 0.6, 0.85
MOST_TRIED = 3
FIRMNESS = 4.0  # calls, for which the pace of arrivals counts
STOCK_DAYS = 8.0  # of arrivals, for which the size of the stock counts
LONG_AGO = 1000.0  # days


class OldestFirst:
    def __init__(self, stays: Stays, label: int, in_turn: float, pace: float) -> None:
        self.label, self.in_turn, self._pace = label, in_turn, pace
        classes, size = stays.bundles.classes[stays.left, label], stays.columns.labels[label].size
        # A past doesn't know the bundles that came before it, so it shows no call until they have gone.
        seen_from = np.full(size, stays.counted)
        np.minimum.at(seen_from, classes, stays.until[stays.left] + 0.1)
        self.calls = Calls(
            stays, seen_from, classes, stays.until[stays.left], stays.load[stays.left], FIRMNESS
        )
        came = stays.came_in & (stays.day_number(stays.since) < len(stays.days))
        came &= stays.since >= stays.days[0]
        days = stays.day_number(stays.since[came])
        self._came = stays.running(
            stays.bundles.classes[came, label], size, days, np.ones(len(days)), HALF_LIFE
        )
        self._days = stays.running(
            0 * stays.days, 1, stays.day_number(stays.days), np.ones(len(stays.days)), HALF_LIFE
        )[0]
        apart = pairs_of(stays, stays.bundles.batch, same_batch=True).apart
        parted = apart[np.abs(apart) > 0.1]
        self._batches_in_turn = np.count_nonzero(parted > 0) >= 0.75 * len(parted)

    def days(
        self, bundles: Bundles, others: Floats, called: Mapping[int, float], now: float, known: int
    ) -> Floats:
        """By bundle and future. Where it doesn't keep its turn, it leaves as `others` has it."""
        keys, first, queue = np.unique(bundles.keys[:, self.label], return_index=True, return_inverse=True)
        idle = np.array([max(now - called.get(key, now - LONG_AGO), 0) for key in keys.tolist()])
        classes = bundles.classes[first, self.label]
        # In the long run, as much is called as comes in.
        by_stock = np.bincount(queue) * self._pace * STOCK_DAYS
        guess = (self._came[classes, known] + by_stock) / (self._days[known] + STOCK_DAYS)
        next_call, pauses, sizes = self.calls.days(classes, keys, guess, idle, known)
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


class NewestFirst:
    """Later arrivals go ahead, so the calls say little. The days are the usual ones, handed out in turn."""

    def __init__(self, label: int, in_turn: float) -> None:
        self.label, self.in_turn = label, in_turn

    def days(self, bundles: Bundles, others: Floats, *_unused: object) -> Floats:
        queue = np.unique(bundles.keys[:, self.label], return_inverse=True)[1]
        order = np.lexsort((bundles.own, -bundles.turn, -bundles.came, queue))
        spaced, days = queue[order, None] * LONG_AGO, np.empty_like(others)  # keeps the queues' days apart
        days[order] = np.sort(others[order] + spaced, axis=0) - spaced
        return days


Queue = OldestFirst | NewestFirst


def likely_queues(stays: Stays, among: Ints, pace: float) -> Iterator[Queue]:
    """The columns in whose order these bundles seem to leave."""
    shares, by_chance = {}, np.argsort(stays.bundles.own, kind="stable")
    one_of_each = np.zeros(len(stays), bool)
    one_of_each[by_chance[np.unique(stays.bundles.batch[by_chance], return_index=True)[1]]] = True
    for label, keys in enumerate(stays.bundles.keys.T):
        pairs = pairs_of(stays, keys * one_of_each, same_batch=False)
        apart = pairs.apart[np.isin(pairs.older, among) & (np.abs(pairs.apart) > 0.1)]
        if len(apart) >= ENOUGH_CALLS and not stays.columns.labels[label].limits:
            shares[label] = np.count_nonzero(apart > 0) / len(apart)
    for label in sorted(shares, key=lambda label: -abs(shares[label] - 0.5))[:MOST_TRIED]:
        if shares[label] >= IN_TURN:
            yield OldestFirst(stays, label, shares[label], pace)
        elif 1 - shares[label] >= NEWEST_IN_TURN:
            yield NewestFirst(label, 1 - shares[label])
