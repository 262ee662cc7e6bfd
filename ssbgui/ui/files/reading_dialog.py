"""Small parts of the file dialogs."""

from collections.abc import Callable
from pathlib import Path
from threading import Event
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QLayout, QPlainTextEdit, QWidget

from ssbgui.files.table.choices import Choices, Result
from ssbgui.ui.tasks import Task, Work
from ssbgui.ui.widgets.banner import Banner, Offers, Tone
from ssbgui.ui.widgets.controls import STRETCH, Button, column, row
from ssbgui.ui.words import tr

Read = Callable[[Path | bytes, Choices, Event], Result[Any]]


class Verdict(Banner):
    """A banner that is part of its dialog, and can't be dismissed."""

    def state(self, text: str, tone: Tone, offers: Offers | None = None) -> None:
        self.tell(text, tone, offers)
        self._close.hide()


def fault_list() -> QPlainTextEdit:
    """Plain text, so that it can be copied into a message to whoever keeps the file."""
    box = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
    flags = Qt.TextInteractionFlag
    box.setTextInteractionFlags(flags.TextSelectableByMouse | flags.TextSelectableByKeyboard)
    box.setAccessibleName(tr("Faults"))
    return box


def paste_box(name: str, example: str) -> QPlainTextEdit:
    box = QPlainTextEdit(tabChangesFocus=True, placeholderText=example, tabStopDistance=72)
    box.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
    box.setAccessibleName(name)
    return box


class ReadingDialog(QDialog):
    """Reads its input in the background at each change. `use` is off until the result is in."""

    def __init__(self, parent: QWidget, title: str, use: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.task, self._choices = Task(self), Choices(recall=True)
        self.use = Button(use, self.accept, role="primary", key="Ctrl+Return")
        self.use.setDefault(True)
        self.use.setEnabled(False)
        self.finished.connect(self._stop)

    def arrange(self, body: QLayout, wide: int, high: int, *extras: QWidget) -> None:
        buttons = row(*extras, STRETCH, Button(tr("Cancel"), self.reject), self.use)
        self.setLayout(column(body, buttons, spacing=12, margin=14, grow=body))
        room = QGuiApplication.primaryScreen().availableSize()
        self.resize(min(wide, room.width() - 40), min(high, room.height() - 70))

    def read(self, work: Work) -> None:
        self.use.setEnabled(False)
        self.task.start(work)

    def _stop(self) -> None:
        self.task.cancel()
