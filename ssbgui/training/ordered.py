"""Grading against the search, when the whole order is known.

The search is bounded by work, not by the clock, so the same question always gets the same answer.
"""

from ssbgui.strategies import Decision, Options
from ssbgui.strategies.minmax import MinMax
from ssbgui.strategies.search import solve
from ssbgui.training.position import after, buried_by, in_the_way
from ssbgui.training.verdict import Comparison, Option
from ssbgui.yard import View

WORK = 90_000  # beam width times bundles squared, for one plan: about 45 ms
WIDEST = 128
# The error of a plan, as a share of its distance from the lower bound. Searches of eight times the effort
# seldom overturned a difference of three times this, and often a smaller one.
NOISE = 1 / 15


def effort(view: View) -> float:
    """The beam width that there is time for."""
    bundles = sum(stack.count for stack in view.stacks.values())
    return min(WIDEST, WORK / (min(bundles, 4 * len(view.orders)) ** 2 + 20 * bundles))


def searchable(view: View) -> bool:
    return effort(view) >= 0.9


class Searched:
    """The moves of one position, against the search's plan for it. The search must have been prepared."""

    def __init__(self, view: View) -> None:
        self.view = view
        self._effort = max(1, int(effort(view)))
        self._plan = solve(view, self._effort)
        self.best = Option(*self._plan.choices[0][:2])

    def compare(self, made: Option) -> Comparison:
        view, least = self.view, _cost(self._plan, self.view)
        following = solve(after(view, made), self._effort)
        loss = 1 + _cost(following, view) - least
        noise = NOISE * max(0, _reshuffles(following) - following.lower_bound)
        if loss <= 0:
            return Comparison(self.best, 0.0, noise)
        if loss > 3 * noise:
            return Comparison(self._plainest(made, least), loss, noise)
        plain = against_minmax(view, made)
        return plain if plain.loss else Comparison(self.best, 0.0, noise)

    def _plainest(self, made: Option, least: int) -> Option:
        """A better stack for the same bundle, if one is as good as the best: it is easier to grasp."""
        view = self.view
        name = next((choice.stack for choice in self._plan.choices if choice.tag == made.tag), None)
        if made.tag == self.best.tag or made.tag not in in_the_way(view) or name in (None, made.stack):
            return self.best
        option = Option(made.tag, name)
        fits = name in (stack.name for stack in view.destinations())
        return option if fits and _cost(solve(after(view, option), self._effort), view) < least else self.best


def against_minmax(view: View, made: Option) -> Comparison:
    """Only what is plain to see: the bundle is certain to move again, and need not have been."""
    assert made.stack is not None
    if made.tag not in in_the_way(view):
        return Comparison(Option(made.tag, None), 1.0, 0.0)
    better, _ = MinMax(Options()).put(view, made.tag)
    needless = buried_by(view, made.tag, view.stacks[made.stack]) and not buried_by(view, made.tag, better)
    return Comparison(Option(made.tag, better.name), 1.0 if needless else 0.0, 0.0)


def _reshuffles(plan: Decision) -> int:
    return sum(choice.stack is not None for choice in plan.choices)


def _cost(plan: Decision, view: View) -> int:
    """A plan that stops at a dead end also pays for each bundle that it leaves behind."""
    left = len(view.orders) - (len(plan.choices) - _reshuffles(plan))
    return _reshuffles(plan) + left * view.site.size.slots
