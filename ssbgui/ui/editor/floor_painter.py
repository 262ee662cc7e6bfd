"""How the floor plan looks."""

import functools
import math

from PySide6.QtCore import QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from ssbgui.ui.widgets.painting import Lettering, box
from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.words import number, tr
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import door_title, draw_door_symbol, keyed_doors, kind_of
from ssbgui.ui.yard_view.plan_painter import PlanPainter
from ssbgui.ui.yard_view.scene.brush import veiled
from ssbgui.yard import Door, Point
from ssbgui.yard.build import audit

_GRIDS = (1, 5, 10, 50, 100, 500, 1_000, 5_000, 10_000, 50_000, 1_000_000)  # metres between lines


class FloorPainter:
    def __init__(self, painter: QPainter, display: Display, scale: float) -> None:
        self._painter, self._yard, side = painter, display.yard, scale * display.shape.size.footprint
        self._stacks = PlanPainter(display, QSizeF(side, side), 0.8)
        self._box = functools.partial(box, painter)

    def ground(self, view: QRectF, origin: QPointF, scale: float) -> None:
        painter, c, step = self._painter, colours(), _grid(scale) * scale
        painter.fillRect(view, mix(c.panel, c.window, 0.6))
        painter.setPen(mix(c.window, c.line, 0.6))
        for index in range(math.ceil(max(view.width(), view.height()) / step)):
            x, y = origin.x() % step + index * step, origin.y() % step + index * step
            painter.drawLines([QLineF(x, 0, x, view.bottom()), QLineF(0, y, view.right(), y)])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def ruler(self, view: QRectF, scale: float, *, focused: bool) -> None:
        c, metres = colours(), _grid(scale)
        start = view.bottomLeft() + QPointF(10, -9)
        self._painter.setPen(QPen(QColor(c.muted), 2))
        self._painter.drawLine(start, start + QPointF(metres * scale, 0))
        self._painter.setFont(font(11))
        self._painter.drawText(
            start + QPointF(metres * scale + 6, 4), tr("{metres} m", metres=number(metres))
        )
        ways = tr("Bridge ↔ x   Trolley ↕ y")
        corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
        self._painter.drawText(view.adjusted(0, 0, -8, -3), corner, ways)
        edge = QPen(QColor(c.accent if focused else c.line), 1)
        self._box(view.adjusted(0.5, 0.5, -0.5, -0.5), None, edge, 0)

    def thing(
        self, name: str, area: QRectF, *, chosen: bool, clash: bool = False, faded: bool = False
    ) -> None:
        """A stack, or a door."""
        c = colours()
        edge = QPen(QColor(c.danger if clash else c.accent if chosen else c.faint), 2.5 if chosen else 1)
        fill = mix(c.panel, c.danger, 0.25) if clash else QColor(c.panel)
        self._painter.setOpacity(0.3 if faded else 1)
        if name not in self._yard.stacks:
            edge.setStyle(Qt.PenStyle.SolidLine if chosen else Qt.PenStyle.DashLine)
            self._box(area, fill, edge, 4)
            self._door(keyed_doors(self._yard.site)[name], area)
        else:
            stack = self._yard.stacks[name]
            self._stacks.stack(self._painter, stack, area)
            self._box(area, veiled(c.danger, 0.4) if clash else None, edge, 4)
            if audit.breaches(self._yard, stack):
                self._warning(area)
        self._painter.setOpacity(1)

    def position(self, area: QRectF, point: Point) -> None:
        text, c = f"x {number(point.x, 1)}  y {number(point.y, 1)}", colours()
        wide = QFontMetricsF(font(12)).horizontalAdvance(text) + 14
        plate = QRectF(area.center().x() - wide / 2, max(2, area.top() - 24), wide, 20)
        self._box(plate, QColor(c.text), None, 4)
        Lettering(12).write(self._painter, text, plate, c.panel)

    def _warning(self, area: QRectF) -> None:
        """The stack breaks a site rule."""
        sign = QRectF(0, 0, 16, 16)
        sign.moveCenter(area.bottomRight() - QPointF(4, 4))
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(QColor(colours().danger))
        self._painter.drawEllipse(sign)
        Lettering(12, True).write(self._painter, "!", sign, colours().panel)

    def _door(self, door: Door, area: QRectF) -> None:
        """A name that has no room inside stands under it."""
        side, roomy = area.width(), area.width() >= 64
        symbol = QRectF(0.1 * side, side * (0.2 if roomy else 0.32), 0.8 * side, 0.36 * side)
        draw_door_symbol(self._painter, kind_of(door), symbol.translated(area.topLeft()))
        inside = area.adjusted(0, 0.6 * side, 0, -0.06 * side)
        under = QRectF(area.center().x() - 40, area.bottom(), 80, 16)
        if roomy or door.name:
            Lettering(12).write(self._painter, door_title(door), inside if roomy else under, colours().text)


def _grid(scale: float) -> int:
    return next(metres for metres in _GRIDS if metres * scale >= 24)
