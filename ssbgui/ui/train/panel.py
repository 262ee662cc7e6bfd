"""Beside the yard: the task, the counter against par, the last grade, and the buttons."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QScrollArea, QWidget

from ssbgui.messages import say
from ssbgui.training.exercise import Exercise, knowing
from ssbgui.training.jobs import WorkRun
from ssbgui.training.verdict import total_loss
from ssbgui.ui.train.controller import PlayController
from ssbgui.ui.train.grades import TONES, explanation, grade_name
from ssbgui.ui.widgets.controls import (
    STRETCH,
    Button,
    Chooser,
    ShortLabel,
    card,
    column,
    form,
    label,
    restyle,
    row,
)
from ssbgui.ui.words import crane_work, number, tr, worded

WIDTH = 330


class Legend(QGridLayout):
    """What a newcomer sees on the yard and the counter, and has never been told."""

    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalSpacing(10)
        self.setVerticalSpacing(2)
        self.setColumnStretch(1, 1)
        self._lines = [(label(role="caption"), label(role="muted", wrap=True)) for _ in range(5)]
        for line, (sign, meaning) in enumerate(self._lines):
            self.addWidget(sign, line, 0, Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
            self.addWidget(meaning, line, 1)

    def explain(self, exercise: Exercise) -> None:
        lines = [("★", tr("Wanted on the truck now")), ("▲", tr("In the way: moving it is a reshuffle"))]
        if not exercise.work:
            hidden = ("?", tr("Its turn is not known yet"))
            lines.append(hidden if exercise.known else ("–", tr("Not ordered, so it stays")))
            lines.append((tr("Par"), tr("What a sound rule needs here")))
        elif any(exercise.yard.facts[tag].due for tag in exercise.yard.bundles):
            lines.append((tr("{days}d", days=3), tr("Due in 3 days, give or take 2")))
        lines.append((tr("Keys"), tr("Space, then a stack's name")))
        for index, labels in enumerate(self._lines):
            for each, text in zip(labels, lines[index] if index < len(lines) else ("", ""), strict=True):
                each.setText(text)
                each.setVisible(bool(text))


class Panel(QWidget):
    def __init__(self, controller: PlayController, leave: Callable[[], object]) -> None:
        super().__init__()
        self.controller = controller
        self.counter, self.caption = label("0", "counter"), label(role="caption")
        self.par, self.dispatched = label(role="title"), label(role="muted")
        self.crane = ShortLabel(role="muted")
        figures = column(STRETCH, self.par, self.dispatched, STRETCH, spacing=0)
        counting = column(self.caption, row(self.counter, STRETCH, figures), self.crane, spacing=0)
        for figure in (self.par, self.dispatched):
            figure.setAlignment(Qt.AlignmentFlag.AlignRight)

        self.grade, self.score, self.why = label(role="strong"), label(role="muted"), label(wrap=True)
        self.feedback = QFrame()
        self.feedback.setLayout(
            column(row(self.grade, STRETCH, self.score), self.why, STRETCH, spacing=3, margin=11)
        )
        self.feedback.setMinimumHeight(118)

        self.title = label(role="strong", wrap=True)
        self.idea, self.goal, self.mark = label(wrap=True), label(wrap=True), label(role="muted", wrap=True)
        self.legend = Legend()
        self.task = QScrollArea(widgetResizable=True)
        self.task.setFrameShape(QFrame.Shape.NoFrame)
        self.task.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.task.setAccessibleName(tr("Goal"))
        self.task.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.task.setWidget(
            card(column(self.title, self.idea, self.goal, self.mark, STRETCH, self.legend, spacing=6))
        )

        self.hint = Button(tr("Hint"), controller.ask_hint, icon="hint", key="F2")
        self.undo = Button(tr("Undo"), controller.undo, icon="undo", key="Ctrl+Z")
        self.leave = Button(tr("Leave"), leave, icon="back", key="Alt+Left")
        self.automatic = QCheckBox(tr("Load the truck automatically"))
        self.automatic.setAccessibleName(self.automatic.text())
        self.automatic.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.speed = Chooser(tr("Crane speed"), {speed: f"{speed}×" for speed in (1, 2, 4, 8)})
        self.speed.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setLayout(
            column(
                self.task,
                card(counting),
                self.feedback,
                row(self.hint, self.undo),
                self.automatic,
                row(form(self.speed), STRETCH, self.leave),
                grow=self.task,
            )
        )
        self.setFixedWidth(WIDTH)

    def refresh(self) -> None:
        controller, exercise = self.controller, self.controller.attempt.exercise
        self.title.setText(worded(exercise.title))
        self.idea.setText(worded(exercise.idea or knowing(exercise.known)))
        goal = exercise.goal or say("Fetch every wanted bundle with as few reshuffles as you can.")
        self.goal.setText(tr("Goal: {goal}", goal=goal))
        self.mark.setText(worded(exercise.pass_mark))
        self.legend.explain(exercise)
        self._show_count()
        self.hint.relabel(tr("Show the stack") if controller.hint_stage else tr("Hint"), "hint")
        self.hint.setEnabled(controller.can_hint)
        self.hint.setVisible(controller.helped)
        self.undo.setEnabled(controller.can_undo)
        self.undo.setVisible(controller.helped and controller.retried is None)
        self._show_grade()

    def _show_count(self) -> None:
        controller, run = self.controller, self.controller.shown
        caption, count = tr("Reshuffles"), float(run.tally.reshuffles)
        if isinstance(run, WorkRun):
            caption, count = tr("Crane seconds lost"), total_loss(controller.attempt.verdicts)
            if not controller.helped:  # an exam keeps its grades until the end
                caption, count = tr("Crane minutes"), run.tally.seconds / 60
            jobs = len(run.work.jobs)
            self.par.setText(tr("Job {job} of {jobs}", job=min(run.done + 1, jobs), jobs=jobs))
        else:
            self.par.setText(tr("Par {par}", par="…" if controller.par is None else controller.par))
        self.caption.setText(caption)
        self.counter.setAccessibleName(caption)
        self.counter.setText(number(count))
        self.par.setVisible(controller.retried is None)
        self.dispatched.setText(tr("Dispatched {done} of {all}", done=run.tally.dispatched, all=run.ordered))
        self.dispatched.setVisible(run.ordered > 0)
        self.crane.setText(crane_work(run.tally))

    def _show_grade(self) -> None:
        controller, attempt = self.controller, self.controller.attempt
        turn = attempt.last_turn if controller.helped and attempt.steps[-1:] != ["undo"] else None
        verdict = turn.verdict if turn else None
        scored = attempt.helped and not (controller.retried or attempt.exercise.against_habit)
        self.score.setText(tr("Score {score}%", score=attempt.score) if scored and attempt.verdicts else "")
        if verdict:
            self.grade.setText(grade_name(verdict.grade))
            self.why.setText(explanation(verdict))
        else:
            self.grade.setText(tr("Grading…") if turn else tr("Grade"))
            self.why.setText(self._waiting())
        restyle(self.feedback, "role", "" if verdict else "card")
        restyle(self.feedback, "tone", TONES[verdict.grade] if verdict else None)

    def _waiting(self) -> str:
        if self.controller.status:
            return worded(self.controller.status)
        if self.controller.attempt.steps[-1:] == ["undo"]:
            return tr("A wrong move still counts after Undo.")
        if self.controller.helped:
            return tr("Each move is graded by what you could know. Luck counts for nothing.")
        return tr("In an exam, the grades come at the end.")
