from dataclasses import replace
from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ssbgui import read_yard, write_yard
from ssbgui.messages import Refusal
from ssbgui.shift import History, Shift
from ssbgui.shift.actions import changes, steps, stocktake
from ssbgui.shift.state.records import Findings
from ssbgui.shift.state.state import State
from ssbgui.strategies import Choice
from ssbgui.yard import Place
from tests.helpers import yard_of, yards
from tests.shift.plant import add, board, do


def guessed(yard, *names):
    return yard.rebuilt(stacks=[replace(s, unconfirmed=s.name in names) for s in yard.stacks.values()])


def unconfirmed(yard):
    return [name for name, stack in yard.stacks.items() if stack.unconfirmed]


def scan(shift, stack, tags):
    """A dot is an empty slot."""
    do(shift, stocktake.start, stack)
    for tag in tags.split():
        do(shift, stocktake.scan, shift.state.count, None if tag == "." else tag)


def count(shift, stack, tags):
    scan(shift, stack, tags)
    return do(shift, stocktake.finish)


def test_a_count_makes_the_record_what_was_seen(start):
    shift = start("a b c / d", "e f / g", "h")
    do(shift, stocktake.begin)
    assert count(shift, "A", "c . a new g") == "Stack A has 4 bundles. Missing: b, d. Unexpected: new, g."
    assert shift.yard.stacks["A"].tiers == (("c", None, "a"), ("new", "g", None))
    assert (shift.yard.stacks["B"].tiers, unconfirmed(shift.yard)) == ((("e", "f", None),), ["B"])
    count(shift, "B", "e f d")
    assert stocktake.result(shift.state) == Findings(("b",), ("new", "g", "d"))
    assert do(shift, stocktake.end) == "Stocktake ended. Stacks done: 2 of 3. Missing: 1. Unexpected: 3."
    assert (unconfirmed(shift.yard), [*shift.state.missing], shift.state.stocktake) == ([], ["b"], None)


def test_a_stack_that_loses_a_bundle_to_a_later_one_has_to_be_counted_again(start):
    shift = start("a b", "c")
    do(shift, stocktake.begin)
    count(shift, "A", "a b")
    count(shift, "B", "c b")
    assert ([*shift.state.stocktake], unconfirmed(shift.yard)) == (["B"], ["A"])


def test_a_bundle_that_turns_up_has_its_details_and_its_truck_again(plant):
    shift = plant("ca cb", "sa")
    add(shift, "T1,,ca,,")
    count(shift, "A", "cb")
    assert board(shift) == [("T1", "0 of 1", "ca is missing")]
    count(shift, "B", "sa ca")
    assert (board(shift), shift.yard.facts["ca"].material) == ([("T1", "0 of 1")], "C45")


@pytest.mark.parametrize("snapshot_every", [1, 1000])
def test_a_stocktake_survives_a_restart_and_a_handover_and_is_undone_scan_by_scan(
    start, monkeypatch, snapshot_every
):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", snapshot_every)
    shift = start("a b", "c d")
    do(shift, stocktake.begin)
    scan(shift, "A", "b")
    scan(shift, "B", "d . x")
    shift.close()
    with Shift(shift.path) as again:
        assert (again.state.count.scanned, again.state.stocktake) == (
            ("d", None, "x"),
            {"A": Findings(("a",))},
        )
        assert str(again.undo()) == "x counted"
        with again.hand_over(shift.path.with_name("next.shift")) as following:
            assert (following.state.count.scanned, [*following.state.stocktake]) == (("d", None), ["A"])
    assert History.read(shift.path).state.yard.place("b") == Place("A", 1, 1)


@pytest.mark.parametrize(
    ("tags", "why"),
    [
        ("a a", "counted already"),
        (". .", "would float"),
        ("a b c d e", "height limit"),
        ("n" * 101, "A tag is"),
    ],
)
def test_an_impossible_scan_is_refused(start, tags, why):
    with pytest.raises(Refusal, match=why):
        scan(start("", tiers=2, width=2), "A", tags)


def test_a_move_on_the_stack_ends_its_count_and_a_label_scanned_in_passing_counts_nothing(start):
    shift = start("a b", "c", "")
    scan(shift, "A", "")
    scan(shift, "B", "c")
    assert shift.yard.stacks["A"].count == 2
    shift.moved("a", "C")
    assert shift.state.count.stack == "B"
    shift.moved("b", "B")
    assert shift.state.count is None


def test_nothing_is_put_on_a_stack_of_a_bare_hall_before_it_has_been_seen(start):
    shift = start("", "")
    do(shift, stocktake.begin)
    do(shift, changes.announce, "new")
    stack = shift.instruction().destination.stack
    assert stocktake.to_check(shift.yard, shift.instruction()) == stack
    do(shift, stocktake.confirm, stack)
    assert stocktake.to_check(shift.yard, shift.instruction()) is None


def test_the_steps_of_a_truck_and_of_tidying_end_before_a_guess(tmp_path):
    yard = guessed(yard_of("1 / x", "2 / y", "", ""), "B")
    with Shift.create(tmp_path / "a.shift", yard, "ls") as shift:
        planned = steps.plan_more(shift.state, shift.instruction())
        assert [move.tag for move in planned.plan.moves] == ["x", "B1"]
        shift.state.tidy = tuple(Choice(tag, "C", shift.instruction().reason) for tag in "xy")
        assert [move.tag for move in steps.ahead(shift.state, yard.reshuffle("x", "C"))] == ["x"]


@pytest.mark.parametrize("suffix", ["json", "csv", "xlsx"])
def test_a_guess_stays_one_through_moves_a_handover_and_an_export(tmp_path, suffix):
    with Shift.create(tmp_path / "a.shift", guessed(yard_of("a / b", "c", ""), "A", "C"), "ls") as shift:
        shift.moved("c", "A")
        do(shift, changes.set_closed, "A", True)
        with shift.hand_over(tmp_path / "b.shift") as following:
            write_yard(following.yard, tmp_path / f"stock.{suffix}")
    assert unconfirmed(read_yard(tmp_path / f"stock.{suffix}")) == ["A", "C"]


def test_one_guessed_place_makes_its_stack_unconfirmed_in_an_export(start):
    shift = start("a", "b", "c")
    do(shift, changes.correct, "a", Place("B", 1, 1))
    assert (unconfirmed(shift.yard), unconfirmed(shift.state.stock_to_save)) == ([], ["A"])


def test_no_number_is_printed_twice_not_even_after_undo(start):
    shift = start("a")
    count(shift, "A", "a L0002")
    printed = []
    for _ in range(2):
        tags, entry = stocktake.new_numbers(shift.state, 2)
        shift.change(entry)
        shift.undo()
        printed += tags
    assert printed == ["L0001", "L0003", "L0004", "L0005"]


@given(yards(), st.randoms())
def test_whatever_the_record_said_one_round_of_the_hall_gives_the_truth(recorded, chance):
    tags = [*recorded.bundles, "x", "y"]
    really = dict(zip(tags, chance.sample(tags, len(tags)), strict=True))
    truth = {
        name: tuple(tuple(really.get(tag) for tag in tier) for tier in stack.tiers)
        for name, stack in recorded.stacks.items()
    }
    state = State(recorded.copy(), now=datetime(2026, 3, 2), strategy="ls")
    stocktake.begin(state).apply(state)
    for name in chance.sample(list(truth), len(truth)):
        stocktake.start(state, name).apply(state)
        for tag in (tag for tier in truth[name] for tag in tier):
            stocktake.scan(state, state.count, tag).apply(state)
        stocktake.finish(state).apply(state)
    assert {name: stack.tiers for name, stack in state.yard.stacks.items()} == truth
    assert (unconfirmed(state.yard), state.stocktake.keys()) == ([], truth.keys())
    assert set(stocktake.result(state).missing) == recorded.bundles.keys() - state.yard.bundles.keys()
    kept = recorded.bundles.keys() & state.yard.bundles.keys()
    assert all(state.yard.bundles[tag] == recorded.bundles[tag] for tag in kept)
