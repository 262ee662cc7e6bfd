import itertools
from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QTextDocument

from ssbgui import plan, random_yard
from ssbgui.strategies import finish, make_strategy
from ssbgui.ui.words import tip
from ssbgui.ui.yard_view.board import Board
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import TRUCK
from ssbgui.ui.yard_view.marks import Marks, marks_for
from ssbgui.ui.yard_view.plan import PlanFromAbove
from ssbgui.ui.yard_view.scene.flight import Flight
from ssbgui.ui.yard_view.scene.scene import Scene
from ssbgui.ui.yard_view.scene.steel import end_face
from ssbgui.yard import Run, with_arrivals
from tests.helpers import yard_of
from tests.ui.yard_view.looking import pixels, shown


def face_of(scene, tag):
    display = scene.display
    pose = display.shape.at(display.yard, display.yard.place(tag))
    x, y, z = end_face(display.shape, pose.angle)
    return scene.point_of(pose.x + x, pose.y + y, pose.z + z)


@pytest.mark.parametrize(("storage", "turns"), [("frame", False), ("floor", True)])
def test_the_load_travels_and_turns_only_above_all_steel(qapp, storage, turns):
    yard = random_yard(6, 83, seed=1)
    yard.site = replace(yard.site, storage=storage)
    run, display = Run(yard), Display(yard)
    shape, hook, angles = display.shape, display.hook, set()
    assert shape.clear > shape.in_stack(6, 1).z + shape.height
    for move in plan(yard).moves[:40]:
        flight = Flight(move, run.yard, shape, hook, run.tally.dispatched % 4)
        for leg in flight.legs:
            if leg.start._replace(z=0) != leg.end._replace(z=0):
                assert leg.start.z == leg.end.z == shape.clear
        assert all(one.end == other.start for one, other in itertools.pairwise(flight.legs))
        assert flight.at(flight.hooked_at - 0.01) == (shape.at(run.yard, move.source), "fetching")
        assert flight.at(flight.landed_at - 0.01) == (flight.drop, "carrying")
        angles.add(flight.drop.angle)
        hook = flight.legs[-1].end
        run.push(move)
    assert angles == ({0, 90} if turns else {0})


@pytest.mark.parametrize(
    ("kind", "storage"), [(Scene, "frame"), (Scene, "floor"), (Board, "frame"), (PlanFromAbove, "frame")]
)
def test_what_is_kept_between_frames_never_goes_stale(qtbot, storage, kind):
    start, arrivals = with_arrivals(random_yard(5, 50, seed=3), 6)
    run = Run(start, arrivals)
    display = Display(run.yard)
    display.known = 5
    display.set_style(storage, "order")
    display.show(run.yard, run.moves)
    view = shown(qtbot, kind(display))
    for move in finish(run, make_strategy("ls")).moves[:14]:
        display.arriving = run.arriving
        display.mark(marks_for(run.yard, move))
        display.carry(move, lambda move=move: run.push(move))
        display.hold()
        for seconds in (display.flight.hooked_at + 0.05, 60):
            display.advance(seconds)
            kept = view.grab().toImage()
            display.rebuilt.emit()
            assert differing(kept, view.grab().toImage()) < 30


def test_a_card_that_is_no_longer_the_destination_keeps_nothing_of_its_outline(qtbot):
    display = Display(yard := random_yard(20, 67, seed=3))
    board = shown(qtbot, Board(display), (1040, 190))
    qtbot.waitExposed(board)
    marks = marks_for(yard, plan(yard).moves[0])
    for each in (marks, Marks(target=marks.target)):
        display.mark(each)
        qtbot.wait(50)
    on_screen = board.screen().grabWindow(board.winId()).toImage()  # `grab` would paint it all anew
    assert differing(on_screen, board.grab().toImage().convertToFormat(on_screen.format())) == 0


def differing(one, other):
    a, b = (np.frombuffer(image.constBits(), np.uint8).astype(int) for image in (one, other))
    return int((abs(a - b) > 24).sum())


def test_a_lowered_load_is_hidden_by_what_stands_in_front(qtbot):
    yard = yard_of(
        "1 . x",
        "",
        "",
        "a b c / d e f / g h i / j k l / m n o / p q r",
        "s t u / v w y / z aa bb / cc dd ee / ff gg hh",
        "",
    )
    display = Display(yard)
    scene = shown(qtbot, Scene(display))
    point = face_of(scene, "B1")
    assert scene.hit(point)[0] in "DE"
    before = scene.grab().toImage().pixel(point)
    display.carry(yard.dispatch("B1"), lambda: None)
    display.hold()
    display.advance(display.flight.hooked_at + 0.001)
    assert display.lifted == "B1"
    assert scene.grab().toImage().pixel(point) == before


def test_scene_and_board_share_their_selection(qtbot):
    display = Display(yard_of("1 2 / 3", "4"))
    scene, board = shown(qtbot, Scene(display)), shown(qtbot, Board(display))
    with qtbot.waitSignal(display.pressed) as pressed:
        qtbot.mouseClick(scene, Qt.LeftButton, pos=face_of(scene, "B2"))
    assert (pressed.args, display.selected) == (["A", "B2"], "B2")
    qtbot.mouseClick(board.viewport(), Qt.LeftButton, pos=board.point_of("B4"))
    assert (display.selected_stack, display.selected) == ("B", "B4")
    assert scene.hit(scene.point_of(*display.yard.site.bay, 1.2)) == (TRUCK, "")


def test_keys_reach_every_bundle(qtbot):
    display = Display(yard_of("1 2 / 3", "4"))
    board, seen = shown(qtbot, Board(display)), []
    for key in (Qt.Key_Right, Qt.Key_Down, Qt.Key_Down, Qt.Key_Right):
        qtbot.keyClick(board, key)
        seen.append(display.selected)
    assert seen == ["B3", "B1", "B2", "B4"]
    assert "Stack B, tier 1, slot 1" in board.accessibleDescription()


def test_a_bundle_is_dragged_to_a_stack(qtbot):
    display = Display(yard_of("1 / 2", ""))
    display.draggable = True
    board = shown(qtbot, Board(display))
    with qtbot.waitSignal(display.dropped) as dropped:
        qtbot.mousePress(board.viewport(), Qt.LeftButton, pos=board.point_of("B2"))
        qtbot.mouseMove(board.viewport(), board.card_rect("B").center())
        qtbot.mouseRelease(board.viewport(), Qt.LeftButton, pos=board.card_rect("B").center())
    assert dropped.args == ["B2", "B"]


def test_zoom_keeps_the_point_under_the_mouse_and_fit_shows_every_stack(qtbot):
    display = Display(random_yard(20, 67))
    scene = shown(qtbot, Scene(display))
    spot = (*display.yard.stacks["C"].position, 0)
    before = scene.point_of(*spot)
    scene.zoom(3, QPointF(before))
    assert (scene.point_of(*spot) - before).manhattanLength() <= 4
    scene.pan(QPoint(30, 0))
    assert abs(scene.point_of(*spot).x() - before.x() - 30) <= 2
    scene.fit()
    assert all(scene.rect().contains(scene.point_of(*s.position, 0)) for s in display.yard.stacks.values())


def test_the_board_scrolls_to_the_target(qtbot):
    yard = random_yard(200, 50)
    display = Display(yard)
    board = shown(qtbot, Board(display), (900, 200))
    tag = yard.stacks["GA"].top[0]
    display.mark(Marks(target=tag))
    assert board.viewport().rect().contains(board.point_of(tag))


def test_a_tooltip_shows_users_text_as_text(qapp):
    page = QTextDocument()
    page.setHtml(tip("<b>x</b> & y"))
    assert page.toPlainText() == "<b>x</b> & y"


@pytest.mark.parametrize("kind", [Scene, Board, PlanFromAbove])
def test_the_focus_only_outlines_a_view(qtbot, kind):
    yard = yard_of("1 / 2", "")
    display = Display(yard)
    display.mark(marks_for(yard, yard.reshuffle("B2", "B")))
    view = shown(qtbot, kind(display))
    view.activateWindow()
    qtbot.waitUntil(view.isActiveWindow)
    view.clearFocus()
    view.setFocus(Qt.TabFocusReason)
    inside = view.rect().adjusted(5, 5, -5, -5)
    focused, outlined = view.grab(inside).toImage(), view.grab().toImage()
    view.clearFocus()
    assert view.grab(inside).toImage() == focused
    assert view.grab().toImage() != outlined


@pytest.mark.parametrize("kind", [Scene, Board, PlanFromAbove])
def test_an_unconfirmed_stack_looks_different_until_it_is_confirmed(qtbot, kind):
    yard = yard_of("1 2 3 / 4", "5")
    display = Display(yard)
    view = shown(qtbot, kind(display))
    certain = pixels(view)
    display.show(yard.rebuilt(stacks=[replace(yard.stacks["A"], unconfirmed=True), yard.stacks["B"]]))
    assert (pixels(view) != certain).any()
    assert ["unconfirmed" in display.describe(*each) for each in (("A", "B4"), ("B", "B5"))] == [True, False]
    display.show(yard)
    assert (pixels(view) == certain).all()
