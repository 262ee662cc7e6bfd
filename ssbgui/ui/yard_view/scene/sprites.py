"""Each distinct part of the yard is drawn once for a zoom level, and then only copied."""

import functools
import itertools
import math
import zlib
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRect
from PySide6.QtGui import QImage, QPainter

from ssbgui.ui.widgets.painting import clear_image
from ssbgui.ui.widgets.theme import Colours, colours, mix
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import door_title, kind_of
from ssbgui.ui.yard_view.marks import caption
from ssbgui.ui.yard_view.scene import crane, hall, steel
from ssbgui.ui.yard_view.scene.brush import Brush, Span, around, outline
from ssbgui.ui.yard_view.scene.pins import SIGN, plate_of
from ssbgui.ui.yard_view.scene.shape import BAY_ROLLERS, Shape
from ssbgui.ui.yard_view.scene.vehicles import CAB
from ssbgui.ui.yard_view.symbols import draw_symbol
from ssbgui.yard import Door, Stack

Space = tuple[Span, Span, Span]

_STEELS = ("#8e98a4", "#9398a0")  # no two heats look quite alike
_LOOKS = {"target": "#2079dd", "blocker": "#dd7426", "refused": "#d5333c"}
_MOST_BYTES = 40_000_000


class Sprite(NamedTuple):
    image: QImage
    rect: QRect  # from the point that it is placed by

    def draw(self, painter: QPainter, point: QPoint) -> None:
        painter.drawImage(point + self.rect.topLeft(), self.image)


def steel_colour(display: Display, tag: str, tier: float) -> str:
    """Low tiers lie in shade, which sets a stack off from the one behind it."""
    if look := display.looks.get(tag):
        return _LOOKS[look]
    if tint := display.tint(tag):
        return tint
    steel = _STEELS[zlib.crc32(tag.encode(errors="replace")) % len(_STEELS)]
    return mix(steel, "#2c343f", 0.11 * max(0, 4 - round(tier))).name()


class Sprites:
    def __init__(self, shape: Shape, scale: float, sharpness: float) -> None:
        self.shape = shape
        self.scale = scale
        self.sharpness = sharpness  # device pixels to a logical one
        self._drawn: dict[Hashable, Sprite] = {}
        self._bytes = 0
        self._half = shape.size.footprint / 2

    def bundle(self, angle: float, long: float, colour: str) -> Sprite:
        angle = round(angle / 3) * 3
        return self._sprite(self._lying(angle), steel.draw_bundle, self.shape, angle, long, colour)

    def draw_ahead(self, lengths: Iterable[float]) -> Iterator[Sprite]:
        """The marked bundles, of which a landing can need several at once."""
        for long, angle in itertools.product(lengths, (0, 90) if self.shape.storage == "floor" else (0,)):
            yield self.ghost(angle, long)
            yield self.spreader(angle, long)
            for look in ("target", "blocker"):
                yield self.bundle(angle, long, _LOOKS[look])

    def ghost(self, angle: float, long: float) -> Sprite:
        green = "#3fcf9b" if colours().dark else "#0a9c6c"
        return self._sprite(self._lying(angle), steel.draw_ghost, self.shape, angle, long, green)

    def label(self, angle: float, tag: str, note: str | None, held: bool) -> Sprite | None:
        """As much as can be read at this size: a blank ticket, then the note, then the tag too."""
        high = self.shape.height * self.scale / self.sharpness
        if note and len(note) > 4 and high <= 32:
            note = None
        lines: tuple[str, ...] = (note,) if note else ()
        if high > (32 if lines else 19):
            lines, pixels = (tag, *lines), min(max(0.3 * high, 8), 14)
        else:
            pixels = min(max(0.46 * high, 8), 12)
        if high * min(self.sharpness, 1.2) < (13.5 if note and len(note) < 3 else 16):
            lines = ()
        if high < 7 and not held:
            return None
        pixels, angle = pixels * self.sharpness, 90 * (angle >= 45)
        space = around(0, 0.5), around(0, 0.4), around(0, 0.35)
        return self._sprite(space, steel.draw_label, self.shape, angle, lines, pixels, held)

    def no_entry(self) -> Sprite:
        radius = min(7 * self.sharpness, 0.55 * self.scale)
        return self._sprite((around(0, 1),) * 3, _draw_no_entry, radius)

    def base(self, shape: Shape, mixed: bool) -> Sprite:
        side = around(0, shape.size.footprint / 2 + 0.2)
        return self._sprite((side, side, (0, shape.top)), steel.draw_base, shape, mixed)

    def uprights(self, shape: Shape) -> Sprite:
        space = around(shape.half_span + 0.25, 0.3), around(0, self._half), (0, shape.top)
        return self._sprite(space, steel.draw_uprights, shape)

    def plot(self, stack: Stack) -> Sprite:
        """The floor under a stack, with its shadow."""
        side, high = around(0, stack.size.footprint / 2 + 0.1), min(6, len(stack.tiers) * self.shape.height)
        return self._sprite(_ground(side, side), _draw_plot, self.shape.of(stack), side, high, stack.closed)

    def name(self, stack: Stack) -> Sprite:
        colour, half = (
            colours().danger if stack.closed else hall.finish("lettering"),
            stack.size.footprint / 2,
        )
        space = around(0, half), (half, half + 2.8), (0, 0)
        return self._sprite(space, hall.draw_lettering, caption(stack), 0, half + 0.4, 2 * half, colour)

    def door_plot(self, door: Door, lettered: bool) -> Sprite:
        kind, words = kind_of(door), door_title(door) if lettered else ""
        x, y = around(0, 1.9), (-self._half - 0.6, self._half + CAB + 0.3)
        if kind in ("mill", "saw"):
            x, y = (-1.9, 4.0 if kind == "mill" else 2.2), (-self._half - 2.8, self._half + 0.4)

        space = _ground((-4.5, x[1]), (y[0], y[1] + 2))
        return self._sprite(space, _draw_door_plot, kind, x, y, self._half, words)

    def door_part(self, draw: Callable[[Brush, Shape], None]) -> Sprite:
        return self._sprite(((-4.4, 3.9), around(0, self._half + CAB + 0.4), (0, 3)), draw, self.shape)

    def sign(self, stack: Stack) -> Sprite:
        words = tr("{stack} (closed)", stack=stack.name) if stack.closed else caption(stack)
        unit = self.sharpness
        plate = plate_of(words, SIGN, "#ffffff", unit, 2 * self._half * self.scale - 12 * unit)
        return Sprite(plate, plate.rect().translated(-plate.width() // 2, 1 - plate.height()))

    def spreader(self, angle: float, long: float) -> Sprite:
        angle, reach = round(angle / 3) * 3, around(0, self._half * 0.7)
        space = reach, reach, (self.shape.height, self.shape.height + 1.7)
        return self._sprite(space, crane.draw_spreader, self.shape, angle, long)

    def girders(self, length: float) -> Sprite:
        return self._sprite((around(0, 1.1), (0, length), (0, 1)), crane.draw_girders, length)

    def crane_part(self, draw: Callable[[Brush], None]) -> Sprite:
        return self._sprite((around(0, 1.9), around(0, 1), (0, 2.1)), draw)

    def _lying(self, angle: float) -> Space:
        sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
        long, wide = self.shape.length / 2 + 0.1, self.shape.breadth / 2 + 0.1
        return around(0, long * sin + wide * cos), around(0, long * cos + wide * sin), (0, self.shape.height)

    def _sprite(self, space: Space, draw: Callable[..., None], *arguments: Hashable) -> Sprite:
        """What `draw` makes of a brush and these arguments, within this space."""
        if sprite := self._drawn.get(key := (draw, arguments)):
            return sprite
        rect = outline(*space, self.scale).toAlignedRect().adjusted(-2, -2, 2, 2)
        image = clear_image(rect.size())
        with QPainter(image) as painter:
            painter.translate(-rect.topLeft())
            draw(Brush(painter, self.scale), *arguments)
        self._bytes += image.sizeInBytes()
        if self._bytes > _MOST_BYTES:  # a long run, zoomed in, shows ever new labels and angles
            self._drawn, self._bytes = {}, 0
        sprite = self._drawn[key] = Sprite(image, rect)
        return sprite


def _ground(x: Span, y: Span) -> Space:
    return (x[0] - 0.5, x[1] + 2.9), (y[0] - 1.1, y[1] + 0.5), (0, 0)


def _draw_no_entry(brush: Brush, radius: float) -> None:
    draw_symbol(brush.painter, "forbidden", QPointF(), radius)


def _draw_plot(brush: Brush, shape: Shape, side: Span, high: float, closed: bool) -> None:
    hall.draw_plot(brush, side, side, colours().danger if closed else hall.finish("marking"))
    if high:
        hall.draw_shadow(brush, around(0, shape.half_span), around(0, shape.length / 2), high)


def _draw_door_plot(brush: Brush, kind: str, x: Span, y: Span, half: float, words: str) -> None:
    hall.draw_plot(brush, x, y, hall.finish("marking"))
    if kind in ("bay", "truck"):
        hall.draw_shadow(brush, around(0, 1.25), (y[0] + 0.4, y[1] - 0.5), 2)
    hall.draw_shadow(brush, around(BAY_ROLLERS if kind == "bay" else 0, 0.6), around(0, half), 0.5)
    hall.draw_lettering(brush, words, 0, y[1] + 0.3, 4.4, hall.finish("lettering"))


@functools.lru_cache(maxsize=3)
def shared_sprites(shape: Shape, scale: float, sharpness: float, _theme: Colours) -> Sprites:
    """The two sides of a race, and one yard after another, mostly need the same."""
    return Sprites(shape, scale, sharpness)
