"""The steps ahead: they are the real advice, they hold, and they are confirmed as one."""

import subprocess
import sys
from pathlib import Path

import pytest

from ssbgui.shift import History, Shift, changes
from ssbgui.shift.actions import steps, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.state.plan import in_steps
from ssbgui.yard import random_yard
from tests.shift.plant import add, do


def shown(shift):
    """As the window gets them."""
    while steps.needs_more(shift.state, move := shift.instruction()):
        shift.change(steps.plan_more(shift.state, move))
    return steps.ahead(shift.state, move)


def known(shift):
    return [str(move.summary) for move in steps.ahead(shift.state, shift.instruction())]


@pytest.fixture
def shift(plant):
    shift = plant("ca / sa sb sc / sd", "se", "", "", "cb / sf", strategy="ls")
    add(shift, "T1,,ca,,", "T1,,cb,,", "T2,,se,,")
    do(shift, trucks.start)
    shown(shift)
    return shift


@pytest.mark.parametrize(
    ("strategy", "seconds"), [("ls", 0), ("ns", 60), ("least-time", 0), ("least-time", 60)]
)
def test_they_are_the_moves_that_would_be_advised_one_by_one(tmp_path, monkeypatch, strategy, seconds):
    monkeypatch.setattr(steps, "SECONDS_AT_ONCE", seconds)
    yard = random_yard(5, 25, seed=3)
    with (
        Shift.create(tmp_path / "a", yard, strategy) as one,
        Shift.create(tmp_path / "b", yard, strategy) as other,
    ):
        while ahead := in_steps(shown(one)):
            assert one.moved_all([*map(Trip.as_shown, ahead[0])]) == [other.done() for _ in ahead[0]]
            later = [str(move.summary) for step in ahead[1:] for move in step]
            assert known(one)[: len(later)] == later
        assert (other.instruction(), History.read(one.path).state.yard) == (None, other.yard)


def test_they_reach_to_the_end_of_the_truck_and_no_further(shift):
    assert [move.tag for move in shown(shift) if move.kind == "dispatch"] == ["cb", "ca"]
    assert steps.is_whole(shift.state, shift.instruction())


@pytest.mark.parametrize(
    "event",
    [
        lambda shift: add(shift, "T3,,sa,,"),
        lambda shift: do(shift, changes.add_floor_stack),  # Lowest-Slot would prefer it
        lambda shift: (do(shift, changes.announce, "new"), shift.done()),
        lambda shift: (shift.moved("se", "C"), shift.undo()),
    ],
)
def test_what_was_shown_holds_also_for_the_next_shift(shift, tmp_path, event):
    before = known(shift)
    event(shift)
    assert History.read(shift.path).state.plan == shift.state.plan
    with shift.hand_over(tmp_path / "next.shift") as following:
        assert known(following) == before


@pytest.mark.parametrize(
    "event",
    [
        lambda shift: shift.moved("sf", "B"),
        lambda shift: do(shift, changes.cancel, "ca"),
        lambda shift: do(shift, changes.set_hold, "ca", True),
        lambda shift: do(shift, changes.set_closed, "D", True),
        lambda shift: do(shift, trucks.take, "ca"),
        lambda shift: shift.set_strategy("ns"),
    ],
)
def test_a_departure_or_a_changed_order_ends_them(shift, event):
    event(shift)
    assert shift.state.plan.moves == History.read(shift.path).state.plan.moves == ()


KILLED_AT = """
import os, sys
from ssbgui.shift import Shift
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.store import journal
shift, calls = Shift(sys.argv[1]), []
owner = Shift if hasattr(Shift, sys.argv[2]) else journal
original = getattr(owner, sys.argv[2])
def dying(*values):
    calls.append(original(*values))
    if len(calls) == int(sys.argv[3]):
        os._exit(9)
    return calls[-1]
setattr(owner, sys.argv[2], dying)
shift.moved_all([*map(Trip.as_shown, shift.state.plan.moves[:4])])
"""


@pytest.mark.parametrize(("after", "count", "kept"), [("_move", 2, 0), ("_insert", 1, 0), ("_commit", 1, 4)])
def test_a_kill_while_several_are_confirmed_leaves_all_or_none(shift, after, count, kept):
    before = known(shift)
    shift.close()
    command = [sys.executable, "-c", KILLED_AT, shift.path, after, str(count)]
    assert subprocess.run(command, cwd=Path(__file__).parents[2], check=False).returncode == 9
    with Shift(shift.path) as again:
        assert (again.state.moves, known(again)) == (kept, before[kept:])
        if kept:
            assert (str(again.undo()), known(again)) == ("4 moves, from sf on", before)
