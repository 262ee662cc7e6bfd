"""Working the Train mode as a person does."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def point(train, what):
    """A bundle, or the heading of a stack's card."""
    board = train.play.pane.board
    if what in board.display.yard.bundles:
        return board.point_of(what)
    return board.card_rect(what).topLeft() + QPoint(12, 12)


def click(train, *things):
    for what in things:
        QTest.mouseClick(train.play.pane.board.viewport(), LEFT, PLAIN, point(train, what))


def drag(train, tag, stack):
    surface = train.play.pane.board.viewport()
    QTest.mousePress(surface, LEFT, PLAIN, point(train, tag))
    QTest.mouseMove(surface, point(train, stack))
    QTest.mouseRelease(surface, LEFT, PLAIN, point(train, stack))


def land(train):
    train.play.controller.display.advance(60)


def play_out(qtbot, train, choose):
    """Without the mouse, whose every click would draw the yard."""
    controller = train.play.controller
    while not controller.over:
        if controller.attempt.dead_end:
            train.play.coach.floor.click()
        else:
            tag, stack = choose(controller.attempt)
            controller.drop(tag, stack or "")
            land(train)
    qtbot.waitUntil(lambda: not controller.attempt.ungraded, timeout=120_000)


AS_ASKED = [
    *("done", "all_done", "tag", "Stack C", "tag"),
    *("tag", "Stack C", "tag", "Stack B"),
    *("tag", "Stack E", "tag", "Bay"),
]


def drill_buttons(page):
    screen = {name: getattr(page.advise, name) for name in ("done", "all_done", "undo")}
    tag = next(button for button in page.tags.values() if not button.isHidden())
    return screen | {"tag": tag} | {button.text(): button for button in page.labels}


def press(page, *names):
    """In the lesson on the Advise screen, each once the steps are shown."""
    for name in names:
        while page.advise.controller.is_planning:
            QTest.qWait(1)
        drill_buttons(page)[name].click()
