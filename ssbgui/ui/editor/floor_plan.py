"""The hall from above, with its tools. Stacks and doors are dragged, or nudged with the arrow keys."""

import functools

from PySide6.QtCore import QEvent, QMarginsF, QPoint, QPointF, QRect, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QToolTip

from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.floor_edits import arrange_in_rows, in_the_way, move_on_floor, positions, size_at
from ssbgui.ui.editor.floor_painter import FloorPainter
from ssbgui.ui.editor.panel import Panel
from ssbgui.ui.widgets.controls import ARROWS, Button, ShortLabel, row
from ssbgui.ui.words import tip, tr
from ssbgui.ui.yard_view.camera import Camera
from ssbgui.yard import Point

_SNAP = 0.5  # metres
_MARGIN = 0.08  # of the hall's shorter side, and at least the metres below
_LEAST_MARGIN = 3.0
_CLOSEST = 22.0  # pixels to a metre, when the whole yard is shown


class FloorPlan(Camera):
    moved = Signal(str, object)  # a stack's name or a door's key, and the Point where it is wanted

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft.display, tr("Floor plan"))
        self._draft = draft
        self._press: QPoint | None = None
        self._held: str | None = None
        self._ghost: Point | None = None
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMouseTracking(True)
        draft.changed.connect(self._keep_in_sight)
        self.fit()

    @property
    def chosen(self) -> str:
        return self._draft.door if self._draft.door_in_hand else self._draft.stack

    def pixel(self, point: Point) -> QPointF:
        return self._pixel(QPointF(*point))

    def square(self, name: str, point: Point) -> QRectF:
        floor = self._floor_at(name, point)
        return QRectF(self._pixel(floor.topLeft()), floor.size() * self.scale)

    def fit(self) -> None:
        self._extent = self._measure()
        super().fit()

    def paintEvent(self, event: QPaintEvent) -> None:
        yard, view = self._draft.yard, QRectF(self.rect())
        spots = positions(yard)
        with QPainter(self) as painter:
            plan = FloorPainter(painter, self.display, self.scale)
            plan.ground(view, self.pixel(Point(0, 0)), self.scale)
            for name, point in spots.items():
                if (area := self.square(name, point)).intersects(view):
                    faded = bool(self._ghost) and name == self._held
                    plan.thing(name, area, chosen=name == self.chosen, faded=faded)
            if self._ghost and self._held in spots and self._held is not None:
                ghost = self.square(self._held, self._ghost)
                clash = in_the_way(yard, self._held, self._ghost) is not None
                plan.thing(self._held, ghost, chosen=True, clash=clash)
                plan.position(ghost, self._ghost)
            plan.ruler(view, self.scale, focused=self.hasFocus())

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            name = self._at(QPointF(event.pos()))
            text = "" if name is None else self.display.describe(name, None)
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._press, self._held, self._ghost = event.position().toPoint(), self._at(event.position()), None
        if self._held is not None:
            self._choose(self._held)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        spots = positions(self._draft.yard)
        if self._press is None:
            on_floor = self._at(event.position()) is None
            self.setCursor(Qt.CursorShape.ArrowCursor if on_floor else Qt.CursorShape.OpenHandCursor)
            return
        pixels = event.position().toPoint() - self._press
        if self._held is None:
            self._press += pixels
            self.pan(pixels)
        elif self._held in spots and (
            self._ghost or pixels.manhattanLength() >= QApplication.startDragDistance()
        ):
            x, y = spots[self._held]
            self._ghost = Point(_snapped(x + pixels.x() / self.scale), _snapped(y + pixels.y() / self.scale))
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        held, ghost = self._held, self._ghost
        self._press = self._held = self._ghost = None
        if ghost and held in positions(self._draft.yard):
            self.moved.emit(held, ghost)
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, spots = Qt.Key(event.key()), positions(self._draft.yard)
        if key in ARROWS:
            step = 8.0 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else _SNAP
            (x, y), (right, down) = spots[self.chosen], ARROWS[key]
            self.moved.emit(self.chosen, Point(x + right * step, y + down * step))
        elif key in (Qt.Key.Key_PageDown, Qt.Key.Key_PageUp):
            names, by = list(spots), 1 if key == Qt.Key.Key_PageDown else -1
            self._choose(names[(names.index(self.chosen) + by) % len(names)])
        elif key == Qt.Key.Key_Escape:
            self._press = self._held = self._ghost = None
            self.update()
        else:
            super().keyPressEvent(event)

    def _floor_at(self, name: str, point: Point) -> QRectF:
        side = size_at(self._draft.yard, name).footprint
        return QRectF(QPointF(*point) - QPointF(side, side) / 2, QSizeF(side, side))

    def _hall(self) -> QRectF:
        squares = (self._floor_at(*place) for place in positions(self._draft.yard).items())
        return functools.reduce(QRectF.united, squares)

    def _measure(self) -> QRectF:
        hall = self._hall()
        return hall + (QMarginsF() + max(_LEAST_MARGIN, _MARGIN * min(hall.width(), hall.height())))

    def _fitting(self) -> float:
        return min(super()._fitting(), _CLOSEST)

    def _crane_area(self) -> QRect:
        return QRect()

    def _rebuild(self) -> None:
        """The view holds still while things are moved in it."""
        self.update()

    def _at(self, pixel: QPointF) -> str | None:
        places = positions(self._draft.yard).items()
        return next((name for name, at in places if self.square(name, at).contains(pixel)), None)

    def _choose(self, name: str) -> None:
        if name in self.display.doors:
            self._draft.select_door(name)
        elif name != self.chosen:
            self._draft.select(name)
        self.setAccessibleDescription(self.display.describe(name, None))

    def _keep_in_sight(self) -> None:
        if self._press is None:
            view, hall = QRectF(self.rect()), self._hall()
            if not view.contains(QRectF(self._pixel(hall.topLeft()), hall.size() * self.scale)):
                self._extent = self._measure()
            if not view.contains(middle := self.pixel(positions(self._draft.yard)[self.chosen])):
                self.pan((view.center() - middle).toPoint())
        self.update()


class FloorPanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.plan = plan = FloorPlan(draft)
        hint = ShortLabel(tr("Drag the stacks and the doors to where they stand."), "muted")
        self.tidy = Button(tr("Arrange in rows"), self._arrange, key="Ctrl+Shift+A")
        tools = row(
            hint,
            self.tidy,
            Button(tr("Zoom out"), lambda: plan.zoom(1 / 1.4), icon="minus", key="Ctrl+-", bare=True),
            Button(tr("Zoom in"), lambda: plan.zoom(1.4), icon="plus", key="Ctrl++", bare=True),
            Button(tr("Fit the whole yard"), plan.fit, icon="fit", key="Ctrl+0", bare=True),
            spacing=4,
            grow=hint,
        )
        self.arrange(tools, plan, grow=plan)
        tools.insertWidget(1, self.error, 2)  # not under the plan, which would jump to make room
        self._hint = hint
        self.refused.connect(hint.hide)
        plan.moved.connect(self._move)

    def refresh(self) -> None:
        self._hint.show()

    def _move(self, name: str, point: Point) -> None:
        self.edit(tr("Move on the floor"), lambda yard: move_on_floor(yard, name, point))

    def _arrange(self) -> None:
        self.edit(tr("Arrange in rows"), arrange_in_rows)
        self.plan.fit()


def _snapped(metres: float) -> float:
    return round(metres / _SNAP) * _SNAP
