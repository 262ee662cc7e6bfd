from dataclasses import replace

import pytest

from ssbgui.messages import Message
from ssbgui.training.by_seconds.grader import WORK, WorkGrader
from ssbgui.training.course.practice import working_yard
from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.work_attempt import WorkAttempt
from ssbgui.training.verdict import Option, TimedVerdict
from ssbgui.yard.orders.loads import Line
from ssbgui.yard.rules.accepts import Accepts
from tests.training.by_seconds.fairness import agreement, anywhere
from tests.training.by_seconds.yards import arrival, work_on
from tests.training.players import GO, hinted, played, rule


def judge(exercise, tag, stack):
    attempt = WorkAttempt(exercise)
    attempt.move(Option(tag, stack))
    return attempt.judge(attempt.turns[0], GO)


def test_a_loss_worked_out_by_hand():
    # C is 13 m beyond A. The crane goes there now, waits over it, and comes back with the bundle.
    verdict = judge(work_on(["", "", ""], arrival("n"), tiers=1, width=1), "n", "C")
    assert (verdict.better, verdict.fault) == (("n", "A"), "far")
    assert verdict.loss == pytest.approx(2 * 60 * 13 / 80, abs=0.5)
    assert str(verdict.why).startswith("Stack A was better: it is nearer")


@pytest.mark.parametrize(
    ("stacks", "job", "made", "fault", "why"),
    [
        (
            ["a:20 b:20 c:20", "d:0 e:1 f:1"],
            arrival("n:9"),
            ("n", "B"),
            "due",
            "Stack A was better: on stack B it buries d, which is due sooner.",
        ),
        (
            ["a:5:x b:5:x c:5:x", "d:5:y e:5:y f:5:y"],
            arrival("n:5:x"),
            ("n", "B"),
            "batch",
            "Stack A was better: its batch lies there, and leaves on the same truck.",
        ),
        (
            ["a::x b:20 c:20", "d:1 e:1 f:1 / g::x h:1 i:1", ""],
            TruckJob("one", line=Line("x")),
            ("a", None),
            "material",
            "g was better: it lies on bundles that leave sooner, so taking it saves a reshuffle.",
        ),
        (
            ["a::x b c / d", "e::x", ""],
            TruckJob("one", line=Line("x")),
            ("d", "C"),
            "material",
            "e could go onto the truck as it lay, with no digging.",
        ),
        (
            ["a:0 b:20 c:20 / d:9", "e:20", "f:20"],
            TruckJob("one", ("a",), spare_moves=1),
            ("f", "B"),
            "prepare",
            "f is not in the truck's way. d is, and could have been moved while there was time.",
        ),
        (
            ["a:0 b:20 c:20 / d:9", "e:0 g:20 h:20", "f:20"],
            TruckJob("one", ("a", "e")),
            ("d", "B"),
            "buries",
            "On stack B, d buries e, which this truck takes.",
        ),
    ],
)
def test_a_fault_is_named(stacks, job, made, fault, why):
    verdict = judge(work_on(stacks, job, tiers=4), *made)
    assert (verdict.fault, str(verdict.why)) == (fault, why)
    assert verdict.loss > 25


def test_a_forbidden_stack_is_never_suggested():
    stacks = ["a:20:y b:20:y c:20:y", "d:0 e:1 f:1", "g:0 h:0 i:0"]
    ruled = work_on(stacks, arrival("n:9:x"), rules={"A": (Accepts.read("material=y"),)})
    assert hinted(WorkAttempt(work_on(stacks, arrival("n:9:x")))).stack == "A"
    assert hinted(WorkAttempt(ruled)).stack != "A"
    assert all((judge(ruled, "n", stack).better or ("n", stack))[1] != "A" for stack in "BC")


def test_the_jobs_to_come_change_no_grade():
    stacks = ["a:3 b:4 c:5", "d:2 e:6 f:4", "g:1 h:7"]
    first, second = (
        [judge(work_on(stacks, arrival("n:4"), TruckJob("one", (tag,))), "n", stack) for stack in "ABC"]
        for tag in "ad"
    )
    assert first == second
    assert any(verdict.loss for verdict in first)


def test_a_loss_within_the_noise_marks_nobody_down():
    verdicts = played(working_yard(2), anywhere, WorkGrader(100)).verdicts  # so few futures make much noise
    assert all(each.loss == 0 or each.loss > 3 * each.noise for each in verdicts)
    assert {each.grade == "best" for each in verdicts if each.noise > 10} == {True, False}


def test_grades_by_seconds():
    verdict = TimedVerdict(0, "n", "A", 0, None, Message(""), "rollouts")
    grades = [replace(verdict, loss=loss).grade for loss in (0, 8, 24.9, 25, 74.9, 75)]
    assert grades == ["best", "good", "good", "inaccuracy", "inaccuracy", "mistake"]


def test_summed_losses_agree_with_the_time_that_is_really_lost():
    (habit,) = agreement(map(working_yard, range(3)), [rule("ns")], WORK // 12, futures=40)
    assert habit.graded == pytest.approx(habit.real, rel=0.3)
    assert habit.real > 300
