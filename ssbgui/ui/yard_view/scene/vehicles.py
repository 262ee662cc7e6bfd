"""What steel leaves on: a truck, or a wagon on its siding."""

from ssbgui.ui.yard_view.scene.brush import Brush, around
from ssbgui.ui.yard_view.scene.shape import TRUCK_BED, Shape

CAB = 2.5  # how far the truck reaches beyond its load

_PAINT, _CHASSIS, _GLASS = "#e4e8ec", "#2c333c", "#38495b"
_WAGON = "#8a4b38"
_HALF = 1.35


def draw_flatbed(brush: Brush, shape: Shape) -> None:
    back, front = -shape.length / 2 - 0.45, shape.length / 2 + 0.35
    brush.box(around(0, 0.95), (back + 0.2, front + 0.4), (0.45, TRUCK_BED - 0.3), _CHASSIS)
    brush.box((0.9, 1.25), (front - 2.0, front - 0.6), (0.42, 0.92), "#a7afb8")  # the fuel tank
    for y in (back + 0.95, back + 2.1):
        _draw_wheel(brush, y)
    brush.box(around(0, _HALF), (back, front), (TRUCK_BED - 0.26, TRUCK_BED - 0.08), "#4d5866")
    brush.top(around(0, _HALF - 0.08), (back + 0.08, front - 0.08), TRUCK_BED - 0.08, "#a89272")
    for i in range(-3, 4):
        brush.line(
            [(i * 0.32, y, TRUCK_BED - 0.08) for y in (back + 0.08, front - 0.08)], "#8c785b", 0.02, 0.4
        )
    for y in (-0.3 * shape.length, 0.3 * shape.length):
        brush.box(around(0, 1.22), around(y, 0.1), (TRUCK_BED - 0.08, TRUCK_BED), "#7d6a4e")
    _draw_stakes(brush, shape, -_HALF + 0.04)


def draw_cab(brush: Brush, shape: Shape) -> None:
    """And all else of the truck that stands in front of its load."""
    _draw_stakes(brush, shape, _HALF - 0.04)
    back, nose, half = shape.length / 2 + 0.65, shape.length / 2 + CAB, 1.2
    waist, roof, brow = 1.65, 2.65, nose - 0.3
    brush.box(around(0, half), (back, nose + 0.06), (0.35, 0.8), _CHASSIS)
    profile = [(back, 0.75), (nose, 0.75), (nose, waist), (brow, roof), (back, roof)]
    brush.face([(half, y, z) for y, z in profile], "#b9c0c9")
    brush.front(around(0, half), nose, (0.75, waist), _PAINT)
    brush.face([(-half, nose, waist), (half, nose, waist), (half, brow, roof), (-half, brow, roof)], _PAINT)
    brush.top(around(0, half), (back, brow), roof, "#f6f8fa")
    low, high = (nose - 0.02, waist + 0.08), (brow + 0.04, roof - 0.14)
    brush.face([(-1.08, *low), (1.08, *low), (1.08, *high), (-1.08, *high)], _GLASS)
    brush.face([(-0.75, *low), (-0.3, *low), (0.25, *high), (-0.2, *high)], "#536980")
    window = [(back + 0.7, low[1]), (nose - 0.18, low[1]), (brow - 0.1, high[1]), (back + 0.7, high[1])]
    brush.face([(half, y, z) for y, z in window], _GLASS)
    brush.line([(half, back + 0.58, z) for z in (1.0, high[1])], "#8f98a3", 0.025, 0.5)
    brush.front(around(0, 0.7), nose, (0.85, 1.42), _CHASSIS)
    for z in (0.99, 1.14, 1.29):
        brush.line([(-0.64, nose, z), (0.64, nose, z)], "#8a939e", 0.035, 0.5)
    for x in (-0.95, 0.95):
        brush.front(around(x, 0.17), nose, (0.88, 1.1), "#fff3c4")
        brush.box(around(1.42 * x, 0.07), around(nose - 0.2, 0.03), (1.8, 2.25), _CHASSIS)  # mirrors
    brush.box(around(0, 0.12), around(back + 0.5, 0.1), (roof, roof + 0.14), "#d9a441")
    brush.disc(half, back + 0.8, 0.56, 0.62, _CHASSIS)
    _draw_wheel(brush, back + 0.8)


def draw_wagon(brush: Brush, shape: Shape) -> None:
    half, track = shape.length / 2 + 0.6, shape.length / 2 + CAB + 0.3
    brush.top(around(0, 1.6), around(0, track), 0, "#8d8a84")  # ballast
    count = round(2 * track / 0.6)
    for y in (2 * track * (i + 0.5) / count - track for i in range(count)):
        brush.top(around(0, 1.3), around(y, 0.13), 0.02, "#5d4d3c")
    for rail in (-0.72, 0.72):
        brush.box(around(rail, 0.05), around(0, track), (0.02, 0.18), "#b4bcc5")
    for y in (0.8 - half, 1.8 - half, half - 1.8, half - 0.8):
        brush.disc(0.8, y, 0.6, 0.44, "#15191e")
        brush.disc(0.86, y, 0.6, 0.14, "#8a939e")
    brush.box(around(0, _HALF), around(0, half), (TRUCK_BED - 0.42, TRUCK_BED - 0.08), _WAGON)
    brush.top(around(0, _HALF - 0.1), around(0, half - 0.1), TRUCK_BED - 0.08, "#8c785b")
    for buffer in (-0.85, 0.85):
        brush.box(around(buffer, 0.08), (half, half + 0.4), around(TRUCK_BED - 0.27, 0.08), _CHASSIS)
        brush.front(around(buffer, 0.2), half + 0.4, around(TRUCK_BED - 0.27, 0.17), "#15191e")
    brush.box(around(0, _HALF), (-half, 0.12 - half), (TRUCK_BED - 0.08, TRUCK_BED + 0.7), _WAGON)
    _draw_stakes(brush, shape, -_HALF + 0.04, _WAGON)


def draw_wagon_side(brush: Brush, shape: Shape) -> None:
    _draw_stakes(brush, shape, _HALF - 0.04, _WAGON)


def _draw_stakes(brush: Brush, shape: Shape, x: float, colour: str = "#4d5866") -> None:
    for y in (-0.4 * shape.length, 0, 0.4 * shape.length):
        brush.box(around(x, 0.04), around(y, 0.05), (TRUCK_BED - 0.1, TRUCK_BED + 1.3), colour)


def _draw_wheel(brush: Brush, y: float) -> None:
    for x in (0.95, 1.03, 1.11, 1.19):
        brush.disc(x, y, 0.5, 0.5, "#15191e")
    brush.disc(1.27, y, 0.5, 0.5, "#252b32")
    brush.disc(1.27, y, 0.5, 0.27, "#b4bcc5")
    brush.disc(1.27, y, 0.5, 0.1, "#4a535d")
