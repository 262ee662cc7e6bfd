from dataclasses import replace
from datetime import datetime

import pytest

from ssbgui.strategies import STRATEGIES
from ssbgui.yard import Bundle, Entry, IllegalMove, Line, Place, Run
from ssbgui.yard.build import corrections
from tests.helpers import plan_of, yard_of
from tests.plants import with_details, with_rules

MORNING = datetime(2026, 3, 2, 7, 30)


def stock(**details):
    return with_details(yard_of("a / b / c", "d / e", "", "", width=1), {"material": "C45-30"}, **details)


def leaving(yard, strategy="ls"):
    plan = plan_of(yard, strategy, time_limit=0.05)
    assert plan.dead_end is None
    return [(move.tag, move.order) for move in plan.moves if move.kind == "dispatch"], [*map(str, plan.short)]


def test_a_material_line_takes_the_least_buried_match():
    yard = stock(c={"material": "S355"}, e={"material": "c45 30"})
    yard.add_load("T1", MORNING, [], [Line("C45-30", 2)])
    assert (yard.waiting, leaving(yard)) == (2, ([("e", 1), ("d", 1)], []))


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_no_strategy_takes_a_bundle_on_hold_or_one_that_another_line_names(strategy):
    yard = stock(c={"hold": "yes"}, d={"hold": "yes"})
    yard.add_load("T1", None, [], [Line("C45-30", 3)])
    yard.add_load("T2", None, ["e", "d", "z"])
    gone, short = leaving(yard, strategy)
    assert (sorted(gone[:2]), gone[2:]) == ([("a", 1), ("b", 1)], [("e", 2)])
    assert short == [
        "Truck T1: short of 1 × C45-30.",
        "Truck T2: d is on hold.",
        "Truck T2: z has not come in.",
    ]


def test_tonnes_are_reached_and_not_passed_by_a_whole_bundle():
    yard = stock(**{tag: {"mass": "2,5 t"} for tag in "abde"})
    yard.add_load("T1", None, [], [Line("C45-30", tonnes=5)])
    yard.add_load("T2", None, [], [Line("C45-30", tonnes=5.5)])
    gone, short = leaving(yard)
    assert ([order for _, order in gone], short) == ([1, 1, 2, 2], ["Truck T2: short of 0.5 t C45-30."])


def test_one_heat_is_a_heat_that_can_fill_the_line():
    yard = stock(a={"heat": "H1"}, b={"heat": "H1"}, c={"heat": "H2"}, e={"heat": "H3"})
    yard.add_load("T1", None, [], [Line("C45-30"), Line("C45-30", 2, one_heat=True)])
    gone, short = leaving(yard)
    assert (gone[:2], len(gone), short) == ([("b", 1), ("a", 1)], 3, [])


def test_a_heat_that_a_later_truck_asks_for_is_left_for_it():
    yard = stock(c={"heat": "H2"}, e={"heat": "H2"})
    yard.add_load("T1", None, [], [Line("C45-30")])
    yard.add_load("T2", None, [], [Line("C45-30", 2, heat="h2")])
    assert [outlook.short for outlook in yard.orders.outlooks()] == [(), ()]
    gone, short = leaving(yard)
    assert ({tag for tag, order in gone if order == 2}, short) == ({"c", "e"}, [])


@pytest.mark.parametrize(("days", "first"), [(None, "c"), (30, "a"), (61, "c")])
def test_bundles_past_the_maximum_age_go_first(days, first):
    yard = stock(a={"received": "2026-01-01"}, c={"received": "2026-02-27"})
    yard = yard.rebuilt(site=replace(yard.site, max_age_days=days))
    yard.add_load("T1", MORNING, [], [Line("C45-30")])
    assert leaving(yard)[0] == [(first, 1)]


def test_an_awaited_bundle_joins_its_load_as_it_comes_in():
    yard = stock()
    yard.add_load("T1", None, ["new"])
    assert yard.load_in_hand is None
    yard.apply(yard.arrival(Bundle("new"), "C"))
    assert (yard.load_in_hand.name, leaving(yard)) == ("T1", ([("new", 1)], []))


def test_another_material_is_out_of_turn():
    yard = stock(c={"material": "S355"})
    yard.add_load("T1", None, [], [Line("C45-30")])
    with pytest.raises(IllegalMove, match="not the next to leave"):
        Run(yard).push(yard.dispatch("c"))


def test_going_back_takes_bundles_off_the_truck():
    yard = stock()
    yard.add_load("T1", None, ["a"], [Line("C45-30", 2)])
    run = Run(yard)
    for move in plan_of(yard).moves:
        run.push(move)
    assert (run.complete, len(run.yard.loads[1].loaded)) == (True, 3)
    jumper = run.copy()
    jumper.jump(0, run.moves, run.tallies)
    assert (jumper.yard, jumper.yard.waiting) == (yard, 3)
    jumper.jump(len(run.moves), run.moves, run.tallies)
    assert jumper.yard == run.yard
    while run.moves:
        run.jump(len(run.moves) - 1, run.moves, run.tallies)
    assert run.yard == yard


def test_the_lower_bound_leaves_out_a_blocker_that_may_itself_leave():
    yard = stock()
    yard.add_load("T1", None, ["a"], [Line("C45-30", 2)])
    assert yard.lower_bound() == 0


def test_a_move_outside_the_load_leaves_the_target_as_it_is():
    yard = yard_of("1 / x", "y", "")
    assert yard.wanted(yard.reshuffle("y", "C")) == yard.wanted(yard.dispatch("y")) == "B1"


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_younger_bundle_fills_the_line_when_the_old_one_cannot_be_fetched(strategy):
    yard = stock(a={"received": "2026-01-01", "mass": "6 t"}, **{tag: {"mass": "2 t"} for tag in "bcde"})
    yard = with_rules(yard.rebuilt(site=replace(yard.site, max_age_days=30)), crane_max_mass="5 t")
    yard.add_load("T1", MORNING, [], [Line("C45-30", 2)])
    gone, short = leaving(yard, strategy)
    assert (len(gone), short) == (2, [])


def test_one_heat_is_not_a_heat_that_the_crane_cannot_lift():
    heats = {tag: {"heat": heat, "mass": "2 t"} for tag, heat in zip("acde", "1122", strict=True)}
    yard = with_rules(stock(**heats | {"a": {"heat": "1", "mass": "6 t"}}), crane_max_mass="5 t")
    yard.add_load("T1", None, [], [Line("C45-30", 2, one_heat=True)])
    assert leaving(yard) == ([("e", 1), ("d", 1)], [])


@pytest.mark.parametrize("first", [Line("C45-30"), Line("C45-30", 2, one_heat=True)])
@pytest.mark.parametrize("large", [Line("C45-30", 3, one_heat=True), Line("C45-30", tonnes=5, one_heat=True)])
@pytest.mark.parametrize("same_truck", [False, True])
def test_the_only_heat_that_fills_a_later_line_is_left_for_it(first, large, same_truck):
    yard = stock(**{tag: {"heat": "H1" if tag in "abc" else "H2", "mass": "2 t"} for tag in "abcde"})
    for lines in [[first, large]] if same_truck else [[first], [large]]:
        yard.add_load("T", None, [], lines)
    assert not any(outlook.short for outlook in yard.orders.outlooks())
    assert leaving(yard)[1] == []


def test_a_heat_with_enough_for_both_trucks_is_not_held_back():
    yard = stock(**{tag: {"heat": "H1"} for tag in "ce"})
    yard.add_load("T1", None, [], [Line("C45-30")])
    yard.add_load("T2", None, [], [Line("C45-30", heat="H1")])
    assert leaving(yard) == ([("c", 1), ("e", 2)], [])


def test_an_awaited_tag_that_is_typed_in_joins_its_load():
    yard = stock()
    yard.add_load("T1", None, ["new"])
    added = corrections.add_bundles(yard, [Entry(Bundle("new"), Place("C", 1, 1))])
    assert leaving(added) == leaving(corrections.retag(yard, "c", "new")) == ([("new", 1)], [])
    assert leaving(corrections.retag(added, "new", "newer")) == ([("newer", 1)], [])
