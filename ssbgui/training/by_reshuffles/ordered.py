"""Grading against the search, when the whole order is known.

The search is bounded by work, not by the clock, so the same question always gets the same answer.
"""

import math
from collections.abc import Sequence

from ssbgui.compiled.cache import has_failed
from ssbgui.strategies import Decision, Options
from ssbgui.strategies.minmax import MinMax
from ssbgui.strategies.search.strategy import solve
from ssbgui.training.position import (
    after,
    as_made,
    buried_by,
    in_the_way,
    is_advisable,
    places_for,
    spoils_the_dig,
)
from ssbgui.training.verdict import SURE, Comparison, Option
from ssbgui.yard import View

WORK = 90_000  # beam width times bundles squared, for one plan: about 45 ms
WIDEST = 128
READABLE_EFFORT = 12  # that of about 75 bundles; on more, the readable search is too slow for a grade
# The error of a plan, as a share of its distance from the lower bound. Beyond NARROW, it falls with the root
# of the beam's width.
NOISE, NARROW = 1 / 15, 3


def effort(view: View) -> float:
    """The beam width that there is time for."""
    bundles = sum(stack.count for stack in view.stacks.values())
    return min(WIDEST, WORK / (min(bundles, 4 * len(view.orders)) ** 2 + 20 * bundles))


def searchable(view: View) -> bool:
    return effort(view) >= (READABLE_EFFORT if view.has_rules or has_failed() else 0.9)


class Searched:
    """The search's plan for one position. The search must have been prepared."""

    def __init__(self, view: View) -> None:
        self.view, width = view, max(1, int(effort(view)))
        self._plan = solve(view, width)
        self.cost = _cost(self._plan, view)
        gap = max(0, _reshuffles(self._plan) - self._plan.lower_bound)
        self.noise = NOISE * gap * math.sqrt(NARROW / max(NARROW, width))

    @property
    def best(self) -> Option:
        return Option(*self._plan.choices[0][:2])

    def better_than(self, made: Option) -> Option:
        """Another stack for the same bundle, if one is as good as the best move: it is easier to grasp."""
        view, best = self.view, as_made(self.view, self.best, made)
        name = next((choice.stack for choice in self._plan.choices if choice.tag == made.tag), None)
        if made.tag == best.tag or made.tag not in in_the_way(view) or name in (None, made.stack):
            return best
        option = Option(made.tag, name)
        fits = is_advisable(view, option)
        return option if fits and Searched(after(view, option)).cost < self.cost else best


def against_search(moves: Sequence[tuple[Searched, Option]]) -> list[Comparison]:
    """One reshuffle, or several in a row. With the whole order known, what followed a move is no luck.

    It is a plan too. So, working backwards, each position gets the shortest plan known from it, and the
    losses add up to the excess over the shortest of all. Where the search is too rough to blame a move by
    itself, the loss goes to the nearest one before it that buried a bundle needlessly.
    """
    following = Searched(after(moves[-1][0].view, moves[-1][1]))
    finished, least = following.cost == 0, following.cost
    excess = owed = 0
    comparisons = []
    for searched, made in reversed(moves):
        view, noise = searched.view, following.noise
        step = max(0, least + 1 - searched.cost)
        least, excess, owed, following = least + 1 - step, excess + step, owed + step, searched
        plain = against_minmax(view, made)
        buries = made.stack and buried_by(view, made.tag, view.stacks[made.stack])
        poor = excess > SURE * noise
        better, loss = made, 0
        if as_made(view, searched.best, made) != made:
            if spoils_the_dig(view, made):
                better, loss = searched.better_than(made), 1
            elif step > SURE * noise or (poor and step and buries and not plain.loss):
                better, loss = searched.better_than(made), step
            elif plain.loss and poor and SURE * noise >= 1:
                better, loss = plain.best, owed
            elif plain.loss and step and not finished:
                better, loss = plain.best, 1
        owed -= loss
        comparisons.append(Comparison(better, loss, noise))
    return comparisons[::-1]


def against_minmax(view: View, made: Option) -> Comparison:
    """Only what is plain to see: the bundle is certain to move again, and need not have been."""
    assert made.stack is not None
    if made.tag not in in_the_way(view):
        return Comparison(Option(made.tag, None), 1.0, 0.0)
    if not places_for(view, made.tag):
        return Comparison(made, 0.0, 0.0)
    better, _ = MinMax(Options()).put(view, made.tag)
    needless = buried_by(view, made.tag, view.stacks[made.stack]) and not buried_by(view, made.tag, better)
    return Comparison(Option(made.tag, better.name), 1.0 if needless else 0.0, 0.0)


def _reshuffles(plan: Decision) -> int:
    return sum(choice.stack is not None for choice in plan.choices)


def _cost(plan: Decision, view: View) -> int:
    """A plan that stops at a dead end also pays for each bundle that it leaves behind."""
    left = len(view.orders) - (len(plan.choices) - _reshuffles(plan))
    return _reshuffles(plan) + left * view.site.size.slots
