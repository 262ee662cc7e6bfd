"""The paper's cycle of six steps, lit in turn and shown on the yard."""

from dataclasses import replace

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QListWidget

from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.display import LARGE
from ssbgui.ui.yard_view.marks import Marks
from ssbgui.ui.yard_view.player import Player
from ssbgui.yard import Move, Yard

TRY, REACHABLE, CHOSEN, FREE, SLOT, MOVE = range(6)


def marks_at(step: int, yard: Yard, move: Move, marks: Marks) -> Marks:
    """Of the move's marks, what has been settled by this step."""
    source = move.source.stack if move.source else None
    if step < CHOSEN and move.destination:  # a wanted bundle that lies free is chosen at once
        marks = replace(marks, chosen=None)
    if step < SLOT:
        marks = replace(marks, destination=None)
    if step in (REACHABLE, CHOSEN) and source:
        marks = replace(marks, reachable=tuple(yard.stacks[source].top))
    if step == FREE and move.destination:
        landings = (stack.landing for stack in yard.destinations(move.tag, None if source else move.bundle))
        marks = replace(marks, free=tuple(filter(None, landings)))
    return marks


class Steps(QListWidget):
    """While the crane stands, choosing a step shows it for the next move."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self._shown: tuple[int, int] | None = None
        names = (
            tr("Try the wanted bundle"),
            tr("Find the reachable bundles"),
            tr("Choose a bundle"),
            tr("Find the free slots"),
            tr("Choose a slot"),
            tr("Move"),
        )
        face = self.font()
        face.setFeature(QFont.Tag("tnum"), 1)  # figures of one width
        self.setFont(face)
        self.addItems([f"{index}   {name}" for index, name in enumerate(names, 1)])
        self.currentRowChanged.connect(self._mark)
        player.changed.connect(self._follow)
        player.display.moved.connect(self._follow)

    def _step(self) -> int:
        display, move = self._player.display, self._player.next_move
        if move is None:
            return -1
        if not (display.flight and display.in_flight):
            return TRY if move.destination is None else SLOT
        if display.stage == "carrying":
            return MOVE
        if move.destination is None:
            return TRY
        if not self._walks():
            return SLOT
        first = TRY if move.source else FREE
        return first + int((MOVE - first) * display.time / display.flight.hooked_at)

    def _walks(self) -> bool:
        """Any faster, and the steps would only flicker. In a large yard they would hide the move's goal."""
        return self.isVisible() and self._player.speed <= 2 and len(self._player.run.yard.stacks) <= LARGE

    def _follow(self) -> None:
        step, player = self._step(), self._player
        if player.playing and not player.display.in_flight and step >= 0 and self._walks():
            step = TRY
        if (shown := (player.position, step)) != self._shown or not player.display.in_flight:
            self._shown = shown
            with QSignalBlocker(self):
                self.setCurrentRow(step)
            self.viewport().update()
            self._mark(step)

    def _mark(self, step: int) -> None:
        player = self._player
        if player.next_move and step >= 0:
            marks = marks_at(step, player.run.yard, player.next_move, player.marks)
            if marks != player.display.marks:
                player.display.mark(marks)
