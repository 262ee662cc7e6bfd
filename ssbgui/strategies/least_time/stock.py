"""The yard's bundles as arrays. From one move to the next, only the stacks that changed are read again."""

import math
from collections.abc import Hashable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ssbgui.strategies.least_time.times import times_for
from ssbgui.yard import Stack, View, batch_key
from ssbgui.yard.facts import FactBook, Facts, material_key

NONE = -1
AT_BAY = -1  # the cell of the bundle that is arriving
_FIELDS = [
    ("present", bool),
    ("material", np.intp),
    ("batch", np.intp),
    ("due", float),  # as an ordinal day
    ("hold", bool),
    ("lowest", bool),  # of its batch in its stack
]
_ROW = np.dtype(_FIELDS, align=True)
_EMPTY = (False, NONE, NONE, math.nan, False, False)


class Stock:
    """Each slot is a cell, counted by stack, tier and slot, and one more cell is for the bay."""

    def __init__(self, view: View) -> None:
        site, self._plan = view.site, [(name, stack.position) for name, stack in view.stacks.items()]
        self._site = site
        self.times = times_for(site.crane, site.size, site.bay, tuple(point for _, point in self._plan))
        self.shape = len(view.stacks), site.size.tiers, site.size.width
        self.names = list(view.stacks)
        self.index = {name: index for index, name in enumerate(self.names)}
        self.materials: dict[str, int] = {}  # numbered as they are met, so the numbers mean nothing
        self._batches: dict[Hashable, int] = {}
        self._stacks: list[Stack | None] = [None] * len(self.names)
        self._book = FactBook()

        cells = math.prod(self.shape) + 1
        self.tags: list[str | None] = [None] * cells
        self.cell: dict[str, int] = {}
        self._rows = rows = np.full(cells, np.array(_EMPTY, _ROW))
        self.present, self.material, self.batch, self.due, self.hold, self.lowest = (
            rows[name] for name, _ in _FIELDS
        )
        self.above = np.zeros(self.shape[:2])  # bundles over each tier
        self.count, self.room, self.free = np.zeros((3, len(self.names)))  # `free` is in the landing tier
        self.top, self.landing = np.zeros((2, len(self.names)), int)  # tiers from 0

    def suits(self, view: View) -> bool:
        if view.site != self._site or len(view.stacks) != len(self._plan):
            return False
        return all((stack.name, stack.position) == self._plan[index] for index, stack in self._changed(view))

    def update(self, view: View) -> None:
        if view.facts is not self._book:
            self._forget_changed_facts(view.facts)
        changed = self._changed(view)
        slots = self._site.size.slots
        stale = (tag for index, _ in changed for tag in self.tags[index * slots : (index + 1) * slots])
        for tag in filter(None, [self.tags[AT_BAY], *stale]):
            self.cell.pop(tag, None)
        for index, stack in changed:
            self._read_stack(index, stack)
        if view.arriving in self.cell:  # the yard will refuse it, and its namesake must be found again
            self._stacks[self.cell[view.arriving] // slots] = None
        if view.arriving or self.tags[AT_BAY]:
            self._fill(len(self.tags) - 1, [view.arriving])

    def grid(self, by_cell: NDArray[Any]) -> NDArray[Any]:
        return by_cell[:AT_BAY].reshape(self.shape)

    def material_of(self, facts: Facts) -> int:
        if not facts.material:
            return NONE
        return self.materials.setdefault(material_key(facts.material), len(self.materials))

    def batch_of(self, facts: Facts) -> int:
        key = batch_key(facts)
        return NONE if key is None else self._batches.setdefault(key, len(self._batches))

    def _changed(self, view: View) -> list[tuple[int, Stack]]:
        return [(i, stack) for i, stack in enumerate(view.stacks.values()) if stack is not self._stacks[i]]

    def _forget_changed_facts(self, book: FactBook) -> None:
        old, new = self._book.details.get, book.details.get
        for tag in [tag for tag in self.cell if old(tag) is not new(tag)]:
            if tag != self.tags[AT_BAY]:
                self._stacks[self.cell[tag] // self._site.size.slots] = None
        self._book = book

    def _read_stack(self, index: int, stack: Stack) -> None:
        size, landing = self._site.size, stack.landing
        tags = [tag for tier in stack.tiers for tag in tier]
        self._fill(index * size.slots, tags + [None] * (size.slots - len(tags)))
        counts = [size.width - tier.count(None) for tier in stack.tiers]
        self.above[index] = [sum(counts[tier + 1 :]) for tier in range(size.tiers)]
        self.count[index], self.room[index], self.top[index] = sum(counts), stack.room, len(counts) - 1
        self.landing[index] = landing.tier - 1 if landing else size.tiers - 1
        self.free[index] = size.width - sum(counts[self.landing[index] :])
        self._stacks[index] = stack

    def _fill(self, start: int, tags: list[str | None]) -> None:
        rows, seen = [_EMPTY] * len(tags), set()
        for index, tag in enumerate(tags):
            if tag is not None:
                self.cell[tag] = start + index
                material, batch, due, hold = self._numbers(tag)
                rows[index] = (True, material, batch, due, hold, batch == NONE or batch not in seen)
                seen.add(batch)
        self.tags[start : start + len(tags)], self._rows[start : start + len(tags)] = tags, rows

    def _numbers(self, tag: str) -> tuple[int, int, float, bool]:
        if tag not in self._book.details:
            return NONE, NONE, math.nan, False
        facts = self._book[tag]
        due = facts.due.toordinal() if facts.due else math.nan
        return self.material_of(facts), self.batch_of(facts), due, facts.hold
