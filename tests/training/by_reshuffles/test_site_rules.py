"""Grading under site rules, and with material lines."""

import pytest

from ssbgui.files.plans import move_to_dict
from ssbgui.training.by_reshuffles.grader import Grader
from ssbgui.training.play.plans import grade_turns, reshuffles
from ssbgui.training.position import seen
from ssbgui.training.verdict import Option
from ssbgui.yard import Line
from tests.helpers import plan_of, yard_of
from tests.plants import Checker, random_ruled, with_details, with_rules
from tests.strategies.search.test_readable import with_lines
from tests.training.by_reshuffles.test_grader import judge
from tests.training.players import GO


def graded(yard, records, known):
    return list(grade_turns(Grader(yard, known), reshuffles(yard, records, known), GO, print))


def check_advice(ruled, option):
    """By the checker that shares no code with the rules."""
    if option.stack is not None:
        yard, checker = ruled.yard, Checker(ruled)
        source = yard.place(option.tag)
        checker.make(yard.reshuffle(option.tag, option.stack, overrule=True))
        under = [tag for place, tag in yard.stacks[source.stack] if place.tier < source.tier]
        assert any(checker.can_dig(tag) for tag in under if yard.is_wanted(tag))


@pytest.fixture
def rough(monkeypatch):
    monkeypatch.setattr("ssbgui.training.by_reshuffles.rollouts.WORK", 400_000)


@pytest.mark.usefixtures("rough")
@pytest.mark.parametrize("known", [1, 3, None])
def test_no_hint_or_better_move_breaks_a_rule_or_spoils_the_dig(known):
    hints = better = 0
    for seed in range(80):
        ruled = random_ruled(seed, most_stacks=5)
        yard, target = ruled.yard, ruled.yard.target()
        if not target or not (blockers := yard.blockers(target)):
            continue
        if not yard.dead_end(target):
            check_advice(ruled, Grader(yard, known).best(seen(yard, known), GO))
            hints += 1
        for name, stack in yard.stacks.items():  # a log may hold any of them, overruled
            if stack.landing and name != yard.place(target).stack:
                verdict = judge(yard, blockers[0], name, known)
                assert (verdict.loss > 0) == (verdict.better is not None)
                if verdict.better:
                    check_advice(ruled, verdict.better)
                    better += 1
    assert hints > 10 and better > 5


@pytest.mark.parametrize("known", [1, 2, None])
def test_taking_the_only_place_of_a_later_blocker_is_a_mistake(known):
    yard = with_details(
        yard_of("1 / long / x", "", "a", tiers=3, width=1), {"length": 6}, long={"length": 12}
    )
    yard = with_rules(yard, B={"stack_tiers": 1}, C={"stack_max_length": 6})
    verdict = judge(yard, "x", "B", known)
    assert (verdict.grade, verdict.better) == ("mistake", ("x", "C"))
    assert str(verdict.why) == (
        "With x on stack B, the site rules leave no place for a later blocker. Put x on stack C."
    )
    assert str(judge(yard, "x", "C", known).why) == "Stack C was the only place within the site rules."


@pytest.mark.parametrize("known", [1, None])
@pytest.mark.parametrize("other", [{}, {"stack_tiers": 1}])
def test_an_overruled_move_is_told_and_is_no_mistake_by_itself(known, other):
    yard = with_details(yard_of("1 / x", "", "a b c"), {"length": 12})
    yard = with_rules(yard, B={"stack_max_length": 6}, C=other)
    record = move_to_dict(yard.reshuffle("x", "B", overrule=True)) | {"overruled": True}
    (verdict,) = graded(yard, [record], known)
    assert (verdict.loss, verdict.better) == (0, None)
    assert str(verdict.why) == "A site rule was overruled. Not B: it takes up to 6 m, not 12."


def test_a_move_onto_a_closed_stack_is_graded():
    yard = yard_of("1 / x", "", "a b c")
    yard.set_closed("B", True)
    assert str(judge(yard, "x", "B").why) == "A site rule was overruled. Stack B is closed."


def test_digging_for_a_material_line_is_not_a_needless_move():
    yard = with_details(yard_of("m / x", "y", "", tiers=3, width=1), m={"material": "M"})
    yard.add_load("T", None, [], [Line("M")])
    assert judge(yard, "x", "C").grade == "best"
    assert judge(yard, "x", "B").better == Option("x", "C")


@pytest.mark.usefixtures("rough")
@pytest.mark.parametrize("known", [1, 2, None])
def test_a_log_with_material_lines_gets_a_grade_for_each_reshuffle(known):
    for seed in range(12):
        made = plan_of(with_lines(seed), "ns")
        verdicts = graded(with_lines(seed), list(map(move_to_dict, made.moves)), known)
        assert len(verdicts) == made.reshuffles
        assert all(each.better is None or each.better.stack for each in verdicts)
