"""How the floor plan looks."""

import functools
import math

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from ssbgui.ui.widgets.painting import Lettering, box
from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.words import number, tr
from ssbgui.ui.yard_view.doors import door_title, draw_door_symbol, keyed_doors, kind_of
from ssbgui.ui.yard_view.marks import caption
from ssbgui.yard import Door, Point, Stack, Yard
from ssbgui.yard.build import audit

_GRIDS = (1, 5, 10, 50, 100, 500, 1_000, 5_000, 10_000, 50_000, 1_000_000)  # metres between lines


class FloorPainter:
    def __init__(self, painter: QPainter, yard: Yard) -> None:
        self._painter, self._yard = painter, yard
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
            self._box(area, QColor(c.sunken) if stack.closed and not clash else fill, edge, 4)
            self._stack(stack, area)
            if audit.breaches(self._yard, stack):
                self._warning(area)
        self._painter.setOpacity(1)

    def position(self, area: QRectF, point: Point) -> None:
        text, c = f"x {number(point.x, 1)}  y {number(point.y, 1)}", colours()
        wide = QFontMetricsF(font(12)).horizontalAdvance(text) + 14
        plate = QRectF(area.center().x() - wide / 2, max(2, area.top() - 24), wide, 20)
        self._box(plate, QColor(c.text), None, 4)
        Lettering(12).write(self._painter, text, plate, c.panel)

    def _stack(self, stack: Stack, area: QRectF) -> None:
        c, side = colours(), area.width()
        if side < 52:
            if side >= 14:
                ink = c.danger if stack.closed else c.text
                Lettering(min(13, side * 0.5), True).write(self._painter, caption(stack), area, ink)
            return
        big, small = min(15, side * 0.21), Lettering(min(12, side * 0.16))
        head = QRectF(area.left() + 5, area.top() + 2, side - 10, 1.3 * big)
        inside = QRectF(0, 0, side - head.height() - 9, side - head.height() - 9)
        inside.moveCenter(QPointF(area.center().x(), (head.bottom() + area.bottom() - 3) / 2))
        self._bars(stack, inside)
        note = tr("closed") if stack.closed else f"{stack.count}/{stack.size.slots}"
        taken = Lettering(big, True).write(self._painter, caption(stack), head, c.text, 0)
        if taken + small.fitted(note, side)[1] + 3 <= head.width():
            small.write(self._painter, note, head, c.danger if stack.closed else c.muted, 1)

    def _warning(self, area: QRectF) -> None:
        """The stack breaks a site rule."""
        sign = QRectF(0, 0, 16, 16)
        sign.moveCenter(area.bottomRight() - QPointF(4, 4))
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(QColor(colours().danger))
        self._painter.drawEllipse(sign)
        Lettering(12, True).write(self._painter, "!", sign, colours().panel)

    def _bars(self, stack: Stack, area: QRectF) -> None:
        """The top two tiers, as they lie."""
        c, lane = colours(), area.width() / stack.size.width
        for tier in range(max(1, len(stack.tiers) - 1), len(stack.tiers) + 1):
            crossed = self._yard.site.storage == "floor" and tier % 2 == 0
            shade = mix(c.steel, c.muted, 0.5 if tier == len(stack.tiers) else 0)
            for slot, tag in enumerate(stack.tiers[tier - 1]):
                if tag is not None:
                    thick = min(0.6 * lane, 0.2 * area.width())
                    start = (slot + 0.5) * lane - thick / 2
                    bar = QRectF(start, 0, thick, area.height())
                    if crossed:
                        bar = QRectF(0, area.height() - start - thick, area.width(), thick)
                    self._box(bar.translated(area.topLeft()), shade, None, 2)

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
