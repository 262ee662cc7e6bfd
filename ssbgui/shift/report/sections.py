"""The shift report's tables beside its moves: what a foreman asks about."""

from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.shift.actions import trucks
from ssbgui.shift.history import Logged
from ssbgui.shift.state.records import Departure
from ssbgui.shift.state.state import State
from ssbgui.shift.state.wording import describe, listing
from ssbgui.shift.store.journal import Data, Record

Row = list[str | Message]

NO_FIGURE = "–"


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
        self._trucks: list[Row] = []
        self._missing: list[Row] = []
        self._corrections: list[Row] = []
        self._stacks: list[Row] = []
        self._holds: list[Row] = []
        self._overruled: list[Row] = []
        self._files: list[Row] = []

    def note(self, entry: Record, logged: Logged | None) -> None:
        at, kind, data = datetime.fromisoformat(entry.at).replace(tzinfo=None), entry.kind, entry.data
        if logged and logged.overruled:
            self._overruled.append([clock(at), logged.move.summary, logged.overruled])
        if kind != "move" or not data.keys().isdisjoint(("load_name", "left", "stacks", "found")):
            self._note(at, kind, data)
        for again in data.get("again", ()):
            sent = again["data"].get("erp_file")
            self._note(datetime.fromisoformat(sent[4]) if sent else at, again["kind"], again["data"])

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
            Section(say("Trucks"), columns, self._trucks + waiting),
            Section(say("Missing and found"), what, self._missing + missing),
            Section(say("Corrections"), what, self._corrections + doubts),
            Section(say("Closed stacks"), what, self._stacks),
            Section(say("Holds"), what, self._holds),
            Section(say("Overruled"), [say("Time"), say("Move"), say("Site rule")], self._overruled),
            Section(say("ERP files"), what, self._files),
        ]

    def _note(self, at: datetime, kind: str, data: Data) -> None:
        if "load_name" in data:
            self._started.setdefault(data["load_name"], at)
            self._last_bundle |= {data["load_name"]: at} if kind == "move" else {}
        for departure in map(Departure.from_data, data.get("left", ())):
            if departure.load.name and (departure.load.loaded or departure.lacking):
                self._trucks.append(self._truck(trucks.left(self._end, departure)))
        if kind == "missing":
            self._missing.append([clock(at), say("{tag} is missing", tag=data["tag"])])
        self._missing += _rows(at, (say("{tag} is missing", tag=tag) for tag in data.get("lost", ())))
        self._missing += _rows(at, (say("{tag} was found", tag=tag) for tag in data.get("found", ())))
        if kind == "move" and data.get("unconfirmed"):
            text = say("{tag} lay in the place of {other}", tag=data["tag"], other=data["unconfirmed"][0])
            self._corrections.append([clock(at), text])
        for rows, kinds in (
            (self._corrections, ("corrected", "confirmed", "stock-followed", "stock-kept", "site")),
            (self._stacks, ("closed", "reopened", "floor-stack")),
            (self._holds, ("held", "released")),
            (self._files, ("erp", "stock", "stock-sent")),
        ):
            if kind in kinds:
                rows.append([clock(at), describe(kind, data)])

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


def _rows(at: datetime, texts: Iterable[Message]) -> list[Row]:
    return [[clock(at), text] for text in texts]
