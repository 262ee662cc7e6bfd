"""The stack board: a card for each stack. A picture in depth hides some bundles; this hides none."""

import math
from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, QRect, QSize, Qt, QTimer
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.ahead import DrawAhead
from ssbgui.ui.yard_view.cards import CardPainter, CardShape, Drawn
from ssbgui.ui.yard_view.display import LARGE, Display
from ssbgui.ui.yard_view.pointer import Pointer

_GAP = 4
_MOST_KEPT = 240


class Board(QAbstractScrollArea):
    """Cards grow to fill it, within `zoom`. When they don't all fit, it scrolls, and follows the move."""

    def __init__(self, display: Display, zoom: tuple[float, float] = (1.0, 1.8)) -> None:
        super().__init__()
        self.display = display
        self._zooms = zoom
        self._names: dict[str, int] = {}
        self._cards: dict[str, tuple[QPixmap, Drawn]] = {}
        self._stale: set[str] = set()
        self._watched: object = None
        self._tabbed_to = False
        self._ahead = DrawAhead(self, self._draw_ahead)
        self._changed: set[str] = set()
        self._soon = QTimer(self, interval=30, singleShot=True)  # the scene needs the frame of a landing
        self._soon.timeout.connect(self._catch_up)
        self._was_marked: set[str] = set()
        self._least = self._shape = CardShape.fitting(display)
        self._zoom, self._columns, self._step, self._corner = 1.0, 1, QSize(1, 1), QPoint()
        self.setAccessibleName(tr("Stack board"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        display.rebuilt.connect(self._arrange)
        display.changed.connect(self._change)
        Pointer(self, self.viewport(), display, self.hit, self._pan)
        self._arrange()

    def card_size(self) -> QSize:
        """The least that a card needs, with its gap."""
        return (self._least.whole * self._zooms[0]).toSize() + QSize(_GAP, _GAP)

    def sizeHint(self) -> QSize:
        card = self.card_size()
        return QSize(2 * card.width(), card.height() + self.horizontalScrollBar().sizeHint().height())

    def card_rect(self, name: str) -> QRect:
        row, column = divmod(self._names[name], self._columns)
        corner = self._corner + QPoint(column * self._step.width(), row * self._step.height())
        scrolled = QPoint(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
        return QRect(corner - scrolled, self._step - QSize(_GAP, _GAP))

    def point_of(self, tag: str) -> QPoint:
        """The middle of a bundle, in the viewport."""
        stack, tier, slot = self.display.yard.place(tag)
        middle = self._shape.slot(tier, slot).center() * self._zoom
        return self.card_rect(stack).topLeft() + middle.toPoint()

    def hit(self, point: QPoint) -> tuple[str, str] | None:
        for name in self._in_view(QRect(point, point)):
            inside = (point - self.card_rect(name).topLeft()).toPointF() / self._zoom
            return name, self._shape.tag_at(self.display.yard.stacks[name], inside)
        return None

    def reveal(self, name: str, tier: int | None = None) -> None:
        if name not in self._names:
            return
        area, room = self.card_rect(name), self.viewport().rect()
        if area.height() > room.height():  # a tall card: its top tier matters most
            tier = tier or len(self.display.yard.stacks[name].tiers) or 1
            middle = round(self._shape.slot(tier, 1).center().y() * self._zoom)
            area.moveTop(area.top() + middle - room.height() // 3)
            area.setHeight(room.height() // 2)
        across = max(0, area.right() - room.right()) if area.left() >= 0 else area.left()
        down = max(0, area.bottom() - room.bottom()) if area.top() >= 0 else area.top()
        self._pan(-QPoint(across, down))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(colours().window))
            for name in self._in_view(event.rect()):
                if event.region().intersects(area := self.card_rect(name)):
                    painter.translate(area.topLeft())
                    painter.drawPixmap(0, 0, self._card(name))
                    painter.scale(self._zoom, self._zoom)
                    self._painter.paint_marks(painter, name)
                    painter.resetTransform()
            if self.hasFocus() and self._tabbed_to:
                painter.setPen(QPen(QColor(colours().accent), 2))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRect(self.viewport().rect())

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._tabbed_to = event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def showEvent(self, event: QShowEvent) -> None:
        self._ahead.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange:
            self._cards.clear()
        super().changeEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        upright = self.verticalScrollBar().maximum() > 0 and not event.angleDelta().x()
        QApplication.sendEvent(self.verticalScrollBar() if upright else self.horizontalScrollBar(), event)

    def _in_view(self, area: QRect) -> list[str]:
        area = area.translated(self.horizontalScrollBar().value(), self.verticalScrollBar().value())
        area.translate(-self._corner)
        wide, high, names = self._step.width(), self._step.height(), list(self._names)
        columns = range(max(0, area.left() // wide), min(self._columns, area.right() // wide + 1))
        rows = range(max(0, area.top() // high), area.bottom() // high + 1)
        return [
            names[i] for row in rows for column in columns if (i := row * self._columns + column) < len(names)
        ]

    def _card(self, name: str) -> QPixmap:
        sharpness = self.devicePixelRatioF()
        if name not in self._cards or self._cards[name][0].devicePixelRatio() != sharpness:
            if len(self._cards) > _MOST_KEPT:
                del self._cards[next(iter(self._cards))]
            card = QPixmap(self._step * sharpness)
            card.setDevicePixelRatio(sharpness)
            card.fill(Qt.GlobalColor.transparent)
            self._cards[name] = card, {}
            self._stale.add(name)
        card, drawn = self._cards[name]
        if name in self._stale:
            self._stale.remove(name)
            with QPainter(card) as painter:
                painter.scale(self._zoom, self._zoom)
                self._painter.paint(painter, self.display.yard.stacks[name], drawn)
        return card

    def _draw_ahead(self) -> Iterator[QPixmap]:
        """The board jumps to each move, and would have to draw a whole row of cards in that frame."""
        for name in self._names if LARGE < len(self._names) <= _MOST_KEPT else ():
            if name in self.display.yard.stacks and (name in self._stale or name not in self._cards):
                yield self._card(name)

    def _arrange(self) -> None:
        self._names = {name: index for index, name in enumerate(self.display.yard.stacks)}
        self._least = self._shape = CardShape.fitting(self.display)
        self._longest = max(map(len, self.display.yard.bundles), default=0)
        self._all_known = self.display.known is None
        self._ahead.start()
        self._cards.clear()
        self._watched = None
        count, card, room = max(1, len(self._names)), self._shape.whole, self.maximumViewportSize()

        def zoom_in(columns: int) -> float:
            wide, high = room.width() // columns - _GAP, room.height() // math.ceil(count / columns) - _GAP
            return min(wide / card.width(), high / card.height(), self._zooms[1])

        self._zoom, self._columns = max((zoom_in(columns), columns) for columns in range(1, count + 1))
        fits = self._zoom >= 0.93 * self._zooms[0]
        self._zoom = self._zoom if fits else self._zooms[0]
        if fits:
            self._shape = self._shape.widened((room.width() // self._columns - _GAP) / self._zoom)
        self._painter, card = CardPainter(self.display, self._shape), self._shape.whole
        self._step = QSize(int(card.width() * self._zoom) + _GAP, int(card.height() * self._zoom) + _GAP)
        if not fits:
            one_row = room.height() < 1.7 * self._step.height()
            self._columns = count if one_row else max(1, (room.width() - 12) // self._step.width())
        rows = math.ceil(count / self._columns)
        self._set_ranges(QSize(self._columns * self._step.width(), rows * self._step.height()))
        self.updateGeometry()
        self._follow()
        self.viewport().update()

    def _set_ranges(self, whole: QSize) -> None:
        room = self.maximumViewportSize()
        if whole.width() - _GAP > room.width() or whole.height() - _GAP > room.height():
            room = self.viewport().size()  # less the scroll bars
        spare = room - whole + QSize(_GAP, _GAP)
        self._corner = QPoint(max(0, spare.width() // 2), max(0, spare.height() // 2))
        for bar, over, page in (
            (self.horizontalScrollBar(), -spare.width(), room.width()),
            (self.verticalScrollBar(), -spare.height(), room.height()),
        ):
            bar.setRange(0, max(0, over))
            bar.setPageStep(page)
            bar.setSingleStep(40)

    def _change(self, stacks: set[str]) -> None:
        display = self.display
        tags = [tag for name in stacks - display.doors.keys() for tag in display.yard.stacks[name].above(0)]
        if max(map(len, tags), default=0) > self._longest or self._all_known != (display.known is None):
            self._arrange()
        if stacks:
            self._stale |= stacks
            self._ahead.start()
        self._changed |= stacks
        if display.flight is None:
            self._catch_up()
        elif not self._soon.isActive():
            self._soon.start()

    def _catch_up(self) -> None:
        self._soon.stop()
        self._follow()
        stacks, self._changed, marked = self._changed, set(), self._marked()
        for name in (stacks | marked | self._was_marked) & self._names.keys():
            # With its gap: a card's size is rounded down, and its outline is not.
            self.viewport().update(QRect(self.card_rect(name).topLeft(), self._step))
        self._was_marked = marked

    def _marked(self) -> set[str]:
        display, marks = self.display, self.display.marks
        tags = {marks.chosen, *marks.reachable} & display.yard.bundles.keys()
        places = [marks.destination, *marks.free, *(display.yard.place(tag) for tag in tags if tag)]
        names = [marks.refused_stack, display.selected_stack, *marks.forbidden]
        return {name for name in names if name} | {place.stack for place in places if place}

    def _follow(self) -> None:
        display, marks = self.display, self.display.marks
        watched = (display.selected_stack, marks.target, marks.destination, display.lifted)
        if watched == self._watched:
            return
        selected_anew = not isinstance(self._watched, tuple) or self._watched[0] != watched[0]
        self._watched = watched
        if display.selected_stack and selected_anew:
            self.reveal(display.selected_stack)
            return
        stacks = [marks.destination.stack] if marks.destination else []
        if marks.target in display.yard.bundles:
            stacks.insert(0 if display.lifted else 1, display.yard.place(marks.target).stack)
        for name in stacks:  # the last one wins when they can't both be seen
            self.reveal(name)

    def _pan(self, pixels: QPoint) -> None:
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - pixels.x())
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() - pixels.y())
