"""Doors among the stacks of a view: what each is called, what it looks like, and its picture from above."""

import re
from typing import Literal

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QPainter, QPen

from ssbgui.ui.widgets.painting import box
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr
from ssbgui.yard import Door, Site

Kind = Literal["bay", "truck", "rail", "mill", "saw"]  # a bay has a truck and a roller table

TRUCK = ""  # the key of the bay, and what a press on any door is reported as
HOT_STEEL = "#e8792b"

_WORDS: dict[Kind, str] = {
    "rail": r"rail|train|wagg?on|siding|track\b|gleis|bahn|\btir|[zž]elezni|vagon|vlak",
    "saw": r"saw|\bcut|s(?:ä|ae)ge|zuschnitt|[zž]ag[aei]|razrez",
    "truck": r"bay|truck|lorry|dock|gate|lkw|\btor|ramp|kamion|tovornjak|vrata",
}


def door_key(door: Door) -> str:
    """Stands where a stack's name is expected. No stack's name begins with a line break."""
    return f"\n{door.name}" if door.name else TRUCK


def keyed_doors(site: Site) -> dict[str, Door]:
    return {door_key(door): door for door in site.all_doors}


def door_title(door: Door) -> str:
    return door.name or (tr("Production") if door.use == "in" else tr("Truck bay"))


def door_uses() -> dict[str, str]:
    return {"in": tr("Goods in"), "out": tr("Goods out"), "both": tr("In and out")}


def kind_of(door: Door) -> Kind:
    """Only its picture depends on this: by its name in our three languages, or else by its use."""
    kind = next((kind for kind, words in _WORDS.items() if re.search(words, door.name.casefold())), None)
    if door.use == "both" and kind in (None, "truck"):
        return "bay"
    return kind or ("mill" if door.use == "in" else "truck")


def draw_door_symbol(painter: QPainter, kind: Kind, area: QRectF, share: float = 0.0) -> None:
    """`share` is how full a truck or a wagon is."""
    c, line = colours(), QPen(QColor(colours().muted), 1)
    ink, (wide, high) = QColor(c.muted), area.size().toTuple()

    def part(left: float, right: float, top: float = 0, bottom: float = 1) -> QRectF:
        corner = area.topLeft() + QPointF(left * wide, top * high)
        return QRectF(corner, area.topLeft() + QPointF(right * wide, bottom * high))

    if kind in ("mill", "saw"):
        for roller in (0.3, 0.45, 0.6, 0.75, 0.9):
            painter.fillRect(part(roller, roller + 0.05, 0.1, 0.9), QColor(c.faint))
        painter.fillRect(part(0.1, 1, 0.38, 0.62), QColor(HOT_STEEL if kind == "mill" else c.faint))
        if kind == "mill":
            box(painter, part(0, 0.2), ink)
        else:
            blade = QRectF(area.left(), area.top(), high, high)
            box(painter, blade, QColor(c.panel), QPen(ink, 2), high / 2)
            box(painter, blade.adjusted(0.38 * high, 0.38 * high, -0.38 * high, -0.38 * high), ink)
        return
    if kind == "rail":
        for rail in (0.2, 0.7):
            painter.fillRect(part(-0.08, 1.08, rail, rail + 0.1), ink)
    else:
        box(painter, part(0, 0.21), ink)
    bed = part(0.12, 0.88) if kind == "rail" else part(0.25, 1)
    box(painter, bed, QColor(c.sunken), line, 1)
    bed.setWidth(bed.width() * share)
    painter.fillRect(bed, ink)
