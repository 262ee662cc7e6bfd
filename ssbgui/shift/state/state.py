"""Where a shift stands, and the steps by which its entries move it on."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace

from ssbgui.files.stored.changes import changed
from ssbgui.messages import Refusal, say
from ssbgui.shift.state.plan import Plan, Sheet
from ssbgui.shift.state.records import Count, Departure, Difference, ErpFile, Findings, Handover
from ssbgui.shift.store.journal import Data, Journal, Snapshot
from ssbgui.shift.store.typed import bookings_from_data, bookings_to_data, dataclass_codec
from ssbgui.strategies import Choice, as_move
from ssbgui.yard import Bundle, Load, Move, Past, Tally, Yard
from ssbgui.yard.build import corrections
from ssbgui.yard.working import Delivery, WorkingYard

BAY_EMPTY = 0  # for `State.truck`: a named truck was loaded last, and has left
KEPT_TRUCKS, KEPT_TAGS = 200, 3000  # how far back a load that is sent again is recognised

_REBUILD = 100  # making the yard anew takes about as long as so many moves


@dataclass(kw_only=True)
class State(WorkingYard):
    """A snapshot stores each field by its annotation.

    `now` is the time of the last step, not the clock's, so that advice is the same after a restart.
    """

    strategy: str
    shown: Move | None = None  # advice that was stored, because asking again might give another
    successor: str | None = None  # the shift that carries on from this one
    # From earlier shifts
    handover: Handover | None = None
    operators: tuple[str, ...] = ()  # who have handed over, the latest first
    # The work in hand
    truck: int | None = None  # the order number of the named truck that was acknowledged
    chosen: str | None = None  # the bundle that the operator wants to fetch for it next
    digging: str | None = None  # the wanted bundle that is half dug out
    plan: Plan = field(default_factory=Plan)  # the moves ahead, which hold because they were shown
    sheet: Sheet = field(default_factory=Sheet)
    tidy: tuple[Choice, ...] = ()  # accepted, and still to do
    tidy_declined: bool = False
    arrives_at: str = ""  # the door of the arriving bundle, if the operator named one
    unloading: bool = False  # once the arriving bundle is put away, the next of its delivery is hooked
    # Bundles and trucks that are not in the yard, or not surely
    missing: Mapping[str, Bundle] = field(default_factory=dict)
    unconfirmed: frozenset[str] = frozenset()
    held_here: frozenset[str] = frozenset()  # put on hold by the operator: no export releases them
    dispatched: tuple[str, ...] = ()
    departures: tuple[Departure, ...] = ()
    # The stocktake
    count: Count | None = None
    stocktake: Mapping[str, Findings] | None = None  # while the hall is counted: the stacks that are done
    last_printed: int = 0  # the number on the last label for a bundle without a tag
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
    past_stored: tuple[int, int] = field(default=(0, 0), compare=False)  # up to which entry, and how much

    @property
    def hooked(self) -> str | None:
        return self.arriving.tag if self.arriving else None

    @property
    def ours(self) -> dict[str, Bundle]:
        """The bundles that have come in and not left: in the yard, missing from it, or on the hook."""
        hooked = {self.arriving.tag: self.arriving} if self.arriving else {}
        return {**self.missing, **self.yard.bundles, **hooked}

    @property
    def known_tags(self) -> set[str]:
        """In the yard, missing from it, or on their way to it."""
        awaited = (tag for load in self.yard.orders.open_loads() for tag in load.awaited)
        return {*self.ours, *self.expected, *self.listed, *awaited}

    @property
    def used_tags(self) -> set[str]:
        """Also those that have left."""
        return self.known_tags.union(self.dispatched)

    @property
    def stock_to_save(self) -> Yard:
        """A layout knows only whole stacks to be unconfirmed, so one guessed place makes its stack so."""
        yard = self.yard
        return corrections.doubted(
            yard, {yard.place(tag).stack for tag in self.unconfirmed if tag in yard.bundles}
        )

    def newcomer(self, tag: str) -> Bundle:
        """All that is known of a bundle that is not in the yard."""
        known = self.missing.get(tag) or self.expected.get(tag) or self.listed.get(tag)
        if not known and (load := self.truck_with(tag)):
            known = next(replace(each, order=None) for each in load.loaded if each.tag == tag)
        return self.yard.expected(self.as_known(known or Bundle(tag)))

    def has_left(self, tag: str) -> bool:
        return tag not in self.yard.bundles and tag not in self.missing and tag in self.dispatched

    def truck_with(self, tag: str) -> Load | None:
        """The open or remembered load that has this bundle on board."""
        loads = (*self.yard.loads.values(), *(each.load for each in reversed(self.departures)))
        return next((load for load in loads if any(each.tag == tag for each in load.loaded)), None)

    def check_hook_is_free(self) -> None:
        if self.arriving:
            raise Refusal(say("Put {tag} down first, or cancel its arrival.", tag=self.arriving.tag))

    def delivery_of(self, tag: str) -> Delivery:
        delivery = super().delivery_of(tag)
        if tag == self.hooked and self.arrives_at:
            return delivery._replace(door=self.arrives_at)
        if tag == self.hooked and (load := self.taken_off(tag)):
            return delivery._replace(door=self.yard.site.door(load.door, "out").name)
        return delivery

    def taken_off(self, tag: str) -> Load | None:
        """The truck that an arriving bundle comes back from, unless a delivery has announced it."""
        return self.truck_with(tag) if self.has_left(tag) and tag not in self.expected else None

    def carried_over(self) -> "State":
        """How the next shift begins."""
        state = replace(self.copy(), tally=Tally(), last=None, shown=None, successor=None, tidy=())
        return replace(state, past=self.past.kept(), past_stored=(0, 0), handover=None)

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
            if self.sheet.truck and self.sheet.truck == departure.load.name:
                self.sheet = Sheet()
            if departure.load.loaded or (departure.load.name and departure.lacking):
                others = (each for each in self.departures if not departure.carries_on(each))
                self.departures = (*others, departure)[-KEPT_TRUCKS:]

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

    def check_plan(self) -> None:
        """What was shown holds for as long as all of it can still be advised."""
        if not self.plan.moves or self.chosen not in (None, self.plan.chosen):
            self.plan = Plan()
            return
        self.replay += len(self.plan.moves)
        at_door = [self.arriving, *(self.coming if self.unloading else ())] if self.arriving else []
        try:
            self.plan = self.plan.made_in(self.yard, {bundle.tag: bundle for bundle in at_door})
        except Refusal:
            self.plan = Plan()

    def check_differences(self) -> None:
        self.differences = tuple(filter(self._still_differs, self.differences))

    def _still_differs(self, difference: Difference) -> bool:
        if difference.tag not in self.yard.bundles:
            return difference.kind == "unknown" and difference.tag != self.hooked
        if difference.kind == "place":
            return not difference.agrees_with(self.yard.place(difference.tag))
        return difference.kind == "absent"

    def make(self, move: Move, wanted: str | None) -> None:
        move, tag = self.in_yard(move), move.tag
        following = self.coming[:1] if self.unloading and move.source is None else []
        self.record(move)
        self.last = Move(Bundle(tag), move.source, move.destination, door=move.door)  # only its way matters
        self.settle([tag])
        if self.count and self.count.stack in (end.stack for end in (move.source, move.destination) if end):
            self.count = None  # what was scanned no longer holds
        if tag in self.unconfirmed:
            self.unconfirmed -= {tag}
        if move.destination is None:
            self.dispatched = (*self.dispatched[-KEPT_TAGS:], tag)
            self.held_here -= {tag}
            self.chosen = None if tag == self.chosen else self.chosen
        if move.source is None:
            self.missing = {other: bundle for other, bundle in self.missing.items() if other != tag}
            if following:
                self.hook(following[0].tag)
        elif wanted is None or wanted not in self.yard.bundles:
            self.digging = None
        elif self.yard.place(wanted).stack == move.source.stack:
            self.digging = wanted

    # Snapshots

    def snapshot(self, entry: int) -> Snapshot:
        """For storing with this entry. Of the past it has only what the snapshot before it lacks."""
        earlier, stored = self.past_stored
        self.replay, self.past_stored = 0, (entry, len(self.past))
        return Snapshot(_STORED.write(self), earlier, bookings_to_data(self.past.since(stored)))

    @classmethod
    def restored(cls, data: Data, journal: Journal) -> "State":
        if isinstance(tag := data["arriving"], str):  # up to version 2
            data = data | {"arriving": [tag, None, data.get("about", {})]}
        state: State = _STORED.read(data)
        state.shown = state.shown and state.in_yard(state.shown)
        state.past = Past(bookings_from_data(journal.past(state.past_stored[0])))
        state.recall_gone()
        return state

    def recall_gone(self) -> None:
        """The details of bundles that have left are in the past. An old shift has only its trucks."""
        loads = (*(each.load for each in self.departures), *self.yard.loads.values())
        known = {each.tag: each.details for load in loads for each in load.loaded}
        known |= {each.tag: each.details for each in self.past.bookings if each.tag and each.details}
        self.gone = {tag: details for tag, details in known.items() if tag not in self.yard.bundles}


_STORED = dataclass_codec(State, without=("past", "gone", "replay"))
