"""The plan from above: each stack in its place, and an arrow from the lift to the landing."""

import functools
import itertools
import math
from collections.abc import Iterable

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSizeF
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QResizeEvent

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.camera import Camera
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.plan_painter import PlanPainter
from ssbgui.ui.yard_view.pointer import Pointer

_MOST_STRETCH = 2.4
_LEAST_CELL = QSizeF(22, 14)  # pixels in which a name can be read
_LARGEST_CELL = 190


class PlanFromAbove(Camera):
    """The floor is stretched to fill the widget, so that names are as large as they can be."""

    def __init__(self, display: Display, text_size: float = 1.0) -> None:
        self._tiles: dict[str, QPixmap] = {}
        self._rects: dict[str, QRect] = {}  # in pixels from the floor's origin
        self._drawn_at = (0.0, 0.0)  # the scale and the sharpness
        self._text_size, self._stretch, self._cell = text_size, 1.0, QSizeF(1, 1)
        self._places: dict[str, QRectF] = {}  # in metres
        super().__init__(display, tr("Plan from above"))
        Pointer(self, self, display, self.hit, self.pan, self._beside)
        self._rebuild()

    def stack_rect(self, name: str) -> QRect:
        """Of a stack, or of a door by its key."""
        return self._laid_out()[name].translated(self._origin())

    def hit(self, point: QPoint) -> tuple[str, str] | None:
        point = point - self._origin()
        return next(((name, "") for name, area in self._laid_out().items() if area.contains(point)), None)

    def paintEvent(self, event: QPaintEvent) -> None:
        rects, origin = self._laid_out(), self._origin()
        area = event.rect().translated(-origin)
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), QColor(colours().panel))
            painter.translate(origin)
            self._painter.bridge(painter, self._hook(), self._floor)
            for name in [name for name, rect in rects.items() if area.intersects(rect)]:
                if name not in self._tiles:
                    self._tiles[name] = self._painter.tile(name, rects[name].size(), self._drawn_at[1])
                painter.drawPixmap(rects[name].topLeft(), self._tiles[name])
            self._painter.marks(painter, rects, self._hook())
            painter.resetTransform()
            self._finish(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._rebuild()

    def _measure(self) -> QRectF:
        yard = self.display.yard
        side, doors = self.display.shape.size.footprint, self.display.doors
        points = {name: stack.position for name, stack in yard.stacks.items()}
        xs = [x for x, _ in points.values()]
        beside = (d for d in doors.values() if not min(xs, default=0) <= d.position.x <= max(xs, default=0))
        along = _step([*(door.position.x for door in beside), *xs], side)
        cell = QSizeF(along, _step((y for _, y in points.values()), side))
        self._places = {name: _around(point.x, point.y, cell * 0.9) for name, point in points.items()}
        whole = functools.reduce(QRectF.united, self._places.values(), QRectF())
        squares = {key: _around(*door.position, QSizeF(side, side)) for key, door in doors.items()}
        grown = {key: _door_place(square, whole) for key, square in squares.items()}
        for key, place in grown.items():
            crowded = any(place.intersects(other) for name, other in grown.items() if name != key)
            self._places[key] = squares[key] if crowded else place
            whole = whole.united(self._places[key])
        whole = whole.adjusted(-1.5, -1.5, 1.5, 1.5)
        filling = (self.height() - self.covered) / whole.height() / (self.width() / whole.width())
        narrow = self.width() / whole.width() * cell.width() < 40  # a long bay: its cells may stand upright
        most = (_MOST_STRETCH if narrow else 1.3) * cell.width() / cell.height()
        self._stretch = min(max(filling, 1 / _MOST_STRETCH), most)
        self._cell, self._whole = QSizeF(0.9 * cell.width(), 0.9 * cell.height() * self._stretch), whole
        return self._stretched(whole)

    def _stretched(self, area: QRectF, scale: float = 1.0) -> QRectF:
        return QRectF(
            self._spot(area.left(), area.top()) * scale, self._spot(area.right(), area.bottom()) * scale
        )

    def _spot(self, x: float, y: float) -> QPointF:
        return QPointF(x, y * self._stretch)

    def _fitting(self) -> float:
        return min(super()._fitting(), self._text_size * _LARGEST_CELL / self._cell.width())

    def _readable(self) -> float:
        return max(_LEAST_CELL.width() / self._cell.width(), _LEAST_CELL.height() / self._cell.height())

    def _redraw(self) -> None:
        self._drawn_at = (0.0, 0.0)
        self.update()

    def _change(self, stacks: set[str]) -> None:
        for name in stacks:
            self._tiles.pop(name, None)
        super()._change(stacks)

    def _laid_out(self) -> dict[str, QRect]:
        if self._drawn_at != (now := (self.scale, self.devicePixelRatioF())):
            self._drawn_at, self._tiles, scale = now, {}, self.scale
            size = (self._cell * scale).toSize()
            self._rects = {
                name: QRect((self._spot(place.left(), place.top()) * scale).toPoint(), size)
                for name, place in self._places.items()
            }
            for key in self.display.doors:
                self._rects[key] = self._stretched(self._places[key], scale).toRect()
            self._floor = self._stretched(self._whole, scale)
            self._painter = PlanPainter(self.display, size.toSizeF(), self._text_size)
        return self._rects

    def _origin(self) -> QPoint:
        return self._pixel(QPointF()).toPoint()

    def _hook(self) -> QPointF:
        return self._spot(*self.display.hook[:2]) * self.scale

    def _crane_area(self) -> QRect:
        reach = math.ceil(self._cell.width() * self.scale / 2) + 8
        return QRect(round(self._hook().x()) + self._origin().x() - reach, 0, 2 * reach, self.height())

    def _beside(self, name: str, right: int, down: int) -> str:
        """The next stack in this direction, or this one at the edge of the yard."""
        stacks = self.display.yard.stacks
        here = stacks[name].position

        def distance(other: str) -> float:
            x, y = stacks[other].position.x - here.x, stacks[other].position.y - here.y
            ahead, aside = x * right + y * down, abs(x * down + y * right)
            return ahead + 4 * aside if ahead > 1 else math.inf

        return min([name, *stacks], key=distance)


def _step(values: Iterable[float], least: float) -> float:
    """From one row of stacks to the next. Where they are not in rows, each has just its own square."""
    gaps = (b - a for a, b in itertools.pairwise(sorted(set(values))))
    return min(max(min(gaps, default=1.3 * least), least), 1.8 * least)


def _around(x: float, y: float, size: QSizeF) -> QRectF:
    return QRectF(QPointF(x - size.width() / 2, y - size.height() / 2), size)


def _door_place(door: QRectF, stacks: QRectF) -> QRectF:
    """A door that is beside the stacks grows away from them, so that its name can be read."""
    wider = max(0, min(stacks.width() / 10, 3 * stacks.height()) - door.width())
    higher = max(0, stacks.height() / 5 - door.height(), min(stacks.height() - door.height(), wider / 2))
    x, y = door.center().toTuple()
    left = 1.0 if x < stacks.left() else 0.0 if x > stacks.right() else 0.5
    up = 1.0 if y < stacks.top() else 0.0 if y > stacks.bottom() else 0.5
    if left == up == 0.5:
        return door
    return door.adjusted(-left * wider, -up * higher, (1 - left) * wider, (1 - up) * higher)
