import itertools

import pytest
from PySide6.QtCore import QPoint, QRect, Qt

from ssbgui import random_yard
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import TRUCK
from ssbgui.ui.yard_view.marks import Marks, marks_for
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.yard import Bundle
from tests.helpers import yard_of
from tests.ui.yard_view.looking import pixels, shown, where


def test_two_hundred_stacks_fit_a_laptop_each_in_its_place_with_room_for_its_name(qtbot):
    yard = random_yard(200, 30)
    plan = shown(qtbot, PlanFromAbove(Display(yard)), (1030, 380))
    rects = {name: plan.stack_rect(name) for name in (*yard.stacks, TRUCK)}
    assert all(plan.rect().contains(r) and r.width() >= 30 and r.height() >= 24 for r in rects.values())
    assert not any(one.intersects(other) for one, other in itertools.combinations(rects.values(), 2))
    by_place = sorted(yard.stacks, key=lambda name: yard.stacks[name].position)
    assert by_place == sorted(yard.stacks, key=lambda name: rects[name].topLeft().toTuple())


def test_a_higher_stack_is_darker(qtbot):
    plan = shown(qtbot, PlanFromAbove(Display(yard_of("", "a b c", "d e f / g h i / j k l"))))
    light = [pixels(plan, plan.stack_rect(name))[6, 6].sum() for name in "ABC"]
    assert light[0] > light[1] > light[2]


def test_the_arrow_goes_from_the_lift_to_the_landing(qtbot):
    yard = yard_of("1 / x", "2", "")
    display = Display(yard)
    plan = shown(qtbot, PlanFromAbove(display))

    def crossed():
        """The gaps after the bay, A and B that the arrow passes."""
        lefts = [plan.stack_rect(name).left() - 4 for name in "ABC"]
        return [bool(where(pixels(plan, QRect(x, 0, 2, plan.height())), colours().text).any()) for x in lefts]

    assert crossed() == [False, False, False]
    for move, ends, gaps in (
        (yard.reshuffle("x", "C"), ("A", "C"), [False, True, True]),
        (yard.arrival(Bundle("new"), "A"), (TRUCK, "A"), [True, False, False]),
    ):
        display.mark(marks_for(yard, move))
        assert (display.move_ends(), crossed()) == (ends, gaps)
    display.mark(Marks(target="B2", chosen="B2"))
    assert (display.move_ends(), crossed()) == (("B", TRUCK), [True, True, False])
    display.mark(Marks(target="B1", chosen="x"))  # a trainee holds it, and has yet to choose
    assert crossed() == [False, False, False]


def test_a_stack_is_picked_with_the_mouse_or_with_the_arrow_keys(qtbot):
    display, pressed = Display(random_yard(8, 30)), []  # two rows of four
    display.pressed.connect(lambda *what: pressed.append(what))
    plan = shown(qtbot, PlanFromAbove(display))
    qtbot.mouseClick(plan, Qt.LeftButton, pos=plan.stack_rect("B").center())
    for key in (Qt.Key_Down, Qt.Key_Down, Qt.Key_Right, Qt.Key_Return, Qt.Key_Up, Qt.Key_Return):
        qtbot.keyClick(plan, key)
    qtbot.mouseClick(plan, Qt.LeftButton, pos=plan.stack_rect(TRUCK).center())
    qtbot.mouseClick(plan, Qt.LeftButton, pos=QPoint(1, 1))
    assert pressed == [("B", ""), ("G", ""), ("C", ""), (TRUCK, "")]


@pytest.mark.parametrize("size", [(200, 110), (300, 1000)])
def test_a_plan_too_small_to_read_can_follow_the_move(qtbot, size):
    yard = random_yard(200, 30)
    display = Display(yard)
    plan = shown(qtbot, PlanFromAbove(display), size)
    display.mark(Marks(target=yard.stacks["GA"].top[0]))
    plan.follow(True)
    assert plan.rect().contains(plan.stack_rect("GA"))
    assert plan.stack_rect("GA").width() >= 22
