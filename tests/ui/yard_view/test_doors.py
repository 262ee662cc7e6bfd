"""A through hall in the scene and in the plan from above."""

import pytest
from PySide6.QtCore import Qt

from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import TRUCK, door_key, kind_of
from ssbgui.ui.yard_view.marks import marks_for
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.ui.yard_view.scene.scene import Scene
from ssbgui.ui.yard_view.truck import move_words
from ssbgui.yard import Bundle, Door, Point
from tests.halls import DOORS, through_hall

KEYS = {door.name: door_key(door) for door in DOORS}


@pytest.mark.parametrize(
    ("name", "use", "kind"),
    [
        ("Bay 2", "out", "truck"),
        ("Tor 1", "in", "truck"),
        ("Nord", "both", "bay"),
        ("Gleis 3", "both", "rail"),
        ("Bandsäge", "both", "saw"),
        ("Žaga", "in", "saw"),
        ("Walzwerk", "in", "mill"),
    ],
)
def test_a_door_looks_like_its_name_or_else_its_use(name, use, kind):
    assert kind_of(Door(name, Point(0, 0), use)) == kind


def test_the_crane_travels_to_the_door_of_each_move(qtbot):
    yard = through_hall()
    display = Display(yard)
    qtbot.addWidget(scene := Scene(display))
    for make, ends, words in (
        (lambda: yard.dispatch("B1"), ("A1", KEYS["Bay 2"]), "B1: stack A1 → Bay 2"),
        (lambda: yard.arrival(Bundle("n"), "B3"), (KEYS["Mill"], "B3"), "n: Mill → stack B3"),
        (lambda: yard.arrival(Bundle("s"), "A3", door="Saw"), (KEYS["Saw"], "A3"), "s: Saw → stack A3"),
    ):
        move = make()
        display.arriving = None if move.source else move.bundle
        display.mark(marks_for(yard, move))
        assert (display.move_ends(), move_words(move, yard)) == (ends, words)
        display.carry(move, lambda move=move: yard.record(move))
        for pose, stop in zip(
            (display.flight.pick, display.flight.drop), yard.geometry.stops(move), strict=True
        ):
            assert pose[:2] == pytest.approx(stop.position, abs=1.7)
        while display.flight:
            display.advance(0.7)
            scene.grab()


def test_every_door_is_in_sight_names_itself_and_is_pressed_as_the_truck(qtbot):
    display, pressed = Display(through_hall()), []
    display.pressed.connect(lambda *what: pressed.append(what))
    scene, plan = Scene(display), PlanFromAbove(display)
    for view in (scene, plan):
        qtbot.addWidget(view)
        view.resize(1200, 700)
        view.show()
    for door in DOORS:
        points = (
            scene.point_of(door.position.x, door.position.y - 1, 1),
            plan.stack_rect(door_key(door)).center(),
        )
        for view, point in zip((scene, plan), points, strict=True):
            assert view.rect().contains(point) and view.hit(point) == (door_key(door), "")
            qtbot.mouseClick(view, Qt.LeftButton, pos=point)
    assert pressed == [(TRUCK, "")] * 10
    assert display.describe(KEYS["Bay 2"], "") == "Bay 2 · Goods out · T1"


def test_a_wider_stack_is_drawn_wider_with_the_same_bundles(qapp):
    display = Display(through_hall())
    narrow, wide = (display.shape.of(display.yard.stacks[name]) for name in ("A2", "B3"))
    assert wide.half_span - narrow.half_span == pytest.approx(1.5 * wide.spacing)
    assert (narrow.breadth, narrow.length, narrow.top) == (wide.breadth, wide.length, wide.top)
