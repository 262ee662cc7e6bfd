"""A yard in the middle of a plan. Its stacks and its rules are the readable ones."""

import copy
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ssbgui.strategies.search.readable.wanted import Taken, Wanted
from ssbgui.yard import Place, Point, Stack, View, rules
from ssbgui.yard.geometry import DOOR_TIER
from ssbgui.yard.rules.dig import Dig

Keys = Mapping[str, int]  # when each bundle leaves, counted in loads from 0
Step = tuple[str, int | None]  # a tag, and the index of the stack that it goes to, or None for the truck
NEVER = 1 << 30  # the key of a bundle that is unordered


class Summary(NamedTuple):
    """All that is needed of a stack to weigh it as a place."""

    ceiling: int  # the highest key that can land without blocking
    low: int  # the lowest key
    room: int
    height: int  # in slots


class Position:
    def __init__(self, view: View, wanted: Wanted, keys: Keys) -> None:
        self.view, self.wanted, self.keys = view, wanted, keys
        self.last_key = max(keys.values(), default=0)
        self.stacks = list(view.stacks.values())
        self.summaries = [self._summary(stack) for stack in self.stacks]
        self.where = {tag: i for i, stack in enumerate(self.stacks) for tag in stack.above(0)}
        self.blocking = sum(map(self._blockers_in, self.stacks))  # each must still be reshuffled
        self._doors: dict[int | None, Point] = {
            load.order: view.site.door(load.door, "out").position for load in view.loads
        }
        self._first_door = view.site.door("", "out").position
        self.taken: Taken = ()
        self.steps: list[Step] = []
        self.crane, self.seconds, self.reshuffles = view.crane, 0.0, 0
        self._look(0)

    def copy(self) -> "Position":
        twin = copy.copy(self)
        twin.stacks, twin.summaries = list(self.stacks), list(self.summaries)
        twin.where, twin.steps = dict(self.where), list(self.steps)
        return twin

    @property
    def dispatched(self) -> int:
        return len(self.steps) - self.reshuffles

    def place(self, tag: str) -> Place:
        stack = self.stacks[self.where[tag]]
        tier = next(tier for tier in range(len(stack.tiers), 0, -1) if tag in stack.tiers[tier - 1])
        return Place(stack.name, tier, stack.tiers[tier - 1].index(tag) + 1)

    def above(self, tag: str) -> list[str]:
        return self.stacks[self.where[tag]].above(self.place(tag).tier)

    def door_of(self, tag: str) -> Point:
        """Where a bundle of the load in hand leaves."""
        if (order := self.view.orders.get(tag)) is None:
            order = self.wanted.order_to_fill(self.taken)
        return self._doors.get(order, self._first_door)

    def may_lift(self, tag: str) -> bool:
        return not rules.lift_breach(self.view.site, tag, self.view.facts)

    def may_land(self, tag: str, index: int) -> bool:
        view, stack = self.view, self.stacks[index]
        if not stack.room or index == self.where.get(tag):
            return False
        return not (view.has_rules and rules.why_not(view.site, stack, tag, view.facts))

    def dig(self, target: str) -> Dig:
        stacks = {stack.name: stack for stack in self.stacks}
        return Dig(self.view.site, stacks, self.view.facts, self.place(target))

    def legal_steps(self) -> Iterator[Step]:
        """All of them: a proof has to cover those that look pointless too."""
        for source in sorted({self.where[tag] for tag in self.load}):
            stack = self.stacks[source]
            covers = any(tag in self.load for tier in stack.tiers[:-1] for tag in tier)
            for tag in filter(self.may_lift, stack.top):
                if tag in self.load:
                    yield tag, None
                if covers:
                    yield from ((tag, i) for i in range(len(self.stacks)) if self.may_land(tag, i))

    def make(self, tag: str, index: int | None) -> None:
        """It checks no rule."""
        self.steps.append((tag, index))
        self.reshuffles += index is not None
        self._lift(tag)
        if index is not None:
            self.blocking += self._blocks(tag, self.summaries[index].ceiling)
            self._replace(index, stack := self.stacks[index].with_landed(tag))
            self._visit(stack.position, len(stack.tiers))
            self.where[tag] = index
        else:
            self._visit(self.door_of(tag), DOOR_TIER)
            self.taken += () if tag in self.view.orders else (tag,)
            self._look(self._start)

    def _look(self, start: int) -> None:
        self._start, self.load = self.wanted.now(self.where, self.taken, start)

    def _lift(self, tag: str) -> None:
        place, source = self.place(tag), self.where.pop(tag)
        stack = self.stacks[source]
        self._visit(stack.position, place.tier)
        self._replace(source, stack.with_slot(place, None))
        self.blocking -= self._blocks(tag, self.summaries[source].ceiling)

    def _replace(self, index: int, stack: Stack) -> None:
        self.stacks[index], self.summaries[index] = stack, self._summary(stack)

    def _visit(self, point: Point, tier: int) -> None:
        site = self.view.site
        self.seconds += site.crane.travel_seconds(self.crane, point)
        self.seconds += site.crane.handling_seconds(tier, site.size)
        self.crane = point

    def _blocks(self, tag: str, ceiling: float) -> bool:
        return self.keys.get(tag, NEVER) > ceiling and (tag in self.keys or tag not in self.wanted.optional)

    def _blockers_in(self, stack: Stack) -> int:
        count, low = 0, math.inf
        for tags in ([tag for tag in tier if tag is not None] for tier in stack.tiers):
            count += sum(self._blocks(tag, low) for tag in tags)
            low = min(low, *(self.keys.get(tag, NEVER) for tag in tags))
        return count

    def _summary(self, stack: Stack) -> Summary:
        if not stack.tiers:
            return Summary(NEVER, NEVER, stack.room, 0)
        key, gaps = self.keys.get, stack.tiers[-1].count(None)
        under = min([key(tag or "", NEVER) for tier in stack.tiers[:-1] for tag in tier], default=NEVER)
        low = min(under, *[key(tag or "", NEVER) for tag in stack.tiers[-1]])
        return Summary(under if gaps else low, low, stack.room, len(stack.tiers) * stack.size.width - gaps)
