"""What may be fetched next, for positions that differ in what has left."""

import itertools
from collections.abc import Container

from ssbgui.yard import Bundle, View
from ssbgui.yard.orders.orders import Orders

Taken = tuple[str, ...]  # the bundles that have filled material lines, in turn


class Wanted:
    """The yard's own `Orders` says what a material line may take. One is wound back and forth for all."""

    def __init__(self, view: View) -> None:
        order_of = view.orders.__getitem__
        by_order = itertools.groupby(sorted(view.orders, key=order_of), order_of)
        self._named = [(order, list(tags)) for order, tags in by_order]
        loads = [load for load in view.loads if load.lines]
        tags = (tag for stack in view.stacks.values() for _, tag in stack) if loads else ()
        details = view.facts.details
        self._free = {t: Bundle(t, None, details[t]) for t in tags if t in details and t not in view.orders}
        self._orders = Orders(view.site, dict(self._free), loads)
        self._filled: list[tuple[int | None, str]] = []
        self._answers: dict[Taken, tuple[int | None, tuple[str, ...]]] = {}
        self.optional = self._orders.may_be_chosen()  # they may leave for a line, or stay
        self.count = len(view.orders) + self._orders.waiting
        if loads and view.wanted and (first := self._for_lines(()))[0] == self._first_order(view):
            # Some that look free have a hidden order number, or a dig for one of them has begun.
            self._answers[()] = first[0], tuple(tag for tag in first[1] if tag in view.wanted)

    def now(self, in_yard: Container[str], taken: Taken, start: int) -> tuple[int, list[str]]:
        """How many named loads are done, which may be passed as `start` later, and the bundles wanted now."""
        order, tags = self._for_lines(taken)
        for index in range(start, len(self._named)):
            number, named = self._named[index]
            if left := [tag for tag in named if tag in in_yard]:
                if order is None or number < order:
                    return index, left
                return index, [*left, *tags] if number == order else list(tags)
        return len(self._named), list(tags)

    def orders_of(self, taken: Taken) -> list[tuple[str, int]]:
        """Each of these bundles with the order number of the load that took it."""
        return [(tag, self.order_to_fill(taken[:at]) or 0) for at, tag in enumerate(taken)]

    def order_to_fill(self, taken: Taken) -> int | None:
        """Of the load whose material line is filled next."""
        return self._for_lines(taken)[0]

    def _first_order(self, view: View) -> int:
        return min([*view.orders.values(), *self._orders.numbers()])

    def _for_lines(self, taken: Taken) -> tuple[int | None, tuple[str, ...]]:
        if taken not in self._answers:
            orders, filled = self._orders, self._filled
            while tuple(tag for _, tag in filled) != taken[: len(filled)]:
                order, tag = filled.pop()
                orders.take_off_board(order, tag)
                orders.add(self._free[tag])
            for tag in taken[len(filled) :]:
                filled.append((orders.current()[0], tag))
                orders.remove(self._free[tag])
                orders.put_on_board(filled[-1][0], self._free[tag])
            self._answers[taken] = orders.current()
        return self._answers[taken]
