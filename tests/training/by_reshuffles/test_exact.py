import itertools
import statistics
from threading import Event

import pytest

from ssbgui.messages import Cancelled
from ssbgui.training.by_reshuffles.exact import ExactCosts, is_small
from ssbgui.training.by_reshuffles.grader import Grader
from ssbgui.training.position import seen
from ssbgui.training.verdict import Option, total_loss
from ssbgui.yard import random_yard
from tests.helpers import plan_of, yard_of
from tests.training.players import GO, exercise_on, played, rule


def even(stacks, bundles, seed=0):
    return random_yard(stacks, 100 * bundles / 18, seed=seed)


# From an independent dynamic programme over stack heights.
@pytest.mark.parametrize(
    ("stacks", "bundles", "best"),
    [
        (2, 6, 9.8216), (2, 9, 30.9910), (3, 6, 12.8901), (3, 9, 40.8594), (3, 12, 84.5743),
        (4, 6, 16.0403), (4, 9, 51.1783), (4, 12, 106.2089), (5, 6, 19.2456), (5, 9, 61.5822),
    ],
)  # fmt: skip
def test_the_best_possible_mean(stacks, bundles, best):
    yard = even(stacks, bundles)
    assert is_small(yard.stacks.values(), yard.site.size)
    assert ExactCosts(yard.site.size).expected(yard.stacks.values()) == pytest.approx(best, abs=5e-5)


def test_lowest_slot_loses_nothing():
    grader = Grader(even(4, 9), 1)
    for seed in range(4):
        verdicts = played(exercise_on(even(4, 9, seed)), rule("ls"), grader).verdicts
        assert {(each.grade, each.loss, each.better, each.method) for each in verdicts} == {
            ("best", 0, None, "exact")
        }


def test_the_loss_of_nearest_stack_averages_the_gap():
    grader, losses = Grader(even(3, 6), 1), []
    for seed in range(150):
        yard = even(3, 6, seed)
        moves = iter(plan_of(yard, "ns", ties="random", seed=seed).moves)

        def follow(_attempt, moves=moves):
            move = next(moves)
            return Option(move.tag, move.destination and move.destination.stack)

        losses.append(total_loss(played(exercise_on(yard), follow, grader).verdicts))
    error = statistics.stdev(losses) / len(losses) ** 0.5
    assert error < 0.22
    assert statistics.fmean(losses) == pytest.approx(16.3992 - 12.8901, abs=3 * error)


def test_with_gaps_it_equals_the_mean_over_every_order():
    yard = yard_of("a . b / c", "d . . / e . f", tiers=6)  # two stacks leave no choice
    counts = []
    for order in itertools.permutations(yard.bundles.copy()):
        for number, tag in enumerate(order, 1):
            yard.set_order(tag, number)
        counts.append(plan_of(yard).reshuffles)
    assert ExactCosts(yard.site.size).expected(yard.stacks.values()) == pytest.approx(
        statistics.fmean(counts)
    )


@pytest.mark.parametrize(("stacks", "tiers", "width"), [(2, 30, 1), (2, 25, 2), (2, 30, 12), (1, 30, 2)])
def test_the_deepest_small_yards_stay_within_the_recursion_limit(stacks, tiers, width):
    yard = random_yard(stacks, 100 * (50 // stacks) / (tiers * width), tiers=tiers, width=width)
    assert is_small(yard.stacks.values(), yard.site.size)
    assert ExactCosts(yard.site.size).expected(yard.stacks.values()) > 10


def test_a_cancelled_table_can_be_used_again():
    yard, stop = yard_of("1 a b / c d", "e f g / h", "i"), Event()
    table = ExactCosts(yard.site.size)
    stop.set()
    with pytest.raises(Cancelled):
        table.costs(seen(yard, 1), stop)
    assert table.costs(seen(yard, 1), GO) == ExactCosts(yard.site.size).costs(seen(yard, 1), GO)
