"""What the strategies make of the trainee's yard: the par, and the rows of the debrief."""

from threading import Event
from typing import NamedTuple

from ssbgui.strategies import STRATEGIES, Options, Planner, Progress, make_strategy
from ssbgui.training.exercise import Exercise
from ssbgui.yard import Message, Run, Tally, Yard, say

SEARCH_SECONDS = 0.5


class Yardstick(NamedTuple):
    title: Message
    tally: Tally
    known: int | None
    optimal: bool = False


def knew_more(known: int | None, than: int | None) -> bool:
    return than is not None and (known is None or known > than)


def par(exercise: Exercise, stop: Event, progress: Progress) -> int:
    """The reshuffles of a sound rule that knows just what the trainee knows."""
    if exercise.known is None:
        return best_known(exercise.yard, stop, progress).tally.reshuffles
    return play(exercise.yard, "minmax", exercise.known, stop, progress).tally.reshuffles


def simple_rules(yard: Yard, stop: Event, progress: Progress) -> list[Yardstick]:
    return [play(yard, name, 1, stop, progress) for name in ("ns", "ls")]


def best_known(yard: Yard, stop: Event, progress: Progress, *, search: bool = True) -> Yardstick:
    """With the whole order. The search may have to compile, so it is spared when it can't help."""
    plans = [play(yard, name, None, stop, progress) for name in ("minmax", "ls", "ns")]
    if search and not any(plan.optimal for plan in plans):
        plans.append(play(yard, "search", None, stop, progress))
    best = min(plans, key=lambda plan: (plan.tally.reshuffles, not plan.optimal, plan.tally.seconds))
    return Yardstick(say("Best known plan"), best.tally, None, best.optimal)


def play(yard: Yard, name: str, known: int | None, stop: Event, progress: Progress) -> Yardstick:
    """To the end, with a floor stack at each dead end, just as a trainee gets one."""
    strategy = make_strategy(name, Options(known=known, time_limit=SEARCH_SECONDS))
    strategy.prepare(stop, progress)
    run, bound = Run(yard), None
    while True:
        planner = Planner(run, strategy, stop)
        for _move in planner:
            pass
        if bound is None:
            bound = yard.lower_bound() if planner.dead_end else planner.lower_bound
        if planner.dead_end is None:
            return Yardstick(STRATEGIES[name].title, run.tally, strategy.known, run.tally.reshuffles == bound)
        run.yard.add_temporary_stack()
