"""Plain facts about one column, which a user can check against the plant's lists."""

import math

import numpy as np

from ssbgui.forecast.columns import column_name
from ssbgui.forecast.stays import Stays
from ssbgui.yard import FactColumns
from ssbgui.yard.facts import Details, facts_of

USUALLY = 0.75
ENOUGH_BUNDLES = 12


class Habits:
    """`within` has, by value, the days in which three in four of its bundles left."""

    def __init__(self, stays: Stays, label: int, facts: FactColumns, *, together: bool) -> None:
        self.name, self.together, self._facts = stays.columns.labels[label].name, together, facts
        self.within: dict[str, int] = {}
        keys, came_in = stays.bundles.keys[:, label], stays.came_in
        values, counts = np.unique(keys[came_in & (keys != 0)], return_counts=True)
        for key in values[counts >= ENOUGH_BUNDLES].tolist():
            own = np.flatnonzero(came_in & (keys == key))
            if days := _usual_stay(stays.until[own] - stays.since[own], stays.left[own]):
                self.within[self.value(stays.stays[own[-1]].first.details)] = days

    def value(self, details: Details) -> str:
        """As the plant writes it."""
        if self.name == "material":
            return facts_of(details, self._facts).material or ""
        return next(
            (text.strip() for heading, text in details.items() if column_name(heading) == self.name), ""
        )


def _usual_stay(days: np.ndarray, left: np.ndarray) -> int | None:
    """By Kaplan and Meier's estimate, in which those that are still in stock count too."""
    order = np.argsort(days, kind="stable")
    staying = np.cumprod(1 - left[order] / np.arange(len(days), 0, -1))
    gone = np.flatnonzero(staying <= 1 - USUALLY)
    return max(math.ceil(days[order[gone[0]]]), 1) if len(gone) else None
