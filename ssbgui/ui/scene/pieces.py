"""The sprites that make up each stack and the bay, from the furthest to the nearest."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QImage

from ssbgui.ui.display import TRUCK, Display
from ssbgui.ui.scene import bay
from ssbgui.ui.scene.brush import around, outline, project
from ssbgui.ui.scene.shape import Pose
from ssbgui.ui.scene.sprites import Sprite, Sprites, steel_colour
from ssbgui.yard import Point

Depth = tuple[float, float]

_BEHIND, _IN_FRONT = (-math.inf, 0.0), (math.inf, 0.0)


class Piece(NamedTuple):
    depth: Depth
    corner: QPoint
    image: QImage
    tag: str = ""


def depth_of(pose: Pose) -> Depth:
    """Within one stack, the higher hides the lower, and in one tier the nearer hides the further."""
    return round(pose.z, 3), round(pose.x + pose.y, 3)


class Plot:
    """A stack's piece of floor, or the bay's, and all that stands on it."""

    def __init__(self, name: str, position: Point, display: Display, sprites: Sprites) -> None:
        self.name, self.position = name, position
        self._display, self._sprites = display, sprites
        self._origin = project(*position, 0, sprites.scale).toPoint()
        shape = sprites.shape
        half, room = shape.size.footprint / 2, 2.5 if name == TRUCK else 0
        x, y = (-half - room, half + 3), (-half - 1.2, half + 3 + room)
        self.rect = self._area(x, y, 0) | self._area(around(-room / 2, half + 0.3 + room), y, shape.clear)
        self._pieces: list[Piece] | None = None

    def forget(self) -> None:
        self._pieces = None

    @property
    def pieces(self) -> list[Piece]:
        if self._pieces is None:
            pieces = self._bay() if self.name == TRUCK else self._stack()
            self._pieces = sorted(pieces, key=lambda piece: piece.depth)
        return self._pieces

    def ground(self) -> list[Piece]:
        if self.name == TRUCK:
            return [self._fixed(self._sprites.bay_plot(), _BEHIND)]
        stack = self._display.yard.stacks[self.name]
        return [
            self._fixed(sprite, _BEHIND) for sprite in (self._sprites.plot(stack), self._sprites.name(stack))
        ]

    def bundle(self, tag: str, pose: Pose) -> Iterator[Piece]:
        """`pose` is measured from this plot's centre."""
        colour = steel_colour(self._display, tag, pose.z / self._sprites.shape.height)
        order = self._display.orders.get(tag)
        yield self._placed(self._sprites.bundle(pose.angle, colour), pose, tag)
        if label := self._sprites.label(pose.angle, tag, order):
            yield self._placed(label, pose, tag)

    def _stack(self) -> Iterator[Piece]:
        display, sprites, shape = self._display, self._sprites, self._sprites.shape
        yield self._fixed(sprites.base(), _BEHIND)
        for place, tag in display.yard.stacks[self.name]:
            if tag != display.lifted:
                yield from self.bundle(tag, shape.in_stack(place.tier, place.slot))
        if (landing := display.marks.destination) and landing.stack == self.name:
            pose = shape.in_stack(landing.tier, landing.slot)
            yield self._placed(sprites.ghost(pose.angle), pose)
        if shape.storage == "frame":
            yield self._fixed(sprites.uprights(), _IN_FRONT)

    def _bay(self) -> Iterator[Piece]:
        display, sprites = self._display, self._sprites
        yield self._fixed(sprites.bay_part(bay.draw_rollers), _BEHIND)
        if display.arriving and display.arriving.tag != display.lifted:
            yield from self.bundle(display.arriving.tag, sprites.shape.on_rollers())
        yield self._fixed(sprites.bay_part(bay.draw_flatbed), (1.0, 0.0))
        for index, tag in enumerate(display.truck):
            yield from (piece._replace(tag="") for piece in self.bundle(tag, sprites.shape.on_truck(index)))
        yield self._fixed(sprites.bay_part(bay.draw_cab), _IN_FRONT)

    def _fixed(self, sprite: Sprite, depth: Depth) -> Piece:
        return Piece(depth, self._origin + sprite.corner, sprite.image)

    def _placed(self, sprite: Sprite, pose: Pose, tag: str = "") -> Piece:
        offset = project(pose.x, pose.y, pose.z, self._sprites.scale).toPoint()
        return Piece(depth_of(pose), self._origin + offset + sprite.corner, sprite.image, tag)

    def _area(self, x: tuple[float, float], y: tuple[float, float], high: float) -> QRect:
        area = outline(x, y, (0, high), self._sprites.scale).toAlignedRect()
        return area.translated(self._origin).adjusted(-3, -3, 3, 3)
