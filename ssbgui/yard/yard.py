"""The readable yard: physics, orders and site rules together. It checks every move that a person is shown."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import Self

from ssbgui.messages import Message, say
from ssbgui.yard import rules
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.facts import FactBook
from ssbgui.yard.floor import free_spot
from ssbgui.yard.move import DeadEnd, Forbidden, IllegalMove, Move
from ssbgui.yard.orders.loads import Line, Load
from ssbgui.yard.orders.orders import Orders
from ssbgui.yard.physics import PhysicalYard
from ssbgui.yard.rules import Breach
from ssbgui.yard.rules.dig import Dig
from ssbgui.yard.site import Site
from ssbgui.yard.stack import Stack


class Yard(PhysicalYard):
    """`build_yard` makes one from unchecked input."""

    def __init__(
        self, site: Site, stacks: Iterable[Stack], bundles: Iterable[Bundle], loads: Iterable[Load] = ()
    ) -> None:
        super().__init__(site, stacks, bundles)
        self.orders = Orders(site, self.bundles, loads)
        self.facts = FactBook(self.bundles.values(), site.facts)
        self.has_rules = rules.any_set(site, self.stacks.values())

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Yard):
            return NotImplemented
        ours, theirs = ((y.site, [*y.stacks.values()], y.bundles, y.loads) for y in (self, other))
        return ours == theirs

    def __repr__(self) -> str:
        return f"<Yard of {len(self.bundles)} bundles in {len(self.stacks)} stacks>"

    def copy(self) -> Self:
        twin = super().copy()
        twin.orders = self.orders.copy(twin.bundles)
        return twin

    def rebuilt(
        self,
        *,
        site: Site | None = None,
        stacks: Iterable[Stack] | None = None,
        bundles: Iterable[Bundle] | None = None,
    ) -> "Yard":
        """A new yard with the same loads, and these parts in place of its own. Nothing is checked."""
        return Yard(
            site or self.site,
            self.stacks.values() if stacks is None else stacks,
            self.bundles.values() if bundles is None else bundles,
            self.loads.values(),
        )

    # Where a bundle may go

    def room_beside(self, name: str | None) -> int:
        return sum(stack.room for stack in self.stacks.values() if stack.name != name)

    def destinations(self, tag: str, arriving: Bundle | None = None) -> list[Stack]:
        """The stacks that the site rules allow for this bundle, which may be the one that is arriving."""
        source = self._places[tag].stack if tag in self._places else None
        return rules.allowed(self.site, self.stacks.values(), tag, source, self._facts_with(arriving))

    def forbidden(self, tag: str, arriving: Bundle | None = None) -> dict[str, Breach]:
        """The other stacks that have a free slot and are not allowed for it, each with the reason."""
        source, facts = self._places[tag].stack if tag in self._places else None, self._facts_with(arriving)
        found = (rules.why_not(self.site, s, tag, facts) for s in self.stacks.values() if s.name != source)
        return {breach.stack: breach for breach in found if breach and breach.stack}

    def breach(self, move: Move) -> Breach | None:
        """The first site rule that this move would break."""
        if not (self.has_rules or (move.destination and self.stack(move.destination.stack).closed)):
            return None  # for speed: this is asked at every move
        facts = self.facts if move.source else self._facts_with(move.bundle)
        if breach := rules.lift_breach(self.site, move.tag, facts):
            return breach
        landing = move.destination
        return landing and rules.why_not(self.site, self.stack(landing.stack), move.tag, facts)

    def check_rules(self, move: Move) -> None:
        if breach := self.breach(move):
            raise Forbidden(breach.message, breach.rule.column, breach.stack)

    def dead_end(self, tag: str) -> DeadEnd | None:
        """Why this bundle can't be dug out, if it can't."""
        place, above = self.place(tag), len(self.blockers(tag))
        rooms = itertools.accumulate(s.room for s in self.stacks.values() if s.name != place.stack)
        if above and not any(room >= above for room in rooms):
            if self.has_rules and (dead_end := Dig(self.site, self.stacks, self.facts, place).too_heavy()):
                return dead_end
            text = say(
                "{tag} is under {n} [bundle|bundles]; the other stacks have room for {room}.",
                tag=tag,
                n=above,
                room=self.room_beside(place.stack),
            )
            return DeadEnd(text, tag)
        return Dig(self.site, self.stacks, self.facts, place).dead_end() if self.has_rules else None

    def no_place(self, arriving: Bundle, facts: FactBook, door: str = "") -> DeadEnd | None:
        """Why this bundle from production can't be put down, if it can't."""
        tag, stacks = arriving.tag, [stack for stack in self.stacks.values() if stack.room]
        if breach := rules.lift_breach(self.site, tag, facts):
            text = say("{why}. Use other gear, or overrule the limit.", why=breach.why)
            return DeadEnd(text, tag, blocker=tag, floor_helps=False)
        if not stacks:
            return DeadEnd(say("No stack has room for {tag}.", tag=tag), tag)
        if not all(rules.why_not(self.site, stack, tag, facts) for stack in stacks):
            return None
        origin = self.site.door(door, "in").position
        nearest = min(stacks, key=lambda stack: self.site.crane.remoteness(origin, stack.position))
        breach = rules.why_not(self.site, nearest, tag, facts)
        text = say(
            "The site rules leave no place for {tag}. {why} A temporary floor stack would help.",
            tag=tag,
            why=breach and breach.message,
        )
        return DeadEnd(text, tag, blocker=tag)

    def _facts_with(self, arriving: Bundle | None) -> FactBook:
        if arriving is None or not self.has_rules:
            return self.facts
        return self.facts.including([arriving])

    # What leaves when

    @property
    def loads(self) -> Mapping[int, Load]:
        """By order number: the loads that are more than one. Finished ones stay until they are dropped."""
        return self.orders.loads

    @property
    def load_in_hand(self) -> Load | None:
        """The earliest load that has something left to fetch."""
        order = self.orders.current()[0]
        return None if order is None else self.loads.get(order) or Load(order)

    def door_of(self, order: int | None) -> str:
        """By which the load of this order number leaves."""
        return self.loads[order].door if order is not None and order in self.loads else ""

    @property
    def waiting(self) -> int:
        """How many bundles have still to leave."""
        return self.orders.waiting

    def next_orders(self, numbers: int | None) -> dict[str, int]:
        """The bundles named under the next so many order numbers, earliest first. None gives all."""
        return dict(self.orders.next(numbers))

    def is_wanted(self, tag: str) -> bool:
        """Whether the load in hand names this bundle, or has a material line that it would fill."""
        order, tags = self.orders.current()
        return tag in tags or (tag in self.bundles and self.orders.fills(self.bundles[tag], order))

    def target(self) -> str | None:
        """The wanted bundle. Within a load: the least buried one that can be dug out.

        If none can, a material line falls back on its second choices, such as a younger bundle.
        """
        order, tags = self.orders.current()
        if len(tags) <= 1 and not self.orders.open_lines(order):
            return tags[0] if tags else None
        first = self._least_buried_first(tags)
        return (
            next(itertools.filterfalse(self.dead_end, first), None)
            or next(itertools.filterfalse(self.dead_end, self._second_choices(order, tags)), None)
            or first[0]
        )

    def _second_choices(self, order: int | None, first: Iterable[str]) -> list[str]:
        return self._least_buried_first(self.orders.fillers(order).difference(first))

    def _least_buried_first(self, tags: Iterable[str]) -> list[str]:
        names = list(self.stacks)

        def effort(tag: str) -> tuple[int, int, int]:
            stack, tier, slot = self._places[tag]
            return self.stacks[stack].count_above(tier), names.index(stack), slot

        return sorted(tags, key=effort)

    def wanted(self, move: Move | None) -> str | None:
        """The bundle of the load in hand that this move works towards. For any other move, the target."""
        if move is None or move.source is None:
            return self.target()
        if move.destination is None:
            return move.tag if self.is_wanted(move.tag) else self.target()
        load = self.orders.current()[1]
        return next((tag for tag in self._under(move.source) if tag in load), None) or self.target()

    def _under(self, place: Place) -> list[str]:
        return [
            tag for tier in reversed(self.stack(place.stack).tiers[: place.tier - 1]) for tag in tier if tag
        ]

    def lower_bound(self) -> int:
        """Bundles above one that leaves earlier: each must be reshuffled at least once."""
        count, orders, may_leave = 0, self.orders.next(None), self.orders.may_be_chosen()
        for stack in self.stacks.values():
            earliest = math.inf
            for tier in stack.tiers:
                leaving = [orders.get(tag, math.inf) for tag in tier if tag and tag not in may_leave]
                count += sum(order > earliest for order in leaving)
                earliest = min([earliest, *leaving])
        return count

    # Moves. These three build one that is possible and allowed, or say why there is none.

    def reshuffle(
        self, tag: str, stack: str, reason: Message | None = None, *, overrule: bool = False
    ) -> Move:
        return self._allowed(Move(self.bundle(tag), *self._ends(tag, stack), reason), overrule)

    def dispatch(self, tag: str, reason: Message | None = None, *, overrule: bool = False) -> Move:
        bundle, order = self.bundle(tag), self.orders.current()[0]
        load = order if self.orders.fills(bundle, order) else None
        door = self.door_of(bundle.order if load is None else load)
        return self._allowed(Move(bundle, self.lift(tag), None, reason, load, door), overrule)

    def arrival(
        self,
        bundle: Bundle,
        stack: str,
        reason: Message | None = None,
        *,
        overrule: bool = False,
        door: str = "",
    ) -> Move:
        ends = self._ends(bundle.tag, stack, arriving=True)
        return self._allowed(Move(self.expected(bundle), *ends, reason, door=door), overrule)

    def expected(self, bundle: Bundle) -> Bundle:
        """The bundle from production, with the order number of the load that waits for it."""
        for load in self.orders.open_loads() if bundle.order is None else ():
            if bundle.tag in load.awaited:
                return replace(bundle, order=load.order)
        return bundle

    def _allowed(self, move: Move, overrule: bool) -> Move:
        if not overrule:
            self.check_rules(move)
        return move

    def check_turn(self, move: Move) -> None:
        """Refuse a move that is possible, but is not part of fetching the next load."""
        if move.source is None:
            return
        if move.destination is None:
            if not self.is_wanted(move.tag):
                raise IllegalMove(say("{tag} is not the next to leave.", tag=move.tag))
            return
        under = self._under(move.source)  # the set spares most moves the slower `is_wanted`
        if set(under).isdisjoint(self.orders.current()[1]) and not any(map(self.is_wanted, under)):
            raise IllegalMove(say("{tag} is not in the way of the wanted bundle.", tag=move.tag))

    def apply(self, move: Move) -> None:
        self.check_rules(move)
        self.record(move)

    # Changes that are not crane moves

    def set_order(self, tag: str, order: int | None) -> None:
        self.place(tag)
        self._enter(replace(self._leave(tag), order=order))

    def set_details(self, tag: str, details: Mapping[str, str]) -> None:
        self.place(tag)
        self._enter(replace(self._leave(tag), details=details))

    def set_load(self, load: Load) -> None:
        """The record of a load, new or changed. No bundle's order number changes."""
        self.orders.set_load(load.order, load)

    def add_load(
        self,
        name: str,
        time: datetime | None,
        tags: Sequence[str],
        lines: Sequence[Line] = (),
        order: int | None = None,
        door: str = "",
    ) -> Load:
        """By default it leaves after all the others. Tags that are not in the yard are awaited."""
        if order is None:
            order = 1 + max([0, *self.loads, *self.orders.numbers(), *self.orders.held.values()])
        awaited = tuple(tag for tag in tags if tag not in self.bundles)
        for tag in tags:
            if tag in self.bundles:
                self.set_order(tag, order)
        self.set_load(load := Load(order, name, time, tuple(lines), awaited, door=door))
        return load

    def drop_load(self, order: int) -> None:
        """Forget a load. Any bundles that it still names are free again."""
        for tag in self.orders.tags_of(order):
            self.set_order(tag, None)
        self.orders.set_load(order, None)

    def set_closed(self, name: str, closed: bool) -> None:
        self.stacks[name] = replace(self.stack(name), closed=closed)

    def add_temporary_stack(self) -> Stack:
        """The way out of a dead end: an empty stack on a free piece of floor."""
        name = next(name for i in itertools.count(1) if (name := f"T{i}") not in self.stacks)
        spot = free_spot(self.site, self.stacks.values())
        self.stacks[name] = Stack(name, spot, self.site.size, temporary=True)
        return self.stacks[name]

    def _note(self, move: Move, *, made: bool) -> None:
        if move.destination is None and made:
            self.orders.put_on_board(move.order, move.bundle)
        elif move.destination is None:
            self.orders.take_off_board(move.order, move.tag)

    def _enter(self, bundle: Bundle) -> None:
        self.facts = self.facts.including([bundle], only=self.bundles.keys())
        super()._enter(bundle)
        self.orders.add(bundle)

    def _leave(self, tag: str) -> Bundle:
        self.orders.remove(self.bundles[tag])
        return super()._leave(tag)
