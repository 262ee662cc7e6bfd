from dataclasses import replace

import pytest

from ssbgui.strategies import Options, advise, make_strategy
from ssbgui.yard import Bundle, Door, Point, WorkingYard
from tests.helpers import yard_of


def row_of(*stacks, doors=(), **details):
    """Stacks in one row, with the bay beside A."""
    yard = yard_of(*stacks, tiers=3, width=2)
    placed = [replace(stack, position=Point(7 * i, 0)) for i, stack in enumerate(yard.stacks.values())]
    bundles = [replace(bundle, details=details.get(tag, {})) for tag, bundle in yard.bundles.items()]
    site = replace(yard.site, bay=Point(-7, 0), doors=doors)
    return yard.rebuilt(site=site, stacks=placed, bundles=bundles)


def advice(yard, arriving=None, **options):
    work = WorkingYard(yard, arriving=None if arriving is None else Bundle("new", None, arriving))
    move = advise(work, make_strategy("skilled", Options(**options)))
    return move.tag, move.destination and move.destination.stack


C45 = {"material": "C45-30", "due": "2026-03-09"}
EARLY, LATE = {"due": "2026-03-05"}, {"due": "2026-03-20"}


@pytest.mark.parametrize(
    ("stacks", "details", "stack"),
    [
        (["a", "b", "c"], {"a": LATE, "c": C45}, "C"),
        (["a", "b", "c"], {"a": LATE, "c": {"Werkstoff": "c45 30", "Termin": "9 Mar 2026"}}, "C"),
        (["a", "b", "c x / y"], {"a": EARLY, "b": LATE, "c": C45}, "B"),  # its kind is not on top
        (["a", "b", "c 1"], {"a": EARLY, "c": C45}, "B"),  # a known load needs C
        (["a 1", "2 / b", "c 3"], {"c": C45}, "C"),  # and all the others too
        (["a x", "b y", "c", "d", "e"], dict.fromkeys("abcde", EARLY), "C"),
        (["a x", "b y", "c z", "d w", "e"], dict.fromkeys("abcde", EARLY), "A"),  # E is only the fifth
    ],
)
def test_an_arrival_joins_its_kind_or_lies_on_later_bundles_or_takes_the_most_room(stacks, details, stack):
    assert advice(row_of(*stacks, **details), C45) == ("new", stack)


def test_blank_values_are_no_kind_and_other_columns_can_be_kept_together():
    yard = row_of("a x", "b", "c y", c={"Customer": "K7"})
    assert advice(yard, {"Customer": "K7"}) == ("new", "B")
    assert advice(yard, {"Customer": "K7"}, keep_together=("customer",)) == ("new", "C")


@pytest.mark.parametrize(("between", "stack"), [(7, "I"), (8, "B")])
def test_a_blocker_looks_at_the_nearest_eight_only(between, stack):
    yard = row_of("1 / x y", *[""] * between, "kin", x=C45, kin=C45)
    assert advice(yard) == ("x", stack)


def test_a_blocker_may_cover_a_later_load_but_not_an_earlier_one():
    assert advice(row_of("1 / 3", "2", "4 x")) == ("B3", "C")


def test_the_least_buried_goes_first_and_then_the_nearest_to_the_door():
    yard = row_of("a", "b", "c / x", doors=(Door("West", Point(-7, 0)), Door("East", Point(21, 0))))
    yard.add_load("T1", None, ["a", "b", "c"], door="East")
    assert advice(yard) == ("b", None)
