"""Every strategy in halls with several doors and stacks of different widths."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ssbgui import plan, random_yard
from ssbgui.compiled.travel import travel_table
from ssbgui.strategies import STRATEGIES, Options, advise, finish, make_strategy
from ssbgui.yard import Bundle, Door, Load, Run, Size, WorkingYard, build_yard, entries
from tests.halls import DOORS, through_hall
from tests.helpers import yards


@st.composite
def halls(draw):
    yard = draw(yards())
    tiers, width = yard.site.size.tiers, yard.site.size.width
    stacks = [replace(s, size=Size(tiers, width + draw(st.integers(0, 2)))) for s in yard.stacks.values()]
    doors = st.sampled_from(["", "Bay 2", "Rail", "Saw"])
    loads = [Load(order, door=draw(doors)) for order in yard.orders.numbers()]
    return build_yard(replace(yard.site, doors=DOORS), stacks, entries(yard), loads)


def seconds_by_hand(yard, moves):
    doors = {door.name: door.position for door in DOORS}
    here, seconds = yard.site.bay, 0
    for move in moves:
        for place in (move.source, move.destination):
            there = (
                yard.stacks[place.stack].position if place else doors[yard.loads[move.order].door or "Bay 1"]
            )
            seconds += max(abs(there.x - here.x) * 0.75, abs(there.y - here.y) * 1.5)
            seconds += 15 + 5 * (yard.site.size.tiers + 1 - (place.tier if place else 1))
            here = there
    return seconds


@pytest.mark.parametrize("name", STRATEGIES)
@given(halls(), st.sampled_from(["reshuffles", "time"]))
@settings(max_examples=20)
def test_a_plan_is_legal_and_costed_to_each_loads_door(name, yard, goal):
    made = finish(Run(yard), make_strategy(name, Options(goal=goal, time_limit=0.01)))
    assert (made.tally.dispatched == yard.waiting) == (made.dead_end is None)
    assert made.tally.seconds == pytest.approx(seconds_by_hand(yard, made.moves))


@pytest.mark.parametrize(("door", "stack"), [("Mill", "A3"), ("Saw", "B3")])
def test_habit_puts_an_arrival_on_the_stack_nearest_to_its_door(door, stack):
    work = WorkingYard(through_hall())
    work.expect([new := Bundle("new")], door)
    work.arriving = new
    move = advise(work, make_strategy("ns"))
    assert (move.door, move.destination.stack) == (door, stack)


def test_the_table_of_travel_is_the_cranes_own():
    geometry = through_hall().geometry
    expected = [[geometry.crane.travel_seconds(a, b) for b in geometry.points] for a in geometry.points]
    assert travel_table(geometry).tolist() == expected
    assert geometry.points[geometry.door_number("", "in")] == DOORS[3].position


@pytest.mark.parametrize(
    ("name", "known", "reshuffles", "seconds"),
    [
        ("ls", None, 716, 130989.75),
        ("ns", None, 1334, 144186.0),
        ("minmax", None, 364, 88008.75),
        ("minmax", 5, 682, 125094.5),
    ],
)
def test_a_yard_with_one_door_keeps_its_plans_whether_or_not_the_door_has_a_name(
    name, known, reshuffles, seconds
):
    """The figures are those of the last release without doors."""
    yard = random_yard(30, 67, seed=30, uneven=True)
    named = yard.rebuilt(site=replace(yard.site, doors=(Door("Gate", yard.site.bay),)))
    for each in (yard, named):
        made = plan(each, name, known=known)
        assert (made.reshuffles, round(made.tally.seconds, 3)) == (reshuffles, seconds)
