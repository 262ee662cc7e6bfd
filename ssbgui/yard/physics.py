"""What can happen to stacked bundles, whatever is ordered or advised. A journal's replay needs no more."""

import copy
import itertools
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Self

from ssbgui.messages import say
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.geometry import Geometry
from ssbgui.yard.move import IllegalMove, Move
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack


class PhysicalYard:
    """Read `stacks` and `bundles` freely, but change them through the methods."""

    def __init__(self, site: Site, stacks: Iterable[Stack], bundles: Iterable[Bundle]) -> None:
        self.site = site
        self.stacks = {stack.name: stack for stack in stacks}
        self.bundles = {bundle.tag: bundle for bundle in bundles}
        self._places = {tag: place for stack in self.stacks.values() for place, tag in stack}

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.stacks, twin.bundles, twin._places = dict(self.stacks), dict(self.bundles), dict(self._places)
        return twin

    @property
    def geometry(self) -> Geometry:
        return Geometry(self.site, self.stacks)

    def stack(self, name: str) -> Stack:
        if name not in self.stacks:
            raise IllegalMove(say("There is no stack {stack}.", stack=name))
        return self.stacks[name]

    def place(self, tag: str) -> Place:
        if tag not in self._places:
            raise IllegalMove(say("{tag} is not in the yard.", tag=tag))
        return self._places[tag]

    def bundle(self, tag: str) -> Bundle:
        self.place(tag)
        return self.bundles[tag]

    def blockers(self, tag: str) -> list[str]:
        place = self.place(tag)
        return self.stacks[place.stack].above(place.tier)

    def lift(self, tag: str) -> Place:
        """Where the bundle is, provided that nothing blocks it."""
        place = self.place(tag)
        if place.tier < len(self.stacks[place.stack].tiers):
            blockers = self.blockers(tag)
            text = say("{tag} is under {n} [bundle|bundles].", tag=tag, n=len(blockers))
            raise IllegalMove(text, blockers=tuple(blockers))
        return place

    def possible_move(
        self, bundle: Bundle, stack: str | None, *, arriving: bool = False, door: str = ""
    ) -> Move:
        """To this stack, or for None to the truck. Raises IllegalMove if that can't be done."""
        return Move(bundle, *self._ends(bundle.tag, stack, arriving), door=door)

    def _ends(self, tag: str, stack: str | None, arriving: bool = False) -> tuple[Place | None, Place | None]:
        source = None if arriving else self.lift(tag)
        if tag in self._places and (arriving or self._places[tag].stack == stack):
            text = say("{tag} is already on stack {stack}.", tag=tag, stack=self._places[tag].stack)
            raise IllegalMove(text, stack=None if arriving else stack)
        if stack is None:
            return source, None
        if (landing := self.stack(stack).landing) is None:
            raise IllegalMove(say("Stack {stack} is at its height limit.", stack=stack), stack=stack)
        return source, landing

    def check(self, move: Move) -> None:
        """Refuse a move that is physically impossible."""
        stack = move.destination.stack if move.destination else None
        source, landing = self._ends(move.tag, stack, arriving=not move.source and bool(stack))
        if source and move.source != source:
            text = say(
                "{tag} is in stack {stack}, tier {tier}, slot {slot}.", tag=move.tag, **source._asdict()
            )
            raise IllegalMove(text)
        if landing and move.destination != landing:
            text = say(
                "{tag} would land in stack {stack}, tier {tier}, slot {slot}.",
                tag=move.tag,
                **landing._asdict(),
            )
            raise IllegalMove(text)

    def record(self, move: Move) -> None:
        """Make any move that is physically possible."""
        self.check(move)
        self._shift(move.bundle, move.source, move.destination)
        self._note(move, made=True)

    def jump(self, back: Sequence[Move], on: Sequence[Move]) -> None:
        """Take back or make many moves that were checked before, by their net effect."""
        ends = {move.tag: (move.bundle, move.destination) for move in on}
        ends |= {move.tag: (move.bundle, move.source) for move in reversed(back)}
        self._relocate(list(ends.values()))
        for move in back:
            self._note(move, made=False)
        for move in on:
            self._note(move, made=True)

    def _relocate(self, places: list[tuple[Bundle, Place | None]]) -> None:
        slots: dict[Place, str | None] = {
            self._places[b.tag]: None for b, _ in places if b.tag in self._places
        }
        for bundle, place in places:
            if place:
                if bundle.tag not in self.bundles:
                    self._enter(bundle)
                slots[place], self._places[bundle.tag] = bundle.tag, place
            elif bundle.tag in self.bundles:
                self._leave(bundle.tag)
                del self._places[bundle.tag]
        for name, changed in itertools.groupby(sorted(slots), lambda place: place.stack):
            size = self.stacks[name].size
            tiers = [list(tier) for tier in self.stacks[name].tiers]
            tiers += [[None] * size.width for _ in range(size.tiers - len(tiers))]
            for place in changed:
                tiers[place.tier - 1][place.slot - 1] = slots[place]
            self.stacks[name] = replace(self.stacks[name], tiers=tuple(tuple(t) for t in tiers if any(t)))

    def _shift(self, bundle: Bundle, source: Place | None, destination: Place | None) -> None:
        if source:
            self.stacks[source.stack] = self.stacks[source.stack].with_slot(source, None)
        else:
            self._enter(bundle)
        if destination:
            self.stacks[destination.stack] = self.stacks[destination.stack].with_slot(destination, bundle.tag)
            self._places[bundle.tag] = destination
        else:
            self._leave(bundle.tag)
            del self._places[bundle.tag]

    def _note(self, move: Move, *, made: bool) -> None:
        """For a yard that keeps more than places."""

    def _enter(self, bundle: Bundle) -> None:
        self.bundles[bundle.tag] = bundle

    def _leave(self, tag: str) -> Bundle:
        return self.bundles.pop(tag)
