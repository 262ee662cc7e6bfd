"""The questions about a file: the open one with a button for each answer, and those that are settled."""

import functools

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from ssbgui.files.table.choices import Question, Reading, Unsettled
from ssbgui.messages import Message
from ssbgui.ui.files.reading_dialog import Verdict
from ssbgui.ui.widgets.controls import STRETCH, Button, Chooser, column, label, row
from ssbgui.ui.words import worded


def other_remarks(reading: Reading) -> list[Message]:
    """The notes and doubts that `Questions` doesn't show."""
    return [message for message in reading.told if not reading.question_of(message)]


def has_other_doubts(reading: Reading) -> bool:
    """Not while a question is open, which should be the one thing that stands out."""
    return not isinstance(reading.refusal, Unsettled) and not all(map(reading.question_of, reading.doubts))


class Questions(QWidget):
    """Hidden while there are none."""

    answered = Signal(str, str)  # the question's key, and the answer's word

    def __init__(self) -> None:
        super().__init__()
        self.asking = Verdict()
        self.buttons: dict[str, Button] = {}  # of the open question, by answer
        self.choosers: dict[str, Chooser] = {}  # of the settled ones, by key
        self._parts: list[QWidget] = []
        self._layout = column(self.asking, spacing=6)
        self.setLayout(self._layout)
        self.hide()

    def show_reading(self, reading: Reading) -> None:
        focused = next((key for key, chooser in self.choosers.items() if chooser.hasFocus()), None)
        for part in self._parts:
            part.hide()
            part.deleteLater()
        self.buttons, self.choosers, self._parts = {}, {}, []
        self.asking.clear()
        if isinstance(reading.refusal, Unsettled):
            self._ask(reading.refusal.question)
        for key, answer in reading.answers.items():
            self._settled(reading.questions[key], answer)
        self.setVisible(bool(self._parts))
        typing = isinstance(self.window().focusWidget(), QPlainTextEdit)  # the next space would answer
        if not typing and (focus := next(iter(self.buttons.values()), self.choosers.get(focused or ""))):
            focus.setFocus()

    def _ask(self, question: Question) -> None:
        self.asking.state(worded(question.text), "warning")
        self.buttons = {
            word: Button(worded(text), functools.partial(self.answered.emit, question.key, word))
            for word, text in question.answers.items()
        }
        self._add(*self.buttons.values(), STRETCH)

    def _settled(self, question: Question, answer: str) -> None:
        words = label(worded(question.text), wrap=True)
        chooser = Chooser(words.text(), {word: worded(text) for word, text in question.answers.items()})
        chooser.set_value(answer)
        chooser.setMinimumWidth(260)
        chooser.chosen.connect(functools.partial(self.answered.emit, question.key))
        self.choosers[question.key] = chooser
        self._add(words, chooser, grow=words)

    def _add(self, *items: QWidget | None, grow: QWidget | None = None) -> None:
        self._parts.append(part := QWidget())
        part.setLayout(row(*items, grow=grow))
        self._layout.addWidget(part)
