"""Lets the strategy learn from the shift's past, in the background, while the crane is at work."""

from PySide6.QtCore import QObject, QTimer

from ssbgui.shift import Shift
from ssbgui.strategies import STRATEGIES
from ssbgui.ui.tasks import Task

PAUSE_MS = 1500  # after a step, the instruction and the steps ahead come first


class Learner(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._task = Task(self)
        self._soon = QTimer(self, interval=PAUSE_MS, singleShot=True)
        self._soon.timeout.connect(self._start)

    @property
    def running(self) -> bool:
        return self._task.running or self._soon.isActive()

    def follow(self, shift: Shift) -> None:
        self._shift = shift
        if STRATEGIES[shift.state.strategy].learns:
            self._soon.start()

    def cancel(self) -> None:
        self._task.cancel()
        self._soon.stop()

    def _start(self) -> None:
        state, adviser = self._shift.state, self._shift.adviser
        if self._task.running:
            self._soon.start()
        else:
            self._task.start(lambda stop, _report: adviser.learn(state, stop))
