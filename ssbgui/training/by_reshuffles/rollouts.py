"""Estimates by paired rollouts, for large yards and for knowing the next few.

The engine knows the height limits and the closed stacks. Other site rules narrow the move in question, but
not those that are played after it.

The work is counted in moves and the seeds are fixed, so the same question always gets the same answer.
"""

import math
from threading import Event

import numpy as np

from ssbgui.compiled.arrays import Longs
from ssbgui.messages import Cancelled
from ssbgui.training.by_reshuffles.engine.pairs import HIDDEN, LATE, compare
from ssbgui.training.by_reshuffles.exact import shape
from ssbgui.training.position import after, holder, places_for
from ssbgui.training.verdict import Option
from ssbgui.yard import Stack, View

WORK = 24_000_000  # for one comparison, in looks at a stack: about 50 ms
MOST_RIVALS = 16
CHOOSING, JUDGING = 1 << 40, 2 << 40  # fresh luck for the grade, so a lucky favourite marks nobody down

Tables = tuple[Longs, Longs]  # the yard, and its known bundles
Estimate = tuple[float, float]  # a mean, and its standard error


class Rollouts:
    """The moves of one position. The engine must have been loaded."""

    def __init__(self, view: View) -> None:
        self.view = view
        self._known = sorted(view.orders, key=view.orders.__getitem__)
        self._places: dict[str, tuple[int, int]] = {}
        self._table = self._first_table()

    def compare(self, one: Option, other: Option) -> Estimate:
        """How many more reshuffles the first move leads to. The other may be to reshuffle nothing."""
        mean, error = self._compare(self._after(one), self._after(other), JUDGING, WORK)
        return mean + (other.stack is None), error

    def best(self, usual: Option, stop: Event) -> Option:
        """Rounds in which the worse half drops out. The usual move stays unless another is clearly better."""
        base = self._after(usual)
        rivals = {option: self._after(option) for option in self._rivals(usual)}
        rounds = len(rivals).bit_length()
        share = min(1.5, 100 / len(self.view.stacks))  # on a very large yard, the rest takes more of the time
        for turn in range(rounds):
            if stop.is_set():
                raise Cancelled
            work = int(WORK * share / (rounds * len(rivals)))
            seed = CHOOSING + (turn << 30)
            gains = {option: self._compare(rival, base, seed, work) for option, rival in rivals.items()}
            ranked = sorted(rivals, key=gains.__getitem__)
            if len(ranked) == 1:
                mean, error = gains[ranked[0]]
                return ranked[0] if mean < -error else usual
            rivals = {option: rivals[option] for option in ranked[: len(ranked) // 2]}
        return usual

    def _rivals(self, usual: Option) -> list[Option]:
        """One move of each kind, the likeliest first."""
        view, orders, source = self.view, self.view.orders, holder(self.view, usual.tag)
        allowed = {tag: {stack.name for stack in places_for(view, tag)} for tag in source.top}
        stacks = [stack for stack in view.stacks.values() if stack.room and stack is not source]
        stacks.sort(key=lambda stack: view.site.crane.remoteness(source.position, stack.position))
        kinds: dict[object, tuple[tuple[bool, int], Option]] = {}
        for stack in stacks:
            known = [(place.tier, orders[tag]) for place, tag in stack if tag in orders]
            landing = stack.landing.tier if stack.landing else 0
            for tag in (tag for tag in source.top if stack.name in allowed[tag]):
                turn = orders.get(tag, math.inf)
                buries = any(tier < landing and order < turn for tier, order in known)
                kind, option = (turn, shape(stack), stack.room, *known), Option(tag, stack.name)
                if kind not in kinds or option == usual:
                    kinds[kind] = (buries, 0 if known and tag in orders else -stack.room), option
        most = max(3, min(MOST_RIVALS, 600 // len(view.stacks)))  # a larger yard takes longer to play out
        return [option for _, option in sorted(kinds.values()) if option != usual][:most]

    def _compare(self, one: Tables, other: Tables, seed: int, work: int) -> Estimate:
        turns = [self.view.orders[tag] for tag in self._known] or [0]
        ends = [turn != following for turn, following in zip(turns, [*turns[1:], None], strict=True)]
        hidden = 0 if self.view.whole_order else one[0][:, HIDDEN].sum()
        plan = np.array([self.view.site.size.width, hidden, *ends], np.int64)
        moves = work // (len(self.view.stacks) + 6 * len(turns) + 30)
        pairs, total, squares = compare(*one, *other, plan, seed, moves)
        mean = total / pairs
        return mean, math.sqrt(max(0.0, squares / pairs - mean * mean) / (pairs - 1))

    def _after(self, option: Option) -> Tables:
        """The engine's two tables for the yard after this move."""
        view = self.view if option.stack is None else after(self.view, option)
        table, places = self._table.copy(), dict(self._places)
        for index, stack in enumerate(view.stacks.values()):
            if stack is not self.view.stacks[stack.name]:
                table[index] = self._row(index, stack, places)
        turns: dict[int, int] = {}
        known = [(*places[tag], turns.setdefault(view.orders[tag], len(turns))) for tag in self._known]
        return table, np.array(known or [(len(view.stacks), 0, 0)], np.int64)

    def _first_table(self) -> Longs:
        rows = [
            self._row(index, stack, self._places) for index, stack in enumerate(self.view.stacks.values())
        ]
        # When nothing is wanted, a free bundle in the last row leaves first, and so starts the draws.
        idle = not self._known
        aside = [0, idle, 0, 0, LATE, LATE, idle, *[0] * (2 * self.view.site.size.tiers - 1)]
        return np.array([*rows, aside], np.int64)

    def _row(self, index: int, stack: Stack, places: dict[str, tuple[int, int]]) -> list[int]:
        """Also notes where the known bundles are."""
        counts = [*shape(stack)[0], *[0] * (stack.size.tiers - len(stack.tiers))]
        hidden = list(counts)
        for tier, tags in enumerate(stack.tiers):
            for tag in tags:
                if tag is not None and tag in self.view.orders:
                    places[tag] = index, tier
                    hidden[tier] -= 1
        limit = min([stack.size.tiers * (not stack.closed), *filter(None, (r.top_tier for r in stack.rules))])
        return [stack.room, len(stack.tiers), limit, sum(hidden), LATE, LATE, *counts, *hidden]
