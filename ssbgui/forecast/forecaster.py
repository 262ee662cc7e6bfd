"""Follows a yard from move to move. Its answers depend on what it is given: what it keeps only saves work."""

import itertools
from collections.abc import Mapping, Sequence
from datetime import date, datetime
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ssbgui.forecast.columns import Bundles, Cells, Known, cells_of
from ssbgui.forecast.futures import FUTURES, Floats, Ints
from ssbgui.forecast.model import Model
from ssbgui.forecast.schedule import learned_until, model_of
from ssbgui.forecast.stays import days_of
from ssbgui.yard import Booking, FactColumns, Past
from ssbgui.yard.facts import Details

RENEWALS = 2  # a day
LONG_OVERDUE = 14  # days

_TURNS = 2**32
_ANY_DAY, _FILLER_DATES = date(2000, 1, 1).toordinal(), date(2090, 1, 1).toordinal()


class Leaving(NamedTuple):
    """By bundle."""

    days: Floats  # until it leaves, in each future
    kinds: Ints  # a key that it shares with what it is likely to leave with
    doors: Floats  # the chance of each of the model's doors


class _Seen(NamedTuple):
    """The bundles of the last forecast, so that the next works out only the new ones."""

    numbers: dict[str, int]  # by tag
    marks: Ints  # the identity of its details, and its arrival
    details: list[Details | None]  # which keeps those identities from being used again
    rows: Ints
    alone: Floats
    today: float


_last_seen: WeakKeyDictionary[Model, _Seen] = WeakKeyDictionary()


class Forecaster:
    def __init__(self, facts: FactColumns) -> None:
        self._facts, self._past = facts, Past()
        self._arrivals: dict[str, int] = {}  # by tag, as `_arrival` gives it
        self._gone: list[tuple[Booking, int, int]] = []  # since the learning: with its turn, and when it came
        self._noted = 0  # how many of them are in `_called`
        self._counted = self._learned = self._lines = 0  # numbers of bookings
        self._called: dict[int, float] = {}
        self.model = model_of(self._past, 0, facts)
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

    def cells(self, details: Details) -> Cells:
        return cells_of(details, self._facts)

    def mostly_by_material(self, lines: int, named: int) -> bool:
        """A guess for the first day, from so many bundles in the known loads. Later the past tells."""
        return not self.model.stays.outs and lines + self._lines > named + len(self._gone)

    def any_will_do(self, cells: Cells, mostly_by_material: bool) -> bool:
        return bool(mostly_by_material and cells.material) or self.model.stays.orders.any_will_do(cells)

    def leaving(
        self,
        tags: Sequence[str],
        ordered: Sequence[str],
        coming: Sequence[str],
        details: Mapping[str, Details],
    ) -> Leaving:
        """For `tags`, which no known load takes. Of them and of the `ordered`, some may be still `coming`."""
        model, now = self.model, self.now or self.model.stays.end
        waiting = {tag: _arrival(int(now), turn) for turn, tag in enumerate(coming, len(self._past))}
        count, arrivals = len(tags), self._arrivals | waiting if waiting else self._arrivals
        seen = self._see([*tags, *ordered], count, arrivals, details)
        bundles, announced = model.columns.table(seen.rows[:count]), model.columns.table(seen.rows[count:])
        self._note_calls()
        called = self._called | {key: now for keys in model.keys(announced) for key in keys.tolist()}
        days, kinds = model.days(bundles, seen.alone[:count], called, now)
        return Leaving(days, kinds, model.doors.shares(bundles))

    def _read(self, booking: Booking, turn: int) -> None:
        tag = booking.tag
        if booking.event == "stock":
            self._counted = turn + 1
            self._arrivals.setdefault(tag, _arrival(self.cells(booking.details).received, turn))
        elif booking.event == "in":
            self._arrivals[tag] = _arrival(booking.time.toordinal(), turn)
        elif (arrival := self._arrivals.pop(tag, None)) is not None:
            self._lines += booking.by_material
            if not booking.by_material:
                self._gone.append((booking, turn, arrival // _TURNS))

    def _see(
        self, tags: Sequence[str], unordered: int, arrivals: Mapping[str, int], details: Mapping[str, Details]
    ) -> _Seen:
        last, columns, own = _last_seen.get(self.model), self.model.columns, list(map(details.get, tags))
        came, turns = np.divmod(_look_up(arrivals, tags), _TURNS)
        marks = np.column_stack([np.fromiter(map(id, own), np.int64), came])
        if last:
            before = _look_up(last.numbers, tags)
            rows, new = last.rows[before], np.flatnonzero((before < 0) | (last.marks[before] != marks).any(1))
        else:
            rows, new = np.zeros((len(tags), columns.width), np.int64), np.arange(len(tags))
        for index in new.tolist():
            cells = self.cells(own[index] or {})
            day = int(came[index]) if came[index] >= 0 else cells.received
            rows[index] = columns.row(Known(tags[index], cells, day, 0))
        bundles = columns.table(rows)
        bundles.turn[:] = turns * (came >= 0)
        today = self._today(bundles.pick(slice(unordered)))
        if last and last.today == today:
            alone = last.alone[before]
        else:
            alone, new = np.zeros((len(tags), FUTURES)), np.arange(len(tags))
        if len(new):
            alone[new] = self.model.alone(bundles.pick(new), today)
        index_of = dict(zip(tags, itertools.count()))
        seen = _last_seen[self.model] = _Seen(index_of, marks, own, rows, alone, today)
        return seen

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


def _arrival(day: int, turn: int) -> int:
    """Both in one number, which is quicker to put into an array."""
    return day * _TURNS + turn


def _look_up(numbers: Mapping[str, int], tags: Sequence[str]) -> Ints:
    return np.fromiter(map(numbers.get, tags, itertools.repeat(-1)), np.int64, len(tags))
