"""The page on which the trainee makes the moves."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from ssbgui.training.play.attempt import Attempt, Turn
from ssbgui.ui.train.coach import Coach
from ssbgui.ui.train.controller import PlayController
from ssbgui.ui.train.panel import Panel
from ssbgui.ui.widgets.controls import column, row
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.display import LARGE
from ssbgui.ui.yard_view.pane import YardPane

Act = Callable[[], object]


class Play(QWidget):
    def __init__(self, workspace: Workspace, *, leave: Act, again: Act, onward: Act) -> None:
        super().__init__()
        self._workspace = workspace
        self._own = Workspace(workspace.yard)  # a lesson's storage kind must not change the open yard's
        self.controller = PlayController(workspace.yard, self)
        self.coach = Coach(self.controller, again, onward)
        self.pane = YardPane(self.controller.display, self._own)
        self.panel = Panel(self.controller, leave)
        left = column(self.coach, self.pane, grow=self.pane)
        self.setLayout(row(left, self.panel, grow=left, spacing=10))
        self.setFocusProxy(self.pane.board)

        self._typed, self._large = "", False
        self._pause = QTimer(self, singleShot=True, interval=700)
        self._pause.timeout.connect(self._put_on_typed)
        self.panel.automatic.setChecked(workspace.settings.get("train/automatic", False))
        self.panel.speed.set_value(workspace.settings.get("train/speed", 2))
        self.panel.automatic.clicked.connect(self._take_settings)
        self.panel.speed.chosen.connect(self._take_settings)
        self.controller.changed.connect(self._refresh)

    def begin(self, attempt: Attempt, retried: Turn | None = None) -> None:
        self.controller.end()
        self._typed = ""
        self._own.set_yard(attempt.exercise.yard, "")
        if attempt.exercise.kind in ("practice", "exam"):
            self._own.set_storage(self._workspace.yard.site.storage)
        self._take_settings()
        self.controller.begin(attempt, retried)
        large = len(attempt.exercise.yard.stacks) > LARGE
        if large != self._large:  # the scene dims the very stacks that there are to choose from
            self._large = large
            self.pane.scene.show_view("plan" if large else "scene")
        self.pane.scene.reset_view()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._typed = ""
            self.controller.release()
        elif event.key() == Qt.Key.Key_Space and not self._typed:
            self.controller.take_next()
        elif event.text() and event.text().isprintable():
            self._type(event.text().casefold())
        else:
            super().keyPressEvent(event)

    def _type(self, letter: str) -> None:
        """A name that begins a longer one waits a moment for more letters."""
        self._typed += letter
        names = map(str.casefold, self.controller.shown.yard.stacks)
        if any(name.startswith(self._typed) and name != self._typed for name in names):
            self._pause.start()
        else:
            self._put_on_typed()

    def _put_on_typed(self) -> None:
        typed, self._typed = self._typed, ""
        self._pause.stop()
        names = {name.casefold(): name for name in self.controller.shown.yard.stacks}
        if typed in names:
            self.controller.put_on(names[typed])

    def _take_settings(self) -> None:
        self.controller.automatic = self.panel.automatic.isChecked()
        self.controller.display.speed = self.panel.speed.value
        self._workspace.settings.set("train/automatic", self.controller.automatic)
        self._workspace.settings.set("train/speed", self.panel.speed.value)
        self.controller.go_on()

    def _refresh(self) -> None:
        focused, onward = self.focusWidget(), self.coach.onward
        playing = onward.isHidden()
        self.coach.refresh()
        self.panel.refresh()
        if playing and not onward.isHidden():
            onward.setFocus()
        elif focused and not (focused.isEnabled() and focused.isVisibleTo(self)):  # it has just gone
            self.setFocus()
