"""Trainees of several kinds, who play an exercise to its end."""

from threading import Event

from ssbgui.strategies import make_strategy
from ssbgui.training.exercise import Exercise, verbatim
from ssbgui.training.play import strategy_results
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.position import in_the_way, next_places
from ssbgui.training.verdict import Option

GO = Event()


def exercise_on(yard, known=1, kind="practice"):
    return Exercise(kind, "test", verbatim("Test"), yard, known)


def hinted(attempt):
    return Option(attempt.to_load, None) if attempt.to_load else attempt.best(attempt.view(), GO)


def rule(name):
    return strategy_results.rule(make_strategy(name))


def furthest_of_the_lowest(attempt):
    view = attempt.view()
    if not in_the_way(view):
        return hinted(attempt)
    stack = max(next_places(view), key=lambda stack: (stack.room, abs(stack.position.x - view.origin.x)))
    return Option(in_the_way(view)[0], stack.name)


def graded(attempt):
    for turn in attempt.ungraded:
        turn.verdict = attempt.judge(turn, GO)
    return attempt


def played(exercise, choose, grader=None):
    attempt = WorkAttempt(exercise, grader) if exercise.work else Attempt(exercise, grader)
    return graded(strategy_results.play_out(attempt, choose, GO))
