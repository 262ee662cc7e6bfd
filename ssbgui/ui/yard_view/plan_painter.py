"""How the plan from above looks."""

import math
import re
from collections.abc import Mapping

from PySide6.QtCore import QLineF, QMarginsF, QPointF, QRect, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap, QPolygonF

from ssbgui.ui.widgets.painting import Lettering, box, hatch, ink_on
from ssbgui.ui.widgets.theme import colours, mix
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import door_title, draw_door_symbol, kind_of
from ssbgui.ui.yard_view.marks import caption
from ssbgui.ui.yard_view.symbols import draw_symbol, symbol_colour
from ssbgui.ui.yard_view.truck import Truck
from ssbgui.yard import Stack

_CRANE = "#d9a516"


def height_shade(share: float) -> QColor:
    """From an empty stack, at 0, to a full one."""
    c = colours()
    return mix(c.window, "#76828f" if c.dark else "#66727f", share**1.5)


class PlanPainter:
    """A stack's tile is kept between frames, so the marks and the crane are painted over it."""

    def __init__(self, display: Display, cell: QSizeF, text_size: float) -> None:
        self._display, self._cell, self._unit = display, cell, text_size
        self._shared = 0  # letters that all names begin with, and that are left out for want of room
        if _widest(names := list(display.yard.stacks)) * 10 > cell.width():
            first, last = min(names, default=""), max(names, default="")
            ends = (mark.end() for mark in re.finditer(r"[\W_](?=.)", first))
            self._shared = max((end for end in ends if last.startswith(first[:end])), default=0)
        widest = _widest([caption(stack)[self._shared :] for stack in display.yard.stacks.values()])
        self._two_lines = cell.height() >= 40 * text_size and cell.width() >= 40
        most = min((cell.width() - 3) / widest, cell.height() * (0.36 if self._two_lines else 0.68))
        self._pixels = max(8, math.floor(min(most, 22 * text_size)))
        self._name, self._small = Lettering(self._pixels, True), Lettering(max(10, 0.62 * self._pixels))
        self._curve: tuple[tuple[QRectF, QRectF], QPolygonF, QPolygonF] | None = None
        self._marked = Lettering(max(self._pixels, 13 * text_size), True)

    def tile(self, name: str, size: QSize, sharpness: float) -> QPixmap:
        tile = QPixmap(size.expandedTo(QSize(1, 1)) * sharpness)
        tile.setDevicePixelRatio(sharpness)
        tile.fill(Qt.GlobalColor.transparent)
        with QPainter(tile) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            area = QRectF(QPointF(), size.toSizeF()).adjusted(0.5, 0.5, -0.5, -0.5)
            if name in self._display.doors:
                self._door(painter, name, area)
            else:
                self.stack(painter, self._display.yard.stacks[name], area)
        return tile

    def bridge(self, painter: QPainter, hook: QPointF, floor: QRectF) -> None:
        """It passes under the tiles, where it hides no name."""
        wide = min(5.0, 0.12 * self._cell.width())
        painter.fillRect(QRectF(hook.x() - wide / 2, floor.top(), wide, floor.height()), QColor(_CRANE))

    def marks(self, painter: QPainter, rects: Mapping[str, QRect], hook: QPointF) -> None:
        display, marks, c = self._display, self._display.marks, colours()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        (start, end), stacks = display.move_ends(), rects.keys() - display.doors.keys()
        looks = {display.stack_of(tag): "target" for tag in (*marks.wanted, marks.target) if tag}
        if start:
            looks.setdefault(start, "chosen")
        looks |= {
            name: look for name, look in ((end, "destination"), (marks.refused_stack, "refused")) if name
        }
        for place in marks.free:
            draw_symbol(painter, "free", rects[place.stack].toRectF().topRight() + QPointF(-3, 3), 4)
        areas = {name: self._enlarged(name, rects[name]) for name in looks if name in stacks}
        if start and end and start != end and {start, end} <= areas.keys():
            _part(areas[start], areas[end])
        for name, area in areas.items():
            self._marked_stack(painter, name, area, looks[name])
        if (selected := display.selected_stack) and selected in rects:
            area = areas.get(selected, rects[selected].toRectF())
            box(painter, area.adjusted(-2, -2, 2, 2), None, QPen(QColor(c.text), 2.5), 5)
        if start is not None and end is not None and start != end and {start, end} <= rects.keys():
            self._arrow(painter, *(areas.get(name, rects[name].toRectF()) for name in (start, end)))
        if display.flight:
            radius = min(0.42 * min(self._cell.width(), self._cell.height()), 11)
            look = display.looks.get(display.lifted or "", "chosen")
            fill = QColor(symbol_colour(look)) if display.lifted else None
            trolley = QRectF(hook - QPointF(radius, radius), hook + QPointF(radius, radius))
            box(painter, trolley, fill, QPen(QColor(_CRANE), 3))

    def stack(self, painter: QPainter, stack: Stack, area: QRectF) -> None:
        display, c = self._display, colours()
        barred = stack.closed or stack.name in display.marks.forbidden
        fill = mix(c.panel, c.danger, 0.1) if barred else height_shade(stack.count / stack.size.slots)
        edge = QPen(QColor(c.danger if barred else c.line), 1)
        box(
            painter,
            area,
            fill,
            QPen(QColor(c.text), 1.2, Qt.PenStyle.DashLine) if stack.unconfirmed else edge,
        )
        if barred:
            hatch(painter, area)
        if display.key.legend:
            strip = max(3.0, 0.24 * area.height())
            area = area.adjusted(0, 0, 0, -strip)
            wide = area.width() / stack.size.slots
            for index, (_, tag) in enumerate(stack):
                part = QRectF(area.left() + index * wide, area.bottom(), wide + 0.4, strip)
                painter.fillRect(part, QColor(display.tint(tag) or c.steel))
        if area.width() >= 14 and area.height() >= 8:
            ink = ink_on(fill)
            self._name.write(
                painter, caption(stack)[self._shared :], self._count(painter, stack, area, ink), ink
            )

    def _count(self, painter: QPainter, stack: Stack, area: QRectF, ink: str) -> QRectF:
        """Writes how full it is, if there is room. Gives the place that is left for its name."""
        if not self._two_lines:
            return area
        note = tr("closed") if stack.closed else f"{stack.count}/{stack.size.slots}"
        self._small.write(painter, note, area.translated(0, 0.62 * self._pixels), ink)
        return area.translated(0, -0.42 * self._pixels)

    def _enlarged(self, name: str, rect: QRect) -> QRectF:
        """So that the name of a marked stack can be read in any yard."""
        least = QSizeF(self._marked.fitted(name, 160 * self._unit)[1] + 8, 20 * self._unit)
        area = QRectF(QPointF(), least.expandedTo(rect.size().toSizeF()))
        area.moveCenter(rect.toRectF().center())
        return area

    def _marked_stack(self, painter: QPainter, name: str, area: QRectF, look: str) -> None:
        """In its mark's colour, and with its shape."""
        c, unit = colours(), self._unit
        fill = QColor(c.blocker if look == "chosen" else symbol_colour(look))
        box(painter, area.adjusted(-1, -1, 1, 1), fill, QPen(QColor(c.panel), 1.5), 4)
        self._marked.write(
            painter, name, self._count(painter, self._display.yard.stacks[name], area, c.panel), c.panel
        )
        radius = min(max(0.16 * area.height(), 7), 11 * unit)
        badge = QRectF(area.topLeft() - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius))
        box(painter, badge, QColor(c.panel), QPen(fill, 1.5), radius)
        draw_symbol(painter, look, badge.center(), 0.62 * radius)

    def _door(self, painter: QPainter, key: str, area: QRectF) -> None:
        display, door, c = self._display, self._display.doors[key], colours()
        truck = display.truck if key == display.way_out else Truck()
        box(painter, area, QColor(c.panel), QPen(QColor(c.muted), 1, Qt.PenStyle.DashLine), 4)
        name = door.name or truck.name or door_title(door)
        progress = list(filter(None, (door.name and truck.name, truck.progress)))
        words = [name] if 9 * _widest([name]) <= area.width() - 4 else name.rsplit(" ", 1)
        lines = [*words, *progress][: max(0, int(area.height() - 14) // 12) if area.width() >= 30 else 0]
        lines = lines if len(lines) >= len(words) else []
        most = min(
            15 * self._unit, (area.width() - 4) / _widest(lines), area.height() / (1.3 * len(lines) + 1.7)
        )
        pixels = max(8, math.floor(most))
        high = min(0.26 * area.width(), area.height() - 1.3 * pixels * len(lines) - 7)
        top = area.center().y() - (high + 1.3 * pixels * len(lines)) / 2 + bool(lines)
        symbol = QRectF(area.left() + 0.1 * area.width(), top, 0.8 * area.width(), high)
        draw_door_symbol(painter, kind_of(door), symbol, truck.share)
        for index, text in enumerate(lines):
            line = QRectF(area.left(), top + high + 1.3 * pixels * index + 1, area.width(), 1.3 * pixels)
            Lettering(pixels, index < len(words)).write(painter, text, line, c.text)

    def _arrow(self, painter: QPainter, start: QRectF, end: QRectF) -> None:
        thick = 3 * self._unit**0.7
        if self._curve is None or self._curve[0] != (start, end):
            self._curve = (start, end), *_arrow_between(start, end, thick)
        _, shaft, head = self._curve
        for colour, more in ((colours().panel, 3.5), (colours().text, 0)):
            painter.setPen(QPen(QColor(colour), thick + more, c=Qt.PenCapStyle.RoundCap))
            painter.drawPolyline(shaft)
            painter.setPen(QPen(QColor(colour), more + 0.5))
            painter.setBrush(QColor(colour))
            painter.drawPolygon(head)


def _widest(texts: list[str]) -> float:
    """In bold letters of one pixel."""
    letters = Lettering(100, True)
    return max([100, *(letters.fitted(text, math.inf)[1] for text in sorted(texts, key=len)[-200:])]) / 100


def _part(one: QRectF, other: QRectF) -> None:
    """Enlarged neighbours make room for each other."""
    if not (shared := one & other).isEmpty():
        apart = other.center() - one.center()
        sideways = abs(apart.x()) >= abs(apart.y())
        half = (shared.width() if sideways else shared.height()) / 2 + 2
        step = QPointF(sideways, not sideways) * math.copysign(half, apart.x() if sideways else apart.y())
        one.translate(-step)
        other.translate(step)


def _arrow_between(start: QRectF, end: QRectF, thick: float) -> tuple[QPolygonF, QPolygonF]:
    """Its shaft and its head. It is bent, so that it has some length between neighbours too."""
    a, b = start.center(), end.center()
    line = QLineF(a, b)
    side = QPointF(line.dy(), -line.dx()) / max(1, line.length()) * (1 if line.dx() >= 0 else -1)
    reach = abs(side.x()) * start.width() + abs(side.y()) * start.height()
    bulge = 0.7 * reach + 22 if line.length() < 2 * start.width() else 0.12 * line.length()
    bend, steps = line.center() + side * bulge, (i / 60 for i in range(61))
    start, end = (area - (QMarginsF() + 0.16 * min(area.width(), area.height())) for area in (start, end))
    curve = [a * (1 - t) ** 2 + bend * 2 * t * (1 - t) + b * t**2 for t in steps]
    curve = [point for point in curve if not (start.contains(point) or end.contains(point))]
    shaft = [point for point in curve if QLineF(point, curve[-1]).length() >= 3 * thick]
    if not shaft:
        return QPolygonF(), QPolygonF()
    tip, back = curve[-1], QLineF(curve[-1], shaft[-1]).unitVector()
    along, across = QPointF(back.dx(), back.dy()) * 4.4 * thick, QPointF(back.dy(), -back.dx()) * 2.1 * thick
    return QPolygonF(shaft), QPolygonF([tip, tip + along + across, tip + along - across])
