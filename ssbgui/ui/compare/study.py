"""The study: settings at the left, and results that fill in as they arrive."""

import functools
from collections import Counter
from dataclasses import replace
from threading import Event

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QProgressBar, QScrollArea, QWidget

from ssbgui.files import write_table
from ssbgui.messages import Message, Refusal
from ssbgui.study import Cell, Contender, Results, Settings, effort, run_study
from ssbgui.study.race import heat_from
from ssbgui.study.tables import advantage_table, means_table
from ssbgui.ui import tasks
from ssbgui.ui.compare.export import offer_chart, save_chart
from ssbgui.ui.compare.form import HORIZONS, StudyForm
from ssbgui.ui.compare.measured_results import MeasuredResults
from ssbgui.ui.compare.report import Report
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, Switch, card, column, label, restyle, row
from ssbgui.ui.words import number, tip, tr, worded
from ssbgui.ui.workspace import Workspace

WORTH_OF_KNOWING = Settings(("ls", "minmax"), (8,), (67,), known=HORIZONS)


class Study(QWidget):
    """`bar` holds its controls, for the mode to put beside its own switch."""

    race_wanted = Signal(object, str)  # a Heat, and where it is from

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.results = Results(Settings())
        self._opened: Counter[Cell] = Counter()  # a point gives its next yard each time
        self._estimate = 0.0
        self.task = tasks.Task(self)
        self.form, self.report, self.banner = StudyForm(), Report(), Banner()
        self.bar = self._make_bar()
        results = column(self.banner, self.report, grow=self.report)
        self.setLayout(row(self._make_side(), results, grow=results))
        self.form.changed.connect(self._foresee)
        self.report.picked.connect(self._open_yard)
        self.task.progress.connect(self._hear)
        self.task.done.connect(self._hear)
        self.task.failed.connect(self.banner.refuse)
        self.task.ended.connect(self._ended)
        self._pause = QTimer(self, singleShot=True, interval=250)  # news may come faster than it can be drawn
        self._pause.timeout.connect(self._display)
        self._foresee()

    def showEvent(self, event: QShowEvent) -> None:
        self._display()

    @property
    def measured(self) -> MeasuredResults:
        return MeasuredResults(self.results, self.measure.value, self.overlay.isChecked())

    def run(self, settings: Settings) -> None:
        self.task.cancel()
        self.form.fill(settings)
        self._start()

    def _make_bar(self) -> QWidget:
        self.view = Switch(
            tr("View"), {"charts": tr("Charts"), "means": tr("Averages"), "advantage": tr("Savings")}
        )
        self.view.buttons["means"].setToolTip(tip(tr("Means and deviations, as in the paper's Table 1")))
        self.view.buttons["advantage"].setToolTip(tip(tr("The advantage over the first strategy")))
        measures = {"reshuffles": tr("Reshuffles"), "time": tr("Crane time"), "travel": tr("Travel")}
        self.measure = Switch(tr("Measure"), measures)
        self.overlay = QCheckBox(tr("The paper's figures"))
        self.overlay.setAccessibleName(self.overlay.text())
        self.overlay.setToolTip(
            tip(tr("The reshuffles that the paper gives for its two strategies, on 6 × 3 stacks"))
        )
        self.overlay.setChecked(True)
        self.save = Button(tr("Save table…"), self._save, icon="save", key="Ctrl+Shift+E")
        self.save.setMinimumWidth(self.save.sizeHint().width() + 24)  # a new label mustn't move the switches
        for signal in (self.view.chosen, self.measure.chosen, self.overlay.toggled):
            signal.connect(self._display)
        bar = QWidget()
        bar.setLayout(row(STRETCH, self.overlay, self.view, self.measure, self.save, spacing=18))
        return bar

    def _make_side(self) -> QFrame:
        self.paper = Button(
            tr("Run the paper's study"), lambda: self.run(Settings()), icon="play", role="primary", key="F5"
        )
        self.worth = Button(
            tr("What is knowing the order worth?"), lambda: self.run(WORTH_OF_KNOWING), key="F6"
        )
        self.go = Button(tr("Run with these settings"), self._start, key="Ctrl+Return")
        self.stop = Button(tr("Cancel"), self.task.cancel, icon="stop", key="Esc")
        self.status = label("", "muted", wrap=True)
        self.status.setMinimumHeight(2 * self.status.fontMetrics().lineSpacing() + 4)
        self.status.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.progress = QProgressBar(textVisible=False)
        self.progress.setAccessibleName(tr("Progress"))
        for line in (self.form.stacks, self.form.occupancies):
            line.returnPressed.connect(self._start)
        fields = QWidget()
        fields.setLayout(column(self.form, STRETCH))
        scroller = QScrollArea(widgetResizable=True)
        scroller.setWidget(fields)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        fields.setAutoFillBackground(False)
        scroller.viewport().setAutoFillBackground(False)
        parts = self.paper, self.worth, scroller, self.status, self.progress, self.go, self.stop
        side = card(column(*parts, spacing=6, grow=scroller), 10)
        side.setFixedWidth(
            max(304, self.worth.sizeHint().width() + 22, fields.minimumSizeHint().width() + 34)
        )
        return side

    def _foresee(self) -> Settings | None:
        """Say at once what these settings would take, or what is wrong with them."""
        settings = None
        try:
            wanted = replace(self.form.settings(), crane=self._workspace.yard.site.crane)
            time = effort.roughly(effort.estimate(wanted))
            words = tr("{runs} [run|runs], {time}.", n=wanted.total, runs=number(wanted.total), time=time)
            settings = wanted
        except Refusal as refusal:
            words = worded(refusal.message)
        running = self.task.running
        self.go.setEnabled(settings is not None)
        self.go.setVisible(not running)
        self.stop.setVisible(running)
        self.progress.setVisible(running)
        if not running:
            self._tell(words, "muted" if settings else "error")
        return settings

    def _start(self) -> None:
        if settings := self._foresee():
            self.banner.clear()
            self._opened.clear()
            self._estimate = effort.estimate(settings)
            self.task.start(functools.partial(_work, settings))
            self._foresee()
            self._hear(Results(settings))

    def _hear(self, news: Message | Results) -> None:
        if isinstance(news, Message):
            self.progress.setMaximum(0)
            self._tell(worded(news))
            return
        self.results = news
        self.progress.setMaximum(1000)
        self.progress.setValue(round(1000 * news.done))
        left = self._estimate * (1 - news.done) if news.seconds_left is None else news.seconds_left
        counts = _counts(news)
        self._tell(tr("{done} of {all} [run|runs], {time} left.", time=effort.roughly(left), **counts))
        if not self._pause.isActive():
            self._pause.start()

    def _ended(self) -> None:
        self._display()
        results = self.results
        if self._foresee() == results.settings:
            counts = _counts(results)
            if results.done < 1:
                self._tell(tr("Stopped after {done} of {all} [run|runs].", **counts))
            else:
                took = tr("{all} [run|runs] took {seconds} s.", seconds=number(results.seconds, 2), **counts)
                self._tell(took + "\n" + tr("Click a point to race one of its yards."))

    def _tell(self, words: str, role: str = "muted") -> None:
        self.status.setText(words)
        restyle(self.status, "role", role)

    def _display(self) -> None:
        self._pause.stop()
        if not self.isVisible():
            return
        measured, view = self.measured, self.view.value
        self.report.display(measured, view, gradually=self.task.running and self.results.runs > 0)
        self.overlay.setVisible(view != "advantage" and replace(measured, paper=True).has_published)
        self.save.relabel(tr("Save chart…") if view == "charts" else tr("Save table…"), "save")
        self.save.setEnabled(
            bool(self.results.runs) and (view != "advantage" or len(measured.settings.contenders) > 1)
        )

    def _open_yard(self, cell: Cell, contender: Contender) -> None:
        if contender not in self.results.settings.contenders or cell not in self.results.sums:
            return  # a point of the last study, in the moment before it is drawn over
        runs = self.results.summary(cell, contender).runs
        index = self._opened[cell] % runs
        self._opened[cell] += 1
        heat = heat_from(self.results.settings, cell, contender, index)
        origin = tr(
            "From the study: yard {number} of {all} with {n} [stack|stacks], "
            "{occupancy:g}% full (random number {seed}).",
            number=index + 1,
            all=runs,
            seed=heat.options.seed,
            n=cell.stacks,
            occupancy=cell.occupancy,
        )
        self.race_wanted.emit(heat, origin)

    def _save(self) -> None:
        measured, view = self.measured, self.view.value
        if view == "charts":
            offer_chart(self.banner, "study", functools.partial(save_chart, measured))
            return
        if view == "means":
            stem, table = "table-1", means_table(self.results, measured.measure, paper=measured.has_published)
        else:
            stem, table = "table-2", advantage_table(self.results, measured.measure)
        kinds = {tr("CSV table"): ".csv", tr("Excel workbook"): ".xlsx"}
        path = dialogs.save_path(self, tr("Save table…"), stem, kinds)
        self.banner.save(path, lambda path: write_table(path, *table))


def _counts(results: Results) -> dict[str, object]:
    total = results.settings.total
    return {"n": total, "all": number(total), "done": number(results.runs)}


def _work(settings: Settings, stop: Event, report: tasks.Report) -> Results:
    return run_study(settings, stop, progress=report, update=report)
