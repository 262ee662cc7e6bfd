"""Graded moves in words: what was done, and which stack was better and why."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget

from ssbgui.training.play.attempt import Attempt, Turn
from ssbgui.ui.train.grades import explanation, grade_name
from ssbgui.ui.words import tr


class MoveList(QListWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.turns: Sequence[Turn] = ()
        self.setWordWrap(True)
        self.setSpacing(4)
        self.setAccessibleName(name)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def show_turns(self, attempt: Attempt, turns: Sequence[Turn]) -> None:
        self.clear()
        self.turns = turns
        numbers = {verdict.index: number for number, verdict in enumerate(attempt.verdicts, 1)}
        for turn in turns:
            assert turn.verdict
            move = tr("{move} (undone)", move=turn.move.summary) if turn.undone else turn.move.summary
            grade = grade_name(turn.verdict.grade)
            heading = tr("{grade} at move {count}: {move}", grade=grade, count=numbers[turn.index], move=move)
            self.addItem(f"{heading}\n{explanation(turn.verdict)}")
        self.setCurrentRow(0)
