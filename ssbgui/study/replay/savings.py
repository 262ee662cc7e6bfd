"""From the days that were replayed to a year, and from hours to the plant's own money."""

from collections.abc import Sequence
from datetime import timedelta
from typing import NamedTuple

from ssbgui.study.replay.outcome import Day

DAYS_A_YEAR = 365
MOST_RATE = 10_000_000


class Saving(NamedTuple):
    """A year's. A loss is negative."""

    crane_hours: float
    truck_hours: float


class Rates(NamedTuple):
    """What an hour costs the plant. One that it has not given is 0, and adds nothing."""

    crane: float = 0.0
    truck: float = 0.0
    currency: str = "€"

    @property
    def are_given(self) -> bool:
        return bool(self.crane or self.truck)

    def money(self, saving: Saving) -> float:
        return self.crane * saving.crane_hours + self.truck * saving.truck_hours


def days_covered(days: Sequence[Day]) -> int:
    """With any idle weekdays that follow: four weeks from Monday to Friday stand for 28 days, not 26."""
    worked, last = {day.date.weekday() for day in days}, days[-1].date
    idle = next(count for count in range(7) if (last.weekday() + count + 1) % 7 in worked)
    return (last - days[0].date) // timedelta(days=1) + 1 + idle


def saving_a_year(before: Sequence[Day], after: Sequence[Day], part: slice = slice(None)) -> Saving:
    """As if all the days were like this `part` of them."""
    times = DAYS_A_YEAR / days_covered(before) * len(before) / len(before[part])
    before, after = before[part], after[part]
    crane = sum(day.crane_hours for day in before) - sum(day.crane_hours for day in after)
    trucks = sum(day.truck_hours for day in before) - sum(day.truck_hours for day in after)
    return Saving(times * crane, times * trucks)
