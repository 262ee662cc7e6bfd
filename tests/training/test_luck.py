"""A quick sample. The benchmark `pass_rates` measures it in full."""

from dataclasses import replace

import pytest

from ssbgui.training.course.lessons import lessons
from ssbgui.training.goals import GOALS
from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.verdict import Option
from ssbgui.yard import Line
from tests.helpers import yard_of
from tests.training.by_seconds.yards import arrival, work_on
from tests.training.luck import TAUGHT, habit, in_turn, lesson_pass_rate, one_key, sat
from tests.training.players import GO, exercise_on, graded, hinted

LESSONS = {lesson.key: lesson for lesson in lessons() if not lesson.tasks}


@pytest.mark.parametrize("lesson", LESSONS.values(), ids=LESSONS)
def test_a_lesson_is_passed_by_its_rule_and_not_by_habit_or_blind_keys(lesson):
    players = TAUGHT[lesson.key], habit, in_turn, one_key
    assert [lesson_pass_rate(lesson, player, 2) for player in players] == [1, 0, 0, 0]


@pytest.mark.parametrize(
    "lesson",
    [each for each in LESSONS.values() if each.enforced and each.key != "near-or-empty"],
    ids=lambda each: each.key,
)
def test_what_a_lesson_teaches_is_sound_without_its_goal(lesson):
    assert graded(sat(replace(lesson, enforced=None), TAUGHT[lesson.key], 0)).passed


def test_an_undone_wrong_move_counts_and_an_undone_best_one_does_not():
    attempt = Attempt(exercise_on(yard_of("1 / x / y", "a / b", "", tiers=4, width=1)))
    for stack in "CCB":
        attempt.move(Option("y", stack))
        attempt.undo()
    while not attempt.run.complete:
        attempt.move(hinted(attempt))
    graded(attempt)
    assert [verdict.stack for verdict in attempt.verdicts] == ["B", "C"]
    assert (attempt.score, attempt.passed, [turn.undone for turn in attempt.mistakes]) == (70, False, [True])


def test_a_move_that_could_not_go_wrong_earns_nothing():
    attempt = Attempt(exercise_on(yard_of("1 / x / y / z", "a / b / c", "", tiers=4, width=1)))
    for move in (("z", "B"), ("y", "C"), ("x", "C"), ("B1", None)):
        attempt.move(Option(*move))
    assert ([verdict.grade for verdict in graded(attempt).verdicts], attempt.score) == (
        ["inaccuracy", "best", "best"],
        40,
    )


def test_burying_a_bundle_that_is_due_sooner_fails_lesson_10_whatever_the_score():
    lesson = replace(LESSONS["due-dates"], pass_score=0)
    attempt = attempt_at(lesson)
    for stack in "DBCDA":
        attempt.move(Option(attempt.to_place, stack))
    (wrong,) = graded(attempt).mistakes[-1:]
    assert (wrong.made.stack, wrong.verdict.against_goal, attempt.passed) == ("A", True, False)


@pytest.mark.parametrize(
    ("goal", "stacks", "job", "made", "instead"),
    [
        ("cover-fewest", ["a b c", "d e"], arrival("n"), ("n", "A"), ("n", "B")),
        ("most-room", ["a b", "d"], arrival("n"), ("n", "A"), ("n", "B")),
        ("low-and-near", ["a b c", "d e f", "g", ""], arrival("n"), ("n", "D"), ("n", "C")),
        ("bury-nothing-due", ["a:2 b:9 c:9", "d:3 e:3 f:3"], arrival("n:3"), ("n", "A"), ("n", "B")),
        ("bury-nothing-due", ["a:2 b:9 c:9", "d:1 e:3 f:3"], arrival("n:3"), ("n", "A"), None),
        ("join-the-batch", ["", "d:3:x"], arrival("n:3:x"), ("n", "A"), ("n", "B")),
        (
            "bury-nothing-wanted",
            ["a / x", "b c d", ""],
            TruckJob("T", ("a", "b"), None, 1),
            ("x", "B"),
            ("x", "C"),
        ),
        ("clear-the-way", ["a / x", "b", ""], TruckJob("T", ("a",), None, 1), ("b", "C"), ("x", "B")),
        (
            "dig-only-when-needed",
            ["a::s / x", "b::s"],
            TruckJob("T", line=Line("s")),
            ("x", "B"),
            ("b", None),
        ),
    ],
)
def test_a_goal_names_a_move_that_keeps_to_it(goal, stacks, job, made, instead):
    attempt = attempt_at(replace(work_on(stacks, job), enforced=GOALS[goal]))
    assert GOALS[goal].instead_of(attempt.view(), Option(*made)) == instead
    assert GOALS[goal].instead_of(attempt.view(), attempt.best(attempt.view(), GO)) is None
