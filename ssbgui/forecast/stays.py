"""Bookings as evidence: how long each bundle stayed, or has stayed so far."""

import bisect
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime

import numpy as np

from ssbgui.forecast.columns import Columns, Known, cells_of
from ssbgui.forecast.futures import Floats, Ints, Mask, key_of
from ssbgui.forecast.orders import Orders
from ssbgui.yard import Booking, FactColumns

WORKING_DAYS = 75  # that are learned from


def days_of(time: datetime) -> float:
    return time.toordinal() + (time.hour + time.minute / 60) / 24


@dataclass(slots=True)
class Stay:
    first: Booking  # its arrival, or the count that found it
    turn: int
    until: datetime | None = None  # None while it is in stock
    out: Booking | None = None

    def known(self, facts: FactColumns) -> Known:
        cells = cells_of(self.first.details, facts)
        came = self.first.time.toordinal() if self.first.event == "in" else cells.received
        return Known(self.first.tag, cells, came, self.turn)


def stays_of(bookings: Sequence[Booking]) -> list[Stay]:
    """A bundle that a count doesn't find has left unseen, as one does that a material line took."""
    stays: list[Stay] = []
    present: dict[str, Stay] = {}
    uncounted: dict[str, Stay] = {}
    for turn, booking in enumerate(bookings):
        if booking.event == "out":
            if stay := present.pop(booking.tag, None):
                stay.until, stay.out = booking.time, booking
            continue
        if booking.event == "stock":
            if not turn or bookings[turn - 1][:2] != booking[:2]:
                uncounted, present = present, {}
                for stay in uncounted.values():
                    stay.until = booking.time
            if stay := uncounted.pop(booking.tag, None):
                stay.until, present[booking.tag] = None, stay
                continue
        if stay := present.get(booking.tag):
            stay.until = booking.time
        present[booking.tag] = Stay(booking, turn)
        stays.append(present[booking.tag])
    return stays


class Stays:
    """The bundles that leave by tag, in their order of arrival. Only days with goods out count as time."""

    def __init__(self, bookings: Sequence[Booking], facts: FactColumns) -> None:
        outs = [booking for booking in bookings if booking.event == "out"]
        days = sorted({booking.time.toordinal() for booking in outs})[-WORKING_DAYS:]
        first = days[0] if days else 0
        self.days = np.array(days, np.int64)
        self.outs = outs[bisect.bisect_left(outs, first, key=lambda booking: booking.time.toordinal()) :]
        self.end = days_of(bookings[-1].time) if bookings else 0.0

        stays = [stay for stay in stays_of(bookings) if not stay.until or stay.until.toordinal() >= first]
        pairs = [(stay, stay.known(facts)) for stay in stays]
        named = (known.cells for stay, known in pairs if stay.out and not stay.out.by_material)
        lines = (cells_of(out.details, facts).material for out in self.outs if out.by_material)
        self.orders = Orders(Counter(lines), Counter((cells.material, cells.due > 0) for cells in named))
        pairs = [pair for pair in pairs if not self.orders.any_will_do(pair[1].cells)]
        pairs.sort(key=lambda pair: (pair[1].came, pair[1].turn))

        self.stays, self.known = [stay for stay, _ in pairs], [known for _, known in pairs]
        self.columns = Columns(self.known, facts)
        self.bundles = self.columns.table([self.columns.row(known) for known in self.known])
        self.since: Floats = np.array([days_of(stay.first.time) for stay in self.stays])
        self.until: Floats = np.array([days_of(s.until) if s.until else self.end for s in self.stays])
        self.left: Mask = np.array([stay.out is not None for stay in self.stays], bool)
        self.came_in: Mask = np.array([stay.first.event == "in" for stay in self.stays], bool)
        self.counted = next((days_of(each.time) for each in bookings if each.event == "stock"), self.end)
        self.load: Ints = np.array([load_key(stay.out) if stay.out else 0 for stay in self.stays], np.int64)

    def __len__(self) -> int:
        return len(self.stays)

    def day_number(self, times: Floats | Ints) -> Ints:
        """How many working days lie before the day of each."""
        return np.searchsorted(self.days, times.astype(np.int64))

    def running(self, classes: Ints, size: int, days: Ints, amounts: Floats, half_life: float) -> Floats:
        """By class and working day: the sum over the days before it, in which the latest count most."""
        width = len(self.days) + 1
        daily = np.bincount(classes * width + days + 1, amounts, size * width).reshape(size, width)
        growth = 2 ** (np.arange(width) / half_life)
        return np.asarray(np.cumsum(daily * growth, axis=1) / growth)


def load_key(out: Booking) -> int:
    """A plate comes again on other days."""
    return key_of(f"{out.load}|{out.time.toordinal()}")
