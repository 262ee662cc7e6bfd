"""What leaves together: a batch, and perhaps all that has one value in some column, such as a project."""

from typing import NamedTuple

import numpy as np

from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import FUTURES, Floats, Ints, Mask, luck, quantiles
from ssbgui.forecast.stays import Stays

CLOSE_DAYS = 1.0
USUAL_FOR_A_BATCH = 0.9
ENOUGH_PAIRS = 20
LONGEST_WAIT_FOR_THE_REST = 8.0  # days


class Pairs(NamedTuple):
    """Bundles that were in stock at the same time, and of which at least one has left."""

    older: Ints
    apart: Floats  # the days by which the newer one left later


def pairs_of(stays: Stays, keys: Ints, *, same_batch: bool, oldest: bool = False) -> Pairs:
    """Each bundle with the last to arrive before it that has its key, or with the `oldest` still in stock."""
    order = np.argsort(keys, kind="stable")
    older, newer = order[:-1], order[1:]
    if oldest:
        spaced = np.cumsum(np.diff(keys[order], prepend=0) != 0) * stays.end  # keeps the keys' times apart
        latest = np.maximum.accumulate(stays.until[order] + spaced)
        older = order.take(np.searchsorted(latest, stays.since[order] + spaced, "right"), mode="clip")[1:]
    apart = stays.until[newer] - stays.until[older]
    alike = (keys[older] == keys[newer]) & (keys[older] != 0)
    alike &= (stays.bundles.batch[older] == stays.bundles.batch[newer]) == same_batch
    first_left = np.where(apart > 0, stays.left[older], stays.left[newer])
    first_until = np.minimum(stays.until[older], stays.until[newer])
    met = np.maximum(stays.since[older], stays.since[newer]) < first_until
    seen = alike & met & first_left & (first_until < stays.end - CLOSE_DAYS)
    return Pairs(older[seen], apart[seen])


class Together:
    """`in_batch` and `in_group` are the chances that two of a batch, or of a group, go together."""

    def __init__(self, stays: Stays) -> None:
        by_chance = _close_share(pairs_of(stays, np.ones(len(stays), np.int64), same_batch=False), 0.1)
        batches = pairs_of(stays, stays.bundles.batch, same_batch=True)
        self.in_batch = _beyond(_close_share(batches, USUAL_FOR_A_BATCH), min(by_chance, 0.2))
        self.label: int | None = None
        self.in_group = 0.3  # less is not worth knowing
        for label, keys in enumerate(stays.bundles.keys.T):
            pairs = pairs_of(stays, keys, same_batch=False, oldest=True)
            # Neighbours in the order of arrival may be of one group, so they would overstate chance.
            share = _beyond(_close_share(pairs, 0.1), min(by_chance, 0.2))
            if len(pairs.apart) >= ENOUGH_PAIRS and share > self.in_group:
                self.label, self.in_group = label, share
        self.rest = self._waits_for_the_rest(stays)

    def group(self, bundles: Bundles) -> Ints:
        """A key for all that is likely to leave with it."""
        batch = bundles.batch if self.in_batch > 0.5 else bundles.own
        if self.label is None:
            return batch
        return np.where(bundles.keys[:, self.label] != 0, bundles.keys[:, self.label], batch)

    def luck(self, bundles: Bundles) -> Ints:
        """In each future, a bundle shares the luck of its group or its batch, or has its own."""
        shared = luck(bundles.batch)
        if self.label is not None:
            shared = np.where(_follows(bundles.batch, self.in_group), luck(self.group(bundles)), shared)
        return np.where(_follows(bundles.own, self.in_batch), shared, luck(bundles.own))

    def as_their_oldest(self, bundles: Bundles, days: Floats) -> Floats:
        """A copy, in which the later batches of a group leave with its first."""
        if self.label is None or self.in_group < 0.5:
            return days.copy()
        order = np.lexsort((bundles.own, bundles.turn, bundles.came))
        keys, first = np.unique(self.group(bundles)[order], return_index=True)
        oldest = order[first][np.searchsorted(keys, self.group(bundles))]
        follows = _follows(bundles.batch, self.in_group) & _follows(bundles.own, self.in_batch)
        return np.where(follows, days[oldest], days)

    def _waits_for_the_rest(self, stays: Stays) -> Floats | None:
        """Once a truck has taken a part of a group, the days until each of the others leaves."""
        _, groups = np.unique(self.group(stays.bundles), return_inverse=True)
        by_time = np.flatnonzero(stays.left)[np.argsort(-stays.until[stays.left], kind="stable")]
        first = np.full(len(stays), -1)
        first[groups[by_time]] = by_time
        first = first[groups]
        begun = stays.until[first]
        rest = (first >= 0) & (stays.load != stays.load[first]) & (stays.since < begun)
        rest &= begun < stays.end - LONGEST_WAIT_FOR_THE_REST
        return quantiles((stays.until - begun)[rest]) if rest.sum() >= ENOUGH_PAIRS else None


def _close_share(pairs: Pairs, usual: float) -> float:
    return (np.count_nonzero(np.abs(pairs.apart) <= CLOSE_DAYS) + 10 * usual) / (len(pairs.apart) + 10)


def _beyond(share: float, by_chance: float) -> float:
    return max(share - by_chance, 0.0) / (1 - by_chance)


def _follows(keys: Ints, both: float) -> Mask:
    """In so many futures that two do so in the share `both`."""
    return np.asarray(luck(keys, 1) < round(FUTURES * both**0.5))
