"""The baseline that is hard to beat: an operator who reads the tags, and knows the announced loads."""

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from threading import Event
from typing import NamedTuple

from ssbgui.messages import Message, say
from ssbgui.strategies.base import Decision, Options, Strategy
from ssbgui.yard import Crane, FactBook, Point, Stack, View
from ssbgui.yard.facts import material_key

NEAR_FOR_A_BLOCKER = 8  # stacks
NEAR_FOR_ROOM = 4


class _Label(NamedTuple):
    """What the operator reads on a bundle."""

    details: Mapping[str, str] | None  # from which it was read
    kind: tuple[object, ...] | None
    due: date


class _Remoteness(dict[Point, tuple[float, float]]):
    """From one place to any other, each worked out once."""

    def __init__(self, crane: Crane, start: Point) -> None:
        self._crane, self._start = crane, start

    def __missing__(self, end: Point) -> tuple[float, float]:
        return self.setdefault(end, self._crane.remoteness(self._start, end))


class Skilled(Strategy):
    """Its advice depends on the view alone. What it keeps between moves only saves work."""

    name = "skilled"
    title = say("Skilled operator")
    summary = say("Keeps batches together, minds due dates, and doesn't cover what a known truck takes.")
    uses_order = True
    saves_time = True

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._labels: dict[str, _Label] = {}
        self._remoteness: dict[tuple[Crane, Point], _Remoteness] = {}

    def decide(self, view: View, stop: Event) -> Decision:
        return super().decide(self._aimed(view), stop)

    def put(self, view: View, tag: str) -> tuple[Stack, Message]:
        facts, label = view.facts, self._label(view.facts, tag)
        stacks = self._considered(view, tag)
        if label.kind:
            for stack in stacks:
                if any(self._label(facts, other).kind == label.kind for other in stack.top):
                    return stack, say("Stack {stack} has its kind on top.", stack=stack.name)
        if label.due != date.max:
            for stack in stacks:
                if all(self._label(facts, other).due >= label.due for other in _tags(stack)):
                    return stack, say("Nothing in stack {stack} is due earlier.", stack=stack.name)
        stack = max(stacks[:NEAR_FOR_ROOM], key=lambda stack: stack.room)
        return stack, say("Of the near stacks that suit, {stack} has the most room.", stack=stack.name)

    def _aimed(self, view: View) -> View:
        """In a load, the least buried bundle goes first, and then the one nearest to the door."""
        if len(view.wanted) <= 1:
            return view
        remoteness = self._from(view, view.way_out(next(iter(view.wanted))).position)

        def effort(tag: str) -> tuple[object, ...]:
            place = view.wanted[tag]
            stack = view.stacks[place.stack]
            return stack.count_above(place.tier), remoteness[stack.position], place

        for tag in sorted(view.wanted, key=effort):
            if aimed := view if view.wanted[tag] == view.target else view.for_target(view.wanted[tag]):
                return aimed
        return view

    def _considered(self, view: View, tag: str) -> list[Stack]:
        """Nearest first, and without those that hold a bundle for an earlier known load."""
        remoteness, orders = self._from(view, view.origin), view.orders
        stacks = sorted(view.destinations(tag), key=lambda stack: remoteness[stack.position])
        most = len(stacks) if view.arriving else NEAR_FOR_A_BLOCKER
        own = orders.get(tag, math.inf)
        earlier = {other for other, order in orders.items() if order < own}
        clear = []
        for stack in stacks if earlier else ():
            if all(map(earlier.isdisjoint, stack.tiers)):
                clear.append(stack)
                if len(clear) == most:
                    break
        return clear or stacks[:most]

    def _from(self, view: View, start: Point) -> _Remoteness:
        key = view.site.crane, start
        if key not in self._remoteness:
            self._remoteness[key] = _Remoteness(*key)
        return self._remoteness[key]

    def _label(self, facts: FactBook, tag: str) -> _Label:
        label, details = self._labels.get(tag), facts.details.get(tag)
        if label is None or label.details is not details:
            kind = kind_of(facts, tag, self.options.keep_together)
            label = _Label(details, kind, facts[tag].due or date.max)
            self._labels[tag] = label
        return label


def kind_of(facts: FactBook, tag: str, columns: Sequence[str]) -> tuple[object, ...] | None:
    """Its values in the columns that are kept together, or None if all are blank."""
    kind = tuple(_value(facts, tag, column) for column in columns)
    return kind if any(kind) else None


def _value(facts: FactBook, tag: str, column: str) -> object:
    """The stock and the history may spell one date or one material in two ways."""
    if column == "due" and facts[tag].due:
        return facts[tag].due
    if column == "material":
        return material_key(facts[tag].material or "")
    return facts.text(tag, column).casefold()


def _tags(stack: Stack) -> Iterator[str]:
    return (tag for tier in stack.tiers for tag in tier if tag)
