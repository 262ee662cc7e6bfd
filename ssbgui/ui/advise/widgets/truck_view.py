"""Trucks on screen: the one in hand above the instruction, and all of them on the truck board."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from ssbgui.ui.advise.page import TruckLine
from ssbgui.ui.advise.widgets.scaling import LEFT, RIGHT, ScaledButton, across, down, part, write
from ssbgui.ui.advise.widgets.table_view import up_and_down
from ssbgui.ui.widgets.theme import colours

_ROWS = 5


def _bar(painter: QPainter, area: QRectF, share: float) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    for colour, filled in ((colours().line, 1.0), (colours().accent, share)):
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(QRectF(area.x(), area.y(), filled * area.width(), area.height()), 3, 3)


class TruckButton(ScaledButton):
    """It names the truck in hand, and opens the truck board."""

    def __init__(self, title: str, pressed: Callable[[], object]) -> None:
        super().__init__(title, pressed)
        self.share: float | None = None  # None while there is no truck

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        if self.share is None:
            super().paint_words(painter, area, ink, second)
            return
        high = area.height()
        write(painter, part(area, 0, 0.66, 0, 0.8), self.title, 0.66 * high, ink, bold=True, side=LEFT)
        write(painter, part(area, 0.68, 1, 0, 0.8), self.note, 0.5 * high, ink, bold=True, side=RIGHT)
        _bar(painter, part(area, 0, 1, 0.83, 0.98), self.share)


class _Row(ScaledButton):
    def __init__(self, pressed: Callable[[], object]) -> None:
        super().__init__("", pressed)
        self.line: TruckLine | None = None
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the arrow keys choose a truck
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.setSizePolicy(policy)

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        if not (line := self.line):
            return
        pixels, foot = min(0.5 * area.height(), 0.028 * area.width()), 0.6 if self.note else 1
        for text, left, right, size, bottom in (
            ("▶" * line.in_hand, 0, 0.03, 0.8, 1),
            (self.title, 0.035, 0.25, 1, 1),
            (line.time, 0.26, 0.385, 0.75, 1),
            (line.progress, 0.495, 0.6, 0.75, foot),
            (line.tonnes, 0.61, 0.77, 0.75, foot),
            (line.minutes, 0.78, 1, 0.75, foot),
        ):
            cell = part(area, left, right, 0, bottom)
            write(painter, cell, text, size * pixels, ink, bold=size == 1, side=LEFT)
        _bar(painter, part(area, 0.395, 0.485, foot / 2 - 0.12, foot / 2 + 0.12), line.share)
        short = part(area, 0.395, 1, 0.6, 1)
        write(painter, short, self.note, 0.65 * pixels, colours().blocker, bold=True, side=LEFT)


class TruckBoard(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._lines: Sequence[TruckLine] = ()
        self.rows = [_Row(partial(self._press, index)) for index in range(_ROWS)]
        rows = down(*((row, 1) for row in self.rows))
        self.setLayout(across((rows, 11), (up_and_down(self.turn), 1)))

    @property
    def _chosen(self) -> int:
        return next((index for index, line in enumerate(self._lines) if line.chosen), 0)

    def present(self, lines: Sequence[TruckLine]) -> None:
        """The screenful that has the chosen truck."""
        self._lines = lines
        shown = lines[self._chosen // _ROWS * _ROWS :]
        for index, row in enumerate(self.rows):
            row.line = shown[index] if index < len(shown) else None
            if row.line:
                tile = row.line.tile
                row.relabel(tile.title, tile.note, "target" if row.line.chosen else tile.tone)
            row.setVisible(row.line is not None)

    def step(self, rows: int) -> None:
        self._lines[max(0, min(self._chosen + rows, len(self._lines) - 1))].tile.act()

    def turn(self, step: int) -> None:
        self.step(step * _ROWS - self._chosen % _ROWS)

    def _press(self, index: int) -> None:
        if line := self.rows[index].line:
            line.tile.act()
