"""The building: a concrete floor, a back wall with its columns, and the crane's runway."""

import math
from dataclasses import dataclass

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QLinearGradient, QPainter, QPainterPath

from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.yard_view.scene.brush import UP, XX, XY, YX, YY, Brush, Paint, Span, around, veiled
from ssbgui.ui.yard_view.scene.shape import Shape
from ssbgui.yard import Point, Yard

_BAY = 6.5  # from one column to the next
DOOR_DEPTH = 2.0  # how far a mill, a saw or a siding reaches behind its square


_FINISH = {  # by day, and in the dark theme
    "floor": ("#d3d5d6", "#3a4048"),
    "joint": ("#c3c6c8", "#32373e"),
    "wall": ("#e3e7eb", "#2a313a"),
    "rib": ("#d3d9df", "#232931"),
    "plinth": ("#b7bcc1", "#434a53"),
    "glass": ("#f7fbff", "#40566e"),
    "girder": ("#7f8fa1", "#56657a"),
    "marking": ("#d8bd5e", "#998540"),
    "lettering": ("#4d5661", "#d0d6dd"),
    "veil": ("#e6e8ea", "#23282f"),
}


def finish(part: str) -> str:
    return _FINISH[part][colours().dark]


@dataclass(frozen=True)
class Hall:
    shape: Shape
    doors: tuple[Point, ...]
    x: Span  # what the stacks and the doors take up
    y: Span

    @classmethod
    def around(cls, yard: Yard, shape: Shape) -> "Hall":
        doors = tuple(door.position for door in yard.site.all_doors)
        squares = [(point, shape.size.footprint / 2) for point in (*doors, yard.site.bay)]
        squares += [(stack.position, stack.size.footprint / 2) for stack in yard.stacks.values()]
        xs, ys = zip(*(((x - half, x + half), (y - half, y + half)) for (x, y), half in squares), strict=True)
        back = min([min(ys)[0], *(door.position.y - DOOR_DEPTH - squares[0][1] for door in yard.site.doors)])
        return cls(shape, doors, (min(xs)[0], max(x for _, x in xs)), (back, max(y for _, y in ys)))

    @property
    def rails(self) -> Span:
        return self.y[0] - 1.0, self.y[1] + 1.0

    def draw_building(self, brush: Brush, seen: QRectF) -> None:
        """The hall has no ends: draw as much of it as can be seen."""
        wall = self.rails[0] - 0.9
        brush.painter.fillRect(seen, QColor(finish("floor")))
        self._draw_floor(brush, seen, wall)
        x = self._seen_along(seen, wall, brush.scale)
        if seen.top() <= brush.at(x[1], wall + 3, 0).y():
            self._draw_back(brush, seen, x, wall)
        self._draw_near_runway(brush, seen)
        self._draw_cutaway(brush, seen)

    def _draw_back(self, brush: Brush, seen: QRectF, x: Span, wall: float) -> None:
        sky = max(self.shape.rail + 5, (x[1] * XY + wall * YY - seen.top() / brush.scale) / UP + 1)
        self._draw_wall(brush, x, wall, sky)
        for column in _multiples(x, _BAY, _BAY / 2):
            brush.box(around(column, 0.2), (wall, wall + 0.5), (0, sky), finish("girder"))
            self._draw_column(brush, column, (wall + 0.5, wall + 1.1))
        self._draw_runway(brush, x, self.rails[0])

    @property
    def _cutaway(self) -> Span:
        """Where the near runway would stand between us and the yard."""
        slant, y = -YX / XX, self.rails[1]
        left = min(self.x[0] - 1, *(door.x - 7.5 + (y - door.y) * slant for door in self.doors))
        return left, self.x[1] + 1.5 + (y - self.y[0]) * slant

    def _draw_cutaway(self, brush: Brush, seen: QRectF) -> None:
        """That part is see-through and has no columns. Stacks are painted over it, so no label is crossed."""
        y, z, colour = self.rails[1], self.shape.rail, finish("girder")
        shown = self._seen_along(seen, y, brush.scale)
        x = max(shown[0], self._cutaway[0]), min(shown[1], self._cutaway[1])
        if x[0] < x[1]:
            brush.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # slow on so long a shape
            brush.front(x, y + 0.26, (z - 0.78, z - 0.1), veiled(colour, 0.2))
            brush.top(x, around(y, 0.26), z - 0.1, veiled(QColor(colour).lighter(140), 0.55))
            brush.painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def _draw_near_runway(self, brush: Brush, seen: QRectF) -> None:
        y, (left, right) = self.rails[1], self._cutaway
        x = self._seen_along(seen, y, brush.scale)
        for solid, first in (((x[0], left + 0.4), left), ((right - 0.4, x[1]), right)):
            if solid[0] < solid[1]:
                for column in _multiples(solid, _BAY, first):
                    if not left + 1 < column < right - 1:
                        self._draw_column(brush, column, (y - 0.25, y + 0.25))
                self._draw_runway(brush, solid, y)

    def _draw_column(self, brush: Brush, x: float, y: Span) -> None:
        brush.box(around(x, 0.42), (y[0] - 0.15, y[1] + 0.15), (0, 0.35), finish("plinth"))
        brush.box(around(x, 0.2), y, (0.35, self.shape.rail - 0.7), finish("girder"))
        brush.front(around(x, 0.2), y[1], (0.35, 1.5), finish("marking"))

    def _seen_along(self, seen: QRectF, y: float, scale: float) -> Span:
        return (seen.left() / scale - y * YX) / XX - 2, (seen.right() / scale - y * YX) / XX + 2

    def _draw_floor(self, brush: Brush, seen: QRectF, wall: float) -> None:
        size = (XX * YY - YX * XY) * brush.scale
        corners = (seen.topLeft(), seen.topRight(), seen.bottomLeft(), seen.bottomRight())
        xs = [(corner.x() * YY - corner.y() * YX) / size for corner in corners]
        ys = [(corner.y() * XX - corner.x() * XY) / size for corner in corners]
        x, y = (min(xs) - 1, max(xs) + 1), (max(wall, min(ys) - 1), max(wall, max(ys) + 1))
        if brush.scale > 4:
            for joint in _multiples(x, _BAY, _BAY / 2):
                brush.line([(joint, y[0], 0), (joint, y[1], 0)], finish("joint"), 0, 1.0)
            for joint in _multiples(y, 8.0, 4.0):
                brush.line([(x[0], joint, 0), (x[1], joint, 0)], finish("joint"), 0, 1.0)
        walk = max(self.y[1] + 3.4, *(door.y + self.shape.length / 2 + 4 for door in self.doors))
        brush.top(x, (walk, walk + 1.7), 0, veiled("#6f8f86", 0.16))
        for edge in (walk, walk + 1.7):
            brush.top(x, around(edge, 0.07), 0, finish("marking"))

    def _draw_wall(self, brush: Brush, x: Span, y: float, sky: float) -> None:
        rail = self.shape.rail
        dusk = QLinearGradient(0, 0, 0, 3)
        dusk.setStops([(0, veiled("#000000", 0.2)), (1, veiled("#000000", 0))])
        shade = QBrush(dusk)
        shade.setTransform(brush.plane((0, y, 0), (1, 0, 0), (0, 1, 0)))
        brush.top(x, (y, y + 3), 0, shade)
        brush.front(x, y, (0, sky), finish("wall"))
        if brush.scale > 8:
            for rib in _multiples(x, _BAY / 12):
                foot, head = brush.at(rib, y, 0), brush.at(rib, y, sky)
                brush.painter.fillRect(QRectF(head, foot).adjusted(0, 0, 0.1 * brush.scale, 0), finish("rib"))
        brush.front(x, y, (0, 1.5), finish("plinth"))
        for middle in _multiples((x[0] - 3, x[1] + 3), _BAY):
            for sill in (rail - 3.4, rail + 1.6):
                brush.front(around(middle, 2.45), y, (sill - 0.08, sill + 1.78), finish("plinth"))
                for pane in (-1.8, -0.6, 0.6, 1.8):
                    brush.front(around(middle + pane, 0.56), y, (sill, sill + 1.7), finish("glass"))

    def _draw_runway(self, brush: Brush, x: Span, y: float) -> None:
        z, colour = self.shape.rail, finish("girder")
        brush.box(x, around(y, 0.26), (z - 0.78, z - 0.7), colour)
        brush.front(x, y + 0.05, (z - 0.7, z - 0.18), QColor(colour).darker(122))
        brush.box(x, around(y, 0.26), (z - 0.18, z - 0.1), colour)
        brush.box(x, around(y, 0.05), (z - 0.1, z), "#3d4651")


def floors_in_sight(yard: Yard) -> set[str]:
    """The stacks of the first row that have no door in front of them."""
    front = max((stack.position.y for stack in yard.stacks.values()), default=0)
    doors = [door.position for door in yard.site.doors if door.position.y > front]
    first_row = (stack for stack in yard.stacks.values() if stack.position.y == front)
    return {stack.name for stack in first_row if all(abs(x - stack.position.x) > 4 for x, _ in doors)}


def draw_plot(brush: Brush, x: Span, y: Span, colour: Paint) -> None:
    """Painted lines around a piece of floor."""
    brush.top(x, y, 0, veiled("#000000", 0.035))
    corners = [(x[0], y[0], 0), (x[1], y[0], 0), (x[1], y[1], 0), (x[0], y[1], 0)]
    brush.line([*corners, corners[0]], colour, 0.07)


def draw_shadow(brush: Brush, x: Span, y: Span, height: float) -> None:
    reach = min(2.4, 0.45 * height)
    for blur in (0.36, 0.27, 0.18, 0.09, 0.0):
        left, right, back, front = x[0] - blur, x[1] + blur, y[0] - blur, y[1] + blur
        cast = [(right + reach, back - reach / 4), (right + reach, front - reach / 4)]
        corners = [(left, back), *cast, (right, front), (left, front)]
        brush.face([(a, b, 0) for a, b in corners], veiled("#0a1018", 0.06))


def draw_lettering(brush: Brush, text: str, x: float, y: float, width: float, colour: Paint) -> None:
    """Painted on the floor, from `y` towards the viewer."""
    face = font(100, bold=True)
    text = QFontMetricsF(face).elidedText(text, Qt.TextElideMode.ElideMiddle, 800)
    path = QPainterPath()
    path.addText(0, 0, face, text)
    bounds = path.boundingRect()
    size = min(0.016, width / max(1.0, bounds.width()))
    brush.painter.save()
    brush.painter.setTransform(brush.plane((x, y, 0), (size, 0, 0), (0, 1.35 * size, 0)), True)
    brush.painter.fillPath(path.translated(-bounds.center().x(), 74), QColor(colour))
    brush.painter.restore()


def _multiples(span: Span, step: float, offset: float = 0.0) -> list[float]:
    first, last = math.floor((span[0] - offset) / step), math.ceil((span[1] - offset) / step)
    return [offset + i * step for i in range(first, last + 1)]
