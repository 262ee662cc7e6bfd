"""A yard at work. A shift, a replay and a plant lesson each keep one, so their advice is the same."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from typing import NamedTuple, Self

from ssbgui.yard.bundle import Bundle
from ssbgui.yard.facts import Details, Facts, material_key, merged
from ssbgui.yard.move import Move
from ssbgui.yard.orders.loads import Line, Load
from ssbgui.yard.past import Booking, Past
from ssbgui.yard.run import Tally
from ssbgui.yard.view import View, look
from ssbgui.yard.yard import Yard

MOST_ARRIVALS_SEEN = 30  # or a long delivery would make each move ever slower


class Delivery(NamedTuple):
    """Bundles that were announced to come in together, in this order."""

    tags: tuple[str, ...]
    door: str = ""
    name: str = ""


@dataclass
class WorkingYard:
    """Only `yard` and `gone` are changed in place. All else is replaced, so a copy can share it."""

    yard: Yard
    now: datetime | None = None
    past: Past = field(default_factory=Past)
    tally: Tally = Tally()  # noqa: RUF009 - immutable
    last: Move | None = None
    arriving: Bundle | None = None  # on the hook at a door, and in need of a place
    expected: Mapping[str, Bundle] = field(default_factory=dict)  # announced, and not yet put away
    deliveries: tuple[Delivery, ...] = ()  # those of which a bundle is still expected
    gone: dict[str, Details] = field(default_factory=dict, compare=False)  # kept for a bundle's return
    tidies: bool = False  # this yard is tidied while no job waits

    def copy(self) -> Self:
        return replace(self, yard=self.yard.copy(), gone=dict(self.gone))

    @property
    def moves(self) -> int:
        return self.tally.reshuffles + self.tally.dispatched + self.tally.arrived

    # What is announced

    def announce(
        self,
        name: str,
        time: datetime | None,
        tags: Sequence[str],
        lines: Sequence[Line] = (),
        order: int | None = None,
        door: str = "",
    ) -> Load:
        """A load. A bundle that an earlier one takes is meant as it will be when it has come back."""
        bundles = self.yard.bundles
        returning = [tag for tag in tags if tag in bundles and bundles[tag].order is not None]
        load = self.yard.add_load(name, time, sorted({*tags} - {*returning}), lines, order, door)
        if returning:
            self.yard.set_load(load := replace(load, awaited=(*load.awaited, *returning)))
        return load

    def expect(self, bundles: Sequence[Bundle], door: str = "", name: str = "") -> None:
        """A delivery. Bundles that are in the yard already are no part of it."""
        new = {bundle.tag: self.as_known(bundle) for bundle in bundles if bundle.tag not in self.yard.bundles}
        self.expected = {**self.expected, **new}
        self._keep_deliveries(*self.deliveries, Delivery(tuple(new), door, name))

    def stop_expecting(self, tag: str) -> None:
        if self.arriving and self.arriving.tag == tag:
            self.arriving = None
        if tag in self.expected:
            self.expected = expected = dict(self.expected)
            del expected[tag]
            self._keep_deliveries(*self.deliveries)

    def as_known(self, bundle: Bundle) -> Bundle:
        """A bundle that comes back keeps each detail for which no new one is given."""
        if not (old := self.gone.get(bundle.tag)):
            return bundle
        given = {heading: text for heading, text in bundle.details.items() if text.strip()}
        return replace(bundle, details=merged(old, given))

    def delivery_of(self, tag: str) -> Delivery:
        """The last one that announced it. A bundle that nobody announced comes by itself."""
        found = (delivery for delivery in reversed(self.deliveries) if tag in delivery.tags)
        return next(found, Delivery((tag,)))

    @property
    def coming(self) -> list[Bundle]:
        """The rest of the delivery that is being put away."""
        if self.arriving is None:
            return []
        tags = self.delivery_of(self.arriving.tag).tags
        rest = (self.expected[tag] for tag in tags if tag in self.expected and tag != self.arriving.tag)
        return list(itertools.islice(rest, MOST_ARRIVALS_SEEN))

    def _keep_deliveries(self, *deliveries: Delivery) -> None:
        self.deliveries = tuple(each for each in deliveries if not self.expected.keys().isdisjoint(each.tags))

    # What a strategy may know

    def view(self, known: int | None, *, idle: bool = False) -> View | None:
        """See `look`."""
        yard, coming = self.yard, self.coming
        if self.arriving and coming and not yard.has_rules:  # or each arrival would copy all facts twice
            new = [bundle for bundle in (self.arriving, *coming) if bundle.tag not in yard.bundles]
            yard.facts = yard.facts.including(new, only=yard.bundles.keys())
        return look(
            yard,
            known,
            last=self.last,
            arriving=self.arriving,
            move_number=self.moves,
            now=self.now and self.now.replace(microsecond=0),
            past=self.past,
            coming=coming,
            tidying=self.tidies,
            idle=idle,
            door=self.delivery_of(self.arriving.tag).door if self.arriving else "",
        )

    # Moves

    def record(self, move: Move) -> None:
        """A move that has just ended. Only physics is checked: an operator may have overruled the rest."""
        self._note(move, self._made(move))

    def play(self, move: Move, *, overrule: bool = False) -> float:
        """Make a move that the site rules allow, and let the clock run on. Gives its crane seconds."""
        if not overrule:
            self.yard.check_rules(move)
        tally = self._made(move)
        seconds = tally.seconds - self.tally.seconds
        self.now = self.now and self.now + timedelta(seconds=seconds)
        self._note(move, tally)
        return seconds

    def _made(self, move: Move) -> Tally:
        self.yard.record(move)
        return self.tally.after(move, self.last, self.yard)

    def _note(self, move: Move, tally: Tally) -> None:
        self.tally, self.last = tally, move
        if move.source is None:
            self.arriving = None
            self.stop_expecting(move.tag)
            self.gone.pop(move.tag, None)
        elif move.destination is None:
            self.gone[move.tag] = move.bundle.details
        if self.now and move.kind != "reshuffle":
            self.past = self.past.after(self._booking(move, self.now))

    # The past

    def learn_from(self, past: Past) -> None:
        """Start from this past, which may be empty. The stock is counted, as what has not left tells too."""
        if now := self.now:
            counted = [
                Booking(now, "stock", tag, bundle.details) for tag, bundle in self.yard.bundles.items()
            ]
            self.past = Past([*past.bookings, *counted])
        seen: dict[str, Details] = {}
        for booking in past.bookings:
            if booking.tag and booking.details and booking.tag not in self.yard.bundles:
                seen[booking.tag] = {**seen.get(booking.tag, {}), **booking.details}
        self.gone = seen | self.gone

    def _booking(self, move: Move, now: datetime) -> Booking:
        if move.source is None:
            return Booking(now, "in", move.tag, move.bundle.details, door=move.door)
        load = self.yard.loads.get(move.order or 0)
        name = load.name if load and load.name else str(move.order or "")
        return Booking(now, "out", move.tag, move.bundle.details, name, move.door, move.load is not None)


def batch_key(facts: Facts) -> object:
    """Bundles that were made together leave together. None for one about which too little is known."""
    key = facts.material and material_key(facts.material), facts.heat, facts.due
    return key if key.count(None) <= 1 else None
