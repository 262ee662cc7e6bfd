"""Text and buttons that are as large as their share of the screen allows, so one layout suits any monitor."""

import re
from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFocusEvent,
    QFontMetricsF,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
)
from PySide6.QtWidgets import QBoxLayout, QLabel, QLayout, QPushButton, QSizePolicy, QWidget

from ssbgui.ui.widgets.controls import ENTER
from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.words import literal
from ssbgui.ui.yard_view.symbols import draw_symbol

LEFT, MIDDLE, RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter, Qt.AlignmentFlag.AlignRight
PRESS_KEYS = (*ENTER, Qt.Key.Key_Space)
GAP = 8

_SMALLEST = 6  # at 200% scaling, that is still 12 dots
_SHORT_TAG, _LONG_NOTE = 10, 20
_WRAPPED = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextWordWrap
_TIED = re.compile(r"\b\d+ (?=\w)|\w (?=[A-Z·](?!\w))")


def unbroken(text: str) -> str:
    """A line doesn't end between a number and its unit, or before a stack's letter."""
    return _TIED.sub(lambda found: found[0].replace(" ", "\N{NO-BREAK SPACE}"), text)


def write(
    painter: QPainter, area: QRectF, text: str, pixels: float, ink: str, *, bold: bool, side: int = MIDDLE
) -> None:
    """At this size, or smaller and wrapped until all of it fits."""
    if not text:
        return
    text = unbroken(text)
    pixels, flags = _fit(text, area.width(), area.height(), pixels, bold)
    painter.setFont(font(pixels, bold))
    painter.setPen(QColor(ink))
    painter.drawText(area, side | flags | Qt.TextFlag.TextDontClip, text)


@lru_cache(maxsize=512)  # from one move to the next, most of the screen's words stay
def _fit(text: str, wide: float, high: float, pixels: float, bold: bool) -> tuple[float, int]:
    one_line = pixels * wide / (QFontMetricsF(font(pixels, bold)).horizontalAdvance(text) + pixels / 2)
    if "\n" not in text and one_line >= 0.36 * high:  # two lines could hardly be larger
        pixels = min(pixels, one_line)
    while True:
        needed = QFontMetricsF(font(pixels, bold)).boundingRect(QRectF(0, 0, wide, high), _WRAPPED, text)
        if needed.width() <= wide and needed.height() <= high + 0.25 * pixels:
            return pixels, _WRAPPED
        if pixels <= _SMALLEST:
            return pixels, _WRAPPED | Qt.TextFlag.TextWrapAnywhere
        pixels = max(_SMALLEST, pixels * 0.92)


def plate(painter: QPainter, area: QRectF, fill: QColor, edge: str, thickness: float = 1) -> None:
    thickness, radius = min(thickness, area.height() / 9), min(8, area.height() / 5)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(edge), thickness))
    painter.setBrush(fill)
    half = thickness / 2
    painter.drawRoundedRect(area.adjusted(half, half, -half, -half), radius, radius)


def inside(area: QRectF) -> QRectF:
    """The room for words on a plate. A small plate has narrow margins."""
    side, top = min(9, 0.05 * area.width()), min(5, 0.07 * area.height())
    return area.adjusted(side, top, -side, -top)


def part(area: QRectF, left: float, right: float, top: float = 0, bottom: float = 1) -> QRectF:
    """Its edges are given as shares of the area."""
    wide, high = area.width(), area.height()
    return QRectF(area.x() + left * wide, area.y() + top * high, (right - left) * wide, (bottom - top) * high)


def across(*shares: tuple[QWidget | QLayout, int], gap: int = GAP) -> QBoxLayout:
    return _shared(QBoxLayout(QBoxLayout.Direction.LeftToRight), shares, gap)


def down(*shares: tuple[QWidget | QLayout, int], gap: int = GAP) -> QBoxLayout:
    return _shared(QBoxLayout(QBoxLayout.Direction.TopToBottom), shares, gap)


def _shared(layout: QBoxLayout, shares: tuple[tuple[QWidget | QLayout, int], ...], gap: int) -> QBoxLayout:
    layout.setSpacing(gap)
    layout.setContentsMargins(0, 0, 0, 0)
    for item, share in shares:
        if isinstance(item, QLayout):
            layout.addLayout(item, share)
        else:
            policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            policy.setRetainSizeWhenHidden(item.sizePolicy().retainSizeWhenHidden())
            item.setSizePolicy(policy)
            layout.addWidget(item, share)
    return layout


class ScaledText(QLabel):
    """`size` is the letters' share of its height. `ink` and `tone` name colours of the theme."""

    def __init__(
        self, text: str = "", size: float = 0.7, ink: str = "text", *, bold: bool = True, side: int = LEFT
    ) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.ink, self.tone = ink, ""
        self.size_share, self.bold, self.side = size, bold, side

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, area, ink = colours(), QRectF(self.contentsRect()), getattr(colours(), self.ink)
        with QPainter(self) as painter:
            if self.tone == "target":  # solid, it would look like the Done button
                plate(painter, area, mix(c.panel, c.target, 0.13), c.target, 3)
                area = inside(area)
            elif self.tone:
                plate(painter, area, QColor(getattr(c, self.tone)), getattr(c, self.tone))
                area, ink = inside(area), c.on_accent
            pixels = self.size_share * self.height()
            write(painter, area, self.text(), pixels, ink, bold=self.bold, side=self.side)


class ScaledButton(QPushButton):
    """A title with a note under it. The second half of a double tap is no press."""

    focus_moved = Signal()

    def __init__(self, title: str, pressed: Callable[[], object], note: str = "", tone: str = "") -> None:
        super().__init__()
        self.guarded = False  # Enter and Space don't press it, because scanners send them
        self.repeats = False  # two quick taps are two presses, as on a keyboard
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.relabel(title, note, tone)
        self.clicked.connect(lambda: pressed())

    def relabel(self, title: str, note: str = "", tone: str = "") -> None:
        """The tone is "primary", "quiet", "forbidden", a colour of the theme for its edge, or nothing."""
        self.title, self.note, self.tone = title, note, tone
        self.setText(literal(title))
        self.setAccessibleName(title)
        self.setAccessibleDescription(note)
        self.update()

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        self.focus_moved.emit()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.focus_moved.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.repeats:
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in PRESS_KEYS:
            event.ignore()
        elif not (self.guarded or event.isAutoRepeat()):
            self.click()

    def paintEvent(self, event: QPaintEvent) -> None:
        c, area = colours(), QRectF(self.rect())
        fill, edge, ink, second, thickness = QColor(c.panel), c.faint, c.text, c.muted, 1
        if not self.isEnabled():
            fill, edge, ink, second = QColor(c.window), c.line, c.faint, c.faint
        elif self.tone == "primary":
            fill, edge, ink, second = QColor(c.accent), c.accent, c.on_accent, c.on_accent
        elif self.tone == "quiet":
            fill, edge, ink = QColor(c.sunken), c.line, c.muted
        elif self.tone == "forbidden":
            edge, second, thickness = c.danger, c.danger, 2
        elif self.tone:
            edge, thickness = getattr(c, self.tone), 3
            fill = mix(c.panel, edge, 0.13)
        if self.hasFocus():
            edge, thickness = c.text, 5
        with QPainter(self) as painter:
            plate(painter, area, mix(fill, c.text, 0.2 if self.isDown() else 0), edge, thickness)
            if self.tone == "forbidden":
                radius = min(0.17 * area.height(), 0.1 * area.width())
                draw_symbol(painter, "forbidden", area.topLeft() + QPointF(1.6, 1.6) * radius, radius)
            self.paint_words(painter, inside(area), ink, second)

    def paint_words(self, painter: QPainter, area: QRectF, ink: str, second: str) -> None:
        high, wide = area.height(), area.width()
        most = 0.1 * high + (0.04 if self.tone == "primary" else 0.03) * self.window().height()
        pixels = min((0.46 if self.note else 0.6) * high, 0.1 * wide + 8, most)
        beside = "\n" in self.note and len(self.title) <= _SHORT_TAG
        if beside:
            pixels = min(0.62 * high, 0.085 * wide)
        elif len(self.title) <= 3 and not self.title[1:].islower() and len(self.note) < _LONG_NOTE:
            pixels = min((0.5 if self.note else 0.6) * high, 0.4 * wide)  # a key or a stack's name, no word
        elif wide < high:  # a place on the map of the floor
            pixels = 0.33 * wide
        if not self.note:
            write(painter, area, self.title, pixels, ink, bold=True)
        elif beside:  # a bundle: its tag, and beside it where it lies and what it is
            write(painter, part(area, 0.01, 0.36), self.title, pixels, ink, bold=True, side=LEFT)
            facts, size = part(area, 0.38, 1), min(0.36 * high, 0.045 * wide)
            write(painter, facts, self.note.strip(), size, second, bold=False, side=LEFT)
        else:
            size = min(0.66 * pixels, 0.07 * wide + 6)
            long = 0.42 * size * len(self.note) > wide  # it needs two lines
            spare = max(0.0, high - (4.4 if long else 3.2) * pixels) / 2
            area = area.adjusted(0, spare, 0, -spare)
            cut, size = (0.46 * area.height(), 0.8 * size) if long else (0.6 * area.height(), size)
            write(painter, area.adjusted(0, 0, 0, cut - area.height()), self.title, pixels, ink, bold=True)
            note = self.note.strip().replace("\n", " · ")
            write(painter, area.adjusted(0, cut, 0, 0), note, size, second, bold=False)
