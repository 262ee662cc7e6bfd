import itertools
import random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ssbgui.compiled.cache import load
from ssbgui.messages import Message
from ssbgui.training.by_reshuffles.exact import ExactCosts
from ssbgui.training.by_reshuffles.grader import ENGINE, Grader, quiet
from ssbgui.training.by_reshuffles.rollouts import Rollouts
from ssbgui.training.position import in_the_way, next_places, seen
from ssbgui.training.verdict import Option, Verdict, score, total_loss
from ssbgui.yard import random_yard
from tests.helpers import plan_of, yard_of, yards
from tests.strategies.brute_force import fewest_reshuffles
from tests.training.players import GO, exercise_on, hinted, played, rule


def judge(yard, tag, stack, known=1):
    return Grader(yard, known).judge(seen(yard, known, yard.place(tag).stack), Option(tag, stack), 0, GO)


def large(seed=1):
    return random_yard(8, 67, seed=seed, uneven=True)


def test_a_loss_worked_out_by_hand():
    # On B, x lies on y and must move again if y is wanted first: one time in two.
    verdict = judge(yard_of("1 / x", "y", "", tiers=3, width=1), "x", "B")
    assert (verdict.loss, verdict.grade, verdict.better) == (0.5, "mistake", ("x", "C"))
    assert str(verdict.why) == "Stack C was better: there x covers 0 bundles instead of 1."


def test_every_equally_good_move_is_best():
    yard = yard_of("1 a b / c d e", "f g h / i j k", "l m n", "o p q / r")
    # Three bundles must go. D takes one of them in the best play, so it may as well take the first.
    assert [judge(yard, tag, stack).grade for tag in "cde" for stack in "CD"] == ["best"] * 6
    assert judge(yard, "c", "B").better == ("c", "C")


def test_a_far_twin_is_best_but_its_detour_is_told():
    verdict = judge(yard_of("1 a b / c", "d", "e", "f"), "c", "D")
    assert (verdict.grade, verdict.detour) == ("best", pytest.approx(2 * 60 * 13 / 80))
    assert str(verdict.why).startswith("Stack B was just as good and nearer, and would have saved 20 s")
    assert judge(yard_of("1 a b / c x y", "d", "e", "f"), "c", "D").detour == 0  # D is needed anyway


@pytest.mark.parametrize(("yard", "known"), [(random_yard(4, 50, seed=2), 1), (large(), 1), (large(), 4)])
def test_the_hidden_order_changes_nothing(yard, known):
    tag = yard.blockers(yard.target())[0]
    stack = min(next_places(seen(yard, 1)), key=lambda stack: stack.room).name
    other, hidden = yard.copy(), list(yard.next_orders(None))[known:]
    for number, each in enumerate(random.Random(0).sample(hidden, len(hidden)), 1000):
        other.set_order(each, number if number % 3 else None)
    first, second = judge(yard, tag, stack, known), judge(other, tag, stack, known)
    assert (first, str(first.why)) == (second, str(second.why))


@pytest.mark.parametrize(
    "stacks",
    [
        ("1 a b / c d e / f", "g h i / j k l", "m"),
        ("1 . b / c d", "g . . / j . l / n", ". m ."),  # gaps
        ("a b c / d e f / 1 g h / i", "j k l / m n o / p q r / s", "t u v / w x y / z"),  # dead ends to come
        ("1 a b / c", "d e f / g", "", "h i j / k l m"),  # the last is closed
    ],
)
def test_rollouts_agree_with_the_exact_values(stacks):
    load(ENGINE, GO, quiet)
    yard = yard_of(*stacks, tiers=4)
    if "D" in yard.stacks:
        yard.set_closed("D", True)
    view = seen(yard, 1)
    costs = ExactCosts(yard.site.size).costs(view, GO)
    one, other = (Option(in_the_way(view)[0], name) for name in costs)
    mean, error = Rollouts(view).compare(one, other)
    assert mean == pytest.approx(costs[one.stack] - costs[other.stack], abs=4 * error + 0.005)
    assert 0 < error < 0.015


def test_a_large_yard_tells_the_rules_apart():
    yard = large()
    for tag in list(yard.next_orders(None))[5:]:
        yard.set_order(tag, None)
    lowest, nearest = (played(exercise_on(yard), rule(name)).verdicts for name in ("ls", "ns"))
    assert (total_loss(lowest), score(lowest)) == (0, 100)
    assert total_loss(nearest) > 2
    assert {each.method for each in nearest} == {"rollouts"}
    assert all(each.loss == 0 or each.loss > 3 * each.noise for each in nearest)


def test_burying_the_next_bundle_is_a_mistake_only_when_it_was_known():
    yard = yard_of("1 7 8 / 9", "2 10 11", "4 5 6 / 12", "13 14 15 / 16 17 18 / 3")
    assert judge(yard, "B9", "B", known=1).grade == "best"
    verdict = judge(yard, "B9", "B", known=2)
    assert (verdict.grade, verdict.better) == ("mistake", ("B9", "C"))
    assert str(verdict.why) == "Stack C was better: on stack B, B9 buries B2, which leaves sooner."


def test_the_rest_of_a_load_is_known_too():
    assert judge(yard_of("1a x y / z", "1b p q / r s t", "k l m / n o u"), "z", "B").grade == "mistake"


def test_a_needless_move_costs_a_reshuffle():
    verdict = judge(yard_of("1", "a", "b"), "a", "C")
    assert (verdict.loss, verdict.better.stack) == (1, None)
    assert str(verdict.why) == "There was no need to move a yet."


def test_a_move_while_nothing_is_wanted():
    # It frees y for certain, at the price of a reshuffle that was needed one time in two.
    verdict = judge(yard_of("y / x", "", width=1), "x", "B")
    assert verdict.loss == pytest.approx(0.5, abs=0.02)


@pytest.mark.parametrize("seed", range(8))
def test_following_the_hints_needs_the_fewest_reshuffles_of_a_brute_force(seed):
    yard = random_yard(3, 50, seed=seed, tiers=3, width=2, uneven=True)
    attempt = played(exercise_on(yard, None), hinted)
    assert attempt.run.tally.reshuffles == fewest_reshuffles(yard)
    assert total_loss(attempt.verdicts) == 0


@pytest.mark.parametrize("known", [1, 2])
def test_a_hint_is_the_best_move_on_average_over_every_hidden_order(known):
    yard = yard_of("1 / a", "b / 2", "c", "d / e", tiers=4, width=1)
    hidden = [tag for tag in yard.bundles if tag not in yard.next_orders(known)]
    hint = Grader(yard, known).best(seen(yard, known), GO)
    totals = dict.fromkeys("BCD", 0)
    for order in itertools.permutations(hidden):
        for stack in totals:
            tried = yard.copy()
            for number, tag in enumerate(order, 3):
                tried.set_order(tag, number)
            tried.apply(tried.reshuffle("a", stack))
            totals[stack] += plan_of(tried, "minmax", known=known).reshuffles
    assert hint == ("a", min(totals, key=totals.get))


@settings(max_examples=12)
@given(yards(most_stacks=4, most_tiers=3), st.sampled_from([1, 3, None]))
def test_no_hint_is_marked_down(yard, known):
    assume(yard.lower_bound())
    assert total_loss(played(exercise_on(yard, known), hinted).verdicts) == 0


@pytest.mark.parametrize(("estimate", "loss"), [((0.29, 0.1), 0), ((0.31, 0.1), 0.31), ((-0.5, 0.1), 0)])
def test_a_loss_within_three_standard_errors_marks_nobody_down(monkeypatch, estimate, loss):
    monkeypatch.setattr(Rollouts, "compare", lambda *_: estimate)
    yard = large()
    fullest = min(next_places(seen(yard, 1)), key=lambda stack: stack.room)
    verdict = judge(yard, yard.blockers(yard.target())[0], fullest.name)
    assert (verdict.method, verdict.loss, verdict.noise) == ("rollouts", loss, 0.1)


def test_grades_and_score():
    verdicts = [Verdict(0, "", "", loss, None, Message(""), "exact") for loss in (0, 0.001, 0.1, 0.3)]
    assert [each.grade for each in verdicts] == ["best", "good", "inaccuracy", "mistake"]
    assert (score(verdicts), score([]), score(verdicts[:1] * 200 + verdicts[1:2])) == (55, 100, 99)


@settings(max_examples=25)
@given(yards(most_stacks=4, most_tiers=3), st.sampled_from([1, 2, 9, None]), st.data())
def test_any_possible_move_gets_a_grade(yard, known, data):
    """A shift's log may hold moves that a plan may not: at a dead end, or in nobody's way."""
    stacks = yard.stacks.values()
    moves = [(tag, one.name, to.name) for one in stacks for tag in one.top for to in stacks if to.room]
    if moves := [move for move in moves if move[1] != move[2]]:
        tag, _, stack = data.draw(st.sampled_from(moves))
        verdict = judge(yard, tag, stack, known)
        assert (verdict.loss > 0) == (verdict.better is not None) and verdict.better != (tag, stack)
        if verdict.better and verdict.better.stack:
            yard.reshuffle(*verdict.better)
