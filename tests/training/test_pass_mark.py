from dataclasses import replace

import pytest

from ssbgui.messages import Message
from ssbgui.training.course.progress import ExamResult, standing
from ssbgui.training.course.records import Result
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.verdict import Option, Verdict
from tests.helpers import yard_of
from tests.training.players import exercise_on, played, rule

BEST, GOOD = (Verdict(0, "x", "B", loss, None, Message(""), "exact") for loss in (0, 0.05))


@pytest.mark.parametrize(("best", "good", "points", "passed"), [(1, 3, 85, True), (1, 4, 84, False)])
def test_a_yard_is_passed_from_exactly_85(best, good, points, passed):
    verdicts = [BEST] * best + [GOOD] * good
    attempt = played(
        exercise_on(yard_of("1 / a / b / c / d / e", "", "x / y / z / w / v / u", tiers=12, width=1)),
        rule("ls"),
    )
    attempt.turns = attempt.turns[: len(verdicts)]
    for turn, verdict in zip(attempt.turns, verdicts, strict=True):
        turn.verdict = replace(verdict, index=turn.index)
    assert (attempt.score, attempt.passed) == (points, passed)


@pytest.mark.parametrize(("yards", "points", "passed"), [(3, 85, True), (3, 84, False), (2, 100, False)])
def test_an_exam_is_passed_from_exactly_85_on_all_its_yards(yards, points, passed):
    assert ExamResult("A00-0AA", yards, points).passed == passed


def test_a_yard_is_not_passed_before_its_last_move_has_a_grade():
    attempt = Attempt(exercise_on(yard_of("1 / x", "")))
    attempt.move(Option("x", "B"))
    attempt.move(Option("B1", None))
    assert (attempt.run.complete, attempt.passed) == (True, False)
    attempt.turns[0].verdict = BEST
    assert attempt.passed


def test_the_recent_score_is_that_of_the_last_five_yards():
    scores = (0, 0, 80, 90, 100, 90, 80)
    results = [Result("2026-12-21", "practice", "easy", 1, each, True, 1, 0, 0, 60, 0, 0) for each in scores]
    assert standing(results).recent_score == 88
