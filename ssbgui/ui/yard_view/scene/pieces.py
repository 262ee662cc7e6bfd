"""The sprites that make up each stack and each door, from the furthest to the nearest."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QRect
from PySide6.QtGui import QImage, QPainter

from ssbgui.ui.widgets.painting import clear_image
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import Kind, kind_of
from ssbgui.ui.yard_view.scene import machines, vehicles
from ssbgui.ui.yard_view.scene.brush import Brush, Span, around, outline, project
from ssbgui.ui.yard_view.scene.shape import Pose, Shape
from ssbgui.ui.yard_view.scene.sprites import Sprite, Sprites, steel_colour
from ssbgui.ui.yard_view.scene.steel import end_face
from ssbgui.yard import Door, Point

Depth = tuple[float, float]

_BEHIND, _IN_FRONT = (-math.inf, 0.0), (math.inf, 0.0)
_BED = (1.0, 0.0)  # over a roller table's bundle, and under a truck's

_TRUCK = [(vehicles.draw_flatbed, _BED), (vehicles.draw_cab, _IN_FRONT)]
_DOOR_PARTS: dict[Kind, list[tuple[Callable[[Brush, Shape], None], Depth]]] = {
    "bay": [(machines.draw_bay_rollers, _BEHIND), *_TRUCK],
    "truck": [*_TRUCK],
    "rail": [(vehicles.draw_wagon, _BED), (vehicles.draw_wagon_side, _IN_FRONT)],
    "mill": [(machines.draw_mill, _BEHIND)],
    "saw": [(machines.draw_saw, _BEHIND)],
}


class Piece(NamedTuple):
    depth: Depth
    rect: QRect
    image: QImage
    tag: str = ""


def depth_of(pose: Pose) -> Depth:
    """Within one stack, the higher hides the lower, and in one tier the nearer hides the further."""
    return round(pose.z, 3), round(pose.x + pose.y, 3)


def copy_pieces(painter: QPainter, pieces: Iterable[Piece]) -> None:
    for piece in pieces:
        painter.drawImage(piece.rect.topLeft(), piece.image)


class Plot:
    """A stack's piece of floor, or a door's, and all that stands on it."""

    def __init__(
        self, name: str, position: Point, display: Display, sprites: Sprites, floor_in_sight: bool
    ) -> None:
        self.name, self.position, self._floor_in_sight = name, position, floor_in_sight
        self._display, self._sprites = display, sprites
        self._has_signs = sprites.scale >= 8 * sprites.sharpness
        self._origin = project(*position, 0, sprites.scale).toPoint()
        shape, stack = sprites.shape, display.yard.stacks.get(name)
        self.side = (stack or shape).size.footprint
        half, room = self.side / 2, 0 if stack else 2.5
        x, y = (-half - room, half + 3), (-half - 1.2 - room, half + 3 + room)
        self.rect = self._area(x, y, 0) | self._area(around(-room / 2, half + 0.3 + room), y, shape.clear)
        self._layers: tuple[list[Piece], list[Piece]] | None = None
        self._whole: Piece | None = None
        self.sign: Piece | None = None
        self._made: dict[tuple[object, ...], list[Piece]] = {}

    @property
    def ground(self) -> list[Piece]:
        return (self._layers or self._lay_out())[0]

    @property
    def pieces(self) -> list[Piece]:
        return (self._layers or self._lay_out())[1]

    @property
    def whole(self) -> Piece:
        """All its pieces as one, which is far quicker to copy."""
        if self._whole is None:
            rect = functools.reduce(QRect.united, (piece.rect for piece in self.pieces))
            image = clear_image(rect.size())
            with QPainter(image) as painter:
                painter.translate(-rect.topLeft())
                copy_pieces(painter, self.pieces)
            self._whole = Piece(_BEHIND, rect, image)
        return self._whole

    @property
    def ready(self) -> bool:
        return self._whole is not None

    def release(self) -> None:
        """When it is out of sight, to save memory."""
        self._whole = None

    def renew(self, seen: QRect) -> list[QRect]:
        """After a change to the display. Gives the areas that look different."""
        old, self._layers, self._whole = self._layers, None, None
        if old is None or not self.rect.intersects(seen):
            return []
        before, after = (
            {(id(piece.image), piece.rect.x(), piece.rect.y()): piece.rect for piece in (*ground, *pieces)}
            for ground, pieces in (old, self._lay_out())
        )
        return [before.get(key) or after[key] for key in before.keys() ^ after.keys()]

    def bundle(self, tag: str, pose: Pose) -> list[Piece]:
        """`pose` is measured from this plot's centre."""
        display, sprites = self._display, self._sprites
        colour, long = steel_colour(display, tag, pose.z / sprites.shape.height), display.length(tag)
        steel = self._placed(sprites.bundle(pose.angle, long, colour), pose, tag)
        if not (label := sprites.label(pose.angle, tag, display.note(tag), display.facts(tag).hold)):
            return [steel]
        face = project(*end_face(sprites.shape, pose.angle, long), sprites.scale).toPoint()
        return [steel, self._placed(label._replace(rect=label.rect.translated(face)), pose, tag)]

    def _lay_out(self) -> tuple[list[Piece], list[Piece]]:
        sprites = self._sprites
        if door := self._display.doors.get(self.name):
            lettered = not (door.name or (self._display.truck.caption and self.name == self._display.way_out))
            ground, pieces = [sprites.door_plot(door, lettered)], self._door(door)
        else:
            stack = self._display.yard.stacks[self.name]
            ground, pieces = [sprites.plot(stack)], self._stack()
            if self._floor_in_sight or not self._has_signs:
                ground.append(sprites.name(stack))
        floor = [self._fixed(sprite, _BEHIND) for sprite in ground]
        self._layers = floor, sorted(pieces, key=lambda piece: piece.depth)
        return self._layers

    def _stack(self) -> Iterator[Piece]:
        display, sprites = self._display, self._sprites
        stack, lifted = display.yard.stacks[self.name], display.lifted
        shape = sprites.shape.of(stack)
        yield self._fixed(sprites.base(shape, bool(display.longest)), _BEHIND)
        earlier, self._made = self._made, {}
        for place, tag in stack:
            if tag != lifted:
                key = (place, tag, display.looks_of(tag))
                self._made[key] = earlier.get(key) or self.bundle(tag, shape.in_stack(place.tier, place.slot))
                yield from self._made[key]
        if (landing := display.marks.destination) and landing.stack == self.name:
            pose = shape.in_stack(landing.tier, landing.slot)
            yield self._placed(sprites.ghost(pose.angle, display.length(display.marks.chosen)), pose)
        if shape.storage == "frame":
            yield self._fixed(sprites.uprights(shape), _IN_FRONT)
        flagged = (landing and landing.stack == self.name) or any(tag in display.looks for _, tag in stack)
        self.sign = None
        if (stack.closed or not self._floor_in_sight) and self._has_signs and not flagged:
            # On its own roof: higher up, it would seem to name the stack behind.
            roof = Pose(0, 0.5, max(len(stack.tiers) * shape.height, 0.4 * shape.top))
            self.sign = self._placed(sprites.sign(stack), roof)._replace(depth=_IN_FRONT)
            yield self.sign

    def _door(self, door: Door) -> Iterator[Piece]:
        display, sprites, shape = self._display, self._sprites, self._sprites.shape
        for draw, depth in _DOOR_PARTS[kind_of(door)]:
            yield self._fixed(sprites.door_part(draw), depth)
        if self.name == display.way_in and display.arriving and display.arriving.tag != display.lifted:
            yield from self.bundle(display.arriving.tag, shape.arriving(door))
        on_board = display.truck.bundles if self.name == display.way_out else ()
        poses = {shape.leaving(door, display.truck.place(i)): bundle for i, bundle in enumerate(on_board)}
        for pose, bundle in poses.items():
            yield self.bundle(bundle.tag, pose)[0]._replace(tag="")  # without its label

    def _fixed(self, sprite: Sprite, depth: Depth) -> Piece:
        return Piece(depth, sprite.rect.translated(self._origin), sprite.image)

    def _placed(self, sprite: Sprite, pose: Pose, tag: str = "") -> Piece:
        offset = project(pose.x, pose.y, pose.z, self._sprites.scale).toPoint()
        return Piece(depth_of(pose), sprite.rect.translated(self._origin + offset), sprite.image, tag)

    def _area(self, x: Span, y: Span, high: float) -> QRect:
        area = outline(x, y, (0, high), self._sprites.scale).toAlignedRect()
        return area.translated(self._origin).adjusted(-3, -round(20 * self._sprites.sharpness), 3, 3)
