"""Grading against the search, when the whole order is known.

The search is bounded by work, not by the clock, so the same question always gets the same answer.
"""

from threading import Event

from ssbgui.strategies import Choice, Decision, Options, Progress, finish, make_strategy
from ssbgui.training.position import after
from ssbgui.training.verdict import Comparison, Option
from ssbgui.yard import Run, View

EFFORTS = (1, 1, 1)


def solve(view: View, effort: int) -> Decision:
    plan = finish(Run(view.yard()), make_strategy("minmax", Options()))
    choices = [Choice(m.tag, m.destination.stack if m.destination else None, m.summary) for m in plan.moves]
    return Decision(choices, plan.lower_bound)


class Ordered:
    def best(self, view: View, stop: Event, progress: Progress) -> Option:
        return Option(*solve(view, 1).choices[0][:2])

    def compare(self, view: View, made: Option, stop: Event, progress: Progress) -> Comparison:
        return Comparison(
            self.best(view, stop, progress),
            len(solve(after(view, made), 1).choices) + 1 - len(solve(view, 1).choices),
            0,
        )
