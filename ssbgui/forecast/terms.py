"""The ways in which a column can tell whether a bundle leaves on a day.

A term sorts the days of a stay into a few cases. It uses only what was known before the day, so what it
seems to tell of the past is what it would have told at the time.
"""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import Floats, Ints, Mask

FAR_OFF = 700  # days. A date further away, such as 2099-12-31, is a filler


class Steps:
    """Sorts whole numbers into the steps that begin at these limits, and one step below them."""

    def __init__(self, *limits: int) -> None:
        self.size, self._lowest = len(limits) + 1, limits[0] - 1
        self._steps = np.searchsorted(limits, np.arange(self._lowest, limits[-1] + 1), "right")

    def __call__(self, numbers: Ints) -> Ints:
        return self._steps.take(numbers - self._lowest, mode="clip")


AGE = Steps(1, 2, 3, 4, 6, 8, 10, 12, 15, 18, 22, 27, 35, 50, 75, 120, 10_000)  # the last: age not known
LATE = Steps(-20, -12, -8, -6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6, 9, 14)
ROUGHLY_LATE = Steps(-8, -3, -1, 1, 3)
RATIOS = 13  # steps of a ratio, each this much of a logarithm wide
RATIO_STEP = 0.3

# Without a past: half of all due dates hold to a day or so, most others slip by a few, and some by weeks.
USUAL_BY_LATENESS = (
    *(0.0003, 0.0005, 0.001, 0.004, 0.014, 0.035, 0.055, 0.17),
    *(0.42, 0.36, 0.24, 0.22, 0.19, 0.14, 0.1, 0.08, 0.07),
)


class Days(NamedTuple):
    """Days of stays. The arrays broadcast against each other."""

    bundles: Bundles
    day: Ints
    known: Ints  # the working days from which it may be judged

    @property
    def age(self) -> Ints:
        return self.day - self.bundles.came

    def look_up(self, table: Floats, label: int) -> Floats:
        """From a table by class and working day."""
        return table[self.bundles.classes[..., label], self.known]


class Term(ABC):
    label: int | None = None
    usual: Floats  # by case: its factor before there is any evidence
    firmness = 4.0  # how many departures that counts for

    @abstractmethod
    def cases(self, days: Days) -> Ints: ...


class Clock(Term):
    """How late the bundle is by one of its dates, or without one how long it has lain here."""

    firmness = 1.0

    def __init__(self, pace: float, date: int | None, label: int | None = None, slips: Floats | None = None):
        self.date, self.label, self._slips = date, label, slips
        self.usual = np.array([*[pace] * AGE.size, *[min(2 * pace, 0.5)] * AGE.size, *USUAL_BY_LATENESS])

    def dated(self, days: Days) -> Mask:
        """A date on or before the day of arrival is often just the day of making."""
        if self.date is None:
            return np.zeros(days.bundles.came.shape, bool)
        date = days.bundles.dates[..., self.date]
        return np.asarray((date > days.bundles.came) & (np.abs(days.day - date) < FAR_OFF))

    def late(self, days: Days) -> Ints:
        late: Ints = days.day - days.bundles.dates[..., self.date or 0]
        if self._slips is None or self.label is None:
            return late
        return late - days.look_up(self._slips, self.label).round().astype(np.int64)

    def cases(self, days: Days) -> Ints:
        if self.date is None:
            return AGE(days.age)
        due_at_once = np.abs(days.day - days.bundles.dates[..., self.date]) < FAR_OFF
        by_age = AGE(days.age) + AGE.size * due_at_once
        return np.where(self.dated(days), 2 * AGE.size + LATE(self.late(days)), by_age)


class Pace(Term):
    """How much sooner than others its class has left lately, on any day or on this day of the week."""

    def __init__(self, label: int, ratios: Floats, clock: Clock, *, weekly: bool = False) -> None:
        self.label, self.weekly, self._steps, self._clock = label, weekly, _ratio_steps(ratios), clock
        self.usual = np.tile(np.exp(0.7 * RATIO_STEP * (np.arange(RATIOS) - RATIOS // 2)), 2)

    def cases(self, days: Days) -> Ints:
        classes = days.bundles.classes[..., self.label]
        classes = 7 * classes + days.day % 7 if self.weekly else classes
        return np.asarray(self._steps[classes, days.known] + RATIOS * self._clock.dated(days))


class UsualStay(Term):
    """How long it has lain here, for a bundle of its class."""

    def __init__(self, label: int, stays: Floats, clock: Clock) -> None:
        self.label: int = label
        self._stays, self._clock, self.usual = stays, clock, np.ones(2 * RATIOS)

    def cases(self, days: Days) -> Ints:
        steps = _ratio_steps((np.maximum(days.age, 0) + 0.5) / days.look_up(self._stays, self.label))
        return np.asarray(steps + RATIOS * self._clock.dated(days))


class Punctuality(Term):
    """How well the dates of its class have held."""

    def __init__(self, label: int, misses: Floats, clock: Clock) -> None:
        self.label: int = label
        self._misses, self._clock, self.usual = misses, clock, np.ones(3 * ROUGHLY_LATE.size + 1)

    def cases(self, days: Days) -> Ints:
        misses = days.look_up(self._misses, self.label)
        cases = ROUGHLY_LATE(self._clock.late(days)) + ROUGHLY_LATE.size * np.digitize(misses, (0.75, 1.25))
        return np.where(self._clock.dated(days), cases + 1, 0)


def _ratio_steps(ratios: Floats) -> Ints:
    return np.clip(np.log(ratios) / RATIO_STEP + RATIOS / 2, 0, RATIOS - 1).astype(np.int64)
