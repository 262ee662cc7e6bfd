"""A trainee's moves for the instructor, each on the yard as it stood."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ssbgui.training.play.attempt import Attempt
from ssbgui.ui.train.move_list import MoveList
from ssbgui.ui.train.notes import label_bundles
from ssbgui.ui.widgets.controls import Button, ShortLabel, card, column, label, row
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.display import LARGE, Display
from ssbgui.ui.yard_view.marks import marks_for
from ssbgui.ui.yard_view.pane import YardPane
from ssbgui.yard import Yard


class Review(QWidget):
    def __init__(self, yard: Yard) -> None:
        super().__init__()
        self._own = Workspace(yard)
        self.display = Display(yard, self)
        self.pane = YardPane(self.display, self._own)
        self.heading = ShortLabel(role="title")
        self.list = MoveList(tr("Moves"))
        self.list.currentRowChanged.connect(self._show_turn)
        self.leave = Button(tr("Back to the class"), icon="back", key="Alt+Left")
        legend = tr("Green is the best place. A worse stack that was chosen is red.")
        side = card(column(self.list, label(legend, "muted", wrap=True), self.leave, grow=self.list))
        side.setFixedWidth(400)
        both = row(self.pane, side, grow=self.pane, spacing=10)
        self.setLayout(column(self.heading, both, grow=both))
        self.setFocusProxy(self.list)

    def show_attempt(self, heading: str, attempt: Attempt) -> None:
        """It opens at the first move that was not a best one."""
        exercise = attempt.exercise
        self.heading.setText(heading)
        self._own.set_yard(exercise.yard, "")
        self._own.set_storage(exercise.yard.site.storage)
        label_bundles(self.display, exercise)
        self.display.arriving = None
        self.display.show(exercise.yard)
        self.pane.scene.show_view("plan" if len(exercise.yard.stacks) > LARGE else "scene")
        self.list.show_turns(attempt, attempt.turns)
        if attempt.mistakes:
            self.list.setCurrentRow(attempt.turns.index(attempt.mistakes[0]))

    def _show_turn(self, number: int) -> None:
        if number < 0:
            return
        turn = self.list.turns[number]
        yard, best = turn.before.yard, (turn.verdict and turn.verdict.better) or turn.made
        marks = replace(
            marks_for(yard, turn.move),
            wanted=tuple(turn.view.wanted),
            destination=yard.stacks[best.stack].landing if best.stack else None,
            refused_stack=turn.made.stack if turn.made.stack != best.stack else None,
        )
        self.display.arriving = turn.before.arriving
        self.display.show(yard, turn.before.moves, marks)
