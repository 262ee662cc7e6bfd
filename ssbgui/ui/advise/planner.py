"""Keeps the steps ahead worked out, in the background."""

from contextlib import suppress

from PySide6.QtCore import QObject, QTimer, Signal

from ssbgui.messages import Refusal
from ssbgui.shift import Shift
from ssbgui.shift.actions import steps
from ssbgui.shift.entries.crane import Planned
from ssbgui.shift.state.state import State
from ssbgui.ui.tasks import Task
from ssbgui.yard import Move

DRAWING_MS = 60  # the instruction is drawn first: a busy thread would hold that up


class Planner(QObject):
    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.moves: tuple[Move, ...] = ()  # the instruction, and the moves that follow it
        self._shift: Shift | None = None
        self._task = Task(self)
        self._task.done.connect(self._adopt)
        self._task.failed.connect(self.changed)
        self._soon = QTimer(self, interval=DRAWING_MS, singleShot=True)
        self._soon.timeout.connect(self._start)

    @property
    def running(self) -> bool:
        return self._task.running or self._soon.isActive()

    def follow(self, shift: Shift, instruction: Move | None) -> None:
        self.cancel()
        self._shift, self.moves = shift, steps.ahead(shift.state, instruction)
        if steps.needs_more(shift.state, instruction):
            self._soon.start()

    def cancel(self) -> None:
        self._task.cancel()
        self._soon.stop()

    def _start(self) -> None:
        assert self._shift
        state, instruction = self._shift.state, self.moves[0]
        self._task.start(lambda stop, _report: (state, steps.plan_more(state, instruction, stop)))

    def _adopt(self, found: tuple[State, Planned]) -> None:
        """Steps that can't be stored are not shown. The next Done says what is wrong with the file."""
        assert self._shift
        state, planned = found
        with suppress(Refusal):
            if state is self._shift.state:  # or else a setting was stored meanwhile
                self._shift.change(planned)
            self.follow(self._shift, self.moves[0])
        self.changed.emit()
