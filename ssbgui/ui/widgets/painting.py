"""Boxes and text, for the widgets that paint themselves."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QImage, QPainter, QPen

from ssbgui.ui.widgets.theme import colours, font


class Lettering:
    """Text placed by hand, which is several times quicker than having Qt align it."""

    def __init__(self, pixels: float, bold: bool = False) -> None:
        self._font = font(pixels, bold)
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)  # as wide at any zoom
        self._metrics = QFontMetricsF(self._font)
        self._drop = self._metrics.capHeight() / 2

    def fitted(self, text: str, most: float) -> tuple[str, float]:
        if (wide := self._metrics.horizontalAdvance(text)) <= most:
            return text, wide
        text = self._metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, most)
        return text, self._metrics.horizontalAdvance(text)

    def write(self, painter: QPainter, text: str, area: QRectF, ink: str, side: float = 0.5) -> float:
        """`side` goes from 0 for the left to 1 for the right. Gives the width taken."""
        text, wide = self.fitted(text, area.width())
        painter.setFont(self._font)
        painter.setPen(QColor(ink))
        painter.drawText(
            QPointF(area.left() + side * (area.width() - wide), area.center().y() + self._drop), text
        )
        return wide


def box(
    painter: QPainter, area: QRectF, fill: QColor | None, edge: QPen | None = None, radius: float = 3
) -> None:
    painter.setPen(Qt.PenStyle.NoPen if edge is None else edge)
    painter.setBrush(Qt.BrushStyle.NoBrush if fill is None else fill)
    painter.drawRoundedRect(area, radius, radius)


def hatch(painter: QPainter, area: QRectF) -> None:
    """Red stripes, for a place that a site rule forbids."""
    stripes = QColor(colours().danger)
    stripes.setAlphaF(0.45)
    painter.fillRect(area, QBrush(stripes, Qt.BrushStyle.BDiagPattern))


def ink_on(fill: QColor) -> str:
    return "#ffffff" if 0.3 * fill.red() + 0.59 * fill.green() + 0.11 * fill.blue() < 132 else "#141a22"


def clear_image(size: QSize) -> QImage:
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    return image
