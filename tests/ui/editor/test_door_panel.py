import pytest

from ssbgui.ui.yard_view.doors import door_key
from ssbgui.yard import Door, Point
from tests.halls import DOORS, through_hall
from tests.ui.editor.test_editor import click, drag, fill


def add(editor, kind):
    next(action for action in editor.door.kinds.actions() if action.text() == kind).trigger()


@pytest.fixture
def hall(editor):
    editor.workspace.set_yard(through_hall(), "hall")
    editor.catch_up()
    return editor


def test_a_bay_becomes_a_through_hall_and_back(editor):
    before = editor.workspace.yard
    for kind in ("Mill", "Truck bay", "Saw"):
        add(editor, kind)
    assert editor.workspace.yard.site.doors == (
        Door("Mill", Point(19.5, 0), "in"),
        Door("Bay 1", before.site.bay, "out"),
        Door("Bay 2", Point(0, 8), "out"),
        Door("Saw", Point(6.5, 8), "both"),
    )
    assert editor.door.usual.text() == "Unless a list says otherwise: from Mill, to Bay 1."
    assert editor.door.name.text() == "Saw"
    for _ in range(3):
        click(editor.undo)
    assert editor.workspace.yard == before


def test_trucks_follow_their_door_through_a_new_name_and_its_removal(hall):
    hall.draft.select_door(door_key(DOORS[1]))
    fill(hall.door.name, "rail")
    assert hall.door.error.text() == "Two doors are named rail."
    fill(hall.door.name, "South")
    assert (hall.workspace.yard.door_of(1), hall.door.doors.currentText()) == ("South", "South")
    click(hall.door.remove)
    assert [hall.workspace.yard.door_of(order) for order in (1, 2, 3)] == ["", "", "Rail"]


def test_a_door_is_dragged_with_the_cranes_start_but_not_onto_a_stack(hall):
    plan = hall.floor.plan
    drag(plan, plan.pixel(DOORS[0].position).toPoint(), plan.pixel(Point(-6.5, 12)).toPoint())
    site = hall.workspace.yard.site
    assert site.bay == site.doors[0].position == (-6.5, 12)
    drag(plan, plan.pixel(DOORS[3].position).toPoint(), plan.pixel(Point(14, 0)).toPoint())
    assert (hall.floor.error.text(), hall.door.name.text()) == ("Stack A3 and Mill would overlap.", "Mill")


def test_a_stack_keeps_its_own_width_when_the_usual_one_changes(hall):
    hall.draft.select("A2")
    fill(hall.stack.wide, "1")
    assert hall.stack.error.text() == "1 bundle would not fit, such as B2 in stack A2, tier 1, slot 2."
    fill(hall.stack.wide, "12")
    assert hall.stack.error.text() == "Stacks A2 and A1 would overlap."
    fill(hall.stack.wide, "6")
    fill(hall.sizes.wide, "4")
    assert [stack.size.width for stack in hall.workspace.yard.stacks.values()] == [4, 6, 4, 4, 4, 5]
