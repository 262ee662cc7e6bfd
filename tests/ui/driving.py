"""Using widgets as a user does."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def click(button):
    QTest.mouseClick(button, Qt.LeftButton)


def choose(chooser, value):
    chooser.set_value(value)
    assert chooser.value == value
    chooser.activated.emit(chooser.currentIndex())


def player_agrees(player):
    """The picture shows the run's own yard, and the run holds exactly the plan's first moves."""
    run, display = player.run, player.display
    assert display.yard is run.yard
    assert run.moves == player.moves[: player.position]
    assert run.tally.reshuffles == sum(move.kind == "reshuffle" for move in run.moves)
    assert display.lifted is None or display.lifted == player.next_move.tag


def agrees(watch):
    player_agrees(watch.player)
    assert watch.score.counter.text() == str(watch.player.run.tally.reshuffles)
    assert watch.transport.slider.value() == watch.player.position
