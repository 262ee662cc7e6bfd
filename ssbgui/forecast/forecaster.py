"""Follows a yard from move to move. Its answers depend on what it is given: what it keeps only saves work."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.columns import Bundles, Cells, Known, cells_of
from ssbgui.forecast.futures import FUTURES, Floats, Ints
from ssbgui.forecast.model import Model
from ssbgui.forecast.schedule import learned_until, model_of
from ssbgui.forecast.stays import days_of
from ssbgui.yard import Booking, FactColumns, Past
from ssbgui.yard.facts import Details

AllDetails = Mapping[str, Details]

RENEWALS = 2  # a day
LONG_OVERDUE = 14  # days

_ANY_DAY, _FILLER_DATES = date(2000, 1, 1).toordinal(), date(2090, 1, 1).toordinal()


class Leaving(NamedTuple):
    """By bundle."""

    days: Floats  # until it leaves, in each future
    kinds: Ints  # a key that it shares with what it is likely to leave with
    doors: Floats  # the chance of each of the model's doors


class Arrival(NamedTuple):
    day: int
    turn: int  # its booking's number


class _Seen:
    """What has been worked out for each bundle, by its number, so that a forecast adds only the new ones."""

    def __init__(self, model: Model, size: int) -> None:
        self.rows = np.zeros((size, model.columns.width), np.int64)
        self.came = np.zeros(size, np.int64)
        self.alone = np.zeros((size, FUTURES))
        self.as_of = np.zeros(size)  # the day for which `alone` holds


class Forecaster:
    """`numbers` gives each bundle in stock one below `size`. Its owner keeps it true, and calls `forget`."""

    def __init__(self, facts: FactColumns, numbers: Mapping[str, int], size: int) -> None:
        self._facts, self._past, self._numbers = facts, Past(), numbers
        self._arrivals: dict[str, Arrival] = {}
        self._gone: list[tuple[Booking, int, int]] = []  # since the learning: with its turn, and when it came
        self._noted = 0  # how many of them are in `_called`
        self._counted = self._learned = self._lines = 0  # numbers of bookings
        self._called: dict[int, float] = {}
        self.model = model_of(self._past, 0, facts)
        self._seen, self._unseen = _Seen(self.model, size), set(numbers)
        self._booked: set[str] = set()  # whose arrival may differ from what was seen
        self.now: float | None = None  # as of which the forecast is made

    def follow(self, past: Past, now: datetime | None) -> None:
        self.now = days_of(now) * RENEWALS // 1 / RENEWALS if now else None
        if past is self._past:
            return
        read = len(self._past)
        if read > len(past) or (read and past[read - 1] is not self._past[-1]):
            self._arrivals, self._gone = {}, []
            self._counted, self._learned, self._lines, read = 0, -1, 0, 0
        elif read == len(past):
            return
        for turn, booking in enumerate(past.since(read), read):
            self._read(booking, turn)
        self._past = past
        if (until := learned_until(past, self._counted)) != self._learned:
            self.model, self._learned = model_of(past, until, self._facts), until
            self._called = self.model.last_calls()
            self._gone = [gone for gone in self._gone if gone[1] >= until]
            self._noted = 0
            self._seen = _Seen(self.model, len(self._seen.rows))
            self.forget(self._numbers)

    def forget(self, tags: Iterable[str]) -> None:
        """These are new, or have new details."""
        self._unseen.update(tags)

    def cells(self, details: Details) -> Cells:
        return cells_of(details, self._facts)

    def mostly_by_material(self, lines: int, named: int) -> bool:
        """A guess for the first day, from so many bundles in the known loads. Later the past tells."""
        return not self.model.stays.outs and lines + self._lines > named + len(self._gone)

    def any_will_do(self, cells: Cells, mostly_by_material: bool) -> bool:
        return bool(mostly_by_material and cells.material) or self.model.stays.orders.any_will_do(cells)

    def leaving(self, asked: Ints, ordered: Ints, coming: Sequence[str], details: AllDetails) -> Leaving:
        """For the `asked`, which no known load takes. They and the `ordered` may be still `coming`."""
        model, seen, now = self.model, self._seen, self.now or self.model.stays.end
        waiting = {tag: Arrival(int(now), turn) for turn, tag in enumerate(coming, len(self._past))}
        self._see(waiting, details)
        bundles, announced = (model.columns.table(seen.rows[each]) for each in (asked, ordered))
        today = self._today(bundles)
        if len(new := np.flatnonzero(seen.as_of[asked] != today)):
            seen.alone[asked[new]], seen.as_of[asked] = model.alone(bundles.pick(new), today), today
        self._note_calls()
        called = self._called | {key: now for keys in model.keys(announced) for key in keys.tolist()}
        days, kinds = model.days(bundles, seen.alone[asked], called, now)
        return Leaving(days, kinds, model.doors.shares(bundles))

    def _read(self, booking: Booking, turn: int) -> None:
        tag = booking.tag
        self._booked.add(tag)
        if booking.event == "stock":
            self._counted = turn + 1
            self._arrivals.setdefault(tag, Arrival(self.cells(booking.details).received, turn))
        elif booking.event == "in":
            self._arrivals[tag] = Arrival(booking.time.toordinal(), turn)
        elif (arrival := self._arrivals.pop(tag, None)) is not None:
            self._lines += booking.by_material
            if not booking.by_material:
                self._gone.append((booking, turn, arrival.day))

    def _see(self, waiting: Mapping[str, Arrival], details: AllDetails) -> None:
        """`waiting` has the arrivals of the bundles at the door."""
        seen, columns = self._seen, self.model.columns
        turns = columns.table(seen.rows).turn
        for tag in self._numbers.keys() & (self._unseen | self._booked | waiting.keys()):
            number = self._numbers[tag]
            came, turn = waiting.get(tag) or self._arrivals.get(tag, Arrival(-1, 0))
            if tag in self._unseen or came != seen.came[number]:
                cells = self.cells(details.get(tag, {}))
                seen.rows[number] = columns.row(Known(tag, cells, came if came >= 0 else cells.received, 0))
                seen.came[number], seen.as_of[number] = came, 0
            turns[number] = turn
        self._unseen, self._booked = set(), set(waiting)

    def _note_calls(self) -> None:
        if not (gone := self._gone[self._noted :]):
            return
        columns, self._noted = self.model.columns, len(self._gone)
        rows = [columns.row(Known(out.tag, self.cells(out.details), came, 0)) for out, _, came in gone]
        times = [days_of(out.time) for out, _, _ in gone]
        for keys in self.model.keys(columns.table(rows)):
            self._called.update(zip(keys.tolist(), times, strict=True))

    def _today(self, bundles: Bundles) -> float:
        """Without a clock, or in a stock that is mostly long overdue, only the order of the dates counts."""
        dates = bundles.dates[:, self.model.chances.clock.date or 0]
        dates = np.sort(dates[(dates > bundles.came) & (dates < _FILLER_DATES)])
        if self.now and not (len(dates) and dates[len(dates) // 2] < self.now - LONG_OVERDUE):
            return self.now
        return float(dates[len(dates) // 16] - 1) if len(dates) else _ANY_DAY


def leaving_once(
    past: Past, now: datetime, facts: FactColumns, stock: AllDetails, coming: Sequence[str] = ()
) -> Leaving:
    """For the whole stock, in its order, with no load known."""
    forecaster = Forecaster(facts, {tag: number for number, tag in enumerate(stock)}, len(stock))
    forecaster.follow(past, now)
    return forecaster.leaving(np.arange(len(stock)), np.arange(0), coming, stock)
