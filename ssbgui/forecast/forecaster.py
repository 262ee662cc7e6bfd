"""Follows a yard from move to move. Its answers depend on what it is given: what it keeps only saves work."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import NamedTuple

import numpy as np

from ssbgui.forecast.columns import Bundles, Cells, Known, cells_of
from ssbgui.forecast.futures import Floats, Ints
from ssbgui.forecast.schedule import learned_until, model_of
from ssbgui.forecast.stays import days_of
from ssbgui.yard import Booking, FactColumns, Past
from ssbgui.yard.facts import Details

RENEWALS = 2  # a day
LONG_OVERDUE = 14  # days

_ANY_DAY, _FILLER_DATES = date(2000, 1, 1).toordinal(), date(2090, 1, 1).toordinal()
_NO_DETAILS: Details = {}


class Leaving(NamedTuple):
    """By bundle."""

    days: Floats  # until it leaves, in each future
    kinds: Ints  # a key that it shares with what it is likely to leave with
    doors: Floats  # the chance of each of the model's doors


@dataclass(slots=True)
class _Seen:
    details: Details
    came: int | None
    row: Ints
    today: float | None = None
    alone: Floats | None = None  # as of `today`


class Forecaster:
    def __init__(self, facts: FactColumns) -> None:
        self._facts, self._past = facts, Past()
        self._arrivals: dict[str, tuple[int, int]] = {}  # by tag: its day and its turn
        self._gone: list[
            tuple[Booking, int, int]
        ] = []  # since what was learned: with its turn, and when it came
        self._noted = 0  # how many of them are in `_called`
        self._counted = self._learned = self._lines = 0  # numbers of bookings
        self._seen: dict[str, _Seen] = {}
        self._called: dict[int, float] = {}
        self.model = model_of(self._past, 0, facts)
        self.now: float | None = None  # as of which the forecast is made

    def follow(self, past: Past, now: datetime | None) -> None:
        self.now = days_of(now) * RENEWALS // 1 / RENEWALS if now else None
        read = len(self._past)
        if read > len(past) or (read and past[read - 1] is not self._past[-1]):
            self._arrivals, self._gone, self._counted, self._learned, self._lines, read = {}, [], 0, -1, 0, 0
        elif read == len(past):
            return
        for turn, booking in enumerate(past.since(read), read):
            self._read(booking, turn)
        self._past = past
        if (until := learned_until(past, self._counted)) != self._learned:
            self.model, self._learned, self._seen = model_of(past, until, self._facts), until, {}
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
        turns = enumerate(coming, len(self._past))
        arrivals = self._arrivals | {tag: (int(now), turn) for turn, tag in turns}
        seen = self._see(tags, arrivals, details)
        bundles = model.columns.table([each.row for each in seen])
        bundles.turn[:] = [arrivals.get(tag, (0, 0))[1] for tag in tags]
        today = self._today(bundles)
        if stale := [index for index, each in enumerate(seen) if each.today != today]:
            for index, days in zip(stale, model.alone(bundles.pick(stale), today), strict=True):
                seen[index].today, seen[index].alone = today, days
        self._note_calls()
        announced = model.columns.table([each.row for each in self._see(ordered, arrivals, details)])
        called = self._called | {key: now for keys in model.keys(announced) for key in keys.tolist()}
        days, kinds = model.days(bundles, np.array([each.alone for each in seen]), called, now)
        return Leaving(days, kinds, model.doors.shares(bundles))

    def _read(self, booking: Booking, turn: int) -> None:
        if booking.event == "stock":
            self._counted = turn + 1
            self._arrivals.setdefault(booking.tag, (self.cells(booking.details).received, turn))
        elif booking.event == "in":
            self._arrivals[booking.tag] = booking.time.toordinal(), turn
        elif arrival := self._arrivals.pop(booking.tag, None):
            self._seen.pop(booking.tag, None)
            self._lines += booking.by_material
            if not booking.by_material:
                self._gone.append((booking, turn, arrival[0]))

    def _see(
        self, tags: Sequence[str], arrivals: Mapping[str, tuple[int, int]], details: Mapping[str, Details]
    ) -> list[_Seen]:
        found = []
        for tag in tags:
            seen, own, came = (
                self._seen.get(tag),
                details.get(tag, _NO_DETAILS),
                arrivals.get(tag, (None,))[0],
            )
            if seen is None or seen.details is not own or seen.came != came:
                cells = self.cells(own)
                row = self.model.columns.row(Known(tag, cells, cells.received if came is None else came, 0))
                seen = self._seen[tag] = _Seen(own, came, np.array(row))
            found.append(seen)
        return found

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
