"""Where a shift stands, and how each journal entry moves it on.

An entry holds what changed, not the request for it, so an old shift replays alike under new advice.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from ssbgui.files.stored.changes import KEYS, changed
from ssbgui.messages import Refusal
from ssbgui.shift.state.records import Departure, Difference, ErpFile
from ssbgui.shift.store.encoding import (
    bundle_to_data,
    choices_from_data,
    choices_to_data,
    move_from_data,
    move_to_data,
    yard_from_data,
    yard_to_data,
)
from ssbgui.shift.store.journal import Data
from ssbgui.strategies import Choice, as_move
from ssbgui.yard import Bundle, Load, Move, Past, Tally, Yard

__all__ = ["BAY_EMPTY", "State", "move_from_data", "move_to_data"]

BAY_EMPTY = 0  # for `State.truck`: a named truck was loaded last, and has left
# How far back a file that is sent again is recognised.
KEPT_TRUCKS, KEPT_TAGS, KEPT_FILES = 200, 3000, 200

_SETTINGS = ("strategy", "undo", "exchange", "scanner", "stock-sent")  # they leave the instruction as it is


@dataclass
class State:
    """Only the yard is changed in place. All else is replaced, so a copy can share it."""

    yard: Yard
    strategy: str
    tally: Tally = Tally()  # noqa: RUF009 - immutable
    last: Move | None = None
    arriving: Bundle | None = None  # on the hook from production, and in need of a place
    shown: Move | None = None  # advice that was stored, because asking again might give another
    successor: str | None = None  # the shift that carries on from this one
    now: datetime | None = None  # of the last step, not the clock's: advice is the same after a restart
    past: Past = field(default_factory=Past)
    # The work in hand
    truck: int | None = None  # the order number of the named truck that was acknowledged
    chosen: str | None = None  # the bundle that the operator wants to fetch for it next
    digging: str | None = None  # the wanted bundle that is half dug out
    tidy: tuple[Choice, ...] = ()  # accepted, and still to do
    tidy_declined: bool = False
    tidies: bool = False  # tidying has been accepted in this yard
    # Bundles and trucks that are not in the yard, or not surely
    expected: Mapping[str, Bundle] = field(default_factory=dict)
    missing: Mapping[str, Bundle] = field(default_factory=dict)
    unconfirmed: frozenset[str] = frozenset()
    held_here: frozenset[str] = frozenset()  # put on hold by the operator: no export releases them
    dispatched: tuple[str, ...] = ()
    departures: tuple[Departure, ...] = ()
    # The ERP and the scanner
    exchange: str | None = None
    exchange_reached: bool = False
    writes_events: bool = False  # also while the folder is switched off, so that the ERP misses none
    files: tuple[ErpFile, ...] = ()
    differences: tuple[Difference, ...] = ()
    listed: Mapping[str, Bundle] = field(default_factory=dict)  # in the ERP's stock, and unknown here
    dismissed: frozenset[Difference] = frozenset()
    scanner: tuple[str, str] = ("", "")  # the site's own prefix and suffix
    replay: int = field(default=0, compare=False)  # the work since the last snapshot, in moves

    @property
    def moves(self) -> int:
        return self.tally.reshuffles + self.tally.dispatched + self.tally.arrived

    @property
    def known_tags(self) -> set[str]:
        """In the yard, missing from it, or on their way to it."""
        awaited = (tag for load in self.yard.orders.open_loads() for tag in load.awaited)
        hooked = [self.arriving.tag] if self.arriving else []
        return {*self.yard.bundles, *self.expected, *self.missing, *self.listed, *awaited, *hooked}

    def newcomer(self, tag: str) -> Bundle:
        """All that is known of a bundle that is not in the yard."""
        known = self.missing.get(tag) or self.expected.get(tag) or self.listed.get(tag)
        if not known and (load := self.truck_with(tag)):
            known = next(replace(each, order=None) for each in load.loaded if each.tag == tag)
        return self.yard.expected(known or Bundle(tag))

    def has_left(self, tag: str) -> bool:
        return tag not in self.yard.bundles and tag not in self.missing and tag in self.dispatched

    def truck_with(self, tag: str) -> Load | None:
        """The open or remembered load that has this bundle on board."""
        loads = (*self.yard.loads.values(), *(each.load for each in reversed(self.departures)))
        return next((load for load in loads if any(each.tag == tag for each in load.loaded)), None)

    def copy(self) -> "State":
        return replace(self, yard=self.yard.copy())

    def carried_over(self) -> "State":
        """How the next shift begins."""
        return replace(self.copy(), tally=Tally(), last=None, shown=None, successor=None, tidy=(), replay=0)

    # Entries

    def apply(self, kind: str, data: Data, at: str | None = None) -> None:
        self.replay += _effort(data)
        if kind in _SETTINGS:
            self._set(data)
            return
        self.successor = data["file"] if kind == "handed-over" else None
        if at and kind != "advice":
            self.now = datetime.fromisoformat(at).replace(tzinfo=None, microsecond=0)
        self.change_stock(data)
        self._note_work(kind, data)
        self._note_erp(data)
        if kind == "move":
            self._make(move_from_data(data, self.yard), data)
        self.depart(data.get("left", ()))
        self.shown = move_from_data(data, self.yard) if kind == "advice" else None
        self.keep_shown(data.get("shown"))
        if self.tidy:
            self._check_tidy()
        if self.differences and (kind != "move" or "stacks" in data):
            self.differences = tuple(filter(self._still_differs, self.differences))

    def change_stock(self, data: Data) -> None:
        """The part of an entry that comes before its move, if it has one."""
        if not data.keys().isdisjoint(KEYS):
            before = self.yard
            self.yard = changed(before, data)
            if "stacks" in data:
                self._note_places(before)
        if self.missing and (orders := data.get("orders")):
            self.missing = {t: replace(b, order=orders.get(t, b.order)) for t, b in self.missing.items()}
        if "expected" in data:
            new = {tag: Bundle(tag, None, details) for tag, details in data["expected"].items()}
            self.expected = {**self.expected, **{t: b for t, b in new.items() if t not in self.yard.bundles}}
        if updates := data.get("updates"):
            self._update(updates)
        if "unconfirmed" in data or "seen" in data:
            self.unconfirmed = self.unconfirmed.union(data.get("unconfirmed", ())) - {*data.get("seen", ())}

    def depart(self, left: list[Data]) -> None:
        for departure in map(Departure.from_data, left):
            order = departure.load.order
            self.yard.drop_load(order)
            self.missing = {
                t: replace(b, order=None) if b.order == order else b for t, b in self.missing.items()
            }
            self.truck = BAY_EMPTY if self.truck == order else self.truck
            if departure.load.loaded or (departure.load.name and departure.lacking):
                self.departures = (*self.departures, departure)[-KEPT_TRUCKS:]

    def keep_shown(self, shown: Data | None) -> None:
        if shown:
            self.shown = move_from_data(shown, self.yard)

    def _set(self, data: Data) -> None:
        if data.get("strategy", self.strategy) != self.strategy:  # an undo leaves it as it was chosen
            self.strategy, self.shown = data["strategy"], None
        if "folder" in data:
            self.exchange, self.exchange_reached = data["folder"], data["reached"]
            self.writes_events |= self.exchange is not None
        if "scanner" in data:
            self.scanner = tuple(data["scanner"])
        for again in data.get("again", ()):  # what came after the step that is undone, and stays
            self.apply(again["kind"], again["data"])

    def _note_places(self, before: Yard) -> None:
        held = self.yard.bundles
        lost = {tag: before.bundles[tag] for tag in sorted(before.bundles.keys() - held.keys())}
        self.missing = {tag: bundle for tag, bundle in self.missing.items() if tag not in held} | lost
        self.expected = {tag: bundle for tag, bundle in self.expected.items() if tag not in held}
        self.unconfirmed = self.unconfirmed.difference(lost)

    def _update(self, updates: Mapping[str, Mapping[str, str]]) -> None:
        """Single details change, wherever the bundle is. A blank takes one away."""

        def updated(bundle: Bundle) -> Bundle:
            if bundle.tag not in updates:
                return bundle
            details = {**bundle.details, **updates[bundle.tag]}
            return replace(bundle, details={name: text for name, text in details.items() if text})

        self.yard = self.yard.rebuilt(bundles=map(updated, self.yard.bundles.values()))
        self.missing = {tag: updated(bundle) for tag, bundle in self.missing.items()}
        self.expected = {tag: updated(bundle) for tag, bundle in self.expected.items()}
        self.arriving = self.arriving and updated(self.arriving)

    def _note_work(self, kind: str, data: Data) -> None:
        self.truck, self.chosen = data.get("truck", self.truck), data.get("chosen", self.chosen)
        if kind == "arriving":
            self.arriving = replace(self.newcomer(data["tag"]), order=None)
        elif kind == "not-arriving":
            self.arriving = None
        elif kind in ("held", "released"):
            self.held_here = self.held_here - {data["tag"]} | ({data["tag"]} if kind == "held" else set())
        if kind == "tidying":
            self.tidy, self.tidies = choices_from_data(data["moves"]), True
        elif kind == "move" and data.get("tidying") and data["followed"] and "job_waits" not in data:
            self.tidy = self.tidy[1:]
        elif kind not in ("advice", "erp"):
            self.tidy = ()
        if kind in ("tidying", "not-tidying"):
            self.tidy_declined = True  # one offer is enough, until there is other work
        elif "loads" in data or "orders" in data or (kind == "move" and not (data["from"] and data["to"])):
            self.tidy_declined = False

    def _note_erp(self, data: Data) -> None:
        if "erp_file" in data:
            self.files = (*self.files, ErpFile(*data["erp_file"]))[-KEPT_FILES:]
        if "differences" in data:
            self.differences = tuple(map(Difference.from_data, data["differences"]))
            self.listed = {tag: Bundle(tag, None, details) for tag, details in data["listed"].items()}
        if "dismissed" in data:
            self.dismissed = frozenset(map(Difference.from_data, data["dismissed"]))
        if settled := set(data.get("settled", ())):
            self.differences = tuple(each for each in self.differences if each.tag not in settled)

    def _check_tidy(self) -> None:
        """An export may have changed a bundle's details, so that a rule now forbids the next move."""
        try:
            as_move(self.tidy[0], self.yard)
        except Refusal:
            self.tidy = ()

    def _still_differs(self, difference: Difference) -> bool:
        if difference.tag not in self.yard.bundles:
            return difference.kind == "unknown" and not (
                self.arriving and self.arriving.tag == difference.tag
            )
        if difference.kind == "place":
            return not difference.agrees_with(self.yard.place(difference.tag))
        return difference.kind == "absent"

    def _make(self, move: Move, data: Data) -> None:
        tag = move.tag
        if move.destination is None:
            self.dispatched = (*self.dispatched[-KEPT_TAGS:], tag)
            self.held_here -= {tag}
            self.chosen = None if tag == self.chosen else self.chosen
        self.yard.record(move)
        self.tally = self.tally.after(move, self.last, self.yard)
        self.last = Move(Bundle(tag), move.source, move.destination)  # only the crane's way matters
        if tag in self.unconfirmed:
            self.unconfirmed -= {tag}
        if self.differences:  # the crane has just settled where it is
            self.differences = tuple(each for each in self.differences if each.tag != tag)
        if move.source is None:
            self.arriving = None
            self.expected = {other: bundle for other, bundle in self.expected.items() if other != tag}
            self.missing = {other: bundle for other, bundle in self.missing.items() if other != tag}
        elif (wanted := data["wanted"]) not in self.yard.bundles:
            self.digging = None
        elif self.yard.place(wanted).stack == move.source.stack:
            self.digging = wanted

    # Snapshots

    def to_data(self) -> Data:
        return {
            "yard": yard_to_data(self.yard),
            "tally": list(self.tally),
            "last": self.last and move_to_data(self.last),
            "arriving": self.arriving and self.arriving.tag,
            "about": self.arriving and dict(self.arriving.details),
            "shown": self.shown and move_to_data(self.shown),
            "now": self.now and self.now.isoformat(),
            "tidy": choices_to_data(self.tidy),
            "departures": [each.to_data() for each in self.departures],
            "dismissed": list(self.dismissed),
            **{name: getattr(self, name) for name in (*_PLAIN, *_TUPLES, "files", "differences")},
            **{name: sorted(getattr(self, name)) for name in _SETS},
            **{name: [*map(bundle_to_data, getattr(self, name).values())] for name in _BUNDLES},
        }

    @classmethod
    def from_data(cls, data: Data) -> "State":
        """Version 1 has only the first few keys."""
        yard = yard_from_data(data["yard"])
        simple: Data = {name: data[name] for name in _PLAIN if name in data}
        simple |= {name: tuple(data[name]) for name in _TUPLES if name in data}
        simple |= {name: frozenset(data.get(name, ())) for name in _SETS}
        simple |= {name: {each[0]: Bundle(*each) for each in data.get(name, ())} for name in _BUNDLES}
        return cls(
            yard,
            tally=Tally(*data["tally"]),
            last=data["last"] and move_from_data(data["last"]),
            arriving=data["arriving"] and Bundle(data["arriving"], None, data.get("about", {})),
            shown=data["shown"] and move_from_data(data["shown"], yard),
            now=datetime.fromisoformat(data["now"]) if data.get("now") else None,
            tidy=choices_from_data(data.get("tidy", [])),
            departures=tuple(map(Departure.from_data, data.get("departures", ()))),
            files=tuple(ErpFile(*each) for each in data.get("files", ())),
            differences=tuple(map(Difference.from_data, data.get("differences", ()))),
            dismissed=frozenset(map(Difference.from_data, data.get("dismissed", ()))),
            **simple,
        )


_PLAIN = (
    "strategy", "successor", "truck", "chosen", "digging", "tidy_declined", "tidies", "exchange",
    "exchange_reached", "writes_events",
)  # fmt: skip
_TUPLES, _SETS = ("dispatched", "scanner"), ("unconfirmed", "held_here")
_BUNDLES = ("expected", "missing", "listed")


def _effort(data: Data) -> int:
    rebuilds = not data.keys().isdisjoint(("stacks", "new_details", "updates", "policy"))
    return 1 + len(data.get("orders", ())) // 5 + len(data.get("loads", ())) + 100 * rebuilds
