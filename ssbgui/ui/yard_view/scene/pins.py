"""Words and shapes over the picture, so that no mark relies on colour or on being in sight."""

import functools

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPen

from ssbgui.ui.widgets.painting import box
from ssbgui.ui.widgets.theme import colours, font
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import kind_of
from ssbgui.ui.yard_view.scene.brush import UP, Brush, Spot, around, veiled
from ssbgui.ui.yard_view.scene.hall import floors_in_sight
from ssbgui.ui.yard_view.scene.shape import Pose
from ssbgui.ui.yard_view.scene.steel import end_face
from ssbgui.ui.yard_view.scene.vehicles import CAB
from ssbgui.ui.yard_view.symbols import draw_symbol
from ssbgui.yard import Door

_POLE = 24  # pixels
_SIGN, _DOOR_SIGN = "#39434f", "#1d5c78"


def draw_pins(brush: Brush, display: Display, unit: float, seen: QRectF) -> None:
    """`unit` is one logical pixel. The flags of the move stay at the edge of what is `seen`."""
    painter, marks, yard, shape, c = brush.painter, display.marks, display.yard, display.shape, colours()
    small = max(2.5 * unit, min(7 * unit, 0.26 * brush.scale))

    def face(pose: Pose, share: float = 1.0, tag: str | None = marks.chosen) -> QPointF:
        x, y, z = end_face(shape, pose.angle, display.length(tag))
        return brush.at(pose.x + share * x, pose.y + share * y, pose.z + z)

    def find(tag: str, share: float = 1.0) -> QPointF:
        return face(display.hook if tag == display.lifted else shape.at(yard, yard.place(tag)), share, tag)

    def roof(name: str) -> QPointF:
        return brush.at(*yard.stacks[name].position, len(yard.stacks[name].tiers) * shape.height)

    for name, colour in ((display.selected_stack, c.accent), (marks.refused_stack, c.danger)):
        if name and name in floors_in_sight(yard):
            (x, y), half = yard.stacks[name].position, yard.stacks[name].size.footprint / 2 + 0.1
            brush.top(around(x, half), (y + half, y + half + 2.3), 0, veiled(colour, 0.3))
    for key, door in display.doors.items():
        truck = display.truck.caption if key == display.way_out else ""
        if words := " · ".join(filter(None, (door.name, truck))):
            middle = brush.at(*_sign_spot(door, display)) + QPointF(0, 14 * unit)
            if truck:  # clear of the flags, which keep to the very edge
                middle = _kept_in(seen.adjusted(0, 22 * unit, 0, 0), middle, words, unit)
            _draw_plate(painter, middle, words, _DOOR_SIGN if door.name else _SIGN, "#ffffff", 1.1 * unit)
    for place in marks.free:
        draw_symbol(painter, "free", face(shape.at(yard, place)), small)
    for tag in marks.reachable:
        draw_symbol(painter, "reachable", find(tag, 0.6), small)
    for tag, look in display.looks.items():
        if look != "target" and tag in yard.bundles and not yard.blockers(tag):  # the others are under these
            draw_symbol(painter, look, find(tag, -0.1) - QPointF(0, 0.3 * shape.height * brush.scale), small)
    if marks.chosen in yard.bundles and marks.chosen != display.lifted:
        draw_symbol(painter, "chosen", find(marks.chosen, 0.55) - QPointF(0, 11 * unit), 8 * unit)
    if marks.destination:
        words = "↓ " + marks.destination.stack
        _draw_flag(
            painter, face(shape.at(yard, marks.destination), 0.5), -1, words, c.destination, unit, seen
        )
    if marks.target in yard.bundles:
        place, lifted = yard.place(marks.target), marks.target == display.lifted
        stack, foot = yard.stacks[place.stack], find(marks.target)
        words = marks.target if lifted else tr("Wanted: {tag} in {stack}", tag=marks.target, stack=stack.name)
        if lifted:
            _draw_flag(painter, foot - brush.at(0, 0, 0.4 * shape.height), 1, "★ " + words, c.target, unit)
        else:  # over its own stack, clear of its name and of the stack in front
            rise = (len(stack.tiers) - place.tier + 2.7) * shape.height * brush.scale * UP
            beside = foot + brush.at(shape.breadth / 2, 0, 0)  # between the labels
            _draw_flag(painter, beside, -1 - rise / (_POLE * unit), "★ " + words, c.target, unit, seen)
    if marks.refused_stack in yard.stacks:
        _draw_flag(painter, roof(marks.refused_stack), -1, "✕ " + marks.refused_stack, c.danger, unit)
    elif display.selected_stack and not display.selected:
        _draw_flag(painter, roof(display.selected_stack), -1, display.selected_stack, c.text, unit)
    if display.selected and display.selected != marks.target:
        _draw_flag(painter, find(display.selected, 0.8), -1, display.selected, c.text, unit)


def _sign_spot(door: Door, display: Display) -> Spot:
    """Before it, or above it where stacks stand in the way."""
    (x, y), stacks = door.position, (stack.position for stack in display.yard.stacks.values())
    if door.name and any(0 < front - y < 14 and abs(side - x) < 4 for side, front in stacks):
        return x, y - display.shape.length / 2, 4.0
    return x, y + display.shape.length / 2 + (0.5 if kind_of(door) in ("mill", "saw") else CAB), 0


def draw_sign(painter: QPainter, words: str, widest: float, unit: float) -> None:
    """A stack's name, standing on the origin."""
    words = QFontMetricsF(font(11 * unit, bold=True)).elidedText(
        words, Qt.TextElideMode.ElideMiddle, widest - 12 * unit
    )
    _draw_plate(painter, QPointF(0, -9 * unit), words, _SIGN, "#ffffff", unit)


def _draw_flag(
    painter: QPainter,
    foot: QPointF,
    down: float,
    words: str,
    colour: str,
    unit: float,
    seen: QRectF | None = None,
) -> None:
    end = foot + QPointF(0, down * _POLE * unit)
    end = end if seen is None else _kept_in(seen, end, words, unit)
    painter.setPen(QPen(QColor(colour), 2 * unit))
    painter.drawLine(foot, end)
    _draw_plate(painter, end, words, colour, colours().panel, 1.1 * unit)


def _kept_in(seen: QRectF, middle: QPointF, words: str, unit: float) -> QPointF:
    half = _plate(words, _SIGN, "#ffffff", 1.1 * unit).width() / 2
    room = seen.marginsRemoved(QMarginsF(half, 10 * unit, half, 10 * unit) + 6 * unit)
    return QPointF(
        min(max(middle.x(), room.left()), room.right()), min(max(middle.y(), room.top()), room.bottom())
    )


def _draw_plate(painter: QPainter, middle: QPointF, words: str, fill: str, ink: str, unit: float) -> None:
    plate = _plate(words, fill, ink, unit)
    painter.drawImage(middle.toPoint() - plate.rect().center(), plate)


@functools.lru_cache(maxsize=128)
def _plate(words: str, fill: str, ink: str, unit: float) -> QImage:
    face = font(11 * unit, bold=True)
    metrics = QFontMetricsF(face)
    words = metrics.elidedText(words, Qt.TextElideMode.ElideMiddle, 200 * unit)
    area = QRectF(unit, unit, max(17 * unit, metrics.horizontalAdvance(words) + 10 * unit), 17 * unit)
    plate = QImage(
        (area.size() + QSizeF(2 * unit, 2 * unit)).toSize(), QImage.Format.Format_ARGB32_Premultiplied
    )
    plate.fill(Qt.GlobalColor.transparent)
    with QPainter(plate) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        box(painter, area, QColor(fill), QPen(QColor(ink), 0.8 * unit), 3 * unit)
        painter.setFont(face)
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter, words)
    return plate
