"""A panel for each occupancy, under one legend."""

import math

from PySide6.QtCore import QEvent, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from ssbgui.ui.compare.drawings import draw
from ssbgui.ui.compare.measured_results import MeasuredResults
from ssbgui.ui.compare.panel import Panel
from ssbgui.ui.widgets.controls import column, label
from ssbgui.ui.widgets.theme import colours


class Figure(QWidget):
    picked = Signal(object, object)  # a Cell and a Contender

    def __init__(self) -> None:
        super().__init__()
        self.legend = label(wrap=True)
        self.legend.setTextFormat(Qt.TextFormat.RichText)
        self.legend.setStyleSheet("font-size: 12px")
        self.panels: list[Panel] = []
        self.sharpness: float | None = None  # of a picture; None is the screen's
        self._shown: MeasuredResults | None = None
        self._stale: list[int] = []  # the panels that are behind, longest first
        self._pause = QTimer(self, singleShot=True, interval=150)
        self._pause.timeout.connect(self._draw_next)
        self._grid = QGridLayout()
        self._grid.setSpacing(6)
        self.setLayout(column(self.legend, self._grid, spacing=4, grow=self._grid))

    def display(self, measured: MeasuredResults, *, gradually: bool = False) -> None:
        """While results pour in, draw `gradually`: a panel at a time, with a pause for the window between."""
        count = len(measured.occupancies)
        if self._shown is None or count != len(self._shown.occupancies):
            self._arrange(count)
        self._shown = measured
        self._stale = [
            *(i for i in self._stale if i < count),
            *(i for i in range(count) if i not in self._stale),
        ]
        if not gradually:
            while self._stale:
                self._draw_next()
        elif not self._pause.isActive():
            self._pause.start()

    def _draw_next(self) -> None:
        if self._shown and self._stale:
            panel = self.panels[index := self._stale.pop(0)]
            panel.sharpness = self.sharpness or self.devicePixelRatioF()
            self.legend.setText(draw(panel, self._shown, self._shown.occupancies[index]))
            self._pause.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange and self._shown:
            self.display(self._shown)
        super().changeEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours().panel))

    def _arrange(self, count: int) -> None:
        """Spare panels are hidden and kept, since pyqtgraph's widgets don't take well to being deleted."""
        while len(self.panels) < count:
            self.panels.append(Panel())
            self.panels[-1].picked.connect(self.picked)
        columns = math.ceil(math.sqrt(count))
        for index, panel in enumerate(self.panels):
            self._grid.removeWidget(panel)
            if index < count:
                self._grid.addWidget(panel, *divmod(index, columns))
            panel.setVisible(index < count)
        for index in range(self._grid.columnCount()):
            self._grid.setColumnStretch(index, index < columns)
        for index in range(self._grid.rowCount()):
            self._grid.setRowStretch(index, index * columns < count)
