"""The Replay page: one sentence, and under it the figures or a day's animation."""

import functools
from pathlib import Path
from threading import Event

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QCheckBox, QProgressBar, QStackedWidget, QWidget

from ssbgui.strategies import STRATEGIES
from ssbgui.study.replay import Outcome, Terms, can_replay, wording
from ssbgui.study.replay.apart import Replays, Request
from ssbgui.study.replay.comparison import Comparison, compare
from ssbgui.study.replay.example import EXAMPLE_NOTICE_HOURS, example_plant
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.outcome import ADVICE, BASELINES, MAX_NOTICE_HOURS
from ssbgui.ui import tasks
from ssbgui.ui.compare.replay import tables
from ssbgui.ui.compare.replay.day_view import DayView
from ssbgui.ui.compare.replay.results import Results
from ssbgui.ui.compare.replay.sheet import write_sheet
from ssbgui.ui.compare.replay.sources import Sources
from ssbgui.ui.files.actions import FileActions
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import STRETCH, Button, Chooser, ShortLabel, card, column, label, row
from ssbgui.ui.widgets.numbers import DecimalBox
from ssbgui.ui.widgets.strategy_box import plain_title
from ssbgui.ui.words import tip, tr, worded
from ssbgui.ui.workspace import Workspace


class Replay(QWidget):
    """`bar` holds its controls, for the mode to put beside its own switch."""

    def __init__(self, workspace: Workspace, parent: QWidget) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.comparison: Comparison | None = None
        self.day_view: DayView | None = None
        self.task, self.banner, self.results = tasks.Task(self), Banner(), Results(workspace.settings)
        self.files = FileActions(self, self.banner)
        self.sources = Sources(workspace, self.files, self.banner)
        self.save = Button(tr("Save a page for the manager…"), self._save, icon="save", key="Ctrl+Shift+E")
        self.bar = QWidget()
        self.bar.setLayout(row(self.sources, STRETCH, self.save))
        self._begun = False
        self._done: dict[Request, Outcome] = {}  # replays of the chosen files
        self._notices = {True: EXAMPLE_NOTICE_HOURS, False: 0.0}  # the example's notice is not our own
        self._lay_out()
        self._connect()

    def showEvent(self, event: QShowEvent) -> None:
        if not self._begun:
            self.start()

    def start(self) -> None:
        """Replay what is chosen, or say what is missing. Figures for other terms never stay on show."""
        self._begun, self.comparison = True, None
        self.task.cancel()
        self._done = {request: each for request, each in self._done.copy().items() if not request.with_steps}
        self.show_figures()
        self._work_on()

    def _work_on(self) -> None:
        """What has been replayed already is not replayed again."""
        sources = self.sources
        if sources.is_example or sources.inputs:
            terms = Terms(self.notice.value(), self.tidy.isChecked(), past_dead_ends=True)
            asked = self.strategy.value, terms, self.results.costs.followed.value() / 100
            self.progress.setValue(0)
            self.task.start(functools.partial(_work, sources.inputs, self._done, *asked))
        self._display()

    def watch(self, day: int) -> None:
        assert self.comparison
        if self.day_view is None:
            self.day_view = DayView(self.comparison, self._workspace)
            self.day_view.closed.connect(self.show_figures)
            self._pages.addWidget(self.day_view)
        self.setFocus()  # or a field would keep the Space key
        self._pages.setCurrentWidget(self.day_view)
        self.day_view.open(self.comparison, day)

    def show_figures(self) -> None:
        self.pause()
        self._pages.setCurrentIndex(0)

    def pause(self) -> None:
        if self.day_view:
            self.day_view.player.pause()

    def _lay_out(self) -> None:
        self.headline, self.detail = label("", "title", wrap=True), label("", "muted", wrap=True)
        self.headline.setStyleSheet("font-size: 24px")
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.caveats = label(wrap=True)
        self.rows = Button(tr("Show which"), self._show_rows)
        self.year = label("", "strong", wrap=True)
        caveats = row(self.caveats, self.rows, grow=self.caveats)
        top = column(self.headline, self.year, self.detail, caveats, spacing=6)
        self._body = QStackedWidget()
        self._body.addWidget(_what_it_needs())
        self._body.addWidget(self.results)
        figures = QWidget()
        figures.setLayout(column(card(top, 16), self._make_terms(), self._body, grow=self._body))
        self._pages = QStackedWidget()
        self._pages.addWidget(figures)
        self.setLayout(column(self.banner, self._pages, grow=self._pages))

    def _make_terms(self) -> QWidget:
        offered = {
            name: each for name, each in STRATEGIES.items() if can_replay(each) and name not in BASELINES
        }
        self.strategy = Chooser(tr("Advice"), {name: plain_title(each) for name, each in offered.items()})
        self.strategy.set_value(ADVICE)
        self.notice = DecimalBox(maximum=MAX_NOTICE_HOURS, decimals=1, suffix=" h", keyboardTracking=False)
        self.notice.setValue(EXAMPLE_NOTICE_HOURS)
        self.notice.setAccessibleName(tr("Trucks known ahead"))
        self.notice.setToolTip(tip(tr("How long before a truck comes do we know what it will take?")))
        self.tidy = QCheckBox(tr("Tidy between jobs"))
        self.tidy.setAccessibleName(self.tidy.text())
        self.tidy.setToolTip(tip(tr("An idle crane digs out the next trucks. That counts as crane time.")))
        self.status, self.progress = ShortLabel("", "muted"), QProgressBar(textVisible=False, maximum=1000)
        self.progress.setAccessibleName(tr("Progress"))
        self.progress.setMaximumWidth(160)
        self.stop = Button(tr("Cancel"), self.task.cancel, icon="stop", key="Esc")
        self.again = Button(tr("Start again"), self._work_on, icon="play", role="primary", key="Ctrl+Return")
        fields = (row(label(f.accessibleName(), "muted"), f, spacing=6) for f in (self.strategy, self.notice))
        work = self.status, self.progress, self.stop, self.again
        terms = QWidget()
        terms.setLayout(row(*fields, self.tidy, self.sources.past_button, STRETCH, *work, spacing=16))
        terms.setMinimumHeight(self.stop.sizeHint().height())
        return terms

    def _connect(self) -> None:
        self.sources.changed.connect(self._sources_changed)
        self.notice.valueChanged.connect(self._keep_notice)
        for signal in (self.strategy.chosen, self.notice.valueChanged, self.tidy.toggled):
            signal.connect(self.start)
        self.results.costs.followed.valueChanged.connect(self._work_on)
        self.results.costs.rates_changed.connect(self._display)
        self.results.day_wanted.connect(self.watch)
        self.task.progress.connect(self._hear)
        self.task.done.connect(self._hear)
        self.task.failed.connect(self.banner.refuse)
        self.task.ended.connect(self._display)

    def _keep_notice(self, hours: float) -> None:
        self._notices[self.sources.is_example] = hours

    def _sources_changed(self) -> None:
        self._done = {}
        with QSignalBlocker(self.notice):
            self.notice.setValue(self._notices[self.sources.is_example])
        self.start()

    def _hear(self, news: float | Comparison) -> None:
        if isinstance(news, Comparison):
            self.comparison = news
            self._display()
        else:
            self.progress.setValue(round(1000 * news))

    def _display(self) -> None:
        comparison, running, sources = self.comparison, self.task.running, self.sources
        whole = comparison is not None and comparison.is_whole
        self.again.hide()  # even a moment beside Cancel would widen the window
        for widget in (self.status, self.progress, self.stop):
            widget.setVisible(running)
        self.status.setText(tr("Trying the changes…") if comparison else tr("Replaying…"))
        self.again.setVisible(not (running or whole) and (sources.is_example or bool(sources.inputs)))
        self.save.setEnabled(whole and not running)
        self._body.setCurrentIndex(int(comparison is not None))
        if comparison:
            self._display_figures(comparison)
        else:
            self.headline.setText(tr("What would this have saved us?"))
            self.detail.setText(self._next_step())
        self.year.setVisible(bool(comparison))
        for part in (self.caveats, self.rows):
            part.setVisible(bool(comparison and self.caveats.text()))

    def _display_figures(self, comparison: Comparison) -> None:
        inputs, rates = comparison.inputs, self.results.costs.rates
        self.headline.setText(tables.first_sentence(comparison, rates))
        self.year.setText(tables.year_sentence(comparison, rates))
        about = [wording.MADE_UP] if self.sources.is_example else []
        about += [wording.extent(inputs.stock, inputs.history), wording.about(comparison.baseline)]
        self.detail.setText(" ".join(map(worded, [*about, *wording.guesses(inputs, comparison.advice)])))
        caveats = wording.caveats(inputs.history, comparison.baseline, comparison.advice)
        self.caveats.setText(" ".join(map(worded, caveats)))
        self.results.display(comparison)

    def _next_step(self) -> str:
        if self.task.running:
            words = tr("The crane works through the history as operators would, and by advice.")
            return f"{worded(wording.MADE_UP)} {words}" if self.sources.is_example else words
        if self.sources.is_example or self.sources.inputs:
            return tr("The replay was stopped.")
        if self.sources.stock is None:
            return tr("Now press “Our stock…”.")
        return tr("Now press “Our history…”.")

    def _show_rows(self) -> None:
        self.results.setCurrentIndex(self.results.count() - 1)

    def _save(self) -> None:
        self.pause()
        if comparison := self.comparison:
            names, rates = self.sources.names, self.results.costs.rates

            def write(path: Path, stop: Event) -> None:
                write_sheet(path, comparison, rates, names, stop)

            self.files.export(self.save.accessibleName(), tr("Replay"), {tr("Page to print"): ".pdf"}, write)


def _what_it_needs() -> QWidget:
    """Stands where the figures will."""
    lines = (
        label(tr("Two exports from the ERP are enough"), "title"),
        label(tr("The stock"), "strong"),
        label(tr("Each bundle's tag and stack, today or when the history begins.")),
        label(tr("The history"), "strong"),
        label(tr("Some weeks of goods in and goods out: the time, in or out, the tag and the truck.")),
        label(tr("Materials, customers and due dates help, and so do earlier weeks to learn from."), "muted"),
        label(tr("The files stay on this computer."), "muted"),
    )
    for line in lines:
        line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        line.setContentsMargins(0, 12 if line.property("role") else 0, 0, 0)
    return card(column(STRETCH, *lines, STRETCH, spacing=4))


def _work(
    own: Inputs | None,
    done: dict[Request, Outcome],
    strategy: str,
    terms: Terms,
    followed: float,
    stop: Event,
    report: tasks.Report,
) -> Comparison:
    with Replays(own or example_plant(), stop, done) as replays:
        return compare(replays, strategy, terms, followed, report)
