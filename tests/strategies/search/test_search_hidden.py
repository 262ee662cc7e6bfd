"""The search with part of the order, and with arrivals."""

import itertools
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ssbgui import plan, random_yard
from ssbgui.strategies import Options, Planner, finish, make_strategy
from ssbgui.yard import Bundle, Run, Yard, with_arrivals
from tests.helpers import yards


def shuffled_after(yard, last_kept):
    later = [bundle.order for bundle in yard.bundles.values() if bundle.order > last_kept]
    random.Random(1).shuffle(later)
    bundles = [b if b.order <= last_kept else Bundle(b.tag, later.pop()) for b in yard.bundles.values()]
    return Yard(yard.site, yard.stacks.values(), bundles)


def moves_until(dispatches, yard, strategy, **options):
    run = Run(yard)
    planner = Planner(run, make_strategy(strategy, Options(**options)))
    moves = itertools.takewhile(lambda _: run.tally.dispatched < dispatches, planner)
    return [(move.tag, move.destination, move.reason) for move in moves]


@pytest.mark.parametrize("strategy", ["minmax", "search"])
@pytest.mark.parametrize("goal", ["reshuffles", "time"])
@pytest.mark.parametrize("known", [1, 5])
def test_shuffling_the_hidden_order_changes_no_move(strategy, goal, known):
    yard = random_yard(6, 67, seed=7)
    options = {"known": known, "goal": goal, "time_limit": 1}
    moves = moves_until(5, yard, strategy, **options)
    assert len(moves) > 15
    assert moves_until(5, shuffled_after(yard, known + 4), strategy, **options) == moves


@pytest.mark.parametrize(("goal", "other"), [("reshuffles", "minmax"), ("time", "least-time")])
def test_it_hands_over_until_the_rest_of_the_order_is_in_sight(goal, other):
    yard = random_yard(4, 50, seed=7)
    assert moves_until(20, yard, "search", known=5, goal=goal) == moves_until(20, yard, other, known=5)


def test_it_plans_the_end_as_a_whole():
    yard = random_yard(3, 50, seed=4)
    searched, simple = (plan(yard, name, known=26, time_limit=0.3) for name in ("search", "minmax"))
    assert searched.reshuffles < simple.reshuffles


@pytest.mark.parametrize("strategy", ["minmax", "search"])
def test_a_reason_names_no_other_bundle_whose_order_is_hidden(strategy):
    run, named = Run(random_yard(4, 67, seed=2)), 0
    for move in Planner(run, make_strategy(strategy, Options(known=6, time_limit=0.05))):
        others = set(re.findall(r"B\d+", str(move.reason))) - {move.tag}
        assert others <= set(run.yard.next_orders(6)) or run.yard.waiting < 6
        named += len(others)
    assert named > 10


@given(
    yards(),
    st.sampled_from([1, 2, 5]),
    st.sampled_from(["reshuffles", "time"]),
    st.sampled_from([1e-6, 0.05]),
)
def test_any_yard_is_finished_or_ends_in_a_dead_end(yard, known, goal, limit):
    made = plan(yard, "search", known=known, goal=goal, time_limit=limit)
    assert (made.tally.dispatched == yard.waiting) == (made.dead_end is None)


def test_knowing_only_the_target_it_saves_crane_time_over_both_simple_rules():
    some = [random_yard(20, 50, seed=seed) for seed in range(4)]
    ls, ns, search = (
        sum(plan(yard, name, known=1, goal="time", time_limit=0.01).tally.seconds for yard in some)
        for name in ("ls", "ns", "search")
    )
    assert search < min(ls, ns)


@pytest.mark.parametrize("strategy", ["minmax", "search"])
@pytest.mark.parametrize("known", [3, None])
def test_arrivals_are_put_away_and_cost_less_than_with_lowest_slot(strategy, known):
    run = Run(*with_arrivals(random_yard(6, 50, seed=1), 80))
    made = finish(run, make_strategy(strategy, Options(known=known, time_limit=0.2)))
    assert made.tally[1:3] == (80, 80)
    assert made.reshuffles < finish(run, make_strategy("ls")).reshuffles


def test_one_search_can_be_used_on_one_yard_after_another():
    search = make_strategy("search", Options(known=2, time_limit=0.01))
    closed = random_yard(4, 33)
    closed.set_closed("B", True)
    for yard in random_yard(4, 33), closed, random_yard(4, 50, tiers=4, width=2), random_yard(9, 33):
        assert finish(Run(yard), search).tally.dispatched == yard.waiting
