"""Words and shapes over the picture, so that no mark relies on colour or on being in sight."""

import functools

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QImage, QPainter, QPen

from ssbgui.ui.widgets.painting import box, clear_image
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
SIGN, _DOOR_SIGN = "#39434f", "#1d5c78"


def draw_pins(brush: Brush, display: Display, unit: float, seen: QRectF, signs: list[QRectF]) -> list[QRectF]:
    """`unit` is one logical pixel. Flags keep to what is `seen`, clear of the `signs`. Gives all plates."""
    painter, marks, yard, shape, c = brush.painter, display.marks, display.yard, display.shape, colours()
    small, plates = max(2.5 * unit, min(7 * unit, 0.26 * brush.scale)), list(signs)

    def flag(foot: QPointF, words: str, colour: str, rise: float = 0) -> None:
        plate = plate_of(words, colour, c.panel, 1.1 * unit)
        area = _kept_in(seen, _area(plate, foot - QPointF(0, _POLE * unit + rise)), unit)
        plates.append(_clear_of(plates, area, seen.top()))
        _draw_flag(painter, foot, plate, plates[-1], QPen(QColor(colour), 2 * unit))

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
            plate = plate_of(words, _DOOR_SIGN if door.name else SIGN, "#ffffff", 1.1 * unit)
            area = _area(plate, brush.at(*_sign_spot(door, display)) + QPointF(0, 14 * unit))
            plates.append(_kept_in(seen.adjusted(0, 22 * unit, 0, 0), area, unit) if truck else area)
            painter.drawImage(plates[-1].topLeft().toPoint(), plate)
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
        flag(face(shape.at(yard, marks.destination), 0.5), "↓ " + marks.destination.stack, c.destination)
    if marks.target in yard.bundles and marks.target == display.lifted:  # it moves, so it pushes none aside
        foot = find(marks.target) - brush.at(0, 0, 0.4 * shape.height)
        plate = plate_of("★ " + marks.target, c.target, c.panel, 1.1 * unit)
        area = _area(plate, foot + QPointF(0, _POLE * unit))
        _draw_flag(painter, foot, plate, area, QPen(QColor(c.target), 2 * unit))
    elif marks.target in yard.bundles:  # from between the labels, up over its own stack
        name, tier, _ = yard.place(marks.target)
        rise = (len(yard.stacks[name].tiers) - tier + 2.7) * shape.height * brush.scale * UP
        words = "★ " + tr("Wanted: {tag} in {stack}", tag=marks.target, stack=name)
        flag(find(marks.target) + brush.at(shape.breadth / 2, 0, 0), words, c.target, rise)
    if marks.refused_stack in yard.stacks:
        flag(roof(marks.refused_stack), "✕ " + marks.refused_stack, c.danger)
    elif display.selected_stack and not display.selected and seen.contains(roof(display.selected_stack)):
        flag(roof(display.selected_stack), display.selected_stack, c.text)
    if (own := display.selected) and own not in (marks.target, display.lifted) and seen.contains(find(own)):
        flag(find(own, 0.8), own, c.text)
    return plates


def _sign_spot(door: Door, display: Display) -> Spot:
    """Before it, or above it where stacks stand in the way."""
    (x, y), stacks = door.position, (stack.position for stack in display.yard.stacks.values())
    if door.name and any(0 < front - y < 14 and abs(side - x) < 4 for side, front in stacks):
        return x, y - display.shape.length / 2, 4.0
    return x, y + display.shape.length / 2 + (0.5 if kind_of(door) in ("mill", "saw") else CAB), 0


def _draw_flag(painter: QPainter, foot: QPointF, plate: QImage, area: QRectF, pole: QPen) -> None:
    painter.setPen(pole)
    painter.drawLine(foot, area.center())
    painter.drawImage(area.topLeft().toPoint(), plate)


def _area(plate: QImage, middle: QPointF) -> QRectF:
    area = plate.rect().toRectF()
    return area.translated(middle - area.center())


def _kept_in(seen: QRectF, area: QRectF, unit: float) -> QRectF:
    room = seen - (QMarginsF() + 6 * unit)
    left = min(max(area.left(), room.left()), room.right() - area.width())
    top = min(max(area.top(), room.top()), room.bottom() - area.height())
    return QRectF(QPointF(left, top), area.size())


def _clear_of(plates: list[QRectF], area: QRectF, ceiling: float) -> QRectF:
    """Raised until it covers none of the plates. Where there is no room above, it is lowered."""
    raised, lowered = QRectF(area), QRectF(area)
    for plate in sorted(plates, key=QRectF.bottom, reverse=True):
        if plate.intersects(raised):
            raised.moveBottom(plate.top() - 0.5)
    if raised.top() >= ceiling:
        return raised
    for plate in sorted(plates, key=QRectF.top):
        if plate.intersects(lowered):
            lowered.moveTop(plate.bottom() + 0.5)
    return lowered


@functools.lru_cache(maxsize=128)
def plate_of(words: str, fill: str, ink: str, unit: float, widest: float = 0) -> QImage:
    face = font(11 * unit, bold=True)
    metrics = QFontMetricsF(face)
    words = metrics.elidedText(words, Qt.TextElideMode.ElideMiddle, widest or 200 * unit)
    area = QRectF(unit, unit, max(17 * unit, metrics.horizontalAdvance(words) + 10 * unit), 17 * unit)
    plate = clear_image((area.size() + QSizeF(2 * unit, 2 * unit)).toSize())
    with QPainter(plate) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        box(painter, area, QColor(fill), QPen(QColor(ink), 0.8 * unit), 3 * unit)
        painter.setFont(face)
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter, words)
    return plate
