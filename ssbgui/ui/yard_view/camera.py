"""Zoom, pan, fit and follow, for the scene and for the plan from above."""

import math

from PySide6.QtCore import (
    QEasingCurve,
    QEvent,
    QPoint,
    QPointF,
    QRect,
    QRectF,
    QSize,
    Qt,
    QVariantAnimation,
    Signal,
)
from PySide6.QtGui import QColor, QPainter, QPen, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.yard_view.display import Display

_CLOSEST = 90.0  # pixels a metre
_STEP = 1.03  # the fitted scale goes in steps, so that a small resize keeps what has been drawn


class Camera(QWidget):
    """A subclass says where things are in its picture, at one pixel a metre, and paints it."""

    following_changed = Signal(bool)

    def __init__(self, display: Display, name: str) -> None:
        super().__init__()
        self.display = display
        self.following = False
        self.covered = 0  # pixels at the top that lie under controls
        self._zoom: float | None = None  # None fits the whole yard
        self._extent = QRectF(0, 0, 1, 1)
        self._middle, self._setting_out = QPointF(), QPointF()
        self._flight: object = None
        self._subjects: tuple[str | None, str | None] = (None, None)
        self._crane = QRect()  # where it was last drawn
        self._glide = QVariantAnimation(self, duration=350)
        self._glide.setEasingCurve(QEasingCurve.Type.InOutSine)
        self._glide.valueChanged.connect(self._look_at)
        self.setAccessibleName(name)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(200, 110)
        display.rebuilt.connect(self._rebuild)
        display.changed.connect(self._change)
        display.moved.connect(self._move)

    def sizeHint(self) -> QSize:
        return QSize(640, 400)

    @property
    def scale(self) -> float:
        return self._zoom or max(self._fitting(), self._readable() if self.following else 0)

    @property
    def fitted(self) -> bool:
        return not (self._zoom or self.following)

    @property
    def readable_whole(self) -> bool:
        return self._fitting() >= self._readable()

    def fit(self) -> None:
        self.follow(False)
        self._zoom = None
        self._redraw()

    def zoom(self, factor: float, fixed: QPointF | None = None) -> None:
        """The point `fixed` of the widget stays where it is."""
        old = self.scale
        new = min(max(old * factor, self._fitting()), max(_CLOSEST, self._fitting()))
        if new <= self._fitting():
            self.fit()
            return
        offset = QPointF() if fixed is None or self.following else fixed - self.rect().toRectF().center()
        self._middle = self._centre() + offset / old - offset / new
        self._zoom = new
        self._redraw()

    def pan(self, pixels: QPoint) -> None:
        self.follow(False)
        middle, area = self._centre() - pixels.toPointF() / self.scale, self._extent
        self._zoom = self.scale
        self._look_at(_within(middle, area))

    def follow(self, following: bool) -> None:
        if following == self.following:
            return
        self._glide.stop()
        if not following:
            self._middle, self._zoom = self._centre(), self.scale
        self.following = following
        if following:
            if self.scale <= max(self._fitting(), self._readable()):
                self._zoom = 1.25 * self._fitting() if self.readable_whole else None
            self._redraw()
            self._middle = self._spot(*self.display.hook[:2])
            self._subjects = (None, None)
            self._look_ahead(at_once=True)
        self.following_changed.emit(following)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._redraw()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.StyleChange:
            self._redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(1.2 ** (event.angleDelta().y() / 120), event.position())

    # For the subclass

    def _measure(self) -> QRectF:
        """All that Fit has to show."""
        raise NotImplementedError

    def _spot(self, x: float, y: float) -> QPointF:
        """Where to look, to see the work at this place of the floor."""
        raise NotImplementedError

    def _readable(self) -> float:
        """The scale at which a move can be followed."""
        raise NotImplementedError

    def _crane_area(self) -> QRect:
        raise NotImplementedError

    def _redraw(self) -> None:
        """Nothing that was drawn can be used again."""
        self.update()

    def _rebuild(self) -> None:
        if (area := self._measure()) != self._extent:  # another yard, not just another kind of storage
            self._extent, self._zoom = area, None
        self._redraw()

    def _change(self, stacks: set[str]) -> None:
        self._look_ahead()
        self.update()

    def _finish(self, painter: QPainter) -> None:
        self._crane = self._crane_area()
        if self.hasFocus():
            painter.setPen(QPen(QColor(colours().accent), 3))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.rect())

    def _pixel(self, point: QPointF) -> QPointF:
        return (point - self._centre()) * self.scale + self.rect().toRectF().center()

    def _kept_clear(self) -> int:
        """Pixels at the top that Fit leaves empty."""
        return self.covered

    def _fitting(self) -> float:
        high = max(1, self.height() - self._kept_clear())
        most = 0.99 * min(self.width() / self._extent.width(), high / self._extent.height())
        return _STEP ** math.floor(math.log(most, _STEP))

    def _centre(self) -> QPointF:
        if self._zoom and not self.following:
            return self._middle
        scale = self.scale
        area = self._extent.adjusted(0, -self._kept_clear() / scale, 0, 0)
        across, down = (max(0, side) / 2 for side in (area.size() - self.size().toSizeF() / scale).toTuple())
        leeway = QRectF(-across, -down, 2 * across, 2 * down)  # the view keeps to the yard
        return _within(self._middle, leeway.translated(area.center()))

    # Following

    def _look_at(self, middle: QPointF) -> None:
        before, self._middle = self._centre(), middle
        if self._centre() != before:
            self.update()

    def _move(self) -> None:
        display, flight = self.display, self.display.flight
        if self.following and flight:
            if flight is not self._flight:
                self._glide.stop()
                self._flight, self._setting_out = flight, self._middle
            goal = self._spot(*display.hook[:2])
            if display.stage == "fetching":  # the view may have gone ahead of the crane
                share = (1 - math.cos(math.pi * min(1, display.time / flight.arrived_at))) / 2
                goal = self._setting_out + (self._spot(*flight.pick[:2]) - self._setting_out) * share
            self._look_at(goal)
        if self.isVisible():
            self.update(self._crane | self._crane_area())

    def _look_ahead(self, *, at_once: bool = False) -> None:
        """While the crane stands: to a newly selected stack, or else to where the next move begins."""
        display, marks = self.display, self.display.marks
        if not self.following or display.flight:
            return
        before, self._subjects = self._subjects, (display.selected_stack, marks.chosen or marks.target)
        if (selected := self._subjects[0]) and selected != before[0]:
            position = display.yard.stacks[selected].position
        elif self._subjects[1] and self._subjects[1] != before[1]:
            position = display.position_of(self._subjects[1])
        else:
            return
        goal, wide, high = self._spot(*position), self.width(), self.height()
        if at_once or not self.isVisible():
            self._look_at(goal)
        elif not QRectF(0.15 * wide, 0.3 * high, 0.7 * wide, 0.4 * high).contains(self._pixel(goal)):
            self._glide.stop()
            self._glide.setKeyValues([(0.0, self._centre()), (1.0, goal)])
            self._glide.start()


def _within(point: QPointF, area: QRectF) -> QPointF:
    x, y = max(point.x(), area.left()), max(point.y(), area.top())
    return QPointF(min(x, area.right()), min(y, area.bottom()))
