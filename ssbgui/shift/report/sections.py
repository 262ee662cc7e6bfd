"""The shift report's tables beside its moves: what a foreman asks about."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.shift.actions import trucks
from ssbgui.shift.entries import Change, erp, stock, stocktake
from ssbgui.shift.entries.course import Ended, PastGiven, Started, Undone
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.entries.orders import TruckStarted
from ssbgui.shift.state.records import Departure, Handover
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import listing

Row = list[str | Message]

NO_FIGURE = "–"

# The entries whose summaries are listed in each table
_COUNTS = stocktake.StocktakeBegun, stocktake.StackCounted, stocktake.StocktakeEnded
_DECISIONS = erp.RecordKept, erp.ErpFollowed
_CORRECTIONS = stock.PlaceConfirmed, stock.DetailsGiven, stock.SiteChanged, *_DECISIONS, *_COUNTS
_STACKS = stock.StackClosed, stock.StackReopened, stock.FloorStackAdded
_HOLDS = stock.Held, stock.Released
_FILES = erp.FileRead, erp.StockMerged, erp.StockSent, PastGiven


class Section(NamedTuple):
    title: Message
    headings: list[Message]
    rows: list[Row]


class Sections:
    """Give it each standing entry in turn."""

    def __init__(self, end: State) -> None:
        self._end = end
        self._started: dict[str, datetime] = {}  # by a truck's name, until it leaves
        self._last_bundle: dict[str, datetime] = {}
        self._trucks: list[tuple[Departure, datetime | None, Row]] = []  # and when each was started
        self._missing: list[Row] = []
        self._overruled: list[Row] = []
        self._handovers: list[Row] = []
        self._listed: dict[object, list[Row]] = defaultdict(list)

    def note(self, at: datetime, change: Change) -> None:
        if isinstance(change, Moved | TruckStarted) and change.load_name:
            self._started.setdefault(change.load_name, at)
        if isinstance(change, Moved):
            self._note_move(at, change)
        for departure in change.left:
            if departure.load.name and (departure.load.loaded or departure.lacking):
                self._note_departure(departure)
        lost = (change.tag,) if isinstance(change, stock.Missing) else change.lost
        self._missing += _rows(at, (say("{tag} is missing", tag=tag) for tag in lost))
        self._missing += _rows(at, (say("{tag} was found", tag=tag) for tag in change.found))
        for kinds in (_CORRECTIONS, _STACKS, _HOLDS, _FILES):
            if isinstance(change, kinds):
                self._listed[kinds].append([clock(at), change.summary])
        if isinstance(change, Started) and self._end.handover:
            self._handovers += _handover_rows(at, self._end.handover)
        if isinstance(change, Ended) and change.handover:
            self._handovers += _handover_rows(at, change.handover)
        if isinstance(change, Undone):
            for kept in (again.change for again in change.again):
                self.note(
                    datetime.fromisoformat(kept.erp_file.at) if isinstance(kept, erp.FileRead) else at, kept
                )

    def all(self) -> list[Section]:
        end, what = self._end, [say("Time"), say("What happened")]
        waiting = [self._truck(truck) for truck in trucks.board(end) if truck.name] if end.yard.loads else []
        missing: list[Row] = [[NO_FIGURE, say("{tag} is still missing", tag=tag)] for tag in end.missing]
        doubts: list[Row] = [
            [NO_FIGURE, say("The place of {tag} is still unconfirmed", tag=tag)]
            for tag in sorted(end.unconfirmed)
        ]
        columns = [say("Truck"), say("Time"), say("Started"), say("Last bundle"), say("Minutes")]
        columns += [say("Bundles"), say("Tonnes"), say("Remarks")]
        return [
            Section(say("Trucks"), columns, [row for *_, row in self._trucks] + waiting),
            Section(say("Missing and found"), what, self._missing + missing),
            Section(say("Corrections"), what, self._listed[_CORRECTIONS] + doubts),
            Section(say("Closed stacks"), what, self._listed[_STACKS]),
            Section(say("Holds"), what, self._listed[_HOLDS]),
            Section(say("Overruled"), [say("Time"), say("Move"), say("Site rule")], self._overruled),
            Section(say("ERP files"), what, self._listed[_FILES]),
            Section(say("Handover"), what, self._handovers),
        ]

    def _note_move(self, at: datetime, made: Moved) -> None:
        if made.load_name:
            self._last_bundle[made.load_name] = at
        if made.overruled:
            self._overruled.append([clock(at), made.summary, made.overruled.why])
        if made.unconfirmed:
            text = say("{tag} lay in the place of {other}", tag=made.move.tag, other=made.unconfirmed[0])
            self._listed[_CORRECTIONS].append([clock(at), text])

    def _note_departure(self, departure: Departure) -> None:
        name = departure.load.name
        for earlier in [each for each in self._trucks if departure.carries_on(each[0])]:
            self._trucks.remove(earlier)
            self._started[name] = earlier[1] or departure.at
        started = self._started.get(name)
        self._trucks.append((departure, started, self._truck(trucks.left(self._end, departure))))

    def _truck(self, truck: trucks.Truck) -> Row:
        """Its minutes run from its time, or from its start if that was earlier, to its last bundle."""
        started, last = self._started.pop(truck.name, None), self._last_bundle.pop(truck.name, None)
        since = min(filter(None, (truck.time, started)), default=None)
        minutes = (
            f"{max((last - since).total_seconds(), 0) / 60:.0f}" if truck.left_at and since and last else ""
        )
        remarks = [*([] if truck.left_at else [say("still open")]), *truck.remarks]
        if truck.left_at and not truck.loaded:
            remarks = [say("cancelled")]
        times = (f"{at:%Y-%m-%d %H:%M}" if at else NO_FIGURE for at in (truck.time, started, last))
        tonnes = NO_FIGURE if truck.tonnes_loaded is None else Message("{t:.1f}", {"t": truck.tonnes_loaded})
        return [truck.name, *times, minutes or NO_FIGURE, truck.progress, tonnes, listing(remarks)]


def clock(at: datetime) -> str:
    return f"{at:%Y-%m-%d %H:%M:%S}"


def _handover_rows(at: datetime, handover: Handover) -> list[Row]:
    first = say("Handover from {name}", name=handover.operator) if handover.operator else say("Handover")
    note = [say("Note: {note}", note=handover.note)] if handover.note else []
    return _rows(at, (first, *note, *handover.problems))


def _rows(at: datetime, texts: Iterable[Message]) -> list[Row]:
    return [[clock(at), text] for text in texts]
