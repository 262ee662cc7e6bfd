"""Trucks on screen: the one in hand above the instruction, and all of them on the truck board."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QWidget

from ssbgui.shift.actions.trucks import Truck
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.page import Tile
from ssbgui.ui.advise.widgets.scaling import LEFT, RIGHT, ScaledButton, across, down, part, write
from ssbgui.ui.advise.widgets.table_view import up_and_down
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr, worded

_ROWS = 5


def _bar(painter: QPainter, area: QRectF, truck: Truck) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    for colour, filled in ((colours().line, 1.0), (colours().accent, truck.loaded / max(1, truck.total))):
        painter.setBrush(QColor(colour))
        painter.drawRoundedRect(QRectF(area.x(), area.y(), filled * area.width(), area.height()), 3, 3)


class TruckButton(ScaledButton):
    """It names the truck in hand, and opens the truck board."""

    truck: Truck | None = None

    def present(self, truck: Truck | None) -> None:
        """A single bundle without a name is not called a truck."""
        self.truck = truck if truck and (truck.name or truck.total > 1) else None
        if self.truck:
            self.relabel(wording.truck_name(self.truck), worded(self.truck.progress))
        else:
            self.relabel(tr("Trucks"))

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        if self.truck is None:
            super().paint_words(painter, area, ink, second)
            return
        high = area.height()
        write(painter, part(area, 0, 0.66, 0, 0.8), self.title, 0.66 * high, ink, bold=True, side=LEFT)
        write(painter, part(area, 0.68, 1, 0, 0.8), self.note, 0.5 * high, ink, bold=True, side=RIGHT)
        _bar(painter, part(area, 0, 1, 0.83, 0.98), self.truck)


class _Row(ScaledButton):
    def __init__(self, pressed: Callable[[], object]) -> None:
        super().__init__("", pressed)
        self.truck: Truck | None = None
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the arrow keys choose a truck
        policy = self.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.setSizePolicy(policy)

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        if not (truck := self.truck):
            return
        pixels, foot = min(0.5 * area.height(), 0.028 * area.width()), 0.6 if self.note else 1
        for text, left, right, size, bottom in (
            ("▶" * truck.in_hand, 0, 0.03, 0.8, 1),
            (self.title, 0.035, 0.25, 1, 1),
            (wording.clock(truck.time), 0.26, 0.385, 0.75, 1),
            (worded(truck.progress), 0.495, 0.6, 0.75, foot),
            (wording.tonnes(truck), 0.61, 0.77, 0.75, foot),
            (wording.time_left(truck), 0.78, 1, 0.75, foot),
        ):
            cell = part(area, left, right, 0, bottom)
            write(painter, cell, text, size * pixels, ink, bold=size == 1, side=LEFT)
        _bar(painter, part(area, 0.395, 0.485, foot / 2 - 0.12, foot / 2 + 0.12), truck)
        short = part(area, 0.395, 1, 0.6, 1)
        write(painter, short, self.note, 0.65 * pixels, colours().blocker, bold=True, side=LEFT)


class TruckBoard(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._lines: Sequence[tuple[Tile, Truck]] = ()
        self.rows = [_Row(partial(self._press, index)) for index in range(_ROWS)]
        rows = down(*((row, 1) for row in self.rows))
        self.setLayout(across((rows, 11), (up_and_down(self.turn), 1)))

    @property
    def _chosen(self) -> int:
        return next((index for index, (tile, _) in enumerate(self._lines) if tile.tone == "target"), 0)

    def present(self, lines: Sequence[tuple[Tile, Truck]]) -> None:
        """The screenful that has the chosen truck."""
        self._lines = lines
        for index, row in enumerate(self.rows, self._chosen // _ROWS * _ROWS):
            if index < len(lines):
                tile, row.truck = lines[index]
                row.relabel(tile.title, tile.note, tile.tone)
            row.setVisible(index < len(lines))

    def step(self, rows: int) -> None:
        tile, _truck = self._lines[max(0, min(self._chosen + rows, len(self._lines) - 1))]
        tile.act()

    def turn(self, step: int) -> None:
        self.step(step * _ROWS - self._chosen % _ROWS)

    def _press(self, index: int) -> None:
        self.step(index - self._chosen % _ROWS)
