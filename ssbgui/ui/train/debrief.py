"""After a yard: the result, the strategies on the same yard, the loss by move, and the mistakes to retry."""

import functools
from collections import Counter
from collections.abc import Sequence
from threading import Event

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QGridLayout, QWidget

from ssbgui.messages import Message, say
from ssbgui.training.course.exams import exam_title
from ssbgui.training.exercise import Exercise, knowing
from ssbgui.training.play import strategy_results
from ssbgui.training.play.attempt import Attempt, Turn
from ssbgui.training.play.strategy_results import StrategyResult
from ssbgui.training.verdict import GRADE_NAMES, Losses
from ssbgui.ui.tasks import Report, Task
from ssbgui.ui.train.charts import LossChart
from ssbgui.ui.train.grades import grade_name, percent
from ssbgui.ui.train.move_list import MoveList
from ssbgui.ui.widgets.controls import (
    ENTER,
    STRETCH,
    Button,
    Chooser,
    ShortLabel,
    card,
    column,
    label,
    restyle,
    row,
)
from ssbgui.ui.words import duration, number, tr, worded


class Debrief(QWidget):
    retry_wanted = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.attempts: Sequence[Attempt] = ()
        self.faults: list[Turn] = []
        self.rows: list[StrategyResult] = []
        self._task = Task(self)
        self._task.progress.connect(self._hear)
        self._task.ended.connect(self._show_note)

        self.score, self.outcome = label(role="counter"), ShortLabel(role="title")
        self.lesson = label(wrap=True)
        self.part = Chooser(tr("Yard"), {})
        self.part.chosen.connect(self._show_attempt)
        words = column(STRETCH, self.outcome, self.lesson, STRETCH, spacing=2)
        self.head = QFrame()
        self.head.setLayout(row(self.score, words, self.part, grow=words, spacing=22))
        self.head.layout().setContentsMargins(18, 2, 18, 2)  # type: ignore[union-attr]

        self.cells = [[label(role="" if line else "caption") for _ in range(4)] for line in range(5)]
        grid = QGridLayout()
        grid.setHorizontalSpacing(26)
        grid.setVerticalSpacing(5)
        for line, cells in enumerate(self.cells):
            for place, cell in enumerate(cells):
                side = Qt.AlignmentFlag.AlignRight if place in (1, 2) else Qt.AlignmentFlag.AlignLeft
                grid.addWidget(cell, line, place, side | Qt.AlignmentFlag.AlignVCenter)
        for cell in self.cells[1][:3]:
            cell.setProperty("role", "strong")
        grid.setColumnStretch(3, 1)
        self.note = label(role="muted", wrap=True)
        self.chart, self.counts = LossChart(), ShortLabel(role="muted")
        self.faultless = ShortLabel(tr("Nothing to retry: every move was a best one."), "muted")
        heading = row(label(tr("Loss by move"), "strong"), self.faultless, STRETCH, self.counts, spacing=14)
        losses = card(column(heading, self.chart, grow=self.chart))
        left = column(card(column(grid, self.note)), losses, grow=losses, spacing=10)

        self.list = MoveList(tr("Moves to retry"))
        self.list.itemActivated.connect(self._retry)
        self.retry = Button(tr("Retry this move"), self._retry, icon="undo", key="F5")
        self.retries = card(
            column(label(tr("Moves to retry"), "strong"), self.list, self.retry, grow=self.list)
        )
        self.retries.setFixedWidth(440)

        self.leave = Button(tr("All lessons and practice"), key="Alt+Left")
        self.again = Button(tr("Play again"), key="Ctrl+F5")
        self.onward = Button(tr("Continue"), role="primary", key="Ctrl+Return")
        self._likeliest = self.leave
        both = row(left, self.retries, grow=left, spacing=10)
        self.setLayout(
            column(self.head, both, row(self.leave, STRETCH, self.again, self.onward), grow=both, spacing=10)
        )

    @property
    def attempt(self) -> Attempt:
        return self.attempts[self.part.currentIndex()]

    def show_attempts(self, attempts: Sequence[Attempt], points: int, passed: bool, remark: str) -> None:
        """Several attempts are the yards of an exam, which has one score for them all."""
        self.attempts = attempts
        self.score.setText(percent(points))
        first = attempts[0].exercise
        title = exam_title(first.key, first.yard_name) if first.kind == "exam" else first.title
        outcome = tr("Passed: {title}", title=title) if passed else tr("Not passed yet: {title}", title=title)
        self.outcome.setText(outcome)
        self.lesson.setText(remark)
        restyle(self.head, "tone", "good" if passed else "warning")
        scores = {each.exercise.part: each.score for each in attempts}
        self.part.set_choices({n: tr("Yard {part}: {score}%", part=n, score=scores[n]) for n in scores})
        self.part.setVisible(len(attempts) > 1)
        self._show_attempt()

    def offer(self, onward: str | None, passed: bool) -> None:
        """The likeliest next step stands out, and Enter takes it."""
        repeatable = self.attempt.exercise.kind != "exam"
        self.again.setVisible(repeatable)
        self.onward.setVisible(onward is not None)
        self.onward.relabel(onward or tr("Continue"))
        likeliest = self.again if repeatable and not passed else self.onward if onward else self.leave
        for button in (self.leave, self.again, self.onward):
            restyle(button, "role", "primary" if button is likeliest else "")
        self._likeliest = likeliest

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """No button has the focus at first: a Space meant for one more bundle would skip this page."""
        if event.key() in ENTER and self.focusWidget() in (self, None):
            self._likeliest.click()
        else:
            super().keyPressEvent(event)

    def stop(self) -> None:
        self._task.cancel()

    def _show_attempt(self) -> None:
        attempt, verdicts = self.attempt, self.attempt.verdicts
        self.chart.show_verdicts(verdicts, in_seconds=bool(attempt.exercise.work))
        counts = Counter(verdict.grade for verdict in verdicts)
        self.counts.setText("     ".join(f"{grade_name(grade)}: {counts[grade]}" for grade in GRADE_NAMES))
        self.faults = attempt.mistakes
        self.list.show_turns(attempt, self.faults)
        self.retries.setVisible(bool(self.faults))
        self.faultless.setVisible(not self.faults)
        self._hear([])
        self._task.start(functools.partial(_measure, attempt.exercise))

    def _retry(self) -> None:
        if self.faults:
            self.retry_wanted.emit(self.faults[max(0, self.list.currentRow())])

    def _hear(self, news: Message | list[StrategyResult]) -> None:
        if isinstance(news, Message):
            self.note.setText(tr("A better plan may follow. {status}", status=news))
            return
        self.rows, timed = news, bool(self.attempt.exercise.work)
        results = [StrategyResult(say("You"), self.attempt.run.tally, self.attempt.exercise.known), *news]
        if timed:
            last = [tr("{seconds} s", seconds=number(lost)) for lost in Losses.of(self.attempt.verdicts)]
        else:
            last = [self._knew(each) for each in results]
        heading = tr("Lost on average, now and later") if timed else tr("What it knew")
        lines = [(tr("On this yard"), tr("Reshuffles"), tr("Crane time"), heading)]
        for each, text in zip(results, last, strict=False):
            proven = each.optimal and each.known is None
            title = tr("{plan} (optimal)", plan=each.title) if proven else worded(each.title)
            lines.append((title, str(each.tally.reshuffles), duration(each.tally.seconds), text))
        for cells, texts in zip(self.cells, lines + [("", "", "", "")] * len(self.cells), strict=False):
            for cell, text in zip(cells, texts, strict=True):
                cell.setText(text)
        self._show_note()

    def _knew(self, result: StrategyResult) -> str:
        knew = knowing(result.known)
        more = strategy_results.knew_more(result.known, self.attempt.exercise.known)
        return tr("{known}: knew more than you", known=knew) if more else worded(knew)

    def _show_note(self) -> None:
        timed = tr(
            "A quick move can cost more later, when a truck needs what it buried. The last column counts "
            "that, for your moves and for those that each rule would have made in your place."
        )
        counted = tr("These counts include luck, and your score does not.")
        self.note.setText(timed if self.attempt.exercise.work else counted)


def _measure(exercise: Exercise, stop: Event, report: Report) -> None:
    for rows in strategy_results.debrief_rows(exercise, stop, report):
        report(rows)
