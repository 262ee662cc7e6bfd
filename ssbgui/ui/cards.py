"""One stack as a flat card of tiers × slots, with every label readable."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from ssbgui.ui.display import Display
from ssbgui.ui.marks import shade_colour
from ssbgui.ui.symbols import draw_symbol, symbol_colour
from ssbgui.ui.theme import colours, font, mix
from ssbgui.ui.words import tr
from ssbgui.yard import Place, Size, Stack

_HEAD, _EDGE, _LINE = 21.0, 3.0, 12.0
_WIDEST = 200.0
_ANY_DIGIT = str.maketrans("123456789", "0" * 9)  # so that cards keep their width as bundles leave
_MIDDLE = Qt.AlignmentFlag.AlignCenter


@dataclass(frozen=True)
class CardShape:
    """In pixels at zoom 1, from the card's top left corner."""

    size: Size
    cell: QSizeF

    @classmethod
    def fitting(cls, display: Display) -> "CardShape":
        metrics = QFontMetricsF(font(11))
        patterns = {tag.translate(_ANY_DIGIT) for tag in display.yard.bundles}
        longest = sorted(patterns, key=len)[-200:]
        wide = max(map(metrics.horizontalAdvance, [*longest, "N0000"])) + 4.5
        size = display.yard.site.size
        return cls(size, QSizeF(max(min(wide, _WIDEST), 66 / size.width), 2 * _LINE + 2))

    @property
    def whole(self) -> QSizeF:
        wide, high = self.size.width * self.cell.width(), self.size.tiers * self.cell.height()
        return QSizeF(wide + 2 * _EDGE, high + _HEAD + _EDGE)

    def slot(self, tier: int, slot: int) -> QRectF:
        left, top = (slot - 1) * self.cell.width(), (self.size.tiers - tier) * self.cell.height()
        return QRectF(QPointF(_EDGE + left, _HEAD + top), self.cell)

    def tag_at(self, stack: Stack, point: QPointF) -> str:
        return next((tag for place, tag in stack if self.slot(place.tier, place.slot).contains(point)), "")


class CardPainter:
    def __init__(self, painter: QPainter, display: Display, shape: CardShape) -> None:
        self._painter, self._display, self._shape = painter, display, shape
        self._title, self._tag, self._small = font(13, bold=True), font(11), font(10, bold=True)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def paint(self, stack: Stack) -> None:
        display, c = self._display, colours()
        marks, whole = display.marks, QRectF(QPointF(), self._shape.whole)
        edge = QPen(QColor(c.line), 1)
        if stack.name == marks.refused_stack:
            edge = QPen(QColor(c.danger), 2)
        elif marks.destination and stack.name == marks.destination.stack:
            edge = QPen(QColor(c.destination), 2)
        elif stack.name == display.selected_stack:
            edge = QPen(QColor(c.text), 2)
        self._box(whole.adjusted(1, 1, -1, -1), QColor(c.sunken if stack.closed else c.panel), edge, 5)
        self._paint_head(stack, QRectF(7, 2, whole.width() - 14, _HEAD - 2))
        held = dict(iter(stack))
        for tier in range(1, self._shape.size.tiers + 1):
            for slot in range(1, self._shape.size.width + 1):
                place = Place(stack.name, tier, slot)
                cell = self._shape.slot(tier, slot).adjusted(0.75, 0.75, -0.75, -0.75)
                if place in held:
                    self._paint_bundle(held[place], cell)
                else:
                    self._paint_empty(place, cell)

    def _paint_head(self, stack: Stack, area: QRectF) -> None:
        c = colours()
        note = tr("closed") if stack.closed else tr("{n} free", n=stack.room)
        taken = QFontMetricsF(self._title).horizontalAdvance(stack.name)
        self._write(stack.name, area, self._title, c.text, Qt.AlignmentFlag.AlignLeft)
        if taken + QFontMetricsF(self._small).horizontalAdvance(note) + 4 <= area.width():
            self._write(
                note, area, self._small, c.danger if stack.closed else c.muted, Qt.AlignmentFlag.AlignRight
            )

    def _paint_empty(self, place: Place, cell: QRectF) -> None:
        c, marks = colours(), self._display.marks
        if place == marks.destination:
            self._box(
                cell, mix(c.panel, c.destination, 0.2), QPen(QColor(c.destination), 1.5, Qt.PenStyle.DashLine)
            )
            draw_symbol(self._painter, "destination", cell.center(), 7)
        else:
            self._painter.fillRect(cell, mix(c.panel, c.sunken, 0.4))
            if place in marks.free:
                draw_symbol(self._painter, "free", cell.center(), 5)

    def _paint_bundle(self, tag: str, cell: QRectF) -> None:
        display, c = self._display, colours()
        look, ink, edge = display.looks.get(tag), c.text, QPen(Qt.PenStyle.NoPen)
        if tag == display.lifted:
            fill, ink, edge = QColor(c.panel), c.muted, QPen(QColor(c.muted), 1, Qt.PenStyle.DashLine)
        elif look == "blocker":
            fill, edge = mix(c.panel, c.blocker, 0.28), QPen(QColor(c.blocker), 1)
        elif look:
            fill, ink = QColor(symbol_colour(look)), c.panel
        elif tag in display.shades:
            fill = shade_colour(display.shades[tag])
            ink = "#ffffff" if fill.lightness() < 150 else "#141a22"
        else:
            fill = QColor(c.steel)
        if tag in (display.selected, display.marks.chosen) and tag != display.lifted:
            edge = QPen(QColor(c.text), 2)
        self._box(cell, fill, edge)
        upper = QRectF(cell.left() - 0.75, cell.top() + 0.5, cell.width() + 1.5, _LINE)
        lower = upper.translated(0, _LINE - 0.5)
        order = display.orders.get(tag, "–" if display.known is None else "?")
        self._write(tag, upper, self._tag, ink)
        self._write(str(order), lower, self._small, ink)
        if look:
            draw_symbol(self._painter, look, QPointF(lower.left() + 7, lower.center().y()), 3.6)
        if tag == display.marks.chosen or tag in display.marks.reachable:
            symbol = "chosen" if tag == display.marks.chosen else "reachable"
            draw_symbol(self._painter, symbol, QPointF(lower.right() - 7, lower.center().y()), 3.6)

    def _box(self, area: QRectF, fill: QColor, edge: QPen, radius: float = 3) -> None:
        self._painter.setPen(edge)
        self._painter.setBrush(fill)
        self._painter.drawRoundedRect(area, radius, radius)

    def _write(
        self, text: str, area: QRectF, face: QFont, ink: str, side: Qt.AlignmentFlag = _MIDDLE
    ) -> None:
        self._painter.setFont(face)
        self._painter.setPen(QColor(ink))
        text = QFontMetricsF(face).elidedText(text, Qt.TextElideMode.ElideMiddle, area.width() + 1)
        self._painter.drawText(area, side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip, text)
