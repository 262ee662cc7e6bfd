"""The shape that goes with each mark's colour, the same in the scene and on the board."""

import functools
import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QPolygonF

from ssbgui.ui.widgets.theme import colours

_ARROW = [(0, -1), (0.95, 0.05), (0.38, 0.05), (0.38, 1), (-0.38, 1), (-0.38, 0.05), (-0.95, 0.05)]
_BAR = [(0.2, -0.9), (0.2, 0.9), (0.85, 0.9), (0.85, -0.9), (0.2, -0.9)]  # one of a pause sign
_CORNERS: dict[str, Sequence[tuple[float, float]]] = {
    "target": [
        (reach * math.sin(i * math.pi / 5), -reach * math.cos(i * math.pi / 5))
        for i, reach in enumerate([1.2, 0.52] * 5)
    ],
    "blocker": [(0, -1), (1.05, 0.8), (-1.05, 0.8)],
    "refused": [
        (a * x - b * y, b * x + a * y)
        for a, b in ((1, 0), (0, 1), (-1, 0), (0, -1))
        for x, y in ((0, -0.4), (0.6, -1), (1, -0.6))
    ],
    "chosen": _ARROW,
    "destination": [(x, -y) for x, y in _ARROW],
    "free": [(0, -1), (1, 0), (0, 1), (-1, 0)],
    "held": [(side * x, side * y) for side in (-1, 1) for x, y in _BAR],
    "forbidden": [(1.1 * math.sin(i * math.pi / 8), 1.1 * math.cos(i * math.pi / 8)) for i in range(16)],
    "reachable": [(0.85 * math.sin(i * math.pi / 8), 0.85 * math.cos(i * math.pi / 8)) for i in range(16)],
}


def symbol_colour(name: str) -> str:
    c = colours()
    if name in ("refused", "forbidden", "held"):
        return c.danger
    own = {"target": c.target, "blocker": c.blocker, "destination": c.destination, "free": c.destination}
    return own.get(name, c.text)


@functools.cache
def _path(name: str) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in _CORNERS[name]]))
    path.closeSubpath()
    return path


def draw_symbol(painter: QPainter, name: str, middle: QPointF, radius: float) -> None:
    painter.save()
    painter.translate(middle)
    painter.scale(radius, radius)
    painter.strokePath(_path(name), QPen(QColor(colours().panel), 0.45))
    painter.fillPath(_path(name), QColor(symbol_colour(name)))
    if name == "forbidden":  # the road sign for no entry
        painter.fillRect(QRectF(-0.7, -0.22, 1.4, 0.44), QColor(colours().panel))
    painter.restore()
