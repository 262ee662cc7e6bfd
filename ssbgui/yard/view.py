"""What a strategy may know."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from ssbgui.messages import Message, say
from ssbgui.yard import rules
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.facts import FactBook
from ssbgui.yard.geometry import Geometry
from ssbgui.yard.measures import Point
from ssbgui.yard.move import Move
from ssbgui.yard.orders.loads import Load
from ssbgui.yard.past import Past
from ssbgui.yard.rules.dig import Dig
from ssbgui.yard.site import Door, Site
from ssbgui.yard.stack import Stack
from ssbgui.yard.yard import Yard


@dataclass(frozen=True, slots=True)
class View:
    """The yard without its hidden order numbers.

    Either `target` is wanted, or `arriving` needs a place, or with neither the crane is free to tidy.
    """

    site: Site
    stacks: Mapping[str, Stack]
    orders: Mapping[str, int]  # the known order numbers by tag, an arriving bundle's included
    whole_order: bool  # True when every bundle that is not in `orders` is known to stay
    target: Place | None
    arriving: str | None
    crane: Point
    last_stack: str | None  # where the last move went, if it was a reshuffle off the target's stack
    move_number: int
    to_come: int = 0  # bundles from production that have yet to be put away
    facts: FactBook = field(default_factory=FactBook, compare=False)
    has_rules: bool = False  # site rules other than closed stacks
    wanted: Mapping[str, Place] = field(default_factory=dict)  # what may be fetched next, the target too
    loads: tuple[Load, ...] = ()  # the known ones with a record, earliest first, with their open lines
    digging: str | None = None  # the stack that the last move was a reshuffle from
    next_target: Place | None = None  # whose dig an arrival must leave possible
    now: datetime | None = None
    past: Past = field(default_factory=Past)
    coming: tuple[str, ...] = ()  # at the bay, behind the one that is arriving
    tidying: bool = False  # this yard is tidied while no job waits
    heeds_rules: bool = True  # False only to find the obvious stack, and say why it is passed over
    door: str = ""  # where the arriving bundle comes in

    @property
    def geometry(self) -> Geometry:
        return Geometry(self.site, self.stacks)

    @property
    def origin(self) -> Point:
        """Where the bundle that needs a place is picked up."""
        return self.geometry.stop(self.target, self.door, "in").position

    def way_out(self, tag: str) -> Door:
        """The door of the known load that names this bundle or may choose it, or else the first."""
        order = self.orders.get(tag)
        if order is None and tag in self.wanted and self.loads:
            order = next((load.order for load in self.loads if load.lines), None)
        return self.site.door(next((load.door for load in self.loads if load.order == order), ""), "out")

    @property
    def is_plain(self) -> bool:
        """The paper's kind of yard: no site rules but closed stacks, and no material lines."""
        return not self.has_rules and not any(load.lines for load in self.loads)

    def allowed(self, tag: str, source: str | None) -> list[Stack]:
        """Where the site rules let any bundle go, with no thought for a dig."""
        if not self.heeds_rules:
            return [s for s in self.stacks.values() if s.landing and not s.closed and s.name != source]
        if not self.has_rules:
            return [stack for stack in self.stacks.values() if stack.room and stack.name != source]
        return rules.allowed(self.site, self.stacks.values(), tag, source, self.facts)

    def destinations(self, tag: str) -> list[Stack]:
        """The stacks that may be advised for this blocker or arrival: allowed, and leaving the dig a way."""
        return self._leaving_a_way(tag, self.allowed(tag, self.target.stack if self.target else None))

    def _leaving_a_way(self, tag: str, stacks: list[Stack]) -> list[Stack]:
        if not (self.has_rules and self.heeds_rules):
            return stacks
        if self.target:
            return self._dig(self.target).safe(tag, stacks)
        if self.next_target and (needed := self._dig(self.next_target).needs()) is not None:
            needed.add(self.next_target.stack)
            return [s for s in stacks if s.name not in needed or self._leaves_a_way(s, tag)] or stacks
        return stacks

    def liftable(self) -> list[str]:
        """The top blockers that have a destination, from left to right."""
        top = self.stacks[self.target.stack].top if self.target else []
        if not any(rule.order_matters for rule in self.site.rules):
            return top
        assert self.target
        return [tag for tag in top if self._dig(self.target).can_begin_with(tag)]

    def why_not(self, tag: str, name: str) -> Message | None:
        """Why a stack with a free slot is not among the destinations."""
        if breach := rules.why_not(self.site, self.stacks[name], tag, self.facts):
            return breach.message
        stacks = self._leaving_a_way(tag, [self.stacks[name]]) if self.target else self.destinations(tag)
        if any(stack.name == name for stack in stacks):
            return None
        return say("Not {stack}: under the site rules, a later blocker needs it.", stack=name)

    def for_target(self, place: Place) -> "View | None":
        """The same view with the bundle at this place as the target, or None if it can't be dug out."""
        above = len(self.stacks[place.stack].above(place.tier))
        if above and above > sum(stack.room for name, stack in self.stacks.items() if name != place.stack):
            return None
        if self.has_rules and self._dig(place).dead_end():
            return None
        same_stack = self.target and self.target.stack == place.stack
        return replace(self, target=place, last_stack=self.last_stack if same_stack else None)

    def _dig(self, target: Place) -> Dig:
        return Dig(self.site, self.stacks, self.facts, target)

    def _leaves_a_way(self, stack: Stack, tag: str) -> bool:
        assert self.next_target
        stacks = {**self.stacks, stack.name: stack.with_landed(tag)}
        return Dig(self.site, stacks, self.facts, self.next_target).needs() is not None


def look(
    yard: Yard,
    known: int | None,
    *,
    last: Move | None = None,
    arriving: Bundle | None = None,
    move_number: int = 0,
    now: datetime | None = None,
    past: Past | None = None,
    coming: Sequence[Bundle] = (),
    tidying: bool = False,
    idle: bool = False,
    door: str = "",
) -> View | None:
    """See `known` order numbers ahead, or all for None. Gives None when done, and raises DeadEnd.

    `idle` gives a view without a target, for tidying.
    """
    orders, facts, target, next_target = yard.orders.next(known), yard.facts, None, None
    wanted: dict[str, Place] = {}
    numbers = [] if known is None else list(itertools.islice(yard.orders.numbers(), min(known, 10**9)))
    sees_all = known is None or len(numbers) < known
    if arriving:
        arriving, facts = yard.expected(arriving), facts.including([arriving, *coming])
        if dead_end := yard.no_place(arriving, facts, door):
            raise dead_end
        if arriving.order is not None and (sees_all or arriving.order <= numbers[-1]):
            orders = {**orders, arriving.tag: arriving.order}
        if yard.has_rules and (tag := yard.target()):
            next_target = yard.place(tag)
    elif not idle:
        if (tag := yard.target()) is None:
            return None
        if dead_end := yard.dead_end(tag):
            raise dead_end
        target, first = yard.place(tag), yard.orders.current()[1]
        wanted = {each: yard.place(each) for each in first} if tag in first else {tag: target}
    digging = last.source.stack if last and last.source and last.destination else None
    same_dig = last and last.destination and target and digging == target.stack
    loads = tuple(load for load in yard.orders.open_loads() if sees_all or load.order <= numbers[-1])
    return View(
        yard.site,
        dict(yard.stacks),
        orders,
        sees_all and not any(load.lines for load in loads),
        target,
        arriving.tag if arriving else None,
        yard.geometry.crane_after(last),
        last.destination.stack if same_dig and last and last.destination else None,
        move_number,
        facts=facts,
        has_rules=yard.has_rules,
        wanted=wanted,
        loads=loads,
        digging=digging,
        next_target=next_target,
        now=now,
        past=past or Past(),
        coming=tuple(bundle.tag for bundle in coming),
        tidying=tidying,
        door=door,
    )
