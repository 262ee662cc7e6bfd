"""What steel comes from: a roller table, the end of the mill, and a saw."""

import math

from ssbgui.ui.widgets.theme import mix
from ssbgui.ui.yard_view.doors import HOT_STEEL
from ssbgui.ui.yard_view.scene.brush import Brush, around
from ssbgui.ui.yard_view.scene.shape import BAY_ROLLERS, ROLLER_BED, Shape

_STAND, _SAW, _BRIGHT = "#3f6f8f", "#3f8062", "#c5ccd4"


def draw_bay_rollers(brush: Brush, shape: Shape) -> None:
    _draw_rollers(brush, shape, BAY_ROLLERS)


def draw_mill(brush: Brush, shape: Shape) -> None:
    """Its last stand feeds a cooling bed, beside which the bundles wait on a roller table."""
    half, x = shape.length / 2, 2.7
    _draw_stand(brush, x, -half - 2.2)
    _draw_stand(brush, x, -half - 0.9)
    _draw_rollers(brush, shape, 0)
    for y in (share * half for share in (-0.85, -0.3, 0.3, 0.85)):
        for leg in (1.2, 3.0):
            brush.box(around(leg, 0.07), around(y, 0.07), (0, ROLLER_BED - 0.2), "#56626f")
        brush.box((0.9, 3.3), around(y, 0.09), (ROLLER_BED - 0.2, ROLLER_BED), "#66737f")
    for index in range(8):
        bar, start = x - 0.23 * (7 - index), -half - 0.5 * (index == 7)
        colour = mix("#77818d", HOT_STEEL, (index / 7) ** 1.5)
        brush.line([(bar, y, ROLLER_BED + 0.06) for y in (start, half)], colour, 0.11, 1.0)


def draw_saw(brush: Brush, shape: Shape) -> None:
    y, middle, radius = -shape.length / 2 - 0.4, 1.75, 0.95
    brush.box(around(0, 1.5), (y - 1.3, y), (0, ROLLER_BED), _SAW)
    brush.box((-1.5, -1.0), (y - 1.1, y - 0.5), (ROLLER_BED, 2.9), _SAW)
    brush.box((-1.0, 0.4), (y - 1.0, y - 0.4), (middle - 0.3, middle + 0.4), _SAW)

    def rim(steps: range, reach: float, teeth: float = 0.0) -> list[tuple[float, float, float]]:
        turns = ((math.tau * i / 48, reach + teeth * (i % 2)) for i in steps)
        return [(far * math.cos(turn), y - 0.3, middle + far * math.sin(turn)) for turn, far in turns]

    brush.face(rim(range(48), radius - 0.08, 0.12), "#e6eaee")
    brush.line(rim(range(49), radius - 0.08, 0.12), "#56626f", 0.02)
    brush.face(rim(range(25), radius + 0.14), "#d9a441")  # the guard
    brush.face(rim(range(48), 0.17), "#343b44")
    _draw_rollers(brush, shape, 0)
    brush.box(around(1.7, 0.08), around(y + 1, 0.08), (0, 1.1), "#56626f")
    brush.box(around(1.7, 0.3), around(y + 1, 0.14), (1.1, 1.55), _SAW)  # the operator's desk


def _draw_stand(brush: Brush, x: float, y: float) -> None:
    brush.box(around(x, 1.1), around(y, 0.5), (0, 0.25), "#56626f")
    brush.box(around(x - 0.75, 0.2), around(y, 0.35), (0.25, 2.2), _STAND)
    for z in (ROLLER_BED - 0.2, ROLLER_BED + 0.35, ROLLER_BED + 0.85):
        brush.line([(x - 0.55, y, z), (x + 0.55, y, z)], "#6f7a86", 0.42)
        brush.line([(x - 0.55, y, z + 0.08), (x + 0.55, y, z + 0.08)], _BRIGHT, 0.14)
    brush.box(around(x + 0.75, 0.2), around(y, 0.35), (0.25, 2.2), _STAND)
    brush.box(around(x, 1.0), around(y, 0.38), (2.2, 2.6), _STAND)


def _draw_rollers(brush: Brush, shape: Shape, x: float) -> None:
    half = shape.length / 2 + 0.2
    count = round(2 * half / 0.55)
    for edge in (x - 0.72, x + 0.72):
        for leg in (0.3 - half, 0, half - 0.3):
            brush.box(around(edge, 0.06), around(leg, 0.07), (0, ROLLER_BED - 0.25), "#56626f")
        brush.box(around(edge, 0.07), (-half, half), (ROLLER_BED - 0.28, ROLLER_BED - 0.04), "#66737f")
        if edge < x:
            for y in (0.25 - half + (2 * half - 0.5) * i / count for i in range(count + 1)):
                roller = [(x - 0.65, y, ROLLER_BED - 0.09), (x + 0.68, y, ROLLER_BED - 0.09)]
                brush.line(roller, "#6f7a86", 0.18)
                brush.line([(a, b, z + 0.04) for a, b, z in roller], _BRIGHT, 0.07)
