from itertools import count

import pytest

from ssbgui.messages import Refusal, say
from ssbgui.shift import History, Shift, finding, locations
from ssbgui.shift.actions import changes
from ssbgui.strategies import STRATEGIES
from ssbgui.strategies.lowest_slot import LowestSlot
from ssbgui.yard import Bundle, DeadEnd, Place, random_yard
from tests.helpers import plan_of, yard_of


def told(shift):
    return str(shift.instruction().summary)


def do(shift, event, *values):
    return str(shift.change(event(shift.state, *values)))


def reopened(shift):
    shift.close()
    with Shift(shift.path) as again:
        again.instruction()
        return again


@pytest.mark.parametrize("strategy", ["ls", "ns", "minmax"])
def test_following_the_advice_gives_the_strategys_plan(tmp_path, strategy):
    yard = random_yard(4, 50, seed=3)
    with Shift.create(tmp_path / "a.shift", yard, strategy) as shift:
        moves = [shift.done() for _ in iter(shift.instruction, None)]
    plan = plan_of(yard, strategy)
    assert moves == list(plan.moves)
    assert shift.state.tally == plan.tally


def test_a_yard_without_order_numbers_works_from_scans(start):
    shift = start("a b c / d", "e")
    assert shift.instruction() is None
    with pytest.raises(Refusal, match="Nothing is wanted"):
        shift.done()
    assert do(shift, changes.want, "b") == "b is wanted"
    assert [str(shift.done().summary) for _ in range(2)] == ["d: stack A → B", "b: stack A → truck"]
    assert shift.instruction() is None


def test_a_rush_order_goes_first_and_keeps_the_loads_in_sequence(start):
    shift = start("1 1b 2 / x", "7 9")
    assert do(shift, changes.want, "B9") == "Rush order for B9"
    assert shift.yard.next_orders(None) == {"B9": 1, "B1": 2, "B1b": 2, "B2": 3, "B7": 7}
    assert str(shift.done().summary) == "B9: stack B → truck"
    assert told(shift) == "x: stack A → B"


def test_cancelling_queueing_and_a_new_pick_list_in_mid_dig(start):
    shift = start("1 2 3 / x y", "z", "")
    shift.done()
    do(shift, changes.cancel, "B1")
    do(shift, changes.want_later, "z")
    assert shift.yard.next_orders(None) == {"B2": 2, "B3": 3, "z": 4}
    do(shift, changes.pick_list, {"x": 1, "B3": 2})
    assert shift.yard.next_orders(None) == {"x": 1, "B3": 2}
    assert told(shift) == "x: stack C → truck"


@pytest.mark.parametrize(
    ("tag", "stack", "why"),
    [
        ("B1", "B", "B1 is under 1 bundle"),
        ("x", "A", "x is already on stack A"),
        ("x", "C", "Stack C is at its height limit"),
        ("x", "D", "Stack D is closed"),
        ("x", "Q", "There is no stack Q"),
        ("q", None, "q is not in the yard"),
    ],
)
def test_an_impossible_move_is_refused_with_the_reason(start, tag, stack, why):
    shift = start("1 / x", "", "y / z", "", tiers=2, width=1)
    do(shift, changes.set_closed, "D", True)
    with pytest.raises(Refusal, match=why):
        shift.moved(tag, stack)
    assert History.read(shift.path).state.moves == 0


def test_an_arrival_is_kept_off_the_dig_and_is_no_reshuffle(start):
    shift = start("1 / x", "a b c / d e f")
    do(shift, changes.announce, changes.unused_tag(shift.state))
    assert told(reopened(shift)) == "N0001: production → stack B"
    assert "Stack A is kept clear" in str(shift.done().reason)
    assert shift.state.tally[:3] == (0, 0, 1)
    assert told(shift) == "x: stack A → B"


@pytest.mark.parametrize("tag", ["", " a", "a\nb", "\ud800", "x" * 101, "x"])
def test_an_arrival_needs_a_new_readable_tag(start, tag):
    with pytest.raises(Refusal):
        do(start("x", ""), changes.announce, tag)


def test_a_dead_end_comes_before_the_first_lift_and_a_floor_stack_ends_it(start):
    shift = start("1 / x / y", "a / b", tiers=3, width=1)
    assert shift.instruction() is None
    with pytest.raises(DeadEnd, match="B1 is under 2 bundles; the other stacks have room for 1"):
        shift.done()
    assert History.read(shift.path).status == "dead-end"
    do(shift, changes.add_floor_stack)
    assert told(shift) == "y: stack A → T1"


@pytest.mark.parametrize(
    ("tag", "place", "stacks"),
    [
        ("B1", Place("B", 1, 2), ("x", "y 1")),
        ("B1", Place("B", 1, 1), ("y / x", "1")),
        ("B1", Place("A", 3, 2), ("x / . 1", "y")),
        ("B1", None, ("x", "y")),
        ("new", Place("A", 1, 3), ("1 . new / x", "y")),
    ],
)
def test_a_stock_correction_moves_swaps_removes_or_adds(start, tag, place, stacks):
    shift = start("1 / x", "y")
    do(shift, changes.correct, tag, place)
    assert reopened(shift).yard == yard_of(*stacks)
    assert shift.state.moves == 0


@pytest.mark.parametrize(
    ("tag", "place", "why"),
    [
        ("x", Place("B", 3, 1), "No bundle can lie"),
        ("x", Place("A", 2, 1), "there already"),
        ("new", Place("B", 1, 1), "Correct y first"),
        ("new", None, "not in the yard"),
    ],
)
def test_an_impossible_correction_is_refused(start, tag, place, why):
    with pytest.raises(Refusal, match=why):
        do(start("1 / x", "y"), changes.correct, tag, place)


def test_undo_goes_back_to_the_start_across_restarts_and_snapshots(tmp_path, monkeypatch):
    monkeypatch.setattr("ssbgui.shift.shift.SNAPSHOT_EVERY", 4)
    before = []
    with Shift.create(tmp_path / "a.shift", random_yard(3, 33, seed=1), "ns") as shift:
        for _ in range(14):
            before.append((shift.state, shift.instruction()))
            shift.done()
    for state, move in reversed(before):
        with Shift(shift.path) as shift:
            assert shift.undo() == move.summary
            assert (shift.yard, shift.state.tally, shift.instruction()) == (state.yard, state.tally, move)
    with Shift(shift.path) as shift, pytest.raises(Refusal, match="nothing to undo"):
        shift.undo()


def test_undo_leaves_the_strategy_as_it_was_chosen(start):
    shift = start("1 / x", "a", "")
    shift.done()
    shift.set_strategy("ns")
    assert str(shift.undo()) == "x: stack A → C"
    assert told(reopened(shift)) == "x: stack A → B"


class Fickle(LowestSlot):
    """A search that never gives the same answer twice."""

    name, searches, compiled, turns = "fickle", True, True, count()

    @classmethod
    def ready(cls):
        return cls.compiled

    def put(self, view, tag):
        stacks = view.destinations(tag)
        return stacks[next(self.turns) % len(stacks)], say("Turn {turn}.", turn=say("{n}", n=1))


def test_a_searched_instruction_is_the_same_after_a_restart_and_an_undo(start, monkeypatch):
    monkeypatch.setitem(STRATEGIES, "fickle", Fickle)
    shift = start("1 / x y", *[""] * 9, strategy="fickle")
    assert shift.adviser.is_slow(shift.state)
    shown = shift.instruction()
    assert reopened(shift).instruction() == shown
    shift.done()
    shift.instruction()
    shift.undo()
    assert (shift.instruction(), str(shift.instruction().reason)) == (shown, "Turn 1.")


def test_minmax_stands_in_while_a_search_compiles_and_its_advice_then_stays(start, monkeypatch):
    monkeypatch.setitem(STRATEGIES, "fickle", Fickle)
    monkeypatch.setattr(Fickle, "compiled", False)
    shift = start("1 / 3", "2", "4 5", strategy="fickle")
    assert not shift.adviser.is_slow(shift.state)
    shown = shift.instruction()
    assert shown.reason == plan_of(shift.yard, "minmax").moves[0].reason
    monkeypatch.setattr(Fickle, "compiled", True)
    assert reopened(shift).instruction().reason == shown.reason


def test_the_next_shift_carries_on_from_the_yard_as_it_stands(start):
    old = start("1 2 / x", "", "", strategy="ns")
    old.done()
    do(old, changes.set_closed, "C", True)
    do(old, changes.announce, "new")
    old.hand_over(locations.new_path()).close()
    with locations.resume(old.path) as new:
        assert new.path.parent == locations.folder()
        assert (new.yard, new.state.strategy, new.state.arriving) == (old.yard, "ns", Bundle("new"))
        assert (new.state.moves, new.undoable) == (0, None)
    assert History.read(old.path).state.moves == 1


def test_the_note_of_the_last_shift_is_replaced_unless_it_is_newer(tmp_path):
    assert locations.current() is None
    locations.remember(tmp_path / "a")
    note = locations.folder() / "current.json"
    note.write_text("{broken")
    locations.remember(tmp_path / "b")
    assert locations.current() == tmp_path / "b"
    note.write_text('{"version": 2}')
    locations.remember(tmp_path / "c")
    assert note.read_text() == '{"version": 2}'
    with pytest.raises(Refusal, match="Open the shift from its file"):
        locations.current()


def test_search_takes_part_of_a_tag_or_details():
    stock = [Bundle("X1", None, {"grade": "C45", "heat": "H417"}), Bundle("00417"), Bundle("417")]
    assert [bundle.tag for bundle in finding.search("417", stock)] == ["417", "00417", "X1"]
    assert [bundle.tag for bundle in finding.search("h4 c45", stock)] == ["X1"]


class Restless(LowestSlot):
    """A search that would start on another bundle of the load at each move."""

    name, searches, uses_order = "restless", True, True

    def decide(self, view, stop):
        deepest = max(
            view.wanted.values(), key=lambda at: len(view.stacks[at.stack].above(at.tier)), default=None
        )
        return super().decide(view.for_target(deepest) if deepest else view, stop)


def test_a_search_finishes_its_dig_also_after_an_arrival_and_a_restart(start, monkeypatch):
    monkeypatch.setitem(STRATEGIES, "restless", Restless)
    shift = start("1 / a / b / c", "1b / d / e", "", "", width=1, strategy="restless")
    moves = [shift.done(), shift.done()]
    do(shift, changes.announce, "new")
    shift.moved("new", "D")
    shift.close()
    with Shift(shift.path) as again:
        moves += [again.done(), again.done()]
    assert [move.tag for move in moves] == ["c", "b", "a", "B1"]
