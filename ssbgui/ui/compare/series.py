"""How a strategy is marked, the same in the race and in the study, and the legend that says so."""

import itertools
from collections.abc import Sequence
from typing import NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from ssbgui.ui.widgets.strategy_box import colour_number
from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.words import tr

_SYMBOLS = ("p", "d", "s", "o", "t1", "star", "t")
_LINE, _SAMPLE, _GAP = 18, 24, 18


class Look(NamedTuple):
    colour: str
    symbol: str


def looks_of(names: Sequence[str]) -> list[Look]:
    """A strategy always looks the same. One that appears again takes a look that none of these has."""
    own = [colour_number(name) for name in names]
    spare = (index for index in itertools.count() if index not in own)
    indexes = (next(spare) if index in own[:at] else index for at, index in enumerate(own))
    series = colours().series
    return [Look(series[index % len(series)], _SYMBOLS[index % len(_SYMBOLS)]) for index in indexes]


def faded(colour: str, alpha: int = 42) -> QColor:
    faint = QColor(colour)
    faint.setAlpha(alpha)
    return faint


class Key(NamedTuple):
    """A line of the legend: any of a symbol, a line and a band."""

    text: str
    colour: str
    symbol: str = ""
    line: Qt.PenStyle = Qt.PenStyle.NoPen
    hollow: bool = False
    band: bool = False


class Legend(QWidget):
    """Wraps onto more lines when it must."""

    def __init__(self) -> None:
        super().__init__()
        self.keys: Sequence[Key] = ()
        self.setAccessibleName(tr("Legend"))
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def set_keys(self, keys: Sequence[Key]) -> None:
        if keys != self.keys:
            self.keys = keys
            self.setAccessibleDescription(", ".join(key.text for key in keys))
            self.updateGeometry()
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, _LINE)

    def heightForWidth(self, width: int) -> int:
        return round(max((area.bottom() for area in self._areas(width)), default=_LINE))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(font(12))
            for key, area in zip(self.keys, self._areas(self.width()), strict=True):
                _draw_sample(painter, key, QRectF(area.left(), area.center().y() - 6, _SAMPLE, 12))
                painter.setPen(QColor(colours().text))
                words = area.adjusted(_SAMPLE + 5, 0, _GAP, 0)
                painter.drawText(words, Qt.AlignmentFlag.AlignVCenter, key.text)

    def _areas(self, width: int) -> list[QRectF]:
        areas, corner, metrics = [], QPointF(), QFontMetricsF(font(12))
        for key in self.keys:
            wide = _SAMPLE + 5 + metrics.horizontalAdvance(key.text)
            if corner.x() and corner.x() + wide > width:
                corner = QPointF(0, corner.y() + _LINE)
            areas.append(QRectF(corner.x(), corner.y(), wide, _LINE))
            corner += QPointF(wide + _GAP, 0)
        return areas


def _draw_sample(painter: QPainter, key: Key, area: QRectF) -> None:
    colour, middle = QColor(key.colour), area.center()
    if key.band:
        painter.fillRect(area, faded(key.colour, 60))
    painter.setPen(QPen(colour, 1.5, key.line))
    painter.drawLine(QPointF(area.left(), middle.y()), QPointF(area.right(), middle.y()))
    if key.symbol:
        painter.save()
        painter.translate(middle)
        fill = pg.mkBrush(colours().panel if key.hollow else colour)
        pg.graphicsItems.ScatterPlotItem.drawSymbol(painter, key.symbol, 9, pg.mkPen(colour), fill)
        painter.restore()
