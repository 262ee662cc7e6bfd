"""Mouse and keys on a view of the yard. The scene, the board and the plan behave alike."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtGui import QHelpEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QApplication, QToolTip, QWidget

from ssbgui.ui.widgets.controls import ARROWS, ENTER
from ssbgui.ui.words import tip
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import TRUCK

Hit = Callable[[QPoint], tuple[str, str] | None]
Beside = Callable[[str, int, int], str]


class Pointer(QObject):
    """`hit` tells what is at a point of `surface`. A drag that takes no bundle calls `pan`.

    With `beside`, which gives the next stack to the right and down, the keys go by stacks and not by bundles.
    """

    def __init__(
        self,
        view: QWidget,
        surface: QWidget,
        display: Display,
        hit: Hit,
        pan: Callable[[QPoint], None],
        beside: Beside | None = None,
    ) -> None:
        super().__init__(view)
        self._view, self._surface, self._display, self._hit, self._pan = view, surface, display, hit, pan
        self._beside = beside
        self._pressed_at: QPoint | None = None
        self._dragging = False
        self._held = ""
        view.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the arrow keys to the mode
        view.installEventFilter(self)
        surface.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent):
            return self._key(event)
        if isinstance(event, QMouseEvent) and watched is self._surface:
            self._mouse(event)
            return True
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip and watched is self._surface:
            found = self._hit(event.pos())
            QToolTip.showText(
                event.globalPos(), tip(self._display.describe(*found) if found else ""), self._surface
            )
            return True
        return False

    def _mouse(self, event: QMouseEvent) -> None:
        point, display = event.position().toPoint(), self._display
        if event.type() in (QEvent.Type.MouseButtonPress, QEvent.Type.MouseButtonDblClick):
            found = self._hit(point) if display.draggable else None
            self._pressed_at, self._dragging, self._held = point, False, found[1] if found else ""
        elif self._pressed_at is None:
            return
        elif event.type() == QEvent.Type.MouseMove:
            self._drag(point, point - self._pressed_at)
        elif event.type() == QEvent.Type.MouseButtonRelease:
            self._pressed_at = None
            self._surface.unsetCursor()
            found = self._hit(point)
            if self._dragging:
                if self._held and found:
                    display.dropped.emit(self._held, self._reported(found[0]))
            elif found:
                self._select(*found)
                display.pressed.emit(self._reported(found[0]), found[1])
            else:
                display.select(None)

    def _drag(self, point: QPoint, moved: QPoint) -> None:
        if not self._dragging and moved.manhattanLength() < QApplication.startDragDistance():
            return
        self._dragging = True
        self._surface.setCursor(Qt.CursorShape.ClosedHandCursor)
        if not self._held:
            self._pressed_at = point
            self._pan(moved)
        elif (found := self._hit(point)) and found[0] != self._display.selected_stack:
            self._select(found[0], "")  # shows where it would go

    def _key(self, event: QKeyEvent) -> bool:
        key, display = Qt.Key(event.key()), self._display
        if key not in (*ARROWS, *ENTER) or not display.yard.stacks:
            return False
        if event.modifiers() & (Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.ControlModifier):
            return False  # a mode's shortcut
        if event.type() == QEvent.Type.ShortcutOverride:
            event.accept()
        elif event.type() == QEvent.Type.KeyPress:
            names, name = list(display.yard.stacks), display.selected_stack
            right, down = ARROWS.get(key, (0, 0))
            if name and key in ENTER:
                display.pressed.emit(name, "" if self._beside else display.selected or "")
            elif self._beside:
                likely = (display.move_ends()[0], display.stack_of(display.marks.target or ""), names[0])
                start = next(each for each in likely if each and each in display.yard.stacks)
                self._select(self._beside(name, right, down) if name else start, "")
            elif name is None or right:
                name = names[(names.index(name) + right) % len(names) if name else 0]
                self._select(name, next(iter(display.yard.stacks[name].top), ""))
            elif tags := display.yard.stacks[name].above(0):
                index = tags.index(display.selected) + down if display.selected in tags else 0
                self._select(name, tags[index % len(tags)])
        return True

    def _reported(self, name: str) -> str:
        return TRUCK if name in self._display.doors else name

    def _select(self, stack: str, tag: str) -> None:
        self._display.select(self._reported(stack) or None, tag or None)
        self._view.setAccessibleDescription(self._display.describe(stack, tag))
