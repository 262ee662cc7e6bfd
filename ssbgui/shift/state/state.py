"""Where a shift stands, and the steps by which its entries move it on."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime

from ssbgui.files.stored.changes import changed
from ssbgui.messages import Refusal
from ssbgui.shift.state.records import Departure, Difference, ErpFile
from ssbgui.shift.store.journal import Data
from ssbgui.shift.store.typed import codec
from ssbgui.strategies import Choice, as_move
from ssbgui.yard import Bundle, Load, Move, Past, Tally, Yard

BAY_EMPTY = 0  # for `State.truck`: a named truck was loaded last, and has left
KEPT_TRUCKS, KEPT_TAGS = 200, 3000  # how far back a load that is sent again is recognised

_REBUILD = 100  # making the yard anew takes about as long as so many moves


@dataclass
class State:
    """Only the yard is changed in place. All else is replaced, so a copy can share it.

    A snapshot stores each field by its annotation.
    """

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

    def in_yard(self, move: Move) -> Move:
        """A stored move, with its bundle as the yard has it."""
        return replace(move, bundle=self.yard.bundles.get(move.tag, move.bundle))

    # For entries

    def edit(self, edits: Data) -> None:
        if not edits:
            return
        before, orders = self.yard, edits.get("orders", {})
        self.yard = changed(before, edits)
        self.replay += len(orders) // 5 + len(edits.get("loads", ())) + _REBUILD * (self.yard is not before)
        if "stacks" in edits:
            self._note_places(before)
            self.check_differences()
        if self.missing and orders:
            self.missing = {t: replace(b, order=orders.get(t, b.order)) for t, b in self.missing.items()}
        if "loads" in edits or "orders" in edits:
            self.tidy_declined = False

    def expect(self, details: Mapping[str, Mapping[str, str]]) -> None:
        new = {tag: Bundle(tag, None, each) for tag, each in details.items() if tag not in self.yard.bundles}
        self.expected = {**self.expected, **new}

    def hook(self, tag: str) -> None:
        """This bundle has come in, and needs a place."""
        self.arriving = replace(self.newcomer(tag), order=None)
        self.check_differences()

    def settle(self, tags: Collection[str]) -> None:
        """Whatever the ERP said of these bundles needs no decision any more."""
        if self.differences:
            settled = set(tags)
            self.differences = tuple(each for each in self.differences if each.tag not in settled)

    def depart(self, left: Iterable[Departure]) -> None:
        for departure in left:
            order = departure.load.order
            self.yard.drop_load(order)
            self.missing = {
                t: replace(b, order=None) if b.order == order else b for t, b in self.missing.items()
            }
            self.truck = BAY_EMPTY if self.truck == order else self.truck
            if departure.load.loaded or (departure.load.name and departure.lacking):
                self.departures = (*self.departures, departure)[-KEPT_TRUCKS:]

    def _note_places(self, before: Yard) -> None:
        held = self.yard.bundles
        lost = {tag: before.bundles[tag] for tag in sorted(before.bundles.keys() - held.keys())}
        self.missing = {tag: bundle for tag, bundle in self.missing.items() if tag not in held} | lost
        self.expected = {tag: bundle for tag, bundle in self.expected.items() if tag not in held}
        self.unconfirmed = self.unconfirmed.difference(lost)

    def update_details(self, updates: Mapping[str, Mapping[str, str]]) -> None:
        """Single details change, wherever the bundle is. A blank takes one away."""

        def updated(bundle: Bundle) -> Bundle:
            if bundle.tag not in updates:
                return bundle
            details = {**bundle.details, **updates[bundle.tag]}
            return replace(bundle, details={name: text for name, text in details.items() if text})

        if not updates:
            return
        self.replay += _REBUILD
        self.yard = self.yard.rebuilt(bundles=map(updated, self.yard.bundles.values()))
        self.missing = {tag: updated(bundle) for tag, bundle in self.missing.items()}
        self.expected = {tag: updated(bundle) for tag, bundle in self.expected.items()}
        self.arriving = self.arriving and updated(self.arriving)

    def check_tidy(self) -> None:
        """An export may have changed a bundle's details, so that a rule now forbids the next move."""
        try:
            if self.tidy:
                as_move(self.tidy[0], self.yard)
        except Refusal:
            self.tidy = ()

    def check_differences(self) -> None:
        self.differences = tuple(filter(self._still_differs, self.differences))

    def _still_differs(self, difference: Difference) -> bool:
        if difference.tag not in self.yard.bundles:
            return difference.kind == "unknown" and not (
                self.arriving and self.arriving.tag == difference.tag
            )
        if difference.kind == "place":
            return not difference.agrees_with(self.yard.place(difference.tag))
        return difference.kind == "absent"

    def make(self, move: Move, wanted: str | None) -> None:
        move, tag = self.in_yard(move), move.tag
        if move.destination is None:
            material = self.yard.facts[tag].material
            self.past = self.past.after(material, any_bundle=move.load is not None)
            self.dispatched = (*self.dispatched[-KEPT_TAGS:], tag)
            self.held_here -= {tag}
            self.chosen = None if tag == self.chosen else self.chosen
        self.yard.record(move)
        self.tally = self.tally.after(move, self.last, self.yard)
        self.last = Move(Bundle(tag), move.source, move.destination)  # only the crane's way matters
        if tag in self.unconfirmed:
            self.unconfirmed -= {tag}
        self.settle([tag])
        if move.source is None:
            self.arriving = None
            self.expected = {other: bundle for other, bundle in self.expected.items() if other != tag}
            self.missing = {other: bundle for other, bundle in self.missing.items() if other != tag}
        elif wanted is None or wanted not in self.yard.bundles:
            self.digging = None
        elif self.yard.place(wanted).stack == move.source.stack:
            self.digging = wanted

    # Snapshots

    def to_data(self) -> Data:
        data: Data = codec(State).write(self)
        return data

    @classmethod
    def from_data(cls, data: Data) -> "State":
        state: State = codec(State).read(_upgraded(data))
        state.shown = state.shown and state.in_yard(state.shown)
        return state


def _upgraded(data: Data) -> Data:
    """Up to version 2, the arriving bundle was two keys, and the past a list."""
    if isinstance(tag := data["arriving"], str):
        data = data | {"arriving": [tag, None, data.get("about", {})]}
    if isinstance(past := data.get("past"), list):
        data = data | {"past": dict(zip(("demand", "by_material", "by_tag"), past, strict=True))}
    return data
