"""Baseline and advice by day. It is painted directly, so that the PDF gets it in light colours too."""

import itertools
import math
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ssbgui.study.replay.comparison import Comparison
from ssbgui.study.replay.wording import title
from ssbgui.ui.widgets.strategy_box import strategy_colour
from ssbgui.ui.widgets.theme import Colours, colours, font
from ssbgui.ui.words import day_name, number, tip, tr, worded

Measure = Literal["crane_hours", "truck_minutes"]

WHOLE_DATE = "ddd d MMM yyyy"
_MOST_BARS = 100  # days; more are drawn as lines
_Align = Qt.AlignmentFlag


def measure_titles() -> dict[Measure, str]:
    return {"crane_hours": tr("Crane hours"), "truck_minutes": tr("Truck minutes")}


@dataclass(frozen=True)
class Drawing:
    comparison: Comparison
    measure: Measure
    area: QRectF

    @property
    def plot(self) -> QRectF:
        return self.area.adjusted(40, 28, -18, -22)

    @property
    def series(self) -> list[list[float | None]]:
        both = self.comparison.baseline.days, self.comparison.advice.days
        return [[getattr(day, self.measure) for day in days] for days in both]

    @property
    def names(self) -> list[str]:
        return [worded(title(each)) for each in (self.comparison.baseline, self.comparison.advice)]

    def column(self, index: int) -> QRectF:
        plot, width = self.plot, self.plot.width() / len(self.comparison.baseline.days)
        return QRectF(plot.left() + index * width, plot.top(), width, plot.height())

    def day_at(self, x: float) -> int | None:
        index = math.floor((x - self.plot.left()) / self.column(0).width())
        return index if 0 <= index < len(self.comparison.baseline.days) else None

    def paint(self, painter: QPainter, ink: Colours, pointed: int | None = None) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setFont(font(12))
        if pointed is not None:
            painter.fillRect(self.column(pointed), QColor(ink.sunken))
        both = self.comparison.baseline, self.comparison.advice
        series, shades = self.series, [strategy_colour(each.strategy, ink) for each in both]
        top = self._paint_grid(painter, ink, max(value or 0 for value in itertools.chain(*series)))
        for side, (values, shade) in enumerate(zip(series, shades, strict=True)):
            self._paint_series(painter, [value and value / top for value in values], side, QColor(shade))
        self._paint_dates(painter, ink)
        x = self.plot.left()
        for name, shade in zip(self.names, shades, strict=True):
            painter.fillRect(QRectF(x, self.area.top() + 4, 12, 12), QColor(shade))
            painter.setPen(QColor(ink.text))
            painter.drawText(QRectF(x + 17, self.area.top(), 300, 20), _Align.AlignVCenter, name)
            x += 40 + painter.fontMetrics().horizontalAdvance(name)

    def _paint_grid(self, painter: QPainter, ink: Colours, most: float) -> float:
        """Returns the value at its top."""
        steps = (factor * 10.0**power for power in itertools.count(-1) for factor in (1, 2, 5))
        step = next(step for step in steps if 6 * step >= most)
        plot, lines = self.plot, max(1, math.ceil(most / step))
        for line in range(lines + 1):
            y = round(plot.bottom() - plot.height() * line / lines) + 0.5
            painter.setPen(QColor(ink.sunken if line else ink.faint))
            painter.drawLine(QPointF(plot.left(), y), QPointF(plot.right(), y))
            painter.setPen(QColor(ink.muted))
            where = QRectF(self.area.left(), y - 10, 35, 20)
            painter.drawText(
                where, _Align.AlignRight | _Align.AlignVCenter, number(line * step, int(step < 1))
            )
        return lines * step

    def _paint_series(self, painter: QPainter, shares: list[float | None], side: int, shade: QColor) -> None:
        plot, width = self.plot, min(0.38 * self.column(0).width(), 40)
        tops = [
            QPointF(self.column(index).center().x(), plot.bottom() - share * plot.height())
            for index, share in enumerate(shares)
            if share is not None
        ]
        if len(shares) > _MOST_BARS:
            painter.setPen(QPen(shade, 1.5))
            painter.drawPolyline(tops)
            return
        for top in tops:
            painter.fillRect(
                QRectF(top.x() + (side - 1) * width, top.y(), width, plot.bottom() - top.y()), shade
            )

    def _paint_dates(self, painter: QPainter, ink: Colours) -> None:
        days = self.comparison.baseline.days
        painter.setPen(QColor(ink.muted))
        for index in range(0, len(days), math.ceil(72 / self.column(0).width())):
            where = QRectF(self.column(index).center().x() - 40, self.plot.bottom() + 4, 80, 18)
            painter.drawText(where, _Align.AlignCenter, day_name(days[index].date))


class DayChart(QWidget):
    picked = Signal(int)  # the index of a day

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Chart by day"))
        self.setMouseTracking(True)
        self.setMinimumSize(240, 140)
        self._shown: tuple[Comparison, Measure] | None = None
        self._pointed: int | None = None

    @property
    def drawing(self) -> Drawing | None:
        return self._shown and Drawing(*self._shown, QRectF(self.rect()))

    def display(self, comparison: Comparison, measure: Measure) -> None:
        self._shown = comparison, measure
        self._point(None)

    def paintEvent(self, event: QPaintEvent) -> None:
        if drawing := self.drawing:
            with QPainter(self) as painter:
                drawing.paint(painter, colours(), self._pointed)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.drawing and (index := self.drawing.day_at(event.position().x())) != self._pointed:
            self._point(index)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self.drawing and (index := self.drawing.day_at(event.position().x())) is not None:
            self.picked.emit(index)

    def leaveEvent(self, event: QEvent) -> None:
        self._point(None)

    def _point(self, index: int | None) -> None:
        self._pointed, lines = index, []
        if (drawing := self.drawing) and index is not None:
            lines = [day_name(drawing.comparison.baseline.days[index].date, WHOLE_DATE)]
            for name, values in zip(drawing.names, drawing.series, strict=True):
                lines.append(f"{name}: {'–' if (value := values[index]) is None else number(value, 1)}")
        self.setToolTip(tip("\n".join(lines)))
        self.setCursor(Qt.CursorShape.PointingHandCursor if lines else Qt.CursorShape.ArrowCursor)
        self.update()
