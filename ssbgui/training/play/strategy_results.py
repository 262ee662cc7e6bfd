"""What the strategies make of the trainee's yard: the par, and the rows of the debrief."""

from collections.abc import Callable, Iterable, Iterator
from datetime import datetime, time
from threading import Event
from typing import NamedTuple

from ssbgui.messages import Cancelled, Message, Progress, say
from ssbgui.strategies import STRATEGIES, Options, Planner, advise, make_strategy
from ssbgui.training.by_seconds.grader import WORK, WorkGrader
from ssbgui.training.exercise import Exercise
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.verdict import Option, total_loss
from ssbgui.yard import Run, Tally, WorkingYard, Yard

SEARCH_SECONDS = 0.5


class StrategyResult(NamedTuple):
    title: Message
    tally: Tally
    known: int | None
    optimal: bool = False
    loss: float | None = None  # expected crane seconds, on a working yard


def knew_more(known: int | None, than: int | None) -> bool:
    return than is not None and (known is None or known > than)


def par(exercise: Exercise, stop: Event, progress: Progress) -> int:
    """The reshuffles of a sound rule that knows just what the trainee knows."""
    plan = play(exercise.yard, "minmax", exercise.known, stop, progress)
    if exercise.known is None and not plan.optimal:
        plan = _best([plan, play(exercise.yard, "search", None, stop, progress)])
    return plan.tally.reshuffles


def debrief_rows(yard: Yard, stop: Event, progress: Progress) -> Iterator[list[StrategyResult]]:
    """NS, LS and the best known plan: at once, and again after the search, which may have to compile."""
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


def work_rows(exercise: Exercise, stop: Event, progress: Progress) -> Iterator[list[StrategyResult]]:
    """The two simple rules on the same jobs, graded as the trainee was, but from fewer futures."""
    rows = []
    for name in ("ns", "ls"):
        attempt = play_work(WorkAttempt(exercise, WorkGrader(WORK // 4)), rule(name), stop)
        for turn in attempt.turns:
            turn.verdict = attempt.judge(turn, stop, progress)
        rows.append(
            StrategyResult(STRATEGIES[name].title, attempt.run.tally, 1, loss=total_loss(attempt.verdicts))
        )
        yield list(rows)


def rule(name: str) -> Callable[[WorkAttempt], Option]:
    """A strategy as a trainee. Before a truck comes, it digs for it."""
    strategy = make_strategy(name)

    def choose(attempt: WorkAttempt) -> Option:
        run, yard = attempt.run, attempt.run.yard
        if run.spare_moves:  # it would load a free bundle, so it is shown only one that has to be dug for
            yard = yard.copy()
            yard.drop_load(max(yard.loads))
            yard.set_order(run.to_dig_for()[0], 1)
        now = datetime.combine(run.work.today, time())
        work = WorkingYard(yard, now, tally=run.tally, last=run.last, arriving=run.arriving)
        work.expect(run.at_the_bay)
        move = advise(work, strategy)
        assert move
        return Option(move.tag, move.destination.stack if move.destination else None)

    return choose


def play_work(attempt: WorkAttempt, choose: Callable[[WorkAttempt], Option], stop: Event) -> WorkAttempt:
    while not attempt.run.complete:
        if stop.is_set():
            raise Cancelled
        if attempt.dead_end:
            attempt.add_floor_stack()
        else:
            attempt.move(choose(attempt))
    return attempt
