"""One stack as a flat card of tiers × slots, with every label readable."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ssbgui.ui.widgets.painting import Lettering, box, hatch, ink_on
from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.words import number, tr, worded
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.marks import caption
from ssbgui.ui.yard_view.symbols import draw_symbol, symbol_colour
from ssbgui.yard import Size, Stack, Yard
from ssbgui.yard.rules.base import LengthRule, over
from ssbgui.yard.rules.max_mass import MaxMass, mass_of
from ssbgui.yard.stack import Rule

_HEAD, _EDGE, _LINE = 21.0, 3.0, 12.0
_FOOT, _RULED_CARD = 30.0, 156.0  # under site rules: room for the load, or for a reason
_ROOMY, _WIDEST = 84.0, 200.0
_ANY_DIGIT = str.maketrans("123456789", "0" * 9)  # so that cards keep their width as bundles leave

Drawn = dict[tuple[int, int], object]  # what a card shows in each tier and slot


@dataclass(frozen=True)
class CardShape:
    """In pixels at zoom 1, from the card's top left corner."""

    size: Size
    cell: QSizeF
    foot: float = 0

    @classmethod
    def fitting(cls, display: Display) -> "CardShape":
        letters = Lettering(11, False)
        tags = sorted(display.yard.bundles, key=len)
        # A rare long tag is shortened, and has its tooltip, rather than widening every card.
        most = max(12, 2 * len(tags[len(tags) * 9 // 10])) if tags else 0
        longest = sorted({tag.translate(_ANY_DIGIT) for tag in tags if len(tag) <= most}, key=len)[-200:]
        wide = max(letters.fitted(tag, _WIDEST)[1] for tag in [*longest, "N0000"]) + 4
        if display.notes or display.key.legend:
            notes = sorted({(display.note(tag) or "").translate(_ANY_DIGIT) for tag in tags}, key=len)[-20:]
            wide = max([wide, *(Lettering(10, True).fitted(note, _ROOMY)[1] + 12 for note in notes)])
        size, ruled = display.shape.widest, display.yard.has_rules
        return cls(
            size, QSizeF(max(wide, (_RULED_CARD if ruled else 66) / size.width), 2 * _LINE + 2), _FOOT * ruled
        )

    def widened(self, wide: float) -> "CardShape":
        """For a few stacks on a wide board: as near to this width as still looks like a stack."""
        cell = min((wide - 2 * _EDGE) / self.size.width, _ROOMY)
        return replace(self, cell=QSizeF(max(cell, self.cell.width()), self.cell.height()))

    @property
    def whole(self) -> QSizeF:
        wide, high = self.size.width * self.cell.width(), self.size.tiers * self.cell.height()
        return QSizeF(wide + 2 * _EDGE, high + _HEAD + self.foot + _EDGE)

    def slot(self, tier: int, slot: int) -> QRectF:
        left, top = (slot - 1) * self.cell.width(), (self.size.tiers - tier) * self.cell.height()
        return QRectF(QPointF(_EDGE + left, _HEAD + top), self.cell)

    def tag_at(self, stack: Stack, point: QPointF) -> str:
        return next((tag for place, tag in stack if self.slot(place.tier, place.slot).contains(point)), "")


class CardPainter:
    """A card is kept between frames, so what comes and goes within a move is painted over it."""

    def __init__(self, display: Display, shape: CardShape) -> None:
        self._display, self._shape = display, shape
        self._title, self._tag, self._small = Lettering(13, True), Lettering(11, False), Lettering(10, True)
        self._fine = Lettering(10)
        self._cells = {
            (tier, slot): shape.slot(tier, slot).adjusted(0.75, 0.75, -0.75, -0.75)
            for tier in range(1, shape.size.tiers + 1)
            for slot in range(1, shape.size.width + 1)
        }
        self._whole = QRectF(QPointF(), shape.whole).adjusted(1, 1, -1, -1)

    def paint(self, painter: QPainter, stack: Stack, drawn: Drawn) -> None:
        """Over the card as it was last `drawn`: only the slots that have changed are painted again."""
        c, display = colours(), self._display
        paper = QColor(c.sunken if stack.closed else c.panel)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if drawn:
            painter.fillRect(QRectF(5, 3, self._whole.width() - 7, _HEAD - 3), paper)
            painter.fillRect(
                QRectF(5, self._shape.slot(1, 1).bottom(), self._whole.width() - 7, self._shape.foot), paper
            )
        else:
            box(painter, self._whole, paper, QPen(QColor(c.line), 1), 5)
        barred, wide = stack.name in self._display.marks.forbidden, self._whole.width() - 12
        note = tr("closed") if stack.closed else tr("{n} free", n=stack.room) if stack.room else tr("full")
        note = tr("unconfirmed") if stack.unconfirmed and not stack.closed else note
        taken = self._title.write(painter, caption(stack), QRectF(7, 4, wide, 16), c.text, 0)
        if taken + self._small.fitted(note, wide)[1] + 4 <= wide and not barred:
            self._small.write(painter, note, QRectF(7, 5, wide, 16), c.danger if stack.closed else c.muted, 1)
        held, empty = {place[1:]: tag for place, tag in stack}, mix(c.panel, c.sunken, 0.4)
        top = min([stack.size.tiers, *(rule.top_tier for rule in stack.rules if rule.top_tier)])
        for spot, cell in self._cells.items():
            if spot[1] > stack.size.width:
                continue
            tag = held.get(spot)
            looks = (barred, spot[0] <= top) if tag is None else (tag, *display.looks_of(tag))
            if drawn.get(spot) == looks:
                continue
            painter.setClipRect(self._shape.slot(*spot))  # so that it leaves no trace in the next slot
            painter.fillRect(self._whole, paper)
            drawn[spot] = looks
            if tag is not None:
                self._paint_bundle(painter, tag, cell)
            elif barred:
                hatch(painter, cell)
            elif spot[0] <= top:
                painter.fillRect(cell, empty)
        painter.setClipping(False)
        self._paint_load(painter, stack, words=not barred)

    def paint_marks(self, painter: QPainter, name: str) -> None:
        display, marks, c = self._display, self._display.marks, colours()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if name in marks.forbidden:
            self._paint_reason(painter, worded(marks.forbidden[name]))
        landing = marks.destination if marks.destination and marks.destination.stack == name else None
        if name == marks.refused_stack or landing or name == display.selected_stack:
            colour = c.danger if name == marks.refused_stack else c.destination if landing else c.text
            box(painter, self._whole, None, QPen(QColor(colour), 2), 5)
        for place in marks.free:
            if place.stack == name:
                draw_symbol(painter, "free", self._cells[place[1:]].center(), 5)
        if landing:
            cell, dashes = self._cells[landing[1:]], QPen(QColor(c.destination), 1.5, Qt.PenStyle.DashLine)
            box(painter, cell, mix(c.panel, c.destination, 0.2), dashes)
            draw_symbol(painter, "destination", cell.center(), 7)
        for tag in {display.selected, marks.chosen, *marks.reachable} - {display.lifted}:
            if tag in display.yard.bundles and (place := display.yard.place(tag)).stack == name:
                cell = self._cells[place[1:]]
                if tag in (display.selected, marks.chosen):
                    box(painter, cell, None, QPen(QColor(c.text), 1.6))
                if tag == marks.chosen or tag in marks.reachable:
                    symbol = "chosen" if tag == marks.chosen else "reachable"
                    draw_symbol(painter, symbol, cell.bottomRight() - QPointF(6, 6.5), 3.6)

    def _paint_load(self, painter: QPainter, stack: Stack, *, words: bool) -> None:
        """Its mass against its limit, as a bar and in words, and what else it is limited to."""
        c, yard = colours(), self._display.yard
        line = QRectF(7, self._whole.bottom() - _FOOT + 3, self._whole.width() - 12, _LINE)
        if not words or not self._shape.foot:
            return
        if limit := _mass_limit(stack):
            mass = mass_of(stack, yard.facts)
            colour = c.danger if over(mass, limit) else c.muted
            taken = self._small.write(painter, load_words(yard, stack), line, colour, 1)
            bar = QRectF(line.left(), line.center().y() - 2.5, line.width() - taken - 6, 5)
            box(painter, bar, QColor(c.sunken), None, 2)
            bar.setWidth(bar.width() * min(1, mass / limit))
            box(painter, bar, QColor(colour), None, 2)
            line.translate(0, _LINE)
        others = " · ".join(
            _limit_words(rule) for rule in stack.rules if not (rule.top_tier or isinstance(rule, MaxMass))
        )
        self._fine.write(painter, others, line, c.muted, 0)

    def _paint_reason(self, painter: QPainter, reason: str) -> None:
        """At the foot of the card. A long one grows upwards, since it has to be read without a mouse."""
        c, wrapped = colours(), Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
        painter.setFont(font(10, True))
        room = self._whole.adjusted(5, _HEAD, -4, -1)
        high = max(self._shape.foot - 1, painter.boundingRect(room, wrapped, reason).height() + 2)
        room.setTop(max(room.top(), room.bottom() - high))
        box(painter, room.adjusted(-4, 0, 3, 0), mix(c.panel, c.danger, 0.14), None, 4)
        box(painter, self._whole, None, QPen(QColor(c.danger), 1), 5)
        painter.drawText(room, wrapped, reason)
        draw_symbol(painter, "forbidden", self._whole.topRight() + QPointF(-11, 10.5), 5.5)

    def _paint_bundle(self, painter: QPainter, tag: str, cell: QRectF) -> None:
        display, c = self._display, colours()
        look, ink, edge = display.looks.get(tag), c.text, None
        if tag == display.lifted:
            fill, ink, edge = QColor(c.panel), c.muted, QPen(QColor(c.muted), 1, Qt.PenStyle.DashLine)
        elif look == "blocker":
            fill, edge = mix(c.panel, c.blocker, 0.28), QPen(QColor(c.blocker), 1)
        elif look:
            fill, ink = QColor(symbol_colour(look)), c.panel
        elif tint := display.tint(tag):
            fill = QColor(tint)
            ink = ink_on(fill)
        else:
            fill = QColor(c.steel)
        note = display.note(tag)
        if note is None:
            note = "–" if display.known is None else "?"
        if held := display.facts(tag).hold:
            edge, note = QPen(QColor(c.danger), 1.2), tr("on hold")
            note = note if self._small.fitted(note, _WIDEST)[1] <= cell.width() else tr("held")
        if display.is_unconfirmed(tag):
            edge = QPen(QColor(c.muted), 1, Qt.PenStyle.DashLine)
            note = tr("here?") if tag in display.marks.unconfirmed else note
        box(painter, cell, fill, edge)
        line = QRectF(cell.left(), cell.top() + 0.5, cell.width(), _LINE)
        self._tag.write(painter, tag, line, ink)
        line.translate(0, _LINE - 0.5)
        roomy = self._small.fitted(note, _WIDEST)[1] + 10 <= line.width()
        if symbol := look or ("held" if held and roomy else None):
            draw_symbol(painter, symbol, cell.bottomLeft() + QPointF(6, -6.5), 3.6)
            line.setLeft(line.left() + 10 * (len(note) > 4))
        self._small.write(painter, note, line, ink)


def load_words(yard: Yard, stack: Stack) -> str:
    """Nothing for a stack without a mass limit."""
    if not (limit := _mass_limit(stack)):
        return ""
    tonnes = number(mass_of(stack, yard.facts) / 1000, 1)
    return tr("{tonnes} of {most:g} t", tonnes=tonnes, most=limit / 1000)


def _mass_limit(stack: Stack) -> float | None:
    return next((rule.limit for rule in stack.rules if isinstance(rule, MaxMass)), None)


def _limit_words(rule: Rule) -> str:
    return f"≤ {rule.text}" if isinstance(rule, LengthRule) else rule.text
