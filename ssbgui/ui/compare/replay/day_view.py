"""Any day of a replay as an animation, under the baseline or under advice."""

import bisect
from datetime import timedelta

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from ssbgui.study.replay import Outcome, Step
from ssbgui.study.replay.comparison import Comparison
from ssbgui.study.replay.days import yard_before
from ssbgui.study.replay.outcome import Day
from ssbgui.study.replay.wording import ACTIVITIES, title
from ssbgui.ui.compare.figure_table import FigureTable
from ssbgui.ui.compare.replay.day_chart import WHOLE_DATE
from ssbgui.ui.compare.replay.day_player import DayPlayer
from ssbgui.ui.compare.replay.tables import day_figures
from ssbgui.ui.widgets.controls import STRETCH, Button, Chooser, ShortLabel, Switch, card, column, label, row
from ssbgui.ui.words import day_name, tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.pane import SceneWithControls
from ssbgui.ui.yard_view.transport import Transport

_SPEED = 4


class DayView(QWidget):
    closed = Signal()

    def __init__(self, comparison: Comparison, workspace: Workspace) -> None:
        super().__init__()
        self._comparison = comparison
        self.player = DayPlayer(comparison.inputs.stock, self)
        self.scene = SceneWithControls(self.player.display, workspace)
        self.transport = Transport(self.player, _SPEED)
        self.back = Button(tr("Back to the figures"), self.closed.emit, icon="undo", key="Esc")
        self.days = Chooser(tr("Day"), {})
        self.side = Switch(tr("Strategy"), {"baseline": "", "advice": ""})
        self.clock, self.job = label("", "counter"), ShortLabel("", "strong")
        self.move_words, self.reason = label("", "strong", wrap=True), label("", "muted", wrap=True)
        self.figures = FigureTable()
        now = card(column(self.clock, self.job, self.move_words, self.reason, STRETCH, spacing=4))
        panel = QWidget()
        day = row(self.back, self.days, grow=self.days)
        panel.setLayout(column(day, self.side, now, card(column(self.figures)), grow=now))
        panel.setFixedWidth(380)
        top = row(self.scene, panel, grow=self.scene)
        self.setLayout(column(top, self.transport, grow=top))
        self.player.changed.connect(self._refresh)
        self.days.chosen.connect(lambda: self._load())
        self.side.chosen.connect(self._side_chosen)

    def open(self, comparison: Comparison, day: int) -> None:
        self._comparison = comparison
        names = (day_name(each.date, WHOLE_DATE) for each in comparison.baseline.days)
        self.days.set_choices(dict(enumerate(names)))
        self.days.set_value(day)
        self.side.buttons["baseline"].relabel(worded(title(comparison.baseline)))
        self.side.buttons["advice"].relabel(worded(title(comparison.advice)))
        self.side.set_value("advice")
        self._load()
        self.player.play()

    @property
    def _shown(self) -> tuple[Outcome, Day]:
        both, index = self._comparison, self.days.value
        if self.side.value == "baseline":
            return both.baseline, both.baseline.days[index]
        return both.advice, both.advice.days[index]

    def _side_chosen(self) -> None:
        """The other crane is shown at the start of the same job."""
        step = self.player.next_step
        self._load(step.job if step else len(self._comparison.inputs.history.jobs))

    def _load(self, job: int = 0) -> None:
        comparison, (outcome, day) = self._comparison, self._shown
        steps = outcome.steps[day.steps.start : day.steps.stop]
        self.figures.display(day_figures(comparison, self.days.value))
        self.player.display.today = day.date
        yard = yard_before(comparison.inputs.stock, outcome, day.steps.start)
        position = bisect.bisect_left(steps, job, key=lambda step: step.job)
        self.player.load(yard, steps, comparison.inputs.history.jobs, position)

    def _refresh(self) -> None:
        player, step = self.player, self.player.next_step
        done, total = player.position, len(player.steps)
        words = tr("Move {done} of {all}", done=done, all=total)
        self.transport.show_state(done, total, words)
        last = player.steps[-1] if total else None
        seconds = step.start if step else last and last.start + last.seconds
        start = self._comparison.inputs.history.start
        self.clock.setText("" if seconds is None else f"{start + timedelta(seconds=seconds):%H:%M}")
        self.job.setText(self._job_words(step) if step else tr("The day is done."))
        self.move_words.setText(worded(step.move.summary) if step else "")
        self.reason.setText(worded(step.move.reason) if step and step.move.reason else "")

    def _job_words(self, step: Step) -> str:
        if step.activity in ("arrival", "tidying"):
            return worded(ACTIVITIES[step.activity])
        job = self._comparison.inputs.history.jobs[step.job]
        time = f"{job.time:%H:%M}"
        if job.load:
            return tr("Truck {name}, here since {time}", name=job.load, time=time)
        return tr("A truck, here since {time}", time=time)
