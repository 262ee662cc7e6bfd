"""The search with the whole order."""

import random
import time
from dataclasses import replace
from threading import Event, Timer

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ssbgui import plan, random_yard
from ssbgui.messages import Cancelled
from ssbgui.strategies import Options, Planner, make_strategy
from ssbgui.strategies.search.strategy import Search, solve
from ssbgui.yard import Bundle, DeadEnd, Run, Yard, look
from tests.helpers import yard_of, yards
from tests.strategies.brute_force import fewest_reshuffles

pytestmark = pytest.mark.usefixtures("engine")

AMPLE = 60  # seconds; these searches end by themselves, long before


@pytest.fixture(scope="module")
def engine():
    Search.prepare(Event(), lambda _message: None)


def reordered(yard, order):
    return Yard(
        yard.site, yard.stacks.values(), [Bundle(b.tag, order(b.order)) for b in yard.bundles.values()]
    )


def small_yard(seed):
    """Up to 10 bundles, with gaps, loads, stock and a closed stack now and then."""
    chance = random.Random(seed)
    stacks, tiers, width = chance.choice([(3, 4, 1), (3, 5, 1), (2, 4, 2), (3, 3, 2), (2, 3, 3), (4, 3, 1)])
    numbers = chance.choice([4, 8, 1000, 1000])
    words = (
        f"{chance.randint(1, numbers)}{letter}" if chance.random() < 0.9 else letter
        for letter in "abcdefghij"
    )
    piles = [[] for _ in range(stacks)]
    for word in words:
        pile = chance.choice(piles)
        if pile and len(pile[-1]) < width and chance.random() < 0.8:
            pile[-1].append(word)
        elif len(pile) < tiers:
            pile.append([word])
    yard = yard_of(*(" / ".join(map(" ".join, pile)) for pile in piles), tiers=tiers, width=width)
    yard.set_closed("A", chance.random() < 0.15)
    return yard


def tight_yard(seed):
    """Nearly full. A closed stack or a load is what makes a dead end depend on the plan."""
    chance = random.Random(seed)
    stacks, tiers, width = chance.choice([(3, 4, 1), (4, 3, 1), (3, 3, 2), (4, 4, 1)])
    yard = random_yard(stacks, chance.choice([60, 70, 80]), seed=seed, tiers=tiers, width=width, uneven=True)
    yard.set_closed("A", chance.random() < 0.7)
    return reordered(yard, lambda order: order // 2) if chance.random() < 0.3 else yard


def check_against_brute_force(yard):
    made, fewest = plan(yard, "search", time_limit=AMPLE), fewest_reshuffles(yard)
    if fewest is None:
        assert made.dead_end and not made.optimal
    else:
        assert (made.dead_end, made.optimal) == (None, True)
        assert made.reshuffles == made.lower_bound == fewest


@pytest.mark.parametrize("seed", range(60))
def test_small_optima_are_those_of_a_brute_force(seed):
    check_against_brute_force(small_yard(seed))


def test_a_dead_end_is_met_only_where_a_brute_force_meets_one():
    tight = [yard for yard in map(tight_yard, range(200)) if plan(yard, "minmax").dead_end]
    assert len(tight) > 20
    for yard in tight:
        check_against_brute_force(yard)


def test_the_bound_is_never_above_the_optimum_of_a_narrow_yard():
    from ssbgui.strategies.search.kernels.problem import encode
    from ssbgui.strategies.search.solver import Solver

    def first_bound(yard):
        view = look(yard, None)
        return Solver(encode(view, Options()), view, Options()).bound

    # 3, 4 and 5 each fit on B, but the first to go there spoils it for the others.
    assert first_bound(yard_of("1 / 5 / 4 / 3", "6", "2", width=1)) == 5
    for seed in range(15):
        yard = random_yard(3, 60, seed=seed, tiers=5, width=1, uneven=True)
        assert yard.lower_bound() <= first_bound(yard) <= fewest_reshuffles(yard)


def test_an_optimum_far_above_the_simple_bound_is_proven():
    yard = random_yard(2, 39, seed=4)
    made = plan(yard, "search", time_limit=AMPLE)
    assert made.optimal and made.reshuffles == fewest_reshuffles(yard) > yard.lower_bound() + 3


@given(yards(), st.sampled_from(["nearest", "random"]), st.sampled_from(["reshuffles", "time"]))
@settings(max_examples=100)
def test_its_first_plan_is_that_of_minmax(yard, ties, goal):
    """This holds the compiled rules to the readable ones, in moves and in crane time."""
    from ssbgui.strategies.search import wording
    from ssbgui.strategies.search.kernels.minmax import tie_rule
    from ssbgui.strategies.search.kernels.problem import encode
    from ssbgui.strategies.search.solver import Solver

    expected, options = plan(yard, "minmax", ties=ties, seed=5), Options(ties, 5, goal=goal)
    assume(expected.moves)
    view = look(yard, None)
    problem = encode(view, options)
    found = Solver(problem, view, options).minmax(tie_rule(view, options))
    names = list(yard.stacks)
    assert found.moves[: len(expected.moves)].tolist() == [
        [
            problem.keys.get(move.tag, wording.STAY),
            names.index(move.source.stack),
            names.index(move.destination.stack) if move.destination else wording.NONE,
        ]
        for move in expected.moves
    ]
    if goal == "time" and not expected.dead_end:
        unit = yard.site.crane.handling_seconds(1, yard.site.size) / float(problem.job.handling[1])
        assert found.value * unit == pytest.approx(expected.tally.seconds, rel=1e-5)


@given(yards(most_stacks=6, most_tiers=5), st.sampled_from(["nearest", "random"]))
def test_it_is_never_worse_than_minmax_however_short_the_time(yard, ties):
    made, simple = plan(yard, "search", ties=ties, time_limit=1e-6), plan(yard, "minmax", ties=ties)
    assert made.tally.dispatched >= simple.tally.dispatched
    if not simple.dead_end:
        assert yard.lower_bound() <= made.lower_bound <= made.reshuffles <= simple.reshuffles


def test_it_needs_far_fewer_reshuffles_than_minmax_and_repeats_itself():
    yard = random_yard(12, 83, seed=2)
    choices, bound = solve(look(yard, None), effort=4)
    reshuffles = sum(choice.stack is not None for choice in choices)
    assert yard.lower_bound() < bound < reshuffles < 0.9 * plan(yard, "minmax").reshuffles
    assert solve(look(yard, None), effort=4).choices == choices


def test_a_plan_with_equal_order_numbers_is_legal():
    yard = reordered(random_yard(6, 67, seed=1), lambda order: order // 6)
    made, run = plan(yard, "search", time_limit=0.1), Run(yard)
    for move in made.moves:
        run.push(move)
    assert run.complete
    assert made.reshuffles <= plan(yard, "minmax").reshuffles


def test_huge_order_numbers_change_nothing():
    yard = random_yard(4, 33, seed=1)
    huge = reordered(yard, lambda order: 10**30 + order)
    assert [choice[:2] for choice in solve(look(huge, None)).choices] == [
        choice[:2] for choice in solve(look(yard, None)).choices
    ]


@pytest.mark.parametrize("strategy", ["minmax", "search"])
@pytest.mark.parametrize("known", [1, 3, None])
def test_a_full_yard_ends_in_a_dead_end(strategy, known):
    yard = yard_of("2 / 5 / 6", "3 / 4 / 1", tiers=3, width=1)
    made = plan(yard, strategy, known=known, time_limit=AMPLE)
    assert [str(move.summary) for move in made.moves] == ["B1: stack B → truck"]
    assert isinstance(made.dead_end, DeadEnd) and not made.optimal
    assert str(made.dead_end) == "B2 is under 2 bundles; the other stacks have room for 1."


def test_it_steers_round_a_dead_end():
    yard = yard_of("3 / 2 / 4", "2b / 4b / 1 / 5", "3b / 5b", tiers=4, width=1)
    yard.set_closed("A", True)
    assert plan(yard, "minmax").dead_end
    assert plan(yard, "search").tally.dispatched == 9


def test_of_equal_plans_it_takes_the_one_that_leaves_the_stock_level():
    made = plan(yard_of("1 / a / b / c / d", "e / f / g", "h", "i", width=1), "search", time_limit=AMPLE)
    assert made.optimal
    assert sorted(move.destination.stack for move in made.moves[:4]) == ["C", "C", "D", "D"]


def test_planning_for_time_saves_time_and_claims_no_optimum():
    yard = random_yard(10, 50, seed=2)
    made = plan(yard, "search", goal="time", time_limit=0.1)
    assert made.tally.seconds < plan(yard, "minmax").tally.seconds
    assert not plan(yard_of("1 / 2", ""), "search", goal="time", time_limit=AMPLE).optimal


def test_for_time_a_near_stack_beats_a_far_one_where_nothing_is_blocked():
    yard = yard_of("1 / 3", "2", "", width=1)
    far = replace(yard.stacks["C"], position=yard.stacks["C"].position._replace(x=900))
    yard = Yard(yard.site, [yard.stacks["A"], yard.stacks["B"], far], yard.bundles.values())
    assert plan(yard, "search", time_limit=AMPLE).moves[0].destination.stack == "C"
    assert plan(yard, "search", goal="time", time_limit=AMPLE).moves[0].destination.stack == "B"


def test_the_reasons_name_the_earliest_bundle_below():
    made = plan(yard_of("1 / 6 / 4 / 3", "5 / 7", tiers=5, width=1), "search")
    assert [str(move.reason) for move in made.moves[:2]] == [
        "B3 blocks nothing on stack B: it leaves no later than B5, the earliest below.",
        "B4 can stay on stack B until B3 is wanted. The search found no better place.",
    ]


@pytest.mark.parametrize(("stacks", "tiers", "width"), [(1000, 3, 1), (3, 30, 12), (1000, 30, 12)])
def test_the_largest_sizes_are_planned(stacks, tiers, width):
    yard = random_yard(stacks, 60 if stacks * tiers < 10_000 else 0.3, tiers=tiers, width=width)
    yard = reordered(yard, lambda order: order if order <= 20 else None)
    assert plan(yard, "search", time_limit=0.05).tally.dispatched == 20


def test_stop_ends_a_long_search():
    stop, started = Event(), time.monotonic()
    search = make_strategy("search", Options(time_limit=600))
    Timer(0.1, stop.set).start()
    with pytest.raises(Cancelled):
        list(Planner(Run(random_yard(20, 83)), search, stop))
    assert time.monotonic() - started < 30
