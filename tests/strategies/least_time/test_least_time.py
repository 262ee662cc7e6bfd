import functools
import re
import subprocess
import sys
from dataclasses import replace
from datetime import datetime, timedelta

import pytest
from hypothesis import given, settings

from ssbgui.strategies import Options, advise, make_strategy, tidy
from ssbgui.strategies.least_time import LeastTime
from ssbgui.study.plants import KINDS, NOTICE_HOURS, make_plant
from ssbgui.study.replay import Terms, history_of, replay
from ssbgui.yard import Bundle, Crane, IllegalMove, Line, Point, WorkingYard, look, random_yard
from tests.helpers import plan_of, yard_of, yards
from tests.plants import with_details, with_rules

NOW = datetime(2026, 3, 2, 8)


def advice(yard, coming=(), **known):
    work = WorkingYard(yard, **{"now": NOW} | known)
    if coming:
        work.expect([work.arriving, *coming])
    return advise(work, make_strategy("least-time"))


def placed(yard, **points):
    stacks = [replace(s, position=Point(*points.get(name, s.position))) for name, s in yard.stacks.items()]
    return yard.rebuilt(stacks=stacks)


def due(day, material="C45"):
    return {"material": material, "due": f"2026-03-{day:02}"}


class Forgetful(LeastTime):
    """As Advise uses it: a new one for each move."""

    def decide(self, view, stop):
        return LeastTime(self.options).decide(view, stop)

    def tidy(self, view, stop):
        return LeastTime(self.options).tidy(view, stop)


# Places


@pytest.mark.parametrize("soon, late", ["BC", "CB"])
def test_a_blocker_keeps_off_what_is_due_before_it(soon, late):
    yard = placed(yard_of("1 / x", "B", "C", width=1), A=(6, 0), B=(6, 8), C=(6, -8))
    yard = with_details(yard, B1=due(2), x=due(12, "S355"), **{soon: due(4), late: due(25)})
    move = advice(yard.rebuilt(site=replace(yard.site, bay=Point(-6, 0))))
    assert move.destination.stack == late
    assert str(move.reason) == f"Near, and nothing in {late} is due before this one."


def test_due_dates_count_when_they_all_have_passed_or_the_day_is_unknown():
    yard = placed(yard_of("1 / x", "b", "c", "d", width=1), A=(6, 0), B=(6, 8), C=(6, -8), D=(200, 0))
    yard = with_details(yard, B1=due(2), x=due(12, "S355"), b=due(4), c=due(25), d=due(3))
    for now in (None, NOW + timedelta(days=300)):
        assert advice(yard, now=now).destination.stack == "C"


def test_a_blocker_keeps_off_an_announced_bundle():
    yard = placed(yard_of("1 / x", "2", "c", width=1), A=(6, 0), B=(6, 6), C=(6, -8))
    assert advice(yard).destination.stack == "C"


def test_an_arrival_joins_its_batch():
    yard = placed(yard_of("a b c", "d e f", "g h i"), A=(0, 0), B=(0, 6), C=(0, -6))
    yard = with_details(yard, due(9), **dict.fromkeys("ghi", due(10, "S355")))
    move = advice(yard, arriving=Bundle("new", None, due(10, "S355")))
    assert (move.destination.stack, str(move.reason)) == ("C", "Near, and it joins its batch on C.")


def test_the_cranes_own_speeds_decide_what_is_near():
    yard = placed(yard_of("1 / x", "b", "c", width=1), A=(0, 0), B=(30, 0), C=(0, 30))
    yard = yard.rebuilt(site=replace(yard.site, bay=Point(-6, -6)))
    for crane, stack in ((Crane(bridge=120, trolley=20), "B"), (Crane(bridge=20, trolley=120), "C")):
        assert advice(yard.rebuilt(site=replace(yard.site, crane=crane))).destination.stack == stack


def test_the_blocker_that_leaves_last_is_lifted_first():
    assert plan_of(yard_of("1 a b / 3 5 4", "", ""), "least-time").moves[0].tag == "B5"


def test_costs_are_seconds_above_the_advised_stack():
    yard = placed(yard_of("1 / x", "b", "c", "d d2 / d3", width=2, tiers=2), B=(6, 0), C=(206, 0))
    view, strategy = look(with_rules(yard, D={"stack_tiers": 1}), None), LeastTime(Options())
    costs = strategy.costs(view, "x")
    assert list(costs) == ["B", "C"] and costs["B"] == 0
    assert 150 < costs["C"] < 900  # 200 m more is 150 s each way, and then it must be fetched
    assert strategy.put(view, "x")[0].name == "B"


def test_the_reason_names_the_rule_against_the_best_stack():
    yard = placed(yard_of("1 / x", "a b c", "d e f", "g h i"), B=(6, 0), C=(60, 0), D=(200, 0))
    yard = with_rules(with_details(yard, {"mass": "10,3 t"}), B={"stack_max_mass": 40000})
    assert str(advice(yard).reason).startswith("Not B: it would hold 41.2 t of 40. ")


def test_the_reason_says_when_there_is_no_choice():
    yard = yard_of("1 / x", "b / c", "d", width=1, tiers=2)
    assert str(advice(yard).reason) == "Stack C is the only one that can take it."


# Loads


def test_within_a_load_what_lies_free_goes_first_and_then_the_least_buried():
    yard = yard_of("1a / x / y", "1b / z", "w / 1c", "", "", width=1)
    moves = plan_of(yard, "least-time").moves
    assert [move.tag for move in moves if move.kind == "dispatch"] == ["B1c", "B1b", "B1a"]


def test_a_load_begins_where_the_crane_is():
    yard = placed(yard_of("1a", "1b", ""), A=(0, 0), B=(50, 0), C=(56, 0))
    last = yard.arrival(Bundle("x"), "C")
    yard.apply(last)
    assert advice(yard, last=last).tag == "B1b"


def test_a_material_line_takes_the_near_free_bundle_and_of_equals_the_oldest():
    yard = placed(yard_of("far", "deep / x", "new old", width=2), A=(60, 0), B=(0, 0), C=(6, 0))
    fresh = {"material": "C45", "received": "2026-02-20"}
    yard = with_details(yard, fresh, x={"material": "S355"}, old={"received": "2026-01-05"})
    yard.add_load("T1", NOW, [], [Line("C45")])
    move = advice(yard)
    assert (move.tag, str(move.reason)) == ("old", "The truck takes C45, and nothing is on top of old.")


def test_one_dig_that_frees_the_whole_line_is_preferred():
    yard = placed(yard_of("a b c / x y z", "d e f / u v w", "", ""), A=(0, 0), B=(0, 6))
    yard = with_details(yard, {"material": "S355"}, **{tag: {"material": "C45"} for tag in "adef"})
    yard.add_load("T1", NOW, [], [Line("C45", 3)])
    assert plan_of(yard, "least-time").reshuffles == 3


# Whole runs


@settings(max_examples=60)
@given(yards())
def test_it_finishes_any_yard_or_stops_before_a_dig(yard):
    plan = plan_of(yard, "least-time")
    if plan.dead_end:
        assert not plan.moves or plan.moves[-1].kind == "dispatch"
    else:
        assert plan.tally.dispatched == yard.waiting


@pytest.mark.parametrize("known, rivals", [(1, ["ns"]), (10, ["ns", "ls", "minmax"]), (None, ["minmax"])])
def test_it_empties_the_papers_yards_soonest(known, rivals):
    some = [random_yard(10, 67, seed=seed) for seed in range(6)]

    def seconds(strategy):
        return sum(plan_of(yard, strategy, known=known).tally.seconds for yard in some)

    assert seconds("least-time") < min(map(seconds, rivals))


@pytest.mark.parametrize("kind, most", [("blind", 0.95), ("mill", 0.85), ("depot", 0.93)])
def test_it_beats_habit_on_a_working_plant(kind, most):
    stock, rows = make_plant(kind, 16, 55, days=6, days_of_habit=6)
    ours, habit = (
        replay(stock, history_of(rows), make_strategy(name), Terms(NOTICE_HOURS[kind]))
        for name in ("least-time", "ns")
    )
    assert ours.tally.dispatched == habit.tally.dispatched
    assert ours.crane_hours < most * habit.crane_hours


@pytest.mark.parametrize("kind", KINDS)
def test_a_new_strategy_for_each_move_gives_the_same_advice(kind):
    stock, rows = make_plant(kind, 10, 60, days=1, days_of_habit=2)
    kept, new = (
        replay(stock, history_of(rows), each(Options()), Terms(8, True)) for each in (LeastTime, Forgetful)
    )
    assert kept.steps == new.steps
    assert [step.move.reason for step in kept.steps] == [step.move.reason for step in new.steps]


def test_it_notices_changed_details_and_a_changed_floor():
    yard = placed(yard_of("1 / x", "b", "c", width=1), A=(6, 0), B=(6, 8), C=(6, -8))
    yard, strategy = (
        with_details(yard, B1=due(2), x=due(12, "S355"), b=due(4), c=due(25)),
        LeastTime(Options()),
    )
    assert advise(WorkingYard(yard, NOW), strategy).destination.stack == "C"
    yard.set_details("b", due(25))
    yard.set_details("c", due(4))
    assert advise(WorkingYard(yard, NOW), strategy).destination.stack == "B"
    assert advise(WorkingYard(placed(yard, B=(900, 0)), NOW), strategy).destination.stack == "C"
    assert tidy(WorkingYard(yard_of("a")), strategy) is None


def test_it_goes_on_after_an_arrival_with_a_tag_that_is_taken():
    yard, strategy = yard_of("1 / x", "", ""), LeastTime(Options())
    with pytest.raises(IllegalMove):
        advise(WorkingYard(yard, arriving=Bundle("x")), strategy)
    assert advise(WorkingYard(yard), strategy).tag == "x"


def test_every_reason_is_true():
    seen = set()
    for kind in KINDS:
        yard, rows = make_plant(kind, 12, 60, days=2, days_of_habit=3)
        for step in replay(
            yard, history_of(rows), make_strategy("least-time"), Terms(NOTICE_HOURS[kind])
        ).steps:
            if step.move.destination:
                for pattern, holds in claims(yard, step.move).items():
                    if found := re.search(pattern, str(step.move.reason)):
                        assert holds(*found.groups()), str(step.move.reason)
                        seen.add(pattern)
            place = yard.possible_move(
                step.move.bundle, getattr(step.move.destination, "stack", None), arriving=not step.move.source
            )
            yard.record(place)
    assert len(seen) >= 9


def claims(yard, move):
    stack, own = yard.stacks[move.destination.stack], move.bundle.details
    under = [yard.bundles[tag].details for place, tag in stack if place.tier < move.destination.tier]
    others = [s for s in yard.stacks.values() if s is not stack]
    elsewhere = {yard.bundles[tag].details.get("material") for s in others for tag in s.top}
    origin = yard.stacks[move.source.stack].position if move.source else yard.site.bay
    run = {name: yard.site.crane.travel_seconds(origin, s.position) for name, s in yard.stacks.items()}
    to_bay = functools.partial(yard.site.crane.travel_seconds, yard.site.bay)
    nearer = [s for s in others if s.room and 0 < run[s.name] < run[stack.name]]
    return {
        "^Near": lambda: run[stack.name] < 20,
        "^The nearest": lambda: not nearer,
        "^Further": lambda: nearer,
        "is empty": lambda: not stack.count,
        "joins its batch": lambda: any(yard.bundles[tag].details == own for tag in stack.top),
        r"joins the (\S+)": lambda name: name in [yard.bundles[tag].details["material"] for tag in stack.top],
        "covers nothing": lambda: not under,
        "is due before it": lambda: all(each["due"] >= own["due"] for each in under),
        "nearer the truck bay": lambda: to_bay(stack.position) < to_bay(origin),
        "is due before this": lambda: all(yard.bundles[tag].details["due"] >= own["due"] for _, tag in stack),
        "free elsewhere": lambda: all(each["material"] in elsewhere for each in under),
        r"covers only (\d+)": lambda count: len(under) == int(count),
        "buries nothing new": lambda: move.destination.tier == len(stack.tiers),
        r"when (\S+) leaves": lambda tag: yard.place(tag)[:2] < move.destination[:2],
        r"room for (\d+)": lambda count: stack.room == int(count),
    }


def test_it_needs_no_compiler():
    code = (
        "import sys, ssbgui; ssbgui.plan(ssbgui.random_yard(4, 50), 'least-time');"
        "sys.exit('numba' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
