"""One view of the hall, in device pixels. All that stands still is kept, so a frame draws only the crane."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator

from PySide6.QtCore import QMargins, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QPainter, QPixmap, QRegion

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.scene import crane
from ssbgui.ui.yard_view.scene.brush import Brush, around, outline, project, veiled
from ssbgui.ui.yard_view.scene.hall import DOOR_DEPTH, Hall, finish, floors_in_sight
from ssbgui.ui.yard_view.scene.pieces import Depth, Piece, Plot, copy_pieces, depth_of
from ssbgui.ui.yard_view.scene.pins import draw_pins
from ssbgui.ui.yard_view.scene.sprites import shared_sprites
from ssbgui.ui.yard_view.scene.vehicles import CAB

_TILE, _MOST_TILES = 384, 100
_VEIL = 0.66  # how much of a stack that has no part in the move is hidden
_MOST_PIXELS = 30e6  # of all stacks; beyond that, only those in sight are kept
_LONGEST_GIRDER = 1500  # pixels


def extent(display: Display) -> QRectF:
    """What has to be in view, at one pixel a metre: the stacks, the doors, and the crane above them."""
    shape, area = display.shape, QRectF()
    half = shape.size.footprint / 2
    for name, (x, y), _ in display.doors.values():
        right, back = (3.8, half + DOOR_DEPTH) if name else (half, half)
        area |= outline((x - 3.6, x + 2), (y - half, y + half + CAB + 1), (0, shape.top))
        area |= outline((x - half, x + right), (y - back, y + half + 1.4), (0, shape.top))
    for stack in display.yard.stacks.values():
        (x, y), own = stack.position, stack.size.footprint / 2
        area |= outline(around(x, own), (y - own, y + own + 1.4), (0, shape.top))
    hall = Hall.around(display.yard, shape)  # the bridge reaches from rail to rail, wherever it stands
    along = hall.x[0] + half - 3.4 - 1.9, hall.x[1] + 1.2
    across = hall.rails[0] - 0.3, hall.rails[1] + 0.3
    return area | outline(along, across, (shape.rail, shape.rail + 1.1))


class Picture:
    def __init__(self, display: Display, size: QSize, scale: float, sharpness: float) -> None:
        self.display = display
        self.scale = scale
        self.seen = QRect(QPoint(), size)
        self.plates: list[QRectF] = []  # the signs and flags, as they were last painted
        self._hall = Hall.around(display.yard, display.shape)
        self._sprites = shared_sprites(display.shape, scale, sharpness, colours())
        spots = {name: place.position for name, place in (display.doors | display.yard.stacks).items()}
        in_front = floors_in_sight(display.yard)
        # For squares that don't overlap, x + y puts each before any that can hide it.
        self._plots = {
            name: Plot(name, position, display, self._sprites, name in in_front)
            for name, position in sorted(spots.items(), key=lambda spot: spot[1].x + spot[1].y)
        }
        self._tiles: dict[tuple[int, int], QPixmap] = {}  # the empty building
        self._still = QPixmap(size)
        self._stale = QRegion(self.seen)
        self._involved = display.involved()
        self._drawn: set[Plot] = set()
        self._marks_drawn = False
        self._keeps_all = len(spots) * (2 * display.shape.size.footprint * scale) ** 2 < _MOST_PIXELS

    def look_at(self, middle: QPoint) -> None:
        seen = QRect(middle - QPoint(self.seen.width() // 2, self.seen.height() // 2), self.seen.size())
        shift = self.seen.topLeft() - seen.topLeft()
        if not shift.isNull():
            self._still.scroll(shift.x(), shift.y(), self._still.rect())
            self._stale = (self._stale + (QRegion(seen) - QRegion(self.seen))) & QRegion(seen)
            self.seen = seen

    def forget(self, stacks: Iterable[str]) -> None:
        dimmed, self._involved = bool(self._involved), self.display.involved()
        if dimmed != bool(self._involved):
            self._stale = QRegion(self.seen)
        for name in stacks:
            changed = functools.reduce(QRect.united, self._plots[name].renew(self.seen), QRect())
            self._stale += changed & self.seen

    def draw_ahead(self) -> Iterator[object]:
        """What is out of sight, the nearest first, so that following the crane has only to copy it."""
        if not self._marks_drawn:
            self._marks_drawn = True
            yield from self._sprites.draw_ahead(set(map(self.display.length, self.display.yard.bundles)))
        if not self._keeps_all:
            return
        middle = self.seen.center()
        things: list[tuple[QPoint, Callable[[], object]]] = [
            (plot.rect.center(), functools.partial(getattr, plot, "whole"))
            for plot in self._plots.values()
            if not plot.ready
        ]
        hall = functools.reduce(QRect.united, (plot.rect for plot in self._plots.values()))
        if len(corners := _tiles_of(hall.marginsAdded(QMargins() + _TILE // 2))) <= _MOST_TILES:
            things += [
                (QPoint(*corner), functools.partial(self._tile, *corner))
                for corner in corners
                if corner not in self._tiles
            ]
        for _, draw in sorted(things, key=lambda thing: (thing[0] - middle).manhattanLength()):
            yield draw()

    def crane_area(self) -> QRect:
        """All that moves with the hook, a flag on its load included, in the picture's own pixels."""
        hook, shape = self.display.hook, self.display.shape
        reach, flag = shape.length / 2 + 0.3, round(130 * self._sprites.sharpness)
        bridge = outline(around(hook.x, 2), self._hall.rails, around(shape.rail + 1, 1.2), self.scale)
        load = outline(around(hook.x, reach), around(hook.y, reach), (hook.z, shape.rail + 2.2), self.scale)
        flagged = load.toAlignedRect().adjusted(-flag, -flag // 3, flag, flag // 3)
        return (bridge.toAlignedRect().adjusted(-9, -9, 9, 9) | flagged).translated(-self.seen.topLeft())

    def paint(self, painter: QPainter, area: QRect, covered: int) -> None:
        self._freshen()
        painter.drawPixmap(0, 0, self._still)
        painter.translate(-self.seen.topLeft())
        brush = Brush(painter, self.scale)
        area, unit = area.translated(self.seen.topLeft()), self._sprites.sharpness
        copy_pieces(painter, (plot.whole for plot in self._lit() if plot.rect.intersects(area)))
        self._paint_load(brush)
        self._paint_bridge(brush)
        sign, shape = self._sprites.no_entry(), self.display.shape
        for name in self.display.marks.forbidden:
            if (plot := self._plots.get(name)) and plot.rect.intersects(area):
                roof = brush.at(*plot.position, len(self.display.yard.stacks[name].tiers) * shape.height)
                sign.draw(painter, roof.toPoint())
        legible = self._lit() or self._plots.values()
        signs = [
            plot.sign.rect.toRectF() for plot in legible if plot.sign and plot.rect.intersects(self.seen)
        ]
        seen = self.seen.toRectF().adjusted(0, covered * unit, 0, 0)
        self.plates = draw_pins(brush, self.display, unit, seen, signs)

    def hit(self, pixel: QPoint) -> tuple[str, str] | None:
        """The stack, and the bundle or "", that is seen at this pixel."""
        point = pixel + self.seen.topLeft()
        plots = [each for each in [*self._plots.values(), *self._lit()][::-1] if each.rect.contains(point)]
        for plot in plots:
            if touched := [piece for piece in reversed(plot.pieces) if _covers(piece, point)]:
                return plot.name, next((piece.tag for piece in touched if piece.tag), "")
        return next(((plot.name, "") for plot in plots if self._on_floor(plot, point)), None)

    def _lit(self) -> list[Plot]:
        """Those of the move. They are painted over the dimmed yard, so that no stack in front hides them."""
        return [plot for name, plot in self._plots.items() if name in self._involved]

    def _on_floor(self, plot: Plot, point: QPoint) -> bool:
        half, (x, y) = plot.side / 2, plot.position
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
            area = stale.boundingRect()
            for left, top in _tiles_of(area):
                if stale.intersects(QRect(left, top, _TILE, _TILE)):
                    painter.drawPixmap(left, top, self._tile(left, top))
            copy_pieces(painter, (piece for plot in plots for piece in plot.ground))
            copy_pieces(painter, (plot.whole for plot in plots))
            if self._involved:
                painter.fillRect(area, veiled(finish("veil"), _VEIL))
        if self._keeps_all:
            return
        near = self.seen.marginsAdded(QMargins() + _TILE)
        drawn = {plot for plot in (*self._drawn, *plots) if near.intersects(plot.rect)}
        for plot in self._drawn - drawn:
            plot.release()
        self._drawn = drawn

    def _tile(self, left: int, top: int) -> QPixmap:
        if (left, top) not in self._tiles:
            if len(self._tiles) >= _MOST_TILES:
                del self._tiles[next(iter(self._tiles))]
            tile = self._tiles[left, top] = QPixmap(_TILE, _TILE)
            with QPainter(tile) as painter:
                painter.translate(-left, -top)
                self._hall.draw_building(Brush(painter, self.scale), QRectF(left, top, _TILE, _TILE))
        return self._tiles[left, top]

    def _paint_bridge(self, brush: Brush) -> None:
        hook, z, sprites = self.display.hook, self.display.shape.rail, self._sprites
        far, near = self._hall.rails
        origin, span = brush.at(hook.x, far, z).toPoint(), near - far
        count = math.ceil(span * self.scale / _LONGEST_GIRDER)  # in sections, since a sprite is a rectangle
        parts = [
            (sprites.crane_part(crane.draw_carriage), 0.0),
            *((sprites.girders(span / count), i * span / count) for i in range(count)),
            (sprites.crane_part(crane.draw_trolley), hook.y - far),
            (sprites.crane_part(crane.draw_carriage), span),
        ]
        for sprite, y in parts:
            sprite.draw(brush.painter, origin + brush.at(0, y, 0).toPoint())

    def _paint_load(self, brush: Brush) -> None:
        """The hook and its bundle, and over them again whatever stands in front."""
        display, painter = self.display, brush.painter
        hook, shape, plots = display.hook, display.shape, list(self._plots.values())
        ends = (display.move.source, display.move.destination) if display.move else ()
        candidates = map(self._plots.__getitem__, [*(end.stack for end in ends if end), *display.doors])
        plot = min(candidates, key=lambda plot: math.dist(plot.position, hook[:2]))
        pose = hook._replace(x=hook.x - plot.position.x, y=hook.y - plot.position.y)
        if display.lifted:
            copy_pieces(painter, plot.bundle(display.lifted, pose))
        long = display.length(display.move.tag if display.move else None)
        self._sprites.spreader(hook.angle, long).draw(painter, brush.at(*hook[:3]).toPoint())
        crane.draw_ropes(brush, shape, hook)
        if hook.z >= shape.clear - 1e-6:
            return
        reach = around(0, shape.length / 2 + 0.1), around(0, shape.breadth / 2 + 0.1)
        x, y = reach if hook.angle > 45 else reach[::-1]
        shaft = outline(x, y, (hook.z, shape.clear), self.scale)
        area = shaft.translated(brush.at(hook.x, hook.y, 0)).toAlignedRect()
        load = depth_of(pose)
        front = [piece for piece in plot.pieces if _hides(piece.depth, load, shape.height)]
        for nearer in plots[plots.index(plot) + 1 :]:
            if nearer.rect.intersects(area) and (not self._involved or nearer.name in self._involved):
                front.append(nearer.whole)
        painter.save()
        painter.setClipRect(area)
        copy_pieces(painter, (piece for piece in front if piece.rect.intersects(area)))
        painter.restore()


def _tiles_of(area: QRect) -> list[tuple[int, int]]:
    lefts = range(area.left() // _TILE * _TILE, area.right() + 1, _TILE)
    return [(x, y) for x in lefts for y in range(area.top() // _TILE * _TILE, area.bottom() + 1, _TILE)]


def _hides(piece: Depth, load: Depth, height: float) -> bool:
    """A load that is sliding down between its neighbours is already behind the nearer ones."""
    above, nearer = piece[0] - load[0], piece[1] - load[1]
    return above > 1e-3 or (above > 1e-3 - height and nearer > 1e-3)


def _covers(piece: Piece, point: QPoint) -> bool:
    inside = point - piece.rect.topLeft()
    return piece.image.valid(inside) and piece.image.pixelColor(inside).alpha() > 60
