"""One end of a move as its stack's card. Unlike a card of the board, it gives all its room to the tags."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ssbgui.ui.advise.widgets.scaling import plate, write
from ssbgui.ui.widgets.theme import colours, mix
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.marks import Marks
from ssbgui.ui.yard_view.symbols import draw_symbol
from ssbgui.yard import Move, Place, Stack, Yard

_ONE_LINE = 12  # letters of a tag
_MOST_TIERS = 8  # of a taller stack, it shows the part round the move


class Card(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Stack, Place, Marks] | None = None
        self._turns: dict[Place, int] = {}  # of the later moves of the step
        self._lowest_named = 1  # the tier; the tags of deeper bundles would only crowd the card

    def point_at(self, yard: Yard, step: Sequence[Move], place: Place | None, marks: Marks) -> None:
        """The slots of a step are numbered. At a door there is no stack, so it stays blank."""
        self._shown = (yard.stacks[place.stack], place, marks) if place else None
        ends = ((end, turn) for turn, move in enumerate(step, 1) for end in (move.source, move.destination))
        self._turns = {end: turn for end, turn in ends if end and turn > 1}
        concerned = [*self._turns, place, yard.place(marks.target) if marks.target else None]
        tiers = [each.tier for each in concerned if place and each and each.stack == place.stack]
        self._lowest_named = min(tiers, default=1) - (place == marks.destination)
        self.setAccessibleName(tr("Stack {stack}", stack=place.stack) if place else "")
        self.update()

    def show_stack(self, stack: Stack, marks: Marks) -> None:
        self._shown = stack, marks.destination or Place(stack.name, len(stack.tiers), 1), marks
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._shown:
            return
        stack, place, marks = self._shown
        if stack.unconfirmed:
            marks = replace(marks, unconfirmed=tuple(stack.above(0)))
        tiers = _around(place.tier - 2, stack.size.tiers, _MOST_TIERS)[::-1]
        slots = range(1, stack.size.width + 1)
        high = self.height() / max(len(tiers), 4)
        left, top, held = min(0.6 * high, 40), self.height() - high * len(tiers), dict(iter(stack))
        wide = (self.width() - left) / len(slots)
        with QPainter(self) as painter:
            for row, tier in enumerate(tiers):
                number = QRectF(0, top + row * high, left - 4, high)
                write(painter, number, str(tier), 0.45 * min(high, 66), colours().muted, bold=False)
                for column, slot in enumerate(slots):
                    cell = QRectF(left + column * wide, number.top(), wide, high).adjusted(2, 2, -2, -2)
                    here = Place(stack.name, tier, slot)
                    if tier < self._lowest_named and here in held:
                        plate(painter, cell, QColor(colours().steel), colours().steel, 4)
                    else:
                        landing = here == marks.destination
                        _paint_slot(painter, cell, held.get(here), landing, marks, self._turns.get(here))


def _around(middle: int, count: int, most: int) -> range:
    first = max(1, min(middle - most // 2, count - most + 1))
    return range(first, min(first + most, count + 1))


def _paint_slot(
    painter: QPainter, cell: QRectF, tag: str | None, landing: bool, marks: Marks, turn: int | None
) -> None:
    c, radius = colours(), min(0.2 * cell.height(), 0.07 * cell.width())
    if tag is None:
        fill = mix(c.panel, c.destination, 0.25) if landing else mix(c.panel, c.sunken, 0.4)
        plate(painter, cell, fill, c.destination if landing else fill.name(), 4)
        if landing:
            draw_symbol(painter, "destination", cell.center(), 0.3 * cell.height())
        elif turn:
            write(painter, cell, str(turn), 0.5 * cell.height(), c.destination, bold=False)
        return
    fill, ink, symbol = QColor(c.steel), c.text, ""
    chosen = tag == marks.chosen
    in_step = chosen or turn is not None or marks.chosen is None
    if tag == marks.target:
        fill, ink, symbol = QColor(c.target), c.on_accent, "target"
    elif tag in marks.blockers:
        fill, symbol = mix(c.panel, c.blocker, 0.28 if in_step else 0.1), "blocker"
    elif chosen or turn:
        fill, symbol = mix(c.panel, c.target, 0.2), "target"
    plate(painter, cell, fill, c.text if chosen else fill.name(), 4)
    if tag in marks.unconfirmed:  # nobody has seen it here
        painter.setPen(
            QPen(QColor(c.blocker if chosen else c.muted), 4 if chosen else 2, Qt.PenStyle.DashLine)
        )
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRoundedRect(cell.adjusted(2, 2, -2, -2), 8, 8)
        tag += "?"
    roomy = cell.width() > 2 * cell.height()
    if turn and roomy:
        corner = QRectF(cell.left() + 4, cell.top(), 2 * radius + 8, cell.height())
        write(painter, corner, str(turn), 0.45 * cell.height(), ink, bold=False)
    elif symbol and roomy:
        spot = QPointF(cell.left() + radius + 8, cell.center().y())
        draw_symbol(painter, "chosen" if chosen else symbol, spot, radius)
    words = cell.adjusted(2 * radius + 10 if symbol and roomy else 3, 2, -3, -2)
    if len(tag) > _ONE_LINE:
        tag = f"{tag[: len(tag) // 2]}\n{tag[len(tag) // 2 :]}"
    is_bold = bool(symbol) and (in_step or symbol == "target")
    write(painter, words, tag, min(0.56 * cell.height(), 0.26 * cell.width()), ink, bold=is_bold)
