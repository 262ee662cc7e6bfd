import pytest
from hypothesis import given
from hypothesis import strategies as st

from ssbgui.strategies import finish, make_strategy, plan
from ssbgui.yard import Bundle, IllegalMove, Move, Place, Run, build_yard, entries, with_arrivals
from tests.helpers import yard_of, yards


def test_any_higher_tier_blocks_and_neighbours_do_not():
    yard = yard_of("1 2 3 / . . 4", "")
    assert yard.blockers("B1") == ["B4"]
    assert yard_of("2 1 3", "").blockers("B1") == []
    with pytest.raises(IllegalMove, match=r"B1 is under 1 bundle\.") as refusal:
        yard.dispatch("B1")
    assert refusal.value.blockers == ("B4",)


@pytest.mark.parametrize(
    ("stack", "landing", "room"),
    [
        ("", (1, 1), 18),
        ("5 . 6", (1, 2), 16),
        ("5 6 7", (2, 1), 15),
        ("5 . 6 / . 7 .", (2, 1), 14),  # the covered gap is out of reach
    ],
)
def test_a_bundle_lands_in_the_leftmost_free_slot_on_top(stack, landing, room):
    yard = yard_of("1 / 2", stack)
    assert yard.reshuffle("B2", "B").destination == Place("B", *landing)
    assert yard.stacks["B"].room == room


def test_a_covered_gap_is_usable_again_once_its_tier_is_on_top():
    yard = yard_of("5 . 6 / . 7 .", "")
    yard.apply(yard.reshuffle("B7", "B"))
    assert yard.stacks["A"].landing == Place("A", 1, 2)


@pytest.mark.parametrize(
    ("stack", "why"),
    [("A", "already on stack A"), ("B", "height limit"), ("C", "closed"), ("Z", "no stack Z")],
)
def test_impossible_destinations_say_why(stack, why):
    yard = yard_of("1 / 2", "3 / 4", "", tiers=2, width=1)
    yard.set_closed("C", True)
    with pytest.raises(IllegalMove, match=why):
        yard.reshuffle("B2", stack)


def test_a_run_refuses_wrong_moves_and_stays_as_it_was():
    yard = yard_of("1 / 3", "2", "")
    run = Run(yard)
    hovering = Move(yard.bundles["B3"], Place("A", 2, 1), Place("C", 2, 1))
    for move, why in (
        (yard.dispatch("B2"), "not the next to leave"),
        (yard.reshuffle("B2", "C"), "not in the way"),
        (hovering, "would land in stack C, tier 1, slot 1"),
    ):
        with pytest.raises(IllegalMove, match=why):
            run.push(move)
    assert (run.yard, run.moves) == (yard, [])


def test_within_a_load_the_least_buried_bundle_goes_first():
    assert yard_of("1a / x y", "1b / z", "2").target() == "B1b"


def test_unordered_stock_blocks_and_stays():
    made = plan(yard_of("1 / x", "y"))
    assert [(move.kind, move.tag) for move in made.moves] == [("reshuffle", "x"), ("dispatch", "B1")]


def test_a_dead_end_is_known_before_the_first_lift_and_a_temporary_stack_solves_it():
    yard = yard_of("1 / 2 / 3", "4 / 5", tiers=3, width=1)
    stuck = plan(yard)
    assert stuck.moves == ()
    assert str(stuck.dead_end.message) == "B1 is under 2 bundles; the other stacks have room for 1."
    assert not stuck.optimal
    assert yard.add_temporary_stack().name == "T1"
    assert plan(yard).tally.dispatched == 5


def test_the_lower_bound_counts_bundles_above_an_earlier_one():
    assert yard_of("1 / 3 / 2", width=1).lower_bound() == 2
    assert yard_of("2 5 6 / 1 2b x").lower_bound() == 1


def test_crane_time_counts_the_empty_run_the_hoist_and_the_hooking():
    made = plan(yard_of("1 / x", ""))
    # Bay to A, A to B, B to A and A to the bay are 6.5 m each, at 80 m/min. The hook goes down and up
    # 2.5 m once and 3 m three times, at 12 m/min, and hooks on or off four times.
    assert made.tally.metres == pytest.approx(26)
    assert made.tally.seconds == pytest.approx(26 / 80 * 60 + 2 * (2.5 + 3 * 3) / 12 * 60 + 4 * 15)


def test_an_arrival_is_no_reshuffle_and_needs_a_new_tag():
    run = Run(yard_of("1", ""))
    run.push(run.yard.arrival(Bundle("N"), "B"))
    assert (run.tally.arrived, run.tally.reshuffles) == (1, 0)
    with pytest.raises(IllegalMove, match="already on stack B"):
        run.yard.arrival(Bundle("N"), "A")


@given(yards(), st.sampled_from(["ls", "ns", "minmax"]), st.sampled_from(["nearest", "random"]))
def test_no_bundle_is_lost_doubled_or_floating_and_stepping_back_restores_all(yard, strategy, ties):
    made, run, seen = plan(yard, strategy, ties=ties), Run(yard), []
    for move in made.moves:
        seen.append(run.yard.copy())
        run.push(move)
        gone = [move.tag for move in run.moves if move.kind == "dispatch"]
        stacked = [tag for stack in run.yard.stacks.values() for _, tag in stack]
        assert sorted(stacked + gone) == sorted(yard.bundles)
        assert build_yard(yard.site, run.yard.stacks.values(), entries(run.yard)) == run.yard
    assert run.complete == (made.dead_end is None)
    assert made.dead_end or made.reshuffles >= made.lower_bound
    while seen:
        run.jump(len(run.moves) - 1, run.moves, run.tallies)
        assert run.yard == seen.pop()
    assert run.tally == (0, 0, 0, 0, 0)


@given(yards(), st.booleans(), st.lists(st.floats(0, 1), max_size=4))
def test_a_jump_gives_the_same_run_as_moving_there(yard, receiving, shares):
    start = Run(*with_arrivals(yard, 9)) if receiving and yard.bundles else Run(yard)
    whole, jumper = start.copy(), start.copy()
    for move in finish(start, make_strategy("ls")).moves:
        whole.push(move)
    for position in (round(share * len(whole.moves)) for share in shares):
        jumper.jump(position, whole.moves, whole.tallies)
        walker = start.copy()
        for move in whole.moves[:position]:
            walker.push(move)
        assert vars(jumper) == vars(walker)
        assert jumper.yard.next_orders(None) == walker.yard.next_orders(None)
        assert all(jumper.yard.place(tag) == walker.yard.place(tag) for tag in walker.yard.bundles)
