from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from ssbgui.strategies import as_move, make_strategy, tidy
from ssbgui.study.plants import make_plant
from ssbgui.study.replay import Terms, history_of, replay
from ssbgui.yard import Line, Point, WorkingYard
from tests.helpers import yard_of
from tests.plants import Checker, random_ruled, with_details

NOW = datetime(2026, 3, 2, 8)
NOON = NOW + timedelta(hours=4)


def offer(yard, now=NOW):
    return tidy(WorkingYard(yard, now, tidies=True), make_strategy("least-time"))


def tidied(yard):
    """Every move that it offers, until it has no more."""
    moves = []
    while tidying := offer(yard):
        assert tidying.saves_seconds > 0
        for choice in tidying.choices:
            moves.append(as_move(choice, yard))
            yard.apply(moves[-1])
        assert len(moves) < 200
    return moves


def test_nothing_is_tidied_without_a_truck():
    assert offer(yard_of("a / b", "c / d", "")) is None


def test_it_digs_for_the_first_truck_first_and_says_what_that_saves():
    yard = yard_of("a / x / y", "b / z", "", "", width=1)
    yard.add_load("T1", NOON, ["a"])
    yard.add_load("T2", NOON + timedelta(hours=1), ["b"])
    tidying = offer(yard)
    assert tidying.load.name == "T1"
    assert [choice.tag for choice in tidying.choices[:2]] == ["y", "x"]
    assert str(tidying.choices[0].reason) == "y lies on a, which truck T1 is to take."
    assert 2 * 65 < tidying.saves_seconds < 2 * 110  # each: 65 s on the hook, and a short run there and back
    tidied(yard)
    assert yard.blockers("a") == yard.blockers("b") == []


def far_off():
    yard = yard_of("x", "a", width=1)
    stacks = [replace(s, position=Point(x, 0)) for s, x in zip(yard.stacks.values(), (0, 80), strict=True)]
    more = [replace(stacks[0], name=f"N{i}", tiers=(), position=Point(6.0 * i, 8)) for i in range(6)]
    yard = yard.rebuilt(stacks=stacks + more)
    yard.add_load("T1", NOON, ["a"])
    return yard


def test_a_far_bundle_is_laid_ready_by_the_bay():
    tidying = offer(far_off())
    assert [str(choice.reason) for choice in tidying.choices] == ["From A, a is on truck T1 125 s sooner."]
    assert tidying.saves_seconds == pytest.approx(2 * 60 + 5)  # 80 m less each way, and one tier higher


def test_nothing_is_laid_ready_when_the_truck_would_wait_for_it():
    assert offer(far_off(), NOON - timedelta(minutes=1)) is None


@pytest.mark.parametrize(
    "line, freed",
    [
        (Line("C45"), "a"),
        (Line("C45", heat="2"), "b"),
        (Line("C45", 2, one_heat=True), "bc"),
        (Line("C45", tonnes=3), "abc"),
    ],
)
def test_it_digs_for_bundles_that_the_line_accepts(line, freed):
    yard = yard_of("a h / x", "b c / y z / w", "held", "", "", "", width=2)
    own = {tag: {"material": "C45", "heat": "1" if tag == "a" else "2"} for tag in ("a", "b", "c", "held")}
    own["held"]["hold"] = "yes"
    yard = with_details(yard, {"material": "S355", "mass": "2 t"}, **own)
    yard.add_load("T1", NOON, [], [line])
    tidied(yard)
    free = {tag for tag in "abc" if not yard.blockers(tag)}
    assert free == ({"b", "c"} if freed == "b" else set(freed))


def test_it_breaks_no_rule_and_comes_to_an_end():
    count = 0
    for seed in range(80):
        ruled = random_ruled(seed)
        checker = Checker(ruled)
        for move in tidied(ruled.yard.copy()):
            checker.make(move)
            count += 1
    assert count > 50


@pytest.mark.parametrize("kind, most", [("mill", 0.75), ("depot", 0.8)])
def test_trucks_wait_less(kind, most):
    stock, rows = make_plant(kind, 16, 60, days=3, days_of_habit=6)
    tidy, plain = (
        replay(stock, history_of(rows), make_strategy("least-time"), Terms(8, tidy)) for tidy in (True, False)
    )
    assert tidy.truck_minutes < most * plain.truck_minutes
    assert tidy.crane_hours < 1.35 * plain.crane_hours
