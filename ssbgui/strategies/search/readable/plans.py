"""The readable search as the strategy uses it: by the clock, by a fixed effort, or for one fetch."""

import functools
import math
from collections.abc import Callable, Sequence
from threading import Event
from time import perf_counter

from ssbgui.messages import say
from ssbgui.strategies.base import Choice, Decision, Options, dispatch
from ssbgui.strategies.search import wording
from ssbgui.strategies.search.readable.position import Step
from ssbgui.strategies.search.readable.solver import Solver, seconds_per_move
from ssbgui.yard import View, rules

SECONDS_TO_REPLAY = 130e-6  # for each move of a plan: wording it, and checking it by the readable rules
SLACK = 0.03  # of the time limit, for the step that is under way at the deadline
MOVES_PER_EFFORT = 12


def by_clock(
    view: View,
    options: Options,
    stop: Event,
    deadline: float,
    without_rules: Callable[[float], Decision] | None,
) -> Decision:
    """`without_rules` is the compiled search, given a deadline. Rules that never bind then cost nothing."""
    solver = Solver(view, options, math.inf, lambda: stop.is_set() or perf_counter() > deadline)
    started = perf_counter()
    solver.begin_with_minmax()
    usual = seconds_per_move(view) * (len(solver.best.steps) + 20)
    slowness = min(max((perf_counter() - started) / usual, 1), 3)
    moves = max(len(solver.best.steps), 2 * solver.wanted.count)  # another plan may get past a dead end
    deadline -= SECONDS_TO_REPLAY * moves * slowness + options.time_limit * SLACK
    solver.begin()
    for share in (0.1, 0.75):  # of the time left; the second only if the first plan kept the rules
        if without_rules is None or solver.spent or solver.proven:
            break
        if not solver.follow(without_rules(share * deadline + (1 - share) * perf_counter())):
            break
    solver.improve()
    steps = solver.best.steps[: 1000 if stop.is_set() else None]
    return Decision(_choices(solver, steps), solver.lower_bound)


def by_effort(view: View, effort: int, without_rules: Decision | None) -> Decision:
    solver = Solver(view, Options(), math.inf, lambda: False)
    solver.begin_with_minmax()
    solver.begin()
    if without_rules:
        solver.follow(without_rules)
    solver.moves_left = MOVES_PER_EFFORT * effort
    solver.improve()
    return Decision(_choices(solver, solver.best.steps), solver.lower_bound)


def _choices(solver: Solver, steps: Sequence[Step]) -> list[Choice]:
    view, position, choices = solver.view, solver.root.copy(), []
    site, keys, timed = view.site, solver.keys_in(solver.best), solver.options.goal == "time"

    @functools.cache
    def by_distance(source: int) -> list[int]:
        origin = position.stacks[source].position
        others = (i for i, stack in enumerate(position.stacks) if i != source and not stack.closed)
        return sorted(others, key=lambda i: site.crane.travel_seconds(origin, position.stacks[i].position))

    for tag, index in steps:
        if index is None:
            choices.append(dispatch(tag))
        else:
            stack, source = position.stacks[index], position.where[tag]
            origin = position.stacks[source].position
            reason = wording.reason(view, keys, tag, stack, origin if timed else None)
            obvious = (position.stacks[i] for i in (by_distance(source) if view.has_rules else ()))
            if breach := rules.why_not(site, next((s for s in obvious if s.landing), stack), tag, view.facts):
                reason = say("{why} {reason}", why=breach.message, reason=reason)
            choices.append(Choice(tag, stack.name, reason))
        position.make(tag, index)
    return choices
