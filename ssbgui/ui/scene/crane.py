"""The overhead crane: bridge, trolley, ropes and spreader."""

import math

from PySide6.QtGui import QColor

from ssbgui.ui.scene.brush import Brush, Span, Spot, around
from ssbgui.ui.scene.shape import Pose, Shape

_YELLOW, _DARK, _ROPE = "#dcb13c", "#343b44", "#20252b"
_GAUGE = 0.8  # from the middle of the bridge to each girder
_DEPTH = 0.75


def draw_tackle(brush: Brush, shape: Shape, hook: Pose) -> None:
    """All that hangs from the trolley."""
    sin, cos = math.sin(math.radians(hook.angle)), math.cos(math.radians(hook.angle))

    def spot(across: float, along: float, z: float) -> Spot:
        return hook.x + across * cos + along * sin, hook.y + along * cos - across * sin, z

    def beam(wide: float, along: Span, z: Span, colour: str) -> None:
        far, near = along
        flank = wide if hook.angle < 27 else -wide  # the long side that faces us
        ends = [(flank, far), (flank, near)], [(-wide, near), (wide, near)]
        for (start, end), shade in zip(ends, (122, 100), strict=True):
            corners = [spot(*start, z[0]), spot(*end, z[0]), spot(*end, z[1]), spot(*start, z[1])]
            brush.face(corners, QColor(colour).darker(shade))
        lid = [spot(-wide, far, z[1]), spot(wide, far, z[1]), spot(wide, near, z[1]), spot(-wide, near, z[1])]
        brush.face(lid, QColor(colour).lighter(116))

    top, reach = hook.z + shape.height, 0.3 * shape.length
    for along in (-reach, reach):
        beam(0.34 * shape.breadth, around(along, 0.26), (top, top + 0.24), "#4a535e")
        for across in (-0.2, 0.2):
            brush.line([spot(across, along, top + 0.24), spot(0, along, top + 0.66)], _ROPE, 0.05)
    beam(0.15, around(0, reach + 0.4), (top + 0.62, top + 0.92), _YELLOW)
    for along in (-0.6 * reach, 0.6 * reach):
        brush.line([spot(0, along, top + 0.92), spot(0, 0, top + 1.3)], _ROPE, 0.05)
    for x in (-0.2, -0.07, 0.07, 0.2):
        brush.line([(hook.x + x, hook.y, top + 1.5), (hook.x + 1.5 * x, hook.y, shape.rail + 1)], _ROPE, 0.03)
    brush.box(around(hook.x, 0.26), around(hook.y, 0.16), (top + 1.22, top + 1.64), _YELLOW)


def draw_bridge(brush: Brush, shape: Shape, hook: Pose, rails: Span) -> None:
    x, z = hook.x, shape.rail
    _draw_carriage(brush, x, rails[0], z)
    for girder in (x - _GAUGE, x + _GAUGE):
        brush.box(around(girder, 0.2), rails, (z + 0.1, z + 0.1 + _DEPTH), _YELLOW)
        brush.top(around(girder, 0.04), rails, z + 0.1 + _DEPTH, "#6e5a22")
    if brush.scale > 8:
        count = max(2, round((rails[1] - rails[0]) / 1.6))
        for i in range(1, min(count, 60)):
            y = rails[0] + (rails[1] - rails[0]) * i / min(count, 60)
            brush.side(x + _GAUGE + 0.2, around(y, 0.04), (z + 0.1, z + 0.1 + _DEPTH), "#8c6f22")
    _draw_trolley(brush, x, hook.y, z + 0.1 + _DEPTH)
    _draw_carriage(brush, x, rails[1], z)


def _draw_carriage(brush: Brush, x: float, y: float, z: float) -> None:
    for wheel in (x - 1.4, x + 1.4):
        brush.box(around(wheel, 0.22), around(y, 0.1), (z, z + 0.2), _DARK)
    brush.box(around(x, 1.85), around(y, 0.22), (z + 0.12, z + 0.6), _YELLOW)
    for start in (-1.75, -1.4, 0.98, 1.33):  # warning stripes
        corners = [(0, 0.12), (0.17, 0.12), (0.42, 0.6), (0.25, 0.6)]
        brush.face([(x + start + along, y + 0.22, z + up) for along, up in corners], _DARK)


def _draw_trolley(brush: Brush, x: float, y: float, z: float) -> None:
    for along in (y - 0.7, y + 0.7):
        brush.disc(x + _GAUGE + 0.08, along, z + 0.14, 0.18, _DARK)
    brush.box(around(x, _GAUGE + 0.22), around(y, 1.0), (z + 0.16, z + 0.36), "#55616e")
    brush.box((x - 0.8, x + 0.1), (y - 0.88, y - 0.42), (z + 0.36, z + 0.85), "#6f7f91")  # the motor
    brush.box((x - 0.85, x - 0.6), (y - 0.35, y + 0.6), (z + 0.36, z + 1.05), _YELLOW)
    for turn in range(7):  # the rope drum
        brush.disc(x - 0.5 + 0.17 * turn, y + 0.12, z + 0.72, 0.33, "#8f99a4" if turn % 2 else "#59626d")
    brush.disc(x + 0.64, y + 0.12, z + 0.72, 0.42, _YELLOW)
    brush.disc(x + 0.66, y + 0.12, z + 0.72, 0.12, _DARK)
