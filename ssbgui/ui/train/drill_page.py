"""The real Advise screen on a shift that is thrown away, under the lesson's words and a stand-in scanner."""

import functools
from pathlib import Path
from tempfile import TemporaryDirectory

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QWidget

from ssbgui.shift import Shift, barcodes
from ssbgui.shift.actions import trucks
from ssbgui.training.exercise import Exercise
from ssbgui.training.jobs import TruckJob
from ssbgui.training.play.drill import Drill
from ssbgui.ui.train.grades import percent
from ssbgui.ui.widgets.banner import Tone
from ssbgui.ui.widgets.controls import STRETCH, Button, column, label, restyle, row
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Workspace

STRATEGY = "skilled"  # a lesson's tasks rely on its moves, which are fixed


class DrillPage(QWidget):
    """For one attempt. Call `shut_down` after it."""

    completed = Signal()

    def __init__(self, workspace: Workspace, lesson: Exercise) -> None:
        super().__init__()
        self.drill = Drill(lesson)
        self._folder = TemporaryDirectory(ignore_cleanup_errors=True)
        self._shift = _shift_for(lesson, Path(self._folder.name))
        self.advise = workspace.practice_screen(self._shift)
        self.advise.happened.connect(self._hear)

        self.count, self.words = label(role="title"), label(role="strong", wrap=True)
        self.again = Button(tr("Play again"), key="Ctrl+F5")
        self.leave = Button(tr("Leave"), icon="back", key="Alt+Left")
        self.strip = QFrame()
        self.strip.setLayout(
            row(self.count, self.words, self.again, self.leave, grow=self.words, spacing=14, margin=8)
        )
        self.strip.setFixedHeight(66)

        site = lesson.yard.site
        self.tags = {task.tag: self._scanner_key(task.tag, task.tag) for task in lesson.tasks}
        names = {tr("Stack {stack}", stack=name): barcodes.of_stack(name) for name in lesson.yard.stacks}
        names |= {door.name or tr("Truck"): barcodes.of_door(door.name) for door in site.doors_for("out")}
        self.labels = [self._scanner_key(name, text) for name, text in names.items()]
        tags = row(label(tr("Scan a tag:"), "muted"), *self.tags.values())
        scanner = row(tags, label(tr("Scan a label:"), "muted"), *self.labels, STRETCH)
        self.setLayout(column(self.strip, scanner, self.advise, grow=self.advise, spacing=6))
        self._refresh()

    def focusInEvent(self, event: QFocusEvent) -> None:
        """A real scanner's keys must arrive in the screen's own field."""
        if field := self.advise.findChild(QLineEdit):
            field.setFocus()

    def shut_down(self) -> None:
        self.advise.shut_down()
        self._folder.cleanup()

    def _scanner_key(self, name: str, text: str) -> Button:
        button = Button(name, functools.partial(self.advise.scan, text))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return button

    def _hear(self, event: str) -> None:
        if self.drill.task:
            self.drill.hear(event, self._shift.yard)
            self._refresh()
            if self.drill.task is None:
                self.completed.emit()

    def _refresh(self) -> None:
        drill, tasks = self.drill, self.drill.exercise.tasks
        text, tone = self._say()
        self.words.setText(text)
        restyle(self.strip, "tone", tone)
        self.count.setText(f"{drill.done + 1}/{len(tasks)}" if drill.task else percent(drill.score))
        self.again.setVisible(drill.task is None)
        for tag, button in self.tags.items():
            button.setVisible(tag == (drill.task or tasks[-1]).tag)

    def _say(self) -> tuple[str, Tone]:
        drill, lesson = self.drill, self.drill.exercise
        if drill.record_is_wrong:
            return tr("That is not what the crane did. Press Undo (F4)."), "error"
        if drill.task:
            return worded(drill.task.guide), "info"
        if drill.passed:
            passed = tr("Passed: {title}", title=lesson.title)
            return f"{passed}. {worded(lesson.takeaway or lesson.title)}", "good"
        missed = ", ".join(str(number + 1) for number in sorted(drill.missed))
        return tr("Not passed yet. These tasks were not done as asked: {tasks}.", tasks=missed), "warning"


def _shift_for(lesson: Exercise, folder: Path) -> Shift:
    yard = lesson.yard.copy()
    for job in lesson.work.jobs if lesson.work else ():
        if isinstance(job, TruckJob):
            yard.add_load(job.name, None, job.tags, door=job.door)
    shift = Shift.create(folder / "lesson.shift", yard, STRATEGY)
    shift.change(trucks.start(shift.state))
    return shift
