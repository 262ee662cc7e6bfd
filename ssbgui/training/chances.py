"""What a trainee may expect: which bundles leave together, and how likely each batch is next."""

import math
from collections.abc import Iterable
from datetime import date

from ssbgui.yard import Stack, batch_key
from ssbgui.yard.facts import FactBook

SLIP_DAYS = 1.5  # a batch due this much later is e times less likely to be next: dates slip by about 2 days
MOST_LATE, MOST_EARLY = -2, 90  # days; a date beyond these says no more than they do
LARGEST_BATCH = 9  # one truck


class Chances:
    """The next batch to leave is drawn in proportion to its weight. Those that `stay` have none."""

    def __init__(self, tags: Iterable[str], facts: FactBook, today: date, stay: Iterable[str] = ()) -> None:
        self._facts, self._today = facts, today
        tags, stay = sorted(tags), set(stay)
        stay.update(tag for tag in tags if facts[tag].hold)
        alike: dict[object, list[str]] = {}
        for tag in tags:
            alike.setdefault((tag not in stay and batch_key(facts[tag])) or tag, []).append(tag)
        self.batches = [
            each[start : start + LARGEST_BATCH]
            for each in alike.values()
            for start in range(0, len(each), LARGEST_BATCH)
        ]
        self.batch_of = {tag: index for index, batch in enumerate(self.batches) for tag in batch}
        days = [self.days(batch[0]) for batch in self.batches]
        dated = sorted(each for each in days if each is not None)
        self.span = max(0, dated[len(dated) * 19 // 20]) if dated else 0  # how far ahead due dates go
        self.weights = [
            0.0 if batch[0] in stay else weight_of(self.span if due is None else due)
            for batch, due in zip(self.batches, days, strict=True)
        ]

    def days(self, tag: str) -> int | None:
        """Until it is due."""
        due = self._facts[tag].due
        return None if due is None else min(max((due - self._today).days, MOST_LATE), MOST_EARLY)

    def weight(self, tag: str) -> float:
        return self.weights[self.batch_of[tag]]

    def risk(self, tag: str, under: Iterable[str]) -> float:
        """The chance that this bundle has to be moved for one of those under it."""
        others = sum(self.weights[each] for each in {self.batch_of[t] for t in under} - {self.batch_of[tag]})
        return others / (others + self.weight(tag)) if others else 0.0

    def mates(self, tag: str, stack: Stack) -> int:
        """How many of its batch lie in this stack."""
        return sum(self.batch_of[other] == self.batch_of[tag] for other in stack.above(0) if other != tag)


def weight_of(days: float) -> float:
    return math.exp(-days / SLIP_DAYS)
