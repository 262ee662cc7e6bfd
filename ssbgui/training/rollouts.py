"""Estimates by paired rollouts, for large yards and for knowing the next few.

The work is counted in moves and the seeds are fixed, so the same question always gets the same answer.
"""

import math
from threading import Event
from typing import TYPE_CHECKING, NamedTuple

from ssbgui.training.exact import shape
from ssbgui.training.position import after, holder
from ssbgui.training.verdict import Option
from ssbgui.yard import Cancelled, View

if TYPE_CHECKING:
    from ssbgui.training.engine.pairs import Table

ENGINE = "ssbgui.training.engine.pairs"
WORK = 24_000_000  # for one comparison, in looks at a stack: about 50 ms
MOST_RIVALS = 16
CHOOSING, JUDGING = 1 << 40, 2 << 40  # fresh luck for the grade, so a lucky favourite marks nobody down


class Estimate(NamedTuple):
    mean: float
    error: float


class Rollouts:
    """The moves of one position. The engine must have been loaded."""

    def __init__(self, view: View) -> None:
        self.view = view
        self._known = sorted(view.orders, key=view.orders.__getitem__)

    def compare(self, one: Option, other: Option) -> Estimate:
        """How many more reshuffles the first move leads to. The other may be to reshuffle nothing."""
        mean, error = self._compare(self._after(one), self._after(other), JUDGING, WORK)
        return Estimate(mean + (other.stack is None), error)

    def best(self, usual: Option, stop: Event) -> Option:
        """Rounds in which the worse half drops out. The usual move stays unless another is clearly better."""
        base = self._after(usual)
        rivals = {option: self._after(option) for option in self._rivals(usual)}
        rounds = len(rivals).bit_length()
        for turn in range(rounds):
            if stop.is_set():
                raise Cancelled
            work = WORK * 3 // (2 * rounds * len(rivals))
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
        stacks = [stack for stack in view.stacks.values() if stack.room and stack is not source]
        stacks.sort(key=lambda stack: view.site.crane.remoteness(source.position, stack.position))
        kinds: dict[object, tuple[tuple[bool, int], Option]] = {}
        for stack in stacks:
            known = [(place.tier, orders[tag]) for place, tag in stack if tag in orders]
            landing = stack.landing.tier if stack.landing else 0
            for tag in source.top:
                turn = orders.get(tag, math.inf)
                buries = any(tier < landing and order < turn for tier, order in known)
                kind, option = (turn, shape(stack), *known), Option(tag, stack.name)
                if kind not in kinds or option == usual:
                    kinds[kind] = (buries, 0 if known and tag in orders else -stack.room), option
        return [option for _, option in sorted(kinds.values()) if option != usual][:MOST_RIVALS]

    def _compare(
        self, one: "tuple[Table, Table]", other: "tuple[Table, Table]", seed: int, work: int
    ) -> Estimate:
        import numpy as np

        from ssbgui.training.engine.pairs import HIDDEN, compare

        turns = [self.view.orders[tag] for tag in self._known] or [0]
        ends = [turn != following for turn, following in zip(turns, [*turns[1:], None], strict=True)]
        hidden = 0 if self.view.whole_order else one[0][:, HIDDEN].sum()
        plan = np.array([self.view.site.size.width, hidden, *ends], np.int64)
        moves = work // (len(self.view.stacks) + 6 * len(turns) + 30)
        pairs, total, squares = compare(*one, *other, plan, seed, moves)
        mean = total / pairs
        return Estimate(mean, math.sqrt(max(0.0, squares / pairs - mean * mean) / (pairs - 1)))

    def _after(self, option: Option) -> "tuple[Table, Table]":
        """The engine's two tables for the yard after this move."""
        import numpy as np

        from ssbgui.training.engine.pairs import LATE

        view, tiers = self.view, self.view.site.size.tiers
        stacks = (view if option.stack is None else after(view, option)).stacks
        rows, places = [], {}
        for index, stack in enumerate(stacks.values()):
            counts = [*shape(stack)[0], *[0] * (tiers - len(stack.tiers))]
            hidden = list(counts)
            for tier, tags in enumerate(stack.tiers):
                for tag in view.orders.keys() & tags:
                    places[tag] = index, tier
                    hidden[tier] -= 1
            rows.append(
                [stack.room, len(stack.tiers), not stack.closed, sum(hidden), LATE, LATE, *counts, *hidden]
            )
        # When nothing is wanted, a free bundle in the last row leaves first, and so starts the draws.
        idle = not self._known
        rows.append([0, idle, 0, 0, LATE, LATE, idle, *[0] * (2 * tiers - 1)])
        turns: dict[int, int] = {}
        known = [(*places[tag], turns.setdefault(view.orders[tag], len(turns))) for tag in self._known]
        return np.array(rows, np.int64), np.array(known or [(len(stacks), 0, 0)], np.int64)
