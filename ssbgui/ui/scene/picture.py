"""One view of the hall, in device pixels. All that stands still is kept, so a frame draws only the crane."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QPainter, QPixmap, QRegion

from ssbgui.ui.display import TRUCK, Display
from ssbgui.ui.scene import bay, crane
from ssbgui.ui.scene.brush import Brush, around, outline, project
from ssbgui.ui.scene.hall import Hall
from ssbgui.ui.scene.pieces import Piece, Plot, depth_of
from ssbgui.ui.scene.pins import draw_pins
from ssbgui.ui.scene.sprites import Sprites


def extent(display: Display) -> QRectF:
    """What has to be in view, at one pixel a metre: the stacks, the truck, and the crane above them."""
    shape, here = display.shape, display.yard.site.bay
    half = shape.size.footprint / 2
    area = outline((here.x - 3.6, here.x + 2), (here.y - half, here.y + half + bay.CAB + 1), (0, shape.top))
    for x, y in (here, *(stack.position for stack in display.yard.stacks.values())):
        area |= outline(around(x, half), (y - half, y + half + 1.4), (0, shape.top))
        area |= outline(around(x, 1), around(y, 1), (0, shape.rail + 1.6))
    return area


class Picture:
    def __init__(self, display: Display, size: QSize, scale: float, sharpness: float) -> None:
        self.display = display
        self.scale = scale
        self.seen = QRect(QPoint(), size)
        self._sharpness = sharpness
        self._hall = Hall.around(display.yard, display.shape)
        sprites = Sprites(display.shape, scale, sharpness)
        spots = {TRUCK: display.yard.site.bay} | {s.name: s.position for s in display.yard.stacks.values()}
        # For squares that don't overlap, x + y puts each before any that can hide it.
        by_depth = sorted(spots.items(), key=lambda spot: spot[1].x + spot[1].y)
        self._plots = {name: Plot(name, position, display, sprites) for name, position in by_depth}
        self._still = QPixmap(size)
        self._stale = QRegion(self.seen)

    def look_at(self, middle: QPoint) -> None:
        seen = QRect(middle - QPoint(self.seen.width() // 2, self.seen.height() // 2), self.seen.size())
        shift = self.seen.topLeft() - seen.topLeft()
        if not shift.isNull():
            self._still.scroll(shift.x(), shift.y(), self._still.rect())
            self._stale = (self._stale + (QRegion(seen) - QRegion(self.seen))) & QRegion(seen)
            self.seen = seen

    def forget(self, stacks: Iterable[str]) -> None:
        for name in stacks:
            self._plots[name].forget()
            self._stale += self._plots[name].rect & self.seen

    def paint(self, painter: QPainter) -> None:
        self._freshen()
        painter.drawPixmap(0, 0, self._still)
        painter.translate(-self.seen.topLeft())
        brush = Brush(painter, self.scale)
        self._paint_load(brush)
        self._hall.draw_near_runway(brush, QRectF(self.seen))
        crane.draw_bridge(brush, self.display.shape, self.display.hook, self._hall.rails)
        draw_pins(brush, self.display, self._sharpness, QRectF(self.seen))

    def hit(self, pixel: QPoint) -> tuple[str, str] | None:
        """The stack, and the bundle or "", that is seen at this pixel."""
        point = pixel + self.seen.topLeft()
        plots = [plot for plot in reversed(self._plots.values()) if plot.rect.contains(point)]
        for plot in plots:
            if touched := [piece for piece in reversed(plot.pieces) if _covers(piece, point)]:
                return plot.name, next((piece.tag for piece in touched if piece.tag), "")
        return next(((plot.name, "") for plot in plots if self._on_floor(plot, point)), None)

    def _on_floor(self, plot: Plot, point: QPoint) -> bool:
        half, (x, y) = self.display.shape.size.footprint / 2, plot.position
        origin, right, down = (project(a, b, 0, self.scale) for a, b in ((x, y), (1, 0), (0, 1)))
        offset, area = point.toPointF() - origin, right.x() * down.y() - right.y() * down.x()
        across = (offset.x() * down.y() - offset.y() * down.x()) / area
        along = (offset.y() * right.x() - offset.x() * right.y()) / area
        return abs(across) <= half + 0.3 and -half <= along <= half + 2.4  # its name counts too

    def _freshen(self) -> None:
        if self._stale.isEmpty():
            return
        stale, self._stale = self._stale, QRegion()
        plots = [plot for plot in self._plots.values() if stale.intersects(plot.rect)]
        with QPainter(self._still) as painter:
            painter.translate(-self.seen.topLeft())
            painter.setClipRegion(stale)
            self._hall.draw_building(Brush(painter, self.scale), QRectF(stale.boundingRect()))
            _copy(painter, (piece for plot in plots for piece in plot.ground()))
            _copy(painter, (piece for plot in plots for piece in plot.pieces))

    def _paint_load(self, brush: Brush) -> None:
        """The hook and its bundle, and over them again whatever stands in front."""
        display, painter = self.display, brush.painter
        hook, shape, plots = display.hook, display.shape, list(self._plots.values())
        plot = min(plots, key=lambda plot: math.dist(plot.position, hook[:2]))
        pose = hook._replace(x=hook.x - plot.position.x, y=hook.y - plot.position.y)
        if display.lifted:
            _copy(painter, plot.bundle(display.lifted, pose))
        crane.draw_tackle(brush, shape, hook)
        if hook.z >= shape.clear - 1e-6:
            return
        half = shape.length / 2 + 0.3
        area = outline(around(hook.x, half), around(hook.y, half), (hook.z, shape.clear), self.scale)
        nearer = [other for other in plots[plots.index(plot) + 1 :] if other.rect.intersects(area.toRect())]
        # While the load is still sliding between its neighbours, it is behind those that it will lie behind.
        depth = depth_of(pose)
        beside = (depth[0] - shape.height + 1e-3, depth[1])
        painter.save()
        painter.setClipRect(area.toAlignedRect())
        _copy(painter, (p for p in plot.pieces if _hides(p, depth, beside)))
        _copy(painter, (piece for other in nearer for piece in other.pieces))
        painter.restore()


def _hides(piece: Piece, load: tuple[float, float], lowest: tuple[float, float]) -> bool:
    high, across = piece.depth
    return high > load[0] + 1e-3 or (high > lowest[0] and across > load[1] + 1e-3)


def _copy(painter: QPainter, pieces: Iterable[Piece]) -> None:
    for piece in pieces:
        painter.drawImage(piece.corner, piece.image)


def _covers(piece: Piece, point: QPoint) -> bool:
    inside = point - piece.corner
    return piece.image.valid(inside) and piece.image.pixelColor(inside).alpha() > 60
