"""What may come after the job in hand, as the simulator's arrays: batches leave, and like ones come in."""

import math
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.futures import FUTURES, Floats, Ints, Mask
from ssbgui.strategies.least_time.playing import Jobs
from ssbgui.strategies.least_time.scoring.arrays import NEVER, NONE, UNORDERED, Arrays
from ssbgui.strategies.least_time.simulator import JOB
from ssbgui.training.chances import SLIP_DAYS, Chances, weight_of
from ssbgui.training.jobs import WorkView
from ssbgui.yard.site import Way

DELAYS = 4  # the due dates that a batch may come in with, spread over the stock's
MARGIN = 6  # days before and after the due dates, within which the crane tells leaving days apart


class Drawn(NamedTuple):
    jobs: Jobs  # an equal share for each future
    futures: int


class Futures:
    """A kind is a batch's number, from 1. After the stock's come those of the batches that may come in.

    The first step brings a batch for the truck in hand, and each later one a truck and a batch.
    """

    def __init__(self, view: WorkView, chances: Chances, horizon: int) -> None:
        """In each future, about `horizon` bundles leave."""
        self._view, self._chances, self._on_truck = view, chances, len(view.orders) + view.any_will_do
        self._steps = 1 + math.ceil(horizon * len(chances.batches) / len(chances.batch_of))
        self._left = [sum(tag not in view.orders for tag in batch) for batch in chances.batches]
        self._largest = max(self._on_truck, *map(len, chances.batches))
        self.newcomers = self._steps * DELAYS * self._largest  # bundles

        # Time goes on: at each step, it is the day on which so many batches have been due.
        days = sorted(max(0.0, -SLIP_DAYS * math.log(each)) for each in chances.weights if each)
        todays = np.interp(np.arange(self._steps), np.arange(len(days) + 1), [0, *days])
        delays = (np.arange(DELAYS) + 0.5) / DELAYS * chances.span
        stock = np.where(self._left, chances.weights, 0)
        self.rates = np.array([0, *stock, *map(weight_of, (todays[:, None] + delays).flat)])

    def write(self, yard: Arrays, number: dict[str, int]) -> None:
        """Each bundle's kind and forecast. The last numbers are for the newcomers."""
        batches, first = self._chances.batches, len(yard.bundles) - self.newcomers
        self._members = np.full((len(self.rates), self._largest), NONE)
        for kind, batch in enumerate(batches, 1):
            self._members[kind, : len(batch)] = [number[tag] for tag in batch]
        self._members[len(batches) + 1 :] = np.arange(first, len(yard.bundles)).reshape(-1, self._largest)
        kinds, columns = np.nonzero(self._members != NONE)
        bundles = self._members[kinds, columns]
        yard.bundles["kind"][bundles], yard.bundles["turn"][:] = kinds, UNORDERED
        yard.bundles["material"][:], yard.door_shares[:] = NONE, 1 / yard.door_shares.shape[1]
        days = SLIP_DAYS * np.log(_leaving(np.random.default_rng(0), self.rates, FUTURES).T)
        waits = np.clip((days + MARGIN) / (self._chances.span + 2 * MARGIN), 0, 1) * NEVER
        yard.waits[bundles] = waits[kinds]

    def draw(self, yard: Arrays, count: int, seed: int) -> Drawn:
        luck, each = np.random.default_rng(seed), np.arange(count)
        stock, last = len(self._left) + 1, self._steps * 2 - 1
        times, sizes = _leaving(luck, self.rates, count), np.zeros((count, len(self.rates)), np.int64)
        times[:, stock:], stays = np.inf, times.copy()
        sizes[:, 1:stock] = self._left
        bundles = np.full((count, last, self._largest), NONE)
        size, now = np.full(count, self._on_truck), np.zeros(count)
        for step in range(self._steps):
            if step:
                kind = times.argmin(axis=1)  # 0, which has no bundles, if nothing can leave
                size, now = sizes[each, kind], times[each, kind]
                bundles[:, 2 * step - 1], times[each, kind] = self._members[kind], np.inf
            kind = stock + step * DELAYS + luck.integers(DELAYS, size=count)
            sizes[each, kind], times[each, kind] = size, np.where(size, now + stays[each, kind], np.inf)
            bundles[:, 2 * step] = np.where(
                np.arange(self._largest) < size[:, None], self._members[kind], NONE
            )
        arrives = np.tile(np.arange(last) % 2 == 0, count)
        doors = luck.choice(self._doors("in"), len(arrives)), luck.choice(self._doors("out"), len(arrives))
        return Drawn(
            jobs_of(yard, arrives, np.where(arrives, *doors), bundles.reshape(len(arrives), -1)), count
        )

    def _doors(self, way: Way) -> list[int]:
        return [self._view.geometry.door_number(door.name, way) for door in self._view.site.doors_for(way)]


def jobs_of(yard: Arrays, arrives: Mask, doors: Ints, bundles: Ints, any_will_do: int = 0) -> Jobs:
    """A row of `bundles` is filled up with NONE. A single load may also take so many of material 0."""
    listed, records = bundles != NONE, np.zeros(len(arrives) + 1, JOB)
    told = listed & ~arrives[:, None]
    jobs, named = records[1:], bundles[told]
    jobs["arrives"], jobs["door"], jobs["ordered"] = arrives, doors, told.sum(axis=1)
    jobs["bundles"], jobs["news"] = listed.sum(axis=1).cumsum(), jobs["ordered"].cumsum()
    jobs["by_material"], jobs["lines"] = any_will_do > 0, any_will_do
    news = np.zeros((len(named), 5), np.int64)  # their turn has come
    news[:, 0], news[:, 2], news[:, 3] = named, yard.bundles["kind"][named], NONE
    lines, rows = np.zeros((any_will_do, 2), np.int64), np.zeros(0, np.int64)
    kept = yard.bundles["material"] == NONE
    return Jobs(records, bundles[listed], lines, rows, yard.waits[rows], news, yard.door_shares[named], kept)


def _leaving(luck: np.random.Generator, rates: Floats, count: int) -> Floats:
    """By future and kind: the first to leave has the least."""
    with np.errstate(divide="ignore"):
        return luck.exponential(size=(count, len(rates))) / rates
