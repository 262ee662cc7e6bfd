"""What the strategies make of the trainee's yard: the par, and the rows of the debrief."""

from collections.abc import Callable, Iterable, Iterator
from threading import Event
from typing import NamedTuple

from ssbgui.messages import Cancelled, Message, Progress, say
from ssbgui.strategies import STRATEGIES, Options, Planner, Strategy, make_strategy
from ssbgui.training.exercise import Exercise
from ssbgui.training.jobs import move_of
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.pocket_card import PocketCard
from ssbgui.training.verdict import Option
from ssbgui.yard import Run, Tally, Yard

SEARCH_SECONDS = 0.5


class StrategyResult(NamedTuple):
    title: Message
    tally: Tally
    known: int | None
    optimal: bool = False


def knew_more(known: int | None, than: int | None) -> bool:
    return than is not None and (known is None or known > than)


def par(exercise: Exercise, stop: Event, progress: Progress) -> int:
    """The reshuffles of a sound rule that knows just what the trainee knows."""
    plan = play(exercise.yard, "minmax", exercise.known, stop, progress)
    if exercise.known is None and not plan.optimal:
        plan = _best([plan, play(exercise.yard, "search", None, stop, progress)])
    return plan.tally.reshuffles


def debrief_rows(exercise: Exercise, stop: Event, progress: Progress) -> Iterator[list[StrategyResult]]:
    """The pocket card and habit on a working yard.

    Otherwise NS, LS and the best known plan: at once, and again after the search, which may have to compile.
    """
    if exercise.work:
        yield _work_rows(exercise, stop)
        return
    yard = exercise.yard
    rules = [play(yard, name, 1, stop, progress) for name in ("ns", "ls")]
    best = _best([play(yard, "minmax", None, stop, progress), *rules])
    yield [*rules, best]
    if not best.optimal:
        yield [*rules, _best([best, play(yard, "search", None, stop, progress)])]


def _best(plans: Iterable[StrategyResult]) -> StrategyResult:
    best = min(plans, key=lambda plan: (plan.tally.reshuffles, not plan.optimal, plan.tally.seconds))
    return StrategyResult(say("Best known plan"), best.tally, None, best.optimal)


def play(yard: Yard, name: str, known: int | None, stop: Event, progress: Progress) -> StrategyResult:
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
            return StrategyResult(
                STRATEGIES[name].title, run.tally, strategy.known, run.tally.reshuffles == bound
            )
        run.yard.add_temporary_stack()


def _work_rows(exercise: Exercise, stop: Event) -> list[StrategyResult]:
    rivals = (PocketCard.title, PocketCard(Options())), (say("Habit"), make_strategy("ns"))
    return [
        StrategyResult(title, play_out(WorkAttempt(exercise), rule(strategy), stop).run.tally, 1)
        for title, strategy in rivals
    ]


def rule(strategy: Strategy) -> Callable[[Attempt], Option]:
    """A strategy as a trainee."""
    return lambda attempt: move_of(strategy, attempt.view())


def play_out(attempt: Attempt, choose: Callable[[Attempt], Option], stop: Event) -> Attempt:
    while not attempt.run.complete:
        if stop.is_set():
            raise Cancelled
        if attempt.dead_end:
            attempt.add_floor_stack()
        else:
            attempt.move(choose(attempt))
    return attempt
