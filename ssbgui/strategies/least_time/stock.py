"""Where the bundles lie, as arrays. Between moves, only the stacks that changed are read again."""

import itertools
import operator
from collections import deque
from collections.abc import Iterable

import numpy as np

from ssbgui.forecast.futures import Ints
from ssbgui.strategies.least_time.hall import empty_hall
from ssbgui.strategies.least_time.scoring.arrays import NONE
from ssbgui.yard import Stack, View
from ssbgui.yard.facts import Details, FactBook, material_key

MOST_COMING = 200
SPARE_MATERIALS = 64


class Outgrown(Exception):
    """The arrays were made for another floor, or for fewer materials."""


class Stock:
    """`number` has each bundle in the yard or at a door. Numbers are given as they come, and mean nothing."""

    def __init__(self, view: View, spare_bundles: int = 0) -> None:
        self.site, self.names = view.site, list(view.stacks)
        self.index = {name: index for index, name in enumerate(self.names)}
        self.number: dict[str, int] = {}
        self.materials: dict[str, int] = {}
        self._plan = [(stack.name, stack.position, stack.size) for stack in view.stacks.values()]
        self._stacks: list[Stack | None] = [None] * len(self.names)
        self._details: dict[str, Details | None] = {}
        self._book, self._coming = FactBook(), list[str]()

        bundles = (
            sum(size.slots for _, _, size in self._plan) + len(view.coming) + MOST_COMING + spare_bundles
        )
        materials = len({view.facts[tag].material for tag in view.facts.details}) + SPARE_MATERIALS
        self._unused = deque(range(bundles))
        self.yard = empty_hall(view, bundles, materials)
        self._stack_of, self._tier_of = self.yard.bundles["stack"], self.yard.bundles["tier"]
        self._stack_of[:] = NONE

    def numbers(self, tags: Iterable[str]) -> Ints:
        return np.fromiter(map(self.number.__getitem__, tags), np.int64)

    def update(self, view: View) -> tuple[list[str], list[str]]:
        """Gives the tags that are new or have new details, and those that have gone."""
        if len(view.stacks) != len(self._plan) or (view.site is not self.site and view.site != self.site):
            raise Outgrown
        stacks = list(view.stacks.values())
        others = itertools.compress(itertools.count(), map(operator.is_not, self._stacks, stacks))
        changed = [(index, self._stacks[index], stacks[index]) for index in others]
        coming = [view.arriving, *view.coming] if view.arriving else []
        before = [*self._coming, *(tag for _, old, _ in changed if old for tag in old.above(0))]
        present = dict.fromkeys([*coming, *(tag for _, _, new in changed for tag in new.above(0))])
        at_the_door = [tag for tag in coming if tag not in before and tag in self.number]
        if (
            at_the_door
            or len(coming) > MOST_COMING
            or any(self._moved(index, new) for index, _, new in changed)
        ):
            raise Outgrown  # the first is a tag that is taken, which the yard will refuse

        gone = [tag for tag in dict.fromkeys(before) if tag not in present]
        for tag in gone:
            self._stack_of[self.number[tag]] = NONE
            self._unused.append(self.number.pop(tag))
            del self._details[tag]
        new = [tag for tag in present if tag not in self.number]
        if view.facts is not self._book:
            self._book = view.facts
            details = list(map(view.facts.details.get, self._details))
            if details != list(self._details.values()):
                new += [
                    tag for tag, own in zip(self._details, details, strict=True) if own != self._details[tag]
                ]
        for tag in new:
            self._read_bundle(tag)
        for tag in coming:
            self._stack_of[self.number[tag]] = NONE
        for index, _, stack in changed:
            self._read_stack(index, stack)
        self._coming = coming
        return new, gone

    def _moved(self, index: int, stack: Stack) -> bool:
        return (stack.name, stack.position, stack.size) != self._plan[index]

    def _read_bundle(self, tag: str) -> None:
        if tag not in self.number:
            self.number[tag] = self._unused.popleft()
        self._details[tag] = self._book.details.get(tag)
        material = NONE
        if name := self._book[tag].material:
            material = self.materials.setdefault(material_key(name), len(self.materials))
        if material == len(self.yard.materials):
            raise Outgrown
        self.yard.bundles[self.number[tag]]["material"] = material

    def _read_stack(self, index: int, stack: Stack) -> None:
        cells, record, count = self.yard.cells[index], self.yard.stacks[index], 0
        cells.fill(NONE)
        for tier, tags in enumerate(stack.tiers):
            for slot, tag in enumerate(tags):
                if tag is not None:
                    number, count = self.number[tag], count + 1
                    cells[tier, slot], self._stack_of[number], self._tier_of[number] = number, index, tier
        limits = (rule.top_tier for rule in stack.rules if rule.top_tier)
        record["most_tiers"] = 0 if stack.closed else min([stack.size.tiers, *limits])
        record["height"], record["count"], record["stale"] = len(stack.tiers), count, 1
        self._stacks[index] = stack
