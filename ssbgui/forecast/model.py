"""All that is learned from one past."""

import functools
import itertools
from collections.abc import Mapping, Sequence

import numpy as np

from ssbgui.forecast.calls import Calls
from ssbgui.forecast.chances import USUAL_STAY, Chances
from ssbgui.forecast.columns import Bundles, cells_of
from ssbgui.forecast.doors import Doors
from ssbgui.forecast.futures import FUTURES, Floats, Ints, Mask, key_of, luck
from ssbgui.forecast.habits import Habits
from ssbgui.forecast.queues import LONG_AGO, Queue, likely_queues
from ssbgui.forecast.stays import Stays, days_of, load_key
from ssbgui.forecast.terms import Days
from ssbgui.forecast.together import CLOSE_DAYS, LONGEST_WAIT_FOR_THE_REST, Together
from ssbgui.yard import Booking, FactColumns

TRIALS = (7, 12, 17, 22)  # working days before the end, on which a queue's forecast is tried
STRICT_ORDER = 0.88


class Model:
    """`queues` has the one that the dated bundles keep to, under True, and the one for the others."""

    def __init__(self, bookings: Sequence[Booking], facts: FactColumns) -> None:
        self._facts = facts
        self.stays = stays = Stays(bookings, facts)
        self.columns, self.known = stays.columns, len(stays.days)
        self.together = Together(stays)
        self.chances = Chances(stays, self.together.in_batch)
        self.doors = Doors(stays)
        self.queues = {dated: queue for dated in (False, True) if (queue := self._best_queue(dated))}

        lines = [out for out in stays.outs if out.by_material]
        self._materials = {material: number for number, material in enumerate(stays.orders.lines, 1)}
        classes = np.array(
            [self._materials[cells_of(out.details, facts).material] for out in lines], np.int64
        )
        times = np.array([days_of(out.time) for out in lines])
        loads = np.array([load_key(out) for out in lines], np.int64)
        self._lines = Calls(stays, np.zeros(len(self._materials) + 1), classes, times, loads, 0.7)

    @functools.cached_property
    def habits(self) -> Habits | None:
        """By the column that tells most, if any tells something."""
        if queue := next(iter(self.queues.values()), None):
            return Habits(self.stays, queue.label, self._facts, together=True)
        if self.together.label is not None:
            return Habits(self.stays, self.together.label, self._facts, together=True)
        labels = (term.label for term in self.chances.terms if term.label is not None)
        return next((Habits(self.stays, label, self._facts, together=False) for label in labels), None)

    def dated(self, bundles: Bundles, now: float) -> Mask:
        return self.chances.clock.dated(Days(bundles, np.array(int(now)), np.array(0)))

    def keys(self, bundles: Bundles) -> list[Ints]:
        """Those under which `days` looks up when the last of a group or of a queue was called."""
        return [self.together.group(bundles), *(bundles.keys[:, each.label] for each in self.queues.values())]

    def alone(self, bundles: Bundles, now: float) -> Floats:
        """The part of `days` that doesn't depend on the rest of the stock."""
        return self.chances.days(bundles, self.together.luck(bundles), now, self.known)

    def days(
        self, bundles: Bundles, alone: Floats, called: Mapping[int, float], now: float
    ) -> tuple[Floats, Ints]:
        """By bundle and future, the days until it leaves. And a key for the kind that it leaves with."""
        days, kinds = alone, self.together.group(bundles).copy()
        days = self.together.as_their_oldest(bundles, days)
        if (rest := self.together.rest) is not None:
            begun = (
                np.fromiter(map(called.get, kinds.tolist(), itertools.repeat(0)), float) > now - CLOSE_DAYS
            )
            soon = rest[luck(kinds[begun])]
            days[begun] = np.where(
                soon < LONGEST_WAIT_FOR_THE_REST, np.minimum(soon, days[begun]), days[begun]
            )
        for dated, queue in self.queues.items():
            inside = (self.dated(bundles, now) == dated) & (bundles.keys[:, queue.label] != 0)
            if inside.any():
                days[inside] = queue.days(bundles.pick(inside), alone[inside], called, now, self.known)
                kinds[inside] = bundles.keys[inside, queue.label]
        return days, kinds

    def days_by_material(self, held: Mapping[str, int], ranks: int) -> Floats:
        """By material, by how many of it are quicker to fetch, and by future.

        Until the past says more, a material with a large stock is taken to be in demand.
        """
        counts = np.array(list(held.values())) + 1.0
        guess = counts**2 / (counts**2).sum() * (self._lines.pace(self.known) or counts.sum() / USUAL_STAY)
        classes = np.array([self._materials.get(material, 0) for material in held])
        keys = np.array([key_of(material) for material in held])
        first, pauses, sizes = self._lines.days(
            classes, keys, guess, np.full(len(keys), LONG_AGO), self.known
        )
        ahead = (np.arange(ranks) + 0.5) / sizes[:, None]
        later = self._lines.later(ahead[:, :, None], keys[:, None])
        return np.asarray(first[:, None] + pauses[:, None, None] * later)

    def last_calls(self) -> dict[int, float]:
        gone = self.stays.left
        return _latest(self.keys(self.stays.bundles.pick(gone)), self.stays.until[gone])

    def _best_queue(self, dated: bool) -> Queue | None:
        stays = self.stays
        among = self.dated(stays.bundles, stays.end) == dated
        pace = stays.left.sum() / max((stays.until - stays.since).sum(), 1)
        queues = list(likely_queues(stays, np.flatnonzero(among), pace))
        errors = np.zeros(len(queues) + 1)
        for known in (self.known - back for back in TRIALS if queues and self.known > back + 2):
            now = float(stays.days[known])
            there = among & (stays.since < now) & (stays.until > now)
            if not there.any():
                continue
            bundles, gone = stays.bundles.pick(there), stays.left & (stays.until < now)
            forecasts = [self.chances.days(bundles, self.together.luck(bundles), now, known)]
            for queue in queues:
                called = _latest([stays.bundles.keys[gone, queue.label]], stays.until[gone])
                forecasts.append(queue.days(bundles, forecasts[0], called, now, known))
            errors += [
                _error(days, stays.until[there] - now, stays.end - now, 1 / pace) for days in forecasts
            ]
        # A strict order is worth more than its errors show, as it says exactly what may lie on what.
        errors[1:] *= [STRICT_ORDER if queue.in_turn > 0.97 else 1.01 for queue in queues]
        return [None, *queues][int(np.argmin(errors))]


def _latest(keys: list[Ints], times: Floats) -> dict[int, float]:
    order = np.argsort(times, kind="stable")
    return {
        key: time
        for each in keys
        for key, time in zip(each[order].tolist(), times[order].tolist(), strict=True)
    }


def _error(days: Floats, true: Floats, horizon: float, usual: float) -> float:
    """The continuous ranked probability score up to the horizon, on a scale where near days count most."""
    days = np.sort(np.minimum(days, horizon), axis=1)
    waits, true = days / (days + usual), true / (true + usual)
    spread = (waits * (2 * np.arange(FUTURES) - FUTURES + 1)).sum() / FUTURES**2
    return float(np.abs(waits - true[:, None]).sum() / FUTURES - spread)
