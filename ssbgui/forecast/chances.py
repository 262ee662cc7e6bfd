"""The chance that a bundle leaves on each day: a product of the few terms that the past bears out."""

import math
from collections.abc import Iterator

import numpy as np

from ssbgui.forecast.columns import Bundles
from ssbgui.forecast.futures import SHARES, Floats, Ints
from ssbgui.forecast.stays import Stays
from ssbgui.forecast.terms import Clock, Days, Pace, Punctuality, Term, UsualStay

USUAL_STAY = 14.0  # days, without a past
MOST_STAYS = 1800  # that are looked at day by day
MOST_TERMS = 3  # beside the clock
ENOUGH_EVIDENCE = 6.0  # in logarithms of likelihood. A useless column seldom comes to 3
AHEAD = 10  # working days
HALF_LIFE, SHORT_HALF_LIFE = 35.0, 7.0  # working days

_AHEAD = np.array([*range(48), 50, 53, 56, 60, 66, 74, 85, 100, 120, 150, 200, 300, 500])  # days
_HOURS = np.arange(len(SHARES)) * 0.6180339887 % 1  # of the day, by luck: what shares that, stays level


class Evidence:
    """A row for each working day on which a bundle was in stock. A batch that leaves whole counts once."""

    def __init__(self, stays: Stays, in_batch: float) -> None:
        self.stays = stays
        chosen, weights = _sample(stays, in_batch)
        first = stays.day_number(stays.since[chosen])
        lengths = stays.day_number(stays.until[chosen] + 1) - first
        starts = np.cumsum(lengths) - lengths
        each = np.repeat(np.arange(len(chosen)), lengths)
        who, number = chosen[each], np.arange(len(each)) - starts[each] + first[each]
        # Each day is judged as from some days before, as a forecast must.
        known = np.maximum(number - (number + stays.bundles.own[who]) % AHEAD, first[each])
        self._number, self.days = number, Days(stays.bundles.pick(who), stays.days[number], known)
        since, until = stays.since[who] - self.days.day, stays.until[who] - self.days.day
        left = stays.left[who] & (until < 1)
        self.present = weights[each] * np.where(left, 1, np.minimum(until, 1) - np.maximum(since, 0))
        self.left = weights[each] * left
        self.recency = 0.5 ** ((len(stays.days) - number) / HALF_LIFE)
        self.pace = float((self.left.sum() + 2) / (self.present.sum() + 2 * USUAL_STAY))

    def running(self, label: int, amounts: Floats, half_life: float = HALF_LIFE, week: int = 1) -> Floats:
        classes = week * self.days.bundles.classes[:, label] + self.days.day % week
        size = week * self.stays.columns.labels[label].size
        return self.stays.running(classes, size, self._number, amounts, half_life)

    def clocks(self) -> Iterator[Clock]:
        yield Clock(self.pace, None)
        for date in range(len(self.stays.columns.dates)):
            yield (clock := Clock(self.pace, date))
            left = self.left * clock.dated(self.days)
            if left.any():
                slips = left * np.clip(clock.late(self.days), -30, 30)
                usual = slips.sum() / left.sum()
                for label in self._labels:
                    means = (self.running(label, slips) + usual) / (self.running(label, left) + 1)
                    yield Clock(self.pace, date, label, means - usual)

    def terms(self, clock: Clock, expected: Floats) -> Iterator[Term]:
        dated = self.left * clock.dated(self.days)
        misses = dated * np.minimum(np.abs(clock.late(self.days)), 8)
        usual_miss = (misses.sum() + 1) / (dated.sum() + 1)
        for label in self._labels:
            for half_life in (HALF_LIFE, SHORT_HALF_LIFE):
                left = self.running(label, self.left, half_life)
                yield Pace(label, (left + 2) / (self.running(label, expected, half_life) + 2), clock)
                lain = self.running(label, self.present, half_life)
                yield UsualStay(label, (lain + 1 / self.pace) / (left + 1), clock)
            if self.stays.columns.labels[label].size < 200:
                left, usual = (self.running(label, amounts, week=7) for amounts in (self.left, expected))
                yield Pace(label, (left + 1) / (usual + 1), clock, weekly=True)
            if dated.any():
                means = (self.running(label, misses) + 2 * usual_miss) / (self.running(label, dated) + 2)
                yield Punctuality(label, means / usual_miss, clock)

    def factors(self, term: Term, cases: Ints, expected: Floats) -> tuple[Floats, float]:
        """By case: how many more left than expected. And how much likelier that makes what happened."""
        left = np.bincount(cases, self.left * self.recency, len(term.usual))
        usual = np.bincount(cases, expected * self.recency, len(term.usual))
        firm = term.firmness
        gain = usual + left * np.log(term.usual) - (firm + left) * np.log(firm + usual * term.usual)
        gain += [math.lgamma(firm + count) - math.lgamma(firm) + firm * math.log(firm) for count in left]
        return term.usual * (firm + left) / (firm + usual * term.usual), float(gain.sum())

    @property
    def _labels(self) -> range:
        return range(len(self.stays.columns.labels) if self.left.any() else 0)


class Chances:
    """`gains` says how much each of the `terms` told. The first of them is the clock."""

    def __init__(self, stays: Stays, in_batch: float) -> None:
        evidence = Evidence(stays, in_batch)
        self.terms: list[Term] = []
        self.gains: list[float] = []
        self._factors: list[Floats] = []
        self._cases: list[Ints] = []
        self._choose_clock(evidence)
        others = [
            (term, term.cases(evidence.days)) for term in evidence.terms(self.clock, self._rate(evidence))
        ]
        while others and len(self.terms) <= MOST_TERMS:
            expected = self._rate(evidence)
            gains = [evidence.factors(term, cases, expected)[1] for term, cases in others]
            if max(gains) < ENOUGH_EVIDENCE:
                break
            self._add(evidence, *others.pop(gains.index(max(gains))), max(gains))
        self._cases.clear()

    def _choose_clock(self, evidence: Evidence) -> None:
        """The due date is believed until the past speaks against it."""
        clocks = list(evidence.clocks())
        gains = [evidence.factors(each, each.cases(evidence.days), evidence.present)[1] for each in clocks]
        doubts = [ENOUGH_EVIDENCE * ((each.date != 0) + (each.label is not None)) for each in clocks]
        best = int(np.argmax(np.array(gains) - doubts))
        self.clock = clocks[best]
        self._add(evidence, self.clock, self.clock.cases(evidence.days), gains[best] - gains[0])

    def _add(self, evidence: Evidence, term: Term, cases: Ints, gain: float) -> None:
        self.terms.append(term)
        self.gains.append(gain)
        self._cases.append(cases)
        self._factors.append(np.ones(len(term.usual)))
        for index in [*reversed(range(len(self.terms)))] * 3:
            others = self._rate(evidence) / self._factors[index][self._cases[index]]
            self._factors[index] = evidence.factors(self.terms[index], self._cases[index], others)[0]

    def _rate(self, evidence: Evidence) -> Floats:
        rate = evidence.present
        for factors, cases in zip(self._factors, self._cases, strict=True):
            rate = rate * factors[cases]
        return rate

    def days(self, bundles: Bundles, luck: Ints, now: float, known: int) -> Floats:
        """By bundle and future: the days until it leaves. `known` working days have passed."""
        days = Days(bundles.pick((slice(None), None)), int(now) + _AHEAD[:-1], np.array(known))
        chances = np.ones(days.age.shape)
        for term, factors in zip(self.terms, self._factors, strict=True):
            chances *= factors[term.cases(days)]
        starts = np.maximum(_AHEAD - now % 1, 0)
        stays = np.exp(np.cumsum(np.log1p(-np.minimum(chances, 0.97)) * np.diff(starts), axis=1))
        # The futures with luck under `gone` have left by the end of each day.
        gone = ((1 - stays[:, :-1]) * len(SHARES) + 0.5).astype(np.int64)
        rows = np.arange(len(gone))[:, None] * (len(SHARES) + 1)
        passed = np.bincount((rows + gone).ravel(), minlength=rows.size * (len(SHARES) + 1))
        day = passed.reshape(len(gone), len(SHARES) + 1).cumsum(axis=1).take(rows + luck)
        return np.asarray(starts[day] + _HOURS[luck] * np.diff(starts)[day])


def _sample(stays: Stays, in_batch: float) -> tuple[Ints, Floats]:
    """One bundle stands for a batch that keeps together."""
    by_chance = np.argsort(stays.bundles.own, kind="stable")
    if in_batch > 0.5:
        by_chance = by_chance[np.sort(np.unique(stays.bundles.batch[by_chance], return_index=True)[1])]
    chosen = np.sort(by_chance[:MOST_STAYS])
    _, batches, counts = np.unique(stays.bundles.batch[chosen], return_inverse=True, return_counts=True)
    return chosen, 1 / (1 + in_batch * (counts[batches] - 1))
