"""Playing moves forwards and backwards, at any speed. Where they come from is up to a subclass."""

import math

from PySide6.QtCore import QObject, Signal

from ssbgui.ui.yard_view.display import Display
from ssbgui.yard import Move, Yard

INSTANT = math.inf


class Playback(QObject):
    changed = Signal()  # the position, the moves, or whether it plays

    def __init__(self, yard: Yard, parent: QObject | None) -> None:
        super().__init__(parent)
        self.display = Display(yard, self)
        self.display.rested.connect(self._go_on)
        self.moves: list[Move] = []  # those made, and those to come
        self.playing = False
        self.speed = 1.0
        self._stepping = False

    @property
    def position(self) -> int:
        raise NotImplementedError

    @property
    def next_move(self) -> Move | None:
        return self.moves[self.position] if self.position < len(self.moves) else None

    @property
    def at_end(self) -> bool:
        return self.next_move is None

    def set_speed(self, speed: float) -> None:
        self.speed = speed
        self.display.speed = min(speed, 1000)
        self._go_on()

    def play(self) -> None:
        self.playing = True
        self._wake()

    def pause(self) -> None:
        self.playing = self._stepping = False
        if self.display.in_flight:
            self.display.hold()
        self.changed.emit()

    def step(self) -> None:
        """One move. Pressed again while that move is in the air, it lands it and starts the next."""
        hurry, self.playing = self._stepping, False
        if hurry:
            self.display.land_now()
        self._stepping = True
        self._wake()

    def back(self) -> None:
        self.playing = False
        self.seek(self.position - (not self.display.in_flight))

    def seek(self, position: int) -> None:
        self._stepping = False
        self._jump(position)
        self.changed.emit()
        self._go_on()

    def _wake(self) -> None:
        self.display.resume()
        self._go_on()
        self.changed.emit()

    def _go_on(self) -> None:
        if self.display.in_flight or not (self.playing or self._stepping):
            return
        if self.speed == INSTANT and (end := self._instant_end()) > self.position:
            self._stepping = False
            self._jump(end)
            self.changed.emit()
        elif self.next_move and (self._stepping or not self._waits(self.position)):
            self.display.carry(self.next_move, self._land)
        if self.at_end and (self.playing or self._stepping):
            self.playing = self._stepping = False
            self.changed.emit()

    def _instant_end(self) -> int:
        if self._stepping:
            return min(self.position + 1, len(self.moves))
        return next((i for i in range(self.position, len(self.moves)) if self._waits(i)), len(self.moves))

    def _land(self) -> None:
        self._make(self.moves[self.position])
        self._stepping = False
        self.playing &= not self.at_end  # at once, though the empty hook has yet to rise
        self._mark()
        self.changed.emit()

    def _waits(self, position: int) -> bool:
        return False

    def _jump(self, position: int) -> None:
        """Go there at once, and show it. The position may be out of range."""
        raise NotImplementedError

    def _make(self, move: Move) -> None:
        raise NotImplementedError

    def _mark(self) -> None:
        """Point at the next move."""
        raise NotImplementedError
