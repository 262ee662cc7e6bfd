"""A bundle of bars, and what it lies in."""

import math

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QLinearGradient

from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.yard_view.scene.brush import Brush, Paint, Span, Spot, around, nearness
from ssbgui.ui.yard_view.scene.shape import BASE, Shape

_FRAME = "#5c6b7c"
_TIMBER = "#a08763"


def turned(angle: float, across: float, length: float, z: float) -> Spot:
    sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    return across * cos + length * sin, length * cos - across * sin, z


def draw_bundle(brush: Brush, shape: Shape, angle: float, long: float, colour: Paint) -> None:
    """Bars packed in a hexagon, drawn from the furthest to the nearest, and then their straps."""
    rows = (5, 6, 7, 6, 5) if brush.scale * shape.breadth > 34 else (4, 5, 4)  # small bars would blur
    radius = shape.breadth / max(rows) / 2
    rise = (shape.height - 2 * radius) / (len(rows) - 1)
    bars = [
        ((i - (count - 1) / 2) * 2 * radius, radius + row * rise)
        for row, count in enumerate(rows)
        for i in range(count)
    ]
    half = long / 2
    for across, z in sorted(bars, key=lambda bar: nearness(*turned(angle, bar[0], 0, bar[1]))):
        proud = 0.035 * math.sin(across * 91 + z * 57)  # sawn ends never lie quite flush
        lit = mix(colour, "#0c1016", 0.34 * (1 - z / shape.height))
        _draw_bar(brush, angle, (across, z), (proud - half, proud + half), radius, lit, QColor(colour))
    flat, wide, low = (rows[0] - 0.3) * radius, shape.breadth / 2, 0.3 * radius
    near = 1 if nearness(*turned(angle, 1, 0, 0)) > 0 else -1
    ring = [(-flat, shape.height - low), (-flat + radius, shape.height), (flat - radius, shape.height)]
    ring += [(flat, shape.height - low), (wide, shape.height / 2), (flat, low)]
    for length in (-0.8 * half, -0.27 * half, 0.27 * half, 0.8 * half):
        strap = [turned(angle, near * across, length, z) for across, z in ring]
        brush.line(strap, mix(colour, "#10141a", 0.68), 0.06)


def _draw_bar(
    brush: Brush, angle: float, place: Span, ends: Span, radius: float, lit: QColor, colour: QColor
) -> None:
    painter, (across, z) = brush.painter, place
    far, near = (brush.at(*turned(angle, across, end, z)) for end in ends)
    run = near - far
    normal = QPointF(run.y(), -run.x()) * (radius * brush.scale / math.hypot(run.x(), run.y()))
    normal *= -1 if normal.y() > 0 else 1
    shine = QLinearGradient(near + normal, near - normal)
    shine.setStops([(0, lit.darker(112)), (0.3, lit.lighter(142)), (0.62, lit), (1, lit.darker(190))])
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(shine)
    painter.drawPolygon([far + normal, near + normal, near - normal, far - normal])
    painter.save()
    face = brush.plane(turned(angle, across, ends[1], z), turned(angle, radius, 0, 0), (0, 0, -radius))
    painter.setTransform(face, True)
    painter.setBrush(colour.darker(260))
    painter.drawEllipse(QPointF(), 1.08, 1.08)
    painter.setBrush(mix(colour, "#ffffff", 0.46))
    painter.drawEllipse(QPointF(), 0.84, 0.84)
    painter.restore()


def end_face(shape: Shape, angle: float, long: float | None = None) -> Spot:
    return turned(angle, 0, (long or shape.length) / 2, shape.height / 2)


def draw_label(
    brush: Brush, shape: Shape, angle: float, lines: tuple[str, ...], pixels: float, held: bool
) -> None:
    """A ticket around the origin, turned a little towards the reader. A held bundle's is red."""
    painter, face = brush.painter, font(pixels, bold=True)
    metrics, most = QFontMetricsF(face), shape.breadth * brush.scale * 0.92
    texts = [metrics.elidedText(line, Qt.TextElideMode.ElideLeft, most) for line in lines]
    if texts:
        wide, high = max(map(metrics.horizontalAdvance, texts)) + 0.26 * pixels, (len(texts) + 0.04) * pixels
    else:
        wide, high = (0.3 + 0.3 * held) * most, (0.28 + 0.3 * held) * shape.height * brush.scale
    painter.shear(0, 0.14 if angle < 45 else -0.25)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor("#b4232a" if held else "#dcdcd4" if colours().dark else "#f6f5ee"))
    painter.drawRoundedRect(QRectF(-wide / 2, -high / 2, wide, high), 0.14 * pixels, 0.14 * pixels)
    painter.setFont(face)
    painter.setPen(QColor("#ffffff" if held else "#141a22"))
    for left in (-0.25, 0.08) if held and not texts else ():  # the sign for a pause
        painter.fillRect(QRectF(left * wide, -0.32 * high, 0.17 * wide, 0.64 * high), "#ffffff")
    for index, text in enumerate(texts):
        line = QRectF(-wide, (index - len(texts) / 2) * pixels, 2 * wide, pixels)
        painter.drawText(line, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)


def draw_ghost(brush: Brush, shape: Shape, angle: float, long: float, colour: Paint) -> None:
    """The empty slot in which a bundle will land."""
    wide, half, high = shape.breadth / 2, long / 2, shape.height
    ring = [(-0.7, 0.0), (0.7, 0.0), (1.0, 0.5), (0.7, 1.0), (-0.7, 1.0), (-1.0, 0.5)]
    near, far = ([turned(angle, a * wide, end, z * high) for a, z in ring] for end in (half, -half))
    glass = QColor(colour)
    glass.setAlphaF(0.3)
    shown = (1, 2, 3) if nearness(*turned(angle, 1, 0, 0)) > 0 else (3, 4, 5)
    for i in shown:
        j = (i + 1) % 6
        brush.face([near[i], near[j], far[j], far[i]], glass)
        brush.line([near[i], far[i], far[j], near[j]], colour, 0.045, 1.0)
    glass.setAlphaF(0.55)
    brush.face(near, glass)
    brush.line([*near, near[0]], colour, 0.06, 1.2)


def draw_base(brush: Brush, shape: Shape, mixed: bool) -> None:
    """What is under and behind the bundles: timber sleepers, or a frame's feet and left uprights."""
    reach = shape.half_span + 0.3
    shares = (-0.3, -0.09, 0.09, 0.3) if mixed else (-0.3, 0.3)  # short bundles need more of them
    for y in (share * shape.length for share in shares):
        if shape.storage == "frame":
            brush.box(around(0, reach + 0.2), around(y, 0.14), (0, BASE), _FRAME)
        else:
            brush.box(around(0, reach), around(y, 0.18), (0, BASE), _TIMBER)
    if shape.storage == "frame":
        draw_uprights(brush, shape, -1)


def draw_uprights(brush: Brush, shape: Shape, side: int = 1) -> None:
    x, y = side * (shape.half_span + 0.12), 0.3 * shape.length
    for post in (-y, y):
        brush.box(around(x, 0.09), around(post, 0.1), (BASE, shape.top - 0.2), _FRAME)
        brush.box(around(x, 0.09), around(post, 0.1), (shape.top - 0.2, shape.top), "#c9b05a")
        if side > 0:
            brush.face(
                [(x + 0.09, post + 0.1, z) for z in (BASE, 1.1)] + [(x + 0.38, post + 0.1, BASE)], _FRAME
            )
        if post < 0:
            for z in (0.3 * shape.top, 0.82 * shape.top):
                brush.box(around(x, 0.04), (0.1 - y, y - 0.1), around(z, 0.06), _FRAME)
