import pytest

from ssbgui.training.by_reshuffles.grader import Grader
from ssbgui.training.position import follows, seen
from ssbgui.training.verdict import Option, total_loss
from ssbgui.yard import random_yard
from tests.helpers import plan_of, yard_of
from tests.training.players import GO, exercise_on, played, rule


def judge(yard, tag, stack):
    return Grader(yard, None).judge(seen(yard, None), Option(tag, stack), 0, GO)


@pytest.mark.parametrize("seed", range(4))
def test_the_losses_add_up_to_the_excess_over_the_optimum(seed):
    yard = random_yard(3, 33, seed=seed)
    best = plan_of(yard, "search")
    attempt = played(exercise_on(yard, None), rule("ns"))
    assert best.optimal
    assert total_loss(attempt.verdicts) == attempt.run.tally.reshuffles - best.reshuffles > 0


def test_a_loose_fit_wastes_the_stack_that_the_next_bundle_needs():
    yard = yard_of("1 / 8 / 2", "3", "9", tiers=4, width=1)
    assert judge(yard, "B2", "B").grade == "best"
    verdict = judge(yard, "B2", "C")
    assert (verdict.loss, verdict.better, verdict.method, verdict.noise) == (1, ("B2", "B"), "search", 0)
    assert str(verdict.why) == "Stack B was better: it keeps stack C free for the bundles still to be moved."


def test_the_order_of_the_lifts_counts():
    yard = yard_of("1 2 / 3 8", "10 11 / 9", "4 5 / 6 7 / 12 13", tiers=3, width=2)
    verdict = judge(yard, "B3", "B")
    assert (verdict.loss, verdict.better) == (2, ("B8", "B"))


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda yard: yard.apply(yard.dispatch("B1")), True),
        (lambda yard: yard.apply(yard.dispatch("B3")), False),  # out of turn
        (lambda yard: yard.set_order("B2", None), False),
        (lambda yard: yard.set_order("x", 9), False),
        (lambda yard: yard.set_closed("C", True), False),
        (lambda yard: yard.add_temporary_stack(), False),
        (lambda yard: yard.apply(yard.reshuffle("x", "C")), False),
    ],
)
def test_what_follows_a_move_speaks_for_it_only_while_nothing_else_changes(change, expected):
    yard = yard_of("1", "2 / x", "3")
    before = seen(yard, None)
    change(yard)
    assert follows(seen(yard, None), before) is expected


def test_a_yard_too_large_to_search():
    yard = random_yard(40, 50, seed=1)
    view, tag = seen(yard, None), yard.blockers(yard.target())[0]
    yard.set_order(tag, sorted(view.orders.values())[60])
    verdicts = [judge(yard, tag, stack.name) for stack in view.destinations(tag)]
    assert {(each.method, each.loss) for each in verdicts} == {("minmax", 0), ("minmax", 1)}
    assert all("buries" in str(each.why) for each in verdicts if each.loss)
