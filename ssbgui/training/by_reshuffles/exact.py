"""Exact expected reshuffles when only the target is known, by dynamic programming over stack shapes.

Every other bundle is equally likely to be wanted next, so only the number in each tier matters.
"""

import math
from collections.abc import Collection
from threading import Event

from ssbgui.compiled.stacks import landing_tier
from ssbgui.messages import Cancelled
from ssbgui.training.position import next_places
from ssbgui.yard import Size, Stack, View

MOST_BUNDLES = 50  # keeps the recursion shallow
MOST_STATES = 18_000  # about a second's work, once for each yard

Shape = tuple[tuple[int, ...], bool]  # bundles in each tier, and whether the stack is closed
State = tuple[int, ...]  # numbered shapes, sorted, since the names of the stacks don't matter


def shape(stack: Stack) -> Shape:
    return tuple(len(tier) - tier.count(None) for tier in stack.tiers), stack.closed


def is_small(stacks: Collection[Stack], size: Size) -> bool:
    """Whether the table for this yard can be filled in about a second."""
    bundles = sum(stack.count for stack in stacks)
    if bundles > MOST_BUNDLES:
        return False
    ways = [[1] + [0] * bundles for _ in range(min(len(stacks), bundles) + 1)]  # [most stacks][bundles]
    for height in range(1, min(size.slots, bundles) + 1):
        for used in range(1, len(ways)):
            for total in range(height, bundles + 1):
                ways[used][total] += ways[used - 1][total - height]
    # A closed stack, or one with gaps, can't stand in for another, so there are more states.
    odd = sum(stack.closed or any(None in tier for tier in stack.tiers[:-1]) for stack in stacks)
    work: int = sum(ways[-1]) * len(stacks) ** odd * math.ceil(len(stacks) / 5)
    return work <= MOST_STATES


class ExactCosts:
    """Remembers what it has worked out, so that only the first question about a yard takes time.

    At a dead end, the bundles that find no room are counted and set aside, where they block nothing.
    """

    def __init__(self, size: Size) -> None:
        self._size = size
        self._stop = Event()
        self._numbers: dict[Shape, int] = {}
        self._shapes: list[Shape] = []
        self._layers: dict[int, list[tuple[int, int, int]]] = {}
        self._landings: dict[State, list[State]] = {}
        self._values: dict[State, float] = {}
        self._digs: dict[tuple[State, int, int], float] = {}

    def expected(self, stacks: Collection[Stack]) -> float:
        """Reshuffles to empty these stacks under the best play, before the first target is known."""
        return self._value(tuple(sorted(self._number(shape(stack)) for stack in stacks)))

    def costs(self, view: View, stop: Event) -> dict[str, float]:
        """For each stack that the next blocker may go to, the expected reshuffles after that move."""
        assert view.target is not None
        self._stop = stop
        numbers = {name: self._number(shape(stack)) for name, stack in view.stacks.items()}
        _, rest, above = self._layers_of(numbers.pop(view.target.stack))[view.target.tier - 1]
        costs = {}
        for stack in next_places(view):
            others = numbers | {stack.name: self._raised(numbers[stack.name])}
            costs[stack.name] = self._dig(tuple(sorted(others.values())), rest, above - 1)
        return costs

    def _value(self, state: State) -> float:
        if self._stop.is_set():
            raise Cancelled
        total, bundles, digs = 0.0, 0, self._digs
        for index, number in enumerate(state):
            others = state[:index] + state[index + 1 :]
            for count, rest, above in self._layers_of(number):
                cost = digs.get((others, rest, above))
                total += count * (self._dig(others, rest, above) if cost is None else cost)
                bundles += count
        value = self._values[state] = total / max(bundles, 1)
        return value

    def _dig(self, others: State, rest: int, above: int) -> float:
        """The cost of putting `above` more bundles on the other stacks, and of all that follows."""
        if not above:
            state = tuple(sorted((*others, rest)))
            best = self._values[state] if state in self._values else self._value(state)
        else:
            best, digs = math.inf, self._digs
            for after in self._landings.get(others) or self._landings_of(others):
                cost = digs.get((after, rest, above - 1))
                if cost is None:
                    cost = self._dig(after, rest, above - 1)
                if cost < best:
                    best = cost
            best += 1
        self._digs[others, rest, above] = best
        return best

    def _landings_of(self, others: State) -> list[State]:
        states = {
            tuple(sorted((*others[:index], raised, *others[index + 1 :])))
            for index, number in enumerate(others)
            if (raised := self._raised(number)) != number
        }
        self._landings[others] = sorted(states) or [others]
        return self._landings[others]

    def _layers_of(self, number: int) -> list[tuple[int, int, int]]:
        """For each tier: its bundles, the shape once one of them has left, and the bundles above it."""
        if number not in self._layers:
            tiers, closed = self._shapes[number]
            self._layers[number] = [
                (count, self._number((tiers[:i] + (count - 1,) * (count > 1), closed)), sum(tiers[i + 1 :]))
                for i, count in enumerate(tiers)
            ]
        return self._layers[number]

    def _raised(self, number: int) -> int:
        """The shape with one more bundle, or the same shape when it has no room."""
        tiers, closed = self._shapes[number]
        tier = landing_tier(self._size.width, len(tiers), sum(tiers[-1:]))
        if closed or tier > self._size.tiers:
            return number
        return self._number(((*tiers[: tier - 1], sum(tiers[tier - 1 :]) + 1), closed))

    def _number(self, shape: Shape) -> int:
        if shape not in self._numbers:
            self._numbers[shape] = len(self._shapes)
            self._shapes.append(shape)
        return self._numbers[shape]
