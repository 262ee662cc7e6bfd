from dataclasses import replace

import pytest

from ssbgui.messages import Message, Refusal
from ssbgui.training.by_seconds.grader import WORK, WorkGrader
from ssbgui.training.course.exams import exam, new_code
from ssbgui.training.course.practice import working_yard
from ssbgui.training.course.progress import exam_result
from ssbgui.training.course.records import Result
from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.work_attempt import attempt_at
from ssbgui.training.verdict import Option, TimedVerdict, share_of_the_cards_saving
from ssbgui.yard import Door, Point
from tests.training.by_seconds.yards import work_on
from tests.training.luck import at_random, card, habit, sat
from tests.training.players import GO, graded


def own_hall():
    yard = working_yard(1).yard
    return yard.rebuilt(site=replace(yard.site, doors=(*yard.site.doors, Door("Rail", Point(20, 8), "out"))))


@pytest.mark.parametrize(
    ("own", "card_loss", "habit_loss", "score"),
    [(200, 200, 1000, 100), (400, 200, 1000, 75), (1000, 200, 1000, 0), (0, 200, 1000, 100), (5000, 0, 10, 0),
     (950, 1200, 1000, 100), (1000, 950, 1000, 50), (0, 0, 0, 100), (9, 0, 0, 0), (1225, 1200, 1000, 75)],
)  # fmt: skip
def test_the_score_is_the_share_of_the_cards_saving(own, card_loss, habit_loss, score):
    verdict = TimedVerdict(0, "n", "A", own, None, Message(""), "rollouts")
    assert share_of_the_cards_saving([replace(verdict, card_loss=card_loss, habit_loss=habit_loss)]) == score


def test_habit_and_the_card_are_asked_about_the_bundle_that_was_lifted():
    stacks = ["a b c / x:1:s y:9:t", "k:1:s l:1:s m:1:s", "n:9:t o:9:t p:9:t"]
    view, grader = attempt_at(work_on(stacks, TruckJob("T", ("a",)))).view(), WorkGrader()
    nearest, on_its_batch = (grader.judge(view, Option("y", stack), 0, GO) for stack in "BC")
    assert nearest.habit_loss == nearest.loss > on_its_batch.loss == on_its_batch.card_loss


@pytest.mark.parametrize(("own", "score"), [((0, 90), 100), ((100, 0), 0), ((20, 90), 80), ((0, 120), 70)])
def test_following_the_card_where_habit_is_better_costs_nothing(own, score):
    verdicts = [
        TimedVerdict(0, "n", "A", loss, None, Message(""), "rollouts", card_loss=by_card, habit_loss=by_habit)
        for loss, by_card, by_habit in zip(own, (0, 90), (100, 0), strict=True)
    ]
    assert share_of_the_cards_saving(verdicts) == score


def test_the_card_passes_the_exam_in_crane_time_and_habit_and_luck_do_not():
    yard = exam(new_code("working-yard", 5))[0]
    attempts = [sat(yard, player, 1) for player in (card, habit, at_random)]
    for attempt in attempts:
        attempt.grader = WorkGrader(WORK // 8)
    assert [graded(attempt).passed for attempt in attempts] == [True, False, False]


def test_the_easy_exam_asks_for_more_because_a_guess_is_often_right():
    assert [exam(new_code(level, 1))[0].pass_score for level in ("easy", "medium")] == [90, 85]


def test_an_exam_on_the_own_yard_has_its_stock_and_doors():
    own = own_hall()
    yards = exam(code := new_code("own-yard", 7, own), own, "Hall 2")
    assert yards == exam(code, own.copy(), "Hall 2")
    assert all(each.yard.stacks == own.stacks and each.yard.site == own.site for each in yards)
    assert len({each.work for each in yards}) == 3
    assert str(yards[1].title) == f"Exam {code} (Own yard: Hall 2), yard 2 of 3"
    attempts = [sat(each, habit, 0) for each in yards]
    doors = {(move.kind, move.door) for each in attempts for move in each.run.moves if move.door}
    assert doors >= {("dispatch", "Bay"), ("dispatch", "Rail")}
    for each in attempts:
        trucks = [job for job in each.exercise.work.jobs if isinstance(job, TruckJob)]
        by_tag = {move.tag: move.door for move in each.run.moves if move.kind == "dispatch"}
        assert all(by_tag[tag] == truck.door for truck in trucks for tag in truck.tags)


def test_its_code_is_refused_on_another_stock():
    with pytest.raises(Refusal, match="another stock"):
        exam(new_code("own-yard", 7, own_hall()), working_yard(2).yard)


def test_an_exam_is_judged_by_the_pass_mark_of_its_day():
    result = Result("2026-12-21", "exam", "E00-000", 1, 80, True, 1, 0, 0, 60, 0, 0, pass_score=75)
    results = [result._replace(part=part) for part in (1, 2, 3)]
    assert str(exam_result(results, "E00-000").summary) == "Working yard (E00-000): 80%, passed"
    assert not exam_result([each._replace(pass_score=85) for each in results], "E00-000").passed
